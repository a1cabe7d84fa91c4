"""Finds the tick of a roughness symbol among plain lines, and follows the leader that it stands on."""

from collections.abc import Iterator
from itertools import permutations
from typing import NamedTuple

from fits_core.sheet.geometry import UP, Point, distance_to_segment, dot, is_parallel, unit
from fits_core.sheet.leaders import Tracer, far_end
from fits_core.sheet.space import LineRole, Space, Stroke, Text

_SHORTEST_LEG = 0.6  # text heights
_LONGEST_SHELF = 16  # text heights
_MOST_BENDS, _MOST_FORKS = 3, 4


class Tick(NamedTuple):
    """The √ of a mark: its tip and its two legs."""

    tip: Point
    # The short one first.
    legs: tuple[Stroke, Stroke]

    @property
    def ends(self) -> list[Point]:
        """Returns the far ends of the short and the long leg."""
        return [far_end(leg, self.tip) for leg in self.legs]

    @property
    def opening(self) -> Point:
        """Returns the direction in which the tick opens, away from its surface. It is not of unit length."""
        return sum((unit(end - self.tip) for end in self.ends), 0j)


def tick_at(space: Space, text: Text) -> Tick | None:
    """Returns the nearest two legs that meet at 60° with the text on their open side, or None."""
    legs = [
        (tip, end - tip, stroke)
        for stroke in space.strokes.near(text.box.grown(4 * text.height).bounds)
        if not stroke.is_curved and 0.4 * text.height < abs(stroke.end - stroke.start) < 7 * text.height
        for tip, end in (stroke[:2], stroke[1::-1])
        if text.box.distance_to(tip) < 3.5 * text.height
    ]
    found = []
    for (tip, short, first), (other_tip, long, second) in permutations(legs[:120], 2):
        if abs(tip - other_tip) > text.height / 10 or not 0.3 < dot(unit(short), unit(long)) < 0.7:
            continue
        opening = unit(unit(short) + unit(long))
        is_upright = dot(opening, text.box.direction * UP) > 0.9
        is_uneven = abs(long) > 1.3 * abs(short)
        if dot(text.box.centre - tip, opening) > 0 and (is_uneven or (is_upright and "R" in text.text)):
            found.append(Tick(tip, (first, second)))
    return min(found, key=lambda tick: text.box.distance_to(tick.tip), default=None)


def bare_ticks(space: Space) -> Iterator[Tick]:
    """Yields the ticks that can be told by their shape alone, and the triangles of older standards."""
    slack = space.text_height / 20
    for tip, met in space.junctions:
        legs = [leg for leg in met if abs(leg[0]) > _SHORTEST_LEG * space.text_height]
        for (short, first), (long, second) in permutations(legs, 2):
            if not 0.44 < dot(unit(short), unit(long)) < 0.56 or {first.role, second.role} & {
                LineRole.AXIS,
                LineRole.HIDDEN,
            }:
                continue
            tick, ratio = Tick(tip, (first, second)), abs(long) / abs(short)
            if (1.6 < ratio < 2.8 and _stands_alone(space, tick, slack)) or (
                abs(ratio - 1) < 0.02
                and (short * long.conjugate()).imag > 0
                and _is_triangle(space, tick, slack)
            ):
                yield tick


def supports(space: Space, tick: Tick, slack: float) -> list[Stroke]:
    """Returns the strokes that the tick stands on."""
    return [stroke for stroke in space.touching(tick.tip, slack) if stroke not in tick.legs]


def leader_ends(tracer: Tracer, tick: Tick, slack: float) -> list[Point]:
    """Returns the tips of the leader that the tick stands on, drawn as one object or as loose lines."""
    space = tracer.space
    ends = [item.contact.tip for item in tracer.objects_through(tick.tip, slack)]
    for shelf in () if ends else supports(space, tick, slack):
        for knee in shelf[:2] if _is_shelf(space, shelf, tick, slack) else ():
            if abs(knee - tick.tip) > slack:
                found = tracer.follow(shelf, knee, _MOST_BENDS, _MOST_FORKS)
                arrows = [item.contact.tip for item in found if not item.is_triangle]
                ends += arrows or _headless_ends(tracer, shelf, knee, tick, slack)
    return list(dict.fromkeys(ends))


def _stands_alone(space: Space, tick: Tick, slack: float) -> bool:
    """Returns True if nothing joins the ends of the legs but a bar and a shelf, both level.

    An outline would go on from its corners.
    """
    short_end, long_end = tick.ends
    bar, shelf = 1.2 * abs(short_end - tick.tip), _LONGEST_SHELF * space.text_height
    for end, longest in ((short_end, bar), (long_end, shelf)):
        for stroke in space.touching(end, slack):
            along = stroke.end - stroke.start
            is_level = is_parallel(along, tick.opening * UP, 0.05) and abs(along) < longest
            if not (is_level or stroke in tick.legs):
                return False
    return True


def _is_triangle(space: Space, tick: Tick, slack: float) -> bool:
    """Returns True if the legs are those of a triangle that is closed at the top and stands on its tip."""
    first, second = tick.ends
    is_closed = any(
        distance_to_segment(second, *stroke[:2]) <= slack for stroke in space.touching(first, slack)
    )
    under = supports(space, tick, 2 * slack)
    return (
        is_closed
        and not space.hatch_at((tick.tip + first + second) / 3)
        and bool(under)
        and all(is_parallel(stroke.end - stroke.start, second - first, 0.12) for stroke in under)
        and not any(
            abs(stroke.end - stroke.start) > 3.2 * abs(second - first)
            for stroke in space.touching(first, slack)
        )
    )


def _is_shelf(space: Space, stroke: Stroke, tick: Tick, slack: float) -> bool:
    """Returns True if the stroke is short and has a free end, which an outline never has."""
    is_short = not stroke.is_curved and abs(stroke.end - stroke.start) < _LONGEST_SHELF * space.text_height
    return is_short and any(set(space.touching(end, slack / 2)) <= {stroke, *tick.legs} for end in stroke[:2])


def _headless_ends(tracer: Tracer, shelf: Stroke, knee: Point, tick: Tick, slack: float) -> list[Point]:
    """Returns where a leader without an arrow ends: at the far end of a slanting line, or at the knee."""
    along = shelf.end - shelf.start
    others = [stroke for stroke in tracer.space.touching(knee, slack) if stroke != shelf]
    # A line that prolongs an outline is an extension line, and it starts on another surface.
    if any(is_parallel(other.end - other.start, along) for other in others):
        return []
    joined = tracer.legs_at(shelf, knee)
    if not joined or not is_parallel(along, tick.opening * UP):
        return [knee] if len(tracer.space.touching(knee, slack / 2)) > 1 else []
    legs = [leg.tip for leg in tracer.slanting_legs(shelf, knee)]
    return legs if len(legs) == len(joined) <= _MOST_FORKS else []
