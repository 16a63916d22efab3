"""Fits the review's Markdown into a job summary or a comment. A file's name never begins or breaks a line of it."""

from __future__ import annotations

import re

_PICTURE = re.compile(r"^!\[([^\]\n]*)\]\(([\w.-]+\.png)\)$", re.MULTILINE)
_CLOSE_UP = re.compile(r"^<details><summary>Close-up.*\n\n.*\n\n</details>$", re.MULTILINE)


def with_pictures_at(text: str, folder_url: str | None) -> str:
    """GitHub shows only pictures that have an address, so without one they are left out."""
    if folder_url:
        return _PICTURE.sub(lambda match: f"![{match[1]}]({folder_url}/{match[2]}?raw=true)", text)
    return re.sub(r"\n{3,}", "\n\n", _PICTURE.sub("", _CLOSE_UP.sub("", text)))


def fitted(text: str, ending: str, most_bytes: int) -> str:
    """The text and the ending. What does not fit is left out model by model, and counted."""
    opening, *sections = re.split(r"^(?=### )", text, flags=re.MULTILINE)
    parts = [*opening.splitlines(keepends=True), *sections]
    room = most_bytes - len(ending.encode()) - 200
    kept = 0
    while kept < len(parts) and (room := room - len(parts[kept].encode())) >= 0:
        kept += 1
    missing = sum(part.startswith(("### ", "- ")) for part in parts[kept:])
    cut = f"\n**The rest does not fit here, with {missing} of the models. The job's log has all.**\n"
    return "".join([*parts[:kept], cut if kept < len(parts) else "", "\n", ending])
