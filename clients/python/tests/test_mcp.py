"""The Model Context Protocol server, on standard input and output, with the SDK's own client."""

from __future__ import annotations

import base64
import json
import os
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import mcp
import pytest
from anyio.from_thread import start_blocking_portal

from samples import Mesh, assembly, plate, save, square

Call = Callable[..., Any]


def boxes(count: int, height: float) -> Mesh:
    """Each is taller than the last by its own amount, so that no two changes read as one."""
    quads = [(0, 1, 3, 2), (4, 6, 7, 5), (0, 4, 5, 1), (2, 3, 7, 6), (0, 2, 6, 4), (1, 5, 7, 3)]
    vertices, triangles = [], []
    for k in range(count):
        x, y, top = 9.0 * (k % 12), 9.0 * (k // 12), 2 + height * 1.02**k
        vertices += [[x + i, y + j, z] for i in (0, 3) for j in (0, 3) for z in (0, top)]
        triangles += [[8 * k + it for it in corners] for p, q, r, s in quads for corners in ((p, q, r), (p, r, s))]
    return vertices, triangles


@pytest.fixture(scope="module")
def root(tmp_path_factory: pytest.TempPathFactory) -> Path:
    root = tmp_path_factory.mktemp("mcp") / "project"
    root.mkdir()
    meshes = {"old": plate(5), "new": plate(5.2), "low": square(0), "high": square(0.5), "../outside": square(0)}
    for name, mesh in (meshes | {"short": boxes(120, 0), "tall": boxes(120, 0.5)}).items():
        save(root / f"{name}.obj", mesh)
    assembly(root / "old-box.obj")
    assembly(root / "new-box.obj", bore=5.2)
    (root / "link.obj").symlink_to(root.parent / "outside.obj")
    return root


@pytest.fixture(scope="module")
def call(root: Path) -> Iterator[Call]:
    words = ["-m", "frechetd.mcp", "--root", str(root)]
    server = mcp.StdioServerParameters(command=sys.executable, args=words, env=dict(os.environ))
    with start_blocking_portal() as portal, portal.wrap_async_context_manager(mcp.Client(server)) as client:
        assert [tool.name for tool in portal.call(client.list_tools).tools] == ["diff", "distance", "faces", "parts"]
        yield lambda tool, **arguments: portal.call(client.call_tool, tool, arguments)


def test_a_diff_has_words_data_and_a_picture(call: Call) -> None:
    answer = call("diff", a="old.obj", b="new.obj")
    text, picture = answer.content
    assert text.text.startswith("Verdict: changed.") and "Ø5 → Ø5.2" in text.text
    assert picture.mime_type == "image/png" and base64.b64decode(picture.data).startswith(b"\x89PNG")
    (edit,) = answer.structured_content["dimensions"]
    assert (edit["feature"], edit["a"], edit["b"]) == ("hole", pytest.approx(5), pytest.approx(5.2))
    allowed = call("diff", a="old.obj", b="new.obj", allow=[{"min": [-4, -4, -1], "max": [4, 4, 5]}], picture=False)
    assert allowed.structured_content["verdict"] == "unchanged" and len(allowed.content) == 1


def test_many_changes_fit_and_the_unexpected_one_is_among_them(call: Call) -> None:
    all_but_the_smallest = [{"min": [5, -1, -1], "max": [200, 200, 99]}, {"min": [-1, 5, -1], "max": [200, 200, 99]}]
    answer = call("diff", a="short.obj", b="tall.obj", align=False, allow=all_but_the_smallest)
    text, found = answer.content[0].text, answer.structured_content
    assert found["verdict"] == "changed" and found["changesTotal"] == 120 > len(found["changes"])
    assert "allowed" not in found["changes"][0] and found["changes"][0]["max"][0] < 5
    assert "more lines" in text and sum("allowed" not in line for line in text.splitlines() if "near" in line) == 1
    assert len(text) + len(json.dumps(found)) < 20_000


def test_an_assembly_has_parts_that_may_be_allowed(call: Call) -> None:
    assert [part["name"] for part in call("parts", path="old-box.obj").structured_content["parts"]] == ["base", "lid"]
    answer = call("diff", a="old-box.obj", b="new-box.obj", parts=True)
    found = answer.structured_content
    assert [block.type for block in answer.content] == ["text", "image"]
    (lid,) = found["parts"]
    assert (found["verdict"], found["statuses"], lid["b"]) == ("changed", {"same": 1, "changed": 1}, "lid")
    assert lid["dimensions"][0]["b"] == pytest.approx(5.2)
    assert "Verdict: unchanged" in call("diff", a="old-box.obj", b="new-box.obj", allow_parts=["lid"]).content[0].text


def test_many_parts_fit(call: Call) -> None:
    answer = call("diff", a="short.obj", b="tall.obj", parts=True, align=False)
    assert answer.structured_content["partsTotal"] >= 120
    assert len(answer.content[0].text) + len(json.dumps(answer.structured_content)) < 30_000
    found = call("parts", path="tall.obj", offset=100).structured_content
    assert (len(found["parts"]), found["partsTotal"]) == (20, 120)


def test_the_distance_is_an_interval(call: Call) -> None:
    answer = call("distance", a="low.obj", b="high.obj")
    assert answer.structured_content["lower"] <= 0.5 <= answer.structured_content["upper"] < 0.501
    assert answer.content[0].text.startswith("Hausdorff distance")


def test_faces_come_in_pages(call: Call) -> None:
    found = call("faces", path="old.obj", kind="cylinder").structured_content
    assert found["kinds"] == {"plane": 6, "cylinder": 1} and found["faces"][0]["radius"] == pytest.approx(2.5)
    pages = [call("faces", path="tall.obj", offset=offset).structured_content for offset in (0, 710)]
    assert [(len(page["faces"]), page["facesTotal"]) for page in pages] == [(40, 720), (10, 720)]


def test_nothing_outside_the_folder_is_read(call: Call, root: Path) -> None:
    for path in ("../outside.obj", str(root.parent / "outside.obj"), "link.obj"):
        answers = [call("diff", a="low.obj", b=path, parts=parts) for parts in (False, True)]
        for answer in (*answers, call("distance", a=path, b=path), call("faces", path=path), call("parts", path=path)):
            assert answer.is_error and "outside the root folder" in answer.content[0].text
    assert not call("faces", path=str(root / "low.obj")).is_error
    assert "missing.obj: no such file" in call("faces", path="missing.obj").content[0].text
