"""Time frechetd beside its peers, on pairs that this script makes, and print the tables of docs/performance.md.

    pip install numpy open3d-cpu==0.20.0 cascading-upper-bounds==1.0.0
    CGAL_PREFIX=/usr python3 benches/peers.py --write

Without CGAL_PREFIX, the folder that holds CGAL 6.1 or later, curves are timed alone. Run it on a quiet machine.
It also fails if a peer's answer contradicts ours.
"""

import argparse
import os
import subprocess
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from comparison import ours, report, rivals, tracks
from comparison.meshes import Floats, Mesh, plate, scan, shaft
from comparison.report import Row

ROOT = Path(__file__).resolve().parent.parent
TOLERANCE = 1e-6  # of the diagonal: the daemon's default
SINGLE_PRECISION = 1e-5  # of the diagonal: more than Open3D's floats are off
SCAN = "scan, and a coarser one"
HAUSDORFF, WEAK, CERTIFIED, VERTICES = "Hausdorff", "weak Fréchet", "cascading-upper-bounds", "Open3D, vertices"
LIST, SAMPLES = "list of changes", f"Open3D, {rivals.SAMPLES:,} samples a side"
FRECHET, DECIDE, CGAL, CGAL_DECIDE = "Fréchet", "decide", "CGAL", "CGAL, decide"


def diagonal(a: Floats, b: Floats) -> float:
    return float(np.linalg.norm(np.ptp(np.vstack([a, b]), axis=0)))


def example(name: str) -> Mesh:
    return rivals.read_stl(ROOT / "examples" / f"{name}.stl")


def distances(binary: Path, largest: int, certified_up_to: int) -> Iterator[Row]:
    pairs = [
        ("bracket, and a coarser export", example("bracket"), example("bracket-coarse")),
        ("bracket, a bore moved", example("bracket"), example("bracket-bore-moved")),
        ("shaft, and a coarser export", shaft(128), shaft(52)),
        ("plate, and a coarser export", plate(64), plate(28)),
        ("plate, two bores edited", plate(64), plate(64, is_revised=True)),
    ]
    sizes = [size for size in (4_000, 16_000, 64_000, 250_000, 1_000_000) if size <= largest]
    for name, a, b in pairs + [(SCAN, scan(size, 1), scan(size // 4, 2)) for size in sizes]:
        yield distance_row(binary, name, a, b, len(a.triangles) <= certified_up_to)


def distance_row(binary: Path, name: str, a: Mesh, b: Mesh, with_certified: bool) -> Row:
    row, size = Row(name, (len(a.triangles), len(b.triangles))), diagonal(a.vertices, b.vertices)
    queries = [{"metric": "hausdorff"}, {"metric": "weak-frechet"}]
    hausdorff, weak = ours.on_files(binary, a, b, "distance/compute", queries)
    row.seconds[HAUSDORFF], row.seconds[WEAK] = hausdorff.seconds, weak.seconds
    upper = hausdorff.results[0]["upper"]
    if with_certified:
        row.seconds[CERTIFIED], lower = rivals.best_time(lambda: rivals.certified(a, b, TOLERANCE * size))
        assert lower <= upper + TOLERANCE * size, f"{name}: {CERTIFIED} proves {lower}, above {upper}"
    row.seconds[VERTICES], sampled = rivals.best_time(lambda: rivals.from_vertices(a, b))
    assert sampled <= upper + SINGLE_PRECISION * size, f"{name}: a vertex is {sampled} away, above {upper}"
    if weak.megabytes:
        row.notes["peak memory, weak Fréchet"] = f"{weak.megabytes:.0f} MB"
    return row


def revisions(binary: Path, largest: int) -> Iterator[Row]:
    # On a coarser scan, the triangles themselves would differ by more than the threshold.
    size = max(64_000, min(largest, 250_000))
    yield revision_row(binary, "bracket, a bore moved", example("bracket"), example("bracket-bore-moved"))
    yield revision_row(binary, "shaft, a seat thickened", shaft(128), shaft(128, seat=9.2))
    yield revision_row(binary, "plate, two bores edited", plate(64), plate(64, is_revised=True))
    yield revision_row(binary, "the same, retessellated", plate(64), plate(80, is_revised=True))
    yield revision_row(binary, "the same, placed elsewhere", plate(64), plate(80, is_revised=True), is_placed=True)
    yield revision_row(binary, "scan, three dents", scan(size, 1), scan(size, 1, dents=3))
    yield revision_row(binary, "the same, scanned anew", scan(size, 1), scan(size, 2, dents=3))


def revision_row(binary: Path, name: str, a: Mesh, b: Mesh, is_placed: bool = False) -> Row:
    """We align `b` ourselves. The peer is given it where it belongs."""
    row = Row(name, (len(a.triangles), len(b.triangles)))
    [timing] = ours.on_files(binary, a, b.placed_elsewhere() if is_placed else b, "distance/changes", [{}])
    row.seconds[LIST], result = timing.seconds, timing.results[0]
    row.seconds[SAMPLES], sampled = rivals.best_time(lambda: rivals.from_samples(a, b))
    upper = max([result["threshold"], *(change["upper"] for change in result["changes"])])
    slack = SINGLE_PRECISION * diagonal(a.vertices, b.vertices)
    assert "alignment" in result or sampled <= upper + slack, f"{name}: a sample is {sampled} away, above {upper}"
    row.notes["changes"] = str(len(result["changes"]))
    return row


def curves(binary: Path, largest: int, cgal: Path | None) -> Iterator[Row]:
    for count, length, same_road in (
        (50, 300, True),
        (50, 300, False),
        (10, 3_000, True),
        (10, 3_000, False),
        (2, min(largest, 30_000), True),
    ):
        name = f"{count} pairs of drives, on {'one road' if same_road else 'two roads'}"
        yield curve_row(binary, name, tracks.pairs(count, length, same_road), cgal)


def curve_row(binary: Path, name: str, pairs: list[tracks.Pair], cgal: Path | None) -> Row:
    """Each decision is at 10% above or below the distance, in turn."""
    points_a, points_b = (sum(len(pair[side]) for pair in pairs) // len(pairs) for side in range(2))
    row, tolerances = Row(name, (points_a, points_b)), [TOLERANCE * diagonal(*pair) for pair in pairs]
    queries = [{"tolerance": tolerance, "relativeTolerance": 0} for tolerance in tolerances]
    computed = ours.on_tracks(binary, pairs, "distance/compute", queries)
    epsilons = [result["upper"] * (0.9, 1.1)[k % 2] for k, result in enumerate(computed.results)]
    decided = ours.on_tracks(binary, pairs, "distance/decide", [{"epsilon": epsilon} for epsilon in epsilons])
    row.seconds[FRECHET], row.seconds[DECIDE] = computed.seconds, decided.seconds
    if cgal:
        row.seconds[CGAL], row.seconds[CGAL_DECIDE], answers = rivals.cgal(cgal, pairs, tolerances, epsilons)
        for (lower, upper, is_within), result, decision, slack in zip(
            answers, computed.results, decided.results, tolerances
        ):
            assert lower - slack <= result["upper"] and result["lower"] <= upper + slack, f"{name}: {lower}, {result}"
            assert bool(is_within) == (decision["verdict"] == "yes"), f"{name}: CGAL disagrees with {decision}"
    return row


def main() -> None:
    sections = ["peers", "changes", "curves"]
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--binary", type=Path, help="time this binary, and build none")
    parser.add_argument("--only", choices=sections, help="measure one table")
    parser.add_argument("--largest", type=int, default=1_000_000, metavar="TRIANGLES", help="of a scan; 4000 or more")
    parser.add_argument("--certified-up-to", type=int, default=70_000, metavar="TRIANGLES")
    parser.add_argument("--write", action="store_true", help="put the tables and the plot into docs/")
    options, load = parser.parse_args(), os.getloadavg()[0]
    if not options.binary:
        subprocess.run(["cargo", "build", "--release", "--locked"], cwd=ROOT, check=True)
    binary, prefix = options.binary or ROOT / "target" / "release" / "frechetd", os.environ.get("CGAL_PREFIX")
    for section in [options.only] if options.only else sections:
        if section == "peers":
            rows = list(distances(binary, options.largest, options.certified_up_to))
            text = report.table(rows, "triangles", [(x, y) for y in (CERTIFIED, VERTICES) for x in (HAUSDORFF, WEAK)])
            plot = report.plot([row for row in rows if row.name == SCAN], [HAUSDORFF, WEAK, CERTIFIED, VERTICES])
            if options.write:
                (ROOT / "docs" / "performance.svg").write_text(plot, "utf-8")
        elif section == "changes":
            text = report.table(list(revisions(binary, options.largest)), "triangles", [(LIST, SAMPLES)])
        else:
            cgal = rivals.build_cgal(Path(prefix), ROOT / "target" / "peers") if prefix else None
            rows = list(curves(binary, options.largest, cgal))
            text = report.table(rows, "points, on average", [(FRECHET, CGAL), (DECIDE, CGAL_DECIDE)])
        text = f"{report.machine(load)}\n\n{text}"
        print(text, end="\n\n", flush=True)
        if options.write:
            report.fill(ROOT / "docs" / "performance.md", section, text)


if __name__ == "__main__":
    main()
