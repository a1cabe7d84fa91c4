"""Takes over the classes that are typed on pages, as `fits annotate` does on a DXF file."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from fits_core.classes import Side
from fits_core.drafting.annotate import Report
from fits_core.drafting.edits import Level, Plan, Remark
from fits_core.drafting.requests import Request, assign
from fits_core.drafting.tolerances import settle
from fits_core.errors import FitsError
from fits_core.messages import Message
from fits_core.settings import Settings
from fits_core.sheet.model import Dimension
from fits_core.specs import Spec
from freecad_fits.actions.seat_classes import ClassAssignment, assign_classes
from freecad_fits.actions.transactions import editing
from freecad_fits.model.history import lands_of, pattern_of, thread_of
from freecad_fits.model.instances import PlacedFeature
from freecad_fits.model.seats import seat_on
from freecad_fits.objects import DocumentObject
from freecad_fits.page.dimension_text import read_words
from freecad_fits.page.dimensions import PageDimension
from freecad_fits.page.reader import Page
from freecad_fits.preferences import settings_for, settings_to_use
from freecad_fits.sync.bindings import bind
from freecad_fits.sync.page_update import Scope
from freecad_fits.sync.refresh import refresh


def annotate_pages(
    pages: Sequence[DocumentObject],
    requests: Sequence[Request] = (),
    settings: Settings | None = None,
    replaces: bool = False,
    is_batch: bool = False,
    is_wanted: Callable[[DocumentObject], bool] = lambda obj: True,
    is_assembly: bool | None = None,
) -> Report:
    """Adopts the dimensions that name a class, and meets the requests."""
    remarks: list[Remark] = []
    matched: set[str] = set()
    with editing("Adopt fits", pages) as documents:
        taken: dict[object, str] = {}
        for page in (Page(obj, is_assembly=is_assembly) for obj in pages):
            own, plan = settings_to_use(page, settings or settings_for(page.obj.Document)), Plan()
            sheet = replace(page.sheet, dimensions=tuple(map(_adoptable, page.sheet.dimensions)))
            assignment = assign(sheet, requests, own, is_batch or len(pages) > 1)
            settled = settle(sheet.dimensions, assignment.specs, own, replaces, plan)
            wanted = {item.obj.Name: item for item in page.dimensions if is_wanted(item.obj)}
            remarks += assignment.remarks + [item for item in plan.remarks if item.id in wanted]
            matched |= {request.origin for request in assignment.matched}
            for name, spec in settled.items():
                if name not in wanted or (wanted[name].annotation and name not in assignment.specs):
                    continue
                try:
                    adopt_dimension(wanted[name], spec, taken, replaces or name in assignment.specs)
                except FitsError as error:
                    remarks.append(Remark(Level.ERROR, name, str(error)))
        report = refresh(
            documents, Scope(pages=pages, settings=settings, is_assembly=is_assembly, requests=requests)
        )
    return Report(report.changes, list(dict.fromkeys(remarks + report.remarks)), matched | report.matched)


def adopt_dimension(item: PageDimension, spec: Spec, taken: dict[object, str], overrules: bool) -> None:
    """Binds a dimension to its class, and stores the class on the model where it can.

    It goes on the model where this document holds the part, and the sizes and sides agree. `taken` collects
    the classes that faces have got from other dimensions. With `overrules`, a face's earlier class is
    replaced.
    """
    size = item.dimension.nominal_mm if item.obj.Arbitrary else item.measured_mm
    shares = [
        (placed, str(own))
        for placed in sorted(item.features, key=lambda placed: placed.feature.side)
        if placed.instance.part.Document is item.obj.Document and placed.feature.size == size
        if spec.side and (own := spec.only(placed.feature.side))
    ]
    if len(shares) != (2 if spec.side is Side.JOINT else 1):
        bind(item, spec=str(spec))
        return
    for placed, text in shares:
        seat, thread = (
            seat_on(placed.instance.part, placed.feature),
            thread_of(placed.instance.part, placed.feature),
        )
        if thread and spec.single:
            raise FitsError(
                Message("{0} is tapped {1}, not {2}; change its Hole feature", placed.label, thread, text)
            )
        other = taken.get(placed.key) or (seat.spec if seat and not overrules else "")
        if other not in ("", text):
            raise FitsError(
                Message("{0} is asked for both {1} and {2}; a face has one class", placed.label, other, text)
            )
    taken.update((placed.key, text) for placed, text in shares)
    has_count = read_words(item.obj, None)[0].has_count
    seats = assign_classes([_assignment(placed, text, has_count) for placed, text in shares], [])
    bind(item, sorted(seats, key=lambda seat: seat.feature.side))


def _assignment(placed: PlacedFeature, spec: str, has_count: bool) -> ClassAssignment:
    """Returns the assignment of a typed class to its surfaces.

    The class speaks for the rest of a pattern only if the drafter has written a count.
    """
    part, seat = placed.instance.part, seat_on(placed.instance.part, placed.feature)
    if seat and seat.spec and not seat.trouble:
        return ClassAssignment(part, list(seat.features), spec, seat.record.takes_pattern, joints={0})
    members = pattern_of(part, placed.feature) if has_count else [placed.feature]
    features = [
        land
        for item in members
        if item is placed.feature or not seat_on(part, item)
        for land in lands_of(part, item)
    ]
    return ClassAssignment(part, list(dict.fromkeys(features)), spec, joints={0})


def _adoptable(dimension: Dimension) -> Dimension:
    """Returns the dimension without the add-on's own flag.

    A flag is reported where it is set, and is no reason to refuse a new class.
    """
    return replace(dimension, trouble=None) if dimension.is_ours else dimension
