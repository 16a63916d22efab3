"""The client against the real daemon."""

from __future__ import annotations

import json
import math
import os
import signal
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
import trimesh

import frechetd
from frechetd._launch import find_binary
from frechetd._shortcuts import own_client
from samples import ENDLESS, EXAMPLES, eventually, near, save, square, waves


@pytest.fixture
def client() -> Iterator[frechetd.Client]:
    with frechetd.Client() as client:
        yield client


def test_the_bracket_whose_bore_moved() -> None:
    a, b = EXAMPLES / "bracket.stl", str(EXAMPLES / "bracket-bore-moved.stl")
    hausdorff = frechetd.compare(a, b, metric="hausdorff")
    assert hausdorff.status == "converged" and 2.99 < hausdorff.lower <= hausdorff.upper < 3.01
    assert hausdorff.witness and math.dist(*hausdorff.witness) == pytest.approx(3, abs=0.01)
    assert frechetd.compare(a, b, metric="frechet", relative_tolerance=0.1, timeout=120).lower > 8


def test_every_kind_of_operand_gives_the_same_shape(client: frechetd.Client, tmp_path: Path) -> None:
    vertices, triangles = square(0.5)
    mesh = trimesh.Trimesh(vertices, triangles)
    lift = np.eye(4)
    lift[2, 3] = 0.5
    operands = [
        save(tmp_path / "a b é.obj", square(0.5)),
        (np.array(vertices), np.array(triangles)),
        (np.asfortranarray(vertices, dtype=np.float32), np.array(triangles, dtype=np.uint16)),
        [np.array(vertices, dtype=">f8"), triangles],
        mesh,
        trimesh.Scene(mesh),
        frechetd.source(square(0), transform=lift.tolist()),
        client.geometry(client.load(square(0.5))),
    ]
    assert {client.load(operand) for operand in operands} == {client.load(square(0.5))}


def test_only_a_yes_is_true(client: frechetd.Client) -> None:
    assert client.decide(square(0), square(0.5), 0.5) and client.compare(square(0), square(0.5))
    assert not client.decide(square(0), square(0.5), 0.4)
    assert not client.decide(square(0), frechetd.source(square(0.5), deviation=0.25), 0.5)


def test_a_percentile_is_named_by_its_ordinal(client: frechetd.Client) -> None:
    for percentile, name in ((95, "95th"), (1, "1st"), (12, "12th"), (52, "52nd"), (99.1, "99.1th")):
        result = client.compare(square(0), square(0.5), metric="hausdorff", percentile=percentile)
        assert str(result).startswith(f"{name} percentile ")


def test_a_transform_stretches_the_deviation() -> None:
    smooth = frechetd.source(square(0), deviation=1)
    for matrix in (np.diag([1, 1, 10]), np.diag([1, 1, 10, 1]) + 99 * np.eye(4, k=3)):
        assert 10 <= (frechetd.source(smooth, transform=matrix.tolist())["deviation"] or 0) < 10.001


def test_flat_triangles_are_refused() -> None:
    with pytest.raises(frechetd.Error, match="rows of numbers"):
        frechetd.source((square(0)[0], [0, 1, 2]))


def test_curves(client: frechetd.Client) -> None:
    there, back = [[0, 0], [8, 0]], np.array([[8, 0], [0, 0]])
    assert near(client.compare(there, back, metric="hausdorff"), 0)
    assert near(client.compare(there, back, metric="frechet", relative_tolerance=0), 8)
    assert client.load_curve(frechetd.curve([[0, 0], [3, 0], [3, 4]], closed=True)).info["length"] == 12


def test_the_rest_of_the_protocol(client: frechetd.Client, tmp_path: Path) -> None:
    a, b = client.load(square(0)), client.load(square(0.5))
    assert [client.decide(a, b, limit).verdict for limit in (0.4, 0.5)] == ["no", "yes"]
    assert near(client.compare(a, client.subdivide(b)), 0.5) and near(client.compare(a, b), 0.5)
    assert near(client.refine(a, b), 0.5)
    assert near(client.compare(a, client.edit(b, {2: (8, 8, 2)})), 2)
    assert client.field(a, b)["b"]["distances"] == pytest.approx([0.5] * 4)
    assert client.free_space(a, b, 0.4)["cells"] == [] != client.free_space(a, b, 0.6)["cells"]
    covers = [client.cover_certificate(a, b, metric="hausdorff"), client.cover_certificate(a, b)]
    covers.append(client.diff_certificate(a, b, align=False))
    assert [cover["metric"] for cover in covers] == ["hausdorff", "weak-frechet", "changes"]
    for certificate in (client.certificate(a, b), *covers):
        (tmp_path / "proof.json").write_text(json.dumps(certificate))
        subprocess.run([find_binary(), "verify", tmp_path / "proof.json"], check=True, capture_output=True)
    client.unload(b)
    with pytest.raises(frechetd.Error) as caught:
        client.geometry(b)
    assert caught.value.kind == "unknown-id"


def test_a_deviation_grows_with_its_shape() -> None:
    rough = frechetd.source(square(0), deviation=0.1)
    assert frechetd.source(rough, scale=10, deviation=0.5)["deviation"] == pytest.approx(1.5)
    assert frechetd.source(rough, transform=np.diag([1, 3, 2, 1]).tolist())["deviation"] == pytest.approx(0.3)


def test_mistakes_are_named(client: frechetd.Client) -> None:
    with pytest.raises(frechetd.Error, match=r"nowhere\.stl: no such file"):
        client.compare("nowhere.stl", square(0))
    with pytest.raises(frechetd.Error, match="vertex 1"):
        client.load(([[0, 0, 0], [math.nan, 0, 0], [0, 1, 0]], [[0, 1, 2]]))
    with pytest.raises(frechetd.Error, match="row 1"):
        client.load([[0, 0, 0], [1, 0]])
    with pytest.raises(frechetd.Error, match="finite"):
        client.decide(square(0), square(1), math.nan)
    with pytest.raises(frechetd.Error, match="metrik"):
        client.compare(square(0), square(1), metrik="frechet")  # type: ignore[call-arg]
    with pytest.raises(TypeError, match="int is not a path"):
        client.load(3)
    with pytest.raises(frechetd.DaemonLost, match="cannot start"):
        frechetd.Client(binary=str(EXAMPLES / "no-binary"))


def test_assert_within_names_the_size_and_the_place() -> None:
    bent = square(0)
    bent[0][2][2] = 2
    assert frechetd.assert_within(square(0), bent, 2).verdict == "yes"
    with pytest.raises(AssertionError, match=r"(?s)beyond the limit of 0\.1: weak Fréchet .*2.*\(8, 8, 2\) on b"):
        frechetd.assert_within(square(0), bent, 0.1)
    with pytest.raises(AssertionError, match="not proven"):
        frechetd.assert_within(frechetd.source(square(0), deviation=0.5), bent, 2)


def test_a_subscription_ends_with_its_run(client: frechetd.Client) -> None:
    results = list(client.subscribe(waves(7, 0), waves(5, 1), **{**ENDLESS, "timeout": 1}))
    statuses = [result.status for result in results if isinstance(result, frechetd.Result)]
    assert len(results) > 1 and statuses == ["running"] * (len(results) - 1) + ["stopped"]


def test_a_subscription_follows_edits(client: frechetd.Client) -> None:
    shape = client.load(square(0.5))
    with client.subscribe(square(0), shape, follow_edits=True) as updates:
        assert any(isinstance(update, frechetd.Result) and update.status == "converged" for update in updates)
        client.edit(shape, {0: [0, 0, 2]}, follow="b")
        assert any(near(update, 2) for update in updates)


def test_a_subscription_follows_a_file(client: frechetd.Client, tmp_path: Path) -> None:
    path = save(tmp_path / "part.obj", square(0.5))
    with client.subscribe(square(0), path) as updates:
        assert any(near(update, 0.5) for update in updates)
        path.write_text("v 0 0 0\nf 1 2 3\n")
        assert any(isinstance(update, frechetd.Error) for update in updates)
        save(path, square(1.5))
        assert any(near(update, 1.5) for update in updates)
    eventually(lambda: client.status()["subscriptions"] == 0)


def test_ctrl_c_cancels_and_the_client_goes_on(client: frechetd.Client) -> None:
    with pytest.raises(KeyboardInterrupt):
        client.compare(waves(7, 0), waves(5, 1), progress=lambda _: signal.raise_signal(signal.SIGINT), **ENDLESS)
    eventually(lambda: client.status()["running"] == 0)
    assert near(client.compare(square(0), square(0.5)), 0.5)


def test_threads_share_a_client(client: frechetd.Client) -> None:
    with ThreadPoolExecutor(8) as pool:
        assert all(pool.map(lambda z: near(client.compare(square(0), square(z)), z), range(40)))


def test_a_daemon_that_dies_fails_its_requests_and_is_replaced() -> None:
    updates = own_client().subscribe(waves(7, 0), waves(5, 1), **ENDLESS)
    os.kill(own_client().status()["pid"], signal.SIGKILL)
    with pytest.raises(frechetd.DaemonLost):
        list(updates)
    assert near(frechetd.compare(square(0), square(0.5)), 0.5)


@pytest.mark.parametrize("relay", [False, True], ids=["directly", "as on Windows"])
def test_the_shared_daemon_is_started_when_needed(tmp_path: Path, monkeypatch: pytest.MonkeyPatch, relay: bool) -> None:
    if relay:
        monkeypatch.setattr("frechetd._launch._NEEDS_RELAY", True)
        monkeypatch.delattr("frechetd._launch._dial")
    socket = tmp_path / "s"
    monkeypatch.setenv("FRECHETD_SOCKET", str(socket))
    with pytest.raises(frechetd.DaemonLost, match="no daemon"):
        frechetd.Client(socket, start=False)
    try:
        with frechetd.Client(socket=True, store=tmp_path / "store") as first:
            shape = first.load(square(0))
        with frechetd.Client(socket, start=False) as second:
            assert near(second.compare(shape, square(0.5)), 0.5)
    finally:
        subprocess.run([find_binary(), "daemon", "stop"], check=True, capture_output=True)


def test_the_core_needs_only_the_standard_library() -> None:
    package = str(Path(frechetd.__file__).parent.parent)
    script = (
        f"import sys; sys.path.insert(0, {package!r}); import frechetd;"
        "print(frechetd.compare([[0, 0]], [[3, 4]], tolerance=0).upper);"
        "print({name.split('.')[0] for name in sys.modules} - set(sys.stdlib_module_names) - {'__main__'})"
    )
    done = subprocess.run([sys.executable, "-S", "-c", script], check=True, capture_output=True, encoding="utf-8")
    assert done.stdout.splitlines() == ["5.0", "{'frechetd'}"]
