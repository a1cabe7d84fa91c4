"""Standard parts in real models: what Find fits makes of them, and its panel."""

import math

import make_fcstd
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from PySide import QtCore
from scene import *
from test_gui import open_form, press_ok, run
from test_small_screen import assert_usable, language  # noqa: F401

from fits_core import FitsError
from fits_core.classes import Side
from fits_core.parts import PartKind, SeatRole
from fits_core.settings import Settings
from freecad_fits import api
from freecad_fits.actions.declaring import declare_parts
from freecad_fits.actions.selection import choose
from freecad_fits.actions.suggesting import suggested_fit
from freecad_fits.model.parts import is_bought


def rod(size, start, end, y=0):
    return Part.makeCylinder(size / 2, end - start, Vector(start, y, 0), END)


def ring(bore, outside, start, end, y=0):
    return rod(outside, start, end, y).cut(rod(bore, start, end, y))


def named(doc, label, shape):
    obj = solid(doc, "Body", shape)
    obj.Label = label
    return obj


def prism(corners, start, end, y=0):
    """`corners` are radii at even steps round the axis."""
    step = 2 * math.pi / len(corners)
    points = [
        Vector(start, y + r * math.cos(n * step), r * math.sin(n * step)) for n, r in enumerate(corners)
    ]
    return Part.Face(Part.makePolygon([*points, points[0]])).extrude(Vector(end - start, 0, 0))


def rings_and_balls():
    """Of a 6205, from x = 5."""
    places = (
        Vector(12.5, 19.25 * math.cos(n * math.pi / 4), 19.25 * math.sin(n * math.pi / 4)) for n in range(8)
    )
    return [ring(25, 33, 5, 20), ring(44, 52, 5, 20), *(Part.makeSphere(2.7, at) for at in places)]


def rows(doc):
    """Each as its size and its fit, with a question mark for a guess. Fasteners are left out."""
    pairs = [pair for pair in api.find_pairs(doc) if pair.role is not SeatRole.FASTENING]
    return sorted((float(pair.size_mm), str(pair.suggested) + "?" * pair.is_guess) for pair in pairs)


def bearing_unit(label="6205-2RS"):
    doc = new_document()
    named(doc, "Housing", ring(52, 90, 0, 30).cut(rod(6.6, 0, 30, 36)))
    named(doc, "Shaft", rod(25, -20, 60))
    named(doc, "M6x40-Screw", rod(6, -10, 30, 36).fuse(rod(10, 30, 36, 36)))
    named(doc, "Nut", ring(6, 10, -5, 0, 36))
    return doc, named(doc, label, ring(25, 52, 5, 20))


def test_the_example_gets_a_designers_fits():
    assert rows(make_fcstd.build()) == [
        (8, "JS9/h9"),
        (8, "N9/h9"),
        (25, "H7/k6"),
        (30, "L0/k6"),
        (40, "H7/f7"),
        (50, "H7/s6"),
        (62, "H7/l0"),
    ]


def test_an_unnamed_bearing_is_one_part_however_it_is_modelled():
    for way in ("loose", "container", "compound", "with the rest"):
        doc, shapes = new_document(), rings_and_balls()
        rest = [ring(52, 90, 0, 30), rod(25, -20, 60), ring(33, 44, 5.5, 6)]
        shapes.append(rest.pop())
        if way == "with the rest":
            shapes, rest = [*shapes, *rest], []
        if way in ("compound", "with the rest"):
            shapes = [Part.Compound(shapes)]
        bodies = [solid(doc, "Body", shape) for shape in shapes]
        if way == "container":
            doc.addObject("App::Part", "Part").addObjects(bodies)
        others = [solid(doc, "Body", shape) for shape in rest]
        for obj in (item for item in doc.Objects if item.TypeId != "App::Origin" and not item.InList):
            obj.Placement = Placement(Vector(7, 8, 9), Rotation(10, 20, 30))
        assert rows(doc) == [(25, "L0/k6"), (52, "H7/l0")], way
        assert not any(map(is_bought, others))
        assert is_bought(bodies[0]) == (way in ("container", "compound")), way


def test_a_group_of_bearings_is_not_one_bearing_and_an_unlisted_size_is_one():
    doc = new_document()
    group = doc.addObject("App::Part", "LinearBearings")
    for y in (100, 160):
        group.addObjects(
            [named(doc, "LM8UU", ring(8, 15, 0, 24, y)), named(doc, "SC8", ring(15, 34, 0, 30, y))]
        )
    for shape in (ring(26, 33, 5, 20), ring(44, 53, 5, 20), *rings_and_balls()[2:], ring(53, 60, 0, 25)):
        solid(doc, "Body", shape)
    assert rows(doc) == [(15, "H7"), (53, "H7/l0")]


def test_unnamed_screws_gears_and_dowels_by_their_shape():
    doc = new_document()
    for start in (0, 10):
        solid(
            doc,
            "Body",
            Part.makeBox(10, 200, 40, Vector(start, -20, -20)).cut([rod(8, -1, 30, y) for y in (0, 40)]),
        )
    solid(doc, "Body", rod(8, 0, 30).fuse(prism([7.5] * 6, -5, 0)))
    solid(doc, "Body", prism([7.5] * 6, 20, 26).cut(rod(8, 20, 26)))
    pin = rod(8, 0, 16, 40)
    solid(doc, "Body", pin.makeChamfer(0.5, [edge for edge in pin.Edges if edge.isClosed()]))
    solid(doc, "Body", prism([30, 30, 26, 26] * 15, 50, 65).cut(rod(12, 50, 65)))
    solid(doc, "Body", rod(12, 40, 120))
    assert rows(doc) == [(8, "H7/m6"), (8, "K7/m6"), (12, "H7/s6")]
    api.assign_fits(api.find_pairs(doc))
    assert list(map(is_bought, doc.Objects)) == [False, False, True, True, True, False, False]


def test_lands_halves_and_copies_make_one_row():
    doc = new_document()
    named(doc, "Liner", ring(50, 60, 0, 100, 200))
    named(doc, "Kolben", rod(50, 10, 50, 200).cut([ring(46, 51, x, x + 3, 200) for x in (15, 22)]))
    for label, z in (("Base", -40), ("Cap", 0)):
        named(doc, label, Part.makeBox(60, 80, 40, Vector(0, -40, z)).cut(rod(52, 0, 60)).toNurbs())
    for start in (5, 40):
        named(doc, "Bearing", ring(25, 52, start, start + 15))
    piston, bore = api.find_pairs(doc)
    assert (str(piston.suggested), len(piston.shafts), piston.engagement_mm) == ("H8/f7", 3, 34)
    assert (str(bore.suggested), bore.count, bore.engagement_mm) == ("H7/l0", 2, 15)
    assert sorted(item.instance.label for item in bore.holes) == ["Base", "Cap"]


def test_a_seal_is_on_its_shaft_though_its_lip_is_an_edge():
    doc = new_document()
    outline = [(0, 20.1), (7, 20.1), (7, 19), (2, 19), (2, 14), (5, 12.2), (0, 13), (0, 20.1)]
    section = Part.Face(Part.makePolygon([Vector(x, y, 0) for x, y in outline]))
    seal = named(doc, "Манжета 25x40", section.revolve(Vector(), END, 360))
    named(doc, "Крышка", ring(40, 70, 0, 10))
    named(doc, "Вал", rod(25, -20, 40))
    assert rows(doc) == [(25, "h11"), (40, "H8")] and is_bought(seal)


def test_assembly4_gives_parts_the_names_of_their_links():
    doc = new_document()
    assembly, parts = (
        doc.addObject("App::Part", "Assembly"),
        doc.addObject("App::DocumentObjectGroup", "Parts"),
    )
    assembly.Type = "Assembly"
    for label, shape in (("Axle", rod(20, 0, 60)), ("Lever", ring(20, 60, 0, 9)), ("", ring(20, 70, 0, 9))):
        part = doc.addObject("App::Part", "Part")
        part.addObjects([solid(doc, "Body", shape), doc.addObject("PartDesign::CoordinateSystem", "LCS")])
        parts.addObject(part)
        if label:
            assembly.newObject("App::Link", label).LinkedObject = part
    doc.recompute()
    (pair,) = api.find_pairs(doc)
    assert (pair.hole_label, pair.shaft_label, pair.is_guess) == ("Lever", "Axle", True)


def test_the_fit_panel_opens_on_the_same_advice():
    doc, bearing = bearing_unit()
    shaft, screw, nut = (doc.getObjectsByLabel(label)[0] for label in ("Shaft", "M6x40-Screw", "Nut"))

    def opening(*faces):
        return suggested_fit(choose(faces), Settings()).fit

    assert opening(face(shaft, 25)) == "L0/k6" and opening(face(screw, 6), face(nut, 6)) == ""
    shaft.Placement.Base = Vector(0, 500, 0)
    assert opening(face(bearing, 25), face(shaft, 25)) == "L0/k6"
    with pytest.raises(FitsError, match="is no part"):
        declare_parts([doc.addObject("App::Part", "Empty")], PartKind.SEAL)


def test_the_model_is_checked_with_its_pages():
    doc, bearing = bearing_unit()
    shaft, housing = (doc.getObjectsByLabel(label)[0] for label in ("Shaft", "Housing"))
    view = new_view(new_page(doc, "Page"), [shaft])

    def found():
        rules = ("seat-without-fit", "fit-not-shown", "bearing-seat")
        return sorted((item.rule, item.id) for item in api.check(doc).findings if item.rule in rules)

    assert found() == [("seat-without-fit", housing.Name), ("seat-without-fit", shaft.Name)]
    dimension_across(view, 25, "⌀%.2w g6")
    assert found() == [("bearing-seat", shaft.Name), ("seat-without-fit", housing.Name)]
    api.assign_fit(face(housing, 52), face(bearing, 52), "N7/l0")
    assert found() == [("fit-not-shown", housing.Name)]
    api.assign_fit(face(bearing, 25), face(shaft, 25), "L4/k5")
    assert found() == [("bearing-seat", housing.Name), ("fit-not-shown", housing.Name)]
    assert "Ra 0,32" in finishes(doc.Page)


def test_the_panel_takes_what_the_user_says(language):  # noqa: F811
    doc, bearing = bearing_unit("Body003")
    form = run("Fits_Find")

    def shown():
        items = [(form.table.item(row, 0), form.table.item(row, 4)) for row in range(form.table.rowCount())]
        return [
            (fit.text(), parts.checkState() == QtCore.Qt.Checked)
            for row, (parts, fit) in enumerate(items)
            if not form.table.isRowHidden(row)
        ]

    assert shown() == [("H7/l0", False), ("L0/k6", False)] and not form.fold.isHidden()
    form.table.item(0, 4).setText("G7/l0")
    form.table.setCurrentCell(1, 0)
    box = form.kinds[Side.HOLE]
    box.setCurrentIndex(box.findData("rolling-bearing"))
    box.activated.emit(box.currentIndex())
    assert shown() == [("G7/l0", True), ("L0/k6", True)] and bearing.FitsPartKind == "rolling-bearing"
    assert_usable(form, f"find-{language}", form.ring, form.table)
    assert form.table.columnViewportPosition(4) + form.table.columnWidth(4) <= form.table.viewport().width()
    form.ring.setCurrentIndex(form.ring.findData("outer"))
    assert shown() == [("G7/l0", True), ("L0/g6", True)]
    form.fold.click()
    assert len(shown()) == 3
    press_ok()
    assert ("Pages made", "Создано листов")[language == "Russian"] in open_form().summary.text() and rows(
        doc
    ) == [(25, "L0/g6"), (52, "G7/l0")]
