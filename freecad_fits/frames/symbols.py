"""Draws frames and datums as native SVG symbols."""

from dataclasses import replace

from fits_core.gdt.edits import Place
from fits_core.gdt.figures import stack_figure, support_figure
from fits_core.gdt.following import moved, resized
from fits_core.placement.frames import FrameSize, size_of
from fits_core.sheet.geometry import Point
from fits_core.sheet.lettering import OSIFONT
from freecad_fits.frames.records import DatumRecord, FrameRecord
from freecad_fits.objects import DocumentObject
from freecad_fits.page.snapping import set_position
from freecad_fits.page.symbols import UNKNOWN, drag_of, new_symbol, owner_position, picture_of, set_owner
from freecad_fits.records import set_properties, store

Cells = tuple[tuple[str, ...], ...]


def new_item(page: DocumentObject, view: DocumentObject, is_datum: bool) -> DocumentObject:
    """Adds an empty frame or datum symbol to the page, held by the view."""
    obj = new_symbol(page, "Datum" if is_datum else "Frame")
    if is_datum:
        obj.addProperty("App::PropertyString", "Letter", "Fits", "The frames that name it follow a change")
    else:
        obj.addProperty(
            "App::PropertyString", "Tolerance", "Fits", "Such as runout 0.02 A-B; cylindricity degree 6"
        )
    set_owner(obj, view)
    return obj


def text_of(obj: DocumentObject) -> str:
    """Returns a frame's rows or a datum's letter, as the user may have typed them."""
    return str(obj.Letter if "Letter" in obj.PropertiesList else obj.Tolerance).strip()


def set_text(obj: DocumentObject, text: str) -> bool:
    """Sets a frame's rows or a datum's letter, and returns True if the text changed."""
    return set_properties(obj, {"Letter" if "Letter" in obj.PropertiesList else "Tolerance": text})


def shown_cells(record: FrameRecord) -> Cells:
    """Returns the cells to draw. Nobody must work to a flagged frame or datum, so it shows no value."""
    if not record.flag:
        return record.cells
    if isinstance(record, DatumRecord):
        return ((UNKNOWN,),)
    return tuple((sign, UNKNOWN, *datums) for sign, _, *datums in record.cells)


def size_of_record(record: FrameRecord) -> FrameSize:
    """Returns the size of the frame that the record's cells make."""
    return size_of(record.cells, OSIFONT, record.height)


def dragged_by(obj: DocumentObject, record: FrameRecord) -> Point:
    """Returns how far the user has dragged a frame or a datum."""
    return drag_of(obj, record.centre)


def drawn_place(obj: DocumentObject, record: FrameRecord) -> Place:
    """Returns where a frame or a datum is drawn, in page coordinates."""
    return moved(record.drawn or record.place, owner_position(obj))


def draw_item(obj: DocumentObject, record: FrameRecord, drag: Point = 0j) -> bool:
    """Draws a frame or a datum and stores its record. Returns True if its picture or its place changed."""
    place = record.drawn or record.place
    size, cells = size_of_record(record), shown_cells(record)
    place = resized(place, size, size_of(cells, OSIFONT, record.height)) if record.flag else place
    figure = stack_figure(cells, OSIFONT).placed(place.origin, record.height)
    figure += support_figure(place, record.height, isinstance(record, DatumRecord))
    svg, centre = picture_of(obj, [(figure, -drag, 1 + 0j)], drag + owner_position(obj), record.centre)
    is_changed = set_properties(obj, {"Symbol": svg}) | set_position(obj, centre + drag)
    store(obj, replace(record, centre=centre))
    if is_changed:
        obj.recompute()
    return is_changed
