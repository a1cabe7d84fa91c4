"""Finds the drawn surfaces that a dimension measures: two straight lines, or a circle."""

from dataclasses import dataclass

from fits_core.sheet.geometry import UP, Bounds, Interval, Point, dot, is_parallel, merged, unit
from fits_core.sheet.model import Circle, Dimension, Pointer, Sheet, Span, remembered
from fits_core.sheet.space import Arc, LineRole, Stroke

_OUTLINES = (LineRole.CONTOUR, LineRole.HIDDEN)
_SEARCH = 120  # text heights along a surface
_AXIS_REACH = 10  # text heights beside the measured points
_BRIDGED_GAP = 1.2  # text heights; a chamfer or an extension line's offset


@dataclass(frozen=True)
class DrawnFlat:
    """A surface that is drawn as a straight line. Places on it are distances from `origin` along it."""

    origin: Point
    # Away from the opposite surface.
    outward: Point
    # Where the outline is drawn.
    body: tuple[Interval, ...]
    # Where it goes on as an extension line, body included.
    reach: Interval
    is_hidden: bool = False

    @property
    def along(self) -> Point:
        return self.outward * UP

    def at(self, place: float) -> Point:
        """Returns the point at this place on the line."""
        return self.origin + place * self.along

    def place_of(self, point: Point) -> float:
        """Returns the place on the line that is nearest to the point."""
        return dot(point - self.origin, self.along)

    def holds(self, point: Point, slack: float) -> bool:
        """Returns True if the point is within `slack` of the outline or its extension line."""
        is_in_line = abs(dot(point - self.origin, self.outward)) <= slack
        return is_in_line and self.reach[0] - slack <= self.place_of(point) <= self.reach[1] + slack


@dataclass(frozen=True)
class DrawnCircle:
    """A cylinder that is seen from its end. `arcs` are the pieces of its outline that are drawn."""

    centre: Point
    radius: float
    arcs: tuple[Arc, ...]

    def is_drawn_towards(self, direction: Point) -> bool:
        """Returns True if the outline is drawn in this direction from the centre."""
        return any(arc.covers(direction) for arc in self.arcs)

    def holds(self, point: Point, slack: float) -> bool:
        """Returns True if the point is within `slack` of the circle, drawn there or not."""
        return abs(abs(point - self.centre) - self.radius) <= slack


DrawnSurface = DrawnFlat | DrawnCircle


@remembered
def surfaces_of(sheet: Sheet, dimension: Dimension) -> tuple[DrawnSurface, ...]:
    """Returns the surfaces that the dimension touches in its own view.

    A linear dimension across a circle gives the circle, and then the two tangents.
    """
    anchor = dimension.anchor
    if isinstance(anchor, Circle):
        return (circle_at(sheet, anchor.centre, anchor.radius),)
    if isinstance(anchor, Pointer):
        return _pointed_at(sheet, anchor)
    if not isinstance(anchor, Span):
        return ()
    across = dot(anchor.second - anchor.first, anchor.along)
    outward = anchor.along if across > 0 else -anchor.along
    flats = (
        flat_through(sheet, anchor.first, -outward, anchor.line_point),
        flat_through(sheet, anchor.second, outward, anchor.line_point),
    )
    circle = circle_at(sheet, (anchor.first + anchor.second) / 2, abs(across) / 2)
    return (circle, *flats) if circle.arcs else flats


def flat_through(sheet: Sheet, origin: Point, outward: Point, line_point: Point | None = None) -> DrawnFlat:
    """Returns the outline at a measured point, or the nearest one along its extension line.

    `line_point` is a point on the dimension line, up to which the extension line runs.
    """
    along, gap = outward * UP, _BRIDGED_GAP * sheet.text_height
    far = _SEARCH * sheet.text_height * along
    found = in_line(sheet, origin - far, origin + far, origin)
    end = 0.0 if line_point is None else dot(line_point - origin, along)
    extension = (min(0.0, end), max(0.0, end))
    # A line that this tool drew for a symbol goes when the symbol does.
    ours = {mark.id for mark in sheet.marks if mark.placed_for}
    drawn = [extension, *(run for run, s in found if s.role is not LineRole.AXIS and s.owner not in ours)]
    reach = next(run for run in merged(drawn, gap) if run[0] <= 0 <= run[1])
    for role in _OUTLINES:
        runs = merged((run for run, stroke in found if stroke.role is role), sheet.touch)
        groups = [run for run in merged(runs, gap) if run[1] >= reach[0] and run[0] <= reach[1]]
        if groups:
            low, high = min(groups, key=lambda run: max(run[0], -run[1], 0))
            body = tuple(run for run in runs if low <= run[0] <= high)
            return DrawnFlat(origin, outward, body, reach, role is LineRole.HIDDEN)
    return DrawnFlat(origin, outward, (), reach)


def in_line(sheet: Sheet, start: Point, end: Point, origin: Point) -> list[tuple[Interval, Stroke]]:
    """Returns the straight strokes that lie on this line, each with its distances from the origin."""
    along, touch = unit(end - start), sheet.touch
    back, found = along.conjugate(), {}
    # Two walks, because a line on a cell's edge may have its strokes filed on either side.
    for shift in (touch * along * UP, -touch * along * UP):
        for stroke in sheet.space.strokes.along(start + shift, end + shift):
            first = (stroke.start - origin) * back
            if -touch <= first.imag <= touch and not stroke.is_curved:
                last = (stroke.end - origin) * back
                if -touch <= last.imag <= touch:
                    found[stroke] = min(first.real, last.real), max(first.real, last.real)
    return [(run, stroke) for stroke, run in found.items()]


def axes_between(sheet: Sheet, span: Span) -> list[Point]:
    """Returns the points where centre lines run square to a dimension, between its ends or through one."""
    slack, across = 4 * sheet.touch, span.along * UP
    low, high = sorted(dot(point - span.first, span.along) for point in span[:2])
    reach = _AXIS_REACH * sheet.text_height * across
    region = Bounds.around([point + way * reach for point in span[:2] for way in (1, -1)], slack)
    found = []
    for stroke in sheet.space.strokes.near(region):
        if (
            stroke.role is LineRole.AXIS
            and not stroke.is_curved
            and is_parallel(stroke.end - stroke.start, across)
        ):
            place = dot(stroke.start - span.first, span.along)
            if low - slack <= place <= high + slack:
                found.append(span.first + place * span.along)
    return found


def is_centre_line(sheet: Sheet, flat: DrawnFlat) -> bool:
    """Returns True if the measured point is on an axis or at a circle's centre, and not on a surface."""
    slack, reach = 2 * sheet.touch, 2 * _BRIDGED_GAP * sheet.text_height * flat.along
    lines = in_line(sheet, flat.origin - reach, flat.origin + reach, flat.origin)
    at_origin = {stroke.role for (low, high), stroke in lines if low < abs(reach) and high > -abs(reach)}
    if LineRole.AXIS in at_origin and not at_origin & set(_OUTLINES):
        return True
    return any(
        arc.role in _OUTLINES
        and abs(dot(arc.centre - flat.origin, flat.outward)) <= slack
        and abs(arc.centre - flat.origin) <= (arc.radius + 2 * abs(reach) if arc.sweep > 4 else slack)
        for arc in sheet.space.arcs.near(Bounds.around([flat.origin], 2 * abs(reach)))
    )


def circle_at(sheet: Sheet, centre: Point, radius: float) -> DrawnCircle:
    """Returns the circle of this centre and radius, with those of its arcs that are drawn as outlines."""
    slack = 2 * sheet.touch
    arcs = [
        arc
        for arc in sheet.space.arcs.near(Bounds.around([centre]))
        if arc.role in _OUTLINES and abs(arc.centre - centre) <= slack and abs(arc.radius - radius) <= slack
    ]
    return DrawnCircle(centre, radius, tuple(arcs))


def _pointed_at(sheet: Sheet, pointer: Pointer) -> tuple[DrawnSurface, ...]:
    """Returns the circle or the straight outline that an arrow touches, if there is one."""
    for arc in sheet.space.arcs.near(Bounds.around([pointer.tip], sheet.touch)):
        offset = pointer.tip - arc.centre
        if arc.role in _OUTLINES and abs(abs(offset) - arc.radius) <= 4 * sheet.touch and arc.covers(offset):
            return (circle_at(sheet, arc.centre, arc.radius),)
    # Half a dimension line: its arrow points outwards, square to the surface.
    flat = flat_through(sheet, pointer.tip, pointer.direction)
    return (flat,) if flat.body else ()
