"""The roughness of a seat whose bearing, bush or seal asks for more than its tolerance does."""

from decimal import Decimal

from fits_core.classes import Side
from fits_core.iso286 import Limits
from fits_core.parts.roles import SeatRole
from fits_core.roughness import Roughness, series_of
from fits_core.tabledata import read_rows

_COARSEST_RA = {
    SeatRole.SEAL_TRACK: Decimal("0.8"),
    SeatRole.SEAL_BORE: Decimal("6.3"),
    SeatRole.BUSH_JOURNAL: Decimal("0.8"),
}
_RZ_PER_RA = 4


def coarsest_ra_um(zone: Limits, role: SeatRole, bearing_class: str | None = None) -> Decimal | None:
    """Returns the coarsest Ra that the seat's role allows, or None if the role sets no limit.

    The value is GOST 3325's for a bearing's seat, and the makers' for a seal's seats or a shaft in a bush.
    """
    side = zone.tolerance_class.side
    if bearing_class is None and role not in (SeatRole.BEARING_JOURNAL, SeatRole.BEARING_BORE):
        return _COARSEST_RA.get(role) if (side is Side.HOLE) == (role is SeatRole.SEAL_BORE) else None
    seat = "shaft" if side is Side.SHAFT else "housing"
    for row in read_rows("bearing_seat_roughness"):
        if row["seat"] == seat and (bearing_class or "0") in row["bearing_classes"].split():
            cell = row["ra_upto_80_mm_um" if zone.size_mm <= 80 else "ra_upto_500_mm_um"]
            return Decimal(cell) if cell and zone.size_mm <= 500 else None
    return None


def no_coarser_than(usual: Roughness, ra_um: Decimal | None) -> Roughness:
    """Returns the usual roughness, or the coarsest value of the same parameter that keeps within `ra_um`."""
    parameter = usual.parameter
    limit = ra_um and ra_um * (_RZ_PER_RA if parameter == "Rz" else 1)
    if not limit or usual.value_um <= limit:
        return usual
    # GOST 3325's own values are of the full series.
    return Roughness(parameter, max(value for value in series_of(parameter, "full") if value <= limit))
