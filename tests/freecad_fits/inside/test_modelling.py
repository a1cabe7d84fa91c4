"""Ordinary edits of a model, and seats of several faces."""

import math

import FreeCAD
import Part
import pytest
from bodies import *
from scene import *

from fits_core import FitsError, Settings
from fits_core.specs import parse_spec
from freecad_fits import api
from freecad_fits.actions import assigning
from freecad_fits.actions.selection import choice_of, choose
from freecad_fits.model import pairs

K6 = "⌀30k6(+0,015|+0,002)"
H7 = "⌀8H7(+0,015|)"


@pytest.fixture
def flange():
    doc = new_document()
    body, page = flanged_shaft(doc), new_page(doc, "Page")
    new_view(page, [body], at=(110, 180))
    new_view(page, [body], END, at=(280, 180))
    return doc, body, page


def test_a_groove_leaves_one_seat_and_picking_a_land_takes_both(flange):
    doc, body, page = flange
    api.assign_fit(shaft=faces(body, 30)[0], fit="k6")
    with step(doc):
        groove(body, 24, 2, 28)
    assert (texts(page), finishes(page), api.problems(doc)) == ([K6], ["Ra 0,4"], [])
    api.assign_fit(shaft=faces(body, 30)[1], fit="h7")
    with step(doc):
        doc.Journal.Radius = 20
    assert (texts(page), finishes(page)) == (["⌀40h7(|-0,025)"], ["Ra 0,8"])
    api.remove_fit(faces(body, 40)[0])
    assert not texts(page) and not body.FitsData


def test_a_pattern_is_one_callout_whose_count_follows(flange):
    doc, body, page = flange
    api.assign_fit(hole=faces(body, 8)[2], fit="H7")
    for count, text in ((6, "6 отв. " + H7), (1, H7), (3, "3 отв. " + H7)):
        with step(doc):
            doc.Circle.Occurrences = count
        assert (texts(page), finishes(page), api.problems(doc)) == ([text], ["Ra 0,4"], [])
    centres = [36 * complex(math.cos(turn), math.sin(turn)) for turn in (0, math.tau / 3, -math.tau / 3)]
    assert min(abs(abs(tips(page)[0] - centre) - 4) for centre in centres) < 0.2


def test_the_users_own_count_and_words_follow_the_pattern(flange):
    doc, _, page = flange
    own = dimension_across(doc.View001, 8, "ream 4x ⌀%.2w THRU")
    api.assign_fit(dimension=own, fit="H7")
    with step(doc):
        doc.Circle.Occurrences = 5
    assert texts(page) == ["ream 5x ⌀8H7(+0,015) THRU"]
    api.remove_fit(own)
    assert own.FormatSpec == "ream 5x ⌀%.2w THRU"


def test_a_pattern_can_be_narrowed_and_split(flange):
    doc, body, page = flange
    choice = choose(faces(body, 8)[:1])
    assert len(choice.members) == 4
    with pytest.raises(FitsError, match="at least one"):
        choice.narrowed([])
    assigning.assign_fits([(choice.narrowed([0, 1]), parse_spec("H7"))])
    assert texts(page) == ["2 отв. " + H7]
    taken = {name for member in choice.members[:2] for placed in member for name in placed.feature.faces}
    api.assign_fit(hole=next(pick for pick in faces(body, 8) if pick[1] not in taken), fit="H11")
    assert texts(page) == ["2 отв. ⌀8H11(+0,09|)", "2 отв. " + H7]
    api.assign_fit(hole=(body, min(taken)), fit="F8", pattern=False)
    assert texts(page) == ["2 отв. ⌀8H11(+0,09|)", "⌀8F8(+0,035|+0,013)", H7] and not api.problems(doc)


def test_single_holes_merge_into_one_callout_and_one_symbol(flange):
    _, body, page = flange
    for pick in faces(body, 8)[:2]:
        api.assign_fit(hole=pick, fit="H7", pattern=False)
    assert texts(page) == [H7, H7]
    api.assign_fit(hole=faces(body, 8), fit="H7")
    assert (texts(page), finishes(page)) == (["4 отв. " + H7], ["Ra 0,4"])


def test_the_ears_of_a_clevis_take_one_fit_with_their_pin():
    doc = new_document()
    fork = Part.makeBox(40, 20, 40, Vector(0, -10, -10)).cut(Part.makeBox(20, 20, 30, Vector(10, -10, -10)))
    clevis = solid(doc, "Fork", fork.cut(Part.makeCylinder(5, 40, Vector(), END)))
    axle, page, both = cylinder(doc, "Axle", 10, -5, 45), new_page(doc, "Page"), new_page(doc, "Both")
    new_section(page, [clevis])
    new_section(both, [clevis, axle])
    api.assign_fit(shaft=face(axle, 10), fit="H7/h6")
    assert (texts(page), finishes(page), texts(both)) == (
        ["2 отв. ⌀10H7(+0,015|)"],
        ["Ra 0,4"],
        ["2 отв. ⌀10H7/h6"],
    )


def test_the_halves_of_a_split_housing_take_one_fit():
    doc = new_document()
    cut = Part.makeCylinder(26, 60, Vector(), END)
    base, cap = (
        solid(doc, name, Part.makeBox(60, 80, 40, Vector(0, -40, z)).cut(cut))
        for name, z in (("Base", -40), ("Cap", 0))
    )
    axle, page, both = cylinder(doc, "Axle", 52, -10, 70), new_page(doc, "Page"), new_page(doc, "Both")
    new_view(page, [cap], END)
    new_section(both, [base, cap, axle])
    api.assign_fit(shaft=face(axle, 52), fit="H7/f7")
    assert (texts(page), texts(both), api.problems(doc)) == (["⌀52H7(+0,03|)"], ["⌀52H7/f7"], [])
    assert '"H7"' in base.FitsData


def test_a_tapped_hole_is_its_thread_and_follows_it():
    doc = new_document()
    body, page = new_body(doc), new_page(doc, "Page")
    rod(body, "Boss", 40, 0, 20)
    hole = tap(body, "M8", 20)
    new_view(page, [body], END)
    assert "is tapped" in api.assign_fit(hole=faces(body, 6.8)[0], fit="H7").remarks[0].message
    assert (texts(page), finishes(page)) == (["M8-6H"], [])
    with pytest.raises(FitsError, match="is tapped M8-6H, not M10"):
        api.assign_fit(hole=faces(body, 6.8)[0], fit="M10-6H")
    with step(doc):
        set_thread(hole, "M12")
        hole.ThreadClass, hole.ThreadDirection = "7H", "Left"
    assert texts(page) == ["M12-7H-LH"] and not api.check(doc).findings
    with step(doc):
        hole.Threaded = False
    assert texts(page) == ["?? M12-7H-LH"]
    hole.ThreadType, hole.Threaded = "UNC", True
    doc.recompute()
    with pytest.raises(FitsError, match="only metric"):
        api.assign_fit(hole=faces(body, hole.Diameter.Value)[0], fit="H7")


def test_a_copy_has_seats_of_its_own_and_so_has_its_page(flange):
    doc, body, page = flange
    api.assign_fit(shaft=faces(body, 30)[0], fit="k6")
    with step(doc):
        twin_page = doc.copyObject(page, True)
    twin = of_type(twin_page, "Part")[0].Source[0]
    api.assign_fit(shaft=faces(twin, 30)[0], fit="g6")
    assert (texts(page), texts(twin_page), api.problems(doc)) == ([K6], ["⌀30g6(-0,007|-0,020)"], [])
    assert finishes(twin_page) == ["Ra 0,4"]


def test_a_flag_keeps_the_last_true_text_until_the_fit_is_given_again():
    doc = new_document()
    shaft, page = solid(doc, "Shaft", Part.makeCylinder(15, 50, Vector(), END)), new_page(doc, "Page")
    own = dimension_across(new_view(page, [shaft], END), 30, "grind ⌀%.2w")
    api.assign_fit(dimension=own, fit="k6")
    steps = [Part.makeCylinder(radius, 40, Vector(x, 0, 0), END) for radius, x in ((12.5, 140), (20, 100))]
    with step(doc):
        shaft.Shape = steps[0].fuse(steps[1])
    for _ in range(2):
        api.update(doc)
        assert (texts(page), finishes(page)) == (["?? grind " + K6], ["??"])
    api.assign_fit(shaft=face(shaft, 25), fit="k6")
    assert (texts(page), finishes(page), api.problems(doc)) == (
        ["grind ⌀25k6(+0,015|+0,002)"],
        ["Ra 0,4"],
        [],
    )


def test_giving_one_side_its_class_again_parts_it_from_a_mate_of_another_size(unit):
    unit.assign()
    unit.resize(pin=38)
    api.assign_fit(shaft=face(unit.pin, 38), fit="g6")
    assert texts(unit.pin_page) == texts(unit.assembly_page) == ["⌀38g6(-0,009|-0,025)"]
    assert not api.problems(unit.doc)


def test_faces_of_one_seat_that_come_to_differ_are_flagged():
    doc = new_document()
    body, page = new_body(doc), new_page(doc, "Page")
    rod(body, "Disc", 90, 0, 10)
    second = [bore(body, "Eye", 8, 0, 10, y=y) for y in (20, -25)][1]
    new_view(page, [body], END)
    api.assign_fit(hole=faces(body, 8), fit="H7")
    with step(doc):
        second.Radius = 6
    assert texts(page) == ["?? 2 отв. " + H7] and "give each its fit" in api.problems(doc)[0].message
    api.assign_fit(hole=faces(body, 12), fit="H8")
    api.update(doc)
    assert (texts(page), api.problems(doc)) == (["⌀12H8(+0,027|)", H7], [])


def test_edges_that_are_nearly_a_bores_size_are_not_taken_for_it():
    doc = new_document()
    block = Part.makeBox(30, 40, 19.98, Vector(0, -20, -9.99)).fuse(
        Part.makeBox(30, 30, 40, Vector(0, -15, -20))
    )
    hub, page = solid(doc, "Hub", block.cut(Part.makeCylinder(10, 30, Vector(), END))), new_page(doc, "Page")
    new_view(page, [hub])
    new_view(page, [hub], END, at=(280, 180))
    api.assign_fit(hole=face(hub, 20), fit="H7")
    assert texts(page) == ["⌀20H7(+0,021|)"] and of_type(page, "Dimension")[0].Type == "Diameter"


def test_both_ends_of_a_broken_view_get_their_dimensions():
    doc = new_document()
    body, page = new_body(doc), new_page(doc, "Page")
    for diameter, start, end in ((17, 0, 35), (32, 35, 600), (22, 600, 640)):
        rod(body, "Step", diameter, start, end)
    gap = doc.addObject("Sketcher::SketchObject", "Gap")
    gap.Placement.Rotation = Rotation(END, 90)
    gap.addGeometry([Part.LineSegment(Vector(x, -40, 0), Vector(x, 40, 0)) for x in (80, 560)])
    view = doc.addObject("TechDraw::DrawBrokenView", "Broken")
    view.Source, view.Breaks, view.Direction, view.XDirection = [body], [gap], SIDE, END
    page.addView(view)
    view.ScaleType, view.Scale, view.Y = "Custom", 1, 180
    for diameter, fit in ((17, "k6"), (22, "g6"), (32, "h9")):
        api.assign_fit(shaft=face(body, diameter), fit=fit)
    assert texts(page) == ["⌀17k6(+0,012|+0,001)", "⌀22g6(-0,007|-0,020)", "⌀32h9(|-0,062)"]
    assert sorted(round(abs(tip.imag), 2) for tip in tips(page)) == [8.5, 11, 16]


def test_a_foreshortened_length_is_refused_and_found():
    doc = new_document()
    page = new_page(doc, "Page")
    view = new_view(page, [solid(doc, "Block", Part.makeBox(40, 10, 20))], Vector(1, -1, 1))
    edge = next(
        n for n, item in enumerate(view.getVisibleEdges()) if abs(item.Length - 40 * math.sqrt(2 / 3)) < 0.01
    )
    slant = doc.addObject("TechDraw::DrawViewDimension", "Slant")
    slant.Type, slant.References2D = "Distance", [(view, f"Edge{edge}")]
    page.addView(slant)
    with pytest.raises(FitsError, match="at a slant"):
        api.assign_fit(dimension=slant, fit="h7")
    assert ("unreliable-size", "Slant") in [(item.rule, item.id) for item in api.check(doc).findings]


def test_a_theoretically_exact_size_keeps_its_box(unit):
    boxed = dimension_across(unit.pin_view, 40)
    boxed.TheoreticalExact = True
    with pytest.raises(FitsError, match="theoretically exact"):
        api.assign_fit(dimension=boxed, fit="g6")
    unit.assign()
    assert boxed.TheoreticalExact and texts(unit.pin_page) == ["⌀40", "⌀40g6(-0,009|-0,025)"]
    (later,) = of_type(unit.bush_page, "Dimension")
    with step(unit.doc):
        later.TheoreticalExact = True
    assert later.TheoreticalExact and texts(unit.bush_page) == ["⌀40"]


@pytest.fixture
def linked(tmp_path):
    """An assembly that is opened anew, so that FreeCAD loads its two part files only in part."""
    parts = []
    for name in ("Axle", "Wheel"):
        doc = new_document(name)
        parts.append(cylinder(doc, name, 25, 0, 60) if name == "Axle" else tube(doc, name, 25, 70, 10, 40))
        new_view(new_page(doc, "Page"), parts[-1:], END)
        doc.saveAs(str(tmp_path / f"{name}.FCStd"))
    doc = new_document("Cart")
    doc.saveAs(str(tmp_path / "Cart.FCStd"))
    for part in parts:
        link = doc.addObject("App::Link", part.Name)
        link.LinkedObject, link.Placement = part, part.Placement
    doc.recompute()
    doc.save()
    close_all()
    doc = FreeCAD.openDocument(str(tmp_path / "Cart.FCStd"))
    assert FreeCAD.getDocument("Axle").Partial
    return doc


def close_all():
    settle()
    while FreeCAD.listDocuments():
        FreeCAD.closeDocument(list(FreeCAD.listDocuments())[-1])


@pytest.mark.parametrize("way", ["pairs", "link", "part"])
def test_linked_files_are_loaded_fully_and_named_for_saving(linked, tmp_path, way):
    if way == "pairs":
        report = api.assign_fits(dict.fromkeys(api.find_pairs(linked), "H7/k6"))
    else:
        report = api.assign_fit(
            shaft=face(linked.Axle if way == "link" else linked.Axle.LinkedObject, 25), fit="H7/k6"
        )
    assert sorted(item.message.split()[1] for item in report.remarks) == ["Axle.FCStd", "Wheel.FCStd"]
    assert FreeCAD.ActiveDocument is linked
    for doc in FreeCAD.listDocuments().values():
        doc.save()
    close_all()
    doc = FreeCAD.openDocument(str(tmp_path / "Wheel.FCStd"))
    settle()
    assert texts(doc.Page) == ["⌀25H7(+0,021|)"]


def test_a_read_only_linked_file_is_refused_before_anything_changes(linked, tmp_path):
    (tmp_path / "Wheel.FCStd").chmod(0o444)
    with pytest.raises(FitsError, match=r"Wheel\.FCStd is read-only"):
        api.assign_fits(dict.fromkeys(api.find_pairs(linked), "H7/k6"))
    assert not any(
        hasattr(obj, "FitsData") for doc in FreeCAD.listDocuments().values() for obj in doc.Objects
    )


def test_a_partly_loaded_file_is_never_written_to(linked):
    with pytest.raises(FitsError, match="only partly loaded"):
        assigning.assign_fits([(choice_of(pairs.find_pairs(linked, Settings())[0]), parse_spec("H7/k6"))])


def test_each_of_two_equal_gaps_one_behind_the_other_keeps_its_callout():
    doc = new_document()
    gaps = [Part.makeBox(12, 10, 15, Vector(24, y, 25)) for y in (0, 20)]
    block = solid(
        doc, "Block", Part.makeBox(60, 30, 40).cut([*gaps, Part.makeBox(60, 10, 20, Vector(0, 10, 20))])
    )
    page = new_page(doc, "Page")
    new_view(page, [block], scale=2)
    walls = [
        (block, f"Face{n}")
        for n, item in enumerate(block.Shape.Faces, 1)
        if abs(item.Area - 150) < 1 and item.CenterOfMass.y > 20
    ]
    api.assign_fit(hole=walls, fit="H9")
    assert (texts(page), api.problems(doc)) == (["12H9(+0,043|)"], [])


def test_new_labels_and_symbols_keep_clear_of_what_is_on_the_page(flange):
    doc, body, page = flange
    side, end = doc.View, doc.View001
    neighbours = [
        new_view(page, [solid(doc, "Plate", Part.makeBox(70, 5, 50))], at=at)
        for at in ((350, 245), (40, 235))
    ]
    dimension_across(end, 90, at=(-50, 55))
    balloon = doc.addObject("TechDraw::DrawViewBalloon", "Balloon")
    balloon.SourceView, balloon.OriginX, balloon.OriginY, balloon.X, balloon.Y = side, -10, 15, -12, 28
    page.addView(balloon)
    detail = doc.addObject("TechDraw::DrawViewDetail", "Detail")
    detail.BaseView, detail.Source, detail.AnchorPoint, detail.Radius = side, [body], Vector(12, -15, 0), 9
    page.addView(detail)
    detail.Direction, detail.XDirection, detail.X, detail.Y = side.Direction, side.XDirection, 70, 70
    api.assign_fit(shaft=faces(body, 30)[0], fit="k6")
    api.assign_fit(hole=faces(body, 8)[0], fit="H7")
    read = Page(page)
    contents = read.sheet.space.contents
    own = [text for text in contents.texts if text.owner.startswith(("Fit", "Roughness"))]
    lines = [
        line for line in contents.strokes if line.owner.startswith(("Dimension", "Balloon", "Detail", "Fit"))
    ]
    assert len(own) == 4 and not overlapping_texts(page)
    for text in own:
        assert not any(text.box.overlaps(read.views[view.Name].bounds.box) for view in neighbours), text.text
        assert not any(
            text.box.is_crossed_by(line.start, line.end) for line in lines if line.owner != text.owner
        ), text.text


def test_like_parts_in_one_row_are_mates_only_where_they_meet():
    doc = new_document()
    axles = [cylinder(doc, "Axle", 12, 0, 60, y) for y in (0, 100)]
    for y in (0, 100):
        eye = Part.makeCylinder(6, 10, Vector(20, y, 0), END)
        solid(doc, "Lever", Part.makeBox(10, 70, 30, Vector(20, y - 15, -15)).cut(eye))
    doc.recompute()
    page = new_page(doc, "Page")
    new_view(page, axles[:1])
    (row,) = pairs.grouped(api.find_pairs(doc))
    api.assign_fits({row: "H7/g6"})
    with step(doc):
        doc.Lever001.Shape = Part.makeBox(10, 70, 30, Vector(20, 85, -15)).cut(
            Part.makeCylinder(7, 10, Vector(20, 100, 0), END)
        )
    assert texts(page) == ["⌀12g6(-0,006|-0,017)"]
