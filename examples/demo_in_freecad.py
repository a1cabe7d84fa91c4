"""Builds the example, gives it fits, prints and exports it. scripts/demo runs this in FreeCAD's GUI."""

import os
import traceback
from pathlib import Path

import make_fcstd

from freecad_fits import api
from freecad_fits.page.printing import print_pdf
from freecad_fits.page.reader import pages_of


def run(folder: Path) -> None:
    doc = make_fcstd.build()
    doc.saveAs(str(folder / "unit.FCStd"))
    make_fcstd.annotate(doc)
    doc.saveAs(str(folder / "unit-fits.FCStd"))
    for page in pages_of(doc):
        print_pdf(page, folder / f"{page.Label}.pdf")
        api.export_dxf(page, folder / f"{page.Label}.dxf")


def main() -> None:
    folder = Path(os.environ["FITS_DEMO_FOLDER"])
    try:
        run(folder)
    except Exception:
        (folder / "error.txt").write_text(traceback.format_exc(), encoding="utf-8")
        os._exit(1)
    os._exit(0)
