"""Finds a seat's pieces again after the model has changed, and tells which of them belong together."""

import math
from collections.abc import Iterable, Sequence
from decimal import Decimal
from enum import IntEnum
from typing import Generic, NamedTuple, Protocol, Self, TypeVar

from fits_core.sheet.geometry import Interval

_TOUCH = 1e-3  # mm
_WHOLLY, _MOSTLY = 0.999, 0.5
# Shares of the diameter: the widest groove with a cylindrical bottom, and the widest of any other shape.
_WIDEST_GROOVE, _WIDEST_NOTCH = 1.0, 0.2
_LEAST_IN_A_ROW = 3


class Piece(Protocol):
    """One cylinder, plane or pair of walls of a seat."""

    @property
    def size(self) -> Decimal: ...
    @property
    def faces(self) -> tuple[str, ...]: ...
    def offset_from(self, other: Self) -> float: ...
    def overlap(self, other: Self) -> float: ...


PieceT = TypeVar("PieceT", bound=Piece)


class Evidence(IntEnum):
    """The ground on which a piece is taken for an earlier one. The surest comes first."""

    UNCHANGED = 0
    SAME_FACES = 1
    SAME_SIZE = 2
    SAME_PLACE = 3
    NONE = 4


class FaceMatch(NamedTuple, Generic[PieceT]):
    """The pieces that an earlier piece has become, and the evidence for that."""

    evidence: Evidence
    pieces: list[PieceT]


def find_again(old: PieceT, alike: Sequence[PieceT], keeps_numbers: bool) -> FaceMatch[PieceT]:
    """Returns what has become of a piece: itself, resized or moved, or the parts that a groove has left.

    `alike` holds the part's pieces of the same form and side. `keeps_numbers` says that no face was added or
    removed.
    """
    in_line = [item for item in alike if item.offset_from(old) < _TOUCH]
    in_place = [item for item in in_line if min(_shares(old, item)) > _WHOLLY]
    options = {
        Evidence.UNCHANGED: [item for item in in_place if item.size == old.size],
        Evidence.SAME_FACES: [item for item in alike if keeps_numbers and set(item.faces) == set(old.faces)],
        Evidence.SAME_SIZE: [
            item for item in in_line if item.size == old.size and max(_shares(old, item)) > _MOSTLY
        ],
        Evidence.SAME_PLACE: in_place,
    }
    for evidence, found in options.items():
        if len(found) == 1 or (found and evidence is Evidence.SAME_SIZE):
            return FaceMatch(evidence, found)
    return FaceMatch(Evidence.NONE, [])


def share_out(claims: Sequence[Iterable[FaceMatch[PieceT]]]) -> list[list[PieceT]]:
    """Returns each seat's pieces. A piece that two seats claim goes to the surer seat, or else the older."""
    ranked = [
        (match.evidence, index, piece)
        for index, matches in enumerate(claims)
        for match in matches
        for piece in match.pieces
    ]
    holders: dict[frozenset[str], int] = {}
    for _, index, piece in sorted(ranked, key=lambda claim: claim[:2]):
        holders.setdefault(frozenset(piece.faces), index)
    shares: list[dict[frozenset[str], PieceT]] = [{} for _ in claims]
    for _, index, piece in ranked:
        if holders[frozenset(piece.faces)] == index:
            shares[index].setdefault(frozenset(piece.faces), piece)
    return [list(share.values()) for share in shares]


def is_groove(gap: Interval, diameter: float, steps: Iterable[tuple[Interval, float]]) -> bool:
    """Returns True if the gap between two lands of one diameter is a groove that leaves them one seat.

    `steps` are the other cylinders on the axis, each with its stretch and how far it stands above the lands.
    """
    rises = [rise for (low, high), rise in steps if min(high, gap[1]) - max(low, gap[0]) > _TOUCH]
    widest = _WIDEST_GROOVE if rises else _WIDEST_NOTCH
    return max(rises, default=0) <= 0 and gap[1] - gap[0] <= widest * diameter


def is_regular(centres: Sequence[complex]) -> bool:
    """Returns True if the centres lie on a circle round their middle, or evenly in a row or a grid.

    >>> is_regular([0, 10, 20]), is_regular([0, 30, 20j, 30 + 20j]), is_regular([0, 10, 25])
    (True, True, False)
    """
    if len(centres) < _LEAST_IN_A_ROW:
        return False
    middle = sum(centres) / len(centres)
    radii = [abs(centre - middle) for centre in centres]
    steps = [
        min(abs(centre - other) for number, other in enumerate(centres) if number != index)
        for index, centre in enumerate(centres)
    ]
    return any(math.isclose(min(sizes), max(sizes), abs_tol=10 * _TOUCH) for sizes in (radii, steps))


def _shares(first: PieceT, second: PieceT) -> tuple[float, float]:
    """Returns the share of each piece's length that lies against the other piece."""
    common = first.overlap(second)
    return common / max(first.overlap(first), _TOUCH), common / max(second.overlap(second), _TOUCH)
