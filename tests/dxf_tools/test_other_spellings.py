"""What drafters type in other fonts, languages and habits is never contradicted."""

import ezdxf
import pytest
from drawings import Sketch, fits, lettering, listed, texts


def rules(path):
    return {item["rule"] for item in fits("check", path, "--format", "json").json["findings"]}


def annotated(path, *options):
    result = path.with_name("result.dxf")
    ran = fits("annotate", path, "-o", result, *options)
    return (result if result.exists() else path), ran.out + ran.err


@pytest.mark.parametrize(
    "typed",
    ["%%c<> h 6", "%%c<>ｈ６", "%%c<>-f7", "%%c<>\\Pk6", "%%c<> ＋0.02", "%%c<> MAX", "min. %%c<>", "≈%%c<>"],
)
def test_a_size_gets_no_class_beside_what_it_says_already(tmp_path, typed):
    path = Sketch().shaft(typed).save(tmp_path / "a.dxf")
    result, said = annotated(path, "--fit", "40=g6")
    assert texts(result) == texts(path)
    assert "left alone" in said or "matches no dimension" in said


@pytest.mark.parametrize(
    "typed", ["%%c<> min. 20 deep", "%%c<> Minor", "%%c<>\\PM6 at the end", "%%c<> h 30"]
)
def test_other_words_after_a_size_leave_it_a_size(tmp_path, typed):
    result, _ = annotated(Sketch().bush(typed).save(tmp_path / "a.dxf"), "--fit", "40=H7")
    assert texts(result)[0].startswith("⌀40H7({+0,025^})")


def test_one_limit_needs_no_general_note(tmp_path):
    assert rules(Sketch().shaft("%%c<> MAX").save(tmp_path / "a.dxf")) == set()


@pytest.mark.parametrize("typed", [r"{\fSymbol|b0|i0|c2;Æ<>}", r"{\fSymbol|c2;f40}", r"{\fSymbol;\U+00C6}<>"])
def test_a_class_is_kept_out_of_the_greek_font(tmp_path, typed):
    result, _ = annotated(Sketch().shaft(typed).save(tmp_path / "a.dxf"), "--fit", "D40=g6")
    assert texts(result)[0][1:] == "40g6({-0,009^-0,025})"
    raw = ezdxf.readfile(result).modelspace().query("DIMENSION")[0].dxf.text
    words = [token for token in ezdxf.tools.text.MTextParser(raw) if "g6" in str(token.data)]
    assert words and all(word.ctx.font_face.family != "Symbol" for word in words)


@pytest.mark.parametrize("count", ["2 отв.", "2 отв", "4 holes", "4 Löcher", "3 otw."])
def test_a_callout_in_loose_text_may_start_with_its_count(tmp_path, count):
    result, _ = annotated(Sketch().shaft().text(f"{count} %%c8H7", 90, 40).save(tmp_path / "a.dxf"))
    assert f"{count} ⌀8H7({{+0,015^}})" in texts(result)


def test_a_requirement_without_a_full_stop_is_no_callout(tmp_path):
    path = Sketch().shaft().text("2 Отверстие %%c8H7 развернуть").save(tmp_path / "a.dxf")
    assert texts(path) == ["⌀40"]


@pytest.mark.parametrize(
    "words",
    [
        "ALL DIMS +/-0.2",
        "Általános tűrés ±0,2",
        "Wymiary nietolerowane wykonać w IT14",
        "Остальные размеры по 14 квалитету",
        "Freimaßtoleranz mittel",
        "General tolerances as per IS:2102",
        "ISO 8062-3 DCTG 11",
    ],
)
def test_general_tolerances_in_other_words_get_no_second_note(tmp_path, words):
    path = Sketch().shaft().text(words).save(tmp_path / "a.dxf")
    result, said = annotated(path)
    assert lettering(result) == lettering(path)
    assert "no general note is added" in said
    assert "general-note-missing" not in rules(path)


@pytest.mark.parametrize(
    "note",
    [
        "DIN ISO 2768 T1 mittel",
        "ISO 2768 Part 1 m",
        "GB1804-79",
        "ГОСТ 30893.1: H14, h14, ±IT14/2. Отверстие H7 развернуть",
    ],
)
def test_a_sound_note_is_no_error(tmp_path, note):
    assert rules(Sketch().shaft().text(note).save(tmp_path / "a.dxf")) == set()


@pytest.mark.parametrize("words", ["Harden to 45 ±2 HRC", "Angles ±1°", "General tolerances", "Mass ±5%"])
def test_other_values_do_not_stand_for_the_note(tmp_path, words):
    assert "general-note-missing" in rules(Sketch().shaft().text(words).save(tmp_path / "a.dxf"))


@pytest.mark.parametrize(
    "words", ["C45 DIN EN 10083", "PN-58/M-02043", "STAS 1361-73", "ČSN 02 1143", "도면 번호"]
)
def test_a_national_standard_gets_no_russian_note(tmp_path, words):
    result, _ = annotated(Sketch().shaft().text(words).save(tmp_path / "a.dxf"))
    assert lettering(result) == [words, "General tolerances ISO 2768-m"]


@pytest.mark.parametrize(
    "words",
    ["Machine all over to 1.6", "ALL MACHINED SURFACES 63 RMS", "Chropowatość 1,6", "Rugosidad general N7"],
)
def test_roughness_in_words_gets_no_corner_symbol(tmp_path, words):
    _, said = annotated(Sketch().shaft().text(words).save(tmp_path / "a.dxf"), "--corner", "Ra 6.3")
    assert "  corner " not in said
    assert "general roughness" in said


@pytest.mark.parametrize("value", ["RA 1.6", "Ra１．６"])
def test_a_symbol_in_capitals_or_full_width_is_read(tmp_path, value):
    path = Sketch().shaft("%%c<>k6").mark(value).save(tmp_path / "a.dxf")
    assert listed(path)[0]["roughness"] == ["Ra 1.6"]


@pytest.mark.parametrize(
    ("title", "is_in_doubt"),
    [
        ("Assembly pin", True),
        ("Assembly drawing", False),
        ("Чертеж общего вида", False),
        ("Plano de conjunto", False),
    ],
)
def test_a_title_that_may_name_a_part_is_no_clean_bill(tmp_path, title, is_in_doubt):
    path = Sketch().frame().shaft().text(title, 150, -125).save(tmp_path / "a.dxf")
    result, said = annotated(path)
    assert lettering(result) == lettering(path)
    assert ("--as settles it" in said) is is_in_doubt


@pytest.mark.parametrize(
    ("units", "height", "words", "size_mm", "is_reported"),
    [
        (4, 0.125, "DIMENSIONS ARE IN INCHES", 50.8, True),
        (4, 3.5, "DIMENSIONS ARE IN INCHES", 2, True),
        (1, 0.125, "ALL DIMS IN MM", 50.8, True),
        (1, 0.125, "UNITS: INCHES", 50.8, False),
        (1, 1.25, "UNITS: INCHES", 50.8, False),
        (4, 3.5, "DIMENSIONS IN INCHES [MM]", 2, False),
    ],
)
def test_the_unit_that_the_sheet_states_is_heard(tmp_path, units, height, words, size_mm, is_reported):
    path = Sketch(units=units, height=height).shaft(size=2).text(words).save(tmp_path / "a.dxf")
    assert listed(path)[0]["nominal_mm"] == size_mm
    ran = fits("list", path)
    assert ("--units settles it" in ran.out + ran.err) is is_reported
