"""From a file's content to its parts, as Open CASCADE's shapes."""

from __future__ import annotations

import gzip
import io
import os
import re
import tempfile
import zlib
from typing import Any

from OCP.BRep import BRep_Builder
from OCP.BRepBuilderAPI import BRepBuilderAPI_Sewing
from OCP.BRepTools import BRepTools
from OCP.gp import gp_Trsf
from OCP.IFSelect import IFSelect_ReturnStatus
from OCP.IGESControl import IGESControl_Reader
from OCP.STEPCAFControl import STEPCAFControl_Reader
from OCP.STEPConstruct import STEPConstruct_ExternRefs
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDocStd import TDocStd_Document
from OCP.TopoDS import TopoDS_Shape
from OCP.XCAFDoc import XCAFDoc_DocumentTool, XCAFDoc_ShapeTool

from .._errors import Error
from . import _arcs, _assembly, _faults
from ._kinds import is_kind
from ._model import Definition, Instance, Model
from ._shapes import box_of, count_distinct_faces, faces_of, has_loose_edges

_MOST_BYTES = 2 << 30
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


def from_bytes(content: bytes) -> Model:
    """The content decides the format. At least one of the model's parts can be read."""
    content = _unpacked(content).removeprefix(b"\xef\xbb\xbf")
    start = content[:4096].lstrip()
    if start.startswith((b"DBRep_DrawableShape", b"CASCADE Topology")):
        model, shape = _brep(content)
    elif content[72:73] == b"S" and not start.startswith(b"ISO-10303-21"):
        model, shape = _iges(content)
    else:
        model, shape = _step(content)
    if not model.instances:
        wires = ", only curves (a wireframe): export surfaces or solids, or the curves as DXF or OBJ"
        raise Error(f"there are no faces{wires if has_loose_edges(shape) else ''}", "malformed")
    if all(definition.fault for definition in model.definitions):
        raise Error(str(model.definitions[0].fault), "malformed")
    if has_loose_edges(shape):
        model.warnings.append("curves that bound no face are left out")
    return model


def _one_part(shape: Any) -> Model:
    count = len(faces_of(shape))
    return Model([Definition(shape)], [Instance([], 0, gp_Trsf(), [], [(0, count)])]) if count else Model()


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


def _step(content: bytes) -> tuple[Model, Any]:
    others = [name.decode(errors="replace") for name in _OTHER_FILE.findall(content)]
    if part := next(filter(_PART_FILE.search, others), None):
        raise Error(f"the assembly keeps parts in other files, such as {part!r}: export it as one", "unsupported")
    if solid := _STEP_PROCEDURAL.search(content):
        raise Error(f"its {solid[1].decode()} cannot be read: export the model with faces", "unsupported")
    xcaf = STEPCAFControl_Reader()
    done = xcaf.ReadStream("model", io.BytesIO(content)) == IFSelect_ReturnStatus.IFSelect_RetDone
    if not done or b"END-ISO-10303-21" not in content:
        raise Error("not a STEP file, or a truncated one", "malformed")
    reader = xcaf.ChangeReader()
    session = reader.WS()
    if not session.Model().NbEntities():
        raise Error("there are no faces: its DATA section is empty", "malformed")
    lost = list(_faults.losses(session.ModelCheckList()))
    _forget_other_files(session)
    document = _transferred(xcaf)
    if turned := _arcs.mend(reader):
        reader.ClearShapes()
        session.InitTransferReader(0)
        session.InitTransferReader(4)
        document = _transferred(xcaf)
    in_transfer = _faults.losses(session.TransferReader().TransientProcess().CheckList(False))
    # Where an entity could not be loaded, the transfer meets a null in its place and complains again, of no entity.
    lost += [(entity, cause) for entity, cause in in_transfer if entity is not None or not lost]
    shape = reader.OneShape()
    model = _assembly.model_of(document, _faults.by_product(reader, content, lost))
    model.unit = "millimeter"
    if not lost:
        model.warnings += _missed_roots(reader)
    if turned:
        model.warnings.append(f"{turned} of its edges followed the wrong arc of a circle, and now follow the other")
    listed = len(re.findall(rb"=\s*(?:ADVANCED_FACE|FACE_SURFACE)\s*\(", content))
    if (missing := listed - count_distinct_faces(shape)) > 0 and not lost:
        model.warnings.append(
            f"{missing} of the file's {listed} faces are in no part, or have no area, and are left out"
        )
    if others:
        # Some of them are mere numbers, so the longest is the likeliest to be a file's name.
        model.warnings.append(f"the other files that it refers to, such as {max(others, key=len)!r}, are not read")
    return model, shape


def _forget_other_files(session: Any) -> None:
    """The XCAF reader would open any file that a product refers to."""
    if not STEPConstruct_ExternRefs(session).LoadExternRefs():
        return
    entities = session.Model()
    for entity in map(entities.Value, range(1, entities.NbEntities() + 1)):
        if is_kind(entity, "StepAP214_AppliedDocumentReference"):
            entity.SetItems(None)
        elif is_kind(entity, "StepBasic_ProductDefinitionWithAssociatedDocuments"):
            entity.SetDocIds(None)


def _transferred(xcaf: Any) -> Any:
    document = TDocStd_Document(TCollection_ExtendedString("XCAF"))
    XCAFDoc_DocumentTool.SetLengthUnit_s(document, 0.001)
    # So that only products have names.
    XCAFDoc_ShapeTool.SetAutoNaming_s(False)
    for unwanted in (xcaf.SetGDTMode, xcaf.SetMatMode, xcaf.SetPropsMode, xcaf.SetViewMode, xcaf.SetMetaMode):
        unwanted(False)
    xcaf.Transfer(document)
    return document


def _iges(content: bytes) -> tuple[Model, Any]:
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
    reader.TransferRoots()
    for checks in (reader.WS().ModelCheckList(), reader.WS().TransferReader().TransientProcess().CheckList(False)):
        for _, cause in _faults.losses(checks):
            raise Error(cause, "malformed")
    warnings, shape = _missed_roots(reader), reader.OneShape()
    if faces_of(shape):
        # Most IGES files list each face on its own.
        sewing = BRepBuilderAPI_Sewing(_SEWING_SHARE * box_of(shape).SquareExtent() ** 0.5)
        sewing.Add(shape)
        sewing.Perform()
        shape = sewing.SewedShape()
    model = _one_part(shape)
    model.unit, model.warnings = "millimeter", warnings
    return model, shape


def _brep(content: bytes) -> tuple[Model, Any]:
    shape = TopoDS_Shape()
    # The last line names the root. The reader never returns from some files that end early.
    if re.search(rb"\n[-+ie]\d+ \d+\s*(0\s*)?$", content[-4096:]):
        BRepTools.Read_s(shape, io.BytesIO(content), BRep_Builder())
    if shape.IsNull():
        raise Error("not a BREP file, or a truncated one", "malformed")
    return _one_part(shape), shape


def _missed_roots(reader: Any) -> list[str]:
    roots, read = reader.NbRootsForTransfer(), reader.NbShapes()
    if read == 0:
        raise Error(f"there are no faces: none of its {roots} shapes could be read", "malformed")
    return [f"{roots - read} of its {roots} shapes are empty or cannot be read"] if read < roots else []
