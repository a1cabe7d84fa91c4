"""Makes the TechDraw objects of a planned page."""

from fits_core.messages import Message
from fits_core.part_page.compaction import heading_shift, size_shift
from fits_core.part_page.model import SAME, ViewDirection
from fits_core.part_page.overall_sizes import Measure
from fits_core.part_page.papers import scale_text
from fits_core.part_page.plan import PagePlan, PlacedSize, PlacedView
from fits_core.part_page.views import PartView
from fits_core.settings import Settings
from fits_core.sheet.geometry import UP, Point, reading_direction
from freecad_fits.language import tr
from freecad_fits.objects import DocumentObject
from freecad_fits.page.looks import set_looks
from freecad_fits.page.reader import Page
from freecad_fits.page.views import View
from freecad_fits.part_pages.following import add_centre_lines
from freecad_fits.part_pages.solids import vector
from freecad_fits.part_pages.title_block import fill_title_block
from freecad_fits.releases import hatches_cuts, template_path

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
        fill_title_block(self.obj.Template, part, name, scale_text(plan.scale, settings.decimal_mark))
        self.views: dict[PartView, DocumentObject] = {}
        # What each overall size must read, and by their names the view and side of those that may move in.
        self._sizes: dict[DocumentObject, float] = {}
        self._sides: dict[str, tuple[str, PlacedSize]] = {}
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
            if placed.view.is_shown:
                add_centre_lines(view)
            for size in placed.sizes:
                self._add_size(view, size, size.at - centre)
            if placed.letter:
                self._add_heading(obj, f"{placed.letter}-{placed.letter}", placed.heading_at, centre)

    def drop_false_sizes(self) -> list[float]:
        """Removes the overall sizes that TechDraw measures differently from the model, and returns them."""
        false = {
            obj: size for obj, size in self._sizes.items() if not abs(obj.getRawValue() - size) < 2 * SAME
        }
        for obj in false:
            self.doc.removeObject(obj.Name)
        return list(false.values())

    def close_up(self) -> None:
        """Moves the overall sizes and the headings in towards their views, as far as there is room."""
        page = Page(self.obj)
        sheet = page.sheet
        for size in sheet.dimensions:
            if size.id in self._sides:
                view, placed = self._sides[size.id]
                outline = page.views[view].bounds.grown(placed.nearest)
                _move(self.doc.getObject(size.id), size_shift(sheet, size, outline, placed.overall.side))
        for name, view in self._headings.items():
            _move(self.doc.getObject(name), heading_shift(sheet, name, page.views[view].bounds))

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
        if overall.measure is Measure.ARC:
            obj = self._arc_size(view, overall.size)
            along = reading_direction(overall.side)
        else:
            # An extent has no edges to lose when the model changes.
            obj = self.doc.addObject("TechDraw::DrawViewDimExtent", "Overall")
            obj.Type, obj.DirExtent, along = (
                ("DistanceY", 1, UP) if overall.side.real else ("DistanceX", 0, 1)
            )
            obj.Source = obj.References2D = [(view.obj, "")]
        if obj is None:
            return
        self.obj.addView(obj)
        # Without the zero-width space, FreeCAD 1.0 cuts the top off the text in a PDF.
        obj.FormatSpec = "%.2w\u200b" if overall.measure is Measure.EXTENT else "⌀%.2w\u200b"
        _move(obj, at + along * UP * _LIFT - complex(obj.X.Value, obj.Y.Value))
        set_looks(obj, Fontsize=_TEXT, Arrowsize=_ARROW, LineWidth=_THIN, StandardAndStyle="ISO Oriented")
        self._sizes[obj] = overall.size
        if overall.at is None:
            self._sides[obj.Name] = view.obj.Name, size

    def _arc_size(self, view: View, size: float) -> DocumentObject | None:
        """Adds a diameter dimension on an arc of this size. Returns None if the view has no such arc."""
        arcs = [
            edge for edge in view.edges if edge.arc and abs(2 * edge.arc.radius / view.scale - size) < SAME
        ]
        if not arcs:
            return None
        obj = self.doc.addObject("TechDraw::DrawViewDimension", "Overall")
        obj.Type, obj.References2D = "Diameter", [(view.obj, arcs[0].name)]
        return obj

    def _add_heading(self, view: DocumentObject, text: str, at: Point, centre: Point) -> None:
        """Adds a section's heading above its view; TechDraw's own caption would stand below."""
        obj = self.doc.addObject("TechDraw::DrawViewAnnotation", "Heading")
        self.obj.addView(obj)
        obj.Text, obj.Font, obj.TextSize = [text], "osifont", _HEADING
        if "Owner" in obj.PropertiesList:
            obj.Owner, at = view, at - centre
        obj.X, obj.Y = at.real, at.imag
        self._headings[obj.Name] = view.Name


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
