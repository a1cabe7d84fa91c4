"""Holds everything that is drawn on a sheet, and finds what lies near a given place."""

import cmath
import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from fits_core.sheet.arrows import Arrow, Junction, find_arrows, sharp_junctions
from fits_core.sheet.geometry import Bounds, Box, Point, arc_points, distance_to_segment, encloses
from fits_core.sheet.grid import Grid

_CELL_IN_TEXT_HEIGHTS = 6
# Several times quicker than a named tuple's own constructor, which is written in Python.
_new = tuple.__new__


class LineRole(Enum):
    """What a line stands for: a visible outline, a hidden one, a centre line or an annotation."""

    CONTOUR = auto()
    HIDDEN = auto()
    AXIS = auto()
    ANNOTATION = auto()


class Stroke(NamedTuple):
    """A straight segment, or one piece of a curve. `owner` is the id of the object that draws it."""

    start: Point
    end: Point
    role: LineRole
    owner: str
    is_curved: bool = False


class Arc(NamedTuple):
    """A circular arc. Its angles are counter-clockwise, in radians."""

    centre: Point
    radius: float
    start: float
    sweep: float
    role: LineRole

    def covers(self, direction: Point) -> bool:
        """Returns True if the arc passes through this direction from its centre."""
        return (cmath.phase(direction) - self.start + 1e-3) % math.tau <= self.sweep + 2e-3


class Text(NamedTuple):
    """A text on the sheet.

    `text` is flat, with a newline between lines. The owner is the text itself unless it is a label.
    """

    id: str
    text: str
    box: Box
    height: float
    owner: str
    is_editable: bool = False


class Hatch(NamedTuple):
    """A hatched area: its boundary loops, and a key that is the same for hatches that look alike."""

    loops: tuple[tuple[Point, ...], ...]
    pattern: str


class Leader(NamedTuple):
    """A leader that is drawn as one object. Its points start at the arrow's tip."""

    points: tuple[Point, ...]
    owner: str


@dataclass
class Contents:
    """The lines, texts, hatches and leaders that a back end collects while it reads."""

    strokes: list[Stroke] = field(default_factory=list)
    arcs: list[Arc] = field(default_factory=list)
    texts: list[Text] = field(default_factory=list)
    hatches: list[Hatch] = field(default_factory=list)
    leaders: list[Leader] = field(default_factory=list)

    def add_path(self, points: Iterable[Point], role: LineRole, owner: str, is_curved: bool = False) -> None:
        """Adds a polyline as strokes, leaving out pieces that are empty or not finite."""
        self.strokes += [
            _new(Stroke, (start, end, role, owner, is_curved))
            for start, end in pairwise(points)
            if start != end and cmath.isfinite(end - start)
        ]

    def add_arc(self, arc: Arc, owner: str) -> None:
        """Adds an arc, both as itself and as curved strokes."""
        if cmath.isfinite(arc.centre + arc.radius + arc.start + arc.sweep):
            self.arcs.append(arc)
            self.add_path(arc_points(*arc[:4]), arc.role, owner, is_curved=True)


class Space:
    """A sheet's contents with spatial indexes, each built when first asked for."""

    def __init__(self, contents: Contents, text_height: float) -> None:
        self.contents = contents
        self.text_height = text_height
        self.cell = _CELL_IN_TEXT_HEIGHTS * text_height

    @cached_property
    def strokes(self) -> Grid[Stroke]:
        grid: Grid[Stroke] = Grid(self.cell)
        for stroke in self.contents.strokes:
            grid.add_segment(stroke, stroke.start, stroke.end)
        return grid

    @cached_property
    def texts(self) -> Grid[Text]:
        grid: Grid[Text] = Grid(self.cell)
        for text in self.contents.texts:
            grid.add(text, text.box.bounds)
        return grid

    @cached_property
    def arcs(self) -> Grid[Arc]:
        grid: Grid[Arc] = Grid(self.cell * 4)
        for arc in self.contents.arcs:
            grid.add(arc, Bounds.around([arc.centre], arc.radius))
        return grid

    @cached_property
    def leaders(self) -> Grid[Leader]:
        grid: Grid[Leader] = Grid(self.cell * 4)
        for leader in self.contents.leaders:
            grid.add(leader, Bounds.around(leader.points))
        return grid

    @cached_property
    def junctions(self) -> list[Junction]:
        """Returns the points where short strokes meet at an acute angle, as in arrowheads and ticks."""
        return list(sharp_junctions(self.contents.strokes, self.text_height))

    @cached_property
    def arrows(self) -> Grid[Arrow]:
        grid: Grid[Arrow] = Grid(self.cell * 4)
        for arrow in find_arrows(self.junctions, self.text_height):
            grid.add(arrow, Bounds.around([arrow.tip]))
        return grid

    def touching(self, point: Point, slack: float) -> list[Stroke]:
        """Returns the strokes that pass within `slack` of the point."""
        near = self.strokes.near(Bounds.around([point], slack))
        return [stroke for stroke in near if distance_to_segment(point, stroke.start, stroke.end) <= slack]

    def hatches_near(self, bounds: Bounds) -> list[Hatch]:
        return [hatch for _, hatch in self._hatches.near(bounds)]

    @cached_property
    def extents(self) -> Bounds:
        """Returns the bounds of all strokes and texts."""
        points = [point for stroke in self.contents.strokes for point in stroke[:2]]
        points += [corner for text in self.contents.texts for corner in text.box.corners]
        return Bounds.around(points or [0j])

    def hatch_at(self, point: Point) -> Hatch | None:
        """Returns the hatch that covers the point, or None."""
        for bounds, hatch in self._hatches.near(Bounds.around([point])):
            if bounds.contains(point) and encloses(hatch.loops, point):
                return hatch
        return None

    @cached_property
    def _hatches(self) -> Grid[tuple[Bounds, Hatch]]:
        grid: Grid[tuple[Bounds, Hatch]] = Grid(self.cell * 4)
        for hatch in self.contents.hatches:
            bounds = Bounds.around(point for loop in hatch.loops for point in loop)
            grid.add((bounds, hatch), bounds)
        return grid
