"""Small models and pages, and what a reader would see on them."""

import re
import time
from contextlib import contextmanager
from pathlib import Path

import FreeCAD
import FreeCADGui
import Part
from FreeCAD import Placement, Rotation, Vector
from PySide import QtCore, QtWidgets

from freecad_fits import api
from freecad_fits.page.reader import Page
from freecad_fits.page.waiting import wait_for_views
from freecad_fits.releases import template_path
from freecad_fits.sync.follower import follower, install, uninstall

ALONG_X = Rotation(Vector(0, 1, 0), 90)
SIDE, END, TOP = Vector(0, -1, 0), Vector(1, 0, 0), Vector(0, 0, 1)
RESOURCES = Path(FreeCAD.getResourceDir())
SHEET = template_path("ru/Leading/Landscape_A3.svg")
ASSEMBLY_EXAMPLE = next((RESOURCES / "examples").rglob("AssemblyExample.FCStd"))


def settle():
    """Lets TechDraw and the follower finish, as they do while the user looks on."""
    wait_for_views()
    deadline = time.monotonic() + 60
    while not follower.is_idle:
        assert time.monotonic() < deadline
        wait_for_views()
    QtWidgets.QApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)


@contextmanager
def without_the_addon():
    settle()
    uninstall()
    try:
        yield
    finally:
        install()


def logged():
    """What the Report view has got since it was last read."""
    settle()
    report_view = FreeCADGui.getMainWindow().findChild(QtWidgets.QTextEdit, "Report view")
    text = report_view.toPlainText()
    report_view.clear()
    return text


def new_document(name="Test"):
    doc = FreeCAD.newDocument(name)
    doc.UndoMode = 1
    return doc


def cylinder(doc, name, diameter, start, end, y=0):
    obj = doc.addObject("Part::Cylinder", name)
    obj.Radius, obj.Height = diameter / 2, end - start
    obj.Placement = Placement(Vector(start, y, 0), ALONG_X)
    return obj


def tube(doc, name, bore, outside, start, end):
    obj = doc.addObject("Part::Cut", name)
    obj.Base, obj.Tool = (
        cylinder(doc, f"{name}Body", outside, start, end),
        cylinder(doc, f"{name}Bore", bore, start, end),
    )
    return obj


def solid(doc, name, shape):
    obj = doc.addObject("Part::Feature", name)
    obj.Shape = shape
    return obj


def face(obj, diameter):
    for number, item in enumerate(Part.getShape(obj).Faces, 1):
        if isinstance(item.Surface, Part.Cylinder) and abs(2 * item.Surface.Radius - diameter) < 1e-6:
            return obj, f"Face{number}"
    raise LookupError(diameter)


def new_page(doc, name):
    page = doc.addObject("TechDraw::DrawPage", name)
    page.Template = doc.addObject("TechDraw::DrawSVGTemplate", "Template")
    page.Template.Template = str(SHEET)
    return page


def new_view(page, parts, direction=SIDE, scale=1, at=(150, 180), base=None):
    view = page.Document.addObject("TechDraw::DrawViewSection" if base else "TechDraw::DrawViewPart", "View")
    view.Source = [part for part in parts if part.Document is page.Document]
    view.XSource = [part for part in parts if part.Document is not page.Document]
    view.Direction, view.XDirection = direction, Vector(0, 1, 0) if direction.x else Vector(1, 0, 0)
    page.addView(view)
    view.ScaleType, view.Scale, (view.X, view.Y) = "Custom", scale, at
    if base:
        view.BaseView, view.SectionNormal, view.SectionOrigin = base, direction, Vector(30, 0, 0)
    page.Document.recompute()
    settle()
    return view


def new_section(page, parts, scale=1):
    return new_view(page, parts, SIDE, scale, base=new_view(page, parts, END, 1, (340, 200)))


def dimension_across(view, diameter, text="⌀%.2w", at=(70, 0)):
    """As a user would make it: between the two outlines, or on the circle."""
    edges, radius = list(enumerate(view.getVisibleEdges())), diameter / 2 * view.Scale
    rings = [
        n
        for n, edge in edges
        if isinstance(edge.Curve, Part.Circle) and abs(edge.Curve.Radius - radius) < 1e-6
    ]
    lines = [
        next(
            n
            for n, edge in edges
            if all(abs(v.Y - way * radius) < 1e-4 for v in edge.Vertexes)
            and edge.Length > 5
            and isinstance(edge.Curve, Part.Line)
        )
        for way in (() if rings else (1, -1))
    ]
    obj = view.Document.addObject("TechDraw::DrawViewDimension", "Dimension")
    obj.Type = "Diameter" if rings else "DistanceY"
    obj.References2D = [(view, f"Edge{number}") for number in rings[:1] or lines]
    next(user for user in view.InList if user.TypeId == "TechDraw::DrawPage").addView(obj)
    obj.FormatSpec, (obj.X, obj.Y) = text, at
    view.Document.recompute()
    settle()
    return obj


def of_type(page, name):
    return [obj for obj in page.Views if obj.TypeId == f"TechDraw::DrawView{name}"]


def shown(obj):
    """A dimension's text from TechDraw's properties alone, with the two rows as upper|lower."""
    value = obj.getRawValue() / (25.4 if FreeCAD.Units.getSchema() in (2, 3) else 1)

    def number(match):
        digits = f"{value:.{match[1]}f}"
        return digits.rstrip("0").rstrip(".") if match[2] == "w" else digits

    text = obj.FormatSpec if obj.Arbitrary else re.sub(r"%\.(\d)([wf])", number, obj.FormatSpec)
    rows = (obj.FormatSpecOverTolerance, obj.FormatSpecUnderTolerance) if obj.ArbitraryTolerances else ()
    return re.sub("[\u2009\u200a\u200b⎞⎝]", "", text + ("|".join(rows) if any(rows) else "")).translate(
        str.maketrans("⎛⎠", "()")
    )


def texts(page):
    return sorted(map(shown, of_type(page, "Dimension")))


def finishes(page):
    return sorted(re.findall(r">([^<]+)</text>", "".join(obj.Symbol for obj in of_type(page, "Symbol"))))


def notes(page):
    return [line for obj in of_type(page, "Annotation") for line in obj.Text if line]


def tips(page):
    """Where each roughness symbol touches, from its SVG and its place, relative to its view."""
    found = []
    for obj in (obj for obj in of_type(page, "Symbol") if obj.Owner):
        width, height = map(float, re.search(r'viewBox="0 0 (\S+) (\S+)"', obj.Symbol).groups())
        lines = [points.split() for points in re.findall(r'<polyline points="([^"]*)"', obj.Symbol)]
        x, y = map(float, (lines[-1][0] if "<polygon" in obj.Symbol else lines[0][1]).split(","))
        found.append(complex(obj.X.Value + x - width / 2, obj.Y.Value - y + height / 2))
    return found


def snapshot(doc):
    names = (
        "X",
        "Y",
        "FormatSpec",
        "FormatSpecOverTolerance",
        "FormatSpecUnderTolerance",
        "Symbol",
        "Text",
        "FitsData",
    )

    def plain(value):
        return round(value.Value, 6) if hasattr(value, "Value") else value

    return {obj.Name: [plain(getattr(obj, name, "")) for name in names] for obj in doc.Objects}


def overlapping_texts(page):
    items = [text for text in Page(page).sheet.space.contents.texts if not text.owner.startswith("Template")]
    return [(a.text, b.text) for n, a in enumerate(items) for b in items[:n] if a.box.overlaps(b.box)]


class Unit:
    """A ⌀40 pin in a bush, with an assembly page and a page for each."""

    def __init__(self):
        doc = self.doc = new_document()
        self.pin, self.bush = cylinder(doc, "Pin", 40, 0, 90), tube(doc, "Bush", 40, 80, 20, 70)
        doc.recompute()
        self.assembly_page, self.pin_page, self.bush_page = (
            new_page(doc, name) for name in ("Assembly", "PinPage", "BushPage")
        )
        new_section(self.assembly_page, [self.pin, self.bush])
        self.pin_view, self.bush_view = (
            new_view(self.pin_page, [self.pin]),
            new_section(self.bush_page, [self.bush]),
        )

    def assign(self, fit="H7/g6"):
        size = 2 * self.pin.Radius.Value
        report = api.assign_fit(hole=face(self.bush, size), shaft=face(self.pin, size), fit=fit)
        settle()
        return report

    def resize(self, pin=None, bore=None):
        self.doc.openTransaction("Resize")
        for obj, size in ((self.pin, pin), (self.bush.Tool, bore)):
            if size:
                obj.Radius = size / 2
        self.doc.recompute()
        self.doc.commitTransaction()
        settle()
