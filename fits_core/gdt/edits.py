"""Defines the edits that put frames and datums on a sheet."""

from dataclasses import dataclass

from fits_core.gdt.model import Target, Tolerance
from fits_core.sheet.geometry import Point
from fits_core.support.serialisation import stored_as


@dataclass(frozen=True)
class Place:
    """The place of a symbol on the sheet, with its leader and the lines that are added for it."""

    # The middle of the left side of a frame's first row or of a datum's box, or a mark's tip.
    origin: Point
    # From the arrow's tip, or from the base of the triangle.
    leader: tuple[Point, ...]
    # Added to an extension line, for the leader to touch.
    extension: tuple[Point, ...] = ()
    # A dimension line without a number, for the leader to continue where the real one has no room.
    empty_dimension: tuple[Point, ...] = stored_as("witness", ())
    # The way that a mark's text reads.
    direction: Point = 1 + 0j

    def moved(self, offset: Point) -> "Place":
        """Returns the place with its symbol and all its lines shifted by the offset."""
        leader, extension, empty = (
            tuple(point + offset for point in line)
            for line in (self.leader, self.extension, self.empty_dimension)
        )
        return Place(self.origin + offset, leader, extension, empty, self.direction)

    @property
    def lines(self) -> tuple[tuple[Point, ...], ...]:
        """Returns all the polylines to draw, the leader first.

        An empty dimension that starts on an added extension line needs a twin of that line at its other end.
        """
        twin = tuple(
            point + self.empty_dimension[1] - self.empty_dimension[0]
            for point in self.extension
            if self.empty_dimension
        )
        return tuple(filter(None, (self.leader, self.extension, self.empty_dimension, twin)))


@dataclass(frozen=True)
class PutFrame:
    """An edit that draws a frame, of one row or a stack, for a dimension's feature."""

    dimension: str
    target: Target
    rows: tuple[Tolerance, ...]
    height: float
    place: Place
    decimal_mark: str = ","
    # Where the values come from.
    reason: str = ""
    # In a DXF file, plain lines in place of a TOLERANCE entity.
    as_lines: bool = False
    kind = "frame"

    @property
    def text(self) -> str:
        return "; ".join(row.text(self.decimal_mark) for row in self.rows)


@dataclass(frozen=True)
class PutDatum:
    """An edit that draws a datum symbol for a dimension's feature."""

    dimension: str
    target: Target
    letter: str
    height: float
    place: Place
    reason: str = ""
    kind = "datum"

    @property
    def text(self) -> str:
        return self.letter


GeometricEdit = PutFrame | PutDatum
