"""Reads everything on a page besides views of parts and dimensions, as lines and texts."""

import html
import math
import re
from dataclasses import fields
from functools import lru_cache
from pathlib import Path

from fits_core.callouts.runs import unfenced
from fits_core.drafting.figures import arrow
from fits_core.sheet.border import find_borders
from fits_core.sheet.geometry import UP, Bounds, Box, Point, arc_points, dot, heading, unit
from fits_core.sheet.lettering import OSIFONT
from fits_core.sheet.model import Border
from fits_core.sheet.space import Contents, Leader, LineRole, Text
from freecad_fits.objects import DocumentObject
from freecad_fits.page.fonts import headroom, line_spacing, text_width
from freecad_fits.page.looks import CAPITAL, font_size, is_look_on
from freecad_fits.page.svg_reading import read_svg, svg_size
from freecad_fits.page.views import View, position
from freecad_fits.records import has_record
from freecad_fits.releases import SYMBOL_SCALES

_LABEL_SIZE = 5.0  # mm; TechDraw's default for captions and section letters
_ARROW = 3.5
_A4 = Bounds(0, 0, 297, 210)  # for a page with no template, or one with no file
_MARGIN = 5  # mm, where the template draws no border


def add_template(page: DocumentObject, into: Contents) -> tuple[Bounds, Border]:
    """Adds the template's lines and texts to `into`, and returns the bounds of the paper, and its border."""
    template = page.Template
    has_size = template and template.Width.Value > 0 and template.Height.Value > 0
    paper = Bounds(0, 0, template.Width.Value, template.Height.Value) if has_size else _A4
    path = Path(getattr(template, "PageResult", ""))
    if not path.is_file():
        return paper, Border(paper.grown(-_MARGIN), None)
    drawn, border = _template(path.read_bytes(), paper, template.Name, tuple(template.EditableTexts.items()))
    for field in fields(Contents):
        getattr(into, field.name).extend(getattr(drawn, field.name))
    return paper, border


@lru_cache(maxsize=16)
def _template(
    svg: bytes, paper: Bounds, name: str, texts: tuple[tuple[str, str], ...]
) -> tuple[Contents, Border]:
    contents = Contents()
    read_svg(svg, paper.box, name, LineRole.CONTOUR, contents, dict(texts))
    borders = (border for border in find_borders(contents, 2.5) if border.bounds.width > paper.width / 2)
    return contents, next(borders, Border(paper.grown(-_MARGIN), None))


def add_object(obj: DocumentObject, into: Contents) -> bool:
    """Adds an object's lines and texts to `into`. Returns False for a kind that cannot be read so."""
    for type_name, reader in _READERS.items():
        if obj.isDerivedFrom(f"TechDraw::{type_name}"):
            reader(obj, into)
            return True
    return bool(
        obj.isDerivedFrom("TechDraw::DrawViewCollection") or obj.isDerivedFrom("TechDraw::DrawViewClip")
    )


def annotation_pitch(obj: DocumentObject) -> float:
    """Returns the distance between an annotation's baselines, in capital heights."""
    return float(line_spacing(obj.Font) * obj.LineSpace / 100)


def annotation_box(obj: DocumentObject) -> Box:
    """Returns an annotation's box, from the top of the first line's capitals to the last baseline.

    TechDraw centres the whole lines.
    """
    capital, lines, way = CAPITAL * obj.TextSize.Value, obj.Text or [""], heading(obj.Rotation.Value)
    pitch = annotation_pitch(obj)
    drop = headroom(obj.Font) + (1 - pitch) / 2
    width = capital * max(text_width(obj.Font, line) for line in lines)
    return Box(
        position(obj) - way * UP * capital * drop, way, width, capital * (1 + (len(lines) - 1) * pitch)
    )


def add_view_labels(view: View, base: View | None, into: Contents) -> None:
    """Adds a view's caption, and the line of a section or the circle of a detail on its base view."""
    obj, owner = view.obj, f"{view.obj.Name} label"
    if obj.Caption:
        _add_text(
            into,
            owner,
            obj.Caption,
            complex(view.bounds.box.centre.real, view.bounds.bottom - 5),
            _LABEL_SIZE,
        )
    if base and obj.isDerivedFrom("TechDraw::DrawViewDetail"):
        centre = base.origin + complex(obj.AnchorPoint.x, obj.AnchorPoint.y) * base.scale * base.turn
        into.add_path(
            arc_points(centre, obj.Radius * base.scale, 0, math.tau), LineRole.ANNOTATION, owner, True
        )
        _add_text(
            into, owner, obj.Reference, centre + heading(45) * (obj.Radius * base.scale + 5), _LABEL_SIZE
        )
    elif base and view.is_section and is_look_on(base.obj, "ShowSectionLine"):
        _add_section_line(view, base, owner, into)


def _add_section_line(view: View, base: View, owner: str, into: Contents) -> None:
    obj, looking = view.obj, -unit(base.direction(view.towards_viewer))
    middle, along = base.point(obj.SectionOrigin), looking * UP
    places = [dot(corner, along) for corner in base.bounds.box.corners]
    reach = (max(places) - min(places)) / 2 * getattr(obj, "SectionLineStretch", 1.0) + 2 * _LABEL_SIZE
    ends = [middle - reach * along, middle + reach * along]
    if wire := getattr(obj, "CuttingToolWireObject", None):
        ends = [base.point(vertex.Point) for vertex in wire.Shape.Vertexes] or ends
    if is_look_on(base.obj, "IncludeCutLine"):
        into.add_path(ends, LineRole.AXIS, owner)
    for end in (ends[0], ends[-1]):
        _add_leader(into, owner, [end, end - 3 * _ARROW * looking])
        _add_text(into, owner, obj.SectionSymbol, end - 4 * _ARROW * looking, _LABEL_SIZE)


def _add_text(into: Contents, owner: str, text: str, centre: Point, size: float) -> Box:
    width, rows = OSIFONT.size(unfenced(text))
    box = Box(centre, 1, width * CAPITAL * size, rows * CAPITAL * size)
    if text.strip():
        into.texts.append(Text(f"{owner}:{len(into.texts)}", unfenced(text), box, CAPITAL * size, owner))
    return box


def _add_leader(into: Contents, owner: str, points: list[Point]) -> None:
    if len(points) > 1:
        head = arrow(points[0], points[1], _ARROW)
        into.add_path(points, LineRole.ANNOTATION, owner)
        into.add_path((*head, head[0]), LineRole.ANNOTATION, owner)
        into.leaders.append(Leader(tuple(points), owner))


def _annotation(obj: DocumentObject, into: Contents) -> None:
    text = unfenced("\n".join(obj.Text))
    into.texts.append(Text(obj.Name, text, annotation_box(obj), CAPITAL * obj.TextSize.Value, obj.Name, True))


def _rich_text(obj: DocumentObject, into: Contents) -> None:
    body = re.sub(r"(?is)<head>.*</head>|<!DOCTYPE[^>]*>|\n", "", obj.AnnoText)
    text = html.unescape(re.sub(r"<[^>]*>", "", re.sub(r"(?i)</p>|<br\s*/?>", "\n", body))).strip()
    points = re.search(r"font-size:\s*([0-9]+(?:\.[0-9]+)?)pt", obj.AnnoText)
    _add_text(into, obj.Name, text, position(obj), float(points[1]) * 25.4 / 72 if points else _LABEL_SIZE)


def symbol_size(obj: DocumentObject) -> Point:
    """Returns a symbol's width and height on the paper."""
    is_true = has_record(obj) and obj.Scale in SYMBOL_SCALES
    return complex(*svg_size(obj.Symbol)) * (1.0 if is_true else float(obj.getScale()))


def _symbol(obj: DocumentObject, into: Contents) -> None:
    size = symbol_size(obj)
    texts = dict(zip(re.findall(r':editable="([^"]*)"', obj.Symbol), obj.EditableTexts, strict=False))
    place = Box(position(obj), heading(obj.Rotation.Value), size.real, size.imag)
    read_svg(obj.Symbol, place, obj.Name, LineRole.ANNOTATION, into, texts)


def _balloon(obj: DocumentObject, into: Contents) -> None:
    if obj.SourceView is None:
        return
    # One that hangs on a dimension is placed from that dimension's view.
    holder = next((view for view, _ in getattr(obj.SourceView, "References2D", ())), obj.SourceView)
    origin, scale = position(holder), obj.SourceView.getScale()
    centre = origin + complex(obj.X.Value, obj.Y.Value) * scale
    tip = origin + complex(obj.OriginX.Value, obj.OriginY.Value) * scale * heading(
        obj.SourceView.Rotation.Value
    )
    box = _add_text(into, obj.Name, obj.Text, centre, font_size(obj)).grown(font_size(obj) / 4)
    way = 0.5 if tip.real > centre.real else -0.5
    knee = box.at(way, 0)
    if obj.BubbleShape == "Circular":
        radius = abs(complex(box.width, box.height)) / 2
        knee = centre + unit(tip - centre) * radius
        into.add_path(arc_points(centre, radius, 0, math.tau), LineRole.ANNOTATION, obj.Name, True)
    elif obj.BubbleShape == "Line":
        knee = box.at(way, -0.5)
        into.add_path((knee, box.at(-way, -0.5)), LineRole.ANNOTATION, obj.Name)
    elif obj.BubbleShape != "None":
        into.add_path((*box.corners, box.corners[0]), LineRole.ANNOTATION, obj.Name)
    if is_look_on(obj, "LineVisible"):
        _add_leader(into, obj.Name, [tip, knee])


def _leader(obj: DocumentObject, into: Contents) -> None:
    if (parent := obj.LeaderParent) is not None:
        start = position(parent) + complex(obj.X.Value, obj.Y.Value) * parent.getScale()
        scale = parent.getScale() if obj.Scalable else 1
        _add_leader(into, obj.Name, [start + complex(point.x, -point.y) * scale for point in obj.WayPoints])


_READERS = {
    "DrawViewAnnotation": _annotation,
    "DrawRichAnno": _rich_text,
    "DrawViewSymbol": _symbol,
    "DrawViewBalloon": _balloon,
    "DrawLeaderLine": _leader,
}
