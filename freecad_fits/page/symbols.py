"""Draws marks, frames, datums, the corner symbol and the table of fits as native SVG symbols."""

import zlib
from dataclasses import replace

from fits_core.drafting.edits import PutFigure
from fits_core.drafting.figures import UNKNOWN, Figure, Symbol, roughness_figure
from fits_core.drafting.svg import figures_svg
from fits_core.gdt import figures
from fits_core.gdt.edits import Place
from fits_core.gdt.following import resized
from fits_core.model_sync.annotation import Annotation, AnnotationKind, Cells
from fits_core.model_sync.stances import frame_size, mark_place, mark_symbol
from fits_core.model_sync.wording import frame_rows, is_proposed
from fits_core.placement.marks import support_figure
from fits_core.roughness import parse_roughness
from fits_core.settings import CHOICES
from fits_core.sheet.geometry import Box, Point
from fits_core.sheet.lettering import OSIFONT
from fits_core.sheet.model import Mark
from freecad_fits.objects import DocumentObject
from freecad_fits.page.looks import set_looks
from freecad_fits.page.snapping import SnapTargets, add_to_page, set_position
from freecad_fits.page.views import own_position, position
from freecad_fits.records import annotation_of, rounded, set_properties, store, without_recompute
from freecad_fits.releases import SYMBOL_SCALES, true_symbol_scale

# A view's white faces would cover a symbol that stands in a bore.
_ABOVE_FACES = 100
# For each kind, the object's name, and the property that the user edits with its tooltip.
_OBJECTS = {
    AnnotationKind.MARK: ("Roughness", "Roughness", "Such as Ra 1.6 or Rz 20"),
    AnnotationKind.FRAME: ("Frame", "Tolerance", "Such as runout 0.02 A-B; cylindricity degree 6"),
    AnnotationKind.DATUM: ("Datum", "Letter", "The frames that name it follow a change"),
    AnnotationKind.CORNER: ("GeneralRoughness", "", ""),
    AnnotationKind.TABLE: ("TableOfFits", "", ""),
}
Parts = list[tuple[Figure, Point, Point]]


def new_symbol(
    page: DocumentObject, kind: AnnotationKind, view: DocumentObject | None = None
) -> DocumentObject:
    """Adds an empty symbol to the page, with the properties that the user edits. It moves with the view."""
    name, text, tooltip = _OBJECTS[kind]
    obj = page.Document.addObject("TechDraw::DrawViewSymbol", name)
    add_to_page(obj, page, view)
    obj.ScaleType, obj.Scale = "Custom", 1.0
    set_looks(obj, StackOrder=_ABOVE_FACES)
    if text:
        obj.addProperty("App::PropertyString", text, "Fits", tooltip)
    if kind is AnnotationKind.MARK:
        obj.addProperty("App::PropertyEnumeration", "Sign", "Fits", "Whether material must be removed")
        obj.addProperty("App::PropertyEnumeration", "Standard", "Fits", "The shape of the symbol")
        obj.Sign, obj.Standard = list(CHOICES["roughness_sign"]), list(CHOICES["roughness_shape"][1:])
    return obj


def as_edited(obj: DocumentObject, symbol: Annotation, frame_unit: str) -> Annotation:
    """Returns a mark, a frame or a datum with what the user has set in its properties since it was drawn."""
    name = _OBJECTS[symbol.kind][1]
    text = str(getattr(obj, name)).strip()
    if text != symbol.printed.get(name):
        unit = frame_unit if name in symbol.printed else symbol.spec_unit
        symbol = replace(symbol, spec=text, spec_unit=unit, printed={name: text})
    return (
        replace(symbol, cells=((obj.Standard, obj.Sign),)) if symbol.kind is AnnotationKind.MARK else symbol
    )


def edited_symbol(obj: DocumentObject) -> Annotation:
    """Returns the annotation of one of the add-on's symbols, as its properties have it now."""
    symbol = annotation_of(obj)
    assert symbol is not None
    return as_edited(obj, symbol, symbol.unit)


def symbol_of(obj: DocumentObject) -> Symbol:
    """Returns the value, the shape and the sign that a mark's properties hold."""
    return mark_symbol(edited_symbol(obj))


def set_text(obj: DocumentObject, symbol: Annotation, is_drawn: bool = False) -> None:
    """Stores a symbol's annotation, and sets the properties that the user edits to what it says."""
    text = symbol.spec
    if symbol.kind is AnnotationKind.FRAME and symbol.spec_unit != symbol.unit:
        text = "; ".join(map(str, frame_rows(symbol)))
    printed = {_OBJECTS[symbol.kind][1]: text}
    shape = dict(zip(("Standard", "Sign"), symbol.cells[0], strict=True)) if "Roughness" in printed else {}
    with without_recompute(obj):
        set_properties(obj, printed | shape)
    store(obj, replace(symbol, printed=printed | ({"Symbol": _checksum(obj)} if is_drawn else {})))


def draw_symbol(obj: DocumentObject, symbol: Annotation, drag: Point, neighbours: SnapTargets) -> bool:
    """Draws a mark, a frame or a datum where the user has dragged it, and returns True if it changed.

    Nobody must work to a flagged one, so it shows no value.
    """
    assert symbol.place is not None
    if obj.Scale in SYMBOL_SCALES:
        # At any other size than the true one, its tip would be off its surface.
        with without_recompute(obj):
            set_properties(obj, {"Scale": true_symbol_scale()})
    if _is_drawn(obj, symbol, drag) and neighbours.leave_alone(obj):
        return False
    # Through the record's rounding, so that the picture is the same the next time.
    place = rounded(symbol.drawn or symbol.place)
    if symbol.kind is AnnotationKind.MARK:
        shown = mark_symbol(symbol)._replace(text=UNKNOWN if symbol.flag else symbol.spec)
        figure = roughness_figure(shown, OSIFONT).placed(scale=symbol.height)
        support = support_figure(mark_place(place), symbol.height)
        parts = [(figure, place.origin, place.direction), (support, 0j, 1 + 0j)]
    else:
        shown_frame = replace(symbol, cells=_shown_cells(symbol))
        place = resized(place, frame_size(symbol), frame_size(shown_frame)) if symbol.flag else place
        figure = figures.stack_figure(shown_frame.cells, OSIFONT).placed(place.origin, symbol.height)
        figure += figures.support_figure(place, symbol.height, symbol.kind is AnnotationKind.DATUM)
        parts = [(figure, 0j, 1 + 0j)]
    kept = None if symbol.at is None else symbol.at + drag
    centre, has_changed = _draw(obj, parts, kept, neighbours)
    set_text(obj, replace(symbol, at=centre - drag), is_drawn=True)
    return has_changed


def draw_figure(obj: DocumentObject, edit: PutFigure, old: Annotation, neighbours: SnapTargets) -> None:
    """Draws the corner symbol or the table of fits. One that the user had dragged stays the user's."""
    drag = old.dragged_to(own_position(obj))
    kept = own_position(obj) if drag else None
    centre = _draw(obj, [(edit.figure, edit.origin, 1 + 0j)], kept, neighbours)[0]
    cells = ((edit.figure.captions[0].text, edit.figure.signature),)
    store(obj, replace(old, cells=cells, at=centre - drag, place=Place(edit.origin - centre, ())))


def _is_drawn(obj: DocumentObject, symbol: Annotation, drag: Point) -> bool:
    """Returns True if the object has the picture and the position that this annotation last gave it."""
    is_in_place = symbol.drag == drag == symbol.dragged_to(own_position(obj))
    return is_in_place and symbol.printed.get("Symbol") == _checksum(obj) and symbol == annotation_of(obj)


def _checksum(obj: DocumentObject) -> str:
    return f"{zlib.crc32(obj.Symbol.encode()):08x}"


def drag_of(obj: DocumentObject, annotation: Annotation) -> Point:
    """Returns how far the user has dragged an object."""
    drag = annotation.dragged_to(own_position(obj))
    if not (drag and getattr(obj, "Owner", None)):
        return drag
    # When undo or redo brings a symbol back, TechDraw takes its view's position off its own.
    undone = annotation.dragged_to(position(obj))
    return undone if abs(undone) < abs(drag) / 4 else drag


def drawn_place(obj: DocumentObject, symbol: Annotation) -> Place:
    """Returns where a mark, a frame or a datum is on the page, even if it was dragged a moment ago."""
    assert symbol.place is not None
    origin = position(obj.Owner) if obj.Owner else 0j
    drawn_drag = symbol.drag if symbol.drawn else 0j
    return (symbol.drawn or symbol.place).moved(origin + drag_of(obj, symbol) - drawn_drag)


def read_mark(obj: DocumentObject) -> Mark:
    """Returns one of the add-on's roughness symbols as a mark of the sheet."""
    mark = edited_symbol(obj)
    place = drawn_place(obj, mark)
    return Mark(
        obj.Name,
        None if mark.flag else parse_roughness(mark.spec),
        Box(position(obj), 1, mark.height, mark.height),
        (place.leader or place.extension or (place.origin,))[:1],
        placed_for=mark.binding.dimension or None,
        is_edited=not is_proposed(mark),
    )


def _shown_cells(frame: Annotation) -> Cells:
    if not frame.flag:
        return frame.cells
    if frame.kind is AnnotationKind.DATUM:
        return ((UNKNOWN,),)
    return tuple((sign, UNKNOWN, *datums) for sign, _, *datums in frame.cells)


def _draw(
    obj: DocumentObject, parts: Parts, kept: Point | None, neighbours: SnapTargets
) -> tuple[Point, bool]:
    """Gives the object its picture, and returns that picture's middle and whether anything changed.

    The middle is out of reach of snapping. `kept` is an earlier one that may still do.
    """
    box, origin = figures_svg(parts)[1].box, position(obj) - own_position(obj)
    centre = origin + (box.centre if kept is None else kept)
    centre = rounded(neighbours.unsnapped(obj, centre, complex(box.width, box.height)) - origin)
    has_changed = set_properties(obj, {"Symbol": figures_svg(parts, centre=centre)[0]})
    if has_changed := set_position(obj, centre) or has_changed:
        obj.recompute()
        neighbours.forget(obj)
    return centre, has_changed
