"""The tessellator's proof, against closed forms and Open CASCADE's own derivatives, and its faulty files.

These need the extra `step` and nothing else.
"""

from __future__ import annotations

import gzip
import json
import math
import os
import re
import subprocess
import sys
from pathlib import Path
from typing import Any

import numpy as np
import pytest
from OCP.BRep import BRep_Builder
from OCP.BRepAlgoAPI import BRepAlgoAPI_Cut
from OCP.BRepBuilderAPI import (
    BRepBuilderAPI_MakeEdge,
    BRepBuilderAPI_MakeFace,
    BRepBuilderAPI_MakeWire,
    BRepBuilderAPI_NurbsConvert,
)
from OCP.BRepPrimAPI import (
    BRepPrimAPI_MakeBox,
    BRepPrimAPI_MakeCone,
    BRepPrimAPI_MakeCylinder,
    BRepPrimAPI_MakeSphere,
    BRepPrimAPI_MakeTorus,
)
from OCP.BRepTools import BRepTools
from OCP.Geom import (
    Geom_Circle,
    Geom_ConicalSurface,
    Geom_CylindricalSurface,
    Geom_Ellipse,
    Geom_Hyperbola,
    Geom_Line,
    Geom_OffsetSurface,
    Geom_Parabola,
    Geom_RectangularTrimmedSurface,
    Geom_SphericalSurface,
    Geom_SurfaceOfLinearExtrusion,
    Geom_SurfaceOfRevolution,
    Geom_ToroidalSurface,
    Geom_TrimmedCurve,
)
from OCP.GeomConvert import GeomConvert
from OCP.gp import gp_Ax1, gp_Ax2, gp_Ax3, gp_Dir, gp_Pnt, gp_Trsf, gp_Vec
from OCP.IGESControl import IGESControl_Writer
from OCP.STEPControl import STEPControl_StepModelType, STEPControl_Writer
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS_Compound

import frechetd
from frechetd._launch import find_binary
from frechetd.step import _domain, _error, _mesh, _read, tessellate
from frechetd.step._derivatives import Curve, Surface
from frechetd.step._shapes import box_of, faces_of
from frechetd.step._splines import Knots, Spline
from samples import EXAMPLES

RIPPLE = Path(__file__).with_name("ripple.step")
BRACKET = (EXAMPLES / "bracket.step").read_text()


def spline(seed: int) -> Any:
    """A rational spline with random poles and weights. It has kinks at its double knots, and may be periodic."""
    random = np.random.default_rng(seed)
    torus = Geom_ToroidalSurface(gp_Ax3(), 5, 2)
    surface = GeomConvert.SurfaceToBSplineSurface_s(
        torus if seed % 2 else Geom_RectangularTrimmedSurface(torus, 0.0, 5.0, 1.0, 6.0)
    )
    if seed % 3:
        surface.IncreaseDegree(2 + seed % 3, 3)
        surface.InsertUKnot(0.7, 1, 1e-9)
    for i in range(1, surface.NbUPoles() + 1):
        for j in range(1, surface.NbVPoles() + 1):
            surface.SetPole(
                i, j, gp_Pnt(*(surface.Pole(i, j).Coord() + random.normal(size=3))), random.uniform(0.4, 2.5)
            )
    return surface


def surfaces() -> list[Any]:
    axis, frame = gp_Ax1(gp_Pnt(4, 0, 0), gp_Dir(0, 1, 0)), gp_Ax2()
    curves = [Geom_Ellipse(frame, 3, 1), Geom_Parabola(frame, 0.7), Geom_Hyperbola(frame, 1, 2), spline(3).VIso(2.0)]
    return [
        Geom_CylindricalSurface(gp_Ax3(), 3),
        Geom_ConicalSurface(gp_Ax3(), -0.6, 2),
        Geom_SphericalSurface(gp_Ax3(), 3),
        Geom_ToroidalSurface(gp_Ax3(), 5, 2),
        Geom_OffsetSurface(Geom_CylindricalSurface(gp_Ax3(), 3), 2),
        *(Geom_SurfaceOfRevolution(curve, axis) for curve in curves),
        *(Geom_SurfaceOfLinearExtrusion(curve, gp_Dir(0, 1, 2)) for curve in curves),
        *map(spline, range(6)),
    ]


@pytest.mark.parametrize("geometry", surfaces(), ids=lambda geometry: type(geometry).__name__)
def test_derivatives_and_errors_stay_within_their_bounds(geometry: Any) -> None:
    random, surface = np.random.default_rng(1), Surface(geometry)
    # Periodic surfaces are also asked outside their first period.
    low, high = np.where(surface.periods > 0, -7, 1.3), np.where(surface.periods > 0, 7, 4.7)
    corners = random.uniform(low, high, (200, 1, 2)) + random.uniform(-0.3, 0.3, (200, 3, 2)) * random.random(
        (200, 1, 1)
    )
    weights = random.dirichlet([1, 1, 1], 40)
    bounds, tightness = surface.over(corners.min(axis=1), corners.max(axis=1)), 0.0
    point, vectors = gp_Pnt(), [gp_Vec() for _ in range(5)]
    for limits, places in zip(
        np.column_stack([bounds.u, bounds.v, bounds.uu, bounds.vv, bounds.uv]), weights @ corners
    ):
        for u, v in places[:8]:
            geometry.D2(u, v, point, *vectors)
            tightness = max(tightness, *(vector.Magnitude() / (limit + 1e-9) for vector, limit in zip(vectors, limits)))
    assert surface.proven and 0.4 < tightness <= 1

    points = surface.at(corners)
    true = np.linalg.norm(surface.at(weights @ corners) - weights @ points, axis=-1).max(axis=1)
    for goal in (math.inf, 1.5 * float(np.median(true))):
        assert (true <= _error.of_triangles(surface, corners, points, goal)[0] + 1e-12).all()


@pytest.mark.parametrize("geometry", surfaces()[:4], ids=lambda geometry: type(geometry).__name__)
def test_closed_forms_give_open_cascades_points(geometry: Any) -> None:
    mirror, places = gp_Trsf(), np.random.default_rng(2).uniform(-1.5, 1.5, (20, 2))
    mirror.SetMirror(gp_Ax2(gp_Pnt(1, 2, 3), gp_Dir(3, 1, 2)))
    for surface in (geometry, geometry.Transformed(mirror)):
        assert Surface(surface).at(places) == pytest.approx(np.array([surface.Value(*it).Coord() for it in places]))
        for curve in (surface.UIso(0.3), surface.VIso(0.4)):
            assert Curve(curve).at(places[:, 0]) == pytest.approx(
                np.array([curve.Value(t).Coord() for t in places[:, 0]])
            )


@pytest.mark.parametrize("degree", [1, 2, 3, 5])
def test_a_polynomial_curve_stays_within_its_bound_of_each_chord(degree: int) -> None:
    random = np.random.default_rng(degree)
    curve = GeomConvert.CurveToBSplineCurve_s(Geom_TrimmedCurve(Geom_Line(gp_Pnt(), gp_Dir(1, 0, 0)), 0, 1))
    curve.IncreaseDegree(degree)
    for k, knot in enumerate(random.random(6)):
        curve.InsertKnot(knot, 1 + k % degree)
    for k in range(1, curve.NbPoles() + 1):
        curve.SetPole(k, gp_Pnt(*random.normal(size=3)))
    low, shares = np.append(random.uniform(0, 0.8, 300), [0, 0.9]), np.linspace(0, 1, 33)
    high, ours = np.minimum(low + 0.2 * random.random(302) ** 3, 1), Curve(curve)
    high[-1] = 1
    points = ours.at(low[:, None] + (high - low)[:, None] * shares)
    true = np.abs(points - points[:, :1] - (points[:, -1:] - points[:, :1]) * shares[:, None]).max(axis=1)
    bound = _error.remainder(ours.over(low, high), (high - low)[:, None], np.zeros((302, 1)))
    assert ours._polynomial and 0.5 < (true / (bound + 1e-12)).max() <= 1


def inner_points(mesh: _mesh.Mesh) -> Any:
    grid = np.array([(i, j, 6 - i - j) for i in range(7) for j in range(7 - i)]) / 6
    return (grid @ mesh.vertices[mesh.triangles]).reshape(-1, 3)


def is_closed(mesh: _mesh.Mesh) -> bool:
    edges = [(p, q) for row in mesh.triangles.tolist() for p, q in zip(row, row[1:] + row[:1])]
    return len(set(edges)) == len(edges) and set(edges) == {(q, p) for p, q in edges}


@pytest.mark.parametrize("as_spline", [False, True])
@pytest.mark.parametrize("by_hand", [False, True])
def test_the_deviation_holds_where_the_distance_is_known(as_spline: bool, by_hand: bool, monkeypatch: Any) -> None:
    if by_hand:
        monkeypatch.setattr(_domain, "from_mesher", lambda *_: None)
    solids: list[tuple[Any, Any]] = [
        (BRepPrimAPI_MakeSphere(3), lambda r, z: np.hypot(r, z) - 3),
        (BRepPrimAPI_MakeTorus(5, 2), lambda r, z: np.hypot(r - 5, z) - 2),
        (BRepPrimAPI_MakeCone(3, 0, 4), lambda r, z: np.minimum(np.abs(z), np.abs(0.8 * r + 0.6 * z - 2.4))),
    ]
    for solid, distance in solids:
        shape = BRepBuilderAPI_NurbsConvert(solid.Shape()).Shape() if as_spline else solid.Shape()
        mesh = _mesh.tessellate(shape, 0.02, False)
        x, y, z = inner_points(mesh).T
        assert np.abs(distance(np.hypot(x, y), z)).max() <= mesh.deviation <= 0.0201
        assert is_closed(mesh) and not mesh.estimated and not mesh.warnings


def test_the_deviation_of_a_flat_face_is_that_of_its_edges() -> None:
    circle = BRepBuilderAPI_MakeWire(BRepBuilderAPI_MakeEdge(Geom_Circle(gp_Ax2(), 10)).Edge())
    mesh = _mesh.tessellate(BRepBuilderAPI_MakeFace(circle.Wire()).Face(), 0.05, False)
    angles = np.sort(np.arctan2(mesh.vertices[:, 1], mesh.vertices[:, 0]))
    sagitta = 10 * (1 - math.cos(np.diff(angles).max() / 2))
    assert sagitta <= mesh.deviation <= 1.1 * sagitta


def test_a_face_with_a_hole_is_triangulated_from_its_edges(monkeypatch: Any) -> None:
    monkeypatch.setattr(_domain, "from_mesher", lambda *_: None)
    bore = BRepPrimAPI_MakeCylinder(gp_Ax2(gp_Pnt(2, 2, 0), gp_Dir(0, 0, 1)), 1, 4).Shape()
    info = load(meshed(BRepAlgoAPI_Cut(BRepPrimAPI_MakeBox(4, 4, 4).Shape(), bore).Shape()))
    assert info["topology"]["genus"] == 1 and info["area"] == pytest.approx(96 + 6 * math.pi, rel=1e-3)


@pytest.mark.parametrize("gap", [0, 1e-4])
def test_a_hole_may_touch_the_outline_or_come_closer_than_the_chords(gap: float, monkeypatch: Any) -> None:
    monkeypatch.setattr(_domain, "from_mesher", lambda *_: None)
    # Without a gap the two circles start at one point. With one, they are closest between their corners.
    along, across = (gp_Dir(1, 0, 0), gp_Dir(1, 1, 0))[gap > 0], gp_Dir(0, 0, 1)
    disc = BRepPrimAPI_MakeCylinder(gp_Ax2(gp_Pnt(), across, along), 10, 1).Shape()
    bore = BRepPrimAPI_MakeCylinder(gp_Ax2(gp_Pnt(9 - gap, 0, 0), across, along), 1, 1).Shape()
    ring = min(faces_of(BRepAlgoAPI_Cut(disc, bore).Shape()), key=lambda face: box_of(face).CornerMax().Z())
    mesh = _mesh.tessellate(ring, 0.01, False)
    x, y, _ = inner_points(mesh).T
    assert max((np.hypot(x, y) - 10).max(), (1 - np.hypot(x - 9 + gap, y)).max()) <= mesh.deviation <= 0.02
    assert np.abs(_domain.areas(mesh.vertices, mesh.triangles)).sum() == pytest.approx(99 * math.pi, rel=2e-3)


def meshed(shape: Any) -> Any:
    mesh = _mesh.tessellate(shape, None, False)
    return mesh.vertices, mesh.triangles


def load(source: Any) -> Any:
    with frechetd.Client() as client:
        return client.load(source).info


def test_a_shape_is_at_no_distance_from_a_finer_mesh_of_itself() -> None:
    fine = tessellate(RIPPLE, 0.002)
    assert 0 < (fine["deviation"] or 0) <= 0.002
    result = frechetd.compare(tessellate(RIPPLE), fine, metric="hausdorff")
    assert result.lower == 0 and result.upper < 0.05 and not result.warnings


def test_an_offset_surface_gives_an_estimate_that_the_result_names() -> None:
    swept = Geom_SurfaceOfLinearExtrusion(Geom_Ellipse(gp_Ax2(), 3, 2), gp_Dir(0, 0, 1))
    with pytest.warns(UserWarning, match="no proof"):
        source = tessellate(BRepBuilderAPI_MakeFace(Geom_OffsetSurface(swept, 1), 0, 2, 0, 1, 1e-7).Face())
    result = frechetd.compare(source, source, metric="hausdorff")
    assert result.raw.get("deviationEstimated") and "estimate" in str(result) and "estimate" in result.warnings[0]


def saved(folder: Path, content: str) -> Path:
    (folder / "part.step").write_text(content)
    return folder / "part.step"


def test_faults_in_styles_and_names_are_passed_over(tmp_path: Path) -> None:
    style = "#90001 = SURFACE_STYLE_RENDERING_WITH_PROPERTIES($,#90002,());\nENDSEC;\nEND-ISO"
    faulty = re.sub(r"ENDSEC;\s*END-ISO", style, BRACKET).replace("ADVANCED_FACE(''", "ADVANCED_FACE($")
    assert faulty.count("$") > 20 and tessellate(saved(tmp_path, faulty)) == tessellate(EXAMPLES / "bracket.step")


@pytest.mark.parametrize(
    ("pattern", "damage"),
    [
        (r"= PLANE\(", "= NO_SUCH_SURFACE("),
        (r"#\d+ = ADVANCED_FACE\([^;]*;", ""),
        (r"#\d+ = FACE_BOUND\([^;]*;", ""),
        (r"#\d+ = CIRCLE\([^;]*;", ""),
        (r"DATA;", "DATA;\n#90001 = DOCUMENT_FILE('nut.stp','',$,#1,'',$);"),
        (r"DATA;", "DATA;\n#90001 = DOCUMENT_FILE('nut.stpZ','',$,#1,'',$);"),
        (r"DATA;", "DATA;\n#90001 = APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('nut.jt',#1,#1,(#1));"),
        (r"DATA;", "DATA;\n#90001 = CSG_SOLID('',#90002);\n#90002 = SPHERE('',1.,#12);"),
        (r"ENDSEC;\s*END-ISO-10303-21;", ""),
    ],
)
def test_lost_geometry_is_an_error(pattern: str, damage: str, tmp_path: Path) -> None:
    with pytest.raises(frechetd.Error, match=r"part\.step"):
        tessellate(saved(tmp_path, re.sub(pattern, damage, BRACKET, count=1)))


def test_a_file_that_is_referred_to_is_named(tmp_path: Path) -> None:
    drawing = "DATA;\n#90001 = DOCUMENT_TYPE('');\n#90002 = DOCUMENT_FILE('drawing.pdf','',$,#90001,'',$);"
    with pytest.warns(UserWarning, match=r"drawing\.pdf"):
        tessellate(saved(tmp_path, BRACKET.replace("DATA;", drawing)))


def test_a_part_that_is_placed_twice_does_not_hide_a_face_that_is_left_out(tmp_path: Path) -> None:
    box, assembly, away = BRepPrimAPI_MakeBox(1, 2, 3).Shape(), TopoDS_Compound(), gp_Trsf()
    BRep_Builder().MakeCompound(assembly)
    for x in (5, 10):
        away.SetTranslation(gp_Vec(x, 0, 0))
        BRep_Builder().Add(assembly, box.Moved(TopLoc_Location(away)))
    writer = STEPControl_Writer()
    writer.Transfer(assembly, STEPControl_StepModelType.STEPControl_AsIs)
    writer.Write(str(tmp_path / "twice.step"))
    text = (tmp_path / "twice.step").read_text()
    assert text.count("ADVANCED_FACE") == 6 and _read.from_bytes(text.encode()).warnings == []
    with pytest.warns(UserWarning, match="1 of the file's 7 faces"):
        tessellate(saved(tmp_path, re.sub(r"#\d+( = ADVANCED_FACE[^;]*;)", r"\g<0>\n#90001\1", text, count=1)))


SQUARE = [(0, 0), (10, 0), (10, 10), (0, 10)]
RING = [[k, (k + 1) % 4, 4 + k] for k in range(4)] + [[(k + 1) % 4, 4 + (k + 1) % 4, 4 + k] for k in range(4)]


@pytest.mark.parametrize(
    ("more_nodes", "triangles", "loops", "is_tiled"),
    [
        ([(2, 2), (8, 2), (8, 8), (2, 8)], RING, [[0, 1, 2, 3], [4, 5, 6, 7]], True),
        ([(2, 2), (8, 2), (8, 8), (2, 8)], RING[1:], [[0, 1, 2, 3], [4, 5, 6, 7]], False),
        (
            [(2, 2), (8, 2), (8, 8), (2, 8)],
            [[0, 1, 2], [0, 2, 3], [4, 5, 6], [4, 6, 7]],
            [[0, 1, 2, 3], [4, 7, 6, 5]],
            False,
        ),
        ([(5, 4)], [[k, (k + 1) % 4, 4] for k in range(4)], [[0, 1, 2, 4, 2, 3]], True),
        ([(20, 20)], [[0, 1, 2], [0, 2, 3]], [[0, 1, 2, 4, 2, 3]], False),
        ([], [[0, 1, 2], [0, 2, 3]] * 3, [[0, 1, 2, 3]], False),
    ],
    ids=["ring", "gap", "hole filled twice", "slit", "bare spike", "three layers"],
)
def test_triangles_must_cover_their_domain_once(more_nodes: Any, triangles: Any, loops: Any, is_tiled: bool) -> None:
    no_curve: Any = None
    borders = [_domain.Border(no_curve, [], [*loop, loop[0]], [], [], False) for loop in loops]
    assert _domain.Domain(np.array(SQUARE + more_nodes, float), np.array(triangles), borders).is_tiled() == is_tiled


def test_only_a_collapsed_triangle_that_sticks_out_is_a_loss() -> None:
    loose = _mesh._loose_segments(np.array([[0, 0, 1], [2, 2, 2], [2, 3, 3]]), np.array([[0, 1, 2]]))
    assert loose.tolist() == [[2, 3], [3, 2]]


def test_a_kink_after_a_very_short_span_counts() -> None:
    poles, knots = np.array([[[0, -1.0]], [[0, 0]], [[1, 1]], [[2, 0]]]), np.array([0, 0, 1e-18, 1, 2, 2])
    roof = Spline(poles, np.ones((4, 1)), (Knots(knots, 1), Knots(np.array([0.0, 1]), 0)))
    bounds = roof.over(np.array([[0.5, 0]]), np.array([[1.5, 0]]))
    assert _error.remainder(bounds, np.ones((1, 1)), np.zeros((1, 1)))[0, 1] == pytest.approx(0.5)


def test_an_iges_solid_without_faces_is_an_error(tmp_path: Path) -> None:
    writer = IGESControl_Writer()
    writer.AddShape(BRepPrimAPI_MakeCylinder(2, 3).Shape())
    writer.Write(str(path := tmp_path / "a.igs"))
    path.write_text(re.sub(r"(?m)^     144", "     158", path.read_text(), count=2))
    with pytest.raises(frechetd.Error, match=r"a\.igs.*type 158"):
        tessellate(path)


def test_an_edge_whose_ends_are_swapped_is_mended(tmp_path: Path) -> None:
    writer = STEPControl_Writer()
    writer.Transfer(BRepPrimAPI_MakeCylinder(2, 3, math.pi).Shape(), STEPControl_StepModelType.STEPControl_AsIs)
    writer.Write(str(tmp_path / "whole.step"))
    text = (tmp_path / "whole.step").read_text()
    vertices = r"(?:#\d+ = (?:VERTEX|CARTESIAN)_POINT[^;]*;\s*)*"
    arc = rf"(EDGE_CURVE\('',)(#\d+),(#\d+)(,#\d+,\.T\.\);\s*{vertices}[^;]*;\s*#\d+ = CIRCLE)"
    with pytest.warns(UserWarning, match="wrong arc"):
        info = load(tessellate(saved(tmp_path, re.sub(arc, r"\1\3,\2\4", text, count=1))))
    assert info["topology"]["boundaryLoops"] == 0 and info["area"] == pytest.approx(12 + 10 * math.pi, rel=1e-3)


def test_a_face_without_triangles_is_named_and_may_be_left_out(monkeypatch: Any) -> None:
    box, whole = BRepPrimAPI_MakeBox(2, 4, 6).Shape(), _domain.from_mesher

    def all_but_the_top(face: Any, seams: Any) -> Any:
        return None if box_of(face).CornerMin().Z() > 5 else whole(face, seams)

    monkeypatch.setattr(_domain, "from_mesher", all_but_the_top)
    monkeypatch.setattr(_domain, "from_edges", lambda *_: None)
    with pytest.raises(frechetd.Error, match=r"face 6 of 6, near \(1, 2, 6\)"):
        _mesh.tessellate(box, None, False)
    mesh = _mesh.tessellate(box, None, True)
    assert "left out" in mesh.warnings[0] and load((mesh.vertices, mesh.triangles))["area"] == 80


def test_the_unit_is_converted(tmp_path: Path) -> None:
    in_metres = saved(tmp_path, BRACKET.replace("SI_UNIT(.MILLI.,.METRE.)", "SI_UNIT($,.METRE.)"))
    assert load(in_metres)["max"] == pytest.approx([80_000, 25_000, 60_000])
    in_inches = frechetd.source(EXAMPLES / "bracket.stl", unit="inch")
    with frechetd.Client() as client:
        assert client.compare(in_inches, EXAMPLES / "bracket.step", metric="hausdorff").unit == "inch"


@pytest.mark.parametrize(("kind", "size"), [("LENGTH", 25.4), ("PLANE_ANGLE", 1)])
def test_a_unit_need_not_state_its_dimensions(kind: str, size: float, tmp_path: Path) -> None:
    own = re.search(rf"(#\d+) = \([^;]*{kind}_UNIT\(\)[^;]*;", BRACKET)
    assert own
    parts = sorted(["CONVERSION_BASED_UNIT('OWN',#90002)", "NAMED_UNIT(*)", f"{kind}_UNIT()"])
    measure = f"#90002 = {kind}_MEASURE_WITH_UNIT({kind}_MEASURE({size:.1f}),#90001);"
    converted = f"{own[0].replace(own[1], '#90001')}\n{measure}\n{own[1]} = ({' '.join(parts)});"
    info = load(saved(tmp_path, BRACKET.replace(own[0], converted)))
    assert info["max"] == pytest.approx([80 * size, 25 * size, 60 * size])


def test_a_model_is_at_no_distance_from_itself() -> None:
    for operand in (EXAMPLES / "bracket.step", BRepPrimAPI_MakeSphere(3).Shape()):
        assert frechetd.compare(operand, operand, metric="hausdorff").upper == 0


def test_a_subscription_on_cad_files_comes_to_an_end() -> None:
    with frechetd.Client() as client:
        *_, last = client.subscribe(EXAMPLES / "bracket.step", BRepPrimAPI_MakeSphere(3).Shape(), metric="hausdorff")
    assert isinstance(last, frechetd.Result) and last.status == "converged"


def test_a_shared_daemon_that_may_not_read_cad_files_gets_their_meshes(tmp_path: Path, monkeypatch: Any) -> None:
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    with frechetd.Client(tmp_path / "socket") as client:
        try:
            result = client.compare(*(BRepPrimAPI_MakeBox(1, 1, height).Shape() for height in (2, 3)))
        finally:
            client.call("shutdown")
    assert 0.99 < result.lower <= 1 <= result.upper < 1.01


def command(folder: Path, *words: str) -> Any:
    environment = {**os.environ, "FRECHETD_PYTHON": sys.executable}
    return subprocess.run(
        [find_binary(), *words], cwd=folder, env=environment, capture_output=True, text=True, check=False
    )


def test_the_command_reads_iges_brep_and_compressed_files(tmp_path: Path) -> None:
    writer = IGESControl_Writer()
    writer.AddShape(BRepPrimAPI_MakeCylinder(2, 3).Shape())
    writer.Write(str(tmp_path / "a.igs"))
    BRepTools.Write_s(BRepPrimAPI_MakeCylinder(2.5, 3).Shape(), str(tmp_path / "b.brep"))
    (tmp_path / "b.brep.gz").write_bytes(gzip.compress((tmp_path / "b.brep").read_bytes()))
    # The folder that is being checked must not be able to supply modules.
    (tmp_path / "numpy.py").write_text("raise SystemExit(5)")
    result = json.loads(command(tmp_path, "compare", "a.igs", "b.brep.gz", "--metric", "hausdorff", "--json").stdout)
    assert 0.49 < result["lower"] <= 0.5 <= result["upper"] < 0.51
    info = json.loads(command(tmp_path, "info", "a.igs", "--json").stdout)
    assert (info["unit"], info["topology"]["parts"], info["topology"]["boundaryLoops"]) == ("millimeter", 1, 0)
    for name in ("a.igs", "b.brep", "b.brep.gz"):
        content = (tmp_path / name).read_bytes()
        (tmp_path / name).write_bytes(content[: 2 * len(content) // 3])
        assert re.search(f"{name}: .*truncated", command(tmp_path, "info", name).stderr)
