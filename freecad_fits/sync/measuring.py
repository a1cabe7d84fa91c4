"""Measures a page against its model again, and finds what it prints that is not true. It changes nothing."""

from collections.abc import Iterator

from fits_core.callouts import readable
from fits_core.checks.model import Hit, about
from fits_core.checks.model_rules import MODEL_MISMATCH
from fits_core.checks.reading_rules import UNRELIABLE_SIZE
from fits_core.classes import Classes
from fits_core.messages import Message
from fits_core.model_sync.annotation import FRAMES, Annotation, AnnotationKind, Fault
from fits_core.model_sync.callout_text import spelled
from fits_core.model_sync.sighting import PageFacts
from fits_core.model_sync.stances import stance_of
from fits_core.model_sync.wording import reworded
from fits_core.placement.free_space import FreeSpace
from fits_core.specs import stored_spec
from freecad_fits.model.feature import FeatureKind
from freecad_fits.model.seats import seat_on
from freecad_fits.page.dimensions import PageDimension
from freecad_fits.page.reader import Page
from freecad_fits.page.symbols import drawn_place
from freecad_fits.page.title_block import SCALE, TitleBlock
from freecad_fits.page.views import position
from freecad_fits.part_pages.following import main_view, view_scale
from freecad_fits.records import has_record
from freecad_fits.sync.page_update import PageUpdate
from freecad_fits.sync.sighting import sight_dimensions, sight_symbols


def misstatements(update: PageUpdate) -> Iterator[tuple[str, Hit]]:
    """Yields each fault with its rule's name. What is flagged already is left to the sheet's own rules."""
    facts = update.facts(bool(update.page.own(*FRAMES)))
    true = reworded(sight_dimensions(update), facts)
    for item in update.page.dimensions:
        if not (item.obj.Visibility and item.view.obj.Visibility) or item.dimension.trouble:
            continue
        if item.obj.Name in true and (why := _of_own(item, true[item.obj.Name], facts)):
            yield UNRELIABLE_SIZE, about(item.dimension, Hit(why))
        elif item.annotation is None and (why := _of_typed(item)):
            yield MODEL_MISMATCH, about(item.dimension, Hit(why))
    hits = *_of_parts(update.page), *_of_symbols(update, facts), *_of_sheet(update)
    yield from ((MODEL_MISMATCH, hit) for hit in hits)


def _of_own(item: PageDimension, true: Annotation, facts: PageFacts) -> str | None:
    """Returns why one of the add-on's dimensions does not print what the model has, or None."""
    if true.flag:
        return true.flag.message
    printed, stored, spec = item.dimension, item.annotation, stored_spec(true.spec) if true.spec else None
    assert stored is not None
    has_size = printed.is_joint or printed.callout.nominal is None or printed.nominal_mm == true.size_mm
    has_class = not (isinstance(spec, Classes) and printed.callout.classes) or printed.callout.classes == spec
    # Limits and bare deviations do not name their class, so there the annotation has to tell.
    is_as_written = (stored.spec, stored.size_mm or true.size_mm) == (true.spec, true.size_mm)
    members = [own.words.members for own in (stored, true) if own.words]
    if has_size and has_class and is_as_written and len(set(members)) == 1:
        return None
    return Message("the model has {0}; update the drawings", readable(spelled(true, facts).text))


def _of_typed(item: PageDimension) -> str | None:
    """Returns how a dimension of the user's contradicts the surfaces that it measures, or None."""
    callout = item.dimension.callout
    for placed in item.features:
        seat, typed = seat_on(placed.instance.part, placed.feature), callout.classes.only(placed.feature.side)
        if seat and seat.tolerance_class and typed and typed.single != seat.tolerance_class:
            return Message("{0} has the class {1} in the model", seat.label, seat.spec)
    if callout.is_diameter and item.features and item.features[0].feature.form is FeatureKind.WIDTH:
        rims = item.features[0].instance.surfaces.rims
        if all(rim.size != item.features[0].feature.size for rim in rims):
            return "it has a diameter sign, but lies between two flat faces"
    return None


def _of_parts(page: Page) -> Iterator[Hit]:
    """Yields a hit for each part of an annotated page that has kept its old shape, as a feature failed."""
    views = page.views.values() if has_record(page.obj) else ()
    for part in dict.fromkeys(instance.part for view in views for instance in view.instances):
        steps = [obj for obj in (*part.OutListRecursive, part) if obj.isDerivedFrom("Part::Feature")]
        if failed := next((obj for obj in steps if not obj.isValid()), None):
            template = "{0} has an error, so the page shows {1} as it was before; repair the model"
            yield Hit(Message(template, failed.Label, part.Label))


def _of_symbols(update: PageUpdate, facts: PageFacts) -> Iterator[Hit]:
    sightings = sight_symbols(update)
    for name, true in reworded(sightings, facts).items():
        obj, drawn = update.page.obj.Document.getObject(name), sightings[name].annotation
        stance = stance_of(drawn, sightings[name], FreeSpace(update.page.ground))
        if not obj.Visibility or (drawn.flag and drawn.kind is not AnnotationKind.MARK):
            continue
        if drawn.binding.spot is not None and not drawn.flag:
            template = "{0} is not yet bound to a surface of the model; update the drawings"
            yield Hit(Message(template, drawn.spec), id=name, is_unchecked=True)
            continue
        if flag := true.flag or drawn.flag:
            why = None if flag.fault is Fault.DATUM else flag.message
        elif true.cells != drawn.cells or (true.kind is AnnotationKind.MARK and true.spec != drawn.spec):
            values = (
                "; ".join(row[1] for row in true.cells) if true.kind is AnnotationKind.FRAME else true.spec
            )
            why = Message("the model has {0}; update the drawings", values)
        else:
            is_off = stance is not None and not stance.holds(drawn_place(obj, drawn))
            why = "it no longer points at its surface; update the drawings" if is_off else None
        if why:
            yield Hit(Message("{0}: {1}", drawn.spec, why), id=name, place=position(obj))


def _of_sheet(update: PageUpdate) -> Iterator[Hit]:
    page = update.page
    for obj in (obj for obj in page.own(AnnotationKind.NOTICE) if any(obj.Text)):
        yield Hit(
            "the page prints that it is out of date; update the drawings", id=obj.Name, place=position(obj)
        )
    written, main = TitleBlock(page.obj).text(SCALE), main_view(page)
    scales = {view_scale(view, update.settings).replace(",", ".") for view in page.views.values()}
    if main and ":" in written and written.replace(",", ".").replace(" ", "") not in scales:
        said = Message(
            "the title block says {0}, but the part is drawn at {1}",
            written,
            view_scale(main, update.settings),
        )
        yield Hit(said, id=page.obj.Template.Name)
