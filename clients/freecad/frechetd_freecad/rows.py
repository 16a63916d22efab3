"""The rows of the dock's list, each with what a click on it shows and selects. Nothing here needs a window."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from frechetd import protocol

from .changes import Changes
from .parts import Parts, parts_of
from .selection import faces_of


@dataclass(frozen=True)
class Row:
    text: str
    objects: list[Any]
    """The two that its changes are between, or else the parts that it names."""
    changes: Changes | None = None
    line: protocol.Line | None = None

    def selection(self) -> list[tuple[Any, str]]:
        """Objects, each with the name of a face or with none."""
        if self.changes and self.line:
            return faces_of(self.changes, self.line.get("dimensions") or [], self.objects)
        return [(item, "") for item in (self.objects[1:] if self.changes else self.objects)]


def rows_of_changes(changes: Changes, objects: list[Any], indent: str = "") -> list[Row]:
    return [
        Row(f"{indent}{line['label']} {line['amount']}\n{indent}{line['details']}", objects, changes, line)
        for line in changes.diff.raw["words"]["lines"]
    ]


def rows_of_parts(parts: Parts, assemblies: list[Any]) -> list[Row]:
    """A row for each line of parts, and below a changed part its own."""
    old, new = map(parts_of, assemblies)
    rows = []
    for line in parts.diff["words"]["lines"]:
        text = f"{line['label']} {line['name']}\n{line['details']}".strip()
        names = [(parts.diff["parts"][k].get("a") or "", parts.diff["parts"][k].get("b") or "") for k in line["parts"]]
        if own := parts.changes.get(line["parts"][0]):
            pair = [old[names[0][0]], new[names[0][1]]]
            rows += [Row(text, pair, own), *rows_of_changes(own, pair, "    ")]
        else:
            rows.append(Row(text, [new[b] if b else old[a] for a, b in names]))
    return rows
