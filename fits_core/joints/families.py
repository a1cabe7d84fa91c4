"""Lists the families of joints. A family that is added here is shown, written and read everywhere."""

import re
from collections.abc import Callable
from decimal import Decimal
from functools import partial
from typing import NamedTuple

from fits_core.classes import Classes
from fits_core.joints import bearings, involute, keys, pins, splines, threads
from fits_core.joints.model import Designated, Joint


class Notation(NamedTuple):
    """The way to find and read a designation that is a dimension's whole text, such as a thread's."""

    subject: str
    pattern: re.Pattern[str]
    read: Callable[[re.Match[str]], Designated]
    parse: Callable[[str], Designated | None]


NOTATIONS = (
    Notation("thread", threads.THREAD, threads.thread_of, threads.parse_thread),
    Notation("spline", splines.SPLINE, splines.spline_of, splines.parse_spline),
    Notation("spline", involute.INVOLUTE, involute.involute_of, involute.parse_involute),
)


def _bearing_fit(seat: str, load: str, size: Decimal) -> Classes:
    return bearings.seat_fit(size, seat, bearings.Service(load, load))


def _key_fit(part: str, joint: str, _: Decimal) -> Classes:
    return keys.width_fit(joint, part)


def _pin_fit(part: str, joint: str, _: Decimal) -> Classes:
    return pins.pin_fit(joint, part)


# The joints that have a plain ISO fit, by the name that asks for it, such as key:hub:free.
NAMED_FITS: dict[str, Callable[[Decimal], Classes]] = {
    f"{family}:{part}:{kind}": partial(function, part, kind)
    for family, function, parts, kinds in (
        ("bearing", _bearing_fit, ("shaft", "housing"), bearings.LOADS),
        ("key", _key_fit, ("shaft", "hub"), keys.JOINTS),
        ("pin", _pin_fit, ("holding", "other"), pins.JOINTS),
    )
    for part in parts
    for kind in kinds
}


def parse_designated(text: str) -> Designated | None:
    """Reads a thread's or a spline's designation. Returns None for any other text."""
    return next((found for notation in NOTATIONS if (found := notation.parse(text)) is not None), None)


def parse_joint(text: str) -> Joint | None:
    """Reads the designation of a thread, a spline, a key or a pin. Returns None for any other text."""
    designated = parse_designated(text)
    return designated.joint() if designated is not None else keys.parse_key(text) or pins.parse_pin(text)
