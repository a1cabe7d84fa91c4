"""Gives a page to each made part that has a fit and no page of its own."""

from collections.abc import Sequence
from dataclasses import replace

from fits_core.drafting.annotate import Change, Report
from fits_core.drafting.edits import Level, Remark
from fits_core.errors import FitsError
from fits_core.messages import Message
from fits_core.model_sync.page_style import StyleChoice
from fits_core.part_page.plan import plan_page
from fits_core.settings import Settings
from freecad_fits.actions.assigning import decided_style
from freecad_fits.actions.transactions import computed, editing
from freecad_fits.documents import fingerprints, refuse_unsavable, saving_remarks
from freecad_fits.model.contacts import Progress
from freecad_fits.model.features import surfaces_of
from freecad_fits.objects import Document, DocumentObject
from freecad_fits.part_pages.building import NewPage
from freecad_fits.part_pages.selection import fitted_parts, fitted_surfaces, without_pages
from freecad_fits.part_pages.solids import solid_of
from freecad_fits.preferences import settings_for
from freecad_fits.sync.page_update import Scope
from freecad_fits.sync.refresh import refresh


def draw_parts(
    doc: Document,
    parts: Sequence[DocumentObject] | None = None,
    settings: Settings | None = None,
    progress: Progress | None = None,
    style: StyleChoice | None = None,
) -> Report:
    """Makes a page for each of the parts, or for each made part that has a fit and no page.

    Parts that are named get a page even if they are bought, or have one. A page goes in its part's file.
    """
    report = Report()
    with editing("Draw parts", [doc]) as documents:
        names, before = fitted_parts(doc), fingerprints(documents)
        parts = without_pages(doc, names) if parts is None else [part.getLinkedObject(True) for part in parts]
        if bare := [part for part in parts if not fitted_surfaces(part)]:
            raise FitsError(Message("{0} has no fit yet, so there is nothing to draw it for", bare[0].Label))
        refuse_unsavable({part.Document for part in parts}, documents)
        # Asked before any page is added, as the answer is read from the pages that there are.
        styled = {part: _styled(part, settings, style) for part in parts}
        pages = []
        for number, (part, own) in enumerate(styled.items()):
            if progress:
                progress(number, len(styled) + 1)
            name = names.get(part, part.Label)
            try:
                pages.append(_new_page(part, name, own))
                report.changes.append(Change("page", pages[-1].obj.Name, name))
            except FitsError as error:
                report.remarks.append(_warning(Message("{0} is not drawn: {1}", name, error)))
        if pages:
            report.remarks += _draw_views(pages)
            written = refresh(
                documents, Scope(pages=[page.obj for page in pages], settings=settings, style=style), progress
            )
            for page in pages:
                page.close_up()
            report.changes += written.changes
            report.remarks += written.remarks + saving_remarks(before)
    return report


def _styled(part: DocumentObject, settings: Settings | None, offered: StyleChoice | None) -> Settings:
    """Returns the settings for a part's page, with the drafting style decided.

    A setting wins; then the user's choice, the style of the part's assembly drawing, and the one offered.
    """
    settings = settings or settings_for(part.Document)
    if offered and offered.is_chosen and not settings.has_style:
        return replace(settings, style=offered.name)
    return replace(
        settings, style=decided_style([part], settings) or (offered.name if offered else settings.style)
    )


def _new_page(part: DocumentObject, name: str, settings: Settings) -> NewPage:
    if surfaces_of(part).solid_count != 1:
        raise FitsError("it is not one solid")
    return NewPage(part, name, plan_page(solid_of(part, fitted_surfaces(part)), settings.style), settings)


def _draw_views(pages: Sequence[NewPage]) -> list[Remark]:
    """Adds and finishes the pages' views, and returns a warning for each overall size that is dropped.

    All pages take each step together, so that their views are computed side by side.
    """
    objects = [page.obj for page in pages]
    while [page for page in pages if page.add_ready_views()]:
        computed(objects)
    for page in pages:
        page.finish_views()
    computed(objects)
    return [
        _warning(Message("{0} lacks the overall size {1}; add it by hand", page.obj.Label, f"{size:.1f}"))
        for page in pages
        for size in page.lacking
    ]


def _warning(message: str) -> Remark:
    return Remark(Level.WARNING, None, message)
