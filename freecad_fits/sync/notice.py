"""Keeps the notice by which a page says, without the add-on, that its part has changed.

It is an annotation with two expressions. One takes a few numbers of each shape that the page is about,
and the other prints the warning if those are not what they were when the page was last followed.
"""

import re
from dataclasses import replace
from itertools import product

from fits_core.model_sync.annotation import DIMENSIONS, SYMBOLS, Annotation, AnnotationKind, Binding
from fits_core.placement.free_space import FreeSpace
from fits_core.placement.notes import corner_spots, first_free, table_spots
from fits_core.sheet.lettering import OSIFONT
from freecad_fits.objects import DocumentObject
from freecad_fits.page.fonts import DRAWING_FONT
from freecad_fits.page.looks import CAPITAL
from freecad_fits.page.snapping import set_position
from freecad_fits.page.views import own_position
from freecad_fits.preferences import page_record
from freecad_fits.records import HIDDEN, set_properties, store
from freecad_fits.sync.page_update import PageUpdate

_SIZE, _RED = 5.0, (0.86, 0.0, 0.04)
# Far below what a micrometre does to a seat, and far above the noise of working a shape out again.
_SHARE, _SHIFT = 1e-9, 1e-6
# TechDraw's own DXF export crashes on an annotation without any line.
_BLANK = [""]


def update_notice(update: PageUpdate, has_changed: bool) -> None:
    """Tells the page's notice that the page is true of its parts as they are now.

    A page gets one when it is first written on; after the user has deleted it, only from a command that adds.
    """
    page, record = update.page, page_record(update.page.obj)
    obj, notice = next(
        iter(page.own(AnnotationKind.NOTICE).items()), (None, Annotation(AnnotationKind.NOTICE))
    )
    (views, shapes), text = _shapes(update), update.settings.drafting_style.out_of_date
    if obj is None and not (shapes and (update.adds or (has_changed and not record.has_notice))):
        return
    if obj is None:
        obj = _new_notice(page.obj)
        store(page.obj, replace(record, has_notice=True))
    if notice.at is None or page.is_astray(obj, notice):
        _place(update, obj, text)
        notice = replace(notice, at=own_position(obj), over=page.border)
    if set_properties(obj, {"Watched": views}) or notice.cells != (shapes,) or notice.spec != text:
        _set_expressions(obj, shapes, text)
    elif obj.MustExecute or not obj.isValid():
        obj.recompute()
    if list(obj.Shapes) != list(obj.Followed) or any(obj.Text):
        obj.Followed, obj.Text = obj.Shapes, _BLANK
        obj.purgeTouched()
    store(obj, replace(notice, binding=Binding(view=page.obj.Name), spec=text, cells=(shapes,)))


def is_notice(obj: DocumentObject) -> bool:
    return hasattr(obj, "Watched")


def _shapes(update: PageUpdate) -> tuple[list[DocumentObject], tuple[str, ...]]:
    """Returns the views that the page's annotations are about, and their sources as Watched[+0].Source[0].

    Without the plus, FreeCAD follows the path ahead of any guard, and logs errors once a view is deleted.
    """
    page = update.page
    used = {item.view for item in page.dimensions if item.annotation and item.annotation.kind in DIMENSIONS}
    used |= set(filter(None, map(page.view_of, page.own(*SYMBOLS))))
    views = [view.obj for view in page.views.values() if view in used]
    found: dict[DocumentObject, str] = {}
    for (number, view), name in product(enumerate(views), ("Source", "XSource")):
        for index, source in enumerate(getattr(view, name)):
            shape = getattr(source, "Shape", None)
            if shape is not None and not shape.isNull() and shape.countElement("Solid"):
                found.setdefault(source, f"Watched[+{number}].{name}[{index}]")
    return views, tuple(found.values())


def _set_expressions(obj: DocumentObject, sources: tuple[str, ...], text: str) -> None:
    terms = [term for source in sources for term in _terms(source)] or ["0"]
    changes = (
        f"abs(Shapes[{index}]-Followed[{index}])-{_SHARE}*abs(Followed[{index}])"
        for index in range(len(terms))
    )
    obj.setExpression("Text", None)
    obj.setExpression("Shapes", f"list({';'.join(terms)})")
    obj.recompute()
    obj.Followed = obj.Shapes
    obj.setExpression("Text", f"max({';'.join(changes)})>{_SHIFT}?list(<<{text}>>):list(<<>>)")
    obj.recompute()


def _terms(source: str) -> list[str]:
    """Returns expressions for numbers that change with a shape, and not with its placement.

    A hole that only moves leaves the area as it is, and two that move apart leave the centre too.
    """
    solid = f"{source}.Shape.Solids[0]"
    centre = f"vdot(minvert({solid}.Placement)*{solid}.CenterOfMass;vector(1;0.754877;0.56984))"
    spread = "+".join(f"{solid}.MatrixOfInertia.A{number}" for number in (11, 22, 33))
    # An error would leave the notice blank, so a view, a source or a solid that is gone counts as 0.
    lists = [(solid[: match.start()], int(match[1])) for match in re.finditer(r"\[(\+?[0-9]+)\]", solid)]
    guards = "".join(f"({name}[{index}:{index + 1}]=={name}[0:0]?0:" for name, index in lists)
    return [guards + term + ")" * len(lists) for term in (f"{source}.Shape.Area", centre, spread)]


def _new_notice(page: DocumentObject) -> DocumentObject:
    obj = page.Document.addObject("TechDraw::DrawViewAnnotation", "OutOfDate")
    page.addView(obj)
    obj.ScaleType, obj.Scale, obj.Text = "Custom", 1.0, _BLANK
    for kind, name, tooltip in (
        ("Link", "Watched", "The views whose parts it watches"),
        ("Float", "Shapes", "The shapes as they are"),
        ("Float", "Followed", "The shapes as they were drawn"),
    ):
        obj.addProperty(f"App::Property{kind}List", name, "Fits", tooltip, HIDDEN)
    obj.Font, obj.TextSize, obj.TextColor = DRAWING_FONT, _SIZE, _RED
    return obj


def _place(update: PageUpdate, obj: DocumentObject, text: str) -> None:
    """Puts the notice where it will be clear when it shows: under the top of the border, if that is free."""
    sheet, size = update.page.lines, complex(OSIFONT.width(text), 1) * _SIZE * CAPITAL
    # The corner itself is the general roughness's.
    spots = (spot - 6j * sheet.text_height for spot in corner_spots(sheet, size.real, size.imag, True))
    room = FreeSpace(sheet)
    corner = first_free(room, size.real, size.imag, spots)
    corner = corner or first_free(room, size.real, size.imag, table_spots(sheet, size.real, size.imag))
    centre = corner + size.conjugate() / 2 if corner else update.page.paper.box.centre
    set_position(obj, update.neighbours.unsnapped(obj, centre, 1j * size.imag))
