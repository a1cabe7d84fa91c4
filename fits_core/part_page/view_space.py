"""Estimates the room that each view takes on the paper, with all that will be written around it."""

from collections.abc import Sequence

from fits_core.part_page.model import Solid, Surface
from fits_core.part_page.overall_sizes import Overall
from fits_core.part_page.vectors import extent
from fits_core.part_page.views import PartView
from fits_core.part_page.visibility import Visibility, visibility_of
from fits_core.sheet.geometry import UP, Bounds, Point, dot, heading, reading_direction

# In mm, for lettering of 3.5 mm.
_EDGE, _FIRST_LINE, _NEXT_LINE = 5, 14, 10
_CALLOUT, _MARK, _CUTTING_LINE, _HEADING = 34, 20, 11, 10
# A seat this long on the paper has its callout and its symbol within its own length.
_LONG_SEAT = 36
_MOST_ROWS = 3
_SIDES = (-1, -UP, 1, UP)


class ViewSpace:
    """The room that the shown views need, with each seat's callout on the view that shows it best."""

    def __init__(self, solid: Solid, views: Sequence[PartView], overalls: Sequence[Overall]) -> None:
        self.views = [view for view in views if view.is_shown]
        self.outlines = {view: view.look.outline(solid) for view in self.views}
        self._overalls = overalls
        self._callouts: dict[PartView, list[tuple[Surface, Visibility]]] = {view: [] for view in self.views}
        for seat in solid.seats:
            visibilities = {view: visibility_of(solid, view.look, seat) for view in self.views}
            best = max(self.views, key=lambda view: (visibilities[view], view.look.cut is not None))
            self._callouts[best].append((seat, visibilities[best]))

    def cell(self, view: PartView, scale: float) -> Bounds:
        """Returns the bounds of a view and all around it, measured from where the part's origin falls."""
        outline = Bounds(*(value * scale for value in self.outlines[view]))
        left, bottom, right, top = (self._margin(view, side, scale) for side in _SIDES)
        points = [
            complex(outline.left - left, outline.bottom - bottom),
            complex(outline.right + right, outline.top + top),
        ]
        for seat, visibility in self._callouts[view]:
            middle, half = view.look.flat(seat.middle) * scale, seat.size / 2 * scale
            if visibility is Visibility.CIRCLE:
                points.append(middle + heading(45) * (half + _FIRST_LINE + _CALLOUT))
            elif visibility is Visibility.TWO_LINES and half < _CALLOUT:
                across = reading_direction(view.look.flat(seat.axis) * (UP if seat.is_round else 1))
                points.append(middle + across * (half + _CALLOUT))
        for item in self._overalls:
            if item.view is view and item.at is not None and item.side.imag:
                points.append(item.at * scale + item.side * (item.size / 2 * scale + _CALLOUT) / 1.4)
        cell = Bounds.around(points)
        return cell._replace(top=cell.top + _HEADING) if view.is_marked else cell

    def line_distance(self, view: PartView, side: Point, scale: float) -> float:
        """Returns how far from the outline an overall size leaves room for all that comes before it."""
        return max(_FIRST_LINE, self._written(view, side, scale) + _NEXT_LINE)

    def nearest(self, view: PartView, side: Point) -> float:
        """Returns the least distance of an overall size from the outline; GOST 2.307 asks for 10 mm."""
        return _NEXT_LINE + (_CUTTING_LINE if self._has_cutting_line(view, side) else 0)

    def _has_cutting_line(self, view: PartView, side: Point) -> bool:
        """Returns True if the line of a cutting plane sticks out on this side of the view."""
        planes = [other.look.towards for other in self.views if other.base is view]
        return any(abs(dot(view.look.flat(normal), side)) < 0.9 for normal in planes)

    def _margin(self, view: PartView, side: Point, scale: float) -> float:
        """Returns the room that the view needs beyond its outline on one side."""
        if any(item.view is view and item.side == side and item.at is None for item in self._overalls):
            return self.line_distance(view, side, scale) + 2 * _EDGE
        return max(_EDGE, self._written(view, side, scale)) + _EDGE

    def _written(self, view: PartView, side: Point, scale: float) -> float:
        """Returns the room of the callouts, their marks and the lines of cutting planes on one side."""
        rows = sum(
            2 if seat.keyway_in else 1
            for seat, visibility in self._callouts[view]
            if visibility is Visibility.TWO_LINES and dot(self._way_out(view, seat, scale), side) > 0.7
        )
        has_cutting_line = self._has_cutting_line(view, side)
        return max(
            _NEXT_LINE * min(rows, _MOST_ROWS) + _MARK if rows else 0,
            _CUTTING_LINE if has_cutting_line else 0,
        )

    def _way_out(self, view: PartView, seat: Surface, scale: float) -> Point:
        """Returns the direction in which a seat's extension lines leave the view, or 0 if it needs none."""
        look = view.look
        run = seat.axis if seat.is_round else seat.axis.cross(look.towards)
        way, (low, high) = look.flat(run), extent(seat.points, run)
        ends = [dot(corner, way) for corner in self.outlines[view].box.corners]
        before, after = (low - min(ends)) * scale, (max(ends) - high) * scale
        if (high - low) * scale > _LONG_SEAT or min(before, after) > 2 * _LONG_SEAT:
            return 0j
        return -way if before < after - 1 else way
