"""Draws parts, and reads their pages back."""

import make_fcstd
import pytest
from scene import *
from test_gui import messages, press_ok, run

from fits_core import FitsError, Settings
from fits_core.checks.model import Severity
from fits_core.styles import STYLES
from freecad_fits.api import draw_parts
from freecad_fits.model.features import surfaces_of
from freecad_fits.releases import template_path

X, Z = Vector(1, 0, 0), Vector(0, 0, 1)
ASKEW = Placement(Vector(30, -70, 11), Rotation(Vector(1, 2, 3), 37))


def pages(doc):
    return doc.findObjects("TechDraw::DrawPage")


def overall(page):
    return sorted(round(obj.getRawValue(), 2) for obj in page.Views if obj.Name.startswith("Overall"))


def faults(doc):
    return [item.message for item in api.check(doc).findings if item.severity is not Severity.ADVICE]


def lever(reach=110):
    eyes = [Part.makeCylinder(20, 24), Part.makeCylinder(12, 16, Vector(reach, 0, 4))]
    bores = [Part.makeCylinder(11, 24), Part.makeCylinder(6, 24, Vector(reach, 0, 0))]
    return Part.makeBox(reach, 18, 8, Vector(0, -9, 8)).fuse(eyes).cut(bores).removeSplitter().Solids[0]


def fitted(doc, name, shape, fits):
    part = solid(doc, name, shape)
    doc.recompute()
    for size, fit in fits.items():
        api.assign_fit(face(part, size), fit=fit)
    return part


def test_the_bare_example_gets_checked_pages_from_find_fits_and_ok():
    doc = make_fcstd.build_model()
    before = {obj.Name for obj in doc.Objects}
    form = run("Fits_Find")
    assert form.draws.isChecked() and form.style_box.currentData() == "iso"
    form.style_box.setCurrentIndex(form.style_box.findData("gost"))
    press_ok()
    assert {page.Name for page in pages(doc)} == {"ShaftPage", "BushingPage", "HousingPage", "GearPage"}
    assert not messages() and not faults(doc)
    assert {"8N9(|-0,036)", "21|-0,2", "⌀30k6(+0,015|+0,002)"} <= set(texts(doc.ShaftPage))
    assert (overall(doc.ShaftPage), overall(doc.HousingPage)) == ([46, 150], [78, 112])
    assert len(of_type(doc.ShaftPage, "Section")) == 1 and "А-А" in notes(doc.ShaftPage)
    for page in pages(doc):
        assert not overlapping_texts(page) and any("30893.1" in line for line in notes(page))
    assert not draw_parts(doc).changes
    doc.undo()
    assert {obj.Name for obj in doc.Objects} == before


def test_a_part_askew_in_a_file_of_its_own_is_drawn_there_and_followed(tmp_path):
    home = new_document("Home")
    part = fitted(home, "Body", lever(), {22: "H7", 12: "H8"})
    part.Placement, part.Label = ASKEW, "РЧ.02.001 Рычаг"
    home.saveAs(str(tmp_path / "lever.FCStd"))
    doc = new_document("Unit")
    doc.saveAs(str(tmp_path / "unit.FCStd"))
    doc.addObject("App::Link", "Link").LinkedObject = part
    said = [remark.message for remark in draw_parts(doc).remarks]
    assert said == ["save lever.FCStd too: it holds part of this change"]
    (page,) = pages(home)
    written = ["24", "40", "⌀12H8(+0,027|)", "⌀22H7(+0,021|)"]
    assert (texts(page), overall(page), faults(home)) == (["142", *written], [24, 40, 142], [])
    filled = {value for value in page.Template.EditableTexts.values() if value.strip()}
    assert filled == {"РЧ.02.001", "Рычаг", "1:1", "1"}
    part.Shape = lever(130)
    part.Placement = Placement(Vector(5, 0, 0), Rotation(Vector(4, 1, 1), 100))
    home.recompute()
    settle()
    assert (texts(page), overall(page)) == (["162", *written], [24, 40, 162])
    # The view is centred on the lever, which reaches from -20 to 142.
    lines = of_type(page, "Part")[0].CosmeticEdges
    assert sorted(round(line.Start.x) for line in lines if abs(line.Start.x - line.End.x) < 1e-3) == [-61, 69]
    before = snapshot(home)
    api.update(home)
    settle()
    assert snapshot(home) == before


def test_a_gear_with_an_odd_number_of_teeth_gets_its_true_tip_diameter():
    gaps = [Part.makeBox(20, 6, 8, Vector(0, -3, 35)) for _ in range(7)]
    for number, gap in enumerate(gaps):
        gap.rotate(Vector(), X, 360 * number / len(gaps))
    blank = Part.makeCylinder(42, 20, Vector(), X).cut([Part.makeCylinder(12.5, 20, Vector(), X), *gaps])
    doc = new_document()
    fitted(doc, "Gear", blank.Solids[0], {25: "H7"})
    assert not draw_parts(doc).remarks and overall(doc.GearPage) == [20, 84]


@pytest.mark.parametrize(("style", "sheet"), [("iso", "ISO5457"), ("asme", "ANSI")])
def test_other_styles_get_their_own_sheets_and_no_samples(style, sheet):
    doc = new_document()
    fitted(doc, "Lever", lever(), {22: "H7"})
    assert not draw_parts(doc, settings=Settings(style)).remarks
    fields = doc.LeverPage.Template.EditableTexts
    assert sheet in doc.LeverPage.Template.Template and "A-A" in notes(doc.LeverPage)
    assert {value for value in fields.values() if value.strip()} - {"ISO 2768-m"} == {"Lever", "1:1", "1 / 1"}
    assert not re.search("[А-я]", " ".join(notes(doc.LeverPage))) and not overlapping_texts(doc.LeverPage)
    assert not faults(doc)


def test_the_measures_of_the_sheets_are_those_of_the_templates():
    page = new_page(new_document(), "Page")
    for paper in (paper for style in STYLES.values() for paper in style.papers):
        page.Template.Template = str(template_path(paper.template))
        border = Page(page).sheet.border
        assert (*border.bounds, *border.title_block) == pytest.approx(
            (*paper.border, *paper.title_block), abs=1
        )


def test_what_cannot_be_drawn_is_named():
    doc = new_document()
    plain = cylinder(doc, "Plain", 10, 0, 20, y=200)
    two = fitted(doc, "Two", Part.makeCompound([lever(), Part.makeBox(5, 5, 5, Z * 90)]), {22: "H7"})
    assert surfaces_of(two).solid_count == 2
    with pytest.raises(FitsError, match="Plain has no fit"):
        draw_parts(doc, [two, plain])
    assert [remark.message for remark in draw_parts(doc).remarks] == ["Two is not drawn: it is not one solid"]
    assert not pages(doc)


def test_the_command_ticks_the_picked_part(unit):
    assert run("Fits_Draw") is None and "Run Find fits first" in messages()[0]
    unit.assign()
    form = run("Fits_Draw", face(unit.pin, 40))
    assert [form.parts.item(row).text() for row in form.parts.ticked()] == ["Pin"]
    press_ok()
    assert len(pages(unit.doc)) == 4 and texts(pages(unit.doc)[-1]) == ["90", "⌀40g6(-0,009|-0,025)"]
