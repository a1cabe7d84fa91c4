"""Reads what a TechDraw dimension prints, from its text properties."""

import re
from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal
from typing import Any, NamedTuple

from fits_core.callouts import Callout, Stack, flatten, live, parse_callout
from fits_core.callouts.runs import unfenced
from fits_core.messages import Message
from fits_core.model_sync.user_text import USUAL_FORMAT, Words, words_of
from fits_core.support.decimals import MM_PER_UNIT, exact
from freecad_fits.objects import DocumentObject
from freecad_fits.page.numbers import SPECIFIER, Printed, formatted, printed_length, sheet_unit
from freecad_fits.records import plain_value, set_properties

FLAG = "?? "
# Without it, the top of a text is cut off in FreeCAD 1.0's PDF.
UNCLIP = "\u200b"
# In the order in which they must be set: TechDraw rewrites the later ones when the earlier change.
TEXT_PROPERTIES = (
    *("TheoreticalExact", "EqualTolerance", "ArbitraryTolerances", "OverTolerance", "UnderTolerance"),
    *("Arbitrary", "FormatSpec", "FormatSpecOverTolerance", "FormatSpecUnderTolerance", "ShowUnits"),
)
NO_TOLERANCE: dict[str, Any] = {"ArbitraryTolerances": False, "OverTolerance": 0.0, "UnderTolerance": 0.0}
NO_TOLERANCE |= {"FormatSpecOverTolerance": "%+.2w", "FormatSpecUnderTolerance": "%+.2w"}
_ROW = re.compile(
    r"[\s⎛⎝]*(?P<number>[-+−±]?\s?[0-9]*[.,]?[0-9]+)?[\u2009\u200a ]*(?:[⎞⎠]|\u200b|$)(?P<rest>.*)"
)
_LABELS = {"mm": " mm", "in": '"'}


class PrintedText(NamedTuple):
    """The callout that a dimension prints, and the unit that its numbers are in."""

    callout: Callout
    unit: str
    # Why a number on the page is not the one that is meant.
    misprint: str | None = None


def text_properties(obj: DocumentObject) -> dict[str, Any]:
    """Returns the values of the properties that make up the dimension's text."""
    return {name: plain_value(obj, name) for name in TEXT_PROPERTIES if hasattr(obj, name)}


def set_text_properties(obj: DocumentObject, values: Mapping[str, Any]) -> bool:
    """Sets those of the dimension's text properties that differ, and returns True if any did."""
    # TechDraw warns of a measured text without a number, even for the moment between two properties.
    first = {"FormatSpec": values["FormatSpec"]} if obj.Arbitrary and "FormatSpec" in values else {}
    ordered = {name: values[name] for name in TEXT_PROPERTIES if name in values and hasattr(obj, name)}
    return set_properties(obj, first) | set_properties(obj, ordered)


def read_text(
    obj: DocumentObject, measured: float | None, is_angle: bool, own_unit: str | None
) -> PrintedText:
    """Returns what the dimension prints, less the flag.

    `measured` is in mm or degrees. `own_unit` is the unit that the add-on wrote it in, if it did.
    """
    spec, unit, misprints = _main_text(obj), sheet_unit(obj.Document), []
    if not obj.Arbitrary and (match := SPECIFIER.search(spec)):
        number = ""
        if measured is not None:
            printed = _printed(obj, measured, match, is_angle)
            number = live(printed.number) + ("°" if is_angle else _label(printed, spec[match.end() :]))
            misprints.append(printed)
        spec = spec[: match.start()] + number + spec[match.end() :]
    else:
        unit = own_unit or _typed_unit(parse_callout(spec), measured, unit)
    tolerance, suffix, rows = _tolerance(obj, is_angle)
    in_unit = exact(measured / float(MM_PER_UNIT[unit])) if measured else None
    bare = parse_callout(spec, in_unit)
    cut = bare.tolerance_end if bare.nominal is not None else len(spec)
    if spec.endswith("(") and tolerance.startswith("("):
        spec = spec[:-1]
    gap = " " if spec[cut:] == " " else ""
    callout = parse_callout(spec[:cut] + gap + tolerance + spec[cut + len(gap) :] + suffix, in_unit)
    # Deviations that can be read are compared with the stored ones, and have a fix.
    misprints += rows if callout.deviations is None else []
    wrong = next((printed for printed in misprints if printed.true_unit), None)
    template = "this FreeCAD prints {0} in {1} and does not say so; turn Show Units on, or type it"
    return PrintedText(
        callout, callout.unit or unit, wrong and Message(template, wrong.number, wrong.true_unit)
    )


def read_words(obj: DocumentObject, earlier: Words | None, spec: str | None = None) -> tuple[Words, Callout]:
    """Returns the user's words around the size, and the parsed main text that they stand in.

    `spec` is read instead of the dimension's own text, if it is given.
    """
    text = _main_text(obj) if spec is None else unfenced(spec).replace(UNCLIP, "")
    number_format = earlier.number_format if earlier else USUAL_FORMAT
    if (spec is not None or not obj.Arbitrary) and (match := SPECIFIER.search(text)):
        # Large enough for any deviation that follows to be read as one.
        text, number_format = text[: match.start()] + live("1000") + text[match.end() :], match[0]
    elif _are_limits(obj) and parse_callout(text).nominal is None:
        text += live("1000")
    callout = parse_callout(text)
    words = words_of(callout, number_format, earlier)
    if spec is not None:
        return words, callout
    tolerance, rest, _ = _tolerance(obj, is_angle=False)
    # A bracket that was opened for the rows is part of the tolerance.
    suffix = words.suffix.rstrip().removesuffix("(").rstrip() if tolerance else words.suffix
    return replace(words, suffix=suffix + rest), callout


def stored_deviations(obj: DocumentObject) -> tuple[Decimal, Decimal] | None:
    """Returns the numbers behind tolerances that TechDraw formats itself, in mm."""
    upper, lower = (exact(float(plain_value(obj, name))) for name in ("OverTolerance", "UnderTolerance"))
    # The one tolerance of EqualTolerance goes after the measured number, and is not printed without it.
    if obj.ArbitraryTolerances or obj.TheoreticalExact or (obj.Arbitrary and obj.EqualTolerance):
        return None
    return None if not (upper or lower) else (upper, -upper) if obj.EqualTolerance else (upper, lower)


def _are_limits(obj: DocumentObject) -> bool:
    rows = obj.FormatSpecOverTolerance, obj.FormatSpecUnderTolerance
    return bool(obj.ArbitraryTolerances and all(re.match(r"[0-9]*[.,][0-9]", row) for row in rows))


def _main_text(obj: DocumentObject) -> str:
    return unfenced(obj.FormatSpec).replace(FLAG, "", 1).replace(UNCLIP, "")


def _printed(obj: DocumentObject, value: float, specifier: re.Match[str], is_angle: bool) -> Printed:
    return Printed(formatted(specifier, value), "") if is_angle else printed_length(obj, value, specifier)


def _label(printed: Printed, following: str) -> str:
    label = _LABELS.get(printed.unit, "") if printed.is_labelled else ""
    return label + " " if label and following[:1].isalpha() else label


def _typed_unit(callout: Callout, measured: float | None, usual: str) -> str:
    """Returns the unit of a typed number: the sheet's, unless the number is nearer to the size in mm."""
    if not (callout.nominal and measured):
        return usual
    return min(
        (usual, "mm"), key=lambda unit: abs(float((callout.nominal or 0) * MM_PER_UNIT[unit]) - measured)
    )


def _tolerance(obj: DocumentObject, is_angle: bool) -> tuple[str, str, list[Printed]]:
    """Returns the two tolerance strings as flat text, what follows the numbers in them, and those numbers."""
    specs = [unfenced(obj.FormatSpecOverTolerance), unfenced(obj.FormatSpecUnderTolerance)]
    if stored := stored_deviations(obj):
        numbers = []
        for row, value in enumerate(stored):
            if match := SPECIFIER.search(specs[row]):
                numbers.append(_printed(obj, float(value), match, is_angle))
                specs[row] = specs[row].replace(match[0], numbers[-1].number, 1)
        flat = "±" + specs[0].lstrip("+± ") if obj.EqualTolerance else flatten([Stack(*specs)])
        return flat, "", numbers
    is_hidden = obj.TheoreticalExact or (obj.Arbitrary and obj.EqualTolerance)
    if is_hidden or not obj.ArbitraryTolerances or not "".join(specs).strip():
        return "", "", []
    if obj.EqualTolerance:
        return " ±" + specs[0].lstrip("+ "), "", []
    first, second = map(_ROW.fullmatch, specs)
    if not (first and second):
        return flatten([Stack(*specs)]), "", []
    stack = flatten([Stack(first["number"] or "", second["number"] or "")])
    return (f"({stack})" if "⎠" in specs[1] else stack), first["rest"] + second["rest"], []
