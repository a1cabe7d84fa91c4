"""Reads involute splines of GOST 6033, and computes their basic geometry and centring fits."""

import math
import re
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any, Self

from fits_core.classes import LOOKALIKES, Classes, Side, parse_classes
from fits_core.errors import FitsError
from fits_core.joints.model import NUMBER, TIMES, Designated, Joint, element, without_standard
from fits_core.messages import Message
from fits_core.support.decimals import exact, json_number, plain
from fits_core.tabledata import read_rows

PROFILE_ANGLE = 30
_CLASS, _FLANK = r"(?![xXхХ])[^\W\d_]{1,2}[0-9]{1,2}", r"[0-9]{1,2}(?![xXхХ])[^\W\d_]"
_FIT, _FLANKS = rf"{_CLASS}(?:/{_CLASS})?", rf"{_FLANK}(?:/{_FLANK})?(?![^\W\d])"
INVOLUTE = re.compile(
    rf"(?<![\w.,×-])(?P<inner>i\s?)?(?P<size>{NUMBER}){TIMES}(?:(?P<outer_fit>{_FIT}){TIMES})?(?P<module>{NUMBER})"
    rf"(?(inner){TIMES}(?P<inner_fit>{_FIT}))(?:{TIMES}(?P<flanks>{_FLANKS}))?(?(outer_fit)|(?(inner)|(?(flanks)|(?!))))"
)
_SIZES = 4, 500


@dataclass(frozen=True)
class Involute(Designated):
    """An involute spline. `centring` is "outer", "inner" or "flank".

    `classes` are those of the centring diameter. `flanks` are the hub's and the shaft's flank classes, such
    as 9H and 9g.
    """

    diameter: Decimal
    module: Decimal
    centring: str
    classes: Classes
    flanks: tuple[str, str]
    teeth: int | None = None

    @property
    def side(self) -> Side | None:
        hub, shaft = self.classes.hole or self.flanks[0], self.classes.shaft or self.flanks[1]
        return Side.JOINT if hub and shaft else Side.HOLE if hub else Side.SHAFT if shaft else None

    def only(self, side: Side) -> Self:
        flanks = self.flanks[0] * (side is not Side.SHAFT), self.flanks[1] * (side is not Side.HOLE)
        return replace(self, classes=self.classes.only(side), flanks=flanks)

    def joined(self, shaft: Self) -> Self:
        return replace(
            self,
            classes=Classes(self.classes.hole, shaft.classes.shaft),
            flanks=(self.flanks[0], shaft.flanks[1]),
        )

    def text(self, decimal_mark: str = ".") -> str:
        size, module = (plain(value, decimal_mark) for value in (self.diameter, self.module))
        parts = {"outer": (size, str(self.classes), module), "inner": (f"i{size}", module, str(self.classes))}
        flanks = "/".join(filter(None, self.flanks))
        return "×".join(filter(None, (*parts.get(self.centring, (size, module)), flanks))) + " ГОСТ 6033-80"

    def suits(self, size_mm: Decimal) -> bool:
        """Returns True for a size within a tooth's height below the nominal, where tips and roots lie."""
        return self.diameter - 3 * self.module <= size_mm <= self.diameter

    def joint(self) -> Joint:
        modules = [row["module_mm"] for row in read_rows("involute_modules")]
        if plain(self.module) not in modules:
            raise FitsError(
                Message(
                    "GOST 6033 has no module {0}; its modules are {1}", plain(self.module), ", ".join(modules)
                )
            )
        if not _SIZES[0] <= self.diameter <= _SIZES[1] or self.diameter < 6 * self.module:
            raise FitsError(
                Message(
                    "GOST 6033 has no spline of {0} mm with the module {1}",
                    plain(self.diameter),
                    plain(self.module),
                )
            )
        facts: dict[str, Any] = {
            "centring": self.centring,
            "module_mm": json_number(self.module),
            "profile_angle_deg": PROFILE_ANGLE,
        }
        facts["circular_pitch_mm"] = round(math.pi * float(self.module), 3)
        facts |= {
            f"{part}_callout": self.only(side).text()
            for part, side in (("shaft", Side.SHAFT), ("hub", Side.HOLE))
            if self.only(side)
        }
        notes = ["the flank tolerances of GOST 6033 are not available"]
        if self.teeth:
            if not 0 <= self.diameter - self.module * self.teeth <= 3 * self.module:
                raise FitsError(
                    Message(
                        "{0} teeth of module {1} do not make a spline of {2} mm",
                        self.teeth,
                        plain(self.module),
                        plain(self.diameter),
                    )
                )
            facts["pitch_diameter_mm"] = json_number(self.module * self.teeth)
            facts["base_diameter_mm"] = round(
                float(self.module * self.teeth) * math.cos(math.radians(PROFILE_ANGLE)), 3
            )
        if self.centring == "inner":
            notes.append("the inner diameter's size is not available, so its limits are not given")
        elements = (
            (element("outer diameter D", self.diameter, self.classes),) if self.centring == "outer" else ()
        )
        return Joint("involute spline", self.text(), elements, facts, tuple(notes))


def involute_of(match: re.Match[str]) -> Involute:
    """Returns the spline that a match of `INVOLUTE` spells."""
    fit = match["outer_fit"] or match["inner_fit"]
    names = (match["flanks"] or "").translate(LOOKALIKES).split("/")
    hub, shaft = (next(filter(test, names), "") for test in (str.isupper, str.islower))
    if "/".join(filter(None, (hub, shaft))) != "/".join(names):
        raise FitsError(
            Message(
                "{0} is no flank fit; write the hub in capitals, then the shaft, as in 9H/9g", match["flanks"]
            )
        )
    centring = "outer" if match["outer_fit"] else "inner" if match["inner"] else "flank"
    return Involute(
        exact(match["size"]),
        exact(match["module"]),
        centring,
        parse_classes(fit) if fit else Classes(),
        (hub, shaft),
    )


def parse_involute(text: str) -> Involute | None:
    """Reads an involute spline's designation. Returns None for any other text.

    >>> str(parse_involute("50x2x9H/9g").only(Side.SHAFT))
    '50×2×9g ГОСТ 6033-80'
    """
    match = INVOLUTE.fullmatch(without_standard(text))
    return involute_of(match) if match else None
