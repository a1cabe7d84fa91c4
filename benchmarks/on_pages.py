"""Measures the processor time of writing and following drawings, inside FreeCAD, for run.py."""

import json
import os
import time
import tracemalloc
from collections.abc import Callable, Sequence
from pathlib import Path
from statistics import median
from typing import Any

import FreeCAD
import Part
from FreeCAD import Vector
from PySide import QtCore

from freecad_fits import api
from freecad_fits.model.features import forget_surfaces
from freecad_fits.page.waiting import wait_for_views
from freecad_fits.releases import template_path
from freecad_fits.sync import follower

_LOOKS = (
    (Vector(0, -1, 0), Vector(1, 0, 0)),
    (Vector(1, 0, 0), Vector(0, 1, 0)),
    (Vector(0, 0, 1), Vector(1, 0, 0)),
)
_PLACES = ((110, 210), (300, 210), (110, 90))
_ROUNDS = 3


def seconds(work: Callable[[], object]) -> float:
    """Returns the processor time of the work, with all that TechDraw and the follower do afterwards."""
    start = time.process_time()
    work()
    wait_for_views()
    while not follower.follower.is_idle:
        time.sleep(0.02)
        wait_for_views()
    return time.process_time() - start


def add_page(doc: Any, source: Any, looks: Sequence[tuple[Vector, Vector]]) -> list[Any]:
    """Adds a page with a view of the source for each direction in `looks`, and returns the views."""
    page = doc.addObject("TechDraw::DrawPage", "Page")
    page.Template = doc.addObject("TechDraw::DrawSVGTemplate", "Template")
    page.Template.Template = str(template_path("ru/Leading/Landscape_A3.svg"))
    views = []
    for (direction, right), (x, y) in zip(looks, _PLACES, strict=False):
        view = doc.addObject("TechDraw::DrawViewPart", "View")
        view.Source, view.Direction, view.XDirection = [source], direction, right
        page.addView(view)
        scale = 150 / Part.getShape(source).BoundBox.DiagonalLength
        view.ScaleType, view.Scale, view.X, view.Y = "Custom", round(scale, 2), x, y
        views.append(view)
    return views


def example_with_pages() -> tuple[Any, list[Any], dict[Any, str]]:
    """Opens FreeCAD's AssemblyExample, and adds a page for each of the three parts with most fits.

    Returns the document, the views, and a fit for each pair.
    """
    doc = FreeCAD.openDocument(
        str(next(Path(FreeCAD.getResourceDir(), "examples").rglob("AssemblyExample.FCStd")))
    )
    doc.UndoMode = 1
    pairs = [pair for pair in api.find_pairs(doc) if not pair.is_near_miss]
    parts = [placed.instance.part for pair in pairs for placed in (pair.hole, pair.shaft)]
    busiest = sorted(dict.fromkeys(parts), key=parts.count, reverse=True)[:3]
    views = [view for source in busiest for view in add_page(doc, source, _LOOKS)]
    seconds(doc.recompute)
    return doc, views, dict.fromkeys(pairs, "H8/h7")


def recompute(doc: Any, views: Sequence[Any]) -> None:
    for view in views:
        view.touch()
    doc.recompute()


def applying_ratio() -> float:
    """Returns the time of assigning the example's fits, against that of recomputing its views."""
    doc, views, fits = example_with_pages()
    baseline = seconds(lambda: recompute(doc, views))
    own = seconds(lambda: api.assign_fits(fits))
    FreeCAD.closeDocument(doc.Name)
    return own / baseline


def stepped_shaft(doc: Any) -> Any:
    body = doc.addObject("PartDesign::Body", "Shaft")
    for number, diameter in enumerate((20, 25, 40, 30, 22)):
        step = body.newObject("PartDesign::AdditiveCylinder", "Step")
        step.Radius, step.Height = diameter / 2, 25
        step.Placement = FreeCAD.Placement(Vector(25 * number, 0, 0), FreeCAD.Rotation(Vector(0, 1, 0), 90))
    doc.recompute()
    return body


def following_ratio() -> float:
    """Returns the time of resizing one step of a shaft, with the follower against without.

    There are ten shafts, each with a page of three views and five fits.
    """
    doc = FreeCAD.newDocument()
    shafts = [stepped_shaft(doc) for _ in range(10)]
    for shaft in shafts:
        add_page(doc, shaft, _LOOKS)
        for number, face in enumerate(shaft.Shape.Faces, 1):
            if isinstance(face.Surface, Part.Cylinder):
                api.assign_fit(shaft=(shaft, f"Face{number}"), fit="h7")
    step = shafts[0].Group[2]

    def resize() -> None:
        step.Radius = 46 - step.Radius.Value
        doc.recompute()

    times: dict[bool, list[float]] = {False: [], True: []}
    for is_watched in (True, False) * 2 * _ROUNDS:
        follower.install() if is_watched else follower.uninstall()
        seconds(doc.recompute)
        times[is_watched].append(seconds(resize) + seconds(resize))
    follower.install()
    FreeCAD.closeDocument(doc.Name)
    return median(times[True]) / median(times[False])


def levers(count: int) -> tuple[float, float]:
    """Returns the time and Python's peak memory for finding and applying the fits of levers on axles."""
    doc = FreeCAD.newDocument()
    for index in range(count):
        eye = Part.makeCylinder(6, 10, Vector(15, 15, 0))
        for shape in (Part.makeBox(70, 30, 10).cut(eye), Part.makeCylinder(6, 60, Vector(15, 15, -20))):
            part = doc.addObject("Part::Feature", "Part")
            part.Shape, part.Placement.Base = shape, Vector(index % 20 * 90, index // 20 * 50, 0)
    seconds(doc.recompute)

    def work() -> None:
        forget_surfaces()
        api.assign_fits(dict.fromkeys(api.find_pairs(doc), "H7/g6"))

    spent = seconds(work)
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    FreeCAD.closeDocument(doc.Name)
    return spent, peak


def main() -> None:
    try:
        results = {
            "applying": median(applying_ratio() for _ in range(_ROUNDS)),
            "following": following_ratio(),
        }
        usual, large = ([levers(count) for _ in range(_ROUNDS)] for count in (25, 250))
        for index, name in enumerate(("growth of time", "growth of memory")):
            results[name] = median(run[index] for run in large) / median(run[index] for run in usual)
        Path(os.environ["FITS_RESULTS"]).write_text(json.dumps(results))
    finally:
        os._exit(0)


QtCore.QTimer.singleShot(0, main)
