"""JSON-RPC on a pair of streams, one message a line."""

from __future__ import annotations

import contextlib
import itertools
import json
import queue
import threading
from collections.abc import Callable, Mapping
from typing import IO, Any

from ._errors import DaemonLost, Error

Listener = Callable[[Any], None]
"""Gets the parameters of each notification, and at last the `DaemonLost` that ends them."""

# Waits are this short so that Ctrl-C gets through on Windows too.
WAIT_SECONDS = 0.2


class Connection:
    """Safe to share between threads. It reads and writes on its own, so Ctrl-C never cuts a message in two."""

    def __init__(self, reader: IO[bytes], writer: IO[bytes], hang_up: Callable[[], None]) -> None:
        self._hang_up = hang_up
        self._ids = itertools.count(1)
        self._lock = threading.Lock()
        self._outbox: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        self._pending: dict[int, tuple[queue.SimpleQueue[Any], Listener | None]] = {}
        self._subscribers: dict[str, Listener] = {}
        self.lost: DaemonLost | None = None
        threading.Thread(target=self._read, args=(reader,), name="frechetd reader", daemon=True).start()
        threading.Thread(target=self._write, args=(writer,), name="frechetd writer", daemon=True).start()

    def call(
        self, method: str, params: Mapping[str, Any], progress: Listener | None = None, updates: Listener | None = None
    ) -> Any:
        """Waits for the result. `progress` is called on this thread, and a subscription's `updates` on another."""
        number = next(self._ids)
        message = _encode(method, {**params, "workDoneToken": number} if progress else params, id=number)
        inbox: queue.SimpleQueue[Any] = queue.SimpleQueue()
        with self._lock:
            if self.lost:
                raise DaemonLost(str(self.lost))
            self._pending[number] = (inbox, updates)
        try:
            self._outbox.put(message)
            answer = _await_answer(inbox, progress)
        except BaseException:
            self._outbox.put(_encode("$/cancelRequest", {"id": number}))
            raise
        if "error" in answer:
            raise Error.from_failure(answer["error"])
        return answer["result"]

    def unsubscribe(self, topic: str, subscription: str) -> None:
        with self._lock:
            known = self._subscribers.pop(subscription, None)
        if known:
            self._outbox.put(_encode(f"{topic}/unsubscribe", {"subscription": subscription}))

    def close(self, cause: str = "the client has been closed") -> None:
        with self._lock:
            if self.lost:
                return
            self.lost = DaemonLost(cause)
            waiting: list[Listener] = [inbox.put for inbox, _ in self._pending.values()]
            waiting += self._subscribers.values()
            self._pending, self._subscribers = {}, {}
        self._outbox.put(b"")
        for listener in waiting:
            listener(DaemonLost(cause))
        self._hang_up()

    def _write(self, writer: IO[bytes]) -> None:
        with contextlib.suppress(OSError), writer:
            while message := self._outbox.get():
                writer.write(message)
                writer.flush()

    def _read(self, reader: IO[bytes]) -> None:
        cause = "the daemon has ended or closed the connection"
        try:
            with reader:
                for line in reader:
                    self._deliver(json.loads(line))
        except (OSError, ValueError) as error:
            cause = f"the connection to the daemon failed: {error}"
        finally:
            self.close(cause)

    def _deliver(self, message: Any) -> None:
        method, params = message.get("method"), message.get("params")
        with self._lock:
            if method in ("bounds/improved", "changes/improved") and params["subscription"] in self._subscribers:
                self._subscribers[params["subscription"]](params)
            elif method == "$/progress" and params["token"] in self._pending:
                self._pending[params["token"]][0].put(message)
            elif method is None and message["id"] is None:
                # Nothing says which request was refused, so none could safely go on waiting.
                raise ValueError(message["error"]["message"])
            elif method is None and message["id"] in self._pending:
                inbox, updates = self._pending.pop(message["id"])
                if updates and "result" in message:
                    self._subscribers[message["result"]] = updates
                inbox.put(message)


def _encode(method: str, params: Mapping[str, Any], **more: int) -> bytes:
    try:
        message = {"jsonrpc": "2.0", **more, "method": method, "params": params}
        return json.dumps(message, allow_nan=False, default=lambda array: array.tolist()).encode() + b"\n"
    except (ValueError, AttributeError) as error:
        raise Error(f"the parameters of {method} must be finite numbers or JSON: {error}", "invalid-params") from None


def _await_answer(inbox: queue.SimpleQueue[Any], progress: Listener | None) -> Any:
    while True:
        try:
            message = inbox.get(timeout=WAIT_SECONDS)
        except queue.Empty:
            continue
        if isinstance(message, DaemonLost):
            raise message
        if "method" not in message:
            return message
        if progress:
            progress(message["params"])
