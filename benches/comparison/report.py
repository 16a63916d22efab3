"""The tables, the plot, and their places in docs/performance.md."""

import math
import os
import platform
import re
import statistics
from dataclasses import dataclass, field
from pathlib import Path

COLOURS = ["#0072b2", "#009e73", "#d55e00", "#777777"]


@dataclass
class Row:
    name: str
    sizes: tuple[int, int]
    seconds: dict[str, float] = field(default_factory=dict)
    notes: dict[str, str] = field(default_factory=dict)


def table(rows: list[Row], counted: str, comparisons: list[tuple[str, str]]) -> str:
    """The times, and below them how many times as fast the first of each comparison is as the second."""
    timed = list(dict.fromkeys(label for row in rows for label in row.seconds))
    noted = list(dict.fromkeys(label for row in rows for label in row.notes))

    def cells(row: Row) -> list[str]:
        times = [milliseconds(row.seconds[label]) if label in row.seconds else "not run" for label in timed]
        return [row.name, "{:,} and {:,}".format(*row.sizes), *times, *(row.notes.get(label, "") for label in noted)]

    ratios = []
    for ours, peer in comparisons:
        if each := [row.seconds[peer] / row.seconds[ours] for row in rows if peer in row.seconds]:
            ratios.append([ours, peer, ratio(statistics.geometric_mean(each)), ratio(min(each))])
    tables = [markdown(["pair", counted, *timed, *noted], [cells(row) for row in rows])]
    if ratios:
        tables.append(markdown(["ours", "against", "times as fast, geometric mean", "in the worst row"], ratios))
    return "\n\n".join(tables)


def ratio(value: float) -> str:
    return f"{value:.0f}" if value >= 10 else f"{value:.2g}"


def milliseconds(seconds: float) -> str:
    return f"{1000 * seconds:,.{1 if seconds < 0.1 else 0}f} ms"


def markdown(header: list[str], rows: list[list[str]]) -> str:
    return "\n".join("| " + " | ".join(line) + " |" for line in [header, ["---"] * len(header), *rows])


def plot(rows: list[Row], labels: list[str]) -> str:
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
    for index, (label, colour) in enumerate(zip(labels, COLOURS)):
        points = [place(row.sizes[0], row.seconds[label]) for row in rows if label in row.seconds]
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


def fill(page: Path, section: str, text: str) -> None:
    """Replaces what stands between `<!-- section -->` and `<!-- end -->`."""
    marked = re.compile(f"(<!-- {section} -->\n).*?(<!-- end -->)", re.DOTALL)
    filled, count = marked.subn(lambda found: f"{found[1]}{text}\n{found[2]}", page.read_text("utf-8"))
    if not count:
        raise SystemExit(f"{page} has no <!-- {section} --> with an <!-- end --> after it")
    page.write_text(filled, "utf-8")
