"""Which of an object's own faces a dimension is about. Nothing here needs a window."""

from __future__ import annotations

from typing import Any

import FreeCAD
import Part

from .changes import Changes

_SAMPLED_TRIANGLES = 6


def faces_of(changes: Changes, dimensions: list[int], objects: list[Any]) -> list[tuple[Any, str]]:
    """Each face as its object and a name such as `Face3`. They are the second object's, unless the feature is gone."""
    found: dict[tuple[int, str], None] = {}
    for number in dimensions:
        faces = changes.diff.raw["dimensions"][number]["faces"]
        side, own = (1, faces["b"]) if faces["b"] else (0, faces["a"])
        if not hasattr(objects[side], "Mesh"):
            shape, to_shape = Part.getShape(objects[side]), _to_shape(changes, side, objects[side])
            for face in own:
                # One fitted face can be several of the model's, as the halves of a bore are.
                for triangle in face["triangles"][:: len(face["triangles"]) // _SAMPLED_TRIANGLES + 1]:
                    corners = (FreeCAD.Vector(*corner) for corner in changes.corners(side, triangle))
                    found[side, _nearest_face(shape, to_shape.multVec(sum(corners, FreeCAD.Vector()) / 3))] = None
    return [(objects[side], name) for side, name in found]


def _to_shape(changes: Changes, side: int, item: Any) -> Any:
    """From the frame of the list to that of an object's shape."""
    parent = item.getParentGeoFeatureGroup()
    matrix = (parent.getGlobalPlacement() if parent else FreeCAD.Placement()).toMatrix()
    if side == 1 and changes.diff.transform:
        matrix = FreeCAD.Matrix(*(x for row in changes.diff.transform[:3] for x in row), 0, 0, 0, 1).multiply(matrix)
    return matrix.inverse()


def _nearest_face(shape: Any, point: Any) -> str:
    vertex, faces = Part.Vertex(point), shape.Faces

    def distance_to_box(number: int) -> float:
        box = faces[number].BoundBox
        return 0.0 if box.isInside(point) else float(box.closestPoint(point).distanceToPoint(point))

    best, least = 0, float("inf")
    for number in sorted(range(len(faces)), key=distance_to_box):
        if distance_to_box(number) >= least:
            break
        least, best = min((least, best), (faces[number].distToShape(vertex)[0], number))
    return f"Face{best + 1}"
