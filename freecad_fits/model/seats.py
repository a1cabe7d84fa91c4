"""Stores the classes that a part's surfaces carry, and finds those surfaces again after the part changes."""

import hashlib
import uuid
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from pathlib import Path
from weakref import WeakKeyDictionary

from FreeCAD import Vector

from fits_core.classes import ToleranceClass
from fits_core.errors import FitsError
from fits_core.messages import Message
from fits_core.model_sync.face_matching import Evidence, FaceMatch, find_again, share_out
from fits_core.model_sync.records import PartRecord, PieceRecord, SeatRecord
from fits_core.specs import stored_spec
from fits_core.support.decimals import plain
from freecad_fits.model.declared_kind import declared_kind
from freecad_fits.model.feature import Feature, FeatureKind
from freecad_fits.model.features import Surfaces, surfaces_of
from freecad_fits.model.history import members_of, pattern_of, thread_of
from freecad_fits.model.parts import is_bought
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


_known: WeakKeyDictionary[Surfaces, tuple[object, list[Seat]]] = WeakKeyDictionary()


def seats_of(part: DocumentObject) -> list[Seat]:
    """Returns the part's stored seats, each found again on its present shape or marked as lost."""
    stored = load(part, PartRecord)
    if stored is None:
        return []
    surfaces, state = surfaces_of(part), (part, part.Label, declared_kind(part), stored)
    if surfaces not in _known or _known[surfaces][0] != state:
        _known[surfaces] = state, _found(part, stored.seats, surfaces)
    return list(_known[surfaces][1])


def all_seats(documents: Iterable[Document]) -> list[Seat]:
    parts = (obj for doc in documents for obj in doc.findObjects("Part::Feature") if has_record(obj))
    return [seat for part in parts for seat in seats_of(part)]


def seat_on(part: DocumentObject, feature: Feature) -> Seat | None:
    """Returns the seat that a surface belongs to, or None."""
    return next((seat for seat in seats_of(part) if seat.holds(feature)), None)


def new_record(part: DocumentObject, features: Sequence[Feature], spec: str = "") -> SeatRecord:
    """Returns the record of a new seat on these surfaces, without storing it."""
    record = SeatRecord(uuid.uuid4().hex[:12], (), 0, spec, home=Path(part.Document.FileName).stem)
    return standing_on(record, part, features)


def standing_on(record: SeatRecord, part: DocumentObject, features: Sequence[Feature]) -> SeatRecord:
    """Returns the record with these surfaces in place of those that it had."""
    return replace(record, pieces=tuple(map(_piece, features)), face_count=surfaces_of(part).face_count)


def bare_seat(part: DocumentObject, feature: Feature) -> Seat:
    """Returns the surface's seat, made without a class if it has none."""
    return seat_on(part, feature) or save_seat(part, new_record(part, [feature]))


def save_seat(part: DocumentObject, record: SeatRecord) -> Seat:
    """Stores one seat's record on its part, and returns the seat."""
    save_seats(part, {seat.id: seat.record for seat in seats_of(part)} | {record.id: record})
    return next(seat for seat in seats_of(part) if seat.id == record.id)


def drop_seat(seat: Seat) -> None:
    save_seats(seat.part, {other.id: other.record for other in seats_of(seat.part) if other.id != seat.id})


def save_seats(part: DocumentObject, records: dict[str, SeatRecord]) -> None:
    """Stores these records as all the seats of the part."""
    store(part, PartRecord(tuple(records.values())) if records else None)


def current_seats(documents: Sequence[Document]) -> dict[str, Seat]:
    """Returns the seats by id, and stores them as they are now. The seats of a copy get ids of their own."""

    def seniority(seat: Seat) -> tuple[bool, int]:
        return seat.record.home != Path(seat.part.Document.FileName).stem, seat.part.ID

    taken: set[str] = set()
    records: dict[DocumentObject, dict[str, SeatRecord]] = {}
    found = all_seats(documents)
    copies = set()
    for seat in sorted(found, key=seniority):
        if seat.id in taken:
            copies.add(seat)
        taken.add(seat.id)
    for seat in found:
        record = _as_copy(seat) if seat in copies else seat.record
        records.setdefault(seat.part, {})[record.id] = record
    for part, own in records.items():
        save_seats(part, own)
    return {seat.id: seat for part in records for seat in seats_of(part)}


def _as_copy(seat: Seat) -> SeatRecord:
    """Returns the record of a copied part's seat, with an id of its own and no mates.

    The id is derived, so that it is the same next time if the file is not saved.
    """
    home = Path(seat.part.Document.FileName).stem
    name = hashlib.sha256(f"{seat.id} {home} {seat.part.Name}".encode()).hexdigest()[:12]
    return replace(seat.record, id=name, mates=(), home=home, copy_of=seat.id)


def _found(part: DocumentObject, records: Sequence[SeatRecord], surfaces: Surfaces) -> list[Seat]:
    """Returns the seats of these records, matched to the part's present surfaces."""
    matches = [
        [_match(piece, surfaces, record.face_count == surfaces.face_count) for piece in record.pieces]
        for record in records
    ]
    shares = share_out(matches)
    held = {frozenset(feature.faces) for share in shares for feature in share}
    seats = []
    for record, own, features in zip(records, matches, shares, strict=True):
        if not features:
            seats.append(_lost(part, record))
            continue
        gone = [piece for piece, match in zip(record.pieces, own, strict=True) if not match.pieces]
        returned = {piece: _returned(piece, features[0], surfaces) for piece in record.absent}
        more = [item for found in returned.values() for item in found]
        if record.takes_pattern:
            more += _patterns(part, features)
        for feature in more:
            if frozenset(feature.faces) not in held:
                held.add(frozenset(feature.faces))
                features.append(feature)
        gone += [piece for piece, found in returned.items() if not found]
        absent = () if record.takes_pattern and len(pattern_of(part, features[0])) > 1 else tuple(gone)
        seats.append(_present(part, replace(standing_on(record, part, features), absent=absent), features))
    return seats


def _patterns(part: DocumentObject, features: Sequence[Feature]) -> list[Feature]:
    found: dict[frozenset[str], Feature] = {}
    for feature in features:
        if frozenset(feature.faces) not in found:
            found |= {frozenset(item.faces): item for item in pattern_of(part, feature)}
    return list(found.values())


def _match(piece: PieceRecord, surfaces: Surfaces, keeps_numbers: bool) -> FaceMatch[Feature]:
    old = _feature(piece)
    alike = [item for item in surfaces.of_form(old.form) if item.side is old.side]
    if old.form is FeatureKind.PLANE:
        alike = [item for item in alike if item.axis.dot(old.axis) > 0]
    return find_again(old, [item for item in alike if item.is_parallel_to(old.axis)], keeps_numbers)


def _returned(piece: PieceRecord, beside: Feature, surfaces: Surfaces) -> list[Feature]:
    """Returns the surfaces by which an absent piece has come back, at the size of the one `beside` it."""
    match = _match(replace(piece, size=beside.size), surfaces, keeps_numbers=False)
    return match.pieces if match.evidence is Evidence.UNCHANGED else []


def _lost(part: DocumentObject, record: SeatRecord) -> Seat:
    seat = Seat(part, record, tuple(map(_feature, record.pieces)), is_lost=True)
    return replace(
        seat, trouble=Message("the face {0} is gone; assign the fit again or remove it", seat.label)
    )


def _present(part: DocumentObject, record: SeatRecord, features: list[Feature]) -> Seat:
    """Returns the seat on surfaces that were found, with its thread and its trouble, if it has any."""
    seat = Seat(part, record, tuple(features))
    if other := next((item for item in features if item.size != seat.size_mm), None):
        template = "the faces of {0} are {1} and {2} mm; give each its fit again"
        return replace(seat, trouble=Message(template, seat.label, plain(seat.size_mm), plain(other.size)))
    try:
        thread = thread_of(part, seat.feature, record.nut_class) if record.spec else None
    except FitsError as error:
        return replace(seat, trouble=str(error))
    if thread:
        return replace(seat, record=replace(record, spec=str(thread), is_tapped=True))
    if record.is_tapped:
        return replace(
            seat, trouble=Message("{0} is no longer tapped; assign a fit or remove it", seat.label)
        )
    return seat


def _piece(feature: Feature) -> PieceRecord:
    points = tuple(_listed(point, 5) for point in feature.points)
    return PieceRecord(
        feature.form, feature.side, feature.size, _listed(feature.axis, 9), points, feature.faces
    )


def _listed(vector: Vector, digits: int) -> tuple[float, ...]:
    return tuple(round(value, digits) + 0.0 for value in (vector.x, vector.y, vector.z))


def _feature(piece: PieceRecord) -> Feature:
    points = tuple(Vector(*point) for point in piece.points)
    return Feature(
        FeatureKind(piece.form), piece.side, piece.size, points[0], Vector(*piece.axis), points, piece.faces
    )
