"""The plugin's logic in FreeCAD without a window. .ci/hosts runs this with `freecadcmd`."""

from __future__ import annotations

import math
import os
import sys
import time

import FreeCAD
import Mesh

sys.path.append(os.path.dirname(__file__))
from plates import drilled_plate, move_bore, run

import frechetd
from frechetd_freecad.changes import Changes
from frechetd_freecad.comparison import Comparison, Picture
from frechetd_freecad.operand import source
from frechetd_freecad.parts import Parts
from frechetd_freecad.rows import rows_of_parts
from frechetd_freecad.selection import faces_of


def settled(comparison: Comparison) -> Picture | Changes | Parts | frechetd.Error:
    deadline = time.monotonic() + 180
    while time.monotonic() < deadline:
        for event in comparison.poll():
            if isinstance(event, (frechetd.Error, Changes, Parts)):
                return event
            if isinstance(event, Picture) and event.result.status != "running":
                return event
        time.sleep(0.02)
    raise TimeoutError("no picture came")


def expect(comparison: Comparison, distance: float, width: float) -> Picture:
    picture = settled(comparison)
    assert isinstance(picture, Picture), picture
    assert picture.result.lower <= distance <= picture.result.upper <= picture.result.lower + width, picture.result
    assert len(picture.distances) == len(picture.vertices)
    return picture


def check_assemblies() -> None:
    document = FreeCAD.newDocument()
    assemblies = [document.addObject("App::Part") for _ in range(2)]
    plates = [drilled_plate(document, "Plate") for _ in range(2)]
    lids = [document.addObject("Part::Box", "Lid") for _ in range(2)]
    for assembly, plate, lid, height in zip(assemblies, plates, lids, (10, 14)):
        assembly.addObjects([plate, plate.Base, plate.Tool, lid])
        lid.Placement.Base = FreeCAD.Vector(0, 0, height)
    plates[1].Tool.Radius = 1.5
    document.recompute()
    comparison = Comparison(assemblies[0], assemblies[1], "changes")
    found = settled(comparison)
    comparison.stop()
    assert isinstance(found, Parts), found
    changed, hole, moved = rows = rows_of_parts(found, assemblies)
    assert "Ø2 → Ø3" in hole.text and "by (0, 0, 4)" in moved.text, [row.text for row in rows]
    assert changed.selection() == [(plates[1], "")] and moved.selection() == [(lids[1], "")]
    [(item, face)] = hole.selection()
    assert item.Shape.getElement(face).Surface.Radius == 1.5


def test() -> None:
    check_assemblies()
    document = FreeCAD.newDocument()
    a, b = drilled_plate(document, "Released"), drilled_plate(document, "Draft")
    comparison = Comparison(a, b, "frechet")
    assert expect(comparison, 0, 0.1).result.raw.get("deviationEstimated")

    move_bore(b, 25)
    picture = expect(comparison, 10, 1)
    farthest = max(zip(picture.distances, picture.vertices))[1]
    assert math.dist(farthest[:2], (25, 15)) < 1.1, farthest
    comparison.set_metric("hausdorff")
    expect(comparison, 3, 0.1)

    # Past the middle, the plate would fit the first one better if turned round.
    move_bore(b, 12)
    listing = Comparison(a, b, "changes", align=True)
    b.Placement = FreeCAD.Placement(FreeCAD.Vector(70, 0, 0), FreeCAD.Rotation(30, 0, 0))
    found = settled(listing)
    assert isinstance(found, Changes), found
    [change] = found.diff.changes
    assert found.diff.transform and change["kind"] == "moved", change
    assert math.dist(change["shift"] or [], (-3, 0, 0)) < 0.05, change
    assert found.added and all(math.dist(corner[:2], (15, 15)) < 1.1 for corner in found.added)
    [(item, face)] = faces_of(found, found.diff.raw["words"]["lines"][0]["dimensions"], [a, b])
    assert item == b and b.Shape.getElement(face).Surface.Radius == 1
    listing.stop()

    b.Placement = FreeCAD.Placement()
    move_bore(b, 15)
    container = document.addObject("App::Part")
    container.addObject(b)
    container.Placement.Base = FreeCAD.Vector(0, 0, 0.5)
    expect(comparison, 0.5, 0.1)

    b.Tool.Radius, b.Tool.Height = 100, 100
    document.recompute()
    assert "Draft has no faces" in str(settled(comparison))
    document.removeObject(b.Name)
    assert comparison.stopped

    scan = document.addObject("Mesh::Feature")
    scan.Mesh = Mesh.Mesh(a.Shape.tessellate(0.001))
    scan.Placement.Base = FreeCAD.Vector(2, 0, 0)
    expect(Comparison(a, scan, "weak-frechet"), 2, 0.1)

    # A polyhedron is its own mesh, so nothing about it is estimated.
    assert "deviationEstimated" not in source(a.Base)


run(test)
