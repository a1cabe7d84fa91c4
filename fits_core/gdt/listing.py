"""Lists a sheet's frames and datums as plain data, for JSON."""

from typing import TypedDict

from fits_core.gdt.attachment import attachments_of
from fits_core.gdt.model import Datum, ToleranceFrame
from fits_core.sheet.model import Sheet
from fits_core.support.decimals import MM_PER_UNIT, json_number


class _Entry(TypedDict):
    id: str
    sheet: str
    # The dimension that it applies to, and whether to its surface, its axis or its shoulder.
    dimension: str | None
    target: str | None
    problem: str | None


class FrameEntry(_Entry):
    """One row of a frame as plain data. A row that cannot be read has no characteristic or value."""

    characteristic: str | None
    value_mm: float | None
    zone: str
    modifier: str
    datums: list[str]
    text: str


class DatumEntry(_Entry):
    """A datum as plain data."""

    letter: str


def list_frames(sheet: Sheet) -> list[FrameEntry]:
    """Returns the sheet's frames as plain data, with one entry for each row of a stack."""
    return [_frame_entry(sheet, frame) for frame in sheet.geometric.frames]


def list_datums(sheet: Sheet) -> list[DatumEntry]:
    return [{**_entry(sheet, datum), "letter": datum.letter} for datum in sheet.geometric.datums]


def _frame_entry(sheet: Sheet, frame: ToleranceFrame) -> FrameEntry:
    row = frame.tolerance
    return {
        **_entry(sheet, frame),
        "characteristic": str(row.characteristic) if row else None,
        "value_mm": json_number(row.value * MM_PER_UNIT[frame.unit]) if row else None,
        "zone": row.zone if row else "",
        "modifier": row.modifier if row else "",
        "datums": list(row.datums) if row else [],
        "text": row.text() if row else "",
    }


def _entry(sheet: Sheet, item: ToleranceFrame | Datum) -> _Entry:
    attachment = next(iter(attachments_of(sheet, item)), None)
    return {
        "id": item.id,
        "sheet": sheet.name,
        "dimension": attachment.dimension.id if attachment else None,
        "target": str(attachment.target) if attachment else None,
        "problem": item.trouble,
    }
