"""STEP, IGES and BREP files and CadQuery or build123d shapes, as meshes with a proven deviation.

Open CASCADE makes a first mesh, whose deflection is only an aim. It is then measured against the smooth faces and
refined until the bound holds. docs/cad.md has the proof. Needs the extra `step`.

- `_read`: from files and objects to Open CASCADE's shapes, with nothing lost on the way. `_arcs` mends a fault.
- `_mesh`: a whole shape's mesh. `_seams` has what its faces share, and `_shapes` walks them.
- `_face`: one face's triangles and their refinement. `_domain` triangulates where Open CASCADE does not.
- `_error`: how far triangles and chords are from the face.
- `_derivatives`, `_splines`: the bounds on derivatives that those rest on.
- `_helper`: the program that the `frechetd` command runs.
"""

from __future__ import annotations

import os
import warnings
from typing import Any

from .. import protocol
from .._errors import Error
from .._operands import is_path, pack

try:
    from . import _mesh, _read
except ImportError as error:
    raise ImportError("CAD files and shapes need Open CASCADE: install frechetd with its extra `step`") from error


def tessellate(shape: Any, deflection: float | None = None, *, skip_bad_faces: bool = False) -> protocol.Source:
    """An operand for a CAD file, or for a shape, which is left as it is. STEP and IGES come out in millimetres.

    `deflection` is how far the mesh may stray: 1e-4 of the bounding box's diagonal unless given. A face that cannot
    be triangulated is an error, or with `skip_bad_faces` a warning.
    """
    name = os.fsdecode(shape) if is_path(shape) else "the shape"
    try:
        model = _read.from_file(name) if is_path(shape) else _read.from_object(shape)
        mesh = _mesh.tessellate(model.shape, deflection, skip_bad_faces)
    except Error as error:
        raise Error(f"{name}: {error}", error.kind) from None
    for warning in model.warnings + mesh.warnings:
        warnings.warn(f"{name}: {warning}", stacklevel=2)
    source: protocol.Source = {
        "vertices": pack(mesh.vertices),
        "triangles": pack(mesh.triangles),
        "deviation": mesh.deviation,
    }
    if mesh.estimated:
        source["deviationEstimated"] = True
    if model.unit:
        source["unit"] = model.unit
    return source
