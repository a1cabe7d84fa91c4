"""Tells what the dimensioned seats of a page are for, as Find fits and the joints have stored it."""

from collections.abc import Iterable

from fits_core.classes import Side
from fits_core.gdt import model
from fits_core.gdt.model import SeatKind
from fits_core.parts import SeatRole
from freecad_fits.model.feature import FeatureKind
from freecad_fits.model.seats import Seat, seat_on
from freecad_fits.page.dimensions import PageDimension

_KINDS = {
    SeatRole.BEARING_JOURNAL: SeatKind.BEARING,
    SeatRole.BEARING_BORE: SeatKind.BEARING,
    SeatRole.BUSH_JOURNAL: SeatKind.JOURNAL,
    SeatRole.BUSH_BORE: SeatKind.JOURNAL,
    SeatRole.HUB_SEAT: SeatKind.HUB,
    SeatRole.SEAL_TRACK: SeatKind.SEAL,
    SeatRole.KEYWAY: SeatKind.KEYWAY,
}


def measured_seat(item: PageDimension) -> Seat | None:
    """Returns the seat of the one surface that the dimension measures, or None."""
    placed = item.features[0] if len(item.features) == 1 else None
    return seat_on(placed.instance.part, placed.feature) if placed else None


def seat_functions(dimensions: Iterable[PageDimension]) -> dict[str, model.SeatFunction]:
    """Returns what each dimensioned seat of a part is for, such as a bearing, by the dimension's name."""
    found = {}
    for item in dimensions:
        seat = measured_seat(item) if item.record and not item.view.is_assembly else None
        if seat and seat.tolerance_class and not seat.is_ring and (kind := _kind(seat)):
            found[item.obj.Name] = model.SeatFunction(
                kind, seat.record.bearing_class or "0", axis=_axis(seat)
            )
    return found


def _kind(seat: Seat) -> SeatKind | None:
    kind = next((kind for role, kind in _KINDS.items() if role == seat.record.role), None)
    is_a_seal_itself = kind is SeatKind.SEAL and seat.feature.side is Side.HOLE
    return SeatKind.BEARING if seat.record.bearing_class else None if is_a_seal_itself else kind


def _axis(seat: Seat) -> str:
    """Returns a key that is the same for a part's cylinders that lie on one line; "" for other surfaces."""
    feature = seat.feature
    if feature.form is not FeatureKind.CYLINDER:
        return ""
    way = feature.axis * (1 if max(feature.axis, key=abs) > 0 else -1)
    nearest = feature.origin - way * feature.origin.dot(way)
    return " ".join([seat.part.Name, *(str(round(value, 2) + 0.0) for value in (*way, *nearest))])
