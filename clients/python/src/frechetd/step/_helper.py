"""The program that the `frechetd` command runs on a CAD file. `src/tessellator.rs` is its other end.

Its argument is a JSON object, `{version, deflection, skipBadFaces}`, and the file's content comes on standard input.
It answers with one line of JSON: `{error: {kind, message}}`, or `{vertices, triangles, deviation, estimated, unit,
warnings}`. The first two are counts, and that many rows of three little-endian float64 and uint32 follow.
"""

from __future__ import annotations

import json
import os
import sys
from typing import Any

from .._errors import Error
from . import _mesh, _read

_VERSION = 1


def _convert(request: dict[str, Any], content: bytes) -> tuple[dict[str, Any], bytes]:
    if request["version"] != _VERSION:
        raise Error("the Python package frechetd is of another release than the command: update both", "incompatible")
    model = _read.from_bytes(content)
    mesh = _mesh.tessellate(model.shape, request["deflection"], request["skipBadFaces"])
    header = {
        "vertices": len(mesh.vertices),
        "triangles": len(mesh.triangles),
        "deviation": mesh.deviation,
        "estimated": mesh.estimated,
        "unit": model.unit,
        "warnings": model.warnings + mesh.warnings,
    }
    return header, mesh.vertices.astype("<f8").tobytes() + mesh.triangles.astype("<u4").tobytes()


def main() -> None:
    # Open CASCADE prints its remarks to standard output.
    with os.fdopen(os.dup(1), "wb") as answer:
        os.dup2(2, 1)
        try:
            header, arrays = _convert(json.loads(sys.argv[1]), sys.stdin.buffer.read())
        except Error as error:
            header, arrays = {"error": {"kind": error.kind, "message": str(error)}}, b""
        answer.write(json.dumps(header).encode() + b"\n" + arrays)
