"""Looks up the general tolerances of GOST 30893.1, GOST 30893.2 and ISO 2768."""

from decimal import Decimal

from fits_core.classes import Side
from fits_core.errors import FitsError
from fits_core.general_note import annex_symbols, note_wording
from fits_core.iso286 import limits
from fits_core.messages import Message
from fits_core.settings import Settings
from fits_core.support.decimals import Number, exact, plain, trimmed
from fits_core.tabledata import SizeTable, read_rows, size_table

_SMALLEST_SIZE = Decimal("0.5")
_LARGEST_ISO_SIZE = 4000


def general_deviations(size: Number, side: Side | None, settings: Settings) -> tuple[Decimal, Decimal]:
    """Returns the upper and the lower deviation in mm that the settings' general note gives a size.

    A `side` of None is a size that is neither a hole nor a shaft.

    >>> general_deviations(40, Side.HOLE, Settings())
    (Decimal('0.62'), Decimal('0'))
    """
    size_mm, wording = _covered(size), note_wording(settings)
    if wording == "none":
        raise FitsError("there is no general tolerance without a general note")
    if wording == "iso2768" and size_mm > _LARGEST_ISO_SIZE:
        raise FitsError(Message("ISO 2768 covers sizes up to {0} mm", _LARGEST_ISO_SIZE))
    is_feature = side in (Side.HOLE, Side.SHAFT)
    if wording == "variant1" or (wording == "variant1-t" and is_feature):
        letters = "H" if side is Side.HOLE else "h" if side is Side.SHAFT else "js"
        zone = limits(size_mm, letters + annex_symbols(settings.general_class)[0])
        return trimmed(zone.upper_um / 1000), trimmed(zone.lower_um / 1000)
    half = _lookup(size_table("general_linear"), size_mm, settings.general_class)
    if wording == "variant2" and is_feature:
        whole = trimmed(2 * half)
        return (whole, Decimal(0)) if side is Side.HOLE else (Decimal(0), -whole)
    return half, -half


def chamfer_deviation(size: Number, general_class: str = "m") -> Decimal:
    """Returns the ± deviation in mm of a chamfer's height or an outer radius."""
    return _lookup(size_table("general_chamfer_radius"), _covered(size), general_class)


def angle_deviation(shorter_side: Number, general_class: str = "m") -> Decimal:
    """Returns the ± deviation of an angle in minutes of arc, by the length of its shorter side in mm."""
    return _lookup(size_table("general_angular"), exact(shorter_side), general_class)


def geometric_tolerance(characteristic: str, length: Number, geometry_class: str = "K") -> Decimal:
    """Returns a general geometric tolerance in mm for a feature of this length.

    `characteristic` is straightness_flatness, perpendicularity, symmetry or circular_runout.
    """
    rows = [row for row in read_rows("general_geometric") if row["characteristic"] == characteristic]
    if not rows:
        raise FitsError(Message("GOST 30893.2 gives no general tolerance of {0}", characteristic))
    return _lookup(SizeTable(rows), exact(length), geometry_class)


def _covered(size: Number) -> Decimal:
    """Returns the size as a Decimal, and refuses one too small to have a general tolerance."""
    size_mm = exact(size)
    if size_mm < _SMALLEST_SIZE:
        raise FitsError(
            Message("general tolerances start at 0.5 mm; {0} mm needs its own deviations", plain(size_mm))
        )
    return size_mm


def _lookup(table: SizeTable, size: Decimal, column: str) -> Decimal:
    value = table.get(size, column) if size > 0 else None
    if value is None:
        raise FitsError(Message("general tolerance class {0} has no value for {1} mm", column, plain(size)))
    return value
