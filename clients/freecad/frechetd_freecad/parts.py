"""Two assemblies, part by part. Nothing here needs a window."""

from __future__ import annotations

import base64
from dataclasses import dataclass
from typing import Any

import Part

import frechetd
from frechetd import protocol

from .changes import Changes, changes


@dataclass(frozen=True)
class Parts:
    diff: protocol.ModelDiff
    changes: dict[int, Changes]
    """Those of the first part of each line that has some, by the part's place."""


def is_assembly(item: Any) -> bool:
    return bool(item.isDerivedFrom("App::Part"))


def parts_of(assembly: Any, above: str = "") -> dict[str, Any]:
    """The objects that an assembly shows, by their paths of labels."""
    found: dict[str, Any] = {}
    for item in assembly.Group:
        name = above + " ".join(item.Label.replace("#", " ").split())
        if name in found:
            name += f" ({item.Name})"
        if not item.Visibility or any(_is_made_of(user, assembly) for user in item.InList):
            continue
        if is_assembly(item):
            found |= parts_of(item, name + "/")
        elif _has_faces(item):
            found[name] = item
    return found


def _has_faces(item: Any) -> bool:
    is_group = item.isDerivedFrom("App::DocumentObjectGroup")
    return hasattr(item, "Mesh") or (not is_group and hasattr(item, "Shape") and bool(Part.getShape(item).Faces))


def _is_made_of(user: Any, assembly: Any) -> bool:
    """Whether an object that refers to another takes its place, as a cut takes that of its tool."""
    return user in assembly.Group and user.isDerivedFrom("Part::Feature")


def compare_parts(client: frechetd.Client, sources: list[dict[str, Any]], aligns: bool, seconds: float) -> Parts:
    """`sources` has each revision's parts by their names."""
    a, b = (_as_obj(client, parts) for parts in sources)
    diff = client.call("model/diff", a=a, b=b, align="rigid" if aligns else "none", timeoutMs=1000 * seconds)
    firsts = {line["parts"][0]: diff["parts"][line["parts"][0]] for line in diff["words"]["lines"]}
    changed = {number: part for number, part in firsts.items() if part["status"] == "changed"}
    own = {k: changes(client, [sources[0][it["a"]], sources[1][it["b"]]], True, seconds) for k, it in changed.items()}
    return Parts(diff, own)


def _as_obj(client: frechetd.Client, parts: dict[str, Any]) -> protocol.Source:
    """Arrays cannot name parts, and this format can."""
    rows: list[str] = []
    for name, source in parts.items():
        mesh = client.call("surface/geometry", id=client.call("surface/load", **source)["id"])
        rows += [f"o {name}", *("v {!r} {!r} {!r}".format(*vertex) for vertex in mesh["vertices"])]
        rows += ("f {} {} {}".format(*(k - len(mesh["vertices"]) for k in corners)) for corners in mesh["triangles"])
    return {
        "data": base64.b64encode("\n".join([*rows, ""]).encode()).decode(),
        "format": "obj",
        "deviation": max((source["deviation"] for source in parts.values()), default=0),
        "deviationEstimated": any(source.get("deviationEstimated") for source in parts.values()),
    }
