"""Reads the name of an ANSI B4.1 fit after a nominal, as in `1.500 RC4` or `1.500 (FN 2)`."""

import re
from dataclasses import replace

from fits_core.callouts.deviation_parser import read_deviations
from fits_core.callouts.model import Callout
from fits_core.classes import INCH_FIT, Side, parse_classes
from fits_core.errors import FitsError

_NAMED = re.compile(
    rf"[^\S\n]*(?P<open>\()?(?P<name>{INCH_FIT})(?![0-9]|[.,][0-9])(?:[^\S\n]+FIT\b)?(?(open)\))"
)


def read_inch_fit(callout: Callout, position: int) -> Callout | None:
    """Returns the callout with the inch fit that is named at this position, or None if none is."""
    match = _NAMED.match(callout.text, position)
    if not match or callout.nominal is None:
        return None
    try:
        classes = parse_classes(match["name"])
    except FitsError:
        # RC 45 is a Rockwell hardness.
        return None
    if numbers := read_deviations(callout.text, match.end(), callout.nominal):
        # Of the two sides only the hole starts at the nominal.
        classes = classes.only(Side.SHAFT if numbers[0].lower else Side.HOLE)
    return replace(callout, classes=classes, class_text=match["name"], tolerance_end=match.end())
