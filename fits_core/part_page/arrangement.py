"""Finds the sheet and the scale on which the views fit with their callouts, and each view's place."""

import math
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import product
from typing import NamedTuple

from fits_core.errors import FitsError
from fits_core.part_page.papers import Paper
from fits_core.part_page.view_space import ViewSpace
from fits_core.part_page.views import PartView
from fits_core.sheet.geometry import UP, Bounds, Point
from fits_core.styles.model import Style

# On the paper, in mm: the general note, the box in the top left corner of a GOST sheet.
_NOTE = 14
_CORNER = 72, 15
_STEP = 4
# A seat is easily read from this size on, and a part fills its sheet well at about this one.
_LEGIBLE_SEAT, _LEAST_PART, _GOOD_PART, _MOST_PART = 10, 60, 160, 330
_PAPER_COSTS = (0, 1, 2.5, 4, 6)


class Arrangement(NamedTuple):
    """The paper, the scale and the places of a part's views."""

    paper: Paper
    scale: Fraction
    # Where on the paper the part's origin falls in each view that is shown.
    origins: Mapping[PartView, Point]


def arrange(space: ViewSpace, smallest_seat: float, style: Style) -> Arrangement:
    """Returns the best of the style's papers and scales on which the views fit, or raises FitsError.

    `smallest_seat` is the size in mm that must stay legible.
    """
    longest = max(max(outline.width, outline.height) for outline in space.outlines.values())
    options = product(style.papers, style.scales)
    for paper, scale in sorted(
        options, key=lambda option: _cost(option[0], option[1], longest, smallest_seat)
    ):
        cells = {view: space.cell(view, float(scale)) for view in space.views}
        for origins in _groupings(cells, float(scale), style.is_first_angle):
            shift = _place_on(paper, [_moved(cells[view], origin) for view, origin in origins.items()])
            if shift is not None:
                return Arrangement(paper, scale, {view: origin + shift for view, origin in origins.items()})
    raise FitsError("its views fit on no sheet at any standard scale")


def _cost(paper: Paper, scale: Fraction, longest: float, smallest: float) -> float:
    """Returns the cost of a paper and a scale for a part of this longest size and smallest seat.

    A small sheet and full size are best, as long as the part can be read.
    """
    legible = min(max(_LEGIBLE_SEAT / smallest, _LEAST_PART / longest), _MOST_PART / longest)
    doublings = math.log2(scale)
    return (
        _PAPER_COSTS[paper.rank]
        + 2.0 * max(0, math.log2(legible) - doublings)
        + 0.3 * max(0, math.log2(_GOOD_PART / longest) - doublings)
        + (0.07 * doublings**2 if scale > 1 else -1.1 * doublings)
        + (0.1 if scale in (Fraction(5, 2), Fraction(2, 5)) else 0)
    )


def _groupings(
    cells: Mapping[PartView, Bounds], scale: float, is_first_angle: bool
) -> Iterator[dict[PartView, Point]]:
    """Yields ways to group the views, each as their origins relative to that of the main view.

    Views in line stand around the main one. Other sections go below them all, or else beside them.
    """
    front, *others = cells
    origins = {front: 0j}
    for view in (view for view in others if view.side):
        origins[view] = _next_to(cells[front], cells[view], -view.side if is_first_angle else view.side)
    planes = {view: front.look.flat(view.look.cut) for view in others if view.look.cut and not view.side}
    if not planes:
        yield origins
        return
    removed = sorted(planes, key=lambda view: planes[view].real)
    block = _around([_moved(cells[view], origin) for view, origin in origins.items()])
    row, column = (_lined_up({view: cells[view] for view in removed}, way) for way in (1, -UP))
    room = _around([_moved(cells[view], origin) for view, origin in row.items()])
    under = planes[removed[0]].real * scale - cells[removed[0]].width / 2
    for line, top_left in (
        (row, complex(min(max(under, block.left), block.right - room.width), block.bottom)),
        (row, complex(block.left, block.bottom)),
        (row, complex(block.right, block.top)),
        (column, complex(block.right, block.top)),
    ):
        yield origins | {view: origin + top_left for view, origin in line.items()}


def _lined_up(cells: Mapping[PartView, Bounds], way: Point) -> dict[PartView, Point]:
    """Returns the origins of views in a row or a column that has its top left corner at 0."""
    # Cross-sections of one shaft stand level with each other.
    is_level = way.real and all(view.look.up.dot(next(iter(cells)).look.up) > 0.999 for view in cells)
    top = max(cell.top for cell in cells.values())
    origins, corner = {}, 0j
    for view, cell in cells.items():
        origins[view] = corner - complex(cell.left, top if is_level else cell.top)
        corner += way * (cell.width if way.real else cell.height)
    return origins


def _next_to(fixed: Bounds, cell: Bounds, side: Point) -> Point:
    """Returns the origin that puts a cell against this side of the fixed one, in line with it."""
    if side.real:
        return complex(fixed.right - cell.left if side.real > 0 else fixed.left - cell.right)
    return UP * (fixed.top - cell.bottom if side.imag > 0 else fixed.bottom - cell.top)


def _place_on(paper: Paper, cells: Sequence[Bounds]) -> Point | None:
    """Returns the shift that brings the cells nearest to the middle of the free field."""
    border, block, whole = paper.border, paper.title_block, _around(cells)
    slack = complex(border.width - whole.width, border.height - whole.height)
    if slack.real < 0 or slack.imag < 0:
        return None
    taken = (
        block._replace(top=block.top + paper.fields + _NOTE),
        Bounds(border.left, border.top - _CORNER[1], border.left + _CORNER[0], border.top),
    )
    first = complex(border.left - whole.left, border.bottom - whole.bottom)
    best = first + slack / 2 + UP * min(block.height + _NOTE, slack.imag) / 2
    columns, rows = (range(int(length / _STEP) + 1) for length in (slack.real, slack.imag))
    shifts = (first + slack - complex(*steps) * _STEP for steps in product(columns, rows))
    for shift in sorted(shifts, key=lambda shift: abs(shift - best)):
        if not any(_overlap(_moved(cell, shift), other) for cell in cells for other in taken):
            return shift
    return None


def _moved(cell: Bounds, by: Point) -> Bounds:
    return Bounds(cell.left + by.real, cell.bottom + by.imag, cell.right + by.real, cell.top + by.imag)


def _around(cells: Sequence[Bounds]) -> Bounds:
    return Bounds.around(corner for cell in cells for corner in cell.box.corners)


def _overlap(first: Bounds, second: Bounds) -> bool:
    return (
        first.left < second.right
        and second.left < first.right
        and first.bottom < second.top
        and second.bottom < first.top
    )
