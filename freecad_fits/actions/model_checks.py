"""Checks a model's seats: that each has a fit, is shown truly on the pages, and suits its bearing."""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence

from fits_core.checks.model import RULES, Hit
from fits_core.checks.model_rules import BEARING_SEAT, FIT_NOT_SHOWN, SEAT_WITHOUT_FIT
from fits_core.checks.policy import OFF
from fits_core.checks.run import Checked
from fits_core.classes import ToleranceClass
from fits_core.messages import Message
from fits_core.parts import SeatRole
from fits_core.parts.bearing_seats import unsuited
from fits_core.settings import Settings
from fits_core.support.decimals import plain
from freecad_fits.documents import related_documents
from freecad_fits.model.feature import Feature, FeatureKind
from freecad_fits.model.features import surfaces_of
from freecad_fits.model.instances import PlacedFeature, stands_alone
from freecad_fits.model.pairs import Pair, find_pairs
from freecad_fits.model.seats import all_seats, seat_on
from freecad_fits.objects import Document
from freecad_fits.page.reader import Page
from freecad_fits.records import annotation_of
from freecad_fits.sync.measuring import misstatements
from freecad_fits.sync.page_update import PageUpdate

# The general tolerance may do for these.
_MAY_GO_WITHOUT = (SeatRole.SPACER, SeatRole.CLEVIS_WIDTH)


def check_model(doc: Document, pages: Sequence[Page], settings: Settings, checked: Checked) -> None:
    """Adds the findings about the model's seats to `checked`.

    A tolerance that was typed on one of the `pages` counts as its face's.
    """
    typed: dict[Hashable, ToleranceClass] = {}
    toleranced: set[Hashable] = set()
    for item in (item for page in pages for item in page.dimensions if not item.annotation):
        callout = item.dimension.callout
        for placed in item.features:
            if own := callout.classes.only(placed.feature.side).single:
                typed[placed.key] = own
            if own or item.dimension.printed_um:
                toleranced.add(placed.key)
    seats = {seat.id: seat for seat in all_seats(related_documents([doc]))}
    for page in pages:
        for name, hit in misstatements(PageUpdate(page, seats)):
            checked.add(RULES[name], page.obj.Label, hit)
    is_off = all(checked.policy.grades.get(name) == OFF for name in (SEAT_WITHOUT_FIT, BEARING_SEAT))
    pairs = [] if is_off else [pair for pair in find_pairs(doc, settings, typed=typed) if pair.is_sure]
    for name, hits in (
        (SEAT_WITHOUT_FIT, _seats_without_fits(pairs, toleranced, doc)),
        (BEARING_SEAT, _unsuited_seats(pairs, typed, doc)),
        (FIT_NOT_SHOWN, _fits_not_shown(doc, toleranced)),
    ):
        for hit in dict.fromkeys(hits):
            checked.add(RULES[name], "", hit)


def _seats_without_fits(pairs: Iterable[Pair], toleranced: set[Hashable], doc: Document) -> Iterator[Hit]:
    said = set(toleranced)
    for pair in (pair for pair in pairs if pair.role not in _MAY_GO_WITHOUT):
        for surfaces, identity in ((pair.holes, pair.hole_identity), (pair.shafts, pair.shaft_identity)):
            # One dimension speaks for a part's lands or ears.
            skipped = {placed.instance.part for placed in surfaces if placed.key in toleranced}
            for placed in () if identity.is_bought else surfaces:
                seat, part = seat_on(placed.instance.part, placed.feature), placed.instance.part
                if not (seat and seat.spec) and placed.key not in said and part not in skipped:
                    skipped.add(part)
                    said.update(item.key for item in surfaces if item.instance.part is part)
                    text = Message(
                        "{0} has no fit; Find fits suggests {1} ({2})",
                        _name(placed),
                        pair.suggested,
                        pair.reason,
                    )
                    yield Hit(text, id=_selectable(placed, doc))


def _unsuited_seats(
    pairs: Iterable[Pair], typed: Mapping[Hashable, ToleranceClass], doc: Document
) -> Iterator[Hit]:
    def class_of(placed: PlacedFeature) -> ToleranceClass | None:
        seat = seat_on(placed.instance.part, placed.feature)
        return (seat and seat.tolerance_class) or typed.get(placed.key)

    for pair in (pair for pair in pairs if pair.role in (SeatRole.BEARING_JOURNAL, SeatRole.BEARING_BORE)):
        is_journal = pair.role is SeatRole.BEARING_JOURNAL
        seats, rings = (pair.shafts, pair.holes) if is_journal else (pair.holes, pair.shafts)
        ring = next(filter(None, map(class_of, rings)), None)
        for placed in seats:
            if (own := class_of(placed)) and (why := unsuited(own, ring, pair.wanted)):
                yield Hit(Message("{0}: {1}", _name(placed), why), id=_selectable(placed, doc))


def _fits_not_shown(doc: Document, toleranced: set[Hashable]) -> Iterator[Hit]:
    documents = related_documents([doc])
    objects = (obj for item in documents for obj in item.findObjects("TechDraw::DrawViewDimension"))
    shown = {name for obj in objects if (own := annotation_of(obj)) for name in own.binding.seats}
    for seat in all_seats(doc.getDependentDocuments(False)):
        if not seat.spec or seat.id in shown or seat.is_lost or seat.is_ring or seat.is_on_bought_part:
            continue
        # What another part is cut or fused from is no part itself, and a compound only holds parts.
        if not stands_alone(seat.part) or (seat.is_inherited and surfaces_of(seat.part).solid_count > 1):
            continue
        home = seat.part.Document
        if any((home.Name, seat.part.Name, item.faces) in toleranced for item in seat.features):
            continue
        name = _sized(seat.part.Label, seat.feature, seat.spec)
        if home.Partial:
            yield Hit(
                Message("{0}: its file is only partly loaded, without its pages", name), is_unchecked=True
            )
        else:
            text = Message("{0} is on no page; add a view that shows it, or draw the part", name)
            yield Hit(text, id=seat.part.Name if home is doc else None)


def _name(placed: PlacedFeature) -> str:
    return _sized(placed.instance.label, placed.feature)


def _sized(label: str, feature: Feature, spec: str = "") -> str:
    size = plain(feature.size) + spec
    return (
        f"{label} ⌀{size}" if feature.form is FeatureKind.CYLINDER else Message("{0}, width {1}", label, size)
    )


def _selectable(placed: PlacedFeature, doc: Document) -> str | None:
    """Returns the name of the part, or of the link that shows it in this document."""
    objects = (placed.instance.part, *reversed(placed.instance.chain))
    return next((str(obj.Name) for obj in objects if obj.Document is doc), None)
