"""Chooses the roughness that a size tolerance allows (GOST 2789 series), and reads a roughness's text."""

import re
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache

from fits_core.errors import FitsError
from fits_core.iso286 import Limits, standard_tolerance
from fits_core.messages import Message
from fits_core.support.decimals import plain
from fits_core.surface_texture import Parameter, SurfaceTexture, parse_texture
from fits_core.tabledata import read_rows

# No ratio is known for Rmax, but one peak may not be higher than the whole tolerance.
_SHARE_OF_TOLERANCE = {"Ra": Decimal("0.05"), "Rz": Decimal("0.2"), "Rmax": Decimal(1)}
# ISO 1302's old grades N1 to N12.
_N_GRADES = ("0.025", "0.05", "0.1", "0.2", "0.4", "0.8", "1.6", "3.2", "6.3", "12.5", "25", "50")


@dataclass(frozen=True)
class Roughness:
    """A surface's roughness: a height parameter (Ra, Rz or Rmax) and its greatest value."""

    parameter: str
    value_um: Decimal
    # The least value, where a range is given.
    lower_um: Decimal | None = None
    # What else the mark says: further parameters, the process and the lay.
    rest: SurfaceTexture = field(default_factory=SurfaceTexture)

    def text(self, decimal_mark: str) -> str:
        """Returns all that the mark says as one line, in the form that `parse_roughness` reads."""
        first = Parameter(self.parameter, self.value_um, self.lower_um)
        return self.rest._replace(parameters=(first, *self.rest.parameters)).text(decimal_mark)


def roughness_limit_um(zone: Limits, parameter: str = "Ra") -> Decimal:
    """Returns the greatest value of the parameter that the zone's tolerance allows, unrounded."""
    if zone.tolerance_class.is_ring:
        raise FitsError("a bearing's ring is bought finished")
    grade = zone.tolerance_class.grade
    return _SHARE_OF_TOLERANCE[parameter] * (
        standard_tolerance(zone.size_mm, grade) if grade else zone.tolerance_um
    )


def roughness_for(
    zone: Limits, parameter: str = "Ra", series: str = "preferred", *, end_face: bool = False
) -> Roughness:
    """Returns the largest value of the series within Ra ≤ 0.05·IT or Rz ≤ 0.2·IT.

    An end face may be twice as rough as the seat beside it.

    >>> from fits_core import limits
    >>> roughness_for(limits(40, "H7")).text(",")
    'Ra 0,8'
    """
    value = _round_down(roughness_limit_um(zone, _series_parameter(parameter)), parameter, series)
    return Roughness(parameter, _round_down(2 * value, parameter, series) if end_face else value)


def parse_roughness(text: str) -> Roughness | None:
    """Reads `Ra 3,2`, `Rz20`, `N6` or `Rz 1-3; Rmax 4; ground`. Returns None for any other text."""
    if match := re.fullmatch(r"\s*N\s?([1-9]|1[0-2])\s*", text):
        return Roughness("Ra", Decimal(_N_GRADES[int(match[1]) - 1]))
    texture = parse_texture(text)
    heights = [item for item in texture.parameters if item.name in _SHARE_OF_TOLERANCE] if texture else []
    if not texture or not heights:
        return None
    first = min(heights, key=lambda item: item.name == "Rmax")
    others = tuple(item for item in texture.parameters if item is not first)
    return Roughness(
        first.name, first.upper, first.lower, SurfaceTexture(others, texture.process, texture.lay)
    )


def _series_parameter(parameter: str) -> str:
    """Returns the parameter whose series of values applies: Rmax takes that of Rz."""
    return "Rz" if parameter == "Rmax" else parameter


def _round_down(limit: Decimal, parameter: str, series: str) -> Decimal:
    allowed = [value for value in series_of(parameter, series) if value <= limit]
    if not allowed:
        raise FitsError(Message("no standard {0} value is as fine as {1} µm", parameter, plain(limit)))
    return max(allowed)


@cache
def series_of(parameter: str, series: str) -> tuple[Decimal, ...]:
    """Returns the standard values of a parameter in µm. `series` is "preferred" or "full"."""
    return tuple(
        Decimal(row["value_um"])
        for row in read_rows("roughness_series")
        if row["parameter"] == _series_parameter(parameter)
        and (series == "full" or row["preferred"] == "yes")
    )


def process_for(roughness: Roughness) -> str:
    """Returns a machining process that usually reaches this roughness."""
    ra = roughness.value_um / (1 if roughness.parameter == "Ra" else 4)
    return next(row["process"] for row in read_rows("processes") if ra >= Decimal(row["finest_ra_um"]))
