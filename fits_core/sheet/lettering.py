"""Measures how much room text takes, in multiples of its capital height.

A DXF file's font is replaced by whatever the reader has, so its widths are those of a wide sans-serif and do
not depend on the fonts installed here. TechDraw's are those of osifont, which FreeCAD ships.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from fits_core.callouts.runs import split_runs

LINE_PITCH = 5 / 3


@dataclass(frozen=True)
class Lettering:
    """The widths of a font's characters. `capital` and `other` are for those that `widths` lacks."""

    widths: Mapping[str, float]
    capital: float
    other: float
    stretch: float = 1.0

    def width(self, text: str) -> float:
        return self.stretch * sum(self.widths.get(sign) or self._unlisted(sign) for sign in text)

    def size(self, flat: str, stack_height: float = 1.0) -> tuple[float, float]:
        """Returns the width and the height of flat text, with its stacks and lines."""
        lines = [self._line_size(line, stack_height) for line in flat.split("\n")]
        height = sum(height for _, height in lines) + (LINE_PITCH - 1) * (len(lines) - 1)
        return max(width for width, _ in lines), height

    def wrapped(self, line: str, width: float) -> list[str]:
        """Returns the line broken between words into lines that fit the width."""
        lines: list[str] = []
        for word in line.split(" "):
            if lines and self.width(f"{lines[-1]} {word}") <= width:
                lines[-1] += f" {word}"
            else:
                lines.append(word)
        return lines

    def _line_size(self, line: str, stack_height: float) -> tuple[float, float]:
        width, height = 0.0, 1.0
        for run in split_runs(line):
            if isinstance(run, str):
                width += self.width(run)
            else:
                width += stack_height * max(map(self.width, run))
                height = max(height, 1.4, 2.5 * stack_height)
        return width, height

    def _unlisted(self, sign: str) -> float:
        return 1.4 if sign >= "\u2e80" else self.capital if sign.isupper() else self.other


def _widths(groups: Mapping[str, float]) -> dict[str, float]:
    return {sign: width for signs, width in groups.items() for sign in signs}


SANS = Lettering(
    _widths({" \xa0.,:;/|'!iIjl": 0.42, "()[]-frt": 0.5, "+−±×=⌀∅Øø": 1.05, "mwMWЖШЩЮФжшщюф": 1.18}),
    capital=0.92,
    other=0.8,
)
OSIFONT = Lettering(
    _widths({".,:;|'!iIjl": 0.32, "()[]1frt": 0.47, " \xa0": 0.59, "⌀∅ØøH": 0.9, "mwMWЖШЩЮФжшщюф": 1.0}),
    capital=0.78,
    other=0.67,
)
