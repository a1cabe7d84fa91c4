"""Finds where a mark could stand: on the outline, on an extension line or on a leader."""

from collections.abc import Iterator, Sequence
from itertools import product

from fits_core.classes import Side
from fits_core.drafting.edits import MarkPlace
from fits_core.sheet.geometry import UP, Bounds, Interval, Point, degrees_of, heading
from fits_core.sheet.surfaces import DrawnCircle, DrawnFlat, DrawnSurface

# In text heights.
_LONGEST_EXTENSION = 14
_FARTHEST = 25
_LEADER_LENGTHS = (3, 5, 8, 12, 17, 24)
_SMALL_HOLE = 1.5
# Costs, against 0 for the middle of the outline.
_ON_EXTENSION, _ON_ADDED_EXTENSION, _ON_LEADER, _FROM_OUTSIDE = 3, 6, 12, 10

# A place with its cost.
Candidate = tuple[float, MarkPlace]


def mark_anchors(
    surfaces: Sequence[DrawnSurface], side: Side, extent: Bounds, height: float
) -> list[Candidate]:
    """Returns the candidate places of a mark on these surfaces, each with its cost.

    `extent` is the bounds of the mark, with its tip at the origin.
    """
    into_air = 1 if side is Side.SHAFT else -1
    candidates: list[Candidate] = []
    for surface in surfaces:
        if isinstance(surface, DrawnFlat):
            candidates += _on_flat(surface, into_air, extent, height)
            candidates += _from_flat(surface, into_air, extent, height)
        else:
            candidates += _on_circle(surface, into_air)
            candidates += _from_circle(surface, into_air, extent, height)
    return candidates


def is_readable(up: Point) -> bool:
    """Returns True if a mark that opens in this direction reads from the bottom or the right.

    In other directions, a mark with a shelf needs a leader.
    """
    return -45.1 <= degrees_of(up / UP) <= 90.1


def _spots(low: float, high: float, height: float, most: int) -> list[float]:
    """Returns evenly spread places within a stretch, clear of its ends."""
    if high < low:
        return []
    inset = min(0.6 * height, (high - low) / 2)
    count = min(most, int((high - low - 2 * inset) / (height / 2)))
    return [low + inset + (high - low - 2 * inset) * step / max(count, 1) for step in range(count + 1)]


def _near(flat: DrawnFlat, stretch: Interval, height: float) -> Interval:
    """Returns the part of a stretch that is near the measured point or the outline that it leads to.

    Farther off, the line may be a construction line or that of another surface.
    """
    start = min((max(low, min(0.0, high)) for low, high in flat.body), key=abs, default=0.0)
    reach = _FARTHEST * height
    return max(stretch[0], min(start, 0) - reach), min(stretch[1], max(start, 0) + reach)


def _remoteness(flat: DrawnFlat, place: float, height: float) -> float:
    """Returns the cost of being far both from the outline and from the measured point."""
    return min(max(low - place, place - high, 0) for low, high in (*flat.body, (0, 0))) / height / 6


def _on_flat(flat: DrawnFlat, into_air: int, extent: Bounds, height: float) -> Iterator[Candidate]:
    """Yields the places on a straight outline, on its extension line, and on an added extension."""
    up = flat.outward * into_air
    if not is_readable(up):
        return
    direction = up / UP
    # Seen from the air, the symbol reaches this far from its tip along the surface's own direction.
    middle = -into_air * (extent.left + extent.right) / 2
    for low, high in () if flat.is_hidden else (_near(flat, run, height) for run in flat.body):
        for place in _spots(low, high, height, 40):
            yield (
                min(2.0, abs(place + middle - (low + high) / 2) / height / 10),
                MarkPlace(flat.at(place), direction),
            )
    low, high = _near(flat, flat.reach, height)
    for place in _spots(low, high, height, 80):
        if not any(a <= place <= b for a, b in flat.body) and abs(place) > height:
            yield _ON_EXTENSION + _remoteness(flat, place, height), MarkPlace(flat.at(place), direction)
    for end, away in ((low, -1), (high, 1)):
        for steps in range(2, 2 * _LONGEST_EXTENSION) if end in flat.reach else ():
            place = end + away * steps * height / 2
            extension = (flat.at(end), flat.at(place + away * height))
            yield (
                _ON_ADDED_EXTENSION + steps / 6 + _remoteness(flat, end, height),
                MarkPlace(flat.at(place), direction, extension=extension),
            )


def _on_circle(circle: DrawnCircle, into_air: int) -> Iterator[Candidate]:
    """Yields the places where the mark stands on the circle itself."""
    for rank, angle in enumerate((90, 105, 75, 120, 60, 135, 150, 165, 180, 45)):
        up = heading(angle)
        if circle.is_drawn_towards(up * into_air):
            yield rank / 5, MarkPlace(circle.centre + circle.radius * up * into_air, up / UP)


def _from_flat(flat: DrawnFlat, into_air: int, extent: Bounds, height: float) -> Iterator[Candidate]:
    """Yields the places on leaders that point at a straight surface."""
    stretches = [flat.reach] if flat.is_hidden or not flat.body else [*flat.body, flat.reach]
    for rank, (low, high) in enumerate(_near(flat, run, height) for run in stretches):
        for place in _spots(low, high, height, 5):
            # An extension line has air on both sides.
            is_clear_of_body = all(place < a - height or place > b + height for a, b in flat.body)
            ways = [(into_air, 0.0), (-into_air, _FROM_OUTSIDE)] if is_clear_of_body else [(into_air, 0.0)]
            for (way, more), turn in product(ways, (30, -30, 55, -55, 72, -72)):
                more += rank / 2 + abs(turn) / 60 + _remoteness(flat, place, height)
                away = flat.outward * way * heading(turn)
                for effort, found in _on_leader(flat.at(place), away, 0, extent, height):
                    yield effort + more, found


def _from_circle(circle: DrawnCircle, into_air: int, extent: Bounds, height: float) -> Iterator[Candidate]:
    """Yields the places on leaders that point at a circle."""
    for angle in (quadrant + turn for turn in (45, 60, 30, 72, 18) for quadrant in (0, 90, 180, 270)):
        away = heading(angle)
        # An arrow would fill a small hole, so it comes from outside, as it does where the hole is taken up.
        is_roomy_hole = into_air < 0 and circle.radius >= _SMALL_HOLE * height
        if circle.is_drawn_towards(away):
            for effort, place in _on_leader(circle.centre + circle.radius * away, away, 0, extent, height):
                yield effort + (_FROM_OUTSIDE if is_roomy_hole else 0), place
        if is_roomy_hole and circle.is_drawn_towards(-away):
            contact = circle.centre - circle.radius * away
            yield from _on_leader(contact, away, 0, extent, height)
            # The leader may run across the hole and out over the far wall.
            yield from _on_leader(contact, away, 2 * circle.radius, extent, height)


def _on_leader(
    contact: Point, away: Point, head_start: float, extent: Bounds, height: float
) -> Iterator[Candidate]:
    """Yields the places on the shelves of leaders of several lengths, each longer by `head_start`."""
    if abs(away.imag) < 0.2:
        return
    for length in _LEADER_LENGTHS:
        knee = contact + away * (head_start + length * height)
        inset = height / 2
        if away.real >= 0:
            tip, end = knee + inset - extent.left, knee + inset - extent.left + 1.5 * height
        else:
            tip, end = knee - inset - extent.right, knee - inset - extent.width
        yield _ON_LEADER + (head_start / height + length) / 3, MarkPlace(tip, 1, (contact, knee, end))
