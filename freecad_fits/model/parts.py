"""Tells what kind each part of a scene is. The facts are gathered here, and fits_core.parts judges them."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from fits_core.classes import Side
from fits_core.model_sync.records import PartRecord
from fits_core.parts import SeatRole
from fits_core.parts.contacts import Part
from fits_core.parts.facts import Facts, Identity
from fits_core.parts.kinds import PartKind
from fits_core.parts.names import is_unnamed
from fits_core.parts.recognition import recognise, recognise_unit
from fits_core.specs import stored_spec
from freecad_fits.model.bodies import Body, Measures, bodies_of
from freecad_fits.model.bounding_boxes import BoundingBox
from freecad_fits.model.declared_kind import declared_kind
from freecad_fits.model.features import surfaces_of
from freecad_fits.model.instances import Instance, instances_under, is_all_of_its_document, is_assembly
from freecad_fits.model.labels import names_of, origins_of, properties_of, solid_names
from freecad_fits.model.loose_rings import groups_around
from freecad_fits.objects import DocumentObject
from freecad_fits.records import load

# A container, as a root and the path to it.
Holder = tuple[Any, str]
# No bought part is modelled with more bodies than this.
_MOST_IN_A_UNIT = 120
_MOST_LINKS_ASKED = 4
_MOST_ON_A_KEY = 30  # faces
_DESIGNATION = re.compile(r"(?<!\d)[1-9]\d\d")


class _Solid(NamedTuple):
    """The names of one solid in an object that has several."""

    names: list[str]
    # The object's name speaks for its main solid, and for all where they are copies.
    is_main: bool


class Inventory:
    """The parts of a scene, each recognised when it is first asked for.

    `bodies_at` finds the bodies whose boxes meet a box; without it, loose rings stay apart.
    """

    def __init__(
        self, scene: Sequence[Instance], bodies_at: Callable[[BoundingBox], list[Body]] | None = None
    ) -> None:
        self._scene, self._bodies_at = scene, bodies_at
        self._members: defaultdict[Holder, list[Instance]] = defaultdict(list)
        for instance in scene:
            for holder in _holders(instance):
                self._members[holder].append(instance)
        self._parts: dict[Body, Part] = {}
        self._asked: set[Holder] = set()
        self._measures: dict[tuple[Any, int], Measures] = {}
        self._solids: dict[Any, list[_Solid]] = {}
        self._identities: dict[object, Identity] = {}

    def part_of(self, body: Body) -> Part:
        """Returns the recognised part that a solid is, or belongs to."""
        if body not in self._parts and (body.instance.path or len(body.instance.surfaces.solids) > 1):
            self._gather_unit(body.instance)
        if body not in self._parts:
            self._gather_rings(body)
        if body not in self._parts:
            self._parts[body] = self._single(body)
        return self._parts[body]

    def _single(self, body: Body) -> Part:
        facts = self._facts(body)
        key = facts.shape, *facts.names
        if key not in self._identities:
            self._identities[key] = recognise(facts)
        if len(body.instance.surfaces.solids) == 1:
            return Part(facts.shape, self._identities[key])
        own = self._solids_of(body.instance)[body.number].names
        label = own[0] if own else f"{body.instance.label}: Solid{body.number + 1}"
        return Part(facts.shape, self._identities[key], label)

    def _gather_unit(self, instance: Instance) -> None:
        """Takes the outermost container that is one bought part as one, or else the object's own solids."""
        whole = [(instance.root, instance.path)] if len(instance.surfaces.solids) > 1 else []
        for holder in (*_holders(instance), *whole):
            members = self._members.get(holder, [instance])
            if holder in self._asked or not (holder in whole or 1 < len(members) <= _MOST_IN_A_UNIT):
                continue
            self._asked.add(holder)
            bodies = [body for member in members for body in bodies_of(member)]
            if holder in whole:
                names, declared = self._names(instance), declared_kind(instance.part)
            else:
                names, declared = self._holder_names(instance, holder), None
            if self._take_as_one(bodies, names, declared, holder[0] if not holder[1] else None):
                return

    def _take_as_one(
        self,
        bodies: list[Body],
        names: list[str],
        declared: PartKind | None = None,
        root: DocumentObject | None = None,
    ) -> bool:
        """Registers the bodies as one part if they are recognised as a unit, and returns True if so."""
        if len(bodies) > _MOST_IN_A_UNIT and not declared:
            return False
        facts = Facts(names, Measures(bodies), declared=declared)
        found = recognise_unit(facts, map(self._facts, bodies))
        # A design may be named after its motor.
        if not found or (
            found.kind is PartKind.BOUGHT and not declared and root and is_all_of_its_document(root)
        ):
            return False
        self._parts.update(dict.fromkeys(bodies, Part(facts.shape, found, names[0] if names else "")))
        return True

    def _gather_rings(self, body: Body) -> None:
        for group in groups_around(body, self._bodies_at, self._measures_of) if self._bodies_at else ():
            # Only a designation tells of the whole.
            names = [name for item in group for name in self._facts(item).names if _DESIGNATION.search(name)]
            is_free = not any(item in self._parts and self._parts[item].identity.is_bought for item in group)
            if is_free and self._take_as_one(group, names):
                return

    def _facts(self, body: Body) -> Facts:
        instance = body.instance
        origins = origins_of(instance.part)
        names, properties = self._names(instance, origins), properties_of([instance.part, *origins])
        if len(instance.surfaces.solids) > 1:
            solid = self._solids_of(instance)[body.number]
            if solid.names or not solid.is_main:
                names, properties = solid.names, {}
        return Facts(names, self._measures_of(body), properties, declared_kind(instance.part))

    def _solids_of(self, instance: Instance) -> list[_Solid]:
        if instance.part not in self._solids:
            counts, names = [len(faces) for _, faces in instance.surfaces.solids], solid_names(instance.part)
            most = max(counts)
            self._solids[instance.part] = [
                _Solid(names[number] if len(names) == len(counts) else [], count == most)
                for number, count in enumerate(counts)
            ]
        return self._solids[instance.part]

    def _measures_of(self, body: Body) -> Measures:
        key = body.instance.part, body.number
        if key not in self._measures:
            self._measures[key] = Measures([body])
        return self._measures[key]

    def _names(self, instance: Instance, origins: Sequence[Any] = ()) -> list[str]:
        """Returns the part's names and those of containers that hold nothing else.

        Without any, it returns those of its origins or of its file.
        """
        own = [holder for holder in _holders(instance) if len(self._members[holder]) == 1]
        names = names_of([*reversed(instance.chain[-1 - len(own) :]), instance.part])
        return names or names_of(origins) or self._file_names([instance])

    def _holder_names(self, instance: Instance, holder: Holder) -> list[str]:
        depth, members = holder[1].count("."), self._members[holder]
        return names_of(instance.chain[depth : depth + 1]) or self._file_names(members)

    def _file_names(self, members: list[Instance]) -> list[str]:
        """Returns the name of the members' linked file, if they are all that the scene takes from it."""
        doc = members[0].part.Document
        if doc is members[0].root.Document or is_unnamed(doc.Label):
            return []
        return [doc.Label] if self._parts_by_file[doc] == len({member.part for member in members}) else []

    @cached_property
    def _parts_by_file(self) -> Counter[Any]:
        return Counter(part.Document for part in {instance.part for instance in self._scene})


def is_bought(part: DocumentObject) -> bool:
    """Returns True for a bearing, a fastener, a seal or the like.

    It goes by what the part, its containers and its links are called.
    """
    if kind := declared_kind(part):
        return kind.is_bought
    if _has_bought_seats(part):
        return True
    for root in _places(part):
        scene = list(instances_under(root))
        instance = next((item for item in scene if item.part is part), None)
        if instance:
            inventory = Inventory(scene)
            if all(inventory.part_of(body).identity.is_bought for body in bodies_of(instance)):
                return True
    return False


def _has_bought_seats(part: DocumentObject) -> bool:
    """Returns True if the part's stored classes are all those of a bought part.

    A ring, a dowel or a key that only its neighbours gave away is known by its fit afterwards.
    """
    stored = load(part, PartRecord)
    seats = [seat for seat in stored.seats if seat.spec] if stored else []
    if not seats or surfaces_of(part).solid_count > 1:
        return False
    is_bar = (
        not any(item.side is Side.SHAFT for item in surfaces_of(part).cylinders)
        and surfaces_of(part).face_count <= _MOST_ON_A_KEY
    )
    roles = (SeatRole.DOWEL_HOLE, SeatRole.KEYWAY) if is_bar else (SeatRole.DOWEL_HOLE,)
    classes = ((stored_spec(seat.spec).single, seat.role) for seat in seats)
    return all(one and (one.is_ring or (one.side is Side.SHAFT and role in roles)) for one, role in classes)


def _places(part: DocumentObject) -> Iterator[Any]:
    """Yields the part, the small containers that it is in, and links to those."""
    obj = part
    while obj is not None:
        links = [user for user in obj.InList if user.isDerivedFrom("App::Link") and user.LinkedObject is obj]
        yield from (obj, *links[:_MOST_LINKS_ASKED])
        obj = obj.getParentGeoFeatureGroup()
        # Assembly4 wraps each part in an assembly of its own.
        if obj is not None and (len(obj.Group) > _MOST_IN_A_UNIT or (is_assembly(obj) and not obj.InList)):
            return


def _holders(instance: Instance) -> list[Holder]:
    """Returns the containers that an instance is in, the outermost first."""
    path = instance.path
    ends = [0, *(index + 1 for index, letter in enumerate(path[:-1]) if letter == ".")] if path else []
    return [(instance.root, path[:end]) for end in ends]
