"""Timing frechetd. Every run has a new daemon, so nothing comes from a cache."""

import json
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from .meshes import Mesh
from .tracks import Pair

Json = dict[str, Any]
RUNS = 3


class Timing(NamedTuple):
    seconds: float
    results: list[Json]
    megabytes: float | None


class Daemon:
    def __init__(self, process: "subprocess.Popen[bytes]") -> None:
        self.process = process
        self.call("daemon/status", {})

    def call(self, method: str, params: Json) -> Json:
        return self.timed(method, [params]).results[0]

    def timed(self, method: str, queries: list[Json]) -> Timing:
        """One request after another. Writing and parsing JSON in Python is left out of the time."""
        assert self.process.stdin and self.process.stdout
        lines = [json.dumps({"jsonrpc": "2.0", "id": 1, "method": method, "params": it}) + "\n" for it in queries]
        answers, started = [], time.perf_counter()
        for line in lines:
            self.process.stdin.write(line.encode())
            self.process.stdin.flush()
            answers.append(self.process.stdout.readline())
        seconds = time.perf_counter() - started
        results = [json.loads(answer) for answer in answers]
        for result in results:
            assert "result" in result and result["result"].get("status", "converged") == "converged", result
        status = Path(f"/proc/{self.process.pid}/status")
        peak = int(status.read_text().split("VmHWM:")[1].split()[0]) / 1000 if status.exists() else None
        return Timing(seconds, [result["result"] for result in results], peak)


@contextmanager
def daemon(binary: Path) -> Iterator[Daemon]:
    with subprocess.Popen([binary, "serve", "--stdio"], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        yield Daemon(process)


def on_files(binary: Path, a: Mesh, b: Mesh, method: str, queries: list[Json]) -> list[Timing]:
    """The best time of each query, reading both PLY files included."""

    def run(query: Json) -> Timing:
        with daemon(binary) as fresh:
            return fresh.timed(method, [query])

    with tempfile.TemporaryDirectory() as folder:
        paths = {side: Path(folder) / f"{side}.ply" for side in "ab"}
        a.write_ply(paths["a"])
        b.write_ply(paths["b"])
        sources = {side: {"path": str(path)} for side, path in paths.items()}
        return [min((run(query | sources) for _ in range(RUNS)), key=lambda it: it.seconds) for query in queries]


def on_tracks(binary: Path, pairs: list[Pair], method: str, queries: list[Json]) -> Timing:
    """The best time for one query on each pair, which is loaded beforehand."""

    def run() -> Timing:
        with daemon(binary) as fresh:
            ids = [[fresh.call("curve/load", {"vertices": it.tolist()})["id"] for it in pair] for pair in pairs]
            return fresh.timed(
                method, [{"a": a, "b": b, "metric": "frechet", **it} for (a, b), it in zip(ids, queries)]
            )

    return min((run() for _ in range(RUNS)), key=lambda it: it.seconds)
