"""The page reader against the text of the PDF that FreeCAD exports."""

import html
import json
import re
import subprocess
from pathlib import Path
from typing import NamedTuple

import pytest
from reference import run_freecad_gui

pytestmark = pytest.mark.xdist_group("printed")
HERE = Path(__file__).parent
MM_PER_POINT, PAGE_HEIGHT = 25.4 / 72, 297
MM = {"µm": 0.001, "mm": 1, "cm": 10, "m": 1000, "thou": 0.0254, "in": 25.4, '"': 25.4, "yd": 914.4}
SHEET_UNITS = {0: "mm", 1: "mm", 2: "in", 3: "in", 4: "cm", 6: "mm", 8: "mm", 9: "m"}
NUMBER = r"[-+]?[0-9]+(?:[.,][0-9]+)?"


class Word(NamedTuple):
    text: str
    middle: complex
    height: float


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("printed")
    run_freecad_gui(
        HERE / "printed_pages.py",
        folder,
        seconds=600,
        FITS_FOLDER=str(folder),
        FITS_INSIDE=str(HERE / "inside"),
    )
    return folder


@pytest.fixture(scope="module")
def results(folder):
    found = json.loads((folder / "results.json").read_text())
    assert "failure" not in found, found["failure"]
    return found


def words(folder, name):
    page = subprocess.run(
        ["pdftotext", "-raw", "-bbox", folder / f"{name}.pdf", "-"], capture_output=True, text=True
    ).stdout
    found = []
    for *corners, text in re.findall(
        r'xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)">(.*?)</word>', page
    ):
        left, top, right, bottom = (float(value) * MM_PER_POINT for value in corners)
        found.append(
            Word(
                html.unescape(text),
                complex((left + right) / 2, PAGE_HEIGHT - (top + bottom) / 2),
                bottom - top,
            )
        )
    return found


def around(item, printed):
    left, bottom, right, top = item["box"]
    middle = complex(left + right, bottom + top) / 2
    return [
        word
        for word in printed
        if abs((word.middle - middle).real) < 45 and abs((word.middle - middle).imag) < 8
    ]


def text_at(item, printed):
    return " ".join(word.text for word in around(item, printed))


def lengths_mm(text, sheet_unit):
    """As a machinist reads them: a bare number is in the sheet's unit."""
    found = re.findall(rf'({NUMBER})(?: (µm|mm|cm|m|thou|in|"|yd)(?![a-z]))?', text)
    return [float(number.replace(",", ".")) * MM[unit or sheet_unit] for number, unit in found]


def read_mm(item):
    upper, lower = (item[key] and item[key] / 1000 for key in ("upper_um", "lower_um"))
    return [
        item["nominal_mm"],
        *(() if upper is None else (upper,) if "±" in item["text"] else (upper, lower)),
    ]


@pytest.mark.parametrize("schema", SHEET_UNITS)
def test_what_is_read_is_what_is_printed(schema, folder, results):
    printed = words(folder, f"schema-{schema}")
    assert len(results[f"schema-{schema}"]) == 19
    for item in results[f"schema-{schema}"]:
        text = text_at(item, printed)
        unit = item["unit"] if text == "77" else SHEET_UNITS[schema]
        assert read_mm(item) == pytest.approx(lengths_mm(text, unit), abs=1e-4), (text, item["text"])


@pytest.mark.parametrize("schema", [5, 7])
def test_feet_are_read_as_the_inches_that_they_make(schema, folder, results):
    printed = words(folder, f"schema-{schema}")
    item = next(
        item for item in results[f"schema-{schema}"] if item["measured_mm"] == pytest.approx(1440, abs=0.01)
    )
    text, inches = {5: ('4\' 8" + 3/4"', 56.75), 7: ("4.72", 4.72 * 12)}[schema]
    assert (text_at(item, printed), item["nominal_mm"]) == (text, pytest.approx(inches * 25.4))


def test_a_number_in_a_hidden_unit_is_an_error_and_a_tolerance_is_mended(folder, results):
    is_affected = results["release"] != ["1", "0"]
    fine, long = results["schema-0"][1], results["schema-0"][16]
    before, after = words(folder, "schema-0"), words(folder, "fixed")
    assert (text_at(fine, before), fine["is_error"]) == (
        "40.25 ± 50" if is_affected else "40.25 ± 0.05",
        is_affected,
    )
    assert (text_at(long, before), long["is_error"]) == ("12" if is_affected else "12000", is_affected)
    assert not results["schema-0"][2]["is_error"]
    fine, unequal = results["fixed"][1], results["fixed"][3]
    assert lengths_mm(text_at(fine, after), "mm") == [40.25, 0.05] and not fine["is_error"]
    assert lengths_mm(text_at(unequal, after), "mm") == [40.25, 0.05, -0.2] and not unequal["is_error"]


@pytest.mark.parametrize("row_scale", [0.5, 0.8])
def test_a_callout_is_typeset_within_the_room_that_it_is_read_to_take(row_scale, folder, results):
    name = f"own-{row_scale}"
    printed, (stacked, with_suffix) = words(folder, name), results[name]
    assert re.sub(r"[\s\u200b]", "", text_at(stacked, printed)) == "40f7⎛-0,025⎞⎝-0,050⎠"
    assert (
        "FitsBrackets"
        in subprocess.run(["pdffonts", folder / f"{name}.pdf"], capture_output=True, text=True).stdout
    )
    line = around(with_suffix, printed)
    assert [word.text.strip("\u200b") for word in line] == ["40f7(-0,025/-0,050)", "↧6"]
    assert line[0].height == pytest.approx(line[1].height, rel=0.01)
    left, bottom, right, top = stacked["box"]
    ink = ink_within(folder / f"{name}.pdf", (left - 4, bottom - 0.8, right + 4, top + 3))
    margins = [ink[0] - left, ink[1] - bottom, right - ink[2], top - ink[3]]
    assert all(-0.5 < margin < 2.5 for margin in margins), margins


def test_the_note_lies_where_it_is_read_to_and_clear_of_the_title_block(folder, results):
    left, bottom, right, top = box = results["note-0.5"]
    assert top - bottom > 8 and bottom > 62
    ink = ink_within(folder / "own-0.5.pdf", (left - 2, 60.5, min(right + 5, 414), top + 10))
    # Descenders hang below the last baseline, and widths are estimated on the safe side.
    assert (ink[3], ink[1]) == (pytest.approx(top, abs=0.35), pytest.approx(bottom - 0.9, abs=0.35))
    assert box[0] - 0.5 < ink[0] and ink[2] < box[2] + 0.5


def ink_within(pdf, window):
    """The bounds of what is black in this part of the page."""
    scale, (left, bottom, right, top) = 10, window
    width, height = round((right - left) * scale), round((top - bottom) * scale)
    crop = ["-x", round(left * scale), "-y", round((PAGE_HEIGHT - top) * scale), "-W", width, "-H", height]
    command = ["pdftoppm", "-gray", "-r", "254", *map(str, crop), pdf]
    pixels = subprocess.run(command, capture_output=True).stdout[-width * height :]
    dark = [(x, y) for y in range(height) for x in range(width) if pixels[y * width + x] < 128]
    xs, ys = [x for x, _ in dark], [y for _, y in dark]
    return [left + min(xs) / scale, top - max(ys) / scale, left + max(xs) / scale, top - min(ys) / scale]
