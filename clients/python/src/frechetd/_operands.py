"""From paths, arrays, meshes and CAD shapes to the protocol's sources."""

from __future__ import annotations

import array
import base64
import os
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, cast

from . import protocol
from ._errors import Error

Operand = Any
"""A path, `(vertices, triangles)`, a curve's points, a trimesh mesh or scene, a `Shape`, or what `source` returns.
With the extra `step`, also a STEP, IGES or BREP file or a CadQuery or build123d shape."""

_PACKED_TYPES = {"<f8": "float64", "<f4": "float32", "<u4": "uint32", "<i4": "int32", "<i8": "int64"}
_CAD_EXTENSIONS = (".step", ".stp", ".iges", ".igs", ".brep", ".brp")
_CAD_PACKAGES = {"OCP", "cadquery", "build123d"}


@dataclass(frozen=True)
class Shape:
    """A surface or curve that a daemon has loaded. `info` is all that `surface/load` says of it."""

    id: str
    info: protocol.ShapeInfo = field(repr=False, compare=False)


def source(
    geometry: Operand,
    *,
    transform: Sequence[Sequence[float]] | None = None,
    scale: float | None = None,
    weld: bool | None = None,
    weld_tolerance: float | None = None,
    deviation: float | None = None,
    closed: bool | None = None,
    unit: str | None = None,
    points: bool | None = None,
    join: bool | None = None,
    geographic: bool | None = None,
    ignore_frame: bool | None = None,
    deflection: float | None = None,
    skip_bad_faces: bool | None = None,
    ignore_skipped: bool | None = None,
) -> protocol.Source:
    """An operand with options. `deviation` adds to the one that tessellating a CAD shape gives."""
    found: dict[str, Any] = dict(_plain_source(geometry))
    if transform is not None:
        found["transform"] = [[float(x) for x in row] for row in transform]
    if found.get("deviation") and (transform is not None or scale is not None):
        found["deviation"] *= (1 if transform is None else _largest_stretch(found)) * (scale or 1)
    if deviation is not None:
        found["deviation"] = found.get("deviation", 0) + deviation
    if scale is not None:
        found["scale"] = found.get("scale", 1) * scale
    given = {"weld": weld, "weldTolerance": weld_tolerance, "closed": closed, "unit": unit}
    given |= {"points": points, "join": join, "geographic": geographic, "ignoreFrame": ignore_frame}
    given |= {"deflection": deflection, "skipBadFaces": skip_bad_faces, "ignoreSkipped": ignore_skipped}
    return cast(protocol.Source, found | {name: value for name, value in given.items() if value is not None})


def curve(points: Any, *, closed: bool = False) -> protocol.Source:
    """The polyline through some points."""
    return {"vertices": pack(points), "closed": closed}


def cloud(points: Any) -> protocol.Source:
    """Points in no order, such as a scan. Only the Hausdorff distance takes them."""
    return {"vertices": pack(points), "points": True}


def to_wire(operand: Operand) -> str | protocol.Source:
    return operand.id if isinstance(operand, Shape) else _plain_source(operand)


def is_path(operand: Operand) -> bool:
    return isinstance(operand, (str, os.PathLike))


def is_cad(wire: str | protocol.Source) -> bool:
    name = "" if isinstance(wire, str) else wire.get("path") or f".{wire.get('format')}"
    return name.lower().removesuffix(".gz").endswith(_CAD_EXTENSIONS)


def unfollowed(operand: Operand) -> Operand:
    """A CAD file as its present content, so that a subscription on it comes to an end."""
    if isinstance(wire := to_wire(operand), str) or not is_cad(wire) or not os.path.isfile(wire.get("path") or ""):
        return operand if isinstance(wire, str) else wire
    rest: dict[str, Any] = dict(wire)
    with open(path := rest.pop("path"), "rb") as file:
        return rest | {"data": base64.b64encode(file.read()).decode(), "format": os.path.basename(path)}


def _plain_source(geometry: Operand) -> protocol.Source:
    if is_path(geometry):
        # A shared daemon has another working folder. Links stay as they are, for subscriptions to follow.
        return {"path": os.path.join(os.getcwd(), os.fsdecode(geometry))}
    if any(kind.__module__.split(".")[0] in _CAD_PACKAGES for kind in type(geometry).__mro__):
        from ._brep import content_of

        return {"data": base64.b64encode(content_of(geometry)).decode(), "format": "brep"}
    if isinstance(geometry, Mapping):
        return cast(protocol.Source, geometry)
    if hasattr(geometry, "to_mesh") and hasattr(geometry, "graph"):
        geometry = geometry.to_mesh()
    if hasattr(geometry, "vertices") and hasattr(geometry, "faces"):
        # Such meshes come from files, and keep the seams that were cut for textures.
        return {"vertices": pack(geometry.vertices), "triangles": pack(geometry.faces), "weld": True}
    if _depth(geometry) == 3 and len(geometry) == 2:
        return {"vertices": pack(geometry[0]), "triangles": pack(geometry[1])}
    if _depth(geometry) == 2:
        return {"vertices": pack(geometry)}
    raise TypeError(
        f"this {type(geometry).__name__} is not a path, (vertices, triangles), a curve's points, a mesh or a CAD shape"
    )


def _depth(value: Any) -> int:
    """How many levels of lists there are. An empty list counts as one without rows."""
    if not hasattr(value, "__len__") or not hasattr(value, "__getitem__") or isinstance(value, (str, bytes)):
        return 0
    if getattr(value, "ndim", None) == 0:
        return 0
    return 1 + _depth(next(iter(value))) if len(value) else 2


def pack(rows: Any) -> protocol.Packed:
    """Rows of numbers as binary data, with every bit kept."""
    if hasattr(rows, "dtype") and getattr(rows, "ndim", None) == 2:
        rows = rows if rows.dtype.str in _PACKED_TYPES else rows.astype("<f8")
        data, kind, columns = rows.tobytes(), _PACKED_TYPES[rows.dtype.str], rows.shape[1]
    elif _depth(rows) != 2:
        raise Error("expected rows of numbers, such as [[0, 1, 2], [0, 2, 3]]", "invalid-params")
    else:
        numbers, kind, columns = array.array("d"), "float64", len(rows[0]) if len(rows) else 3
        for k, row in enumerate(rows):
            if len(row) != columns:
                raise Error(f"row {k} has {len(row)} numbers, but row 0 has {columns}", "invalid-params")
            numbers.extend(iter(row))
        if sys.byteorder == "big":
            numbers.byteswap()
        data = numbers.tobytes()
    return {"base64": base64.b64encode(data).decode(), "type": cast(protocol.NumberType, kind), "columns": columns}


def _largest_stretch(source: dict[str, Any]) -> float:
    """At least the factor by which a source's transform lengthens any vector, by Gershgorin's theorem on MᵀM."""
    matrix, vertices = source["transform"], source.get("vertices")
    # The last column of a square matrix may be no translation, so it counts unless the dimension says otherwise.
    dimension = vertices["columns"] if isinstance(vertices, Mapping) else len(matrix)
    columns = list(zip(*matrix))[:dimension]
    sums = (sum(abs(sum(x * y for x, y in zip(one, other))) for other in columns) for one in columns)
    return float(max(sums, default=1.0) ** 0.5) * (1 + 1e-12)
