"""Imports Qt through FreeCAD's PySide shim, which is Qt 5 or 6, or through PySide6 outside FreeCAD."""

try:
    from PySide import QtCore, QtGui, QtSvg, QtWidgets
except ImportError:
    from PySide6 import QtCore, QtGui, QtSvg, QtWidgets

__all__ = ["QtCore", "QtGui", "QtSvg", "QtWidgets"]
