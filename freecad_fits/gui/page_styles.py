"""Finds the settings and the style by which a panel speaks of some objects."""

from collections.abc import Sequence

from fits_core.settings import Settings
from freecad_fits.documents import related_documents
from freecad_fits.objects import DocumentObject
from freecad_fits.page.reader import Page, pages_of
from freecad_fits.page.views import page_of
from freecad_fits.preferences import page_settings, settings_for


def settings_where_shown(objects: Sequence[DocumentObject]) -> Settings:
    """Returns the settings of the page that the first object is on, or else of one that shows these parts.

    A part's own page goes before an assembly's. Without any page, they are the document's.
    """
    if objects[0].TypeId.startswith("TechDraw::"):
        return page_settings(page_of(objects[0]))
    showing = [
        (view.is_assembly, page)
        for doc in related_documents(objects)
        for page in pages_of(doc)
        for view in Page(page).views.values()
        if any(instance.part in objects for instance in view.instances)
    ]
    if not showing:
        return settings_for(objects[0].Document)
    return page_settings(min(showing, key=lambda item: item[0])[1])
