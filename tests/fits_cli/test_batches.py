import errno
import os

import openpyxl
import pytest
from drawings import Sketch, fits, listed, texts

G6, H7 = "⌀40g6({-0,009^-0,025})", "⌀40H7({+0,025^})"


@pytest.fixture
def folder(tmp_path):
    Sketch().shaft().save(tmp_path / "in" / "shaft.dxf")
    Sketch().bush().save(tmp_path / "in" / "детали" / "BUSH.DXF")
    return tmp_path / "in"


def results(folder):
    return texts(folder / "shaft.dxf") + texts(folder / "детали" / "BUSH.DXF")


@pytest.mark.parametrize("workers", [1, 2])
def test_a_tree_is_mirrored_and_a_bad_file_stops_nothing(folder, workers):
    (folder / "broken.dxf").write_text("0\nSECTION\n")
    ran = fits("annotate", folder, "--fit", "40=H7/g6", "-o", folder / "out", "-j", workers)
    assert ran.status == 2 and "broken.dxf" in ran.err and "2 changed, 0 unchanged, 1 failed" in ran.out
    assert results(folder / "out") == [G6, H7]


def test_globs_are_expanded_without_a_shell(folder):
    assert len(listed(folder / "**" / "*.[dD][xX][fF]")) == 2


def test_an_assembly_hands_its_fits_down(folder, tmp_path):
    assembly = Sketch().joint("%%c<>H7/g6").save(tmp_path / "assembly.dxf")
    assert fits("annotate", folder, "--from-assembly", assembly).status == 0
    assert results(tmp_path / "in-fits") == [G6, H7]


def test_a_dry_run_writes_nothing_and_a_stray_selector_is_an_error(folder, tmp_path):
    ran = fits("annotate", folder, "--fit", "40=H7/g6", "--fit", "41=h6", "--dry-run", "--json")
    assert (ran.status, ran.json["unmatched"]) == (1, ["--fit 41=h6"])
    assert all(file["changes"] for file in ran.json["files"]) and not (tmp_path / "in-fits").exists()


def test_in_place_keeps_a_backup_and_an_output_is_not_overwritten(folder):
    path, other = folder / "shaft.dxf", folder / "other.dxf"
    before = path.read_bytes()
    other.write_text("mine")
    assert fits("annotate", path, "-o", other).status == 2 and other.read_text() == "mine"
    fits("annotate", path, "--fit", "40=g6", "--in-place")
    once = path.read_bytes()
    fits("annotate", path, "--in-place")
    assert path.read_bytes() == once and [item.read_bytes() for item in folder.glob("*.bak*")] == [before]


@pytest.mark.parametrize(
    ("trouble", "status"), [(OSError(errno.ENOSPC, "No space left on device"), 2), (KeyboardInterrupt(), 130)]
)
def test_a_full_disk_or_ctrl_c_leaves_nothing_half_written(folder, monkeypatch, trouble, status):
    def fail(_):
        raise trouble

    monkeypatch.setattr(os, "fsync", fail)
    before = {path: path.read_bytes() for path in folder.glob("*.*")}
    assert fits("annotate", folder / "shaft.dxf", "--in-place").status == status
    assert {path: path.read_bytes() for path in folder.iterdir() if path.is_file()} == before


def test_a_listed_plan_is_filled_in_and_applied(folder, tmp_path):
    plan = tmp_path / "plan.csv"
    fits("list", folder, "--csv", plan)
    plan.write_text(plan.read_text(encoding="utf-8").replace(",,1", ",H7/g6,1"), encoding="utf-8")
    assert fits("annotate", folder, "--plan", plan).status == 0
    assert results(tmp_path / "in-fits") == [G6, H7]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("size,fit\n40,H7/g6\n", "utf-8-sig"),
        ("Посадки узла\r\n;\r\nРАЗМЕР;Посадка\r\n\r\n40,0;Н7/g6\r\n", "cp1251"),
        ("Size\tFit\r\n⌀40\t H7/g6 \r\n", "utf-16"),
        ("sep=;\nFIT;SIZE_MM\nsliding;40\n", "ascii"),
        ("size,fit,note\n40,H7/g6,a stray \0 byte\n", "ascii"),
        ("Размер;Посадка\r\n40;H7/g6\r\n", "utf-16-le"),
    ],
)
def test_plans_read_as_excel_saves_them(folder, tmp_path, text, encoding):
    (tmp_path / "plan.csv").write_bytes(text.encode(encoding))
    assert fits("annotate", folder, "--plan", tmp_path / "plan.csv").status == 0
    assert results(tmp_path / "in-fits") == [G6, H7]


def test_a_plan_that_was_not_filled_in_is_remarked_on(folder, tmp_path):
    fits("list", folder, "--csv", tmp_path / "plan.csv")
    ran = fits("annotate", folder, "--plan", tmp_path / "plan.csv")
    assert ran.status == 0 and "nothing in its fit column" in ran.err


def test_a_workbook_row_that_matches_nothing_is_named(folder, tmp_path):
    book = openpyxl.Workbook()
    for row in (["Size", "Fit"], [40.0, "H7/g6"], [], [55, "h6"]):
        book.active.append(row)
    book.save(tmp_path / "plan.xlsx")
    ran = fits("annotate", folder, "--plan", tmp_path / "plan.xlsx")
    assert ran.status == 1 and "plan.xlsx row 4 matches no dimension" in ran.err
    assert results(tmp_path / "in-fits") == [G6, H7]


def test_fits_toml_is_found_from_the_drawings_folder_up(folder, tmp_path):
    (tmp_path / "fits.toml").write_bytes('style = "ISO"\r\n'.encode("utf-16"))
    fits("annotate", folder, "--fit", "40=H7/g6")
    assert results(tmp_path / "in-fits")[1] == "⌀40 H7 ({+0,025^0})"
