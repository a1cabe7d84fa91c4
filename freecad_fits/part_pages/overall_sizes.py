"""Binds a planned overall size to what it is the size of: a cylinder, the greatest circle, or two ends."""

from contextlib import suppress
from dataclasses import replace

from fits_core.classes import Side
from fits_core.errors import FitsError
from fits_core.model_sync.annotation import Annotation, AnnotationKind, Binding, Gauging
from fits_core.model_sync.user_text import Words
from fits_core.part_page.model import SAME
from fits_core.part_page.overall_sizes import Measure, Overall
from fits_core.part_page.vectors import Vec
from fits_core.sheet.geometry import Point
from freecad_fits.model.feature import TOUCH
from freecad_fits.model.seats import bare_seat
from freecad_fits.page.projection import ProjectedFeature, projection_of
from freecad_fits.page.views import View
from freecad_fits.part_pages.solids import vector
from freecad_fits.sync.gauges import gauged


def bound_overall(view: View, overall: Overall, label: Point) -> tuple[Annotation, ProjectedFeature] | None:
    """Returns the annotation of an overall size with its label here, and where the view shows that size.

    Returns None if the model has no such size to bind it to.
    """
    instance, look, spindle = view.instances[0], overall.view.look, overall.spindle
    size = Annotation(AnnotationKind.SIZE, words=Words(sign="⌀" if spindle else ""), at=label)
    way = look.up if overall.side.real else look.right
    bindings = (
        [] if overall.measure is Measure.ARC else [Binding(gauge=Gauging.EXTENT, line=_line(Vec(), way))]
    )
    if spindle:
        bindings.insert(0, Binding(gauge=Gauging.DIAMETER, line=_line(spindle.middle, spindle.axis)))
        for step in instance.surfaces.cylinders:
            is_greatest = step.side is Side.SHAFT and abs(float(step.size) - overall.size) < SAME
            is_on_axis = vector(spindle.middle).distanceToLine(step.origin, step.axis) < TOUCH
            if is_greatest and is_on_axis and (projection := projection_of(view, instance.place(step).world)):
                return replace(size, binding=Binding((bare_seat(instance.part, step).id,))), projection
    for bound in (replace(size, binding=binding) for binding in bindings):
        with suppress(FitsError):
            found = gauged(view, bound, {}, label)
            if abs(float(found.size_mm) - overall.size) < 2 * SAME:
                return bound, found.projection
    return None


def _line(point: Vec, way: Vec) -> tuple[float, ...]:
    return tuple(round(value, 12) for value in (*vector(point), *vector(way)))
