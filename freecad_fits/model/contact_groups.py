"""Gathers the touches that take one fit: a piston's lands, a clevis's ears, the halves of a split bore."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal

from fits_core.classes import ToleranceClass
from fits_core.parts.contacts import Contact, Part
from fits_core.parts.kinds import PartKind
from freecad_fits.model.assembly_joints import Joints
from freecad_fits.model.bodies import Body, body_of
from freecad_fits.model.contacts import Progress, Touch, Touches, is_in_line
from freecad_fits.model.feature import FeatureKind
from freecad_fits.model.instances import Instance, PlacedFeature, instances_under
from freecad_fits.model.keyways import has_keyway, keyway_of
from freecad_fits.model.parts import Inventory


@dataclass(eq=False)
class ContactGroup:
    """The places where two parts touch that take one fit together."""

    hole_part: Part
    shaft_part: Part
    touches: list[Touch]
    motion: str | None = None

    @property
    def holes(self) -> list[PlacedFeature]:
        return _each_once(touch.hole for touch in self.touches)

    @property
    def shafts(self) -> list[PlacedFeature]:
        return _each_once(touch.shaft for touch in self.touches)

    @property
    def gap_mm(self) -> Decimal:
        """Returns the hole's size less the shaft's."""
        return self.touches[0].hole.feature.size - self.touches[0].shaft.feature.size

    @property
    def engagement_mm(self) -> float:
        """Returns the length over which the surfaces engage. Halves lie side by side, and count once."""
        first = self.touches[0]
        if len(self.touches) == 1 or first.hole.feature.form is FeatureKind.WIDTH:
            return max(touch.engagement_mm for touch in self.touches)
        bodies = body_of(first.hole), body_of(first.shaft)
        own = (
            touch
            for touch in self.touches
            if not _is_split(touch) or (body_of(touch.hole), body_of(touch.shaft)) == bodies
        )
        return round(sum(touch.engagement_mm for touch in own), 4)

    def contact(self) -> Contact:
        """Returns the facts from which fits_core.parts proposes a fit."""
        holes, shafts = self.holes, self.shafts
        hole, is_round = holes[0], holes[0].feature.form is FeatureKind.CYLINDER
        keyway = None if is_round else keyway_of(hole.instance.surfaces, hole.feature)
        may_be_hub = is_round and not self.gap_mm and not self.hole_part.identity.is_bought
        is_hub = may_be_hub and self.hole_part.kind is PartKind.HUB
        return Contact(
            self.hole_part,
            self.shaft_part,
            tuple(placed.key for placed in holes),
            tuple(placed.key for placed in shafts),
            hole.feature.size,
            self.engagement_mm,
            is_round,
            self.motion,
            keyway.part if keyway else "",
            has_keyed_bore=may_be_hub and not hole.feature.is_partial and any(map(_is_keyed, holes)),
            has_keyed_shaft=is_hub and any(map(_is_keyed, shafts)),
            is_open=_is_open(holes),
            has_room=len(shafts) > 2 and _length(holes) > 1.2 * _length(shafts),
            is_inside=hole.instance is shafts[0].instance and len(hole.instance.surfaces.solids) == 2,
            gap_mm=self.gap_mm,
        )


def groups_among(scene: list[Instance], progress: Progress | None = None) -> list[ContactGroup]:
    """Returns the groups of mating surfaces in a scene, each with its parts recognised and its motion."""
    touches = Touches(scene, progress)
    inventory, joints = Inventory(scene, touches.bodies_at), Joints(scene)

    def part_of(placed: PlacedFeature) -> Part:
        return inventory.part_of(body_of(placed))

    def may_have_a_width(slot: Body, tongue: Body) -> bool:
        kinds = inventory.part_of(slot).identity, inventory.part_of(tongue).identity
        return not kinds[0].is_bought and (not kinds[1].is_bought or kinds[1].kind is PartKind.KEY)

    found = [(touch, part_of(touch.hole), part_of(touch.shaft)) for touch in touches.round()]
    found = list(_with_seals(found, touches, inventory))
    found += [(touch, part_of(touch.hole), part_of(touch.shaft)) for touch in touches.flat(may_have_a_width)]
    groups = _without_reliefs(_gathered(found))
    for group in groups:
        motions = (
            joints.motion(touch.hole.instance, touch.shaft.instance, touch.hole.world)
            for touch in group.touches
        )
        group.motion = next(filter(None, motions), None)
    return groups


def group_of(hole: PlacedFeature, shaft: PlacedFeature) -> ContactGroup:
    """Returns the group of two faces that are not assembled, as if one were put fully into the other."""
    parts = (_part_at(placed) for placed in (hole, shaft))
    length = min(placed.feature.overlap(placed.feature) for placed in (hole, shaft))
    return ContactGroup(next(parts), next(parts), [Touch(hole, shaft, round(length, 4))])


def _part_at(placed: PlacedFeature) -> Part:
    picked = placed.instance
    scene = list(instances_under(picked.root))
    # A pick's path may go on into a body.
    own = (item for item in scene if item.part is picked.part and picked.path.startswith(item.path))
    instance = next(own, picked)
    return Inventory(scene if instance in scene else [picked]).part_of(Body(instance, body_of(placed).number))


def split_by_classes(group: ContactGroup, given: Mapping[Hashable, ToleranceClass]) -> list[ContactGroup]:
    """Returns the group whole, or one for each touch if the user has given its faces different classes."""
    sides = (
        {given[placed.key] for placed in side if placed.key in given} for side in (group.holes, group.shafts)
    )
    if len(group.touches) == 1 or all(len(classes) < 2 for classes in sides):
        return [group]
    return [replace(group, touches=[touch]) for touch in group.touches]


TouchingParts = tuple[Touch, Part, Part]


def _with_seals(
    found: list[TouchingParts], touches: Touches, inventory: Inventory
) -> Iterator[TouchingParts]:
    """Yields the touches with each seal at the size of its seat, and adds those at the seals' lips.

    Rubber is modelled over size.
    """
    seated: dict[Part, PlacedFeature] = {}
    on_shaft: set[Part] = set()
    for touch, hole, shaft in found:
        if hole is not shaft and hole.kind is PartKind.SEAL and touch.shaft.feature.size <= _lip(hole) + 2:
            touch = touch._replace(hole=_resized(touch.hole, touch.shaft.feature.size))
            on_shaft.add(hole)
        elif hole is not shaft and shaft.kind is PartKind.SEAL:
            if touch.shaft.feature.size > touch.hole.feature.size:
                touch = touch._replace(shaft=_resized(touch.shaft, touch.hole.feature.size))
            seated[shaft] = touch.shaft
        yield touch, hole, shaft
    for seal, outside in seated.items():
        for touch in touches.at_lip(outside) if seal not in on_shaft else ():
            yield touch, seal, inventory.part_of(body_of(touch.shaft))


def _lip(seal: Part) -> float:
    return seal.shape.bores[0].size if seal.shape.bores else 0


def _resized(placed: PlacedFeature, size: Decimal) -> PlacedFeature:
    return placed.instance.place(replace(placed.feature, size=size))


def _gathered(found: list[TouchingParts]) -> list[ContactGroup]:
    alike: defaultdict[object, list[ContactGroup]] = defaultdict(list)
    groups: dict[ContactGroup, None] = {}
    for touch, hole, shaft in found:
        # The other half is in another part.
        sides = [
            None if placed.feature.is_partial else part
            for placed, part in zip(touch[:2], (hole, shaft), strict=True)
        ]
        near = alike[*sides, touch.hole.feature.size, touch.shaft.feature.size]
        joined = [group for group in near if _belongs(touch, hole, shaft, group)]
        if not joined:
            near.append(ContactGroup(hole, shaft, [touch]))
            groups[near[-1]] = None
            continue
        for group in joined[1:]:
            joined[0].touches += group.touches
            near.remove(group)
            del groups[group]
        joined[0].touches.append(touch)
    return list(groups)


def _without_reliefs(groups: list[ContactGroup]) -> list[ContactGroup]:
    """Returns the groups without the grooves and undercuts beside a seat, which are no near misses."""
    seats = defaultdict(list)
    for group in (group for group in groups if not group.gap_mm):
        seats[group.hole_part, group.shaft_part].append(group.touches[0].hole.world)
    return [
        group
        for group in groups
        if not group.gap_mm
        or not any(
            is_in_line(group.touches[0].hole.world, seat) for seat in seats[group.hole_part, group.shaft_part]
        )
    ]


def _belongs(touch: Touch, hole: Part, shaft: Part, group: ContactGroup) -> bool:
    if not is_in_line(touch.hole.world, group.touches[0].hole.world):
        return False
    if hole is group.hole_part and shaft is group.shaft_part:
        return True
    return any(touch.hole.world.overlap(other.hole.world) for other in group.touches)


def _each_once(surfaces: Iterable[PlacedFeature]) -> list[PlacedFeature]:
    return list({(placed.instance, placed.feature.faces): placed for placed in surfaces}.values())


def _length(surfaces: list[PlacedFeature]) -> float:
    """Returns the length from the first end of the surfaces to the last."""
    ends = [end for placed in surfaces for end in placed.world.extent(surfaces[0].world.axis)]
    return max(ends) - min(ends)


def _is_split(touch: Touch) -> bool:
    return touch.hole.feature.is_partial or touch.shaft.feature.is_partial


def _is_keyed(seat: PlacedFeature) -> bool:
    return has_keyway(seat.instance.surfaces, seat.feature)


def _is_open(holes: list[PlacedFeature]) -> bool:
    """Returns True if the holes are all half bores, and no two of them close round the shaft."""
    if not all(placed.feature.is_partial for placed in holes):
        return False
    ways = [
        placed.instance.matrix.submatrix(3).multVec(placed.instance.surfaces.bulge(placed.feature))
        for placed in holes
    ]
    return all(way.dot(ways[0]) > -0.5 for way in ways)
