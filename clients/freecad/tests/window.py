"""The plugin in FreeCAD's real window. .ci/hosts runs this with `freecad` under Xvfb."""

from __future__ import annotations

import os
import re
import sys
import time
from collections.abc import Callable

import FreeCAD
import FreeCADGui
from pivy import coin
from PySide import QtCore, QtGui

sys.path.append(os.path.dirname(__file__))
from plates import drilled_plate, move_bore, run

from frechetd_freecad.workbench import Compare


def until(condition: Callable[[], object]) -> None:
    deadline = time.monotonic() + 180
    while not condition():
        assert time.monotonic() < deadline, "it never came about"
        QtGui.QApplication.processEvents()
        time.sleep(0.02)


def shoot(name: str) -> None:
    if folder := os.environ.get("SCREENSHOTS"):
        shown = time.monotonic()
        until(lambda: time.monotonic() > shown + 2)
        picture = QtGui.QApplication.primaryScreen().grabWindow(FreeCADGui.getMainWindow().winId())
        picture.save(os.path.join(folder, f"{name}.png"))


def test() -> None:
    window = FreeCADGui.getMainWindow()
    window.resize(1400, 850)
    document = FreeCAD.newDocument()
    a, b = drilled_plate(document, "Released"), drilled_plate(document, "Draft")
    a.Label = "<b>Released</b>"
    view = FreeCADGui.ActiveDocument.ActiveView
    view.viewIsometric()
    view.fitAll()
    FreeCADGui.activateWorkbench("FrechetdWorkbench")
    FreeCADGui.Selection.addSelection(a)
    FreeCADGui.Selection.addSelection(b)
    FreeCADGui.runCommand("Frechetd_Compare")
    panel = Compare.panel
    assert panel
    overlay = coin.SoNode.getByName("frechetd")
    until(lambda: overlay.getNumChildren() > 0)
    assert panel.interval.text().startswith("Nothing changed"), panel.interval.text()

    move_bore(b, 23)
    until(lambda: panel.lines.count() == 1)
    assert panel.lines.item(0).text().startswith("hole moved by (8, 0, 0)"), panel.lines.item(0).text()
    height = view.getCameraNode().height.getValue()
    panel.lines.setCurrentRow(0)
    assert view.getCameraNode().height.getValue() != height
    [selected] = FreeCADGui.Selection.getSelectionEx()
    assert selected.Object == b and [face.Surface.Radius for face in selected.SubObjects] == [1]
    shoot("freecad-changes")

    move_bore(b, 25)
    panel.align.setChecked(False)
    panel.metric.setCurrentText("Fréchet")
    until(lambda: re.search(r"distance 9\.\d+ to 10\.\d+ mm", panel.interval.text()) and overlay.getNumChildren() == 2)
    shoot("freecad")

    FreeCAD.closeDocument(document.Name)
    until(lambda: not panel.is_open)


QtCore.QTimer.singleShot(0, lambda: run(test))
