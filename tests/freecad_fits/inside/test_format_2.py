"""A page with frames that release dd8f4b8 made opens whole, follows its model and strips."""

import shutil

import FreeCAD
import pytest
from reference import FORMAT_2
from scene import finishes, notes, of_type, settle, texts

from freecad_fits import api
from freecad_fits.actions.removing import strip_document

# A file of a later FreeCAD is not promised to open in an earlier one.
FILES = [f"shaft-1.{minor}.FCStd" for minor in (0, 1) if (1, minor) <= tuple(map(int, FreeCAD.Version()[:2]))]
# From GOST 3325 for the journals and GOST 24643 for the hub's seat; the roundness was typed.
FRAMES = {
    ("cylindricity 0.004", 35, "surface"),
    ("circular runout 0.025 АБ", 35, "shoulder"),
    ("cylindricity 0.0035", 30, "surface"),
    ("circular runout 0.021 АБ", 30, "shoulder"),
    ("circular runout 0.02 АБ", 45, "surface"),
    ("roundness 0.02", 60, "surface"),
}


@pytest.fixture(params=FILES)
def doc(request, tmp_path):
    opened = FreeCAD.openDocument(str(shutil.copy(FORMAT_2 / request.param, tmp_path)))
    settle()
    return opened


def sizes(page):
    return {item["id"]: item["nominal_mm"] for item in api.list_dimensions(page)}


def frames(page):
    return {(item["text"], sizes(page)[item["dimension"]], item["target"]) for item in api.list_frames(page)}


def datums(page):
    return {item["letter"]: sizes(page)[item["dimension"]] for item in api.list_datums(page)}


def places(page):
    return {obj.Name: pytest.approx((obj.X.Value, obj.Y.Value), abs=0.5) for obj in page.Views}


def assert_as_stored(doc):
    page = doc.ShaftPage
    assert texts(page) == ["⌀30k6(+0,015|+0,002)", "⌀35k6(+0,018|+0,002)", "⌀45p6(+0,042|+0,026)"]
    assert sorted(sizes(page).values()) == [30, 35, 45, 60, 150]
    assert (frames(page), datums(page)) == (FRAMES, {"А": 35, "Б": 30})
    assert [text for text in finishes(page) if "Ra" in text] == ["Ra 0,4", "Ra 0,8", "Ra 0,8", "Ra 6,3"]
    assert notes(page) == ["Общие допуски по ГОСТ 30893.1: H14, h14, ±IT14/2"]
    assert not api.problems(doc) and not api.check(doc).findings


def test_it_opens_whole_and_an_update_adds_only_the_blank_notice(doc):
    before = places(doc.ShaftPage)
    assert_as_stored(doc)
    api.update(doc)
    settle()
    assert_as_stored(doc)
    views = [obj for obj in doc.ShaftPage.Views if obj is not doc.OutOfDate]
    assert {obj.Name: (obj.X.Value, obj.Y.Value) for obj in views} == before


def test_callouts_frames_overall_sizes_and_the_centre_line_follow_the_model(doc):
    doc.Left.Radius, doc.Right.Height = 26, 50
    doc.recompute()
    settle()
    page = doc.ShaftPage
    assert "⌀52k6(+0,021|+0,002)" in texts(page) and sorted(sizes(page).values()) == [30, 45, 52, 60, 160]
    assert frames(page) == {frame for frame in FRAMES if frame[1] != 35} | {
        ("cylindricity 0.005", 52, "surface"),
        ("circular runout 0.03 АБ", 52, "shoulder"),
    }
    assert datums(page) == {"А": 52, "Б": 30} and not api.problems(doc)
    (axis,) = doc.View.CosmeticEdges
    assert 160 < (axis.End - axis.Start).Length < 170


def test_stripping_leaves_the_view_and_its_overall_sizes(doc):
    strip_document(doc)
    settle()
    page = doc.ShaftPage
    assert sorted(sizes(page).values()) == [60, 150]
    assert not of_type(page, "Symbol") and not notes(page)
    assert not [obj.Name for obj in doc.Objects if getattr(obj, "FitsData", "")]
