"""frechetd in FreeCAD.

- `comparison`: following the distance between two objects. It needs no window.
- `overlay`: the coloured model and the witness in the 3D view.
- `panel`, `workbench`: the dock that shows the interval, and the commands.
"""
