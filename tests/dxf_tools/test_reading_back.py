"""An edit says what was meant, in a font that prints it so, or it is left out and reported."""

from dataclasses import replace

import ezdxf
import pytest
from drawings import Sketch, fits, lettering, listed, texts
from ezdxf.tools.text import MTextContext, MTextParser, TokenType

from dxf_tools.entities.mtext import Content
from dxf_tools.write import dimension as write_dimension
from dxf_tools.write import edits as writer
from dxf_tools.write import symbols
from fits_core.checks.verify_edits import Verification

G6, H7 = "⌀40g6({-0,009^-0,025})", "⌀40H7({+0,025^})"


def annotate(sketch, tmp_path, *options):
    source = sketch.save(tmp_path / "a.dxf")
    return tmp_path / "b.dxf", fits("annotate", source, "-o", tmp_path / "b.dxf", *options)


def picture_text(path):
    (dimension,) = ezdxf.readfile(path).modelspace().query("DIMENSION")
    return dimension.dxf.text, dimension.get_geometry_block().query("MTEXT")[0].text


def in_font(raw, name, style_font=""):
    """The signs that ezdxf's parser finds in that font."""
    start = MTextContext()
    return "".join(
        "".join(token.data)
        for token in MTextParser(raw, start)
        if token.type in (TokenType.WORD, TokenType.STACK)
        and name in (style_font if token.ctx.font_face is start.font_face else token.ctx.font_face.family)
    )


@pytest.mark.parametrize(
    "text", [r"{\Fgdt|c0;\H0.625x;n}40", r"{\Fgdt;n}<>", r"{\fAIGDT|b0|i0;n<>}", r"\Fgdt.shx;n40"]
)
def test_a_class_is_never_set_in_a_symbol_font(tmp_path, text):
    result, ran = annotate(Sketch().shaft(text), tmp_path, "--fit", "D40=g6")
    assert ran.status == 0 and texts(result) == [G6]
    for raw in picture_text(result):
        assert "n" in in_font(raw.lower().replace("\\s", "\\S"), "gdt")
        assert "g" not in in_font(raw, "gdt") + in_font(raw, "GDT")


def test_a_style_with_a_symbol_font_is_left_for_all_that_is_written(tmp_path):
    sketch = Sketch()
    sketch.doc.styles.add("SIGNS", font="gdt.shx")
    sketch.doc.dimstyles.get("S").dxf.dimtxsty = "SIGNS"
    result, ran = annotate(sketch.shaft("n<>"), tmp_path, "--fit", "D40=g6", "--style", "iso")
    assert ran.status == 0 and listed(result)[0]["shaft_class"] == "g6"
    assert not any("g" in in_font(raw, "gdt", "gdt") for raw in picture_text(result))
    space = ezdxf.readfile(result).modelspace()
    added = [*space.query("MTEXT"), *space.query("INSERT")[0].attribs]
    assert len(added) == 2 and all(entity.dxf.style != "SIGNS" for entity in added)


def test_a_second_unit_stays_after_the_tolerance(tmp_path):
    sketch = Sketch().shaft(size=25, dimalt=1, dimaltf=1 / 25.4, dimaltd=3)
    sketch.space.query("DIMENSION")[0].get_geometry_block().query("MTEXT")[0].text = "%%c25 [0.984]"
    result, ran = annotate(sketch, tmp_path, "--fit", "D25=h7", "--style", "gost")
    typed, pictured = picture_text(result)
    assert ran.status == 0 and typed.endswith(") []") and pictured.endswith(") [0.984]")
    assert not fits("annotate", result, "--dry-run", "--json").json["files"][0]["changes"]
    fits("strip", result, "--in-place")
    assert texts(result) == ["⌀25 [0.984]"]


def two_shafts(text):
    return Sketch().shaft(text).shaft("%%c<>", size=30, y=100).frame()


def test_text_that_lands_in_a_symbol_font_is_left_out_with_its_symbol(tmp_path, monkeypatch):
    monkeypatch.setattr(Content, "_plain_font", lambda _: "")
    result, ran = annotate(two_shafts(r"{\Fgdt;n<>}"), tmp_path, "--fit", "D40=g6", "--fit", "D30=h6")
    assert ran.status == 1 and "is left out" in ran.err and "g6" not in ran.out
    found = [(item["text"], item["roughness"]) for item in listed(result)]
    assert found == [("⌀40", []), ("⌀30h6({^-0,013})", ["Ra 0.4"])]


@pytest.mark.parametrize(
    ("version", "text"), [("R2010", r"{\Fgdt;%%c<>}"), ("R2010", "%%c<>"), ("R12", "%%c<>")]
)
def test_letters_in_a_symbol_font_are_noticed_even_if_the_reader_misses_them(
    tmp_path, monkeypatch, version, text
):
    """The font is that of a code, of an MTEXT's style, or of a TEXT's style."""
    monkeypatch.setattr("dxf_tools.entities.mtext._GLYPHS", {0: 0})
    monkeypatch.setattr(Content, "_plain_font", lambda _: "")
    monkeypatch.setattr(write_dimension, "style_for", lambda doc, style, text: style)
    sketch = Sketch(version)
    if "gdt" not in text:
        sketch.doc.styles.add("SIGNS", font="gdt.shx")
        sketch.doc.dimstyles.get("S").dxf.dimtxsty = "SIGNS"
    result, ran = annotate(sketch.shaft(text), tmp_path, "--fit", "D40=g6")
    assert ran.status == 1 and "its font would print the letters as signs" in ran.err
    assert texts(result) == ["⌀40"]


def test_wrong_numbers_are_left_out(tmp_path, monkeypatch):
    right = write_dimension.mtext_of
    monkeypatch.setattr(write_dimension, "mtext_of", lambda *given: right(*given).replace("025", "052"))
    result, ran = annotate(two_shafts("%%c<>"), tmp_path, "--fit", "D40=g6")
    assert ran.status == 1 and "it would read as ⌀40g6({-0,009^-0,052})" in ran.err
    assert texts(result) == ["⌀40", "⌀30"]


def test_a_picture_that_keeps_its_old_text_is_noticed(tmp_path, monkeypatch):
    monkeypatch.setattr(write_dimension, "set_label", lambda *_: None)
    result, ran = annotate(two_shafts("%%c<>"), tmp_path, "--fit", "D40=g6")
    assert ran.status == 1 and "is left out" in ran.err and texts(result) == ["⌀40", "⌀30"]


def test_a_symbol_off_its_surface_is_left_out_and_the_tolerance_stays(tmp_path, monkeypatch):
    def astray(layout, edit, style):
        symbols.put_mark(layout, replace(edit, place=replace(edit.place, tip=edit.place.tip + 9j)), style)

    monkeypatch.setattr(writer, "put_mark", astray)
    result, ran = annotate(two_shafts("%%c<>g6"), tmp_path)
    assert ran.status == 1 and "Ra 0,8 is left out: it would not stand on its surface" in ran.err
    assert texts(result)[0] == G6 and not ezdxf.readfile(result).modelspace().query("INSERT")


def test_a_note_that_would_bring_a_finding_is_left_out(tmp_path, monkeypatch):
    """On a sheet that gets a second one, which contradicts it."""

    def doubled(drawing, layout, edit, style):
        put_note(drawing, layout, edit, style)
        layout.add_text("ISO 2768-x", dxfattribs={"insert": (-100, -150), "height": 3.5})

    put_note = writer.put_note
    monkeypatch.setattr(writer, "put_note", doubled)
    result, ran = annotate(two_shafts("%%c<>g6"), tmp_path)
    assert ran.status == 1 and "it would bring a finding" in ran.err
    assert texts(result)[0] == G6 and lettering(result) == ["Part"]


@pytest.mark.parametrize("layer", ["FITS_ROUGHNESS", "FITS_NOTES"])
def test_what_would_land_on_a_hidden_layer_is_reported(tmp_path, layer):
    sketch = two_shafts("%%c<>g6")
    sketch.doc.layers.add(layer).freeze()
    result, ran = annotate(sketch, tmp_path)
    assert ran.status == 1 and ran.err.count("is its layer off?") == 1 and texts(result)[0] == G6


def test_an_entity_that_takes_no_edit_stops_nothing(tmp_path, monkeypatch):
    def fails_on_40(file, source, edit, users):
        write_dimension.write_tolerance(file, source, edit, users)
        assert edit.nominal != "40", "odd"

    monkeypatch.setattr(writer, "write_tolerance", fails_on_40)
    result, ran = annotate(two_shafts("%%c<>g6"), tmp_path, "--fit", "D30=h6")
    assert ran.status == 1 and "it cannot be written (AssertionError: odd" in ran.err
    assert texts(result) == ["⌀40g6", "⌀30h6({^-0,013})"]


def test_a_fault_that_leaving_edits_out_does_not_mend_writes_no_file(tmp_path, monkeypatch):
    verification, tries = Verification(), iter(range(5))

    def always_faulty(done, *_):
        next(tries)
        if not verification.faults:
            verification.refuse(done[0].sheet, done[0].edits[0], "it is wrong")
        return verification

    monkeypatch.setattr("dxf_tools.read_back.verify_edits", always_faulty)
    result, ran = annotate(Sketch().shaft("%%c<>g6"), tmp_path)
    assert ran.status == 2 and "cannot be saved" in ran.err and not result.exists()


def test_a_fix_is_read_back_too(tmp_path, monkeypatch):
    right = write_dimension.mtext_of
    monkeypatch.setattr(write_dimension, "mtext_of", lambda *given: right(*given).replace("025", "052"))
    path = Sketch().shaft(r"%%c<>g6{\H0.5x;\S-0,009^ -0,030;}").save(tmp_path / "a.dxf")
    before = texts(path)
    ran = fits("check", path, "--fix")
    assert ran.status == 1 and "is left out" in ran.err and texts(path) == before


def test_the_style_that_a_sheet_shows_is_named(tmp_path):
    result, ran = annotate(Sketch().shaft("%%c<>g6").text("ISO 2768-m"), tmp_path)
    assert "the ISO style that the sheet shows is followed" in ran.err and " g6 (" in texts(result)[0]
    ran = fits("annotate", tmp_path / "a.dxf", "--dry-run", "--style", "gost")
    assert "style" not in ran.err and "⌀40g6(" in ran.out


def test_a_corner_symbol_that_contradicts_a_tolerance_is_left_out_alone(tmp_path):
    sketch = Sketch().shaft("%%c<>g6").shaft(r"%%c<>{\H0.5x;\S+0,01^ ;}", size=30, y=70).frame()
    result, ran = annotate(sketch, tmp_path, "--corner", "Ra 6.3")
    assert ran.status == 1 and ran.err.count("is left out") == 1 and "Ra 6,3 is left out" in ran.err
    assert listed(result)[0]["roughness"] == ["Ra 0.8"]


def test_a_size_that_the_note_does_not_cover_gets_a_warning(tmp_path):
    result, ran = annotate(Sketch().shaft().across(0.8, "<>", x=200).frame(), tmp_path)
    assert ran.status == 0 and "[general-note-invalid]" in ran.err and "ГОСТ 30893.1" in lettering(result)[-1]


def test_an_annotative_dimension_says_the_same_at_every_scale(tmp_path):
    sketch = Sketch().shaft("%%c<>g6")
    other = sketch.doc.blocks.new_anonymous_block("D")
    other.add_mtext("%%c40g6", {"char_height": 7})
    contexts = (
        sketch.space.query("DIMENSION")[0].new_extension_dict().add_dictionary("AcDbContextDataManager")
    )
    context = contexts.add_new_dict("ACDB_ANNOTATIONSCALES").add_xrecord("*A2")
    context.reset([(2, other.name)])
    path = sketch.save(tmp_path / "a.dxf")
    path.write_text(path.read_text().replace("\nXRECORD\n", "\nACDB_ALDIMOBJECTCONTEXTDATA_CLASS\n"))

    def pictured():
        return ezdxf.readfile(path).blocks[other.name].query("MTEXT")[0].text

    ran = fits("annotate", path, "--in-place")
    assert ran.status == 0 and "other annotation scales" in ran.err and "-0,009^ -0,025" in pictured()
    assert fits("strip", path, "--in-place").status == 0 and pictured().endswith("%%c40g6")


@pytest.mark.parametrize("options", [(), ("--general-note", "iso2768")])
def test_an_inch_sheet_without_a_title_block_gets_a_note_only_on_request(tmp_path, options):
    result, ran = annotate(Sketch(units=1, height=0.12).shaft(size=1.5), tmp_path, *options)
    assert ran.status == 0 and bool(lettering(result)) == bool(options) != ("no general note" in ran.err)
