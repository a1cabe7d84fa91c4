"""Judges a shaft's printed page by the steps that the test built, without the add-on's records or readers."""

import cmath
import math
import re
from pathlib import Path
from xml.etree import ElementTree

import FreeCAD
import FreeCADGui
import pytest
import TechDrawGui
from FreeCAD import Vector
from PySide import QtWidgets
from scene import settle, shown
from shafts import stretches

# ISO 286-2, in µm, for sizes up to 18, 30, 50 and 80 mm; and the Ra of IT6 there.
UP_TO = (18, 30, 50, 80)
DEVIATIONS = {
    "k6": ((12, 1), (15, 2), (18, 2), (21, 2)),
    "g6": ((-6, -17), (-7, -20), (-9, -25), (-10, -29)),
}
RA_UM = (0.4, 0.4, 0.8, 0.8)
NUMBER = r"[-+]?[0-9]*[.,]?[0-9]+"
SIZE = re.compile(rf"(⌀?)({NUMBER})( mm)? ?(?:([a-z]6) ?\(({NUMBER})\|({NUMBER})\))?")
# TechDraw centres a view on its mesh.
SLACK = 0.4


def row_of(size):
    return next(index for index, limit in enumerate(UP_TO) if size <= limit)


def number(text):
    return float(text.replace(",", "."))


def bare(text):
    return re.sub(r"[\s\u200b⎛⎞⎝⎠()|]", "", text)


def printed_text(page):
    """All the letters that TechDraw puts on the paper, in the order in which it sets them."""
    path = Path(page.Document.TransientDir, "page.svg")
    page.ViewObject.doubleClicked()
    settle()
    TechDrawGui.exportPageAsSvg(page, str(path))
    texts = ElementTree.parse(path).iter("{http://www.w3.org/2000/svg}text")
    return bare("".join(piece for text in texts for piece in text.itertext()))


def painted_items():
    window = FreeCADGui.getMainWindow().findChild(QtWidgets.QMdiArea).activeSubWindow()
    return window.findChild(QtWidgets.QGraphicsView).scene().items()


def is_painted_truly(symbol, items):
    """FreeCAD 1.1 may snap a symbol without changing its X and Y, and 1.0 paints it too small."""
    at, width = (
        complex(symbol.X.Value, -symbol.Y.Value),
        float(re.search(r'width="(.*?)mm', symbol.Symbol)[1]),
    )
    widths = (item.sceneBoundingRect().width() / 10 for item in items if item.scale() != 1)
    # A snap while it was handed to its view stays in its transform.
    places = (complex(item.x() + item.transform().dx(), item.y() + item.transform().dy()) for item in items)
    is_in_place = any(abs(place / 10 - at) < 0.05 for place in places)
    return is_in_place and any(abs(painted - width) <= 1 for painted in widths)


def lettering(symbol):
    return " ".join(re.findall(r">([^<]+)</text>", symbol.Symbol))


def _from_picture(symbol, point):
    width, height = map(float, re.search(r'viewBox="0 0 (\S+) (\S+)"', symbol.Symbol).groups())
    x, y = map(float, point.split(","))
    return complex(symbol.X.Value + x - width / 2, symbol.Y.Value - y + height / 2)


def tip_of(symbol):
    """Where a mark's tick or a leader's arrow touches, from the centre of its view."""
    heads = re.findall(r'<polygon points="(\S+)', symbol.Symbol)
    tick = re.search(r'<polyline points="\S+ ([^\s"]+)', symbol.Symbol)[1]
    starts = re.findall(r'<polyline points="(\S+)', symbol.Symbol)
    return _from_picture(symbol, next((head for head in reversed(heads) if head in starts), tick))


def place_of(obj):
    """Where an object is drawn. A symbol's X and Y also change with its picture's margins."""
    if hasattr(obj, "Symbol"):
        return _from_picture(obj, re.search(r'<polyline points="(\S+)', obj.Symbol)[1])
    return complex(obj.X.Value, obj.Y.Value)


class Reader:
    """Somebody at the machine, who knows the shaft and has its page."""

    def __init__(self, page, view, steps):
        self.page, self.view, self.steps = page, view, stretches(steps)
        self.paper, self.length = printed_text(page), self.steps[-1][2]
        self.mm_per_unit = 25.4 if FreeCAD.Units.getSchema() else 1
        # The axis as it runs on the paper, for one mm of the shaft.
        right, up = view.XDirection, view.Direction.cross(view.XDirection)
        turn = cmath.rect(view.getScale(), math.radians(view.Rotation.Value))
        self.axis = complex(right.dot(Vector(1, 0, 0)), up.dot(Vector(1, 0, 0))) * turn
        self.painted, self.flagged = painted_items(), []

    def on_shaft(self, point):
        """A point of the view as its x, and its distance from the axis."""
        local = point / self.axis
        return local.real + self.length / 2, abs(local.imag)

    def steps_at(self, x, radius):
        slack = SLACK / abs(self.axis)
        level = [item for item in self.steps if abs(item[0].size / 2 - radius) < slack]
        return [step for step, start, end in level if start - slack <= x <= end + slack]

    def stated(self):
        """The steps whose diameter is printed without a flag. Every such size must be true."""
        found = []
        for obj in (obj for obj in set(self.page.Views) if obj.isDerivedFrom("TechDraw::DrawViewDimension")):
            text = shown(obj)
            for piece in re.split(r"[(|]", text):
                assert bare(piece).replace(".", ",") in self.paper.replace(".", ","), (text, self.paper)
            if text.startswith("??"):
                self.flagged.append(text)
                continue
            match = SIZE.fullmatch(text)
            assert match, text
            sign, nominal, is_in_mm, fit, *rows = match.groups()
            unit = 1 if is_in_mm else self.mm_per_unit
            size, points = number(nominal) * unit, [complex(at.x, -at.y) for at in obj.getLinearPoints()]
            way = {"DistanceX": 1, "DistanceY": 1j}.get(obj.Type, points[1] - points[0])
            assert obj.getRawValue() == pytest.approx(size, abs=1e-3), text
            if abs((way / self.axis).imag) < 1e-3 * abs(way / self.axis):
                assert (sign, fit, size) == ("", None, pytest.approx(self.length)), text
                continue
            first, second = (set(self.steps_at(*self.on_shaft(point))) for point in points)
            (step,) = (item for item in first & second if item.size == pytest.approx(size))
            assert (sign, fit or "") == ("⌀", step.fit), (text, step)
            if fit:
                upper, lower = DEVIATIONS[fit][row_of(step.size)]
                high, low = (1000 * unit * number(row) for row in rows)
                # Inches are rounded inwards, to a ten-thousandth.
                slack = 1e-6 if unit == 1 else 2.54
                assert upper - slack <= high <= upper + 1e-6 and lower - 1e-6 <= low <= lower + slack, text
            found.append(step)
        assert len(found) == len(set(found)), f"one surface twice: {found}"
        return found

    def symbols(self, prefix):
        """Each symbol without a flag as its text, and the steps that it could be read as pointing at."""
        found = []
        for obj in (obj for obj in self.page.Views if obj.Name.startswith(prefix)):
            text, (x, radius) = lettering(obj), self.on_shaft(tip_of(obj))
            assert is_painted_truly(obj, self.painted), obj.Name
            # FreeCAD 1.0 exports a symbol's letters as curves.
            assert bare(text) in self.paper or FreeCAD.Version()[1] == "0", (text, self.paper)
            if "??" in text:
                self.flagged.append(obj.Name)
                continue
            # Off the outline, it is on an extension line of a step at that level.
            level = [step for step, start, _ in self.steps if step in self.steps_at(start, radius)]
            found.append((text, self.steps_at(x, radius) or level))
        return found

    def marked(self):
        """The steps that have a mark without a flag. Every such mark must be true."""
        marks = sorted(self.symbols("Roughness"), key=lambda mark: len(mark[1]))
        found = []
        for text, steps in marks:
            step = next((step for step in steps if step.fit and step not in found), None)
            assert step and number(text.removeprefix("Ra ")) == RA_UM[row_of(step.size)], (text, steps)
            found.append(step)
        return found
