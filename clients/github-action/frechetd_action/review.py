"""Runs `frechetd review` on the two commits of the event. Neither is checked out, and nothing in them is run."""

from __future__ import annotations

import secrets
import subprocess
import tempfile
from pathlib import Path

from . import install
from .runner import Failure, append, event, setting

_RESULTS = {0: "unchanged", 1: "changed", 2: "error", 3: "undecided"}


def main() -> None:
    scratch = Path(tempfile.mkdtemp(prefix="frechetd-", dir=setting("RUNNER_TEMP")))
    program, revisions, folder = install.program(scratch), _revisions(), scratch / "review"
    folder.mkdir()
    flags = [f"--{name}={value}" for name in ("threshold", "timeout") if (value := setting(f"INPUT_{name.upper()}"))]
    flags += [f"--markdown={folder / 'review.md'}", f"--html={folder / 'review.html'}"]
    # The runner obeys lines of the log, and a file's name can look like one.
    resume = secrets.token_hex(16)
    print(f"::stop-commands::{resume}", flush=True)
    try:
        status = subprocess.run([program, "review", *flags, "--", *revisions], stderr=subprocess.STDOUT).returncode
    except OSError as error:
        raise Failure(f"{program} cannot be run: {error.strerror}") from None
    finally:
        print(f"::{resume}::", flush=True)
    if status not in _RESULTS or not (folder / "review.html").exists():
        raise Failure(f"frechetd wrote no review, and ended with the status {status}; the log says why")
    has_models = not (folder / "review.md").read_bytes().startswith(b"## No model differs")
    append("GITHUB_OUTPUT", f"result={_RESULTS[status]}\nfolder={folder}\nhas-models={str(has_models).lower()}\n")


def _revisions() -> list[str]:
    facts = event()
    pull, group = facts.get("pull_request"), facts.get("merge_group") or {}
    head = _commit(setting("INPUT_HEAD") or (pull["head"]["sha"] if pull else setting("GITHUB_SHA")))
    base = setting("INPUT_BASE") or group.get("base_sha") or ("" if pull else facts.get("before", ""))
    # The commit before a new branch is given as zeros.
    if base.strip("0"):
        return [_commit(base), head]
    if not pull and "before" not in facts:
        raise Failure("this event has no earlier commit, so give the input `base`")
    base = _commit(pull["base"]["sha"] if pull else facts["repository"]["default_branch"])
    if _git("rev-parse", "--is-shallow-repository") == "true":
        # Only the commits are needed to find where two branches parted. Git fetches files as they are read.
        _git("fetch", "--no-tags", "--unshallow", "--filter=blob:none", "origin", base, head)
    return [f"{base}...{head}"]


def _commit(name: str) -> str:
    """The commit's hash. One that the checkout lacks is fetched."""

    def known(revision: str) -> str | None:
        return _git("rev-parse", "--verify", "--end-of-options", f"{revision}^{{commit}}")

    fetch = ["fetch", "--no-tags", "--filter=blob:none", "--end-of-options", "origin", name]
    found = known(name) or (known("FETCH_HEAD") if _git(*fetch) is not None else None)
    if not found:
        raise Failure(f"git cannot find or fetch {name}: run actions/checkout first, and let it keep its credentials")
    return found


def _git(*words: str) -> str | None:
    """What git prints, or None if it fails."""
    done = subprocess.run(["git", *words], capture_output=True, encoding="utf-8", errors="replace")
    return done.stdout.strip() if done.returncode == 0 else None
