"""Findings and the inspection sheet as XLSX."""

import io
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any

import openpyxl
from openpyxl.drawing.image import Image
from openpyxl.styles import Alignment, Font, PatternFill

from fits_core.calc.acceptance import Verdict, judge
from fits_core.calc.gauges import Gauge
from fits_core.checks.inspection import InspectionItem
from fits_core.classes import Side
from fits_core.jobs.job import Outcome
from fits_core.sheet.picture import Picture
from fits_core.support.language import translated
from fits_reports.findings import GROUPS, TITLES, line_of
from fits_reports.markup import legal
from fits_reports.sheet_svg import Pin

FORMAT_VERSION = 1
_FINDINGS = {"File": 30, "Sheet": 12, "Severity": 13, "Rule": 23, "Id": 14, "Message": 100}
_INSPECTION = {
    **{"No.": 5, "Id": 14, "Callout": 28, "Side": 10, "Nominal, mm": 12, "Upper, mm": 10, "Lower, mm": 10},
    **{"Least, mm": 12, "Greatest, mm": 12, "Measured, mm": 12, "Verdict": 16, "Limits from": 44},
    **{"Gauge": 8, "GO, mm": 20, "NO-GO, mm": 20, "GO worn, mm": 12, "Format": 8},
}
_FILLS = {
    Verdict.GOOD: "D9EFD9",
    Verdict.REWORKABLE: "FFF0C2",
    Verdict.SCRAP: "F8D0CC",
    Verdict.OUT: "F8D0CC",
}


def findings_xlsx(outcomes: Sequence[Outcome], language: str) -> bytes:
    """Returns a workbook with a row for each finding and for each drawing that could not be read."""
    book = openpyxl.Workbook()
    sheet = _start(book, "Findings", _FINDINGS, language)
    for outcome in outcomes:
        if outcome.failure:
            _append(sheet, [str(outcome.source), "", translated("error", language), "", "", outcome.failure])
        for group in GROUPS:
            for item in getattr(outcome.checked, group, ()):
                state = translated(TITLES.get(group, item.severity), language).lower()
                _append(
                    sheet,
                    [str(outcome.source), item.sheet, state, item.rule, item.id, line_of(item, language)],
                )
    return _saved(book)


def verdict_of(item: InspectionItem, measured: Decimal | None) -> Verdict | None:
    """Returns the verdict on a measured size, or None without a measurement or without limits."""
    return judge(measured, *item.limits_mm, item.side) if item.limits_mm and measured is not None else None


def inspection_rows(
    items: Sequence[InspectionItem], measured: Mapping[str, Decimal], language: str
) -> list[list[object]]:
    """Returns the inspection sheet's heading and rows of cells, without its formulas."""
    heading: list[object] = [translated(name, language) for name in _INSPECTION]
    rows = (_inspection_row(n, item, measured.get(item.id), language) for n, item in enumerate(items, 1))
    return [heading, *rows]


def inspection_xlsx(
    items: Sequence[InspectionItem],
    pictures: Mapping[str, Picture],
    measured: Mapping[str, Decimal],
    language: str,
) -> bytes:
    """Returns the inspection workbook: a row for each item, and a numbered picture of each sheet.

    `measured` holds sizes by id. A row without a measured size gets a formula that judges what is typed in.
    """
    from fits_reports.sheet_png import sheet_png

    book = openpyxl.Workbook()
    sheet = _start(book, "Inspection", _INSPECTION, language)
    for number, item in enumerate(items, 1):
        verdict = verdict_of(item, measured.get(item.id))
        _append(sheet, _inspection_row(number, item, measured.get(item.id), language))
        cell = sheet.cell(number + 1, list(_INSPECTION).index("Verdict") + 1)
        if verdict:
            cell.fill = PatternFill("solid", fgColor=_FILLS[verdict])
        elif item.limits_mm:
            cell.value = _formula(number + 1, item.side, language)
    for order, (name, picture) in enumerate(pictures.items(), 1):
        pins = [Pin(number, item.place) for number, item in enumerate(items, 1) if item.sheet == name]
        if pins:
            book.create_sheet(f"{translated('Drawing', language)} {order}").add_image(
                Image(io.BytesIO(sheet_png(picture, pins))), "A1"
            )
    return _saved(book)


def _inspection_row(
    number: int, item: InspectionItem, measured: Decimal | None, language: str
) -> list[object]:
    text, side, verdict, basis = (
        translated(words or "", language)
        for words in (item.text, item.side, verdict_of(item, measured), item.basis)
    )
    sizes = (
        item.nominal_mm,
        *(item.deviations_mm or (None, None)),
        *(item.limits_mm or (None, None)),
        measured,
    )
    return [
        number,
        f"#{item.id}",
        text,
        side,
        *sizes,
        verdict,
        basis,
        *_gauge_cells(item.gauge, language),
        FORMAT_VERSION,
    ]


def _gauge_cells(gauge: Gauge | None, language: str) -> list[object]:
    if gauge is None:
        return [None] * 4
    texts = (gauge.kind, gauge.drawing_text(gauge.go), gauge.drawing_text(gauge.no_go))
    return [*(translated(text, language) for text in texts), gauge.size_mm(gauge.worn_um)]


def _formula(row: int, side: Side | None, language: str) -> str:
    """Returns the formula that judges a row's measured size (J) against its least (H) and greatest (I)."""
    good, under, over = (
        translated(judge(Decimal(value), Decimal(1), Decimal(1), side), language) for value in (1, 0, 2)
    )
    return f'=IF(ISNUMBER(J{row}),IF(J{row}<H{row},"{under}",IF(J{row}>I{row},"{over}","{good}")),"")'


def _start(book: Any, title: str, columns: Mapping[str, int], language: str) -> Any:
    """Returns the workbook's first sheet, set up for printing and headed by `columns`, which gives widths."""
    sheet = book.active
    sheet.title, sheet.freeze_panes = translated(title, language), "A2"
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    _append(sheet, [translated(name, language) for name in columns])
    for cell, width in zip(sheet[1], columns.values(), strict=True):
        cell.font, sheet.column_dimensions[cell.column_letter].width = Font(bold=True), width
    return sheet


def _append(sheet: Any, values: Sequence[object]) -> None:
    """Adds a row to the sheet, in which all text stays text."""
    sheet.append([legal(value) if isinstance(value, str) else value for value in values])
    for cell in sheet[sheet.max_row]:
        cell.alignment = Alignment(wrap_text=True, vertical="top")
        # Text that starts with = would be stored as a formula.
        if isinstance(cell.value, str):
            cell.data_type = "s"


def _saved(book: Any) -> bytes:
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()
