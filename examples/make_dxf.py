"""Draws the example unit's parts as another CAD program would leave them: classes typed, no numbers.

Usage: python examples/make_dxf.py FOLDER
"""

import sys
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path
from typing import Any

import ezdxf
import unit

Point = tuple[float, float]
_TEXT = 3.5
# LibreCAD chooses a font by this name.
_STYLE = "UNICODE"


class Drawing:
    """One GOST sheet. The part's axis runs along x, through `origin` on the paper."""

    def __init__(self, name: str, width: float, height: float, origin: Point, scale: float) -> None:
        self.doc = ezdxf.new("R2013", setup=["linetypes"], units=ezdxf.units.MM)
        self.space, self.name, self.origin, self.scale = self.doc.modelspace(), name, origin, scale
        self.doc.styles.add(_STYLE, font="arial.ttf")
        for layer, linetype, weight in (
            ("OUTLINE", "Continuous", 50),
            ("THIN", "Continuous", 18),
            ("AXES", "CENTER", 18),
        ):
            self.doc.layers.add(layer, linetype=linetype, lineweight=weight)
        self.doc.header["$LTSCALE"] = 6
        sizes = {"dimtxt": _TEXT, "dimasz": 3, "dimexo": 0, "dimexe": 2, "dimgap": 1, "dimlfac": 1 / scale}
        self.doc.dimstyles.new(
            "GOST", {**sizes, "dimtxsty": _STYLE, "dimtad": 1, "dimdec": 2, "dimzin": 8, "dimdsep": 44}
        ).copy_to_header(self.doc)
        self._border(width, height)

    def at(self, x: float, y: float) -> Point:
        """Returns where a point of the part lies on the paper."""
        return self.origin[0] + x * self.scale, self.origin[1] + y * self.scale

    def line(self, *points: Point, layer: str = "OUTLINE") -> None:
        for start, end in pairwise(points):
            self.space.add_line(self.at(*start), self.at(*end), {"layer": layer})

    def text(self, text: str, at: Point, height: float = _TEXT) -> None:
        self.space.add_text(
            text, dxfattribs={"insert": at, "height": height, "style": _STYLE, "layer": "THIN"}
        )

    def axis(self, start: float, end: float) -> None:
        self.line((start - 3, 0), (end + 3, 0), layer="AXES")

    def dimension(
        self, first: Point, second: Point, line: Point, text: str = "<>", is_upright: bool = False
    ) -> None:
        """Adds a linear dimension between two points of the part, with its text at `line`."""
        base, start, end = (self.at(*point) for point in (line, first, second))
        looks = {"layer": "THIN"}
        made = self.space.add_linear_dim(
            base, start, end, angle=90 * is_upright, text=text, dimstyle="GOST", dxfattribs=looks
        )
        shift = self.scale * (line[is_upright] - (first[is_upright] + second[is_upright]) / 2)
        if shift:
            made.shift_text(shift, 0)
        made.render()

    def diameter(self, step: unit.Step, line: Point, tail: str = "", sign: str = "%%c") -> None:
        """Dimensions a step's diameter, with `tail` typed after the number."""
        x = min(max(line[0], step.start), step.end)
        self.dimension(
            (x, -step.diameter / 2), (x, step.diameter / 2), line, f"{sign}<>{tail}", is_upright=True
        )

    def length(self, first: Point, second: Point, level: float) -> None:
        self.dimension(first, second, ((first[0] + second[0]) / 2, level))

    def section(
        self, outer: Sequence[unit.Step], bores: Sequence[unit.Step], angle: float = 0, is_empty: bool = True
    ) -> None:
        """Draws a turned part cut along its axis. With `is_empty`, the rims of its bores show."""
        half = _contour(outer) + _contour(bores)[::-1]
        for way in (1, -1):
            loop = [(x, way * y) for x, y in half]
            self.line(*loop, loop[0])
            hatch = self.space.add_hatch(dxfattribs={"layer": "THIN"})
            hatch.set_pattern_fill("ANSI31", scale=0.8, angle=angle)
            hatch.paths.add_polyline_path([self.at(*point) for point in loop])
        if is_empty:
            self.rims(bores, min)

    def rims(self, steps: Sequence[unit.Step], choose: Any) -> None:
        """Draws a line across the axis at each end of a step.

        `choose` picks among the diameters that meet there.
        """
        for x in {x for step in steps for x in (step.start, step.end)}:
            radius = choose(step.diameter for step in steps if x in (step.start, step.end)) / 2
            self.line((x, -radius), (x, radius))

    def _border(self, width: float, height: float) -> None:
        def rule(*points: Point) -> None:
            self.space.add_lwpolyline(points, dxfattribs={"layer": "OUTLINE"})

        right, left = width - 5, width - 190
        rule((20, 5), (right, 5), (right, height - 5), (20, height - 5), (20, 5))
        rule((left, 5), (left, 60), (right, 60))
        rule((left + 65, 5), (left + 65, 60))
        rule((right - 50, 5), (right - 50, 45))
        for y in (20, 45):
            rule((left + 65, y), (right, y))
        for y in range(10, 60, 5):
            self.space.add_line((left, y), (left + 65, y), {"layer": "THIN"})
        number, title, material = unit.TITLES[self.name]
        for text, x, y, size in (
            (number, 100, 50, 5),
            (title, 68, 31, 4),
            (material, 68, 11, 3.5),
            (f"{self.scale:g}:1", 155, 31, 4),
        ):
            if text:
                self.text(text, (left + x, y), size)


def _contour(steps: Sequence[unit.Step]) -> list[Point]:
    return [(x, step.diameter / 2) for step in steps for x in (step.start, step.end)]


def _draw_shaft(drawing: Drawing) -> None:
    first, *middle, last = unit.SHAFT
    steps = [
        first._replace(start=first.start + unit.CHAMFER),
        *middle,
        last._replace(end=last.end - unit.CHAMFER),
    ]
    tips = [(first.start, first.diameter / 2 - unit.CHAMFER), (last.end, last.diameter / 2 - unit.CHAMFER)]
    for way in (1, -1):
        drawing.line(*((x, way * y) for x, y in (tips[0], *_contour(steps), tips[1])))
    for x, y in tips:
        drawing.line((x, -y), (x, y))
    drawing.rims(steps, min)
    drawing.axis(first.start, last.end)


def shaft() -> Drawing:
    drawing = Drawing("Shaft", 420, 297, (62, 195), 2)
    thread, gear_seat, bearing_seat, collar, journal = unit.SHAFT
    _draw_shaft(drawing)
    radius = unit.KEY_WIDTH / 2
    start, end = unit.KEY_START + radius, unit.KEY_END - radius
    for way, x, angle in ((1, start, 90), (-1, end, 270)):
        drawing.line((start, way * radius), (end, way * radius))
        drawing.line((0, way * 9.2), (thread.end, way * 9.2), layer="THIN")
        drawing.space.add_arc(
            drawing.at(x, 0), radius * drawing.scale, angle, angle + 180, dxfattribs={"layer": "OUTLINE"}
        )
    drawing.diameter(thread, (-7, 0), "×1,5-6g", sign="M")
    drawing.diameter(gear_seat._replace(start=28, end=28), (28, 22), "k6")
    drawing.dimension((46, -radius), (46, radius), (46, -19), "<>N9", is_upright=True)
    drawing.diameter(bearing_seat, (75, 7), "k6")
    drawing.diameter(collar, (95, 10))
    drawing.diameter(journal._replace(end=149), (160, 0), "f7")
    drawing.length((104, -23), (150, -19), -32)
    drawing.length((0, -9), (82, -23), -32)
    drawing.length((0, -9), (150, -19), -39)
    looks = {"insert": (236, 80), "char_height": _TEXT, "style": _STYLE, "layer": "THIN"}
    drawing.space.add_mtext("1. 260...285 HB.\\P2. Фаски 1×45°.", looks)
    return drawing


def bushing() -> Drawing:
    drawing = Drawing("Bushing", 210, 297, (-138, 190), 2)
    (seat, flange), (bore,) = unit.BUSHING
    drawing.section(*unit.BUSHING)
    drawing.axis(bore.start, bore.end)
    drawing.diameter(seat, (92, 0), "s6")
    drawing.diameter(bore, (101, 0), "H7")
    drawing.diameter(flange, (158, 0))
    drawing.length((108, -25), (148, -31), -40)
    return drawing


def housing() -> Drawing:
    drawing = Drawing("Housing", 420, 297, (95, 175), 1)
    (foot, barrel), (bearing_bore, _, bushing_bore) = unit.HOUSING
    drawing.section(*unit.HOUSING)
    drawing.axis(foot.start, barrel.end)
    drawing.diameter(foot, (30, 0))
    drawing.diameter(bearing_bore, (47, 0), "H7")
    drawing.diameter(bushing_bore, (160, 0), "H7")
    drawing.diameter(barrel, (176, 0))
    drawing.length((64, -56), (142, -39), -70)
    return drawing


def assembly() -> Drawing:
    drawing = Drawing("Assembly", 420, 297, (120, 175), 1)
    _draw_shaft(drawing)
    for part, angle in ((unit.HOUSING, 0), (unit.BUSHING, 90), (unit.BEARING, 90), (unit.GEAR, 0)):
        drawing.section(part[0], part[1], angle, is_empty=False)
    drawing.diameter(unit.GEAR[1][0], (-12, 0), "H7/k6")
    drawing.diameter(unit.BEARING[1][0], (-24, 0), "L0/k6")
    drawing.diameter(unit.BEARING[0][0], (-36, 0), "H7/l0")
    drawing.diameter(unit.BUSHING[1][0], (164, 0), "H7/f7")
    drawing.diameter(unit.BUSHING[0][0], (178, 0), "H7/s6")
    return drawing


def write_all(folder: Path) -> None:
    """Writes the three part drawings and the assembly drawing into the folder."""
    folder.mkdir(parents=True, exist_ok=True)
    for draw in (shaft, bushing, housing, assembly):
        draw().doc.saveas(folder / f"{draw.__name__}.dxf")


if __name__ == "__main__":
    write_all(Path(sys.argv[1]))
