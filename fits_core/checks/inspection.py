"""Lists a drawing's sizes and tolerance frames with their limits, general tolerances included."""

from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal

from fits_core.calc.gauges import Gauge, gauge_for
from fits_core.callouts import Subject, readable
from fits_core.classes import Side
from fits_core.drafting.tolerances import agrees
from fits_core.errors import FitsError
from fits_core.gdt.attachment import attachments_of
from fits_core.gdt.model import ToleranceFrame
from fits_core.general import chamfer_deviation, general_deviations
from fits_core.general_note_parser import read_note
from fits_core.iso286 import limits
from fits_core.messages import Message
from fits_core.settings import Settings
from fits_core.sheet.geometry import Point
from fits_core.sheet.model import Dimension, Sheet
from fits_core.sheet.notes import general_notes
from fits_core.sheet.sides import is_diameter, side_of
from fits_core.support.decimals import MM_PER_UNIT

# The upper deviation, then the lower.
_DeviationsMm = tuple[Decimal, Decimal]


@dataclass(frozen=True)
class InspectionItem:
    """One row of an inspection sheet: a size or a tolerance frame to be measured.

    `basis` says where the limits come from, or why there are none.
    """

    id: str
    sheet: str
    text: str
    place: Point
    nominal_mm: Decimal | None
    side: Side | None
    basis: str
    deviations_mm: _DeviationsMm | None = None
    gauge: Gauge | None = None

    @property
    def limits_mm(self) -> tuple[Decimal, Decimal] | None:
        """Returns the least and the greatest size, or None where they are not known."""
        if self.nominal_mm is None or self.deviations_mm is None:
            return None
        return self.nominal_mm + self.deviations_mm[1], self.nominal_mm + self.deviations_mm[0]


def general_settings(sheet: Sheet) -> Settings | None:
    """Returns the general tolerance that the sheet's notes give, or None if they differ or give none.

    A note whose numbers are not known is passed over.
    """
    meanings = {read_note(passage.note_text).settings for passage in general_notes(sheet)} - {None}
    return meanings.pop() if len(meanings) == 1 else None


def inspection_items(sheet: Sheet, settings: Settings) -> list[InspectionItem]:
    """Returns the sizes in reading order, without basic and reference sizes, and then the frames."""
    band = 12 * sheet.text_height
    ordered = sorted(
        sheet.dimensions, key=lambda item: (-(item.label.centre.imag // band), item.label.centre.real)
    )
    general = general_settings(sheet)
    sizes = [
        inspection_item(sheet, item, general, settings)
        for item in ordered
        if not (item.callout.is_reference or item.is_basic)
    ]
    frames = sorted(
        sheet.geometric.frames, key=lambda item: (round(item.box.at(-0.5, 0).real), -item.box.centre.imag)
    )
    return sizes + [_frame_item(sheet, frame) for frame in frames]


def _frame_item(sheet: Sheet, frame: ToleranceFrame) -> InspectionItem:
    """Returns a frame's row. What is measured is the deviation itself, from 0 up to the frame's value."""
    row, zero, deviations = frame.tolerance, Decimal(0), None
    text = row.words() if row else "a frame"
    if attachments := attachments_of(sheet, frame):
        text = Message("{0}, at {1}", text, readable(attachments[0].dimension.callout.text))
    if row is None or frame.trouble:
        basis = frame.trouble or ""
    elif {"Ⓜ", "Ⓛ"} & set("".join((row.modifier, *row.datums))):
        basis = "its limit grows with the measured sizes; check it with a gauge"
    else:
        basis, deviations = "on the drawing", (row.value * MM_PER_UNIT[frame.unit], zero)
    return InspectionItem(frame.id, sheet.name, text, frame.box.at(0.5, 0.5), zero, None, basis, deviations)


def inspection_item(
    sheet: Sheet, item: Dimension, general: Settings | None, settings: Settings
) -> InspectionItem:
    """Returns a dimension's row. `general` is the general tolerance, as `general_settings` gives it."""
    side, gauge, deviations = side_of(sheet, item), None, None
    try:
        basis, deviations = _limits(sheet, item, side, general, settings)
    except FitsError as error:
        basis = str(error)
    if deviations and item.nominal_mm and item.callout.classes.single:
        with suppress(FitsError):
            gauge = gauge_for(limits(item.nominal_mm, item.callout.classes.single, settings.js_rounding))
    corner = item.label.at(0.5, 0.5)
    return InspectionItem(
        item.id,
        sheet.name,
        readable(item.callout.text),
        corner,
        item.nominal_mm,
        side,
        basis,
        deviations,
        gauge,
    )


def _limits(
    sheet: Sheet, item: Dimension, side: Side | None, general: Settings | None, settings: Settings
) -> tuple[str, _DeviationsMm]:
    """Returns the basis and the deviations in mm. Raises FitsError with the reason if there are none."""
    callout, size = item.callout, item.nominal_mm
    if problem := item.trouble or callout.class_error or callout.unclear:
        raise FitsError(problem)
    if (
        size is None
        or callout.subject not in (Subject.SIZE, Subject.RADIUS, Subject.CHAMFER)
        or callout.side is Side.JOINT
    ):
        raise FitsError("it is no single linear size; see the drawing")
    if callout.classes and not agrees(item, callout.classes):
        raise FitsError("its deviations are not those of its class")
    if printed := item.printed_um:
        if printed[0] <= printed[1]:
            raise FitsError("its upper deviation is not above the lower")
        return "on the drawing", (printed[0] / 1000, printed[1] / 1000)
    if callout.classes.single:
        zone = limits(size, callout.classes.single, settings.js_rounding)
        return "on the drawing", (zone.upper_um / 1000, zone.lower_um / 1000)
    if general is None:
        raise FitsError("the drawing has no general note whose numbers are known")
    if callout.subject is Subject.CHAMFER:
        half = chamfer_deviation(size, general.general_class)
        return "general tolerance", (half, -half)
    if side is None and general.general_note.startswith("variant"):
        if item.is_size and is_diameter(sheet, item):
            raise FitsError("the drawing does not show whether it is a hole or a shaft")
        return "general tolerance, taken as neither hole nor shaft", general_deviations(size, None, general)
    return "general tolerance", general_deviations(size, side, general)
