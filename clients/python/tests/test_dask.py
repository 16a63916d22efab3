"""`compare_many` and `diff_many` on a local cluster of processes."""

from __future__ import annotations

import os
import signal
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import distributed
import pytest

import frechetd
from frechetd._shortcuts import own_client
from frechetd.dask import _batches, compare_many, diff_many
from samples import ENDLESS, eventually, near, save, square, waves


@pytest.fixture(scope="module")
def cluster() -> Iterator[distributed.Client]:
    options: dict[str, Any] = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0"}
    with distributed.Client(n_workers=2, threads_per_worker=1, processes=True, **options) as client:
        yield client


def test_pairs_that_share_an_operand_stay_together() -> None:
    pairs = [(f"reference-{k % 3}", f"scan-{k}") for k in range(12)]
    assert _batches(pairs, 5) == [[0, 3, 6, 9], [1, 4, 7, 10], [2, 5, 8, 11]]


def test_each_pair_gets_its_list_of_changes(cluster: distributed.Client, tmp_path: Path) -> None:
    pairs: list[tuple[Any, Any]] = [(square(0), square(0)), (square(0), square(3)), (square(0), tmp_path / "none.stl")]
    same, lifted, missing = diff_many(pairs, client=cluster, align=False)
    assert isinstance(same, frechetd.Diff) and same.changes == () and isinstance(missing, frechetd.Error)
    assert isinstance(lifted, frechetd.Diff) and lifted.changes[0]["lower"] <= 3 <= lifted.changes[0]["upper"]


def test_each_pair_gets_its_result_or_its_error(
    cluster: distributed.Client, tmp_path: Path, capsys: pytest.CaptureFixture[str]
) -> None:
    reference = save(tmp_path / "reference.obj", square(0))
    pairs: list[tuple[Any, Any]] = [(reference, square(z)) for z in range(20)]
    *results, missing, nonsense = compare_many([*pairs, (reference, tmp_path / "nowhere.stl"), (3, 4)], client=cluster)
    assert all(near(result, z) for z, result in enumerate(results))
    assert isinstance(missing, frechetd.Error) and missing.kind == "unreadable" and "nowhere.stl" in str(missing)
    assert isinstance(nonsense, frechetd.Error) and "not a path" in str(nonsense)
    assert "22/22" in capsys.readouterr().err
    assert len(set(cluster.run(lambda: own_client().status()["pid"]).values())) == 2
    assert compare_many([], client=cluster) == []


def test_a_worker_that_is_killed_midway_loses_nothing(cluster: distributed.Client) -> None:
    pairs = [(waves(7, 0), waves(5, 1 + k / 10)) for k in range(16)]
    victim, process = next(iter(cluster.run(os.getpid).items()))
    with ThreadPoolExecutor(1) as pool:
        work = pool.submit(compare_many, pairs, cluster, progress=False, **{**ENDLESS, "timeout": 0.4})
        eventually(lambda: cluster.run(lambda: own_client().status()["running"], workers=[victim])[victim])
        os.kill(process, signal.SIGKILL)
        assert not work.done()
        results = work.result(120)
    with frechetd.Client() as local:
        expected = [local.load(b).id for _, b in pairs]
    assert [result.raw["b"] for result in results if isinstance(result, frechetd.Result)] == expected
