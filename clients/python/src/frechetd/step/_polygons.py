"""Regions of the plane that are given by the directed segments round them, with the inside on the left."""

from __future__ import annotations

import numpy as np

from ._splines import Floats, Indices

# Three points are in line if their triangle is lower than this share of the region's extent.
_FLAT_SHARE = 1e-13


def _left_of(start: Floats, end: Floats, points: Floats) -> Floats:
    """Twice the signed area of the triangle from a segment to a point."""
    along, to = end - start, points - start
    return np.asarray(along[..., 0] * to[..., 1] - along[..., 1] * to[..., 0])


def _cross(start: Floats, end: Floats, starts: Floats, ends: Floats) -> Floats:
    """Which of some segments cross a given one. To share an end is not to cross."""
    apart = _left_of(start, end, starts) * _left_of(start, end, ends) < 0
    return np.asarray(apart & (_left_of(starts, ends, start) * _left_of(starts, ends, end) < 0))


def crossing(nodes: Floats, segments: Indices) -> list[bool]:
    """For each segment, whether it crosses one that is no longer, or runs through a node."""
    (starts, ends), flat = nodes[segments.T], _FLAT_SHARE * float(np.ptp(nodes, axis=0).max())
    sizes, found = np.hypot(*(ends - starts).T), []
    for start, end, size in zip(starts, ends, sizes):
        in_line = starts[np.abs(_left_of(start, end, starts)) <= flat * size]
        is_between = ((in_line - start) * (in_line - end)).sum(axis=1) < -flat * size
        found.append(bool(is_between.any() or (sizes[_cross(start, end, starts, ends)] <= size).any()))
    return found


def triangulated(nodes: Floats, segments: Indices) -> Indices:
    """The constrained Delaunay triangulation, by gift wrapping, or no triangles if the segments enclose no region.

    Each step cuts one triangle from what is left, so holes need no bridges, and loops may touch at a node.
    """
    front = dict.fromkeys((start, end) for start, end in segments.tolist() if start != end)
    triangles, flat = list[tuple[int, int, int]](), _FLAT_SHARE * float(np.ptp(nodes, axis=0).max())
    while front:
        first, second = next(reversed(front))
        apex = _apex(nodes, np.array(list(front)), first, second, flat)
        if apex is None or len(triangles) > 3 * len(segments):
            return np.zeros((0, 3), np.int64)
        triangles.append((first, second, apex))
        for start, end in ((first, second), (second, apex), (apex, first)):
            if (start, end) in front:
                del front[start, end]
            else:
                front[end, start] = None
    return np.array(triangles, np.int64).reshape(-1, 3)


def _apex(nodes: Floats, front: Indices, first: int, second: int, flat: float) -> int | None:
    """The node that sees a segment under the widest angle, of those whose triangle nothing reaches into."""
    (starts, ends), p, q = nodes[front.T], nodes[first], nodes[second]
    heights = _left_of(p, q, starts)
    above = np.flatnonzero(heights > flat * np.hypot(*(q - p)))
    points = starts[above]
    for k in np.argsort(((points - p) * (points - q)).sum(axis=1) / heights[above], kind="stable"):
        apex = points[k]
        inside = (_left_of(q, apex, points) >= 0) & (_left_of(apex, p, points) >= 0) & (points != apex).any(axis=1)
        if not (inside.any() or _cross(q, apex, starts, ends).any() or _cross(apex, p, starts, ends).any()):
            return int(front[above[k], 0])
    return None
