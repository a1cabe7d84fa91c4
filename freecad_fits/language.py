"""Translates texts into the interface's language, which is that of FreeCAD's loaded translation file."""

from typing import Any

from fits_core.support.language import translated

CONTEXT = "Fits"
# Translates to the code of the language that is loaded.
_LANGUAGE_CODE = "language code: en"


def tr(text: str) -> str:
    """Returns the text in the interface's language."""
    return translated(text, language())


def language() -> str:
    """Returns the code of the interface's language, such as "ru"."""
    return str(_qt_core().QCoreApplication.translate(CONTEXT, _LANGUAGE_CODE)).rpartition(" ")[2]


def _qt_core() -> Any:
    try:
        from PySide import QtCore
    except ImportError:  # The panels also run outside FreeCAD.
        from PySide6 import QtCore
    return QtCore
