"""CadQuery's, build123d's and Open CASCADE's shapes as BREP files, which a daemon reads like any other."""

from __future__ import annotations

import io
from typing import Any

from OCP.BRep import BRep_Builder
from OCP.BRepTools import BRepTools
from OCP.TopoDS import TopoDS_Compound, TopoDS_Shape
from OCP.TopTools import TopTools_FormatVersion


def content_of(shape: Any) -> bytes:
    """Without the triangles that a viewer may have left on it."""
    content = io.BytesIO()
    BRepTools.Write_s(_unwrap(shape), content, False, False, TopTools_FormatVersion.TopTools_FormatVersion_VERSION_3)
    return content.getvalue()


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
