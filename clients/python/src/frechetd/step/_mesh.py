"""A whole shape's mesh: its faces' triangles, joined along the edges that the model itself says they share."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass
from typing import Any

import numpy as np
from OCP.BRep import BRep_Tool
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.IMeshTools import IMeshTools_Parameters
from OCP.TopLoc import TopLoc_Location

from .._errors import Error
from . import _analytic, _domain
from ._derivatives import Surface
from ._face import Face, placed
from ._seams import Seams
from ._shapes import box_of, compound_of, faces_of, forward, has_touching_loops, is_reversed
from ._splines import Floats, Indices

DEFLECTION_SHARE = 1e-4
# A finer mesh of a curved shape would take more memory than most machines have.
_LEAST_SHARE = 1e-7
_ANGLE = 0.5
# The first mesh is made a little finer than is asked, so that most of its triangles pass as they are.
_FIRST_MESH_SHARE = 0.7
# Inside faces it is no finer than this share of the diagonal: Open CASCADE takes far longer to refine there.
_LEAST_INNER_SHARE = 3e-4
# Far more than the rounding of all the arithmetic here, as a share of the bound and of the largest coordinate.
_MARGINS = (1e-6, 1e-11)


@dataclass
class Mesh:
    vertices: Floats
    triangles: Indices
    faces: list[dict[str, Any]]
    """For each face in turn, how many of the triangles are its own, and its surface."""
    deviation: float
    estimated: bool
    gap: str | None
    """Which face raises the deviation far beyond the deflection, if one does."""
    warnings: list[str]


def tessellate(shape: Any, deflection: float | None, skip_bad_faces: bool) -> Mesh:
    faces, diagonal = faces_of(shape), diagonal_of(box_of(shape))
    deflection, settings = checked(deflection, diagonal), IMeshTools_Parameters()
    settings.Deflection, settings.Angle, settings.InParallel = _FIRST_MESH_SHARE * deflection, _ANGLE, True
    settings.DeflectionInterior = _FIRST_MESH_SHARE * max(deflection, _LEAST_INNER_SHARE * diagonal)
    # Where loops touch, Open CASCADE may cut their edges ever finer, for many seconds, and then give up.
    BRepMesh_IncrementalMesh(compound_of([face for face in faces if not has_touching_loops(face)]), settings)
    seams, warnings = Seams(), []

    def named(k: int) -> str:
        box = box_of(faces[k])
        corners = zip(box.CornerMin().Coord(), box.CornerMax().Coord()) if not box.IsVoid() else []
        near = ", ".join(f"{(low + high) / 2:.6g}" for low, high in corners)
        return f"face {k + 1} of {len(faces)}, near ({near}),"

    smooth, triangles = _first_mesh(faces, seams, settings)
    for k in sorted(set(range(len(faces))) - smooth.keys() - triangles.keys()):
        if not skip_bad_faces:
            advice = "repair the model, or go on without the face (--skip-bad-faces, or `skip_bad_faces` in Python)"
            raise Error(f"{named(k)} cannot be triangulated: {advice}", "malformed")
        warnings.append(f"{named(k)} cannot be triangulated, and is left out")
    if not smooth and not triangles:
        raise Error("none of its faces can be triangulated", "malformed")
    _refine(smooth, deflection)

    vertices = np.array(seams.vertices)
    deviations = {k: face.deviation(vertices) for k, face in smooth.items()}
    if unbounded := [k for k, deviation in deviations.items() if not deviation < math.inf]:
        raise Error(f"{named(unbounded[0])} has weights that are not positive: repair the model", "malformed")
    deviation = max(deviations.values(), default=0.0) * (1 + _MARGINS[0]) + _MARGINS[1] * float(np.abs(vertices).max())
    gap = None
    if deviation > 2 * deflection and deviations:
        worst = named(max(deviations, key=deviations.__getitem__))
        gap = f"{worst} does not meet its neighbours or its edges, which raises the deviation to {deviation:.3g}"
    if unproven := [k for k, face in smooth.items() if not face.proven]:
        warnings.append(f"{named(unproven[0])} has offset geometry, for which there is no proof of the deviation")
    triangles |= {k: face.triangles() for k, face in smooth.items()}
    joined = np.concatenate([triangles[k][:, :: -1 if _is_inside_out(faces[k]) else 1] for k in sorted(triangles)])
    # At a pole a whole edge is one point, and the triangles on it have nothing left.
    is_whole = (joined != np.roll(joined, 1, axis=1)).all(axis=1)
    joined, collapsed = joined[is_whole], joined[~is_whole]
    if len(lost := _loose_segments(collapsed, joined)):
        near = ", ".join(f"{x:.6g}" for x in vertices[lost[0, 0]])
        warnings.append(f"some of a face near ({near}) is a mere line, and is left out")
    owners = np.concatenate([np.full(len(triangles[k]), k) for k in sorted(triangles)])[is_whole]
    stated = [{"triangles": count, "surface": None} for count in np.bincount(owners, minlength=len(faces)).tolist()]
    for k, face in smooth.items():
        points = vertices[triangles[k][:, 0]]
        stated[k]["surface"] = _analytic.stated(face.surface, face.placement, is_reversed(faces[k]), points)
    used, joined = np.unique(joined, return_inverse=True)
    return Mesh(vertices[used], joined.reshape(-1, 3), stated, deviation, bool(unproven), gap, warnings)


def diagonal_of(box: Any) -> float:
    if not 0 < (diagonal := math.sqrt(box.SquareExtent())) < 1e40:
        raise Error("the model has no extent, or a face without bounds", "malformed")
    return diagonal


def checked(deflection: float | None, diagonal: float) -> float:
    if deflection is None:
        return DEFLECTION_SHARE * diagonal
    if not 0 < deflection < math.inf:
        raise Error(f"the deflection must be a finite number greater than 0, not {deflection}", "invalid-params")
    if deflection < _LEAST_SHARE * diagonal:
        raise Error(f"the deflection is past the limit of {_LEAST_SHARE * diagonal:.2g} for a model this size", "limit")
    return deflection


def _loose_segments(collapsed: Indices, whole: Indices) -> Indices:
    """The edges of the collapsed triangles that have a length and are no edge of a whole one."""
    segments = _domain.edges_of(collapsed)
    segments = segments[segments[:, 0] != segments[:, 1]]
    touching = _domain.edges_of(whole[np.isin(whole, segments).any(axis=1)])
    return np.asarray(segments[~np.isin(_domain.edge_codes(*segments.T), _domain.edge_codes(*touching.T))])


def _is_inside_out(face: Any) -> bool:
    return is_reversed(face) != bool(face.Location().Transformation().IsNegative())


def _first_mesh(faces: list[Any], seams: Seams, settings: Any) -> tuple[dict[int, Face], dict[int, Indices]]:
    """By their numbers, the faces on surfaces, and the triangles of those that the file gives as nothing else."""
    smooth, flat = {}, {}
    domains = [_domain.from_mesher(forward(face), seams) for face in faces]
    for k, face in enumerate(map(forward, faces)):
        location = TopLoc_Location()
        if (geometry := BRep_Tool.Surface_s(face, location)) is not None:
            surface = Surface(geometry)
            domain = domains[k] or _domain.from_edges(face, surface, seams)
            if domain is None and has_touching_loops(face):
                BRepMesh_IncrementalMesh(face, settings)
                domain = _domain.from_mesher(face, seams)
            if domain:
                smooth[k] = Face(surface, location.Transformation(), domain, seams)
        elif (mesh := BRep_Tool.Triangulation_s(face, location)) is not None:
            points = np.array([mesh.Node(node).Coord() for node in range(1, mesh.NbNodes() + 1)])
            numbers = [seams.vertex(point, ("at", *point)) for point in placed(points, location.Transformation())]
            flat[k] = np.array(numbers, np.int64)[_domain.triangles_of(mesh)]
    return smooth, flat


def _refine(faces: dict[int, Face], deflection: float) -> None:
    """A face that cuts an edge makes the others on it follow."""
    on_edge = defaultdict(set)
    for k, face in faces.items():
        for border in face.borders:
            on_edge[border.pieces[0][0]].add(k)
    waiting = set(faces)
    while waiting:
        for k in sorted(waiting):
            waiting.update(*(on_edge[edge] for edge in faces[k].refine(deflection)))
            waiting.discard(k)
