"""Reads what a text says about roughness."""

import re
from enum import Enum, auto
from typing import NamedTuple

from fits_core.callouts.runs import CLOSE, OVER, STACK
from fits_core.roughness import Roughness, parse_roughness
from fits_core.support.decimals import exact

# Before 2003 the value stood above the tick, without "Ra".
_BARE_VALUE = re.compile(r"[0-9]{1,2}[.,][0-9]{1,3}|25|50|100")
# Microinches, an old class such as ∇6, or a symbol that is itself typed.
_OTHER_VALUE = re.compile(r"[0-9]{1,3}|R[az]")
_TYPED_SYMBOL = re.compile(r"(?:[∇▽▼]{1,4}|√)\s?[0-9.,]{0,4}")
_VALUE_IN_TEXT = re.compile(
    r"(?<![A-Za-z])R\s?([aаz])\s*[=≤<:]?\s*([0-9]{1,3}(?:[.,][0-9]{1,3})?)(?![0-9])"
    r"|(?<![0-9.,])([0-9]{1,2}[.,][0-9]{1,3})\s*(?:[µμu]m\s*)?R([az])\b"
)
_BRACKETS = re.compile(r"[(（]\s*[√✓∨Vv]?\s*[)）]?\s*$")
_FOR_THE_REST = re.compile(
    r"其\s*[余餘]|全部|未注|остальн|неуказан|кругом|all\s+over|unless|all\s+(?:other\s+|machined\s+)*surfaces"
    r"|allseitig|übrige|pozosta",
    re.I,
)
_ROUGHNESS_WORDS = re.compile(
    r"roughness|surface\s+(?:finish|texture)|(?:finish|machined?)\s+all\s+over|[0-9]\s*(?:RMS|[µμu]in|microinch)"
    r"|шероховат|шорстк|чистота\s+(?:обраб|поверх)|粗糙度|表面粗さ|거칠기|rauh?(?:eit|tiefe)|rugo[sz]i[dt]|chropowat|drsnost",
    re.I,
)
# In capitals, or with its second letter lowered.
_PARAMETER = re.compile(rf"(?<![A-Za-z])R(?:([AZ])(?=\s?[0-9]{{1,2}}[.,][0-9])|{STACK}{OVER}([az]){CLOSE})")
_FULL_WIDTH = str.maketrans("０１２３４５６７８９．", "0123456789.")
_MAY_SAY_SOMETHING = re.compile(r"[0-9R∇▽▼√]")


class MarkNotation(Enum):
    """The way that a roughness is written, which tells whether the text needs a tick to be a mark."""

    # Ra 3,2: a symbol even where no tick is found.
    NAMED = auto()
    # 3,2 or N6: a symbol only at a tick.
    BARE = auto()
    # ∇6: its own tick.
    TYPED = auto()
    SENTENCE = auto()


class MarkText(NamedTuple):
    """The roughness that a text gives. It is None where the value cannot be read."""

    roughness: Roughness | None
    form: MarkNotation
    # Its brackets or its words make it the value of all other surfaces.
    is_general: bool = False


def read_mark_text(text: str) -> MarkText | None:
    """Returns what the text says about roughness, or None if it says nothing of it."""
    if not _MAY_SAY_SOMETHING.search(text):
        return None
    text = _PARAMETER.sub(lambda match: "R" + (match[1] or match[2]).lower(), text.translate(_FULL_WIDTH))
    is_general = bool(_BRACKETS.search(text) or _FOR_THE_REST.search(text))
    core = _FOR_THE_REST.sub("", _BRACKETS.sub("", text)).strip(" :：\n\xa0")
    named = next(filter(None, map(parse_roughness, core.split("\n")[:3])), None)
    if named and len(core) < 60:
        return MarkText(named, MarkNotation.BARE if core.startswith("N") else MarkNotation.NAMED, is_general)
    if _BARE_VALUE.fullmatch(core):
        return MarkText(Roughness("Ra", exact(core)), MarkNotation.BARE, is_general)
    if _OTHER_VALUE.fullmatch(core):
        return MarkText(None, MarkNotation.BARE, is_general)
    if _TYPED_SYMBOL.fullmatch(core):
        return MarkText(None, MarkNotation.TYPED, is_general)
    return (_read_short_text(core, is_general) if len(core) <= 12 else None) or _read_sentence(text)


def values_in(text: str) -> set[Roughness]:
    """Returns every Ra and Rz value that is named anywhere in the text."""
    return {
        Roughness("Rz" if (match[1] or match[4]) == "z" else "Ra", exact(match[2] or match[3]))
        for match in _VALUE_IN_TEXT.finditer(text)
    }


def _read_short_text(core: str, is_general: bool) -> MarkText | None:
    """Reads a short text that names exactly one value, or returns None."""
    values = values_in(core)
    return MarkText(values.pop(), MarkNotation.NAMED, is_general) if len(values) == 1 else None


def _read_sentence(text: str) -> MarkText | None:
    """Reads a note that speaks of roughness, or returns None.

    Its value is kept only if it is the only one, and is for all other surfaces.
    """
    lines = [
        line
        for line in text.split("\n")
        if values_in(line) or (_ROUGHNESS_WORDS.search(line) and re.search(r"[^\W\d]\W+N?[0-9]", line))
    ]
    if not lines:
        return None
    values = values_in("\n".join(lines))
    # A heading such as UNLESS OTHERWISE SPECIFIED governs the lines under it.
    is_general = any(map(_FOR_THE_REST.search, (*lines, text.split("\n")[0])))
    return MarkText(
        values.pop() if is_general and len(values) == 1 else None, MarkNotation.SENTENCE, is_general
    )
