"""Bounds on the derivatives of rational B-splines.

The domain is cut into cells, on each of which the spline is one Bézier patch. Such a patch lies in the convex hull of
its control points, and so does each derivative in that of their differences. The quotient rule then takes the bounds
from the numerator and the weight to the surface. A curve is a surface of degree 0 in `v`.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.int64]

# Smaller cells give tighter hulls.
_LEAST_CELLS = 16


class Derivatives(NamedTuple):
    """For each box of parameters, bounds on the sizes of derivatives: a column a coordinate, or one for the length."""

    u: Floats
    v: Floats
    uu: Floats
    uv: Floats
    vv: Floats
    kinks_u: Floats
    """The sum of the jumps that the derivative by `u` makes inside the box."""
    kinks_v: Floats


@dataclass(frozen=True)
class Knots:
    values: Floats
    """Each as often as its multiplicity, in the form that is not periodic."""
    degree: int
    periodic: bool = False

    def cells(self, low: float, high: float) -> tuple[Floats, Indices, Floats]:
        """Cells that cover the domain and the range: their borders, the poles of each, and the matrix that takes
        those to its Bézier points. Beyond the domain a spline repeats, or else its last span goes on."""
        knots, degree = self.values, self.degree
        spans = np.arange(degree, len(knots) - degree - 1)
        spans = spans[knots[spans] < knots[spans + 1]]
        parts = math.ceil(_LEAST_CELLS / len(spans)) if degree else 1
        starts = (knots[spans, None] + np.diff(knots)[spans, None] * np.arange(parts) / parts).ravel()
        borders, spans = np.append(starts, knots[spans[-1] + 1]), np.repeat(spans, parts)
        if not self.periodic:
            borders[0], borders[-1] = min(borders[0], low), max(borders[-1], high)
        poles, matrices = spans[:, None] + np.arange(-degree, 1), self._blossoms(spans, borders)
        if self.periodic:
            period = borders[-1] - borders[0]
            first, last = (math.floor((end - borders[0]) / period) for end in (low, high))
            shifts = period * np.arange(first, last + 1)
            borders = np.append((shifts[:, None] + starts).ravel(), borders[-1] + shifts[-1])
            poles, matrices = np.tile(poles, (len(shifts), 1)), np.tile(matrices, (len(shifts), 1, 1))
        return borders, poles, matrices

    def _blossoms(self, spans: Indices, borders: Floats) -> Floats:
        """De Boor's algorithm gives Bézier point `k` with `k` steps at the cell's end and the rest at its start."""
        degree = self.degree
        points: Floats = np.tile(np.eye(degree + 1), (len(spans), degree + 1, 1, 1))
        for step in range(1, degree + 1):
            at = np.where(np.arange(degree + 1) >= step, borders[1:, None], borders[:-1, None])[:, :, None]
            knots = spans[:, None, None] + np.arange(step, degree + 1)
            left, right = self.values[knots - degree], self.values[knots + 1 - step]
            share = ((at - left) / (right - left))[..., None]
            points = (1 - share) * points[:, :, :-1] + share * points[:, :, 1:]
        return points[:, :, 0]


class Spline:
    def __init__(self, poles: Floats, weights: Floats, knots: tuple[Knots, Knots]) -> None:
        """`poles` has a row for each index in `u`, a column for each in `v`, and then the coordinates."""
        centred = poles - poles.mean(axis=(0, 1))
        self._poles = np.concatenate([centred * weights[..., None], weights[..., None]], axis=-1)
        self._knots = knots
        self._covered: tuple[Floats, Floats] | None = None

    def over(self, low: Floats, high: Floats) -> Derivatives:
        """The bounds on boxes, given as rows of `u` and `v`."""
        self._cover(low.min(axis=0), high.max(axis=0))
        ranges = []
        for axis, borders in enumerate(self._borders):
            first = np.clip(np.searchsorted(borders, low[:, axis], "right") - 1, 0, len(borders) - 2)
            ranges += [first, np.clip(np.searchsorted(borders, high[:, axis]) - 1, first, len(borders) - 2)]
        first_u, last_u, first_v, last_v = ranges
        # The largest in each distinct range of rows, and then in each box's range of columns.
        rows, which = np.unique(first_u * len(self._table) + last_u, return_inverse=True)
        strips = _reduced(np.maximum, self._table, rows // len(self._table), rows % len(self._table) + 1)
        width = strips.shape[1]
        blocks, which = np.unique((which * width + first_v) * width + last_v - first_v, return_inverse=True)
        largest = _reduced(
            np.maximum, strips.reshape(-1, *strips.shape[2:]), blocks // width, blocks // width + blocks % width + 1
        )
        # A difference of running sums would lose a small kink after a huge one.
        kinks_u = _reduced(np.add, self._kinks[0], rows // len(self._table), rows % len(self._table))[
            blocks // width**2
        ]
        kinks_v = _reduced(np.add, self._kinks[1], blocks // width % width, blocks // width % width + blocks % width)
        u, v, uu, uv, vv = largest[which].swapaxes(0, 1)
        return Derivatives(u, v, uu, uv, vv, kinks_u[which], kinks_v[which])

    def _cover(self, low: Floats, high: Floats) -> None:
        if self._covered:
            if (self._covered[0] <= low).all() and (high <= self._covered[1]).all():
                return
            low, high = np.minimum(low, self._covered[0]), np.maximum(high, self._covered[1])
        (in_u, rows, to_u), (in_v, columns, to_v) = (self._knots[k].cells(low[k], high[k]) for k in range(2))
        self._borders = (in_u, in_v)
        self._covered = (np.minimum(low, [in_u[0], in_v[0]]), np.maximum(high, [in_u[-1], in_v[-1]]))
        # Indexed by the cell in `u` and in `v`, the Bézier point in `u` and in `v`, and the coordinate.
        strips = (to_u @ self._poles[rows].reshape(*rows.shape, -1)).reshape(*rows.shape, *self._poles.shape[1:])
        nets = (to_v @ strips[:, :, columns]).swapaxes(1, 2)
        self._table = _cell_bounds(nets, np.diff(in_u), np.diff(in_v))
        self._kinks = (_kinks(nets, np.diff(in_u)), _kinks(nets.transpose(1, 0, 3, 2, 4), np.diff(in_v)))


def _reduced(operation: np.ufunc, table: Floats, starts: Indices, ends: Indices) -> Floats:
    """The sum or the maximum of each range of rows, and 0 for an empty range."""
    padded = np.concatenate([table, np.zeros((1, *table.shape[1:]))])
    found = operation.reduceat(padded, np.column_stack([starts, ends]).ravel(), axis=0)[::2]
    found[starts == ends] = 0
    return np.asarray(found)


class PolynomialCurve:
    """The same bounds for a clamped curve without weights, at far less cost. Most trimming curves are such.

    Each derivative is a B-spline too, and so lies in the hull of the control points that bear on a span.
    """

    def __init__(self, poles: Floats, knots: Knots) -> None:
        self._knots, degree, values = knots, knots.degree, knots.values
        self._first = np.diff(poles, axis=0) * (degree / (values[degree + 1 : -1] - values[1 : -degree - 1]))[:, None]
        # Where a knot is as multiple as the degree, the difference is a kink and no second derivative.
        changes, widths = (
            np.abs(np.diff(self._first, axis=0)),
            (values[degree + 1 : -2] - values[2 : -degree - 1])[:, None],
        )
        self._second = changes * (degree - 1) / np.where(widths > 0, widths, np.inf)
        self._kinks = changes * (widths == 0)

    def over(self, low: Floats, high: Floats) -> Derivatives | None:
        """`None` beyond the domain."""
        values, degree = self._knots.values, self._knots.degree
        if low.min() < values[0] or high.max() > values[-1]:
            return None
        # The first of the control points that bear on each range's first span, and on its last.
        first = np.minimum(np.searchsorted(values, low, "right") - 1, len(values) - degree - 2) - degree
        last = np.maximum(np.searchsorted(values, high) - 1 - degree, first)
        speeds = _reduced(np.maximum, np.abs(self._first), first, last + degree)
        bends = _reduced(np.maximum, self._second, first, last + degree - 1)
        none = np.zeros_like(speeds)
        return Derivatives(
            speeds, none, bends, none, none, _reduced(np.add, self._kinks, first, last + degree - 1), none
        )


def _differentiate(nets: Floats, axis: int, widths: Floats) -> Floats:
    """The Bézier points of the derivative by `u`, for axis 0, or by `v`."""
    degree = nets.shape[2 + axis] - 1
    if degree == 0:
        return np.zeros_like(nets)
    return np.asarray(np.diff(nets, axis=2 + axis) * degree / widths.reshape((-1,) + (1,) * (4 - axis)))


def _cell_bounds(nets: Floats, width_u: Floats, width_v: Floats) -> Floats:
    weights = nets[..., -1:]
    points = nets[..., :-1] / weights
    # The weight's derivatives are multiplied by the distance from the origin, so each cell gets an origin of its own.
    points = points - points.mean(axis=(2, 3), keepdims=True)
    nets = np.concatenate([points * weights, weights], axis=-1)
    reach, lightest = np.abs(points).max(axis=(2, 3)), weights.min(axis=(2, 3))

    def sizes(derivative: Floats) -> tuple[Any, Any]:
        """Of the derivative of the numerator less that of the weight times the point, and of that of the weight."""
        largest = np.abs(derivative).max(axis=(2, 3))
        return largest[..., :-1] + largest[..., -1:] * reach, largest[..., -1:]

    by_u, by_v = _differentiate(nets, 0, width_u), _differentiate(nets, 1, width_v)
    (u, weight_u), (v, weight_v) = sizes(by_u), sizes(by_v)
    u, v = u / lightest, v / lightest
    uu = (sizes(_differentiate(by_u, 0, width_u))[0] + 2 * weight_u * u) / lightest
    uv = (sizes(_differentiate(by_u, 1, width_v))[0] + weight_u * v + weight_v * u) / lightest
    vv = (sizes(_differentiate(by_v, 1, width_v))[0] + 2 * weight_v * v) / lightest
    return np.where(lightest[:, :, None] > 0, np.stack([u, v, uu, uv, vv], axis=2), np.inf)


def _kinks(nets: Floats, widths: Floats) -> Floats:
    """For each border between cells in `u`, the largest jump of the derivative by `u` there.

    With P the numerator and w the weight, the jump is (ΔP' w - Δw' P) / w². The products are multiplied out, since
    the two cancel where arcs of a circle meet.
    """
    derivative, degree = _differentiate(nets, 0, widths), nets.shape[3] - 1
    jump, border = derivative[1:, :, 0] - derivative[:-1, :, -1], nets[1:, :, 0]
    binomials = np.array([math.comb(degree, k) for k in range(degree + 1)])[:, None]
    product = np.zeros((*border.shape[:2], 2 * degree + 1, border.shape[3] - 1))
    for k in range(degree + 1):
        term = jump[:, :, k, None, :-1] * border[..., -1:] - jump[:, :, k, None, -1:] * border[..., :-1]
        product[:, :, k : k + degree + 1] += binomials[k] * binomials * term
    product /= np.array([math.comb(2 * degree, k) for k in range(2 * degree + 1)])[:, None]
    return np.asarray((np.abs(product).max(axis=2) / border[..., -1:].min(axis=2) ** 2).max(axis=1))
