"""What release 8aa8ee2 stored opens whole, and can be changed and stripped. FreeCAD tests its FCStd."""

import shutil

import ezdxf
import openpyxl
import pytest
from drawings import fits, lettering, listed, texts
from reference import FORMAT_1


@pytest.fixture(autouse=True)
def in_a_copy(tmp_path, monkeypatch):
    shutil.copytree(FORMAT_1, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)


def entry(path, handle):
    item = next(item for item in listed(path) if item["id"] == handle)
    return item["upper_um"], item["lower_um"], item["roughness"]


def test_the_drawing_reads_whole_and_is_up_to_date():
    assert [entry("shaft.dxf", handle) for handle in ("92", "A1", "B0", "CE", "120")] == [
        (15, 2, ["Ra 0.4"]),
        (0, -36, ["Ra 1.6"]),
        (15, 2, ["Ra 0.4"]),
        (-25, -50, ["Ra 0.8"]),
        (15, 0, []),
    ]
    assert fits("check", "shaft.dxf", "--format", "json").json["findings"] == []
    assert fits("annotate", "shaft.dxf", "--dry-run", "--json").json["files"][0]["changes"] == []


def test_another_class_changes_the_numbers_and_the_symbol_in_place():
    assert fits("annotate", "shaft.dxf", "--fit", "#CE=d9", "--replace", "-o", "new.dxf").status == 0
    assert entry("new.dxf", "CE") == (-80, -142, ["Ra 1.6"])
    old, new = (ezdxf.readfile(name).modelspace().query("INSERT") for name in ("shaft.dxf", "new.dxf"))
    assert len(new) == len(old)
    assert "".join(lettering("new.dxf")).count("30893.1") == 1


def test_stripping_gives_the_original_texts_back():
    assert fits("strip", "shaft.dxf", "-o", "plain.dxf").status == 0
    assert texts("plain.dxf") == [
        "M20×1,5-6g",
        "⌀25k6",
        "8N9",
        "⌀30k6",
        "⌀46",
        "⌀40f7",
        "46",
        "82",
        "150",
        "⌀10H7",
    ]
    assert "1. 260...285 HB.\n2. Фаски 1×45°." in lettering("plain.dxf")
    space = ezdxf.readfile("plain.dxf").modelspace()
    assert not space.query("INSERT") and not [item for item in space if item.has_xdata("FREECAD_FITS")]


def test_the_plan_is_carried_out():
    assert fits("annotate", "shaft.dxf", "--plan", "plan.csv", "-o", "new.dxf").status == 0
    assert entry("new.dxf", "BF")[:2] == (0, -160)


def test_the_waiver_holds():
    fits("annotate", "shaft.dxf", "--in-place", "--plan", "plan.csv")
    drawing = ezdxf.readfile("shaft.dxf")
    for symbol in drawing.modelspace().query("INSERT"):
        symbol.destroy()
    drawing.save()
    waived = [line for line in fits("check", "shaft.dxf").out.splitlines() if "after assembly" in line]
    assert len(waived) == 1 and "#BF" in waived[0]


def test_the_inspection_sheet_is_read_back_when_filled_in():
    book = openpyxl.load_workbook("inspection.xlsx")
    header, *rows = book.active.rows
    measured = [str(cell.value).lower().startswith("measured") for cell in header].index(True)
    for row in rows:
        row[measured].value = {"#92": 25.01, "#CE": 39.94}.get(row[1].value)
    book.save("inspection.xlsx")
    sizes = fits("inspect", "shaft.dxf", "--measured", "inspection.xlsx", "--json").json["sizes"]
    assert {size["id"]: size["verdict"] for size in sizes if size["verdict"]} == {"92": "good", "CE": "scrap"}


def test_the_chain_closes():
    closing = fits("chain", "chain.csv", "--json").json["max_min"]["closing"]
    assert (closing["min_mm"], closing["max_mm"]) == (0.5, 0.98)
