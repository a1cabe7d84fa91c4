"""Reads a TechDraw dimension: what it measures, what it says, and the room it takes."""

import cmath
import math
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import pairwise
from typing import Any

from fits_core.callouts import Callout, Stack, Subject, split_runs
from fits_core.callouts.runs import CLOSE, unfenced
from fits_core.classes import Side
from fits_core.model_sync.annotation import Annotation
from fits_core.model_sync.sighting import LabelSize
from fits_core.model_sync.wording import MEASURES_NOTHING
from fits_core.sheet.geometry import (
    UP,
    Box,
    Point,
    Segment,
    arc_points,
    dot,
    heading,
    reading_direction,
    unit,
)
from fits_core.sheet.lettering import OSIFONT
from fits_core.sheet.model import Circle, Corner, Dimension, DimensionKind, Span
from fits_core.support.decimals import MM_PER_UNIT, exact, trimmed
from freecad_fits.model.feature import FeatureKind, snapped
from freecad_fits.model.instances import PlacedFeature
from freecad_fits.model.seats import seat_on
from freecad_fits.objects import DocumentObject
from freecad_fits.page.dimension_text import FLAG, PrintedText, read_text, stored_deviations
from freecad_fits.page.looks import CAPITAL, dimension_style, font_size, row_scale
from freecad_fits.page.projection import crossed_features, is_foreshortened, meant_features
from freecad_fits.page.views import View, own_position, position
from freecad_fits.records import annotation_of

Anchor = Span | Circle | Corner
# As TechDraw draws them. A label's centre stands this many text heights above the line, and so many heights
# of the rows more.
_LIFT, _LIFT_WITH_ROWS, _LIFT_WITH_BRACKETS = (0.85, 0.0), (0.45, 1.3), (0.3, 2.1)
_ROOM_OF_ROWS = 1.25
_OVERSHOOT, _TAIL = 0.5, 2.2
_KINDS = {
    "Distance": DimensionKind.LINEAR,
    "DistanceX": DimensionKind.LINEAR,
    "DistanceY": DimensionKind.LINEAR,
    "Diameter": DimensionKind.DIAMETER,
    "Radius": DimensionKind.RADIUS,
    "Angle": DimensionKind.ANGULAR,
    "Angle3Pt": DimensionKind.ANGULAR,
}


@dataclass(frozen=True, eq=False)
class PageDimension:
    """A dimension on a page, with the surfaces of the model that it measures."""

    obj: DocumentObject
    view: View
    dimension: Dimension
    annotation: Annotation | None
    # Where along the surfaces its edges lie.
    station: Point
    features: list[PlacedFeature]
    measured_mm: Decimal | None
    # Why what it measures is no size of the part.
    fault: str | None

    @property
    def size_mm(self) -> Decimal | None:
        """Returns the measured size to a micrometre, or None if the dimension measures nothing."""
        return self.measured_mm and trimmed(round(self.measured_mm, 3))


def is_dimension(obj: DocumentObject) -> bool:
    """Returns True for a length, diameter, radius or angle dimension that refers to a view."""
    return bool(obj.isDerivedFrom("TechDraw::DrawViewDimension") and obj.Type in _KINDS and obj.References2D)


def raw_value(obj: DocumentObject) -> float | None:
    """Returns the measured value in mm or degrees, or None for a dimension that has lost its edges.

    TechDraw then gives zero, not a number, or an exception.
    """
    try:
        _look_up_references(obj)
        value = abs(obj.getRawValue())
    except Exception:  # OCCT's and FreeCAD's exceptions share no other base.
        return None
    return value if math.isfinite(value) and snapped(value) and obj.isValid() else None


def _look_up_references(obj: DocumentObject) -> None:
    """Looks its edges and vertices up, and raises ValueError for a lost one. Measuring would log that."""
    if obj.TypeId == "TechDraw::DrawViewDimension" and obj.MeasureType == "Projected":
        for view, names in obj.References2D:
            for name in names:
                if name.startswith("Edge"):
                    view.getEdgeByIndex(int(name.removeprefix("Edge")))
                elif name.startswith("Vertex"):
                    view.getVertexByIndex(int(name.removeprefix("Vertex")))


def _stack_height() -> float:
    """Returns the height of a tolerance row with its brackets, as a share of the text's height."""
    return _ROOM_OF_ROWS * row_scale()


def label_size(text: str, height: float) -> LabelSize:
    """Returns the room that TechDraw gives a label with this text, and its place above its line."""
    width, rows = OSIFONT.size(text, _stack_height())
    return LabelSize(width * height, rows * height, _label_lift(text, height))


def _label_lift(text: str, height: float) -> float:
    """Returns how far the centre of a label with this text stands above its dimension line."""
    has_rows = any(isinstance(run, Stack) for run in split_runs(text))
    own, of_rows = _LIFT_WITH_BRACKETS if CLOSE + ")" in text else _LIFT_WITH_ROWS if has_rows else _LIFT
    return height * (own + of_rows * row_scale())


def read_dimension(obj: DocumentObject, view: View) -> PageDimension:
    """Returns a TechDraw dimension's text, its place on the page, and the surfaces that it measures."""
    kind, annotation, height = _KINDS[obj.Type], annotation_of(obj), CAPITAL * font_size(obj)
    value, is_angle = raw_value(obj), kind is DimensionKind.ANGULAR
    printed = read_text(obj, value, is_angle, annotation.unit if annotation else None)
    callout, measured_mm = printed.callout, snapped(value) if value else None
    centre, style = view.origin + own_position(obj), dimension_style(obj)
    size = label_size(callout.text, height)
    lift = size.lift if style == "ISO Oriented" else 0.0
    anchor = _anchor(obj, view, centre, lift, value) if value else None
    along = anchor.along if isinstance(anchor, Span) else 1
    if isinstance(anchor, Circle) and abs(centre - anchor.centre) > lift:
        along = _radial_line(anchor, centre, lift)
    label = Box(centre, reading_direction(along) if lift else 1, size.width, size.height)
    station, crossed = _station(obj, view, anchor), []
    if value and isinstance(anchor, Span | Circle) and kind is not DimensionKind.RADIUS:
        crossed = crossed_features(view, anchor, station, value)
    features = meant_features(view, _own_first(crossed, annotation))
    if features and features[0].feature.form is FeatureKind.CYLINDER:
        callout = replace(callout, is_diameter=True)
    fault = None if features else _fault(obj, view, anchor, value)
    per_unit = Decimal(1) if is_angle else MM_PER_UNIT[printed.unit]
    measured = exact(float(measured_mm / per_unit)) if measured_mm else None
    stored = stored_deviations(obj)
    dimension = Dimension(
        obj.Name,
        kind,
        callout,
        label,
        height,
        anchor,
        printed.unit,
        measured,
        stored and (exact(float(stored[0] / per_unit)), exact(float(stored[1] / per_unit))),
        _trouble(obj, annotation, printed, measured, fault),
        model_side=Side.JOINT if len(features) == 2 else features[0].feature.side if features else None,
        feature=_surface_name(annotation, features),
        is_ours=annotation is not None,
        is_on_assembly=view.is_assembly,
        is_movable=False,
        lettering=OSIFONT,
        is_basic=bool(obj.TheoreticalExact),
    )
    return PageDimension(obj, view, dimension, annotation, station, features, measured_mm, fault)


def read_orphan(obj: DocumentObject) -> Dimension:
    """Returns a placeholder for a dimension whose view is gone. TechDraw does not draw such a dimension."""
    callout, place = Callout(unfenced(obj.Label)), Box(position(obj), 1, 0, 0)
    return Dimension(
        obj.Name, DimensionKind.TEXT, callout, place, CAPITAL * font_size(obj), trouble=MEASURES_NOTHING
    )


def _own_first(crossed: list[PlacedFeature], annotation: Annotation | None) -> list[PlacedFeature]:
    """Sorts a bound dimension's own seats first: where several surfaces lie in line, it means those."""
    if annotation is None or len(crossed) < 2:
        return crossed

    def is_own(placed: PlacedFeature) -> bool:
        seat = seat_on(placed.instance.part, placed.feature)
        return seat is not None and seat.id in annotation.binding.seats

    return sorted(crossed, key=is_own, reverse=True)


def _fault(obj: DocumentObject, view: View, anchor: Anchor | None, value: float | None) -> str | None:
    """Returns why the measured value is no true size of the part, or None."""
    if value is None:
        return MEASURES_NOTHING
    names = {name for _, subs in obj.References2D for name in subs}
    if (
        isinstance(anchor, Span | Circle)
        and obj.MeasureType != "True"
        and is_foreshortened(view, anchor, names, value)
    ):
        return "its view shows it at a slant, so it measures too short; dimension it in a square view"
    return None


def _trouble(
    obj: DocumentObject,
    annotation: Annotation | None,
    printed: PrintedText,
    measured: Decimal | None,
    fault: str | None,
) -> str | None:
    """Returns why the printed text cannot be relied on, or None."""
    if annotation and annotation.flag and obj.FormatSpec.startswith(FLAG):
        return annotation.flag.message
    if not obj.Arbitrary:
        return fault or printed.misprint
    callout = printed.callout
    if not (annotation and annotation.measures):
        return printed.misprint
    # The number is the add-on's copy of the measurement.
    is_size = callout.subject is Subject.SIZE
    slack = Decimal("0.001" if annotation.spec else "0.005")
    if is_size and measured and callout.nominal and abs(callout.nominal - measured) > slack:
        return "the model has changed since this was written; update the drawings"
    return fault


def _surface_name(annotation: Annotation | None, features: list[PlacedFeature]) -> str | None:
    if annotation and annotation.binding.seats:
        return " ".join(annotation.binding.seats)
    return " ".join(sorted(repr(placed.key) for placed in features)) or None


def dimension_lines(dimension: Dimension) -> list[Segment]:
    """Returns the dimension line, then the extension lines."""
    anchor, label = dimension.anchor, dimension.label
    if isinstance(anchor, Circle):
        near = 0.0 if dimension.kind is DimensionKind.RADIUS else anchor.radius
        along = label.direction
        # Level text beside a slanting line stands on a shelf.
        if along == 1 and abs((label.centre - anchor.centre).imag) > 1.5 * label.height:
            knee, end = sorted(
                label.grown(label.height / 4).corners[:2], key=lambda p: abs(p - anchor.centre)
            )
            return [(anchor.centre - near * unit(knee - anchor.centre), knee), (knee, end)]
        along *= 1 if dot(label.centre - anchor.centre, along) > 0 else -1
        far = max(anchor.radius, dot(label.centre - anchor.centre, along) + label.width / 2)
        return [(anchor.centre - near * along, anchor.centre + far * along)]
    if isinstance(anchor, Corner):
        return _angle_lines(anchor, label.centre)
    if not isinstance(anchor, Span):
        return []
    places = [dot(point - anchor.line_point, anchor.along) for point in anchor[:2]]
    ends = [anchor.line_point + place * anchor.along for place in places]
    if min(places) > -label.width / 2 or max(places) < label.width / 2:
        # Where the label does not fit between the arrows, they stand outside, each on a tail.
        tail = _TAIL * dimension.text_height
        places += [min(places) - tail, max(places) + tail, -label.width / 2, label.width / 2]
    line = anchor.line_point + min(places) * anchor.along, anchor.line_point + max(places) * anchor.along
    beyond = _OVERSHOOT * dimension.text_height
    return [
        line,
        *((p, end + unit(end - p) * beyond) for p, end in zip(anchor[:2], ends, strict=True) if p != end),
    ]


def _angle_lines(corner: Corner, label: Point) -> list[Segment]:
    radius, legs = abs(label - corner.vertex), [unit(point - corner.vertex) for point in corner[1:]]
    first, second = legs if (legs[1] / legs[0]).imag > 0 else reversed(legs)
    arc = arc_points(corner.vertex, radius, cmath.phase(first), cmath.phase(second / first))
    return [
        *pairwise(arc),
        *((point, corner.vertex + radius * leg) for point, leg in zip(corner[1:], legs, strict=True)),
    ]


def _radial_line(circle: Circle, label: Point, lift: float) -> Point:
    """Returns the direction of the line through the circle's centre that the label stands above."""
    offset = label - circle.centre
    along = complex((abs(offset) ** 2 - lift**2) ** 0.5, lift if offset.real >= 0 else -lift)
    return unit(offset / along)


def _anchor(obj: DocumentObject, view: View, label: Point, lift: float, value: float) -> Anchor | None:
    def on_page(points: Any) -> list[Point]:
        return [view.origin + complex(point.x, -point.y) for point in points]

    kind = _KINDS[obj.Type]
    if kind is DimensionKind.ANGULAR:
        first, second, vertex = on_page(obj.getAnglePoints())
        return None if vertex in (first, second) else Corner(vertex, first, second)
    if kind is not DimensionKind.LINEAR:
        radius = value * view.scale / (2 if kind is DimensionKind.DIAMETER else 1)
        return Circle(on_page(obj.getArcPoints())[0], radius)
    first, second = on_page(obj.getLinearPoints())
    along = {"DistanceX": 1 + 0j, "DistanceY": UP}.get(obj.Type, unit(second - first))
    if obj.AngleOverride:
        along = heading(obj.LineAngle.Value)
    return Span(first, second, label - reading_direction(along) * UP * lift, along)


def _station(obj: DocumentObject, view: View, anchor: Anchor | None) -> Point:
    """Returns the point that tells where along its surfaces a linear dimension measures."""
    if not isinstance(anchor, Span):
        return 0j
    names = {name for _, subs in obj.References2D for name in subs}
    edges = [edge.points for edge in view.edges if edge.name in names and edge.is_straight]
    if len(edges) < 2:
        return (anchor.first + anchor.second) / 2
    return sum(min(edges, key=lambda ends: abs(ends[1] - ends[0]))) / 2
