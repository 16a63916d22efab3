"""The program that the `frechetd` command runs on CAD files. `src/tessellator/` is its other end.

It answers requests on standard input until that ends. Each message is a line of JSON and then as many bytes as its
member `bytes` says. It first sends `{version}`. Any answer may be `{error: {kind, message}}`.

`{do: "read", deflection}` comes with a file's content. The answer is `{definitions, instances, deflection, unit,
warnings}`, with the definitions' shapes one after another, in Open CASCADE's binary form.

`{do: "mesh", deflection, skipBadFaces}` comes with one such shape, which another process may have read. The answer is
`{vertices, triangles, faces, deviation, estimated, gap, warnings}`. The first two are counts, and that many rows of
three little-endian float64 and uint32 follow.
"""

from __future__ import annotations

import gc
import io
import json
import math
import os
import sys
from typing import Any

from OCP.BinTools import BinTools, BinTools_FormatVersion
from OCP.TopoDS import TopoDS_Shape

from .._errors import Error
from . import _mesh, _read
from ._face import matrix_of
from ._shapes import box_of

# Meshes are stored under this number, so raise it with any change to what is read or proven.
_VERSION = 2
# A part of an assembly is meshed as if it were this many times its size at most, so that it can be compared alone.
_MOST_COARSENING = 4

Message = tuple[dict[str, Any], bytes]


def _listing(request: dict[str, Any], content: bytes) -> Message:
    model = _read.from_bytes(content)
    whole = _mesh.diagonal_of(model.box())
    deflection, definitions, shapes = _mesh.checked(request["deflection"], whole), [], []
    for number, definition in enumerate(model.definitions):
        shape, own = io.BytesIO(), deflection
        if not definition.fault:
            BinTools.Write_s(
                definition.shape, shape, False, False, BinTools_FormatVersion.BinTools_FormatVersion_VERSION_4
            )
            scale = max(abs(it.placement.ScaleFactor()) for it in model.instances if it.definition == number)
            size = math.sqrt(box_of(definition.shape).SquareExtent())
            own = deflection / scale
            if request["deflection"] is None and size > 0:
                # In powers of two, so that a part's mesh seldom depends on an edit to the rest.
                coarsening = min(2 ** math.floor(math.log2(whole / scale / size) + 1e-6), _MOST_COARSENING)
                own = _mesh.DEFLECTION_SHARE * size * coarsening
        shapes.append(shape.getvalue())
        definitions.append({"bytes": len(shapes[-1]), "deflection": own, "fault": definition.fault})
    instances = [
        {
            "path": instance.path,
            "definition": instance.definition,
            "placement": matrix_of(instance.placement).tolist(),
            "colours": instance.colours,
            "faces": instance.faces,
        }
        for instance in model.instances
    ]
    header = {"definitions": definitions, "instances": instances, "deflection": deflection}
    return header | {"unit": model.unit, "warnings": model.warnings}, b"".join(shapes)


def _meshed(request: dict[str, Any], content: bytes) -> Message:
    BinTools.Read_s(shape := TopoDS_Shape(), io.BytesIO(content))
    mesh = _mesh.tessellate(shape, request["deflection"], request["skipBadFaces"])
    header = {
        "vertices": len(mesh.vertices),
        "triangles": len(mesh.triangles),
        "faces": mesh.faces,
        "deviation": mesh.deviation,
        "estimated": mesh.estimated,
        "gap": mesh.gap,
        "warnings": mesh.warnings,
    }
    return header, mesh.vertices.astype("<f8").tobytes() + mesh.triangles.astype("<u4").tobytes()


def serve() -> None:
    # Points come from Open CASCADE as millions of short-lived tuples, and each collection would walk all its classes.
    gc.freeze()
    gc.set_threshold(100_000)
    # Open CASCADE prints its remarks to standard output.
    with os.fdopen(os.dup(1), "wb") as answers:
        os.dup2(2, 1)

        def send(header: dict[str, Any], content: bytes = b"") -> None:
            answers.write(json.dumps(header | {"bytes": len(content)}).encode() + b"\n" + content)
            answers.flush()

        send({"version": _VERSION})
        while line := sys.stdin.buffer.readline():
            request = json.loads(line)
            try:
                send(
                    *{"read": _listing, "mesh": _meshed}[request["do"]](
                        request, sys.stdin.buffer.read(request["bytes"])
                    )
                )
            except Error as error:
                send({"error": {"kind": error.kind, "message": str(error)}})
