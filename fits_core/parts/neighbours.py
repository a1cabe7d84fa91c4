"""Tells a part by what it sits in and what sits in it, where its name and its shape alone do not."""

from collections import defaultdict
from collections.abc import Hashable, Sequence

from fits_core.joints import keys
from fits_core.parts import shapes
from fits_core.parts.contacts import TURNING_JOINTS, Contact, Part
from fits_core.parts.facts import Identity
from fits_core.parts.kinds import PartKind

_TAKE_NO_FIT = (PartKind.FASTENER, PartKind.ELASTIC)


class Neighbours:
    """An index of what sits in each part, and of what each part sits in."""

    def __init__(self, contacts: Sequence[Contact]) -> None:
        # By part: the round contacts in its bores, and those at its outside.
        self.within: defaultdict[Part, list[Contact]] = defaultdict(list)
        self.around: defaultdict[Part, list[Contact]] = defaultdict(list)
        self._keys: set[Part] = set()
        self._bearing_seats: set[Hashable] = set()
        for contact in contacts:
            hole, shaft = contact.hole_part, contact.shaft_part
            if contact.gap_mm or hole is shaft:
                continue
            if contact.is_round and hole.kind not in _TAKE_NO_FIT and shaft.kind not in _TAKE_NO_FIT:
                self.within[hole].append(contact)
                self.around[shaft].append(contact)
                if PartKind.ROLLING_BEARING in (hole.kind, shaft.kind):
                    self._bearing_seats.update(contact.holes + contact.shafts)
            elif contact.keyed_part and any(section.b == contact.size_mm for section in keys.sections()):
                self._keys.add(shaft)

    def settle_identities(self) -> None:
        """Gives unknown parts the kind that their neighbours suggest, and tells spacers from bushes."""
        for part in {*self.within, *self.around, *self._keys}:
            within = self.within.get(part, [])
            if part.kind is None:
                part.identity = self._identity(part) or part.identity
            # The same word serves for a bush and for a spacer, but a bush sits in a housing.
            elif (
                part.kind is PartKind.BUSH
                and not self.around.get(part)
                and any(map(self._is_at_bearing, within))
            ):
                part.identity = self._beside_a_bearing(part, within, []) or part.identity

    def is_between_ears(self, contact: Contact) -> bool:
        """Returns True if the pin passes through the hole's part once, and through one other part twice."""
        around = self.around.get(contact.shaft_part, [])
        return len(around) == 2 and len(contact.holes) == 1 and any(len(item.holes) == 2 for item in around)

    def _identity(self, part: Part) -> Identity | None:
        shape, within, around = part.shape, self.within.get(part, []), self.around.get(part, [])
        if part in self._keys and not (within or around):
            return Identity(PartKind.KEY, "it lies in a keyway")
        if within and around:
            if shapes.has_a_lip(shape):
                return Identity(PartKind.SEAL, "a ring with a lip, between a shaft and its housing")
            if shapes.is_sleeve(shape) and not any(self._is_at_bearing(item) for item in within + around):
                return Identity(PartKind.BUSH, "a thin sleeve between a shaft and its housing")
        if len(around) == 2 and shapes.is_dowel(shape) and all(map(_could_hold_a_dowel, around)):
            return Identity(PartKind.DOWEL, "a chamfered pin of a standard size through two parts")
        if len(around) == 1 and around[0].has_room and shapes.has_lands(shape):
            return Identity(PartKind.PISTON, "lands and grooves in one bore")
        if any(self._is_at_bearing(item) for item in within + around):
            return self._beside_a_bearing(part, within, around)
        return None

    def _is_at_bearing(self, contact: Contact) -> bool:
        """Returns True if one of the contact's surfaces also carries a rolling bearing."""
        return not self._bearing_seats.isdisjoint(contact.holes + contact.shafts)

    def _beside_a_bearing(self, part: Part, within: list[Contact], around: list[Contact]) -> Identity | None:
        """Returns a spacer or a cover, if a part that shares a bearing's seat has that shape."""
        shape, contacts = part.shape, within + around
        if len(contacts) == 1 and not _touches_bearing(contacts[0]) and shapes.is_plain_ring(shape):
            is_thin = shape.outsides[0].size <= 1.5 * shape.bores[0].size + 2
            if is_thin and not contacts[0].has_keyed_bore:
                return Identity(PartKind.SPACER, "a plain ring beside a bearing")
        for spigot in around:
            size = float(spigot.size_mm)
            is_short = shape.length < size and shape.reach > 1.1 * size
            if is_short and self._is_at_bearing(spigot) and not _touches_bearing(spigot):
                return Identity(PartKind.COVER, "a flange with a spigot in a bearing's bore")
        return None


def _touches_bearing(contact: Contact) -> bool:
    return PartKind.ROLLING_BEARING in (contact.hole_part.kind, contact.shaft_part.kind)


def _could_hold_a_dowel(contact: Contact) -> bool:
    """Returns True for one hole in a plain part: not a clevis's ears, and nothing that turns on the pin."""
    is_plain = contact.hole_part.kind in (None, PartKind.MADE, PartKind.COVER)
    return is_plain and len(contact.holes) == 1 and contact.motion not in TURNING_JOINTS
