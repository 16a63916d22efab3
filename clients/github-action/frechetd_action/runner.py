"""What GitHub's runner gives to a step and takes from it."""

from __future__ import annotations

import json
import os
from pathlib import Path
from typing import Any


class Failure(Exception):
    """Ends the step, with this message as its annotation."""


def setting(name: str) -> str:
    return os.environ.get(name, "").strip()


def choice(name: str, *allowed: str) -> str:
    """An input that is one of some words, and the first unless given."""
    value = setting(f"INPUT_{name.upper().replace('-', '_')}").lower() or allowed[0]
    if value not in allowed:
        raise Failure(f"the input {name} is {value!r}, and must be one of {', '.join(allowed)}")
    return value


def event() -> dict[str, Any]:
    return dict(json.loads(Path(setting("GITHUB_EVENT_PATH")).read_bytes()))


def append(file_variable: str, text: str) -> None:
    with open(setting(file_variable), "ab") as file:
        file.write(text.encode())


def annotate(level: str, message: str) -> None:
    escaped = message.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A")
    print(f"::{level} title=frechetd::{escaped}", flush=True)
