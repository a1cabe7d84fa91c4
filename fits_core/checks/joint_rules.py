"""Rules on threads, splines and keyways."""

from collections.abc import Iterator
from decimal import Decimal

from fits_core.callouts import Subject
from fits_core.checks.model import Hit, Severity, dimension_rule, unchecked
from fits_core.classes import Side
from fits_core.errors import FitsError
from fits_core.joints.keys import section_for, slot_classes
from fits_core.messages import Message
from fits_core.settings import Settings
from fits_core.sheet.geometry import Bounds, dot, is_parallel
from fits_core.sheet.model import Dimension, Sheet, Span
from fits_core.sheet.sides import drawn_side, is_assembly, is_diameter
from fits_core.sheet.surfaces import DrawnFlat, surfaces_of
from fits_core.support.decimals import exact, plain


@dimension_rule(
    "thread-invalid",
    Severity.ERROR,
    "GOST 8724, GOST 16093, ISO 965",
    "The thread's diameter, pitch or class does not exist.",
)
def _thread(sheet: Sheet, item: Dimension, settings: Settings) -> Iterator[Hit]:
    if item.callout.subject is Subject.THREAD:
        yield from _invalid(item)


@dimension_rule(
    "spline-invalid",
    Severity.ERROR,
    "GOST 1139, GOST 6033",
    "The spline's size is outside the series, or a size that centres it has no class.",
)
def _spline(sheet: Sheet, item: Dimension, settings: Settings) -> Iterator[Hit]:
    if item.callout.subject is Subject.SPLINE:
        yield from _invalid(item)


@dimension_rule(
    "thread-side",
    Severity.ERROR,
    "GOST 16093, ISO 965",
    "A nut's class has a capital, as in 6H, and a bolt's a small letter, as in 6g.",
)
def _thread_side(sheet: Sheet, item: Dimension, settings: Settings) -> Iterator[Hit]:
    stated = item.callout.side if item.callout.subject is Subject.THREAD and not is_assembly(sheet) else None
    side = drawn_side(sheet, item) if stated else None
    if stated and side is None:
        yield unchecked("the drawing does not show whether it is a hole or a shaft")
    elif (stated, side) == (Side.HOLE, Side.SHAFT):
        yield Hit("this is a bolt, but the class is a nut's; a bolt takes small letters, as in 6g")
    elif (stated, side) == (Side.SHAFT, Side.HOLE):
        yield Hit("this is a tapped hole, but the class is a bolt's; a nut takes capitals, as in 6H")


@dimension_rule(
    "keyway-section",
    Severity.WARNING,
    "GOST 23360",
    "The keyway's width is not that of the key for its shaft. "
    "A smaller key may be meant; waive the finding then.",
)
def _keyway(sheet: Sheet, item: Dimension, settings: Settings) -> Iterator[Hit]:
    width = item.nominal_mm
    if str(item.callout.classes.hole) not in slot_classes() or width is None or is_diameter(sheet, item):
        return
    shaft = _shaft_of(sheet, item)
    if shaft is None:
        # H9 alone is as often a plain slot.
        if str(item.callout.classes.hole) != "H9":
            yield unchecked("the shaft of this keyway was not found")
        return
    try:
        if (section := section_for(shaft)).b != width:
            yield Hit(
                Message(
                    "a shaft of {0} mm takes a key of {1}, so its keyway is {2} mm wide",
                    plain(shaft),
                    section,
                    plain(section.b),
                )
            )
    except FitsError as error:
        yield unchecked(str(error))


def _invalid(item: Dimension) -> Iterator[Hit]:
    """Yields a hit if the thread or spline cannot be read, or is not in its standard."""
    if item.callout.joint_error:
        yield Hit(item.callout.joint_error)
    elif item.callout.joint is not None:
        try:
            item.callout.joint.check()
        except FitsError as error:
            yield Hit(str(error))


def _shaft_of(sheet: Sheet, item: Dimension) -> Decimal | None:
    """Returns the diameter of a keyway's shaft in mm, or None if the shaft is not found.

    The shaft is the circle that the slot is cut in, or the dimensioned step that the slot lies on.
    """
    span, walls = (
        item.anchor,
        [flat for flat in surfaces_of(sheet, item) if isinstance(flat, DrawnFlat) and flat.body],
    )
    if not isinstance(span, Span) or len(walls) != 2 or not item.nominal_mm:
        return None
    drawn, slack = abs(dot(span.second - span.first, span.along)), 4 * sheet.touch
    ends = [wall.at(place) for wall in walls for place in (wall.body[0][0], wall.body[-1][1])]
    centre = sum(ends) / 4
    for arc in sheet.space.arcs.near(Bounds.around(ends)):
        is_cut = sum(abs(abs(end - arc.centre) - arc.radius) < slack for end in ends) == 2
        if is_cut and arc.radius > 0.6 * drawn and abs(dot(arc.centre - centre, span.along)) < slack:
            return exact(round(2 * arc.radius / drawn * float(item.nominal_mm), 1))
    for other in sheet.dimensions:
        step = other.anchor
        if (
            other is item
            or not isinstance(step, Span)
            or not other.callout.is_diameter
            or not is_parallel(step.along, span.along)
        ):
            continue
        if (
            abs(dot((step.first + step.second) / 2 - centre, span.along)) < slack
            and drawn_side(sheet, other) is Side.SHAFT
        ):
            flats = (flat for flat in surfaces_of(sheet, other) if isinstance(flat, DrawnFlat))
            if any(low <= flat.place_of(centre) <= high for flat in flats for low, high in flat.body):
                return other.nominal_mm
    return None
