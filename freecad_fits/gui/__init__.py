"""Holds the commands and their panels. `widgets` needs only Qt; the rest runs in FreeCAD."""
