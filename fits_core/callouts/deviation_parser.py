"""Reads printed deviations: stacked, symmetric, on one line, or as limits of size."""

import re
from decimal import Decimal

from fits_core.callouts.model import Deviations
from fits_core.callouts.runs import CLOSE, FRACTION, OVER, STACK
from fits_core.support.decimals import exact

_SIGNS = "-+−–‐‑"
_NUMBER = r"(?:[0-9]{1,6}(?:[.,][0-9]{1,8})?|[.,][0-9]{1,8})(?![0-9]|[.,][0-9]|\s?[°º])"
_SIGNED = rf"[{_SIGNS}]\s?{_NUMBER}"
_ZERO = r"0(?:[.,]0+)?(?![0-9]|[.,][0-9])"
_EITHER = rf"(?:{_SIGNED}|{_ZERO})"
_ROW = rf"[{_SIGNS}]?\s?{_NUMBER}"


def _bracketed(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"[^\S\n]*(?P<open>\(\s*)?{pattern}(?(open)\s*\))")


_STACKED = _bracketed(rf"[{STACK}{FRACTION}]\s*(?P<upper>{_ROW})?\s*{OVER}\s*(?P<lower>{_ROW})?\s*{CLOSE}")
_SYMMETRIC = _bracketed(rf"(?:±|\+/?-)\s?(?P<both>{_NUMBER})")
_TWO_BRACKETS = re.compile(rf"\s*\((?P<upper>{_EITHER})\)\s*\((?P<lower>{_EITHER})\)")
_TWO_INLINE = _bracketed(rf"(?P<upper>{_EITHER})\s*[/;,]?\s*(?P<lower>{_EITHER})")
_ONE_INLINE = _bracketed(rf"(?P<one>{_SIGNED})(?!\s?[^\W\d]{{1}}\b|\s?/)")
_LOOKS_LIKE_DEVIATION = re.compile(rf"[^\S\n]*\(?\s*(?:[±{STACK}]|[{_SIGNS}]\s?0?[.,][0-9])")


def read_deviations(text: str, position: int, nominal: Decimal) -> tuple[Deviations, int] | None:
    """Returns the deviations that start at this position and the position where they end, or None."""
    if match := _SYMMETRIC.match(text, position):
        half = exact(match["both"])
        return Deviations(half, -half, match["both"], match["both"], "symmetric"), match.end()
    if (match := _STACKED.match(text, position)) and (match["upper"] or match["lower"]):
        return _stacked(match["upper"] or "", match["lower"] or "", nominal), match.end()
    if match := _TWO_BRACKETS.match(text, position) or _TWO_INLINE.match(text, position):
        return _printed(match["upper"], match["lower"], "inline"), match.end()
    # In ⌀8-20 the second number is a depth or a count.
    if (match := _ONE_INLINE.match(text, position)) and abs(_value(match["one"])) <= nominal / 8:
        upper, lower = (match["one"], "") if _value(match["one"]) > 0 else ("", match["one"])
        return _printed(upper, lower, "inline"), match.end()
    return None


def starts_like_deviation(text: str) -> bool:
    """Returns True if the text starts as deviations do, whether or not they can be read."""
    return _LOOKS_LIKE_DEVIATION.match(text) is not None


def _stacked(upper: str, lower: str, nominal: Decimal) -> Deviations:
    """Reads a stack's rows as deviations, or as limits of size if both are unsigned and near the nominal."""
    if all(row and row[0] not in _SIGNS and _value(row) > nominal / 2 for row in (upper, lower)):
        return Deviations(_value(upper) - nominal, _value(lower) - nominal, upper, lower, "limits")
    return _printed(upper.strip(), lower.strip(), "stack")


def _printed(upper: str, lower: str, layout: str) -> Deviations:
    return Deviations(_value(upper), _value(lower), upper, lower, layout)


def _value(text: str) -> Decimal:
    return exact(re.sub(f"[{_SIGNS.replace('+', '')}]", "-", re.sub(r"\s", "", text)) or "0")
