import csv
from xml.etree import ElementTree

import pytest
from drawings import Sketch, fits


def test_show_gives_the_documented_keys():
    data = fits("show", "Ø40 H7/g6", "--json").json
    assert [data[key] for key in ("size_mm", "kind", "basis", "min_clearance_um", "max_clearance_um")] == [
        40,
        "clearance",
        "hole",
        9,
        50,
    ]
    assert [data["shaft"][key] for key in ("class", "upper_um", "lower_um", "ra_um")] == ["g6", -9, -25, 0.8]


def test_the_diagram_has_the_hole_left_and_the_deviations(tmp_path):
    fits("show", "40 H7/g6", "--diagram", tmp_path / "zones.svg")
    places = {
        item.text: float(item.get("x"))
        for item in ElementTree.parse(tmp_path / "zones.svg").iter()
        if item.get("x") and item.text
    }
    assert places["hole H7"] < places["shaft g6"] and {"+25", "−9", "−25"} <= places.keys()


@pytest.mark.parametrize(
    ("arguments", "best"),
    [
        (("40", "--use", "sliding"), "H7/g6"),
        (("40", "--clearance", "0.009..0.05 mm"), "H7/g6"),
        (("120", "--interference", "44..114"), "H7/s7"),
        (("4 cm", "--use", "sliding", "--basis", "shaft"), "G7/h6"),
    ],
)
def test_suggest(arguments, best):
    first = fits("suggest", *arguments, "--json").json[0]
    assert first["fit"] == best and first["reason"]


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        (("show", "20 t6"), 1, "only over 24 mm"),
        (("show", "forty"), 2, "cannot read"),
        (("suggest", "40", "--clearance", "1..2"), 1, "nearest"),
        (("suggest", "40", "--clearance", "1..2 kg"), 2, "cannot turn"),
    ],
)
def test_refusals_name_the_cause(arguments, status, words):
    ran = fits(*arguments)
    assert ran.status == status and words in ran.err


@pytest.mark.parametrize("language", ["en", "ru"])
def test_an_inspection_sheet_as_csv_is_filled_in_and_read_back(tmp_path, language):
    drawing, sheet = Sketch().shaft("%%c<>h6").save(tmp_path / "a.dxf"), tmp_path / "sizes.CSV"
    assert fits("inspect", drawing, "-o", sheet, "--lang", language).status == 0
    header, row = csv.reader(sheet.read_text("utf-8-sig").splitlines())
    assert row[2] == "⌀40h6" and row[5:10] == ["0", "-0.016", "39.984", "40", ""]
    row[9] = "39,98"
    sheet.write_text("\n".join(";".join(cells) for cells in (header, row)), "utf-8")
    assert fits("inspect", drawing, "--measured", sheet, "--json").json["sizes"][0]["verdict"] == "scrap"
