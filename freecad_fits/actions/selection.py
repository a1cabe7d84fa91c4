"""Turns a selection into the holes and the shafts that are meant, or says what to pick instead."""

from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import reduce

from fits_core.classes import Side
from fits_core.drafting.tolerances import BASIC_SIZE
from fits_core.errors import FitsError
from fits_core.messages import Message
from fits_core.model_sync.annotation import Gauging
from fits_core.parts import SeatRole
from fits_core.settings import Settings
from fits_core.specs import joined, stored_spec
from fits_core.support.decimals import plain
from freecad_fits.actions.picking import Pick, fully_loaded, picked_surfaces
from freecad_fits.actions.transactions import computed
from freecad_fits.documents import related_documents
from freecad_fits.model.assembly_joints import Joints
from freecad_fits.model.feature import FeatureKind
from freecad_fits.model.history import lands_of, members_of, pattern_of, thread_of
from freecad_fits.model.instances import PlacedFeature, scenes
from freecad_fits.model.pairs import Pair, advised_pair, pair_of, pairs_among
from freecad_fits.model.seats import seat_on
from freecad_fits.objects import DocumentObject
from freecad_fits.page.dimensions import PageDimension, is_dimension, read_dimension
from freecad_fits.page.views import View


@dataclass(frozen=True)
class Choice:
    """The surfaces, or the dimension, that a fit is to go on.

    With neither a hole nor a shaft, the class goes on the dimension alone.
    """

    size_mm: Decimal
    hole: PlacedFeature | None = None
    shaft: PlacedFeature | None = None
    dimension: PageDimension | None = None
    motion: str | None = None
    # Equal surfaces that take the same classes: the lands beside a groove, the rest of a pattern.
    others: tuple[PlacedFeature, ...] = ()
    # Whether holes that the pattern gains later take the class too.
    takes_pattern: bool = True
    role: SeatRole = SeatRole.UNKNOWN
    # Whether Ⓔ was typed with the fit. None leaves that as it is.
    has_envelope: bool | None = None

    @property
    def surfaces(self) -> list[PlacedFeature]:
        """Returns the hole and the shaft, or whichever of them there is."""
        return [placed for placed in (self.hole, self.shaft) if placed]

    @property
    def all_surfaces(self) -> list[PlacedFeature]:
        return [*self.surfaces, *self.others]

    @property
    def objects(self) -> list[DocumentObject]:
        """Returns the parts, what they were picked in, and the dimension."""
        found = [obj for placed in self.all_surfaces for obj in (placed.instance.part, placed.instance.root)]
        return [*found, self.dimension.obj] if self.dimension else found

    @property
    def is_round(self) -> bool:
        if self.surfaces:
            return self.surfaces[0].feature.form is FeatureKind.CYLINDER
        return bool(self.dimension and self.dimension.dimension.callout.is_diameter)

    @property
    def current(self) -> str:
        """Returns the fit or the class that the choice has now, or "". A tapped hole has its thread."""
        seats = [seat_on(placed.instance.part, placed.feature) for placed in self.surfaces]
        specs = [stored_spec(seat.spec) for seat in seats if seat and seat.spec]
        with suppress(FitsError):
            if specs:
                return str(reduce(joined, specs))
            if self.hole and (thread := thread_of(self.hole.instance.part, self.hole.feature)):
                return str(thread)
            if self.dimension:
                own = self.dimension.annotation
                return own.spec if own else str(self.dimension.dimension.callout.classes)
        return ""

    @property
    def members(self) -> list[list[PlacedFeature]]:
        """Returns the holes or the shafts of one part, whichever are more, each as a list of its lands."""
        found: list[list[PlacedFeature]] = []
        for first in self.surfaces:
            part = first.instance.part
            own = {
                item.feature: item
                for item in self.all_surfaces
                if item.instance.part is part and item.feature.side is first.feature.side
            }
            groups = [[own[feature] for feature in group] for group in members_of(part, list(own))]
            found = max(found, groups, key=len)
        return found

    def narrowed(self, kept: Collection[int]) -> "Choice":
        """Returns a choice of only the members with these indices, and the mates that lie against them."""
        members = self.members
        if not kept:
            raise FitsError("Tick at least one face.")
        if len(set(kept)) == len(members):
            return self
        own = [placed for index in sorted(kept) for placed in members[index]]
        mates = [placed for placed in self.all_surfaces if placed.feature.side is not own[0].feature.side]
        mates = [mate for mate in mates if any(_engages(mate, placed) for placed in own)] or mates[:1]
        narrow = _of_sides([*own, *mates], self.motion)
        return replace(narrow, dimension=self.dimension, role=self.role, takes_pattern=False)


def choice_of(pair: Pair) -> Choice:
    """Returns the choice of all the surfaces of a pair from Find fits."""
    return replace(_of_sides([*pair.holes, *pair.shafts], pair.motion), role=pair.role)


def choose(picks: Sequence[Pick], finds_mate: bool = True, takes_pattern: bool = True) -> Choice:
    """Returns the surfaces that the picks mean, or raises FitsError that says what to pick instead.

    A face stands for its whole seat, or else for its pattern. One side finds its mates.
    """
    picks = fully_loaded(picks)
    if len(picks) == 1 and picks[0][0].isDerivedFrom("TechDraw::DrawViewDimension"):
        return _at_dimension(picks[0][0], finds_mate, takes_pattern)
    surfaces = picked_surfaces(picks)
    if any(placed.feature.form is FeatureKind.PLANE for placed in surfaces):
        surfaces = _of_walls(surfaces)
    return _widened(surfaces, finds_mate, takes_pattern, allows_several=False)


def _widened(
    picked: list[PlacedFeature], finds_mate: bool, takes_pattern: bool, allows_several: bool
) -> Choice:
    """Returns the choice of the picked surfaces, their equal surfaces and, if asked, their mates."""
    _of_sides(picked, None)
    surfaces = _unique(
        [*picked, *(item for placed in picked for item in _equal_surfaces(placed, takes_pattern))]
    )
    if finds_mate and len({placed.feature.side for placed in surfaces}) == 1:
        mates = _mates(picked[0], surfaces, allows_several)
        surfaces = _unique(
            [*surfaces, *mates, *(item for mate in mates for item in _equal_surfaces(mate, False))]
        )
    choice = _of_sides(surfaces, None)
    motion = _motion(choice.hole, choice.shaft) if choice.hole and choice.shaft else None
    return replace(choice, motion=motion, takes_pattern=takes_pattern, role=_role(choice))


def _equal_surfaces(placed: PlacedFeature, takes_pattern: bool) -> list[PlacedFeature]:
    """Returns the surface's lands and, if asked, the rest of its seat or pattern."""
    part, feature = placed.instance.part, placed.feature
    seat = seat_on(part, feature)
    features = lands_of(part, feature)
    if takes_pattern and seat and seat.spec:
        features += [item for item in seat.features if item.size == feature.size]
    elif takes_pattern:
        pattern = [land for item in pattern_of(part, feature) for land in lands_of(part, item)]
        features += [item for item in pattern if not ((holder := seat_on(part, item)) and holder.spec)]
    return list(map(placed.instance.place, features))


def _mates(picked: PlacedFeature, surfaces: list[PlacedFeature], allows_several: bool) -> list[PlacedFeature]:
    """Returns the surfaces that mate with the picked ones.

    Several are one mate if they are of one part, or the halves of a split bore. Any other several are
    refused, or with `allows_several` left out.
    """
    is_hole = picked.feature.side is Side.HOLE
    sides = [
        (pair.hole, pair.shaft) if is_hole else (pair.shaft, pair.hole) for pair in _pairs_with(surfaces)
    ]
    lands = {land.faces for land in lands_of(picked.instance.part, picked.feature)}
    own = _unique(
        mate
        for placed, mate in sides
        if placed.instance.part is picked.instance.part and placed.feature.faces in lands
    )
    if len({mate.instance.part for mate in own}) < 2 or all(mate.feature.is_partial for mate in own):
        return _unique([*own, *(mate for _, mate in sides)])
    if allows_several:
        return []
    template = "{0} has several mates: {1}. Pick the one that is meant as well, or use Find fits."
    raise FitsError(Message(template, picked.label, ", ".join(mate.label for mate in own)))


def _pairs_with(surfaces: Sequence[PlacedFeature]) -> list[Pair]:
    """Returns the surfaces' pairs in the scene where they were picked, else wherever the parts are shown."""
    parts, places = (
        {placed.instance.part for placed in surfaces},
        {placed.instance.key for placed in surfaces},
    )
    shown = [
        scene
        for doc in related_documents(parts)
        for scene in scenes(doc)
        if any(instance.part in parts for instance in scene)
    ]
    found = [
        (placed.instance.key in places, pair)
        for scene in shown
        for pair in pairs_among(scene)
        for placed in (pair.hole, pair.shaft)
        if not pair.is_near_miss and any(_is_part_of(item, placed) for item in surfaces)
    ]
    here = [pair for is_here, pair in found if is_here] or [pair for _, pair in found]
    return list({(pair.hole.key, pair.shaft.key): pair for pair in here}.values())


def _of_walls(surfaces: list[PlacedFeature]) -> list[PlacedFeature]:
    """Returns the slot and the tongue that picked walls belong to.

    One wall is enough where they are assembled.
    """
    wall = next(placed for placed in surfaces if placed.feature.form is FeatureKind.PLANE)
    pairs = [
        pair
        for pair in _pairs_with([wall])
        if all(any(_is_part_of(item, whole) for whole in (pair.hole, pair.shaft)) for item in surfaces)
    ]
    if len(pairs) != 1:
        template = (
            "{0} is a plane. Pick the wall of a hole and the side of its shaft, or both walls of a slot."
        )
        raise FitsError(Message(template, wall.label))
    return [pairs[0].hole, pairs[0].shaft]


def _of_sides(surfaces: Sequence[PlacedFeature], motion: str | None) -> Choice:
    """Returns the choice of these holes and shafts. Raises FitsError unless all are of one form and size."""
    first = surfaces[0]
    for other in surfaces:
        if (other.feature.form, other.feature.size) != (first.feature.form, first.feature.size):
            raise FitsError(_unequal(*sorted((first, other), key=lambda placed: placed.feature.side)))
    hole, shaft = (
        next((placed for placed in surfaces if placed.feature.side is side), None)
        for side in (Side.HOLE, Side.SHAFT)
    )
    others = tuple(placed for placed in surfaces if placed is not hole and placed is not shaft)
    return Choice(first.feature.size, hole, shaft, motion=motion, others=others)


def _unequal(hole: PlacedFeature, shaft: PlacedFeature) -> str:
    """Returns the message that says why two surfaces cannot take one fit."""
    if shaft.feature.side is Side.HOLE:
        return "Both faces are holes. Pick one hole and the shaft that goes into it."
    if hole.feature.side is Side.SHAFT:
        return "Both faces are shafts. Pick one shaft and the hole that it goes into."
    if hole.feature.form is not shaft.feature.form:
        return "One is round and the other flat. Pick a hole and its shaft, or a slot and its tongue."
    template = "The hole is {0} mm and the shaft {1} mm. Pick two faces of one size; the fit gives the gap."
    return Message(template, plain(hole.feature.size), plain(shaft.feature.size))


def _at_dimension(obj: DocumentObject, finds_mate: bool, takes_pattern: bool) -> Choice:
    computed([obj])
    item = read_dimension(obj, View(obj.References2D[0][0])) if is_dimension(obj) else None
    is_typed = item is not None and not (item.annotation.measures if item.annotation else not obj.Arbitrary)
    if item and (trouble := BASIC_SIZE if item.dimension.is_basic else None if is_typed else item.fault):
        raise FitsError(Message("{0} is left alone: {1}", obj.Label, trouble))
    is_sized = item is not None and (item.dimension.is_size or item.dimension.is_joint)
    size = item and is_sized and (item.dimension.nominal_mm if is_typed else item.size_mm)
    if not item or not size:
        raise FitsError(Message("{0} is no size that takes a fit. Pick a diameter or a width.", obj.Label))
    if item.annotation and item.annotation.binding.gauge is Gauging.DEPTH:
        raise FitsError("A keyway's depth follows its width. Pick the width.")
    features = sorted(item.features, key=lambda placed: placed.feature.side)
    if not features or (is_typed and not item.dimension.is_joint and features[0].feature.size != size):
        return Choice(size, dimension=item)
    # The dimension names its own surface, so several mates are no reason to refuse it.
    return replace(_widened(features, finds_mate, takes_pattern, allows_several=True), dimension=item)


def _motion(hole: PlacedFeature, shaft: PlacedFeature) -> str | None:
    if hole.instance.root is not shaft.instance.root or not pair_of(hole, shaft):
        return None
    return Joints([hole.instance, shaft.instance]).motion(hole.instance, shaft.instance, hole.world)


def _role(choice: Choice) -> SeatRole:
    if choice.hole is None or choice.shaft is None:
        return SeatRole.UNKNOWN
    pair = advised_pair(choice.hole, choice.shaft, Settings(), related_documents(choice.objects))
    return pair.role if pair else SeatRole.UNKNOWN


def _engages(first: PlacedFeature, second: PlacedFeature) -> bool:
    return pair_of(*sorted((first, second), key=lambda placed: placed.feature.side)) is not None


def _is_part_of(item: PlacedFeature, whole: PlacedFeature) -> bool:
    return item.instance.part is whole.instance.part and set(item.feature.faces) <= set(whole.feature.faces)


def _unique(surfaces: Iterable[PlacedFeature]) -> list[PlacedFeature]:
    found: dict[object, PlacedFeature] = {}
    for placed in surfaces:
        found.setdefault(placed.key, placed)
    return list(found.values())
