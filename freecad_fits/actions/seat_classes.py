"""Puts classes on a part's surfaces: which seat each surface joins, and which seat gives way."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal

from fits_core.classes import Side
from fits_core.joints.threads import Thread
from fits_core.model_sync.records import SeatRecord
from fits_core.specs import stored_spec
from freecad_fits.model.feature import TOUCH, Feature
from freecad_fits.model.history import members_of, pattern_of, thread_of
from freecad_fits.model.pieces import standing_on
from freecad_fits.model.seats import Seat, new_record, save_seats, seats_of
from freecad_fits.objects import DocumentObject


@dataclass
class ClassAssignment:
    """One class for some equal surfaces of a part."""

    part: DocumentObject
    features: list[Feature]
    spec: str
    takes_pattern: bool = True
    role: str = ""
    bearing_class: str = ""
    # The seats of the dimension that it was given at.
    replaces: tuple[str, ...] = ()
    # Assignments with a joint in common are mates.
    joints: set[Hashable] = field(default_factory=set)
    has_envelope: bool | None = None

    @property
    def side(self) -> Side:
        return self.features[0].side


def assign_classes(assignments: Sequence[ClassAssignment], others: Sequence[Seat]) -> list[Seat]:
    """Stores the classes on their parts, and returns the seats that carry them now.

    Among `others` are their earlier mates.
    """
    parts = list(
        dict.fromkeys([*(assignment.part for assignment in assignments), *(seat.part for seat in others)])
    )
    records = {part: {seat.id: seat.record for seat in seats_of(part)} for part in parts}
    given: dict[str, ClassAssignment] = {}
    for assignment in _regrouped(assignments):
        given[_put(assignment, records[assignment.part], set(given))] = assignment
    sizes = {name: record.pieces[0].size for own in records.values() for name, record in own.items()}
    members: defaultdict[Hashable, set[str]] = defaultdict(set)
    for name, assignment in given.items():
        for joint in assignment.joints:
            members[joint].add(name)
    inherited = {seat.id for part in parts for seat in seats_of(part) if seat.is_inherited} - set(given)
    for part, own in records.items():
        kept = (record for name, record in own.items() if name not in inherited)
        save_seats(part, {record.id: _mated(record, given, members, sizes) for record in kept})
    return [seat for part in parts for seat in seats_of(part) if seat.id in given]


def _regrouped(assignments: Sequence[ClassAssignment]) -> list[ClassAssignment]:
    """Returns one assignment for each future seat: a pattern's members join, and a shaft's journals part."""
    by_class: defaultdict[object, list[ClassAssignment]] = defaultdict(list)
    for assignment in (piece for whole in assignments for piece in _journals(whole)):
        kin = _faces([*assignment.features, *pattern_of(assignment.part, assignment.features[0])])
        alike = by_class[assignment.part, assignment.spec]
        if group := next((group for group in alike if kin & _faces(group.features)), None):
            group.features += [
                item for item in assignment.features if not _faces([item]) & _faces(group.features)
            ]
            group.joints |= assignment.joints
        else:
            alike.append(
                replace(assignment, features=list(assignment.features), joints=set(assignment.joints))
            )
    return [group for alike in by_class.values() for group in alike]


def _journals(assignment: ClassAssignment) -> list[ClassAssignment]:
    """Splits an assignment to coaxial shafts into one for each journal, and leaves any other whole."""
    first = assignment.features[0]
    if assignment.side is Side.HOLE or any(item.offset_from(first) >= TOUCH for item in assignment.features):
        return [assignment]
    return [
        replace(assignment, features=member) for member in members_of(assignment.part, assignment.features)
    ]


def _put(assignment: ClassAssignment, records: dict[str, SeatRecord], taken: set[str]) -> str:
    """Enters an assignment in its part's seat records, and returns the id of the seat that carries it."""
    faces = _faces(assignment.features)
    seats = [seat for seat in seats_of(assignment.part) if seat.id in records and seat.id not in taken]
    holders = [seat for seat in seats if not seat.is_lost and faces & _faces(seat.features)]
    # Its own class on fewer faces narrows a seat. Another class takes those faces out of it.
    successions = [
        seat for seat in holders if seat.spec in ("", assignment.spec) or _faces(seat.features) <= faces
    ] or _predecessors(assignment, seats)
    heir = successions[0] if successions else None
    for seat in holders:
        rest = [piece for piece in records[seat.id].pieces if frozenset(piece.faces) not in faces]
        is_narrowed = seat is heir and not seat.trouble
        if seat is heir and rest and not is_narrowed:
            # Faces that no longer have this size keep their class, on a seat of their own.
            others = [item for item in seat.features if frozenset(item.faces) not in faces]
            apart = new_record(assignment.part, others, seat.spec)
            records[apart.id] = apart
        if rest and seat is not heir:
            # The faces that it gives up are its neighbours from now on.
            kept = {frozenset(piece.faces) for piece in rest}
            others = [item for item in seat.features if frozenset(item.faces) in kept]
            records[seat.id] = standing_on(records[seat.id], assignment.part, others)
        elif seat is not heir:
            del records[seat.id]
    for name in assignment.replaces:
        if any(seat.id == name and seat.is_lost and seat is not heir for seat in seats):
            del records[name]
    record = (
        standing_on(heir.record, assignment.part, assignment.features)
        if heir
        else new_record(assignment.part, assignment.features)
    )
    held = {
        frozenset(piece.faces)
        for other in records.values()
        if other.id != record.id
        for piece in other.pieces
    }
    is_whole = _faces(pattern_of(assignment.part, assignment.features[0])) <= faces | held
    records[record.id] = replace(
        record,
        spec=assignment.spec,
        absent=(),
        takes_pattern=assignment.takes_pattern and is_whole,
        is_tapped=False,
        nut_class=_nut_class(assignment),
        has_envelope=_has_envelope(assignment, record),
        role=assignment.role or record.role,
        bearing_class=assignment.bearing_class
        or (record.bearing_class if record.spec == assignment.spec else ""),
    )
    return record.id


def _predecessors(assignment: ClassAssignment, seats: Sequence[Seat]) -> list[Seat]:
    """Returns the lost seats that these surfaces may have taken the place of, the likeliest first."""
    first = assignment.features[0]

    def likeness(seat: Seat) -> tuple[bool, ...]:
        is_in_place = any(
            old.offset_from(new) < TOUCH and old.overlap(new)
            for old in seat.features
            for new in assignment.features
        )
        return (
            seat.id in assignment.replaces,
            is_in_place,
            seat.spec == assignment.spec,
            seat.size_mm == first.size,
        )

    lost = [
        seat
        for seat in seats
        if seat.is_lost and seat.spec and (seat.feature.form, seat.feature.side) == (first.form, first.side)
    ]
    return sorted((seat for seat in lost if any(likeness(seat))), key=likeness, reverse=True)


def _has_envelope(assignment: ClassAssignment, record: SeatRecord) -> bool | None:
    """Returns whether the seat is under Ⓔ now. One that never was leaves any in its callouts alone."""
    if assignment.has_envelope is None or not (assignment.has_envelope or record.has_envelope):
        return record.has_envelope
    return assignment.has_envelope


def _nut_class(assignment: ClassAssignment) -> str:
    """Returns the class asked of a tapped hole, or "" for the Hole feature's own, which it then follows."""
    spec, thread = stored_spec(assignment.spec), thread_of(assignment.part, assignment.features[0])
    return spec.nut if thread and isinstance(spec, Thread) and spec.nut != thread.nut else ""


def _mated(
    record: SeatRecord,
    given: dict[str, ClassAssignment],
    members: dict[Hashable, set[str]],
    sizes: dict[str, Decimal],
) -> SeatRecord:
    """Returns the seat's record with its mates brought up to date.

    A fit that is given again no longer answers to a mate of another size.
    """
    own = given.get(record.id)
    mates = {
        name
        for name in record.mates
        if name not in sizes or sizes[name] == sizes[record.id] or not (own or name in given)
    }
    if own:
        mates |= {name for joint in own.joints for name in members[joint] if given[name].side is not own.side}
    return replace(record, mates=tuple(sorted(mates)))


def _faces(features: Sequence[Feature]) -> set[frozenset[str]]:
    return {frozenset(feature.faces) for feature in features}
