from pathlib import Path

import ezdxf
import FreeCAD
import make_fcstd
import Part
import pytest
from reference import shared_file
from scene import *

from dxf_tools.job import run_dxf_job
from fits_core import FitsError, Settings
from fits_core.jobs.job import Job
from freecad_fits import api


def test_the_macro_in_the_manual(tmp_path, monkeypatch):
    manual = Path(__file__).parents[3] / "docs" / "api.md"
    (macro,) = re.findall(r"```python\n(.*?)```", manual.read_text(encoding="utf-8"), re.DOTALL)
    doc = make_fcstd.build()
    monkeypatch.chdir(tmp_path)
    exec(macro, {})
    assert "⌀50s6(+0,059|+0,043)" in texts(doc.BushingPage) and "Ra 6,3" in finishes(doc.BushingPage)
    assert "+0,059" in (tmp_path / "bushing.dxf").read_text(encoding="utf-8")


def test_roughness_on_any_face_is_editable_and_follows(unit):
    end = next(f"Face{n}" for n, item in enumerate(unit.pin.Shape.Faces, 1) if item.CenterOfMass.x > 89)
    with pytest.raises(FitsError, match="give a value"):
        api.add_roughness((unit.pin, end))
    api.add_roughness((unit.pin, end), value="Rz20", sign="machined", shape="iso21920")
    (mark,) = of_type(unit.pin_page, "Symbol")
    # A face that looks right would carry its text upside down, so it gets a leader.
    assert "<polygon" in mark.Symbol and tips(unit.pin_page)[0].real == pytest.approx(45, abs=0.01)
    api.add_roughness(mark, value="Ra 12.5")
    unit.pin.Height = 120
    unit.doc.recompute()
    settle()
    assert (finishes(unit.pin_page), mark.Sign) == (["Ra 12,5"], "machined")
    assert tips(unit.pin_page)[0].real == pytest.approx(60, abs=0.01)


def test_end_faces_take_twice_the_value(unit):
    unit.assign()
    api.add_roughness(face(unit.pin, 40), end_faces=True)
    assert finishes(unit.pin_page) == ["Ra 0,8", "Ra 1,6", "Ra 1,6"] and not overlapping_texts(unit.pin_page)
    unit.resize(16, 16)
    assert finishes(unit.pin_page) == ["Ra 0,4", "Ra 0,8", "Ra 0,8"]


def test_an_edge_on_the_page_takes_a_symbol():
    doc = new_document()
    cone, page = solid(doc, "Cone", Part.makeCone(30, 15, 70, Vector(), END)), new_page(doc, "Page")
    view = new_view(page, [cone])
    slant = next(
        n for n, edge in enumerate(view.getVisibleEdges()) if edge.Length > 70 and edge.CenterOfMass.y < -10
    )
    api.add_roughness((view, f"Edge{slant}"), value="Ra 3.2")
    view.Scale = 2
    doc.recompute()
    settle()
    (tip,) = tips(page)
    distance = view.getVisibleEdges()[slant].distToShape(Part.Vertex(tip.real, -tip.imag, 0))[0]
    assert distance < 0.05 and tip.imag > 30 and finishes(page) == ["Ra 3,2"]


def test_the_corner_symbol_gains_its_brackets_with_the_first_exception(unit):
    api.set_corner_roughness(unit.pin_page, "Ra 6.3")
    (corner,) = of_type(unit.pin_page, "Symbol")
    assert corner.Symbol.count("<polyline") == 1 and corner.X.Value > 370 and corner.Y.Value > 270
    unit.assign()
    assert corner.Symbol.count("<polyline") == 4
    api.set_corner_roughness(unit.pin_page, None)
    assert finishes(unit.pin_page) == ["Ra 0,8"]


def test_the_note_joins_the_requirements_and_can_be_reworded(unit):
    listed = unit.doc.addObject("TechDraw::DrawViewAnnotation", "Requirements")
    unit.pin_page.addView(listed)
    listed.Text, listed.TextSize, listed.X, listed.Y = (
        ["1. 40...45 HRC.", "2. <b>Маркировать</b>."],
        3.5,
        265,
        67,
    )
    api.set_general_note(unit.pin_page)
    api.set_general_note(unit.pin_page, general_note="class", general_class="f", general_geometry="H")
    unit.assign()
    assert notes(unit.pin_page) == [
        "1. 40...45 HRC.",
        "2. <b>Маркировать</b>.",
        "3. Общие допуски по ГОСТ 30893.2-fH",
    ]
    assert listed.Y.Value > 67


def test_the_table_of_fits_follows(unit):
    with pytest.raises(FitsError, match="no fits to list"):
        api.set_fits_table(unit.assembly_page)
    unit.assign()
    api.set_fits_table(unit.assembly_page)
    unit.resize(52, 52)
    assert {"⌀52", "H7", "g6", "+0,03", "-0,010", "-0,029"} <= set(finishes(unit.assembly_page))


def same_dimensions(page, path):
    keys = ("nominal_mm", "hole_class", "shaft_class", "upper_um", "lower_um", "roughness", "problem")
    exported = [
        item for item in run_dxf_job(Job("list", path), Settings()).dimensions if item["kind"] != "text"
    ]
    on_page, in_file = (
        sorted(str([item[key] for key in keys]) for item in listed)
        for listed in (api.list_dimensions(page), exported)
    )
    assert on_page == in_file
    return exported


@pytest.mark.parametrize("scale", [1, 2.5])
def test_the_export_keeps_everything(unit, tmp_path, scale):
    unit.pin_view.Scale, unit.bush_view.Scale = scale, scale
    unit.assign()
    path = tmp_path / "чертёж.dxf"
    for page in (unit.assembly_page, unit.bush_page, unit.pin_page):
        assert api.export_dxf(page, path) == []
        (item,) = same_dimensions(page, path)
        assert item["measured_mm"] == 40 and not run_dxf_job(Job("annotate", path), Settings()).report.changes
    assert (item["shaft_class"], item["upper_um"], item["lower_um"], item["roughness"]) == (
        "g6",
        -9,
        -25,
        ["Ra 0.8"],
    )
    doc = ezdxf.readfile(path)
    assert not doc.audit().has_errors and "<>" in doc.modelspace().query("DIMENSION")[0].dxf.text
    lettering = " ".join(entity.plain_text() for entity in doc.modelspace().query("TEXT MTEXT"))
    assert "Масштаб" in lettering and "Общие допуски по ГОСТ 30893.1" in lettering


def test_a_reader_with_one_scale_for_the_sheet_gets_the_right_sizes(tmp_path):
    """LibreCAD multiplies each live dimension by the header's factor."""
    doc = make_fcstd.build()
    make_fcstd.annotate(doc)
    section = of_type(doc.ShaftPage, "Section")[0]
    section.Scale = 1
    doc.recompute()
    api.export_dxf(doc.ShaftPage, tmp_path / "page.dxf")
    same_dimensions(doc.ShaftPage, tmp_path / "page.dxf")
    exported = ezdxf.readfile(tmp_path / "page.dxf")
    dimensions = exported.modelspace().query("DIMENSION")
    live = [
        item.get_measurement() * exported.header["$DIMLFAC"] for item in dimensions if "<>" in item.dxf.text
    ]
    assert sorted(live) == pytest.approx([20, 25, 30, 40, 46, 46, 82, 150])
    assert any(item.dxf.text.startswith("8N9") for item in dimensions)


def test_a_balloons_hidden_leader_is_not_exported(unit, tmp_path):
    balloon = unit.pin_page.Document.addObject("TechDraw::DrawViewBalloon", "Balloon")
    balloon.SourceView, balloon.X, balloon.Y = unit.pin_view, 40, 40
    unit.pin_page.addView(balloon)

    def lines(is_visible):
        balloon.ViewObject.LineVisible = is_visible
        api.export_dxf(unit.pin_page, tmp_path / "page.dxf")
        return len(ezdxf.readfile(tmp_path / "page.dxf").modelspace().query("LINE"))

    # The leader, and the three sides of its arrow.
    assert lines(True) - lines(False) == 4


@pytest.mark.parametrize("name", ["018-exercise65", "021-knot-front", "12dev-boost-axle"])
def test_other_peoples_pages_export_dimension_for_dimension(name, tmp_path):
    doc = FreeCAD.openDocument(str(shared_file(f"drawings/fcstd/freecad{name}.FCStd")))
    for page in doc.findObjects("TechDraw::DrawPage"):
        api.export_dxf(page, tmp_path / "page.dxf")
        assert same_dimensions(page, tmp_path / "page.dxf")
