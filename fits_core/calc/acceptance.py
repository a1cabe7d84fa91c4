"""Judges a measured size, and sorts parts into groups for selective assembly."""

from dataclasses import replace
from decimal import Decimal
from enum import StrEnum

from fits_core.classes import Side
from fits_core.errors import InputError
from fits_core.fits import Fit
from fits_core.iso286 import Limits
from fits_core.messages import Message
from fits_core.support.decimals import trimmed

_MOST_GROUPS = 20


class Verdict(StrEnum):
    """The result of inspecting a measured size."""

    GOOD = "good"
    REWORKABLE = "reworkable"
    SCRAP = "scrap"
    # For a size that is neither a hole nor a shaft, so that the side with the material is unknown.
    OUT = "out of tolerance"


def judge(measured: Decimal, least: Decimal, most: Decimal, side: Side | None) -> Verdict:
    """Returns the verdict on a measured size, given its two limits.

    Material can be taken off but not put back, so a large shaft or a small hole can be reworked.
    """
    if least <= measured <= most:
        return Verdict.GOOD
    if side not in (Side.HOLE, Side.SHAFT):
        return Verdict.OUT
    return Verdict.REWORKABLE if (measured > most) == (side is Side.SHAFT) else Verdict.SCRAP


def sorting_groups(joint: Fit, count: int) -> list[Fit]:
    """Splits a fit into equal groups for selective assembly, from the smallest parts to the largest.

    Each group of holes is assembled with the group of shafts that has the same number.
    """
    if not 2 <= count <= _MOST_GROUPS:
        raise InputError(Message("the number of groups is from 2 to {0}", _MOST_GROUPS))

    def share(zone: Limits, index: int) -> Limits:
        lower, upper = (
            trimmed(zone.lower_um + round(zone.tolerance_um * n / count, 2)) for n in (index, index + 1)
        )
        return replace(zone, upper_um=upper, lower_um=lower)

    return [Fit(share(joint.hole, index), share(joint.shaft, index)) for index in range(count)]
