"""Defines the records that are kept on a frame and on a datum. docs/formats.md lists the keys."""

from dataclasses import dataclass
from typing import ClassVar

from fits_core.gdt.edits import Place
from fits_core.gdt.model import Target
from fits_core.support.serialisation import stored_as
from freecad_fits.objects import DocumentObject
from freecad_fits.records import load


@dataclass(frozen=True)
class Binding:
    """What a frame or a datum refers to: a dimension, a surface of the model, or both; or else an outline."""

    target: Target = Target.SURFACE
    dimension: str = stored_as("for", "")
    seat: str = ""
    # A point of the outline and the way into the air, at the model's scale.
    spot: complex | None = None
    outward: complex = 0j


@dataclass(frozen=True)
class FrameRecord:
    """The stored state of a tolerance frame. Its places are relative to its view."""

    KIND: ClassVar[str | None] = "frame"
    binding: Binding
    height: float
    # Where the add-on put it, and where it is drawn once the user has dragged it.
    place: Place
    drawn: Place | None = None
    # The middle of its picture. The object is anywhere else only by as much as it was dragged.
    centre: complex | None = None
    # What it last said, row by row, and the text that was proposed for it.
    cells: tuple[tuple[str, ...], ...] = ()
    proposed: str = ""
    # Of its numbers; it stays when the document's units are changed.
    unit: str = "mm"
    flag: str | None = None


@dataclass(frozen=True)
class DatumRecord(FrameRecord):
    """The stored state of a datum symbol, whose one cell is its letter."""

    KIND: ClassVar[str | None] = "datum"


def record_of(obj: DocumentObject) -> FrameRecord | None:
    """Returns the record of a frame or a datum, or None for any other object."""
    return load(obj, FrameRecord) or load(obj, DatumRecord)
