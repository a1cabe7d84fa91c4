"""Makes dimensions, and attaches them to the edges or vertices that show their sizes."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

from FreeCAD import Vector

from fits_core.errors import FitsError
from fits_core.model_sync.annotation import Annotation
from fits_core.model_sync.following import offsets_of
from fits_core.model_sync.user_text import Words
from fits_core.sheet.geometry import Point, dot, is_parallel
from fits_core.sheet.model import Circle, Span
from freecad_fits.model.seats import Seat
from freecad_fits.objects import DocumentObject
from freecad_fits.page.dimension_text import text_properties
from freecad_fits.page.dimensions import PageDimension
from freecad_fits.page.projection import ProjectedFeature, projection_of
from freecad_fits.page.views import NEAR, View, own_position
from freecad_fits.records import set_properties, store, without_recompute
from freecad_fits.sync.gauges import Gauged, gauged

_EXACT = 0.0002  # mm


def new_dimension(
    page: DocumentObject, view: View, name: str, annotation: Annotation, projection: ProjectedFeature
) -> DocumentObject:
    """Adds a dimension and returns it. The follower writes its text, and places a label without `at`."""
    obj = page.Document.addObject("TechDraw::DrawViewDimension", name)
    words, at = annotation.words or Words(), annotation.at or 0j
    obj.FormatSpec = words.number_format
    annotation = attach(obj, view, annotation, projection)
    obj.X, obj.Y = at.real, at.imag
    page.addView(obj)
    obj.recompute()
    store(obj, replace(annotation, words=words, at=at, printed=text_properties(obj)))
    return obj


def settle_label(obj: DocumentObject, view: View, annotation: Annotation, seats: Mapping[str, Seat]) -> None:
    """Stores a dimension's annotation with its label where it stands now, as the add-on's own choice."""
    annotation, anchor = replace(annotation, at=own_position(obj), over=()), None
    if seat := seats.get("".join(annotation.binding.seats)):
        projection = projection_of(view, view.instances[0].place(seat.feature).world)
        anchor = projection and projection.anchor
    with suppress(FitsError):
        anchor = anchor or gauged(view, annotation, seats, own_position(obj)).anchor
    store(
        obj,
        replace(annotation, over=offsets_of(anchor, view.origin)) if anchor else replace(annotation, at=None),
    )


def attach(
    obj: DocumentObject, view: View, annotation: Annotation, projection: ProjectedFeature
) -> Annotation:
    """Attaches a dimension where its size shows, and returns its annotation with any added vertices."""
    anchor, names = projection.anchor, projection.references
    kind = "Diameter" if isinstance(anchor, Circle) else _linear_type(anchor.along)
    # TechDraw resets the text when the type is set.
    values = {"Type": kind, "MeasureType": "Projected", "FormatSpec": obj.FormatSpec}
    if obj.isDerivedFrom("TechDraw::DrawViewDimExtent"):
        # An earlier release made these. They measure the whole view, and only level or upright.
        set_properties(obj, values | {"DirExtent": int(kind == "DistanceY")} if kind != "Distance" else {})
    else:
        if not names:
            assert isinstance(anchor, Span)
            names, tags = _vertices(view, anchor, annotation.vertices, kind == "Distance")
            annotation = replace(annotation, vertices=tags)
        set_properties(obj, values)
        if obj.References3D:
            obj.References3D = []
        obj.References2D = [(view.obj, name) for name in names]
    if obj.InList:
        obj.recompute()
    return annotation


def measures(item: PageDimension, size: Gauged) -> bool:
    """Returns True if the dimension has this size, and lies between the places where it is taken."""
    own, wanted = item.dimension.anchor, size.projection.anchor
    if item.measured_mm is None or abs(float(item.measured_mm - size.size_mm)) > 5 * _EXACT:
        return False
    if isinstance(wanted, Circle):
        return isinstance(own, Circle) and abs(own.centre - wanted.centre) < NEAR
    if not isinstance(own, Span) or not is_parallel(own.along, wanted.along, 1e-4):
        return False
    return abs(dot(sum(own[:2]) - sum(wanted[:2]), wanted.along)) < 2 * NEAR


def _vertices(
    view: View, span: Span, tags: tuple[str, ...], is_slanting: bool
) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """Returns the names of two vertices at a span's ends, and the tags of the cosmetic ones kept for it.

    The view's own vertices are taken where it has both, since those follow the part without the add-on too.
    A circle has none to measure from.
    """
    ends = [span.first, span.second]
    if is_slanting:
        # TechDraw measures straight from one vertex to the other.
        ends[1] = span.first + span.along * dot(span.second - span.first, span.along)
    names = [_vertex_at(view.vertices, end) for end in ends]
    if not tags and all(names):
        first, second = (view.vertices[name] for name in names)
        if abs(dot(second - first - (ends[1] - ends[0]), span.along)) < _EXACT * view.scale:
            return tuple(names), ()
    own = [vertex for vertex in view.obj.CosmeticVertexes if vertex.Tag in tags]
    with without_recompute(view.obj):
        for vertex, end in zip(own, ends, strict=False):
            vertex.Point = _unscaled(view, end)
        added = [view.obj.makeCosmeticVertex(_unscaled(view, end)) for end in ends[len(own) :]]
        # This makes TechDraw take up the vertices' new places without projecting the view again.
        view.obj.removeCosmeticVertex("")
    tags = (*(vertex.Tag for vertex in own), *added)
    # The cosmetic vertices come last among all, hidden ones too.
    order = [vertex.Tag for vertex in view.obj.CosmeticVertexes]
    first_index = len(view.obj.getVisibleVertexes()) + len(view.obj.getHiddenVertexes()) - len(order)
    return tuple(f"Vertex{first_index + order.index(tag)}" for tag in tags), tags


def _vertex_at(vertices: dict[str, Point], point: Point) -> str:
    return next((name for name, place in vertices.items() if abs(place - point) < NEAR), "")


def _unscaled(view: View, point: Point) -> Vector:
    local = (point - view.origin) / view.scale / view.turn
    return Vector(local.real, local.imag, 0)


def _linear_type(along: complex) -> str:
    """Returns TechDraw's type for a dimension in this direction.

    A plain Distance that is upright prints upside down or not, by rounding noise.
    """
    return "DistanceY" if abs(along.real) < 1e-6 else "DistanceX" if abs(along.imag) < 1e-6 else "Distance"
