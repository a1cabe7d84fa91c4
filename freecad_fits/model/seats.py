"""Stores the classes that a part's surfaces carry, and gives the seats of a part as it is now."""

import hashlib
import uuid
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from pathlib import Path
from weakref import WeakKeyDictionary

from fits_core.classes import Side, ToleranceClass
from fits_core.errors import FitsError
from fits_core.messages import Message
from fits_core.model_sync.records import PartRecord, SeatRecord
from fits_core.specs import stored_spec
from fits_core.support.decimals import plain
from freecad_fits.model.declared_kind import declared_kind
from freecad_fits.model.feature import TOUCH, Feature
from freecad_fits.model.features import Surfaces, surfaces_of
from freecad_fits.model.history import members_of, thread_of
from freecad_fits.model.inputs import inherited_features, inputs_of, made_from
from freecad_fits.model.parts import is_bought
from freecad_fits.model.pieces import FoundSeat, find_seats, standing_on
from freecad_fits.objects import Document, DocumentObject
from freecad_fits.records import has_record, load, store


@dataclass(frozen=True, eq=False)
class Seat:
    """Equal surfaces of a part that carry one class.

    One with no class is only there for a roughness symbol, a frame or a datum to stand on.
    """

    part: DocumentObject
    # Brought up to date with the model, except that a lost seat stays as it was last seen.
    record: SeatRecord
    features: tuple[Feature, ...]
    is_lost: bool = False
    # Why nothing can be said of it now.
    trouble: str | None = None
    # It is the seat of a part that this one is cut, fused or mirrored from, and is stored only there.
    is_inherited: bool = False

    @property
    def id(self) -> str:
        return self.record.id

    @property
    def spec(self) -> str:
        """Returns the class as it is written, such as H7."""
        return self.record.spec

    @property
    def mates(self) -> tuple[str, ...]:
        """Returns the ids of the seats that this one makes a fit with."""
        return self.record.mates

    @property
    def feature(self) -> Feature:
        return self.features[0]

    @property
    def size_mm(self) -> Decimal:
        return self.feature.size

    @cached_property
    def members(self) -> list[list[Feature]]:
        """Returns the seat's surfaces in groups, each of them one hole or shaft with its lands."""
        return members_of(self.part, list(self.features))

    @cached_property
    def is_on_bought_part(self) -> bool:
        return is_bought(self.part)

    @property
    def tolerance_class(self) -> ToleranceClass | None:
        """Returns the seat's class, or None for a thread, a spline or a bare surface."""
        return stored_spec(self.spec).single if self.spec else None

    @property
    def is_ring(self) -> bool:
        """Returns True if the class is that of a bearing's ring, such as L0."""
        return bool(self.tolerance_class and self.tolerance_class.is_ring)

    @property
    def label(self) -> str:
        return f"{self.part.Label}.{self.feature.faces[0]}"

    def holds(self, feature: Feature) -> bool:
        """Returns True if the feature is one of the seat's surfaces."""
        return not self.is_lost and any(set(own.faces) == set(feature.faces) for own in self.features)


_known: WeakKeyDictionary[Surfaces, tuple[tuple[object, ...], list[Seat]]] = WeakKeyDictionary()


def seats_of(part: DocumentObject) -> list[Seat]:
    """Returns the part's seats: its own, each found again or marked as lost, and then the inherited ones."""
    stored = load(part, PartRecord) or PartRecord()
    sources = [seat for item in inputs_of(part) for seat in seats_of(item) if not seat.trouble]
    if not (stored.seats or sources):
        return []
    surfaces, state = surfaces_of(part), (part, part.Label, declared_kind(part), sources, stored)
    if surfaces not in _known or _known[surfaces][0] != state:
        seats = [_seat(part, found) for found in find_seats(part, stored.seats)]
        _known[surfaces] = state, seats + _inherited(part, sources, seats)
    return list(_known[surfaces][1])


def all_seats(documents: Iterable[Document]) -> list[Seat]:
    parts = [obj for doc in documents for obj in doc.findObjects("Part::Feature") if has_record(obj)]
    return [seat for part in dict.fromkeys([*parts, *made_from(parts)]) for seat in seats_of(part)]


def seat_on(part: DocumentObject, feature: Feature) -> Seat | None:
    """Returns the seat that a surface belongs to, or None."""
    return next((seat for seat in seats_of(part) if seat.holds(feature)), None)


def family_of(name: str) -> str:
    """Returns the id of the seat that the one with this id is inherited from, or else that id itself."""
    return name.partition(".")[0]


def new_record(part: DocumentObject, features: Sequence[Feature], spec: str = "") -> SeatRecord:
    """Returns the record of a new seat on these surfaces, without storing it."""
    record = SeatRecord(uuid.uuid4().hex[:12], (), 0, spec, home=Path(part.Document.FileName).stem)
    return standing_on(record, part, features)


def bare_seat(part: DocumentObject, feature: Feature) -> Seat:
    """Returns the surface's seat, made without a class if it has none."""
    return seat_on(part, feature) or save_seat(part, new_record(part, [feature]))


def save_seat(part: DocumentObject, record: SeatRecord) -> Seat:
    """Stores one seat's record on its part, and returns the seat."""
    save_seats(part, {seat.id: seat.record for seat in seats_of(part)} | {record.id: record})
    return next(seat for seat in seats_of(part) if seat.id == record.id)


def drop_seat(seat: Seat) -> None:
    """Takes a seat off its part. One that would be inherited again stays, without a class."""
    save_seats(seat.part, {other.id: other.record for other in seats_of(seat.part) if other.id != seat.id})
    heir = None if seat.is_lost else seat_on(seat.part, seat.feature)
    if heir and heir.spec:
        save_seat(seat.part, replace(heir.record, spec="", mates=(), is_tapped=False))


def save_seats(part: DocumentObject, records: dict[str, SeatRecord]) -> None:
    """Stores these records as all the seats of the part, but for inherited ones that are unchanged."""
    inherited = {seat.id: seat.record for seat in seats_of(part) if seat.is_inherited}
    own = tuple(record for name, record in records.items() if inherited.get(name) != record)
    store(part, PartRecord(own) if own else None)


def current_seats(documents: Sequence[Document]) -> dict[str, Seat]:
    """Returns the seats by id, and stores them as they are now. The seats of a copy get ids of their own."""

    def seniority(seat: Seat) -> tuple[bool, int]:
        return seat.record.home != Path(seat.part.Document.FileName).stem, seat.part.ID

    found = all_seats(documents)
    own = [seat for seat in found if not seat.is_inherited]
    originals = {seat.id: seat for seat in own}
    if len(originals) < len(own):
        originals = {seat.id: seat for seat in sorted(own, key=seniority, reverse=True)}
    records: dict[DocumentObject, list[SeatRecord]] = {}
    for seat in own:
        record = seat.record if originals[seat.id] is seat else _as_copy(seat)
        records.setdefault(seat.part, []).append(record)
    for part, kept in records.items():
        if store(part, PartRecord(tuple(kept))) and len(originals) == len(own):
            # What was just found need not be looked for again.
            (*state, _), seats = _known[surfaces_of(part)]
            _known[surfaces_of(part)] = (*state, load(part, PartRecord)), seats
    return {seat.id: seat for seat in (found if len(originals) == len(own) else all_seats(documents))}


def _as_copy(seat: Seat) -> SeatRecord:
    """Returns the record of a copied part's seat, with an id of its own and no mates.

    The id is derived, so that it is the same next time if the file is not saved.
    """
    home = Path(seat.part.Document.FileName).stem
    name = hashlib.sha256(f"{seat.id} {home} {seat.part.Name}".encode()).hexdigest()[:12]
    return replace(seat.record, id=name, mates=(), home=home, copy_of=seat.id)


def _inherited(part: DocumentObject, sources: list[Seat], own: list[Seat]) -> list[Seat]:
    """Returns the seats that the part has from its inputs, on those faces that its `own` seats leave.

    An id lists the parts that the seat has come through. A hole and its mirror image are one seat.
    """
    seats: dict[str, Seat] = {}
    for source in sorted(sources, key=lambda source: (not source.spec, source.id.count("."))):
        name, found = f"{source.id}.{part.Name}", inherited_features(part, source.part, source.features)
        for rival in [seat for seat in seats.values() if any(map(seat.holds, found))]:
            if source.spec not in ("", rival.spec):
                template = "{0} has both {1} and {2} from the parts that it is made of; give it its fit again"
                trouble = Message(template, rival.label, rival.spec, source.spec)
                seats[rival.id] = replace(rival, trouble=trouble)
        features = [item for item in found if not any(seat.holds(item) for seat in (*own, *seats.values()))]
        if not features or any(seat.id == name for seat in own):
            continue
        new = Seat(part, replace(source.record, id=name, absent=()), tuple(features), is_inherited=True)
        if twin := next((seat for seat in seats.values() if _are_one_pattern(seat, new)), None):
            new = replace(twin, features=twin.features + new.features)
        seats[new.id] = replace(new, record=standing_on(new.record, part, new.features))
    return list(seats.values())


def _are_one_pattern(first: Seat, second: Seat) -> bool:
    """Returns True for two images of one seat that have one callout, as two journals or planes do not."""
    is_kin = family_of(first.id) == family_of(second.id) and first.spec == second.spec
    is_journal = first.feature.side is Side.SHAFT and first.feature.offset_from(second.feature) < TOUCH
    return is_kin and bool(first.spec) and first.size_mm == second.size_mm and not is_journal


def _seat(part: DocumentObject, found: FoundSeat) -> Seat:
    """Returns a seat as it was found, with its thread and its trouble, if it has any."""
    record, seat = found.record, Seat(part, found.record, found.features, found.is_lost)
    if found.is_lost and not record.spec:
        template = "the face {0} is gone or not clear; place this again or delete it"
        return replace(seat, trouble=Message(template, seat.label))
    if found.readings:
        sizes = " / ".join(dict.fromkeys(plain(item.size) for item in found.readings if item.size))
        template = "it is not clear which face {0} is now ({1}); assign the fit again or remove it"
        return replace(seat, trouble=Message(template, seat.label, sizes or found.readings[0].faces[0]))
    if found.is_lost:
        template = "the face {0} is gone; assign the fit again or remove it"
        return replace(seat, trouble=Message(template, seat.label))
    if other := next((item for item in seat.features if item.size != seat.size_mm), None):
        template = "the faces of {0} are {1} and {2} mm; give each its fit again"
        return replace(seat, trouble=Message(template, seat.label, plain(seat.size_mm), plain(other.size)))
    try:
        thread = thread_of(part, seat.feature, record.nut_class) if record.spec else None
    except FitsError as error:
        return replace(seat, trouble=str(error))
    if thread:
        return replace(seat, record=replace(record, spec=str(thread), is_tapped=True))
    if record.is_tapped:
        template = "{0} is no longer tapped; assign a fit or remove it"
        return replace(seat, trouble=Message(template, seat.label))
    return seat
