"""Finds what a view ought to state: a seat's class, or the fit of two seats, at each of their surfaces."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from fits_core.classes import Side
from fits_core.errors import FitsError
from fits_core.sheet.geometry import Point, dot
from fits_core.sheet.model import Circle, Span
from fits_core.specs import joined, stored_spec
from freecad_fits.model.feature import Feature, FeatureKind
from freecad_fits.model.instances import PlacedFeature
from freecad_fits.model.pairs import pair_of
from freecad_fits.model.seats import Seat
from freecad_fits.page.dimensions import PageDimension
from freecad_fits.page.projection import (
    ProjectedFeature,
    crossed_features,
    meant_features,
    miss_of,
    projection_of,
)
from freecad_fits.page.views import View


class RequiredCallout(NamedTuple):
    """One place in a view where a seat's class, or the fit of two seats, can be stated.

    The hole comes first. For a fit, `stretch` is only where the two lie against each other.
    """

    view: View
    seats: tuple[Seat, ...]
    placed: tuple[PlacedFeature, ...]
    stretch: Feature

    @property
    def ids(self) -> tuple[str, ...]:
        return tuple(seat.id for seat in self.seats)

    @property
    def is_bought(self) -> bool:
        """Returns True for a bought part's own class, which that part's drawing does not state."""
        return len(self.seats) == 1 and self.seats[0].is_on_bought_part

    def projection(self) -> ProjectedFeature | None:
        """Returns how the surface shows in the view, or None if it does not.

        A circle that belongs to another surface in front does not count.
        """
        found = projection_of(self.view, self.stretch)
        if found and isinstance(found.anchor, Circle):
            crossed = crossed_features(self.view, found.anchor, 0j, float(self.stretch.size))
            return found if self.is_among(meant_features(self.view, crossed)) else None
        return found

    def is_among(self, features: Sequence[PlacedFeature]) -> bool:
        """Returns True if one of this callout's surfaces is among the features."""
        return any(a.key == b.key and a.instance is b.instance for a, b in product(self.placed, features))


def required_in(view: View, seats: Sequence[Seat]) -> list[RequiredCallout]:
    """Returns every fit, and every size of these seats, that the view could state."""
    shown = [
        (seat, instance.place(feature))
        for instance in view.instances
        for seat in seats
        if seat.part is instance.part and seat.size_mm and not seat.trouble
        for feature in seat.features
    ]
    return [
        *_fits(view, [item for item in shown if item[0].spec]),
        *(
            RequiredCallout(view, (seat,), (placed,), placed.world)
            for seat, placed in shown
            if not seat.is_ring
        ),
    ]


def best_shown(
    required_callouts: Sequence[RequiredCallout], near: Point | None = None
) -> tuple[RequiredCallout, ProjectedFeature] | None:
    """Returns the place where a callout is best dimensioned, or None if no view shows it.

    A drafter dimensions a seat in a section first, then from the side, and from the end last. Among equals it
    is the one nearest to `near`, or else the one at the top right.
    """

    def rank(shown: tuple[RequiredCallout, ProjectedFeature]) -> tuple[float, ...]:
        required, (anchor, body, _) = shown
        middle = anchor.centre if isinstance(anchor, Circle) else (anchor.first + anchor.second) / 2
        nearness = abs(middle - near) if near is not None else -dot(middle - required.view.origin, 1 + 1.1j)
        return isinstance(anchor, Circle), not required.view.is_section, -round(body[1], 1), nearness

    visible = (required for required in required_callouts if required.view.obj.Visibility)
    return min(((item, found) for item in visible if (found := item.projection())), key=rank, default=None)


def required_by(item: PageDimension, required_callouts: Sequence[RequiredCallout]) -> RequiredCallout | None:
    """Returns the fit that a dimension lies at or nearest to, else its surface's own class, else None."""
    anchor = item.dimension.anchor
    if not isinstance(anchor, Span | Circle):
        return None
    fitting = [
        required
        for required in required_callouts
        if required.view is item.view and required.is_among(item.features)
    ]
    return min(
        fitting,
        key=lambda required: (
            -len(required.seats),
            miss_of(item.view, anchor, item.station, required.stretch) or 0,
        ),
        default=None,
    )


def _fits(view: View, shown: list[tuple[Seat, PlacedFeature]]) -> Iterator[RequiredCallout]:
    holes, shafts = (
        [item for item in shown if item[0].feature.side is side] for side in (Side.HOLE, Side.SHAFT)
    )
    for (hole_seat, hole), (shaft_seat, shaft) in product(holes, shafts):
        if (
            hole.feature.size == shaft.feature.size
            and pair_of(hole, shaft)
            and _make_a_joint(hole_seat, shaft_seat)
        ):
            yield RequiredCallout(
                view, (hole_seat, shaft_seat), (hole, shaft), _engaged(hole.world, shaft.world)
            )


def _engaged(hole: Feature, shaft: Feature) -> Feature:
    """Returns the stretch over which the hole and the shaft lie against each other."""
    if hole.form is not FeatureKind.CYLINDER:
        return min(hole, shaft, key=lambda feature: feature.overlap(feature))
    ends = sorted((*hole.points, *shaft.points), key=hole.axis.dot)
    return replace(hole, points=(ends[1], ends[2]))


def _make_a_joint(hole: Seat, shaft: Seat) -> bool:
    with suppress(FitsError):
        return bool(joined(stored_spec(hole.spec), stored_spec(shaft.spec)))
    return False
