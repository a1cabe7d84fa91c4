"""Rules on what was chosen: preferred fits and sizes, and one tolerance for one surface."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal
from itertools import combinations, product

from fits_core.calc.identify import normal_sizes_around
from fits_core.callouts import readable
from fits_core.checks.model import Hit, Severity, about, dimension_rule, sheet_rule
from fits_core.checks.tolerance_rules import defined_classes
from fits_core.classes import Classes, parse_classes
from fits_core.errors import FitsError
from fits_core.fits import listed_fits
from fits_core.iso286 import limits
from fits_core.joints.keys import slot_classes
from fits_core.messages import Message
from fits_core.settings import Settings
from fits_core.sheet.geometry import dot, is_parallel
from fits_core.sheet.model import Dimension, Sheet
from fits_core.sheet.sides import all_surfaces, is_diameter
from fits_core.sheet.surfaces import DrawnCircle, DrawnFlat, DrawnSurface
from fits_core.support.decimals import plain

# The seats of rolling bearings are multiples of 5 mm, or have one of these sizes.
_BEARING_SIZES = (37, 47, 52, 62, 68, 72)


@dimension_rule(
    "non-preferred",
    Severity.ADVICE,
    "GOST 25347, GOST 6636, ISO 286-1",
    "A class, a fit or a seat's size outside the lists needs tools and "
    "gauges that a shop may lack. Classes of "
    "keyways, pins and bearings pass, and so do the sizes of bearings.",
)
def _non_preferred(sheet: Sheet, item: Dimension, settings: Settings) -> Iterator[Hit]:
    classes, size = defined_classes(item), item.nominal_mm
    if not classes or size is None or classes.ring or classes.inch_fit or not 1 <= size <= 500:
        return
    if not is_usual(classes, settings):
        nearest = min(_listed_like(classes, settings), key=lambda other: _distance(size, classes, other))
        yield Hit(
            Message(
                "{0} is not among those that {1} lists; the nearest is {2}",
                classes,
                settings.drafting_style.fit_list_standard,
                nearest,
            )
        )
    around = normal_sizes_around(size)
    if (
        settings.drafting_style.has_normal_sizes
        and around != [size]
        and size % 5
        and size not in _BEARING_SIZES
        and item.unit != "in"
        and is_diameter(sheet, item)
    ):
        yield Hit(
            Message("{0} is not a size of GOST 6636; the nearest is {1}", plain(size), plain(around[0]))
        )


@sheet_rule(
    "conflicting-callouts",
    Severity.ERROR,
    "GOST 2.307, ISO 129-1",
    "One surface is given two different tolerances on one drawing.",
)
def _conflicting(sheet: Sheet, settings: Settings) -> Iterator[Hit]:
    by_size: defaultdict[object, list[Dimension]] = defaultdict(list)
    for item in sheet.dimensions:
        if item.is_size and (defined_classes(item) or item.printed_um) and not item.callout.is_reference:
            by_size[item.nominal_mm].append(item)
    for items in by_size.values():
        zones = {item: _zones(item) for item in items}
        for first, second in combinations(items if len(set(map(frozenset, zones.values()))) > 1 else (), 2):
            if not zones[first] & zones[second] and _is_one_feature(sheet, first, second):
                yield about(
                    second,
                    Hit(Message("#{0} gives the same surface {1}", first.id, readable(first.callout.text))),
                )


def is_usual(classes: Classes, settings: Settings) -> bool:
    """Returns True if the style lists the class or fit, or if it is a common one.

    The common ones are H, h, JS and js of any grade, and the classes and fits of keys and pins.
    """
    one = classes.single
    if one and (one.letters.lower() in ("h", "js") or str(one) in slot_classes()):
        return True
    is_key_or_pin = (str(classes.shaft) == "h9" and str(classes.hole) in slot_classes()) or str(
        classes.shaft
    ) == "m6"
    return is_key_or_pin or classes in _listed_like(classes, settings)


def _listed_like(classes: Classes, settings: Settings) -> list[Classes]:
    """Returns the style's listed fits for a fit, and their holes' or shafts' classes for a single class."""
    assert classes.side is not None
    return list(dict.fromkeys(parse_classes(name).only(classes.side) for name in listed_fits(settings.style)))


def _distance(size: Decimal, first: Classes, second: Classes) -> Decimal:
    """Returns the sum of the differences between the deviations in µm, or infinity for an undefined class."""
    with suppress(FitsError):
        pairs = [
            (limits(size, a), limits(size, b))
            for a, b in ((first.hole, second.hole), (first.shaft, second.shaft))
            if a and b
        ]
        return sum(
            (abs(a.upper_um - b.upper_um) + abs(a.lower_um - b.lower_um) for a, b in pairs), Decimal(0)
        )
    return Decimal("Infinity")


def _zones(item: Dimension) -> set[tuple[Decimal, Decimal]]:
    """Returns the upper and lower deviation of each of the dimension's zones, in µm.

    A fit has two zones, so a part's class agrees with a fit that includes it.
    """
    classes = defined_classes(item)
    zones = [limits(item.nominal_mm or 0, one) for one in (classes.hole, classes.shaft) if one]
    return {(zone.upper_um, zone.lower_um) for zone in zones} or {item.printed_um or (Decimal(0), Decimal(0))}


def _is_one_feature(sheet: Sheet, first: Dimension, second: Dimension) -> bool:
    """Returns True if both dimensions measure the same hole, shaft or width."""
    if first.feature or second.feature:
        return first.feature == second.feature
    sides = {item.callout.classes.side for item in (first, second)}
    shared = [
        a
        for a, b in product(all_surfaces(sheet, first), all_surfaces(sheet, second))
        if _coincide(sheet, a, b)
    ]
    # On an assembly, one line is both a hole and its shaft.
    return len(sides - {None}) < 2 and (
        len(shared) >= 2 or any(isinstance(surface, DrawnCircle) for surface in shared)
    )


def _coincide(sheet: Sheet, first: DrawnSurface, second: DrawnSurface) -> bool:
    if isinstance(first, DrawnCircle) and isinstance(second, DrawnCircle):
        return bool(first.arcs) and first.arcs == second.arcs
    if not (isinstance(first, DrawnFlat) and isinstance(second, DrawnFlat) and first.body and second.body):
        return False
    is_in_line = (
        is_parallel(first.outward, second.outward)
        and abs(dot(second.origin - first.origin, first.outward)) < sheet.touch
    )
    place = first.place_of(second.at(sum(second.body[0]) / 2))
    return is_in_line and first.body[0][0] <= place <= first.body[-1][1]
