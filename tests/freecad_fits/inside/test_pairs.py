import FreeCAD
import make_fcstd
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from scene import *

from fits_core import FitsError
from freecad_fits import api


def summary(doc):
    return sorted(
        (p.hole.instance.part.Name, p.shaft.instance.part.Name, float(p.size_mm), p.engagement_mm, p.count)
        for p in api.find_pairs(doc)
    )


def plate(doc, name, z, holes=((0, 0),), diameter=10):
    cutters = [Part.makeCylinder(diameter / 2, 8, Vector(x, y, z)) for x, y in holes]
    return solid(doc, name, Part.makeBox(120, 120, 8, Vector(-60, -60, z)).cut(cutters))


def touching_cylinders(doc):
    """By brute force: the parts whose cylindrical faces of one radius share an area."""
    faces = [
        (link.Name, item)
        for link in doc.Assembly.Group
        if link.TypeId == "App::Link"
        for item in Part.getShape(link).Faces
        if isinstance(item.Surface, Part.Cylinder)
    ]
    return {
        (frozenset((first, second)), round(2 * a.Surface.Radius, 3))
        for first, a in faces
        for second, b in faces
        if first < second and abs(a.Surface.Radius - b.Surface.Radius) < 1e-6 and a.common(b, 1e-4).Area > 1
    }


def test_a_key_is_offered_the_fits_of_gost_23360():
    doc = make_fcstd.build()

    def offered():
        widths = [pair for pair in api.find_pairs(doc) if not pair.is_round]
        return {pair.hole.instance.part.Name: str(pair.suggested) for pair in widths}, widths

    assert offered()[0] == {"Shaft": "N9/h9", "Gear": "JS9/h9"}
    api.assign_fits({pair: "H9/h9" for pair in offered()[1] if pair.hole.instance.part is doc.Shaft})
    assert offered()[0] == {"Shaft": "H9/h9", "Gear": "D10/h9"}


def test_the_assembly_example_agrees_with_its_solids():
    doc = FreeCAD.openDocument(str(ASSEMBLY_EXAMPLE))
    pairs = api.find_pairs(doc)
    exact = [pair for pair in pairs if not pair.is_near_miss]
    found = {
        (frozenset(p.instance.path[:-1] for p in (pair.hole, pair.shaft)), float(pair.size_mm))
        for pair in exact
        if pair.is_round
    }
    assert found == touching_cylinders(doc) and len(found) == 4
    for pair in (pair for pair in exact if not pair.is_round):
        walls, flanks = (
            [
                Part.getShape(doc.Assembly, p.instance.path + name, needSubElement=True)
                for name in p.feature.faces
            ]
            for p in (pair.hole, pair.shaft)
        )
        assert all(any(wall.common(flank, 1e-3).Area > 1 for flank in flanks) for wall in walls)
    rounds = {float(pair.size_mm): (pair.motion, str(pair.suggested)) for pair in exact if pair.is_round}
    assert rounds == {20: ("Revolute", "H7/f7"), 12: ("Slider", "H7/g6"), 7: ("Slider", "H7/g6")}
    near = [pair for pair in pairs if pair.is_near_miss]
    assert near and all(abs(float(pair.gap_mm)) == 0.2 and not pair.suggested for pair in near)
    assert not [item for item in api.assign_fits(pairs).remarks if item.level == "error"]


def test_a_pin_through_several_parts_gets_one_class_and_conflicts_are_refused():
    doc = new_document()
    plates = [plate(doc, name, z) for name, z in (("Top", 0), ("Bottom", 8))]
    pin = solid(doc, "Pin", Part.makeCylinder(5, 16))
    first, second = api.find_pairs(doc)
    assert str(first.suggested.shaft) == str(second.suggested.shaft) == "h6"
    with pytest.raises(FitsError, match="asked for both g6 and k6"):
        api.assign_fits({first: "H7/g6", second: "H7/k6"})
    with pytest.raises(FitsError, match="several mates"):
        api.assign_fit(shaft=face(pin, 10), fit="H7/g6")
    api.assign_fits({first: "G7/h6", second: "P7/h6"})
    with pytest.raises(FitsError, match="cannot be k6 too"):
        api.assign_fit(face(plates[0], 10), face(pin, 10), "H7/k6")
    assert [str(pair.suggested) for pair in api.find_pairs(doc)] == ["G7/h6", "P7/h6"]


@pytest.mark.parametrize("kind", ["link", "elements", "draft", "draft link"])
def test_arrays_count_each_pin(kind):
    import Draft

    doc = new_document()
    plate(doc, "Plate", 0, [(0, 0), (30, 0)])
    pin = solid(doc, "Pin", Part.makeCylinder(5, 20))
    if kind.startswith("draft"):
        Draft.make_ortho_array(pin, Vector(30, 0, 0), n_x=2, n_y=1, n_z=1, use_link=kind != "draft")
    else:
        array = doc.addObject("App::Link", "Array")
        array.LinkedObject, array.ShowElement, array.ElementCount = pin, kind == "elements", 2
        if kind == "link":
            array.PlacementList = [Placement(), Placement(Vector(30, 0, 0), Rotation())]
        else:
            array.ElementList[0].Placement, array.ElementList[1].Placement = (
                Placement(),
                Placement(Vector(30, 0, 0), Rotation()),
            )
    pin.Visibility = False
    doc.recompute()
    assert [item[2:] for item in summary(doc)] == [(10, 8, 1)] * 2


def test_nested_containers_and_links_to_them():
    doc = new_document()
    inner, outer = doc.addObject("App::Part", "Inner"), doc.addObject("App::Part", "Outer")
    inner.addObjects([cylinder(doc, "Pin", 12, 0, 30), tube(doc, "Bush", 12, 20, 10, 25)])
    outer.addObject(inner)
    inner.Placement = Placement(Vector(3, 4, 5), Rotation(10, 20, 30))
    copy = doc.addObject("App::Link", "Copy")
    copy.LinkedObject, copy.Placement = outer, Placement(Vector(200, 0, 0), Rotation(40, 0, 0))
    doc.recompute()
    assert summary(doc) == [("Bush", "Pin", 12, 15, 2)]


def test_imported_step_with_split_halves(tmp_path):
    import Import

    def rod(radius, height):
        arcs = [
            Part.ArcOfCircle(Part.Circle(Vector(), TOP, radius), a, a + 3.141592653589793).toShape()
            for a in (0, 3.141592653589793)
        ]
        return Part.Face(Part.Wire(arcs)).extrude(Vector(0, 0, height))

    doc = new_document()
    box = Part.makeBox(40, 40, 10, Vector(-20, -20, 0))
    rounded = box.makeFillet(6, [edge for edge in box.Edges if edge.Length == 10])
    Import.export(
        [solid(doc, "Plate", rounded.cut(rod(6, 10))), solid(doc, "Pin", rod(6, 30))],
        str(tmp_path / "unit.step"),
    )
    imported = new_document("Imported")
    Import.insert(str(tmp_path / "unit.step"), imported.Name)
    (pair,) = api.find_pairs(imported)
    assert (pair.size_mm, len(pair.hole.feature.faces), len(pair.shaft.feature.faces)) == (12, 2, 2)
    with pytest.raises(FitsError, match="round or a fillet"):
        api.assign_fit(shaft=face(solid(doc, "Rounded", rounded), 12), fit="h6")


def test_gaps_and_distant_pins_get_no_fit():
    doc = new_document()
    plate(doc, "Plate", 0, [(0, 0), (30, 0), (-30, 0)], 8.2)
    solid(doc, "Loose", Part.makeCylinder(4, 20))
    solid(doc, "Above", Part.makeCylinder(4.1, 20, Vector(30, 0, 8)))
    solid(doc, "Beside", Part.makeCylinder(4.1, 20, Vector(-31, 0, 0)))
    (pair,) = api.find_pairs(doc)
    assert pair.is_near_miss and not pair.suggested and "⌀8 is modelled in ⌀8.2" in pair.reason
    with pytest.raises(FitsError, match="one size"):
        api.assign_fits({pair: "H7/g6"})


def test_an_assembly_opened_without_its_python_gives_the_same_pairs():
    from freecad_fits.fcstd.proxies import open_without_proxies

    doc = open_without_proxies(str(ASSEMBLY_EXAMPLE))
    joints = [obj for obj in doc.Objects if hasattr(obj, "JointType")]
    assert joints and all(joint.Proxy is None for joint in joints)
    assert len(api.find_pairs(doc)) == 4 + 10 + 1  # Round pairs, slots and a near miss; two ears are one.
