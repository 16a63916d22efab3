"""A first triangulation of a face's domain, which is the region of its surface's parameters inside its edges."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable
from dataclasses import dataclass, field
from itertools import chain, compress
from typing import Any

import numpy as np
from OCP.BRep import BRep_Tool
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS

from . import _polygons
from ._derivatives import Curve, Surface, lengths
from ._seams import Piece, Seams
from ._shapes import is_reversed, wires_of
from ._splines import Floats, Indices

# An edge that no face has cut yet starts with this many pieces.
_FIRST_PIECES = 16
# Ends of edges meet if they are within this share of the loop's extent.
_GAP_SHARE = 1e-3
# Chords that still cross after this many halvings stand for curves that do.
_MOST_HALVINGS = 20


@dataclass
class Border:
    """An edge of the model as one face has it: a curve in the domain, and the polyline that stands for it."""

    curve: Curve
    parameters: list[float]
    nodes: list[int]
    names: list[Hashable]
    """Those of the vertices at its first nodes."""
    pieces: list[Piece]
    is_pole: bool
    shift: Floats = field(default_factory=lambda: np.zeros(2))
    """By whole periods of the surface, where the file has the curve in another than its neighbours."""

    def chords(self) -> Indices:
        """The codes of the polyline's segments."""
        nodes = np.array(self.nodes, np.int64)
        return np.asarray(edge_codes(nodes[:-1], nodes[1:]))


@dataclass
class Domain:
    nodes: Floats
    triangles: Indices
    borders: list[Border]

    def is_tiled(self) -> bool:
        """Whether the triangles fill what the borders enclose, once. Open CASCADE may drop some and not say so."""
        signed, edges = areas(self.nodes, self.triangles), edges_of(self.triangles)
        if not (signed.sum() > 0 and signed.min() >= -1e-9 * signed.sum()):
            return False
        codes, which = np.unique(edge_codes(*edges.T), return_inverse=True)
        # How much more often the triangles run along each edge from its lesser node than to it.
        flow = np.bincount(which, np.sign(edges[:, 1] - edges[:, 0]))
        starts, ends = (
            [node for border in self.borders for node in border.nodes[rows]] for rows in (slice(-1), slice(1, None))
        )
        chords = edge_codes(np.array(starts), np.array(ends))[np.not_equal(starts, ends)]
        places = np.minimum(np.searchsorted(codes, chords), len(codes) - 1)
        if (codes[places] != chords).any() or (np.bincount(places, minlength=len(codes)) % 2 != (flow != 0)).any():
            return False
        on_outline = flow[which] != 0
        return bool(np.abs(flow).max() == 1) and self._is_one_layer(edges[on_outline], np.flatnonzero(on_outline) // 3)

    def _is_one_layer(self, outline: Indices, beside: Indices) -> bool:
        """Whether no loop of the outline has two layers of triangles beside it, as a hole that is filled twice has.

        No triangle is turned over, so the outline winds round a point as often as that is covered.
        """
        successors: dict[int, list[int]] = defaultdict(list)
        for k, start in enumerate(outline[:, 0].tolist()):
            successors[start].append(k)
        sizes, (starts, ends) = areas(self.nodes, self.triangles[beside]), self.nodes[outline.T]
        for node in list(successors):
            loop = []
            while successors[node]:
                loop.append(successors[node].pop())
                node = int(outline[loop[-1], 1])
            if loop:
                point = self.nodes[self.triangles[beside[loop[int(sizes[loop].argmax())]]]].mean(axis=0)
                (x, y), (next_x, next_y) = (starts - point).T, (ends - point).T
                if np.arctan2(x * next_y - y * next_x, x * next_x + y * next_y).sum() > 3 * np.pi:
                    return False
        return True


def edges_of(triangles: Indices) -> Indices:
    """Three rows for each triangle, each from a corner to the next."""
    return triangles[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)


def edge_codes(first: Any, second: Any) -> Any:
    """One number for the edge between two nodes."""
    return np.minimum(first, second) << 32 | np.maximum(first, second)


def areas(nodes: Floats, triangles: Indices) -> Floats:
    one, other = (nodes[triangles[:, k]] - nodes[triangles[:, 0]] for k in (1, 2))
    return np.asarray(one[:, 0] * other[:, 1] - one[:, 1] * other[:, 0]) / 2


def triangles_of(mesh: Any) -> Indices:
    corners = [triangle.Get() for triangle in map(mesh.Triangle, range(1, mesh.NbTriangles() + 1))]
    return np.fromiter(chain.from_iterable(corners), np.int64).reshape(-1, 3) - 1


def _border(edge: Any, face: Any, parameters: list[float], nodes: list[int], seams: Seams) -> Border | None:
    if (curve := BRep_Tool.CurveOnSurface_s(edge, face, 0.0, 0.0)) is None:
        return None
    number, count = seams.number(edge), len(parameters) - 1
    seams.first_cuts.setdefault(number, list(parameters))
    pieces: list[Piece] = [(number, count, k) for k in range(count)]
    return Border(
        Curve(curve), parameters, nodes, seams.names(edge, number, count), pieces, BRep_Tool.Degenerated_s(edge)
    )


def from_mesher(face: Any, seams: Seams) -> Domain | None:
    """The triangles that Open CASCADE has given a face, if they are whole."""
    location, borders = TopLoc_Location(), []
    if (mesh := BRep_Tool.Triangulation_s(face, location)) is None or not mesh.HasUVNodes():
        return None
    uv = np.array([mesh.UVNode(k).Coord() for k in range(1, mesh.NbNodes() + 1)])
    for edge in (edge for wire in wires_of(face) for edge in wire):
        if (polygon := BRep_Tool.PolygonOnTriangulation_s(edge, mesh, location)) is None:
            return None
        numbers = range(1, polygon.NbNodes() + 1)
        parameters, nodes = [polygon.Parameter(k) for k in numbers], [polygon.Node(k) - 1 for k in numbers]
        if (border := _border(edge, face, parameters, nodes, seams)) is None:
            return None
        if BRep_Tool.IsClosed_s(edge, face):
            # Where a face meets itself the edge has two curves, and the mesher may list its polygons the other way.
            other = Curve(BRep_Tool.CurveOnSurface_s(TopoDS.Edge(edge.Reversed()), face, 0.0, 0.0))
            start = np.array(parameters[0])
            border.curve = min(border.curve, other, key=lambda curve: float(lengths(curve.at(start) - uv[nodes[0]])))
        borders.append(border)
    domain = Domain(uv, triangles_of(mesh), borders)
    return domain if domain.is_tiled() else None


@dataclass
class _Step:
    """A border on the way round a loop."""

    border: Border
    points: Floats
    backwards: bool

    def along(self, items: Any) -> Any:
        return items[::-1] if self.backwards else items

    def halve(self, pieces: set[Piece]) -> None:
        border = self.border
        for k, piece in reversed(list(enumerate(border.pieces))):
            if piece in pieces:
                border.pieces[k : k + 1] = [(*piece, 0), (*piece, 1)]
                border.parameters.insert(k + 1, (border.parameters[k] + border.parameters[k + 1]) / 2)
                border.names.insert(k + 1, border.names[0] if border.is_pole else piece)
        self.points = border.curve.at(np.array(border.parameters))


def from_edges(face: Any, surface: Surface, seams: Seams) -> Domain | None:
    """A triangulation from the face's edges alone, cut where its neighbours have cut them.

    Open CASCADE gives up on loops whose edges are listed in the wrong direction or lie in different periods of the
    surface. It also fails where loops touch, or come so close that their chords cross. Here they are chained anew, and
    such chords are halved.
    """
    loops = []
    for wire in wires_of(face):
        steps = []
        for edge in wire:
            start, end = BRep_Tool.Range_s(edge, face)
            uniform = np.linspace(start, end, _FIRST_PIECES + 1).tolist()
            border = _border(edge, face, list(seams.first_cuts.get(seams.number(edge), uniform)), [], seams)
            if border is None:
                return None
            steps.append(_Step(border, border.curve.at(np.array(border.parameters)), is_reversed(edge)))
        if (loop := _chained(steps, surface.periods)) is None:
            return None
        loops.append(loop)
    loops.sort(key=lambda loop: -abs(_enclosed(_corners(loop))))
    # On a closed surface, a loop that runs clockwise may mean all that is outside it.
    is_closed = surface.kind == "SphericalSurface" or surface.periods.all()
    if not loops or (is_closed and _enclosed(_corners(loops[0])) < 0):
        return None
    outer = _corners(loops[0])
    for hole in loops[1:]:
        shift = _whole_periods((outer.min(axis=0) + outer.max(axis=0)) / 2 - hole[0].points[0], surface.periods)
        for step in hole:
            step.border.shift = step.border.shift + shift
    speeds = surface.over(outer.min(axis=0)[None], outer.max(axis=0)[None])
    steps, halved = [step for loop in loops for step in loop], set[Piece]()
    for _ in range(_MOST_HALVINGS):
        nodes = _numbered(loops)
        flat, chords = nodes * [speeds.u[0], speeds.v[0]], []
        for loop in loops:
            # The inside is to the left of the outer loop, and to the right of the others.
            turned = (_enclosed(_corners(loop)) > 0) != (loop is loops[0])
            for step in loop:
                pairs = np.column_stack([step.border.nodes[:-1], step.border.nodes[1:]])
                chords.append(pairs[:, ::-1] if step.backwards != turned else pairs)
        crosses = _polygons.crossing(flat, np.concatenate(chords))
        if not (pieces := set(compress((piece for step in steps for piece in step.border.pieces), crosses))):
            domain = Domain(
                nodes, _polygons.triangulated(flat, np.concatenate(chords)), [step.border for step in steps]
            )
            if not len(domain.triangles) or not domain.is_tiled():
                return None
            seams.halved |= halved
            return domain
        halved |= pieces
        for step in steps:
            step.halve(pieces)
    return None


def _numbered(loops: list[list[_Step]]) -> Floats:
    """Gives the borders their nodes, and returns those. Where loops touch at a corner of the model, they share one."""
    points = np.concatenate([_corners(loop) for loop in loops])
    extent, nodes, by_name = np.ptp(points, axis=0) + 1e-300, list[Floats](), defaultdict[Hashable, list[int]](list)

    def node(point: Floats, name: Hashable) -> int:
        near = (known for known in by_name[name] if lengths((nodes[known] - point) / extent) < _GAP_SHARE)
        if (number := next(near, len(nodes))) == len(nodes):
            nodes.append(point)
            by_name[name].append(number)
        return number

    for loop in loops:
        runs = []
        for step in loop:
            start, *inner, _ = step.along(step.points) + step.border.shift
            runs.append([node(start, step.along(step.border.names)[0]), *range(len(nodes), len(nodes) + len(inner))])
            nodes += inner
        for step, run, following in zip(loop, runs, runs[1:] + runs[:1]):
            step.border.nodes = step.along([*run, following[0]])
    return np.array(nodes)


def _whole_periods(move: Floats, periods: Floats) -> Floats:
    return np.asarray(np.round(move / np.where(periods > 0, periods, 1)) * periods)


def _chained(steps: list[_Step], periods: Floats) -> list[_Step] | None:
    """The steps in an order, direction and period in which each begins where the last has ended."""
    extent = np.ptp(np.concatenate([step.points for step in steps]), axis=0) + 1e-300
    loop, left = steps[:1], steps[1:]

    def end() -> Floats:
        return np.asarray(loop[-1].along(loop[-1].points)[-1] + loop[-1].border.shift)

    while left:
        choices = []
        for k, listed in enumerate(left):
            for turned in (False, True):
                step = _Step(listed.border, listed.points, listed.backwards != turned)
                move = end() - step.along(step.points)[0]
                shift = _whole_periods(move, periods)
                meets = step.along(step.border.names)[0] == loop[-1].along(loop[-1].border.names)[-1]
                if meets and lengths((move - shift) / extent) < _GAP_SHARE:
                    choices.append(((bool(shift.any()), turned), k, step, shift))
        if not choices:
            return None
        _, k, step, step.border.shift = min(choices, key=lambda choice: choice[0])
        loop.append(step)
        del left[k]
    return loop if lengths((end() - loop[0].along(loop[0].points)[0]) / extent) < _GAP_SHARE else None


def _corners(loop: list[_Step]) -> Floats:
    return np.concatenate([step.along(step.points)[:-1] + step.border.shift for step in loop])


def _enclosed(polygon: Floats) -> float:
    (x, y), (next_x, next_y) = (polygon - polygon[0]).T, (np.roll(polygon, -1, axis=0) - polygon[0]).T
    return float((x * next_y - y * next_x).sum()) / 2
