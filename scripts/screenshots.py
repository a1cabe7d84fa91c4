"""Photographs the panels, and prints pages before and after. scripts/pictures runs this in FreeCAD's GUI."""

from pathlib import Path

import FreeCAD
import FreeCADGui
import make_fcstd
from photographing import LANGUAGES, close_panel, open_panel, photograph, show_model, take_pictures

from freecad_fits import api
from freecad_fits.page.printing import print_pdf


def run(folder: Path) -> None:
    doc = make_fcstd.build()
    print_pdf(doc.BushingPage, folder / "before.pdf")
    show_model()
    for name, language in (("fit-panel", "en"), ("fit-panel-ru", "ru")):
        FreeCADGui.setLocale(LANGUAGES[language])
        for part, face in (make_fcstd.face(doc.Shaft, 40), make_fcstd.face(doc.Bushing, 40)):
            FreeCADGui.Selection.addSelection(doc.Name, part.Name, f"{part.Tip.Name}.{face}")
        open_panel("Fits_Assign")
        photograph(folder / f"{name}.png")
        close_panel()
    FreeCADGui.setLocale(LANGUAGES["en"])
    open_panel("Fits_Find").table.setCurrentCell(2, 0)
    photograph(folder / "find-panel.png")
    close_panel()
    make_fcstd.annotate(doc)
    api.add_proposed(doc)
    print_pdf(doc.BushingPage, folder / "after.pdf")
    print_pdf(doc.ShaftPage, folder / "shaft-page.pdf")
    FreeCAD.closeDocument(doc.Name)


def main() -> None:
    take_pictures(run)
