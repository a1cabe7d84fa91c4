"""`strip` takes away all that is this tool's and nothing that is the drafter's, and says what it kept."""

import pytest
from drawings import Sketch, fits, lettering, texts

from dxf_tools import api

EDITED = "was edited after it was annotated, and is kept"
DROPPED = "another program has dropped this tool's records"


def annotated(sketch=None, **options):
    doc = (sketch or Sketch().shaft("%%c<>g6")).doc
    assert api.annotate(doc, **options).changes
    return doc


def remarks_of(report):
    return [(remark.level, remark.id, remark.message) for remark in report.remarks]


def names(doc):
    tables = doc.blocks, doc.layers, doc.styles, doc.dimstyles
    return [{entry.dxf.name for entry in table} for table in tables]


def test_no_block_layer_or_style_is_left_and_none_of_the_drafters_goes():
    sketch = Sketch().shaft("%%c<>g6").frame()
    sketch.doc.blocks.new("UNUSED")
    before = names(sketch.doc)
    doc = annotated(sketch, frames={"D40": "roundness 0.01"}, corner_roughness="Ra 6.3")
    assert all(now > then for now, then in zip(names(doc), before, strict=True))
    report = api.strip(doc)
    assert names(doc) == before and not report.remarks
    assert sorted((change.kind, change.text) for change in report.changes) == [
        *(("removed", kind) for kind in ("figure", "frame", "mark", "note")),
        ("restored", "dimension"),
    ]


def test_a_block_a_layer_and_a_style_that_the_drafter_has_come_to_use_stay():
    doc = annotated()
    symbol = doc.modelspace().query("INSERT")[0].dxf.name
    doc.blocks.new("MINE").add_blockref(symbol, (0, 0))
    doc.modelspace().add_line((0, 0), (1, 1), {"layer": "FITS_ROUGHNESS"})
    doc.modelspace().add_text("Моё", dxfattribs={"style": "Unicode"})
    assert not api.strip(doc).remarks
    assert symbol in doc.blocks and "FITS_ROUGHNESS" in doc.layers and "UNICODE" in doc.styles


def test_the_drafters_own_style_of_the_fallbacks_name_stays():
    sketch = Sketch().shaft("%%c<>g6")
    sketch.doc.styles.add("UNICODE", font="arial.ttf")
    api.strip(annotated(sketch))
    assert "UNICODE" in sketch.doc.styles


def test_a_dimension_that_was_edited_since_is_kept():
    doc = annotated()
    (dimension,) = doc.modelspace().query("DIMENSION")
    dimension.dxf.text = edited = dimension.dxf.text + " ground"
    assert remarks_of(api.strip(doc)) == [("warning", dimension.dxf.handle, EDITED)]
    assert dimension.dxf.text == edited


def test_a_list_whose_added_line_was_edited_since_is_kept():
    sketch = Sketch().shaft("%%c<>g6").frame()
    listing = sketch.space.add_mtext("1. 45 HRC.\\P2. Deburr.", {"insert": (95, -90), "char_height": 3.5})
    doc = annotated(sketch)
    listing.text = edited = listing.text.replace("H14", "H12")
    assert remarks_of(api.strip(doc)) == [("warning", listing.dxf.handle, EDITED)]
    assert listing.text == edited and "H12" in edited


def test_a_dimension_that_is_hidden_is_kept_with_an_error():
    doc = annotated()
    (dimension,) = doc.modelspace().query("DIMENSION")
    dimension.dxf.invisible = 1
    ((level, handle, message),) = remarks_of(api.strip(doc))
    assert (level, handle) == ("error", dimension.dxf.handle) and "it is hidden" in message


@pytest.mark.parametrize("kind", ["INSERT", "MTEXT"])
def test_a_symbol_or_a_note_without_its_record_is_kept_with_an_error(kind):
    doc = annotated()
    (entity,) = doc.modelspace().query(kind)
    entity.discard_xdata("FREECAD_FITS")
    ((level, _, message),) = remarks_of(api.strip(doc))
    assert level == "error" and DROPPED in message and entity.is_alive


def test_the_drafters_block_references_and_other_programs_data_raise_no_alarm():
    sketch = Sketch().shaft("%%c<>g6")
    sketch.doc.blocks.new("BOLT")
    sketch.doc.appids.add("OTHER")
    bolt = sketch.space.add_blockref("BOLT", (200, 0))
    bolt.set_xdata("OTHER", [(1000, "theirs")])
    assert not api.strip(annotated(sketch)).remarks and bolt.is_alive


def test_a_damaged_record_is_an_error_for_that_entity_alone(tmp_path):
    doc = annotated()
    doc.modelspace().query("MTEXT")[0].set_xdata("FREECAD_FITS", [(1070, 2), (1000, "{")])
    doc.saveas(tmp_path / "a.dxf")
    ran = fits("strip", tmp_path / "a.dxf", "--in-place")
    assert ran.status == 1 and ran.err.count("error") == 1
    assert texts(tmp_path / "a.dxf") == ["⌀40g6"] and len(lettering(tmp_path / "a.dxf")) == 1
