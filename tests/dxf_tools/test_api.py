import io

import ezdxf
import pytest
from drawings import Sketch, listed, texts

from dxf_tools import api
from dxf_tools.write import dimension as write_dimension
from fits_core import InputError

G6 = "⌀40g6({-0,009^-0,025})"


def handles(doc):
    return [(entity.dxf.handle, entity.dxfattribs()) for entity in doc.modelspace()]


@pytest.mark.parametrize("version", ["R12", "R2000", "R2018"])
def test_a_document_is_annotated_and_stripped_where_it_is(tmp_path, version):
    doc = Sketch(version).shaft().frame().doc
    report = api.annotate(doc, {"D40": "H7/g6"})
    assert [change.kind for change in report.changes] == ["tolerance", "roughness", "note"]
    doc.saveas(tmp_path / "a.dxf")
    assert texts(tmp_path / "a.dxf") == [G6] and not api.check(doc).findings
    assert not api.annotate(doc).changes and len(api.strip(doc).changes) == 3
    assert [item["text"] for item in api.list_dimensions(doc)] == ["⌀40"]
    doc.write(io.StringIO())


def test_reading_leaves_a_document_as_it_is():
    doc = Sketch().doc
    doc.modelspace().add_linear_dim((0, 9), (0, 0), (40, 0), text=r"<>g6\S+0,1^ 0;", dimstyle="S")
    before = handles(doc), len(doc.blocks)
    assert api.list_dimensions(doc)[0]["nominal_mm"] == 40
    assert "deviation-mismatch" in {finding.rule for finding in api.check(doc).findings}
    assert (handles(doc), len(doc.blocks)) == before


def test_a_document_never_holds_an_edit_that_fails(monkeypatch):
    right = write_dimension.mtext_of
    monkeypatch.setattr(write_dimension, "mtext_of", lambda *given: right(*given).replace("025", "052"))
    doc = Sketch().shaft().doc
    before = handles(doc)
    report = api.annotate(doc, {40: "g6"}, general_note="none")
    assert handles(doc) == before and [remark.level for remark in report.remarks] == ["error"]


def test_a_path_is_treated_as_the_command_does(tmp_path):
    path = Sketch().shaft("%%c<>g6").save(tmp_path / "a.dxf")
    (tmp_path / "fits.toml").write_text('form = "numbers"\n')
    before = path.read_bytes()
    api.annotate(str(path))
    assert path.read_bytes() == before and texts(tmp_path / "a-fits.dxf") == ["⌀40{-0,009^-0,025}"]
    with pytest.raises(InputError, match="exists and differs"):
        api.annotate(path, form="both")
    api.annotate(path, output=path, form="both")
    assert texts(path) == [G6] and (tmp_path / "a.dxf.bak").read_bytes() == before
    assert [{"file": path.as_posix(), **item} for item in api.list_dimensions(path)] == listed(path)
    api.strip(path)
    assert texts(tmp_path / "a-stripped.dxf") == ["⌀40g6"]


def test_a_selector_that_matches_nothing_is_an_error():
    (remark,) = api.annotate(Sketch().shaft().doc, {"D41": "h6"}).remarks
    assert (remark.level, remark.message) == ("error", "D41=h6 matches no dimension")


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"stile": "iso"}, "unknown setting"),
        ({"unit": "yard"}, "choose from"),
        ({"output": "a.dxf"}, "save it"),
    ],
)
def test_bad_arguments_are_named(options, words):
    with pytest.raises(InputError, match=words):
        api.annotate(ezdxf.new(), **options)
