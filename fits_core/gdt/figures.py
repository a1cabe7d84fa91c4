"""Draws frames, their signs and datum symbols as lines, so that they need no special font.

Signs and frames are drawn for text of height 1.
"""

import math
import re
from collections.abc import Sequence
from itertools import accumulate

from fits_core.drafting.figures import Caption, Figure, arrow
from fits_core.gdt.characteristics import Characteristic, characteristic_signed
from fits_core.gdt.edits import GeometricEdit, Place, PutFrame
from fits_core.gdt.notation import MODIFIERS
from fits_core.sheet.geometry import UP, Box, Point, arc_points, heading, unit
from fits_core.sheet.lettering import Lettering

ROW = 2.0
TRIANGLE = 1.0
PADDING = 0.5
_SIGN_WIDTH = 1.5
_DRAWN = "".join((*(item.sign for item in Characteristic), *MODIFIERS, "⌀"))
_HALF_BASE = math.tan(math.radians(30))


def _circle(radius: float) -> tuple[Point, ...]:
    return tuple(arc_points(0j, radius, 0, math.tau))


def _slant(middle: Point, angle: float, length: float) -> tuple[Point, Point]:
    return middle - heading(angle) * length / 2, middle + heading(angle) * length / 2


def _arrows(*tails: Point) -> Figure:
    shafts = tuple((tail, tail + 0.7 + 1.2j) for tail in tails)
    return Figure(shafts, (), tuple(arrow(tip, tail, 0.65) for tail, tip in shafts))


_DOME = tuple(arc_points(-0.35j, 0.7, 0, math.pi))
_SIGNS = {
    Characteristic.STRAIGHTNESS: Figure((_slant(0, 0, 1.4),)),
    Characteristic.FLATNESS: Figure(((-0.75 - 0.4j, 0.3 - 0.4j, 0.75 + 0.4j, -0.3 + 0.4j, -0.75 - 0.4j),)),
    Characteristic.ROUNDNESS: Figure((_circle(0.55),)),
    Characteristic.CYLINDRICITY: Figure(
        (_circle(0.4), _slant(-0.462, 60, 1.4), _slant(0.462, 60, 1.4)),
    ),
    Characteristic.LONGITUDINAL_PROFILE: Figure((_slant(0.25j, 0, 1.4), _slant(-0.25j, 0, 1.4))),
    Characteristic.LINE_PROFILE: Figure((_DOME,)),
    Characteristic.SURFACE_PROFILE: Figure(((*_DOME, _DOME[0]),)),
    Characteristic.PARALLELISM: Figure((_slant(-0.28, 60, 1.4), _slant(0.28, 60, 1.4))),
    Characteristic.PERPENDICULARITY: Figure((_slant(-0.6j, 0, 1.4), _slant(0, 90, 1.2))),
    Characteristic.ANGULARITY: Figure(((0.7 - 0.45j, -0.7 - 0.45j, 0.6 + 0.45j),)),
    Characteristic.POSITION: Figure((_circle(0.42), _slant(0, 0, 1.4), _slant(0, 90, 1.4))),
    Characteristic.COAXIALITY: Figure((_circle(0.36), _circle(0.64))),
    Characteristic.SYMMETRY: Figure((_slant(0.36j, 0, 0.8), _slant(0, 0, 1.4), _slant(-0.36j, 0, 0.8))),
    Characteristic.INTERSECTION: Figure((_slant(0, 45, 1.6), _slant(0, 135, 1.6))),
    Characteristic.RUNOUT: _arrows(-0.35 - 0.6j),
    Characteristic.TOTAL_RUNOUT: _arrows(-0.7 - 0.6j, -0.6j) + Figure(((-0.7 - 0.6j, -0.6j),)),
}


def sign_figure(characteristic: Characteristic) -> Figure:
    """Returns the characteristic's sign, with its middle at the origin."""
    return _SIGNS[characteristic]


def cell_figure(text: str, lettering: Lettering) -> tuple[Figure, float]:
    """Returns a cell's contents, with the middle of their left side at the origin, and their width."""
    figure, x = Figure(), 0.0
    for piece in filter(None, re.split(f"([{re.escape(_DRAWN)}])", text)):
        if characteristic := characteristic_signed(piece):
            width, drawn = _SIGN_WIDTH, _SIGNS[characteristic]
        elif piece == "⌀":
            width, drawn = 1.2, Figure((_circle(0.42), _slant(0, 60, 1.3)))
        elif piece in MODIFIERS:
            letter_width = 0.75 * lettering.width(MODIFIERS[piece])
            letter = Caption(MODIFIERS[piece], complex(-letter_width, -0.75) / 2, 0.75, letter_width)
            width, drawn = 1.7, Figure((_circle(0.7),), (letter,))
        else:
            width = lettering.width(piece)
            drawn = Figure((), (Caption(piece, complex(-width, -1) / 2, 1, width),))
        figure, x = figure + drawn.placed(x + width / 2), x + width
    return figure, x


def row_figure(cells: Sequence[str], lettering: Lettering, padding: float = PADDING) -> Figure:
    """Returns one row of a frame, with the middle of its left side at the origin."""
    contents = [cell_figure(cell, lettering) for cell in cells]
    widths = [
        ROW if len(cell) == 1 else max(ROW, w + 2 * padding)
        for cell, (_, w) in zip(cells, contents, strict=True)
    ]
    edges = list(accumulate(widths, initial=0.0))
    corners = Box(complex(edges[-1] / 2), 1, edges[-1], ROW).corners
    figure = Figure(((*corners, corners[0]), *((x - UP * ROW / 2, x + UP * ROW / 2) for x in edges[1:-1])))
    for left, room, (drawn, width) in zip(edges, widths, contents, strict=False):
        figure += drawn.placed(left + (room - width) / 2)
    return figure


def stack_figure(rows: Sequence[Sequence[str]], lettering: Lettering, padding: float = PADDING) -> Figure:
    """Returns a frame's rows, with the middle of the first row's left side at the origin.

    A datum's box is one row of one cell.
    """
    placed = (
        row_figure(cells, lettering, padding).placed(-UP * ROW * number) for number, cells in enumerate(rows)
    )
    return sum(placed, Figure())


def row_boxes(
    rows: Sequence[Sequence[str]],
    lettering: Lettering,
    origin: Point,
    height: float,
    padding: float = PADDING,
) -> list[Box]:
    """Returns the box of each row on the sheet, for a frame at this origin and text height."""
    widths = [row_figure(cells, lettering, padding).bounds.right * height for cells in rows]
    return [
        Box(origin + complex(width / 2, -ROW * height * number), 1, width, ROW * height)
        for number, width in enumerate(widths)
    ]


def support_figure(place: Place, height: float, is_datum: bool) -> Figure:
    """Returns the leader with its arrow or triangle, and the lines it stands on, in sheet coordinates."""
    tip, tail = place.leader[:2]
    if is_datum:
        up = unit(tail - tip) * TRIANGLE * height
        heads = [(tip + up, tip + up * UP * _HALF_BASE, tip - up * UP * _HALF_BASE)]
    else:
        heads = [arrow(tip, tail, height)]
    if place.empty_dimension:
        start, end = place.empty_dimension
        heads += [arrow(start, end, height), arrow(end, start, height)]
    return Figure(place.lines, (), tuple(heads))


def cells_of(edit: GeometricEdit) -> list[tuple[str, ...]]:
    """Returns the texts of the cells that the edit draws, row by row."""
    if isinstance(edit, PutFrame):
        return [row.cells(edit.decimal_mark) for row in edit.rows]
    return [(edit.letter,)]
