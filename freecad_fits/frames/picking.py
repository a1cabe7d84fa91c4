"""Finds what a picked face, edge, dimension, frame or datum stands for."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from fits_core.errors import FitsError
from fits_core.gdt.model import Target
from fits_core.gdt.tolerance_spec import Sizes
from fits_core.messages import Message
from fits_core.model_sync.annotation import FRAMES, Annotation, AnnotationKind, Binding
from freecad_fits.actions.picking import Pick, picked_outline, picked_surface, picked_surfaces
from freecad_fits.model.instances import PlacedFeature
from freecad_fits.model.seats import Seat, new_record, seat_on
from freecad_fits.objects import Document, DocumentObject
from freecad_fits.page.dimensions import is_dimension
from freecad_fits.page.outlines import drawn_surfaces
from freecad_fits.page.reader import Page, pages_of
from freecad_fits.page.views import View, page_of
from freecad_fits.records import annotation_of
from freecad_fits.sync.page_update import PageUpdate
from freecad_fits.sync.sighting import sight_symbol

WHAT_TO_PICK = "Pick a face, an edge in a view, a dimension, or a frame or a datum to change."


@dataclass(frozen=True)
class Picked:
    """A place for a frame or a datum, as the user picked it: its page, its view and what it is bound to."""

    update: PageUpdate
    view: View | None
    binding: Binding
    name: str
    # A surface that has no seat yet gets one when something is put on it.
    new_seat: Seat | None = None
    # The frame or the datum itself.
    item: DocumentObject | None = None

    @property
    def page(self) -> Page:
        return self.update.page

    def targets(self) -> dict[Target, Sizes]:
        """Returns the targets that the pick offers, each with the sizes that a rule takes its value from."""
        frames = {
            target: Annotation(AnnotationKind.FRAME, replace(self.binding, target=target))
            for target in Target
        }
        sightings = {target: sight_symbol(self.update, self.view, frame) for target, frame in frames.items()}
        if all(seen.absence for seen in sightings.values()):
            raise FitsError(Message("{0} shows no surface to stand on; pick a face or an edge", self.name))
        return {target: seen.sizes for target, seen in sightings.items() if not seen.absence}


def picked(pick: Pick, documents: Sequence[Document], seats: dict[str, Seat]) -> Picked:
    """Returns the page, the view and the binding of a pick. Raises FitsError if no view shows it."""
    obj, name = pick
    own = annotation_of(obj) if obj.isDerivedFrom("TechDraw::DrawViewSymbol") else None
    if own and own.kind in FRAMES:
        page = Page(page_of(obj))
        return Picked(PageUpdate(page, seats), page.view_of(obj), own.binding, obj.Label, item=obj)
    if is_dimension(obj):
        page = Page(page_of(obj))
        item = next((item for item in page.dimensions if item.obj is obj), None)
        if item and len(item.features) == 1:
            return replace(_surface(page, item.view, item.features[0], seats, obj.Name), name=obj.Label)
        return Picked(
            PageUpdate(page, seats), item.view if item else None, Binding(dimension=obj.Name), obj.Label
        )
    if not name:
        raise FitsError(WHAT_TO_PICK)
    view_obj = obj if obj.isDerivedFrom("TechDraw::DrawViewPart") else None
    try:
        surfaces = [*picked_surfaces([pick]), picked_surface(pick)]
    except FitsError:
        surfaces = [picked_outline(pick)]
    pages = [page_of(view_obj)] if view_obj else [page for doc in documents for page in pages_of(doc)]
    for surface in surfaces:
        for page in map(Page, pages):
            if view := _view_of(page, view_obj, surface):
                return _surface(page, view, surface, seats)
    part, label = surfaces[0].instance.part.Label, surfaces[0].label
    raise FitsError(Message("No view of {0} alone shows the outline of {1}.", part, label))


def _view_of(page: Page, picked_view: DocumentObject | None, surface: PlacedFeature) -> View | None:
    """Returns the view that dimensions the surface, or else a section, or else any view that shows it."""
    views = [
        view
        for view in page.views.values()
        if (view.obj is picked_view or not (picked_view or view.is_assembly))
        and drawn_surfaces(page.ground, view, surface.instance.part, [surface.feature])
    ]
    measuring = [
        item.view for item in page.dimensions if any(own.key == surface.key for own in item.features)
    ]
    return max(views, key=lambda view: (view in measuring, view.is_section), default=None)


def _surface(
    page: Page, view: View, surface: PlacedFeature, seats: dict[str, Seat], dimension: str = ""
) -> Picked:
    part, stored = surface.instance.part, seat_on(surface.instance.part, surface.feature)
    seat = stored or Seat(part, new_record(part, [surface.feature]), (surface.feature,))
    update, binding = PageUpdate(page, {**seats, seat.id: seat}), Binding((seat.id,), dimension=dimension)
    return Picked(update, view, binding, surface.label, None if stored else seat)
