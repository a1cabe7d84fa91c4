"""Rules on roughness symbols, each tied to the surface that it stands on."""

from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal

from fits_core.callouts.formatter import explicit_zone
from fits_core.checks.model import AddMark, Hit, Severity, Topic, dimension_rule, sheet_rule, unchecked
from fits_core.checks.tolerance_rules import defined_classes
from fits_core.drafting.edits import ReplaceText
from fits_core.errors import FitsError
from fits_core.iso286 import Limits, limits
from fits_core.messages import Message
from fits_core.roughness import Roughness, parse_roughness, roughness_for, roughness_limit_um, series_of
from fits_core.settings import Settings
from fits_core.sheet.ambiguity import mark_ambiguity
from fits_core.sheet.marks import general_marks, marks_on
from fits_core.sheet.model import Dimension, Mark, Sheet
from fits_core.sheet.sides import all_surfaces, is_assembly, is_diameter, is_pitch_circle
from fits_core.specs import Explicit
from fits_core.support.decimals import plain

# A value this near one of the series is a slip for it, as 6.4 is for 6.3.
_SLIP = Decimal("0.05")


@dimension_rule(
    "roughness-too-coarse",
    Severity.ERROR,
    "GOST 2789, GOST 2.309",
    "A surface may be no rougher than Ra = 0.05·IT or Rz = 0.2·IT. "
    "Its own symbol counts, else the corner symbol.",
    Topic.ROUGHNESS,
)
def _too_coarse(sheet: Sheet, item: Dimension, settings: Settings) -> Iterator[Hit]:
    zone = _zone(sheet, item)
    if zone is None:
        return
    own = _own_marks(sheet, item)
    marks = own or general_marks(sheet)[:1]
    if marks and not any(mark.roughness for mark in marks):
        yield unchecked(Message("the roughness symbol #{0} has no value that can be read", marks[0].id))
    for mark in {mark.roughness: mark for mark in marks}.values():
        if mark.roughness is None or mark.roughness.value_um <= (
            limit := roughness_limit_um(zone, mark.roughness.parameter)
        ):
            continue
        has, right = mark.roughness.text("."), _allowed(zone, mark.roughness.parameter, settings)
        advice = Message("; write {0}", right.text(".")) if right else ""
        if own:
            yield Hit(
                Message("its surface has {0}, but may have at most {1} µm{2}", has, plain(limit), advice),
                _revalue(sheet, mark, right, settings),
            )
        elif ambiguity := _ambiguity(sheet, item):
            yield unchecked(ambiguity)
        else:
            fix = AddMark(item.id) if item.callout.classes and right else None
            yield Hit(
                Message(
                    "the corner symbol gives it {0}, but it may have at most {1} µm{2}",
                    has,
                    plain(limit),
                    advice,
                ),
                fix,
                topic=Topic.CORNER_SYMBOL,
            )


@dimension_rule(
    "roughness-missing",
    Severity.WARNING,
    "GOST 2.309",
    "A surface with a class has no roughness symbol, and the sheet has no corner symbol.",
    Topic.ROUGHNESS,
)
def _missing(sheet: Sheet, item: Dimension, settings: Settings) -> Iterator[Hit]:
    zone = _zone(sheet, item) if item.callout.classes and settings.roughness != "none" else None
    if zone is None or general_marks(sheet) or _own_marks(sheet, item):
        return
    right = _allowed(zone, settings.roughness, settings)
    if ambiguity := _ambiguity(sheet, item):
        yield unchecked(ambiguity)
    elif right:
        yield Hit(Message("its surface has no roughness; it needs {0}", right.text(".")), AddMark(item.id))


@sheet_rule(
    "roughness-value",
    Severity.WARNING,
    "GOST 2789",
    "The value is not in the standard's series.",
    Topic.ROUGHNESS,
)
def _value(sheet: Sheet, settings: Settings) -> Iterator[Hit]:
    for mark in sheet.marks:
        if mark.roughness and (value := mark.roughness.value_um) not in (
            series := series_of(mark.roughness.parameter, "full")
        ):
            nearest = Roughness(mark.roughness.parameter, min(series, key=lambda other: abs(other - value)))
            fix = (
                _revalue(sheet, mark, nearest, settings)
                if abs(nearest.value_um - value) <= _SLIP * value
                else None
            )
            message = Message(
                "{0} is not in the series; the nearest is {1}", mark.roughness.text("."), nearest.text(".")
            )
            yield Hit(message, fix, mark.id, mark.box.centre)


def _zone(sheet: Sheet, item: Dimension) -> Limits | None:
    """Returns the tolerance zone that limits the roughness of a part's surface, or None.

    Any size with a class has such a zone, and so has a diameter with bare deviations.
    """
    size, one, printed = item.nominal_mm, defined_classes(item).single, item.printed_um
    if (
        size is None
        or not item.is_size
        or item.callout.is_reference
        or item.is_on_assembly
        or is_assembly(sheet)
    ):
        return None
    if one:
        return limits(size, one)
    is_bare = printed and printed[0] > printed[1] and not item.callout.class_text and is_diameter(sheet, item)
    is_bare = is_bare and not is_pitch_circle(sheet, item)
    return (
        explicit_zone(size, Explicit(printed[0] / 1000, printed[1] / 1000)) if printed and is_bare else None
    )


def _own_marks(sheet: Sheet, item: Dimension) -> list[Mark]:
    """Returns the marks on the dimension's surface, including those at its other dimensions."""
    alike = [other for other in sheet.dimensions if other.feature == item.feature] if item.feature else [item]
    return [mark for other in alike for mark in marks_on(sheet, other)]


def _ambiguity(sheet: Sheet, item: Dimension) -> str | None:
    """Returns why the surface may have a mark that was not found, or None."""
    if not all_surfaces(sheet, item):
        return "it points at no surface, so its roughness cannot be found"
    return mark_ambiguity(sheet, item)


def _allowed(zone: Limits, parameter: str, settings: Settings) -> Roughness | None:
    """Returns the roughness to write for this zone, or None if the series has no such value."""
    with suppress(FitsError):
        return roughness_for(zone, parameter, settings.roughness_series)
    return None


def _revalue(sheet: Sheet, mark: Mark, right: Roughness | None, settings: Settings) -> ReplaceText | None:
    """Returns a fix that writes the right value in the mark, or None if the mark has no text of its own.

    A text that several symbols share through one block is not rewritten.
    """
    texts = [text for text in sheet.space.contents.texts if mark.id in (text.id, text.owner)]
    if right is None or len(texts) != 1 or not parse_roughness(texts[0].text):
        return None
    return ReplaceText(texts[0].id, texts[0].text, right.text(settings.decimal_mark))
