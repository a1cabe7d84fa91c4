"""Compares what a DIMENSION's picture prints with what the entity would print when it is drawn anew."""

import re
from decimal import Decimal

from fits_core.callouts import Callout, parse_callout, readable
from fits_core.messages import Message

_NUMBER = re.compile(r"[0-9]{0,9}[.,][0-9]{1,9}|[0-9]{1,9}")


def pictured_number(pictured: str, before: str) -> str | None:
    """Returns the measurement as the picture prints it, or None for a fraction or no number.

    `before` is the typed text in front of the measurement, which may hold numbers too.
    """
    lead = r"\s*".join(map(re.escape, "".join(before.split())))
    if _NUMBER.search(before) and (match := re.match(rf"\s*{lead}", pictured)):
        pictured = pictured[match.end() :]
    callout = parse_callout(pictured)
    number = _NUMBER.match(callout.nominal_text) if "/" not in readable(callout.nominal_text) else None
    return number[0] if number else None


def other_size(callout: Callout, picture: Callout | None) -> str | None:
    """Returns a message if the picture shows another size than the dimension's text, else None."""
    if picture is None or callout.nominal is None or picture.nominal in (None, callout.nominal):
        return None
    return Message("its text says {0}, its picture {1}", callout.nominal, picture.nominal)


def other_tolerance(callout: Callout, picture: Callout | None) -> str | None:
    """Returns a message if the picture shows the same size with another class or deviations, else None."""
    if picture is None or picture.nominal != callout.nominal:
        return None
    held, shown = callout.deviations, picture.deviations
    has_other_class = callout.classes and picture.classes and callout.classes != picture.classes
    has_other_numbers = held and shown and (held.upper, held.lower) != (shown.upper, shown.lower)
    if not (has_other_class or has_other_numbers):
        return None
    texts = (readable(item.tolerance_text).strip() for item in (picture, callout))
    return Message("its picture has the tolerance {0}, but the dimension holds {1}", *texts)


def rounded_as_pictured(
    upper: Decimal, lower: Decimal, picture: Callout | None
) -> tuple[Decimal, Decimal, int] | None:
    """Returns the picture's deviations and their decimals, if they are `upper` and `lower` rounded."""
    if picture is None or (shown := picture.deviations) is None:
        return None
    decimals = max(len(re.split("[.,]", text + ".")[1]) for text in (shown.upper_text, shown.lower_text))
    miss = max(abs(upper - shown.upper), abs(lower - shown.lower))
    return (shown.upper, shown.lower, decimals) if 2 * miss <= Decimal(1).scaleb(-decimals) else None
