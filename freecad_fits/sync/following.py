"""Has the core's follower decide on a page's dimensions and symbols, and writes what it decides."""

from dataclasses import replace

from fits_core.drafting.annotate import Change
from fits_core.drafting.edits import Level
from fits_core.errors import FitsError
from fits_core.messages import Message
from fits_core.model_sync.annotation import FRAMES, SYMBOLS, Annotation, AnnotationKind, Fault
from fits_core.model_sync.following import follow
from fits_core.model_sync.sighting import Sighting
from fits_core.placement.free_space import BLOCKED, FreeSpace
from freecad_fits.objects import DocumentObject
from freecad_fits.page.callouts import write_callout
from freecad_fits.page.symbols import draw_symbol, new_symbol
from freecad_fits.page.views import View
from freecad_fits.part_pages.centre_lines import wanted_lines
from freecad_fits.part_pages.records import PROPERTY as DRAWN
from freecad_fits.records import annotation_of, record_text, rounded, set_properties, without_recompute
from freecad_fits.sync.page_update import PageUpdate
from freecad_fits.sync.sighting import sight_dimensions, sight_symbol, sight_symbols

_MOST_ROUNDS = 4


def follow_dimensions(update: PageUpdate) -> None:
    """Brings the text and the place of each of the add-on's dimensions up to date."""
    sightings, facts, doc = sight_dimensions(update), update.facts(), update.page.obj.Document
    written = {}
    for name, new in follow(sightings, facts, lambda: _room_for_labels(update)).items():
        obj = doc.getObject(name)
        # The text also depends on the locale and the unit schema, but a change of those is no object's.
        if update.scope.changed is not None and new.printed and new == annotation_of(obj):
            continue
        if new.at is not None and new.at != sightings[name].annotation.at:
            new = replace(new, at=(at := rounded(complex(new.at))))
            with without_recompute(obj):
                set_properties(obj, {"X": at.real, "Y": at.imag})
        if text := write_callout(obj, new, facts):
            written[name] = text
    update.report.changes += [Change("tolerance", name, text) for name, text in written.items()]
    update.read_again()
    for item in (item for item in update.page.dimensions if update.adds and item.obj.Name in written):
        room = FreeSpace(update.page.lines)
        room.free_owner(item.obj.Name)
        room.ignore_views()
        if room.clash(item.dimension.label) >= BLOCKED and item.dimension.callout.is_toleranced:
            said = Message("{0} has no clear room on its line; move it by hand", written[item.obj.Name])
            update.say(Level.WARNING, item.obj.Name, said)


def follow_symbols(update: PageUpdate) -> None:
    """Brings the page's marks, datums and frames up to date."""
    if not update.page.own(*SYMBOLS):
        return
    sightings, doc = sight_symbols(update), update.page.obj.Document
    facts = update.facts(bool(update.page.own(*FRAMES)))
    followed = follow(sightings, facts, lambda: FreeSpace(update.page.ground))
    unchanged = {name for name, symbol in followed.items() if symbol == sightings[name].annotation}
    changed: dict[str, Annotation] = {}
    # A picture that has grown may bring another's centre within reach of TechDraw's snapping.
    for _ in range(_MOST_ROUNDS):
        drawn = [
            name
            for name, symbol in followed.items()
            if draw_symbol(doc.getObject(name), symbol, sightings[name].drag, update.neighbours)
        ]
        changed |= {name: followed[name] for name in drawn}
        update.read_again()
        if not drawn:
            break
        followed = {obj.Name: own for obj, own in update.page.own(*SYMBOLS).items() if obj.Name in followed}
    known = {change.id for change in update.report.changes}
    # One that was only put out of reach of snapping prints as before.
    known |= {name for name in changed if not update.adds and name in unchanged}
    update.report.changes += [
        change_of(name, symbol) for name, symbol in changed.items() if name not in known
    ]


def tried(update: PageUpdate, view: View | None, symbol: Annotation) -> Annotation:
    """Returns a new or changed symbol as it would be followed among the others. Changes nothing.

    Raises FitsError with the flag that it would get, unless that is only for a datum yet to be placed.
    """
    seen = sight_symbol(update, view, replace(symbol, unit=update.frame_unit))
    height = symbol.height or (seen.dimension.text_height if seen.dimension else update.page.text_height)
    seen = replace(seen, annotation=replace(seen.annotation, height=round(height, 4)))
    facts = update.facts(symbol.kind is AnnotationKind.FRAME)
    datums = {own.spec for own in update.page.own(AnnotationKind.DATUM).values() if not own.flag}
    new = follow(
        {"": seen}, replace(facts, letters={*facts.letters, *datums}), lambda: _room_for(update, seen)
    )[""]
    if new.flag and new.flag.fault is Fault.ROOM:
        raise FitsError("there is no clear room for it; move the view or its dimensions apart")
    if new.flag and new.flag.fault is not Fault.DATUM:
        raise FitsError(new.flag.message)
    return new


def add_symbol(update: PageUpdate, view: View, symbol: Annotation) -> DocumentObject:
    """Places and draws a new mark, frame or datum, and returns it. A FitsError comes before it is made."""
    new = tried(update, view, symbol)
    obj = new_symbol(update.page.obj, symbol.kind, view.obj)
    draw_symbol(obj, new, 0j, update.neighbours)
    update.read_again()
    return obj


def change_of(name: str, symbol: Annotation) -> Change:
    """Returns the change by which a symbol is reported."""
    return Change("roughness" if symbol.kind is AnnotationKind.MARK else str(symbol.kind), name, symbol.spec)


def _room_for_labels(update: PageUpdate) -> FreeSpace:
    """Returns the page's free space, less the centre lines that its views are about to get."""
    room = FreeSpace(update.page.lines)
    for view in (view for view in update.page.views.values() if view.edges and record_text(view.obj, DRAWN)):
        room.reserve((), ([view.origin + end * view.turn for end in line] for line in wanted_lines(view)))
    return room


def _room_for(update: PageUpdate, seen: Sighting) -> FreeSpace:
    """Returns the room for one symbol. A new one goes round all the others."""
    return FreeSpace(update.page.ground if seen.annotation.at is not None else update.page.sheet)
