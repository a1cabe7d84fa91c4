"""Finds FreeCAD, runs it as a child process, and installs the workbench into it."""
