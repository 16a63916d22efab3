"""The diff part by part."""

from __future__ import annotations

import pickle
from pathlib import Path

import pytest
import trimesh

import frechetd
from samples import assembly, plate


def test_each_part_has_its_status_and_a_changed_one_its_dimensions(tmp_path: Path) -> None:
    found = frechetd.diff_parts(assembly(tmp_path / "a.obj"), assembly(tmp_path / "b.obj", bore=5.2))
    parts = {part["b"]: part for part in found.parts}
    assert (found.verdict, parts["base"]["status"], parts["lid"]["status"]) == ("changed", "same", "changed")
    assert [edit["b"] for edit in parts["lid"]["dimensions"] or ()] == pytest.approx([5.2])
    assert "lid" in str(found) and "Ø5 → Ø5.2" in str(found) and found.png(1) != found.png()
    assert pickle.loads(pickle.dumps(found))._repr_html_() == found._repr_html_()
    with pytest.raises(frechetd.Error, match="line 2 is not"):
        found.png(2)
    with pytest.raises(TypeError, match="verdict"):
        bool(found)


def test_only_the_named_parts_may_differ(tmp_path: Path) -> None:
    a, b = assembly(tmp_path / "a.obj"), assembly(tmp_path / "b.obj", height=12)
    frechetd.assert_unchanged(a, a, parts=True)
    frechetd.assert_unchanged(a, b, allow_parts=["l*"], align=False)
    for names in ([], ["base"], "b*"):
        with pytest.raises(AssertionError, match="moved  lid"):
            frechetd.assert_unchanged(a, b, allow_parts=names, align=False)


def test_a_scene_keeps_the_names_of_its_nodes() -> None:
    def scene(height: float) -> trimesh.Scene:
        scene = trimesh.Scene()
        for name, bore, z in (("base", 8, 0), ("the lid", 5, height)):
            lift = trimesh.transformations.translation_matrix([0, 0, z])
            scene.add_geometry(trimesh.Trimesh(*plate(bore)), node_name=name, transform=lift)
        return scene

    with frechetd.Client() as client:
        assert {it["name"]: it["min"][2] for it in client.parts(scene(10))["parts"]} == pytest.approx(
            {"base": 0, "the lid": 10}, abs=1e-6
        )
        (moved,) = (it for it in client.diff_parts(scene(10), scene(12), align=False).parts if it["status"] != "same")
    assert moved["b"] == "the lid" and moved["shift"] == pytest.approx([0, 0, 2])
