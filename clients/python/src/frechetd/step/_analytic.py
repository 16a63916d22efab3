"""The plane, cylinder, cone, sphere or torus that a face lies on, as `src/mesh/analytic.rs` has them."""

from __future__ import annotations

from typing import Any

import numpy as np

from ._derivatives import Surface
from ._face import matrix_of, placed
from ._splines import Floats


def stated(surface: Surface, placement: Any, is_reversed: bool, points: Floats) -> dict[str, Any] | None:
    """`None` for any other surface. `points` are some of the face's, after the placement."""
    if not surface.orthogonal:
        return None
    geometry, scale = surface.geometry, abs(placement.ScaleFactor())
    frame, rotation = geometry.Position(), matrix_of(placement)[:, :3] / scale
    origin, axis = placed(np.array(frame.Location().Coord()), placement), rotation @ frame.Direction().Coord()
    if surface.kind == "Plane":
        # The surface's normal is that of its parameters, which in a left-handed frame is against the axis.
        normal = axis if frame.Direct() != is_reversed else -axis
        return {"kind": "plane", "point": origin.tolist(), "normal": normal.tolist()}
    if surface.kind == "CylindricalSurface":
        return {
            "kind": "cylinder",
            "point": origin.tolist(),
            "axis": axis.tolist(),
            "radius": scale * geometry.Radius(),
        }
    if surface.kind == "ConicalSurface":
        apex = placed(np.array(geometry.Apex().Coord()), placement)
        axis = axis if ((points - apex) @ axis).sum() > 0 else -axis
        return {"kind": "cone", "apex": apex.tolist(), "axis": axis.tolist(), "halfAngle": abs(geometry.SemiAngle())}
    if surface.kind == "SphericalSurface":
        return {"kind": "sphere", "centre": origin.tolist(), "radius": scale * geometry.Radius()}
    radii = {"major": scale * geometry.MajorRadius(), "minor": scale * geometry.MinorRadius()}
    return {"kind": "torus", "centre": origin.tolist(), "axis": axis.tolist(), **radii}
