"""Walking Open CASCADE's shapes."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from OCP.Bnd import Bnd_Box
from OCP.BRep import BRep_Builder
from OCP.BRepBndLib import BRepBndLib
from OCP.TopAbs import TopAbs_Orientation, TopAbs_ShapeEnum
from OCP.TopExp import TopExp_Explorer
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS, TopoDS_Compound, TopoDS_Iterator


def _explore(shape: Any, kind: Any) -> Iterator[Any]:
    explorer = TopExp_Explorer(shape, kind)
    while explorer.More():
        yield explorer.Current()
        explorer.Next()


def faces_of(shape: Any) -> list[Any]:
    return [TopoDS.Face(face) for face in _explore(shape, TopAbs_ShapeEnum.TopAbs_FACE)]


def bodies_of(shape: Any) -> Iterator[Any]:
    """All that is in a shape's compounds and is no compound itself."""
    if shape.ShapeType() != TopAbs_ShapeEnum.TopAbs_COMPOUND:
        yield shape
        return
    inner = TopoDS_Iterator(shape)
    while inner.More():
        yield from bodies_of(inner.Value())
        inner.Next()


def compound_of(shapes: list[Any]) -> Any:
    builder, compound = BRep_Builder(), TopoDS_Compound()
    builder.MakeCompound(compound)
    for shape in shapes:
        builder.Add(compound, shape)
    return compound


def count_distinct_faces(shape: Any) -> int:
    """A face of a part that an assembly places several times counts once."""
    return len({hash(face.Located(TopLoc_Location())) for face in faces_of(shape)})


def wires_of(face: Any) -> list[list[Any]]:
    """The edges of each of a face's boundary loops. Those that merely lie inside the face bound nothing."""
    bounding = (TopAbs_Orientation.TopAbs_FORWARD, TopAbs_Orientation.TopAbs_REVERSED)
    wires = (_explore(wire, TopAbs_ShapeEnum.TopAbs_EDGE) for wire in _explore(face, TopAbs_ShapeEnum.TopAbs_WIRE))
    loops = ([TopoDS.Edge(edge) for edge in edges if edge.Orientation() in bounding] for edges in wires)
    return [loop for loop in loops if loop]


def has_touching_loops(face: Any) -> bool:
    if face.NbChildren() < 2:
        return False
    wires = _explore(face, TopAbs_ShapeEnum.TopAbs_WIRE)
    corners = [set(map(hash, _explore(wire, TopAbs_ShapeEnum.TopAbs_VERTEX))) for wire in wires]
    return sum(map(len, corners)) > len(set().union(*corners))


def is_reversed(shape: Any) -> bool:
    return bool(shape.Orientation() == TopAbs_Orientation.TopAbs_REVERSED)


def forward(face: Any) -> Any:
    return TopoDS.Face(face.Oriented(TopAbs_Orientation.TopAbs_FORWARD))


def has_loose_edges(shape: Any) -> bool:
    return bool(TopExp_Explorer(shape, TopAbs_ShapeEnum.TopAbs_EDGE, TopAbs_ShapeEnum.TopAbs_FACE).More())


def box_of(shape: Any) -> Any:
    box = Bnd_Box()
    BRepBndLib.Add_s(shape, box)
    return box
