"""A document's object as an operand."""

from __future__ import annotations

import contextlib
from typing import Any

import FreeCAD
import Part

import frechetd
from frechetd import protocol

# How far a tessellation is asked to stray at most, as a share of the object's diagonal.
DEFLECTION_SHARE = 2e-4
# On each curved face, this many of the longest triangles are measured, and as many from all over it.
_SAMPLED_TRIANGLES = 100
# The worst place is seldom sampled.
_SAFETY = 2


def source(item: Any) -> protocol.Source:
    """The object as FreeCAD tessellates it, in the place where it is shown.

    Open CASCADE may stray several times as far as it is asked to, and FreeCAD shows too little of its mesh to prove a
    bound. So the deviation of a curved shape is measured at samples, and is marked as an estimate.
    """
    if hasattr(item, "Mesh"):
        (points, triangles), deviation, is_curved = item.Mesh.Topology, 0.0, False
    else:
        shape = Part.getShape(item)
        if shape.isNull() or not shape.Faces:
            raise frechetd.Error(f"{item.Label} has no faces", "malformed")
        shape, deflection = shape.copy(), DEFLECTION_SHARE * shape.BoundBox.DiagonalLength
        (points, triangles), deviation = shape.tessellate(deflection), deflection
        for number, face in enumerate(shape.Faces, 1):
            if not (mesh := face.tessellate(deflection))[1]:
                raise frechetd.Error(f"Face{number} of {item.Label} gave no triangles; repair the model", "malformed")
            deviation = max(deviation, _SAFETY * _largest_sample(face.Surface, *mesh))
        is_curved = not all(map(_is_polygon, shape.Faces))
    parent = item.getParentGeoFeatureGroup()
    matrix = (parent.getGlobalPlacement() if parent else FreeCAD.Placement()).toMatrix().A
    placement = [matrix[row : row + 4] for row in range(0, 16, 4)]
    arrays = ([tuple(point) for point in points], triangles)
    found = frechetd.source(arrays, transform=placement, weld=True, deviation=deviation)
    if is_curved:
        found["deviationEstimated"] = True
    return found


def _is_polygon(face: Any) -> bool:
    is_flat = isinstance(face.Surface, Part.Plane)
    return is_flat and all(not edge.Degenerated and isinstance(edge.Curve, Part.Line) for edge in face.Edges)


def _largest_sample(surface: Any, points: list[Any], triangles: list[tuple[int, int, int]]) -> float:
    """The largest distance to the surface from the middles of some triangles and of their edges."""
    if isinstance(surface, Part.Plane):
        return 0.0

    def perimeter(triangle: tuple[int, int, int]) -> float:
        return float(sum(points[triangle[k]].distanceToPoint(points[triangle[k - 1]]) for k in range(3)))

    longest = sorted(triangles, key=perimeter)[-_SAMPLED_TRIANGLES:]
    largest = 0.0
    for triangle in {*longest, *triangles[:: len(triangles) // _SAMPLED_TRIANGLES + 1]}:
        p, q, r = (points[corner] for corner in triangle)
        for sample in ((p + q + r) / 3, (p + q) / 2, (q + r) / 2, (r + p) / 2):
            with contextlib.suppress(Part.OCCError):
                largest = max(largest, sample.distanceToPoint(surface.value(*surface.parameter(sample))))
    return largest
