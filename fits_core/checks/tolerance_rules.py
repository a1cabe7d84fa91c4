"""Rules on a dimension's classes and deviations."""

import re
from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal

from fits_core.calc.identify import normal_sizes_around
from fits_core.callouts import Callout, Deviations, flatten, readable
from fits_core.callouts.formatter import deviation_run, explicit_zone
from fits_core.checks.model import Hit, Rewrite, Severity, Topic, dimension_rule, unchecked
from fits_core.classes import LOOKALIKES, Classes, Side, parse_class
from fits_core.drafting.tolerances import agrees, class_numbers, own_side_of_inch_fit
from fits_core.errors import FitsError
from fits_core.iso286 import limits
from fits_core.messages import Message, listed
from fits_core.settings import Settings
from fits_core.sheet.ambiguity import class_ambiguity
from fits_core.sheet.model import Dimension, Sheet
from fits_core.sheet.sides import drawn_side, is_assembly, is_diameter, is_width
from fits_core.specs import Explicit
from fits_core.support.decimals import plain, signed

DEVIATION_MISMATCH = "deviation-mismatch"
_SIGNS = "+-−–‐‑"
_SMALL_LOOKALIKES = str.maketrans("нв", "HB")


def defined_classes(item: Dimension) -> Classes:
    """Returns the dimension's classes, or empty classes if one of them does not exist at its size."""
    with suppress(FitsError):
        for one in filter(None, (item.callout.classes.hole, item.callout.classes.shaft)):
            limits(item.nominal_mm or 0, one)
        return item.callout.classes
    return Classes()


def meant_fit(callout: Callout) -> Classes:
    """Returns the fit that a mistyped one must mean, or empty classes if the text is no mistyped fit.

    A fit is a hole in capitals over a shaft in small letters.
    """
    names = re.findall(r"[^\W\d]+[0-9]+", callout.class_text.translate(LOOKALIKES))
    if len(names) != 2 or not callout.class_error:
        return Classes()
    if names[0].islower() and not names[1].islower():
        names.reverse()
    with suppress(FitsError):
        return Classes(parse_class(names[0].upper()), parse_class(names[1].lower()))
    return Classes()


def rewrite(item: Dimension, classes: Classes, settings: Settings) -> Rewrite | None:
    """Returns a fix that writes the classes in the form that the drafter chose, or None if there is none."""
    printed = item.callout.deviations
    form = (
        "class"
        if printed is None
        else "limits"
        if printed.layout == "limits" and settings.drafting_style.has_limits_form
        else "both"
    )
    return Rewrite(item.id, classes, form) if classes and _may_rewrite(item) else None


def _may_rewrite(item: Dimension) -> bool:
    return not (item.trouble or item.obstacle)


@dimension_rule(
    DEVIATION_MISMATCH,
    Severity.ERROR,
    "GOST 25346, ISO 286",
    "The printed deviations are not those of the class at this size. They may be left from an earlier size, "
    "or rounded for display.",
    Topic.DEVIATIONS,
)
def _mismatch(sheet: Sheet, item: Dimension, settings: Settings) -> Iterator[Hit]:
    classes, printed, stored = defined_classes(item), item.callout.deviations, item.stored_deviations
    if classes.side is Side.JOINT:
        if printed or re.search(r"[0-9][.,][0-9]", item.callout.tolerance_text):
            yield unchecked("the numbers that follow a fit are not compared")
    elif classes and not agrees(item, classes):
        size = plain(item.nominal_mm or Decimal(0))
        yield Hit(
            Message("{0} at {1} mm is {2}", classes, size, class_numbers(item, classes, settings)),
            rewrite(item, classes, settings),
        )
    elif printed and stored and not classes and stored != (printed.upper, printed.lower):
        spec, shown = Explicit(*map(item.to_mm, stored)), readable(item.callout.tolerance_text).strip()
        yield Hit(
            Message("the drawing holds {0}, but prints {1}", Explicit(*stored), shown),
            Rewrite(item.id, spec) if _may_rewrite(item) else None,
        )


@dimension_rule(
    "undefined-class", Severity.ERROR, "GOST 25346, ISO 286", "There is no such class, or none at this size."
)
def _undefined(sheet: Sheet, item: Dimension, settings: Settings) -> Iterator[Hit]:
    callout = item.callout
    classes = callout.classes or meant_fit(callout)
    if callout.class_error and not classes and not _latin_classes(callout):
        yield Hit(callout.class_error)
    for one in filter(None, (classes.hole, classes.shaft)):
        try:
            limits(item.nominal_mm or 0, one)
        except FitsError as error:
            yield Hit(str(error), is_unchecked=one.is_ring)


@dimension_rule(
    "malformed-fit",
    Severity.ERROR,
    "GOST 2.307, ISO 286-1",
    "A fit is the hole's class in capitals, a stroke, and the shaft's class in small letters.",
)
def _malformed(sheet: Sheet, item: Dimension, settings: Settings) -> Iterator[Hit]:
    if meant := meant_fit(item.callout):
        fix = None if item.callout.deviations else rewrite(item, meant, settings)
        yield Hit(Message("a fit is the hole in capitals over the shaft in small letters: {0}", meant), fix)


@dimension_rule(
    "wrong-side",
    Severity.ERROR,
    "GOST 25346, ISO 286",
    "Holes and slots take capitals, shafts and tongues small letters. "
    "The side is read from the model, or from "
    "hatching and outlines.",
)
def _wrong_side(sheet: Sheet, item: Dimension, settings: Settings) -> Iterator[Hit]:
    one = item.callout.classes.single
    if one is None:
        return
    side = drawn_side(sheet, item)
    if is_assembly(sheet) and not item.model_side:
        # An assembly shows a shaft unhatched, so hatching around it alone agrees with a shaft's class.
        is_plain_shaft = one.side is Side.SHAFT and side in (Side.SHAFT, Side.HOLE)
        if ambiguity := class_ambiguity(sheet, item):
            yield unchecked(ambiguity)
        elif is_diameter(sheet, item) and not is_plain_shaft:
            yield unchecked("the assembly does not show which of the two parts this class is for")
    elif side is None and is_diameter(sheet, item):
        yield unchecked("the drawing does not show whether it is a hole or a shaft")
    elif (
        side in (Side.HOLE, Side.SHAFT)
        and side is not one.side
        and (is_diameter(sheet, item) or is_width(sheet, item))
    ):
        if side is Side.HOLE:
            yield Hit(Message("{0} is a shaft's class, but this is a hole, which takes capitals", one))
        elif one.letters != "JS" or is_diameter(sheet, item):
            yield Hit(Message("{0} is a hole's class, but this is a shaft, which takes small letters", one))


@dimension_rule(
    "deviation-order",
    Severity.ERROR,
    "GOST 2.307",
    "The upper deviation must be greater than the lower, and stand above it.",
    Topic.DEVIATIONS,
)
def _order(sheet: Sheet, item: Dimension, settings: Settings) -> Iterator[Hit]:
    printed = item.callout.deviations
    if printed and printed.upper <= printed.lower and not _lacks_sign(printed):
        message = Message(
            "the upper deviation {0} is not above the lower, {1}",
            signed(printed.upper),
            signed(printed.lower),
        )
        yield Hit(message, rewrite(item, defined_classes(item), settings))


@dimension_rule(
    "deviation-format",
    Severity.WARNING,
    "GOST 2.307, ISO 129-1, ASME Y14.5",
    "Each deviation has its sign, both have the same decimals and do not "
    "both end in zero, and equal ones are "
    "written once after ±. GOST leaves a zero out. GOST and ISO use the comma, ASME the point.",
    Topic.DEVIATIONS,
)
def _format(sheet: Sheet, item: Dimension, settings: Settings) -> Iterator[Hit]:
    printed, size = item.callout.deviations, item.nominal_mm
    faults = (
        list(_format_faults(printed, item.unit == "in", settings))
        if printed and printed.layout != "limits"
        else []
    )
    if not faults or printed is None or size is None:
        return
    fix = rewrite(item, defined_classes(item), settings)
    if printed.upper > printed.lower and not _lacks_sign(printed):
        spec = Explicit(item.to_mm(printed.upper), item.to_mm(printed.lower))
        faults.append(
            Message(
                "write {0}",
                readable(flatten([deviation_run(explicit_zone(size, spec), settings, item.unit)])),
            )
        )
        is_bare = not item.callout.class_text and _may_rewrite(item)
        fix = fix or (Rewrite(item.id, spec) if is_bare else None)
    yield Hit(listed(faults), fix)


@dimension_rule(
    "numbers-required",
    Severity.WARNING,
    "GOST 2.307, 6.4",
    "On a size that GOST 6636 does not list, a class has to be followed by its deviations. "
    "A part's inch fit needs its limits.",
)
def _numbers_required(sheet: Sheet, item: Dimension, settings: Settings) -> Iterator[Hit]:
    classes, size = defined_classes(item), item.nominal_mm
    if classes and (own := own_side_of_inch_fit(sheet, item)):
        fix = Rewrite(item.id, own) if own.single and _may_rewrite(item) else None
        yield Hit(Message("a part's drawing gives the limits of {0}, not only its name", classes), fix)
    if (
        not settings.drafting_style.has_normal_sizes
        or not classes.single
        or item.callout.deviations
        or size is None
    ):
        return
    try:
        if normal_sizes_around(size) != [size]:
            numbers = class_numbers(item, classes, settings)
            yield Hit(
                Message(
                    "{0} is not a size of GOST 6636, so the class needs its numbers, {1}",
                    plain(size),
                    numbers,
                ),
                Rewrite(item.id, classes)
                if _may_rewrite(item) and not class_ambiguity(sheet, item)
                else None,
            )
    except FitsError as error:
        yield unchecked(str(error))


def lookalike_hit(item: Dimension, settings: Settings) -> Hit | None:
    """Returns a hit if the dimension's class has Cyrillic letters, else None."""
    callout = item.callout
    if letters := "".join(dict.fromkeys(re.findall("[а-яА-Я]", callout.class_text))):
        classes = defined_classes(item)
        latin = classes or _latin_classes(callout) or callout.class_text.translate(LOOKALIKES)
        return Hit(
            Message("{0} is Cyrillic; write {1} in Latin letters", letters, latin),
            rewrite(item, classes, settings),
        )
    return None


def _latin_classes(callout: Callout) -> str:
    """Returns the Latin spelling of a class that has a small н or в, and an empty text for any other.

    These letters may stand for either case, so they are reported and not fixed.
    """
    text = callout.class_text
    return text.translate(LOOKALIKES).translate(_SMALL_LOOKALIKES) if re.search("[нв]", text) else ""


def _lacks_sign(printed: Deviations) -> bool:
    rows = ((printed.upper, printed.upper_text), (printed.lower, printed.lower_text))
    return printed.layout in ("stack", "inline") and any(
        value and text[0] not in _SIGNS for value, text in rows
    )


def _format_faults(printed: Deviations, is_inch: bool, settings: Settings) -> Iterator[str]:
    """Yields a message for each way in which the deviations are written against the style's rules."""
    rows = [(printed.upper, printed.upper_text), (printed.lower, printed.lower_text)]
    decimals = [re.split("[.,]", text + ".")[1] for value, text in rows if value]
    if _lacks_sign(printed):
        yield "a deviation lacks its sign"
    if printed.layout != "symmetric" and printed.upper == -printed.lower > 0:
        yield "equal deviations are written once, after ±"
    if len(set(map(len, decimals))) > 1:
        yield "the deviations have unequal decimals"
    if is_inch:
        return
    zeros = [text for value, text in rows if not value]
    style = settings.drafting_style
    if not style.prints_zero_deviation and any(zeros):
        yield "a zero deviation is left out"
    elif style.prints_zero_deviation and any(text not in ("0", "") for text in zeros):
        yield "a zero deviation is a plain 0"
    if not style.allows_trailing_zeros and decimals and all(digits.endswith("0") for digits in decimals):
        yield "the decimals end in a needless zero"
    is_settled = settings.has_style or style.insists_on_decimal_mark
    other_mark = "," if settings.decimal_mark == "." else "."
    if is_settled and other_mark in printed.upper_text + printed.lower_text:
        yield (
            "the decimal mark is the point"
            if settings.decimal_mark == "."
            else "the decimal mark is the comma"
        )
