"""Tells what the dimensioned seats of a page are for, as Find fits and the joints have stored it."""

from collections.abc import Iterable

from fits_core.classes import Side
from fits_core.gdt import model
from fits_core.parts import SeatRole
from freecad_fits.model.feature import FeatureKind
from freecad_fits.model.seats import Seat, seat_on
from freecad_fits.page.dimensions import PageDimension


def measured_seat(item: PageDimension) -> Seat | None:
    """Returns the seat of the one surface that the dimension measures, or None."""
    placed = item.features[0] if len(item.features) == 1 else None
    return seat_on(placed.instance.part, placed.feature) if placed else None


def seat_functions(dimensions: Iterable[PageDimension]) -> dict[str, model.SeatFunction]:
    """Returns what each dimensioned seat of a part is for, such as a bearing, by the dimension's name."""
    found = {}
    for item in dimensions:
        seat = measured_seat(item) if item.annotation and not item.view.is_assembly else None
        if seat and seat.tolerance_class and not seat.is_ring and (role := _framed_role(seat)):
            found[item.obj.Name] = model.SeatFunction(
                role, seat.record.bearing_class or "0", axis=_axis(seat)
            )
    return found


def _framed_role(seat: Seat) -> SeatRole | None:
    """Returns the seat's role if it is one that gets frames, or else None."""
    is_hole = seat.feature.side is Side.HOLE
    if seat.record.bearing_class:
        return SeatRole.BEARING_BORE if is_hole else SeatRole.BEARING_JOURNAL
    role = next((role for role in SeatRole if role == seat.record.role), SeatRole.UNKNOWN)
    # The hole of that pair is the seal's own lip.
    is_track = role is SeatRole.SEAL_TRACK and not is_hole
    return role if role.is_support or is_track or role in (SeatRole.HUB_SEAT, SeatRole.KEYWAY) else None


def _axis(seat: Seat) -> str:
    """Returns a key that is the same for a part's cylinders that lie on one line; "" for other surfaces."""
    feature = seat.feature
    if feature.form is not FeatureKind.CYLINDER:
        return ""
    way = feature.axis * (1 if max(feature.axis, key=abs) > 0 else -1)
    nearest = feature.origin - way * feature.origin.dot(way)
    return " ".join([seat.part.Name, *(str(round(value, 2) + 0.0) for value in (*way, *nearest))])
