"""Reads what a general-tolerance note on a drawing means."""

import re
from typing import NamedTuple

from fits_core.general_note import in_latin, is_general_note
from fits_core.messages import Message
from fits_core.settings import Settings
from fits_core.tabledata import read_rows

_DASH = r"\s*[-–—−:]?\s*"
_CLASS = re.compile(
    rf"(?P<standard>30893\s*\.\s*[12]|2768(?:\s*-\s*1\b)?|1804)(?:\s*[-–—:]\s*(?:(?:19|20)[0-9]{{2}}|9[0-9]))?{_DASH}"
    r"(?:(?P<word>(?i:fine|medium|coarse|very coarse|mittel|fein|grob))|"
    r"(?P<size>[A-Za-z])\s?(?P<geometry>[A-Za-z])?)(?![A-Za-z])"
)
_WORDS = {
    "fine": "f",
    "fein": "f",
    "medium": "m",
    "mittel": "m",
    "coarse": "c",
    "grob": "c",
    "very coarse": "v",
    "sehr grob": "v",
    "точн": "f",
    "средн": "m",
    "очень груб": "v",
    "груб": "c",
    "精密": "f",
    "中等": "m",
    "中級": "m",
    "粗糙级": "c",
    "最粗": "v",
}
# The class in other words, anywhere after the standard's number.
_CLASS_APART = re.compile(
    r"(?<![A-Za-z])(?P<size>[fmcv])\s?[HKL]?(?![A-Za-zа-я.])|(?i:class|klasse)\W+(?P<capital>[FMCV])[HKL]?\b"
    rf"|(?P<word>(?i:{'|'.join(sorted(map(in_latin, _WORDS), key=len, reverse=True))}))"
)
_GRADES = re.compile(r"(?<![A-Za-z])(H|h|IT)\s?([0-9]{1,2})(?![0-9])")
_INDICES = re.compile(r"([-+−±])\s*t\s*([0-9₁-₄])")
_FIRST_PART = re.compile(r"(?<=2768)[\s,]*(?:T|Teil|[Pp]art)\.?\s?1\b")
_SENTENCE_END = re.compile(r"(?<=[0-9fmcvHKL)])\.\s+(?=[^\W\d]{3})")
# GB 1804 had no classes in its edition of 1979.
_NEEDS_CLASS = re.compile(r"30893|2768|1804(?!\W*(?:19)?79)")


class NoteMeaning(NamedTuple):
    """The meaning of a general-tolerance note.

    `settings` give the deviations, where the tables have them. `problem` says why the note is invalid. With
    neither, the note is valid but its numbers are not known.
    """

    settings: Settings | None = None
    problem: str | None = None
    # The problem is that it names a standard but no class, which another text may give.
    lacks_class: bool = False


def read_note(text: str) -> NoteMeaning:
    """Returns the class and the wording that a note's text gives, or why the note is invalid."""
    latin = _FIRST_PART.sub("", in_latin(text))
    # The next sentence may give one hole its own class.
    own = " ".join(part for part in _SENTENCE_END.split(latin) if is_general_note(part)) or latin
    grades, indices = _GRADES.findall(own), _INDICES.findall(own)
    named = [match for match in _CLASS.finditer(latin) if not _is_geometry_only(match)]
    if grades or indices:
        return _spelled_out(grades, indices, is_current="30893" in latin)
    if not named:
        return _named_apart(latin)
    size, geometry = _WORDS.get((named[0]["word"] or "").lower()) or named[0]["size"], named[0]["geometry"]
    if size.lower() not in "fmcv" or (geometry or "H").upper() not in "HKL":
        if (
            (apart := _named_apart(latin)).settings
            and named[0][0][-2:].isalpha()
            and named[0][0][-2:].islower()
        ):
            return apart
        return NoteMeaning(
            problem=Message(
                "{0}{1} is no class; sizes take f, m, c or v, and form takes H, K or L", size, geometry or ""
            )
        )
    wording = "class" if named[0]["standard"].startswith("30893") else "iso2768"
    return NoteMeaning(Settings(general_note=wording, general_class=size.lower()))


def _named_apart(latin: str) -> NoteMeaning:
    """Reads a note whose class does not directly follow the standard's number, or is given in words."""
    standard = _NEEDS_CLASS.search(latin)
    if standard is None or "±" in latin:
        return NoteMeaning()
    words = {in_latin(word): size for word, size in _WORDS.items()}
    # "Класс точности" starts like the class "точный".
    rest = latin.replace(in_latin("точности"), "")
    sizes = {
        (match["size"] or match["capital"] or words[match["word"].lower()]).lower()
        for match in _CLASS_APART.finditer(rest)
        if match["word"] or match.start() > rest.find(standard[0])
    }
    if not sizes:
        return NoteMeaning(problem="it names no tolerance class", lacks_class=True)
    if len(sizes) > 1:
        return NoteMeaning()
    return NoteMeaning(
        Settings(general_note="class" if standard[0] == "30893" else "iso2768", general_class=sizes.pop())
    )


def _is_geometry_only(match: re.Match[str]) -> bool:
    """Returns True if the match gives only a class of form, H, K or L, and none for sizes."""
    return match["size"] in ("H", "K", "L") and not match["geometry"] and match["standard"].endswith("2")


def _spelled_out(
    grades: list[tuple[str, str]], indices: list[tuple[str, str]], is_current: bool
) -> NoteMeaning:
    """Reads a note that lists grades or indices, as in H14, h14, ±t2/2.

    `is_current` says that the note names GOST 30893 rather than the older standard.
    """
    rows = read_rows("general_classes")
    by_grade, by_index = ({row[key]: row["class"] for row in rows} for key in ("grade", "t_index"))
    classes = {by_grade.get(grade) for _, grade in grades} | {
        by_index.get(str("₀₁₂₃₄".find(n) if n > "9" else n)) for _, n in indices
    }
    if len({grade for letter, grade in grades if letter != "IT"}) > 1:
        return NoteMeaning(problem="it gives holes and shafts different grades")
    size_class = classes.pop() if len(classes) == 1 else None
    if size_class is None:
        # The older standard allowed other grades, and had other tables.
        problem = "its grades are not those of one class: 12 and t1, 14 and t2, 16 and t3, or 17 and t4"
        return NoteMeaning(problem=problem if is_current else None)
    if indices and not is_current:
        return NoteMeaning()
    wording = "variant1" if not indices else "variant1-t" if grades else "variant2"
    has_sides = any(letter != "IT" for letter, _ in grades) or any(sign != "±" for sign, _ in indices)
    if not has_sides:
        return NoteMeaning(Settings(general_note="class", general_class=size_class) if not grades else None)
    return NoteMeaning(Settings(general_note=wording, general_class=size_class))
