"""Bounds, or lists of changes, as they improve."""

from __future__ import annotations

import threading
import time
from collections import deque
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from ._connection import WAIT_SECONDS, Connection
from ._diff import Diff
from ._errors import DaemonLost, Error
from ._result import Result

if TYPE_CHECKING:
    from typing_extensions import Self

T = TypeVar("T", Result, Diff)


class _Updates(Generic[T]):
    """The notifications of one subscription, to `bounds` or to `changes`."""

    def __init__(
        self, connection: Connection, topic: str, params: Mapping[str, Any], convert: Callable[[Any], T], follows: bool
    ) -> None:
        self._connection, self._topic = connection, topic
        self._convert: Callable[[Any], T] = convert
        self._follows = follows or any(isinstance(params[side], Mapping) and "path" in params[side] for side in "ab")
        self._items: deque[T | Error] = deque()
        self._changed = threading.Condition()
        self._closed = False
        self._id: str = connection.call(f"{topic}/subscribe", params, updates=self._receive)

    def _receive(self, params: Any) -> None:
        item: T | Error
        if isinstance(params, DaemonLost):
            item = params
        elif "error" in params["result"]:
            item = Error.from_failure(params["result"]["error"])
        else:
            item = self._convert(params["result"])
        with self._changed:
            # A reader that is behind skips to the newest bounds.
            if not isinstance(item, Error) and self._items and _is_running(self._items[-1]):
                self._items.pop()
            self._items.append(item)
            self._changed.notify_all()

    def next(self, timeout: float | None = None) -> T | Error | None:
        """The next item, or None if the subscription has ended or `timeout` seconds have passed."""
        deadline = time.monotonic() + (float("inf") if timeout is None else timeout)
        with self._changed:
            while not self._items and not self._closed and (left := deadline - time.monotonic()) > 0:
                self._changed.wait(min(left, WAIT_SECONDS))
            if self._closed or not self._items:
                return None
            item = self._items.popleft()
        if isinstance(item, DaemonLost) or not (self._follows or _is_running(item)):
            self.close()
            if isinstance(item, Error):
                raise item
        return item

    def close(self) -> None:
        """Ends the subscription and its work. Any thread may call this."""
        with self._changed:
            self._closed = True
            self._changed.notify_all()
        self._connection.unsubscribe(self._topic, self._id)

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> T | Error:
        try:
            item = self.next()
        except KeyboardInterrupt:
            self.close()
            raise
        if item is None:
            raise StopIteration
        return item

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


class Subscription(_Updates[Result]):
    """An iterator of `Result`s, each better than the last, until one whose status is not "running".

    If an operand is a path, a new series follows each save, and the iterator ends only on `close`.
    A file that cannot be read then gives an `Error` as an item, and the subscription goes on.
    With `follow_edits`, it stays open in the same way for the edits that `Client.edit` sends with `follow`.
    """

    def __init__(self, connection: Connection, params: Mapping[str, Any], follow_edits: bool = False) -> None:
        super().__init__(connection, "bounds", params, Result.from_wire, follow_edits)


class DiffSubscription(_Updates[Diff]):
    """As `Subscription`, with a `Diff` in place of each `Result`."""

    def __init__(
        self,
        connection: Connection,
        params: Mapping[str, Any],
        convert: Callable[[Any], Diff],
        follow_edits: bool = False,
    ) -> None:
        super().__init__(connection, "changes", params, convert, follow_edits)


def _is_running(item: Result | Diff | Error) -> bool:
    return not isinstance(item, Error) and item.status == "running"
