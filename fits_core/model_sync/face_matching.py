"""Finds a seat's pieces again after the model has changed: by their history, or else by their geometry."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from enum import IntEnum
from itertools import product
from typing import Generic, NamedTuple, Protocol, Self, TypeVar

from fits_core.model_sync.rigid_moves import Spot, images, seem_swapped, slid_to
from fits_core.model_sync.step_rows import counterparts

_TOUCH = 1e-3  # mm
_WHOLLY, _MOSTLY = 0.999, 0.5
# A seat remembers no more of its neighbours than this.
MOST_NEIGHBOURS = 24


class Piece(Protocol):
    """One cylinder, plane or pair of walls of a seat."""

    @property
    def size(self) -> Decimal: ...
    @property
    def faces(self) -> tuple[str, ...]: ...
    @property
    def middle(self) -> tuple[float, ...]: ...
    def is_alike(self, other: Self) -> bool: ...
    def offset_from(self, other: Self) -> float: ...
    def overlap(self, other: Self) -> float: ...


PieceT = TypeVar("PieceT", bound=Piece)


@dataclass(frozen=True, eq=False)
class Traced(Generic[PieceT]):
    """A piece with what the model's history says of it. A solid without history says nothing."""

    piece: PieceT
    # What made its faces, such as a line of a sketch. One that was remade has its first makers first.
    makers: tuple[tuple[str, ...], ...] = ()
    # Its name in the element map, which tells the copies of a pattern apart.
    name: str = ""


class Evidence(IntEnum):
    """The ground on which a piece is taken for an earlier one. The surest comes first."""

    HISTORY = 0
    IN_PLACE = 1
    ONLY_READING = 2
    # The pieces are those that it may have become.
    AMBIGUOUS = 3
    NONE = 4


class FaceMatch(NamedTuple, Generic[PieceT]):
    """The pieces that an earlier piece has become, and the evidence for that."""

    evidence: Evidence
    pieces: Sequence[Traced[PieceT]] = ()


class Revision(NamedTuple):
    """What is known of a part and a seat since that was last seen."""

    # No face was added or removed.
    keeps_numbers: bool = False
    # After this, a surface that was made since is never taken for the seat.
    was_lost: bool = False
    # FreeCAD gives the number of a deleted sketch line out again, so its maker's key may be another's now.
    was_unmade: bool = False
    # The centre of mass then and now, of a solid without history that has kept most or all of its volume.
    centres: tuple[Spot, Spot] | None = None
    keeps_volume: bool = False


def find_again(
    own: Sequence[Traced[PieceT]],
    neighbours: Sequence[Traced[PieceT]] | None,
    now: Sequence[Traced[PieceT]],
    revision: Revision,
) -> list[FaceMatch[PieceT]]:
    """Returns what has become of each of a seat's pieces.

    `neighbours` are the pieces that could be taken for these when they were last seen, or None if that is not
    known. `now` are the part's pieces of this form and side.
    """
    olds = [*own, *(neighbours or ())]
    is_same_solid = revision.keeps_volume and revision.keeps_numbers
    if revision.centres and is_same_solid and (carried := _carried(own, olds, now, revision.centres)):
        return carried
    made_by: dict[str, list[Traced[PieceT]]] = {}
    for new in now:
        for maker in (maker for makers in new.makers for maker in makers):
            made_by.setdefault(maker, []).append(new)
    siblings = Counter(old.makers for old in olds)
    kin = {old: _kin(old, made_by, siblings[old.makers] == 1) for old in olds}
    found = {old: _by_history(old, own, kin) for old in olds}
    if revision.was_unmade:
        found |= {old: _equals_in_line(old, found[old]) for old in own}
    matches = {old: FaceMatch(Evidence.HISTORY, found[old]) for old in own if found[old]}
    if len(matches) < len(own):
        geometry = _Geometry(own, found, now, revision.keeps_numbers, neighbours)
        for old in (old for old in own if old not in matches):
            matches[old] = match = geometry.match(old, revision.was_lost)
            if revision.centres and (
                turned := _if_turned(old, match, neighbours or (), now, revision.centres)
            ):
                matches[old] = FaceMatch(Evidence.AMBIGUOUS, [*match.pieces, *turned])
    return [matches[old] for old in own]


def neighbours_of(own: Sequence[Traced[PieceT]], now: Sequence[Traced[PieceT]]) -> list[Traced[PieceT]]:
    """Returns the other pieces that an edit could make look like the seat's own, the likeliest first."""
    first, makers = own[0].piece, {item.makers for item in own if item.makers}
    taken = set(own)
    near = [
        item
        for item in now
        if item not in taken
        and (item.makers in makers or item.piece.size == first.size or _is_in_line(item.piece, first))
    ]
    near.sort(key=lambda item: (item.makers not in makers, math.dist(item.piece.middle, first.middle)))
    return near[:MOST_NEIGHBOURS]


def share_out(claims: Sequence[Iterable[FaceMatch[PieceT]]]) -> list[list[Traced[PieceT]]]:
    """Returns each seat's pieces. A piece that two seats claim goes to the surer seat, or else the first."""
    sure = [
        (match.evidence, index, piece)
        for index, matches in enumerate(claims)
        for match in matches
        for piece in (match.pieces if match.evidence < Evidence.AMBIGUOUS else ())
    ]
    holders: dict[Traced[PieceT], int] = {}
    for _, index, piece in sorted(sure, key=lambda claim: claim[:2]):
        holders.setdefault(piece, index)
    shares: list[dict[Traced[PieceT], None]] = [{} for _ in claims]
    for _, index, piece in sure:
        if holders[piece] == index:
            shares[index][piece] = None
    return list(map(list, shares))


def _carried(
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


def _if_turned(
    old: Traced[PieceT],
    match: FaceMatch[PieceT],
    neighbours: Sequence[Traced[PieceT]],
    now: Sequence[Traced[PieceT]],
    centres: tuple[Spot, Spot],
) -> list[Traced[PieceT]]:
    """Returns what a piece may be instead, if the solid seems turned so that it and its twin swap."""
    twins, others = (
        [item for item in items if item not in match.pieces and _is_equal(item.piece, old.piece)]
        for items in (neighbours, now)
    )
    return [
        other
        for other, twin, new in product(others, twins, match.pieces[:1])
        if seem_swapped(
            (old.piece.middle, twin.piece.middle), (new.piece.middle, other.piece.middle), *centres
        )
    ][:1]


def _measures(item: Traced[PieceT]) -> tuple[Decimal, float]:
    return item.piece.size, round(item.piece.overlap(item.piece), 3)


def _kin(
    old: Traced[PieceT], made_by: dict[str, list[Traced[PieceT]]], was_alone: bool
) -> tuple[Traced[PieceT], ...]:
    """Returns the pieces that have the earliest of the old one's makers that is still there."""
    for makers in old.makers:
        found = dict.fromkeys(new for maker in makers for new in made_by.get(maker, ()))
        # A piece may have been turned, but the two ends of a pad differ only in the way that they face.
        may_turn = old.piece.size or (was_alone and len(found) == 1)
        if alike := tuple(new for new in found if may_turn or new.piece.is_alike(old.piece)):
            return alike
    return ()


def _by_history(
    old: Traced[PieceT], own: Sequence[Traced[PieceT]], kin: dict[Traced[PieceT], tuple[Traced[PieceT], ...]]
) -> Sequence[Traced[PieceT]]:
    """Returns the pieces that the old one has become, or none if its history does not tell.

    One maker may make several: the lands beside a groove, a counterbore, or the copies of a pattern.
    """
    news = kin[old]
    fellows = [other for other, theirs in kin.items() if theirs == news]
    if not news or (len(news) <= len(fellows) and set(fellows) <= set(own)):
        return news
    if mate := _in_same_order(old, fellows, news):
        return [mate]
    kept = {other: _kept(other, news) for other in fellows}
    free = [new for new in news if not any(new in theirs for theirs in kept.values())]
    resized = [new for new in free if _lies_on(new.piece, old.piece)]
    if kept[old]:
        # Two equal steps that met were one piece, and both are the seat's still.
        return kept[old] + resized * (len(old.makers[0]) > 1)
    is_only = len(free) == 1 == sum(not theirs for theirs in kept.values())
    # A name tells equal copies apart, but may pass from a hole to its new counterbore.
    has_one_size = len({new.piece.size for new in free}) == 1
    named = [
        new for new in free if new.name == old.name and (has_one_size or _is_equal(new.piece, old.piece))
    ]
    are_copies = has_one_size and set(fellows) <= set(own)
    return named or resized or free * (is_only or are_copies)


class _Geometry(Generic[PieceT]):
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
        strangers = {new for old, news in named.items() for new in news if not _lies_on(new.piece, old.piece)}
        self._kept = {old: [new for new in _kept(old, now) if new not in strangers] for old in self._olds}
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
            covers = any(max(_shares(old.piece, new.piece)) > _WHOLLY for new in kept)
            is_sure = not self._may_have_slid(old) and not (is_remade and (was_lost or not covers))
            return FaceMatch(Evidence.IN_PLACE if is_sure else Evidence.AMBIGUOUS, kept)
        # Another's claim counts only where it has kept its size, since that one may as well be gone.
        rivals = [
            (moved, len(theirs) == 1)
            for other, theirs in self._options.items()
            if other not in self._own
            and (moved := [new for new in theirs if _is_equal(new.piece, other.piece)])
        ]
        left = [new for new in options if ([new], True) not in rivals]
        resized = [new for new in left if not _is_equal(new.piece, old.piece)]
        is_disputed = any(new in moved for moved, _ in rivals for new in resized)
        # Equal holes of one seat may all have moved, and it does not matter which is which.
        fellows = sum(self._options.get(other) == options for other in self._own)
        is_only = len(left) == fellows and len({new.piece.size for new in left}) == 1
        is_sure = is_only and not (is_remade or is_disputed)
        if is_sure and (self._knows_all or all(_is_in_place(new.piece, old.piece) for new in left)):
            # A face's number alone is no evidence: the hole next to a deleted one gets it.
            is_near = all(_is_in_place(new.piece, old.piece, _MOSTLY) for new in resized)
            return FaceMatch(Evidence.ONLY_READING if is_near else Evidence.AMBIGUOUS, left)
        return FaceMatch(Evidence.AMBIGUOUS, options)

    def _in_row(self, old: Traced[PieceT]) -> FaceMatch[PieceT] | None:
        """Returns what a step is by its rank on its axis, or None unless the other steps there have slid."""
        before, after = _row(old, self._olds), _row(old, self._news)
        others = (other for other in before if other not in self._own)
        if not (old.piece.size and any(_has_moved(other, _equals_in_line(other, after)) for other in others)):
            return None
        places = counterparts(list(map(_measures, before)), list(map(_measures, after)), before.index(old))
        found = [new for place, new in enumerate(after) if place in places]
        is_remade = bool(old.makers) and any(new.makers for new in found)
        evidence = Evidence.ONLY_READING if len(places) == 1 and not is_remade else Evidence.AMBIGUOUS
        return FaceMatch(evidence if found else Evidence.NONE, found)

    def _slid_with_equals(self, old: Traced[PieceT]) -> list[Traced[PieceT]]:
        """Returns what a hole is if it has moved together with equal ones, each into the next one's place."""
        olds, news = (
            [item for item in items if item.piece.is_alike(old.piece) and _is_equal(item.piece, old.piece)]
            for items in (self._olds, self._news)
        )
        if set(olds) <= set(self._own):
            return []
        before, after = ([item.piece.middle for item in items] for items in (olds, news))
        return [news[place] for place in slid_to(before, after, olds.index(old))]

    def _may_have_slid(self, old: Traced[PieceT]) -> bool:
        """Returns True if what stands in a piece's place may be another that has moved there."""
        kept = self._kept[old]
        if old.piece.size:
            return _in_same_order(old, self._olds, self._news) not in (*kept, None)
        twins = {
            new for new in self._news if new.piece.is_alike(old.piece) and _is_equal(new.piece, old.piece)
        }
        return twins.isdisjoint(kept) and not twins.isdisjoint(self._free)

    def _readings(self, old: Traced[PieceT]) -> list[Traced[PieceT]]:
        """Returns what a piece that is no longer in its place may be now: resized, moved, or both."""
        alike = [new for new in self._free if new.piece.is_alike(old.piece)]
        numbered = [new for new in alike if self._keeps_numbers and new.piece.faces == old.piece.faces]
        resized = [new for new in alike if _is_in_place(new.piece, old.piece)]
        if resized and resized == numbered and not self._knows_neighbours:
            return resized
        moved = [new for new in alike if _is_equal(new.piece, old.piece)]
        nearest = min(moved, key=lambda new: math.dist(new.piece.middle, old.piece.middle), default=None)
        mate = _in_same_order(old, self._olds, self._news) or (nearest if nearest in numbered else None)
        return resized + ([mate] if mate and mate in moved else moved) or numbered


def _in_same_order(
    old: Traced[PieceT], olds: Sequence[Traced[PieceT]], news: Sequence[Traced[PieceT]]
) -> Traced[PieceT] | None:
    """Returns the piece with the old one's rank among its equals on one axis, if they are as many as then."""
    before, after = (_row(old, _equals_in_line(old, items)) for items in (olds, news))
    return after[before.index(old)] if old.piece.size and len(before) == len(after) else None


def _row(old: Traced[PieceT], items: Sequence[Traced[PieceT]]) -> list[Traced[PieceT]]:
    """Returns the pieces on the old one's axis, in order."""
    in_line = (item for item in items if _is_in_line(item.piece, old.piece))
    return sorted(in_line, key=lambda item: [round(at, 3) for at in item.piece.middle])


def _equals_in_line(old: Traced[PieceT], news: Sequence[Traced[PieceT]]) -> list[Traced[PieceT]]:
    return [new for new in news if new.piece.size == old.piece.size and _is_in_line(new.piece, old.piece)]


def _has_moved(old: Traced[PieceT], equals: Sequence[Traced[PieceT]]) -> bool:
    """Returns True if there are pieces of the old one's size, but none within its place."""
    return bool(equals) and all(_shares(new.piece, old.piece)[0] <= _WHOLLY for new in equals)


def _kept(old: Traced[PieceT], news: Sequence[Traced[PieceT]]) -> list[Traced[PieceT]]:
    """Returns the pieces that have the old one's size and mostly its place."""
    return [new for new in _equals_in_line(old, news) if _lies_on(new.piece, old.piece)]


def _is_equal(first: PieceT, second: PieceT) -> bool:
    """Returns True for pieces of one size. Faces that have no size are compared by their length."""
    is_as_long = bool(first.size) or abs(first.overlap(first) - second.overlap(second)) < _TOUCH
    return first.size == second.size and is_as_long


def _is_in_line(first: PieceT, second: PieceT) -> bool:
    return first.is_alike(second) and first.offset_from(second) < _TOUCH


def _is_in_place(first: PieceT, second: PieceT, share: float = _WHOLLY) -> bool:
    return _is_in_line(first, second) and min(_shares(first, second)) > share


def _lies_on(first: PieceT, second: PieceT) -> bool:
    return _is_in_line(first, second) and max(_shares(first, second)) > _MOSTLY


def _shares(first: PieceT, second: PieceT) -> tuple[float, float]:
    """Returns the share of each piece's length that lies against the other piece."""
    common = first.overlap(second)
    return common / max(first.overlap(first), _TOUCH), common / max(second.overlap(second), _TOUCH)
