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
        shape = [len(borders) for borders in self._borders for _ in range(2)]
        codes, which = np.unique(np.ravel_multi_index(ranges, shape), return_inverse=True)
        blocks = list(zip(*np.unravel_index(codes, shape)))
        largest = np.array([self._table[i : j + 1, k : m + 1].max(axis=(0, 1)) for i, j, k, m in blocks])[which]
        # A difference of running sums would lose a small kink after a huge one.
        kinks = np.array([(self._kinks[0][i:j].sum(axis=0), self._kinks[1][k:m].sum(axis=0)) for i, j, k, m in blocks])
        return Derivatives(*largest.swapaxes(0, 1), *kinks[which].swapaxes(0, 1))

    def _cover(self, low: Floats, high: Floats) -> None:
        if self._covered:
            if (self._covered[0] <= low).all() and (high <= self._covered[1]).all():
                return
            low, high = np.minimum(low, self._covered[0]), np.maximum(high, self._covered[1])
        (in_u, rows, to_u), (in_v, columns, to_v) = (self._knots[k].cells(low[k], high[k]) for k in range(2))
        self._borders = (in_u, in_v)
        self._covered = (np.minimum(low, [in_u[0], in_v[0]]), np.maximum(high, [in_u[-1], in_v[-1]]))
        # Indexed by the cell in `u` and in `v`, the Bézier point in `u` and in `v`, and the coordinate.
        strips = np.einsum("aki,aivd->akvd", to_u, self._poles[rows])
        nets = np.einsum("blj,akbjd->abkld", to_v, strips[:, :, columns])
        self._table = _cell_bounds(nets, np.diff(in_u), np.diff(in_v))
        self._kinks = (_kinks(nets, np.diff(in_u)), _kinks(nets.transpose(1, 0, 3, 2, 4), np.diff(in_v)))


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
