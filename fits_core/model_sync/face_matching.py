"""Finds a seat's pieces again after the model has changed: by their history, or else by their geometry."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from fits_core.model_sync.pieces import (
    MOST_NEIGHBOURS,
    Evidence,
    FaceMatch,
    PieceT,
    Traced,
    equals_in_line,
    in_same_order,
    is_equal,
    is_in_line,
    kept_among,
    lies_on,
)
from fits_core.model_sync.readings import Readings, if_turned, moved_whole
from fits_core.model_sync.rigid_moves import Spot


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
    if revision.centres and is_same_solid and (carried := moved_whole(own, olds, now, revision.centres)):
        return carried
    made_by: dict[str, list[Traced[PieceT]]] = {}
    for new in now:
        for maker in (maker for makers in new.makers for maker in makers):
            made_by.setdefault(maker, []).append(new)
    siblings = Counter(old.makers for old in olds)
    kin = {old: _kin(old, made_by, siblings[old.makers] == 1) for old in olds}
    found = {old: _by_history(old, own, kin) for old in olds}
    if revision.was_unmade:
        found |= {old: equals_in_line(old, found[old]) for old in own}
    matches = {old: FaceMatch(Evidence.HISTORY, found[old]) for old in own if found[old]}
    if len(matches) < len(own):
        geometry = Readings(own, found, now, revision.keeps_numbers, neighbours)
        for old in (old for old in own if old not in matches):
            matches[old] = match = geometry.match(old, revision.was_lost)
            if revision.centres and (
                turned := if_turned(old, match, neighbours or (), now, revision.centres)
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
        and (item.makers in makers or item.piece.size == first.size or is_in_line(item.piece, first))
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
    if mate := in_same_order(old, fellows, news):
        return [mate]
    kept = {other: kept_among(other, news) for other in fellows}
    free = [new for new in news if not any(new in theirs for theirs in kept.values())]
    resized = [new for new in free if lies_on(new.piece, old.piece)]
    if kept[old]:
        # Two equal steps that met were one piece, and both are the seat's still.
        return kept[old] + resized * (len(old.makers[0]) > 1)
    is_only = len(free) == 1 == sum(not theirs for theirs in kept.values())
    # A name tells equal copies apart, but may pass from a hole to its new counterbore.
    has_one_size = len({new.piece.size for new in free}) == 1
    named = [new for new in free if new.name == old.name and (has_one_size or is_equal(new.piece, old.piece))]
    are_copies = has_one_size and set(fellows) <= set(own)
    return named or resized or free * (is_only or are_copies)
