"""STEP files and CAD shapes. These need the extra `step`, and run in .ci/hosts."""

from __future__ import annotations

import math
import re
from pathlib import Path
from typing import Any, cast

import build123d as cad
import pytest

import frechetd
from frechetd import step
from samples import EXAMPLES


def test_the_two_revisions_of_the_bracket_are_ten_apart() -> None:
    a, b = EXAMPLES / "bracket.step", EXAMPLES / "bracket-bore-moved.step"
    result = frechetd.compare(a, b, metric="frechet", relative_tolerance=0.05, timeout=120)
    assert 9 <= result.lower <= 10 <= result.upper <= 11, result


@pytest.mark.parametrize(
    ("shape", "area", "genus"),
    [
        (cad.Sphere(2), 16 * math.pi, 0),
        (cad.Torus(5, 1), 20 * math.pi**2, 1),
        (cad.Cone(3, 0, 4), 24 * math.pi, 0),
        (cad.Pos(100, 0, 0) * cad.Rot(10, 20, 30) * (cad.Box(4, 4, 4) - cad.Cylinder(1, 4)), 96 + 6 * math.pi, 1),
    ],
)
def test_solids_come_out_closed_and_whole(shape: Any, area: float, genus: int, tmp_path: Path) -> None:
    cad.export_step(shape, tmp_path / "solid.STP")
    with frechetd.Client() as client:
        for info in (client.load(operand).info for operand in (shape, tmp_path / "solid.STP")):
            expected = {"parts": 1, "boundaryLoops": 0, "genus": genus, "manifold": True, "orientable": True}
            assert dict(info["topology"]) == expected and info["warnings"] == []
            assert info["area"] == pytest.approx(area, rel=2e-3)


def test_the_interval_is_about_the_smooth_shapes() -> None:
    with cad.BuildPart() as larger:
        cad.Sphere(2.5)
    coarse = step.tessellate(cad.Sphere(2), deflection=0.05)
    result = frechetd.compare(coarse, larger, metric="hausdorff")
    assert 0 < cast(float, coarse["deviation"]) <= 0.05 and 0.35 < result.lower <= 0.5 <= result.upper < 0.7


def test_a_model_that_cannot_be_read_whole_is_an_error(tmp_path: Path) -> None:
    text = (EXAMPLES / "bracket.step").read_text()
    damaged = [text[: len(text) // 2], re.sub(r"= CYLINDRICAL_SURFACE\(", "= NO_SUCH_SURFACE(", text, count=1), "solid"]
    for content in damaged:
        (tmp_path / "bad.step").write_text(content)
        with pytest.raises(frechetd.Error, match=r"bad\.step"):
            step.tessellate(tmp_path / "bad.step")
    with pytest.raises(frechetd.Error, match="no faces"):
        step.tessellate(cad.Line((0, 0), (1, 1)))


def test_a_compound_keeps_the_labels_of_its_children() -> None:
    def box(height: float) -> Any:
        base, lid = cad.Box(20, 20, 8), cad.Pos(0, 0, height) * cad.Box(20, 20, 2)
        base.label, lid.label = "base", "lid"
        return cad.Compound(label="box", children=[base, lid])

    found = frechetd.diff_parts(box(6), box(7), align=False)
    assert {part["b"]: part["status"] for part in found.parts} == {"base": "same", "lid": "moved"}
