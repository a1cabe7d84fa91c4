"""Holds the model of a drawing sheet, from DXF or FreeCAD, and recognises what is drawn on it."""
