"""The tessellator: STEP, IGES and BREP files as meshes with a proven deviation. A daemon runs it.

Open CASCADE makes a first mesh, whose deflection is only an aim. It is then measured against the smooth faces and
refined until the bound holds. docs/method/cad.md has the proof. Needs the extra `step`.

- `_helper`: the program that a daemon runs.
- `_read`: from a file to a `_model` of its parts. `_assembly` finds a STEP file's, `_faults` says what was lost on
  the way, and `_arcs` repairs one fault.
- `_mesh`: one part's mesh. `_seams` has what its faces share, and `_shapes` walks them.
- `_face`: one face's triangles and their refinement. `_analytic` describes its surface.
- `_domain`, `_polygons`: a face's first triangles, from Open CASCADE or else from its edges.
- `_error`: how far triangles and chords are from the face.
- `_derivatives`, `_splines`: the bounds on derivatives that those rest on.
"""

from __future__ import annotations

import importlib.util
from typing import Any

from .. import protocol
from .._client import tessellated
from .._operands import source
from .._shortcuts import own_client

if importlib.util.find_spec("OCP") is None:
    raise ImportError("CAD files and shapes need Open CASCADE: install frechetd with its extra `step`")


def tessellate(shape: Any, deflection: float | None = None, *, skip_bad_faces: bool = False) -> protocol.Source:
    """The mesh of a CAD file, or of a shape, which is left as it is. STEP and IGES come out in millimetres.

    `deflection` is how far the mesh may stray: 1e-4 of the bounding box's diagonal unless given. A face that cannot
    be triangulated is an error, or with `skip_bad_faces` a warning.
    """
    return tessellated(own_client(), source(shape, deflection=deflection, skip_bad_faces=skip_bad_faces))
