"""An operand on disk: a model file that any viewer opens, and a small JSON file that says how to read it."""

from __future__ import annotations

import base64
import json
import struct
import urllib.parse
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .._assemblies import with_names
from .._errors import Error
from .._operands import Operand, pack, source

VERSION = 1
SUFFIX = ".baseline"
_STRUCT_CODES = {"float64": "d", "float32": "f", "uint32": "I", "int32": "i", "int64": "q"}


@dataclass(frozen=True)
class Baseline:
    content: bytes
    extension: str
    options: dict[str, Any]
    """The other members of the protocol's source, such as `transform`."""

    @staticmethod
    def of(operand: Operand) -> Baseline:
        """Keeps every bit: a file as it is, a CAD shape as its exact model, and arrays in full digits."""
        options: dict[str, Any] = dict(source(with_names(operand)))
        if "path" in options:
            path = Path(options.pop("path"))
            content, extension = path.read_bytes(), _extension(options.pop("format", path.name))
            return Baseline(_with_buffers(content, path.parent) if extension == "gltf" else content, extension, options)
        if "data" in options:
            return Baseline(base64.b64decode(options.pop("data")), _extension(options.pop("format", "bin")), options)
        vertices = _rows(options.pop("vertices"))
        if "triangles" not in options:
            return Baseline(("[" + ",\n".join(map(json.dumps, vertices)) + "]\n").encode(), "json", options)
        # Unlike arrays, a file is welded unless its source says otherwise.
        return Baseline(_off(vertices, _rows(options.pop("triangles"))), "off", {"weld": False, **options})

    @staticmethod
    def read(path: Path) -> Baseline | None:
        """None unless both files are there."""
        if not path.exists():
            return None
        extension, options = _index(path)
        model = model_file(path, extension)
        return Baseline(model.read_bytes(), extension, options) if model.exists() else None

    def write(self, path: Path) -> None:
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.exists():
            model_file(path, _index(path)[0]).unlink(missing_ok=True)
        model_file(path, self.extension).write_bytes(self.content)
        index = {"version": VERSION, "extension": self.extension, "options": self.options}
        path.write_text(json.dumps(index, indent=2) + "\n", encoding="utf-8")

    def as_source(self) -> dict[str, Any]:
        return {**self.options, "data": base64.b64encode(self.content).decode(), "format": self.extension}


def model_file(path: Path, extension: str) -> Path:
    return path.with_name(f"{path.stem}.{extension}")


def _index(path: Path) -> tuple[str, dict[str, Any]]:
    try:
        index = json.loads(path.read_bytes())
        if (version := index["version"]) != VERSION:
            raise Error(f"{path} has version {version}, and this release reads {VERSION}: update frechetd", "malformed")
        return index["extension"], dict(index["options"])
    except (ValueError, KeyError, TypeError) as error:
        raise Error(f"{path} is not a baseline ({error!r}): restore it, or delete it", "malformed") from None


def _extension(name: str) -> str:
    pieces = name.lower().split(".")
    return ".".join(pieces[-2:] if pieces[-1] == "gz" else pieces[-1:])


def _rows(table: Any) -> list[tuple[float, ...]]:
    packed = table if isinstance(table, Mapping) else pack(table)
    row = f"<{packed['columns']}{_STRUCT_CODES[packed['type']]}"
    return list(struct.iter_unpack(row, base64.b64decode(packed["base64"])))


def _off(vertices: list[tuple[float, ...]], triangles: list[tuple[float, ...]]) -> bytes:
    dimension = len(vertices[0]) if vertices else 3
    lines = ["OFF" if dimension == 3 else f"nOFF\n{dimension}", f"{len(vertices)} {len(triangles)} 0"]
    lines += [" ".join(repr(float(x)) for x in vertex) for vertex in vertices]
    lines += [" ".join(f"{k:.17g}" for k in (len(triangle), *triangle)) for triangle in triangles]
    return "\n".join([*lines, ""]).encode()


def _with_buffers(gltf: bytes, folder: Path) -> bytes:
    """The geometry of a `.gltf` may be in other files, without which it says nothing."""
    document = json.loads(gltf)
    for buffer in document.get("buffers", ()):
        if not buffer.get("uri", "data:").startswith("data:"):
            content = (folder / urllib.parse.unquote(buffer["uri"])).read_bytes()
            buffer["uri"] = f"data:application/octet-stream;base64,{base64.b64encode(content).decode()}"
    return json.dumps(document).encode()
