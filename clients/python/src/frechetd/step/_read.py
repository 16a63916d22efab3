"""From files and objects to Open CASCADE's shapes.

Its readers leave out what they cannot translate, and a model that lacks a face would give a wrong distance. They also
complain of faults in styles and names, which most real files have. Only the first is an error.
"""

from __future__ import annotations

import gzip
import io
import os
import re
import tempfile
import zlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from OCP.BRep import BRep_Builder
from OCP.BRepBuilderAPI import BRepBuilderAPI_Copy, BRepBuilderAPI_Sewing
from OCP.BRepTools import BRepTools
from OCP.IFSelect import IFSelect_ReturnStatus
from OCP.IGESControl import IGESControl_Reader
from OCP.STEPControl import STEPControl_Reader
from OCP.TopoDS import TopoDS_Compound, TopoDS_Shape

from .._errors import Error
from . import _arcs
from ._shapes import box_of, count_distinct_faces, faces_of, has_loose_edges

_MOST_BYTES = 2 << 30
# The classes of the entities that shape, place or scale a model, and those among them that only annotate it.
_GEOMETRY = re.compile(r"^(StepGeom|StepShape|StepRepr|StepData|IGES(Geom|Solid|Basic|Data))_|Unit|Tessell|Triangul")
_ANNOTATION = re.compile(
    r"Dimension|Tolerance|Angular|Qualif|Limits|Aspect|Property|Material|Descriptive|Measure.*Item"
)
_BAD_LABEL = re.compile(r"not a quoted String")
# Warnings that the reader gives as it drops a face, or a loop of one.
_DROPPED = re.compile(r"not mapped to TopoDS|Face not done", re.IGNORECASE)
# The failures that it gives, on an entity of any class, as it drops all that the entity holds.
_ABANDONED = re.compile(r"Transfer stopped|Entity was not translated", re.IGNORECASE)
_OTHER_FILE = re.compile(rb"(?:DOCUMENT_FILE|EXTERNAL_IDENTIFICATION_ASSIGNMENT)\s*\(\s*'([^']*)'")
_PART_FILE = re.compile(r"\.(ste?p[zx]?|p21|ige?s|jt)(\.gz)?$", re.IGNORECASE)
# Procedural solids, which are given by CSG or a sweep and of which the readers make no faces. In IGES these are the
# primitives, their Boolean trees, assemblies and instances, and type 416 is a part in another file.
_STEP_PROCEDURAL = re.compile(
    rb"=\s*(CSG_SOLID|SOLID_REPLICA|SWEPT_DISK_SOLID|(?:EXTRUDED|REVOLVED)_(?:AREA|FACE)_SOLID)\s*\("
)
_IGES_PROCEDURAL = re.compile(rb"^[ 0]{5}(15[02468]|16[0248]|18[04]|416|430).{64}D", re.MULTILINE)
# An IGES file's faces are joined where their edges are within this share of the diagonal.
_SEWING_SHARE = 1e-6


@dataclass
class Model:
    shape: Any
    unit: str | None = None
    warnings: list[str] = field(default_factory=list)


def from_file(path: str) -> Model:
    if not os.path.isfile(path):
        raise Error("no such file", "unreadable")
    with open(path, "rb") as file:
        return from_bytes(file.read())


def from_bytes(content: bytes) -> Model:
    """The content decides the format."""
    content = _unpacked(content).removeprefix(b"\xef\xbb\xbf")
    start = content[:4096].lstrip()
    if start.startswith((b"DBRep_DrawableShape", b"CASCADE Topology")):
        model = _brep(content)
    elif content[72:73] == b"S" and not start.startswith(b"ISO-10303-21"):
        model = _iges(content)
    else:
        model = _step(content)
    if has_loose_edges(model.shape):
        model.warnings.append("curves that bound no face are left out")
    return model


def from_object(shape: Any) -> Model:
    return Model(BRepBuilderAPI_Copy(_unwrap(shape)).Shape())


def _unpacked(content: bytes) -> bytes:
    if not content.startswith(b"\x1f\x8b"):
        return content
    try:
        content = gzip.GzipFile(fileobj=io.BytesIO(content)).read(_MOST_BYTES + 1)
    except (OSError, EOFError, zlib.error) as error:
        raise Error(f"the compressed data is truncated or damaged: {error}", "malformed") from None
    if len(content) > _MOST_BYTES:
        raise Error(f"the compressed data unpacks to more than the limit of {_MOST_BYTES} bytes", "limit")
    return content


def _step(content: bytes) -> Model:
    others = [name.decode(errors="replace") for name in _OTHER_FILE.findall(content)]
    if part := next(filter(_PART_FILE.search, others), None):
        raise Error(f"the assembly keeps parts in other files, such as {part!r}: export it as one", "unsupported")
    if solid := _STEP_PROCEDURAL.search(content):
        raise Error(f"its {solid[1].decode()} cannot be read: export the model with faces", "unsupported")
    reader = STEPControl_Reader()
    done = reader.ReadStream("model", io.BytesIO(content)) == IFSelect_ReturnStatus.IFSelect_RetDone
    if not done or b"END-ISO-10303-21" not in content:
        raise Error("not a STEP file, or a truncated one", "malformed")
    reader.SetSystemLengthUnit(1.0)
    model = _transfer(reader)
    if turned := _arcs.mend(reader):
        reader.ClearShapes()
        reader.WS().InitTransferReader(0)
        reader.WS().InitTransferReader(4)
        model = _transfer(reader)
        model.warnings.append(f"{turned} of its edges followed the wrong arc of a circle, and now follow the other")
    listed = len(re.findall(rb"=\s*(?:ADVANCED_FACE|FACE_SURFACE)\s*\(", content))
    if (missing := listed - count_distinct_faces(model.shape)) > 0:
        model.warnings.append(
            f"{missing} of the file's {listed} faces are in no part, or have no area, and are left out"
        )
    if others:
        # Some of them are mere numbers, so the longest is the likeliest to be a file's name.
        model.warnings.append(f"the other files that it refers to, such as {max(others, key=len)!r}, are not read")
    return model


def _iges(content: bytes) -> Model:
    if solid := _IGES_PROCEDURAL.search(content):
        cause = f"its entity of type {solid[1].decode()} cannot be read: export the model as one file, with faces"
        raise Error(cause, "unsupported")
    reader = IGESControl_Reader()
    # This reader takes no stream.
    with tempfile.TemporaryDirectory(prefix="frechetd-") as folder:
        with open(path := os.path.join(folder, "model.igs"), "wb") as file:
            file.write(content)
        done = reader.ReadFile(path) == IFSelect_ReturnStatus.IFSelect_RetDone
    if not done or not re.search(rb"T[ 0]{6}1", content[-4096:]):
        raise Error("not an IGES file, or a truncated one", "malformed")
    model = _transfer(reader)
    if not faces_of(model.shape):
        return model
    # Most IGES files list each face on its own.
    sewing = BRepBuilderAPI_Sewing(_SEWING_SHARE * box_of(model.shape).SquareExtent() ** 0.5)
    sewing.Add(model.shape)
    sewing.Perform()
    model.shape = sewing.SewedShape()
    return model


def _brep(content: bytes) -> Model:
    shape = TopoDS_Shape()
    # The last line names the root. The reader never returns from some files that end early.
    if re.search(rb"\n[-+ie]\d+ \d+\s*(0\s*)?$", content[-4096:]):
        BRepTools.Read_s(shape, io.BytesIO(content), BRep_Builder())
    if shape.IsNull():
        raise Error("not a BREP file, or a truncated one", "malformed")
    # The copy has none of the triangles that the file may bring.
    return from_object(shape)


def _transfer(reader: Any) -> Model:
    session = reader.WS()
    _refuse_losses(session.ModelCheckList())
    roots, transferred = reader.NbRootsForTransfer(), reader.TransferRoots()
    _refuse_losses(session.TransferReader().TransientProcess().CheckList(False))
    if reader.NbShapes() == 0:
        raise Error(f"only {transferred} of its {roots} shapes could be read", "malformed")
    model = Model(reader.OneShape(), "millimeter")
    if transferred < roots:
        model.warnings.append(f"{roots - transferred} of its {roots} shapes are empty or cannot be read")
    return model


def _refuse_losses(checks: Any) -> None:
    for entity, complaint in _complaints(checks):
        if entity is None:
            # A reference that leads nowhere is also a complaint about the entity that makes it.
            lost, place = "Unresolved Reference" not in complaint, ""
        else:
            kind = entity.DynamicType().Name()
            lost = bool(_GEOMETRY.search(kind)) and not _ANNOTATION.search(kind) and not _BAD_LABEL.search(complaint)
            place = f"{kind.partition('_')[2]}: "
        if lost or _ABANDONED.search(complaint):
            raise Error(
                f"part of the model cannot be read, so export it again: {place}{complaint.strip()}", "malformed"
            )


def _complaints(checks: Any) -> Iterator[tuple[Any, str]]:
    checks.Start()
    while checks.More():
        check = checks.Value()
        failures = [check.CFail(k) for k in range(1, check.NbFails() + 1)]
        warnings = (check.CWarning(k) for k in range(1, check.NbWarnings() + 1))
        for complaint in failures + [warning for warning in warnings if _DROPPED.search(warning)]:
            yield check.Entity() if check.HasEntity() else None, complaint
        checks.Next()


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
