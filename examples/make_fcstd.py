"""Builds the example unit in FreeCAD, with an assembly page and three part pages that have no fits yet."""

from collections.abc import Sequence
from typing import Any

import FreeCAD
import Part
import unit
from FreeCAD import Placement, Rotation, Vector

from fits_core.classes import Side
from freecad_fits import api
from freecad_fits.model.features import surfaces_of
from freecad_fits.page.looks import set_looks
from freecad_fits.page.views import View, page_of
from freecad_fits.page.waiting import wait_for_views
from freecad_fits.part_pages.building import hatch
from freecad_fits.part_pages.following import add_centre_lines
from freecad_fits.releases import template_path

_ALONG_X = Rotation(Vector(0, 1, 0), 90)


def build_model() -> Any:
    """Returns a new document with the parts alone."""
    doc = FreeCAD.newDocument("Countershaft")
    doc.UndoMode = 1
    parts = [
        _shaft(doc),
        *(
            _turned(doc, name, *getattr(unit, name.upper()))
            for name in ("Bushing", "Housing", "Bearing", "Gear")
        ),
    ]
    _slot(doc.Gear, 17, 56, 0, 12.5 + unit.HUB_SLOT_DEPTH)
    parts.append(_key(doc))
    doc.recompute()
    for index, part in enumerate(parts):
        set_looks(
            part,
            Transparency=60 if part is doc.Housing else 0,
            ShapeColor=(0.8 - index / 20, 0.75, 0.5 + index / 12),
        )
    return doc


def build() -> Any:
    """Returns a new document with the parts and their pages."""
    doc = build_model()
    _assembly_page(doc, [doc.Shaft, doc.Bushing, doc.Housing, doc.Bearing, doc.Gear, doc.Key])
    _shaft_page(doc)
    _bushing_page(doc)
    _housing_page(doc)
    doc.recompute()
    wait_for_views()
    return doc


def face(part: Any, diameter: float) -> tuple[Any, str]:
    """Returns the pick of the part's cylinder of this diameter."""
    return part, next(item.faces[0] for item in surfaces_of(part).cylinders if item.size == diameter)


def annotate(doc: Any) -> None:
    """Assigns the fits that a designer would choose in the panels, and gives the gear its page."""
    api.assign_fit(hole=face(doc.Bushing, 40), shaft=face(doc.Shaft, 40), fit="H7/f7")
    api.assign_fit(hole=face(doc.Housing, 50), shaft=face(doc.Bushing, 50), fit="H7/s6")
    api.assign_fit(hole=face(doc.Gear, 25), shaft=face(doc.Shaft, 25), fit="H7/k6")
    api.assign_fit(shaft=face(doc.Shaft, 30), fit="bearing:shaft:circulating")
    api.assign_fit(hole=face(doc.Housing, 62), fit="bearing:housing:local")
    api.assign_fit(shaft=face(doc.Shaft, 20), fit="M20x1.5-6g")
    for part, fit in ((doc.Shaft, "N9"), (doc.Gear, "JS9")):
        keyway = next(slot for slot in surfaces_of(part).widths(Side.HOLE) if slot.size == unit.KEY_WIDTH)
        api.assign_fit(hole=(part, keyway.faces[0]), fit=fit)
    api.draw_parts(doc, [doc.Gear])
    doc.GearPage.Label = "GearPage"
    for name in ("Shaft", "Bushing", "Housing", "Gear"):
        api.set_corner_roughness(doc.getObject(f"{name}Page"), "Ra 6.3")


def _cylinder(body: Any, kind: str, step: unit.Step) -> Any:
    feature = body.newObject(f"PartDesign::{kind}Cylinder", body.Name + step.name)
    feature.Radius, feature.Height = step.diameter / 2, step.end - step.start
    feature.Placement = Placement(Vector(step.start, 0, 0), _ALONG_X)
    return _as_tip(body, feature)


def _as_tip(body: Any, feature: Any) -> Any:
    feature.Refine = True
    for other in body.Group:
        other.Visibility = other is feature
    return feature


def _turned(doc: Any, name: str, outer: Sequence[unit.Step], bores: Sequence[unit.Step] = ()) -> Any:
    body = doc.addObject("PartDesign::Body", name)
    for kind, steps in (("Additive", outer), ("Subtractive", bores)):
        for step in steps:
            _cylinder(body, kind, step)
    return body


def _shaft(doc: Any) -> Any:
    first, *middle, last = unit.SHAFT
    steps = (
        first._replace(start=first.start + unit.CHAMFER),
        *middle,
        last._replace(end=last.end - unit.CHAMFER),
    )
    body = _turned(doc, "Shaft", steps)
    for step, place, small, large in (
        (first, first.start, "Radius1", "Radius2"),
        (last, steps[-1].end, "Radius2", "Radius1"),
    ):
        cone = _as_tip(body, body.newObject("PartDesign::AdditiveCone", "Chamfer"))
        cone.Height, cone.Placement = unit.CHAMFER, Placement(Vector(place, 0, 0), _ALONG_X)
        cone.setExpression(large, f"Shaft{step.name}.Radius")
        cone.setExpression(small, f"Shaft{step.name}.Radius - {unit.CHAMFER} mm")
    radius, floor = unit.KEY_WIDTH / 2, 12.5 - unit.SHAFT_SLOT_DEPTH
    _slot(body, unit.KEY_START + radius, unit.KEY_END - radius, floor, 20)
    for x in (unit.KEY_START + radius, unit.KEY_END - radius):
        end = _as_tip(body, body.newObject("PartDesign::SubtractiveCylinder", "KeywayEnd"))
        end.Radius, end.Height, end.Placement = radius, 10, Placement(Vector(x, 0, floor), Rotation())
    return body


def _slot(body: Any, start: float, end: float, floor: float, top: float) -> None:
    box = _as_tip(body, body.newObject("PartDesign::SubtractiveBox", f"{body.Name}Keyway"))
    box.Length, box.Width, box.Height = end - start, unit.KEY_WIDTH, top - floor
    box.Placement = Placement(Vector(start, -unit.KEY_WIDTH / 2, floor), Rotation())


def _key(doc: Any) -> Any:
    radius, floor = unit.KEY_WIDTH / 2, 12.5 - unit.SHAFT_SLOT_DEPTH
    start, end = unit.KEY_START + radius, unit.KEY_END - radius
    bar = Part.makeBox(end - start, unit.KEY_WIDTH, unit.KEY_HEIGHT, Vector(start, -radius, floor))
    key = doc.addObject("Part::Feature", "Key")
    key.Shape = bar.fuse(
        [Part.makeCylinder(radius, unit.KEY_HEIGHT, Vector(x, 0, floor)) for x in (start, end)]
    ).removeSplitter()
    return key


def _page(doc: Any, name: str, sheet: str, scale: str) -> Any:
    page = doc.addObject("TechDraw::DrawPage", f"{name}Page")
    page.Template = doc.addObject("TechDraw::DrawSVGTemplate", "Template")
    page.Template.Template = str(template_path(f"ru/Leading/{sheet}.svg"))
    number, title, material = unit.TITLES[name]
    filled = {"Номер": number, "Название": title, "Материал2": material, "Масштаб": scale, "Листов": "1"}
    page.Template.EditableTexts = dict.fromkeys(page.Template.EditableTexts, " ") | filled
    return page


def _view(page: Any, parts: list[Any], direction: Vector, at: complex, scale: float, base: Any = None) -> Any:
    view = page.Document.addObject(
        f"TechDraw::DrawView{'Section' if base else 'Part'}", "Section" if base else "View"
    )
    view.Source, view.Direction = parts, direction
    view.XDirection = Vector(0, direction.x, 0) if direction.x else Vector(1, 0, 0)
    page.addView(view)
    view.ScaleType, view.Scale, view.X, view.Y = "Custom", scale, at.real, at.imag
    if base:
        view.BaseView, view.SectionNormal = base, direction
        hatch(view)
    set_looks(view, LineWidth=0.5, KeepLabel=False, ArcCenterMarks=False, FaceColor=(1.0, 1.0, 1.0))
    return view


def _cut(page: Any, parts: list[Any], end_at: complex, section_at: complex, scale: float) -> Any:
    end = _view(page, parts, Vector(-1, 0, 0), end_at, scale)
    _draw(page)
    section = _view(page, parts, Vector(0, -1, 0), section_at, scale, end)
    section.SectionOrigin = Vector(parts[0].Shape.BoundBox.Center.x, 0, 0)
    _draw(page)
    # A cut along a plane of symmetry needs no letters.
    set_looks(end, ShowSectionLine=False)
    _centre_lines(section, end)
    return section


def _draw(page: Any) -> None:
    page.Document.recompute()
    wait_for_views()


def _centre_lines(*views: Any) -> None:
    for view in views:
        add_centre_lines(View(view))
    _draw(views[0])


def _dimension(
    view: Any, kind: str, ends: Sequence[tuple[float, float, float]], label: complex, text: str = "%.2w"
) -> None:
    """Adds a dimension between two corners of the model."""
    wrapped = View(view)
    corners = [wrapped.origin + complex(point.x, -point.y) for point in view.getVisibleVertexes()]
    wanted = [wrapped.point(Vector(*end)) for end in ends]
    obj = view.Document.addObject("TechDraw::DrawViewDimension", "Dimension")
    obj.Type = kind
    indices = [min(range(len(corners)), key=lambda index: abs(corners[index] - point)) for point in wanted]
    obj.References2D = [(view, f"Vertex{index}") for index in indices]
    page_of(view).addView(obj)
    at = sum(wanted) / 2 - wrapped.origin + label
    obj.FormatSpec, obj.X, obj.Y = text + "\u200b", at.real, at.imag
    set_looks(obj, Fontsize=3.5, Arrowsize=3, LineWidth=0.25, StandardAndStyle="ISO Oriented")


def _diameter(view: Any, diameter: float, x: float, label: complex, up: int = 2) -> None:
    ends = [(x, way * diameter / 2 * (up == 1), way * diameter / 2 * (up == 2)) for way in (1, -1)]
    _dimension(view, "DistanceY", ends, label, "⌀%.2w")


def _assembly_page(doc: Any, parts: list[Any]) -> None:
    section = _cut(_page(doc, "Assembly", "Landscape_A3", "1:1"), parts, 345 + 170j, 165 + 170j, 1)
    _dimension(section, "DistanceX", [(0, 0, -9), (150, 0, -19)], -64j, "%.2w*")


def _shaft_page(doc: Any) -> None:
    page = _page(doc, "Shaft", "Landscape_A3", "2:1")
    view = _view(page, [doc.Shaft], Vector(0, 0, 1), 215 + 222j, 2)
    _draw(page)
    _centre_lines(view)
    set_looks(view, IncludeCutLine=False)
    _diameter(view, 46, 104, -24 + 20j, up=1)
    _diameter(view, 40, 149, 24, up=1)
    _dimension(view, "DistanceX", [(104, -23, 0), (150, -19, 0)], -14j)
    _dimension(view, "DistanceX", [(0, -9, 0), (82, -23, 0)], -40j)
    _dimension(view, "DistanceX", [(0, -9, 0), (150, -19, 0)], -56j)
    section = _view(page, [doc.Shaft], Vector(1, 0, 0), 125 + 72j, 2, view)
    section.XDirection, section.SectionOrigin = Vector(0, 0, -1), Vector(38, 0, 0)
    section.SectionSymbol, section.Caption = "А", "А-А"
    note = doc.addObject("TechDraw::DrawViewAnnotation", "Requirements")
    page.addView(note)
    note.Text, note.Font, note.TextSize, note.X, note.Y = (
        ["1. 260...285 HB.", "2. Фаски 1×45°."],
        "osifont",
        3.5,
        252,
        69,
    )
    _draw(page)
    _centre_lines(section)


def _bushing_page(doc: Any) -> None:
    section = _cut(_page(doc, "Bushing", "Portrait_A4", "1:1"), [doc.Bushing], 166 + 185j, 82 + 185j, 1)
    _diameter(section, 62, 148, 22)
    _dimension(section, "DistanceX", [(108, 0, -25), (148, 0, -31)], -20j)


def _housing_page(doc: Any) -> None:
    section = _cut(_page(doc, "Housing", "Landscape_A3", "1:1"), [doc.Housing], 310 + 175j, 140 + 175j, 1)
    _diameter(section, 112, 64, -36)
    _diameter(section, 78, 142, 34)
    _dimension(section, "DistanceX", [(64, 0, -56), (142, 0, -39)], -26j)
