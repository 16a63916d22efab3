"""What changed between two revisions."""

from __future__ import annotations

import base64
import contextlib
import html
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from . import protocol
from ._errors import Error

# Lines past this many are left out of the text and the table.
_MOST_LINES = 40


class Diff:
    """Every point that is farther than `threshold` from the other revision lies in the box of one of the `changes`.

    That holds whatever the status. It prints as `frechetd diff` does, and shows as a table and a picture in a notebook.
    """

    def __init__(self, raw: protocol.ChangeList, draw: Callable[[int | None], bytes] | None = None) -> None:
        self.raw = raw
        """All that the daemon said, such as the operands' ids and the list in `words`."""
        self.verdict = raw["verdict"]
        """What a gate acts on: "unchanged" is the proof that nothing changed outside the allowed boxes."""
        self.threshold = raw["threshold"]
        self.status = raw["status"]
        self.changes = tuple(raw["changes"])
        """The largest first, each as the protocol has it: `kind`, `lower`, `upper`, `min`, `max` and so on."""
        self.dimensions = tuple(raw["dimensions"])
        """Each edit's `feature`, `quantity`, and values `a` and `b` or `shift`. It may be too small to be a change."""
        volume = raw.get("volume")
        self.volume = (volume["a"], volume["b"]) if volume else None
        """That of each revision, where both are solids."""
        self.scale = raw.get("scale")
        """The factor, where `b` is `a` scaled."""
        self.within = (raw["within"][0], raw["within"][1])
        """Bounds on the share of the area that has not changed."""
        alignment = raw.get("alignment")
        self.transform = alignment["transform"] if alignment else None
        """What took `b` into the frame of `a`, or None if it was left in place."""
        self.unit = raw.get("unit")
        self.warnings = tuple(raw.get("warnings") or ())
        self._draw = draw
        self._pictures: dict[int | None, bytes] = {}

    def png(self, line: int | None = None) -> bytes:
        """Both revisions side by side, or a close-up of one line, counted from 1. The client must still be open."""
        if line not in self._pictures:
            if self._draw is None:
                raise Error("this list has no daemon to draw it any more", "unavailable")
            self._pictures[line] = self._draw(line)
        return self._pictures[line]

    def __bool__(self) -> bool:
        raise TypeError("a Diff is neither true nor false: look at its `verdict`, or use `assert_unchanged`")

    def __getstate__(self) -> dict[str, Any]:
        """A connection cannot be pickled, but the pictures that have been drawn can."""
        return {**self.__dict__, "_draw": None}

    def __repr__(self) -> str:
        counts = f"{len(self.changes)} changes beyond {self.threshold}, {len(self.dimensions)} dimensions"
        return f"<Diff: {self.verdict}, {counts}, {self.status}>"

    def __str__(self) -> str:
        rows = list(self._rows())
        widths = [max((len(row[k]) for row in rows), default=0) for k in range(3)]
        table = ["  ".join([*(cell.ljust(width) for cell, width in zip(row, widths)), row[3]]) for row in rows]
        return "\n".join([*self._opening(), *table, *self._closing()])

    def _repr_html_(self) -> str:
        def elements(name: str, texts: Sequence[str]) -> str:
            return "".join(f'<{name} style="text-align: left">{html.escape(text)}</{name}>' for text in texts)

        rows = "".join(f"<tr>{elements('td', row)}</tr>" for row in self._rows())
        table = rows and f"<table><tr>{elements('th', ['', 'change', 'amount', 'where'])}</tr>{rows}</table>"
        picture = ""
        with contextlib.suppress(Error):
            source = f"data:image/png;base64,{base64.b64encode(self.png()).decode()}"
            picture = f'<img alt="Added material is blue, and removed material orange" src="{source}">'
        return elements("p", self._opening()) + table + elements("p", [*self._closing(), *self.warnings]) + picture

    def _opening(self) -> list[str]:
        placement = self.raw["words"].get("placement")
        return [placement] if placement else []

    def _rows(self) -> Iterator[list[str]]:
        """Where not all fit, the lines that were allowed are the first to be left out."""
        numbered = sorted(enumerate(self.raw["words"]["lines"], 1), key=lambda item: self._is_allowed(item[1]))
        for number, line in sorted(numbered[:_MOST_LINES]):
            own = [(f"{number}.{k}", inner) for k, inner in enumerate(line.get("lines") or (), 1)]
            for label, row in [(str(number), line), *own]:
                yield [label, row["label"], row["amount"], row["details"]]

    def _is_allowed(self, line: protocol.Line) -> bool:
        marks = [self.changes[k].get("allowed") for k in line["changes"]]
        marks += [self.dimensions[k].get("allowed") for k in line.get("dimensions", ())]
        return bool(marks) and all(marks)

    def _closing(self) -> list[str]:
        words = self.raw["words"]
        rest = len(words["lines"]) - _MOST_LINES
        return [*([f"There are {rest} more lines."] if rest > 0 else []), *words["remarks"], words["conclusion"]]
