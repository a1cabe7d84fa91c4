"""Decides the text of each dimension: completes it, keeps it, or reports why it is left alone."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from decimal import Decimal

from fits_core.callouts import Run, flatten, readable
from fits_core.callouts.formatter import deviations_in, is_printed_as, prints_limits_alone, spec_runs
from fits_core.classes import Classes, Side
from fits_core.drafting.edits import Level, Plan, SetTolerance
from fits_core.errors import FitsError
from fits_core.iso286 import limits
from fits_core.joints.model import Designated
from fits_core.messages import Message
from fits_core.placement.free_space import FreeSpace
from fits_core.placement.labels import place_label
from fits_core.settings import CHOICES, Settings
from fits_core.sheet.ambiguity import class_ambiguity
from fits_core.sheet.breaks import spans_break
from fits_core.sheet.model import Dimension, Sheet
from fits_core.sheet.scales import drawn_size, is_rounding
from fits_core.sheet.sides import drawn_side, is_assembly
from fits_core.specs import Explicit, Spec
from fits_core.support.decimals import MINUS, plain, signed

BASIC_SIZE = "it is a theoretically exact size, which takes no tolerance"


def plan_tolerances(
    room: FreeSpace, assigned: Mapping[str, Spec], settings: Settings, replaces: bool, plan: Plan
) -> dict[str, Spec]:
    """Plans the dimensions' new texts, and returns the specs they have once the plan is carried out."""
    requested = {**_inch_fit_sides(room.sheet), **assigned}
    settled = settle(room.sheet.dimensions, requested, settings, replaces, plan)
    for dimension in room.sheet.dimensions:
        if is_sideless(room.sheet, dimension) and dimension.id not in assigned:
            plan.say(Level.ERROR, dimension.id, _ask_for_side(dimension))
        elif dimension.id in settled and _needs_writing(dimension, settled[dimension.id], settings, replaces):
            is_asked = dimension.id in assigned
            ambiguity = None if is_asked else class_ambiguity(room.sheet, dimension)
            if reason := dimension.obstacle or ambiguity:
                message = Message("{0} is left alone: {1}", readable(dimension.callout.text), reason)
                plan.say(Level.ERROR if is_asked else Level.WARNING, dimension.id, message)
                del settled[dimension.id]
            else:
                write_spec(room, dimension, settled[dimension.id], settings, plan)
    return settled


def own_side_of_inch_fit(sheet: Sheet, dimension: Dimension) -> Classes | None:
    """Returns a part's share of the inch fit that a dimension names; all of it if no side is shown."""
    named = dimension.callout.classes
    if not named.inch_fit or named.single or is_assembly(sheet):
        return None
    return named.only(drawn_side(sheet, dimension) or Side.JOINT)


def is_sideless(sheet: Sheet, dimension: Dimension) -> bool:
    """Returns True if a part's dimension names an inch fit, and does not show which side it is."""
    own = own_side_of_inch_fit(sheet, dimension)
    return own is not None and own.single is None


def _ask_for_side(dimension: Dimension) -> str:
    """Returns the message that asks whether the dimension is a hole or a shaft."""
    named = dimension.callout.classes
    return Message(
        "the drawing does not show whether {0} is a hole or a shaft; settle it with {1} or {2}",
        readable(dimension.callout.text),
        *(f"--fit '#{dimension.id}={named.only(side)}'" for side in (Side.HOLE, Side.SHAFT)),
    )


def _inch_fit_sides(sheet: Sheet) -> dict[str, Spec]:
    return {item.id: own for item in sheet.dimensions if (own := own_side_of_inch_fit(sheet, item))}


def settle(
    dimensions: Iterable[Dimension],
    assigned: Mapping[str, Spec],
    settings: Settings,
    replaces: bool,
    plan: Plan,
) -> dict[str, Spec]:
    """Returns the spec that each dimension may be given: the assigned one, or else the class it names.

    A dimension that must be left alone gets a remark in the plan instead.
    """
    settled: dict[str, Spec] = {}
    for dimension in dimensions:
        callout, requested = dimension.callout, assigned.get(dimension.id)
        if not requested and not (dimension.is_size and (callout.class_text or callout.unclear)):
            continue
        level = Level.WARNING if callout.unclear and not requested else Level.ERROR
        try:
            settled[dimension.id] = _allowed(dimension, requested, settings, replaces, plan.overwriter)
        except FitsError as error:
            plan.say(level, dimension.id, Message("{0} is left alone: {1}", readable(callout.text), error))
    return settled


def agrees(dimension: Dimension, classes: Classes) -> bool:
    """Returns True if the printed deviations are those of the class, or if none are printed.

    Either rounding of js is accepted.
    """
    printed, size = dimension.callout.deviations, dimension.nominal_mm
    if printed is None or size is None or classes.single is None:
        return printed is None
    zones = [limits(size, classes.single, rounding) for rounding in CHOICES["js_rounding"]]
    return any(is_printed_as(zone, (printed.upper, printed.lower), dimension.unit) for zone in zones)


def drawn_size_if_other(dimension: Dimension) -> Decimal | None:
    """Returns the drawn size if the printed one is not merely its rounding, or else None."""
    measured = dimension.measured
    if dimension.callout.nominal is None or measured is None or is_rounding(dimension, measured):
        return None
    return round(measured, 4)


def class_numbers(dimension: Dimension, classes: Classes, settings: Settings) -> str:
    """Returns the deviations of a single class at the dimension's size as text: upper/lower."""
    assert classes.single is not None and dimension.nominal_mm is not None
    zone = limits(dimension.nominal_mm, classes.single, settings.js_rounding)
    return "/".join(signed(value, settings.decimal_mark) for value in deviations_in(dimension.unit, zone))


def _allowed(
    dimension: Dimension, requested: Spec | None, settings: Settings, replaces: bool, overwriter: str
) -> Spec:
    """Returns the spec that the dimension may be given, or raises FitsError with why it is left alone."""
    callout, spec = dimension.callout, requested or dimension.callout.classes
    if dimension.is_basic:
        raise FitsError(BASIC_SIZE)
    if isinstance(spec, Classes) and callout.unclear:
        raise FitsError(callout.unclear)
    if dimension.trouble:
        raise FitsError(dimension.trouble)
    if isinstance(spec, Classes) and callout.class_error and not (requested and replaces):
        raise FitsError(callout.class_error)
    if not (replaces or dimension.is_ours) and (other := _contradiction(dimension, spec, settings)):
        raise FitsError(Message(*other, overwriter))
    # It raises where the spec is not defined at this size.
    _rewritten(dimension, spec, settings)
    return spec


def _contradiction(dimension: Dimension, spec: Spec, settings: Settings) -> tuple[str, str] | None:
    """Returns what the dimension says against the spec, as a template and its first argument, or None."""
    callout = dimension.callout
    if not isinstance(spec, Classes):
        printed = dimension.printed_um and Explicit(*(value / 1000 for value in dimension.printed_um))
        is_stated = str(callout.joint or printed) == str(spec) or _is_spelled_so(dimension, spec, settings)
        is_other = callout.is_toleranced and not is_stated
        return ("it has a tolerance other than {0}; {1} overwrites it", str(spec)) if is_other else None
    is_own_side = spec.inch_fit is not None and spec == callout.classes.only(spec.side or Side.JOINT)
    if callout.classes and spec != callout.classes and not is_own_side:
        return "it has a class other than {0}; {1} overwrites it", str(spec)
    if agrees(dimension, spec):
        return None
    right = f" ({class_numbers(dimension, spec, settings)})" if spec.single else ""
    return "its deviations are not those of {0}; {1} overwrites them", f"{spec}{right}"


def _needs_writing(dimension: Dimension, spec: Spec, settings: Settings, replaces: bool) -> bool:
    """Returns True if the dimension's text must change to state the spec.

    What somebody else wrote is kept as it is spelled, if it is right and whole.
    """
    callout = dimension.callout
    if isinstance(spec, Classes):
        has_numbers = callout.deviations is not None or spec.side is Side.JOINT
        is_whole = spec == callout.classes and has_numbers and agrees(dimension, spec)
    else:
        is_whole = callout.is_toleranced and not replaces
    return (dimension.is_ours or not is_whole) and not _is_spelled_so(dimension, spec, settings)


def _is_spelled_so(dimension: Dimension, spec: Spec, settings: Settings) -> bool:
    """Returns True if the dimension's text is already what this tool would write for the spec."""
    return _spelling(_rewritten(dimension, spec, settings)[0]) == _spelling(dimension.callout.text)


def _rewritten(dimension: Dimension, spec: Spec, settings: Settings) -> tuple[str, str, tuple[Run, ...]]:
    """Returns the dimension's whole new text, its nominal, and the runs that follow the nominal."""
    callout, size = dimension.callout, dimension.nominal_mm
    assert size is not None and callout.nominal is not None
    nominal = plain(callout.nominal, settings.decimal_mark) + callout.unit_text
    if dimension.unit == "in" and callout.nominal_text:
        nominal = re.sub(r"[.,](?=[0-9])", settings.decimal_mark, readable(callout.nominal_text))
    if callout.unit_text and prints_limits_alone(spec, settings):
        # The unit belongs to the nominal, and bare limits would be read in the drawing's own.
        settings = replace(settings, form="numbers")
    runs = spec_runs(size, spec, settings, dimension.unit)
    if prints_limits_alone(spec, settings):
        nominal = ""
    if isinstance(spec, Designated):
        return callout.lead + flatten(runs) + callout.suffix, nominal, tuple(runs)
    if callout.unit_text and not settings.drafting_style.gap:
        runs.insert(0, " ")
    return callout.prefix + nominal + flatten(runs) + callout.suffix, nominal, tuple(runs)


def _spelling(flat: str) -> str:
    """Returns flat text in a form for comparing, with one kind of minus and of space."""
    return readable(flat).replace("-", MINUS).replace("\xa0", " ").replace("^ ", "^")


def write_spec(room: FreeSpace, dimension: Dimension, spec: Spec, settings: Settings, plan: Plan) -> None:
    """Plans the dimension's new text and its place.

    Warns if the text has no clear room, or if the size is drawn otherwise than it is printed.
    """
    size = dimension.nominal_mm
    assert size is not None
    text, nominal, runs = _rewritten(dimension, spec, settings)
    is_full_size = spec.side is Side.JOINT or settings.form == "limits" or not nominal
    stack_height = max(settings.stack_height, 0.7) if is_full_size else settings.stack_height
    width, height = dimension.lettering.size(text, stack_height)
    place = place_label(room, dimension, width * dimension.text_height, height * dimension.text_height)
    plan.edits.append(SetTolerance(dimension.id, nominal, runs, spec, stack_height, place, text))
    if not place.is_clear:
        plan.say(
            Level.WARNING,
            dimension.id,
            Message("{0} has no clear room on its line; move it by hand", readable(text)),
        )
    drawn = drawn_size(room.sheet, dimension) if drawn_size_if_other(dimension) is not None else None
    if drawn is not None and not spans_break(room.sheet, dimension):
        plan.say(
            Level.WARNING,
            dimension.id,
            Message(
                "is drawn as {0}; the printed {1} is used",
                plain(drawn),
                nominal or plain(dimension.callout.nominal or size),
            ),
        )
