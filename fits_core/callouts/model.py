"""Holds the records that say what a dimension's text means."""

import re
from dataclasses import dataclass, field
from decimal import Decimal
from enum import StrEnum

from fits_core.classes import Classes, Side
from fits_core.designation import DIAMETER_SIGNS
from fits_core.joints.model import Designated


class Subject(StrEnum):
    """The kind of thing that a dimension states. Only a size can take a fit."""

    SIZE = "size"
    RADIUS = "radius"
    ANGLE = "angle"
    CHAMFER = "chamfer"
    THREAD = "thread"
    SPLINE = "spline"
    OTHER = "other"


@dataclass(frozen=True)
class Deviations:
    """A pair of printed deviations: their values in the drawing's unit, and their text as printed."""

    upper: Decimal
    lower: Decimal
    upper_text: str
    lower_text: str
    layout: str  # stack, symmetric, inline or limits


@dataclass(frozen=True)
class Callout:
    """A dimension's text, parsed.

    `text` is flat (see `runs`), and splits into the prefix, the nominal, the tolerance and the suffix.
    """

    text: str
    subject: Subject = Subject.OTHER
    nominal: Decimal | None = None
    nominal_start: int = 0
    nominal_end: int = 0
    tolerance_end: int = 0
    is_live: bool = False
    is_diameter: bool = False
    is_reference: bool = False
    unit: str | None = None
    # The unit as printed, which ends the nominal's text.
    unit_text: str = ""
    classes: Classes = field(default_factory=Classes)
    class_text: str = ""
    deviations: Deviations | None = None
    class_error: str | None = None
    unclear: str | None = None
    # A thread or a spline, or why it cannot be read, and where its designation starts.
    joint: Designated | None = None
    joint_error: str | None = None
    joint_start: int | None = None
    # Followed by BSC, or in square brackets.
    is_basic: bool = False
    # The same size in another unit, as printed with its brackets.
    second_unit: str = ""

    @property
    def prefix(self) -> str:
        return self.text[: self.nominal_start]

    @property
    def lead(self) -> str:
        """Returns the text before the diameter sign or the designation, such as a count."""
        if self.joint_start is not None:
            return self.text[: self.joint_start]
        return (
            self.prefix.rstrip()[:-1] if self.prefix.rstrip().endswith(tuple(DIAMETER_SIGNS)) else self.prefix
        )

    @property
    def places(self) -> int:
        """Returns the count in front of the size, as in "4× ⌀8", or 1 if there is none."""
        match = re.match(r"[\s(]*([0-9]{1,3})(?![0-9.,])", self.lead)
        return max(1, int(match[1])) if match else 1

    @property
    def nominal_text(self) -> str:
        return self.text[self.nominal_start : self.nominal_end]

    @property
    def tolerance_text(self) -> str:
        return self.text[self.nominal_end : self.tolerance_end]

    @property
    def suffix(self) -> str:
        return self.text[self.tolerance_end :]

    @property
    def side(self) -> Side | None:
        """Returns the side that the printed classes tell, or None if there are none."""
        return self.joint.side if self.joint else self.classes.side

    @property
    def is_toleranced(self) -> bool:
        """Returns True if the text has a tolerance of its own, even one that cannot be read."""
        return bool(self.class_text or self.deviations or self.unclear or self.joint)
