"""Measures the cost of finding pairs and of watching a document, inside FreeCAD, for run.py."""

import json
import os
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import FreeCAD
import Part
from FreeCAD import Vector
from PySide import QtCore

from freecad_fits import api
from freecad_fits.model.features import forget_surfaces
from freecad_fits.page.waiting import wait_for_views
from freecad_fits.sync import follower


def seconds(work: Callable[[], object]) -> float:
    """Returns the processor time that the work takes."""
    start = time.process_time()
    work()
    return time.process_time() - start


def assembly() -> Any:
    """Returns a document of a hundred drilled plates, each with a stepped pin in it."""
    doc = FreeCAD.newDocument()
    for index in range(100):
        at = Vector(index % 10 * 80, index // 10 * 80, 0)
        holes = [
            Part.makeCylinder(5, 10, Vector(x, y, 0)) for x, y in ((15, 15), (45, 15), (15, 45), (45, 45))
        ]
        pin = Part.makeCylinder(5, 20, Vector(15, 15, -10)).fuse(Part.makeCylinder(8, 4, Vector(15, 15, 10)))
        for shape in (Part.makeBox(60, 60, 10).cut(holes), pin.removeSplitter()):
            part = doc.addObject("Part::Feature", "Part")
            part.Shape, part.Placement.Base = shape, at
    doc.recompute()
    return doc


def read_faces(doc: Any) -> list[object]:
    """Reads what any tool has to know of each face: its surface, its extent and which way it looks."""
    faces = (face for part in doc.Objects for face in Part.getShape(part).Faces)
    return [(face.Surface, face.ParameterRange, face.normalAt(0, 0)) for face in faces]


def pairs_ratio(doc: Any) -> float:
    """Returns the time of finding the pairs, against that of only reading the faces."""

    def find() -> None:
        forget_surfaces()
        assert len(api.find_pairs(doc)) == 100

    return min(seconds(find) for _ in range(5)) / min(seconds(lambda: read_faces(doc)) for _ in range(5))


def observer_ratio(doc: Any) -> float:
    """Returns the processor time of a recompute that touches no fit, with the follower against without.

    The follower's later look at the document is included.
    """
    page, view = doc.addObject("TechDraw::DrawPage", "Page"), doc.addObject("TechDraw::DrawViewPart", "View")
    page.Template, view.Source = doc.addObject("TechDraw::DrawSVGTemplate", "Template"), [doc.Part001]
    page.addView(view)
    api.assign_fits(api.find_pairs(doc)[:1])
    cut = doc.addObject("Part::Cut", "Cut")
    cut.Base, cut.Tool = doc.addObject("Part::Sphere", "Sphere"), doc.addObject("Part::Torus", "Torus")

    def change() -> None:
        cut.Base.Radius = 21 - cut.Base.Radius.Value if cut.Base.Radius.Value > 9 else 10
        doc.recompute()
        for _ in range(15):
            time.sleep(0.02)
            QtCore.QCoreApplication.processEvents()

    times: dict[bool, list[float]] = {False: [], True: []}
    for is_watched in (True, False) * 12:
        follower.install() if is_watched else follower.uninstall()
        wait_for_views()
        times[is_watched].append(seconds(change) + seconds(change))
    return min(times[True]) / min(times[False])


def main() -> None:
    try:
        doc = assembly()
        Path(os.environ["FITS_RESULTS"]).write_text(
            json.dumps({"pairs": pairs_ratio(doc), "observer": observer_ratio(doc)})
        )
    finally:
        os._exit(0)


QtCore.QTimer.singleShot(0, main)
