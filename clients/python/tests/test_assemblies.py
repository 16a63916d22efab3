"""What the tessellator finds in a STEP file: parts, names, placements, colours and faces."""

from __future__ import annotations

import math
import re
from pathlib import Path
from typing import Any

import numpy as np
import pytest
from OCP.BRepAlgoAPI import BRepAlgoAPI_Cut
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeEdge
from OCP.BRepPrimAPI import (
    BRepPrimAPI_MakeBox,
    BRepPrimAPI_MakeCone,
    BRepPrimAPI_MakeCylinder,
    BRepPrimAPI_MakeSphere,
    BRepPrimAPI_MakeTorus,
)
from OCP.gp import gp_Ax1, gp_Ax2, gp_Dir, gp_Pnt, gp_Trsf, gp_Vec
from OCP.Quantity import Quantity_Color, Quantity_TypeOfColor
from OCP.STEPCAFControl import STEPCAFControl_Writer
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDocStd import TDocStd_Document
from OCP.TopLoc import TopLoc_Location
from OCP.XCAFDoc import XCAFDoc_ColorType, XCAFDoc_DocumentTool

import frechetd
from frechetd.step import _helper, _mesh
from frechetd.step._shapes import compound_of


class Document:
    def __init__(self) -> None:
        self._document = TDocStd_Document(TCollection_ExtendedString("XCAF"))
        self.shapes = XCAFDoc_DocumentTool.ShapeTool_s(self._document.Main())
        self.colours = XCAFDoc_DocumentTool.ColorTool_s(self._document.Main())

    def part(self, name: str, shape: Any) -> Any:
        return self._named(self.shapes.AddShape(shape, False), name)

    def group(self, name: str, *members: tuple[Any, float]) -> Any:
        group = self._named(self.shapes.NewShape(), name)
        for label, x in members:
            (away := gp_Trsf()).SetTranslation(gp_Vec(x, 0, 0))
            self.shapes.AddComponent(group, label, TopLoc_Location(away))
        return group

    def paint(self, label: Any, *srgb: float) -> Any:
        colour = Quantity_Color(*srgb, Quantity_TypeOfColor.Quantity_TOC_sRGB)
        self.colours.SetColor(label, colour, XCAFDoc_ColorType.XCAFDoc_ColorSurf)
        return label

    def text(self, folder: Path) -> str:
        self.shapes.UpdateAssemblies()
        STEPCAFControl_Writer().Perform(self._document, str(folder / "written.step"))
        return (folder / "written.step").read_text(encoding="utf-8")

    def _named(self, label: Any, name: str) -> Any:
        TDataStd_Name.Set_s(label, TCollection_ExtendedString(name, True))
        return label


def box(x: float = 0) -> Any:
    return BRepPrimAPI_MakeBox(gp_Pnt(x, 0, 0), 1, 2, 3).Shape()


def read(text: str) -> tuple[Any, list[bytes]]:
    """The listing, and each instance's shape."""
    listing, content = _helper._listing({"deflection": None}, text.encode())
    ends = np.cumsum([0, *(definition["bytes"] for definition in listing["definitions"])])
    return listing, [content[ends[it["definition"]] : ends[it["definition"] + 1]] for it in listing["instances"]]


def load(text: str, folder: Path) -> Any:
    (folder / "model.step").write_text(text, encoding="utf-8")
    with frechetd.Client() as client:
        return client.load(folder / "model.step").info


def added(text: str, *entities: str) -> str:
    return re.sub(r"ENDSEC;\s*END-ISO", lambda end: "\n".join([*entities, end[0]]), text)


@pytest.fixture
def machine(tmp_path: Path) -> str:
    document = Document()
    pin = document.paint(document.part("штифт 销", BRepPrimAPI_MakeCylinder(1, 4).Shape()), 1, 0.4, 0)
    arm = document.group("arm", (pin, 10), (pin, 20))
    document.group("machine", (document.part("base", compound_of([box(), box(2)])), 0), (arm, 100))
    return document.text(tmp_path)


def test_parts_have_their_names_places_colours_and_faces(machine: str, tmp_path: Path) -> None:
    listing, _ = read(machine)
    found = [(it["path"], it["definition"], it["placement"][0][3], it["colours"]) for it in listing["instances"]]
    pin = ["arm", "штифт 销"]
    assert found == [(["base"], 0, 0, []), (pin, 1, 110, ["#ff6600"]), (pin, 1, 120, ["#ff6600"])]
    assert [it["faces"] for it in listing["instances"]] == [[(0, 6), (6, 6)], [(12, 3)], [(15, 3)]]
    info = load(machine, tmp_path)
    assert info["topology"]["parts"] == 4 and info["max"] == pytest.approx([121, 2, 4]) and not info["warnings"]
    assert info["area"] == pytest.approx(44 + 20 * math.pi, rel=2e-3)


def test_names_may_be_escaped(machine: str) -> None:
    escaped = machine.replace("'base'", r"'\X2\5E955EA7\X0\ \X\E9 it''s'")
    assert read(escaped)[0]["instances"][0]["path"] == ["底座 é it's"]


def test_a_shape_holds_neither_names_nor_numbers_of_entities(machine: str) -> None:
    renumbered = re.sub(r"#(\d+)", lambda number: f"#{90_000 - int(number[1])}", machine).replace("'base'", "'foot'")
    assert read(renumbered)[1] == read(machine)[1]
    wider = re.sub(r"(CYLINDRICAL_SURFACE\('',#\d+,1\.)", r"\g<1>00000001", machine)
    assert [one == other for one, other in zip(read(wider)[1], read(machine)[1])] == [True, False, False]


def test_a_product_that_holds_others_is_a_part_with_all_its_own_solids(machine: str) -> None:
    definitions = dict(re.findall(r"(#\d+) = PRODUCT_DEFINITION\([^;]*;[^;]*;\s*#\d+ = PRODUCT\('(\w+)'", machine))
    numbers = {name: number for number, name in definitions.items()}
    # The arm now hangs from the base.
    nested = re.sub(rf"{numbers['machine']},\s*{numbers['arm']}", f"{numbers['base']},{numbers['arm']}", machine)
    found = sorted((it["path"][:2], sum(count for _, count in it["faces"])) for it in read(nested)[0]["instances"])
    assert nested != machine and found == [(["base"], 12), (["base", "arm"], 3), (["base", "arm"], 3)]


def test_a_part_that_cannot_be_read_does_not_hide_the_others(machine: str, tmp_path: Path) -> None:
    damaged = machine.replace("= CYLINDRICAL_SURFACE(", "= NO_SUCH_SURFACE(")
    listing, shapes = read(damaged)
    faults = {it["path"][-1]: listing["definitions"][it["definition"]]["fault"] for it in listing["instances"]}
    assert faults["base"] is None and "cannot be read" in faults["штифт 销"] and shapes[0] == read(machine)[1][0]
    with pytest.raises(frechetd.Error, match=r"model\.step: the part .*штифт 销.*cannot be read"):
        load(damaged, tmp_path)


@pytest.mark.parametrize("hidden", ["part", "body", "all"])
def test_what_is_invisible_is_left_out_and_named(hidden: str, tmp_path: Path) -> None:
    document = Document()
    tool = document.part("tool", compound_of(solids := [box(10), box(20)]))
    base = document.part("base", box())
    document.group("machine", (tool, 0), (base, 0))
    for label in {"part": [tool], "body": [document.shapes.AddSubShape(tool, solids[1])], "all": [tool, base]}[hidden]:
        document.colours.SetVisibility(document.paint(label, 1, 0, 0), False)
    text = document.text(tmp_path)
    if "INVISIBILITY" not in text:
        # Open CASCADE writes it for whole parts only.
        text = added(text, f"#9001 = INVISIBILITY(({re.findall(r'(#[0-9]+) = STYLED_ITEM', text)[0]}));")
    info = load(text, tmp_path)
    assert info["max"][0] == {"part": 1, "body": 11, "all": 21}[hidden] and "invisible" in info["warnings"][0]
    assert read(text)[0]["instances"][-1]["faces"] == [(12, 6)], "hidden faces keep their numbers"


@pytest.mark.parametrize(("height", "area"), [(0, 22), (9, 23)], ids=["a copy", "a body of its own"])
def test_a_mesh_beside_the_exact_shape_counts_unless_it_lies_on_that(height: int, area: int, tmp_path: Path) -> None:
    document = Document()
    document.part("block", box())
    text = document.text(tmp_path)
    exact = re.search(r"(#\d+) = ADVANCED_BREP_SHAPE_REPRESENTATION\('',\([^)]*\),(#\d+)", text)
    assert exact
    hybrid = added(
        text,
        f"#9001 = COORDINATES_LIST('',3,((0.,0.,{height}.),(1.,0.,{height}.),(0.,2.,{height}.)));",
        "#9002 = TRIANGULATED_FACE('',#9001,3,(),$,(1,2,3),((1,2,3)));",
        "#9003 = TESSELLATED_SHELL('',(#9002),$);",
        f"#9004 = TESSELLATED_SHAPE_REPRESENTATION('',(#9003),{exact[2]});",
        f"#9005 = SHAPE_REPRESENTATION_RELATIONSHIP('','',{exact[1]},#9004);",
    )
    info = load(hybrid, tmp_path)
    assert info["area"] == area and any("tessellated copy" in it for it in info["warnings"]) == (height == 0)


def test_a_file_of_wires_says_so(tmp_path: Path) -> None:
    document = Document()
    document.part("path", BRepBuilderAPI_MakeEdge(gp_Pnt(), gp_Pnt(1, 2, 3)).Edge())
    with pytest.raises(frechetd.Error, match="no faces, only curves"):
        load(document.text(tmp_path), tmp_path)


def test_a_file_without_entities_says_so(tmp_path: Path) -> None:
    with pytest.raises(frechetd.Error, match="no faces: its DATA section is empty"):
        load("ISO-10303-21;\nHEADER;\nENDSEC;\nDATA;\nENDSEC;\nEND-ISO-10303-21;\n", tmp_path)


def test_a_file_that_a_product_refers_to_is_never_opened(machine: str, tmp_path: Path, monkeypatch: Any) -> None:
    monkeypatch.chdir(tmp_path)
    (tmp_path / "notes").write_text(machine, encoding="utf-8")
    document = Document()
    document.group("machine", (document.part("empty", compound_of([])), 0), (document.part("block", box()), 0))
    text = document.text(tmp_path)
    products = re.findall(r"(#\d+) = PRODUCT_DEFINITION\(", text)
    references = [f"#901{k} = APPLIED_DOCUMENT_REFERENCE(#9002,'',({it}));" for k, it in enumerate(products)]
    text = added(text, "#9001 = DOCUMENT_TYPE('');", "#9002 = DOCUMENT_FILE('notes','',$,#9001,'',$);", *references)
    assert [it["path"] for it in read(text)[0]["instances"]] == [["block"]]


def distance(surface: dict[str, Any], points: Any) -> Any:
    offsets = points - (surface.get("point") or surface.get("apex") or surface["centre"])
    direction = np.array(surface.get("normal") or surface.get("axis") or [0, 0, 1])
    z, r = offsets @ direction, np.linalg.norm(np.cross(offsets, direction), axis=-1)
    return {
        "plane": lambda: z,
        "cylinder": lambda: r - surface["radius"],
        "cone": lambda: r * math.cos(surface["halfAngle"]) - z * math.sin(surface["halfAngle"]),
        "sphere": lambda: np.hypot(r, z) - surface["radius"],
        "torus": lambda: np.hypot(r - surface["major"], z) - surface["minor"],
    }[surface["kind"]]()


@pytest.mark.parametrize("mirrored", [False, True])
def test_each_face_lies_on_its_stated_surface_and_planes_face_outwards(mirrored: bool) -> None:
    pocketed = BRepAlgoAPI_Cut(
        box(), BRepPrimAPI_MakeCylinder(gp_Ax2(gp_Pnt(0.5, 1, 2), gp_Dir(0, 0, 1)), 0.3, 2).Shape()
    )
    makers = [BRepPrimAPI_MakeCone(3, 1, 2), BRepPrimAPI_MakeCone(1, 3, 2), BRepPrimAPI_MakeSphere(2), pocketed]
    motion, mirror, kinds = gp_Trsf(), gp_Trsf(), set()
    motion.SetRotation(gp_Ax1(gp_Pnt(5, 6, 7), gp_Dir(1, 2, 3)), 1)
    if mirrored:
        mirror.SetMirror(gp_Ax2())
    for maker in [*makers, BRepPrimAPI_MakeTorus(5, 1)]:
        mesh = _mesh.tessellate(maker.Shape().Moved(TopLoc_Location(motion.Multiplied(mirror)), False), 0.02, False)
        corners = mesh.vertices[mesh.triangles]
        assert np.linalg.det(corners).sum() > 0, "the triangles face outwards"
        for face, own in zip(mesh.faces, np.split(corners, np.cumsum([it["triangles"] for it in mesh.faces]))):
            kinds.add((surface := face["surface"])["kind"])
            assert len(own) and np.abs(distance(surface, own)).max() < 1e-9
            if surface["kind"] == "plane":
                assert np.cross(own[:, 1] - own[:, 0], own[:, 2] - own[:, 0]).sum(axis=0) @ surface["normal"] > 0
    assert len(kinds) == 5
