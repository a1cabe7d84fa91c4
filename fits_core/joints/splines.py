"""Reads and looks up the straight-sided splines of GOST 1139."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Self

from fits_core.classes import Classes, Side, parse_classes
from fits_core.errors import FitsError
from fits_core.joints.model import DASH, NUMBER, TIMES, Designated, Joint, element, without_standard
from fits_core.messages import Message
from fits_core.support.decimals import Number, exact, json_number, plain
from fits_core.tabledata import read_rows

SERIES = ("light", "medium", "heavy")
CENTRINGS = ("D", "d", "b")
_CLASS = r"(?![xXхХ])[^\W\d_]{1,2}[0-9]{1,2}"
_SIZE = rf"({NUMBER})\s*({_CLASS}(?:\s*/\s*{_CLASS})?)?"
SPLINE = re.compile(rf"(?<!\w)([Ddb]){DASH}([0-9]{{1,2}}){TIMES}{_SIZE}{TIMES}{_SIZE}{TIMES}{_SIZE}")
_NAMES = {"d": "inner diameter d", "D": "outer diameter D", "b": "width b"}
_USUAL = {
    "D": ("", "H7/f7", "F8/f7"),
    "d": ("H7/f7", "H12/a11", "D9/h9"),
    "b": ("", "H12/a11", "D9/f8"),
}


@dataclass(frozen=True)
class Spline(Designated):
    """A straight-sided spline. `sizes` and `classes` are those of d, D and b, in that order."""

    centring: str
    teeth: int
    sizes: tuple[Decimal, ...]
    classes: tuple[Classes, ...]

    @property
    def side(self) -> Side | None:
        holes, shafts = (
            [item for item in self.classes if item.only(side)] for side in (Side.HOLE, Side.SHAFT)
        )
        return Side.JOINT if holes and shafts else Side.HOLE if holes else Side.SHAFT if shafts else None

    def only(self, side: Side) -> Self:
        return replace(self, classes=tuple(item.only(side) for item in self.classes))

    def joined(self, shaft: Self) -> Self:
        return replace(
            self,
            classes=tuple(Classes(a.hole, b.shaft) for a, b in zip(self.classes, shaft.classes, strict=True)),
        )

    def text(self, decimal_mark: str = ".") -> str:
        sizes = (
            f"{plain(size, decimal_mark)}{item}" for size, item in zip(self.sizes, self.classes, strict=True)
        )
        return f"{self.centring}-{self.teeth}×" + "×".join(sizes)

    def suits(self, size_mm: Decimal) -> bool:
        return size_mm in self.sizes[:2]

    def joint(self) -> Joint:
        row, notes, elements = self._row(), [], []
        for name, size, classes in zip(_NAMES, self.sizes, self.classes, strict=True):
            is_guiding = name in (self.centring, "b")
            if is_guiding and not classes:
                raise FitsError(
                    Message(
                        "{0} lacks a class on {1}, which centring on {2} needs", self, name, self.centring
                    )
                )
            listed = [
                parse_classes(item["fit"])
                for item in read_rows("spline_fits")
                if (item["centring"], item["size"]) == (self.centring, name)
            ]
            if is_guiding and all(item.only(classes.side or Side.JOINT) != classes for item in listed):
                notes.append(
                    Message(
                        "{0} is not among the fits that GOST 1139 lists for {1} with this centring",
                        classes,
                        name,
                    )
                )
            if not classes:
                classes = parse_classes("H11" if name == "d" else "H12/a11").only(self.side or Side.JOINT)
            elements.append(element(_NAMES[name], size, classes, is_diameter=name != "b"))
        facts = {"series": row["series"], "centring": self.centring, "teeth": self.teeth}
        facts |= {
            f"{part}_callout": self.only(side).text()
            for part, side in (("shaft", Side.SHAFT), ("hub", Side.HOLE))
            if self.only(side)
        }
        if self.centring != "d" and row["d1_min"]:
            facts["shaft_inner_min_mm"] = json_number(Decimal(row["d1_min"]))
        return Joint("spline", self.text(), tuple(elements), facts, tuple(notes))

    def _row(self) -> Mapping[str, str]:
        """Returns the spline's row of the table of sizes, or refuses it and names the nearest."""
        rows = read_rows("spline_sizes")
        for row in rows:
            if (int(row["z"]), *(Decimal(row[name]) for name in _NAMES)) == (self.teeth, *self.sizes):
                return row
        near = min(
            rows,
            key=lambda row: sum(
                abs(Decimal(row[name]) - size) for name, size in zip(_NAMES, self.sizes, strict=True)
            ),
        )
        wanted, nearest = (
            "×".join(map(plain, (Decimal(self.teeth), *self.sizes))),
            "×".join(near[name] for name in ("z", *_NAMES)),
        )
        raise FitsError(Message("GOST 1139 has no spline {0}; the nearest is {1}", wanted, nearest))


def spline_of(match: re.Match[str]) -> Spline:
    """Returns the spline that a match of `SPLINE` spells."""
    sizes, classes = match.groups()[2::2], match.groups()[3::2]
    return Spline(
        match[1],
        int(match[2]),
        tuple(map(exact, sizes)),
        tuple(parse_classes(item) if item else Classes() for item in classes),
    )


def parse_spline(text: str) -> Spline | None:
    """Reads a straight-sided spline's designation. Returns None for any other text.

    >>> str(parse_spline("D-8x36x40H7/f7x7F8/f7").only(Side.HOLE))
    'D-8×36×40H7×7F8'
    """
    match = SPLINE.fullmatch(without_standard(text))
    return spline_of(match) if match else None


def build_spline(
    inner: Number,
    series: str = "light",
    centring: str = "D",
    fit: str | None = None,
    width_fit: str | None = None,
) -> Spline:
    """Returns the spline of a series that has this inner diameter.

    It has the usual fits, unless `fit` names one for the centring size or `width_fit` one for the width.
    """
    rows = [row for row in read_rows("spline_sizes") if row["series"] == series]
    row = next((row for row in rows if Decimal(row["d"]) == exact(inner)), None)
    if row is None:
        raise FitsError(
            Message(
                "the {0} series has no inner diameter {1}; it has {2}",
                series,
                plain(exact(inner)),
                ", ".join(row["d"] for row in rows),
            )
        )
    named = dict(zip(_NAMES, _USUAL[centring], strict=True))
    named |= {name: text for name, text in ((centring, fit), ("b", width_fit)) if text}
    classes = tuple(parse_classes(text) if text else Classes() for text in named.values())
    return Spline(centring, int(row["z"]), tuple(Decimal(row[name]) for name in _NAMES), classes)
