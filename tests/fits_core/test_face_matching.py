"""Which surface an earlier one has become, on shafts whose steps the test knows by name."""

from dataclasses import dataclass, replace
from itertools import pairwise

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from fits_core.model_sync.face_matching import Revision, find_again, neighbours_of, share_out
from fits_core.model_sync.patterns import is_groove
from fits_core.model_sync.pieces import Evidence, FaceMatch, Traced


@dataclass(frozen=True)
class Step:
    """A cylinder along x."""

    size: int
    start: float
    end: float
    face: int = 1
    height: float = 0

    @property
    def faces(self):
        return (f"Face{self.face}",)

    @property
    def middle(self):
        return (self.start + self.end) / 2, self.height

    def is_alike(self, other):
        return True

    def offset_from(self, other):
        return abs(self.height - other.height)

    def overlap(self, other):
        return max(min(self.end, other.end) - max(self.start, other.start), 0)


JOURNAL = Step(30, 0, 50)
SIZES, LENGTHS = st.sampled_from([20, 25, 30, 40]), st.sampled_from([10, 20, 30])


def made(piece, maker="", name=""):
    return Traced(piece, ((maker,),) if maker else (), name)


def became(own, others, now, **known):
    """The pieces that one is taken to be now, or None if it is flagged."""
    before = [own, *others]
    revision = Revision(len(before) == len(now), **known)
    (match,) = find_again([own], neighbours_of([own], before), now, revision)
    return list(match.pieces) if match.evidence < Evidence.AMBIGUOUS else None


def shaft(steps, has_history):
    found, x = {}, 0
    for face, (name, size, length) in enumerate(steps):
        found[name] = made(Step(size, x, x + length, face), name * has_history)
        x += length
    return found


@st.composite
def revisions(draw):
    """A shaft's steps as name, size and length, before and after one edit."""
    old = [
        (f"g{n}", *step)
        for n, step in enumerate(draw(st.lists(st.tuples(SIZES, LENGTHS), min_size=2, max_size=6)))
    ]
    at = draw(st.integers(0, len(old) - 1))
    name, size, length = old[at]
    resized, lengthened = [(name, draw(SIZES), length)], [(name, size, draw(LENGTHS))]
    inserted = [("new", draw(SIZES), draw(LENGTHS)), old[at]]
    new = [*old[:at], *draw(st.sampled_from([resized, lengthened, inserted, []])), *old[at + 1 :]]
    assume(all(first[1] != second[1] for steps in (old, new) for first, second in pairwise(steps)))
    return old, new


@settings(max_examples=400)
@given(revisions(), st.booleans())
def test_a_step_is_never_taken_for_another_and_with_history_is_always_found(revision, has_history):
    old, new = (shaft(steps, has_history) for steps in revision)
    for name, own in old.items():
        found = became(own, [item for item in old.values() if item is not own], list(new.values()))
        truth = [new[name]] if name in new else None
        assert found == truth or (found is None and not has_history), name


@pytest.mark.parametrize(
    ("now", "found"),
    [
        ([Step(30, 0, 50, 4), Step(20, 50, 90, 1)], [0]),
        ([Step(35, 10, 70, 1)], [0]),
        ([Step(30, 0, 24, 5), Step(28, 24, 26, 6), Step(30, 26, 50, 7)], [0, 2]),
        ([Step(30, 1, 50, 3), Step(20, 70, 120, 4)], [0]),
        ([Step(32, 0, 50, 3), Step(20, 50, 90, 1)], [0]),
        ([Step(30, 0, 50, 4, height=60)], [0]),
        ([Step(20, 0, 50, 1), Step(30, 50, 100, 2)], None),
        ([Step(16, 0, 50, 1, height=60)], None),
        ([Step(22, 0, 2, 1)], None),
        ([], None),
    ],
    ids=[
        "renumbered",
        "resized",
        "grooved",
        "chamfered",
        "both",
        "moved",
        "pushed on",
        "its number",
        "a relief",
        "gone",
    ],
)
def test_without_history_only_a_sole_reading_counts(now, found):
    now = list(map(made, now))
    assert became(made(JOURNAL), [], now) == (found and [now[index] for index in found])


@given(st.lists(st.integers(1, 23), min_size=1, max_size=5, unique=True), st.booleans())
def test_any_grooves_leave_all_the_lands_and_none_of_the_bottoms(places, has_history):
    edges = [0, *(edge for place in sorted(places) for edge in (2 * place, 2 * place + 1)), 50]
    steps = [
        made(Step(28 if face % 2 else 30, *ends, face), ("groove" if face % 2 else "g1") * has_history)
        for face, ends in enumerate(pairwise(edges))
    ]
    assert became(made(JOURNAL, "g1" * has_history), [], steps) == steps[::2]


def test_a_shaft_turned_end_for_end_keeps_its_steps():
    steps = [("left", 25, 20), ("collar", 40, 10), ("right", 25, 30), ("tail", 16, 10)]
    old, new = shaft(steps, False), shaft(steps[::-1], False)
    assert became(old.pop("left"), list(old.values()), list(new.values())) == [new["left"]]


def test_holes_that_trade_places_keep_their_own_classes():
    left, right = Step(10, 0, 15), Step(10, 0, 15, 2, height=50)
    now = [made(left, "g2"), made(right, "g1")]
    assert became(made(left, "g1"), [made(right, "g2")], now) == now[1:]


def test_a_name_that_passes_to_a_new_counterbore_does_not_take_the_class_along():
    now = [made(Step(20, 9, 15), "g1", "wall"), made(Step(12, 0, 9, 2), "g1", "other")]
    assert became(made(Step(10, 0, 15), "g1", "wall"), [], now) != now[:1]


def test_after_a_loss_the_same_makers_number_elsewhere_is_another_surface():
    own = made(JOURNAL, "g2")
    elsewhere = [made(replace(JOURNAL, height=20), "g2")]
    assert became(own, [], elsewhere, was_lost=True, was_unmade=True) is None
    assert became(own, [], now := [made(JOURNAL, "g2")], was_lost=True, was_unmade=True) == now
    assert became(own, [], elsewhere, was_lost=True) == elsewhere


def holes(heights, shift=0, way=1):
    return [made(Step(8, 0, 12, face, way * height + shift)) for face, height in enumerate(heights)]


HEIGHTS = st.lists(st.integers(0, 7).map(lambda pitches: 20 * pitches), min_size=2, max_size=5, unique=True)


@given(HEIGHTS, st.integers(-4, 4), st.sampled_from([1, -1]))
def test_equal_holes_are_told_apart_in_a_solid_that_was_moved_or_turned(heights, pitches, way):
    old, new = holes(heights), holes(heights, 20 * pitches, way)
    centres = (6, 67), (6, way * 67 + 20 * pitches)
    for own, true in zip(old, new, strict=True):
        others = [item for item in old if item is not own]
        assert became(own, others, new[::-1], centres=centres, keeps_volume=True) == [true]


@pytest.mark.parametrize(("centre", "is_sure"), [(46.8, True), (49, True), (52.6, False), (53.4, False)])
def test_equal_holes_are_flagged_where_a_changed_solid_seems_turned_end_for_end(centre, is_sure):
    (left, right), now = holes([25, 75]), holes([25, 75])
    assert became(left, [right], now, centres=((6, 47), (6, centre))) == (now[:1] if is_sure else None)


@given(st.integers(2, 4), st.sampled_from([-20, 20]), st.lists(st.sampled_from([-75, 133]), unique=True))
def test_a_row_of_equal_holes_that_slides_on_by_a_pitch_is_never_misread(count, pitch, others):
    row = [20 * number for number in range(count)]
    old, new = holes([*row, *others]), holes([*(height + pitch for height in row), *others])
    for own, true in zip(old, new, strict=True):
        found = became(own, [item for item in old if item is not own], new)
        assert found == [true] or (found is None and own.piece.height in row)


def test_a_surface_that_is_drawn_again_within_its_old_place_is_the_same():
    now = [made(Step(20, 0, 20), "g7"), made(Step(30, 20, 50, 2), "g8")]
    assert became(made(JOURNAL, "g2"), [], now) == now[1:]


def test_a_face_goes_to_the_seat_with_the_surer_claim():
    piece = made(JOURNAL)
    claims = [[FaceMatch(Evidence.ONLY_READING, [piece])], [FaceMatch(Evidence.HISTORY, [piece])] * 2]
    assert share_out(claims) == [[], [piece]]


@pytest.mark.parametrize(
    ("width", "rise", "is_one_seat"),
    [(2, -2, True), (25, -1, True), (200, -5, False), (4, 10, False), (3, None, True), (20, None, False)],
)
def test_a_groove_joins_two_lands_and_a_collar_or_a_gap_parts_them(width, rise, is_one_seat):
    assert is_groove((0, width), 30, [((0, width), rise)] if rise else []) == is_one_seat


def test_a_hole_that_moves_off_its_mirror_plane_becomes_both_copies():
    now = [made(Step(6, 0, 15, face, height), "g1", str(face)) for face, height in ((1, -15), (2, 15))]
    assert became(made(Step(6, 0, 15), "g1"), [], now) == now
