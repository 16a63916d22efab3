"""The whole protocol, as methods."""

from __future__ import annotations

import base64
import math
import os
import warnings
import weakref
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, TypedDict, cast

from . import _launch, protocol
from ._assemblies import with_names
from ._diff import Diff, PartsDiff
from ._errors import Error
from ._operands import Operand, Shape, is_cad, pack, source, to_wire, unfollowed
from ._regions import Box, regions
from ._result import Result
from ._subscription import DiffSubscription, Subscription

if TYPE_CHECKING:
    from typing_extensions import Unpack

Progress = Callable[[Result], object]


class QueryOptions(TypedDict, total=False):
    """What a query may say besides its operands. `timeout` is in seconds, and `math.inf` means never."""

    metric: protocol.Metric
    norm: str
    orientation: protocol.Orientation
    directed: bool
    strategy: protocol.Strategy
    align: protocol.Align
    percentile: float
    within: float
    timeout: float | None


class DiffOptions(TypedDict, total=False):
    """How changes are looked for. `align` is true unless given, and `pieces` asks for each change's exact outline.

    `allow` lists the boxes, in the frame of `a`, where changes are expected. With `only`, just that operand's points
    can have changed, as when a scan is held against its model.
    """

    threshold: float | None
    align: bool
    allow: Iterable[Box] | None
    only: protocol.Side | None
    pieces: bool
    metric: protocol.ChangeMetric
    timeout: float | None


class Client:
    """A connection to a daemon. Threads may share it, and Ctrl-C cancels the request that is being waited for.

    By default it starts a daemon of its own, which ends with it. With `socket=True` it uses the user's shared daemon,
    and with a path the daemon at that socket; either is started if need be, unless `start` is false.
    `threads`, `memory` (MiB), `store` and `root`, the only folder that it may read, apply to a daemon that is started
    here.
    """

    def __init__(
        self,
        socket: str | os.PathLike[str] | bool = False,
        *,
        start: bool = True,
        binary: str | None = None,
        threads: int | None = None,
        memory: int | None = None,
        store: str | os.PathLike[str] | None = None,
        root: str | os.PathLike[str] | None = None,
    ) -> None:
        folders = {"store": store and os.fspath(store), "root": root and os.fspath(root)}
        given = {"threads": threads, "memory": memory, **folders}
        flags = [f"--{name}={value}" for name, value in given.items() if value is not None]
        if socket is False:
            self._connection = _launch.over_stdio(binary, flags)
        else:
            self._connection = _launch.over_socket(None if socket is True else os.fspath(socket), binary, flags, start)
        self._binary, self._reads_cad = binary, socket is False
        self._close = weakref.finalize(self, _close_in, os.getpid(), self._connection.close)
        self.call("initialize", protocolVersion=protocol.PROTOCOL_VERSION)

    @property
    def connected(self) -> bool:
        return self._connection.lost is None

    def close(self) -> None:
        """Ends this client's work. A shared daemon goes on."""
        self._close()

    def __enter__(self) -> Client:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def call(self, method: str, /, **params: Any) -> Any:
        """Any method of the protocol, with its own names for the parameters."""
        return self._connection.call(method, params)

    def load(self, geometry: Operand) -> Shape:
        """Sends a shape once, to be used in many queries. It stays until it is unloaded or memory runs short."""
        return self._shape("surface/load", cast(protocol.Source, self._wire(source(geometry))))

    def load_curve(self, geometry: Operand) -> Shape:
        """As `load`, but from a file with both faces and lines it takes the lines."""
        return self._shape("curve/load", source(geometry))

    def edit(self, shape: Shape, moves: Mapping[int, Sequence[float]], *, follow: protocol.Side | None = None) -> Shape:
        """The shape with some vertices in new places. Its queries start from the work done on the old one."""
        listed = [{"vertex": int(vertex), "to": [float(x) for x in to]} for vertex, to in moves.items()]
        return self._shape("surface/edit", {"id": shape.id, "moves": listed} | ({"follow": follow} if follow else {}))

    def subdivide(self, shape: Shape, levels: int = 1) -> Shape:
        return self._shape("surface/subdivide", {"id": shape.id, "levels": levels})

    def unload(self, shape: Shape) -> None:
        self.call("surface/unload", id=shape.id)

    def geometry(self, shape: Shape) -> protocol.Geometry:
        """The vertices and triangles after any welding, in the order that edits and fields refer to."""
        return cast(protocol.Geometry, self.call("surface/geometry", id=shape.id))

    def faces(self, surface: Operand) -> list[protocol.Face]:
        """The planes, cylinders, cones, spheres and tori: a CAD model's own, or those that fit a mesh's triangles."""
        shape = surface if isinstance(surface, Shape) else self.load(surface)
        return cast(protocol.FaceList, self.call("surface/faces", id=shape.id))["faces"]

    def compare(
        self,
        a: Operand,
        b: Operand,
        *,
        tolerance: float | None = None,
        relative_tolerance: float | None = None,
        progress: Progress | None = None,
        **options: Unpack[QueryOptions],
    ) -> Result:
        """The distance, to either tolerance. `progress` sees each better interval on the way."""
        params = self._query(a, b, options, tolerance=tolerance, relativeTolerance=relative_tolerance)
        return self._measure("distance/compute", params, progress)

    def decide(
        self,
        a: Operand,
        b: Operand,
        epsilon: float,
        *,
        progress: Progress | None = None,
        **options: Unpack[QueryOptions],
    ) -> Result:
        """Whether the distance is at most `epsilon`, as the result's `verdict`."""
        return self._measure("distance/decide", self._query(a, b, options, epsilon=epsilon), progress)

    def refine(
        self, a: Operand, b: Operand, *, progress: Progress | None = None, **options: Unpack[QueryOptions]
    ) -> Result:
        """Halves the gap that is known now."""
        return self._measure("distance/refine", self._query(a, b, options), progress)

    def subscribe(
        self,
        a: Operand,
        b: Operand,
        *,
        tolerance: float | None = None,
        relative_tolerance: float | None = None,
        follow_edits: bool = False,
        **options: Unpack[QueryOptions],
    ) -> Subscription:
        """Each better interval as it is found, and anew after each save of a mesh file among the operands."""
        a, b = unfollowed(a), unfollowed(b)
        params = self._query(a, b, options, tolerance=tolerance, relativeTolerance=relative_tolerance)
        subscription = Subscription(self._connection, params, follow_edits)
        # The connection ends with the client, so the subscription keeps the client alive.
        weakref.finalize(subscription, id, self)
        return subscription

    def diff(self, a: Operand, b: Operand, **options: Unpack[DiffOptions]) -> Diff:
        """What changed from `a` to `b`, after aligning `b` with `a`."""
        return self._diff(self._connection.call("distance/changes", self._diff_query(a, b, options)))

    def diff_parts(
        self, a: Operand, b: Operand, *, allow_parts: Iterable[str] | None = None, **options: Unpack[DiffOptions]
    ) -> PartsDiff:
        """What became of each part. `allow_parts` names those that may differ, and `*` stands for any text."""
        # A mesh that stands in for a CAD file would have lost the names, so a daemon must read the file itself.
        operands = {"a": to_wire(with_names(a)), "b": to_wire(with_names(b))}
        query = operands | _search(options)
        raw: protocol.ModelDiff = self.call("model/diff", **query, allowParts=part_names(allow_parts))

        def draw(line: int | None) -> bytes:
            if line is None:
                return self._image(**{name: it for name, it in query.items() if name not in ("pieces", "metric")})
            chosen = raw["words"]["lines"][line - 1 : line] if line > 0 else []
            if not chosen or not (ids := raw["parts"][chosen[0]["parts"][0]].get("ids")):
                raise Error(f"line {line} is not that of a changed part", "invalid-params")
            return self._image(a=ids[0], b=ids[1], **_as_it_stands(raw))

        return PartsDiff(raw, draw)

    def parts(self, model: Operand) -> protocol.PartList:
        """The parts that a model names, or else its bodies."""
        return cast(protocol.PartList, self.call("model/parts", model=to_wire(with_names(model))))

    def subscribe_diff(
        self, a: Operand, b: Operand, *, follow_edits: bool = False, **options: Unpack[DiffOptions]
    ) -> DiffSubscription:
        """The list of changes as it improves, and anew after each save of a mesh file among the operands."""
        query = self._diff_query(unfollowed(a), unfollowed(b), options)
        return DiffSubscription(self._connection, query, self._diff, follow_edits)

    def certificate(self, a: Operand, b: Operand, **options: Unpack[QueryOptions]) -> protocol.Certificate:
        """The best Fréchet map so far. Saved with `json.dump`, it is what `frechetd verify` checks."""
        return cast(protocol.Certificate, self.call("distance/certificate", **self._query(a, b, options)))

    def cover_certificate(self, a: Operand, b: Operand, **options: Unpack[QueryOptions]) -> protocol.CoverCertificate:
        """The proof of the bounds so far on the weak Fréchet distance, or with that `metric` the Hausdorff distance."""
        params = self._query(a, b, options, metric=options.get("metric", "weak-frechet"))
        return cast(protocol.CoverCertificate, self.call("distance/certificate", **params))

    def diff_certificate(self, a: Operand, b: Operand, **options: Unpack[DiffOptions]) -> protocol.CoverCertificate:
        """The proof that the list which `diff` gives for the same arguments is complete."""
        return cast(protocol.CoverCertificate, self.call("changes/certificate", **self._diff_query(a, b, options)))

    def field(self, a: Operand, b: Operand, **options: Unpack[QueryOptions]) -> protocol.Field:
        """Each vertex's partner and the distance to it, for heat maps."""
        return cast(protocol.Field, self.call("distance/field", **self._query(a, b, options)))

    def free_space(
        self, a: Operand, b: Operand, epsilon: float, *, limit: int | None = None, **options: Unpack[QueryOptions]
    ) -> protocol.FreeSpace:
        params = self._query(a, b, options, epsilon=epsilon, limit=limit)
        return cast(protocol.FreeSpace, self.call("freeSpace/inspect", **params))

    def status(self) -> protocol.DaemonStatus:
        return cast(protocol.DaemonStatus, self.call("daemon/status"))

    def _diff(self, raw: protocol.ChangeList) -> Diff:
        return Diff(raw, lambda line: self._image(a=raw["a"], b=raw["b"], line=line, **_as_it_stands(raw)))

    def _image(self, **params: Any) -> bytes:
        return base64.b64decode(self.call("changes/image", **params)["png"])

    def _shape(self, method: str, params: Mapping[str, Any]) -> Shape:
        info = self._connection.call(method, params)
        return Shape(info["id"], info)

    def _measure(self, method: str, params: Mapping[str, Any], progress: Progress | None) -> Result:
        def report(params: Any) -> None:
            if progress and params["value"]["kind"] == "report":
                progress(Result.from_wire(params["value"]["result"]))

        return Result.from_wire(self._connection.call(method, params, report if progress else None))

    def _diff_query(self, a: Operand, b: Operand, options: DiffOptions) -> dict[str, Any]:
        return {"a": self._wire(a), "b": self._wire(b), **_search(options)}

    def _query(self, a: Operand, b: Operand, options: QueryOptions, **more: object) -> dict[str, Any]:
        return {"a": self._wire(a), "b": self._wire(b), **_params(options, **more)}

    def _wire(self, operand: Operand) -> str | protocol.Source:
        """A shared daemon that may not read CAD files gets their meshes, from one of our own."""
        wire = to_wire(operand)
        if not self._reads_cad and is_cad(wire):
            try:
                self._connection.call("surface/load", cast(protocol.Source, wire))
                self._reads_cad = True
            except Error as error:
                if error.kind != "forbidden":
                    raise
                with Client(binary=self._binary) as own:
                    return tessellated(own, wire)
        return wire


def part_names(names: Iterable[str] | None) -> list[str]:
    """One name by itself is not taken for its letters, among which a `*` would allow every part."""
    return [names] if isinstance(names, str) else list(names or ())


def _params(options: QueryOptions | DiffOptions, **more: object) -> dict[str, Any]:
    params = {**options, **more}
    if (timeout := options.get("timeout")) is not None:
        params["timeoutMs"] = 1e300 if timeout == math.inf else 1000 * timeout
    return {name: value for name, value in params.items() if value is not None and name != "timeout"}


def _search(options: DiffOptions) -> dict[str, Any]:
    align = "rigid" if options.get("align", True) else "none"
    return _params(options, align=align, allow=regions(options.get("allow")) or None)


def _as_it_stands(raw: protocol.ChangeList | protocol.ModelDiff) -> dict[str, Any]:
    """With a list's ids, this asks for it again, and for no more work on one that was stopped."""
    return {**raw["asked"], "align": "none", "timeoutMs": None if raw["status"] == "converged" else 0}


def tessellated(client: Client, operand: Operand) -> protocol.Source:
    """The mesh that a daemon makes of a CAD file or shape, with its deviation. Its warnings become Python's."""
    shape = client.load(operand)
    geometry, info = client.geometry(shape), shape.info
    for warning in info["warnings"]:
        warnings.warn(f"{source(operand).get('path', 'the shape')}: {warning}", stacklevel=3)
    mesh = {"vertices": pack(geometry["vertices"]), "triangles": pack(geometry["triangles"])}
    notes = {name: value for name in ("deviation", "deviationEstimated", "unit") if (value := info.get(name))}
    return cast(protocol.Source, mesh | notes)


def _close_in(process: int, close: Callable[[], None]) -> None:
    """A forked child must leave its parent's daemon alone."""
    if os.getpid() == process:
        close()
