"""Makes a dimension chain of dimensions on a page, and writes allotted tolerances back."""

from collections.abc import Sequence
from dataclasses import replace

from fits_core.calc.chains import Link, ways_along
from fits_core.callouts import Callout, readable
from fits_core.checks.inspection import general_settings, inspection_item
from fits_core.drafting.annotate import Report
from fits_core.errors import FitsError
from fits_core.messages import Message
from fits_core.sheet.geometry import dot, is_parallel
from fits_core.sheet.model import Span
from fits_core.specs import Explicit
from freecad_fits.actions.assigning import assign_fits
from freecad_fits.actions.selection import Choice
from freecad_fits.actions.transactions import computed
from freecad_fits.objects import DocumentObject
from freecad_fits.page.dimensions import PageDimension
from freecad_fits.page.reader import Page
from freecad_fits.page.views import page_of
from freecad_fits.preferences import page_settings


def chain_links(objects: Sequence[DocumentObject], by_size: bool = False) -> tuple[list[Link], bool]:
    """Returns the dimensions as links, and whether their directions follow from the drawing.

    The links have their real tolerances, general ones too. They are named as their objects are, or with
    `by_size` as the page prints them.
    """
    links, items = [], []
    for page, item in _read(objects):
        found = inspection_item(
            page.sheet, item.dimension, general_settings(page.sheet), page_settings(page.obj)
        )
        if found.nominal_mm is None or not item.dimension.is_size:
            raise FitsError(
                Message("{0} is no length. Pick the lengths that make the chain.", item.obj.Label)
            )
        name = _printed_size(item.dimension.callout) if by_size else ""
        links.append(Link(name or item.obj.Name, found.nominal_mm, 1, found.deviations_mm, found.side))
        items.append(item)
    ways = _ways(items)
    return [replace(link, way=way) for link, way in zip(links, ways or [1] * len(links), strict=True)], bool(
        ways
    )


def write_links(objects: Sequence[DocumentObject], links: Sequence[Link]) -> Report:
    """Writes each link's deviations to its dimension."""
    orders = [
        (Choice(link.nominal, dimension=item), Explicit(*link.deviations))
        for (_, item), link in zip(_read(objects), links, strict=True)
        if link.deviations
    ]
    return assign_fits(orders)


def _printed_size(callout: Callout) -> str:
    """Returns a callout's sign, nominal and class, such as "⌀30k6"."""
    size = callout.text[len(callout.lead) : callout.nominal_end]
    gap = " " * callout.tolerance_text[:1].isspace()
    return f"{readable(size)}{gap}{callout.classes or ''}".strip()


def _read(objects: Sequence[DocumentObject]) -> list[tuple[Page, PageDimension]]:
    computed(objects)
    pages = [Page(obj) for obj in dict.fromkeys(map(page_of, objects))]
    found = {item.obj: (page, item) for page in pages for item in page.dimensions}
    if not objects or not set(objects) <= set(found):
        raise FitsError("Pick the dimensions that make the chain, on a page.")
    return [found[obj] for obj in objects]


def _ways(items: list[PageDimension]) -> list[int] | None:
    """Returns each link's direction as 1 or -1, or None unless the dimensions join end to end in one view."""
    spans = [
        span
        for item in items
        if isinstance(span := item.dimension.anchor, Span) and item.view is items[0].view
    ]
    if len(spans) != len(items) or not all(is_parallel(span.along, spans[0].along) for span in spans):
        return None
    return ways_along([(dot(span.first, spans[0].along), dot(span.second, spans[0].along)) for span in spans])
