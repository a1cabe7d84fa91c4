"""Finds where a drawing ends, also on a sheet that has no border with a title block."""

import cmath
from collections.abc import Sequence
from statistics import median

from fits_core.sheet.geometry import Bounds, Point, merged
from fits_core.sheet.model import Sheet, Span, remembered
from fits_core.sheet.space import LineRole

# Whatever lies this many times farther out than all the rest is a stray.
_STRAY_DISTANCE = 8
# In text heights: the least size of a border, and how far it keeps from the views.
_SHORTEST_SIDE, _CLEARANCE = 25, 0.5


def main_bounds(boxes: Sequence[Bounds], kept: Sequence[Point] = ()) -> Bounds:
    """Returns the bounds of the boxes, less strays that lie far from all the rest.

    The points of `kept` are always included, however far out.
    """
    finite = [box for box in boxes if cmath.isfinite(complex(box.width, box.height))]
    if not finite:
        return Bounds.around(kept or [0j])
    centres = kept or [box.box.centre for box in finite]
    x, y = median(point.real for point in centres), median(point.imag for point in centres)

    def reach_of(box: Bounds) -> float:
        return max(x - box.left, box.right - x, y - box.bottom, box.top - y)

    finite.sort(key=reach_of)
    reach = max([reach_of(finite[len(finite) // 2]), *(abs(point - complex(x, y)) for point in kept)])
    corners = list(kept)
    for box in finite:
        if reach_of(box) > _STRAY_DISTANCE * reach > 0:
            break
        reach = max(reach, reach_of(box))
        corners += complex(box.left, box.bottom), complex(box.right, box.top)
    return Bounds.around(corners)


@remembered
def drawn_bounds(sheet: Sheet) -> Bounds:
    """Returns the bounds of all that is drawn, less strays that lie far from the rest."""
    contents, extents = sheet.space.contents, sheet.space.extents
    labels = [dimension.label.centre for dimension in sheet.dimensions]
    held = Bounds.around(labels or [0j])
    # Most sheets have no stray, and this is the quick way to see it.
    if max(extents.width, extents.height) < _STRAY_DISTANCE / 2 * max(held.width, held.height):
        return extents
    boxes = [Bounds.around(stroke[:2]) for stroke in contents.strokes]
    boxes += [text.box.bounds for text in contents.texts]
    return main_bounds(boxes, labels)


@remembered
def drawing_area(sheet: Sheet) -> Bounds | None:
    """Returns the border's bounds, or else the nearest plain rectangle around all dimensions, or None."""
    if sheet.border or not sheet.dimensions:
        return sheet.border.bounds if sheet.border else None
    size = sheet.text_height
    points = [corner for dimension in sheet.dimensions for corner in dimension.label.corners]
    points += [
        point for item in sheet.dimensions if isinstance(item.anchor, Span) for point in item.anchor[:2]
    ]
    held = Bounds.around(points, _CLEARANCE * size)
    rows, columns = _rules(sheet, 1), _rules(sheet, 1j)
    while True:
        below, above = _nearest_beyond(rows, held.bottom, held.top, held.left, held.right, size / 4)
        left, right = _nearest_beyond(columns, held.left, held.right, held.bottom, held.top, size / 4)
        if below is None or above is None or left is None or right is None:
            return None
        found = Bounds(left, below, right, above)
        if found == held:
            return found if min(found.width, found.height) >= _SHORTEST_SIDE * size else None
        # Each side has to run the whole length of the rectangle.
        held = found


def _rules(sheet: Sheet, along: Point) -> list[tuple[float, float, float]]:
    """Returns the solid lines along x or y, each as its position across, its start and its end."""
    step = sheet.text_height / 32
    runs: dict[float, list[tuple[float, float]]] = {}
    for start, end, role, _, is_curved in sheet.space.contents.strokes:
        a, b = (point if along == 1 else complex(point.imag, point.real) for point in (start, end))
        if role is LineRole.CONTOUR and not is_curved and abs(a.imag - b.imag) < step:
            runs.setdefault(round(a.imag / step) * step, []).append(
                (min(a.real, b.real), max(a.real, b.real))
            )
    return [(place, *run) for place, found in runs.items() for run in merged(found, 8 * step)]


def _nearest_beyond(
    rules: list[tuple[float, float, float]], low: float, high: float, start: float, end: float, slack: float
) -> tuple[float | None, float | None]:
    """Returns the positions of the nearest lines below `low` and above `high`, with None for no line.

    Only lines that run all the way from `start` to `end` count.
    """
    places = [place for place, first, last in rules if first <= start + slack and last >= end - slack]
    return max((p for p in places if p <= low), default=None), min(
        (p for p in places if p >= high), default=None
    )
