"""Rules on tolerance frames and their datums."""

import re
from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal

from fits_core.checks.model import Hit, Severity, Topic, dimension_rule, sheet_rule, unchecked
from fits_core.classes import Side
from fits_core.errors import FitsError
from fits_core.gdt.attachment import attachments_of, frames_on
from fits_core.gdt.characteristics import Characteristic
from fits_core.gdt.datum_letters import folded, letters_in
from fits_core.gdt.features import are_coaxial
from fits_core.gdt.model import Datum, Target, Tolerance, ToleranceFrame
from fits_core.gdt.values import bearing_seat_form, is_bearing_value, series_um
from fits_core.iso286 import limits
from fits_core.messages import Message
from fits_core.settings import Settings
from fits_core.sheet.model import Dimension, Sheet
from fits_core.sheet.sides import is_assembly, is_diameter, side_of
from fits_core.support.decimals import MM_PER_UNIT, plain

_FRAMES = "GOST 2.308, ISO 1101"
_JOURNAL_CLASSES = ("js5", "js6", "j5", "j6", "k5", "k6", "m5", "m6", "n6")
_SMALL_BEARING_BORES = (10, 12, 15, 17)
# Under this principle a size tolerance does not limit form.
_INDEPENDENCY = re.compile(r"(?:ISO|ИСО)\s*8015|GB/?T\s*4249", re.I)


@sheet_rule(
    "frame-unreadable",
    Severity.WARNING,
    _FRAMES,
    "A frame whose sign, value or datums cannot be read is listed as not checked.",
    Topic.FRAME,
)
def _unreadable(sheet: Sheet, settings: Settings) -> Iterator[Hit]:
    for frame in sheet.geometric.frames:
        if frame.tolerance is None:
            message = Message("a frame cannot be read: {0}", frame.trouble)
            yield Hit(message, None, frame.id, frame.box.centre, is_unchecked=True)


@sheet_rule(
    "frame-broken",
    Severity.ERROR,
    _FRAMES,
    "A frame or a datum of the workbench has lost its surface, its datum or its value.",
    Topic.FRAME,
)
def _broken(sheet: Sheet, settings: Settings) -> Iterator[Hit]:
    for frame, row in _readable(sheet):
        if frame.trouble:
            yield _about(frame, row, frame.trouble)
    for datum in sheet.geometric.datums:
        if datum.trouble:
            yield Hit(
                Message("datum {0}: {1}", datum.letter, datum.trouble), None, datum.id, datum.box.centre
            )


@sheet_rule(
    "datum-undefined", Severity.ERROR, _FRAMES, "A frame names a datum that no symbol defines.", Topic.DATUM
)
def _undefined(sheet: Sheet, settings: Settings) -> Iterator[Hit]:
    defined = {folded(datum.letter) for own in (sheet, sheet.paper) if own for datum in own.geometric.datums}
    for frame, row in _readable(sheet):
        for letter in dict.fromkeys(name for cell in row.datums for name in letters_in(cell, defined)):
            if folded(letter) in defined:
                continue
            ambiguity = _ambiguity(sheet, letter)
            hit = _about(frame, row, ambiguity or Message("the datum {0} is not defined", letter))
            yield hit._replace(is_unchecked=bool(ambiguity))


@sheet_rule(
    "datum-duplicate", Severity.WARNING, _FRAMES, "Two different features have one datum letter.", Topic.DATUM
)
def _duplicate(sheet: Sheet, settings: Settings) -> Iterator[Hit]:
    first: dict[str, Datum] = {}
    for datum in sheet.geometric.datums:
        other = first.setdefault(folded(datum.letter), datum)
        if other is not datum and not _features(sheet, datum) & _features(sheet, other):
            message = Message("the datum {0} is defined twice, here and at #{1}", datum.letter, other.id)
            yield Hit(message, None, datum.id, datum.box.centre)


@sheet_rule(
    "datum-required",
    Severity.ERROR,
    _FRAMES,
    "Orientation, coaxiality, symmetry and runout are measured from a datum, and the frame names none.",
    Topic.DATUM,
)
def _required(sheet: Sheet, settings: Settings) -> Iterator[Hit]:
    for frame, row in _readable(sheet):
        if not row.characteristic.needs_datum or row.datums or frame.is_joined_to_datum:
            continue
        if len(frame.contacts) > 1:
            hit = _about(frame, row, "it names no datum, but one of its leaders may lead to one")
            yield hit._replace(is_unchecked=True)
        else:
            yield _about(frame, row, "it needs a datum")


@sheet_rule("datum-forbidden", Severity.ERROR, _FRAMES, "A tolerance of form names a datum.", Topic.DATUM)
def _forbidden(sheet: Sheet, settings: Settings) -> Iterator[Hit]:
    for frame, row in _readable(sheet):
        if row.characteristic.is_form and row.datums:
            yield _about(frame, row, "a form is judged by itself, and may have no datum")


@sheet_rule(
    "form-exceeds-size",
    Severity.ERROR,
    "GOST 24643, GOST 25346",
    "A tolerance of form is as wide as the size's own, which limits form already.",
)
def _form_exceeds_size(sheet: Sheet, settings: Settings) -> Iterator[Hit]:
    forms = [(frame, row) for frame, row in _readable(sheet) if row.characteristic.is_form]
    if not forms or any(_INDEPENDENCY.search(text.text) for text in sheet.space.contents.texts):
        return
    for frame, row in forms:
        attachments = attachments_of(sheet, frame)
        if not attachments and row.characteristic.table == "cylindricity":
            yield _about(frame, row, "the size of its surface was not found")._replace(is_unchecked=True)
        for dimension, target in attachments:
            width = _size_tolerance_mm(dimension)
            is_limited = _is_limited_by_size(sheet, dimension, target, row)
            if width and is_limited and row.value * MM_PER_UNIT[frame.unit] >= width:
                message = Message("it limits nothing, since the size's tolerance is {0} mm", plain(width))
                yield _about(frame, row, message)


@sheet_rule(
    "frame-value",
    Severity.ADVICE,
    "GOST 24643",
    "A frame's value is not in the standard's series.",
    Topic.FRAME,
)
def _value(sheet: Sheet, settings: Settings) -> Iterator[Hit]:
    for frame, row in _readable(sheet):
        value, series = row.value * 1000, series_um()
        is_computed = frame.placement and not frame.placement.is_edited and frame.placement.is_by_rule
        if frame.unit != "mm" or not value or value in series or is_computed:
            continue
        sizes = (item.nominal_mm for item in sheet.dimensions if item.callout.classes and item.nominal_mm)
        if not any(is_bearing_value(row.characteristic, size, value) for size in sizes):
            nearest = plain(min(series, key=lambda other: abs(other - value)) / 1000)
            yield _about(frame, row, Message("the value is not in the series; the nearest is {0}", nearest))


@dimension_rule(
    "bearing-form-missing",
    Severity.ADVICE,
    "GOST 3325",
    "A bearing's seat has no tolerance of form, on a sheet that has frames or with the setting geometric.",
)
def _bearing_form(sheet: Sheet, item: Dimension, settings: Settings) -> Iterator[Hit]:
    if not (settings.geometric or sheet.geometric.frames) or is_assembly(sheet) or item.is_on_assembly:
        return
    seat, own = sheet.geometric.seats.get(item.id), item.callout.classes.single
    is_seat = seat.role.is_bearing_seat if seat else _is_one_of_two_journals(sheet, item)
    if not (is_seat and own and item.nominal_mm):
        return
    rows = [frame.tolerance for frame in frames_on(sheet, item)]
    if None in rows:
        yield unchecked("a frame on its surface cannot be read")
    elif not any(row and _controls_form(row.characteristic) for row in rows):
        reason: str = "it is a bearing's seat" if seat else "it looks like a bearing's seat"
        try:
            value = bearing_seat_form(item.nominal_mm, own.side, seat.bearing_class if seat else "0")
        except FitsError:
            yield Hit(Message("{0}, and has no tolerance of form", reason))
        else:
            number = plain(value.value_um / 1000)
            yield Hit(Message("{0}, and has no tolerance of form; GOST 3325 gives {1}", reason, number))


def _readable(sheet: Sheet) -> list[tuple[ToleranceFrame, Tolerance]]:
    """Returns each frame that could be read, with its tolerance."""
    return [(frame, frame.tolerance) for frame in sheet.geometric.frames if frame.tolerance]


def _about(frame: ToleranceFrame, row: Tolerance, message: str) -> Hit:
    """Returns a hit that points at the frame, with the frame's text in front of the message."""
    return Hit(Message("{0}: {1}", row.words(), message), None, frame.id, frame.box.centre)


def _ambiguity(sheet: Sheet, letter: str) -> str | None:
    """Returns why a datum without a symbol may still be defined, or None if nothing suggests that."""
    if folded(letter) in map(folded, sheet.geometric.letters_elsewhere):
        return Message("the datum {0} is on another sheet", letter)
    if sheet.geometric.has_blank_frames:
        return Message("the datum {0} may be in a frame that has lost its text", letter)
    named = re.compile(
        rf"(?i:\bбаз[аыой]+|\bdatum|\bbezug|基准)\s*{letter}\b|\b{letter}\s*[-–—]\s*(?i:баз|ось)"
    )
    if any(named.search(text.text) for text in sheet.space.contents.texts):
        return Message("the datum {0} is only named in a note", letter)
    return None


def _features(sheet: Sheet, datum: Datum) -> set[str]:
    """Returns the ids of the features that the datum is attached to."""
    return {
        attachment.dimension.feature or attachment.dimension.id for attachment in attachments_of(sheet, datum)
    }


def _size_tolerance_mm(dimension: Dimension) -> Decimal | None:
    own, printed = dimension.callout.classes.single, dimension.printed_um
    if printed and printed[0] > printed[1]:
        return (printed[0] - printed[1]) / 1000
    with suppress(FitsError):
        return limits(dimension.nominal_mm, own).tolerance_um / 1000 if own and dimension.nominal_mm else None
    return None


def _is_limited_by_size(sheet: Sheet, dimension: Dimension, target: Target, row: Tolerance) -> bool:
    """Returns True if the size's tolerance already limits the form that the frame controls.

    An axis's straightness, or the flatness of a step's face, may rightly exceed the size's tolerance.
    """
    if row.characteristic.table == "cylindricity" and target is not Target.SHOULDER:
        return is_diameter(sheet, dimension) or side_of(sheet, dimension) in (Side.HOLE, Side.SHAFT)
    is_of_surface = target is Target.SURFACE and not (row.zone or row.modifier)
    return is_of_surface and side_of(sheet, dimension) in (Side.HOLE, Side.SHAFT)


def _controls_form(characteristic: Characteristic) -> bool:
    return characteristic.table == "cylindricity" or characteristic is Characteristic.TOTAL_RUNOUT


def _is_one_of_two_journals(sheet: Sheet, item: Dimension) -> bool:
    """Returns True if the dimension looks like one of a shaft's two bearing seats.

    These are equal, lie on one axis, have the size of a bearing's bore, and a class for a turning shaft.
    """
    size = item.nominal_mm
    if size is None or str(item.callout.classes.single) not in _JOURNAL_CLASSES:
        return False
    twins = [
        other
        for other in sheet.dimensions
        if (other.nominal_mm, other.callout.classes) == (size, item.callout.classes)
        and other is not item
        and not (item.feature and other.feature == item.feature)
    ]
    is_a_bore = size in _SMALL_BEARING_BORES or (size >= 20 and size % 5 == 0)
    return is_a_bore and any(are_coaxial(sheet, item, other) for other in twins)
