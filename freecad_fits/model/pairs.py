"""Finds the holes and shafts, slots and tongues that mate, each with the fit that it should take."""

import gc
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any

from fits_core.classes import Classes, ToleranceClass
from fits_core.messages import Message, listed
from fits_core.parts import SeatRole
from fits_core.parts.bearing_seats import BearingRing, ring_named
from fits_core.parts.contacts import Part
from fits_core.parts.facts import Identity
from fits_core.parts.proposals import FitProposal, propose
from fits_core.settings import Settings
from fits_core.support.decimals import plain
from freecad_fits.model.contact_groups import ContactGroup, group_of, groups_among, split_by_classes
from freecad_fits.model.contacts import Progress, Touches, touch_of
from freecad_fits.model.feature import FeatureKind
from freecad_fits.model.instances import Instance, PlacedFeature, scenes
from freecad_fits.model.seats import seat_on, seats_of
from freecad_fits.objects import Document
from freecad_fits.page.numbers import unit_for


@dataclass(frozen=True, eq=False)
class Pair:
    """A hole and a shaft, or a slot and a tongue, that mate, with the fit that is suggested for them."""

    hole: PlacedFeature
    shaft: PlacedFeature
    engagement_mm: float
    # The Assembly joint between the parts: Revolute, Slider, Fixed and so on.
    motion: str | None = None
    # How often such surfaces meet, as in an array.
    count: int = 1
    # Empty where no fit is taken. One class alone is for the seat of a bought part, such as a seal.
    suggested: Classes = field(default_factory=Classes)
    use: str = ""
    reason: str = ""
    role: SeatRole = SeatRole.UNKNOWN
    # `suggested` rests on no evidence.
    is_guess: bool = False
    # Surfaces that take the same class: a piston's other lands, the other half of a split bore.
    more_holes: tuple[PlacedFeature, ...] = ()
    more_shafts: tuple[PlacedFeature, ...] = ()
    # What the two parts are taken for; None without advice.
    hole_part: Part | None = None
    shaft_part: Part | None = None

    # The fit that a standard part asks for, whatever classes its faces have.
    wanted: Classes = field(default_factory=Classes)

    @property
    def holes(self) -> tuple[PlacedFeature, ...]:
        return self.hole, *self.more_holes

    @property
    def shafts(self) -> tuple[PlacedFeature, ...]:
        return self.shaft, *self.more_shafts

    @property
    def hole_label(self) -> str:
        """Returns the name of the hole's part, as the tree shows it."""
        return (self.hole_part and self.hole_part.label) or self.hole.instance.label

    @property
    def shaft_label(self) -> str:
        """Returns the name of the shaft's part, as the tree shows it."""
        return (self.shaft_part and self.shaft_part.label) or self.shaft.instance.label

    @property
    def hole_identity(self) -> Identity:
        return self.hole_part.identity if self.hole_part else Identity()

    @property
    def shaft_identity(self) -> Identity:
        return self.shaft_part.identity if self.shaft_part else Identity()

    @property
    def size_mm(self) -> Decimal:
        return self.hole.feature.size

    @property
    def gap_mm(self) -> Decimal:
        """Returns the hole's modelled size less the shaft's."""
        return self.hole.feature.size - self.shaft.feature.size

    @property
    def is_near_miss(self) -> bool:
        """Returns True if the hole and the shaft are modelled at slightly different sizes."""
        return bool(self.gap_mm)

    @property
    def is_round(self) -> bool:
        return self.hole.feature.form is FeatureKind.CYLINDER

    @property
    def is_sure(self) -> bool:
        """Returns True if a fit is suggested, and rests on evidence."""
        return bool(self.suggested) and not self.is_guess


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Turns the garbage collector off while the block runs.

    A search makes many small objects and keeps them all; looking for garbage would take a third of its time.
    """
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


@_collector_paused()
def find_pairs(
    doc: Document,
    settings: Settings,
    progress: Progress | None = None,
    turning_ring: str | None = None,
    typed: Mapping[Hashable, ToleranceClass] | None = None,
) -> list[Pair]:
    """Returns the document's mating pairs: seats first, then near misses, then fasteners.

    Equal pairs are one, but for guesses: nothing says that those serve one purpose. `turning_ring` is inner
    or outer, for all bearings. `typed` are classes that only a page gives to surfaces, by their keys.
    """
    ring = ring_named(turning_ring)
    groups = [group for scene in scenes(doc) for group in groups_among(scene, progress)]
    pairs = grouped(_each_place(doc, groups, settings, ring, typed), with_guesses=False)
    return sorted(pairs, key=lambda pair: (pair.role is SeatRole.FASTENING, pair.is_near_miss))


def _each_place(
    doc: Document,
    groups: Sequence[ContactGroup],
    settings: Settings,
    turning_ring: BearingRing | None,
    typed: Mapping[Hashable, ToleranceClass] | None = None,
) -> list[Pair]:
    """Returns one pair, with its suggested fit, for each set of surfaces."""
    given, special = _classes_on(groups)
    given = {**(typed or {}), **given}
    groups = [piece for group in groups for piece in split_by_classes(group, given)] if given else groups
    contacts = [group.contact() for group in groups]
    proposals = propose(contacts, given, settings, turning_ring, lambda size: unit_for(doc, size)[0])
    alike: defaultdict[object, list[Pair]] = defaultdict(list)
    for group, proposal in zip(groups, proposals, strict=True):
        if proposal is not None:
            pair = _pair(group, proposal, special)
            alike[_keys(pair)].append(pair)
    return list(map(_repeated, alike.values()))


def _keys(pair: Pair) -> frozenset[Hashable]:
    return frozenset(placed.key for placed in pair.holes + pair.shafts)


def advised_pair(
    hole: PlacedFeature | None, shaft: PlacedFeature | None, settings: Settings, documents: Iterable[Any] = ()
) -> Pair | None:
    """Returns the pair that has these faces, in their own documents or in `documents`.

    If one face is None, it is the surest pair of the other. Two faces that are not assembled are judged by
    their two parts alone.
    """
    picked = [placed for placed in (hole, shaft) if placed]
    parts = {placed.instance.part for placed in picked}
    home = picked[0].instance.root.Document
    documents = dict.fromkeys([*(placed.instance.root.Document for placed in picked), *documents])
    shown = (scene for doc in documents for scene in scenes(doc) if parts <= {item.part for item in scene})
    pairs = _each_place(home, [group for scene in shown for group in groups_among(scene)], settings, None)
    keys = {placed.key for placed in picked}
    found = [pair for pair in pairs if not pair.is_near_miss and keys <= _keys(pair)]
    if not found and hole and shaft:
        found = _each_place(home, [group_of(hole, shaft)], settings, None)
    return min(found, key=lambda pair: (not pair.is_sure, not pair.suggested), default=None)


def grouped(pairs: Iterable[Pair], with_guesses: bool = True) -> list[Pair]:
    """Merges the pairs of one size and fit between copies of the same two parts, and returns all."""
    alike: defaultdict[object, list[Pair]] = defaultdict(list)
    for pair in pairs:
        if pair.is_guess and not with_guesses:
            alike[pair].append(pair)
        else:
            sizes = pair.is_round, pair.size_mm, pair.gap_mm
            parts = _likeness(pair.hole.instance), _likeness(pair.shaft.instance)
            alike[sizes, parts, pair.role, pair.suggested, pair.is_guess, pair.motion].append(pair)
    return [
        replace(
            first,
            count=first.count + sum(pair.count for pair in others),
            more_holes=_others(first.hole, (item for pair in (first, *others) for item in pair.holes)),
            more_shafts=_others(first.shaft, (item for pair in (first, *others) for item in pair.shafts)),
        )
        if others
        else first
        for first, *others in alike.values()
    ]


def pairs_among(scene: Sequence[Instance], progress: Progress | None = None) -> Iterator[Pair]:
    """Yields every two surfaces that mate, whatever their parts are, and without advice."""
    touches = Touches(scene, progress)
    for found in (touches.round(), touches.flat()):
        yield from (Pair(*touch) for touch in found)


def pair_of(hole: PlacedFeature, shaft: PlacedFeature) -> Pair | None:
    """Returns the pair of two surfaces of different bodies that are in line, engaged and near in size.

    Returns None for any others.
    """
    touch = touch_of(hole, shaft)
    return Pair(*touch) if touch else None


def _classes_on(groups: Sequence[ContactGroup]) -> tuple[dict[Hashable, ToleranceClass], set[Hashable]]:
    """Returns the classes that surfaces have, and the surfaces that are threads or splines, by their keys."""
    surfaces = [placed for group in groups for touch in group.touches for placed in (touch.hole, touch.shaft)]
    seated = {part for part in {placed.instance.part for placed in surfaces} if seats_of(part)}
    given: dict[Hashable, ToleranceClass] = {}
    special: set[Hashable] = set()
    for key, placed in {placed.key: placed for placed in surfaces if placed.instance.part in seated}.items():
        seat = seat_on(placed.instance.part, placed.feature)
        if seat and seat.tolerance_class:
            given[key] = seat.tolerance_class
        elif seat and seat.spec:
            special.add(key)
    return given, special


def _pair(group: ContactGroup, proposal: FitProposal, special: set[Hashable]) -> Pair:
    (hole, *holes), (shaft, *shafts) = group.holes, group.shafts
    if special and any(placed.key in special for placed in (hole, shaft, *holes, *shafts)):
        proposal = FitProposal(Classes(), "", "it is a thread or a spline already", proposal.role, False)
    elif group.gap_mm and proposal.role is not SeatRole.FASTENING:
        sizes = (
            "⌀" * (item.form is FeatureKind.CYLINDER) + plain(item.size)
            for item in (shaft.feature, hole.feature)
        )
        reason = Message("{0} is modelled in {1}; give both one size to choose a fit", *sizes)
        proposal = proposal._replace(reason=listed([proposal.reason, reason]) if proposal.reason else reason)
    return Pair(
        hole,
        shaft,
        group.engagement_mm,
        group.motion,
        suggested=proposal.classes,
        use=proposal.use,
        reason=proposal.reason,
        role=proposal.role,
        is_guess=proposal.is_guess,
        more_holes=tuple(holes),
        more_shafts=tuple(shafts),
        hole_part=group.hole_part,
        shaft_part=group.shaft_part,
        wanted=proposal.wanted,
    )


def _repeated(pairs: list[Pair]) -> Pair:
    """Returns one pair for the same surfaces met in several places. The place with most evidence is kept."""
    best = min(pairs, key=lambda pair: (not pair.is_sure, not pair.motion))
    return replace(best, count=len(pairs)) if len(pairs) > 1 else best


def _others(first: PlacedFeature, surfaces: Iterable[PlacedFeature]) -> tuple[PlacedFeature, ...]:
    return tuple({placed.key: placed for placed in surfaces if placed.key != first.key}.values())


def _likeness(instance: Instance) -> object:
    """Returns a key that is equal for copies of a part.

    A2plus and STEP import make an object of each copy.
    """
    surfaces = instance.surfaces
    return (
        instance.part.Label.rstrip("0123456789 _-.:#()<>"),
        surfaces.face_count,
        tuple(item.size for item in surfaces.cylinders[:8]),
    )
