"""Reads a TechDraw page as a sheet."""

from dataclasses import fields, replace
from functools import cached_property
from statistics import median_low

from fits_core.model_sync.annotation import FIGURES, NOTES, SYMBOLS, Annotation, AnnotationKind
from fits_core.roughness import parse_roughness
from fits_core.sheet.geometry import Bounds, Box
from fits_core.sheet.lettering import OSIFONT
from fits_core.sheet.marks import find_marks
from fits_core.sheet.model import Blank, Border, Mark, PlacedFigure, Sheet
from fits_core.sheet.space import Contents, LineRole, Space, Text
from fits_core.sheet.standard import template_style
from fits_core.styles import INCH_STYLE
from freecad_fits.frames.reading import read_geometric
from freecad_fits.objects import Document, DocumentObject
from freecad_fits.page.dimension_text import text_properties
from freecad_fits.page.dimensions import (
    PageDimension,
    dimension_lines,
    is_dimension,
    raw_value,
    read_dimension,
    read_orphan,
)
from freecad_fits.page.looks import CAPITAL, font_size
from freecad_fits.page.notes import note_pitch, written_lines
from freecad_fits.page.numbers import sheet_unit
from freecad_fits.page.other_objects import add_object, add_template, add_view_labels
from freecad_fits.page.symbols import read_mark
from freecad_fits.page.views import View, objects_on, own_position, position
from freecad_fits.records import annotation_of, record_text


class Backdrop:
    """A page's template and views, which writing on the page does not change."""

    def __init__(self, page: DocumentObject) -> None:
        self._page = page
        self.views = {
            obj.Name: View(obj) for obj in objects_on(page) if obj.isDerivedFrom("TechDraw::DrawViewPart")
        }
        self._dimensions: dict[DocumentObject, tuple[object, PageDimension]] = {}

    def dimension(self, obj: DocumentObject) -> PageDimension:
        """Returns a dimension of one of the views. It is read again only if it has changed."""
        place = own_position(obj), obj.Type, obj.References2D, obj.getLinearPoints()
        state = record_text(obj), text_properties(obj), raw_value(obj), place
        if obj not in self._dimensions or self._dimensions[obj][0] != state:
            self._dimensions[obj] = state, read_dimension(obj, self.views[obj.References2D[0][0].Name])
        return self._dimensions[obj][1]

    @cached_property
    def drawn(self) -> tuple[Contents, Border, Bounds]:
        """Returns the lines and texts of the template and the views, the sheet's border, and its paper."""
        contents = Contents()
        paper, border = add_template(self._page, contents)
        for view in self.views.values():
            if view.obj.Visibility:
                self._add_view(view, contents)
        return contents, border, paper

    def _add_view(self, view: View, contents: Contents) -> None:
        if not view.edges:
            contents.texts.append(Text(view.obj.Name, "", view.undrawn_box, 1, view.obj.Name))
            return
        for edge in view.edges:
            if edge.arc:
                contents.add_arc(edge.arc, view.obj.Name)
            else:
                contents.add_path(edge.points, edge.role, view.obj.Name, not edge.is_straight)
        contents.hatches += view.hatches
        base = getattr(view.obj, "BaseView", None)
        add_view_labels(view, self.views.get(base.Name) if base and base.Visibility else None, contents)


class Page:
    """A TechDraw page as the add-on reads it. Each part is read once, when it is first asked for."""

    def __init__(
        self, obj: DocumentObject, backdrop: Backdrop | None = None, is_assembly: bool | None = None
    ) -> None:
        self.obj, self._is_assembly = obj, is_assembly
        self.objects = objects_on(obj)
        self._backdrop = backdrop or Backdrop(obj)
        self.views = self._backdrop.views
        # The labels of what the sheet could not take in, such as pictures.
        self.omitted: list[str] = []

    def again(self) -> "Page":
        """Returns the page read anew, after a change that leaves its views as they are."""
        return Page(self.obj, self._backdrop, self._is_assembly)

    def anew(self) -> "Page":
        """Returns the page read anew with its template, but with the same views."""
        vars(self._backdrop).pop("drawn", None)
        return self.again()

    @cached_property
    def dimensions(self) -> list[PageDimension]:
        return [
            self._backdrop.dimension(obj)
            for obj in self.objects
            if is_dimension(obj) and obj.References2D[0][0].Name in self.views
        ]

    @cached_property
    def annotations(self) -> dict[DocumentObject, Annotation]:
        """Returns the objects that the add-on wrote, each with its annotation."""
        return {obj: annotation for obj in self.objects if (annotation := annotation_of(obj))}

    def own(self, *kinds: AnnotationKind) -> dict[DocumentObject, Annotation]:
        """Returns the add-on's objects of these kinds, each with its annotation."""
        return {obj: annotation for obj, annotation in self.annotations.items() if annotation.kind in kinds}

    def view_of(self, symbol: DocumentObject) -> View | None:
        """Returns the view that holds a symbol, or None if that is gone from the page."""
        return self.views.get(symbol.Owner.Name) if symbol.Owner else None

    @property
    def border(self) -> tuple[float, ...]:
        """Returns the left, bottom, right and top of the sheet's border, as an annotation stores them."""
        return tuple(round(value, 1) for value in self._backdrop.drawn[1].bounds)

    @property
    def paper(self) -> Bounds:
        return self._backdrop.drawn[2]

    @cached_property
    def text_height(self) -> float:
        """Returns the usual height of capitals in the page's dimensions, in mm."""
        sizes = [font_size(obj) for obj in self.objects if is_dimension(obj)]
        return CAPITAL * median_low(sizes or [font_size(self.obj)])

    @cached_property
    def ground(self) -> Sheet:
        """Returns what the add-on's marks, frames and datums are placed on: the page's lines without them."""
        return self._lines_without(self.own(*SYMBOLS))

    @cached_property
    def lines(self) -> Sheet:
        """Returns the page's dimensions, lines and texts, which is all that placing needs."""
        return self._lines_without({})

    @cached_property
    def sheet(self) -> Sheet:
        """Returns the page as the Sheet that fits_core plans on and checks."""
        lines, figures = self.lines, self.own(*FIGURES)
        marks = [read_mark(obj) for obj in self.own(AnnotationKind.MARK)]
        marks += [
            Mark(obj.Name, parse_roughness(corner.cells[0][0]), Box(position(obj), 1, 0, 0), is_general=True)
            for obj, corner in self.own(AnnotationKind.CORNER).items()
        ]
        geometric = read_geometric(self.obj, self.objects, self.dimensions, lines.space)
        known = {item.id for item in lines.dimensions} | {mark.id for mark in marks} | geometric.owners
        found = find_marks(lines.space, lines.border, known | {obj.Name for obj in figures})
        kinds = [view.is_assembly for view in self.views.values() if view.edges and view.instances]
        own_lines = [line for obj in self.own(*NOTES) for line in written_lines(obj)]
        return replace(
            lines,
            marks=(*marks, *(replace(mark, id=mark.id.partition(":")[0]) for mark in found)),
            figures=tuple(self._figure(obj, figure) for obj, figure in figures.items()),
            declared_assembly=all(kinds) if kinds and self._is_assembly is None else self._is_assembly,
            geometric=geometric,
            blank=Blank(self.paper, self.obj.Template.Name)
            if self.paper.width and self.obj.Template
            else None,
            line_pitch=note_pitch(self.objects),
            declared_style=self._declared_style(),
            own_lines=frozenset(
                (*own_lines, *(item.callout.text for item in lines.dimensions if item.is_ours))
            ),
        )

    def is_astray(self, obj: DocumentObject, annotation: Annotation) -> bool:
        """Returns True if the add-on placed this figure or note for another sheet, and it is unmoved."""
        return annotation.over not in ((), self.border) and not annotation.dragged_to(own_position(obj))

    def _figure(self, obj: DocumentObject, figure: Annotation) -> PlacedFigure:
        assert figure.place is not None
        origin, is_pinned = position(obj) + figure.place.origin, bool(figure.dragged_to(own_position(obj)))
        is_astray = self.is_astray(obj, figure)
        return PlacedFigure(obj.Name, str(figure.kind), figure.cells[0][1], origin, is_astray, is_pinned)

    def _lines_without(self, skipped: dict[DocumentObject, Annotation]) -> Sheet:
        (fixed, border, _), height = self._backdrop.drawn, self.text_height
        contents = Contents(*(list(getattr(fixed, field.name)) for field in fields(Contents)))
        dimensions = [
            item.dimension for item in self.dimensions if item.obj.Visibility and item.view.obj.Visibility
        ]
        for item in dimensions:
            contents.texts.append(Text(item.id, item.callout.text, item.label, item.text_height, item.id))
            for line in dimension_lines(item):
                contents.add_path(line, LineRole.ANNOTATION, item.id)
        # The notice is blank for as long as the rest is true, and so takes no room.
        read = {*self.views, *(item.obj.Name for item in self.dimensions)}
        read |= {obj.Name for obj in (*skipped, *self.own(AnnotationKind.NOTICE))}
        self.omitted.clear()
        for obj in (obj for obj in self.objects if obj.Name not in read and obj.Visibility):
            if obj.isDerivedFrom("TechDraw::DrawViewDimension") and not obj.References2D:
                dimensions.append(read_orphan(obj))
            elif not add_object(obj, contents):
                self.omitted.append(obj.Label)
        views = tuple(view.bounds for view in self.views.values() if view.edges and view.obj.Visibility)
        space = Space(contents, height)
        return Sheet(self.obj.Label, tuple(dimensions), space, height, border, lettering=OSIFONT, views=views)

    def _declared_style(self) -> str | None:
        if sheet_unit(self.obj.Document) == "in":
            return INCH_STYLE.name
        return template_style(getattr(self.obj.Template, "Template", ""))


def pages_of(doc: Document) -> list[DocumentObject]:
    return list(doc.findObjects("TechDraw::DrawPage"))
