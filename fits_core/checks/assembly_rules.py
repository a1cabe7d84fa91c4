"""The one rule that needs a set of drawings: each part's seats agree with the assembly's fits."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from decimal import Decimal
from typing import NamedTuple

from fits_core.checks.model import Hit, Severity, about, sheet_rule
from fits_core.checks.tolerance_rules import defined_classes, meant_fit
from fits_core.classes import Classes, Side
from fits_core.errors import FitsError
from fits_core.iso286 import Limits, limits
from fits_core.messages import Message
from fits_core.settings import CHOICES, Settings
from fits_core.sheet.model import Sheet
from fits_core.sheet.sides import is_assembly, is_diameter, side_of
from fits_core.support.decimals import plain, signed

ASSEMBLY_MISMATCH = "assembly-mismatch"
_INCH_ROUNDING_UM = Decimal("2.54")


class StatedClass(NamedTuple):
    """A toleranced size, with what the check of other drawings needs. `hit` holds its text and place."""

    sheet: str
    hit: Hit
    size_mm: Decimal
    is_diameter: bool
    side: Side | None
    classes: Classes
    printed_um: tuple[Decimal, Decimal] | None
    slack_um: Decimal
    is_on_assembly: bool
    # How many surfaces the callout stands for, and a name that tells its sheet from any other.
    places: int = 1
    drawing: str = ""

    def is_sized_like(self, other: "StatedClass") -> bool:
        """Returns True if both have one nominal size, and both or neither are diameters."""
        return (self.size_mm, self.is_diameter) == (other.size_mm, other.is_diameter)


@sheet_rule(
    ASSEMBLY_MISMATCH,
    Severity.ERROR,
    "GOST 2.109",
    "A part's seat has none of the classes that the assembly gives to that "
    "size. Check the drawings together.",
)
def _needs_the_set(sheet: Sheet, settings: Settings) -> Iterator[Hit]:
    """Yields nothing. It only registers the rule, whose hits come from `mismatches`."""
    yield from ()


def stated_on(sheet: Sheet, file: str = "") -> list[StatedClass]:
    """Returns the sheet's sizes that have a class or a fit, and a part's sizes that have bare deviations."""
    found = []
    for item in sheet.dimensions:
        classes = defined_classes(item) or meant_fit(item.callout)
        is_joined = item.is_on_assembly or is_assembly(sheet) or classes.side is Side.JOINT
        if item.is_size and item.nominal_mm and (classes or (item.printed_um and not is_joined)):
            side, slack = classes.side or side_of(sheet, item), _INCH_ROUNDING_UM * (item.unit == "in")
            found.append(
                StatedClass(
                    sheet.name,
                    about(item, Hit("")),
                    item.nominal_mm,
                    is_diameter(sheet, item),
                    side,
                    classes,
                    item.printed_um,
                    slack,
                    is_joined,
                    item.callout.places,
                    f"{file} {sheet.name}",
                )
            )
    return found


def mismatches(own: Sequence[StatedClass], everywhere: Sequence[StatedClass]) -> Iterator[tuple[str, Hit]]:
    """Yields a sheet's name and a hit for each of a drawing's seats that matches no assembly fit of its size.

    `own` holds the sizes of that drawing, and `everywhere` those of all the drawings.
    """
    fits = [item for item in everywhere if item.is_on_assembly]
    seats = [item for item in everywhere if not item.is_on_assembly]
    for seat in (item for item in own if not item.is_on_assembly):
        wanted = {zone: fit for fit in fits if fit.is_sized_like(seat) for zone in _zones(fit, seat.side)}
        if not wanted or any(_has_zone(seat, zone) for zone in wanted):
            continue
        # Where every fit of this size has its part already, this seat is another one.
        is_spare = all(_seat_count(seat, zone, seats) >= _joint_count(seat, zone, fits) for zone in wanted)
        if seat.is_diameter or seat.classes:
            named = ", ".join(
                f"{fit.classes} ({zone.tolerance_class} = {_numbers(zone)})" for zone, fit in wanted.items()
            )
            message = Message(
                "it matches none of the assembly's fits for {0} mm: {1}", plain(seat.size_mm), named
            )
            if is_spare:
                message = Message("{0}; other seats have those, so this may be a different one", message)
            yield (
                seat.sheet,
                seat.hit._replace(
                    message=Message("{0}{1}", seat.hit.message, message), is_unchecked=is_spare
                ),
            )


def _seat_count(seat: StatedClass, zone: Limits, seats: Sequence[StatedClass]) -> int:
    """Returns how many surfaces of the seat's size have this zone on the parts' drawings."""
    return sum(other.places for other in seats if other.is_sized_like(seat) and _has_zone(other, zone))


def _joint_count(seat: StatedClass, zone: Limits, fits: Sequence[StatedClass]) -> int:
    """Returns the most joints with this zone on any one assembly drawing.

    Drawings are not added up, since another may show the same joints again.
    """
    counts: Counter[str] = Counter()
    for fit in fits:
        if fit.is_sized_like(seat) and zone in _zones(fit, seat.side):
            counts[fit.drawing] += fit.places
    return max(counts.values())


def _zones(fit: StatedClass, side: Side | None) -> Iterator[Limits]:
    """Yields the fit's zone for this side, or both zones for an unknown side, but none of a ring."""
    classes = fit.classes.only(side or Side.JOINT)
    for one in (classes.hole, classes.shaft):
        with suppress(FitsError):
            if one and not one.is_ring:
                yield limits(fit.size_mm, one)


def _has_zone(seat: StatedClass, zone: Limits) -> bool:
    """Returns True if the seat has the zone's class or, lacking a class, the zone's deviations."""
    if seat.classes:
        return seat.classes.single == zone.tolerance_class
    assert seat.printed_um is not None
    rounded = (limits(zone.size_mm, zone.tolerance_class, rounding) for rounding in CHOICES["js_rounding"])
    upper, lower = seat.printed_um
    if zone.tolerance_class.is_inch:
        # Exact in inches, and rounded to a micrometre on a metric drawing.
        return max(abs(upper - zone.upper_um), abs(lower - zone.lower_um)) < (seat.slack_um or 1)
    return any(
        max(abs(upper - item.upper_um), abs(lower - item.lower_um)) <= seat.slack_um for item in rounded
    )


def _numbers(zone: Limits) -> str:
    return "/".join(
        f"{value / 1000:+.{4 if value % 1 else 3}f}".replace(".", ",") if value else signed(value)
        for value in (zone.upper_um, zone.lower_um)
    )
