"""Following the changes, or the distance, between two objects of a document. Nothing here needs a window."""

from __future__ import annotations

import contextlib
import os
import queue
import threading
from dataclasses import dataclass, replace
from typing import Any, Literal, Union

import FreeCAD

import frechetd
from frechetd import protocol

from .changes import Changes, changes
from .operand import source
from .parts import Parts, compare_parts, is_assembly, parts_of

# The model is coloured after each of these stretches of work, in seconds, until the interval is narrow enough.
_STAGES = (2, 8, 50)


@dataclass(frozen=True)
class Picture:
    """The second object's mesh, with each vertex's distance to its partner on the first."""

    vertices: list[list[float]]
    triangles: list[list[int]]
    distances: list[float]
    result: frechetd.Result


class Restart:
    """An object or the metric has changed, so all that came before is out of date."""


Event = Union[Restart, frechetd.Result, Picture, Changes, Parts, frechetd.Error]
# What is measured: the list of changes, or a distance.
Mode = Union[Literal["changes"], protocol.Metric]


class Comparison:
    """Measures `b` against `a` now and after each change to either, on the user's shared daemon.

    FreeCAD's objects are touched only inside `poll`, which is for the main thread. Another thread waits for the daemon.
    """

    def __init__(
        self,
        a: Any,
        b: Any,
        metric: Mode = "frechet",
        socket: str | os.PathLike[str] | bool = True,
        align: bool = False,
    ) -> None:
        self.metric, self.align = metric, align
        self._objects = [a, b]
        self._socket = socket
        self._sources: list[Any] = [None, None]
        self._stale = True
        self._run: _Run | None = None
        self.stopped = False
        FreeCAD.addDocumentObserver(self)

    def poll(self) -> list[Event]:
        """What has happened since the last call. It never waits for the daemon."""
        if self._stale and not self.stopped:
            self._stale = False
            self._end_run()
            try:
                self._sources = [known or self._source(item) for known, item in zip(self._sources, self._objects)]
            except frechetd.Error as error:
                return [Restart(), error]
            self._run = _Run(self._sources, "parts" if self._goes_by_parts() else self.metric, self.align, self._socket)
            return [Restart()]
        return self._run.take_events() if self._run else []

    def set_metric(self, metric: Mode) -> None:
        self.metric, self._stale = metric, True
        if all(map(is_assembly, self._objects)):
            self._sources = [None, None]

    def set_align(self, align: bool) -> None:
        """Whether `b` is first aligned with `a`."""
        self.align, self._stale = align, True

    def stop(self) -> None:
        if not self.stopped:
            self.stopped = True
            self._end_run()
            FreeCAD.removeDocumentObserver(self)

    def _goes_by_parts(self) -> bool:
        return self.metric == "changes" and all(map(is_assembly, self._objects))

    def _source(self, item: Any) -> Any:
        return {name: source(part) for name, part in parts_of(item).items()} if self._goes_by_parts() else source(item)

    def _end_run(self) -> None:
        if self._run:
            self._run.cancel()
        self._run = None

    def slotChangedObject(self, changed: Any, name: str) -> None:
        """FreeCAD calls this and the two below."""
        for k, item in enumerate(self._objects):
            related = changed == item or changed in item.InListRecursive or changed in item.OutListRecursive
            is_of_parts = is_assembly(item) and name in ("Group", "Label", "Visibility")
            if related and (is_of_parts or name in ("Shape", "Mesh", "Placement", "LinkedObject")):
                self._sources[k], self._stale = None, True

    def slotDeletedObject(self, deleted: Any) -> None:
        if deleted in self._objects:
            self.stop()

    def slotDeletedDocument(self, document: Any) -> None:
        if any(item.Document == document for item in self._objects):
            self.stop()


_Task = Union[Mode, Literal["parts"]]


class _Run:
    """One measurement, on a thread and a connection of its own. Closing the connection ends its work."""

    def __init__(self, sources: list[Any], metric: _Task, align: bool, socket: str | os.PathLike[str] | bool) -> None:
        self._align = align
        self._events: queue.SimpleQueue[Event] = queue.SimpleQueue()
        self._client: frechetd.Client | None = None
        self._cancelled = False
        threading.Thread(target=self._work, args=(sources, metric, socket), name="frechetd", daemon=True).start()

    def take_events(self) -> list[Event]:
        return [self._events.get() for _ in range(self._events.qsize())]

    def cancel(self) -> None:
        self._cancelled = True
        if self._client:
            self._client.close()

    def _work(self, sources: list[Any], metric: _Task, socket: str | os.PathLike[str] | bool) -> None:
        try:
            with frechetd.Client(socket) as self._client:
                if self._cancelled:
                    return
                if metric == "changes":
                    self._events.put(changes(self._client, sources, self._align, sum(_STAGES)))
                elif metric == "parts":
                    self._events.put(compare_parts(self._client, sources, self._align, sum(_STAGES)))
                else:
                    self._measure(self._client, sources, metric)
        except frechetd.Error as error:
            self._events.put(error)

    def _measure(self, client: frechetd.Client, sources: list[Any], metric: protocol.Metric) -> None:
        align: protocol.Align = "rigid" if self._align else "none"
        for seconds in _STAGES:
            result = client.compare(*sources, metric=metric, align=align, timeout=seconds, progress=self._events.put)
            if result.raw.get("stoppedBy") == "timeout" and seconds != _STAGES[-1]:
                result = replace(result, status="running")
            self._events.put(result)
            self._events.put(_picture(client, result))
            if result.status != "running":
                return


def _picture(client: frechetd.Client, result: frechetd.Result) -> Picture:
    # Without a Fréchet map, as between different topologies, the nearest points still show where they differ.
    a, b, field = result.raw["a"], result.raw["b"], None
    with contextlib.suppress(frechetd.Error):
        field = client.call("distance/field", a=a, b=b, metric=result.metric, timeoutMs=0)
    field = field or client.call("distance/field", a=a, b=b, metric="hausdorff")
    mesh = client.call("surface/geometry", id=b)
    return Picture(mesh["vertices"], mesh["triangles"], field["b"]["distances"], result)
