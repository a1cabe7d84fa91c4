"""Keeps the kind that the user declares a part to be, in a hidden property of the part."""

from fits_core.parts.kinds import PartKind
from freecad_fits.objects import DocumentObject
from freecad_fits.records import set_hidden

PROPERTY = "FitsPartKind"


def declared_kind(part: DocumentObject) -> PartKind | None:
    """Returns the part's declared kind, or None if it has none or one that only a later release knows."""
    name = getattr(part, PROPERTY, "")
    return next((kind for kind in PartKind if kind == name), None) if name else None


def declare(part: DocumentObject, kind: PartKind | None) -> None:
    """Stores the part's kind. None leaves the part to be recognised again."""
    if kind or PROPERTY in part.PropertiesList:
        set_hidden(part, PROPERTY, str(kind or ""))
