"""Chooses the overall sizes that a part gets, and on which side of which view they stand."""

from collections.abc import Iterator, Sequence
from enum import Enum, auto
from typing import NamedTuple

from fits_core.part_page.model import SAME, Solid, Surface
from fits_core.part_page.vectors import around, extent
from fits_core.part_page.views import PartView
from fits_core.part_page.visibility import visibility_of
from fits_core.sheet.geometry import UP, Point

# A short step within this share of the length from an end has its diameter beyond that end.
_NEAR_END = 0.15


class Measure(Enum):
    """The kind of an overall size."""

    EXTENT = auto()
    # An extent that is a diameter.
    DIAMETER = auto()
    # The diameter of an arc, such as a gear's tip.
    ARC = auto()


class Overall(NamedTuple):
    """An overall size of the part, and the view that it stands at."""

    view: PartView
    # Where it stands: below or above the view for a level size, left or right for an upright one.
    side: Point
    size: float
    measure: Measure = Measure.EXTENT
    # In the view's plane: an arc's centre, or the middle of a size that lies across the part.
    at: Point | None = None
    # For a diameter, a cylinder on its axis.
    spindle: Surface | None = None


def overall_sizes(solid: Solid, views: Sequence[PartView], spindle: Surface | None) -> list[Overall]:
    """Returns the part's overall sizes, less any that a seat's callout gives.

    `spindle` is a cylinder on the axis of a round part, and None for any other part.
    """
    found = _of_turned(solid, views, spindle) if spindle else _of_block(solid, views)
    return [item for item in found if not any(_gives(seat, item) for seat in solid.seats)]


def _extent(solid: Solid, view: PartView, side: Point) -> Overall:
    """Returns the part's extent as a size on this side of the view.

    The size goes to the other side where its extension lines are much shorter there.
    """
    look = view.look
    way, outward = (look.up, look.right * side.real) if side.real else (look.right, look.up * side.imag)
    low, high = extent(solid.points, outward)
    here = there = 0.0
    for end in extent(solid.points, way):
        start, stop = extent((point for point in solid.points if abs(point.dot(way) - end) < SAME), outward)
        here, there = here + high - stop, there + start - low
    is_far = here - there > (0.2 if side.real else 1.2) * (high - low)
    return Overall(view, -side if is_far else side, solid.width(way))


def _of_block(solid: Solid, views: Sequence[PartView]) -> Iterator[Overall]:
    """Yields the length, the height and the depth of a part that is not round."""
    front = views[0]
    beside = next(view for view in views[1:] if view.side and view.look.keeps(solid, front.look.towards))
    yield _extent(solid, front, -UP)
    yield _extent(solid, front, -1)
    yield _extent(solid, beside, -UP if beside.side.real else -1)


def _of_turned(solid: Solid, views: Sequence[PartView], spindle: Surface) -> Iterator[Overall]:
    """Yields the length of a round part, and its greatest diameter or its sizes across."""
    front = views[0]
    look, outline = front.look, front.look.outline(solid)
    end = next((view for view in views if view.is_shown and view.side.real and view.look.cut is None), None)
    yield _extent(solid, front, -UP)
    diameter = 2 * max(abs((point - spindle.middle).without(spindle.axis)) for point in solid.points)
    steps = [
        item
        for item in solid.cylinders
        if item.is_coaxial_with(spindle)
        and abs(item.size - diameter) < SAME
        and visibility_of(solid, look, item)
    ]
    # Notches may take most of the greatest circle, and then no view is as wide as the part.
    has_rim = any(rim.is_coaxial_with(spindle) and abs(rim.size - diameter) < SAME for rim in solid.rims)
    if not steps and end:
        if has_rim or _has_round_tips(solid, spindle, diameter):
            yield Overall(end, -1 - UP, diameter, Measure.ARC, end.look.flat(spindle.middle), spindle)
        else:
            yield from (_extent(solid, end, side) for side in (-UP, -1))
        return
    size = _extent(solid, front, -1)
    if steps or has_rim or all(diameter - solid.width(way) < SAME for way in around(spindle.axis, 14)):
        size = size._replace(size=diameter, measure=Measure.DIAMETER, spindle=spindle)
    low, high = extent(steps[0].points, look.right) if steps else (outline.left, outline.right)
    gap = min(low - outline.left, outline.right - high)
    if look.cut is None and gap > SAME and max(gap, (high - low) / 2) > _NEAR_END * outline.width:
        size = size._replace(at=complex((low + high) / 2, outline.box.centre.imag))
    yield size


def _has_round_tips(solid: Solid, spindle: Surface, diameter: float) -> bool:
    """Returns True if the part is nearly as wide as its diameter all round.

    A gear or a slotted disc is, and a hexagon is not.
    """
    return all(solid.width(way) > 0.9 * diameter for way in around(spindle.axis, 24))


def _gives(seat: Surface, overall: Overall) -> bool:
    """Returns True if the seat's own callout states this overall size."""
    look = overall.view.look
    way = look.up if overall.side.real else look.right
    is_across = seat.axis.is_square_to(way) if seat.is_round else seat.axis.is_along(way)
    return not seat.is_hole and abs(seat.size - overall.size) < SAME and is_across
