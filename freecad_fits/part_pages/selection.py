"""Decides which parts are to be drawn, and under what names."""

from collections.abc import Iterable

from fits_core.parts.names import is_unnamed
from freecad_fits.documents import related_documents
from freecad_fits.model.feature import Feature
from freecad_fits.model.instances import scenes
from freecad_fits.model.parts import is_bought
from freecad_fits.model.seats import seats_of
from freecad_fits.objects import Document, DocumentObject
from freecad_fits.page.views import View


def fitted_surfaces(part: DocumentObject) -> list[Feature]:
    """Returns one surface of each of the part's seats that has a class, other than a bearing ring's."""
    return [seat.feature for seat in seats_of(part) if seat.spec and not seat.is_lost and not seat.is_ring]


def fitted_parts(doc: Document) -> dict[DocumentObject, str]:
    """Returns the parts that have a fit, each with its name, sorted by name."""
    names: dict[DocumentObject, str] = {}
    for instance in (instance for scene in scenes(doc) for instance in scene):
        # A link's label is that of one appearance, such as Pin003.
        own = instance.part.Label
        names.setdefault(instance.part, instance.label if is_unnamed(own) else own)
    return {part: names[part] for part in sorted(names, key=names.__getitem__) if fitted_surfaces(part)}


def without_pages(doc: Document, parts: Iterable[DocumentObject]) -> list[DocumentObject]:
    """Returns the parts that are made and not bought, and that no view shows alone."""
    documents = related_documents([doc])
    views = [View(obj) for home in documents for obj in home.findObjects("TechDraw::DrawViewPart")]
    drawn = {view.instances[0].part for view in views if len(view.instances) == 1}
    return [part for part in dict.fromkeys(parts) if part not in drawn and not is_bought(part)]
