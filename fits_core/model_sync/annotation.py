"""Defines the one record of all that the workbench writes on a page. docs/formats.md lists the keys."""

from dataclasses import dataclass, field
from decimal import Decimal
from enum import StrEnum
from typing import Any

from fits_core.gdt.edits import Place
from fits_core.gdt.model import Target
from fits_core.model_sync.user_text import Words

Cells = tuple[tuple[str, ...], ...]
# A shorter move is rounding, and no drag of the user's.
STILL = 0.01  # mm


class AnnotationKind(StrEnum):
    """What an annotation is."""

    # A dimension that is there for its tolerance, and one that is wanted without one too.
    CALLOUT = "dimension"
    SIZE = "size"
    MARK = "mark"
    FRAME = "frame"
    DATUM = "datum"
    CORNER = "corner"
    TABLE = "table"
    NOTE = "note"
    # The user's own list, which was moved or extended for the note.
    REQUIREMENTS = "requirements"
    HEADING = "heading"
    # It prints that the page is out of date.
    NOTICE = "notice"


DIMENSIONS = (AnnotationKind.CALLOUT, AnnotationKind.SIZE)
FRAMES = (AnnotationKind.DATUM, AnnotationKind.FRAME)
SYMBOLS = (AnnotationKind.MARK, *FRAMES)
FIGURES = (AnnotationKind.CORNER, AnnotationKind.TABLE)
NOTES = (AnnotationKind.NOTE, AnnotationKind.REQUIREMENTS)


class Gauging(StrEnum):
    """A size that is taken between two points of the model, and is not that of one surface."""

    NONE = ""
    # Of a keyway.
    DEPTH = "depth"
    # From end to end along a direction, and across the greatest circle round an axis.
    EXTENT = "extent"
    DIAMETER = "diameter"


class Fault(StrEnum):
    """Why an annotation is flagged."""

    # The trouble of a seat that it is bound to.
    SEAT = "seat"
    # Its surface or its size is not in its view, or has no class any more.
    SURFACE = "surface"
    # Its own numbers are true, but its mate has another size.
    MATE = "mate"
    # Its class or its rule gives no value here, or its text cannot be read.
    VALUE = "value"
    DATUM = "datum"
    ROOM = "room"


@dataclass(frozen=True)
class Flag:
    """The reason why nobody may work to an annotation."""

    fault: Fault
    message: str


@dataclass(frozen=True)
class Binding:
    """What an annotation is about. With nothing set, that is its own dimension's edges, or the sheet."""

    # The hole comes first.
    seats: tuple[str, ...] = ()
    target: Target = Target.SURFACE
    # The dimension that a symbol was put for. A symbol without a seat stands on what that measures.
    dimension: str = ""
    # The seat that gives it its value: a mark's class, or a depth's keyway.
    source: str = ""
    gauge: Gauging = Gauging.NONE
    # A point and a direction in the part's own coordinates, for an extent or a diameter.
    line: tuple[float, ...] = ()
    # The view of a heading, which FreeCAD 1.0 cannot give an owner; the page of a notice.
    view: str = ""
    # Format 2 knew a cone only by a point of its outline in the view, at the model's scale.
    spot: complex | None = None


@dataclass(frozen=True)
class Annotation:
    """One thing that the add-on wrote: what it is bound to, what it says, and where it stands."""

    kind: AnnotationKind
    binding: Binding = Binding()

    # What it says: a tolerance, a roughness, a frame's rows or a datum's letter.
    spec: str = ""
    # What the add-on gave it by itself. A spec that differs is the user's.
    proposed: str = ""
    # The units of the numbers in a frame's spec, and of those that are printed.
    spec_unit: str = "mm"
    unit: str = "mm"
    # A symbol's texts as they are drawn, row by row, or the lines that were added to a list.
    cells: Cells = ()
    flag: Flag | None = None
    # For a dimension: the user's words, the count before them, and the last size of which it was true.
    words: Words | None = None
    count: str = ""
    size_mm: Decimal | None = None
    # False where the user typed the nominal.
    measures: bool = True
    # The object's properties as they were last written, and as they were before the first time.
    printed: dict[str, Any] = field(default_factory=dict)
    original: dict[str, Any] = field(default_factory=dict)

    # Where it stands, from its view's centre if it has a view. False for a dimension that the user made.
    is_made: bool = True
    height: float = 0.0
    # The object's position as the add-on left it. It is anywhere else only if the user has dragged it.
    at: complex | None = None
    # Where its surface or its sheet's border was then.
    over: tuple[float, ...] = ()
    # A symbol's place, and how it is drawn since the user has dragged it this far. A figure's place is from
    # its object's position, and a list's drag is the add-on's.
    place: Place | None = None
    drawn: Place | None = None
    drag: complex = 0j
    # How it was drawn where the user left it, for as long as its surface has taken it elsewhere.
    left: Place | None = None
    # The cosmetic vertices that it is measured between.
    vertices: tuple[str, ...] = ()

    @property
    def is_current(self) -> bool:
        """Returns False where it only repeats what was last true."""
        return self.flag is None or self.flag.fault in (Fault.MATE, Fault.VALUE)

    @property
    def stands(self) -> bool:
        """Returns True if its numbers are those of the surface as it is now."""
        return self.flag is None or self.flag.fault is Fault.MATE

    def dragged_to(self, position: complex) -> complex:
        """Returns how far the user has dragged it, if its object has this position."""
        return 0j if self.at is None or abs(position - self.at) <= STILL else position - self.at
