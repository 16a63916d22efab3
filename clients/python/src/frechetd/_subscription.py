"""Bounds as they improve."""

from __future__ import annotations

import threading
import time
from collections import deque
from collections.abc import Mapping
from typing import Any

from ._connection import WAIT_SECONDS, Connection
from ._errors import DaemonLost, Error
from ._result import Result


class Subscription:
    """An iterator of `Result`s, each better than the last, until one whose status is not "running".

    If an operand is a path, a new series follows each save, and the iterator ends only on `close`.
    A file that cannot be read then gives an `Error` as an item, and the subscription goes on.
    """

    def __init__(self, connection: Connection, params: Mapping[str, Any]) -> None:
        self._connection = connection
        self._follows = any(isinstance(params[side], Mapping) and "path" in params[side] for side in "ab")
        self._items: deque[Result | Error] = deque()
        self._changed = threading.Condition()
        self._closed = False
        self._id: str = connection.call("bounds/subscribe", params, updates=self._receive)

    def _receive(self, params: Any) -> None:
        item: Result | Error
        if isinstance(params, DaemonLost):
            item = params
        elif "error" in params["result"]:
            item = Error.from_failure(params["result"]["error"])
        else:
            item = Result.from_wire(params["result"])
        with self._changed:
            # A reader that is behind skips to the newest bounds.
            if isinstance(item, Result) and self._items and _is_running(self._items[-1]):
                self._items.pop()
            self._items.append(item)
            self._changed.notify_all()

    def next(self, timeout: float | None = None) -> Result | Error | None:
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
        self._connection.unsubscribe(self._id)

    def __iter__(self) -> Subscription:
        return self

    def __next__(self) -> Result | Error:
        try:
            item = self.next()
        except KeyboardInterrupt:
            self.close()
            raise
        if item is None:
            raise StopIteration
        return item

    def __enter__(self) -> Subscription:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def _is_running(item: Result | Error) -> bool:
    return isinstance(item, Result) and item.status == "running"
