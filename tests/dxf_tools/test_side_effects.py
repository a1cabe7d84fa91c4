"""An edit that is right itself, but changes how something else reads, is left out and reported."""

import ezdxf
import pytest
from drawings import Sketch, fits, lettering, listed, texts

from dxf_tools.write import edits as writer


def two_shafts():
    return Sketch().shaft().shaft(size=30, y=100).frame()


def annotate_with_fault(sketch, tmp_path, monkeypatch, fault):
    """Gives both shafts a class, by a writer that also does `fault` to the file when it writes the ⌀40."""
    write = writer.write_tolerance

    def faulty(file, source, edit, users):
        write(file, source, edit, users)
        if edit.nominal == "40":
            fault(file)

    monkeypatch.setattr(writer, "write_tolerance", faulty)
    source, result = sketch.save(tmp_path / "a.dxf"), tmp_path / "b.dxf"
    return result, fits("annotate", source, "-o", result, "--fit", "D40=g6", "--fit", "D30=h6")


def changed(file, entity):
    own = file.doc.entitydb[entity.dxf.handle]
    file.touch(own)
    return own


def retyped(file, entity):
    changed(file, entity).dxf.text = "%%c14"


def deleted(file, entity):
    file.doc.modelspace().delete_entity(file.doc.entitydb[entity.dxf.handle])


@pytest.mark.parametrize("fault", [retyped, deleted])
def test_an_edit_that_would_change_another_dimension_is_left_out(tmp_path, monkeypatch, fault):
    sketch = two_shafts().text("%%c12", 30, -45)
    other = sketch.space[-1]
    result, ran = annotate_with_fault(sketch, tmp_path, monkeypatch, lambda file: fault(file, other))
    assert ran.status == 1 and f"is left out: it would change how #{other.dxf.handle} reads" in ran.err
    assert texts(result) == ["⌀40", "⌀30h6({^-0,013})", "⌀12"]


def revalued(file, symbol):
    changed(file, symbol[-1]).dxf.text = "Ra 0.4"


def moved(file, symbol):
    for entity in symbol:
        changed(file, entity).translate(10, 0, 0)


def erased(file, symbol):
    for entity in symbol:
        deleted(file, entity)


@pytest.mark.parametrize("fault", [revalued, moved, erased])
def test_an_edit_that_would_change_the_drafters_roughness_symbol_is_left_out(tmp_path, monkeypatch, fault):
    sketch = two_shafts().mark("Ra 0.8", x=8)
    symbol = list(sketch.space)[-4:]
    result, ran = annotate_with_fault(sketch, tmp_path, monkeypatch, lambda file: fault(file, symbol))
    assert ran.status == 1 and f"is left out: it would change how #{symbol[-1].dxf.handle} reads" in ran.err
    found = [(item["text"], item["roughness"]) for item in listed(result)]
    assert found == [("⌀40", ["Ra 0.8"]), ("⌀30h6({^-0,013})", ["Ra 0.4"])]
    assert ezdxf.readfile(result).entitydb[symbol[-1].dxf.handle].dxf.insert == symbol[-1].dxf.insert


def test_a_sound_writer_has_no_side_effects(tmp_path, monkeypatch):
    result, ran = annotate_with_fault(two_shafts().mark("Ra 0.8", x=8), tmp_path, monkeypatch, lambda _: None)
    assert ran.status == 0 and texts(result)[0] == "⌀40g6({-0,009^-0,025})" and "Ra 0.8" in lettering(result)
