"""Holds the panels' widgets. They know the core and Qt, but not FreeCAD."""
