"""The list of changes."""

from __future__ import annotations

import math
import pickle
import subprocess
from pathlib import Path

import pytest

import frechetd
from frechetd._launch import find_binary
from samples import EXAMPLES, plate, save, square

BRACKET, MOVED = EXAMPLES / "bracket.stl", EXAMPLES / "bracket-bore-moved.stl"


def test_the_moved_bore_prints_as_the_command_does() -> None:
    found = frechetd.diff(BRACKET, MOVED)
    (change,) = found.changes
    assert change["kind"] == "moved" and change["shift"] == pytest.approx([0, 10, 0], abs=1e-3)
    printed = subprocess.run([find_binary(), "diff", BRACKET, MOVED], capture_output=True, encoding="utf-8").stdout
    assert (found.verdict, found.transform, f"{found}\n") == ("changed", None, printed)
    with pytest.raises(TypeError, match="assert_unchanged"):
        bool(found)


def test_a_notebook_gets_a_table_and_a_picture_that_outlives_the_daemon() -> None:
    with frechetd.Client() as client:
        found = client.diff(BRACKET, MOVED)
        page = found._repr_html_()
        assert "by (0, 10, 0)</td>" in page and 'src="data:image/png;base64,iVBOR' in page
        assert found.png(1) != found.png()
        with pytest.raises(frechetd.Error, match="no line 2"):
            found.png(2)
    assert pickle.loads(pickle.dumps(found))._repr_html_() == page


def test_the_assertion_passes_only_what_is_proven_unchanged() -> None:
    transform = frechetd.assert_unchanged(square(0), square(2)).transform
    assert transform and transform[2][3] == pytest.approx(-2)
    with pytest.raises(AssertionError, match="the shape has changed"):
        frechetd.assert_unchanged(square(0), square(2), align=False)
    with pytest.raises(AssertionError, match=r"by \(0, 10, 0\)(.|\n)*bracket-bore-moved.stl"):
        frechetd.assert_unchanged(BRACKET, MOVED)
    with pytest.raises(AssertionError, match="not proven to be unchanged"):
        frechetd.assert_unchanged(BRACKET, MOVED, threshold=0.5, timeout=0)


def test_an_edit_below_the_threshold_fails_unless_a_threshold_is_given() -> None:
    found = frechetd.diff(plate(5), plate(5.01))
    (edit,) = found.dimensions
    assert (found.verdict, found.changes, edit["feature"], edit["quantity"]) == ("changed", (), "hole", "diameter")
    assert (edit["a"], edit["b"]) == pytest.approx((5, 5.01))
    assert found.png(1).startswith(b"\x89PNG")
    with pytest.raises(AssertionError, match=r"has changed\n  1  hole  Ø5 → Ø5\.01"):
        frechetd.assert_unchanged(plate(5), plate(5.01))
    frechetd.assert_unchanged(plate(5), plate(5.01), threshold=0.02)


def test_a_list_has_the_volumes_and_any_scale() -> None:
    vertices, triangles = plate()
    found = frechetd.diff((vertices, triangles), ([[2 * x for x in vertex] for vertex in vertices], triangles))
    volume = 4 * (1600 - 16 * 2.5**2 * math.sin(math.pi / 16))
    assert found.volume == pytest.approx((volume, 8 * volume)) and found.scale == pytest.approx(2)


def test_faces_are_fitted() -> None:
    with frechetd.Client() as client:
        faces = client.faces(plate(5))
        assert faces == client.faces(client.load(plate(5)))
    assert sorted(face["kind"] for face in faces) == ["cylinder", *["plane"] * 6]
    assert [face["radius"] for face in faces if "radius" in face] == pytest.approx([2.5])


@pytest.mark.parametrize(
    "box", [((-4, -4, -1), (4, 4, 5)), (4, -4, 5, -4, 4, -1), {"min": [-4, -4, -1], "max": [4, 4, 5]}]
)
def test_only_what_lies_in_an_allowed_box_passes(box: frechetd.Box) -> None:
    found = frechetd.assert_unchanged(plate(5), plate(6), allow=[box])
    assert [edit.get("allowed") for edit in found.dimensions] == [True]
    with pytest.raises(AssertionError, match=r"4 → 4\.5"):
        frechetd.assert_unchanged(plate(5), plate(6, thickness=4.5), allow=[box], align=False)


@pytest.mark.parametrize("allow", [(0, 0, 0, 1, 1, 1), [(0, 0, 0)], [{"min": [0, 0, 0]}], [((0, 0, 0), (1, 1))]])
def test_what_is_no_box_is_refused(allow: list[frechetd.Box]) -> None:
    with pytest.raises(frechetd.Error, match="two opposite corners"):
        frechetd.diff(square(0), square(0), allow=allow)


def test_only_one_side_may_count() -> None:
    half = square(0)[0], [[0, 1, 2]]
    assert [frechetd.diff(square(0), half, align=False, only=side).verdict for side in ("a", "b")] == [
        "changed",
        "unchanged",
    ]


def test_no_assertion_passes_over_content_that_is_not_compared(tmp_path: Path) -> None:
    a, b = (save(tmp_path / f"{name}.obj", square(0)) for name in "ab")
    b.write_text(b.read_text() + "bulge 1\n")
    with pytest.raises(AssertionError, match=r"(?s)not proven to be unchanged.*not compared"):
        frechetd.assert_unchanged(a, b)
    with pytest.raises(AssertionError, match=r"(?s)not proven to be within.*not compared"):
        frechetd.assert_within(a, b, 1)
    frechetd.assert_unchanged(*(frechetd.source(path, ignore_skipped=True) for path in (a, b)))


def test_a_subscription_follows_saves(tmp_path: Path) -> None:
    part = save(tmp_path / "part.obj", square(0))
    with frechetd.Client() as client, client.subscribe_diff(square(0), part, align=False) as updates:
        settled = (it for it in updates if isinstance(it, frechetd.Diff) and it.status == "converged")
        assert next(settled).changes == ()
        save(part, square(2))
        largest = next(it for it in settled if it.changes).changes[0]
        assert largest["lower"] <= 2 <= largest["upper"]
