"""Keeps a seat's surfaces as records, and finds them again on the part's present shape."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from math import isclose
from typing import NamedTuple

from FreeCAD import Vector

from fits_core.model_sync.face_matching import Revision, find_again, neighbours_of, share_out
from fits_core.model_sync.pieces import Evidence, FaceMatch, Traced
from fits_core.model_sync.records import PieceRecord, SeatRecord
from freecad_fits.model.element_map import is_there, traced_features
from freecad_fits.model.feature import TOUCH, Feature, FeatureKind
from freecad_fits.model.features import surfaces_of
from freecad_fits.model.history import pattern_of
from freecad_fits.objects import DocumentObject

Makers = tuple[tuple[str, ...], ...]
# A share of the volume. After a greater change the centre of mass tells nothing.
_SMALL_CHANGE = 0.2


class FoundSeat(NamedTuple):
    """A stored seat on the present shape. A lost one keeps the record and the surfaces that it last had."""

    record: SeatRecord
    features: tuple[Feature, ...]
    is_lost: bool = False
    # Where it is lost for having several readings: the surfaces that it may be now.
    readings: Sequence[Feature] = ()


def standing_on(record: SeatRecord, part: DocumentObject, features: Sequence[Feature]) -> SeatRecord:
    """Returns the record with these surfaces in place of those that it had."""
    by_faces = _by_faces(part, features[0])
    return _with_pieces(record, part, {by_faces[frozenset(item.faces)]: () for item in features})


def find_seats(part: DocumentObject, records: Sequence[SeatRecord]) -> list[FoundSeat]:
    """Returns each record's seat on the part's present shape. No surface goes to two seats."""
    matches = [_matches(part, record, record.pieces) for record in records]
    shares = share_out(matches)
    held = {item for share in shares for item in share}
    seats = []
    for record, own, share in zip(records, matches, shares, strict=True):
        earlier = {
            new: old.makers for old, match in zip(record.pieces, own, strict=True) for new in match.pieces
        }
        found = {new: earlier[new] for new in share}
        gone = [old for old, match in zip(record.pieces, own, strict=True) if not match.pieces]
        if found:
            returned = dict(zip(record.absent, _returned(part, record, share[0].piece), strict=True))
            gone += [old for old, news in returned.items() if not news]
            more = [new for news in returned.values() for new in news]
            more += _patterns(part, share) if record.takes_pattern else ()
            found |= {
                new: () for new in more if new not in held and not _is_opened(new.piece, [share[0].piece])
            }
        doubtful = [new for match in own if match.evidence is Evidence.AMBIGUOUS for new in match.pieces]
        readings = [new.piece for new in doubtful if new not in found]
        if readings or not found:
            features = tuple(_traced(piece).piece for piece in record.pieces)
            # One that has only merged with another seat's surface is still there.
            is_merged = any(match.evidence < Evidence.AMBIGUOUS for match in own) and not readings
            was_unmade = not is_merged and (record.was_unmade or not _has_makers(part, record))
            record = replace(record, was_lost=not is_merged, was_unmade=was_unmade)
            seats.append(FoundSeat(record, features, True, readings))
            continue
        held.update(found)
        is_pattern = record.takes_pattern and bool(gone) and len(pattern_of(part, share[0].piece)) > 1
        record = replace(_with_pieces(record, part, found), absent=() if is_pattern else tuple(gone))
        seats.append(FoundSeat(record, tuple(new.piece for new in found)))
    return seats


def _matches(
    part: DocumentObject, record: SeatRecord, pieces: Sequence[PieceRecord]
) -> list[FaceMatch[Feature]]:
    first = record.pieces[0]
    matches = find_again(
        list(map(_traced, pieces)),
        None if record.neighbours is None else list(map(_traced, record.neighbours)),
        traced_features(part, FeatureKind(first.form), first.side),
        _revision(part, record),
    )
    found = [new.piece for match in matches for new in match.pieces]
    return [
        match._replace(pieces=[new for new in match.pieces if not _is_opened(new.piece, found)])
        for match in matches
    ]


def _revision(part: DocumentObject, record: SeatRecord) -> Revision:
    surfaces = surfaces_of(part)
    revision = Revision(record.face_count == surfaces.face_count, record.was_lost, record.was_unmade)
    old, new = record.mass, record.mass and surfaces.mass
    if not (new and isclose(old[0], new[0], rel_tol=_SMALL_CHANGE)):
        return revision
    return revision._replace(centres=(old[1:], new[1:]), keeps_volume=isclose(old[0], new[0], rel_tol=1e-6))


def _has_makers(part: DocumentObject, record: SeatRecord) -> bool:
    """Returns True if the sketch lines and features that made a lost seat are all there still."""
    makers = {maker for piece in record.pieces for makers in piece.makers for maker in makers}
    return all(is_there(part.Document, maker) for maker in makers)


def _is_opened(piece: Feature, fellows: Sequence[Feature]) -> bool:
    """Returns True for a hole that has become the end of a slot, among others that are holes still."""
    whole = [other for other in fellows if not other.is_partial] if piece.is_partial else []
    return bool(whole) and all(piece.offset_from(other) > TOUCH for other in whole)


def _returned(part: DocumentObject, record: SeatRecord, beside: Feature) -> list[list[Traced[Feature]]]:
    """Returns the surfaces by which each absent piece has come back, at the size of the one `beside` it."""
    absent = [replace(piece, size=beside.size) for piece in record.absent]
    neighbours = *record.pieces, *(record.neighbours or ())
    others = replace(record, neighbours=neighbours, was_lost=True, was_unmade=True, mass=())
    matches = _matches(part, others, absent) if absent else []
    sure = (match.pieces if match.evidence <= Evidence.IN_PLACE else () for match in matches)
    return [[new for new in news if not _is_opened(new.piece, [beside])] for news in sure]


def _patterns(part: DocumentObject, share: Sequence[Traced[Feature]]) -> list[Traced[Feature]]:
    by_faces, found = _by_faces(part, share[0].piece), dict[Traced[Feature], None]()
    for item in share:
        if item not in found:
            found |= {by_faces[frozenset(member.faces)]: None for member in pattern_of(part, item.piece)}
    return list(found)


def _by_faces(part: DocumentObject, like: Feature) -> dict[frozenset[str], Traced[Feature]]:
    return {frozenset(item.piece.faces): item for item in traced_features(part, like.form, like.side)}


def _with_pieces(
    record: SeatRecord, part: DocumentObject, found: dict[Traced[Feature], Makers]
) -> SeatRecord:
    """Returns the record on these pieces, each given with the makers that it has had so far."""
    own = list(found)
    now = traced_features(part, own[0].piece.form, own[0].piece.side)
    return replace(
        record,
        pieces=tuple(_piece(item, _lasting(earlier, item.makers)) for item, earlier in found.items()),
        neighbours=tuple(_piece(item, item.makers) for item in neighbours_of(own, now)),
        face_count=surfaces_of(part).face_count,
        was_lost=False,
        was_unmade=False,
        mass=() if own[0].makers else surfaces_of(part).mass,
    )


def _lasting(earlier: Makers, present: Makers) -> Makers:
    """Returns the makers to keep. The first ones stay, since two steps that merged may part again."""
    own = {maker for makers in present for maker in makers}
    if shared := next((number for number, makers in enumerate(earlier, 1) if own & set(makers)), None):
        return earlier[:shared]
    return earlier[:1] + present


def _piece(item: Traced[Feature], makers: Makers) -> PieceRecord:
    feature = item.piece
    axis, points = _listed(feature.axis, 9), tuple(_listed(point, 5) for point in feature.corners)
    return PieceRecord(
        feature.form, feature.side, feature.size, axis, points, feature.faces, makers, item.name
    )


def _listed(vector: Vector, digits: int) -> tuple[float, ...]:
    return tuple(round(value, digits) + 0.0 for value in (vector.x, vector.y, vector.z))


@lru_cache(maxsize=4096)
def _traced(piece: PieceRecord) -> Traced[Feature]:
    points = tuple(Vector(*point) for point in piece.points)
    form, axis = FeatureKind(piece.form), Vector(*piece.axis)
    feature = Feature(form, piece.side, piece.size, points[0], axis, points, piece.faces)
    return Traced(feature, piece.makers, piece.name)
