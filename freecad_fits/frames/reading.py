"""Reads a page's frames and datums: the add-on's own, balloons that stand for them, and drawn ones."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from fits_core.gdt.characteristics import characteristic_signed
from fits_core.gdt.datum_letters import DATUM_NAME
from fits_core.gdt.edits import Place
from fits_core.gdt.loose_frames import DrawnRow
from fits_core.gdt.model import Datum, Geometric, LeaderTip, Placement, ToleranceFrame
from fits_core.gdt.notation import is_value_cell
from fits_core.gdt.reading import find_geometric, read_row
from fits_core.model_sync.annotation import FRAMES, Annotation, AnnotationKind, Fault
from fits_core.model_sync.stances import frame_size
from fits_core.model_sync.wording import is_proposed
from fits_core.sheet.geometry import UP, Box, unit
from fits_core.sheet.space import Space
from freecad_fits.frames.seats import seat_functions
from freecad_fits.objects import DocumentObject
from freecad_fits.page.dimensions import PageDimension
from freecad_fits.page.numbers import frame_unit
from freecad_fits.page.symbols import drawn_place, edited_symbol
from freecad_fits.page.views import objects_on
from freecad_fits.records import annotation_of, kind_of

_BOXED_SHAPES = ("Rectangle", "Square")


def read_geometric(
    page: DocumentObject, objects: Sequence[DocumentObject], dimensions: Sequence[PageDimension], space: Space
) -> Geometric:
    """Returns the page's frames and datums, and what its dimensioned seats are for."""
    shown = [obj for obj in objects if obj.Visibility]
    own = {obj: edited_symbol(obj) for obj in shown if kind_of(obj) in FRAMES}
    names, length_unit = {obj.Name for obj in own}, frame_unit(page.Document)
    balloons = [row for obj in shown for row in _balloon_rows(obj, space)]
    skipped = {*names, *(item.obj.Name for item in dimensions), getattr(page.Template, "Name", "")}
    found = find_geometric(space, balloons, skipped, unit=length_unit)
    datums = [_datum(obj, symbol) for obj, symbol in own.items() if symbol.kind is AnnotationKind.DATUM]
    elsewhere = _letters_elsewhere(page, objects) if own or found.frames else frozenset()
    frames = [
        row
        for obj, symbol in own.items()
        if symbol.kind is AnnotationKind.FRAME
        for row in _frames(obj, symbol)
    ]
    return replace(
        found,
        frames=(*frames, *(replace(frame, id=_object_id(frame.id)) for frame in found.frames)),
        datums=(*datums, *(replace(datum, id=_object_id(datum.id)) for datum in found.datums)),
        seats=seat_functions(dimensions),
        letters_elsewhere=elsewhere,
        owners=found.owners | names,
    )


def _object_id(name: str) -> str:
    """Returns the name of the object that an id belongs to.

    A text within a symbol is named after the symbol.
    """
    return name.partition(":")[0]


def _contacts(place: Place) -> tuple[LeaderTip, ...]:
    return (LeaderTip(place.leader[0], unit(place.leader[0] - place.leader[1])),)


def _placement(symbol: Annotation) -> Placement:
    """Returns what an item was placed for. It is the user's own unless its text is the proposed one."""
    return Placement(
        symbol.binding.dimension, symbol.binding.target, not is_proposed(symbol), is_proposed(symbol)
    )


def _frames(obj: DocumentObject, frame: Annotation) -> Iterator[ToleranceFrame]:
    """Yields each row of one of the add-on's frames."""
    # The rule for undefined datums reports those, so the flag must not say them again.
    flag = frame.flag.message if frame.flag and frame.flag.fault is not Fault.DATUM else None
    place = drawn_place(obj, frame)
    for number, (cells, box) in enumerate(
        zip(frame.cells, frame_size(frame).boxes(place.origin), strict=True), 1
    ):
        tolerance, trouble = read_row(cells)
        name = obj.Name if number == 1 else f"{obj.Name}.{number}"
        yield ToleranceFrame(
            name, tolerance, box, _contacts(place), flag or trouble, _placement(frame), obj.Name, frame.unit
        )


def _datum(obj: DocumentObject, datum: Annotation) -> Datum:
    place, flag = drawn_place(obj, datum), datum.flag.message if datum.flag else None
    box = frame_size(datum).boxes(place.origin)[0]
    return Datum(obj.Name, datum.cells[0][0], box, _contacts(place), flag, _placement(datum))


def _balloon_rows(obj: DocumentObject, space: Space) -> Iterator[DrawnRow]:
    """Yields the rows of a balloon that stands for a frame or a datum.

    TechDraw divides a rectangular balloon at each `|`, and its users make frames of that.
    """
    if not obj.isDerivedFrom("TechDraw::DrawViewBalloon"):
        return
    text = next((text for text in space.contents.texts if text.owner == obj.Name), None)
    lines = [tuple(filter(None, map(str.strip, line.split("|")))) for line in obj.Text.strip().split("\n")]
    if text is None or not all(lines):
        return
    box, owners = text.box.grown(text.height / 3), frozenset([obj.Name])
    if len(lines) == 1 and DATUM_NAME.fullmatch(lines[0][0]) and len(lines[0]) == 1:
        if obj.BubbleShape in _BOXED_SHAPES:
            yield DrawnRow(
                obj.Name, lines[0], box, text.height, owners, is_certain="triangle" in obj.EndType.lower()
            )
        return
    for number, cells in enumerate(lines):
        if len(cells) > 1 and (
            characteristic_signed(cells[0])
            or (len(cells[0]) == 1 and not cells[0].isalnum() and is_value_cell(cells[1]))
        ):
            middle = box.at(0, 0.5) - UP * box.height * (number + 0.5) / len(lines)
            yield DrawnRow(
                obj.Name, cells, Box(middle, 1, box.width, box.height / len(lines)), text.height, owners
            )


def _letters_elsewhere(page: DocumentObject, objects: Collection[DocumentObject]) -> frozenset[str]:
    """Returns the letters of the datums on the other sheets of the same part."""
    shown = _sources(objects)
    others = [
        objects_on(other) for other in page.Document.findObjects("TechDraw::DrawPage") if other is not page
    ]
    return frozenset(
        own.cells[0][0]
        for found in others
        if _sources(found) == shown
        for obj in found
        if (own := annotation_of(obj)) and own.kind is AnnotationKind.DATUM and not own.flag
    )


def _sources(objects: Collection[DocumentObject]) -> set[DocumentObject]:
    views = (obj for obj in objects if obj.isDerivedFrom("TechDraw::DrawViewPart"))
    return {source for view in views for source in (*view.Source, *view.XSource)}
