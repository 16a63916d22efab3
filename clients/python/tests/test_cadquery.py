"""CadQuery's shapes and files. These run in .ci/hosts, with the Open CASCADE that CadQuery brings."""

from __future__ import annotations

from pathlib import Path

import cadquery as cq

import frechetd


def test_workplanes_assemblies_and_their_files_are_operands(tmp_path: Path) -> None:
    narrow, wide = (cq.Workplane().box(20, 20, 4).faces(">Z").hole(diameter) for diameter in (5, 6))
    assembly = cq.Assembly().add(wide, name="plate")
    assembly.export(str(tmp_path / "wide.step"))
    for operand in (wide, assembly, tmp_path / "wide.step"):
        result = frechetd.compare(narrow, operand, metric="hausdorff")
        assert 0.48 < result.lower <= 0.5 <= result.upper < 0.52
