"""Reads a page's frames and datums: the add-on's own, balloons that stand for them, and drawn ones."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from fits_core.gdt.characteristics import characteristic_signed
from fits_core.gdt.datum_letters import DATUM_NAME, folded, letters_in
from fits_core.gdt.loose_frames import DrawnRow
from fits_core.gdt.model import Datum, Geometric, LeaderTip, Placement, ToleranceFrame
from fits_core.gdt.notation import is_value_cell
from fits_core.gdt.reading import find_geometric, read_row
from fits_core.messages import Message
from fits_core.sheet.geometry import UP, Box, unit
from fits_core.sheet.space import Space
from freecad_fits.frames.records import DatumRecord, FrameRecord, record_of
from freecad_fits.frames.seats import seat_functions
from freecad_fits.frames.symbols import Cells, drawn_place, size_of_record, text_of
from freecad_fits.objects import DocumentObject
from freecad_fits.page.dimensions import PageDimension
from freecad_fits.page.numbers import sheet_unit
from freecad_fits.page.views import objects_on

_BOXED_SHAPES = ("Rectangle", "Square")


def read_geometric(
    page: DocumentObject, objects: Sequence[DocumentObject], dimensions: Sequence[PageDimension], space: Space
) -> Geometric:
    """Returns the page's frames and datums, and what its dimensioned seats are for."""
    shown = [obj for obj in objects if obj.Visibility]
    own = {obj: record for obj in shown if (record := record_of(obj))}
    names, length_unit = {obj.Name for obj in own}, frame_unit(page)
    balloons = [row for obj in shown for row in _balloon_rows(obj, space)]
    skipped = {*names, *(item.obj.Name for item in dimensions), getattr(page.Template, "Name", "")}
    found = find_geometric(space, balloons, skipped, unit=length_unit)
    datums = [_datum(obj, record) for obj, record in own.items() if isinstance(record, DatumRecord)]
    elsewhere = _letters_elsewhere(page, objects) if own or found.frames else frozenset()
    letters = elsewhere | {datum.letter for datum in (*datums, *found.datums) if not datum.trouble}
    frames = [frame for obj, record in own.items() for frame in _frames(obj, record, letters)]
    return replace(
        found,
        frames=(*frames, *(replace(frame, id=_object_id(frame.id)) for frame in found.frames)),
        datums=(*datums, *(replace(datum, id=_object_id(datum.id)) for datum in found.datums)),
        seats=seat_functions(dimensions),
        letters_elsewhere=elsewhere,
        owners=found.owners | names,
    )


def missing_datums(cells: Cells, letters: Collection[str]) -> list[str]:
    """Returns a message for each datum that a frame's cells name and that is not among `letters`."""
    defined = set(map(folded, letters))
    named = (letter for row in cells for cell in row[2:] for letter in letters_in(cell, defined))
    return [
        Message("the datum {0} is gone or was never placed", letter)
        for letter in named
        if folded(letter) not in defined
    ]


def frame_unit(page: DocumentObject) -> str:
    """Returns the unit of a new frame's numbers on this page: "in" or "mm"."""
    return "in" if sheet_unit(page.Document) == "in" else "mm"


def _object_id(name: str) -> str:
    """Returns the name of the object that an id belongs to.

    A text within a symbol is named after the symbol.
    """
    return name.partition(":")[0]


def _contacts(obj: DocumentObject, record: FrameRecord) -> tuple[LeaderTip, ...]:
    tip, tail = drawn_place(obj, record).leader[:2]
    return (LeaderTip(tip, unit(tip - tail)),)


def _boxes(obj: DocumentObject, record: FrameRecord) -> list[Box]:
    return size_of_record(record).boxes(drawn_place(obj, record).origin)


def _placement(obj: DocumentObject, record: FrameRecord) -> Placement:
    """Returns what an item was placed for.

    It counts as the user's own unless its text is the proposed one.
    """
    is_proposed = text_of(obj) == record.proposed
    return Placement(record.binding.dimension, record.binding.target, not is_proposed, is_by_rule=is_proposed)


def _frames(obj: DocumentObject, record: FrameRecord, letters: Collection[str]) -> Iterator[ToleranceFrame]:
    """Yields each row of one of the add-on's frames. `letters` are the datums that are in order."""
    if isinstance(record, DatumRecord):
        return
    # The rule for undefined datums reports these, so the flag must not say them again.
    flag = None if record.flag in missing_datums(record.cells, letters) else record.flag
    for number, (cells, box) in enumerate(zip(record.cells, _boxes(obj, record), strict=True), 1):
        tolerance, trouble = read_row(cells)
        name = obj.Name if number == 1 else f"{obj.Name}.{number}"
        contacts, placement = _contacts(obj, record), _placement(obj, record)
        yield ToleranceFrame(
            name, tolerance, box, contacts, flag or trouble, placement, obj.Name, record.unit
        )


def _datum(obj: DocumentObject, record: DatumRecord) -> Datum:
    box = _boxes(obj, record)[0]
    return Datum(
        obj.Name, record.cells[0][0], box, _contacts(obj, record), record.flag, _placement(obj, record)
    )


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
        record.cells[0][0]
        for found in others
        if _sources(found) == shown
        for obj in found
        if isinstance(record := record_of(obj), DatumRecord) and not record.flag
    )


def _sources(objects: Collection[DocumentObject]) -> set[DocumentObject]:
    views = (obj for obj in objects if obj.isDerivedFrom("TechDraw::DrawViewPart"))
    return {source for view in views for source in (*view.Source, *view.XSource)}
