"""A class, a mark or a frame stays with its own surface, or is flagged. Deviations are from ISO 286-2."""

import FreeCAD
import Part
import pytest
from bodies import add, datum, faces, flanged_shaft, new_body, put, rod, step
from oracle import lettering, tip_of
from scene import *
from shafts import Step, face_of, fused, imported, sketched, stretches

from freecad_fits import api

STEPS = (Step("Seat", 25, 20), Step("Middle", 30, 20), Step("Collar", 40, 20), Step("Tail", 30, 20))
K6_AT_25, H7_AT_10 = "⌀25k6(+0,015|+0,002)", "⌀10H7(+0,015|)"


def shaft_page(build, steps=STEPS):
    doc = new_document()
    build(doc, steps)
    doc.recompute()
    new_view(new_page(doc, "Page"), [doc.Shaft])
    return doc


def revise(doc, build, steps, before=STEPS):
    with step(doc):
        build(doc, steps, before)


def undo(doc):
    doc.undo()
    doc.recompute()
    settle()


def measured_x(obj):
    """Where a diameter is taken, from the middle of the view."""
    return obj.getLinearPoints()[0].x


def plate(*holes):
    shape = Part.makeBox(100, 60, 15, Vector(-50, -30, 0))
    for x, y, size in holes:
        shape = shape.cut(Part.makeCylinder(size / 2, 15, Vector(x, y, 0)))
    bare = Part.Shape()
    bare.importBrepFromString(shape.exportBrepToString())
    return bare


def drilled(doc, kind, *holes, **properties):
    """A plate with one feature from a sketch of these circles, and its view from above."""
    body = new_body(doc, "Plate")
    add(body, "AdditiveBox", "Blank", Length=100, Width=60, Height=15)
    sketch = body.newObject("Sketcher::SketchObject", "Centres")
    sketch.Placement.Base.z, sketch.Visibility = 15, False
    sketch.addGeometry([Part.Circle(Vector(x, y, 0), TOP, size / 2) for x, y, size in holes])
    holes = add(body, kind, "Holes", Profile=sketch)
    for name, value in properties.items():
        setattr(holes, name, value)
    new_view(new_page(doc, "Page"), [body], TOP)
    return body


def hole_at(part, x):
    return next(
        pick for pick in faces(part, 10) if abs(part.Shape.getElement(pick[1]).CenterOfMass.x - x) < 1
    )


@pytest.mark.parametrize("build", [sketched, fused, imported])
def test_a_new_step_where_the_seat_stood_does_not_take_its_class(build):
    doc = shaft_page(build)
    api.assign_fit(shaft=face_of(doc.Shaft, STEPS, "Seat"), fit="k6")
    revise(doc, build, [Step("New", 20, 20), *STEPS])
    assert texts(doc.Page) == [K6_AT_25] and abs(measured_x(doc.Fit) + 20) < 10.1


@pytest.mark.parametrize("build", [sketched, fused, imported])
def test_a_dropped_step_is_flagged_and_the_rest_keep_their_classes(build):
    doc = shaft_page(build)
    api.assign_fit(shaft=face_of(doc.Shaft, STEPS, "Seat"), fit="k6")
    api.assign_fit(shaft=face_of(doc.Shaft, STEPS, "Middle"), fit="g6")
    revise(doc, build, STEPS[1:])
    assert texts(doc.Page) == [f"?? {K6_AT_25}", "⌀30g6(-0,007|-0,020)"]
    assert measured_x(doc.Fit001) < -9.9
    undo(doc)
    assert texts(doc.Page) == [K6_AT_25, "⌀30g6(-0,007|-0,020)"]


def test_a_revision_with_two_readings_is_flagged_with_both():
    before = [Step("Collar", 40, 20), Step("Seat", 25, 20)]
    doc = shaft_page(imported, before)
    api.assign_fit(shaft=face(doc.Shaft, 25), fit="k6")
    revise(doc, imported, [before[0], Step("New", 20, 20), before[1]], before)
    assert texts(doc.Page) == [f"?? {K6_AT_25}"]
    assert "(20 / 25)" in api.problems(doc)[0].message


def test_a_hole_that_gets_a_deleted_ones_number_does_not_get_its_class():
    doc = new_document()
    part = solid(doc, "Plate", plate((-25, 0, 10), (25, 0, 16)))
    page = new_page(doc, "Page")
    new_view(page, [part], TOP)
    api.assign_fit(hole=face(part, 10), fit="H7")
    with step(doc):
        part.Shape = plate((30, 20, 5), (25, 0, 16))
    assert texts(page) == [f"?? {H7_AT_10}"]
    undo(doc)
    assert texts(page) == [H7_AT_10]


def test_holes_of_one_sketch_that_trade_places_keep_their_classes():
    doc = new_document()
    body = drilled(doc, "Pocket", (25, 30, 10), (75, 30, 10), Type="ThroughAll")
    api.assign_fit(hole=hole_at(body, 25), fit="H7")
    with step(doc):
        circles = doc.Centres.Geometry
        circles[0].Center, circles[1].Center = circles[1].Center, circles[0].Center
        doc.Centres.Geometry = circles
    assert texts(doc.Page) == [H7_AT_10]
    assert doc.Fit.getArcPoints()[0].x == pytest.approx(25, abs=0.5)


def test_a_hole_drawn_after_reopening_is_not_the_deleted_one(tmp_path):
    doc = new_document()
    body = drilled(doc, "Pocket", (25, 30, 16), (75, 30, 10), Type="ThroughAll")
    api.assign_fit(hole=face(body, 10), fit="H7")
    with step(doc):
        doc.Centres.delGeometry(1)
    doc.saveAs(path := str(tmp_path / "plate.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(path)
    with step(doc):
        doc.Centres.addGeometry(Part.Circle(Vector(50, 50, 0), TOP, 5))
    assert texts(doc.Page) == [f"?? {H7_AT_10}"]


def test_a_new_counterbore_does_not_take_its_holes_class():
    doc = new_document()
    body = drilled(doc, "Hole", (50, 30, 10), Diameter=10, DepthType="ThroughAll")
    api.assign_fit(hole=face(body, 10), fit="H7")
    put(doc.Holes, Diameter=12, HoleCutType="Counterbore", HoleCutDiameter=20, HoleCutDepth=6)
    assert texts(doc.Page) == ["⌀12H7(+0,018|)"]


@pytest.mark.parametrize("is_copy", [False, True])
def test_a_bore_and_its_counterbore_are_never_taken_for_each_other(is_copy):
    doc = new_document()
    body = drilled(doc, "Hole", (30, 30, 10), Diameter=10, DepthType="ThroughAll")
    if is_copy:
        add(body, "LinearPattern", "Row", Originals=[doc.Holes], Direction=datum(body, "X_Axis"), Length=40)
    api.assign_fit(hole=hole_at(body, 70 if is_copy else 30), fit="H7", pattern=False)
    put(doc.Holes, Diameter=6, HoleCutType="Counterbore", HoleCutDiameter=10, HoleCutDepth=6)
    assert texts(doc.Page) == ["⌀6H7(+0,012|)"]
    api.assign_fit(hole=hole_at(body, 70 if is_copy else 30), fit="H8", pattern=False)
    put(doc.Holes, HoleCutType="None", Diameter=12)
    assert texts(doc.Page) == ["?? ⌀10H8(+0,022|)", "⌀12H7(+0,018|)"]


@pytest.mark.parametrize(
    "move",
    [Placement(END * -20, Rotation()), Placement(Vector(), Rotation(TOP, 180))],
    ids=["by a pitch", "end for end"],
)
def test_a_revision_with_another_origin_keeps_the_class_on_its_own_hole(move):
    doc, shape = new_document(), plate((-20, 0, 10), (0, 0, 10), (20, 0, 10), (38, 15, 16))
    part = solid(doc, "Plate", shape)
    new_view(new_page(doc, "Page"), [part], TOP)
    api.assign_fit(hole=hole_at(part, -20), fit="H7", pattern=False)
    shape.transformShape(move.toMatrix(), True)
    put(part, Shape=shape)
    assert texts(doc.Page) == [H7_AT_10]
    assert doc.Fit.getArcPoints()[0].x == pytest.approx(move.Rotation.multVec(END * -20).x, abs=0.5)
    undo(doc)
    assert texts(doc.Page) == [H7_AT_10] and doc.Fit.getArcPoints()[0].x == pytest.approx(-20, abs=0.5)


def test_a_seat_that_a_wrong_number_took_away_comes_back_at_another_size():
    doc = new_document()
    body = drilled(doc, "Pocket", (50, 30, 10), Length=5)
    api.assign_fit(hole=face(body, 10), fit="H7")
    for size, text in ((160, f"?? {H7_AT_10}"), (16, "⌀16H7(+0,018|)")):
        (circle,) = doc.Centres.Geometry
        circle.Radius = size / 2
        put(doc.Centres, Geometry=[circle])
        assert texts(doc.Page) == [text]


def test_a_hole_that_is_opened_into_a_slot_leaves_the_count():
    doc = new_document()
    body = drilled(doc, "Pocket", (25, 30, 10), (75, 30, 10), Type="ThroughAll")
    api.assign_fit(hole=faces(body, 10), fit="H7")
    with step(doc):
        add(
            body,
            "SubtractiveBox",
            "Slot",
            Length=40,
            Height=15,
            Placement=Placement(Vector(75, 25, 0), Rotation()),
        )
    assert texts(doc.Page) == [H7_AT_10] and not api.check(doc).findings
    undo(doc)
    assert texts(doc.Page) == [f"2 отв. {H7_AT_10}"]


def test_a_patterns_mark_stays_on_the_hole_that_has_the_size():
    doc = new_document()
    body = flanged_shaft(doc)
    new_view(new_page(doc, "Page"), [body], END)
    api.assign_fit(hole=faces(body, 8)[0], fit="H7")
    api.add_frame(faces(body, 8)[0], "cylindricity 0.004")
    with step(doc):
        doc.Circle.Occurrences = 6
    assert texts(doc.Page) == ["6 отв. ⌀8H7(+0,015|)"] and not api.check(doc).findings


def shoulder(part, x):
    planes = enumerate(part.Shape.Faces, 1)
    return next(
        (part, f"Face{n}")
        for n, item in planes
        if item.BoundBox.XLength < 1e-3 and abs(item.CenterOfMass.x - x) < 1e-3
    )


@pytest.mark.parametrize("build", [sketched, imported])
def test_a_frame_does_not_pass_to_the_shoulder_that_takes_its_place(build):
    doc = shaft_page(build)
    api.add_frame(shoulder(doc.Shaft, 40), "flatness 0.02")
    revise(doc, build, [STEPS[0]._replace(length=40), *STEPS[1:]])
    assert "??" in lettering(doc.Frame) or tip_of(doc.Frame).real == pytest.approx(60 - 50, abs=0.4)


def padded(doc, steps, before=()):
    """One pad of a circle for each step."""
    body = doc.Shaft if before else new_body(doc, "Shaft")
    for item, start, _ in stretches(steps):
        if before:
            (circle,) = (sketch := doc.getObject(item.name).Profile[0]).Geometry
            circle.Radius = item.size / 2
            sketch.Geometry = [circle]
            continue
        sketch = body.newObject("Sketcher::SketchObject", "Circle")
        sketch.Placement, sketch.Visibility = Placement(END * start, ALONG_X), False
        sketch.addGeometry(Part.Circle(Vector(), TOP, item.size / 2))
        add(body, "Pad", item.name, Profile=sketch, Length=item.length)


@pytest.mark.parametrize("build", [padded, fused])
@pytest.mark.parametrize("sizes", [(25, 40, 40, 30), (25, 30, 30, 20), (25, 45, 40, 30), (35, 30, 20, 16)])
def test_a_frame_does_not_pass_to_the_other_end_of_its_step(build, sizes):
    doc = shaft_page(build)
    api.add_frame(shoulder(doc.Shaft, 20), "flatness 0.02")
    revise(doc, build, [item._replace(size=size) for item, size in zip(STEPS, sizes, strict=True)])
    faces_the_same_way = sizes[0] < sizes[1]
    assert lettering(doc.Frame) == ("0,02" if faces_the_same_way else "??")
    assert tip_of(doc.Frame).real == pytest.approx(-20, abs=0.4)


def test_a_frame_is_flagged_where_a_changed_revision_seems_turned_end_for_end():
    steps = [Step("Left", 25, 20), Step("Middle", 35, 40), Step("Collar", 45, 10), Step("Right", 25, 30)]
    doc = shaft_page(imported, steps)
    api.add_frame(shoulder(doc.Shaft, 70), "flatness 0.02")
    revise(doc, imported, [steps[3], steps[2], steps[1]._replace(size=36), steps[0]], steps)
    assert lettering(doc.Frame) == "??"


def test_a_symbol_keeps_clear_of_a_flagged_one_whose_place_its_surface_takes():
    steps = [Step("Left", 25, 30), Step("Middle", 30, 30), Step("Right", 40, 30)]
    doc = shaft_page(sketched, steps)
    for size in (25, 30):
        api.add_roughness(face(doc.Shaft, size), value="Ra 1.6")
    place = tip_of(doc.Roughness)
    revise(doc, sketched, [steps[1]._replace(size=25), steps[2]._replace(length=60)], steps)
    assert (lettering(doc.Roughness), tip_of(doc.Roughness)) == ("??", pytest.approx(place))
    assert lettering(doc.Roughness001) == "Ra 1,6" and abs(tip_of(doc.Roughness001) - place) > 8


def test_a_frame_goes_with_its_shoulder_when_the_profile_is_mirrored():
    steps = [Step("Left", 30, 20), Step("Collar", 40, 30), Step("Right", 25, 20)]
    doc = shaft_page(sketched, steps)
    api.add_frame(shoulder(doc.Shaft, 20), "flatness 0.02")
    with step(doc):
        lines = doc.Outline.Geometry
        for line in lines:
            line.mirror(Vector(35, 0, 0), Vector(0, 1, 0))
        doc.Outline.Geometry = lines
    assert tip_of(doc.Frame).real == pytest.approx(15, abs=0.4) and not api.problems(doc)


@pytest.mark.parametrize("kind", ["Cut", "Fuse", "Mirroring"])
def test_a_class_passes_through_a_boolean_or_a_mirror_and_follows_its_source(kind):
    doc = shaft_page(fused)
    api.assign_fit(shaft=face(doc.Shaft, 25), fit="k6")
    with step(doc):
        result = doc.addObject(f"Part::{kind}", "Result")
        if kind == "Mirroring":
            result.Source, result.Normal = doc.Shaft, END
        else:
            result.Base, result.Tool = doc.Shaft, cylinder(doc, "Centre", 4, 75, 90)
        doc.View.Source = [result]
    assert not [change for change in api.update(doc).changes if change.kind == "removed"]
    revise(doc, fused, [STEPS[0]._replace(size=32), *STEPS[1:]])
    assert texts(doc.Page) == ["⌀32k6(+0,018|+0,002)"] and finishes(doc.Page) == ["Ra 0,8"]
    api.assign_fit(shaft=face(result, 32), fit="g6")
    assert texts(doc.Page) == ["⌀32g6(-0,009|-0,025)"]
    api.remove_fit(face(result, 32))
    api.update(doc)
    assert texts(doc.Page) == []


def mirror_and_fuse(doc, part, x):
    with step(doc):
        image, whole = doc.addObject("Part::Mirroring", "Image"), doc.addObject("Part::MultiFuse", "Whole")
        image.Source, image.Normal, image.Base = part, END, END * x
        whole.Shapes, whole.Refine = [image, part], True
        doc.View.Source = [whole]
    return whole


def test_a_half_that_is_mirrored_and_fused_counts_the_holes_of_both():
    doc = new_document()
    holes = [Part.makeCylinder(5, 10, Vector(15, y, 0)) for y in (10, 30, 50)]
    half = solid(doc, "Half", Part.makeBox(40, 60, 10).cut(holes))
    new_view(new_page(doc, "Page"), [half], TOP)
    api.assign_fit(hole=face(half, 10), fit="H7")
    assert texts(doc.Page) == [f"3 отв. {H7_AT_10}"]
    mirror_and_fuse(doc, half, 40)
    assert texts(doc.Page) == [f"6 отв. {H7_AT_10}"] and not api.check(doc).findings


def test_a_mirrored_journal_has_the_class_too_and_each_keeps_its_own_frame():
    doc = shaft_page(fused, STEPS[:3])
    api.assign_fit(shaft=face(doc.Shaft, 25), fit="k6")
    api.add_frame(face(doc.Shaft, 25), "roundness 0.004")
    whole = mirror_and_fuse(doc, doc.Shaft, 60)
    assert [item.rule for item in api.check(doc).findings if item.severity != "advice"] == ["fit-not-shown"]
    api.update(doc)
    api.add_frame(faces(whole, 25)[1], "roundness 0.006")
    with step(doc):
        cut = doc.addObject("Part::Cut", "Cut")
        cut.Base, cut.Tool = whole, cylinder(doc, "Centre", 4, -1, 5)
        doc.View.Source = [cut]
    assert texts(doc.Page) == [K6_AT_25] * 2 and not api.problems(doc)
    assert tip_of(doc.Frame).real < -39 and tip_of(doc.Frame001).real > 39


def test_two_classes_that_are_fused_into_one_surface_are_flagged_until_one_is_chosen():
    doc = new_document()
    left, right = cylinder(doc, "Left", 25, 0, 40), cylinder(doc, "Right", 25, 40, 80)
    new_view(new_page(doc, "Page"), [left])
    api.assign_fit(shaft=face(left, 25), fit="k6")
    api.assign_fit(shaft=face(right, 25), fit="g6")
    with step(doc):
        whole = doc.addObject("Part::MultiFuse", "Whole")
        whole.Shapes, whole.Refine = [left, right], True
        doc.View.Source = [whole]
    assert texts(doc.Page) == [f"?? {K6_AT_25}"] and "both k6 and g6" in api.problems(doc)[0].message
    api.assign_fit(shaft=face(whole, 25), fit="g6")
    assert texts(doc.Page) == ["⌀25g6(-0,007|-0,020)"] and not api.problems(doc)


@pytest.mark.parametrize("is_cut_again", [False, True])
def test_holes_keep_their_classes_in_a_refined_union_whose_faces_are_renumbered(is_cut_again):
    doc, halves = new_document(), []
    for left in (0, 50):
        half = solid(doc, "Block", Part.makeBox(10, 50, 70, Vector(0, left, 0)))
        for row in range(3):
            drilled, drill = (
                doc.addObject("Part::Cut", "Drilled"),
                cylinder(doc, "Drill", 8 + 2 * row, -1, 11),
            )
            drill.Placement.Base = Vector(-1, left + 25, 15 + 20 * row)
            drilled.Base, drilled.Tool, half = half, drill, drilled
        halves.append(half)
    part = union = doc.addObject("Part::MultiFuse", "Union")
    union.Shapes, union.Refine = halves, True
    if is_cut_again:
        part = doc.addObject("Part::Cut", "Notched")
        part.Base, part.Tool = union, solid(doc, "Notch", Part.makeBox(10, 3, 3))
    new_view(new_page(doc, "Page"), [part], END)
    for size, fit in ((8, "H7"), (10, "H8"), (12, "H9")):
        first = min(faces(part, size), key=lambda pick: part.Shape.getElement(pick[1]).CenterOfMass.y)
        api.assign_fit(hole=first, fit=fit, pattern=False)
    with step(doc):
        union.Shapes, doc.Drill.Radius, doc.Drill001.Radius = halves[::-1], 5, 7
        doc.Drill002.Placement.Base.y = 35
    assert texts(doc.Page) == [H7_AT_10, "⌀12H9(+0,043|)", "⌀14H8(+0,027|)"]
    with step(doc):
        union.Refine = False
    assert texts(doc.Page) == [H7_AT_10, "⌀12H9(+0,043|)", "⌀14H8(+0,027|)"]


def test_the_mirror_image_of_a_shape_without_a_map_has_its_classes():
    doc = shaft_page(imported)
    api.assign_fit(shaft=face_of(doc.Shaft, STEPS, "Tail"), fit="k6")
    with step(doc):
        refined, image = doc.addObject("Part::Refine", "Refined"), doc.addObject("Part::Mirroring", "Image")
        refined.Source, image.Source, image.Normal, image.Base = doc.Shaft, refined, END, END * 50
        doc.View.Source = [image]
    assert texts(doc.Page) == ["⌀30k6(+0,015|+0,002)"] and measured_x(doc.Fit) < -19.9


def test_a_clone_has_the_classes_of_its_original():
    doc = shaft_page(sketched)
    api.assign_fit(shaft=face(doc.Shaft, 25), fit="k6")
    with step(doc):
        clone = new_body(doc, "Variant")
        clone.Tip = clone.newObject("PartDesign::FeatureBase", "Clone")
        clone.Tip.BaseFeature = doc.Shaft
        doc.View.Source = [clone]
    revise(doc, sketched, [STEPS[0]._replace(size=32), *STEPS[1:]])
    assert texts(doc.Page) == ["⌀32k6(+0,018|+0,002)"]


def test_a_link_array_states_its_parts_class_once():
    doc = new_document()
    pin = new_body(doc, "Pin")
    rod(pin, "Rod", 25, 0, 40)
    array = doc.addObject("App::Link", "Array")
    array.LinkedObject, array.ElementCount = pin, 2
    array.ElementList[1].Placement.Base.z = 50
    doc.recompute()
    view = new_view(new_page(doc, "Page"), [])
    with step(doc):
        view.XSource = [array]
    api.assign_fit(shaft=face(pin, 25), fit="k6")
    assert texts(doc.Page) == [K6_AT_25]


@pytest.mark.parametrize("between", [24.8, 25.1, 22])
def test_two_journals_that_run_in_one_line_on_paper_get_a_mark_each(between):
    steps = (Step("Left", 25, 15), Step("Middle", between, 60), Step("Right", 25, 15))
    doc = shaft_page(fused, steps)
    for name, fit in (("Left", "k6"), ("Right", "h8")):
        api.assign_fit(shaft=face_of(doc.Shaft, steps, name), fit=fit)
    left, right = sorted(of_type(doc.Page, "Symbol"), key=lambda mark: tip_of(mark).real)
    assert (lettering(left), lettering(right)) == ("Ra 0,4", "Ra 1,6")
    assert tip_of(left).real < -30 and tip_of(right).real > 30
    assert [item["roughness"] for item in api.list_dimensions(doc.Page)] == [["Ra 0.4"], ["Ra 1.6"]]
    assert not api.check(doc).findings


@pytest.mark.parametrize("build", [sketched, fused])
def test_following_lost_edges_adds_nothing_to_the_report_view(build):
    doc = shaft_page(build)
    api.assign_fit(shaft=face_of(doc.Shaft, STEPS, "Tail"), fit="k6")
    with without_the_addon():
        revise(doc, build, STEPS[1:])
        assert "references are corrupt" in logged()
        api.follow(doc)
        assert not logged() and texts(doc.Page) == ["⌀30k6(+0,015|+0,002)"]
