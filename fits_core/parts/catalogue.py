"""The boundary sizes of standard bearings, by designation and by size."""

import re
from collections import defaultdict
from decimal import Decimal
from functools import cache, lru_cache
from typing import NamedTuple

from fits_core.classes import LOOKALIKES
from fits_core.errors import FitsError
from fits_core.messages import Message
from fits_core.support.decimals import plain
from fits_core.tabledata import read_rows

# GOST's prefixes for two shields or two seals, and ISO's other names for the same sizes.
_ALIASES = (
    (re.compile(r"(?:80|180)([1-4]\d\d)"), r"\1"),
    (re.compile(r"6([89]\d\d)"), r"61\1"),
    (re.compile(r"(?:N|NJ|NUP|NF)(\d{3})"), r"NU\1"),
)
_DESIGNATION = re.compile(
    r"(?:(?P<system>ISO|GOST)\s*)?(?:[06542]-)?(?P<number>(?:N[A-Z]{0,2} ?)?\d{2,7})(?:[-./ ]?2?[A-Z].*)?"
)
_CLASS_PREFIX = re.compile(r"(?<![\w.-])([6542])-(?=\d{3})|(?<=[^\W\d]_)([6542])-(?=\d{3})")
_CLASS_SUFFIX = re.compile(r"(?<=[\d\W_ZS])P([6542])(?![\d.])")
_SLACK = 0.011  # mm
# Values of the column `kind` in tables/bearing_sizes.csv.
_BALL, _TAPERED = "deep groove ball", "tapered roller"


class BearingSize(NamedTuple):
    """One standard bearing: its ISO and GOST numbers, its type and its boundary sizes in mm."""

    iso: str
    gost: str
    kind: str
    bore: Decimal
    outside: Decimal
    width: Decimal

    @property
    def rolling(self) -> str:
        """Returns the kind of rolling element: ball or roller."""
        return "ball" if self.kind == _BALL else "roller"

    @property
    def is_tapered(self) -> bool:
        return self.kind == _TAPERED

    @property
    def sizes(self) -> str:
        """Returns the bore, the outside diameter and the width as text, such as 25×52×15."""
        return "×".join(map(plain, (self.bore, self.outside, self.width)))

    def is_as_wide_as(self, width: float) -> bool:
        """Returns True if a model of this width may be this bearing.

        Makers differ on a tapered bearing's width, and shields make a miniature bearing wider.
        """
        extra = width - float(self.width)
        if self.is_tapered:
            return abs(extra) <= 1
        return -_SLACK <= extra <= (2 if self.iso[:2] in ("68", "69") else 0) + _SLACK


@cache
def bearing_sizes() -> tuple[BearingSize, ...]:
    """Returns all listed bearings. Ball bearings come first, as the commonest of those that share a size."""
    sizes = (
        BearingSize(
            row["iso"],
            row["gost"],
            row["kind"],
            *(Decimal(row[name]) for name in ("d_mm", "D_mm", "width_mm")),
        )
        for row in read_rows("bearing_sizes")
    )
    return tuple(sorted(sizes, key=lambda size: size.rolling))


def bearings_sized(bore: float | None, outside: float) -> list[BearingSize]:
    """Returns the bearings with this bore and outside diameter in mm. A bore of None matches any."""
    found = _by_outside().get(round(outside, 2), [])
    return [size for size in found if bore is None or abs(float(size.bore) - bore) <= _SLACK]


def bearings_numbered(number: str) -> list[BearingSize]:
    """Returns the bearings with this ISO or GOST number. The two give some numbers to different bearings."""
    names = [number, *(match.expand(name) for form, name in _ALIASES if (match := form.fullmatch(number)))]
    return next((_by_number()[name] for name in names if name in _by_number()), [])


def find_bearing(designation: str) -> list[BearingSize]:
    """Returns every bearing that the designation may mean; they all take the same seats.

    Raises FitsError if the table has none.

    >>> find_bearing("6205-2RS")[0].sizes, find_bearing("180205")[0].iso
    ('25×52×15', '6205')
    """
    text = " ".join(designation.upper().split())
    match = _DESIGNATION.fullmatch(text.replace("ГОСТ", "GOST").translate(LOOKALIKES))
    number, system = (match["number"].replace(" ", ""), match["system"]) if match else ("", None)
    # Two digits alone are more likely a bore whose outside diameter was left out.
    found = bearings_numbered(number) if system or len(number) > 2 else []
    if system:
        found = [size for size in found if number != (size.gost if system == "ISO" else size.iso)]
    if not found:
        raise FitsError(
            Message(
                "the table has no bearing {0}; give its bore and outside diameter, as in 25 52", designation
            )
        )
    return found


def bearing_class_in(name: str) -> str:
    """Returns the precision class in a bearing's name, or 0, the normal class, if the name has none.

    GOST writes the class before the number and ISO after it.

    >>> bearing_class_in("Подшипник 6-205"), bearing_class_in("6205-2RS/P5"), bearing_class_in("6205")
    ('6', '5', '0')
    """
    match = _CLASS_PREFIX.search(name) or _CLASS_SUFFIX.search(name.upper().translate(LOOKALIKES))
    return match[match.lastindex or 0] if match else "0"


@lru_cache(maxsize=1024)
def linear_bearings_sized(bore: float, outside: float) -> list[tuple[str, float]]:
    """Returns the name and the length of each linear bearing with this bore and outside diameter."""
    return [
        (row["name"], float(row["length_mm"]))
        for row in read_rows("linear_bearing_sizes")
        if max(abs(float(row["d_mm"]) - bore), abs(float(row["D_mm"]) - outside)) <= _SLACK
    ]


@cache
def _by_outside() -> dict[float, list[BearingSize]]:
    found = defaultdict(list)
    for size in bearing_sizes():
        found[float(size.outside)].append(size)
    return dict(found)


@cache
def _by_number() -> dict[str, list[BearingSize]]:
    found = defaultdict(list)
    for size in bearing_sizes():
        for number in {size.iso, size.gost} - {""}:
            found[number].append(size)
    return dict(found)
