"""Finds which ring of a rolling bearing turns, the fits of its seats, and whether a class suits them."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from contextlib import suppress
from decimal import Decimal
from enum import StrEnum

from fits_core.classes import Classes, Side, ToleranceClass
from fits_core.errors import FitsError, InputError
from fits_core.fits import fit
from fits_core.joints.bearings import Service, departure, seat_fit
from fits_core.messages import Message
from fits_core.parts.contacts import Contact
from fits_core.parts.facts import Identity
from fits_core.parts.kinds import PartKind
from fits_core.parts.roles import SeatRole

# The letters that grip a ring, and those that let it creep. js and j do for either.
_TIGHT = {"k", "m", "n", "p", "r", "K", "M", "N", "P"}
_LOOSE = {"f", "g", "h", "E", "F", "G", "H"}
_EITHER = {"js", "j", "JS", "J"}


class BearingRing(StrEnum):
    INNER = "inner"
    OUTER = "outer"


def ring_named(name: str | None) -> BearingRing | None:
    """Returns the ring called inner or outer, or None for None. Raises InputError for any other name."""
    if name is not None and name not in tuple(BearingRing):
        raise InputError(Message("the turning ring is inner or outer, not {0}", repr(name)))
    return BearingRing(name) if name else None


def turning_ring_of(
    journals: Sequence[Contact], bores: Sequence[Contact], given: Mapping[Hashable, ToleranceClass]
) -> BearingRing:
    """Returns the ring that is taken to turn.

    That is the ring whose seat is tight already. Otherwise it is the outer ring in a wheel or a hub, and the
    inner ring elsewhere.
    """

    def is_tight(surfaces: Iterable[Hashable]) -> bool:
        return any(key in given and given[key].letters in _TIGHT for key in surfaces)

    if is_tight(key for contact in journals for key in contact.shafts):
        return BearingRing.INNER
    if is_tight(key for contact in bores for key in contact.holes):
        return BearingRing.OUTER
    is_in_wheel = any(contact.hole_part.kind in (PartKind.WHEEL, PartKind.HUB) for contact in bores)
    return BearingRing.OUTER if is_in_wheel else BearingRing.INNER


def bearing_fit(
    size: Decimal, role: SeatRole, bearing: Identity, turning: BearingRing
) -> tuple[Classes, list[str]]:
    """Returns the fit of a bearing's seat under normal duty, and remarks on how it was chosen."""
    loads = ("circulating", "local") if turning is BearingRing.INNER else ("local", "circulating")
    seat, side = ("shaft", Side.SHAFT) if role is SeatRole.BEARING_JOURNAL else ("housing", Side.HOLE)
    service = Service(*loads, rolling=bearing.rolling, bearing_class=bearing.bearing_class)
    classes = seat_fit(size, seat, service)
    assumed = (
        "assumed: the inner ring turns" if turning is BearingRing.INNER else "assumed: the outer ring turns"
    )
    remarks = list(filter(None, (assumed, departure(size, seat, service, classes))))
    with suppress(FitsError):
        return fit(size, classes).classes, remarks
    # The table of ring tolerances ends before this size or class.
    return classes.only(side), remarks


def unsuited(own: ToleranceClass, ring: ToleranceClass | None, wanted: Classes) -> str | None:
    """Returns why a seat's class does not suit its ring, or None if it does.

    `wanted` is the fit that the bearing would be given.
    """
    usual = wanted.only(own.side).single
    if usual is None or own.is_ring:
        return None
    if ring and not ring.is_ring:
        return Message("the ring is bought and cannot be {0}; the usual fit is {1}", ring, wanted)
    if own.letters not in _TIGHT | _LOOSE | _EITHER:
        return Message("{0} is no class for a bearing's seat; the usual fit is {1}", own, wanted)
    # Lightly loaded rings that stand may have a seat one grade coarser.
    is_standing = usual.letters in _LOOSE
    is_precise = [item and item.grade in ("5", "4", "2") for item in (ring, wanted.ring)]
    if is_precise[0] and not is_precise[1] and own.grade_number >= usual.grade_number:
        return Message("{0} is too coarse for a ring of {1}", own, ring)
    if own.grade_number > usual.grade_number + is_standing:
        return Message("{0} is too coarse for this bearing; the usual fit is {1}", own, wanted)
    if not is_standing and own.letters in _LOOSE:
        return Message("the ring that is taken to turn would creep on {0}; the usual fit is {1}", own, wanted)
    if is_standing and own.letters in _TIGHT - {"K"}:
        return Message("{0} grips the ring that is taken to stand; the usual fit is {1}", own, wanted)
    return None
