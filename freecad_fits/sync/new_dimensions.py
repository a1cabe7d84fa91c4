"""Makes the dimensions that a page lacks, and keeps them on their surfaces."""

from collections.abc import Sequence
from dataclasses import replace

from fits_core.model_sync.records import DimensionRecord
from fits_core.model_sync.user_text import Words
from fits_core.placement.dimensions import place_dimension
from fits_core.placement.free_space import FreeSpace
from fits_core.sheet.geometry import UP, Point, dot
from fits_core.sheet.lettering import OSIFONT
from fits_core.sheet.model import Circle
from freecad_fits.objects import DocumentObject
from freecad_fits.page.dimension_text import text_properties
from freecad_fits.page.dimensions import PageDimension, label_lift, stack_height
from freecad_fits.page.looks import CAPITAL, line_looks, set_looks
from freecad_fits.page.projection import ProjectedFeature
from freecad_fits.page.views import View
from freecad_fits.records import load, rounded, set_properties, store
from freecad_fits.sync.required_callouts import RequiredCallout

Shown = tuple[RequiredCallout, ProjectedFeature]
# TechDraw centres a view on its mesh, which differs a little from one recompute to the next.
_NOISE = 0.5  # mm


def best_shown(required_callouts: Sequence[RequiredCallout], near: Point | None = None) -> Shown | None:
    """Returns the place where a callout is best dimensioned, or None if no view shows it.

    A drafter dimensions a seat in a section first, then from the side, and from the end last. Among equals it
    is the one nearest to `near`, or else the one at the top right.
    """

    def rank(shown: Shown) -> tuple[float, ...]:
        required, (anchor, body, _) = shown
        middle = anchor.centre if isinstance(anchor, Circle) else (anchor.first + anchor.second) / 2
        nearness = abs(middle - near) if near is not None else -dot(middle - required.view.origin, 1 + 1.1j)
        return isinstance(anchor, Circle), not required.view.is_section, -round(body[1], 1), nearness

    shown = [
        (required, projection)
        for required in required_callouts
        if required.view.obj.Visibility and (projection := required.projection())
    ]
    return min(shown, key=rank, default=None)


def make_dimension(
    page: DocumentObject,
    room: FreeSpace,
    view: View,
    projection: ProjectedFeature,
    text: str,
    record: DimensionRecord,
) -> None:
    """Adds a dimension where there is room for `text`, which is later written from the record."""
    obj = page.Document.addObject("TechDraw::DrawViewDimension", "Fit")
    attach(obj, view, projection)
    set_looks(obj, Fontsize=round(room.sheet.text_height / CAPITAL, 3), StandardAndStyle="ISO Oriented")
    for other in room.sheet.dimensions[:1]:
        set_looks(obj, **line_looks(page.Document.getObject(other.id)))
    obj.FormatSpec = Words().number_format
    store(obj, replace(record, is_made=True, words=Words(), printed=text_properties(obj)))
    place(obj, room, view, projection, text)
    page.addView(obj)
    obj.recompute()


def attach(obj: DocumentObject, view: View, projection: ProjectedFeature) -> None:
    """Attaches a dimension to the edges or vertices that show a surface, with the type that suits them."""
    kind = "Diameter" if isinstance(projection.anchor, Circle) else _linear_type(projection.anchor.along)
    # TechDraw resets the text when the type is set.
    set_properties(obj, {"Type": kind, "MeasureType": "Projected", "FormatSpec": obj.FormatSpec})
    if obj.References3D:
        obj.References3D = []
    obj.References2D = [(view.obj, name) for name in projection.references]
    if obj.InList:
        obj.recompute()


def is_unmoved(item: PageDimension, record: DimensionRecord) -> bool:
    """Returns True if the dimension's label is still where the add-on put it."""
    return record.at == rounded(complex(item.obj.X.Value, item.obj.Y.Value))


def has_shifted(record: DimensionRecord, view: View, projection: ProjectedFeature) -> bool:
    """Returns True if the surface has moved in its view since the dimension's label was placed."""
    return any(
        abs(old - new) > _NOISE
        for old, new in zip(record.over, _surface_offsets(view, projection), strict=False)
    )


def place(obj: DocumentObject, room: FreeSpace, view: View, projection: ProjectedFeature, text: str) -> None:
    """Puts the dimension's label in free space near its surface, and remembers where both are."""
    height, (width, rows) = room.sheet.text_height, OSIFONT.size(text, stack_height())
    found = place_dimension(room, projection.anchor, projection.body, width * height, rows * height)
    up = found.label.direction * UP
    on_line = found.label.centre - up * dot(found.label.centre - found.lines[0][0], up)
    at = rounded(on_line + up * label_lift(text, height) - view.origin)
    set_properties(obj, {"X": at.real, "Y": at.imag})
    store(
        obj,
        replace(
            load(obj, DimensionRecord) or DimensionRecord(), at=at, over=_surface_offsets(view, projection)
        ),
    )


def _surface_offsets(view: View, projection: ProjectedFeature) -> tuple[float, ...]:
    """Returns the x and y of two points that locate the surface, from the view's origin."""
    anchor = projection.anchor
    points = (anchor.centre, anchor.centre + anchor.radius) if isinstance(anchor, Circle) else anchor[:2]
    offsets = [rounded(point - view.origin) for point in points]
    return tuple(value for offset in offsets for value in (offset.real, offset.imag))


def _linear_type(along: complex) -> str:
    """Returns TechDraw's type for a dimension in this direction.

    A plain Distance that is upright prints upside down or not, by rounding noise.
    """
    return "DistanceY" if abs(along.real) < 1e-6 else "DistanceX" if abs(along.imag) < 1e-6 else "Distance"
