"""Defines the sheet: its dimensions, roughness marks, border and everything else that takes up room."""

from collections.abc import Callable
from dataclasses import dataclass, field
from decimal import Decimal
from enum import StrEnum
from functools import wraps
from typing import Any, NamedTuple, TypeVar, cast

from fits_core.callouts import Callout, Subject
from fits_core.classes import Side
from fits_core.gdt.model import Geometric
from fits_core.roughness import Roughness
from fits_core.sheet.geometry import Bounds, Box, Point
from fits_core.sheet.lettering import LINE_PITCH, SANS, Lettering
from fits_core.sheet.space import Space
from fits_core.support.decimals import MM_PER_UNIT, trimmed


class Span(NamedTuple):
    """The anchor of a linear dimension: two measured points, and a point and the direction of its line."""

    first: Point
    second: Point
    line_point: Point
    along: Point


class Circle(NamedTuple):
    """The anchor of a diameter or a radius: the measured circle."""

    centre: Point
    radius: float


class Corner(NamedTuple):
    """The anchor of an angle: its vertex, and a point on each leg."""

    vertex: Point
    first: Point
    second: Point


class Pointer(NamedTuple):
    """The anchor of a callout at a leader: the arrow's tip and the direction it points in."""

    tip: Point
    direction: Point


class DimensionKind(StrEnum):
    """The kind of a dimension. TEXT is a callout that is written as loose text."""

    LINEAR = "linear"
    DIAMETER = "diameter"
    RADIUS = "radius"
    ANGULAR = "angular"
    ORDINATE = "ordinate"
    TEXT = "text"


@dataclass(frozen=True, eq=False)
class Dimension:
    """A dimension or a loose callout: what it says, where its text stands and what it measures."""

    id: str
    kind: DimensionKind
    callout: Callout
    label: Box
    text_height: float
    anchor: Span | Circle | Corner | Pointer | None = None
    unit: str = "mm"
    # The drawn size after the view's scale, in `unit`.
    measured: Decimal | None = None
    # Tolerance values kept beside the text, before they are rounded for display.
    stored_deviations: tuple[Decimal, Decimal] | None = None
    # Why its size cannot be trusted.
    trouble: str | None = None
    # Hole or shaft, as a 3D model says; a flat drawing leaves it to be inferred.
    model_side: Side | None = None
    # Dimensions that share this are of one surface.
    feature: str | None = None
    # Its tolerance was written by this tool and has not been edited since.
    is_ours: bool = False
    # In a view of several parts, on a sheet that may also show single ones.
    is_on_assembly: bool = False
    is_movable: bool = True
    lettering: Lettering = SANS
    # Theoretically exact, and so drawn in a box. It never takes a tolerance.
    is_basic: bool = False
    # Why its text cannot be rewritten, though it can be read.
    obstacle: str | None = None

    @property
    def nominal_mm(self) -> Decimal | None:
        """Returns the printed nominal size in mm, or None for an angle or a text without one."""
        nominal = self.callout.nominal
        if nominal is None or self.kind is DimensionKind.ANGULAR or self.callout.subject is Subject.ANGLE:
            return None
        return self.to_mm(nominal)

    @property
    def is_size(self) -> bool:
        """Returns True if the dimension can take a tolerance class."""
        sized = (DimensionKind.LINEAR, DimensionKind.DIAMETER, DimensionKind.TEXT)
        return self.kind in sized and self.callout.subject is Subject.SIZE

    @property
    def is_joint(self) -> bool:
        """Returns True if the dimension states a thread or a spline."""
        return self.callout.joint_start is not None

    @property
    def printed_um(self) -> tuple[Decimal, Decimal] | None:
        """Returns the printed upper and lower deviations in µm, or None if there are none."""
        found = self.callout.deviations
        return (self.to_mm(found.upper * 1000), self.to_mm(found.lower * 1000)) if found else None

    def to_mm(self, value: Decimal) -> Decimal:
        """Converts a value from the dimension's unit to mm."""
        return trimmed(value * MM_PER_UNIT[self.unit])


@dataclass(frozen=True)
class Mark:
    """A roughness symbol. `contacts` are its tip and the ends of any leader that it stands on."""

    id: str
    roughness: Roughness | None
    box: Box
    contacts: tuple[Point, ...] = ()
    # It stands free, for all surfaces without a mark of their own.
    is_general: bool = False
    # The dimension for which this tool placed it.
    placed_for: str | None = None
    # Placed by this tool, then given another value by the user.
    is_edited: bool = False
    # The way that the tick opens. At a corner it tells which of the two lines is meant.
    opening: Point | None = None
    # It stands on no line, or on one that could not be followed to a surface.
    is_adrift: bool = False


class PlacedFigure(NamedTuple):
    """A corner symbol or a table that this tool drew."""

    id: str
    purpose: str
    signature: str
    origin: Point
    # It was placed for another sheet, and has to be placed anew.
    is_astray: bool = False
    # The user has put it there, so it stays whatever is in its way.
    is_pinned: bool = False


class Border(NamedTuple):
    """The line around a sheet's drawing area, and the title block in its corner."""

    bounds: Bounds
    title_block: Bounds | None


class Blank(NamedTuple):
    """The paper that a sheet is printed on: its edges, and the owner of the lines that come with it."""

    bounds: Bounds
    owner: str


@dataclass(frozen=True, eq=False)
class Sheet:
    """One sheet of a drawing, as the checks and the planners see it."""

    name: str
    dimensions: tuple[Dimension, ...]
    space: Space
    text_height: float
    border: Border | None = None
    marks: tuple[Mark, ...] = ()
    figures: tuple[PlacedFigure, ...] = ()
    lettering: Lettering = SANS
    # None leaves it to the title block and the dimensions.
    declared_assembly: bool | None = None
    # The paper-space sheet through whose viewports this one is printed.
    paper: "Sheet | None" = None
    # The parts of this sheet that those viewports show; anything beyond them would be cut off.
    windows: tuple[Bounds, ...] = ()
    # False for what lies outside a file's borders, and for a sheet whose note another sheet brings.
    takes_note: bool = True
    # The style that the medium names, such as a page's template.
    declared_style: str | None = None
    # The lines of the notes that this tool wrote, which say nothing about the drafter's standard.
    own_lines: frozenset[str] = frozenset()
    geometric: Geometric = field(default_factory=Geometric)
    # The ids of objects that could not be read, and may be symbols.
    unread: tuple[str, ...] = ()
    # The outlines of its views, where the medium knows them.
    views: tuple[Bounds, ...] = ()
    # Between the lines of a note, in text heights. A font may need more than is usual.
    line_pitch: float = LINE_PITCH
    # Where the medium says how large the paper is.
    blank: Blank | None = None
    answers: dict[object, Any] = field(default_factory=dict, init=False, repr=False)

    @property
    def touch(self) -> float:
        """Returns the distance within which two points count as one."""
        return self.text_height / 40


QueryT = TypeVar("QueryT", bound=Callable[..., Any])


def remembered(query: QueryT) -> QueryT:
    """Caches the results of a function on the sheet that is its first argument.

    The cache goes when the sheet does, so a batch holds on to no finished drawing.
    """

    @wraps(query)
    def cached(sheet: Sheet, *arguments: object) -> Any:
        if (key := (query, arguments)) not in sheet.answers:
            sheet.answers[key] = query(sheet, *arguments)
        return sheet.answers[key]

    return cast(QueryT, cached)
