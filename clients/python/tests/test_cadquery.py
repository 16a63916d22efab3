"""CadQuery's shapes and files. These run in .ci/hosts, with the Open CASCADE that CadQuery brings."""

from __future__ import annotations

import re
import subprocess
import sys
from pathlib import Path

import cadquery as cq

import frechetd
from samples import EXAMPLES


def test_workplanes_assemblies_and_their_files_are_operands(tmp_path: Path) -> None:
    narrow, wide = (cq.Workplane().box(20, 20, 4).faces(">Z").hole(diameter) for diameter in (5, 6))
    assembly = cq.Assembly().add(wide, name="plate")
    assembly.export(str(tmp_path / "wide.step"))
    for operand in (wide, assembly, tmp_path / "wide.step"):
        result = frechetd.compare(narrow, operand, metric="hausdorff")
        assert 0.48 < result.lower <= 0.5 <= result.upper < 0.52


def test_an_assembly_keeps_the_names_of_its_parts() -> None:
    def box(bore: float) -> cq.Assembly:
        lid = cq.Workplane().box(20, 20, 2).faces(">Z").hole(bore)
        base = cq.Assembly(name="box").add(cq.Workplane().box(20, 20, 8), name="base")
        return base.add(lid, name="lid", loc=cq.Location((0, 0, 6)))

    found = frechetd.diff_parts(box(5), box(6), allow_parts=["lid"])
    assert {part["b"]: part["status"] for part in found.parts} == {"base": "same", "lid": "changed"}
    assert found.verdict == "unchanged"


def test_the_manuals_example_does_what_it_says(tmp_path: Path) -> None:
    """It has no `-p`, so the fixture comes from the installed wheel."""
    page = (EXAMPLES.parent / "docs/testing.md").read_text(encoding="utf-8")
    code, failure = (re.findall(rf"```{kind}\n(.*?)```", page, re.DOTALL)[0] for kind in ("python", "text"))

    def run(code: str, status: int, *flags: str) -> str:
        (tmp_path / "test_plate.py").write_text(code, encoding="utf-8")
        command = [sys.executable, "-B", "-m", "pytest", *flags]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8")
        assert done.returncode == status, done.stdout + done.stderr
        return done.stdout

    run(code, 0, "--shape-update")
    output = run(code.replace("bore=5", "bore=5.2"), 1)
    assert "1 failed, 1 passed" in output and all(line in output for line in failure.splitlines())
    assert (tmp_path / "__shapes__/test_plate/failed/test_the_plate_is_as_approved/changes.html").exists()
