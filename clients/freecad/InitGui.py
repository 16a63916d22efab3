"""FreeCAD runs this when its window opens."""

import FreeCADGui

from frechetd_freecad.workbench import FrechetdWorkbench

FreeCADGui.addWorkbench(FrechetdWorkbench())
