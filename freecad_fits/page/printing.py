"""Prints a page as PDF. This needs FreeCAD's GUI."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import FreeCAD

from freecad_fits.objects import DocumentObject
from freecad_fits.page.waiting import wait_for_views

_WHITE = 0xFFFFFFFF


def print_pdf(page: DocumentObject, path: Path) -> None:
    import TechDrawGui

    with _white_paper():
        # A page that was never opened prints empty.
        page.ViewObject.doubleClicked()
        wait_for_views()
        page.requestPaint()
        wait_for_views()
        TechDrawGui.exportPageAsPdf(page, str(path))


@contextmanager
def _white_paper() -> Iterator[None]:
    """Makes pages white while the block runs. A theme may tint the page, and TechDraw prints the tint."""
    colours = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/Colors")
    tint = colours.GetUnsigned("PageColor", _WHITE)
    colours.SetUnsigned("PageColor", _WHITE)
    try:
        yield
    finally:
        colours.SetUnsigned("PageColor", tint)
