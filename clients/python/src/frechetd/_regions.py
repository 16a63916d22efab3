"""The boxes in which changes are expected."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from . import protocol
from ._errors import Error

Box = Any
"""Two opposite corners, as `((x0, y0, z0), (x1, y1, z1))` or as six numbers. Or a mapping with `min` and `max`, such as
a change of an earlier list."""


def regions(boxes: Iterable[Box] | None) -> list[protocol.Region]:
    return [] if boxes is None else [_region(box) for box in boxes]


def _region(box: Box) -> protocol.Region:
    try:
        corners = [box["min"], box["max"]] if isinstance(box, Mapping) else list(box)
        if len(corners) != 2:
            corners = [corners[: len(corners) // 2], corners[len(corners) // 2 :]]
        one, other = ([float(x) for x in corner] for corner in corners)
    except (KeyError, TypeError, ValueError):
        one = other = []
    if not len(one) == len(other) >= 2:
        example = "allow=[((0, 0, 0), (10, 5, 2))]"
        raise Error(f"allow: {box!r} is not a box with two opposite corners, as in {example}", "invalid-params")
    # Sorting keeps a NaN, which is then refused, where `min` and `max` could both drop it.
    sides = [sorted(ends) for ends in zip(one, other)]
    return {"min": [low for low, _ in sides], "max": [high for _, high in sides]}
