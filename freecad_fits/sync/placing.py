"""Decides which dimensions a page lacks, and which labels their surfaces have left behind."""

from collections.abc import Hashable

from fits_core.callouts import callout_text
from fits_core.classes import Side
from fits_core.drafting.edits import Level
from fits_core.errors import FitsError
from fits_core.joints.keys import depths
from fits_core.messages import Message
from fits_core.model_sync.callout_status import spec_of
from fits_core.model_sync.records import DimensionRecord
from fits_core.model_sync.user_text import count_text
from fits_core.placement.free_space import FreeSpace
from fits_core.sheet.marks import stands_on
from fits_core.specs import stored_spec
from fits_core.support.decimals import plain
from freecad_fits.model.feature import FeatureKind
from freecad_fits.model.keyways import Keyway
from freecad_fits.model.seats import Seat
from freecad_fits.page.dimensions import PageDimension
from freecad_fits.page.projection import ProjectedFeature
from freecad_fits.sync.keyway_depths import depth_ends, depth_projection, make_depth, seat_keyway
from freecad_fits.sync.new_dimensions import best_shown, has_shifted, is_unmoved, make_dimension, place
from freecad_fits.sync.page_update import PageUpdate
from freecad_fits.sync.required_callouts import RequiredCallout, required_by
from freecad_fits.sync.seat_tracking import takes_class


def place_dimensions(update: PageUpdate) -> bool:
    """Makes the missing dimensions, and moves those whose surface has moved.

    Returns True if there were any.
    """
    moved, missing, keyways = _left_behind(update), _missing(update), _keyways_without_depth(update)
    if not (moved or missing or keyways):
        return False
    room = FreeSpace(update.page.sheet)
    for item, _ in moved:
        room.free_owner(item.obj.Name)
        for mark in room.sheet.marks:
            # One that still stands on its surface stays, and the dimension has to keep clear of it.
            if mark.placed_for == item.obj.Name and not stands_on(room.sheet, mark, item.dimension):
                room.free_owner(mark.id)
    for item, projection in moved:
        place(item.obj, room, item.view, projection, item.dimension.callout.text)
        item.obj.recompute()
    for required_callouts in missing:
        _make(update, room, required_callouts)
    for seat, keyway in keyways.items():
        _make_depth(update, room, seat, keyway)
    return True


def _left_behind(update: PageUpdate) -> list[tuple[PageDimension, ProjectedFeature]]:
    """Returns the dimensions that the add-on placed and whose surface has moved, each with its new place."""
    found = []
    for item, record in update.bound:
        if not is_unmoved(item, record):
            continue
        required = update.measured_callout(item)
        projection = (
            required.projection() if required else depth_projection(item, update.seats.get(record.depth_of))
        )
        if projection and has_shifted(record, item.view, projection):
            found.append((item, projection))
    return found


def _missing(update: PageUpdate) -> list[list[RequiredCallout]]:
    """Returns, for each callout that is not on the page, the places where it could stand."""
    if not (update.scope.makes_dimensions and update.wanted):
        return []
    ids = {record.seats for _, record in update.bound}
    stated = {_subject(required) for required in update.required_callouts if required.ids in ids}
    measured = (
        required_by(item, update.required_callouts)
        for item in filter(takes_class, update.page.dimensions)
        if not item.record or not item.record.seats
    )
    stated |= {_subject(required) for required in measured if required}
    missing: dict[Hashable, list[RequiredCallout]] = {}
    for required in update.wanted:
        is_due = len(required.seats) == 2 or not required.view.is_assembly
        if is_due and required.ids not in ids and _subject(required) not in stated:
            missing.setdefault(_subject(required), []).append(required)
    return list(missing.values())


def _subject(required: RequiredCallout) -> Hashable:
    """Returns a key that is equal for callouts that state the same thing.

    The two halves of a split bore make one fit with their shaft.
    """
    is_split = len(required.seats) == 2 and required.seats[0].feature.is_partial
    return (required.seats[0].spec, required.ids[1]) if is_split else required.ids


def _make(update: PageUpdate, room: FreeSpace, required_callouts: list[RequiredCallout]) -> None:
    seat, shown = required_callouts[0].seats[0], best_shown(required_callouts)
    if required_callouts[0].is_bought:
        template = "{0} is taken for a bought part and gets no callout; if it is made, say so in Find fits"
        update.say(Level.NOTE, None, Message(template, seat.part.Label))
    elif shown is None:
        advice = "a section" if seat.feature.side is Side.HOLE else "a view"
        template = "no view on {0} shows {1} {2} of {3}; add {4} and update the drawings"
        stated = plain(seat.size_mm), spec_of(required_callouts[0].seats)
        update.say(Level.WARNING, None, Message(template, update.page.obj.Label, *stated, seat.label, advice))
    else:
        (required, projection), is_round = shown, seat.feature.form is FeatureKind.CYLINDER
        record = DimensionRecord(required.ids, spec_of(required.seats))
        try:
            text = callout_text(
                seat.size_mm, stored_spec(record.spec), update.settings, "⌀" if is_round else ""
            )
        except FitsError as error:
            update.say(Level.ERROR, seat.part.Name, str(error))
            return
        count = count_text(len(seat.members), seat.feature.side, is_round, update.settings.style)
        make_dimension(update.page.obj, room, required.view, projection, count + text, record)


def _keyways_without_depth(update: PageUpdate) -> dict[Seat, Keyway]:
    stated = {record.depth_of for _, record in update.bound}
    seats = {required.seats[0] for required in _of_parts(update)} if update.scope.makes_dimensions else ()
    return {
        seat: keyway
        for seat in update.seats.values()
        if seat in seats and seat.id not in stated and (keyway := seat_keyway(seat))
    }


def _of_parts(update: PageUpdate) -> list[RequiredCallout]:
    return [required for required in update.wanted if not (required.view.is_assembly or required.is_bought)]


def _make_depth(update: PageUpdate, room: FreeSpace, seat: Seat, keyway: Keyway) -> None:
    views = [
        required.view
        for required in _of_parts(update)
        if seat in required.seats and depth_ends(required.view, seat, keyway)
    ]
    try:
        if not views:
            template = "no view on {0} shows the depth of {1}; add a cross-section and update the drawings"
            raise FitsError(Message(template, update.page.obj.Label, seat.label))
        make_depth(update.page.obj, room, views[0], seat, keyway, update.settings)
        if keyway.depth_mm not in (depth.size_mm for depth in depths(keyway.seat.size)):
            raise FitsError(Message("the depth of {0} is not that of GOST 23360", seat.label))
    except FitsError as error:
        update.say(Level.WARNING, None, str(error))
