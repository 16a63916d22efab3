"""The list of changes with what is needed to draw it. Nothing here needs a window."""

from __future__ import annotations

import array
import base64
import sys
from dataclasses import dataclass
from typing import Any

import frechetd

Point = tuple[float, ...]


@dataclass(frozen=True)
class Changes:
    """The second object, aligned with the first, and the triangles that cover just what has changed."""

    diff: frechetd.Diff
    meshes: list[tuple[list[Point], list[Point]]]
    """Each object's vertices and triangles."""
    added: list[Point]
    """Three corners a triangle, on the second object."""
    exposed: list[Point]
    """The same, where material was removed."""
    gone: list[Point]
    """The same on the first object: the faces of the removed material."""

    def corners(self, side: int, triangle: int) -> list[Point]:
        vertices, triangles = self.meshes[side]
        return [vertices[int(corner)] for corner in triangles[triangle]]


def changes(client: frechetd.Client, sources: list[Any], aligns: bool, seconds: float) -> Changes:
    diff = client.diff(*sources, align=aligns, timeout=seconds)
    known: dict[str, Any] = {"a": diff.raw["a"], "b": diff.raw["b"], **diff.raw["asked"]}
    picture = client.call("changes/picture", **known, align="none", timeoutMs=None if diff.status == "converged" else 0)

    def points(packed: Any) -> list[Point]:
        return [tuple(x + offset for x, offset in zip(row, picture["origin"])) for row in _rows(packed, "f")]

    def pieces(model: Any, is_added: bool) -> list[Point]:
        labels = _rows(model["labels"], "I") + _rows(model["dimensionLabels"], "I")
        corners = points(model["pieces"]) + points(model["dimensionPieces"])
        return [corner for k, corner in enumerate(corners) if labels[k // 3][1] == is_added]

    a, b = picture["a"], picture["b"]
    meshes = [(points(model["vertices"]), _rows(model["triangles"], "I")) for model in (a, b)]
    return Changes(diff, meshes, added=pieces(b, True), exposed=pieces(b, False), gone=pieces(a, False))


def _rows(packed: Any, kind: str) -> list[Point]:
    numbers = array.array(kind, base64.b64decode(packed["base64"]))
    if sys.byteorder == "big":
        numbers.byteswap()
    return [tuple(numbers[k : k + packed["columns"]]) for k in range(0, len(numbers), packed["columns"])]
