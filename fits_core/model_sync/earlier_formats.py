"""Reads the records of formats 1 and 2, which had a type for each kind of annotation."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, ClassVar

from fits_core.gdt.edits import Place
from fits_core.gdt.model import Target
from fits_core.model_sync.annotation import Annotation, AnnotationKind, Binding, Fault, Flag, Gauging

# A release documented these under one import path with the records below.
from fits_core.model_sync.records import PageRecord, PartRecord, PieceRecord, SeatRecord  # noqa: F401
from fits_core.model_sync.user_text import Words
from fits_core.support.serialisation import decoded, encoded, stored_as


@dataclass(frozen=True)
class DimensionRecord:
    """A callout."""

    KIND: ClassVar[str | None] = "dimension"
    seats: tuple[str, ...] = ()
    spec: str = stored_as("class", "")
    words: Words | None = None
    size_mm: Decimal | None = None
    unit: str = "mm"
    flag: str | None = None
    measures: bool = True
    printed: dict[str, Any] = field(default_factory=dict)
    original: dict[str, Any] = field(default_factory=dict)
    is_made: bool = False
    at: complex | None = None
    over: tuple[float, ...] = ()
    depth_of: str = ""
    vertices: tuple[str, ...] = ()


@dataclass(frozen=True)
class MarkRecord:
    """A roughness symbol. Its places are relative to its view."""

    KIND: ClassVar[str | None] = "mark"
    dimension: str = stored_as("for", "")
    seat: str = ""
    source: str = stored_as("from", "")
    computed: str = ""
    flag: str | None = None
    height: float = 0.0
    tip: complex = 0j
    direction: complex = 1 + 0j
    leader: tuple[complex, ...] = ()
    extension: tuple[complex, ...] = ()
    centre: complex | None = None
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


@dataclass(frozen=True)
class _FrameBinding:
    target: Target = Target.SURFACE
    dimension: str = stored_as("for", "")
    seat: str = ""
    spot: complex | None = None


@dataclass(frozen=True)
class _FrameRecord:
    binding: _FrameBinding
    height: float
    place: Place
    drawn: Place | None = None
    centre: complex | None = None
    cells: tuple[tuple[str, ...], ...] = ()
    proposed: str = ""
    unit: str = "mm"
    flag: str | None = None


def upgraded(data: dict[str, Any], version: int) -> dict[str, Any]:
    """Returns a record of format 1 or 2 in today's. Raises ValueError or TypeError for a damaged one."""
    if "kind" in data:
        return dict(encoded(_annotation(data)))
    if version == 1 and "seats" in data:
        # A seat was one piece, and held that piece's keys.
        return {"seats": [{**seat, "pieces": [seat]} for seat in data["seats"]]}
    return data


def _annotation(data: dict[str, Any]) -> Annotation:
    if data["kind"] == FigureRecord.KIND:
        figure = decoded(FigureRecord, data)
        cells = ((figure.text, figure.signature),)
        return Annotation(AnnotationKind(figure.purpose), cells=cells, place=Place(-figure.centre, ()))
    kind = AnnotationKind(data["kind"])
    if kind is AnnotationKind.CALLOUT:
        return _callout(decoded(DimensionRecord, data))
    if kind is AnnotationKind.MARK:
        return _mark(decoded(MarkRecord, data))
    if kind in (AnnotationKind.FRAME, AnnotationKind.DATUM):
        return _frame(kind, decoded(_FrameRecord, data))
    listed = decoded(RequirementsRecord, data)
    return Annotation(kind, cells=(listed.appended,), is_made=kind is AnnotationKind.NOTE, drag=listed.shift)


def _callout(old: DimensionRecord) -> Annotation:
    depth = Binding(source=old.depth_of, gauge=Gauging.DEPTH)
    return Annotation(
        AnnotationKind.CALLOUT,
        depth if old.depth_of else Binding(old.seats),
        old.spec,
        words=old.words,
        size_mm=old.size_mm,
        unit=old.unit,
        flag=_flag(old.flag),
        measures=old.measures,
        printed=old.printed,
        original=old.original,
        is_made=old.is_made,
        at=old.at if old.over else None,
        over=old.over,
        vertices=old.vertices,
    )


def _mark(old: MarkRecord) -> Annotation:
    return Annotation(
        AnnotationKind.MARK,
        Binding((old.seat,) if old.seat else (), dimension=old.dimension, source=old.source, spot=old.spot),
        proposed=old.computed,
        flag=_flag(old.flag),
        height=old.height,
        at=old.centre,
        place=Place(old.tip, old.leader, old.extension, direction=old.direction),
    )


def _frame(kind: AnnotationKind, old: _FrameRecord) -> Annotation:
    bound = old.binding
    return Annotation(
        kind,
        Binding((bound.seat,) if bound.seat else (), bound.target, bound.dimension, spot=bound.spot),
        proposed=old.proposed,
        spec_unit=old.unit,
        cells=old.cells,
        unit=old.unit,
        flag=_flag(old.flag),
        height=old.height,
        at=old.centre,
        place=old.place,
        drawn=old.drawn,
        drag=old.drawn.origin - old.place.origin if old.drawn else 0j,
    )


def _flag(message: str | None) -> Flag | None:
    return Flag(Fault.SURFACE, message) if message else None
