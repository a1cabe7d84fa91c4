"""Recognises views that are not drawn whole: broken in their length, or cut at the axis."""

from collections import defaultdict
from decimal import Decimal
from itertools import pairwise

from fits_core.sheet.geometry import UP, Bounds, Interval, Point, dot, merged
from fits_core.sheet.model import Dimension, Sheet, Span
from fits_core.sheet.space import LineRole, Stroke
from fits_core.sheet.surfaces import axes_between

_LEAST_SAVING = Decimal("1.05")
_WIDEST_GAP = 12  # text heights
_SIDEWAYS = 40  # text heights beside the measured points


def spans_break(sheet: Sheet, item: Dimension) -> bool:
    """Returns True if the dimension measures across a break in its view.

    The outlines between its ends then stop at break lines and go on beyond them.
    """
    span = item.anchor
    nominal, measured = item.callout.nominal, item.measured
    # Nobody breaks a view to save a few per cent.
    if not (isinstance(span, Span) and nominal and measured and nominal > _LEAST_SAVING * measured):
        return False
    length = dot(span.second - span.first, span.along)
    along = span.along if length > 0 else -span.along
    aside = along * UP * _SIDEWAYS * sheet.text_height
    region = Bounds.around([point + way * aside for point in span[:2] for way in (1, -1)])
    rows: defaultdict[int, list[Interval]] = defaultdict(list)
    for stroke in sheet.space.strokes.near(region):
        start, end = (stroke.start - span.first) / along, (stroke.end - span.first) / along
        if stroke.role is LineRole.CONTOUR and not stroke.is_curved and abs((end - start).imag) < sheet.touch:
            rows[round(start.imag / sheet.touch)].append(
                (min(start.real, end.real), max(start.real, end.real))
            )
    gaps = []
    for row, runs in rows.items():
        joined = merged(runs, sheet.touch)
        for (_, low), (high, _) in pairwise(joined):
            ends = [span.first + complex(place, row * sheet.touch) * along for place in (low, high)]
            if 0 < low < high < min(abs(length), low + _WIDEST_GAP * sheet.text_height) and all(
                _ends_at_break(sheet, end, along) for end in ends
            ):
                gaps.append((low + high) / 2)
    gaps.sort()
    return any(high - low < _WIDEST_GAP * sheet.text_height for low, high in pairwise(gaps))


def is_cut_at_axis(sheet: Sheet, item: Dimension, scales: list[float]) -> bool:
    """Returns True if the dimension is a diameter with one arrow, as in a half view.

    A centre line then lies half the size from one end, at one of the `scales`, and the other end is anywhere.
    """
    span, nominal = item.anchor, item.callout.nominal
    if not (isinstance(span, Span) and item.callout.is_diameter and nominal):
        return False
    radii = [abs(dot(axis - end, span.along)) for axis in axes_between(sheet, span) for end in span[:2]]
    return any(abs(2 * radius * scale / float(nominal) - 1) < 0.003 for radius in radii for scale in scales)


def _ends_at_break(sheet: Sheet, end: Point, along: Point) -> bool:
    """Returns True if an outline ends at a wavy, a zigzag or a chain line.

    A square outline does not count, because that is the wall of a groove.
    """

    def is_wall(stroke: Stroke) -> bool:
        is_square = abs(dot(stroke.end - stroke.start, along)) < sheet.touch
        return (
            stroke.role is LineRole.CONTOUR
            and is_square
            and not stroke.is_curved
            and not _overshoots(stroke, end)
        )

    crossing = [
        stroke
        for stroke in sheet.space.touching(end, 4 * sheet.touch)
        if abs(dot(stroke.end - stroke.start, along * UP)) > abs(dot(stroke.end - stroke.start, along)) / 4
    ]
    return bool(crossing) and not any(map(is_wall, crossing))


def _overshoots(stroke: Stroke, point: Point) -> bool:
    """Returns True if the stroke runs on to both sides of the point."""
    return min(abs(stroke.start - point), abs(stroke.end - point)) > abs(stroke.end - stroke.start) / 50
