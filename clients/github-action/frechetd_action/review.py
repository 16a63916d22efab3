"""Runs `frechetd review` on the two commits of the event. Neither is checked out, and nothing in them is run."""

from __future__ import annotations

import contextlib
import os
import secrets
import subprocess
import tempfile
from pathlib import Path

from . import install
from .runner import Failure, append, event, setting

_RESULTS = {0: "unchanged", 1: "changed", 2: "error", 3: "undecided"}


class _GitFailure(Failure):
    pass


def main() -> None:
    _trust_checkout()
    scratch = Path(tempfile.mkdtemp(prefix="frechetd-", dir=setting("RUNNER_TEMP")))
    program, revisions, folder = install.program(scratch), _revisions(), scratch / "review"
    folder.mkdir()
    _fetch_submodules(Path(), *_ends(revisions))
    inputs = {name: setting(f"INPUT_{name.upper()}") for name in ("threshold", "timeout", "stale_exports")}
    flags = [f"--{name.replace('_', '-')}={value}" for name, value in inputs.items() if value]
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
    tally = (folder / "review.md").read_bytes().partition(b"\n")[0]
    has_models = not tally.startswith(b"## No model differs")
    # A change passes by default, so it must not hide an undecided model, as it does in the exit status.
    result = "undecided" if status == 1 and b"undecided" in tally else _RESULTS[status]
    append("GITHUB_OUTPUT", f"result={result}\nfolder={folder}\nhas-models={str(has_models).lower()}\n")


def _trust_checkout() -> None:
    """In a container the checkout is another user's, which git refuses. actions/checkout trusts it for its own step
    only. This setting reaches the git that frechetd runs, and is saved nowhere."""
    repositories = (path.parent for path in Path.cwd().resolve().glob("**/.git"))
    for count, folder in enumerate(repositories, int(setting("GIT_CONFIG_COUNT") or 0)):
        os.environ[f"GIT_CONFIG_KEY_{count}"], os.environ[f"GIT_CONFIG_VALUE_{count}"] = (
            "safe.directory",
            folder.as_posix(),
        )
        os.environ["GIT_CONFIG_COUNT"] = str(count + 1)


def _ends(revisions: list[str]) -> list[str]:
    """The two commits that are compared."""
    base, dots, head = revisions[0].partition("...")
    return [_git("merge-base", base, head).strip(), head] if dots else revisions


def _fetch_submodules(folder: Path, old: str, new: str) -> None:
    """A shallow checkout has one commit of each submodule. Fetches the others that the review reads, from the remote
    that the checkout has set. If that fails, the review names the submodule."""
    changes = _git("-C", str(folder), "diff-tree", "-r", "-z", "--no-renames", "--ignore-submodules=none", old, new)
    fields = changes.split("\0")
    for change, path in zip(fields[::2], fields[1::2]):
        old_mode, new_mode, *commits, _ = change.removeprefix(":").split()
        wanted = [commit for mode, commit in zip((old_mode, new_mode), commits) if mode == "160000"]
        if wanted and (folder / path / ".git").exists():
            with contextlib.suppress(_GitFailure):
                for commit in filter(lambda commit: not _known(commit, folder / path), wanted):
                    _git(
                        "-C",
                        str(folder / path),
                        "fetch",
                        "--no-tags",
                        "--no-recurse-submodules",
                        "--depth=1",
                        "origin",
                        commit,
                    )
                if len(wanted) == 2:
                    _fetch_submodules(folder / path, *wanted)


def _revisions() -> list[str]:
    facts = event()
    # Fails with git's own words where there is no repository that it will read.
    _git("rev-parse", "--git-dir")
    pull, group = facts.get("pull_request"), facts.get("merge_group") or {}
    head = _commit(setting("INPUT_HEAD") or (pull["head"]["sha"] if pull else setting("GITHUB_SHA")))
    base = setting("INPUT_BASE") or group.get("base_sha") or ("" if pull else facts.get("before", ""))
    # The commit before a new branch is given as zeros.
    if base.strip("0"):
        return [_commit(base), head]
    if not pull and "before" not in facts:
        raise Failure("this event has no earlier commit, so give the input `base`")
    base = _commit(pull["base"]["sha"] if pull else facts["repository"]["default_branch"])
    if _git("rev-parse", "--is-shallow-repository").strip() == "true":
        # Only the commits are needed to find where two branches parted. Git fetches files as they are read.
        _git("fetch", "--no-tags", "--no-recurse-submodules", "--unshallow", "--filter=blob:none", "origin", base, head)
    return [f"{base}...{head}"]


def _commit(name: str) -> str:
    """The commit's hash. One that the checkout lacks is fetched."""
    try:
        if found := _known(name):
            return found
        _git("fetch", "--no-tags", "--no-recurse-submodules", "--filter=blob:none", "--end-of-options", "origin", name)
        return _git("rev-parse", "--verify", "FETCH_HEAD^{commit}").strip()
    except _GitFailure as failure:
        advice = "run actions/checkout first, and let it keep its credentials"
        raise Failure(f"git cannot find or fetch {name}: {advice}. {failure}") from None


def _known(name: str, folder: Path = Path()) -> str | None:
    with contextlib.suppress(_GitFailure):
        return _git("-C", str(folder), "rev-parse", "--verify", "--end-of-options", f"{name}^{{commit}}").strip()
    return None


def _git(*words: str) -> str:
    """What git prints."""
    try:
        done = subprocess.run(["git", *words], capture_output=True)
    except OSError as error:
        raise _GitFailure(f"git cannot be run ({error.strerror}): install it before actions/checkout") from None
    if done.returncode:
        said = done.stderr.decode(errors="replace").strip() or "nothing"
        raise _GitFailure(f"`git {' '.join(words)}` failed, and said: {said}")
    return os.fsdecode(done.stdout)
