"""Marks, frames and loose callouts have their leaders followed by one tracer."""

import pytest

from fits_core.gdt.leaders import leaders_from
from fits_core.sheet.geometry import Box, unit
from fits_core.sheet.leaders import Tracer
from fits_core.sheet.loose_callouts import pointer_of
from fits_core.sheet.marks import find_marks
from fits_core.sheet.space import Arc, Contents, Leader, LineRole, Space, Text

SHELF, TICK = (0j, 20 + 0j), (7.5 + 4.33j, 10 + 0j, 15.5 + 9.53j)


def head(tip, tail):
    back = unit(tail - tip) * 3.5
    return tip, tip + back * (1 + 0.17j), tip + back * (1 - 0.17j), tip


def space_of(*lines, leaders=()):
    contents = Contents(leaders=[Leader(points, "leader") for points in leaders])
    for number, line in enumerate(lines):
        contents.add_path(line, LineRole.CONTOUR, str(number))
    return Space(contents, 3.5)


def mark_tips(*lines, **objects):
    (mark,) = find_marks(space_of(SHELF, TICK, *lines, **objects), None)
    return list(mark.contacts[1:])


def frame_tips(*lines, **objects):
    tracer = Tracer(space_of(SHELF, *lines, **objects), 3.5)
    return [found.contact.tip for found in leaders_from(tracer, [Box(30 + 0j, 1, 20, 7)])]


@pytest.mark.parametrize("tips", [mark_tips, frame_tips])
def test_a_leader_is_followed_through_bends_and_into_an_object(tips):
    bent = (0j, -10j, -10 - 20j)
    assert tips(bent, head(-10 - 20j, -10j)) == pytest.approx([-10 - 20j])
    assert tips(bent, bent, head(-10 - 20j, -10j)) == pytest.approx([-10 - 20j])
    assert tips((0j, -10j), leaders=[(-10 - 20j, -10j)]) == [-10 - 20j]


@pytest.mark.parametrize("tips", [mark_tips, frame_tips])
def test_a_leader_that_points_at_the_line_is_not_its_continuation(tips):
    assert not tips((0j, -10j), leaders=[(-10j, -10 - 20j)])


def test_a_mark_s_leader_may_fork():
    legs = [line for tip in (-15j, -15 - 15j) for line in ((0j, tip), head(tip, 0j))]
    assert mark_tips(*legs) == pytest.approx([-15j, -15 - 15j])


def test_without_a_head_only_a_slanting_line_is_a_leader():
    text = Text("t", "8N9", Box(10 + 3j, 1, 10, 3.5), 3.5, "t")
    assert mark_tips((0j, -10 - 10j)) == [-10 - 10j] and not mark_tips((0j, -10j))
    assert pointer_of(space_of(SHELF, (0j, -10 - 10j)), text).tip == -10 - 10j
    rounded = space_of(SHELF)
    rounded.contents.add_arc(Arc(5j, 5, 3.14159, 1.5708, LineRole.CONTOUR), "corner")
    assert pointer_of(rounded, text) is None
