"""Parts and their fits from plain facts, without FreeCAD."""

import random
from dataclasses import dataclass, field
from decimal import Decimal

import pytest

from fits_core import FitsError, fit, limits
from fits_core.classes import Classes, parse_class, parse_classes
from fits_core.parts import PartKind, SeatRole
from fits_core.parts.bearing_seats import BearingRing, ring_named, unsuited
from fits_core.parts.catalogue import bearing_sizes, find_bearing
from fits_core.parts.contacts import Contact, Part
from fits_core.parts.facts import Facts, Step
from fits_core.parts.kinds import kind_named
from fits_core.parts.named_bearing import named_bearing
from fits_core.parts.names import is_unnamed, read_name
from fits_core.parts.proposals import propose
from fits_core.parts.recognition import recognise, recognise_unit
from fits_core.parts.seat_roughness import coarsest_ra_um, no_coarser_than
from fits_core.roughness import roughness_for
from fits_core.settings import Settings


@dataclass
class Solid:
    bores: list = field(default_factory=list)
    outsides: list = field(default_factory=list)
    length: float = 30
    reach: float = 200
    face_count: int = 8
    rounded_faces: int = 0
    drillings: tuple = ()
    cross_holes: int = 0
    rolling_elements: int = 0
    hexagon: float | None = None
    teeth: int = 0


def ring(bore, outside, length, *gap, **more):
    """`gap` is the inner ring's outside and the outer ring's bore."""
    bores, outsides = (
        [Step(size, 0, length) for size in sizes] for sizes in ((bore, *gap[1:]), (outside, *gap[:1]))
    )
    return Solid(bores, outsides, length, outside, **more)


def rod(size, length=100, **more):
    return Solid([], [Step(size, 0, length)], length, size, **more)


def part(name="", shape=None):
    shape = shape or Solid()
    return Part(shape, recognise(Facts([name] if name else [], shape)))


def meet(hole, shaft, size, length=20, **more):
    """Surfaces of one part and size are one."""
    keys = ((id(hole), "hole", size),), ((id(shaft), "shaft", size),)
    return Contact(hole, shaft, *keys, Decimal(size), length, **more)


def fits(*contacts, given=None, ring=None):
    """A guess ends in a question mark."""
    found = propose(contacts, given or {}, Settings(), ring)
    return [item and str(item.classes) + "?" * item.is_guess for item in found]


NAMES = {
    "rolling-bearing": "6201-2RS_Ball_Bearing; BallBearing; 608ZZ; Подшипник 205 ГОСТ 8338-75; "
    "Подшипник вала; Rillenkugellager_DIN625; Kegelrollenlager; bearing for idler shaft",
    "linear-bearing": "LM8UU; lm12luu bearing; Linear_Bushing; Linearkugellager; Подшипник линейный",
    "bush": "Bushing; Lagerbuchse; Gleitlager; Втулка; Подшипник скольжения",
    "seal": "Oil seal 25x40x7; Манжета 1.1-25x42; Radialwellendichtring; DIN 3760 A",
    "fastener": "M6x40-Screw; cap screw; hex_nuts; ISO4762_M4; M5x12; Болт М8; Кольцо стопорное; "
    "Sechskantmutter; Zylinderschrauben; Sicherungsring; Gewindestift; spring washer; GOST 7798",
    "elastic": "O-Ring; piston ring; Кольцо уплотнительное; Druckfeder",
    "dowel": "Dowel pin; Pin ISO 8734; Штифт 8x30; Paßstift",
    "key": "Parallel key; Шпонка 8×7×32; Passfeder",
    "hub": "SpurGear; motor pulley; Колесо зубчатое; Полумуфта; Zahnrad; Keilriemenscheibe",
    "piston": "Piston_1; Поршень; Kolben",
    "cover": "Bearing cap; Крышка подшипника; Lagerdeckel",
    "spacer": "bearing spacer; Втулка распорная; Distanzhülse",
    "made": "Bearing housing; Gear shaft; Piston rod; Lead screw; motor mount; Nut trap; Корпус подшипника; "
    "Вал-шестерня; Lagerbock; Kolbenstange; Lagergehäuse; Holder for bearing; Pin; Gearbox",
}


@pytest.mark.parametrize("kind", NAMES)
def test_the_main_noun_of_a_label_gives_the_kind(kind):
    found = {name: read_name(name).kinds[:1] for name in NAMES[kind].split("; ")}
    assert found == dict.fromkeys(found, (PartKind(kind),))


def test_words_that_only_contain_a_noun_say_nothing():
    assert not any(
        read_name(name).kinds for name in ("Keyboard", "Walnut", "Donut", "Sealant", "Body003", "")
    )
    assert is_unnamed("Solid012") and is_unnamed("Körper") and not is_unnamed("Body 6205")


def test_any_label_can_be_read():
    chance = random.Random(13)
    words = [word for names in NAMES.values() for word in names.split()] + [
        "²",
        "٣",
        "\0",
        "{0}",
        "İ",
        "9" * 40,
    ]
    for _ in range(300):
        name = chance.choice(" _-").join(chance.choices(words, k=chance.randint(1, 5)))
        shape = chance.choice([ring(25, 52, 15), rod(8), Solid()])
        found = recognise(Facts([name], shape))
        assert bool(found.kind) == bool(found.evidence)


@pytest.mark.parametrize(
    ("name", "shape", "kind", "is_sure"),
    [
        ("205", ring(25, 52, 15), "rolling-bearing", True),
        ("6205001", ring(25, 52, 15), "rolling-bearing", True),
        ("6206", ring(25, 52, 15), "rolling-bearing", True),
        ("Tornillo base", Solid([], [Step(9, 30, 34), Step(5, 0, 30)], 34, 9), "fastener", True),
        ("", ring(12, 32, 10, face_count=16, rounded_faces=8), "rolling-bearing", True),
        ("Bearing, idler pulley", ring(3, 6, 2), "rolling-bearing", True),
        ("F688", Solid([Step(8, 0, 5)], [Step(18, 0, 1), Step(16, 1, 5)], 5, 18), "rolling-bearing", True),
        ("", ring(25, 52, 15, 33, 44), "rolling-bearing", True),
        ("", ring(25, 52, 15, rolling_elements=9), "rolling-bearing", True),
        ("", ring(6.35, 19.05, 7.14, 10, 16, rolling_elements=7), "rolling-bearing", True),
        ("", ring(25, 52, 15), "rolling-bearing", False),
        ("Bearing input shaft", ring(25, 52, 15), "rolling-bearing", True),
        ("Spacer", ring(25, 52, 15), "spacer", True),
        ("205", ring(30, 50, 40), None, True),
        ("Bearing", Solid([Step(52, 0, 30)], drillings=(9, 9)), None, True),
        ("Bearing", ring(20, 26, 30), "bush", True),
        ("Bronze bearing", ring(20, 26, 30), "bronze-bush", True),
        ("iglidur bush", ring(20, 23, 20), "plastic-bush", True),
        ("", ring(8, 15, 24), "linear-bearing", True),
        ("xbracket-stepper", Solid(), "made", True),
        ("Holder_Bolt", Solid(), "made", True),
        ("Housing bolt", rod(6), "fastener", True),
        ("Screw side", Solid(drillings=(5, 5, 5, 5)), None, True),
        ("", Solid([], [Step(10, 30, 36), Step(6, 0, 30)], 36, 10, 12, hexagon=5), "fastener", True),
        ("", Solid([Step(6, 0, 5)], [], 5, 11.5, 9, hexagon=10), "fastener", True),
        ("", ring(8.4, 16, 1.6), "fastener", True),
        ("", Solid([Step(20, 0, 15)], face_count=90, teeth=22), "hub", True),
    ],
)
def test_a_name_and_a_shape_have_to_agree(name, shape, kind, is_sure):
    found = part(name, shape).identity
    assert (found.kind, found.is_sure) == (kind, is_sure)


def test_properties_and_the_user_overrule_a_label():
    made_by = {"type": "ISO8734", "diameter": "8 mm", "offset": "0"}
    assert recognise(Facts(["Axle"], rod(8), made_by)).kind is PartKind.DOWEL
    assert recognise(Facts(["Axle"], rod(8), made_by | {"type": "ASMEB18.3.1A"})).kind is PartKind.FASTENER
    assert recognise(Facts([], Solid(), {"num_teeth": "20"})).kind is PartKind.HUB
    assert not recognise(Facts(["Bearing 6205"], ring(25, 52, 15), {}, kind_named("Made"))).is_bought
    with pytest.raises(FitsError, match="choose from rolling-bearing"):
        kind_named("sprocket")


def test_a_group_named_for_its_bearing_is_not_one():
    bearing, housing = Facts(["6205"], ring(25, 52, 15)), Facts(["Housing"], ring(52, 80, 20))
    assert recognise_unit(Facts(["Bearing"], ring(25, 80, 20)), [bearing, housing]) is None
    sleeved = ring(25, 58, 15, 33, 44, rolling_elements=9)
    sleeved.outsides.insert(1, Step(52, 0, 15))
    assert recognise_unit(Facts([], sleeved), []) is None
    rings = [Facts(["Inner"], ring(25, 33, 15)), Facts(["Outer"], ring(44, 52, 15))]
    assert recognise_unit(Facts([], ring(25, 52, 15, 33, 44)), rings).kind is PartKind.ROLLING_BEARING


def mounted(name, shape, housing="Housing"):
    middle = part(name, shape)
    bore, outside = shape.bores[0].size, shape.outsides[0].size
    return meet(middle, part("Shaft"), bore), meet(part(housing), middle, outside)


def test_bearings_take_the_fits_of_gost_3325():
    bearing = "Bearing", ring(25, 52, 15)
    assert fits(*mounted(*bearing)) == ["L0/k6", "H7/l0"]
    assert (
        fits(*mounted(*bearing), ring=BearingRing.OUTER)
        == ["L0/g6", "N7/l0"]
        == fits(*mounted(*bearing, "Pulley"))
    )
    assert fits(*mounted("NU210", ring(50, 90, 20))) == ["L0/m6", "H7/l0"]
    assert fits(*mounted("Подшипник 5-205", ring(25, 52, 15))) == ["L5/k5", "H6/l5"]
    assert fits(*mounted("", ring(25, 52, 15))) == ["L0/k6?", "H7/l0?"]
    journal, bore = mounted(*bearing)
    assert fits(journal, bore, given={bore.holes[0]: parse_class("M7")}) == ["L0/g6", "M7/l0"]
    with pytest.raises(FitsError, match="inner or outer"):
        ring_named("both")


@pytest.mark.parametrize(
    ("name", "wanted"),
    [
        ("Oil seal", ["h11", "H8"]),
        ("Linear bearing", ["g6", "H7"]),
        ("Sintered bush", ["h8", "H7"]),
        ("PTFE bush", ["f7", "H7"]),
        ("igus bush", ["h9", "H7"]),
        ("Bush", ["H7/f7", "H7/s6"]),
        ("", ["H7/f7", "H7/s6"]),
    ],
)
def test_a_bought_ring_gives_a_class_to_its_seats_alone(name, wanted):
    assert fits(*mounted(name, ring(20, 26, 20))) == wanted


def test_one_part_holds_a_dowel():
    for dowel in (part("Dowel", rod(8, 30)), part("", rod(8, 30, rounded_faces=2))):
        assert fits(meet(part(), dowel, 8, 10), meet(part(), dowel, 8, 20)) == ["H7/m6", "K7/m6"]
    plain = part("", rod(8, 30))
    assert fits(meet(part(), plain, 8), meet(part(), plain, 8)) == ["H7/h6?"] * 2


def test_hubs_covers_pistons_and_widths():
    def gear(**more):
        return part("Gear", ring(25, 90, 30, **more))

    assert fits(meet(part(), part(), 25, has_keyed_bore=True)) == ["H7/k6"]
    assert fits(meet(gear(), part(), 25), meet(gear(cross_holes=1), part(), 25)) == ["H7/s6", "H7/js6"]
    assert fits(meet(gear(), part(), 25, motion="Revolute")) == ["H7/f7"]
    assert fits(meet(gear(cross_holes=1), part("Stepper motor"), 25)) == ["H7"]
    assert fits(meet(part(), part("Cover"), 52, 8, motion="Revolute")) == ["H11/d11"]
    assert fits(meet(part(), part("Piston", rod(50, 30)), 50)) == ["H8/f7"]
    assert fits(meet(part(), part(), 30, is_round=False, motion="Revolute")) == ["H11/d11"]
    assert fits(meet(part(), part(), 30, motion="Fixed")) == ["H7/k6?"]


def test_an_inch_drawing_in_the_asme_style_gets_inch_fits():
    turning = meet(part(), part(), "25.4", motion="Revolute")
    (found,) = propose([turning], {}, Settings("asme"), unit_of=lambda size: "in")
    assert found.classes == parse_classes("RC4")
    assert fits(turning, given={turning.holes[0]: parse_classes("RC6").hole}) == [str(parse_classes("RC6"))]


def test_fasteners_and_the_other_sizes_of_a_key_take_no_fit():
    assert fits(meet(part("Nut"), part("Bolt"), 8), meet(part("Gear"), part("Screw"), 6)) == ["", ""]
    key, shaft = part(), part()
    sizes = meet(shaft, key, 8, is_round=False, keyed_part="shaft"), meet(shaft, key, 32, is_round=False)
    assert fits(*sizes) == ["N9/h9", None]


def test_parts_beside_a_bearing_suit_the_class_that_it_gives():
    shaft, housing, bearing = part("Shaft"), part("Housing"), part("6205", ring(25, 52, 15))
    assert fits(
        meet(part("Втулка", ring(25, 32, 8)), shaft, 25),
        meet(part("Seal", ring(25, 40, 7)), shaft, 25),
        meet(housing, part("Cover"), 52, 8),
        meet(bearing, shaft, 25),
        meet(housing, bearing, 52),
    ) == ["D9/k6", "k6", "H7/d11", "L0/k6", "H7/l0"]


def test_no_surface_is_given_two_classes_and_every_fit_exists():
    chance = random.Random(3325)
    names = ["", "Bearing", "Gear", "Spacer", "Cover", "Bush", "Seal", "Dowel", "Piston", "Motor", "LM8UU"]
    for _ in range(150):
        size = chance.choice([1, 3, 8, 25, 52, 140, 600])
        parts = [part(chance.choice(names), ring(size, 2 * size, size / 2)) for _ in range(5)]
        contacts = [
            meet(*chance.sample(parts, 2), size, motion=chance.choice([None, "Revolute", "Fixed"]))
            for _ in range(6)
        ]
        taken = {}
        for contact, found in zip(contacts, propose(contacts, {}, Settings()), strict=True):
            classes = found.classes if found else Classes()
            for key, one in ((contact.holes, classes.hole), (contact.shafts, classes.shaft)):
                if found and one and not one.is_ring:
                    assert taken.setdefault(key, one) == one and limits(size, one)
            if found and classes.hole and classes.shaft:
                assert fit(size, classes)


@pytest.mark.parametrize(
    ("own", "ring_class", "wanted", "said"),
    [
        ("m6", "L0", "L0/k6", None),
        ("H8", "l0", "H7/l0", None),
        ("h6", "H7", "L0/k6", "ring is bought"),
        ("g6", "L0", "L0/k6", "creep"),
        ("k8", None, "L0/k6", "too coarse"),
        ("k6", "L5", "L0/k6", "too coarse"),
        ("s6", None, "L0/k6", "no class for"),
        ("P7", "l0", "H7/l0", "grips"),
    ],
)
def test_a_class_that_does_not_suit_its_ring(own, ring_class, wanted, said):
    found = unsuited(parse_class(own), ring_class and parse_class(ring_class, True), parse_classes(wanted))
    assert said in found if said else found is None


@pytest.mark.parametrize(
    ("size", "own", "role", "bearing_class", "ra"),
    [
        (50, "k6", SeatRole.BEARING_JOURNAL, "0", "0.8"),
        (50, "k6", SeatRole.BEARING_JOURNAL, "6", "0.63"),
        (50, "k5", SeatRole.BEARING_JOURNAL, "4", "0.32"),
        (72, "H7", SeatRole.BEARING_BORE, "6", "0.63"),
        (25, "h11", SeatRole.SEAL_TRACK, None, "0.8"),
        (40, "h9", SeatRole.BUSH_JOURNAL, None, "0.8"),
        (40, "h9", SeatRole.UNKNOWN, None, "1.6"),
    ],
)
def test_a_seat_is_as_smooth_as_its_part_asks(size, own, role, bearing_class, ra):
    zone = limits(size, own)
    assert no_coarser_than(
        roughness_for(zone), coarsest_ra_um(zone, role, bearing_class)
    ).value_um == Decimal(ra)


def test_a_bearing_by_its_designation():
    for name in ("6205", "205", "6205-2RS", "180205", "ГОСТ 205", " 6205 zz "):
        assert named_bearing(name).designation == "⌀25L0/k6, ⌀52H7/l0"
    assert named_bearing("7210").designation == "⌀50L0/m6, ⌀90H7/l0"
    assert [size.iso for size in find_bearing("32206")] == ["NU206", "32206"]
    assert [size.iso for size in find_bearing("ISO 32206")] == ["32206"]
    for name in ("25", "9999", "ISO 7205", ""):
        with pytest.raises(FitsError, match="has no bearing"):
            find_bearing(name)


def test_the_last_two_digits_give_the_bore():
    for size in (size for size in bearing_sizes() if len(size.iso) > 3):
        code = int(size.iso[-2:])
        assert size.bore == ((10, 12, 15, 17)[code] if code < 4 else 5 * code), size


def test_bearings_that_share_a_number_take_the_same_seats():
    for size in bearing_sizes():
        assert len({(item.bore, item.outside, item.rolling) for item in find_bearing(size.iso)}) == 1
