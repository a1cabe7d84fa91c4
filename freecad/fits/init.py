"""Checks FreeCAD's version at start-up, with or without the GUI, and adds the bundled libraries.

Old releases run this file too, so it uses no new syntax.
"""

import sys
from pathlib import Path

import FreeCAD

IS_SUPPORTED = int(FreeCAD.Version()[0]) >= 1 and sys.version_info >= (3, 11)

# `fits install-workbench` brings ezdxf and openpyxl along. They come last, so that FreeCAD's own win.
_LIBRARIES = Path(__file__).resolve().parents[2] / "libraries"

if IS_SUPPORTED and _LIBRARIES.is_dir():
    sys.path.append(str(_LIBRARIES))

if not IS_SUPPORTED:
    FreeCAD.Console.PrintWarning(
        "Fits needs FreeCAD 1.0 or later with Python 3.11 or later, and is not loaded.\n"
    )
