"""Writes a class, a fit and deviations by the drafting rules of each style."""

from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from fits_core.callouts.runs import Fraction, Run, Stack, flatten
from fits_core.classes import Classes, ToleranceClass
from fits_core.errors import FitsError
from fits_core.iso286 import Limits, limits
from fits_core.joints.model import Designated
from fits_core.messages import Message
from fits_core.settings import Settings
from fits_core.specs import Explicit, Spec
from fits_core.support.decimals import MINUS, MM_PER_UNIT, places, plain, trimmed

_INCH_STEP, _METRIC_STEP_MM = Decimal("0.0001"), Decimal("0.001")
_LEAST_INCH_PLACES = 3
_LEAST_SHARE_KEPT = Decimal("0.7")


def callout_text(size_mm: Decimal, spec: Spec, settings: Settings, sign: str = "⌀", unit: str = "mm") -> str:
    """Returns the whole flat text of a dimension that has no prefix or suffix of its own."""
    nominal = plain(round(size_mm / MM_PER_UNIT[unit], 6), settings.decimal_mark)
    lead = (
        ""
        if isinstance(spec, Designated)
        else sign
        if prints_limits_alone(spec, settings)
        else sign + nominal
    )
    return lead + flatten(spec_runs(size_mm, spec, settings, unit))


def prints_limits_alone(spec: Spec, settings: Settings) -> bool:
    """Returns True if the two limits replace the nominal, as they do for one part of an inch fit."""
    is_inch_part = isinstance(spec, Classes) and spec.single is not None and spec.single.is_inch
    return is_inch_part and settings.drafting_style.is_inch_based and settings.form != "numbers"


def spec_runs(size_mm: Decimal, spec: Spec, settings: Settings, unit: str = "mm") -> list[Run]:
    """Returns the runs that follow the nominal. A thread's or a spline's run replaces the nominal too."""
    if isinstance(spec, Classes):
        return tolerance_runs(size_mm, spec, settings, unit)
    if isinstance(spec, Explicit):
        return _after(
            settings.drafting_style.gap, deviation_run(explicit_zone(size_mm, spec), settings, unit)
        )
    spec.check()
    if not spec.suits(size_mm):
        raise FitsError(Message("{0} does not suit a size of {1} mm", spec, plain(size_mm)))
    return [spec.text(settings.decimal_mark)]


def explicit_zone(size_mm: Decimal, spec: Explicit) -> Limits:
    """Returns the zone of deviations that belong to no class."""
    return Limits(
        size_mm, ToleranceClass("", ""), trimmed(spec.upper_mm * 1000), trimmed(spec.lower_mm * 1000)
    )


def zone_of(size_mm: Decimal, spec: Spec, settings: Settings) -> Limits | None:
    """Returns the zone that a spec gives one size, or None for a fit, a thread or a spline."""
    if isinstance(spec, Explicit):
        return explicit_zone(size_mm, spec)
    return limits(size_mm, spec.single, settings.js_rounding) if spec.single else None


def tolerance_runs(size_mm: Decimal, classes: Classes, settings: Settings, unit: str = "mm") -> list[Run]:
    """Returns the runs that follow the nominal for a class or a fit.

    Raises FitsError where a class is not defined at this size.

    >>> from fits_core import parse_classes
    >>> tolerance_runs(Decimal(40), parse_classes("H7"), Settings())
    ['H7(', Stack(upper='+0,025', lower=''), ')']
    """
    zones = [limits(size_mm, item, settings.js_rounding) for item in (classes.hole, classes.shaft) if item]
    gap = settings.drafting_style.gap
    if classes.inch_fit:
        # An assembly names the fit. A part shows only numbers, since the name does not tell its side.
        if len(zones) == 2:
            return [f" {classes}"]
        if prints_limits_alone(classes, settings):
            return [_limits_run(zones[0], settings, unit)]
        return _after(gap, deviation_run(zones[0], settings, unit))
    if len(zones) == 2:
        if settings.fit_form == "fraction":
            return [*([gap] if gap else []), Fraction(str(classes.hole), str(classes.shaft))]
        return [f"{gap}{classes}"]
    if settings.form == "class":
        return [f"{gap}{classes}"]
    numbers = _limits_run if settings.form == "limits" else deviation_run
    run = numbers(zones[0], settings, unit)
    if settings.form == "numbers":
        return _after(gap, run)
    opening = f"{gap}{classes}{gap}("
    return [f"{opening}{run})"] if isinstance(run, str) else [opening, run, ")"]


def _after(gap: str, run: Run) -> list[Run]:
    return [gap + run] if isinstance(run, str) else [gap, run] if gap else [run]


def deviations_in(unit: str, zone: Limits) -> tuple[Decimal, Decimal]:
    """Returns the upper and the lower deviation in the drawing's unit.

    Deviations that are converted between inches and metric units are rounded into the zone, with enough
    decimals to keep 70 % of its width.
    """
    upper, lower = (value / 1000 / MM_PER_UNIT[unit] for value in (zone.upper_um, zone.lower_um))
    if (unit == "in") == zone.tolerance_class.is_inch:
        return trimmed(upper), trimmed(lower)
    step = _INCH_STEP if unit == "in" else (_METRIC_STEP_MM / MM_PER_UNIT[unit]).normalize()
    while True:
        inner = upper.quantize(step, ROUND_FLOOR), lower.quantize(step, ROUND_CEILING)
        if inner[0] - inner[1] >= _LEAST_SHARE_KEPT * (upper - lower):
            return trimmed(inner[0]), trimmed(inner[1])
        step /= 10


def is_printed_as(zone: Limits, printed: tuple[Decimal, Decimal], unit: str) -> bool:
    """Returns True if the printed deviations, in the drawing's unit, are the zone's."""
    if printed == deviations_in(unit, zone):
        return True
    if unit != "in" and not zone.tolerance_class.is_inch:
        return False
    # Tables round a converted value in either direction. A whole step off is another number.
    step_um = 1000 * (_INCH_STEP * MM_PER_UNIT["in"] if unit == "in" else _METRIC_STEP_MM)
    printed_um = (1000 * value * MM_PER_UNIT[unit] for value in printed)
    return all(abs(a - b) < step_um for a, b in zip(printed_um, (zone.upper_um, zone.lower_um), strict=True))


def deviation_run(zone: Limits, settings: Settings, unit: str = "mm") -> Run:
    """Returns a zone's deviations as a run: ± and one number if they are symmetric, else a stack."""
    upper, lower = deviations_in(unit, zone)
    decimals = max(places(upper), places(lower))
    if upper == -lower:
        return "±" + _digits(upper, decimals, settings, unit)

    def row(value: Decimal, sign_of_zero: str) -> str:
        if value == 0 and not _has_inch_notation(settings, unit):
            return "0" if settings.drafting_style.prints_zero_deviation else ""
        sign = sign_of_zero if value == 0 else "+" if value > 0 else MINUS
        return sign + _digits(abs(value), decimals, settings, unit)

    return Stack(row(upper, "+"), row(lower, MINUS))


def _limits_run(zone: Limits, settings: Settings, unit: str) -> Run:
    """Returns a zone's greatest and least size as a stack."""
    nominal = trimmed(round(zone.size_mm / MM_PER_UNIT[unit], 6))
    sizes = [nominal + deviation for deviation in deviations_in(unit, zone)]
    decimals = max(*map(places, sizes), _LEAST_INCH_PLACES if unit == "in" else 0)
    return Stack(*(_digits(size, decimals, settings, unit) for size in sizes))


def _has_inch_notation(settings: Settings, unit: str) -> bool:
    return settings.drafting_style.is_inch_based and unit == "in"


def _digits(value: Decimal, decimals: int, settings: Settings, unit: str) -> str:
    """Returns the value with this many decimals, and without its leading zero in inch notation."""
    text = f"{value:.{decimals}f}".replace(".", settings.decimal_mark)
    return text.removeprefix("0") if _has_inch_notation(settings, unit) and decimals else text
