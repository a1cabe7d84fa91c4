"""Reads a size that is given as its two limits, without a nominal."""

import re
from decimal import Decimal
from typing import NamedTuple

from fits_core.callouts.model import Deviations
from fits_core.callouts.runs import CLOSE, FRACTION, OVER, STACK
from fits_core.designation import DIAMETER_SIGNS
from fits_core.support.decimals import exact, places, trimmed

_NUMBER = r"(?:[0-9]{1,9}(?:[.,][0-9]{1,9})?|[.,][0-9]{1,9})(?![0-9])"
_DECIMAL = r"[0-9]{0,9}[.,][0-9]{1,9}(?![0-9])"
_SIGN = f"[{DIAMETER_SIGNS}]"
_PREFIX = rf"(?P<prefix>[^{STACK}{FRACTION}]*?(?:^|{_SIGN}|\s|(?<![^\W\d])R))"
_STACKED = re.compile(rf"{_PREFIX}{STACK}\s*({_NUMBER})\s*{OVER}\s*({_NUMBER})\s*{CLOSE}")
_AS_FRACTION = re.compile(rf"{_PREFIX}{FRACTION}\s*({_DECIMAL})\s*{OVER}\s*({_DECIMAL})\s*{CLOSE}")
_IN_LINE = re.compile(rf"{_PREFIX}({_DECIMAL})\s*(?:[-–—/~…\n]|\.\.\.)\s*{_SIGN}?({_DECIMAL})(?!\s?[°º])")
# Two limits of one size differ by less than this share of it.
_WIDEST = Decimal("0.1")


class PrintedLimits(NamedTuple):
    """Two limits of size as they are printed, and where they start and end in the text."""

    start: int
    end: int
    upper: str
    lower: str

    def deviations(self, nominal: Decimal) -> Deviations:
        """Returns the limits as deviations from a nominal."""
        return Deviations(
            exact(self.upper) - nominal, exact(self.lower) - nominal, self.upper, self.lower, "limits"
        )

    def nominal(self, measured: Decimal | None) -> Decimal:
        """Returns the measured size, or the rounder limit if that size is unknown or at another scale."""
        sizes = sorted(trimmed(exact(text)) for text in (self.upper, self.lower))
        if measured is not None and abs(measured - sizes[0]) <= 2 * _WIDEST * sizes[0]:
            return measured
        return min(sizes, key=places)


def find_limits(text: str) -> PrintedLimits | None:
    """Returns the two limits of size that the text gives in place of a nominal, or None."""
    if match := _STACKED.match(text):
        return PrintedLimits(match.end("prefix"), match.end(), match[2], match[3])
    if match := _AS_FRACTION.match(text) or _IN_LINE.match(text):
        # On one line the lower limit comes first in ASME, and either does elsewhere.
        lower, upper = sorted((match[2], match[3]), key=exact)
        if 0 < exact(upper) - exact(lower) < _WIDEST * exact(upper):
            return PrintedLimits(match.end("prefix"), match.end(), upper, lower)
    return None
