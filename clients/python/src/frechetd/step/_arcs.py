"""Mending STEP files in which an edge follows the wrong arc of its circle, as some from Open CASCADE 7.5 do.

An edge names a circle and the points on it where it starts and ends. With those two swapped, it is the rest of the
circle. The only loop of a face on a cylinder or a cone then goes once round the axis, and so encloses nothing.
"""

from __future__ import annotations

import math
from typing import Any

from OCP.BRep import BRep_Tool

from ._kinds import is_kind
from ._shapes import faces_of, is_reversed, wires_of


def mend(reader: Any) -> int:
    """Swaps the ends of such edges in the reader's entities, and says how many. Transfer its shapes again then."""
    turned = []
    for face in filter(_goes_round, faces_of(reader.OneShape())):
        entity = reader.WS().TransferReader().EntityFromShapeResult(face, -1)
        if _is(entity, "StepShape_FaceSurface") and len(wrong := _swapped_edges(entity)) == 1:
            turned.append((wrong[0], wrong[0].EdgeStart(), wrong[0].EdgeEnd()))
    for edge, start, end in turned:
        edge.SetEdgeStart(end)
        edge.SetEdgeEnd(start)
    return len(turned)


def _is(entity: Any, *kinds: str) -> bool:
    return entity is not None and any(is_kind(entity, kind) for kind in kinds)


def _goes_round(face: Any) -> bool:
    if not _is(BRep_Tool.Surface_s(face), "Geom_CylindricalSurface", "Geom_ConicalSurface"):
        return False
    wires, angle = wires_of(face), 0.0
    for edge in wires[0] if len(wires) == 1 else []:
        if (curve := BRep_Tool.CurveOnSurface_s(edge, face, 0.0, 0.0)) is None:
            return False
        start, end = (curve.Value(t).X() for t in BRep_Tool.Range_s(edge, face))
        angle += start - end if is_reversed(edge) else end - start
    return abs(abs(angle) - 2 * math.pi) < 1e-3


def _place(vertex: Any) -> tuple[float, ...]:
    return tuple(vertex.VertexGeometry().CoordinatesValue(k) for k in (1, 2, 3))


def _swapped_edges(face: Any) -> list[Any]:
    """The edges of the face's loop that start where the next one starts, and end where the last one has ended."""
    if face.NbBounds() != 1 or not _is(loop := face.BoundsValue(1).Bound(), "StepShape_EdgeLoop"):
        return []
    uses = [loop.EdgeListValue(k) for k in range(1, loop.NbEdgeList() + 1)]
    starts, ends = [_place(use.EdgeStart()) for use in uses], [_place(use.EdgeEnd()) for use in uses]
    swapped = (k for k in range(len(uses)) if starts[k] == starts[(k + 1) % len(uses)] != ends[k] == ends[k - 1])
    return [uses[k].EdgeElement() for k in swapped]
