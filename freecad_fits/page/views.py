"""Reads a view of parts: its edges on the page, and where a point of the model falls on it."""

import cmath
import math
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from itertools import product
from typing import Any, NamedTuple

import Part
from FreeCAD import Vector

from fits_core.errors import FitsError
from fits_core.messages import Message
from fits_core.sheet.geometry import UP, Bounds, Box, Point, distance_to_segment, dot, heading, unit
from fits_core.sheet.space import Arc, Hatch, LineRole
from freecad_fits.model.feature import TOUCH, Feature
from freecad_fits.model.instances import Instance, instances_under
from freecad_fits.objects import DocumentObject

NEAR = 0.02  # mm on the page
_SAGITTA = 0.03
_LANDMARKS_TRIED, _LANDMARKS_SCORED = 4, 40
_POINTS = 25
_HOLDERS = ("TechDraw::DrawViewCollection", "TechDraw::DrawViewClip")


class Edge(NamedTuple):
    """An edge of a view, in page coordinates. A straight edge has two points; a circular one has its arc."""

    name: str
    points: tuple[Point, ...]
    role: LineRole
    arc: Arc | None = None
    # It only looks straight: it is a curve that is seen edge-on.
    is_spline: bool = False

    @property
    def is_straight(self) -> bool:
        return len(self.points) == 2 and self.arc is None

    def extremes(self, along: Point) -> list[Point]:
        """Returns the edge's points, with an arc's farthest ones in a direction and against it."""
        arc = self.arc
        tips = [arc.centre + way * arc.radius for way in (along, -along) if arc.covers(way)] if arc else []
        return [*self.points, *tips]


def own_position(obj: DocumentObject) -> Point:
    """Returns an object's X and Y, which are relative to whatever holds it."""
    return complex(obj.X.Value, obj.Y.Value)


def position(obj: DocumentObject) -> Point:
    """Returns an object's position on the page."""
    holder = next(filter(None, (getattr(obj, name, None) for name in ("Owner", "AnnoParent"))), None)
    for user in obj.InList:
        if any(map(user.isDerivedFrom, _HOLDERS)) and obj in user.Views:
            holder = user
    return own_position(obj) + (position(holder) if holder else 0)


def objects_on(page: DocumentObject) -> list[DocumentObject]:
    """Returns the page's objects, also those within projection groups and clips."""
    # TechDraw lists a dimension twice after its view was dragged to another page.
    found = list(dict.fromkeys(page.Views))
    for obj in found:
        if any(map(obj.isDerivedFrom, _HOLDERS)):
            found += [inner for inner in obj.Views if inner not in found]
    return found


def page_of(obj: DocumentObject) -> DocumentObject:
    """Returns the page that an object is on, or is. Raises FitsError if there is none."""
    pages = obj.Document.findObjects("TechDraw::DrawPage")
    page = next((page for page in pages if page is obj or obj in objects_on(page)), None)
    if page is None:
        raise FitsError(Message("{0} is not on a drawing page. Pick a page, or something on one.", obj.Label))
    return page


class View:
    """A TechDraw view of parts, with the mapping from the model to the page."""

    def __init__(self, obj: DocumentObject) -> None:
        self.obj = obj
        self.origin = position(obj)
        self.scale = float(obj.getScale())
        self.turn = heading(obj.Rotation.Value)
        self.is_section = obj.isDerivedFrom("TechDraw::DrawViewSection")
        self._is_broken = obj.isDerivedFrom("TechDraw::DrawBrokenView")
        self.towards_viewer = Vector(obj.Direction).normalize()

    @cached_property
    def instances(self) -> list[Instance]:
        """Returns the solid parts that the view shows, each where it stands."""
        found = []
        for source in (*self.obj.Source, *self.obj.XSource):
            root, path = source, ""
            # TechDraw shows a shape at its global placement, but a link at its own.
            while source.isDerivedFrom("Part::Feature") and (parent := root.getParentGeoFeatureGroup()):
                root, path = parent, f"{root.Name}.{path}"
            found += [item for item in instances_under(root, True, path) if item.surfaces.solid_count]
        return found

    @property
    def is_cut(self) -> bool:
        """Returns True for a section, or a detail of one."""
        base = getattr(self.obj, "BaseView", None)
        return bool(self.is_section or (base is not None and View(base).is_cut))

    @cached_property
    def model_axes(self) -> list[tuple[bool, Vector]]:
        """Returns the normals of the parts' flat faces, each with True, and cylinder axes, with False."""
        return [
            (is_flat, instance.matrix.multVec(axis) - instance.matrix.multVec(Vector()))
            for instance in self.instances
            for is_flat, axis in _axes(instance.surfaces.shape)
        ]

    @cached_property
    def is_assembly(self) -> bool:
        """Returns True if the view shows more than one solid, other than copies of one part."""
        return sum({item.part: item.surfaces.solid_count for item in self.instances}.values()) > 1

    @cached_property
    def edges(self) -> list[Edge]:
        """Returns the edges that the view draws; there are none until it is computed."""
        visible = self.obj.getVisibleEdges()
        drawn = len(visible) - len(self.obj.CosmeticEdges) - len(self.obj.CenterLines)
        edges = [
            self._edge(f"Edge{index}", edge, LineRole.CONTOUR if index < drawn else LineRole.AXIS)
            for index, edge in enumerate(visible)
        ]
        hidden = self.obj.getHiddenEdges() if self.obj.HardHidden else ()
        return edges + [self._edge("", edge, LineRole.HIDDEN) for edge in hidden]

    @cached_property
    def vertices(self) -> dict[str, Point]:
        """Returns the visible vertices on the page, by TechDraw's names."""
        points = self.obj.getVisibleVertexes()
        return {
            f"Vertex{index}": self.origin + complex(point.x, -point.y) for index, point in enumerate(points)
        }

    @cached_property
    def bounds(self) -> Bounds:
        return Bounds.around([point for edge in self.edges for point in edge.points] or [self.origin])

    @property
    def undrawn_box(self) -> Box:
        """Returns the room that the view will take once it is computed."""
        boxes = [Part.getShape(source).BoundBox for source in (*self.obj.Source, *self.obj.XSource)]
        corners = [
            self.direction(box.getPoint(n)) * self.scale for box in boxes if box.isValid() for n in range(8)
        ]
        bounds = Bounds.around(corners or [0j])
        return Box(self.origin, 1, bounds.width, bounds.height)

    def direction(self, vector: Vector) -> Point:
        """Returns a vector of the model as it lies on the page, at full size."""
        x, y, z = self._axes
        return complex(vector.x * x + vector.y * y + vector.z * z)

    def point(self, vector: Vector) -> Point:
        """Returns where a point of the model falls on the page."""
        return self._projected(vector) + self._offset

    def model_point(self, point: Point, near: Vector) -> Vector:
        """Returns the model's point that falls on this point of the page, as deep as the one `near` it."""
        step = (point - self.point(near)) / self.scale
        return near + Vector(*(dot(axis, step) for axis in self._axes))

    def depth(self, feature: Feature) -> float | None:
        """Returns how near to the viewer a feature reaches.

        Returns None if a section has cut all of it away, or cuts an equal one right in front of it.
        """
        far, near = feature.extent(self.towards_viewer)
        if not self._is_plain_section:
            return near
        plane = self.obj.SectionOrigin.dot(self.towards_viewer)
        is_end_on = feature.is_parallel_to(self.towards_viewer)
        if far - (0 if is_end_on else float(feature.size) / 2) > plane:
            return None
        return None if near < plane - TOUCH and self._is_masked(feature, plane) else min(near, plane)

    def _is_masked(self, feature: Feature, plane: float) -> bool:
        """Returns True if the plane cuts a surface that has the same lines on paper as this one."""
        across = feature.axis.cross(self.towards_viewer)
        low, high = feature.extent(across)
        for instance in self.instances if feature.size else ():
            for other in (instance.place(item).world for item in instance.surfaces.equal_to(feature)):
                (far, near), (start, end) = other.extent(self.towards_viewer), other.extent(across)
                is_in_line = other.offset_from(feature) < TOUCH and start < high + TOUCH and low < end + TOUCH
                if is_in_line and far < plane < near:
                    return True
        return False

    @cached_property
    def hatches(self) -> list[Hatch]:
        """Returns a section's cut faces. Each part gets a pattern of its own, as a drafter would give it."""
        return [
            Hatch(
                tuple(tuple(map(self.point, wire.discretize(Deflection=_SAGITTA))) for wire in wires),
                str(number),
            )
            for number, wires in enumerate(self._cuts)
            if wires and self.obj.CutSurfaceDisplay != "Hide"
        ]

    def _projected(self, vector: Vector) -> Point:
        if not self._is_broken:
            return self.direction(vector) * self.scale
        point = self.obj.mapPoint3dToView(vector)
        return complex(point.x, point.y) * self.turn * self.scale

    @property
    def _is_plain_section(self) -> bool:
        return bool(self.is_section and not self.obj.isDerivedFrom("TechDraw::DrawComplexSection"))

    @cached_property
    def _cuts(self) -> list[list[Any]]:
        normal = self.towards_viewer
        return [
            instance.surfaces.shape.transformed(instance.matrix).slice(
                normal, self.obj.SectionOrigin.dot(normal)
            )
            for instance in (self.instances if self._is_plain_section else ())
        ]

    def _edge(self, name: str, edge: Any, role: LineRole) -> Edge:
        def on_page(point: Vector) -> Point:
            return self.origin + complex(point.x, -point.y)

        curve = edge.Curve
        points = tuple(map(on_page, _points_along(edge, curve)))
        if isinstance(curve, Part.Circle):
            centre, sweep = on_page(curve.Center), min(edge.Length / curve.Radius, math.tau)
            is_clockwise = ((points[1] - centre) / (points[0] - centre)).imag < 0
            start = cmath.phase(points[-1 if is_clockwise else 0] - centre)
            return Edge(name, points, role, Arc(centre, curve.Radius, start, sweep, role))
        # A circle seen edge-on is a spline that runs to and fro along one line.
        first = max(points, key=lambda point: abs(point - points[0]))
        last = max(points, key=lambda point: abs(point - first))
        is_straight = all(distance_to_segment(point, first, last) < NEAR / 4 for point in points)
        return Edge(
            name, (last, first) if is_straight else points, role, is_spline=not isinstance(curve, Part.Line)
        )

    @cached_property
    def _axes(self) -> list[Point]:
        zero = self.obj.projectPoint(Vector())
        steps = (self.obj.projectPoint(Vector(*axis)) - zero for axis in ((1, 0, 0), (0, 1, 0), (0, 0, 1)))
        return [complex(step.x, step.y) * self.turn for step in steps]

    @cached_property
    def _offset(self) -> Point:
        """Returns the shift from projected points to the page.

        TechDraw does not tell where it centres a section or a detail, so the drawn corners are matched.
        """
        centre = Vector() if self._is_broken else self.obj.getGeometricCenter()
        guess = self.origin - self.direction(centre) * self.scale
        outline = (edge for edge in self.edges if edge.role is LineRole.CONTOUR)
        drawn = list(dict.fromkeys(p for edge in outline for p in _landmarks(edge)))
        cells: defaultdict[Point, set[Point]] = defaultdict(set)
        for point in self._model_landmarks():
            for step in product((-NEAR, NEAR), repeat=2):
                cells[_cell(point + complex(*step))].add(complex(round(point.real, 5), round(point.imag, 5)))
        known = {point for points in cells.values() for point in points}
        scored = drawn[:: max(1, len(drawn) // _LANDMARKS_SCORED)]
        tried = scored[:: max(1, len(scored) // _LANDMARKS_TRIED)]
        best, most = guess, 0
        for offset in sorted({a - b for a in tried for b in known}, key=lambda offset: abs(offset - guess)):
            hits = sum(
                any(abs(p - offset - q) < NEAR for q in cells.get(_cell(p - offset), ())) for p in scored
            )
            if hits > most:
                best, most = offset, hits
            is_as_told = abs(offset - guess) < 0.2 * self.scale + NEAR
            if most >= (0.5 if is_as_told else 0.95) * len(scored):
                break
        # Few matches are chance: the ends of a shaft that is stored as splines have no landmarks.
        is_plain = self.obj.TypeId == "TechDraw::DrawViewPart"
        return guess if is_plain and most < 0.5 * len(scored) else best

    def _model_landmarks(self) -> Iterator[Point]:
        for wires in self._cuts:
            yield from (self._projected(v.Point) for wire in wires for v in wire.Vertexes)
        for instance in self.instances:
            corners = (instance.matrix.multVec(vertex.Point) for vertex in instance.surfaces.shape.Vertexes)
            yield from map(self._projected, corners)
            for rim in (instance.place(item).world for item in instance.surfaces.rims):
                centre, axis = self._projected(rim.origin), self.direction(rim.axis)
                yield centre
                if abs(axis) > TOUCH:
                    reach = unit(axis) * UP * float(rim.size) / 2 * self.scale
                    yield from (centre + reach, centre - reach)


def _axes(shape: Any) -> Iterator[tuple[bool, Vector]]:
    for face in shape.Faces:
        try:
            surface = face.Surface
        except TypeError:  # An imported surface of a kind that FreeCAD does not wrap.
            continue
        if isinstance(surface, Part.Plane | Part.Cylinder):
            yield isinstance(surface, Part.Plane), surface.Axis


def _landmarks(edge: Edge) -> tuple[Point, ...]:
    return (edge.arc.centre,) if edge.arc else edge.points if edge.is_straight else ()


def _cell(point: Point) -> Point:
    return complex(point.real // 0.5, point.imag // 0.5)


def _points_along(edge: Any, curve: Any) -> list[Vector]:
    """Returns points of an edge, in order. A short polyline gives its corners, which is far quicker."""
    is_polyline = isinstance(curve, Part.BSplineCurve) and curve.Degree == 1 and curve.NbPoles <= _POINTS
    if is_polyline and edge.ParameterRange == (curve.FirstParameter, curve.LastParameter):
        return list(curve.getPoles())
    return list(edge.discretize(2 if isinstance(curve, Part.Line) else _POINTS))
