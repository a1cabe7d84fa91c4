"""The layout of a part's page, on turned parts and blocks that are meshed here."""

import math
from fractions import Fraction
from itertools import combinations, pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fits_core.errors import FitsError
from fits_core.part_page.centre_lines import are_alike, centre_lines
from fits_core.part_page.mesh import Mesh
from fits_core.part_page.model import FlatFace, Solid, Surface, ViewDirection
from fits_core.part_page.overall_sizes import Measure
from fits_core.part_page.plan import plan_page
from fits_core.part_page.vectors import Vec, around
from fits_core.part_page.visibility import Visibility, visibility_of
from fits_core.sheet.geometry import Bounds
from fits_core.sheet.model import Circle

X, Y, Z = Vec(1, 0, 0), Vec(0, 1, 0), Vec(0, 0, 1)
# GOST 2.302 and ISO 5455.
SCALES = {
    "gost": {1 / n for n in (2, 2.5, 4, 5, 10, 15, 20, 25, 40, 50, 75, 100)} | {1, 2, 2.5, 4, 5, 10, 20},
    "iso": {1 / n for n in (2, 5, 10, 20, 50, 100)} | {1, 2, 5, 10, 20},
}


def skin(rings):
    """Joins closed rings of equally many points, and the last to the first."""
    count = len(rings[0])
    triangles = []
    for this, following in pairwise([*range(len(rings)), 0]):
        for step in range(count):
            a, b = this * count + step, this * count + (step + 1) % count
            c, d = following * count + step, following * count + (step + 1) % count
            triangles += [(a, b, c), (b, d, c)]
    return Mesh([point for ring in rings for point in ring], triangles)


def turned(steps, bores=(), fitted=(), axis=X):
    """Steps and bores are (diameter, length) from one end; `fitted` names diameters."""
    profile, cylinders = [], []
    for is_hole, run in ((False, steps), (True, bores or [(0, sum(length for _, length in steps))])):
        start, points = 0, []
        for size, length in run:
            points += [(start, size / 2), (start + length, size / 2)]
            if size:
                cylinders.append(Surface(True, is_hole, size, axis, (axis * start, axis * (start + length))))
            start += length
        profile += reversed(points) if is_hole else points
    # As fine as a mesh that stays within 0.02 mm.
    ways = around(axis, 4 * math.ceil(4 * math.sqrt(max(size for size, _ in steps) / 2)))
    mesh = skin([[axis * place + way * radius for way in ways] for place, radius in profile])
    return Solid([item for item in cylinders if item.size in fitted], cylinders, [], mesh)


def block(length, width, thickness, bore):
    """With a fitted bore through its middle, along z."""
    ways = around(Z, 96)
    corners = [Vec(x * length / 2, y * width / 2) for x in (1, -1) for y in (1, -1)]
    rim = [way * min(length / 2 / (abs(way.x) or 1e-9), width / 2 / (abs(way.y) or 1e-9)) for way in ways]
    for corner in corners:
        rim[min(range(len(rim)), key=lambda index: abs(rim[index] - corner))] = corner
    hole = [way * (bore / 2) for way in ways]
    rings = [
        [point + Z * z for point in ring]
        for ring, z in ((rim, 0), (rim, thickness), (hole, thickness), (hole, 0))
    ]
    seat = Surface(True, True, bore, Z, (Vec(), Z * thickness))
    flats = [
        FlatFace(way * sign, way * (sign * size / 2), 1)
        for way, size in ((X, length), (Y, width))
        for sign in (1, -1)
    ]
    return Solid([seat], [seat], flats, skin(rings))


def shown(plan):
    return [placed for placed in plan.views if placed.view.is_shown]


def sizes(plan):
    found = (size.overall for placed in plan.views for size in placed.sizes)
    return sorted((round(item.size, 1), item.measure is not Measure.EXTENT) for item in found)


def on_paper(solid, plan, placed):
    corners = placed.view.look.outline(solid).box.corners
    return Bounds.around(placed.origin + corner * float(plan.scale) for corner in corners)


def test_a_ray_stops_at_the_first_surface_however_long_the_part():
    mesh = turned([(20, 40), (25, 3000)]).mesh
    assert mesh.distance(Vec(20, 0, 30), -Z) == pytest.approx(20, abs=0.03)
    assert mesh.distance(Vec(39.9, 0, 10.1), Y) == math.inf
    assert mesh.distance(Vec(20, 0, 11), X) == pytest.approx(20)


def test_a_bore_is_seen_from_its_open_end_and_in_section_only():
    bush = turned([(60, 40)], [(40, 10), (30, 30)], [40])
    (bore,) = bush.seats
    looks = (
        ViewDirection(X, Z),
        ViewDirection(X, Z, Vec()),
        ViewDirection(X, Z, Y * 5),
        ViewDirection(-Y, Z),
        ViewDirection(Y, Z),
    )
    expected = (
        Visibility.HIDDEN,
        Visibility.TWO_LINES,
        Visibility.HIDDEN,
        Visibility.CIRCLE,
        Visibility.HIDDEN,
    )
    assert tuple(visibility_of(bush, look, bore) for look in looks) == expected


def test_a_shaft_lies_in_one_view_with_its_head_at_the_left():
    plan = plan_page(turned([(20, 60), (30, 8)], fitted=[20], axis=Z), "gost")
    (placed,) = plan.views
    assert (placed.view.look.right, placed.view.look.cut) == (-Z, None)
    assert sizes(plan) == [(30, True), (68, False)]
    assert (plan.paper.template, plan.scale) == ("ru/Leading/Portrait_A4.svg", 2)


def test_a_bush_is_one_unlettered_section_and_its_seat_is_not_given_twice():
    plan = plan_page(turned([(50, 40)], [(40, 40)], [40, 50]), "gost")
    (placed,) = shown(plan)
    assert placed.view.look.cut is not None and not placed.letter
    assert sizes(plan) == [(40, False)]


@pytest.mark.parametrize(("style", "letter", "is_first_angle"), [("gost", "А", True), ("asme", "A", False)])
def test_a_section_stands_where_the_projection_method_puts_it(style, letter, is_first_angle):
    solid = block(120, 50, 20, 30)
    plan = plan_page(solid, style)
    front, section = plan.views
    assert section.letter == letter and sizes(plan) == [(20, False), (50, False), (120, False)]
    # Seen from above, it goes below in the first angle, and above in the third.
    assert section.view.look.towards == front.view.look.up
    assert (section.origin.imag < front.origin.imag) == is_first_angle
    assert section.origin.real == front.origin.real and section.view.look.right == front.view.look.right


def test_a_part_too_large_for_any_sheet_is_refused():
    with pytest.raises(FitsError, match="no sheet"):
        plan_page(turned([(20, 200_000)], fitted=[20]), "gost")


@settings(max_examples=25)
@given(
    st.lists(
        st.tuples(st.integers(6, 150), st.integers(3, 200)), min_size=1, max_size=4, unique_by=lambda s: s[0]
    ),
    st.booleans(),
    st.tuples(*[st.integers(-3, 3)] * 3).filter(any),
    st.sampled_from(["gost", "iso"]),
)
def test_any_turned_part_at_any_angle_is_on_the_sheet_with_every_seat_seen(steps, is_hollow, way, style):
    axis, length = Vec(*way).unit(), sum(length for _, length in steps)
    solid = turned(steps, [(4, length)] if is_hollow else (), [4, *(size for size, _ in steps)], axis)
    plan = plan_page(solid, style)
    assert float(plan.scale) in SCALES[style] and plan.views[0].view.look.right.is_along(axis)
    assert all(
        visibility_of(solid, plan.views[0].view.look, seat) is Visibility.TWO_LINES for seat in solid.seats
    )
    assert sizes(plan) == [(length, False)]
    (placed,) = shown(plan)
    outline = on_paper(solid, plan, placed)
    assert all(map(plan.paper.border.contains, outline.box.corners))
    assert not outline.box.overlaps(plan.paper.title_block.box)


@settings(max_examples=15)
@given(
    st.integers(30, 900), st.integers(30, 400), st.integers(3, 200), st.sampled_from(["gost", "iso", "asme"])
)
def test_the_views_of_any_block_keep_apart(length, width, thickness, style):
    solid = block(length, width, thickness, 20)
    plan = plan_page(solid, style)
    outlines = [on_paper(solid, plan, placed) for placed in plan.views]
    assert all(plan.paper.border.contains(corner) for item in outlines for corner in item.box.corners)
    assert not any(a.box.overlaps(b.box) for a, b in combinations([*outlines, plan.paper.title_block], 2))
    assert [size for size, _ in sizes(plan)] == sorted([length, width, thickness])
    assert any(
        visibility_of(solid, placed.view.look, solid.seats[0]) is Visibility.TWO_LINES
        for placed in plan.views
    )


def test_a_small_part_is_enlarged_and_a_large_one_reduced():
    small, large = turned([(3, 6)], fitted=[3]), turned([(200, 1500)], fitted=[200])
    assert plan_page(small, "gost").scale >= 10 and plan_page(large, "gost").scale <= Fraction(1, 4)


def test_centre_lines_cross_circles_and_the_middle_one_runs_through():
    lines = centre_lines(Bounds(0, 0, 100, 40), [Circle(20 + 20j, 10), Circle(80 + 20j, 5)], [])
    rounded = {tuple(complex(round(end.real), round(end.imag)) for end in line) for line in lines}
    assert rounded == {(-3 + 20j, 103 + 20j), (20 + 7j, 20 + 33j), (80 + 12j, 80 + 28j)}
    assert are_alike([(0, 10)], [(0, 11)]) and not are_alike([(0, 10)], [(0.5j, 10 + 0.5j)])
