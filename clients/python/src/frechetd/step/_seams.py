"""What faces share: the mesh's vertices, and where each of the model's edges is cut."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Sequence
from typing import Any

from OCP.BRep import BRep_Tool
from OCP.TopExp import TopExp

Point = Sequence[float]
Piece = tuple[int, ...]
"""A stretch of an edge: the edge's number, the count of its first stretches and which of them, then a 0 or 1 for
each halving since. Every face on the edge calls it the same."""


class Seams:
    def __init__(self) -> None:
        self.vertices: list[Point] = []
        self.halved: set[Piece] = set()
        # For each edge, the parameters at which it was first cut.
        self.first_cuts: dict[int, list[float]] = {}
        self._named: dict[Hashable, int] = {}
        self._shapes: dict[int, list[tuple[Any, int]]] = defaultdict(list)
        self._ends: dict[int, tuple[int, int, bool]] = {}
        self._count = 0

    def number(self, shape: Any) -> int:
        """The same for the same edge or corner of the model, whichever face it is reached from."""
        alike = self._shapes[hash(shape)]
        if (known := next((number for other, number in alike if shape.IsSame(other)), None)) is not None:
            return known
        self._count += 1
        alike.append((shape, self._count))
        return self._count

    def names(self, edge: Any, own: int, count: int) -> list[Hashable]:
        """The names of the points that cut edge `own` into `count` pieces, with its ends. At a pole they are one."""
        if own not in self._ends:
            corners = self.number(TopExp.FirstVertex_s(edge)), self.number(TopExp.LastVertex_s(edge))
            self._ends[own] = (*corners, BRep_Tool.Degenerated_s(edge))
        first, last, is_pole = self._ends[own]
        return [first] * (count + 1) if is_pole else [first, *(("cut", own, count, k) for k in range(1, count)), last]

    def vertex(self, point: Point, name: Hashable = None) -> int:
        """The vertex with this name, which is put at `point` if it is new. Without a name it is always new."""
        number = len(self.vertices) if name is None else self._named.setdefault(name, len(self.vertices))
        if number == len(self.vertices):
            self.vertices.append(point)
        return number
