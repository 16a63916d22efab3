"""How far flat triangles are from a surface, and straight chords from the curves that trim it.

Both compare points of equal parameters. Between samples, a function with bounded derivatives cannot stray far from
its linear interpolant (Filip, Magedson and Markot, 1986), and that remainder makes the largest sample a bound.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ._derivatives import Curve, Surface, lengths
from ._splines import Derivatives, Floats

_CHORD_SAMPLES = 8


def remainder(bounds: Derivatives, du: Floats, dv: Floats) -> Floats:
    """At least the distance from a function to its linear interpolant, on any triangle or segment of this extent.

    By Taylor's theorem the difference at a point is a weighted mean, over the corners, of half the second derivative
    towards each. The variance of a coordinate under those weights is at most a quarter of its extent squared. By the
    same argument a kink adds a quarter of its jump times the extent, and first derivatives alone give the other bound.
    """
    second = (bounds.uu * du * du + 2 * bounds.uv * du * dv + bounds.vv * dv * dv) / 8
    kinks = (bounds.kinks_u * du + bounds.kinks_v * dv) / 4
    return np.asarray(np.minimum(second + kinks, (bounds.u * du + bounds.v * dv) / 2))


def of_triangles(surface: Surface, corners: Floats, points: Floats, goal: float) -> tuple[Floats, Floats]:
    """For triangles with these parameters and these points of the surface as corners: a bound on each one's error,
    and for each of its edges, from corner `k` to the next, a measure of the gain from halving it.

    Samples are taken only until the bound is within `goal`, or cannot come within it.
    """
    low, high = corners.min(axis=1), corners.max(axis=1)
    bounds, (du, dv) = surface.over(low, high), (high - low).T
    errors, sampled = remainder(bounds, du, dv), np.zeros(len(corners))
    along = np.abs(np.roll(corners, -1, axis=1) - corners)
    gains = np.column_stack([remainder(bounds, along[:, k, 0], along[:, k, 1]) for k in range(3)]) / 16
    for parts in (2, 4):
        if not len(unsettled := np.flatnonzero((errors > goal) & (sampled < goal))):
            break
        weights = _new_samples(parts)
        apart = lengths(surface.at(weights @ corners[unsettled]) - weights @ points[unsettled])
        sampled[unsettled] = np.maximum(sampled[unsettled], apart.max(axis=1))
        errors[unsettled] = np.minimum(errors, sampled + remainder(bounds, du / parts, dv / parts))[unsettled]
        if parts == 2:
            # Samples choose only among the long edges. An S-shaped one meets the surface in its middle, and a thin
            # triangle would keep it for ever.
            is_long = gains[unsettled] >= 0.6 * gains[unsettled].max(axis=1, keepdims=True)
            gains[unsettled] += apart * is_long
    return errors, gains


def _new_samples(parts: int) -> Floats:
    """The barycentric coordinates of the grid that cuts each edge into `parts`, without those of the grid before."""
    if parts == 2:
        return np.array([[0.5, 0.5, 0], [0, 0.5, 0.5], [0.5, 0, 0.5]])
    grid = [(i, j, parts - i - j) for i in range(parts + 1) for j in range(parts + 1 - i) if i % 2 or j % 2]
    return np.asarray(np.array(grid) / parts)


class Polyline(NamedTuple):
    """A trimming curve, moved by `shift`, and the `nodes` that stand for it at `parameters`."""

    curve: Curve
    shift: Floats
    parameters: Floats
    nodes: Floats


def of_chords(surface: Surface, polylines: list[Polyline]) -> list[tuple[Floats, Floats]]:
    """For each polyline, a bound on the width, on the surface, of the strip between each chord and its arc.

    The second array is the part of that which halving the chord reduces. The rest is from nodes off the curve.
    """
    # All are measured together, since a call into NumPy costs more than its arithmetic here.
    counts = [len(polyline.parameters) - 1 for polyline in polylines]
    ends = np.cumsum(counts).tolist()
    parts = 1 if all(polyline.curve.kind == "Line" for polyline in polylines) else _CHORD_SAMPLES
    shares = np.arange(parts + 1) / parts
    arcs, between = np.empty((ends[-1], parts + 1, 2)), np.zeros((ends[-1], 2))
    for (curve, shift, parameters, _), count, last in zip(polylines, counts, ends):
        start, end = parameters[:-1], parameters[1:]
        arcs[last - count : last] = curve.at(start[:, None] + (end - start)[:, None] * shares) + shift
        if curve.kind != "Line":
            step = np.abs(end - start)[:, None] / parts
            between[last - count : last] = remainder(
                curve.over(np.minimum(start, end), np.maximum(start, end)), step, 0 * step
            )

    def straight(first: Floats, last: Floats) -> Floats:
        return first[:, None] + (last - first)[:, None] * shares[:, None]

    chords = straight(*(np.concatenate([it.nodes[rows] for it in polylines]) for rows in (slice(-1), slice(1, None))))
    low, high = np.minimum(arcs, chords).min(axis=1) - between, np.maximum(arcs, chords).max(axis=1) + between
    bounds = surface.over(low, high)

    def on_surface(moves: Floats) -> Floats:
        """At least the length on the surface of the longest of each row's moves in parameters."""
        u, v = bounds.u[:, None] * np.abs(moves[..., 0]), bounds.v[:, None] * np.abs(moves[..., 1])
        return np.asarray((np.hypot(u, v) if surface.orthogonal else u + v).max(axis=1))

    rest = on_surface(between[:, None])
    widths, bulges = on_surface(arcs - chords) + rest, on_surface(arcs - straight(arcs[:, 0], arcs[:, -1])) + rest
    return [(widths[last - count : last], bulges[last - count : last]) for count, last in zip(counts, ends)]
