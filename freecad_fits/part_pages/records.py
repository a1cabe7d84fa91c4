"""Defines the record that is kept on a view with centre lines. docs/formats.md lists the keys."""

from collections.abc import Iterable
from dataclasses import dataclass

from fits_core.sheet.geometry import Segment

PROPERTY = "FitsDrawn"
_FARTHEST = 1e9  # mm


@dataclass(frozen=True)
class DrawnViewRecord:
    """A view's outline and centre lines as they were last drawn, in mm at full size."""

    # Left, bottom, right and top.
    outline: tuple[float, ...]
    # Each is the x and y of its start, then of its end.
    lines: tuple[tuple[float, ...], ...]

    def __post_init__(self) -> None:
        for values in (self.outline, *self.lines):
            if len(values) != 4 or not all(abs(value) < _FARTHEST for value in values):
                raise ValueError(values)

    @classmethod
    def of(cls, outline: Iterable[float], lines: Iterable[Segment]) -> "DrawnViewRecord":
        """Returns the record of this outline and these lines, rounded to a tenth of a micrometre."""
        ends = ((start.real, start.imag, end.real, end.imag) for start, end in lines)
        return cls(_rounded(outline), tuple(map(_rounded, ends)))

    @property
    def segments(self) -> list[Segment]:
        return [(complex(a, b), complex(c, d)) for a, b, c, d in self.lines]


def _rounded(values: Iterable[float]) -> tuple[float, ...]:
    return tuple(round(value, 4) for value in values)
