"""Reads the class or fit that follows a nominal, and tells it from text that only looks like a class."""

import re
from dataclasses import replace
from decimal import Decimal

from fits_core.callouts.inch_parser import read_inch_fit
from fits_core.callouts.model import Callout
from fits_core.callouts.runs import CLOSE, FRACTION, OVER, STACK
from fits_core.classes import LETTERS, LOOKALIKES, parse_classes
from fits_core.errors import FitsError
from fits_core.messages import Message

_CLASS = r"[^\W\d_]{1,2}[0-9]{1,2}(?![0-9]|[.,][0-9])"
_NUMBERS = r"(?:\s*\([^()]*\))?"
_STACKED = re.compile(
    rf"\s*[{STACK}{FRACTION}]\s*(?P<first>{_CLASS}){_NUMBERS}\s*{OVER}\s*(?P<second>{_CLASS}){_NUMBERS}\s*{CLOSE}"
)
_INLINE = re.compile(
    rf"(?P<gap>[^\S\n]*)(?P<open>\()?(?P<first>{_CLASS})"
    rf"(?:(?P<between>{_NUMBERS}\s*/\s*|\s?[\\\-–—]\s?|(?![xXхХ]))(?P<second>{_CLASS}))?(?(open)\))"
)
_SECOND_NUMBERS = re.compile(rf"\s*\([-+−±{STACK}][^()]*\)")
# The fits of the OST system, in Cyrillic: a letter and an accuracy class, of which the second is left out.
_OST_NAME = (
    r"(?:(?:Пр|Гр|Пл|ТХ|[ГПДЛШ])(?:[0-9]{1,2}а?)?|[АВ](?:[1-578]а?)?|С(?:[1-5]а?)?|Х(?:[345]|2а)?|[НТ](?:1|2а)?)"
    r"(?![^\W_]|[.,][0-9])"
)
_OST_END = rf"(?=\s*(?:$|[/(*+\-−±\n{STACK}{OVER}{CLOSE}]))"
_OST = re.compile(
    rf"[^\S\n]?[{STACK}{FRACTION}]?(?P<name>{_OST_NAME}){_OST_END}"
    # In Latin letters too, where ISO has nothing of use.
    rf"|[{STACK}{FRACTION}]?(?P<latin>[AB][1-5]|C[345])(?![^\W_]|[.,][0-9])(?!\s*\(?[-+−{STACK}])"
)


def read_classes(callout: Callout, position: int) -> Callout:
    """Returns the callout with the class or fit that starts at this position, if one does.

    A mistyped class sets `class_error`. An OST fit, or text with two readings, sets `unclear`.
    """
    text = callout.text
    if inch := read_inch_fit(callout, position):
        return inch
    if old := _OST.match(text, position):
        name = old["name"] or old["latin"]
        # After a space, С1 is a chamfer.
        if not (old[0][0].isspace() and name[0] == "С" and name != "С"):
            message = Message(
                "{0} looks like a fit of the old OST system; replace it with an ISO class", name
            )
            return replace(callout, unclear=message)
    match = _STACKED.match(text, position) or _INLINE.match(text, position)
    if not match:
        return callout
    first, second, end = match["first"], match["second"], match.end()
    if second:
        numbers = _SECOND_NUMBERS.match(text, end) if "(" in match[0] else None
        end = numbers.end() if numbers else end
    else:
        assert callout.nominal is not None
        has_numbers = re.match(rf"\s*\(?[-+−±{STACK}]", text[end:]) is not None
        if not has_numbers:
            is_spaced = bool(match["gap"])
            if _is_no_class(first, is_spaced):
                return callout
            if meaning := _other_meaning(first, is_spaced, callout.nominal):
                return replace(callout, unclear=Message("{0} may be a class or {1}", first, meaning))
    glue = "" if match.groupdict().get("between") == "" else "/"
    callout = replace(callout, class_text=first + (glue + second if second else ""), tolerance_end=end)
    return _with_classes(callout, callout.class_text)


def _with_classes(callout: Callout, text: str) -> Callout:
    try:
        classes = parse_classes(text)
    except FitsError as error:
        return replace(callout, class_error=str(error))
    if classes.single is None and "/" not in text:
        return replace(
            callout, class_error=Message("{0} lacks the stroke of a fit; write {1}", text, classes)
        )
    return replace(callout, classes=classes)


def _is_no_class(token: str, is_spaced: bool) -> bool:
    """Returns True for what is surely something else: a depth, a roughness, a chamfer, a radius, a thread.

    `is_spaced` tells whether a space stands between the nominal and the token.
    """
    letters, grade = _letters_and_grade(token)
    if letters in ("x", "X"):
        return not 6 <= grade <= 8
    return (
        letters in ("Ra", "Rz")
        or (is_spaced and letters.lower() not in LETTERS)
        or (letters == "C" and grade < 6)
        or (letters == "R" and (grade < 4 or (is_spaced and grade > 9)))
        or (letters == "M" and is_spaced and grade > 10)
    )


def _other_meaning(token: str, is_spaced: bool, nominal: Decimal) -> str | None:
    """Returns what else a possible class could be, in words, or None if it can only be a class."""
    letters, grade = _letters_and_grade(token)
    if letters in ("x", "X"):
        return "a depth or a count"
    if letters == "R" and is_spaced and grade < 6:
        return "a radius"
    if letters == "M" and is_spaced and grade * Decimal("0.75") <= nominal < grade:
        return "a thread"
    return None


def _letters_and_grade(token: str) -> tuple[str, int]:
    latin = token.translate(LOOKALIKES)
    letters = latin.rstrip("0123456789")
    return letters, int(latin[len(letters) :])
