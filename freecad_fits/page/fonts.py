"""Measures the fonts that TechDraw sets its text in, and supplies one for tall brackets.

Nothing can follow a dimension's two tolerance rows, so their brackets are the halves ⎛⎞ and ⎝⎠, which osifont
lacks. Any system font prints those with a gap. The add-on's own comes first, and draws them whole.
"""

from functools import cache
from pathlib import Path
from typing import Any

import FreeCAD

from fits_core.sheet.lettering import OSIFONT
from freecad_fits.releases import usual_line_spacing

DRAWING_FONT = "osifont"
_BRACKETS, _BRACKETS_FILE = "Fits Brackets", Path(__file__).with_name("fits-brackets.ttf")
_MEASURING_SIZE = 1000  # px
# In capital heights: the room that osifont keeps under its baseline, and what its letters take of it.
_USUAL_DESCENT, _TAILS = 0.47, 0.3


def offer_brackets() -> None:
    """Registers the add-on's bracket font as the substitute of those drawing fonts that Qt has.

    Call it before a page is drawn.
    """
    if FreeCAD.GuiUp:
        _load_brackets()
        _substitute()


@cache
def _load_brackets() -> None:
    from PySide import QtGui

    QtGui.QFontDatabase.addApplicationFont(str(_BRACKETS_FILE))
    # osifont may only come with TechDraw's GUI module.
    QtGui.QGuiApplication.instance().fontDatabaseChanged.connect(_substitute)


def _substitute() -> None:
    """Makes the bracket font the substitute of each drawing font that is installed.

    For a font that is missing, Qt would take the substitute as the main font, with its tall lines.
    """
    from PySide import QtCore, QtGui

    # Qt 6 has made the database's methods static.
    database = QtGui.QFontDatabase if QtCore.qVersion() >= "6" else QtGui.QFontDatabase()
    chosen = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/Labels").GetString("LabelFont")
    for family in filter(None, {DRAWING_FONT, chosen}):
        if database.styles(family):
            QtGui.QFont.insertSubstitution(family, _BRACKETS)


def line_spacing(family: str) -> float:
    """Returns the distance between two baselines, in capital heights."""
    metrics = _metrics(family)
    return float(metrics.height() / metrics.capHeight()) if metrics else usual_line_spacing()


def headroom(family: str) -> float:
    """Returns how far a line's top is above its capitals, in capital heights."""
    metrics = _metrics(family)
    if metrics is None:
        return usual_line_spacing() - 1 - _USUAL_DESCENT
    return float(metrics.ascent() / metrics.capHeight() - 1)


def least_pitch(family: str) -> float:
    """Returns the pitch under which an annotation cuts the tails off its last line, in capital heights."""
    return headroom(family) + 1 + _TAILS


def text_width(family: str, line: str) -> float:
    """Returns the width of a line of text, in capital heights."""
    metrics = None if family == DRAWING_FONT else _metrics(family)
    return float(metrics.horizontalAdvance(line) / metrics.capHeight()) if metrics else OSIFONT.width(line)


@cache
def _metrics(family: str) -> Any:
    """Returns Qt's metrics of a font, or None without the GUI, where Qt has no fonts."""
    if not FreeCAD.GuiUp:
        return None
    # TechDraw's GUI module is what loads osifont.
    import TechDrawGui  # noqa: F401
    from PySide import QtGui

    font = QtGui.QFont(family)
    font.setPixelSize(_MEASURING_SIZE)
    metrics = QtGui.QFontMetricsF(font)
    return metrics if metrics.capHeight() > 0 else None
