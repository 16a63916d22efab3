"""Assemblies in memory as files that keep the names of their parts."""

from __future__ import annotations

import base64
import os
import tempfile
from collections.abc import Callable
from typing import Any

from ._errors import Error
from ._operands import Operand


def with_names(operand: Operand) -> Operand:
    """For a CadQuery assembly, a build123d compound with children and a trimesh scene. Anything else is as it was."""
    packages = {kind.__module__.split(".")[0] for kind in type(operand).__mro__}
    if "cadquery" in packages and hasattr(operand, "toCompound"):
        return _step(operand.export)
    if "build123d" in packages and getattr(operand, "children", None):
        from build123d import export_step

        return _step(lambda path: export_step(operand, path))
    if "trimesh" in packages and hasattr(operand, "graph"):
        return _file(_obj(operand), "obj")
    return operand


def _step(export: Callable[[str], object]) -> Operand:
    with tempfile.TemporaryDirectory() as folder:
        export(path := os.path.join(folder, "assembly.step"))
        with open(path, "rb") as file:
            return _file(file.read(), "step")


def _obj(scene: Any) -> bytes:
    """Unlike trimesh's own exports, it keeps every digit."""
    lines, count = [], 1
    for node in scene.graph.nodes_geometry:
        transform, name = scene.graph[node]
        mesh = scene.geometry[name].copy().apply_transform(transform)
        if not hasattr(mesh, "faces"):
            raise Error(f"the scene's node {node} has no triangles", "incompatible")
        lines.append(f"o {' '.join(str(node).split())}")
        lines += [f"v {x!r} {y!r} {z!r}" for x, y, z in mesh.vertices.tolist()]
        lines += [f"f {i} {j} {k}" for i, j, k in (mesh.faces + count).tolist()]
        count += len(mesh.vertices)
    return "\n".join([*lines, ""]).encode()


def _file(content: bytes, extension: str) -> Operand:
    return {"data": base64.b64encode(content).decode(), "format": extension}
