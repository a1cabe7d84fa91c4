"""Reads a TechDraw page as a sheet."""

from dataclasses import fields, replace
from functools import cached_property
from statistics import median_low

from fits_core.model_sync.records import FigureRecord
from fits_core.roughness import parse_roughness
from fits_core.sheet.border import find_borders
from fits_core.sheet.geometry import Box
from fits_core.sheet.lettering import OSIFONT
from fits_core.sheet.marks import find_marks
from fits_core.sheet.model import Border, Dimension, Mark, PlacedFigure, Sheet
from fits_core.sheet.space import Contents, LineRole, Space, Text
from fits_core.sheet.standard import template_style
from fits_core.styles import INCH_STYLE
from freecad_fits.frames.reading import read_geometric
from freecad_fits.objects import Document, DocumentObject
from freecad_fits.page.dimensions import (
    PageDimension,
    dimension_lines,
    is_dimension,
    read_dimension,
    read_orphan,
)
from freecad_fits.page.looks import CAPITAL, font_size
from freecad_fits.page.notes import note_pitch, written_lines
from freecad_fits.page.numbers import sheet_unit
from freecad_fits.page.other_objects import add_object, add_template, add_view_labels
from freecad_fits.page.symbols import read_mark
from freecad_fits.page.views import View, objects_on, position
from freecad_fits.records import kind_of, load

_MARGIN = 5  # mm, where the template draws no border


class Backdrop:
    """A page's template and views, which writing on the page does not change."""

    def __init__(self, page: DocumentObject) -> None:
        self._page = page
        self.views = {
            obj.Name: View(obj) for obj in objects_on(page) if obj.isDerivedFrom("TechDraw::DrawViewPart")
        }

    @cached_property
    def drawn(self) -> tuple[Contents, Border]:
        """Returns the lines and texts of the template and the views, and the sheet's border."""
        contents = Contents()
        paper = add_template(self._page, contents)
        borders = [border for border in find_borders(contents, 2.5) if border.bounds.width > paper.width / 2]
        for view in self.views.values():
            if view.obj.Visibility:
                self._add_view(view, contents)
        return contents, borders[0] if borders else Border(paper.grown(-_MARGIN), None)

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

    @cached_property
    def dimensions(self) -> list[PageDimension]:
        return [
            read_dimension(obj, self.views[obj.References2D[0][0].Name])
            for obj in self.objects
            if is_dimension(obj) and obj.References2D[0][0].Name in self.views
        ]

    def own(self, *kinds: str) -> list[DocumentObject]:
        """Returns the add-on's objects of these kinds."""
        return [obj for obj in self.objects if kind_of(obj) in kinds]

    @property
    def text_height(self) -> float:
        """Returns the usual height of capitals in the page's dimensions, in mm."""
        sizes = [font_size(obj) for obj in self.objects if is_dimension(obj)]
        return CAPITAL * median_low(sizes or [font_size(self.obj)])

    @cached_property
    def sheet(self) -> Sheet:
        """Returns the page as the Sheet that fits_core plans on and checks."""
        (fixed, border), height = self._backdrop.drawn, self.text_height
        contents = Contents(*(list(getattr(fixed, field.name)) for field in fields(Contents)))
        dimensions = [
            item.dimension for item in self.dimensions if item.obj.Visibility and item.view.obj.Visibility
        ]
        for item in dimensions:
            contents.texts.append(Text(item.id, item.callout.text, item.label, item.text_height, item.id))
            for line in dimension_lines(item):
                contents.add_path(line, LineRole.ANNOTATION, item.id)
        dimensions += self._add_others(contents)
        space = Space(contents, height)
        figures = {obj: record for obj in self.objects if (record := load(obj, FigureRecord))}
        marks = [read_mark(obj) for obj in self.own("mark")]
        marks += [
            Mark(obj.Name, parse_roughness(record.text), Box(position(obj), 1, 0, 0), is_general=True)
            for obj, record in figures.items()
            if record.purpose == "corner"
        ]
        known = {item.id for item in dimensions} | {obj.Name for obj in self.own("mark", "figure")}
        geometric = read_geometric(self.obj, self.objects, self.dimensions, space)
        known |= geometric.owners
        marks += [replace(mark, id=mark.id.partition(":")[0]) for mark in find_marks(space, border, known)]
        kinds = [view.is_assembly for view in self.views.values() if view.edges and view.instances]
        own_lines = [line for obj in self.own("note", "requirements") for line in written_lines(obj)]
        return Sheet(
            self.obj.Label,
            tuple(dimensions),
            space,
            height,
            border,
            tuple(marks),
            tuple(
                PlacedFigure(obj.Name, record.purpose, record.signature, position(obj) - record.centre)
                for obj, record in figures.items()
            ),
            OSIFONT,
            declared_assembly=all(kinds) if kinds and self._is_assembly is None else self._is_assembly,
            views=tuple(view.bounds for view in self.views.values() if view.edges and view.obj.Visibility),
            geometric=geometric,
            line_pitch=note_pitch(self.objects),
            declared_style=self._declared_style(),
            own_lines=frozenset((*own_lines, *(item.callout.text for item in dimensions if item.is_ours))),
        )

    def _add_others(self, contents: Contents) -> list[Dimension]:
        """Adds all but views and dimensions to the contents.

        Returns the dimensions that have lost their view.
        """
        read, orphans = {*self.views, *(item.obj.Name for item in self.dimensions)}, []
        for obj in self.objects:
            if not obj.Visibility or obj.Name in read:
                continue
            if obj.isDerivedFrom("TechDraw::DrawViewDimension") and not obj.References2D:
                orphans.append(read_orphan(obj))
            elif not add_object(obj, contents):
                self.omitted.append(obj.Label)
        return orphans

    def _declared_style(self) -> str | None:
        if sheet_unit(self.obj.Document) == "in":
            return INCH_STYLE.name
        return template_style(getattr(self.obj.Template, "Template", ""))


def pages_of(doc: Document) -> list[DocumentObject]:
    return list(doc.findObjects("TechDraw::DrawPage"))
