"""Operands whose distances are known."""

from __future__ import annotations

import math
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import frechetd

EXAMPLES = Path(__file__).resolve().parents[3] / "examples"
Mesh = tuple[list[list[float]], list[list[int]]]
# The last digit of a Fréchet distance between curved sheets is never reached.
ENDLESS: dict[str, Any] = {"metric": "frechet", "tolerance": 0, "relative_tolerance": 0, "timeout": math.inf}


def square(z: float) -> Mesh:
    return [[0, 0, z], [8, 0, z], [8, 8, z], [0, 8, z]], [[0, 1, 2], [0, 2, 3]]


def plate(bore: float = 5, thickness: float = 4, x: float = 0) -> Mesh:
    """A square plate of 40 on z = 0, around the z axis, with a bore at `x` along the x axis."""
    n, vertices, triangles = 32, [], []
    for k in range(n):
        cos, sin = math.cos(2 * math.pi * k / n), math.sin(2 * math.pi * k / n)
        inner = [x + bore / 2 * cos, bore / 2 * sin]
        outer = [round(20 * it / max(abs(cos), abs(sin)), 12) for it in (cos, sin)]
        vertices += [[*inner, 0.0], [*outer, 0.0], [*outer, thickness], [*inner, thickness]]
        for j in range(4):
            p, q, r, s = (4 * ((k + dk) % n) + (j + dj) % 4 for dk, dj in ((0, 0), (1, 0), (1, 1), (0, 1)))
            triangles += [[p, q, r], [p, r, s]]
    return vertices, triangles


def waves(n: int, phase: float) -> Mesh:
    grid = [(i / n, j / n) for i in range(n + 1) for j in range(n + 1)]
    corners = [i * (n + 1) + j for i in range(n) for j in range(n)]
    triangles = [t for k in corners for t in ([k, k + n + 1, k + n + 2], [k, k + n + 2, k + 1])]
    return [[x, y, 0.05 * math.sin(19 * x + phase) * math.cos(13 * y)] for x, y in grid], triangles


def save(path: Path, mesh: Mesh) -> Path:
    lines = [f"v {x} {y} {z}\n" for x, y, z in mesh[0]] + [f"f {i + 1} {j + 1} {k + 1}\n" for i, j, k in mesh[1]]
    path.write_text("".join(lines))
    return path


def assembly(path: Path, bore: float = 5, height: float = 10) -> Path:
    """An OBJ file with the plates `base` and `lid`. The lid has the bore, and lies at the height."""
    lines, count = [], 1
    for name, (vertices, triangles), z in (("base", plate(8, 6), 0), ("lid", plate(bore), height)):
        lines += [f"o {name}", *(f"v {x} {y} {up + z}" for x, y, up in vertices)]
        lines += [f"f {i + count} {j + count} {k + count}" for i, j, k in triangles]
        count += len(vertices)
    path.write_text("\n".join([*lines, ""]))
    return path


def near(result: object, value: float) -> bool:
    return isinstance(result, frechetd.Result) and result.lower <= value <= result.upper <= result.lower + 1e-3


def eventually(condition: Callable[[], object]) -> None:
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline, "it never came about"
        time.sleep(0.01)
