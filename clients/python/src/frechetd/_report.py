"""What a list of changes and a list of parts share: a verdict, and how they are shown."""

from __future__ import annotations

import abc
import base64
import contextlib
import html
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from . import protocol
from ._errors import Error

Draw = Callable[["int | None"], bytes]

# Lines past this many are left out of the text and the table, and so are those below one line.
_MOST_LINES = 40
_MOST_INNER_LINES = 12


class Report(abc.ABC):
    def __init__(self, raw: protocol.ChangeList | protocol.ModelDiff, draw: Draw | None) -> None:
        self.verdict = raw["verdict"]
        """What a gate acts on: "unchanged" is the proof that nothing changed but what was allowed to."""
        self.status = raw["status"]
        alignment = raw.get("alignment")
        self.transform = alignment["transform"] if alignment else None
        """What took `b` into the frame of `a`, or None if it was left in place."""
        self.unit = raw.get("unit")
        self.warnings = tuple(raw.get("warnings") or ())
        self._words: Any = raw["words"]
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
        name = type(self).__name__
        raise TypeError(f"a {name} is neither true nor false: look at its `verdict`, or use `assert_unchanged`")

    def __getstate__(self) -> dict[str, Any]:
        """A connection cannot be pickled, but the pictures that have been drawn can."""
        return {**self.__dict__, "_draw": None}

    def __str__(self) -> str:
        rows = list(self._rows())
        widths = [max((len(row[k]) for row in rows), default=0) for k in range(3)]
        table = ["  ".join(cell.ljust(width) for cell, width in zip(row, [*widths, 0])).rstrip() for row in rows]
        return "\n".join([*self._opening(), *table, *self._closing()])

    def _repr_html_(self) -> str:
        def elements(name: str, texts: Sequence[str]) -> str:
            return "".join(f'<{name} style="text-align: left">{html.escape(text)}</{name}>' for text in texts)

        rows = "".join(f"<tr>{elements('td', row)}</tr>" for row in self._rows())
        table = rows and f"<table><tr>{elements('th', ['', 'change', 'what', 'where'])}</tr>{rows}</table>"
        picture = ""
        with contextlib.suppress(Error):
            source = f"data:image/png;base64,{base64.b64encode(self.png()).decode()}"
            picture = f'<img alt="Added material is blue, and removed material orange" src="{source}">'
        return elements("p", self._opening()) + table + elements("p", [*self._closing(), *self.warnings]) + picture

    @abc.abstractmethod
    def _is_allowed(self, line: Any) -> bool: ...

    def _opening(self) -> list[str]:
        placement = self._words.get("placement")
        return [placement] if placement else []

    def _rows(self) -> Iterator[list[str]]:
        """What was allowed is the first to be left out, so that it never hides what was not."""
        numbered = sorted(enumerate(self._words["lines"], 1), key=lambda item: self._is_allowed(item[1]))
        for number, line in sorted(numbered[:_MOST_LINES]):
            inner = () if self.verdict != "unchanged" and self._is_allowed(line) else line.get("lines") or ()
            yield [str(number), *_cells(line)]
            yield from ([f"{number}.{k}", *_cells(it)] for k, it in enumerate(inner[:_MOST_INNER_LINES], 1))
            if len(inner) > _MOST_INNER_LINES:
                yield ["", "", "", f"and {len(inner) - _MOST_INNER_LINES} more lines"]

    def _closing(self) -> list[str]:
        rest = len(self._words["lines"]) - _MOST_LINES
        counted = [f"There are {rest} more lines."] if rest > 0 else []
        return [*counted, *map(_printable, self._words["remarks"]), self._words["conclusion"]]


def _cells(line: Any) -> list[str]:
    return [line["label"], _printable(line["name"] if "name" in line else line["amount"]), _printable(line["details"])]


def _printable(text: str) -> str:
    """A part's name must not start a line of its own, or steer the terminal."""
    return "".join(letter if letter.isprintable() else repr(letter)[1:-1] for letter in text)
