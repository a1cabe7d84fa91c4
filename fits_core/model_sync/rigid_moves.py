"""Tells where surfaces have gone that were moved together, in a solid without history."""

import math
from collections.abc import Hashable, Sequence
from operator import add, sub

from fits_core.model_sync.pieces import TOUCH

Spot = tuple[float, ...]
# Each surface as what a move leaves unchanged, and its middle.
Spots = Sequence[tuple[Hashable, Spot]]

# A share. An ordinary edit moves the centre of mass too, and seldom to just the opposite place.
_MOST_MISFIT = 0.3


def images(old: Spots, new: Spots, was: Spot, centre: Spot) -> list[list[int]]:
    """Returns the indices that each old surface may have among the new, if the solid has moved as a whole.

    `was` and `centre` are its centre of mass then and now. A shift is preferred to a turn. The result is
    empty unless every surface has an image.

    >>> images([("hole", (0, 0)), ("hole", (9, 0))], [("hole", (9, 0)), ("hole", (18, 0))], (4, 1), (13, 1))
    [[0], [1]]
    """
    found = [
        [
            index
            for index, (other, there) in enumerate(new)
            if other == kind and abs(math.dist(there, centre) - math.dist(here, was)) < TOUCH
        ]
        for kind, here in old
    ]
    shifted = [
        [index for index in indices if _is_at(_moved(here, was, centre), new[index][1])]
        for (_, here), indices in zip(old, found, strict=True)
    ]
    if all(shifted):
        return shifted
    return found if all(found.count(indices) <= len(indices) for indices in found) else []


def seem_swapped(old: tuple[Spot, Spot], new: tuple[Spot, Spot], was: Spot, centre: Spot) -> bool:
    """Returns True if two equal surfaces stand from the centre of mass much more as each other did.

    >>> ends = (0,), (80,)
    >>> seem_swapped(ends, ends, (35,), (44,)), seem_swapped(ends, ends, (35,), (38,))
    (True, False)
    """
    if abs(math.dist(*old) - math.dist(*new)) > _MOST_MISFIT * math.dist(*old):
        return False
    first, second = (math.dist(spot, was) for spot in old)
    one, other = (math.dist(spot, centre) for spot in new)
    misfit = abs(one - first) + abs(other - second)
    return abs(other - first) + abs(one - second) + TOUCH < _MOST_MISFIT * misfit


def slid_to(old: Sequence[Spot], new: Sequence[Spot], index: int) -> list[int]:
    """Returns the new places that one of several equal surfaces has if a row of them has slid on by a pitch.

    Such a row has left a place and has taken a fresh one, and seems to have stayed in those between.

    >>> slid_to([(0,), (20,), (40,)], [(20,), (40,), (60,)], 1), slid_to([(0,), (20,)], [(0,), (25,)], 0)
    ([1], [])
    """

    def place_of(spot: Spot, spots: Sequence[Spot]) -> int | None:
        return next((place for place, other in enumerate(spots) if _is_at(spot, other)), None)

    def row(start: Spot, end: Spot) -> list[Spot]:
        """Returns the old places from `start` on, in steps from `start` to `end`, that are taken still."""
        spots = [start]
        while place_of(spot := _moved(spots[-1], start, end), new) is not None:
            if place_of(spot, old) is None:
                return spots
            spots.append(spot)
        return []

    left, here = [spot for spot in old if place_of(spot, new) is None], old[index]
    kept = [spot for spot in old if spot not in left]
    slides = ((start, end) for start in left for end in kept if place_of(here, row(start, end)) is not None)
    places = (place_of(_moved(here, *slide), new) for slide in slides)
    return sorted({place for place in places if place is not None})


def _moved(spot: Spot, start: Spot, end: Spot) -> Spot:
    return tuple(map(add, spot, map(sub, end, start)))


def _is_at(first: Spot, second: Spot) -> bool:
    return math.dist(first, second) < TOUCH
