"""Results that fit a language model's context, however much has changed. Whatever is left out is counted."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

MOST_ITEMS = 15
_LONGEST_LINE = 300
_MOST_LINES = 60
_MOST_NOTES = 5
# These grow with the mesh, or repeat what the text says.
_BULKY = {
    "triangles",
    "faces",
    "pieces",
    "stretches",
    "body",
    "witness",
    "words",
    "asked",
    "changes",
    "dimensions",
    "parts",
    "ids",
    "regrouped",
}


def text(whole: str, warnings: Sequence[str] = ()) -> str:
    """The last line is the conclusion, so it stays."""
    *lines, conclusion = whole.splitlines()
    return "\n".join(
        map(
            clipped,
            [*_first(lines, _MOST_LINES), conclusion, *_first([f"warning: {it}" for it in warnings], _MOST_NOTES)],
        )
    )


def clipped(line: str) -> str:
    return line if len(line) <= _LONGEST_LINE else f"{line[: _LONGEST_LINE // 2]}…{line[-_LONGEST_LINE // 2 :]}"


def change_list(raw: Mapping[str, Any]) -> dict[str, Any]:
    found = {name: value for name, value in lean(raw).items() if name not in ("a", "b")}
    return found | _lists(raw, MOST_ITEMS)


def part_list(raw: Mapping[str, Any]) -> dict[str, Any]:
    """The parts that are the same are only counted."""
    others = _unexpected_first([part for part in raw["parts"] if part["status"] != "same"])
    shown = others[:MOST_ITEMS]
    share = max(1, MOST_ITEMS // max(1, sum("changes" in part for part in shown)))
    parts = [lean(part) | (_lists(part, share) if "changes" in part else {}) for part in shown]
    statuses = Counter(part["status"] for part in raw["parts"])
    return lean(raw) | {"statuses": statuses, "parts": parts, "partsTotal": len(others)}


def page(name: str, items: Sequence[Mapping[str, Any]], offset: int = 0, most: int = MOST_ITEMS) -> dict[str, Any]:
    return {name: [lean(item) for item in items[offset : offset + most]], f"{name}Total": len(items)}


def lean(item: Mapping[str, Any]) -> dict[str, Any]:
    """A count under a bulky name stays, as that of a shape's triangles does."""
    return {name: _short(value) for name, value in item.items() if name not in _BULKY or isinstance(value, int)}


def _short(value: Any) -> Any:
    if isinstance(value, list) and value and isinstance(value[0], str):
        return _first(list(map(clipped, value)), _MOST_NOTES)
    return clipped(value) if isinstance(value, str) else value


def _lists(raw: Mapping[str, Any], most: int) -> dict[str, Any]:
    changes, dimensions = (page(name, _unexpected_first(raw[name]), 0, most) for name in ("changes", "dimensions"))
    return changes | dimensions


def _unexpected_first(items: Sequence[Mapping[str, Any]]) -> list[Mapping[str, Any]]:
    return sorted(items, key=lambda item: bool(item.get("allowed")))


def _first(lines: list[str], most: int) -> list[str]:
    return lines if len(lines) <= most else [*lines[:most], f"… and {len(lines) - most} more"]
