"""Defines the pieces of a seat, and compares two of them by size and place."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from enum import IntEnum
from typing import Generic, NamedTuple, Protocol, Self, TypeVar

TOUCH = 1e-3  # mm
WHOLLY, MOSTLY = 0.999, 0.5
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


def in_same_order(
    old: Traced[PieceT], olds: Sequence[Traced[PieceT]], news: Sequence[Traced[PieceT]]
) -> Traced[PieceT] | None:
    """Returns the piece with the old one's rank among its equals on one axis, if they are as many as then."""
    before, after = (row_of(old, equals_in_line(old, items)) for items in (olds, news))
    return after[before.index(old)] if old.piece.size and len(before) == len(after) else None


def row_of(old: Traced[PieceT], items: Sequence[Traced[PieceT]]) -> list[Traced[PieceT]]:
    """Returns the pieces on the old one's axis, in order."""
    in_line = (item for item in items if is_in_line(item.piece, old.piece))
    return sorted(in_line, key=lambda item: [round(at, 3) for at in item.piece.middle])


def equals_in_line(old: Traced[PieceT], news: Sequence[Traced[PieceT]]) -> list[Traced[PieceT]]:
    return [new for new in news if new.piece.size == old.piece.size and is_in_line(new.piece, old.piece)]


def kept_among(old: Traced[PieceT], news: Sequence[Traced[PieceT]]) -> list[Traced[PieceT]]:
    """Returns the pieces that have the old one's size and mostly its place."""
    return [new for new in equals_in_line(old, news) if lies_on(new.piece, old.piece)]


def is_equal(first: PieceT, second: PieceT) -> bool:
    """Returns True for pieces of one size. Faces that have no size are compared by their length."""
    is_as_long = bool(first.size) or abs(first.overlap(first) - second.overlap(second)) < TOUCH
    return first.size == second.size and is_as_long


def is_in_line(first: PieceT, second: PieceT) -> bool:
    return first.is_alike(second) and first.offset_from(second) < TOUCH


def is_in_place(first: PieceT, second: PieceT, share: float = WHOLLY) -> bool:
    return is_in_line(first, second) and min(shares_of(first, second)) > share


def lies_on(first: PieceT, second: PieceT) -> bool:
    return is_in_line(first, second) and max(shares_of(first, second)) > MOSTLY


def shares_of(first: PieceT, second: PieceT) -> tuple[float, float]:
    """Returns the share of each piece's length that lies against the other piece."""
    common = first.overlap(second)
    return common / max(first.overlap(first), TOUCH), common / max(second.overlap(second), TOUCH)
