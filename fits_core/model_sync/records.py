"""What the workbench keeps on a part, a dimension, a symbol and a page. docs/formats.md lists the keys."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, ClassVar

from fits_core.classes import Side
from fits_core.model_sync.user_text import Words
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
    # As in `face_matching.Traced`.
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
    was_lost: bool = False
    # Its size is under the envelope requirement, Ⓔ.
    has_envelope: bool = False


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


@dataclass(frozen=True)
class DimensionRecord:
    """The stored state of a callout, from which its text is rendered."""

    KIND: ClassVar[str | None] = "dimension"
    # Without seats, the class belongs to the dimension alone.
    seats: tuple[str, ...] = ()
    spec: str = stored_as("class", "")
    # None only in format 1, which kept them in the text alone.
    words: Words | None = None
    # The last size of which the text was true.
    size_mm: Decimal | None = None
    unit: str = "mm"
    flag: str | None = None
    # False where the user typed the nominal.
    measures: bool = True
    # The text properties as they were last written, and as they were before the first time.
    printed: dict[str, Any] = field(default_factory=dict)
    original: dict[str, Any] = field(default_factory=dict)
    # For one that the add-on made: where it put the label, and where the surface was then.
    is_made: bool = False
    at: complex | None = None
    over: tuple[float, ...] = ()
    # For a keyway's depth: the keyway's seat, and the cosmetic vertices that it is measured between.
    depth_of: str = ""
    vertices: tuple[str, ...] = ()


@dataclass(frozen=True)
class MarkRecord:
    """A roughness symbol. Its places are relative to its view."""

    KIND: ClassVar[str | None] = "mark"
    dimension: str = stored_as("for", "")
    # The surface that it stands on, and the seat whose class gives its value.
    seat: str = ""
    source: str = stored_as("from", "")
    computed: str = ""
    flag: str | None = None
    height: float = 0.0
    tip: complex = 0j
    direction: complex = 1 + 0j
    leader: tuple[complex, ...] = ()
    extension: tuple[complex, ...] = ()
    # The middle of its picture. The object is anywhere else only if the user has dragged it.
    centre: complex | None = None
    # For one on an outline that is no seat: a point of it and the way into the air, at the model's scale.
    spot: complex | None = None
    outward: complex = 0j


@dataclass(frozen=True)
class FigureRecord:
    """The corner symbol or the table of fits."""

    KIND: ClassVar[str | None] = "figure"
    purpose: str
    signature: str
    text: str
    centre: complex


@dataclass(frozen=True)
class NoteRecord:
    """The tag of a general note that the workbench wrote."""

    KIND: ClassVar[str | None] = "note"


@dataclass(frozen=True)
class RequirementsRecord:
    """The user's own annotation, which was moved or extended for the note."""

    KIND: ClassVar[str | None] = "requirements"
    shift: complex = 0j
    appended: tuple[str, ...] = ()


def upgraded(data: dict[str, Any]) -> dict[str, Any]:
    """Returns a record of format 1 in the current format.

    In format 1 a seat was one piece, and held that piece's keys.
    """
    if "kind" in data or "seats" not in data:
        return data
    return {"seats": [{**seat, "pieces": [seat]} for seat in data["seats"]]}
