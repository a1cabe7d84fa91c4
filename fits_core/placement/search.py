"""Searches for the cheapest place. Each kind of annotation supplies its candidates and their flaws."""

import math
from collections.abc import Callable, Iterable
from operator import itemgetter
from typing import TypeVar

PlaceT = TypeVar("PlaceT")

# The cost of a flaw that rules a place out.
RULED_OUT = math.inf


def cheapest(
    candidates: Iterable[tuple[float, PlaceT]],
    flaws: Callable[[PlaceT], Iterable[float]],
    limit: float = RULED_OUT,
) -> tuple[float, PlaceT | None]:
    """Returns the least cost and its place, or `limit` and None if no place costs less than that.

    A candidate is an effort, which is known without looking at the sheet, and a place. Its cost is that
    effort plus its `flaws`, none of which may be negative. They are asked for only while the place can
    still win, so the quick and the grave ones should come first. Of equal costs the least effort wins, and
    then the first given.
    """
    best = None
    for cost, place in sorted(candidates, key=itemgetter(0)):
        if cost >= limit:
            break
        for flaw in flaws(place):
            cost += flaw
            if cost >= limit:
                break
        else:
            limit, best = cost, place
    return limit, best
