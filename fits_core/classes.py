"""Holds tolerance classes such as H7 and js6, and reads them as people spell them."""

import re
from dataclasses import dataclass
from enum import StrEnum
from functools import lru_cache

from fits_core.errors import FitsError, InputError
from fits_core.messages import Message
from fits_core.tabledata import read_rows

LETTERS = (
    *("a", "b", "c", "cd", "d", "e", "ef", "f", "fg", "g", "h", "js", "j", "k"),
    *("m", "n", "p", "r", "s", "t", "u", "v", "x", "y", "z", "za", "zb", "zc"),
)
GRADES = ("01", *(str(grade) for grade in range(19)))
# ANSI B4.1's running, locational clearance, transition, interference and force fits, and how many of each.
_INCH_FAMILIES = {"RC": 9, "LC": 11, "LT": 6, "LN": 3, "FN": 5}
INCH_FITS = tuple(f"{name}{number + 1}" for name, count in _INCH_FAMILIES.items() for number in range(count))
INCH_FIT = rf"(?P<family>{'|'.join(_INCH_FAMILIES)})[ -]?(?P<number>[0-9]{{1,2}})"

# Small н and в resemble capitals, not h and b, so they are left out: their side would be a guess.
LOOKALIKES = str.maketrans("АВСЕНКМРТХУасекмртху", "ABCEHKMPTXYacekmptxy")


class Side(StrEnum):
    """The part that a size belongs to: a hole, a shaft, or the joint of both on an assembly."""

    HOLE = "hole"
    SHAFT = "shaft"
    JOINT = "joint"


@dataclass(frozen=True)
class ToleranceClass:
    """A fundamental deviation and a grade, such as H7. Capitals mean a hole, small letters a shaft."""

    letters: str
    grade: str

    @property
    def side(self) -> Side:
        return Side.HOLE if self.letters.isupper() else Side.SHAFT

    @property
    def grade_number(self) -> int:
        """Returns the grade as a number for comparing. IT01 is -1."""
        return -1 if self.grade == "01" else int(self.grade)

    @property
    def is_ring(self) -> bool:
        """Returns True for the class of a rolling bearing's bore (L) or outside diameter (l).

        The grade of such a class is the bearing's accuracy class.
        """
        return self.letters in ("L", "l")

    @property
    def is_inch(self) -> bool:
        return isinstance(self, InchClass)

    def __str__(self) -> str:
        return self.letters + self.grade


class InchClass(ToleranceClass):
    """One side of an ANSI B4.1 fit. `letters` is the fit's name, in small letters for the shaft."""

    def __init__(self, letters: str, grade: str = "") -> None:
        super().__init__(letters, grade)

    @property
    def fit(self) -> str:
        """Returns the name of the whole fit, such as RC4."""
        return self.letters.upper()

    @property
    def grade_number(self) -> int:
        """Returns ANSI B4.1's own grade, which is about as fine as the IT grade of that number."""
        return next(int(row[self.side]) for row in read_rows("ansi_b41_grades") if row["fit"] == self.fit)

    def __str__(self) -> str:
        return f"{self.fit} {self.side}"


@dataclass(frozen=True)
class Classes:
    """A hole class, a shaft class, both (a fit) or neither."""

    hole: ToleranceClass | None = None
    shaft: ToleranceClass | None = None

    @classmethod
    def of(cls, one: ToleranceClass) -> "Classes":
        """Returns a pair that holds only this class, on the side that its letters tell."""
        return cls(hole=one) if one.side is Side.HOLE else cls(shaft=one)

    @property
    def ring(self) -> ToleranceClass | None:
        """Returns the class that belongs to a bearing's ring, or None if neither does."""
        return next((item for item in (self.hole, self.shaft) if item and item.is_ring), None)

    @property
    def inch_fit(self) -> str | None:
        """Returns the name of the ANSI B4.1 fit that the classes belong to, or None."""
        names = {one.fit if isinstance(one, InchClass) else None for one in (self.hole, self.shaft) if one}
        return names.pop() if len(names) == 1 else None

    @property
    def side(self) -> Side | None:
        """Returns JOINT for a fit, HOLE or SHAFT for one class, and None for no class."""
        if self.hole and self.shaft:
            return Side.JOINT
        return Side.HOLE if self.hole else Side.SHAFT if self.shaft else None

    @property
    def single(self) -> ToleranceClass | None:
        """Returns the only class, or None for a fit and for no class."""
        return None if self.side is Side.JOINT else self.hole or self.shaft

    def only(self, side: Side) -> "Classes":
        """Returns the classes of one side. JOINT keeps both."""
        return Classes(
            None if side is Side.SHAFT else self.hole,
            None if side is Side.HOLE else self.shaft,
        )

    def __bool__(self) -> bool:
        return self.side is not None

    def __str__(self) -> str:
        if self.inch_fit and self.side is Side.JOINT:
            return self.inch_fit
        return "/".join(str(item) for item in (self.hole, self.shaft) if item)


@lru_cache(maxsize=2048)
def parse_class(text: str, may_be_ring: bool = False) -> ToleranceClass:
    """Reads one class, typed in Latin letters or their Cyrillic look-alikes.

    `may_be_ring` also allows the class of a bearing's ring, such as L0.

    >>> str(parse_class("Js7")), str(parse_class("к6"))
    ('JS7', 'k6')
    """
    if inch := _inch_classes(text):
        if inch.single is None:
            raise FitsError(Message("{0} is a whole fit; its sides are '{0} hole' and '{0} shaft'", inch))
        return inch.single
    match = re.fullmatch(r"([A-Za-z]+)\s*([0-9]+)", text.strip().translate(LOOKALIKES))
    if not match:
        raise InputError(
            Message(
                "{0} is not a tolerance class; write Latin letters and a grade, as in H7 or g6", repr(text)
            )
        )
    letters, grade = match.groups()
    if may_be_ring and letters in ("L", "l") and grade in ("0", "6", "5", "4", "2"):
        return ToleranceClass(letters, grade)
    if letters.lower() not in LETTERS or (letters[0].islower() and not letters.islower()):
        raise FitsError(
            Message(
                "{0}{1} is not a tolerance class: ISO 286 has no deviation {2}", letters, grade, repr(letters)
            )
        )
    if grade not in GRADES:
        raise FitsError(
            Message("{0}{1} is not a tolerance class: the grades are 01, 0 and 1 to 18", letters, grade)
        )
    return ToleranceClass(letters.upper() if letters[0].isupper() else letters, grade)


def parse_classes(text: str) -> Classes:
    """Reads one class, a fit with the hole first, or an inch fit such as RC4.

    >>> str(parse_classes("Н7-к6"))
    'H7/k6'
    """
    if inch := _inch_classes(text):
        return inch
    parts = re.split(r"(?<=[0-9])(?:\s*[/\\\-–—−]\s*|\s*(?=[^\W\d]))", text.strip())
    if len(parts) > 2 or not all(parts):
        raise InputError(Message("{0} is not a class or a fit; write it as H7, g6 or H7/g6", repr(text)))
    found = [parse_class(part, len(parts) == 2) for part in parts]
    first, last = found[0], found[-1]
    if len(found) == 1:
        return Classes.of(first)
    if first.is_inch or last.is_inch:
        raise FitsError(Message("{0} and {1} make no joint", first, last))
    if first.is_ring and last.is_ring:
        raise FitsError(
            Message("{0}/{1} names two bearing rings; one side is the shaft or the housing", first, last)
        )
    if first.side is last.side:
        raise FitsError(
            Message(
                "{0}/{1} names two {2}s; a fit is a hole in capitals, then a shaft in small letters, "
                "as in {3}/{4}",
                first,
                last,
                first.side,
                str(first).upper(),
                str(last).lower(),
            )
        )
    if first.side is Side.SHAFT:
        raise FitsError(
            Message("{0}/{1} has the shaft first; write the hole first: {2}/{3}", first, last, last, first)
        )
    return Classes(first, last)


def _inch_classes(text: str) -> Classes | None:
    """Reads an inch fit or one side of it, such as "RC4 hole". Returns None for other text."""
    match = re.fullmatch(rf"{INCH_FIT}(?:\s+(?P<side>hole|shaft))?", " ".join(text.split()), re.IGNORECASE)
    if not match:
        return None
    family = match["family"].upper()
    name = f"{family}{match['number']}"
    if name not in INCH_FITS:
        raise FitsError(
            Message("ANSI B4.1 has no {0}: its {1} fits are 1 to {2}", name, family, _INCH_FAMILIES[family])
        )
    whole = Classes(InchClass(name), InchClass(name.lower()))
    return whole.only(Side(match["side"].lower())) if match["side"] else whole
