"""The search, the anchors and the places of marks, on sheets that are made here. Text is 3.5 high."""

import cmath
import math
from dataclasses import replace
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st
from sheets import size

from fits_core.classes import Side
from fits_core.drafting.edits import MarkPlace
from fits_core.drafting.figures import Symbol, roughness_figure
from fits_core.placement.anchors import Spacing, surface_anchors
from fits_core.placement.frame_anchors import LeaderAnchor
from fits_core.placement.frames import FrameSize, find_place
from fits_core.placement.free_space import FreeSpace
from fits_core.placement.marks import is_clear, led_to, place_mark
from fits_core.placement.search import cheapest
from fits_core.sheet.geometry import Box, distance_to_segment, dot, segments_cross, unit
from fits_core.sheet.lettering import SANS
from fits_core.sheet.model import Sheet, Span
from fits_core.sheet.space import Arc, Contents, LineRole, Space
from fits_core.sheet.surfaces import DrawnCircle, DrawnFlat

HEIGHT = 3.5
FIGURE = roughness_figure(Symbol("Ra 0,8"), SANS)
SIDES = st.sampled_from([Side.SHAFT, Side.HOLE])
FLAWS = st.lists(st.integers(0, 20) | st.just(math.inf), max_size=4)
POINTS = st.builds(complex, st.integers(-90, 90), st.integers(-90, 90))
TURNS = st.integers(0, 23).map(lambda step: cmath.rect(1, math.radians(15 * step)))


def top_face(left, right, y=0):
    """Places on a flat that faces up run to the left."""
    return DrawnFlat(complex(0, y), 1j, ((-right, -left),), (-right, -left))


def ring(radius, start=0, sweep=math.tau):
    return DrawnCircle(0j, radius, (Arc(0j, radius, start, sweep, LineRole.CONTOUR),))


def room_with(outline, lines=(), dimensions=()):
    contents = Contents()
    contents.add_path(outline, LineRole.CONTOUR, "part")
    for line in lines:
        contents.add_path(line, LineRole.ANNOTATION, "1")
    return FreeSpace(Sheet("Sheet", dimensions, Space(contents, HEIGHT), HEIGHT))


def ink(place):
    """Returns the segments of the symbol and of the box of its text."""
    figure = FIGURE.placed(scale=HEIGHT)
    corners = figure.captions[0].box.corners
    lines = [
        [place.tip + p * place.direction for p in line] for line in (*figure.lines, corners + corners[:1])
    ]
    return [segment for line in lines for segment in pairwise(line)]


def gap(place, *points):
    return min(distance_to_segment(point, *segment) for point in points for segment in ink(place))


@given(st.lists(st.tuples(st.integers(-5, 30), FLAWS), max_size=12), st.integers(0, 60) | st.just(math.inf))
def test_the_search_returns_the_true_minimum(items, limit):
    totals = [(effort + sum(flaws), effort, index) for index, (effort, flaws) in enumerate(items)]
    cost, _, index = min((total for total in totals if total[0] < limit), default=(limit, 0, None))
    candidates = [(effort, index) for index, (effort, _) in enumerate(items)]
    assert cheapest(candidates, lambda index: items[index][1], limit) == (cost, index)


def test_the_search_asks_for_no_flaw_that_cannot_matter():
    asked = []

    def flaws(name):
        for flaw in {"a": [2], "b": [5, 1], "c": [0]}[name]:
            asked.append((name, flaw))
            yield flaw

    assert cheapest([(3, "c"), (1, "b"), (0, "a")], flaws) == (2, "a")
    assert asked == [("a", 2), ("b", 5)]


@given(TURNS, SIDES, st.integers(1, 80), st.integers(0, 40))
def test_an_anchor_is_on_a_drawn_or_an_added_line_and_knows_the_air(outward, side, length, beyond):
    flat = DrawnFlat(5 + 7j, outward, ((0, length),), (0, length + beyond))
    for anchor in surface_anchors(flat, side, HEIGHT, Spacing(0.5, 0.6, 10)):
        line = anchor.extension or (flat.at(0), flat.at(length + beyond))
        assert distance_to_segment(anchor.tip, *line) < 1e-9 and flat.holds(line[0], 1e-9)
        is_outward = (side is Side.SHAFT) != anchor.is_from_behind
        assert anchor.away == pytest.approx(outward if is_outward else -outward)
        assert not (anchor.is_from_behind and 0 <= flat.place_of(anchor.tip) <= length)


@pytest.mark.parametrize("x", range(8, 44, 3))
def test_a_mark_keeps_clear_of_a_dimension_s_outside_arrow(x):
    """As on a page, the arrow is not among the lines."""
    diameter = replace(
        size("⌀30"), anchor=Span(x - 30j, x + 0j, x - 45j, 1j), label=Box(x - 45j, 1j, 10, 3.5)
    )
    room = room_with([0, 50, 50 - 30j, -30j, 0], [(x - 50j, x + 7.7j)], (diameter,))
    place = place_mark(room, [top_face(0, 50)], Side.SHAFT, FIGURE, HEIGHT)
    assert not place.leader and gap(place, x + 1.75j, x + 3.5j) > 2.5


def test_an_arrow_inside_the_part_drives_no_mark_away():
    diameter = replace(
        size("⌀30"), anchor=Span(25 - 30j, 25 + 0j, 25 - 15j, 1j), label=Box(23 - 15j, 1j, 10, 3)
    )
    outline = [0, 50, 50 - 30j, -30j, 0]
    rooms = room_with(outline), room_with(outline, [(25 - 30j, 25)], (diameter,))
    bare, crossed = (place_mark(room, [top_face(0, 50)], Side.SHAFT, FIGURE, HEIGHT) for room in rooms)
    assert bare == crossed


@pytest.mark.parametrize("x", range(12, 70, 6))
def test_a_mark_keeps_clear_of_a_section_mark(x):
    tip = x + 12j
    arrow = [(tip, tip + 10), (tip, tip + 3.5 + 0.6j, tip + 3.5 - 0.6j, tip)]
    room = room_with([0, 80, 80 - 30j, -30j, 0], arrow)
    place = place_mark(room, [top_face(0, 80)], Side.SHAFT, FIGURE, HEIGHT)
    assert gap(place, tip, tip + 3.5) > 6


def test_a_mark_takes_a_crowded_place_rather_than_none():
    tip = 10 + 10j
    walls = [(complex(-200, y), complex(200, y)) for y in range(12, 120, 4)]
    walls += [(complex(x, -120), complex(x, 12)) for x in (*range(-200, 0, 4), *range(28, 200, 4))]
    walls += [(complex(-200, -y), complex(200, -y)) for y in range(4, 120, 4)]
    room = room_with([0, 26], [*walls, (tip + 3.5 + 0.6j, tip, tip + 3.5 - 0.6j)])
    assert place_mark(room, [top_face(0, 26)], Side.SHAFT, FIGURE, HEIGHT).tip.imag == 0


def test_a_place_is_clear_until_something_takes_it():
    room, place = room_with([0, 50]), MarkPlace(20 + 0j, 1)
    assert is_clear(room, place, FIGURE, HEIGHT)
    room.take(Box(30 + 4j, 1, 4, 2))
    assert not is_clear(room, place, FIGURE, HEIGHT)


def assert_stands_on_its_shelf(place, tip):
    _, knee, end = place.leader
    assert (place.tip, place.direction, place.extension) == (tip, 1, ())
    assert knee.imag == end.imag == tip.imag and min(knee.real, end.real) < tip.real < max(
        knee.real, end.real
    )


@given(TURNS, SIDES, POINTS)
def test_a_dragged_mark_is_led_to_the_outline_itself(outward, side, tip):
    flat = DrawnFlat(0j, outward, ((-20, 20),), (-20, 60))
    place = led_to([flat], side, tip, FIGURE, HEIGHT)
    assert_stands_on_its_shelf(place, tip)
    assert distance_to_segment(place.leader[0], flat.at(-20), flat.at(20)) < 1e-9
    if abs(tip) > 45:
        assert not any(segments_cross(*place.leader[:2], *segment) for segment in ink(place))


@given(st.integers(-30, 30), st.integers(10, 60))
def test_a_mark_dragged_over_a_face_gets_a_short_steep_leader(x, y):
    faces = [DrawnFlat(-40j, -1j, ((-60, 60),), (-60, 60)), top_face(-60, 60)]
    contact, knee, _ = led_to(faces, Side.SHAFT, complex(x, y), FIGURE, HEIGHT).leader
    assert contact.imag == 0 and abs(knee - contact) < 1.2 * y


@given(SIDES, TURNS, st.integers(50, 90))
def test_a_leader_meets_a_circle_from_the_air_without_grazing(side, way, distance):
    place = led_to([ring(20)], side, way * distance, FIGURE, HEIGHT)
    assert_stands_on_its_shelf(place, way * distance)
    contact, knee, _ = place.leader
    rise = dot(unit(knee - contact), unit(contact))
    assert abs(contact) == pytest.approx(20) and (rise if side is Side.SHAFT else -rise) > 0.39


@given(POINTS, SIDES)
def test_a_dragged_mark_has_a_leader_if_there_is_any_surface(tip, side):
    assert led_to([], side, tip, FIGURE, HEIGHT) is None
    hidden = replace(top_face(0, 9), is_hidden=True)
    for surface in (DrawnFlat(0j, 1j, (), (0, 0)), DrawnCircle(0j, 5, ()), ring(5, 0.05, 0.1), hidden):
        assert surface.holds(led_to([surface], side, tip, FIGURE, HEIGHT).leader[0], 1e-9)


def test_a_frame_takes_a_longer_shelf_rather_than_no_place():
    """The leader rises between two walls, and the frame has room only beyond the right one."""
    room = room_with([-12 + 0j, -12 + 200j], [(12 + 0j, 12 + 200j)])
    place = find_place(room, [LeaderAnchor(0, 0j, 1j)], FrameSize((30,), HEIGHT), is_on_axis=False)
    assert place.origin.real > 12
