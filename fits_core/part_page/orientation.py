"""Chooses how a part lies in its main view: a turned one on its axis, any other facing its main seat."""

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from fits_core.part_page.model import TOUCH, Solid, Surface, ViewDirection
from fits_core.part_page.vectors import Vec, around, extent, square_to
from fits_core.part_page.visibility import visibility_of
from fits_core.sheet.geometry import merged

# The least reach from the axis over the greatest: a hexagon passes, a square does not.
_ROUND = 0.85
# Shares of the length, for a shaft with a cam or a lug, and for a part that is cut open.
_TURNED_LENGTH, _HOLLOW_LENGTH = 0.6, 0.5
# How much a bounding rectangle may grow so that the part lies square, or its seats lie level.
_FOR_SQUARE_SIDES, _FOR_LEVEL_SEATS = 1.3, 1.2
# The share of the underside that is flat, beyond that of the top, in a part that stands on it.
_FLAT_BASE = 0.3
_MOST_TRIED = 6


class Orientation(NamedTuple):
    """The direction of a part's main view, and whether the part is a turned one."""

    front: ViewDirection
    # A cylinder on the axis of a turned part.
    spindle: Surface | None = None
    # Round all about the spindle, which a shaft with an eye, a cam or a lug is not.
    is_round: bool = False


def orientation_of(solid: Solid) -> Orientation:
    """Returns how the part lies in its main view. The part must have a seat."""
    spindle = next((item for item in _spindles(solid) if _is_turned(solid, item)), None)
    return _lying(solid, spindle) if spindle else Orientation(_standing(solid))


def by_weight(solid: Solid) -> list[Surface]:
    """Returns the seats, the main one first."""
    return sorted(solid.seats, key=lambda seat: (not seat.is_round, -round(seat.size**2 * seat.length, 3)))


def _spindles(solid: Solid) -> list[Surface]:
    """Returns the cylinders whose axis the part may be turned on, the likeliest first."""
    largest = sorted(solid.cylinders, key=lambda item: -item.size * item.length)[:2]
    return [item for item in (*by_weight(solid)[:_MOST_TRIED], *largest) if item.is_round]


def _reaches(solid: Solid, spindle: Surface) -> list[float]:
    """Returns how far the part reaches from the spindle's axis, in directions all around it."""
    return [extent(solid.points, way)[1] - spindle.middle.dot(way) for way in around(spindle.axis, 16)]


def _is_round(reaches: list[float]) -> bool:
    return min(reaches) > _ROUND * max(reaches)


def _is_turned(solid: Solid, spindle: Surface) -> bool:
    """Returns True if the part is round about the spindle, or is long and mostly a shaft on its axis."""
    reaches = _reaches(solid, spindle)
    is_long = solid.width(spindle.axis) > 2 * max(reaches)
    return _is_round(reaches) or (is_long and _covered(solid, spindle, is_hole=False) > _TURNED_LENGTH)


def _covered(solid: Solid, spindle: Surface, is_hole: bool) -> float:
    """Returns the share of the length that has a shaft, or a hole, on this axis."""
    steps = [item for item in solid.cylinders if item.is_hole == is_hole and item.is_coaxial_with(spindle)]
    runs = merged((extent(item.points, spindle.axis) for item in steps), TOUCH)
    return sum(high - low for low, high in runs) / solid.width(spindle.axis)


def _lying(solid: Solid, spindle: Surface) -> Orientation:
    """Returns the orientation of a turned part: as on the lathe, with the thick end at the left.

    A hollow part is cut open along its axis.
    """
    right = -spindle.axis if _thick_end(solid, spindle) > 0 else spindle.axis
    is_hollow = _covered(solid, spindle, is_hole=True) > _HOLLOW_LENGTH or any(
        seat.is_round and seat.is_hole and seat.axis.is_along(right) for seat in solid.seats
    )
    up = next(_ups(solid, spindle, right, is_hollow), None) or square_to(right)
    return Orientation(
        ViewDirection(right, up, spindle.middle if is_hollow else None),
        spindle,
        _is_round(_reaches(solid, spindle)),
    )


def _thick_end(solid: Solid, spindle: Surface) -> float:
    """Returns which way along the axis the widest step lies, or else the narrower bore."""
    centre = sum(extent(solid.points, spindle.axis)) / 2
    reaches = [abs((point - spindle.middle).without(spindle.axis)) for point in solid.points]
    least = 0.97 * max(reaches)
    widest = (point for point, reach in zip(solid.points, reaches, strict=True) if reach > least)
    bores = (item for item in solid.cylinders if item.is_hole and item.is_coaxial_with(spindle))
    hollow = sum(item.size**2 * item.length * (item.middle.dot(spindle.axis) - centre) for item in bores)
    return round(sum(extent(widest, spindle.axis)) / 2 - centre, 1) or -round(hollow, 1)


def _ups(solid: Solid, spindle: Surface, right: Vec, is_hollow: bool) -> Iterator[Vec]:
    """Yields the directions that may be up in a turned part's main view, the best first.

    Keyways and cross holes lie in a section's plane, or else face the viewer.
    """
    keyways = [seat for seat in solid.seats if seat.keyway_in]
    for item in (*keyways, *by_weight(solid), *solid.cylinders):
        offset = item.offset_from(spindle)
        if item.keyway_in or (item.is_round and item.axis.is_square_to(right)):
            way = right.cross(item.axis) if item.keyway_in else item.axis
            if way.is_square_to(right) and abs(way) > TOUCH:
                way = way.unit() * (-1 if way.dot(offset) < -TOUCH else 1)
                yield way if is_hollow else way.cross(right)
        elif not item.is_round and item.axis.is_square_to(right):
            yield item.axis
        elif item.is_round and abs(offset) > TOUCH:
            yield offset.unit()
    for flat in sorted(solid.flats, key=lambda flat: -flat.area):
        if flat.normal.is_square_to(right):
            yield flat.normal


def _standing(solid: Solid) -> ViewDirection:
    """Returns the main view of a part that is not turned: facing its main seat, and on its flat base."""
    main = by_weight(solid)[0]
    side = _side_of(solid, main.axis)
    towards = main.axis
    is_stem = not main.is_hole and solid.width(towards) > max(map(solid.width, (side, side.cross(towards))))
    has_profile = any(item.axis.is_along(towards) for item in solid.cylinders)
    if is_stem or not (main.is_round or has_profile):
        # From the side that shows more seats, or else from the broad one.
        towards = max(
            (side, main.axis.cross(side)),
            key=lambda way: (
                *_seen(solid, ViewDirection(main.axis, way.cross(main.axis)))[:2],
                -solid.width(way),
            ),
        )
        side = main.axis
    ups = [side, -side, towards.cross(side), side.cross(towards)]
    up = max(ups, key=lambda way: _base_face(solid, way, towards))
    if _base_face(solid, up, towards) < _FLAT_BASE:
        up = min(ups, key=lambda way: (round(solid.width(way), 1), -_base_face(solid, way, towards)))
    views = [ViewDirection(way, up) for way in (up.cross(towards), towards.cross(up))]
    return max(views, key=lambda view: (*_seen(solid, view), _leftness(solid, view, main)))


def _side_of(solid: Solid, axis: Vec) -> Vec:
    """Returns the direction square to the axis in which the part makes the neatest rectangle."""
    flats = sorted((flat for flat in solid.flats if flat.normal.is_square_to(axis)), key=lambda f: -f.area)
    normals = [flat.normal for flat in flats[: 2 * _MOST_TRIED]]
    options = [
        (normal, _FOR_SQUARE_SIDES if any(map(normal.is_square_to, normals)) else 1.01) for normal in normals
    ]
    seats = by_weight(solid)[:_MOST_TRIED]
    rounds = [item for item in (*seats, *solid.cylinders[:_MOST_TRIED]) if item.is_round]
    options += [(item.axis, _FOR_SQUARE_SIDES) for item in seats if item.axis.is_square_to(axis)]
    for first, second in combinations((item for item in rounds if item.axis.is_along(axis)), 2):
        if abs(step := first.offset_from(second)) > TOUCH:
            options.append((step.unit(), _FOR_LEVEL_SEATS if any(map(second.is_twin_of, seats)) else 1.02))
    options.append((square_to(axis), 1))
    return min(options, key=lambda one: solid.width(one[0]) * solid.width(axis.cross(one[0])) / one[1])[0]


def _base_face(solid: Solid, up: Vec, towards: Vec) -> float:
    """Returns how much more flat area the underside has than the top, as a share of the footprint."""

    def flat_end(way: Vec) -> float:
        end = extent(solid.points, way)[1] - 10 * TOUCH
        return sum(
            flat.area for flat in solid.flats if flat.normal.dot(way) > 0.999 and flat.point.dot(way) > end
        )

    return round((flat_end(-up) - flat_end(up)) / solid.width(towards) / solid.width(up.cross(towards)), 3)


def _seen(solid: Solid, view: ViewDirection) -> tuple[int, ...]:
    """Returns how many of the fitted bores, of all seats and of all cylinders are seen."""
    bores = [seat for seat in solid.seats if seat.is_round and seat.is_hole]
    kinds = (bores, solid.seats, solid.cylinders)
    return tuple(sum(bool(visibility_of(solid, view, item)) for item in items) for items in kinds)


def _leftness(solid: Solid, view: ViewDirection, seat: Surface) -> float:
    """Returns how far to the left of the part's middle the seat lies in the view."""
    return round(sum(extent(solid.points, view.right)) / 2 - seat.middle.dot(view.right), 1)
