"""Without the add-on a page prints that it is out of date, and only when it is."""

import FreeCAD
import pytest
import TechDraw
from bodies import bore, flanged_shaft, step
from oracle import printed_text
from scene import *

from freecad_fits import api


def warns(page):
    return "УСТАРЕЛИ" in printed_text(page)


@pytest.fixture
def doc():
    made = new_document()
    body = flanged_shaft(made)
    bore(made.Body, "Dowel", 5, 50, 62, y=20, z=20)
    new_view(new_page(made, "Page"), [body])
    api.assign_fit(shaft=face(body, 30), fit="k6")
    return made


def resize(doc):
    doc.Journal.Radius = 15.001


def move_a_hole(doc):
    doc.Dowel.Placement.Base.y = 21


def change_the_source(doc):
    doc.View.Source = [cylinder(doc, "Other", 20, 0, 30)]


def remove_the_source(doc):
    doc.View.Source = []


@pytest.mark.parametrize("edit", [resize, move_a_hole, change_the_source, remove_the_source])
def test_it_warns_of_a_changed_part_until_the_change_is_undone(doc, edit):
    with without_the_addon():
        with step(doc):
            edit(doc)
        assert warns(doc.Page) and doc.OutOfDate.isValid()
        doc.undo()
        doc.recompute()
        assert not warns(doc.Page)


def test_it_is_silent_after_reopening_recomputing_and_moving_the_part(doc, tmp_path):
    with without_the_addon():
        doc.saveAs(path := str(tmp_path / "shaft.FCStd"))
        FreeCAD.closeDocument(doc.Name)
        doc = FreeCAD.openDocument(path)
        with step(doc):
            for obj in doc.Objects:
                obj.touch()
            doc.Body.Placement = Placement(Vector(30, -7, 11), Rotation(END, 33))
        assert not warns(doc.Page) and doc.OutOfDate.isValid()


def test_with_the_addon_it_never_shows_and_the_native_export_takes_it(doc, tmp_path):
    with step(doc):
        doc.Journal.Radius = 16
    assert not warns(doc.Page) and texts(doc.Page) == ["⌀32k6(+0,018|+0,002)"]
    TechDraw.writeDXFPage(doc.Page, str(tmp_path / "page.dxf"))
    assert (tmp_path / "page.dxf").stat().st_size


def test_it_warns_on_a_page_that_is_not_kept_updated(doc):
    with without_the_addon():
        doc.Page.KeepUpdated = False
        with step(doc):
            resize(doc)
        assert "УСТАРЕЛИ" in doc.OutOfDate.Text[0]


def test_it_warns_of_a_part_in_another_file(doc, tmp_path):
    doc.saveAs(str(tmp_path / "shaft.FCStd"))
    drawing = new_document("Drawing")
    drawing.saveAs(str(tmp_path / "drawing.FCStd"))
    view = new_view(new_page(drawing, "Page"), [])
    with step(drawing):
        view.XSource = [doc.Body]
    api.update(drawing)
    assert not warns(drawing.Page)
    with without_the_addon():
        with step(doc):
            resize(doc)
        drawing.recompute()
        assert warns(drawing.Page)


def test_a_deleted_view_leaves_no_error(doc):
    logged()
    with step(doc):
        for name in ("Roughness", "Fit", "View"):
            doc.removeObject(name)
    assert not logged()
    assert doc.OutOfDate.isValid() and not warns(doc.Page)


def test_each_page_has_its_own_after_a_view_is_dragged_to_another(doc):
    with step(doc):
        new = new_page(doc, "New")
        doc.Page.ViewObject.dragObject(doc.View)
        new.ViewObject.dropObject(doc.View)
    assert doc.OutOfDate in doc.Page.Views
    with without_the_addon():
        with step(doc):
            resize(doc)
        assert warns(new) and not warns(doc.Page)


def test_once_deleted_it_comes_back_only_with_an_update(doc):
    with step(doc):
        doc.removeObject("OutOfDate")
        doc.Journal.Radius = 16
    assert not doc.getObject("OutOfDate")
    api.update(doc)
    assert doc.getObject("OutOfDate")
