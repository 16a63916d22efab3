"""The list of changes."""

from __future__ import annotations

import pickle
from pathlib import Path

import pytest

import frechetd
from samples import EXAMPLES, save, square

BRACKET, MOVED = EXAMPLES / "bracket.stl", EXAMPLES / "bracket-bore-moved.stl"


def test_the_moved_bore_prints_as_the_command_does() -> None:
    found = frechetd.diff(BRACKET, MOVED)
    (change,) = found.changes
    assert change["kind"] == "moved" and change["shift"] == pytest.approx([0, 10, 0], abs=1e-3)
    assert found.transform is None and str(found) in (EXAMPLES.parent / "README.md").read_text(encoding="utf-8")
    with pytest.raises(TypeError, match="assert_unchanged"):
        bool(found)


def test_a_notebook_gets_a_table_and_a_picture_that_outlives_the_daemon() -> None:
    with frechetd.Client() as client:
        found = client.diff(BRACKET, MOVED)
        page = found._repr_html_()
        assert ">by (0, 10, 0)</td>" in page and 'src="data:image/png;base64,iVBOR' in page
        assert found.png(1) != found.png()
        with pytest.raises(frechetd.Error, match="no line 2"):
            found.png(2)
    assert pickle.loads(pickle.dumps(found))._repr_html_() == page


def test_the_assertion_passes_only_what_is_proven_unchanged() -> None:
    transform = frechetd.assert_unchanged(square(0), square(2)).transform
    assert transform and transform[2][3] == pytest.approx(-2)
    with pytest.raises(AssertionError, match="the shape has changed"):
        frechetd.assert_unchanged(square(0), square(2), align=False)
    with pytest.raises(AssertionError, match=r"moved  by \(0, 10, 0\)(.|\n)*bracket-bore-moved.stl"):
        frechetd.assert_unchanged(BRACKET, MOVED)
    with pytest.raises(AssertionError, match="not proven to be unchanged"):
        frechetd.assert_unchanged(BRACKET, MOVED, threshold=0.5, timeout=0)


def test_a_subscription_follows_saves(tmp_path: Path) -> None:
    part = save(tmp_path / "part.obj", square(0))
    with frechetd.Client() as client, client.subscribe_diff(square(0), part, align=False) as updates:
        settled = (it for it in updates if isinstance(it, frechetd.Diff) and it.status == "converged")
        assert next(settled).changes == ()
        save(part, square(2))
        largest = next(it for it in settled if it.changes).changes[0]
        assert largest["lower"] <= 2 <= largest["upper"]
