"""One face's triangles, and their refinement until they are proven close to it."""

from __future__ import annotations

import math
from collections.abc import Hashable
from itertools import chain
from typing import Any

import numpy as np
from OCP.gp import gp_TrsfForm

from . import _error
from ._derivatives import Surface, lengths
from ._domain import Domain, areas, edge_codes
from ._seams import Piece, Seams
from ._splines import Floats, Indices

# On a curved face, this share of the deflection is for the strips along its edges, and the rest for its triangles.
_STRIP_SHARE = 0.25
# Refinement that has not ended by then is left with the bound that it has.
_MOST_ROUNDS = 200
_MOST_HALVINGS = 24
_MOST_TRIANGLES = 2_000_000


def matrix_of(placement: Any) -> Floats:
    return np.array([[placement.Value(row, column) for column in range(1, 5)] for row in range(1, 4)])


def placed(points: Floats, placement: Any) -> Floats:
    if placement.Form() == gp_TrsfForm.gp_Identity:
        return points
    matrix = matrix_of(placement)
    return np.asarray(points @ matrix[:, :3].T + matrix[:, 3])


class Face:
    """Each node has parameters, the surface's point there, and a vertex of the mesh.

    The vertex is at that point, unless a neighbour that shares it has placed it first.
    """

    def __init__(self, surface: Surface, placement: Any, domain: Domain, seams: Seams) -> None:
        self.surface, self.borders = surface, domain.borders
        self.placement, self._scale, self._seams = placement, abs(placement.ScaleFactor()), seams
        self._nodes, self._triangles = domain.nodes, domain.triangles
        self._points = surface.at(domain.nodes)
        names = {node: name for border in self.borders for node, name in zip(border.nodes, border.names)}
        self._vertices = self._register(self._points, [names.get(node) for node in range(len(self._nodes))])
        # For each triangle, its error, which is NaN until it is measured, and the edge that is best halved.
        self._errors = np.full(len(self._triangles), np.nan)
        self._worst_edges = np.zeros(len(self._triangles), np.int64)
        self._strips: dict[int, tuple[Floats, Floats]] = {}

    @property
    def proven(self) -> bool:
        return self.surface.proven and all(border.curve.proven for border in self.borders)

    def triangles(self) -> Indices:
        return self._vertices[self._triangles]

    def deviation(self, vertices: Floats) -> float:
        """A bound on the distance between the face and its triangles, given where the mesh's vertices are."""
        off = lengths(vertices[self._vertices] - placed(self._points, self.placement))
        inside = (self._errors * self._scale + off[self._triangles].max(axis=1)).max()
        return float(inside + self._scale * np.max([widths.max() for widths, _ in self._strips.values()]))

    def refine(self, deflection: float) -> set[int]:
        """Follows the halvings that neighbours have made, and makes its own. Returns the edges that it has cut."""
        goal, cut = deflection / self._scale, set[int]()
        strip_goal = goal if self.surface.kind == "Plane" else _STRIP_SHARE * goal
        while self._halve_borders():
            pass
        for _ in range(_MOST_ROUNDS):
            too_wide = self._measure_strips(strip_goal)
            too_far = self._measure_triangles((1 - _STRIP_SHARE) * goal)
            chords = {
                code: piece
                for border in (self.borders if len(too_far) else [])
                for code, piece in zip(border.chords().tolist(), border.pieces)
            }
            wanted = too_wide + [chords[code] for code in too_far.tolist() if code in chords]
            wanted = [piece for piece in wanted if len(piece) < _MOST_HALVINGS]
            inner = too_far[[code not in chords for code in too_far.tolist()]]
            if len(self._triangles) > _MOST_TRIANGLES or not (wanted or len(inner)):
                break
            # Edges first: a new node on one has the more room to reach its curve, the larger its triangles are.
            self._seams.halved.update(wanted)
            cut.update(piece[0] for piece in wanted)
            self._halve_borders()
            if len(inner):
                self._add_nodes(self._bisect(inner), None)
        else:
            self._measure_strips(strip_goal)
            self._measure_triangles((1 - _STRIP_SHARE) * goal)
        return cut

    def _measure_strips(self, goal: float) -> list[Piece]:
        """Measures the borders that have changed, and returns their pieces whose chords are too far from the curves."""
        if not (stale := {k: border for k, border in enumerate(self.borders) if k not in self._strips}):
            return []
        polylines = [
            _error.Polyline(it.curve, it.shift, np.array(it.parameters), self._nodes[it.nodes]) for it in stale.values()
        ]
        self._strips.update(zip(stale, _error.of_chords(self.surface, polylines)))
        pieces = (zip(border.pieces, self._strips[k][1].tolist()) for k, border in stale.items())
        return [piece for piece, width in chain.from_iterable(pieces) if goal < width < math.inf]

    def _measure_triangles(self, goal: float) -> Indices:
        """Returns the edges to halve in the triangles that are too far from the surface."""
        if self.surface.kind == "Plane":
            self._errors[:] = 0
            return np.zeros(0, np.int64)
        if (new := np.isnan(self._errors)).any():
            triangles = self._triangles[new]
            errors, gains = _error.of_triangles(self.surface, self._nodes[triangles], self._points[triangles], goal)
            self._errors[new] = np.nan_to_num(errors, nan=np.inf, posinf=np.inf)
            self._worst_edges[new] = gains.argmax(axis=1)
        far = np.flatnonzero((self._errors > goal) & (self._errors < np.inf))
        worst = self._worst_edges[far]
        return np.unique(edge_codes(self._triangles[far, worst], self._triangles[far, (worst + 1) % 3]))

    def _halve_borders(self) -> bool:
        """Halves each chord whose piece is to be halved, and says whether there was one."""
        # For each chord, where its middle belongs and the name of the vertex there.
        middles: dict[int, tuple[Floats, Hashable]] = {}
        halvings = []
        for number, border in enumerate(self.borders):
            if self._seams.halved.isdisjoint(border.pieces):
                continue
            for k in reversed([k for k, piece in enumerate(border.pieces) if piece in self._seams.halved]):
                piece, middle = border.pieces[k], (border.parameters[k] + border.parameters[k + 1]) / 2
                code, name = int(edge_codes(*border.nodes[k : k + 2])), border.names[0] if border.is_pole else piece
                middles[code] = (border.curve.at(np.array(middle)) + border.shift, name)
                halvings.append((border, k, code))
                border.pieces[k : k + 1] = [(*piece, 0), (*piece, 1)]
                border.parameters.insert(k + 1, middle)
                self._strips.pop(number, None)
        if not middles:
            return False
        codes, first = sorted(middles), len(self._nodes)
        for border, k, code in halvings:
            border.nodes.insert(k + 1, first + int(np.searchsorted(codes, code)))
        on_curves, names = zip(*(middles[code] for code in codes))
        self._add_nodes(self._moved(self._bisect(np.array(codes, np.int64)), np.array(on_curves)), list(names))
        return True

    def _moved(self, on_chords: Floats, on_curves: Floats) -> Floats:
        """The new nodes on their curves, but for those that would turn a triangle over and so stay on their chords."""
        first = len(self._nodes)
        before, nodes = np.concatenate([self._nodes, on_chords]), np.concatenate([self._nodes, on_curves])
        touched = self._triangles[self._triangles.max(axis=1) >= first]
        least = np.minimum(areas(before, touched), 0)
        while len(turned := touched[areas(nodes, touched) < least]):
            nodes[turned] = before[turned]
        return nodes[first:]

    def _bisect(self, codes: Indices) -> Floats:
        """Halves edges, given in order, in all their triangles. Returns the middles, which are to be the next nodes."""
        # A triangle's longest goes first. Halving a shorter one before it would leave a new edge that is as long.
        spans = lengths(self._points[codes >> 32] - self._points[codes & 0xFFFFFFFF])
        while len(codes):
            edges = edge_codes(self._triangles, np.roll(self._triangles, -1, axis=1))
            places = np.minimum(np.searchsorted(codes, edges), len(codes) - 1)
            if not len(split := np.flatnonzero((marked := codes[places] == edges).any(axis=1))):
                break
            edge = np.where(marked[split], spans[places[split]], -1).argmax(axis=1)
            start, end, apex = (self._triangles[split, (edge + k) % 3] for k in range(3))
            middle = len(self._nodes) + places[split, edge]
            self._triangles[split], self._errors[split] = np.column_stack([start, middle, apex]), np.nan
            self._triangles = np.concatenate([self._triangles, np.column_stack([middle, end, apex])])
            self._errors = np.concatenate([self._errors, self._errors[split]])
            self._worst_edges = np.concatenate([self._worst_edges, edge])
        return np.asarray((self._nodes[codes >> 32] + self._nodes[codes & 0xFFFFFFFF]) / 2)

    def _add_nodes(self, nodes: Floats, names: list[Hashable] | None) -> None:
        points = self.surface.at(nodes)
        self._nodes, self._points = np.concatenate([self._nodes, nodes]), np.concatenate([self._points, points])
        self._vertices = np.concatenate([self._vertices, self._register(points, names or [None] * len(nodes))])

    def _register(self, points: Floats, names: list[Hashable]) -> Indices:
        in_space = placed(points, self.placement).tolist()
        return np.array([self._seams.vertex(point, name) for point, name in zip(in_space, names)], np.int64)
