"""Tells from size and place alone what a piece may have become."""

import math
from collections.abc import Sequence
from decimal import Decimal
from itertools import product
from typing import Generic

from fits_core.model_sync.pieces import (
    MOST_NEIGHBOURS,
    MOSTLY,
    WHOLLY,
    Evidence,
    FaceMatch,
    PieceT,
    Traced,
    equals_in_line,
    in_same_order,
    is_equal,
    is_in_place,
    kept_among,
    lies_on,
    row_of,
    shares_of,
)
from fits_core.model_sync.rigid_moves import Spot, images, seem_swapped, slid_to
from fits_core.model_sync.step_rows import counterparts


def moved_whole(
    own: Sequence[Traced[PieceT]],
    olds: Sequence[Traced[PieceT]],
    now: Sequence[Traced[PieceT]],
    centres: tuple[Spot, Spot],
) -> list[FaceMatch[PieceT]]:
    """Returns the matches if the solid was only moved or turned as a whole, or else none."""
    before, after = ([(_measures(item), item.piece.middle) for item in items] for items in (olds, now))
    places = images(before, after, *centres)
    readings = [[now[place] for place in found] for found in places[: len(own)]]
    # Equal holes of one seat may trade places, and it does not matter which is which.
    return [
        FaceMatch(Evidence.IN_PLACE if readings.count(news) == len(news) else Evidence.AMBIGUOUS, news)
        for news in readings
    ]


def if_turned(
    old: Traced[PieceT],
    match: FaceMatch[PieceT],
    neighbours: Sequence[Traced[PieceT]],
    now: Sequence[Traced[PieceT]],
    centres: tuple[Spot, Spot],
) -> list[Traced[PieceT]]:
    """Returns what a piece may be instead, if the solid seems turned so that it and its twin swap."""
    twins, others = (
        [item for item in items if item not in match.pieces and is_equal(item.piece, old.piece)]
        for items in (neighbours, now)
    )
    return [
        other
        for other, twin, new in product(others, twins, match.pieces[:1])
        if seem_swapped(
            (old.piece.middle, twin.piece.middle), (new.piece.middle, other.piece.middle), *centres
        )
    ][:1]


class Readings(Generic[PieceT]):
    """The readings that place and size allow for the pieces which history does not account for."""

    def __init__(
        self,
        own: Sequence[Traced[PieceT]],
        named: dict[Traced[PieceT], Sequence[Traced[PieceT]]],
        now: Sequence[Traced[PieceT]],
        keeps_numbers: bool,
        neighbours: Sequence[Traced[PieceT]] | None,
    ) -> None:
        self._own, self._olds = own, [old for old, news in named.items() if not news]
        self._knows_neighbours = neighbours is not None
        self._knows_all = len(neighbours or ()) < MOST_NEIGHBOURS
        # One that its history moved here is another surface. One that stayed may have merged with ours.
        strangers = {new for old, news in named.items() for new in news if not lies_on(new.piece, old.piece)}
        self._kept = {
            old: [new for new in kept_among(old, now) if new not in strangers] for old in self._olds
        }
        claimed = {new for news in named.values() for new in news}
        self._news = [new for new in now if new not in claimed]
        taken = {new for news in self._kept.values() for new in news}
        self._free = [new for new in self._news if new not in taken]
        self._keeps_numbers = keeps_numbers and all(
            any(new.piece.faces == old.piece.faces for new in news)
            for old, news in self._kept.items()
            if news
        )
        self._options = {old: self._readings(old) for old in self._olds if not self._kept[old]}

    def match(self, old: Traced[PieceT], was_lost: bool) -> FaceMatch[PieceT]:
        """Returns the only reading of what a piece has become, or all the readings if there are more."""
        if in_row := self._in_row(old):
            return in_row
        kept = self._kept[old]
        options = kept or self._options[old]
        if not options:
            return FaceMatch(Evidence.NONE)
        if others := [new for new in self._slid_with_equals(old) if new not in options]:
            return FaceMatch(Evidence.AMBIGUOUS, [*options, *others])
        # Its maker is gone and another made this, so it is the same surface only if the one holds the other.
        is_remade = bool(old.makers) and any(new.makers for new in options)
        if kept:
            covers = any(max(shares_of(old.piece, new.piece)) > WHOLLY for new in kept)
            is_sure = not self._may_have_slid(old) and not (is_remade and (was_lost or not covers))
            return FaceMatch(Evidence.IN_PLACE if is_sure else Evidence.AMBIGUOUS, kept)
        # Another's claim counts only where it has kept its size, since that one may as well be gone.
        rivals = [
            (moved, len(theirs) == 1)
            for other, theirs in self._options.items()
            if other not in self._own
            and (moved := [new for new in theirs if is_equal(new.piece, other.piece)])
        ]
        left = [new for new in options if ([new], True) not in rivals]
        resized = [new for new in left if not is_equal(new.piece, old.piece)]
        is_disputed = any(new in moved for moved, _ in rivals for new in resized)
        # Equal holes of one seat may all have moved, and it does not matter which is which.
        fellows = sum(self._options.get(other) == options for other in self._own)
        is_only = len(left) == fellows and len({new.piece.size for new in left}) == 1
        is_sure = is_only and not (is_remade or is_disputed)
        if is_sure and (self._knows_all or all(is_in_place(new.piece, old.piece) for new in left)):
            # A face's number alone is no evidence: the hole next to a deleted one gets it.
            is_near = all(is_in_place(new.piece, old.piece, MOSTLY) for new in resized)
            return FaceMatch(Evidence.ONLY_READING if is_near else Evidence.AMBIGUOUS, left)
        return FaceMatch(Evidence.AMBIGUOUS, options)

    def _in_row(self, old: Traced[PieceT]) -> FaceMatch[PieceT] | None:
        """Returns what a step is by its rank on its axis, or None unless the other steps there have slid."""
        before, after = row_of(old, self._olds), row_of(old, self._news)
        others = (other for other in before if other not in self._own)
        if not (old.piece.size and any(_has_moved(other, equals_in_line(other, after)) for other in others)):
            return None
        places = counterparts(list(map(_measures, before)), list(map(_measures, after)), before.index(old))
        found = [new for place, new in enumerate(after) if place in places]
        is_remade = bool(old.makers) and any(new.makers for new in found)
        evidence = Evidence.ONLY_READING if len(places) == 1 and not is_remade else Evidence.AMBIGUOUS
        return FaceMatch(evidence if found else Evidence.NONE, found)

    def _slid_with_equals(self, old: Traced[PieceT]) -> list[Traced[PieceT]]:
        """Returns what a hole is if it has moved together with equal ones, each into the next one's place."""
        olds, news = _twins(old, self._olds), _twins(old, self._news)
        if set(olds) <= set(self._own):
            return []
        before, after = ([item.piece.middle for item in items] for items in (olds, news))
        return [news[place] for place in slid_to(before, after, olds.index(old))]

    def _may_have_slid(self, old: Traced[PieceT]) -> bool:
        """Returns True if what stands in a piece's place may be another that has moved there."""
        kept = self._kept[old]
        if old.piece.size:
            return in_same_order(old, self._olds, self._news) not in (*kept, None)
        twins = set(_twins(old, self._news))
        return twins.isdisjoint(kept) and not twins.isdisjoint(self._free)

    def _readings(self, old: Traced[PieceT]) -> list[Traced[PieceT]]:
        """Returns what a piece that is no longer in its place may be now: resized, moved, or both."""
        alike = [new for new in self._free if new.piece.is_alike(old.piece)]
        numbered = [new for new in alike if self._keeps_numbers and new.piece.faces == old.piece.faces]
        resized = [new for new in alike if is_in_place(new.piece, old.piece)]
        if resized and resized == numbered and not self._knows_neighbours:
            return resized
        moved = [new for new in alike if is_equal(new.piece, old.piece)]
        nearest = min(moved, key=lambda new: math.dist(new.piece.middle, old.piece.middle), default=None)
        mate = in_same_order(old, self._olds, self._news) or (nearest if nearest in numbered else None)
        return resized + ([mate] if mate and mate in moved else moved) or numbered


def _twins(old: Traced[PieceT], items: Sequence[Traced[PieceT]]) -> list[Traced[PieceT]]:
    """Returns the pieces that have the old one's size and direction."""
    return [item for item in items if item.piece.is_alike(old.piece) and is_equal(item.piece, old.piece)]


def _measures(item: Traced[PieceT]) -> tuple[Decimal, float]:
    return item.piece.size, round(item.piece.overlap(item.piece), 3)


def _has_moved(old: Traced[PieceT], equals: Sequence[Traced[PieceT]]) -> bool:
    """Returns True if there are pieces of the old one's size, but none within its place."""
    return bool(equals) and all(shares_of(new.piece, old.piece)[0] <= WHOLLY for new in equals)
