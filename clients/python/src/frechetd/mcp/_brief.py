"""Results that fit a language model's context, however much has changed. Whatever is left out is counted."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

MOST_ITEMS = 15
_LONGEST_LINE = 300
_MOST_LINES = 60
# These grow with the mesh, or repeat what the text says.
_BULKY = {"triangles", "faces", "pieces", "stretches", "body", "witness", "words", "asked", "changes", "warnings"}


def text(whole: str, warnings: Sequence[str] = ()) -> str:
    """The last line is the conclusion, so it stays."""
    *lines, conclusion = whole.splitlines()
    return "\n".join(
        map(clipped, [*_first(lines, _MOST_LINES), conclusion, *_first([f"warning: {it}" for it in warnings], 5)])
    )


def clipped(line: str) -> str:
    return line if len(line) <= _LONGEST_LINE else f"{line[: _LONGEST_LINE // 2]}…{line[-_LONGEST_LINE // 2 :]}"


def change_list(raw: Mapping[str, Any]) -> dict[str, Any]:
    """What was not allowed comes first."""
    found = {name: value for name, value in lean(raw).items() if name not in ("a", "b")}
    for name in ("changes", "dimensions"):
        found |= page(name, sorted(raw[name], key=lambda item: bool(item.get("allowed"))))
    return found


def page(name: str, items: Sequence[Mapping[str, Any]], offset: int = 0, most: int = MOST_ITEMS) -> dict[str, Any]:
    return {name: [lean(item) for item in items[offset : offset + most]], f"{name}Total": len(items)}


def lean(item: Mapping[str, Any]) -> dict[str, Any]:
    kept = {name: value for name, value in item.items() if name not in _BULKY}
    return {name: clipped(value) if isinstance(value, str) else value for name, value in kept.items()}


def _first(lines: list[str], most: int) -> list[str]:
    return lines if len(lines) <= most else [*lines[:most], f"… and {len(lines) - most} more lines"]
