"""Runs the binary over standard input and output."""

import json
import os
import select
import subprocess
import tempfile
from pathlib import Path

# A request hangs if the daemon idles for this many seconds, or works for twice as many.
HANG = 30


class Finding(Exception):
    """The daemon broke a promise."""


def require(holds, complaint):
    if not holds:
        raise Finding(complaint)


class Daemon:
    def __init__(self, owner, *options, **environment):
        self.owner, self.name = owner, " ".join([*options, *environment])
        self.process = subprocess.Popen(
            [owner.binary, "serve", "--stdio", *options],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=os.environ | environment,
        )

    def cpu_seconds(self):
        """Budgets are in CPU time, so that a busy machine makes no findings."""
        fields = Path(f"/proc/{self.process.pid}/stat").read_text().rpartition(")")[2].split()
        return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")

    def call(self, method, **params):
        return self.call_all([(method, params)])[0]

    def call_all(self, requests):
        batch = [{"jsonrpc": "2.0", "id": at, "method": m, "params": params} for at, (m, params) in enumerate(requests)]
        methods = ", ".join(method for method, _ in requests)
        self.owner.requests.append([self.name, batch])
        self.owner.counts["queries"] += methods.count("distance/")
        start = last = self.cpu_seconds()
        self.process.stdin.write(json.dumps(batch).encode() + b"\n")
        self.process.stdin.flush()
        while not select.select([self.process.stdout], [], [], HANG)[0]:
            require(last < self.cpu_seconds() < start + 2 * HANG, f"{methods} hangs")
            last = self.cpu_seconds()
        line = self.process.stdout.readline()
        require(line, f"the daemon died in {methods}")
        answers = sorted(json.loads(line), key=lambda answer: answer["id"])
        for answer in answers:
            require("error" not in answer, f"{methods} failed: {answer.get('error')}")
        return [answer["result"] for answer in answers]

    def finish(self):
        """Lets the daemon write its store."""
        self.process.communicate()

    def kill(self):
        if self.process.returncode is None:
            self.process.kill()
            self.process.communicate()


class Daemons:
    """The daemons of one seed, and what they were asked."""

    def __init__(self, binary, patience, counts):
        self.binary, self.patience, self.counts = binary, patience, counts
        self.started, self.requests = [], []
        self.store = tempfile.TemporaryDirectory()

    def start(self, threads=1, store=False, scalar=False):
        options = ["--threads", str(threads), *(["--store", self.store.name] if store else [])]
        self.started.append(Daemon(self, *options, **({"FRECHETD_SIMD": "off"} if scalar else {})))
        return self.started[-1]

    def any(self, chance):
        return self.start(threads=chance.choice([1, 1, 2, 5]), scalar=chance.random() < 0.3)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        for daemon in self.started:
            daemon.kill()
        self.store.cleanup()
