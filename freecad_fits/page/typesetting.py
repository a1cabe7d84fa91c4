"""Sets a callout in a TechDraw dimension's three strings: its text, and two smaller rows after it."""

from collections.abc import Sequence
from typing import NamedTuple

from fits_core.callouts import Fraction, Run, Stack, flatten, live, parse_callout
from fits_core.support.decimals import MINUS
from freecad_fits.page.dimension_text import UNCLIP

# Thousandths of osifont's size. The closing bracket stands at the end of the lower row.
_ADVANCES = dict(
    zip("0123456789,.+-", (468, 342, 466, 480, 513, 497, 495, 478, 516, 503, 233, 201, 465, 465), strict=True)
)
_THIN_SPACE, _HAIR_SPACE = "\u2009", "\u200a"


class TypesetCallout(NamedTuple):
    """A callout's text after the nominal, split among a TechDraw dimension's three strings."""

    # What follows the nominal at full height.
    tail: str
    upper: str = ""
    lower: str = ""


def typeset(runs: Sequence[Run], suffix: str, nominal: str) -> TypesetCallout:
    """Returns the runs and the suffix as the text after the nominal and the two tolerance rows.

    Nothing of full size can follow the rows, so deviations before a suffix go on one line.
    """
    plain = ["/".join(run) if isinstance(run, Fraction) else run for run in runs]
    cut = next((index for index, run in enumerate(plain) if isinstance(run, Stack)), None)
    if cut is None:
        return TypesetCallout(printable(flatten(plain) + suffix))
    before, after = printable(flatten(plain[:cut])), printable(flatten(plain[cut + 1 :]))
    upper, lower = map(printable, plain[cut])
    in_line = before + "/".join(filter(None, (upper, lower))) + after + printable(suffix)
    if suffix.strip() and _read(nominal, in_line) == _read(nominal, flatten(plain) + printable(suffix)):
        return TypesetCallout(in_line)
    if not (before.endswith("(") and after == ")"):
        rest = after + printable(suffix)
        return TypesetCallout(before, upper and upper + UNCLIP, (lower or rest) and lower + UNCLIP + rest)
    upper, lower = _padded(upper, lower)
    return TypesetCallout(before[:-1], f"⎛{upper}⎞", f"⎝{lower}⎠{printable(suffix)}")


def printable(text: str) -> str:
    """Returns the text with hyphens for minus signs, and spaces for line breaks.

    osifont has no minus sign, and a line break spoils TechDraw's DXF export.
    """
    return text.replace(MINUS, "-").replace("\n", " ")


def _read(nominal: str, tail: str) -> tuple[object, ...]:
    callout = parse_callout(live(nominal) + tail)
    found = callout.deviations
    return found and (found.upper, found.lower), callout.suffix


def _padded(*rows: str) -> list[str]:
    """Returns the rows padded with thin spaces to one width."""
    widths = [sum(_ADVANCES.get(sign, 480) for sign in row) for row in rows]
    gaps = [divmod(round((max(widths) - width) / 100), 2) for width in widths]
    return [
        row + _THIN_SPACE * thin + _HAIR_SPACE * hair for row, (thin, hair) in zip(rows, gaps, strict=True)
    ]
