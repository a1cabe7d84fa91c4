"""Puts together a dimension that was exploded into a text, lines and arrowheads."""

from collections.abc import Collection, Iterator
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

from fits_core.sheet.arrows import Arrow
from fits_core.sheet.geometry import UP, Bounds, Box, Point, cross, dot, is_parallel, merged
from fits_core.sheet.model import Span
from fits_core.sheet.scales import standard_scale
from fits_core.sheet.space import LineRole, Space, Stroke
from fits_core.support.decimals import exact

_LONGEST = 400  # text heights from the text to an arrow
_OUTSIDE_REACH = 6  # text heights from a text that stands outside to the nearer arrow
_OVERSHOOT = 2  # text heights that an extension line runs past the arrow


class Exploded(NamedTuple):
    """A dimension that was recovered from loose lines."""

    span: Span
    # Its dimension line, extension lines and arrowheads, which must not be taken for outlines.
    strokes: frozenset[Stroke]

    def measured(self, nominal: Decimal) -> Decimal:
        """Returns the drawn size, at a standard scale if one makes it agree with the nominal.

        The dimension's own scale factor was lost with its style.
        """
        length = abs(dot(self.span.second - self.span.first, self.span.along))
        return exact(length * float(standard_scale(float(nominal) / length) or 1))


def exploded_at(
    space: Space, label: Box, height: float, nominal: Decimal, taken: Collection[str]
) -> Exploded | None:
    """Returns the exploded dimension whose text is at `label`, or None.

    `taken` are the owners of the arrows that have a text already.
    """
    near = space.arrows.near(label.grown(_LONGEST * height).bounds)
    arrows = [a for a in near if a.barbs[0].owner not in taken and _runs_by(a, label, height)]
    for arrow in sorted(
        arrows, key=lambda item: _offset(item, label.centre) + abs(item.tip - label.centre) / 100
    ):
        alike = [
            other
            for other in arrows
            if is_parallel(other.direction, arrow.direction) and _offset(arrow, other.tip) < height / 10
        ]
        if found := _on_line(space, label, height, nominal, alike):
            return found
    return None


def half_at(
    space: Space, label: Box, height: float, diameter: Decimal, taken: Collection[str]
) -> Exploded | None:
    """Returns the exploded diameter with one arrow whose text is at `label`, or None.

    The arrow must lie half the diameter from a centre line.
    """
    slack = height / 10
    near = space.arrows.near(label.grown(_LONGEST * height).bounds)
    arrows = [a for a in near if a.barbs[0].owner not in taken and _runs_by(a, label, height)]
    for arrow in sorted(arrows, key=lambda item: abs(item.tip - label.centre))[:2]:
        tip, along = arrow.tip, arrow.direction
        at_label = tip + along * dot(label.centre - tip, along)
        line = list(_lying_on(space, tip, at_label, slack)) if abs(at_label - tip) > height else []
        if not _is_drawn(line, (tip, at_label), height, 3 * height):
            continue
        measured, extensions = _extension(space, tip, along, height)
        far = tip - along * _LONGEST * height
        for axis in space.strokes.along(tip, far):
            if axis.role is not LineRole.AXIS or not is_parallel(axis.end - axis.start, along * UP):
                continue
            radius = dot(tip - axis.start, along)
            if radius > slack and standard_scale(float(diameter) / 2 / radius):
                span = Span(measured - 2 * radius * along, measured, tip, along)
                return Exploded(span, frozenset({*line, *arrow.barbs, *extensions}))
    return None


def _offset(arrow: Arrow, point: Point) -> float:
    """Returns the distance of the point from the line that the arrow lies on."""
    return abs(cross(arrow.direction, point - arrow.tip))


def _runs_by(arrow: Arrow, label: Box, height: float) -> bool:
    """Returns True if the arrow's line runs under the label or through it."""
    if not is_parallel(arrow.direction, label.direction, 0.05):
        return _offset(arrow, label.centre) < height
    return -label.height / 2 - 1.2 * height < label.local(arrow.tip).imag < label.height / 2


def _on_line(
    space: Space, label: Box, height: float, nominal: Decimal, arrows: list[Arrow]
) -> Exploded | None:
    """Returns the dimension that the label belongs to among arrows on one line, or None."""
    along, slack = arrows[0].direction, height / 10
    origin = arrows[0].tip + along * dot(label.centre - arrows[0].tip, along)
    places = {arrow: dot(arrow.tip - origin, along) for arrow in arrows}
    tips = [low for low, _ in merged(((place, place) for place in places.values()), slack)]
    for low, high in sorted(pairwise(tips), key=lambda pair: max(pair[0], -pair[1])):
        distance = max(low, -high)
        if distance > label.width / 2 + _OUTSIDE_REACH * height:
            break
        ends = origin + low * along, origin + high * along
        line = list(_lying_on(space, origin + min(low, 0) * along, origin + max(high, 0) * along, slack))
        heads = [arrow for arrow, place in places.items() if low - slack <= place <= high + slack]
        is_outwards = all(
            any(
                abs(places[arrow] - end) <= slack and dot(arrow.direction, along) * way > 0 for arrow in heads
            )
            for end, way in ((low, -1), (high, 1))
        )
        # Between two dimensions of a chain, or beside them, only the length tells whose text it is.
        is_own = (is_outwards and distance < 0) or standard_scale(float(nominal) / (high - low)) is not None
        is_joined = not is_outwards or _is_drawn(line, ends, label.width + 3 * height, 3 * height)
        if is_own and is_joined and (line or not is_outwards):
            extensions = [_extension(space, end, along, height) for end in ends]
            first, second = (point for point, _ in extensions)
            strokes = {*line, *(barb for arrow in heads for barb in arrow.barbs)}
            strokes.update(stroke for _, lines in extensions for stroke in lines)
            return Exploded(Span(first, second, origin, along), frozenset(strokes))
    return None


def _lying_on(space: Space, start: Point, end: Point, slack: float) -> Iterator[Stroke]:
    """Yields the straight strokes that lie on the segment, other than centre lines."""
    along = (end - start) / abs(end - start)
    for stroke in space.strokes.near(Bounds.around([start, end], slack)):
        first, last = (stroke.start - start) / along, (stroke.end - start) / along
        is_in_line = max(abs(first.imag), abs(last.imag)) < slack / 2 and not stroke.is_curved
        overlaps = (
            max(first.real, last.real) > slack and min(first.real, last.real) < abs(end - start) - slack
        )
        if is_in_line and overlaps and stroke.role is not LineRole.AXIS:
            yield stroke


def _is_drawn(line: list[Stroke], ends: tuple[Point, Point], text_gap: float, arrow_gap: float) -> bool:
    """Returns True if the strokes join the two ends, allowing gaps for the text and the arrowheads."""
    if not line:
        return False
    along, length = (ends[1] - ends[0]) / abs(ends[1] - ends[0]), abs(ends[1] - ends[0])
    runs = [sorted(dot(point - ends[0], along) for point in stroke[:2]) for stroke in line]
    joined = merged(((low, high) for low, high in runs), text_gap)
    return any(low < arrow_gap and high > length - arrow_gap for low, high in joined)


def _extension(space: Space, tip: Point, along: Point, height: float) -> tuple[Point, list[Stroke]]:
    """Returns the measured point and the extension lines at an arrow's tip.

    An arrow that touches the outline itself has none, and its tip is the measured point.
    """
    across, slack = along * UP, height / 10
    measured = tip
    found: list[Stroke] = []
    for stroke in _lying_on(space, tip - 2 * slack * across, tip + 2 * slack * across, slack):
        near, far = sorted(stroke[:2], key=lambda point: abs(point - tip))
        if abs(near - tip) < _OVERSHOOT * height and _is_free(space, near, stroke, tip, slack):
            measured = far if not found else measured
            found.append(stroke)
    return measured, found


def _is_free(space: Space, end: Point, own: Stroke, tip: Point, slack: float) -> bool:
    """Returns True if the stroke ends at the tip or meets no other there. An outline would turn a corner."""
    return abs(end - tip) < slack or not any(
        stroke != own and not is_parallel(stroke.end - stroke.start, own.end - own.start)
        for stroke in space.touching(end, slack / 2)
    )
