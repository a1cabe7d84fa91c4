"""Computes the plain limit gauges of GOST 24853: plugs for holes, snaps for shafts."""

import math
from decimal import Decimal
from typing import NamedTuple

from fits_core.classes import Side
from fits_core.errors import FitsError
from fits_core.iso286 import Limits
from fits_core.support.decimals import plain, signed, trimmed
from fits_core.tabledata import read_rows


class Band(NamedTuple):
    """The tolerance zone of one side of a gauge, as deviations from the part's nominal."""

    upper_um: Decimal
    lower_um: Decimal


class CheckGauges(NamedTuple):
    """The discs that check a snap: its new GO side, its NO-GO side, and the wear of its GO side."""

    go: Band
    no_go: Band
    worn: Band


class Gauge(NamedTuple):
    """A plug or a snap for a part's zone: its new GO and NO-GO sides, and the wear limit of its GO side."""

    zone: Limits
    go: Band
    # None for a plug over 180 mm: the shift of its NO-GO side is not confirmed.
    no_go: Band | None
    worn_um: Decimal
    # Only for the snaps of IT6 and IT7.
    checks: CheckGauges | None = None

    @property
    def is_plug(self) -> bool:
        return self.zone.tolerance_class.side is Side.HOLE

    @property
    def kind(self) -> str:
        """Returns "plug" for a hole's gauge and "snap" for a shaft's."""
        return "plug" if self.is_plug else "snap"

    def size_mm(self, deviation_um: Decimal) -> Decimal:
        """Returns the size that lies this far from the part's nominal."""
        return trimmed(self.zone.size_mm + deviation_um / 1000)

    def drawing_size(self, band: Band, is_check: bool = False) -> tuple[Decimal, Decimal]:
        """Returns the size for the gauge's drawing and the signed tolerance from it, in mm.

        The size is the one with the most material: a plug's or a check disc's largest, a snap's smallest.
        """
        width = trimmed((band.upper_um - band.lower_um) / 1000)
        return (
            (self.size_mm(band.upper_um), -width)
            if self.is_plug or is_check
            else (self.size_mm(band.lower_um), width)
        )

    def drawing_text(self, band: Band | None, is_check: bool = False) -> str:
        """Returns the drawing size with its tolerance as text, or "not available" for no band."""
        if band is None:
            return "not available"
        size, tolerance = self.drawing_size(band, is_check)
        return f"{plain(size)} {signed(tolerance)}"


def gauge_for(zone: Limits) -> Gauge:
    """Returns the plug for a hole's zone, or the snap for a shaft's.

    >>> from fits_core import limits
    >>> gauge = gauge_for(limits(40, "m6"))
    >>> gauge.drawing_size(gauge.go)
    (Decimal('40.0195'), Decimal('0.004'))
    """
    rows = (row for row in read_rows("gauges") if row["grade"] == zone.tolerance_class.grade)
    row = next((row for row in rows if zone.size_mm <= int(row["upto_mm"])), None)
    if row is None or zone.tolerance_class.is_ring:
        raise FitsError("gauge tolerances are available for grades 6 to 16 and sizes up to 500 mm")
    is_plug = zone.tolerance_class.side is Side.HOLE
    z, y, alpha, h = (Decimal(row[name + ("" if is_plug else "1")] or 0) for name in ("Z", "Y", "alpha", "H"))
    if is_plug:
        no_go = None if alpha else _band(zone.upper_um, h, is_plug, inwards=-1)
        return Gauge(
            zone, _band(zone.lower_um + z, h, is_plug, inwards=1), no_go, trimmed(zone.lower_um - y + alpha)
        )
    go_middle, no_go_middle, worn = (
        zone.upper_um - z,
        zone.lower_um + alpha,
        trimmed(zone.upper_um + y - alpha),
    )
    go, no_go = _band(go_middle, h, is_plug, inwards=-1), _band(no_go_middle, h, is_plug, inwards=1)
    if not row["Hp"]:
        return Gauge(zone, go, no_go, worn)
    half = Decimal(row["Hp"]) / 2
    discs = (Band(trimmed(size + half), trimmed(size - half)) for size in (go_middle, no_go_middle, worn))
    return Gauge(zone, go, no_go, worn, CheckGauges(*discs))


def _band(middle: Decimal, width: Decimal, is_plug: bool, inwards: int) -> Band:
    """Returns a gauge's zone around `middle`, with its drawing size rounded to half a micrometre.

    The rounding goes into the part's tolerance: up where `inwards` is 1, and down where it is -1.
    """
    edge = middle + width / 2 if is_plug else middle - width / 2
    edge = Decimal(inwards * math.ceil(inwards * edge * 2)) / 2
    return (
        Band(trimmed(edge), trimmed(edge - width)) if is_plug else Band(trimmed(edge + width), trimmed(edge))
    )
