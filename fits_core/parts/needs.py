"""Decides what a contact is for, and the fit that it would take if its surfaces served nothing else."""

from collections.abc import Hashable, Mapping
from decimal import Decimal
from enum import IntEnum
from typing import NamedTuple

from fits_core.classes import Classes, Side, ToleranceClass, parse_class, parse_classes
from fits_core.errors import FitsError
from fits_core.joints import keys, pins
from fits_core.messages import listed
from fits_core.parts.bearing_seats import BearingRing, bearing_fit, turning_ring_of
from fits_core.parts.contacts import TURNING_JOINTS, Contact, Part
from fits_core.parts.kinds import PartKind
from fits_core.parts.neighbours import Neighbours
from fits_core.parts.roles import SeatRole
from fits_core.parts.usual_fits import USE_OF_MOTION, USUAL_USE, motion_reason
from fits_core.tabledata import read_rows

_LEAST_WIDTH = 1  # mm
_MAKERS_ROLES = {
    PartKind.LINEAR_BEARING: (SeatRole.LINEAR_BEARING_SHAFT, SeatRole.LINEAR_BEARING_BORE),
    PartKind.SEAL: (SeatRole.SEAL_TRACK, SeatRole.SEAL_BORE),
    PartKind.SPRING_PIN: (SeatRole.UNKNOWN, SeatRole.DOWEL_HOLE),
}


class Rank(IntEnum):
    """The priority of a need. Where one surface serves several parts, the lowest rank decides its class."""

    BEARING = 0
    BOUGHT = 1
    PRECISE = 2
    SEAL = 3
    COARSE = 4
    GUESS = 5


class Need(NamedTuple):
    """The role of one contact, and the fit that it asks for.

    It has `classes`, a `use` of tables/fit_uses.csv, or both. With neither, the contact takes no fit.
    """

    role: SeatRole
    evidence: str
    rank: Rank = Rank.PRECISE
    classes: Classes = Classes()
    use: str = ""
    # The side that is bought, whose tolerance is its maker's.
    bought: Side | None = None
    is_guess: bool = False


class Needs:
    """A finder of each contact's need, from its two parts and their neighbours."""

    def __init__(
        self, near: Neighbours, given: Mapping[Hashable, ToleranceClass], turning_ring: BearingRing | None
    ) -> None:
        self._near, self._given, self._turning_ring = near, given, turning_ring

    def of(self, contact: Contact) -> Need | None:
        """Returns the contact's need, or None for no seat, such as a bearing's insides or a key's length."""
        need = self._at_one_size(contact)
        if need is None or not contact.gap_mm or need.role is SeatRole.FASTENING:
            return need
        # A gap is reported only where it may be meant for a fit.
        if contact.is_open or (not contact.is_round and need.role is not SeatRole.KEYWAY):
            return None
        known = [
            part.identity.evidence
            for part in (contact.hole_part, contact.shaft_part)
            if part.identity.is_bought
        ]
        return Need(
            SeatRole.UNKNOWN if need.is_guess else need.role, listed(known) if known else "", Rank.GUESS
        )

    def _at_one_size(self, contact: Contact) -> Need | None:
        """Returns the need that the contact would have if it were modelled without a gap."""
        hole, shaft = contact.hole_part, contact.shaft_part
        if hole is shaft and hole.identity.is_bought and hole.kind is not PartKind.BOUGHT:
            return None
        for part in (shaft, hole):
            if part.kind in (PartKind.FASTENER, PartKind.ELASTIC):
                return Need(SeatRole.FASTENING, part.identity.evidence)
        if not contact.is_round:
            return _of_width(contact)
        if not (_is_seat_of(hole, contact, Side.HOLE) and _is_seat_of(shaft, contact, Side.SHAFT)):
            return None
        if hole.identity.is_bought and shaft.identity.is_bought:
            is_inside = hole.kind is shaft.kind and hole.kind is not PartKind.BOUGHT
            return None if is_inside else Need(SeatRole.FASTENING, "both parts are bought")
        need = (
            self._of_standard_part(contact)
            or self._of_made_part(contact)
            or _of_joint(contact, self._near.is_between_ears(contact))
        )
        if need.rank > Rank.BOUGHT and contact.is_open:
            need = need._replace(evidence="half a bore, open on its other side", is_guess=True)
        if contact.is_inside and not contact.has_keyed_bore:
            need = need._replace(is_guess=True)
        for side, part in ((Side.HOLE, hole), (Side.SHAFT, shaft)):
            if part.identity.is_bought:
                need = need._replace(bought=side)
        return need._replace(rank=Rank.GUESS) if need.is_guess else need

    def _of_standard_part(self, contact: Contact) -> Need | None:
        sides = [(Side.HOLE, contact.hole_part), (Side.SHAFT, contact.shaft_part)]
        for side, part in sorted(sides, key=lambda item: not item[1].identity.is_sure):
            if part.kind is PartKind.ROLLING_BEARING:
                need: Need | None = self._of_bearing(contact, part, side)
            elif part.kind is PartKind.DOWEL and side is Side.SHAFT:
                need = self._of_dowel(contact)
            else:
                need = _by_maker(contact.size_mm, part, side)
            if need:
                return need._replace(is_guess=not part.identity.is_sure)
        return None

    def _of_bearing(self, contact: Contact, bearing: Part, side: Side) -> Need:
        role = SeatRole.BEARING_JOURNAL if side is Side.HOLE else SeatRole.BEARING_BORE
        ring = self._turning_ring or turning_ring_of(
            self._near.within.get(bearing, []), self._near.around.get(bearing, []), self._given
        )
        try:
            classes, remarks = bearing_fit(contact.size_mm, role, bearing.identity, ring)
        except FitsError as error:
            return Need(role, listed([bearing.identity.evidence, str(error)]))
        return Need(role, listed([bearing.identity.evidence, *remarks]), Rank.BEARING, classes)

    def _of_dowel(self, contact: Contact) -> Need:
        """Returns the need of a dowel's hole.

        The part in which the dowel lies deepest holds it, unless that part turns on the dowel.
        """
        dowel = contact.shaft_part
        holder = max(
            self._near.around.get(dowel) or [contact],
            key=lambda item: (
                not _turns(item),
                round(item.engagement_mm, 2),
                item.hole_part.shape.face_count,
            ),
        )
        if _turns(contact):
            classes, place = pins.pin_fit("locating", "other", "F7"), "this part turns on it"
        elif holder is contact:
            classes, place = pins.pin_fit("locating", "holding"), "this part holds it"
        else:
            classes, place = pins.pin_fit("locating", "other"), "this part comes off it"
        return Need(SeatRole.DOWEL_HOLE, listed([dowel.identity.evidence, place]), Rank.BOUGHT, classes)

    def _of_made_part(self, contact: Contact) -> Need | None:
        hole, shaft = contact.hole_part, contact.shaft_part
        if shaft.kind is PartKind.BUSH and not _turns(contact):
            evidence = shaft.identity.evidence
            # A sleeve with no shaft in it may be anything.
            is_guess = not shaft.identity.is_sure or not (shaft.shape.bores or self._near.within.get(shaft))
            return Need(SeatRole.BUSH_BORE, evidence, use="press", is_guess=is_guess)
        if hole.kind is PartKind.BUSH and self._near.around.get(hole) and not contact.has_keyed_bore:
            is_guess = not hole.identity.is_sure
            return Need(SeatRole.BUSH_JOURNAL, hole.identity.evidence, use="running", is_guess=is_guess)
        if shaft.kind is PartKind.PISTON and _is_largest(shaft, contact):
            return Need(
                SeatRole.PISTON, shaft.identity.evidence, classes=parse_classes("H8/f7"), use="running"
            )
        for part in (hole, shaft):
            if part.kind is PartKind.SPACER:
                return Need(SeatRole.SPACER, part.identity.evidence, Rank.COARSE, parse_classes("H11/d11"))
        if shaft.kind is PartKind.COVER and contact.engagement_mm < contact.size_mm:
            return _of_spigot(shaft)
        return _of_hub(contact)


def _turns(contact: Contact) -> bool:
    return contact.motion in TURNING_JOINTS or (
        contact.hole_part.kind in (PartKind.BUSH, PartKind.WHEEL)
        and contact.shaft_part.kind is PartKind.DOWEL
    )


def _is_largest(part: Part, contact: Contact) -> bool:
    """Returns True if the contact is at the part's largest diameter, or at a near one under a flange."""
    return not part.shape.outsides or float(contact.size_mm) >= 0.8 * part.shape.outsides[0].size


def _is_seat_of(part: Part, contact: Contact, side: Side) -> bool:
    """Returns True if this surface of the part can be a seat.

    A bearing's shoulders and a key's round ends cannot.
    """
    if part.kind is PartKind.KEY:
        return False
    if part.kind is not PartKind.ROLLING_BEARING or not part.identity.is_sure:
        return True
    if side is Side.SHAFT:
        return _is_largest(part, contact)
    return not part.shape.bores or float(contact.size_mm) <= part.shape.bores[0].size + 0.01


def _by_maker(size: Decimal, part: Part, side: Side) -> Need | None:
    """Returns the need that a bought part's makers state for its seat, or None if they state none.

    Only the seat gets a class, since the bought side has none of ISO 286.
    """
    rows = [row for row in read_rows("part_seats") if row["kind"] == part.kind]
    if not rows or not part.kind:
        return None
    bore = part.shape.bores[0].size if part.shape.bores else size
    row = next(row for row in rows if bore <= float(row["upto_mm"] or "inf"))
    inside, outside = _MAKERS_ROLES.get(part.kind, (SeatRole.BUSH_JOURNAL, SeatRole.BUSH_BORE))
    role, text = (inside, row["shaft"]) if side is Side.HOLE else (outside, row["housing"])
    evidence = listed([part.identity.evidence, "the class that its makers ask for"])
    rank = Rank.SEAL if part.kind is PartKind.SEAL else Rank.BOUGHT
    return Need(role, evidence, rank, Classes.of(parse_class(text))) if text else None


def _of_spigot(cover: Part) -> Need:
    if cover.shape.bores:
        evidence, fit = "it centres the bore in the cover", "H8/h8"
    else:
        evidence, fit = "it only closes the bore", "H11/d11"
    return Need(SeatRole.SPIGOT, listed([cover.identity.evidence, evidence]), Rank.COARSE, parse_classes(fit))


def _of_hub(contact: Contact) -> Need | None:
    hub = contact.hole_part
    named = [hub.identity.evidence] if hub.kind is PartKind.HUB else []
    if contact.has_keyed_bore or (named and contact.has_keyed_shaft and contact.motion != "Revolute"):
        use = "sliding" if contact.motion == "Slider" else "tap"
        return Need(SeatRole.HUB_SEAT, listed([*named, "it has a keyway"]), use=use)
    is_centre = hub.shape.bores and any(
        abs(step.size - float(contact.size_mm)) < 0.01 for step in hub.shape.bores
    )
    if not named or not is_centre or contact.motion in (*TURNING_JOINTS, "Slider"):
        return None
    is_flange = contact.shaft_part.kind in (PartKind.HUB, PartKind.COVER)
    if contact.engagement_mm < contact.size_mm / (2 if is_flange else 5):
        return Need(SeatRole.SPIGOT, listed([*named, "a short spigot centres it"]), use=USUAL_USE)
    if hub.shape.cross_holes:
        return Need(SeatRole.HUB_SEAT, listed([*named, "a screw or a pin holds it"]), use="push")
    return Need(SeatRole.HUB_SEAT, listed([*named, "it has no key"]), use="press")


def _of_joint(contact: Contact, is_between_ears: bool) -> Need:
    """Returns the need that follows from the Assembly joint between the parts.

    People fix any two parts to each other, so a fixed joint gives only a guess.
    """
    motion = contact.motion or ""
    role = {"Revolute": SeatRole.PIVOT, "Cylindrical": SeatRole.PIVOT, "Slider": SeatRole.GUIDE}.get(
        motion, SeatRole.UNKNOWN
    )
    may_turn = is_between_ears or contact.hole_part.kind is PartKind.WHEEL
    use = USE_OF_MOTION.get(motion, "running" if may_turn else USUAL_USE)
    return Need(role, motion_reason(contact.motion), use=use, is_guess=role is SeatRole.UNKNOWN)


def _of_width(contact: Contact) -> Need | None:
    """Returns the need of a contact between flat faces: a keyway, a guide or a clevis."""
    hole, shaft = contact.hole_part, contact.shaft_part
    if contact.keyed_part and (
        shaft.kind is PartKind.KEY or any(section.b == contact.size_mm for section in keys.sections())
    ):
        return Need(SeatRole.KEYWAY, "", Rank.BOUGHT, keys.width_fit("normal", contact.keyed_part))
    is_slight = min(float(contact.size_mm), contact.engagement_mm) < _LEAST_WIDTH
    if is_slight or hole.identity.is_bought or shaft.identity.is_bought:
        return None
    if contact.motion == "Slider":
        return Need(SeatRole.GUIDE, motion_reason(contact.motion), use="sliding")
    coarse = parse_classes("H11/d11")
    if contact.motion in TURNING_JOINTS:
        evidence = listed([motion_reason(contact.motion), "the width only keeps the part from wandering"])
        return Need(SeatRole.CLEVIS_WIDTH, evidence, Rank.COARSE, coarse)
    return Need(SeatRole.UNKNOWN, motion_reason(None), Rank.GUESS, coarse, is_guess=True)
