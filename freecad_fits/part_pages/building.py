"""Makes the TechDraw objects of a planned page."""

from fits_core.messages import Message
from fits_core.part_page.compaction import heading_shift, size_shift
from fits_core.part_page.model import ViewDirection
from fits_core.part_page.overall_sizes import Measure
from fits_core.part_page.papers import scale_text
from fits_core.part_page.plan import PagePlan, PlacedSize, PlacedView
from fits_core.part_page.views import PartView
from fits_core.settings import Settings
from fits_core.sheet.geometry import UP, Point, reading_direction
from freecad_fits.language import tr
from freecad_fits.model.seats import seats_of
from freecad_fits.objects import DocumentObject
from freecad_fits.page.looks import set_looks
from freecad_fits.page.reader import Page
from freecad_fits.page.snapping import add_to_page
from freecad_fits.page.title_block import TitleBlock
from freecad_fits.page.views import View
from freecad_fits.part_pages.following import add_centre_lines, keep_heading, part_title
from freecad_fits.part_pages.overall_sizes import bound_overall
from freecad_fits.part_pages.solids import vector
from freecad_fits.records import annotation_of
from freecad_fits.releases import hatches_cuts, template_path
from freecad_fits.sync.attaching import new_dimension, settle_label

# In mm.
_TEXT, _HEADING, _ARROW, _THICK, _THIN = 3.5, 5.0, 3.0, 0.5, 0.25
_HATCH_PITCH, _LIFT = 2.5, 3.0
_BLACK, _WHITE = (0.0, 0.0, 0.0), (1.0, 1.0, 1.0)


class NewPage:
    """A part's page under construction.

    It is made in steps, since TechDraw computes views in the background.
    """

    def __init__(self, part: DocumentObject, name: str, plan: PagePlan, settings: Settings) -> None:
        self.part, self.plan, self.doc = part, plan, part.Document
        self.placement = part.getGlobalPlacement()
        self.obj = self.doc.addObject("TechDraw::DrawPage", f"{part.Name}Page")
        self.obj.Label = tr(Message("{0} drawing", name))
        self.obj.Template = self.doc.addObject("TechDraw::DrawSVGTemplate", "Template")
        self.obj.Template.Template = str(template_path(plan.paper.template))
        self.obj.Scale, self.obj.KeepUpdated = float(plan.scale), True
        block = TitleBlock(self.obj)
        block.fill(part_title(block, part, name, scale_text(plan.scale, settings.decimal_mark)))
        self.views: dict[PartView, DocumentObject] = {}
        # The overall sizes that no view shows, and by their names those that may move in.
        self.lacking: list[float] = []
        self._sides: dict[str, PlacedSize] = {}
        self._headings: dict[str, str] = {}

    def add_ready_views(self) -> bool:
        """Adds the views whose base is computed, and returns whether there were any."""
        ready = [
            placed
            for placed in self.plan.views
            if placed.view not in self.views and placed.view.base in (None, *self.views)
        ]
        for placed in ready:
            self.views[placed.view] = self._add_view(placed)
        return bool(ready)

    def finish_views(self) -> None:
        """Moves each computed view to its place, and adds its centre lines and overall sizes."""
        for placed in self.plan.views:
            obj = self.views[placed.view]
            view = View(obj)
            # TechDraw centres each view on what is left of the part, so two are in line only by chance.
            centre = view.origin + placed.origin - view.point(self.placement.Base)
            obj.X, obj.Y = centre.real, centre.imag
            view = View(obj)
            for size in placed.sizes:
                self._add_size(view, size, size.at - centre)
            if placed.view.is_shown:
                add_centre_lines(view)
            if placed.letter:
                self._add_heading(obj, f"{placed.letter}-{placed.letter}", placed.heading_at, centre)

    def close_up(self) -> None:
        """Moves the overall sizes and the headings in towards their views, as far as there is room."""
        page = Page(self.obj)
        sheet, seats = page.lines, {seat.id: seat for seat in seats_of(self.part)}
        for item in (item for item in page.dimensions if item.obj.Name in self._sides and item.annotation):
            placed = self._sides[item.obj.Name]
            outline = item.view.bounds.grown(placed.nearest)
            _move(item.obj, size_shift(sheet, item.dimension, outline, placed.overall.side))
            assert item.annotation is not None
            settle_label(item.obj, item.view, item.annotation, seats)
        for name, view in self._headings.items():
            _move(self.doc.getObject(name), heading_shift(sheet, name, page.views[view].bounds))
            keep_heading(self.doc.getObject(name), page.views[view])

    def _add_view(self, placed: PlacedView) -> DocumentObject:
        direction, base, turn = placed.view.look, placed.view.base, self.placement.Rotation
        obj = self.doc.addObject(
            *(("TechDraw::DrawViewSection", "Section") if base else ("TechDraw::DrawViewPart", "View"))
        )
        self.obj.addView(obj)
        obj.Source, obj.ScaleType, obj.Scale = [self.part], "Page", float(self.plan.scale)
        obj.Direction = turn.multVec(vector(direction.towards))
        obj.XDirection = turn.multVec(vector(direction.right))
        obj.X, obj.Y = placed.origin.real, placed.origin.imag
        obj.HardHidden, obj.SmoothVisible = False, False
        set_looks(obj, LineWidth=_THICK, HiddenWidth=_THIN, KeepLabel=False, ArcCenterMarks=False)
        set_looks(obj, ShowSectionLine=placed.view.is_shown, IncludeCutLine=False, FaceColor=_WHITE)
        if base and direction.cut is not None:
            obj.BaseView, obj.SectionDirection, obj.SectionSymbol = self.views[base], "Aligned", placed.letter
            obj.SectionNormal = obj.Direction
            obj.SectionOrigin = self.placement.multVec(vector(direction.cut))
            hatch(obj)
        _follow_placement(obj, self.part, direction)
        obj.Visibility = placed.view.is_shown
        return obj

    def _add_size(self, view: View, size: PlacedSize, at: Point) -> None:
        overall = size.overall
        way = (
            reading_direction(overall.side)
            if overall.measure is Measure.ARC
            else UP
            if overall.side.real
            else 1
        )
        found = bound_overall(view, overall, at + way * UP * _LIFT)
        if found is None:
            self.lacking.append(overall.size)
            return
        obj = new_dimension(self.obj, view, "Overall", *found)
        set_looks(obj, Fontsize=_TEXT, Arrowsize=_ARROW, LineWidth=_THIN, StandardAndStyle="ISO Oriented")
        settle_label(
            obj, view, annotation_of(obj) or found[0], {seat.id: seat for seat in seats_of(self.part)}
        )
        if overall.at is None:
            self._sides[obj.Name] = size

    def _add_heading(self, view: DocumentObject, text: str, at: Point, centre: Point) -> None:
        """Adds a section's heading above its view; TechDraw's own caption would stand below."""
        obj = self.doc.addObject("TechDraw::DrawViewAnnotation", "Heading")
        is_owned = "Owner" in obj.PropertiesList
        add_to_page(obj, self.obj, view if is_owned else None)
        obj.Text, obj.Font, obj.TextSize = [text], "osifont", _HEADING
        at -= centre if is_owned else 0
        obj.X, obj.Y = at.real, at.imag
        self._headings[obj.Name] = view.Name
        keep_heading(obj, View(view))


def _move(obj: DocumentObject, by: Point) -> None:
    obj.X, obj.Y = obj.X.Value + by.real, obj.Y.Value + by.imag


def _follow_placement(view: DocumentObject, part: DocumentObject, direction: ViewDirection) -> None:
    """Binds the view's directions to the part's placement.

    A part that was put in its place may be moved again, and its views then turn with it.
    """
    if part.getGlobalPlacement().isIdentity():
        return
    holders = [part]
    while (parent := holders[0].getParentGeoFeatureGroup()) is not None:
        holders.insert(0, parent)
    placement = " * ".join(f"{holder.Name}.Placement" for holder in holders)
    rotation = " * ".join(f"{holder.Name}.Placement.Rotation" for holder in holders)
    bound = {"Direction": (rotation, direction.towards), "XDirection": (rotation, direction.right)}
    if direction.cut is not None:
        bound |= {"SectionNormal": (rotation, direction.towards), "SectionOrigin": (placement, direction.cut)}
    for name, (move, vec) in bound.items():
        view.setExpression(name, f"{move} * vector({vec.x:.15f}; {vec.y:.15f}; {vec.z:.15f})")


def hatch(section: DocumentObject) -> None:
    """Hatches a section's cut faces, or fills them with grey where this FreeCAD cannot hatch."""
    if not hatches_cuts():
        section.CutSurfaceDisplay = "Color"
        set_looks(section, CutSurfaceColor=(0.85, 0.85, 0.85))
        return
    section.CutSurfaceDisplay, section.NameGeomPattern = "PatHatch", "Diagonal4"
    section.HatchScale = _HATCH_PITCH / 4
    set_looks(section, GeomHatchColor=_BLACK, WeightPattern=_THIN / 1.4)
