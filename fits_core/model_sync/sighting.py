"""Defines the facts that a back end gathers for the follower. They hold no decision."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple, Protocol

from fits_core.gdt.tolerance_spec import Sizes
from fits_core.model_sync.annotation import Annotation
from fits_core.model_sync.records import SeatRecord
from fits_core.settings import Settings
from fits_core.sheet.geometry import Interval, Point
from fits_core.sheet.model import Circle, Dimension, Span
from fits_core.sheet.surfaces import DrawnSurface


class SeatFacts(Protocol):
    """What an annotation needs to know of a seat in the model."""

    @property
    def record(self) -> SeatRecord: ...
    @property
    def label(self) -> str: ...
    @property
    def size_mm(self) -> Decimal: ...
    @property
    def trouble(self) -> str | None:
        """Returns why the seat cannot be judged now, such as that its faces are gone, or None."""


class LabelSize(NamedTuple):
    """The room that a dimension's text takes, and how far its centre stands above its line."""

    width: float
    height: float
    lift: float


@dataclass(frozen=True)
class PageFacts:
    """What all the annotations of one page are judged by."""

    seats: Mapping[str, SeatFacts]
    settings: Settings
    # The unit of a frame's numbers; and for a size, its unit and the text that says so.
    frame_unit: str
    unit_for: Callable[[Decimal], tuple[str, str]]
    label_size: Callable[[str], LabelSize]
    # The letters of the datums that are not the add-on's on this page.
    letters: Collection[str] = ()


@dataclass(frozen=True)
class Sighting:
    """An annotation, and what it is bound to as the model and its view have that now.

    Points are on the page.
    """

    annotation: Annotation
    # The centre of its view, and how far the user has dragged it.
    origin: Point = 0j
    drag: Point = 0j
    # Why the view does not show what it is bound to.
    absence: str | None = None
    sizes: Sizes = field(default_factory=Sizes)
    # The tolerance that it has from elsewhere: a depth's from its keyway, a mark's from its dimension.
    spec: str = ""

    # For a dimension: what it lies across, and how far the two surfaces run from there.
    anchor: Span | Circle | None = None
    body: Interval = (0, 0)
    # How many surfaces it stands for, and whether it is the one to say so.
    members: int = 0
    states_count: bool = False
    # The symbols on the same surface, which move when it does.
    companions: Sequence[str] = ()

    # For a symbol: its outlines, and its surface's dimension or one without an id that says where it lies.
    surfaces: Sequence[DrawnSurface] = ()
    dimension: Dimension | None = None
