"""Time frechetd beside its peers, and write the figures and the plot of docs/performance.md.

    pip install numpy libigl==2.6.3 cascading-upper-bounds==1.0.0
    python3 benches/peers.py

Run it on a quiet machine. It takes about ten minutes, most of them the certified peer's.
"""

import argparse
import json
import math
import os
import platform
import re
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import igl
import numpy as np
from cascading_upper_bounds import pompeiu_hausdorff
from numpy.typing import NDArray

ROOT = Path(__file__).resolve().parent.parent
TOLERANCE = 1e-6  # of the diagonal: the daemon's default
OURS = {"frechetd, Hausdorff": "hausdorff", "frechetd, weak Fréchet": "weak-frechet"}
CERTIFIED, SAMPLING = "cascading-upper-bounds", "libigl, vertices only"
COLOURS = dict(zip([*OURS, CERTIFIED, SAMPLING], ["#0072b2", "#009e73", "#d55e00", "#777777"]))

Mesh = tuple[NDArray[np.float64], NDArray[np.int64]]


@dataclass
class Row:
    name: str
    triangles: tuple[int, int]
    seconds: dict[str, float]
    megabytes: float | None


def ring(size: int) -> Mesh:
    """A rippled torus of 4·size² triangles."""
    i, j = (index.ravel() for index in np.meshgrid(np.arange(2 * size), np.arange(size), indexing="ij"))
    u, v = np.pi * i / size, 2 * np.pi * j / size
    tube = 0.4 + 0.05 * np.sin(3 * u + 2 * np.sin(v)) + 0.01 * np.sin(23 * u + 5 * v) * np.sin(11 * v - 7 * u)
    vertices = np.stack([(1 + tube * np.cos(v)) * np.cos(u), (1 + tube * np.cos(v)) * np.sin(u), tube * np.sin(v)], 1)
    p, q, r, s = ((i + di) % (2 * size) * size + (j + dj) % size for di, dj in ((0, 0), (1, 0), (1, 1), (0, 1)))
    return vertices, np.stack([p, q, r, p, r, s], 1).reshape(-1, 3)


def decimated(mesh: Mesh) -> Mesh:
    vertices, triangles = igl.qslim(mesh[0], mesh[1].astype(np.int32), len(mesh[1]) // 4)[:2]
    return vertices, triangles.astype(np.int64)


def example(name: str) -> Mesh:
    vertices, triangles = igl.read_triangle_mesh(ROOT / "examples" / name)
    vertices, numbers = np.unique(vertices, axis=0, return_inverse=True)
    return vertices, numbers.ravel()[triangles]


def write_ply(path: Path, mesh: Mesh) -> None:
    faces = np.zeros(len(mesh[1]), [("count", "u1"), ("corners", "<i4", 3)])
    faces["count"], faces["corners"] = 3, mesh[1]
    header = ["ply", "format binary_little_endian 1.0", f"element vertex {len(mesh[0])}"]
    header += [f"property double {axis}" for axis in "xyz"]
    header += [f"element face {len(faces)}", "property list uchar int vertex_indices", "end_header", ""]
    path.write_bytes("\n".join(header).encode() + mesh[0].astype("<f8").tobytes() + faces.tobytes())


def best_time(work: Callable[[], object]) -> float:
    """The best of three runs, or one run if that takes long."""
    times: list[float] = []
    while len(times) < 3 and sum(times) < 10:
        started = time.perf_counter()
        work()
        times.append(time.perf_counter() - started)
    return min(times)


def ask_new_daemon(binary: Path, query: dict[str, object]) -> tuple[float, float | None, float]:
    """Seconds, peak megabytes where the system tells, and the lower bound."""
    with subprocess.Popen([binary, "serve", "--stdio"], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as daemon:

        def call(method: str, params: dict[str, object]) -> dict[str, object]:
            assert daemon.stdin and daemon.stdout
            daemon.stdin.write(
                json.dumps({"jsonrpc": "2.0", "id": 1, "method": method, "params": params}).encode() + b"\n"
            )
            daemon.stdin.flush()
            return dict(json.loads(daemon.stdout.readline())["result"])

        call("daemon/status", {})
        started = time.perf_counter()
        result = call("distance/compute", query)
        seconds = time.perf_counter() - started
        status = Path(f"/proc/{daemon.pid}/status")
        peak = int(status.read_text().split("VmHWM:")[1].split()[0]) / 1000 if status.exists() else None
    assert result["status"] == "converged", result
    return seconds, peak, float(str(result["lower"]))


def measure(binary: Path, name: str, a: Mesh, b: Mesh, with_certified: bool) -> Row:
    row, directions = Row(name, (len(a[1]), len(b[1])), {}, None), ((a, b), (b, a))
    tolerance = TOLERANCE * float(np.linalg.norm(np.ptp(np.vstack([a[0], b[0]]), axis=0)))
    sampled = math.sqrt(max(igl.point_mesh_squared_distance(x[0], *y)[0].max() for x, y in directions))
    with tempfile.TemporaryDirectory() as folder:
        paths = {side: Path(folder) / f"{side}.ply" for side in "ab"}
        for path, mesh in zip(paths.values(), (a, b)):
            write_ply(path, mesh)
        for label, metric in OURS.items():
            query: dict[str, object] = {"metric": metric, **{side: {"path": str(path)} for side, path in paths.items()}}
            row.seconds[label], row.megabytes, lower = min(ask_new_daemon(binary, query) for _ in range(3))
            assert sampled <= lower + 1.001 * tolerance, f"{name}: a vertex is farther than the upper bound"
    row.seconds[SAMPLING] = best_time(lambda: [igl.point_mesh_squared_distance(x[0], *y) for x, y in directions])
    if with_certified:
        row.seconds[CERTIFIED] = best_time(
            lambda: [pompeiu_hausdorff(*x, *y, tolerance, 1e6, False) for x, y in directions]
        )
    return row


def table(rows: list[Row]) -> str:
    def cells(row: Row) -> list[str]:
        times = [f"{row.seconds[label]:.3g} s" if label in row.seconds else "not run" for label in COLOURS]
        return [
            row.name,
            "{:,} and {:,}".format(*row.triangles),
            *times,
            f"{row.megabytes:.0f} MB" if row.megabytes else "",
        ]

    header = ["pair", "triangles", *COLOURS, "peak memory, weak Fréchet"]
    lines = ["| " + " | ".join(line) + " |" for line in [header, ["---"] * len(header), *map(cells, rows)]]
    compared = [row.seconds for row in rows if CERTIFIED in row.seconds]
    hausdorff, weak = (
        statistics.geometric_mean(times[CERTIFIED] / times[label] for times in compared) for label in OURS
    )
    summary = (
        f"In the geometric mean, Hausdorff is {hausdorff:.0f} times as fast as the certified peer, "
        f"and weak Fréchet {weak:.0f} times."
    )
    return "\n".join([*lines, "", summary])


def plot(rows: list[Row]) -> str:
    """Seconds against triangles, both on logarithmic axes."""
    times = [seconds for row in rows for seconds in row.seconds.values()]
    low, high = math.floor(math.log10(min(times))), math.ceil(math.log10(max(times)))

    def place(triangles: float, seconds: float) -> tuple[int, int]:
        return round(70 + 170 * (math.log10(triangles) - 3)), round(
            340 - 320 * (math.log10(seconds) - low) / (high - low)
        )

    parts = [
        '<rect width="640" height="390" fill="white"/>',
        '<text x="330" y="380" text-anchor="middle">triangles of the finer mesh</text>',
    ]
    for power in range(low, high + 1):
        y = place(1e3, 10.0**power)[1]
        parts += [
            f'<path d="M70 {y}H610" stroke="#ddd"/>',
            f'<text x="62" y="{y + 4}" text-anchor="end">{10.0**power:g} s</text>',
        ]
    parts += [
        f'<text x="{place(10**power, 1)[0]}" y="358" text-anchor="middle">{10**power:,}</text>' for power in range(3, 7)
    ]
    for index, (label, colour) in enumerate(COLOURS.items()):
        points = [place(row.triangles[0], row.seconds[label]) for row in rows if label in row.seconds]
        path = " ".join(f"{x},{y}" for x, y in points)
        parts += [f'<polyline points="{path}" fill="none" stroke="{colour}" stroke-width="2"/>']
        parts += [f'<circle cx="{x}" cy="{y}" r="3" fill="{colour}"/>' for x, y in points]
        parts += [f'<text x="84" y="{38 + 17 * index}" fill="{colour}">{label}</text>']
    return "\n".join(
        [
            '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 640 390" font-family="sans-serif" font-size="13">',
            *parts,
            "</svg>\n",
        ]
    )


def machine(load: float) -> str:
    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    busy = (
        f" Other work shared the machine (load average {load:.0f}), so the times are high and uneven."
        if load > 1.5
        else ""
    )
    processor = model[1] if model else platform.machine()
    return f"Measured on {os.cpu_count()} cores of an {processor} under {platform.system()}.{busy}"


def fill(section: str, text: str) -> None:
    page = ROOT / "docs" / "performance.md"
    marked = re.compile(f"(<!-- {section} -->\n).*?(<!-- end -->)", re.DOTALL)
    page.write_text(marked.sub(lambda found: f"{found[1]}{text}\n{found[2]}", page.read_text("utf-8")), "utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument(
        "--binary", type=Path, help="time this binary, and leave the figures of `cargo bench` as they are"
    )
    parser.add_argument("--certified-up-to", type=int, default=300_000, metavar="TRIANGLES")
    options, load = parser.parse_args(), os.getloadavg()[0]
    if not options.binary:
        subprocess.run(["cargo", "build", "--release", "--locked"], cwd=ROOT, check=True)
    run = partial(measure, options.binary or ROOT / "target" / "release" / "frechetd")
    rings = [
        run("ring, decimated", mesh, decimated(mesh), len(mesh[1]) <= options.certified_up_to)
        for mesh in map(ring, (16, 32, 63, 125, 250, 500))
    ]
    brackets = [
        run(name, example("bracket.stl"), example(f"{name}.stl"), True)
        for name in ("bracket-coarse", "bracket-bore-moved")
    ]
    fill("peers", f"{machine(load)}\n\n{table(brackets + rings)}")
    (ROOT / "docs" / "performance.svg").write_text(plot(rings), "utf-8")
    if not options.binary:
        output = subprocess.check_output(["cargo", "bench", "--locked", "--bench", "distances"], cwd=ROOT, text=True)
        fill("distances", f"{machine(load)}\n\n```text\n{output}```")


if __name__ == "__main__":
    main()
