"""Moves overall sizes and headings in towards their view, once the callouts have been placed."""

from fits_core.sheet.geometry import UP, Bounds, Box, Point, dot, is_parallel
from fits_core.sheet.model import Dimension, Sheet, Span
from fits_core.sheet.space import LineRole

# In mm. GOST 2.307 asks for 7 between two dimension lines.
_FROM_LINE, _FROM_TEXT, _HEADING_FROM_OUTLINE = 7.5, 2.5, 10


def size_shift(sheet: Sheet, size: Dimension, outline: Bounds, side: Point) -> Point:
    """Returns how far a linear size on this side of its view can move in, staying off `outline`."""
    span = size.anchor
    if not isinstance(span, Span):
        return 0j
    middle = span.line_point + span.along * dot((span.first + span.second) / 2 - span.line_point, span.along)
    line = Box(middle, span.along, abs(dot(span.second - span.first, span.along)), 0)
    near = Box(middle, span.along, line.width, 2 * _FROM_LINE)
    return _shift(sheet, size.id, [line, size.label], near, outline, side)


def heading_shift(sheet: Sheet, name: str, outline: Bounds) -> Point:
    """Returns how far the heading with this name can move down towards its view."""
    boxes = [text.box for text in sheet.space.contents.texts if text.owner == name]
    return (
        _shift(sheet, name, boxes, boxes[0].grown(_FROM_TEXT), outline.grown(_HEADING_FROM_OUTLINE), UP)
        if boxes
        else 0j
    )


def _shift(sheet: Sheet, owner: str, boxes: list[Box], near: Box, outline: Bounds, side: Point) -> Point:
    """Returns the longest free move towards the outline, in steps of 1 mm.

    `boxes` keep off other text, and the last of them off all lines. `near` keeps off parallel lines.
    """
    edge = max(dot(corner, side) for corner in outline.box.corners)
    shift = 0j
    for step in range(1, int(dot(boxes[0].centre, side) - edge) + 1):
        strip, padded = near.moved(-side * step), [box.moved(-side * step).grown(_FROM_TEXT) for box in boxes]
        is_on_text = any(
            text.owner != owner and box.overlaps(text.box)
            for box in padded
            for text in sheet.space.texts.near(box.bounds)
        )
        is_on_line = any(
            stroke.owner != owner
            and stroke.role is not LineRole.AXIS
            and (
                padded[-1].is_crossed_by(stroke.start, stroke.end)
                or (
                    is_parallel(stroke.end - stroke.start, near.direction)
                    and strip.is_crossed_by(stroke.start, stroke.end)
                )
            )
            for stroke in sheet.space.strokes.near(strip.grown(_FROM_LINE).bounds)
        )
        if is_on_text or is_on_line:
            break
        shift = -side * step
    return shift
