"""Reads metric threads of GOST 16093 and ISO 965, and computes the limits of their three diameters."""

import re
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Self

from fits_core.classes import LOOKALIKES, Side, ToleranceClass
from fits_core.errors import FitsError
from fits_core.iso286 import Limits
from fits_core.joints.model import DASH, NUMBER, TIMES, Designated, Element, Joint
from fits_core.messages import Message
from fits_core.support.decimals import exact, json_number, plain, trimmed
from fits_core.tabledata import read_rows

_FIELD = r"(?:[0-9]{1,2}[^\W\d_]{1,2}?){1,2}(?:\([0-9]\))?"
# The pitch is never followed by a degree sign: that would be a chamfer.
THREAD = re.compile(
    rf"[MМ]\s?(?P<d>{NUMBER})(?:{TIMES}(?:Ph(?P<lead>{NUMBER})\s?P)?(?P<pitch>[0-9](?:[.,][0-9]{{1,2}})?)(?![0-9°]))?(?P<left>\s?LH)?"
    rf"(?:(?:{DASH}|\s)(?P<first>{_FIELD})(?:\s*/\s*(?P<second>{_FIELD}))?(?:(?=LH)|(?![^\W\d])))?"
    rf"(?:{DASH}(?P<length>[SNL])(?![^\W\d]))?(?P<left_last>(?:{DASH}|\s)?LH)?"
)
# The basic profile of 60°, in pitches below the major diameter.
_PITCH_DROP, _MINOR_DROP = Decimal("0.649519"), Decimal("1.082532")
_TAP_DRILL_SLACK = Decimal("0.15")
_INTERFERENCE = re.compile(r"2H(?:[45][CD])|[23][npr]")
_TRANSITION = re.compile(r"4j[kh]?(?![a-z])|2m")


class ThreadClass(ToleranceClass):
    """The class of one diameter of a thread, written with the grade before the letter, as in 6g."""

    def __str__(self) -> str:
        return self.grade + self.letters


@dataclass(frozen=True)
class Thread(Designated):
    """A metric thread. `nut` and `bolt` are classes such as 6H and 5g6g; a `pitch` of None is coarse."""

    diameter: Decimal
    pitch: Decimal | None = None
    nut: str = ""
    bolt: str = ""
    is_left: bool = False
    lead: Decimal | None = None
    length: str = ""

    @property
    def side(self) -> Side | None:
        return (
            Side.JOINT
            if self.nut and self.bolt
            else Side.HOLE
            if self.nut
            else Side.SHAFT
            if self.bolt
            else None
        )

    def only(self, side: Side) -> Self:
        return replace(
            self, nut=self.nut * (side is not Side.SHAFT), bolt=self.bolt * (side is not Side.HOLE)
        )

    def joined(self, shaft: Self) -> Self:
        return replace(self, bolt=shaft.bolt)

    def text(self, decimal_mark: str = ".") -> str:
        lead = f"Ph{plain(self.lead, decimal_mark)}P" if self.lead else ""
        is_coarse = not self.lead and self.pitch in (None, _coarse_pitch(self.diameter))
        pitch = "" if is_coarse or not self.pitch else f"×{lead}{plain(self.pitch, decimal_mark)}"
        parts = (
            f"M{plain(self.diameter, decimal_mark)}{pitch}",
            "/".join(filter(None, (self.nut, self.bolt))),
            self.length,
            "LH" * self.is_left,
        )
        return "-".join(filter(None, parts))

    def suits(self, size_mm: Decimal) -> bool:
        """Returns True for the major diameter, and for a nut also for a size down to its tap drill's.

        A tapped hole is often modelled at the drill's size.
        """
        least = self.diameter - _MINOR_DROP * self.checked_pitch() - _TAP_DRILL_SLACK
        return size_mm == self.diameter or (self.side is Side.HOLE and least <= size_mm < self.diameter)

    @property
    def special_fit(self) -> str | None:
        """Returns the standard of an interference or a transition thread, or None for a clearance one."""
        classes = f"{self.nut} {self.bolt}"
        return (
            "GOST 4608"
            if _INTERFERENCE.search(classes)
            else "GOST 24834"
            if _TRANSITION.search(classes)
            else None
        )

    def checked_pitch(self) -> Decimal:
        """Returns the pitch, the coarse one if none is given, and refuses one that is not standard."""
        row = next((row for row in read_rows("thread_pitches") if Decimal(row["d"]) == self.diameter), None)
        if row is None:
            raise FitsError(Message("there is no standard thread M{0}", plain(self.diameter)))
        pitches = f"{row['coarse']} {row['fine']}".split()
        pitch = self.pitch or _coarse_pitch(self.diameter)
        if pitch is None or plain(pitch) not in pitches:
            wrong = Message("no pitch {0}", plain(pitch)) if pitch else "no coarse pitch"
            raise FitsError(Message("M{0} has {1}; its pitches are {2}", row["d"], wrong, ", ".join(pitches)))
        return pitch

    def check(self) -> None:
        self.checked_pitch()
        for name, letters, pitch_grades, crest_grades in (
            ()
            if self.special_fit
            else (
                (self.nut, "EFGH", range(4, 10), range(4, 9)),
                (self.bolt, "defgh", range(3, 11), (4, 6, 8)),
            )
        ):
            if name:
                first, last = _fields(name)
                is_graded = first.grade_number in pitch_grades and last.grade_number in crest_grades
                if first.letters != last.letters or first.letters not in list(letters) or not is_graded:
                    raise FitsError(Message("{0} is not a thread class of GOST 16093", name))

    def joint(self) -> Joint:
        self.check()
        pitch, step = self.checked_pitch(), Decimal("0.001")
        sizes = [
            trimmed((self.diameter - drop * pitch).quantize(step)) for drop in (0, _PITCH_DROP, _MINOR_DROP)
        ]
        facts = {
            "pitch_mm": json_number(pitch),
            "is_coarse": pitch == _coarse_pitch(self.diameter),
            "is_left_hand": self.is_left,
        }
        if self.special_fit:
            raise FitsError(
                Message("{0} is a thread fit of {1}, whose limits are not available", self, self.special_fit)
            )
        nut = _nut_zones(sizes, pitch, self.nut) if self.nut else [None] * 3
        bolt = _bolt_zones(sizes, pitch, self.bolt) if self.bolt else [None] * 3
        notes = []
        if self.nut:
            facts["nut_major_min_mm"] = json_number(sizes[0] + _deviation(pitch, self.nut) / 1000)
            notes.append("the nut's major diameter has only a least size")
        if self.bolt:
            facts["bolt_minor_max_mm"] = json_number(sizes[2] + _deviation(pitch, self.bolt) / 1000)
            notes.append("the bolt's minor diameter has only a greatest size")
        names = ("major diameter", "pitch diameter", "minor diameter")
        return Joint("thread", self.text(), tuple(map(Element, names, sizes, nut, bolt)), facts, tuple(notes))


def thread_of(match: re.Match[str]) -> Thread:
    """Returns the thread that a match of `THREAD` spells."""
    first, second = ((match[name] or "").translate(LOOKALIKES) for name in ("first", "second"))
    is_nut = [bool(re.match(r"[0-9]+[A-Z]", name)) for name in (first, second)]
    if second and is_nut != [True, False]:
        raise FitsError(
            Message(
                "{0}/{1} is no thread fit; write the nut in capitals, then the bolt, as in 6H/6g",
                first,
                second,
            )
        )
    nut, bolt = (first, second) if is_nut[0] else ("", first)
    pitch, lead = (exact(match[name]) if match[name] else None for name in ("pitch", "lead"))
    return Thread(
        exact(match["d"]),
        pitch,
        nut,
        bolt,
        bool(match["left"] or match["left_last"]),
        lead,
        match["length"] or "",
    )


def parse_thread(text: str) -> Thread | None:
    """Reads a metric thread's designation. Returns None for any other text.

    >>> str(parse_thread("М12х1,5LH-6Н/6g"))
    'M12×1.5-6H/6g-LH'
    """
    match = THREAD.fullmatch(text.strip())
    return thread_of(match) if match else None


def _coarse_pitch(diameter: Decimal) -> Decimal | None:
    rows = (row for row in read_rows("thread_pitches") if row["coarse"] and Decimal(row["d"]) == diameter)
    return next((Decimal(row["coarse"]) for row in rows), None)


def _fields(name: str) -> tuple[ThreadClass, ThreadClass]:
    """Returns the class of the pitch diameter and that of the crest diameter: 5g and 6g for 5g6g."""
    found = [ThreadClass(letters, grade) for grade, letters in re.findall(r"([0-9]+)([^\W\d]+)", name)]
    return found[0], found[-1]


def _value(table: str, column: str, pitch: Decimal, name: str, diameter: Decimal | None = None) -> Decimal:
    """Returns a thread table's cell in µm, or refuses the class `name` where the table has none."""
    for row in read_rows(table):
        is_in_range = diameter is None or Decimal(row["over_mm"]) < diameter <= Decimal(row["upto_mm"])
        if is_in_range and Decimal(row["pitch"]) == pitch and row.get(column):
            return Decimal(row[column])
    raise FitsError(
        Message(
            "the limits of {0} at a pitch of {1} mm are not available: the tables have no confirmed value",
            name,
            plain(pitch),
        )
    )


def _deviation(pitch: Decimal, name: str) -> Decimal:
    """Returns a class's fundamental deviation in µm: the lower one of a nut, the upper one of a bolt."""
    letter = _fields(name)[0].letters
    return Decimal(0) if letter in "Hh" else _value("thread_deviations", letter, pitch, name)


def _nut_zones(sizes: list[Decimal], pitch: Decimal, name: str) -> list[Limits | None]:
    """Returns the zones of a nut's major, pitch and minor diameter. The major diameter has none."""
    lower, (middle, crest) = _deviation(pitch, name), _fields(name)
    return [
        None,
        Limits(
            sizes[1], middle, lower + _value("thread_nut_pitch", middle.grade, pitch, name, sizes[0]), lower
        ),
        Limits(sizes[2], crest, lower + _value("thread_nut_minor", crest.grade, pitch, name), lower),
    ]


def _bolt_zones(sizes: list[Decimal], pitch: Decimal, name: str) -> list[Limits | None]:
    """Returns the zones of a bolt's major, pitch and minor diameter. The minor diameter has none."""
    upper, (middle, crest) = _deviation(pitch, name), _fields(name)
    return [
        Limits(sizes[0], crest, upper, upper - _value("thread_bolt_major", crest.grade, pitch, name)),
        Limits(
            sizes[1], middle, upper, upper - _value("thread_bolt_pitch", middle.grade, pitch, name, sizes[0])
        ),
        None,
    ]
