"""Suggests a fit for each contact of an assembly, so that no surface is given two classes."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from contextlib import suppress
from decimal import Decimal
from typing import NamedTuple

from fits_core.classes import Classes, Side, ToleranceClass, parse_class, parse_classes
from fits_core.errors import FitsError
from fits_core.fits import Fit, fit
from fits_core.messages import Message, listed
from fits_core.parts.bearing_seats import BearingRing
from fits_core.parts.contacts import Contact, Part
from fits_core.parts.needs import Need, Needs, Rank
from fits_core.parts.neighbours import Neighbours
from fits_core.parts.roles import SeatRole
from fits_core.parts.usual_fits import PLAIN_PIN, HoleAndShaft, advise, usual_fits
from fits_core.settings import Settings
from fits_core.suggest import find_use, inch_twin, takes_inch_fits

_USUAL_LETTERS = ("d", "e", "f", "g", "h", "js", "k", "m", "n", "p", "r", "s", "u")
_COARSE_RING_GRADE = "9"


class FitProposal(NamedTuple):
    """The fit that is suggested for one contact, with the reason. The classes are empty if it gets none."""

    classes: Classes
    use: str
    reason: str
    role: SeatRole
    is_guess: bool
    # What it would be given if no surface had a class yet.
    wanted: Classes = Classes()


def propose(
    contacts: Sequence[Contact],
    given: Mapping[Hashable, ToleranceClass],
    settings: Settings,
    turning_ring: BearingRing | None = None,
    unit_of: Callable[[Decimal], str] = lambda size: "mm",
) -> list[FitProposal | None]:
    """Returns a proposal for each contact, in order, and None for a contact that is no seat.

    `given` holds the classes that surfaces already have. `unit_of` gives the unit in which a size is drawn,
    mm or in.
    """
    near = Neighbours(contacts)
    near.settle_identities()
    needs = list(map(Needs(near, given, turning_ring).of, contacts))
    ranked = sorted((need.rank, index, need) for index, need in enumerate(needs) if need)
    seats = [(contacts[index], need) for _, index, need in ranked]
    allotment = _Allotment(given, seats, settings, unit_of)
    proposals: list[FitProposal | None] = [None] * len(contacts)
    for _, index, need in ranked:
        proposals[index] = allotment.settle(contacts[index], need)
    return proposals


class _Allotment:
    """The classes handed out so far. A surface keeps the first class that it gets."""

    def __init__(
        self,
        given: Mapping[Hashable, ToleranceClass],
        seats: list[tuple[Contact, Need]],
        settings: Settings,
        unit_of: Callable[[Decimal], str],
    ) -> None:
        self._given, self._taken, self._settings = given, dict(given), settings
        self._unit_of = unit_of
        self._known: dict[object, tuple[Classes, str]] = {}
        self._slots: defaultdict[Part, list[Contact]] = defaultdict(list)
        parts_on: defaultdict[tuple[Part, Hashable], set[Part]] = defaultdict(set)
        for contact, need in seats:
            if need.role is SeatRole.KEYWAY:
                self._slots[contact.shaft_part].append(contact)
            elif need.use and contact.is_round:
                for key in contact.shafts:
                    parts_on[contact.shaft_part, key].add(contact.hole_part)
        self._shared = {key for (_, key), parts in parts_on.items() if len(parts) > 1}

    def settle(self, contact: Contact, need: Need) -> FitProposal:
        """Returns the contact's proposal, and reserves its classes for the contact's surfaces."""
        if not (need.classes or need.use):
            return FitProposal(Classes(), "", need.evidence, need.role, False)
        holes, shafts = _classes(contact.holes, self._taken), _classes(contact.shafts, self._taken)
        if len(holes) > 1 or len(shafts) > 1:
            return FitProposal(
                Classes(), need.use, "these faces need different classes; use Fit…", need.role, True
            )
        fixed = Classes(next(iter(holes), None), next(iter(shafts), None))
        had = Classes(
            *(next(iter(_classes(keys, self._given)), None) for keys in (contact.holes, contact.shafts))
        )
        if need.role is SeatRole.KEYWAY and had.side is not Side.JOINT:
            classes, reason = self._key_fit(contact)
        else:
            is_shared = bool(need.use) and not self._shared.isdisjoint(contact.shafts)
            question = contact.size_mm, need, fixed, is_shared
            if question not in self._known:
                is_inch = takes_inch_fits(self._unit_of(contact.size_mm), self._settings)
                self._known[question] = _fit_for(*question, is_inch, self._settings)
            classes, reason = self._known[question]
        is_assigned = bool(had) and _made_side(had, need) == _made_side(classes, need)
        if is_assigned:
            reason = (
                listed([need.evidence, "already assigned"]) if _has_evidence(need) else "already assigned"
            )
        for keys, one in ((contact.holes, classes.hole), (contact.shafts, classes.shaft)):
            if one:
                self._taken.update(dict.fromkeys(keys, one))
        return FitProposal(
            classes, need.use, reason, need.role, need.is_guess and not is_assigned, need.classes
        )

    def _key_fit(self, contact: Contact) -> tuple[Classes, str]:
        slots = self._slots[contact.shaft_part]
        pairs = [
            HoleAndShaft(item.holes[0], item.shafts[0], item.size_mm, keyed_part=item.keyed_part, is_key=True)
            for item in slots
        ]
        advice = advise(pairs, self._given, self._settings)[slots.index(contact)]
        return advice.classes, listed(["parallel key", advice.reason])


def _has_evidence(need: Need) -> bool:
    return bool(need.evidence) and not need.is_guess


def _classes(keys: Iterable[Hashable], taken: Mapping[Hashable, ToleranceClass]) -> set[ToleranceClass]:
    return {taken[key] for key in keys if key in taken}


def _made_side(classes: Classes, need: Need) -> Classes:
    """Returns the classes without that of a bought part."""
    return classes.only(Side.SHAFT if need.bought is Side.HOLE else Side.HOLE) if need.bought else classes


def _fit_for(
    size: Decimal, need: Need, fixed: Classes, is_shared: bool, is_inch: bool, settings: Settings
) -> tuple[Classes, str]:
    """Returns the classes that serve the need, and the reason.

    `fixed` holds the classes that the surfaces have by now. `is_shared` says that the shaft passes through
    several parts.
    """
    reasons = [need.evidence]
    try:
        if need.rank <= Rank.BOUGHT or need.classes.single or need.classes.ring:
            classes = _with_bought_part(need, fixed)
            if classes != need.classes:
                reasons.append("follows from the other joints of these faces")
            return classes, listed(reasons)
        if need.bought:
            return _on_bought_part(size, need, fixed, settings)
        if fixed.side is Side.JOINT:
            return fixed, listed([*reasons, "follows from the other joints of these faces"])
        if fixed.single and fixed.single.is_inch:
            whole = parse_classes(str(fixed.inch_fit))
            return whole, listed([*reasons, Message("one face is {0} already", fixed.inch_fit)])
        if is_shared and not fixed:
            fixed = Classes(shaft=parse_class(PLAIN_PIN))
        classes = _fit_keeping(size, need, fixed, settings)
        if is_inch and not fixed:
            classes = inch_twin(size, classes) or classes
    except FitsError as error:
        return Classes(), str(error)
    if need.use:
        reasons.append(find_use(need.use).purpose)
    if is_shared and str(classes.shaft) == PLAIN_PIN:
        reasons.append("shaft basis, as it passes through several parts")
    elif fixed.single:
        reasons.append(Message("one face is {0} already", fixed))
    return classes, listed(reasons)


def _with_bought_part(need: Need, fixed: Classes) -> Classes:
    """Returns the need's classes, but with a class that the seat already has.

    A bearing's ring keeps its class only if that is a ring's class.
    """

    def kept(wanted: ToleranceClass | None, had: ToleranceClass | None) -> ToleranceClass | None:
        return had if wanted and had and had.is_ring == wanted.is_ring and not had.is_inch else wanted

    return Classes(kept(need.classes.hole, fixed.hole), kept(need.classes.shaft, fixed.shaft))


def _on_bought_part(size: Decimal, need: Need, fixed: Classes, settings: Settings) -> tuple[Classes, str]:
    """Returns a class for the made side only, and the reason.

    The model does not tell the class of the bought side, such as a motor's shaft.
    """
    reasons = listed([need.evidence, "the other part is bought"])
    if fixed.side is Side.JOINT:
        return fixed, reasons
    basic = Classes(hole=parse_class("H7")) if need.bought is Side.HOLE else fixed.only(Side.SHAFT)
    return _made_side(fixed, need) or _made_side(_fit_keeping(size, need, basic, settings), need), reasons


def _fit_keeping(size: Decimal, need: Need, fixed: Classes, settings: Settings) -> Classes:
    """Returns the fit that serves the need and keeps the fixed class, if one side has one."""
    if need.classes and fixed in (Classes(), need.classes.only(Side.HOLE), need.classes.only(Side.SHAFT)):
        return _possible(fit(size, need.classes)).classes
    if need.use and (usual := next(usual_fits(size, need.use, fixed, settings), None)):
        return usual.classes
    wanted = (
        fit(size, need.classes)
        if need.classes
        else next(usual_fits(size, need.use, Classes(), settings), None)
    )
    if wanted and fixed.single and (nearest := _nearest(wanted, fixed.single, need)):
        return nearest.classes
    raise FitsError(Message("no usual {0} fit goes with {1}; choose one", need.use, fixed or "this size"))


def _possible(joint: Fit) -> Fit:
    """Returns the fit. Raises FitsError if its shaft's least size is not above zero."""
    if joint.shaft.min_mm <= 0:
        raise FitsError("this size is too small for the usual fit; choose one")
    return joint


def _nearest(wanted: Fit, fixed: ToleranceClass, need: Need) -> Fit | None:
    """Returns the fit with the fixed class that is nearest to `wanted` and of the same kind, or None.

    A coarse part need only go on, so its least clearance counts. For any other the mean clearance counts.
    """
    free = wanted.shaft.tolerance_class if fixed.side is Side.HOLE else wanted.hole.tolerance_class
    # A ring on a precise shaft must not run out by as much as H11 allows.
    grade = _COARSE_RING_GRADE if need.role is SeatRole.SPACER and fixed.side is Side.SHAFT else free.grade
    candidates = []
    for letters in _USUAL_LETTERS:
        one = ToleranceClass(letters if fixed.side is Side.HOLE else letters.upper(), grade)
        with suppress(FitsError):
            classes = Classes(fixed, one) if fixed.side is Side.HOLE else Classes(one, fixed)
            candidates.append(fit(wanted.hole.size_mm, classes))

    def miss(joint: Fit) -> Decimal:
        if need.use:
            return abs(joint.mean_clearance_um - wanted.mean_clearance_um)
        return abs(joint.min_clearance_um - wanted.min_clearance_um)

    return min((joint for joint in candidates if joint.kind is wanted.kind), key=miss, default=None)
