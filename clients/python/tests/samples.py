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


def waves(n: int, phase: float) -> Mesh:
    grid = [(i / n, j / n) for i in range(n + 1) for j in range(n + 1)]
    corners = [i * (n + 1) + j for i in range(n) for j in range(n)]
    triangles = [t for k in corners for t in ([k, k + n + 1, k + n + 2], [k, k + n + 2, k + 1])]
    return [[x, y, 0.05 * math.sin(19 * x + phase) * math.cos(13 * y)] for x, y in grid], triangles


def save(path: Path, mesh: Mesh) -> Path:
    lines = [f"v {x} {y} {z}\n" for x, y, z in mesh[0]] + [f"f {i + 1} {j + 1} {k + 1}\n" for i, j, k in mesh[1]]
    path.write_text("".join(lines))
    return path


def near(result: object, value: float) -> bool:
    return isinstance(result, frechetd.Result) and result.lower <= value <= result.upper <= result.lower + 1e-3


def eventually(condition: Callable[[], object]) -> None:
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline, "it never came about"
        time.sleep(0.01)
