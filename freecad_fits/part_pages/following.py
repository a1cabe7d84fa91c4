"""Keeps a drawn view's centre lines and overall sizes with its part when the model changes."""

from fits_core.part_page.centre_lines import are_alike
from fits_core.part_page.compaction import carried
from fits_core.sheet.geometry import Segment
from freecad_fits.objects import DocumentObject
from freecad_fits.page.views import View
from freecad_fits.part_pages.centre_lines import draw_lines, outline_of, remove_lines, wanted_lines
from freecad_fits.part_pages.records import PROPERTY, DrawnViewRecord
from freecad_fits.records import load, store

# TechDraw centres a view on its mesh, which differs a little from one recompute to the next.
_NOISE = 0.5  # mm


def add_centre_lines(view: View) -> None:
    """Draws the view's centre lines, and remembers them so that they follow the model."""
    lines = wanted_lines(view)
    draw_lines(view.obj, _scaled(lines, 1 / view.scale))
    _remember(view, lines)


def follow_view(view: View) -> bool:
    """Moves a view's centre lines, overall sizes and heading with the model, and returns True if any moved.

    The view is then computed again, in the background. Raises InputError if its record cannot be read.
    """
    record = load(view.obj, DrawnViewRecord, PROPERTY)
    if record is None or not view.edges:
        return False
    old, new = record.bounds_at(view.scale), outline_of(view)
    drawn, wanted = record.segments, wanted_lines(view)
    is_resized = max(abs(before - now) for before, now in zip(old, new, strict=True)) > _NOISE
    if not is_resized and are_alike(_scaled(drawn, view.scale), wanted):
        return False
    # Once the user has deleted them all, they stay away.
    if remove_lines(view.obj, drawn) or not drawn:
        draw_lines(view.obj, _scaled(wanted, 1 / view.scale))
    for obj in _standing_around(view.obj):
        at = carried(complex(obj.X.Value, obj.Y.Value) / view.turn, old, new) * view.turn
        obj.X, obj.Y = at.real, at.imag
    _remember(view, wanted)
    # Until then it draws the old lines too, which would be read as its outline.
    view.obj.recompute()
    return True


def _standing_around(view: DocumentObject) -> set[DocumentObject]:
    """Returns the view's overall sizes and its heading."""
    kinds = ("TechDraw::DrawViewDimExtent", "TechDraw::DrawViewAnnotation")
    return {user for user in view.InList if user.TypeId in kinds}


def _remember(view: View, lines: list[Segment]) -> None:
    outline = (value / view.scale for value in outline_of(view))
    store(view.obj, DrawnViewRecord.of(outline, _scaled(lines, 1 / view.scale)), PROPERTY)


def _scaled(lines: list[Segment], factor: float) -> list[Segment]:
    return [(start * factor, end * factor) for start, end in lines]
