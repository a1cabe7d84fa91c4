"""Writes what an annotation says into a TechDraw dimension's text properties."""

from dataclasses import replace
from typing import Any

from fits_core.callouts import readable
from fits_core.callouts.formatter import zone_of
from fits_core.model_sync.annotation import Annotation
from fits_core.model_sync.callout_text import SpelledCallout, spelled
from fits_core.model_sync.sighting import PageFacts
from fits_core.model_sync.user_text import exact_format
from fits_core.specs import stored_spec
from fits_core.support.decimals import MM_PER_UNIT, trimmed
from freecad_fits.objects import DocumentObject
from freecad_fits.page.dimension_text import (
    FLAG,
    NO_TOLERANCE,
    UNCLIP,
    set_text_properties,
    text_properties,
)
from freecad_fits.page.dimensions import raw_value
from freecad_fits.page.looks import set_alarm
from freecad_fits.page.numbers import SPECIFIER, printed_length, shows_units
from freecad_fits.page.typesetting import printable, typeset
from freecad_fits.records import store, without_recompute


def write_callout(obj: DocumentObject, callout: Annotation, facts: PageFacts) -> str:
    """Writes a dimension's text and stores its annotation. Returns the text if it is new, or else ""."""
    text = spelled(callout, facts)
    live_format = _live_format(obj, callout, text)
    rows = typeset(text.runs, text.suffix, text.number)
    flag = FLAG if callout.flag else ""
    values: dict[str, Any] = {
        "Arbitrary": live_format is None,
        "FormatSpec": printable(flag + text.lead + (live_format or text.number) + text.unit_text)
        + rows.tail
        + UNCLIP,
        # The unit would come between the number and its class.
        "ShowUnits": False,
    }
    # A size without a tolerance leaves TechDraw's own tolerance fields to the user.
    if callout.spec:
        size = callout.size_mm if callout.stands else None
        zone = zone_of(size, stored_spec(callout.spec), facts.settings) if size else None
        values |= {
            "TheoreticalExact": False,
            "EqualTolerance": False,
            "ArbitraryTolerances": True,
            "OverTolerance": float(zone.upper_um / 1000) if zone else 0.0,
            "UnderTolerance": float(zone.lower_um / 1000) if zone else 0.0,
            "FormatSpecOverTolerance": rows.upper,
            "FormatSpecUnderTolerance": rows.lower,
        }
    elif callout.printed.get("ArbitraryTolerances"):
        values |= NO_TOLERANCE
    with without_recompute(obj):
        is_new = set_text_properties(obj, values)
    store(obj, replace(callout, printed=text_properties(obj)))
    if not is_new:
        return ""
    set_alarm(obj, bool(callout.flag))
    return readable(flag + text.text)


def _live_format(obj: DocumentObject, callout: Annotation, text: SpelledCallout) -> str | None:
    """Returns the format under which TechDraw prints this very number by itself, or None if there is none."""
    value, is_unit_forced = raw_value(obj), shows_units(obj) and "ShowUnits" not in obj.PropertiesList
    is_measured = callout.is_current and callout.measures and not (obj.Inverted or is_unit_forced)
    if value is None or not (is_measured and text.number and callout.size_mm and callout.words):
        return None
    nominal = trimmed(callout.size_mm / MM_PER_UNIT[callout.unit])
    specifier = SPECIFIER.fullmatch(exact_format(callout.words.number_format, nominal))
    assert specifier is not None
    printed = printed_length(obj, value, specifier)
    is_right = printed.is_literal and not printed.true_unit
    return (
        specifier[0] if is_right and (printed.number, printed.unit) == (text.number, callout.unit) else None
    )
