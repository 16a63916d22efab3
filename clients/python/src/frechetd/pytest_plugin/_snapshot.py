"""Holding a test's shapes against their baselines."""

from __future__ import annotations

import hashlib
import itertools
import os
import re
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

import pytest

from .._client import DiffOptions, part_names
from .._errors import Error
from .._operands import Operand
from .._regions import regions
from .._shortcuts import complaint, either_diff, own_client
from . import _evidence
from ._baseline import SUFFIX, Baseline

if TYPE_CHECKING:
    from typing_extensions import Unpack

FOLDER = "__shapes__"
_LONGEST_NAME = 100


class ShapeSnapshot:
    """The fixture `shape_snapshot`. Its baselines are in `__shapes__/MODULE/`, beside the test's file."""

    def __init__(self, test: pytest.Item, updates: bool) -> None:
        self._test, self._updates = test, updates
        self._numbers = itertools.count(1)
        self.used: dict[Path, bool] = {}
        """Each baseline that was asked for, and whether it was written."""

    def check(
        self,
        operand: Operand,
        name: str | None = None,
        *,
        parts: bool = False,
        allow_parts: Iterable[str] | None = None,
        **options: Unpack[DiffOptions],
    ) -> None:
        """Fails unless it is proven that nothing has changed since the baseline, but for what is allowed to.

        The options are those of `assert_unchanged`, but `align` is false unless given. `name` tells a test's shapes
        apart, which are otherwise numbered.
        """
        __tracebackhide__ = True
        if unknown := options.keys() - DiffOptions.__annotations__.keys():
            raise TypeError(f"check() has no option {', '.join(sorted(unknown))}")
        options = {"align": False, **options, "allow": regions(options.get("allow"))}
        names = part_names(allow_parts) if parts or allow_parts is not None else None
        path, received = self._claim(name), Baseline.of(operand)
        _evidence.clear(path)
        expected = Baseline.read(path)
        if received == expected:
            return
        if self._updates:
            if expected is None or _differs(expected, received, names is not None, options):
                self._write(path, received)
            return
        if expected is None:
            raise AssertionError(f"there is no baseline {path}: `pytest --shape-update` writes it")
        found = either_diff(own_client(_threads()), expected.as_source(), received.as_source(), False, names, options)
        if found.verdict != "unchanged":
            files = _evidence.leave(path, expected, received, found, names, options)
            raise AssertionError(complaint(found, [*files, "`pytest --shape-update` accepts the shape."]))

    def _write(self, path: Path, received: Baseline) -> None:
        # What cannot be read must not become a baseline, since equal bytes pass unread.
        own_client(_threads()).load(received.as_source())
        received.write(path)
        self.used[path] = True

    def _claim(self, name: str | None) -> Path:
        classes = [node.name for node in self._test.listchain() if isinstance(node, pytest.Class)]
        number = next(self._numbers) if name is None else 1
        own = [name] if name is not None else [str(number)] if number > 1 else []
        stem = _file_name(".".join([*classes, ""]), ".".join([self._test.name, *own]))
        path = self._test.path.parent / FOLDER / self._test.path.stem / f"{stem}{SUFFIX}"
        if path in self.used:
            raise ValueError(f"this test has already checked a shape against {path}: give each its own name")
        self.used[path] = False
        return path


def _differs(expected: Baseline, received: Baseline, parts: bool, options: DiffOptions) -> bool:
    """An update takes in the allowed changes too. A baseline that differs only in its bytes stays as it is."""
    a, b = expected.as_source(), received.as_source()
    try:
        return either_diff(own_client(_threads()), a, b, parts, None, {**options, "allow": None}).verdict != "unchanged"
    except Error:
        # The baseline may be damaged, or of another kind of shape.
        return True


def _file_name(classes: str, rest: str) -> str:
    """Safe on every system, and distinct for distinct names also where file names ignore case."""
    name = classes + rest
    safe = re.sub(r"[^A-Za-z0-9_.,=+\[\]-]", "_", name)[:_LONGEST_NAME].rstrip(".")
    return name if safe == name and rest.islower() else f"{safe}-{hashlib.sha256(name.encode()).hexdigest()[:8]}"


def _threads() -> int | None:
    """Under xdist each worker has a daemon, and its share of the cores."""
    workers = os.environ.get("PYTEST_XDIST_WORKER_COUNT")
    return max(1, (os.cpu_count() or 1) // int(workers)) if workers else None
