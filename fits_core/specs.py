"""Reads what a size can be given, its spec: a class or a fit, a thread or a spline, or plain deviations."""

import re
from dataclasses import dataclass
from decimal import Decimal
from typing import Self

from fits_core.classes import Classes, Side, parse_class, parse_classes
from fits_core.errors import FitsError, InputError
from fits_core.joints import keys
from fits_core.joints.families import NAMED_FITS, parse_designated
from fits_core.joints.model import NUMBER, Designated
from fits_core.messages import Message
from fits_core.settings import Settings
from fits_core.suggest import find_use, suggest_by_use
from fits_core.support.decimals import exact, plain, signed

_VALUE = r"[0-9]{0,4}[.,]?[0-9]{1,6}"
_DEVIATIONS = re.compile(rf"(?:±|\+/?-)\s*({_VALUE})|([-+−]{_VALUE}|0)\s*/\s*([-+−]{_VALUE}|0)")
_KEY_DEPTH = re.compile(rf"key:depth:({NUMBER})")


@dataclass(frozen=True)
class Explicit:
    """A pair of deviations in mm that belongs to no class."""

    upper_mm: Decimal
    lower_mm: Decimal
    side = single = None

    def only(self, _: Side) -> Self:
        """Returns the deviations unchanged, since they are the same for either side."""
        return self

    def __str__(self) -> str:
        return (
            f"±{plain(self.upper_mm)}"
            if self.upper_mm == -self.lower_mm
            else f"{signed(self.upper_mm)}/{signed(self.lower_mm)}"
        )


Spec = Classes | Designated | Explicit


def parse_spec(text: str) -> Spec:
    """Reads a class, a fit, a thread's or a spline's designation, or a pair of deviations.

    >>> [str(parse_spec(text)) for text in ("Н7/к6", "M12x1,5-6g", "+0,2/0")]
    ['H7/k6', 'M12×1.5-6g', '+0.2/0']
    """
    if match := _DEVIATIONS.fullmatch(text.strip()):
        upper, lower = (exact(match[1]), -exact(match[1])) if match[1] else (exact(match[2]), exact(match[3]))
        if upper <= lower:
            raise FitsError(Message("in {0} the upper deviation is not above the lower", text))
        return Explicit(upper, lower)
    # Without a class of its own, M6 is the hole class.
    designated = parse_designated(text)
    if designated:
        return designated
    if designated is not None and not re.fullmatch(r"\s*[MМ]\s?[0-9]+\s*", text):
        raise InputError(Message("{0} names no tolerance; write it as M12×1.5-6g or M12-6H/6g", text))
    return parse_classes(text)


def stored_spec(text: str) -> Spec:
    """Reads a stored spec. Unlike a typed one, it may be the class of a bearing's ring alone."""
    return Classes.of(parse_class(text, True)) if re.fullmatch("[Ll][0-9]", text) else parse_spec(text)


def joined(hole: Spec, shaft: Spec) -> Spec:
    """Returns the joint of a hole's spec and a shaft's, and refuses two that do not mate."""
    if isinstance(hole, Classes) and isinstance(shaft, Classes) and hole.inch_fit == shaft.inch_fit:
        return Classes(hole.hole, shaft.shaft)
    if (
        isinstance(hole, Designated)
        and type(hole) is type(shaft)
        and hole.joined(shaft).only(Side.SHAFT) == shaft
    ):
        return hole.joined(shaft)
    raise FitsError(Message("{0} and {1} make no joint", hole, shaft))


def is_named(text: str) -> bool:
    """Returns True for a use or a joint's name, which becomes a fit only at a given size."""
    return ":" in text or not re.search(r"[0-9]", text)


def check_name(name: str) -> None:
    """Refuses a name that is neither a use, such as "sliding", nor a joint's, such as "key:hub:free"."""
    if ":" not in name:
        find_use(name)
    elif name.lower() not in NAMED_FITS and not _KEY_DEPTH.fullmatch(name.lower()):
        raise InputError(
            Message("unknown joint {0}; choose from {1}, key:depth:SHAFT", repr(name), ", ".join(NAMED_FITS))
        )


def resolve_name(name: str, size_mm: Decimal, settings: Settings, unit: str = "mm") -> Spec:
    """Returns the spec that a use or a joint's name means at a size.

    `unit` is the drawing's: a use gives an inch drawing in the ASME style an inch fit.
    """
    check_name(name)
    if match := _KEY_DEPTH.fullmatch(name.lower()):
        listed = keys.depths(match[1])
        for depth in listed:
            if depth.size_mm == size_mm:
                return Explicit(depth.upper_mm, depth.lower_mm)
        sizes = ", ".join(f"{depth.name} = {plain(depth.size_mm)}" for depth in listed)
        raise FitsError(
            Message(
                "{0} is no keyway depth for a {1} mm shaft, which has {2}", plain(size_mm), match[1], sizes
            )
        )
    if name.lower().startswith("key:") and size_mm not in (section.b for section in keys.sections()):
        raise FitsError(Message("GOST 23360 has no key {0} mm wide", plain(size_mm)))
    if ":" in name:
        return NAMED_FITS[name.lower()](size_mm)
    found = [item for item in suggest_by_use(size_mm, name, settings=settings, unit=unit) if item.meets_need]
    if not found:
        raise FitsError(Message("no usual {0} fit exists at {1} mm; name the fit", name, plain(size_mm)))
    return found[0].fit.classes


def spec_at(text: str, size_mm: Decimal, settings: Settings, unit: str = "mm") -> Spec:
    """Returns the spec for whatever may be typed for a size: a spec, a use or a joint's name."""
    return (
        resolve_name(text.strip(), size_mm, settings, unit)
        if text.strip() and is_named(text)
        else parse_spec(text)
    )
