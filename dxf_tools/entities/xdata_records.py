"""The records that this tool keeps in XDATA, one class for each kind. docs/formats.md lists the keys.

Fields are written in the order in which they stand here. Points are tuples, since a `complex` would be
rounded on saving and `strip` has to put things back exactly.
"""

# The calls below declare fields; they make no default that instances could share.
# ruff: noqa: RUF009

from dataclasses import dataclass
from typing import ClassVar

from fits_core.gdt.model import Target
from fits_core.support.serialisation import omitted_if_none, stored_as

_Xy = tuple[float, float]
_Xyz = tuple[float, float, float]
# Each piece of a dimension line is x and y of its start, then of its end, in the picture block.
StoredLine = tuple[tuple[float, float, float, float], ...]


@dataclass(frozen=True)
class OriginalOverrides:
    """The style overrides that writing a tolerance may change, each None if the dimension did not have it.

    Other programs choose the group codes, so a value is kept with whichever type it had.
    """

    dimpost: str | int | float | None = omitted_if_none()
    dimtol: int | float | None = omitted_if_none()
    dimlim: int | float | None = omitted_if_none()
    dimdsep: int | float | None = omitted_if_none()
    dimzin: int | float | None = omitted_if_none()
    dimdec: int | float | None = omitted_if_none()
    dimlunit: int | float | None = omitted_if_none()


@dataclass(frozen=True)
class OriginalDimension:
    """A DIMENSION as it was before its first tolerance was written."""

    text: str
    dimtype: int
    midpoint: _Xyz | None
    overrides: OriginalOverrides
    # The x and y of each definition point. They show whether the dimension was moved or resized since.
    points: tuple[float, ...]
    # The raw text in its picture block, and the centre of that text there.
    picture: str
    centre: _Xy
    line: StoredLine


@dataclass(frozen=True)
class OriginalPlacing:
    """The DXF attributes that placed a loose text, each None if the entity did not have it."""

    insert: _Xyz | None = omitted_if_none()
    align_point: _Xyz | None = omitted_if_none()
    halign: int | None = omitted_if_none()
    valign: int | None = omitted_if_none()
    width: float | None = omitted_if_none()
    style: str | None = omitted_if_none()


@dataclass(frozen=True)
class OriginalPiece:
    """The DXF attributes of a TEXT that stood beside a size, such as a deviation, and was deleted."""

    text: str
    insert: _Xy
    height: float
    rotation: float
    layer: str
    style: str
    # The first release did not keep it.
    color: int | None = omitted_if_none()


@dataclass(frozen=True)
class OriginalCallout:
    """A callout in loose text as it was before its first tolerance was written."""

    text: str
    placing: OriginalPlacing
    # On the sheet. A MULTILEADER has no attributes that place its text.
    centre: _Xy
    pieces: tuple[OriginalPiece, ...]


@dataclass(frozen=True)
class DimensionXData:
    """The record on a DIMENSION that got a tolerance: its new raw text and line, and what it was before."""

    KIND: ClassVar[str] = "dimension"
    written: str
    line: StoredLine
    original: OriginalDimension


@dataclass(frozen=True)
class CalloutXData:
    """The record on a loose text that got a tolerance: its new raw text, and what it was before."""

    KIND: ClassVar[str] = "callout"
    written: str
    original: OriginalCallout
    shift: _Xy | None = omitted_if_none()
    appended: str | None = omitted_if_none()


@dataclass(frozen=True)
class MarkXData:
    """The record on a roughness symbol."""

    KIND: ClassVar[str] = "mark"
    # Empty for a value that the user had edited on the FreeCAD page.
    text: str
    dimension: str = stored_as("for")


@dataclass(frozen=True)
class PartXData:
    """The record on a leader, an extension line or a piece of text that belongs to another entity."""

    KIND: ClassVar[str] = "part"
    owner: str = stored_as("of")
    shift: _Xy | None = omitted_if_none()
    appended: str | None = omitted_if_none()


@dataclass(frozen=True)
class FrameXData:
    """The record on a tolerance frame."""

    KIND: ClassVar[str] = "frame"
    text: str
    dimension: str = stored_as("for")
    target: Target = stored_as("target")
    # Whether a rule gave its value, which then follows the dimension's class.
    is_by_rule: bool = stored_as("rule")


@dataclass(frozen=True)
class DatumXData(FrameXData):
    """The record on a datum symbol. Its text is the letter."""

    KIND: ClassVar[str] = "datum"


@dataclass(frozen=True)
class FigureXData:
    """The record on the corner symbol or the table of fits."""

    KIND: ClassVar[str] = "figure"
    purpose: str
    signature: str


@dataclass(frozen=True)
class StyleXData:
    """The record on the text style that was added for Cyrillic."""

    KIND: ClassVar[str] = "style"


@dataclass(frozen=True)
class NoteXData:
    """The record on a general note that is a text of its own."""

    KIND: ClassVar[str] = "note"
    shift: _Xy | None = omitted_if_none()
    appended: str | None = omitted_if_none()


@dataclass(frozen=True)
class AdjacentTextXData:
    """The record on a loose word or sign of the drafter's that moved with a dimension's label."""

    KIND: ClassVar[str] = "companion"
    shift: _Xy
    appended: str | None = omitted_if_none()


@dataclass(frozen=True)
class RequirementsXData:
    """The record on a text of the drafter's that was moved or extended for the general note."""

    KIND: ClassVar[str] = "requirements"
    shift: _Xy
    appended: str | None = omitted_if_none()


@dataclass(frozen=True)
class DamagedXData:
    """The stand-in for a record that another program has garbled."""

    KIND: ClassVar[str] = "damaged"
    shift: _Xy | None = omitted_if_none()
    appended: str | None = omitted_if_none()


# The records that a text may have. Any text can be moved aside or extended for the note, and keeps its kind
# then: `shift` is how far it has moved in all, and `appended` the raw text that was added at its end.
TextXData = CalloutXData | PartXData | NoteXData | AdjacentTextXData | RequirementsXData | DamagedXData
XData = TextXData | DimensionXData | MarkXData | FrameXData | DatumXData | FigureXData | StyleXData
