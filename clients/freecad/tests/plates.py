"""Two drilled plates, and a way to run a test inside FreeCAD, which swallows exceptions and exit statuses."""

from __future__ import annotations

import os
import traceback
from collections.abc import Callable
from typing import Any

import FreeCAD


def drilled_plate(document: Any, name: str) -> Any:
    """A plate with a 2 mm bore. Its `Tool` is the drill."""
    plate, drill = document.addObject("Part::Box"), document.addObject("Part::Cylinder")
    plate.Length, plate.Width, plate.Height = 40, 30, 6
    drill.Radius, drill.Height = 1, 20
    cut = document.addObject("Part::Cut", name)
    cut.Base, cut.Tool = plate, drill
    move_bore(cut, 15)
    return cut


def move_bore(cut: Any, x: float) -> None:
    cut.Tool.Placement.Base = FreeCAD.Vector(x, 15, -5)
    cut.Document.recompute()


def run(test: Callable[[], None]) -> None:
    try:
        test()
    except BaseException:
        os.write(1, f"{traceback.format_exc()}0 passed, 1 failed\n".encode())
        os._exit(1)
    os.write(1, b"1 passed, 0 failed\n")
    os._exit(0)
