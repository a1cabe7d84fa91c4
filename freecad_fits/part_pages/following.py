"""Keeps the centre lines, headings and title block of a drawn part with that part and its views."""

import re
import textwrap
from dataclasses import replace
from fractions import Fraction

from FreeCAD import Vector

from fits_core.model_sync.annotation import Annotation, AnnotationKind, Binding, Gauging
from fits_core.model_sync.following import NOISE
from fits_core.model_sync.user_text import Words
from fits_core.part_page.centre_lines import are_alike
from fits_core.part_page.papers import scale_text
from fits_core.parts.names import is_unnamed
from fits_core.settings import Settings
from fits_core.sheet.geometry import UP, Point, Segment
from freecad_fits.objects import DocumentObject
from freecad_fits.page.dimension_text import UNCLIP, stored_deviations, text_properties
from freecad_fits.page.reader import Page
from freecad_fits.page.snapping import set_position
from freecad_fits.page.title_block import SCALE, TitleBlock
from freecad_fits.page.views import View, own_position, position
from freecad_fits.part_pages.centre_lines import draw_lines, outline_of, remove_lines, wanted_lines
from freecad_fits.part_pages.records import PROPERTY, DrawnViewRecord
from freecad_fits.records import PROPERTY as RECORD
from freecad_fits.records import load, record_text, set_properties, store, without_recompute
from freecad_fits.sync.attaching import settle_label
from freecad_fits.sync.page_update import PageUpdate

_LONGEST_LINE = 22
# Such as "ВП.01.001 Вал" or "4711-02 Shaft".
_NUMBERED = re.compile(r"(\S*\d+[.-]\d+[\d.-]*)[ _]+(?:- )?(\D.*)")


def add_centre_lines(view: View) -> None:
    """Draws the view's centre lines, and remembers them so that they follow the model."""
    lines = wanted_lines(view)
    draw_lines(view.obj, _scaled(lines, 1 / view.scale))
    _remember(view, lines)


def follow_centre_lines(view: View) -> None:
    """Moves a view's centre lines with the model. The view is then computed again, in the background.

    Raises InputError if its record cannot be read.
    """
    record = load(view.obj, DrawnViewRecord, PROPERTY)
    if record is None or not view.edges:
        return
    drawn, wanted = record.segments, wanted_lines(view)
    if are_alike(_scaled(drawn, view.scale), wanted):
        return
    # Once the user has deleted them all, they stay away.
    if remove_lines(view.obj, drawn) or not drawn:
        draw_lines(view.obj, _scaled(wanted, 1 / view.scale))
    _remember(view, wanted)
    # Until then it draws the old lines too, which would be read as its outline.
    view.obj.recompute()


def main_view(page: Page) -> View | None:
    """Returns the first view that the add-on drew on the page, or None."""
    drawn = (view for view in page.views.values() if record_text(view.obj, PROPERTY))
    return next((view for view in drawn if len(view.instances) == 1), None)


def view_scale(view: View, settings: Settings) -> str:
    """Returns the view's scale as a title block has it."""
    return scale_text(Fraction(view.scale).limit_denominator(10000), settings.decimal_mark)


def title_texts(page: Page, settings: Settings) -> dict[str, str]:
    """Returns what the title block of a drawn part's page must say, by role; nothing for any other page."""
    view = main_view(page)
    if view is None:
        return {}
    part, block = view.instances[0].part, TitleBlock(page.obj)
    # An unnamed part goes by the name that it had in its assembly.
    earlier = " ".join(block.written.get(role, "") for role in ("number", "name", "rest of name"))
    name = " ".join(earlier.split()) if is_unnamed(part.Label) else ""
    return part_title(block, part, name or part.Label, view_scale(view, settings))


def part_title(block: TitleBlock, part: DocumentObject, name: str, scale: str) -> dict[str, str]:
    """Returns the part's name, number, material and scale for this title block, by role."""
    numbered = _NUMBERED.fullmatch(name)
    number, name = numbered.groups() if numbered else ("", name)
    first, *rest = (textwrap.wrap(name, _LONGEST_LINE) if "rest of name" in block.fields else None) or [name]
    material = getattr(getattr(part, "ShapeMaterial", None), "Name", "Default")
    return {
        "name": first,
        "rest of name": " ".join(rest),
        "number": number,
        "material": "" if material == "Default" else str(material),
        SCALE: scale,
        "sheets": "1",
        "sheet": "1 / 1",
        "size": "ANSI C",
    }


def keep_heading(obj: DocumentObject, view: View) -> None:
    """Makes an annotation the heading of this section, as it reads and stands now."""
    top, heading = _top_of(obj, view), Annotation(AnnotationKind.HEADING, Binding(view=view.obj.Name))
    store(
        obj,
        replace(heading, printed={"Text": list(obj.Text)}, at=own_position(obj), over=(top.real, top.imag)),
    )


def follow_headings(update: PageUpdate) -> None:
    """Keeps each section's heading above it, with its letter, and its scale if that is not the page's."""
    page = update.page
    for obj, heading in page.own(AnnotationKind.HEADING).items():
        view = page.views.get(getattr(getattr(obj, "Owner", None), "Name", heading.binding.view))
        if view is None and update.adds:
            update.remove(obj, " ".join(obj.Text))
        if view is None or not view.edges or heading.at is None:
            continue
        top, letter, main = _top_of(obj, view), view.obj.SectionSymbol, main_view(page) or view
        scale = "" if main.scale == view.scale else f" ({view_scale(view, update.settings)})"
        with without_recompute(obj):
            if list(obj.Text) == heading.printed["Text"] and set_properties(
                obj, {"Text": [f"{letter}-{letter}{scale}"]}
            ):
                heading = replace(heading, printed={"Text": list(obj.Text)})
            if abs(shift := top - complex(*heading.over)) > NOISE and not heading.dragged_to(
                own_position(obj)
            ):
                set_position(obj, own_position(obj) + shift)
                heading = replace(heading, at=own_position(obj), over=(top.real, top.imag))
        if store(obj, heading):
            update.neighbours.forget(obj)
            update.read_again()


def adopt_earlier_items(update: PageUpdate) -> bool:
    """Gives annotations to the overall sizes and headings that format 2 drew. Returns True if there were any.

    Those that the user has changed are the user's.
    """
    page, adopted = update.page, False
    for item in (item for item in page.dimensions if _is_earlier(item.obj, "Overall", item.view)):
        obj, sign = item.obj, item.obj.FormatSpec.removesuffix(f"%.2w{UNCLIP}")
        if (
            obj.TypeId.endswith("DimExtent")
            and sign in ("", "⌀")
            and not (obj.Arbitrary or stored_deviations(obj))
        ):
            way = _in_part(item.view, UP if obj.DirExtent else 1)
            size = Annotation(AnnotationKind.SIZE, Binding(gauge=Gauging.EXTENT, line=(0, 0, 0, *way)))
            size = replace(size, words=Words(sign=sign), size_mm=item.size_mm, printed=text_properties(obj))
            settle_label(obj, item.view, size, update.seats)
            adopted = True
    for obj in (obj for obj in page.objects if obj.Name.startswith("Heading")):
        for view in (
            view for view in page.views.values() if view.is_section and _is_earlier(obj, "Heading", view)
        ):
            if list(getattr(obj, "Text", ())) == ["-".join([view.obj.SectionSymbol] * 2)]:
                keep_heading(obj, view)
                adopted = True
    return adopted


def _is_earlier(obj: DocumentObject, name: str, view: View) -> bool:
    is_drawn = (
        obj.Name.startswith(name) and record_text(view.obj, PROPERTY) and RECORD not in obj.PropertiesList
    )
    return bool(is_drawn and view.edges and len(view.instances) == 1)


def _in_part(view: View, way: Point) -> tuple[float, ...]:
    """Returns a direction on the page in the coordinates of the view's part."""
    start, end = (view.model_point(view.origin + step, Vector()) for step in (0, way))
    return tuple(round(value, 12) for value in view.instances[0].own_direction(end - start).normalize())


def _top_of(obj: DocumentObject, view: View) -> Point:
    """Returns the middle of the top of a view's outline, measured as the object's own position is."""
    return view.bounds.box.at(0, 0.5) - (position(obj) - own_position(obj))


def _remember(view: View, lines: list[Segment]) -> None:
    outline = (value / view.scale for value in outline_of(view))
    store(view.obj, DrawnViewRecord.of(outline, _scaled(lines, 1 / view.scale)), PROPERTY)


def _scaled(lines: list[Segment], factor: float) -> list[Segment]:
    return [(start * factor, end * factor) for start, end in lines]
