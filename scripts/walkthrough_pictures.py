"""Photographs the manual's walk-through in each language. scripts/pictures runs this in FreeCAD's GUI."""

from pathlib import Path

import FreeCAD
import FreeCADGui
import make_gearbox
from photographing import (
    LANGUAGES,
    close_panel,
    open_panel,
    pause,
    photograph,
    press_ok,
    show_model,
    show_page,
    take_pictures,
)

from freecad_fits import api
from freecad_fits.page.printing import print_pdf


def walk(folder: Path, language: str) -> None:
    def named(step: str, suffix: str) -> Path:
        return folder / f"gearbox-{step}-{language}.{suffix}"

    FreeCADGui.setLocale(LANGUAGES[language])
    doc = make_gearbox.build(language)
    show_model()
    open_panel("Fits_Find").table.setCurrentCell(3, 0)
    photograph(named("find", "png"))
    press_ok()
    close_panel()
    for name in ("Shaft", "Wheel", "Case"):
        print_pdf(doc.getObject(f"{name}Page"), named(name.lower(), "pdf"))
    doc.Sizes.WheelSeat = 36
    doc.recompute()
    pause()
    form = open_panel("Fits_Check")
    form.list.setCurrentRow([item.sheet for item in form.findings].index(doc.ShaftPage.Label))
    show_page(doc.ShaftPage)
    photograph(named("check", "png"))
    close_panel()
    doc.Sizes.KeyWidth = 10
    doc.recompute()
    pause()
    if findings := api.check(doc).findings:
        raise RuntimeError(f"the walk-through ends with findings: {[item.message for item in findings]}")
    api.export_dxf(doc.ShaftPage, named("dxf", "dxf"))
    FreeCAD.closeDocument(doc.Name)


def run(folder: Path) -> None:
    for language in LANGUAGES:
        walk(folder, language)


def main() -> None:
    take_pictures(run)
