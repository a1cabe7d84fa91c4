"""Draws roughness symbols, the corner symbol and the table of fits as native SVG symbols."""

from dataclasses import replace

from fits_core.drafting.edits import MarkPlace, PutFigure
from fits_core.drafting.figures import Figure, Symbol, roughness_figure
from fits_core.drafting.svg import figures_svg
from fits_core.model_sync.records import FigureRecord, MarkRecord
from fits_core.placement.marks import support_figure
from fits_core.roughness import parse_roughness
from fits_core.settings import CHOICES
from fits_core.sheet.geometry import Box, Point
from fits_core.sheet.lettering import OSIFONT
from fits_core.sheet.model import Mark
from freecad_fits.objects import DocumentObject
from freecad_fits.page.looks import set_looks
from freecad_fits.page.snapping import set_position, unsnapped
from freecad_fits.page.views import position
from freecad_fits.records import load, rounded, set_properties, store, without_recompute

UNKNOWN = "??"
# A view's white faces would cover a symbol that stands in a bore.
_ABOVE_FACES = 100


def new_mark(page: DocumentObject) -> DocumentObject:
    """Adds an empty roughness symbol to the page, with the properties that the user edits."""
    obj = new_symbol(page, "Roughness")
    obj.addProperty("App::PropertyString", "Roughness", "Fits", "Such as Ra 1.6 or Rz 20")
    obj.addProperty("App::PropertyEnumeration", "Sign", "Fits", "Whether material must be removed")
    obj.addProperty("App::PropertyEnumeration", "Standard", "Fits", "The shape of the symbol")
    obj.Sign, obj.Standard = list(CHOICES["roughness_sign"]), list(CHOICES["roughness_shape"][1:])
    return obj


def symbol_of(obj: DocumentObject) -> Symbol:
    """Returns the value, the shape and the sign that a roughness symbol's properties hold."""
    return Symbol(obj.Roughness.strip(), obj.Standard, obj.Sign)


def set_symbol(obj: DocumentObject, symbol: Symbol) -> bool:
    """Sets a roughness symbol's value, shape and sign, and returns True if any changed."""
    return set_properties(obj, {"Roughness": symbol.text, "Standard": symbol.shape, "Sign": symbol.sign})


def mark_record(obj: DocumentObject) -> MarkRecord:
    """Returns a roughness symbol's record, or an empty one if the object has none."""
    return load(obj, MarkRecord) or MarkRecord()


def set_owner(obj: DocumentObject, view: DocumentObject) -> None:
    """Makes a symbol move with the view, without having any view computed again."""
    with without_recompute(*filter(None, (obj.Owner, view))):
        set_properties(obj, {"Owner": view})


def stand_mark(obj: DocumentObject, view: DocumentObject, place: MarkPlace, height: float) -> None:
    """Stores a roughness symbol's place, relative to the view; draw_mark then draws it there."""
    origin = position(view)
    set_owner(obj, view)
    record = replace(
        mark_record(obj),
        height=round(height, 4),
        tip=place.tip - origin,
        direction=place.direction,
        leader=tuple(point - origin for point in place.leader),
        extension=tuple(point - origin for point in place.extension),
        centre=None,
    )
    store(obj, record)


def draw_mark(obj: DocumentObject, flag: str | None = None) -> bool:
    """Draws a roughness symbol as its properties say, and returns True if it changed.

    It stays where the user has dragged it. With a `flag` it shows no value.
    """
    record, symbol = mark_record(obj), symbol_of(obj)
    place = _place(record, 0)
    shown = symbol._replace(text=UNKNOWN) if flag else symbol
    figure = roughness_figure(shown, OSIFONT).placed(scale=record.height)
    parts = [(figure, place.tip, place.direction), (support_figure(place, record.height), 0j, 1 + 0j)]
    drag = drag_of(obj, record.centre)
    svg, centre = picture_of(obj, parts, drag + owner_position(obj), record.centre)
    changed = set_properties(obj, {"Symbol": svg}) | set_position(obj, centre + drag)
    store(obj, replace(record, centre=centre, flag=flag))
    if changed:
        obj.recompute()
    return changed


def drawn_place(obj: DocumentObject) -> MarkPlace:
    """Returns a roughness symbol's place on the page, where the user may have dragged it."""
    record = mark_record(obj)
    return _place(record, position(obj) - (record.centre or 0))


def read_mark(obj: DocumentObject) -> Mark:
    """Returns one of the add-on's roughness symbols as a mark of the sheet."""
    record = mark_record(obj)
    place = _place(record, owner_position(obj))
    return Mark(
        obj.Name,
        None if record.flag else parse_roughness(obj.Roughness),
        Box(position(obj), 1, record.height, record.height),
        (place.leader or place.extension or (place.tip,))[:1],
        placed_for=record.dimension or None,
        is_edited=parse_roughness(obj.Roughness) != parse_roughness(record.computed),
    )


def put_figure(page: DocumentObject, edit: PutFigure, old: DocumentObject | None = None) -> None:
    """Draws the corner symbol or the table of fits, in the `old` object if there is one."""
    obj = old or new_symbol(page, "GeneralRoughness" if edit.purpose == "corner" else "TableOfFits")
    svg, middle = picture_of(obj, [(edit.figure, 0j, 1 + 0j)], edit.origin)
    set_properties(obj, {"Symbol": svg})
    set_position(obj, edit.origin + middle)
    store(obj, FigureRecord(edit.purpose, edit.figure.signature, edit.figure.captions[0].text, middle))
    obj.recompute()


def picture_of(
    obj: DocumentObject, parts: list[tuple[Figure, Point, Point]], origin: Point, kept: Point | None = None
) -> tuple[str, Point]:
    """Returns the SVG of the figures, and its middle measured from `origin`, a point of the page.

    The middle is out of reach of snapping. `kept` is an earlier middle that may still do.
    """
    box = figures_svg(parts)[1].box
    centre = (
        unsnapped(obj, origin + (box.centre if kept is None else kept), complex(box.width, box.height))
        - origin
    )
    centre = rounded(centre)
    return figures_svg(parts, centre=centre)[0], centre


def new_symbol(page: DocumentObject, name: str) -> DocumentObject:
    """Adds an empty SVG symbol to the page, at full size and above the views' faces."""
    obj = page.Document.addObject("TechDraw::DrawViewSymbol", name)
    page.addView(obj)
    obj.ScaleType, obj.Scale = "Custom", 1.0
    set_looks(obj, StackOrder=_ABOVE_FACES)
    return obj


def owner_position(obj: DocumentObject) -> Point:
    """Returns the position of the view that holds a symbol, or zero if none does."""
    return position(obj.Owner) if obj.Owner else 0j


def drag_of(obj: DocumentObject, centre: Point | None) -> Point:
    """Returns how far the user has dragged a symbol whose picture has this middle."""
    if centre is None:
        return 0j
    drag = complex(obj.X.Value, obj.Y.Value) - centre
    # When undo or redo brings a symbol back, TechDraw takes its view's position off its own.
    undone = drag + owner_position(obj)
    return undone if abs(undone) < abs(drag) / 4 else drag


def _place(record: MarkRecord, origin: Point) -> MarkPlace:
    leader, extension = (
        tuple(origin + point for point in line) for line in (record.leader, record.extension)
    )
    return MarkPlace(origin + record.tip, record.direction, leader, extension)
