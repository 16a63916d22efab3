"""STEP files and CadQuery or build123d shapes, tessellated by Open CASCADE. Needs the extra `step`.

The tessellator's deflection becomes the source's `deviation`, so intervals are about the smooth shapes.
That much rests on the tessellator's word: frechetd proves only the distance between the meshes.
"""

from __future__ import annotations

import math
import os
from collections.abc import Iterator
from typing import Any

from . import protocol
from ._errors import Error
from ._operands import is_path, pack

try:
    from OCP.Bnd import Bnd_Box
    from OCP.BRep import BRep_Builder, BRep_Tool
    from OCP.BRepBndLib import BRepBndLib
    from OCP.BRepBuilderAPI import BRepBuilderAPI_Copy
    from OCP.BRepMesh import BRepMesh_IncrementalMesh
    from OCP.IFSelect import IFSelect_ReturnStatus
    from OCP.STEPControl import STEPControl_Reader
    from OCP.TopAbs import TopAbs_Orientation, TopAbs_ShapeEnum
    from OCP.TopExp import TopExp, TopExp_Explorer
    from OCP.TopLoc import TopLoc_Location
    from OCP.TopoDS import TopoDS, TopoDS_Compound, TopoDS_Shape
except ImportError as error:
    raise ImportError("STEP files and CAD shapes need Open CASCADE: pip install 'frechetd[step]'") from error

Point = tuple[float, float, float]

_DEFLECTION_SHARE = 1e-4
_ANGLE = 0.5


def tessellate(shape: Any, deflection: float | None = None) -> protocol.Source:
    """An operand for a STEP file, in millimetres, or for a shape, which is left as it is.

    `deflection` is how far the mesh may stray: 1e-4 of the bounding box's diagonal unless given.
    """
    name = os.fsdecode(shape) if is_path(shape) else "the shape"
    solid = BRepBuilderAPI_Copy(_read(name) if is_path(shape) else _unwrap(shape)).Shape()
    faces = [TopoDS.Face(face) for face in _explore(solid, TopAbs_ShapeEnum.TopAbs_FACE)]
    if not faces:
        raise Error(f"{name}: there are no faces", "malformed")
    if deflection is None:
        box = Bnd_Box()
        BRepBndLib.Add_s(solid, box)
        deflection = _DEFLECTION_SHARE * math.sqrt(box.SquareExtent())
    if not 0 < deflection < math.inf:
        raise Error(f"the deflection must be a finite number greater than 0, not {deflection}", "invalid-params")
    BRepMesh_IncrementalMesh(solid, deflection, False, _ANGLE, True)
    mesh = _Mesh(deflection)
    for number, face in enumerate(faces, 1):
        if not mesh.add(face):
            raise Error(f"{name}: face {number} of {len(faces)} gave no triangles; repair the model", "malformed")
    deviation = mesh.deflection + mesh.largest_seam
    return {"vertices": pack(mesh.vertices), "triangles": pack(mesh.triangles), "deviation": deviation}


def _read(path: str) -> Any:
    if not os.path.isfile(path):
        raise Error(f"{path}: no such file", "unreadable")
    reader = STEPControl_Reader()
    if reader.ReadFile(path) != IFSelect_ReturnStatus.IFSelect_RetDone:
        raise Error(f"{path}: not a STEP file, or a truncated one", "malformed")
    reader.SetSystemLengthUnit(1.0)
    roots, transferred = reader.NbRootsForTransfer(), reader.TransferRoots()
    if reader.NbShapes() == 0 or transferred < roots:
        raise Error(f"{path}: only {transferred} of its {roots} shapes could be read", "malformed")
    # The reader leaves out what it cannot translate, and a model that lacks a face would give a wrong distance.
    process = reader.WS().TransferReader().TransientProcess()
    if not process.CheckList(True).IsEmpty(True) or not reader.WS().ModelCheckList().IsEmpty(True):
        raise Error(f"{path}: Open CASCADE could not read all of the model; export it again", "malformed")
    return reader.OneShape()


def _unwrap(shape: Any) -> Any:
    """Open CASCADE's own shape, from a CadQuery shape, workplane or assembly, or a build123d shape or builder."""
    if isinstance(shape, TopoDS_Shape):
        return shape
    if hasattr(shape, "toCompound"):
        return _unwrap(shape.toCompound())
    if hasattr(shape, "vals"):
        builder, compound = BRep_Builder(), TopoDS_Compound()
        builder.MakeCompound(compound)
        for item in shape.vals():
            builder.Add(compound, _unwrap(item))
        return compound
    for name in ("wrapped", "part", "sketch"):
        if (inner := getattr(shape, name, None)) is not None:
            return _unwrap(inner)
    raise TypeError(f"this {type(shape).__name__} holds no shape with faces")


def _explore(shape: Any, kind: Any) -> Iterator[Any]:
    explorer = TopExp_Explorer(shape, kind)
    while explorer.More():
        yield explorer.Current()
        explorer.Next()


class _Mesh:
    """The faces' triangles, joined along the edges that the model itself says they share."""

    def __init__(self, deflection: float) -> None:
        self.vertices: list[Point] = []
        self.triangles: list[list[int]] = []
        self.deflection = deflection
        self.largest_seam = 0.0
        self._shapes: dict[int, list[Any]] = {}
        self._shared: dict[tuple[int, ...], int] = {}

    def add(self, face: Any) -> bool:
        """Adds a face, and says whether it had any triangles."""
        location = TopLoc_Location()
        patch = BRep_Tool.Triangulation_s(face, location)
        if patch is None or patch.NbTriangles() == 0:
            return False
        # Where the tessellator admits to more than it was allowed, its own figure counts.
        self.deflection = max(self.deflection, patch.Deflection())
        placement, keys = location.Transformation(), dict(self._rim(face, patch, location))
        nodes = range(1, patch.NbNodes() + 1)
        numbers = {k: self._vertex(patch.Node(k).Transformed(placement).Coord(), keys.get(k)) for k in nodes}
        reverse = (face.Orientation() == TopAbs_Orientation.TopAbs_REVERSED) != placement.IsNegative()
        for k in range(1, patch.NbTriangles() + 1):
            corners = [numbers[node] for node in patch.Triangle(k).Get()]
            # At a pole a whole edge is one point, and the triangles on it have nothing left.
            if len(set(corners)) == 3:
                self.triangles.append(corners[::-1] if reverse else corners)
        return True

    def _rim(self, face: Any, patch: Any, location: Any) -> Iterator[tuple[int, tuple[int, ...]]]:
        """Each node on the face's edges, with a name that the face on the other side gives it too."""
        for edge in map(TopoDS.Edge, _explore(face, TopAbs_ShapeEnum.TopAbs_EDGE)):
            polygon = BRep_Tool.PolygonOnTriangulation_s(edge, patch, location)
            if polygon is None:
                continue
            count, own = polygon.NbNodes(), self._name(edge)
            first, last = self._name(TopExp.FirstVertex_s(edge)), self._name(TopExp.LastVertex_s(edge))
            for k in range(1, count + 1):
                at_first = k == 1 or BRep_Tool.Degenerated_s(edge)
                yield polygon.Node(k), first if at_first else last if k == count else (*own, k, count)

    def _name(self, shape: Any) -> tuple[int, int]:
        alike = self._shapes.setdefault(hash(shape), [])
        if not any(shape.IsSame(other) for other in alike):
            alike.append(shape)
        return hash(shape), next(k for k, other in enumerate(alike) if shape.IsSame(other))

    def _vertex(self, point: Point, key: tuple[int, ...] | None) -> int:
        number = len(self.vertices) if key is None else self._shared.setdefault(key, len(self.vertices))
        if number == len(self.vertices):
            self.vertices.append(point)
        self.largest_seam = max(self.largest_seam, math.dist(point, self.vertices[number]))
        return number
