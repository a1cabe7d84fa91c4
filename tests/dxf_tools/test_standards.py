"""A sheet is annotated and checked in the standard that it shows, unless a setting says otherwise."""

import pytest
from drawings import fits
from strangers import Drafter, annotated, verdicts

from dxf_tools.io.load import open_dxf
from dxf_tools.read.drawing import read_drawing
from fits_core.sheet.standard import shown_style


def style_of(path):
    return shown_style(read_drawing(open_dxf(path, True)).sheets[0])


@pytest.mark.parametrize(
    ("words", "style"),
    [
        ("Bracket", None),
        ("ISO VIEW", None),
        ("Edges to ISO 13715", "iso"),
        ("Schutzvermerk nach DIN 34", "iso"),
        ("技术要求", "iso"),
        ("バリなきこと", "iso"),
        ("INTERPRET PER ASME Y14.5-2009, SCREWS ISO 4762", "asme"),
        ("Сталь 45 ГОСТ 1050", "gost"),
        ("Канавка под кольцо DIN 471", "gost"),
    ],
)
def test_the_style_that_a_sheet_shows(tmp_path, words, style):
    assert style_of(Drafter().shaft().note(words).save(tmp_path / "a.dxf")) == style


@pytest.mark.parametrize(
    ("draw", "size", "text"),
    [
        (lambda: Drafter().shaft(), "40", "⌀40h6({^−0,016})"),
        (lambda: Drafter().shaft().note("DIN 6771"), "40", "⌀40 h6 ({0^−0,016})"),
        (lambda: Drafter().shaft("%%c40.5", 40.5).note("DIN 6771"), "40.5", "⌀40.5 h6 ({0^−0.016})"),
        (lambda: Drafter().shaft().note("技术要求"), "40", "⌀40 h6 ({0^−0.016})"),
        (
            lambda: Drafter(units=1, height=0.125).frame().shaft("%%c1.5", 1.5),
            "38.1",
            "⌀1.5 h6 ({+.0000^−.0006})",
        ),
    ],
)
def test_annotate_follows_it(tmp_path, draw, size, text):
    changes, remarks = annotated(draw(), tmp_path, "--fit", f"{size}=h6")
    is_gost = " " not in text
    assert changes["tolerance"] == [text]
    assert changes["note"][0].isascii() is not is_gost and ("style" in remarks) is not is_gost


def test_a_setting_wins(tmp_path):
    sketch = Drafter().shaft(r"%%c<>\S0^ -0.016;").note("ISO 2768-m")
    assert verdicts(sketch, tmp_path)[0] == set()
    assert "ISO style" in fits("check", tmp_path / "a.dxf").out
    assert verdicts(sketch, tmp_path, "--style", "gost")[0] == {"deviation-format"}
    (tmp_path / "fits.toml").write_text('style = "iso"')
    assert verdicts(sketch, tmp_path)[0] == {"deviation-format"}


@pytest.mark.parametrize("words", ["", r"1. Harden.\P2. Deburr."])
def test_our_own_note_does_not_change_the_standard(tmp_path, words):
    path = Drafter().shaft("%%c<>g6").frame().note(words, 95, -90).save(tmp_path / "a.dxf")
    fits("annotate", path, "--in-place", "--general-note", "iso2768")
    assert b"2768" in path.read_bytes() and style_of(path) is None


def test_an_inch_drawing_without_a_title_block_gets_no_metric_note(tmp_path):
    changes, remarks = annotated(Drafter(units=1, height=0.125).shaft("%%c1.5", 1.5), tmp_path)
    assert "note" not in changes
    assert "general tolerances in the title block" in remarks
