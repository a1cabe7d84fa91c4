"""Holds FreeCAD's entry points for the Fits add-on."""
