"""What the workbench keeps on a part and on a page. docs/formats.md lists the keys."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, ClassVar

from fits_core.classes import Side
from fits_core.support.serialisation import stored_as


@dataclass(frozen=True)
class PieceRecord:
    """One cylinder, plane or pair of walls, in its part's coordinates, as it was last seen."""

    form: str
    side: Side
    size: Decimal
    axis: tuple[float, ...]
    points: tuple[tuple[float, ...], ...]
    faces: tuple[str, ...]
    # As in `pieces.Traced`.
    makers: tuple[tuple[str, ...], ...] = ()
    name: str = ""


@dataclass(frozen=True)
class SeatRecord:
    """A seat as its part stores it: its pieces, its class and its mates."""

    id: str
    pieces: tuple[PieceRecord, ...]
    # Of the whole part when the pieces were seen. Face numbers hold only while it stays the same.
    face_count: int
    spec: str = stored_as("class", "")
    mates: tuple[str, ...] = ()
    # What it is for, and the precision class of the bearing that it carries.
    role: str = ""
    bearing_class: str = ""
    # Pieces that are gone while others remain. An undo may bring them back.
    absent: tuple[PieceRecord, ...] = ()
    takes_pattern: bool = False
    # Its thread is that of a Hole feature, with `nut_class` in place of the feature's if one was given.
    is_tapped: bool = False
    nut_class: str = ""
    # The file in which it was made, and the seat that it is a copy of.
    home: str = ""
    copy_of: str = ""
    # The surfaces that an edit could make look like its own. None where an earlier format did not keep them.
    neighbours: tuple[PieceRecord, ...] | None = None
    # As in `face_matching.Revision`.
    was_lost: bool = False
    was_unmade: bool = False
    # The volume and the centre of mass of a solid without history, by which it is known after a move.
    mass: tuple[float, ...] = ()
    # Whether its size is under the envelope requirement, Ⓔ. None leaves that to each callout's words.
    has_envelope: bool | None = None


@dataclass(frozen=True)
class PartRecord:
    """The seats of one part."""

    KIND: ClassVar[str | None] = None
    seats: tuple[SeatRecord, ...] = ()


@dataclass(frozen=True)
class PageRecord:
    """The settings of one page."""

    KIND: ClassVar[str | None] = None
    # The settings that it was annotated with, and those chosen for this page alone.
    settings: dict[str, Any] | None = None
    chosen: dict[str, Any] = field(default_factory=dict)
    # The texts that the add-on wrote in the title block, by their roles, and the template that it wrote on.
    title: dict[str, str] = field(default_factory=dict)
    template: str = ""
    # The roles whose texts the user has changed since.
    retyped: tuple[str, ...] = ()
    # It has had its out-of-date notice, which the user may have deleted.
    has_notice: bool = False
