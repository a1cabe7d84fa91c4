"""Finds what a picked face, edge, dimension, frame or datum stands for."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from fits_core.errors import FitsError
from fits_core.gdt.model import Target
from fits_core.gdt.tolerance_spec import Sizes
from fits_core.messages import Message
from fits_core.placement.frame_anchors import without_own
from fits_core.sheet.geometry import UP, unit
from fits_core.sheet.material import air_side
from freecad_fits.actions.picking import Pick, picked_surface, picked_surfaces
from freecad_fits.frames.binding import resolve_binding
from freecad_fits.frames.records import Binding, record_of
from freecad_fits.model.instances import PlacedFeature
from freecad_fits.model.seats import Seat, new_record, seat_on
from freecad_fits.objects import Document, DocumentObject
from freecad_fits.page.dimensions import is_dimension
from freecad_fits.page.reader import Page, pages_of
from freecad_fits.page.views import View, page_of
from freecad_fits.records import rounded
from freecad_fits.sync.roughness_marks import drawn_surfaces

WHAT_TO_PICK = "Pick a face, an edge in a view, a dimension, or a frame or a datum to change."


@dataclass(frozen=True)
class Picked:
    """A place for a frame or a datum, as the user picked it: its page, its view and what it is bound to."""

    page: Page
    view: View | None
    binding: Binding
    name: str
    seats: Mapping[str, Seat]
    # A surface that has no seat yet gets one when something is put on it.
    new_seat: Seat | None = None
    # The frame or the datum itself.
    item: DocumentObject | None = None

    def targets(self) -> dict[Target, Sizes]:
        """Returns the targets that the pick offers, each with the sizes that a rule takes its value from."""
        found, sheet = {}, without_own(self.page.sheet)
        for target in (Target.SURFACE,) if self.binding.spot is not None else Target:
            with suppress(FitsError):
                binding = replace(self.binding, target=target)
                found[target] = resolve_binding(self.page, sheet, self.view, binding, self.seats).sizes
        if not found:
            raise FitsError(Message("{0} shows no surface to stand on; pick a face or an edge", self.name))
        return found


def picked(pick: Pick, documents: Sequence[Document], seats: Mapping[str, Seat]) -> Picked:
    """Returns the page, the view and the binding of a pick. Raises FitsError if no view shows it."""
    obj, name = pick
    if obj.isDerivedFrom("TechDraw::DrawViewSymbol") and (record := record_of(obj)):
        page = Page(page_of(obj))
        view = page.views.get(obj.Owner.Name if obj.Owner else "")
        return Picked(page, view, record.binding, obj.Label, seats, item=obj)
    if is_dimension(obj):
        page = Page(page_of(obj))
        view = page.views.get(obj.References2D[0][0].Name)
        return Picked(page, view, Binding(dimension=obj.Name), obj.Label, seats)
    if not name:
        raise FitsError(WHAT_TO_PICK)
    view_obj = obj if obj.isDerivedFrom("TechDraw::DrawViewPart") else None
    try:
        surfaces = [*picked_surfaces([pick]), picked_surface(pick)]
    except FitsError:
        if view_obj is None:
            raise
        return _outline(view_obj, name, seats)
    pages = [page_of(view_obj)] if view_obj else [page for doc in documents for page in pages_of(doc)]
    for surface in surfaces:
        for page in map(Page, pages):
            if view := _view_of(page, view_obj, surface):
                return _surface(page, view, surface, seats)
    part, label = surfaces[0].instance.part.Label, surfaces[0].label
    raise FitsError(Message("No view of {0} alone shows the outline of {1}.", part, label))


def _view_of(page: Page, picked_view: DocumentObject | None, surface: PlacedFeature) -> View | None:
    """Returns the view that dimensions the surface, or else a section, or else any view that shows it."""
    part = surface.instance.part
    views = [
        view
        for view in page.views.values()
        if (view.obj is picked_view or not (picked_view or view.is_assembly))
        and any(instance.part is part for instance in view.instances)
        and drawn_surfaces(page.sheet, view, part, [surface.feature])
    ]
    measuring = [
        item.view for item in page.dimensions if any(own.key == surface.key for own in item.features)
    ]
    return max(views, key=lambda view: (view in measuring, view.is_section), default=None)


def _surface(page: Page, view: View, surface: PlacedFeature, seats: Mapping[str, Seat]) -> Picked:
    part = surface.instance.part
    if seat := seat_on(part, surface.feature):
        return Picked(page, view, Binding(seat=seat.id), surface.label, seats)
    seat = Seat(part, new_record(part, [surface.feature]), (surface.feature,))
    return Picked(page, view, Binding(seat=seat.id), surface.label, {**seats, seat.id: seat}, seat)


def _outline(view_obj: DocumentObject, name: str, seats: Mapping[str, Seat]) -> Picked:
    """Returns the pick of a straight outline of a cone or a chamfer, remembered by its place in the view."""
    page = Page(page_of(view_obj))
    view = page.views[view_obj.Name]
    edge = next((edge for edge in view.edges if edge.name == name and edge.is_straight), None)
    middle = sum(edge.points) / 2 if edge else 0j
    outward = edge and air_side(page.sheet, middle, unit(edge.points[1] - edge.points[0]) * UP)
    if not outward:
        raise FitsError("Pick a circle, or a straight outline with the material on one side.")
    spot = rounded((middle - view.origin) / view.scale / view.turn)
    binding = Binding(spot=spot, outward=rounded(outward / view.turn))
    return Picked(page, view, binding, f"{view_obj.Label}.{name}", seats)
