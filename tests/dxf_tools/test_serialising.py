"""A saved file is the file that was read, with the changes, and with what a CAD program needs to open it."""

import io
import re
from pathlib import Path

import ezdxf
import pytest
from drawings import Sketch, fits

from dxf_tools.io.ezdxf_export import exported_text
from dxf_tools.io.load import parse_dxf
from dxf_tools.io.save import serialise
from fits_core.errors import InputError


def text_of(doc):
    stream = io.StringIO()
    doc.write(stream)
    return stream.getvalue()


def opened(text):
    return parse_dxf(text.encode(), Path("a.dxf"))


def saved_text(file):
    saved = serialise(file)
    assert not saved.losses
    return saved.data.decode(file.encoding)


def variable(text, name):
    return re.search(rf"\${name}\n.*\n(.*)", text)[1].strip()


def first(text, kind):
    """The text of the first record of this type."""
    return re.search(rf"(?s)  0\n{kind}\n.*?(?=^  0\n)", text, re.M)[0]


def touched(file, kind):
    entity = file.doc.modelspace().query(kind)[0]
    file.touch(entity)
    return entity


@pytest.mark.parametrize("version", ["R2000", "R2018"])
def test_an_unchanged_drawing_is_saved_as_it_was_read(version):
    sketch = Sketch(version).shaft()
    text = "999\nmade by hand\n" + text_of(sketch.doc).replace("\n0.0\n", "\n0.000\n")
    saved = serialise(opened(text))
    assert not saved.is_upgraded and not saved.losses
    seeds = r"\$HANDSEED\n.*\n.*"
    assert re.sub(seeds, "", saved.data.decode()).split("\n") == re.sub(seeds, "", text).split("\n")


@pytest.mark.parametrize("version", ["R12", "R2010"])
def test_the_handle_seed_is_above_every_handle(version):
    file = opened(text_of(ezdxf.new(version)))
    added = [file.doc.modelspace().add_point((0, 0)) for _ in range(20)]
    assert int(variable(saved_text(file), "HANDSEED"), 16) > int(added[-1].dxf.handle, 16)


def test_a_bare_r12_file_is_told_its_handles_and_code_page_but_no_unit():
    saved = saved_text(opened("0\nSECTION\n2\nENTITIES\n0\nPOINT\n8\n0\n10\n1\n20\n2\n0\nENDSEC\n0\nEOF\n"))
    assert re.findall(r"\$(\w+)", saved[: saved.index("ENDSEC")]) == [
        "ACADVER",
        "HANDSEED",
        "HANDLING",
        "DWGCODEPAGE",
    ]
    assert (variable(saved, "HANDLING"), variable(saved, "DWGCODEPAGE")) == ("1", "ANSI_1252")


def as_r14(doc):
    """R14 has no plot styles."""
    return re.sub(r"(?m)^390\n.*\n", "", text_of(doc).replace("AC1015", "AC1014"))


def test_an_r14_file_is_saved_as_r2000_with_the_plot_style_that_a_layer_then_needs(tmp_path):
    (tmp_path / "a.dxf").write_text(as_r14(Sketch("R2000").shaft("%%c<>g6").doc))
    ran = fits("annotate", tmp_path / "a.dxf", "--in-place")
    saved = (tmp_path / "a.dxf").read_text("cp1252")
    assert ran.status == 0 and "saved in the R2000 format" in ran.err
    assert variable(saved, "ACADVER") == "AC1015" and "\n390\n" in first(saved, "LAYER")


@pytest.mark.parametrize(("kind", "code"), [("LAYER", "370"), ("BLOCK", "330"), ("ENDBLK", "330")])
@pytest.mark.parametrize("version", ["AC1014", "AC1015"])
def test_a_definition_gets_the_tags_of_r2000_only_if_the_file_is_upgraded(kind, code, version):
    text = text_of(ezdxf.new("R2000")).replace("AC1015", version)
    whole = first(text, kind)
    bare = re.sub(rf"(?m)^{code}\n.*\n", "", whole)
    saved = first(saved_text(opened(text.replace(whole, bare))), kind)
    assert bare != whole and (f"\n{code}\n" in saved) == (version == "AC1014")


def test_a_table_counts_a_new_entry():
    file = opened(text_of(ezdxf.new()))
    file.doc.layers.add("NEW")
    saved = saved_text(file)
    assert re.search(r"(?s)TABLE\n  2\nLAYER\n.*? 70\n(\d+)", saved)[1] == "3" and "\nNEW\n" in saved


def test_layouts_that_the_file_lacks_are_added_and_linked():
    text = re.sub(r"(?ms)^  0\nLAYOUT\n.*?(?=^  0\n)", "", text_of(ezdxf.new()))
    saved = saved_text(opened(text))
    handles = re.findall(r"  0\nLAYOUT\n  5\n(\w+)", saved)
    assert len(handles) == 2
    for handle in handles:
        assert f"\n350\n{handle}\n" in saved and f"\n340\n{handle}\n" in saved
    pointers = re.findall(r"AcDbBlockTableRecord\n  2\n.*\n340\n(\w+)", saved)
    assert sorted(pointers) == sorted(handles)


def test_a_dictionary_that_gets_new_entries_drops_its_dead_ones_and_keeps_its_other_tags():
    text = re.sub(r"(?ms)^  0\nLAYOUT\n.*?(?=^  0\n)", "", text_of(ezdxf.new()))
    saved = saved_text(opened(text.replace("  3\nLayout1\n350", "299\n1\n  3\nLost\n350")))
    assert "\n299\n1\n" in saved and "\nLost\n" not in saved and saved.count("  3\nModel\n350") == 1


def test_a_deleted_entity_is_gone_and_an_unknown_one_keeps_its_place():
    doc = ezdxf.new()
    doc.modelspace().add_point((0, 0))
    doc.modelspace().add_point((1, 1))
    doc.modelspace().add_circle((0, 0), 1)
    empty = "  0\nLWPOLYLINE\n  5\nFA\n100\nAcDbEntity\n100\nAcDbPolyline\n 90\n0\n"
    file = opened(text_of(doc).replace("  0\nCIRCLE", empty + "  0\nCIRCLE"))
    file.doc.modelspace().delete_entity(file.doc.modelspace()[0])
    entities = re.search(r"(?s)\nENTITIES\n.*?ENDSEC", saved_text(file))[0]
    assert re.findall(r"(?m)^  0\n(\w+)", entities) == ["POINT", "LWPOLYLINE", "CIRCLE", "ENDSEC"]


def test_a_record_that_the_file_has_twice_is_kept_twice():
    text = text_of(ezdxf.new())
    twice = first(text, "CLASS")
    assert saved_text(opened(text.replace(twice, twice * 2))).count(twice) == 2


def test_a_changed_attribute_of_an_unchanged_block_reference_is_saved():
    doc = ezdxf.new()
    doc.blocks.new("TITLE")
    doc.modelspace().add_blockref("TITLE", (0, 0)).add_attrib("NAME", "old")
    file = opened(text_of(doc))
    (attribute,) = file.doc.modelspace()[0].attribs
    file.touch(attribute)
    attribute.dxf.text = "new"
    assert "\n  1\nnew\n" in first(saved_text(file), "ATTRIB")


def test_a_changed_text_keeps_nothing_that_repeats_its_old_self():
    doc = ezdxf.new("R2013")
    doc.modelspace().add_mtext("old " * 100, {"width": 50})
    text = text_of(doc)
    mtext = first(text, "MTEXT")
    stale = (
        mtext.replace("100\nAcDbMText", "160\n2\n310\nABCD\n100\nAcDbMText")
        + "101\nEmbedded Object\n 70\n1\n"
    )
    file = opened(text.replace(mtext, stale))
    entity = touched(file, "MTEXT")
    entity.text, entity.proxy_graphic = "new", None
    saved = first(saved_text(file), "MTEXT")
    assert "\nnew\n" in saved and not re.search("old|ABCD|Embedded", saved)


def test_a_point_and_overrides_that_were_taken_away_stay_away():
    sketch = Sketch().shaft(dimdec=1)
    sketch.space.query("DIMENSION")[0].dxf.insert = (1, 2, 3)
    file = opened(text_of(sketch.doc))
    dimension = touched(file, "DIMENSION")
    dimension.dxf.discard("insert")
    dimension.discard_xdata("ACAD")
    codes = first(saved_text(file), "DIMENSION").split("\n")[::2]
    assert not {" 12", " 22", " 32", "1001"} & set(codes) and " 14" in codes


def test_a_value_that_is_changed_to_its_default_does_not_get_the_old_one_back():
    doc = ezdxf.new()
    doc.modelspace().add_text("a", rotation=30)
    file = opened(text_of(doc))
    touched(file, "TEXT").dxf.rotation = 0
    assert "\n 50\n0.0\n" in first(saved_text(file), "TEXT")


@pytest.mark.parametrize("is_new", [True, False])
def test_a_long_text_is_escaped_before_it_is_cut_into_pieces(is_new):
    doc = ezdxf.new("R2000")
    doc.modelspace().add_mtext("a")
    file = opened(text_of(doc))
    entity = file.doc.modelspace().add_mtext("") if is_new else touched(file, "MTEXT")
    entity.text = "я" * 100
    assert max(map(len, saved_text(file).splitlines())) == 250


def unwritable(*_):
    raise AssertionError


def test_an_entity_that_ezdxf_cannot_write_stops_the_saving_only_if_it_was_changed(monkeypatch):
    doc = ezdxf.new()
    doc.modelspace().add_circle((0, 0), 1)
    text = text_of(doc)
    file = opened(text)
    monkeypatch.setattr(ezdxf.entities.Circle, "export_entity", unwritable)
    assert first(saved_text(file), "CIRCLE") == first(text, "CIRCLE")
    touched(file, "CIRCLE")
    with pytest.raises(InputError, match=r"a\.dxf cannot be saved: AssertionError"):
        serialise(file)


def test_an_open_document_is_exported_with_its_code_page_and_handle_seed():
    doc = ezdxf.new("R2000")
    doc.encoding = "cp1251"
    handle = doc.modelspace().add_point((0, 0)).dxf.handle
    text = exported_text(doc)
    assert variable(text, "DWGCODEPAGE") == "ANSI_1251" and int(variable(text, "HANDSEED"), 16) > int(
        handle, 16
    )
