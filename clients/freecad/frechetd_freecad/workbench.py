"""The workbench and its command."""

from __future__ import annotations

from typing import TYPE_CHECKING

import FreeCAD
import FreeCADGui

if TYPE_CHECKING:
    from .panel import Panel


class Compare:
    """Measures the second selected object against the first. One comparison is followed at a time."""

    panel: Panel | None = None

    def GetResources(self) -> dict[str, str]:
        return {
            "MenuText": "Measure distance",
            "ToolTip": "Select the reference, then the object to measure against it",
        }

    def IsActive(self) -> bool:
        return len(FreeCADGui.Selection.getSelection()) == 2

    def Activated(self) -> None:
        try:
            from .panel import Panel
        except ModuleNotFoundError as error:
            FreeCAD.Console.PrintError(f"{error}: install the frechetd wheel into this add-on's folder\n")
            return
        a, b = FreeCADGui.Selection.getSelection()
        FreeCADGui.Selection.clearSelection()
        if Compare.panel:
            Compare.panel.close()
        Compare.panel = Panel(a, b)


class FrechetdWorkbench(FreeCADGui.Workbench):  # type: ignore[misc]
    MenuText = "frechetd"
    ToolTip = "How far apart two objects are, proven"

    def Initialize(self) -> None:
        FreeCADGui.addCommand("Frechetd_Compare", Compare())
        self.appendToolbar("frechetd", ["Frechetd_Compare"])
        self.appendMenu("frechetd", ["Frechetd_Compare"])

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"
