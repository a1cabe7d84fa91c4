"""The workbooks as a spreadsheet shows them. The limits are those of ISO 286-2 for 40 H7 and 40 g6."""

import io
import re
from decimal import Decimal
from pathlib import Path

import openpyxl
import pytest

from fits_core import limits
from fits_core.calc.gauges import gauge_for
from fits_core.checks.inspection import InspectionItem
from fits_core.checks.model import Finding, Severity
from fits_core.checks.run import Checked
from fits_core.classes import Side
from fits_core.jobs.job import Outcome
from fits_core.sheet.geometry import Bounds
from fits_core.sheet.picture import Picture
from fits_reports.workbooks import findings_xlsx, inspection_rows, inspection_xlsx


def item(name, side, *deviations, sheet="Model", gauge=None):
    deviations = tuple(map(Decimal, deviations)) or None
    return InspectionItem(name, sheet, f"=⌀40 {name}", 0j, Decimal(40), side, "given", deviations, gauge)


ITEMS = [
    item("hole", Side.HOLE, "0.025", "0", gauge=gauge_for(limits(40, "H7"))),
    item("shaft", Side.SHAFT, "-0.009", "-0.025"),
    item("step", None, "0.3", "-0.3", sheet="Second"),
    item("free", None),
]
VERDICTS = [
    ("hole", "39.999", "reworkable"),
    *(("hole", size, "good") for size in ("40", "40.012", "40.025")),
    ("hole", "40.026", "scrap"),
    ("shaft", "39.974", "scrap"),
    *(("shaft", size, "good") for size in ("39.975", "39.98", "39.991")),
    ("shaft", "39.992", "reworkable"),
    *(("step", size, "good") for size in ("39.7", "40.3")),
    *(("step", size, "out of tolerance") for size in ("0", "39.69", "40.31")),
]


def opened(data):
    return openpyxl.load_workbook(io.BytesIO(data))


def row_of(sheet, name):
    """Returns the cells of the size with this id, by their English headings."""
    headings = inspection_rows([], {}, "en")[0]
    rows = (dict(zip(headings, row, strict=True)) for row in sheet)
    return next(row for row in rows if row["Id"].value == f"#{name}")


def calculated(cell):
    """Evaluates a formula of IF, ISNUMBER, comparisons and references, which reads as Python too."""
    assert cell.data_type == "f"
    names = {name: cell.parent[name].value for name in re.findall(r"\b[A-Z][0-9]+\b", cell.value)}
    names["ISNUMBER"] = lambda value: isinstance(value, int | float)
    names["IF"] = lambda test, *branches: branches[not test]
    # Python works out both branches, so an empty cell or text has to compare as in a spreadsheet.
    names |= {name: NoNumber() for name, value in names.items() if value is None or isinstance(value, str)}
    return eval(cell.value[1:], {"__builtins__": {}}, names)


class NoNumber:
    __lt__ = __le__ = __gt__ = __ge__ = lambda *_: False


def verdict_after_typing(name, value, language="en"):
    row = row_of(opened(inspection_xlsx(ITEMS, {}, {}, language)).active, name)
    row["Measured, mm"].value = value
    return calculated(row["Verdict"])


@pytest.mark.parametrize(("name", "size", "verdict"), VERDICTS)
def test_the_formula_judges_a_size_that_is_typed_in(name, size, verdict):
    assert verdict_after_typing(name, float(size)) == verdict


@pytest.mark.parametrize("value", [None, "not measured"])
def test_the_formula_gives_no_verdict_without_a_number(value):
    assert verdict_after_typing("hole", value) == ""


def test_the_formula_judges_in_russian():
    verdicts = [verdict_after_typing("shaft", size, "ru") for size in (39.97, 39.98, 40)]
    assert verdicts == ["неисправимый брак", "годен", "исправимый брак"]


@pytest.mark.parametrize(("name", "size", "verdict"), VERDICTS)
def test_a_measured_size_has_its_verdict_and_only_a_good_size_is_green(name, size, verdict):
    row = row_of(opened(inspection_xlsx(ITEMS, {}, {name: Decimal(size)}, "en")).active, name)
    _, red, green, _ = bytes.fromhex(row["Verdict"].fill.fgColor.rgb)
    assert (row["Measured, mm"].value, row["Verdict"].value) == (float(size), verdict)
    assert (green > red) == (verdict == "good")


@pytest.mark.parametrize("measured", [{}, {"free": Decimal(40)}])
def test_a_size_without_limits_gets_no_verdict(measured):
    row = row_of(opened(inspection_xlsx(ITEMS, {}, measured, "en")).active, "free")
    assert [row[name].value for name in ("Least, mm", "Greatest, mm", "Verdict")] == [None] * 3


def test_each_value_stands_under_its_heading():
    """The plug is that of GOST 24853 for IT7 at 40 mm: Z = 3.5, Y = 3 and H = 4 µm."""
    row = row_of(opened(inspection_xlsx(ITEMS, {}, {"hole": Decimal("40.01")}, "en")).active, "hole")
    values = {heading: cell.value for heading, cell in row.items()}
    assert values.pop("GO, mm").startswith("40.0055 ") and values.pop("NO-GO, mm").startswith("40.027 ")
    assert row["Callout"].data_type == "s" and values == {
        **{"No.": 1, "Id": "#hole", "Callout": "=⌀40 hole", "Side": "hole", "Nominal, mm": 40},
        **{"Upper, mm": 0.025, "Lower, mm": 0, "Least, mm": 40, "Greatest, mm": 40.025},
        **{"Measured, mm": 40.01, "Verdict": "good", "Limits from": "given", "Gauge": "plug"},
        **{"GO worn, mm": 39.997, "Format": 1},
    }


def test_the_rows_for_csv_are_numbered_and_have_the_workbook_s_columns():
    rows = inspection_rows(ITEMS, {"shaft": Decimal(40)}, "en")
    assert [row[0] for row in rows] == ["No.", 1, 2, 3, 4] and {len(row) for row in rows} == {17}
    assert rows[2][9:11] == [40, "reworkable"]


def test_a_balloon_has_its_row_s_number_and_is_on_its_own_sheet(monkeypatch):
    from fits_reports import sheet_png

    draw, numbers = sheet_png.sheet_png, []

    def record(picture, pins):
        numbers.append([pin.number for pin in pins])
        return draw(picture, pins)

    monkeypatch.setattr(sheet_png, "sheet_png", record)
    blank = Picture(Bounds.around([-99 - 9j, 99 + 9j]), 3.5, {}, [], [])
    book = opened(inspection_xlsx(ITEMS, dict.fromkeys(("Model", "Second", "Empty"), blank), {}, "en"))
    assert numbers == [[1, 2, 4], [3]] and book.sheetnames == ["Inspection", "Drawing 1", "Drawing 2"]


def test_every_finding_and_every_unread_drawing_has_a_row_of_text():
    found = Finding("a-rule", Severity.WARNING, "1E5", "=1+1\x07", "Model")
    waived = Finding("b-rule", Severity.ERROR, None, "wrong", "A4", waiver="agreed")
    outcomes = [
        Outcome(Path("a.dxf"), checked=Checked([found], [waived])),
        Outcome(Path("b"), failure="empty"),
    ]
    sheet = opened(findings_xlsx(outcomes, "en")).active
    assert sheet["F2"].data_type == "s" and list(sheet.values) == [
        ("File", "Sheet", "Severity", "Rule", "Id", "Message"),
        ("a.dxf", "Model", "warning", "a-rule", "1E5", "=1+1�"),
        ("a.dxf", "A4", "waived", "b-rule", None, "wrong (agreed)"),
        ("b", None, "error", None, None, "empty"),
    ]
