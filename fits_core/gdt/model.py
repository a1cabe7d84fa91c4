"""Defines tolerance frames and datums as a sheet holds them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from enum import StrEnum
from typing import NamedTuple

from fits_core.gdt.characteristics import Characteristic
from fits_core.messages import Message
from fits_core.parts.roles import SeatRole
from fits_core.sheet.geometry import Box, Point
from fits_core.support.decimals import plain


@dataclass(frozen=True)
class Tolerance:
    """The contents of one row of a frame. The value is in the drawing's unit."""

    characteristic: Characteristic
    value: Decimal
    # One for each cell, as printed: A, A-B, АБ or AⓂ.
    datums: tuple[str, ...] = ()
    # Before the value: ⌀, S⌀, R, T or T/2.
    zone: str = ""
    # After the value: Ⓜ, Ⓛ, or a length such as /100.
    modifier: str = ""

    def cells(self, decimal_mark: str = ".") -> tuple[str, ...]:
        """Returns the texts of the row's cells: the sign, the value and the datums."""
        value = self.zone + " " * self.zone.endswith("2") + plain(self.value, decimal_mark) + self.modifier
        return self.characteristic.sign, value, *self.datums

    def text(self, decimal_mark: str = ".") -> str:
        """Returns the row in words, as it may be typed: `coaxiality ⌀0.02 A-B`."""
        return " ".join((self.characteristic, *self.cells(decimal_mark)[1:]))

    def words(self, decimal_mark: str = ".") -> Message:
        """Returns the row in words as a message, whose characteristic can be translated."""
        return Message("{0} {1}", str(self.characteristic), " ".join(self.cells(decimal_mark)[1:]))


class Target(StrEnum):
    """The part of a dimension's feature that a frame or a datum applies to."""

    SURFACE = "surface"
    # Or the median plane.
    AXIS = "axis"
    # The end face that a part on this seat rests against.
    SHOULDER = "shoulder"


class LeaderTip(NamedTuple):
    """The point where an arrow or a datum's triangle touches, and the direction that it points in."""

    tip: Point
    direction: Point


class Placement(NamedTuple):
    """The dimension and the target for which this tool drew a frame or a datum."""

    dimension: str
    target: Target
    # The user has given it other contents since.
    is_edited: bool = False
    # Its values come from tables, and were not typed.
    is_by_rule: bool = False


@dataclass(frozen=True)
class ToleranceFrame:
    """One row of a tolerance frame on a sheet. The rows of a stack share their contacts."""

    id: str
    # None for a frame that could not be read; `trouble` then says why.
    tolerance: Tolerance | None
    box: Box
    contacts: tuple[LeaderTip, ...] = ()
    trouble: str | None = None
    placement: Placement | None = None
    # The entity or object that draws it, with the other rows of its stack.
    owner: str = ""
    unit: str = "mm"
    # GOST 2.308 lets a frame be joined straight to a datum's triangle, with no letter.
    is_joined_to_datum: bool = False


@dataclass(frozen=True)
class Datum:
    """A datum symbol on a sheet: its letter, its box and the points that its triangle touches."""

    id: str
    letter: str
    box: Box
    contacts: tuple[LeaderTip, ...] = ()
    trouble: str | None = None
    placement: Placement | None = None


class SeatFunction(NamedTuple):
    """The job of a seat. For a rolling bearing, it includes the bearing's accuracy class and type."""

    # A typed `bearing` or `bush` is a journal here. The seat's class tells whether it is a bore.
    role: SeatRole
    bearing_class: str = "0"
    rolling: str = "ball"
    # Seats of one part that lie on one axis share this, where a 3D model says so.
    axis: str = ""


@dataclass(frozen=True)
class Geometric:
    """The frames and datums of a sheet, and all else that it says of geometric tolerances."""

    frames: tuple[ToleranceFrame, ...] = ()
    datums: tuple[Datum, ...] = ()
    # By dimension id, where the medium knows.
    seats: Mapping[str, SeatFunction] = field(default_factory=dict)
    # Datums of the file's other sheets, which may be of the same part.
    letters_elsewhere: frozenset[str] = frozenset()
    # A converter has lost the text of some frame, which may have been a datum's.
    has_blank_frames: bool = False
    # The owners of the lines and texts that frames and datums are drawn with.
    owners: frozenset[str] = frozenset()

    def within(self, holds: Callable[[Point], bool]) -> "Geometric":
        """Returns the share of one sheet among several: the items for whose centre `holds` is true."""
        others = {datum.letter for datum in self.datums if not holds(datum.box.centre)}
        return replace(
            self,
            frames=tuple(frame for frame in self.frames if holds(frame.box.centre)),
            datums=tuple(datum for datum in self.datums if holds(datum.box.centre)),
            letters_elsewhere=self.letters_elsewhere | others,
        )
