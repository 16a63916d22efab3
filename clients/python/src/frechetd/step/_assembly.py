"""A STEP file's parts, from the document that Open CASCADE's XCAF reader makes of it.

A part is a product with all the bodies that it has itself. A body is a solid, or a shell or a face that is in none.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from OCP.BRep import BRep_Tool
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeVertex
from OCP.BRepExtrema import BRepExtrema_DistShapeShape
from OCP.gp import gp_Trsf
from OCP.Quantity import Quantity_ColorRGBA
from OCP.TCollection import TCollection_AsciiString
from OCP.TDataStd import TDataStd_Name
from OCP.TDF import TDF_ChildIterator, TDF_Label
from OCP.TopLoc import TopLoc_Location
from OCP.XCAFDoc import XCAFDoc_ColorTool, XCAFDoc_ColorType, XCAFDoc_DocumentTool, XCAFDoc_ShapeTool

from ._faults import Fault
from ._model import Definition, Instance, Model
from ._shapes import bodies_of, box_of, compound_of, faces_of

# A mesh is a copy of the exact bodies if this many of its vertices are within this share of its diagonal of them.
_COPY_SAMPLES = 32
_COPY_SHARE = 1e-3


@dataclass
class _Part:
    definition: int | None
    """`None` if nothing of it is read."""
    colours: list[str]
    faces: list[tuple[int, int]]
    face_count: int


def model_of(document: Any, faults: list[Fault]) -> Model:
    walk = _Walk(document, faults, reads_hidden=False)
    if walk.hidden and not walk.model.instances:
        walk = _Walk(document, faults, reads_hidden=True)
        walk.model.warnings.append("all of its bodies are marked as invisible, and are read all the same")
    for fault in faults:
        if fault not in walk.met:
            # Nothing of the product was translated, so it has no place either.
            walk.model.instances.append(Instance([fault.name], len(walk.model.definitions), gp_Trsf(), [], []))
            walk.model.definitions.append(Definition(None, fault.cause))
    if walk.hidden:
        walk.model.warnings.append(f"what is marked as invisible is left out, in {_listed(walk.hidden)}")
    if walk.copied:
        walk.model.warnings.append(f"a tessellated copy of the exact shape is left out, in {_listed(walk.copied)}")
    return walk.model


def _listed(names: list[str]) -> str:
    names = list(dict.fromkeys(names))
    return ", ".join(map(repr, names[:3])) + (f" and {len(names) - 3} more" if len(names) > 3 else "")


class _Walk:
    def __init__(self, document: Any, faults: list[Fault], reads_hidden: bool) -> None:
        self.model, self.met, self.hidden, self.copied = Model(), list[Fault](), list[str](), list[str]()
        self._faults, self._reads_hidden, self._face_count = faults, reads_hidden, 0
        self._parts: dict[tuple[int, bool], _Part] = {}
        self._layers = XCAFDoc_DocumentTool.LayerTool_s(document.Main())
        self._hidden_layers = [it for it in _children(self._layers.BaseLabel()) if not self._layers.IsVisible(it)]
        shapes = _children(XCAFDoc_DocumentTool.ShapesLabel_s(document.Main()))
        roots = [label for label in shapes if XCAFDoc_ShapeTool.IsShape_s(label) and XCAFDoc_ShapeTool.IsFree_s(label)]
        for root in roots:
            # The one product that holds all others is named after the file or its version, so paths start below it.
            self._visit(root, [] if len(roots) > 1 else None, TopLoc_Location(), None, False)

    def _visit(self, use: Any, above: list[str] | None, location: Any, colour: str | None, hidden: bool) -> None:
        product = _referred(use)
        path, location = (
            [*(above or []), _name(product) or ""],
            location.Multiplied(XCAFDoc_ShapeTool.GetLocation_s(use)),
        )
        hidden, own = hidden or self._is_hidden(use) or self._is_hidden(product), [product]
        if XCAFDoc_ShapeTool.IsReference_s(use):
            colour = colour or _colour(use)
        components = [label for label in _children(product) if XCAFDoc_ShapeTool.IsComponent_s(label)]
        if components:
            # Beside other products, a product's own bodies are components without a name.
            own = [label for label in components if _name(_referred(label)) is None]
        for label in components or own:
            if own and label is own[0]:
                key = (product.Tag(), hidden)
                part = self._parts[key] = self._parts.get(key) or self._part(product, own, hidden)
                if part.definition is not None:
                    faces = [(self._face_count + first, count) for first, count in part.faces]
                    placement, colours = location.Transformation(), [colour] if colour else part.colours
                    self.model.instances.append(Instance(path, part.definition, placement, colours, faces))
                self._face_count += part.face_count
            elif not any(label is other for other in own):
                self._visit(label, [] if above is None else path, location, colour, hidden)

    def _part(self, product: Any, labels: list[Any], hidden: bool) -> _Part:
        name, bodies, colours = _name(product) or "", [], set[str]()
        for label in labels:
            inner = [it for it in _children(_referred(label)) if XCAFDoc_ShapeTool.IsSubShape_s(it)]
            invisible = [body for it in inner if self._is_hidden(it) for body in bodies_of(_shape(it))]
            is_hidden = hidden or self._is_hidden(label) or self._is_hidden(_referred(label))
            bodies += [(body, is_hidden or any(map(body.IsPartner, invisible))) for body in bodies_of(_shape(label))]
            colours |= _colours(label, inner, _colour(product))
        exact = [face for body, _ in bodies for face in faces_of(body) if BRep_Tool.Surface_s(face) is not None]
        kept, runs, count = [], [], 0
        for body, is_hidden in bodies:
            faces = faces_of(body)
            if faces and is_hidden:
                self.hidden.append(name)
            elif faces and exact and _is_copy(faces, exact):
                self.copied.append(name)
            elif faces:
                kept.append(body)
                runs.append((count, len(faces)))
            count += len(faces)
        faults = [fault for fault in self._faults if fault.concerns(name, _shape(product))]
        self.met += faults
        if not kept and (hidden or not faults):
            return _Part(None, [], [], count)
        self.model.definitions.append(Definition(compound_of(kept), faults[0].cause if faults else None))
        return _Part(len(self.model.definitions) - 1, sorted(colours), runs, count)

    def _is_hidden(self, label: Any) -> bool:
        on_hidden_layer = any(self._layers.IsSet(label, layer) for layer in self._hidden_layers)
        return not self._reads_hidden and (on_hidden_layer or not XCAFDoc_ColorTool.IsVisible_s(label))


def _children(label: Any) -> Iterator[Any]:
    children = TDF_ChildIterator(label, False)
    while children.More():
        yield children.Value()
        children.Next()


def _referred(label: Any) -> Any:
    return referred if XCAFDoc_ShapeTool.GetReferredShape_s(label, referred := TDF_Label()) else label


def _shape(label: Any) -> Any:
    return XCAFDoc_ShapeTool.GetShape_s(label)


def _name(label: Any) -> str | None:
    if not label.IsAttribute(TDataStd_Name.GetID_s()):
        return None
    label.FindAttribute(TDataStd_Name.GetID_s(), name := TDataStd_Name())
    return str(TCollection_AsciiString(name.Get()).ToCString())


def _colour(label: Any) -> str | None:
    found = Quantity_ColorRGBA()
    for kind in (XCAFDoc_ColorType.XCAFDoc_ColorSurf, XCAFDoc_ColorType.XCAFDoc_ColorGen):
        if XCAFDoc_ColorTool.GetColor_s(label, kind, found):
            return str(Quantity_ColorRGBA.ColorToHex_s(found).ToCString())[: 7 if found.Alpha() == 1 else 9].lower()
    return None


def _colours(label: Any, inner: list[Any], inherited: str | None) -> set[str]:
    """Those of a shape's faces. A face's own goes before that of its body, and so on outwards."""
    whole = _colour(label) or _colour(_referred(label)) or inherited
    by_face = dict.fromkeys(map(hash, faces_of(_shape(_referred(label)))), whole)
    coloured = [(faces_of(_shape(it)), colour) for it in inner if (colour := _colour(it))]
    for faces, colour in sorted(coloured, key=lambda entry: -len(entry[0])):
        by_face.update(dict.fromkeys(map(hash, faces), colour))
    return set(filter(None, by_face.values()))


def _is_copy(faces: list[Any], exact: list[Any]) -> bool:
    """Whether some faces are only a mesh, and it lies on the exact ones. Otherwise it is a body in its own right."""
    if any(BRep_Tool.Surface_s(face) is not None for face in faces):
        return False
    points = []
    for face in faces:
        if (mesh := BRep_Tool.Triangulation_s(face, location := TopLoc_Location())) is not None:
            points += [mesh.Node(k).Transformed(location.Transformation()) for k in range(1, mesh.NbNodes() + 1)]
    reach, search = _COPY_SHARE * box_of(compound_of(faces)).SquareExtent() ** 0.5, BRepExtrema_DistShapeShape()
    search.LoadS1(compound_of(exact))
    for point in points[:: len(points) // _COPY_SAMPLES + 1]:
        search.LoadS2(BRepBuilderAPI_MakeVertex(point).Vertex())
        if not search.Perform() or search.Value() > reach:
            return False
    return True
