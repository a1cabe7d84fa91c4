"""Defines a tolerance as it is asked for: with a number, or with the rule that finds one at any size."""

import re
from dataclasses import dataclass, replace
from decimal import ROUND_DOWN, Decimal
from enum import StrEnum
from typing import NamedTuple

from fits_core.classes import Side
from fits_core.errors import FitsError, InputError
from fits_core.gdt import values
from fits_core.gdt.characteristics import Characteristic
from fits_core.gdt.model import Target, Tolerance
from fits_core.gdt.values import Value
from fits_core.messages import Message
from fits_core.support.decimals import MM_PER_UNIT, exact, trimmed

_MOST_DATUMS = 3
_INCH_STEP = Decimal("0.00001")
# A typed value loses no more than this when it is printed in the other unit.
_CONVERSION_STEPS = {"in": Decimal("0.000001"), "mm": Decimal("0.00001")}


class Basis(StrEnum):
    """The source of a tolerance's value. Each is typed as its name and an argument: `degree 6`, `IT5/2`."""

    VALUE = "value"
    DEGREE = "degree"
    LEVEL = "level"
    GRADE = "IT"
    # With the bearing's class; for coaxiality, with its kind.
    BEARING = "bearing"


class Sizes(NamedTuple):
    """The known facts of a toleranced feature that its tolerance values depend on. Lengths are in mm."""

    size_mm: Decimal | None = None
    side: Side | None = None
    grade: int | None = None
    length_mm: Decimal | None = None
    # Set for an end face: its own diameter. The size is then that of the seat beside it.
    face_mm: Decimal | None = None
    # True for a cylinder and False for flat faces, where a model says so.
    is_round: bool | None = None


@dataclass(frozen=True)
class ToleranceSpec:
    """One row of a frame as it is asked for. `basis` and `argument` give its value, or the rule for it."""

    characteristic: Characteristic
    basis: Basis
    argument: str
    datums: tuple[str, ...] = ()
    zone: str = ""
    modifier: str = ""

    @classmethod
    def fixed(cls, tolerance: Tolerance) -> "ToleranceSpec":
        """Returns the spec that asks for exactly this row, with its value as a number."""
        number = f"{tolerance.value:f}"
        return cls(
            tolerance.characteristic,
            Basis.VALUE,
            number,
            tolerance.datums,
            tolerance.zone,
            tolerance.modifier,
        )

    @property
    def rule(self) -> str:
        """Returns the value or its rule as it is typed: `0.02`, `IT5/2` or `degree 6`."""
        if self.basis is Basis.VALUE:
            return self.argument
        return f"IT{self.argument}" if self.basis is Basis.GRADE else f"{self.basis} {self.argument}"

    def __str__(self) -> str:
        """Returns the spec as it may be typed, and as it is stored."""
        parts = (self.characteristic, self.zone, self.rule, self.modifier, *self.datums)
        return " ".join(filter(None, parts))

    def check(self) -> None:
        """Checks that a standard allows this row, and raises InputError if none does."""
        name = str(self.characteristic)
        if self.characteristic.is_form and self.datums:
            raise InputError(Message("{0} is a form, and takes no datum", name))
        if self.characteristic.needs_datum and not self.datums:
            raise InputError(Message("{0} needs a datum", name))
        if len(self.datums) > _MOST_DATUMS:
            raise InputError("a frame has three datums at most")
        if self.basis is Basis.VALUE and exact(self.argument) == 0 and not {"Ⓜ", "Ⓛ"} & set(self.modifier):
            raise InputError("a tolerance of 0 needs Ⓜ or Ⓛ")

    def converted(self, unit: str, other: str) -> "ToleranceSpec":
        """Returns the row with its numbers in the other unit, rounded down so that none allows more."""

        def convert(number: str) -> str:
            value = exact(number) * MM_PER_UNIT[unit] / MM_PER_UNIT[other]
            return f"{trimmed(value.quantize(_CONVERSION_STEPS[other], ROUND_DOWN)):f}"

        if unit == other:
            return self
        argument = convert(self.argument) if self.basis is Basis.VALUE else self.argument
        modifier = re.sub(r"[0-9]*[.,]?[0-9]+", lambda match: convert(match[0]), self.modifier)
        return replace(self, argument=argument, modifier=modifier)

    def at(self, sizes: Sizes, unit: str = "mm") -> tuple[Tolerance, str]:
        """Returns the row for a feature of these sizes, in the drawing's unit, and its value's source."""
        self._check_shape(sizes)
        if self.basis is Basis.VALUE:
            number, source = exact(self.argument), ""
        else:
            found = self.value(sizes)
            number, source = found.value_um / 1000 / MM_PER_UNIT[unit], found.source
            number = number.quantize(_INCH_STEP, ROUND_DOWN) if unit == "in" else number
        return Tolerance(self.characteristic, trimmed(number), self.datums, self.zone, self.modifier), source

    def value(self, sizes: Sizes) -> Value:
        """Returns the value that the rule gives at these sizes, or raises FitsError if it gives none."""
        if self.basis is Basis.DEGREE:
            is_axial, is_radial = sizes.face_mm is not None, self.zone in ("R", "T/2")
            size = self._size_for_degree(sizes)
            return values.by_degree(
                self.characteristic, size, int(self.argument), axial=is_axial, radial=is_radial
            )
        if sizes.size_mm is None:
            raise FitsError(Message("{0} needs a size, and this surface has none; give a value", self.rule))
        if self.basis is Basis.GRADE:
            return values.by_grade(sizes.size_mm, self.argument)
        if self.basis is Basis.BEARING:
            return self._bearing_value(sizes.size_mm, sizes)
        if sizes.grade is None:
            raise FitsError(Message("{0} needs the size's class; give it one, or give a degree", self.rule))
        return values.by_level(self.characteristic, sizes.size_mm, sizes.grade, self.argument)

    def _check_shape(self, sizes: Sizes) -> None:
        """Refuses, with FitsError, a form that the surface does not have."""
        is_round = sizes.is_round and sizes.face_mm is None
        if is_round and self.characteristic is Characteristic.FLATNESS:
            raise FitsError("a round surface takes no flatness; give it cylindricity or straightness")
        is_of_round = self.characteristic in (Characteristic.CYLINDRICITY, Characteristic.ROUNDNESS)
        if is_of_round and not is_round and sizes.is_round is not None:
            raise FitsError(Message("a flat face takes no {0}; give it flatness", str(self.characteristic)))

    def _size_for_degree(self, sizes: Sizes) -> Decimal:
        """Returns the size that GOST 24643 goes by: a face's diameter, the length or the feature's size."""
        goes_by_length = self.characteristic.table in ("flatness", "parallelism")
        size = sizes.face_mm or (sizes.length_mm if goes_by_length else sizes.size_mm)
        if size is None:
            raise FitsError(Message("{0} needs a size, and this surface has none; give a value", self.rule))
        return size

    def _bearing_value(self, size: Decimal, sizes: Sizes) -> Value:
        if sizes.side not in (Side.HOLE, Side.SHAFT):
            raise FitsError("it is not known whether the bearing's seat is a shaft or a housing")
        if sizes.face_mm is not None and self.characteristic.is_runout:
            return values.shoulder_runout(size, sizes.side, self.argument)
        if self.characteristic.table == "cylindricity":
            return values.bearing_seat_form(size, sizes.side, self.argument)
        if not (self.characteristic is Characteristic.COAXIALITY or self.characteristic.is_runout):
            raise FitsError(Message("GOST 3325 gives a seat no {0}", str(self.characteristic)))
        if sizes.length_mm is None:
            raise FitsError("the length of the bearing's seat is not known")
        return values.seat_coaxiality(sizes.length_mm, sizes.side, self.argument)


def default_target(spec: ToleranceSpec) -> Target:
    """Returns whether a row applies to the axis or to the surface, where the user does not say."""
    characteristic = spec.characteristic
    is_of_axis = characteristic.is_of_axis or spec.zone or {"Ⓜ", "Ⓛ"} & set(spec.modifier)
    return Target.AXIS if is_of_axis and not characteristic.is_of_surface else Target.SURFACE
