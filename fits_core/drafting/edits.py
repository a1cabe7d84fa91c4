"""Defines the changes that a plan asks a back end to make, and the remarks that go with them."""

from dataclasses import dataclass, field
from enum import StrEnum

from fits_core.callouts import Run
from fits_core.drafting.figures import Figure, Symbol
from fits_core.gdt.edits import GeometricEdit
from fits_core.sheet.geometry import Box, Point, Segment
from fits_core.specs import Spec


@dataclass(frozen=True)
class LabelPlace:
    """The new place of a label, and the line under or through it, before and after."""

    box: Box
    old_line: tuple[Segment, ...] = ()
    new_line: tuple[Segment, ...] = ()
    is_clear: bool = True
    # Loose words and signs that belong to the label, and how far each moves with it.
    adjacent_shifts: tuple[tuple[str, Point], ...] = ()


@dataclass(frozen=True)
class MarkPlace:
    """The place of a mark, with the leader or the extension line that is added for it."""

    tip: Point
    # Along the surface, in the direction that the text reads.
    direction: Point
    # From the arrow's tip to the end of the shelf.
    leader: tuple[Point, ...] = ()
    # Added to an extension line, for the symbol to stand on.
    extension: tuple[Point, ...] = ()


@dataclass(frozen=True)
class SetTolerance:
    """An edit that replaces what stands between a dimension's nominal and its suffix.

    A thread's or a spline's designation replaces the nominal too.
    """

    dimension: str
    nominal: str
    runs: tuple[Run, ...]
    spec: Spec
    stack_height: float
    place: LabelPlace
    # The whole new text, flat.
    text: str


@dataclass(frozen=True)
class PutMark:
    """An edit that draws a mark on a dimension's surface."""

    dimension: str
    symbol: Symbol
    height: float
    place: MarkPlace
    # The value is the user's, and is not to be computed anew.
    is_edited: bool = False


@dataclass(frozen=True)
class Remove:
    """An edit that takes away a mark, a figure, a frame or a datum that this tool placed."""

    id: str


@dataclass(frozen=True)
class ReplaceText:
    """An edit that corrects the text of a note or a mark."""

    id: str
    old: str
    new: str


@dataclass(frozen=True)
class PutNote:
    """An edit that adds the general note, on its own or under the technical requirements."""

    lines: tuple[str, ...]
    top_left: Point
    height: float
    # The text that the lines are added to, if they need none of their own.
    continues: str | None = None
    # The requirements that move up to make room, and by how much.
    moves: tuple[str, ...] = ()
    shift: Point = 0j
    is_on_paper: bool = False


@dataclass(frozen=True)
class PutFigure:
    """An edit that draws the corner symbol or the table of fits."""

    purpose: str
    figure: Figure
    origin: Point
    is_on_paper: bool = False


Edit = SetTolerance | PutMark | Remove | ReplaceText | PutNote | PutFigure | GeometricEdit


class Level(StrEnum):
    """The seriousness of a remark."""

    NOTE = "note"
    WARNING = "warning"
    ERROR = "error"


@dataclass(frozen=True)
class Remark:
    """A message to the user about one object, or about the sheet if `id` is None.

    An error is a request that could not be met.
    """

    level: Level
    id: str | None
    message: str


@dataclass
class Plan:
    """The edits that are planned for one sheet, and the remarks on them."""

    edits: list[Edit] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)
    # The option or command that overwrites a tolerance, as the remarks name it.
    overwriter: str = "--replace"

    def say(self, level: Level, about: str | None, message: str) -> None:
        """Adds a remark about the object with this id, or about the sheet for None."""
        self.remarks.append(Remark(level, about, message))
