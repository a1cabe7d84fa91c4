"""A document that release 8aa8ee2 annotated opens whole, follows its model, updates and strips."""

import shutil

import FreeCAD
import pytest
from reference import FORMAT_1
from scene import face, finishes, notes, of_type, settle

from freecad_fits import api

# Each page's sizes with their deviations in µm, from ISO 286 and GOST 23360.
STORED = {
    "PinPage": {(40, -9, -25)},
    "BushPage": {(40, 25, 0)},
    "HubPage": {(12, 21.5, -21.5), (43.3, 200, 0)},
    "StudPage": {(30, 15, 2), (50, 0, -62)},
}


@pytest.fixture
def doc(tmp_path):
    opened = FreeCAD.openDocument(str(shutil.copy(FORMAT_1 / "unit.FCStd", tmp_path)))
    settle()
    return opened


def zones(page):
    return {
        (item["nominal_mm"], item["upper_um"], item["lower_um"])
        for item in api.list_dimensions(page)
        if item["upper_um"] is not None
    }


def listed_texts(page):
    return [item["text"] for item in api.list_dimensions(page)]


def assert_as_stored(doc):
    assert {name: zones(doc.getObject(name)) for name in STORED} == STORED
    assert listed_texts(doc.Assembly) == ["⌀40H7/g6"] and "M20×1,5-6g" in listed_texts(doc.StudPage)
    assert [text for text in finishes(doc.BushPage) if text.startswith("Ra")] == [
        *("Ra 0,8", "Ra 1,6", "Ra 1,6", "Ra 3,2", "Ra 6,3")
    ]
    assert "Ra 2,5" in finishes(doc.StudPage) and "+0,025" in finishes(doc.Assembly)
    assert notes(doc.BushPage) == ["Общие допуски по ГОСТ 30893.1-f"]
    assert notes(doc.PinPage) == ["1. 260...285 HB.", "2. Общие допуски по ГОСТ 30893.1: H14, h14, ±IT14/2"]
    assert not api.problems(doc)


def test_it_opens_whole_and_an_update_adds_only_the_blank_notices(doc):
    names = {obj.Name for obj in doc.Objects}
    assert_as_stored(doc)
    api.update(doc)
    settle()
    assert_as_stored(doc)
    assert {name.rstrip("0123456789") for name in {obj.Name for obj in doc.Objects} ^ names} == {"OutOfDate"}
    assert not [finding for finding in api.check(doc).findings if finding.severity == "error"]


def test_it_follows_a_resize_and_knows_its_mates(doc):
    doc.Pin.Radius, doc.Slot.Height = 26, 24
    doc.recompute()
    settle()
    assert api.problems(doc), "the bore no longer matches its pin"
    doc.BushBore.Radius = 26
    doc.recompute()
    settle()
    assert not api.problems(doc)
    assert (zones(doc.PinPage), zones(doc.BushPage)) == ({(52, -10, -29)}, {(52, 30, 0)})
    assert (44, 200, 0) in zones(doc.HubPage) and listed_texts(doc.Assembly) == ["⌀52H7/g6"]


def test_another_fit_reuses_its_dimensions_and_symbols(doc):
    names = {obj.Name for obj in doc.Objects}
    api.assign_fit(hole=face(doc.Bush, 40), shaft=face(doc.Pin, 40), fit="H9/d9")
    settle()
    assert (zones(doc.PinPage), zones(doc.BushPage)) == ({(40, -80, -142)}, {(40, 62, 0)})
    assert "Ra 0,8" not in finishes(doc.PinPage) + finishes(doc.BushPage)
    assert {name.rstrip("0123456789") for name in {obj.Name for obj in doc.Objects} ^ names} == {"OutOfDate"}


def test_removing_its_fits_restores_what_was_typed(doc):
    api.remove_fit(doc.Pin, doc.Bush, doc.Hub, doc.Stud)
    settle()
    left = [obj for page in doc.findObjects("TechDraw::DrawPage") for obj in of_type(page, "Dimension")]
    assert sorted((obj.FormatSpec, obj.ArbitraryTolerances) for obj in left) == [
        ("⌀%.2w", False),
        ("⌀%.2w h9", False),
    ]
