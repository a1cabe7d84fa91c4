"""Walks a layout, through its blocks, and collects everything that is drawn."""

import cmath
import math
import re
from collections.abc import Callable, Iterable
from itertools import pairwise
from typing import NamedTuple

from ezdxf import path as paths
from ezdxf.document import Drawing
from ezdxf.entities import (
    Attrib,
    Circle,
    DXFGraphic,
    Ellipse,
    Insert,
    Line,
    LWPolyline,
    MultiLeader,
    Polyline,
    Solid,
    Spline,
    Tolerance,
)
from ezdxf.entities import Hatch as DxfHatch
from ezdxf.entities import Leader as DxfLeader
from ezdxf.layouts import BlockLayout
from ezdxf.lldxf.const import DXFError
from ezdxf.math import UVec, bulge_to_arc

from dxf_tools.entities.blocks import block_name
from dxf_tools.entities.text import TEXT_TYPES, TextEntity, read_text
from dxf_tools.entities.tolerance import add_tolerance
from dxf_tools.entities.transform import Transform, xy
from dxf_tools.entities.xdata import read_xdata
from dxf_tools.entities.xdata_records import FigureXData, FrameXData, MarkXData, PartXData
from dxf_tools.read.linetypes import Linetypes
from dxf_tools.read.plain_geometry import PlainShape, sweep_between
from fits_core.errors import InputError
from fits_core.gdt.loose_frames import DrawnRow
from fits_core.sheet.geometry import Point, arc_points, heading, unit
from fits_core.sheet.space import Arc, Contents, Hatch, Leader, LineRole

# What a malformed entity raises. It is then no obstacle, and is saved as it was.
_MALFORMED = (ArithmeticError, AttributeError, DXFError, IndexError, TypeError, ValueError)
# Objects of add-ons such as AutoCAD Mechanical, which keep their roughness symbols in this form.
_MAY_BE_SYMBOL = re.compile("PROXY_ENTITY|SURFSYM|ROUGH")
_LONGEST_LEADER = 5  # vertices


class PlacedEntity(NamedTuple):
    """An entity, with the transform from the block that holds it to the sheet."""

    entity: DXFGraphic
    transform: Transform


class _Context(NamedTuple):
    """The placement, owner, layer and line role that an entity inherits from the blocks around it."""

    transform: Transform = Transform()
    # Set inside a dimension or one of this tool's symbols, whose parts all belong to it.
    owner: str | None = None
    layer: str = "0"
    role: LineRole = LineRole.CONTOUR
    is_nested: bool = False


class Collector:
    """Everything that one layout draws, and its dimensions, texts and entities with records by handle."""

    def __init__(self, doc: Drawing, linetypes: Linetypes) -> None:
        self.contents = Contents()
        self.dimensions: dict[str, PlacedEntity] = {}
        self.texts: dict[str, PlacedEntity] = {}
        self.with_xdata: dict[str, PlacedEntity] = {}
        self.unread: list[str] = []
        self.frame_rows: list[DrawnRow] = []
        self._doc, self._linetypes = doc, linetypes

    def collect(self, entities: Iterable[DXFGraphic], context: _Context = _Context()) -> None:  # noqa: B008
        """Adds what the entities draw, blocks included. Hidden and malformed entities are skipped."""
        for entity in entities:
            dxf, kind = entity.dxf, entity.dxftype()
            if kind not in _KINDS:
                if _MAY_BE_SYMBOL.search(kind):
                    self.unread.append(dxf.handle)
                continue
            layer = dxf.layer.lower()
            layer = context.layer if layer == "0" else layer
            if (layer in self._linetypes.unprinted and kind != "DIMENSION") or dxf.get("invisible"):
                continue
            owner = context.owner
            if entity.xdata is not None and (record := read_xdata(entity)):
                self.with_xdata.setdefault(dxf.handle, PlacedEntity(entity, context.transform))
                if isinstance(record, PartXData):
                    owner = owner or record.owner
                elif isinstance(record, MarkXData | FigureXData | FrameXData):
                    owner = owner or dxf.handle
            role = LineRole.ANNOTATION if owner else self._linetypes.role(dxf.linetype, layer, context.role)
            try:
                _KINDS[kind](self, entity, _Context(context.transform, owner, layer, role, context.is_nested))
            except InputError:
                raise
            except _MALFORMED:
                continue

    def collect_plain(self, shapes: Iterable[PlainShape]) -> None:
        """Adds the lines and arcs that were read without ezdxf."""
        for handle, layer, linetype, point, end, arc in shapes:
            if layer not in self._linetypes.unprinted:
                role = self._linetypes.role(linetype, layer, LineRole.CONTOUR)
                if arc:
                    self.contents.add_arc(Arc(point, *arc, role), handle)
                elif end is not None:
                    self.contents.add_path((point, end), role, handle)

    def _path(
        self, entity: DXFGraphic, context: _Context, points: Iterable[Point], is_curved: bool = False
    ) -> None:
        self.contents.add_path(points, context.role, context.owner or entity.dxf.handle, is_curved)

    def _line(self, entity: Line, context: _Context) -> None:
        self._path(entity, context, map(context.transform.point, (entity.dxf.start, entity.dxf.end)))

    def _circle(self, entity: Circle, context: _Context) -> None:
        dxf = entity.dxf
        angles = (dxf.start_angle, dxf.end_angle) if entity.dxftype() == "ARC" else (0, 360)
        self._arc(entity, context, dxf.center, abs(dxf.radius), *sweep_between(*angles))

    def _arc(
        self, entity: DXFGraphic, context: _Context, centre: UVec, radius: float, start: float, sweep: float
    ) -> None:
        transform = context.transform.in_plane_of(entity)
        if transform.is_flat or not math.isfinite(start + sweep):
            return
        if not transform.keeps_circles:
            points = arc_points(complex(centre[0], centre[1]), radius, start, sweep)
            self._path(entity, context, (transform.point(xy(point)) for point in points), is_curved=True)
            return
        first = transform.vector(cmath.rect(1, start + sweep if transform.is_mirrored else start))
        arc = Arc(transform.point(centre), radius * transform.scale, cmath.phase(first), sweep, context.role)
        self.contents.add_arc(arc, context.owner or entity.dxf.handle)

    def _polyline(self, entity: LWPolyline | Polyline, context: _Context) -> None:
        if isinstance(entity, LWPolyline):
            vertices, is_closed = list(entity.get_points("xyb")), entity.closed
        elif entity.is_2d_polyline or entity.is_3d_polyline:
            vertices = [(*vertex.dxf.location.vec2, vertex.dxf.bulge) for vertex in entity.vertices]
            is_closed = entity.is_closed
        else:
            return
        transform = context.transform.in_plane_of(entity)
        if len(vertices) <= _LONGEST_LEADER:
            self._tapered(entity, context, transform)
        for first, second in pairwise(vertices + vertices[:1] * is_closed):
            if abs(first[2]) > 1e-6 and first[:2] != second[:2]:
                centre, start, end, radius = bulge_to_arc(first[:2], second[:2], first[2])
                self._arc(entity, context, centre, radius, start, (end - start) % math.tau)
            else:
                self._path(entity, context, (transform.point(first), transform.point(second)))

    def _tapered(self, entity: LWPolyline | Polyline, context: _Context, transform: Transform) -> None:
        """Adds an arrowhead for each segment of a polyline whose width runs out to nothing."""
        if isinstance(entity, LWPolyline):
            points = list(entity.get_points("xyse"))
        else:
            points = [(*v.dxf.location.vec2, v.dxf.start_width, v.dxf.end_width) for v in entity.vertices]
        for first, second in pairwise(points):
            if bool(first[2]) != bool(first[3]):
                tip, base = map(transform.point, (second, first) if first[2] else (first, second))
                half = unit(base - tip) * 0.5j * (first[2] + first[3]) * transform.scale
                corners = (tip, base + half, base - half, tip)
                self._path(entity, context._replace(role=LineRole.ANNOTATION), corners)

    def _curve(self, entity: Ellipse | Spline, context: _Context) -> None:
        try:
            path = paths.make_path(entity)
        except ValueError:
            return
        self._path(entity, context, _flattened(path, context.transform), is_curved=True)

    def _solid(self, entity: Solid, context: _Context) -> None:
        corners = [context.transform.point(vertex) for vertex in entity.wcs_vertices(close=True)]
        self._path(entity, context._replace(role=LineRole.ANNOTATION), corners)

    def _hatch(self, entity: DxfHatch, context: _Context) -> None:
        try:
            loops = [
                loop for path in paths.from_hatch(entity) if (loop := _flattened(path, context.transform))
            ]
        except ValueError:
            return
        dxf = entity.dxf
        if dxf.solid_fill or context.owner:
            for loop in loops:
                self._path(entity, context._replace(role=LineRole.ANNOTATION), loop)
        elif loops:
            pattern = f"{dxf.pattern_name} {dxf.pattern_angle % 180:.0f} {dxf.pattern_scale:.2f}"
            self.contents.hatches.append(Hatch(tuple(loops), pattern))

    def _leader(self, entity: DxfLeader, context: _Context) -> None:
        self._add_leader(entity, context, entity.vertices)

    def _add_leader(self, entity: DXFGraphic, context: _Context, vertices: Iterable[UVec]) -> None:
        points = tuple(dict.fromkeys(map(context.transform.point, vertices)))
        if len(points) > 1 and cmath.isfinite(sum(points)):
            self.contents.leaders.append(Leader(points, entity.dxf.handle))
            # Not the text's own line: a label may slide along those.
            self.contents.add_path(
                points, LineRole.ANNOTATION, context.owner or f"{entity.dxf.handle}:leader"
            )

    def _text(self, entity: TextEntity, context: _Context) -> None:
        handle = entity.dxf.handle
        if isinstance(entity, MultiLeader):
            for leader in entity.context.leaders:
                landing = leader.last_leader_point
                shelf = [landing, landing + leader.dogleg_vector * leader.dogleg_length]
                for line in leader.lines:
                    self._add_leader(entity, context, [*line.vertices, *shelf])
        elif isinstance(entity, Attrib) and entity.is_invisible:
            return
        is_editable = not context.is_nested and entity.dxftype() != "ATTRIB"
        if text := read_text(entity, context.transform, context.owner or handle, is_editable):
            self.contents.texts.append(text)
            self.texts.setdefault(handle, PlacedEntity(entity, context.transform))

    def _tolerance_frame(self, entity: Tolerance, context: _Context) -> None:
        self.frame_rows += add_tolerance(self.contents, entity, context.transform)

    def _insert(self, entity: Insert, context: _Context) -> None:
        """Adds a block reference's attributes, and its block once for each row and column of its array."""
        dxf = entity.dxf
        self.collect(entity.attribs, context)
        block = self._doc.blocks.get(dxf.name)
        if block is None or block.block is None:
            return
        turn, base = heading(dxf.rotation), block.block.dxf.base_point
        x, y = turn * dxf.xscale, turn * dxf.yscale * 1j
        columns, rows = (
            (dxf.column_count if dxf.column_spacing else 1),
            (dxf.row_count if dxf.row_spacing else 1),
        )
        for row in range(max(rows, 1)):
            for column in range(max(columns, 1)):
                step = complex(column * dxf.column_spacing, row * dxf.row_spacing) * turn
                origin = complex(dxf.insert[0], dxf.insert[1]) + step - base[0] * x - base[1] * y
                self._block(
                    block, context, context.transform.in_plane_of(entity).after(Transform(origin, x, y))
                )

    def _pictured(self, entity: DXFGraphic, context: _Context) -> None:
        """Adds the picture block of a dimension or a table, and notes a dimension when first met."""
        handle, kind = entity.dxf.handle, entity.dxftype()
        if kind == "DIMENSION" and not context.owner and handle not in self.dimensions:
            self.dimensions[handle] = PlacedEntity(entity, context.transform)
        elif kind == "DIMENSION":
            handle += " again"
        if (block := self._doc.blocks.get(block_name(entity) or "")) is not None:
            self._block(
                block,
                context._replace(owner=context.owner or handle),
                picture_transform(entity, context.transform),
            )

    def _block(self, block: BlockLayout, context: _Context, transform: Transform) -> None:
        if not transform.is_flat:
            self.collect(block, context._replace(transform=transform, is_nested=True))


def picture_transform(entity: DXFGraphic, outer: Transform) -> Transform:
    """Returns the transform from a dimension's picture block to the sheet. `outer` places the dimension."""
    shift = entity.dxf.get("insert") or (0, 0)
    return outer.in_plane_of(entity).after(Transform(complex(shift[0], shift[1])))


def _flattened(path: paths.Path, transform: Transform) -> tuple[Point, ...]:
    """Returns a curve as points on the sheet, or no points if it has no usable size."""
    controls = path.control_vertices()
    size = max((vertex.distance(controls[0]) for vertex in controls), default=0)
    if not 0 < size < 1e15 or not math.isfinite(sum(vertex.x + vertex.y for vertex in controls)):
        return ()
    return tuple(map(transform.point, path.flattening(size / 300, segments=2)))


# Each takes the class of entity that its key names.
_KINDS: dict[str, Callable[..., None]] = {
    "LINE": Collector._line,
    "ARC": Collector._circle,
    "CIRCLE": Collector._circle,
    "LWPOLYLINE": Collector._polyline,
    "POLYLINE": Collector._polyline,
    "ELLIPSE": Collector._curve,
    "SPLINE": Collector._curve,
    "SOLID": Collector._solid,
    "TRACE": Collector._solid,
    "HATCH": Collector._hatch,
    "LEADER": Collector._leader,
    "TOLERANCE": Collector._tolerance_frame,
    "INSERT": Collector._insert,
    **dict.fromkeys(TEXT_TYPES, Collector._text),
    **dict.fromkeys(
        ("DIMENSION", "ARC_DIMENSION", "LARGE_RADIAL_DIMENSION", "ACAD_TABLE"), Collector._pictured
    ),
}
