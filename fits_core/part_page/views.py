"""Chooses few views and sections that together show every seat."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache

from fits_core.part_page.model import SAME, TOUCH, Solid, Surface, ViewDirection
from fits_core.part_page.orientation import Orientation, by_weight
from fits_core.part_page.vectors import Vec, extent
from fits_core.part_page.visibility import Visibility, is_through, visibility_of

_MOST_VIEWS = 9


@dataclass(eq=False)
class PartView:
    """A view or a section of the part."""

    look: ViewDirection
    # The view on which a section's plane is marked.
    base: "PartView | None" = None
    # The side of the main view that it is seen from, as 1, -1, 1j or -1j, if it stands in line with that.
    side: complex = 0
    # TechDraw cuts a section from another view, even where the drawing needs none.
    is_shown: bool = True

    @property
    def is_marked(self) -> bool:
        """Returns True for a section whose cutting plane is drawn on a view that is shown."""
        return self.base is not None and self.base.is_shown


def choose_views(solid: Solid, orientation: Orientation) -> list[PartView]:
    """Returns the views and sections that the part's page needs, the main view first."""
    return _Chooser(solid, orientation).choose()


class _Chooser:
    """A search that adds views to the main one until every seat is shown."""

    def __init__(self, solid: Solid, orientation: Orientation) -> None:
        self.solid, self.spindle = solid, orientation.spindle if orientation.is_round else None
        self.front = PartView(orientation.front)
        self.views = [self.front]
        self.visibility = cache(lambda look, surface: visibility_of(solid, look, surface))

    def choose(self) -> list[PartView]:
        if self.spindle is None:
            self._add_depth_views()
            if self.front.look.cut is not None:
                self._choose_front_base()
        elif self.front.look.cut is not None or self._needs_end_view(self.spindle):
            self._add_end_view(self.spindle)
        while (missing := self._missing()) and len(self.views) < _MOST_VIEWS:
            options = [*self._neighbours(), *(view for seat in missing[:3] for view in self._sections(seat))]
            best = max(options, key=self._merit, default=None)
            if best is None or self._missing(best) == missing:
                break
            self._add(best)
        return self.views

    def _add(self, view: PartView) -> None:
        """Adds a view, or turns a hidden view along the same direction into it."""
        hidden = next((other for other in self.views if not other.is_shown), None)
        if hidden and view.look.cut is None and view.look.towards.is_along(hidden.look.towards):
            hidden.look, hidden.side, hidden.is_shown = view.look, view.side, True
        else:
            self.views.append(view)

    def _add_end_view(self, spindle: Surface) -> None:
        """Adds a turned part's end view, which stays hidden if it only serves to cut the main view from."""
        ends = [view for view in self._neighbours() if view.side.real]
        end = max(ends, key=self._merit)
        end.is_shown = self._needs_end_view(spindle)
        if self.front.look.cut is not None:
            self.front.base = end
        self.views.append(end)

    def _needs_end_view(self, spindle: Surface) -> bool:
        """Returns True if the part has holes around its axis, or flats that no cross-section will show."""
        axis = spindle.axis
        if any(
            item.axis.is_along(axis) and not item.is_coaxial_with(spindle) for item in self.solid.cylinders
        ):
            return True
        is_long = self.solid.width(axis) > 2 * self.solid.width(self.front.look.up)
        return not is_long and any(flat.normal.is_square_to(axis) for flat in self.solid.flats)

    def _add_depth_views(self) -> None:
        """Adds a section through the main bore, if there is one, and a view that gives the whole depth."""
        solid, towards = self.solid, self.front.look.towards
        bores = [s for s in by_weight(solid) if s.is_round and s.is_hole and s.axis.is_along(towards)]
        sections = [
            view
            for bore in bores[:1]
            for view in self._sections(bore)
            if self.visibility(view.look, bore) and _depth_in_front(solid, view.look) > bore.size / 4
        ]
        if sections:
            self.views.append(max(sections, key=self._merit_beside))
        if not any(view.look.keeps(solid, towards) for view in self.views[1:]):
            self.views.append(max(self._neighbours(), key=self._merit_beside))

    def _choose_front_base(self) -> None:
        """Chooses the view on which the main view's cutting plane is drawn, and adds one if need be.

        That view must not be cut from the main one in turn.
        """
        if all(view.base for view in self.views[1:]):
            self.views.append(max(self._neighbours(), key=self._merit_beside))
        self.front.base = next(view for view in self.views[1:] if view.base is None)

    def _merit_beside(self, view: PartView) -> tuple[float, ...]:
        """Returns the rank of a view as the one beside the main view; higher is better.

        A plane of symmetry is the best to cut along. A wide part has the view below, and a tall one beside.
        """
        solid, look = self.solid, view.look
        circles = sum(self.visibility(look, item) is Visibility.CIRCLE for item in solid.cylinders)
        in_profile = sum(self.visibility(look, seat) is Visibility.TWO_LINES for seat in solid.seats)
        is_central = abs(2 * _depth_in_front(solid, look) - solid.width(look.towards)) < SAME
        width, height = solid.width(self.front.look.right), solid.width(self.front.look.up)
        is_compact = bool(view.side.imag) == (width > 1.7 * height)
        keeps_depth = look.keeps(solid, self.front.look.towards)
        return (
            in_profile,
            -len(self._missing(view)),
            keeps_depth,
            is_central,
            bool(circles),
            is_compact,
            *self._merit(view),
        )

    def _neighbours(self) -> Iterator[PartView]:
        """Yields the plain views from those sides of the main view that have none yet."""
        front = self.front.look
        for side in (-1, 1j, 1, -1j):
            if self._is_free(side):
                yield PartView(front.turned_to(front.right * side.real + front.up * side.imag), side=side)

    def _is_free(self, side: complex) -> bool:
        return all(view.side != side or not view.is_shown for view in self.views)

    def _sections(self, seat: Surface) -> Iterator[PartView]:
        """Yields the sections through the seat that can be cut from the views that are shown."""
        for base in (view for view in self.views if view.is_shown):
            for normal in _normals(base.look, seat):
                side = self.front.look.flat(normal)
                side = complex(round(side.real, 6), round(side.imag, 6))
                # A shaft's cross-sections stand under it, as it needs the sheet's whole length.
                is_in_line = (
                    base is self.front and side in (1, -1, 1j, -1j) and not (self.spindle and side.real)
                )
                # TechDraw marks the plane to either side of this point.
                hinge = normal.cross(base.look.towards)
                cut = seat.middle.without(hinge) + hinge * (sum(extent(self.solid.points, hinge)) / 2)
                look = base.look.turned_to(normal, cut)
                yield PartView(look, base, side if is_in_line and self._is_free(side) else 0)

    def _merit(self, view: PartView) -> tuple[float, ...]:
        """Returns the rank of a view as the next one to add; higher is better.

        The seats that it adds count first. Of two cross-sections, the one with less behind it wins.
        """
        seen = sum(bool(self.visibility(view.look, item)) for item in self.solid.cylinders)
        is_cut = view.look.cut is not None
        is_removed = is_cut and not view.side
        return -len(self._missing(view)), not is_cut, not is_removed, -seen if is_removed else seen

    def _missing(self, *more: PartView) -> list[Surface]:
        """Returns the seats that the chosen views and `more` do not show, the main seat first."""
        looks = [view.look for view in (*self.views, *more) if view.is_shown]
        return [seat for seat in by_weight(self.solid) if not self._is_shown(seat, looks)]

    def _is_shown(self, seat: Surface, looks: Sequence[ViewDirection]) -> bool:
        """Returns True if one of the views shows the seat well enough to be dimensioned."""
        if host := seat.keyway_in:
            # Its depth is seen only along the shaft.
            looks = [look for look in looks if look.towards.is_along(host.axis)]
            looks = [look for look in looks if host.is_hole or look.cut is not None]
        best = max((self.visibility(look, seat) for look in looks), default=Visibility.HIDDEN)
        if best is not Visibility.CIRCLE:
            return best is Visibility.TWO_LINES
        # A circle is enough for a hole that has no depth to show, or whose like is cut open.
        twins = [other for other in self.solid.seats if other.is_twin_of(seat)]
        return seat.is_hole and (
            is_through(self.solid, seat)
            or any(self.visibility(look, twin) is Visibility.TWO_LINES for look in looks for twin in twins)
        )


def _depth_in_front(solid: Solid, look: ViewDirection) -> float:
    """Returns how much of the part a section takes away."""
    return extent(solid.points, look.towards)[1] - look.cut.dot(look.towards) if look.cut else 0


def _normals(base: ViewDirection, seat: Surface) -> list[Vec]:
    """Returns the normals of the planes that are lines in the base view and cut along the seat."""
    if seat.keyway_in:
        ways = [seat.keyway_in.axis] if seat.keyway_in.axis.is_square_to(base.towards) else []
    elif abs(across := seat.axis.cross(base.towards)) > TOUCH:
        ways = [across.unit()]
    else:
        ways = [base.right, base.up]
    # Seen from the left and from above comes first.
    ways = [way if way.dot(base.up) > way.dot(base.right) else -way for way in ways]
    return [*ways, *(-way for way in ways)]
