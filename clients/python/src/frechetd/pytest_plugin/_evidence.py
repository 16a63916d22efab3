"""What a failed check leaves behind: the shape that it got, a picture and a page."""

from __future__ import annotations

import contextlib
import re
import shutil
import subprocess
from collections.abc import Iterator
from pathlib import Path

from .._client import DiffOptions
from .._errors import Error
from .._launch import cad_environment, find_binary
from .._regions import regions
from .._report import Report
from ._baseline import Baseline, model_file

_SWITCHES = {"closed", "points", "join", "geographic", "ignoreSkipped", "skipBadFaces"}
_SHARED_NUMBERS = {"deflection", "weldTolerance"}


def clear(path: Path) -> None:
    """`path` is the baseline's."""
    shutil.rmtree(_folder(path), ignore_errors=True)


def leave(
    path: Path, expected: Baseline, received: Baseline, found: Report, parts: list[str] | None, options: DiffOptions
) -> list[str]:
    """Gives a line for each file. `parts` has the allowed names, where the check goes part by part."""
    folder = _folder(path)
    folder.mkdir(parents=True, exist_ok=True)
    (folder / ".gitignore").write_text("*\n")
    files = {"baseline": model_file(path, expected.extension), "received": folder / f"received.{received.extension}"}
    files["received"].write_bytes(received.content)
    picture, page = folder / "changes.png", folder / "changes.html"
    # What cannot be drawn, such as an assembly with an unreadable part, must still fail with its list.
    with contextlib.suppress(Error):
        picture.write_bytes(found.png())
    # Only the command makes pages, and it has no flag for a transform.
    if "transform" not in expected.options | received.options:
        reading = dict([*_reading_flags(expected, "a"), *_reading_flags(received, "b")])
        flags = [*_search_flags(options), *reading.values()]
        flags += ["--no-parts"] if parts is None else ["--parts", *(f"--allow-part={name}" for name in parts)]
        command = [find_binary(), "diff", *flags, f"--html={page}", "--", *map(str, files.values())]
        subprocess.run(command, env=cad_environment(), stdin=subprocess.DEVNULL, capture_output=True, check=False)
    return [f"{name}: {file}" for name, file in (files | {"picture": picture, "page": page}).items() if file.exists()]


def _folder(path: Path) -> Path:
    return path.parent / "failed" / path.stem


def _search_flags(options: DiffOptions) -> Iterator[str]:
    yield from (f"--{name}={value}" for name in ("threshold", "only", "timeout") if (value := options.get(name)))
    yield from (f"--allow={','.join(map(str, box['min'] + box['max']))}" for box in regions(options.get("allow")))
    if not options.get("align"):
        yield "--no-align"


def _reading_flags(baseline: Baseline, side: str) -> Iterator[tuple[str, str]]:
    """Each with its name, since the command takes a flag only once."""
    for name, value in baseline.options.items():
        flag = "--" + re.sub("[A-Z]", lambda capital: f"-{capital[0].lower()}", name)
        if name in ("scale", "deviation"):
            yield f"{flag}-{side}", f"{flag}-{side}={value}"
        elif name in _SHARED_NUMBERS:
            yield flag, f"{flag}={value}"
        elif name in _SWITCHES and value:
            yield flag, flag
        elif name == "weld" and not value:
            yield flag, "--no-weld"
        elif name == "ignoreFrame" and value:
            yield flag, "--ignore-frames"
