"""Turns proposed and typed frames into edits, keeping what is right already."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from fits_core.classes import Classes
from fits_core.drafting.edits import Level, Plan, Remove
from fits_core.errors import FitsError
from fits_core.gdt.attachment import datums_on, frames_on, is_attached
from fits_core.gdt.datum_letters import folded, letters_in
from fits_core.gdt.edits import Place, PutDatum, PutFrame
from fits_core.gdt.features import sizes_of
from fits_core.gdt.model import Datum, Target, Tolerance, ToleranceFrame
from fits_core.gdt.proposals import Proposal, Proposals, propose
from fits_core.gdt.requests import FrameRequests
from fits_core.gdt.tolerance_spec import Sizes
from fits_core.messages import Message, listed
from fits_core.placement.frame_anchors import anchors_for
from fits_core.placement.frames import find_place, size_of, take_room
from fits_core.placement.free_space import FreeSpace
from fits_core.settings import Settings
from fits_core.sheet.model import Dimension, Sheet

# Those with the least choice of place come first.
PLACING_ORDER = (Target.AXIS, Target.SHOULDER, Target.SURFACE)


def plan_geometric(
    room: FreeSpace, settled: Mapping[str, Classes], requests: FrameRequests, settings: Settings, plan: Plan
) -> None:
    """Adds the edits for a sheet's datums and frames to the plan, with remarks on those left out.

    `settled` are the classes that the dimensions will have, by id.
    """
    sheet = room.sheet
    chosen = choose_items(sheet, settled, requests, settings)
    items = [item for item in chosen.items if item.is_ticked]
    plan.remarks += chosen.remarks
    _remove_declined(room, requests.declined, plan)
    by_id = {dimension.id: dimension for dimension in sheet.dimensions}
    defined = {datum.letter for datum in sheet.geometric.datums} | sheet.geometric.letters_elsewhere
    for item in (item for item in items if item.letter):
        dimension = by_id[item.dimension]
        try:
            _plan_datum(room, dimension, item, settled.get(dimension.id), defined, plan)
            defined.add(item.letter)
        except FitsError as error:
            plan.say(Level.ERROR, dimension.id, Message("gets no datum {0}: {1}", item.letter, error))
    for (name, target), rows in stacks_of(items).items():
        sizes = sizes_of(sheet, by_id[name], target, settled.get(name))
        _plan_stack(room, by_id[name], rows, sizes, defined, settings, plan)


def choose_items(
    sheet: Sheet, settled: Mapping[str, Classes], requests: FrameRequests, settings: Settings
) -> Proposals:
    """Returns the typed frames and datums, and the proposed ones that nothing typed overrules."""
    seats = {name: seat for name, seat in requests.seats.items() if name not in requests.declined}
    letters = {item.dimension: item.letter for item in requests.typed if item.letter}
    proposed = propose(sheet, seats, settings, settled, letters)
    overruled = {(item.dimension, item.target) for item in requests.typed if item.wanted}
    kept = [item for item in proposed.items if item.letter or (item.dimension, item.target) not in overruled]
    remarks = [remark for remark in requests.remarks + proposed.remarks if remark.id not in requests.declined]
    return Proposals(requests.typed + kept, remarks)


def stacks_of(items: Sequence[Proposal]) -> dict[tuple[str, Target], list[Proposal]]:
    """Groups frame rows by dimension and target, in placing order. The rows of a group share a leader."""
    stacks: dict[tuple[str, Target], list[Proposal]] = {}
    for item in sorted(items, key=lambda item: PLACING_ORDER.index(item.target)):
        if item.wanted:
            stacks.setdefault((item.dimension, item.target), []).append(item)
    return stacks


def _remove_declined(room: FreeSpace, declined: set[str], plan: Plan) -> None:
    """Plans the removal of this tool's frames and datums from the dimensions that are to have none."""
    geometric = room.sheet.geometric
    items: list[ToleranceFrame | Datum] = [*geometric.frames, *geometric.datums]
    _remove(room, [i for i in items if i.placement and i.placement.dimension in declined], plan)


def _remove(room: FreeSpace, items: Sequence[ToleranceFrame | Datum], plan: Plan) -> None:
    for owner in dict.fromkeys(item.owner if isinstance(item, ToleranceFrame) else item.id for item in items):
        if Remove(owner) not in plan.edits:
            plan.edits.append(Remove(owner))
            room.free_owner(owner)


def _is_for(item: ToleranceFrame | Datum, proposal: Proposal) -> bool:
    """Returns True if this tool drew the item for the proposal's dimension and target."""
    return bool(item.placement and item.placement[:2] == (proposal.dimension, proposal.target))


def _place(
    room: FreeSpace, dimension: Dimension, target: Target, sizes: Sizes, rows: Sequence[Sequence[str]]
) -> Place:
    """Returns a clear place for the rows and reserves its space, or raises FitsError."""
    anchors = anchors_for(room, dimension, target, sizes.side)
    if not anchors:
        raise FitsError(
            "no view shows its shoulder" if target is Target.SHOULDER else "it points at no surface"
        )
    frame_size = size_of(rows, room.sheet.lettering, dimension.text_height)
    place = find_place(room, anchors, frame_size, target is Target.AXIS)
    if place is None:
        raise FitsError("there is no clear room; add it by hand")
    take_room(room, place, frame_size)
    return place


def _plan_datum(
    room: FreeSpace,
    dimension: Dimension,
    item: Proposal,
    classes: Classes | None,
    defined: set[str],
    plan: Plan,
) -> None:
    """Plans a datum unless it is there already. Raises FitsError if its letter is taken or has no room."""
    sheet, letter = room.sheet, folded(item.letter)
    sizes = sizes_of(sheet, dimension, item.target, classes)
    ours = [datum for datum in sheet.geometric.datums if _is_for(datum, item)]
    in_place = [datum for datum in ours if is_attached(sheet, datum, dimension, item.target)]
    if any(folded(datum.letter) == letter for datum in (*in_place, *datums_on(sheet, dimension))):
        return
    if letter in map(folded, defined - {datum.letter for datum in ours}):
        raise FitsError("another surface has that letter")
    _remove(room, ours, plan)
    defined.difference_update(datum.letter for datum in ours)
    place = _place(room, dimension, item.target, sizes, [(item.letter,)])
    plan.edits.append(
        PutDatum(dimension.id, item.target, item.letter, dimension.text_height, place, item.reason)
    )


def _plan_stack(
    room: FreeSpace,
    dimension: Dimension,
    items: list[Proposal],
    sizes: Sizes,
    defined: set[str],
    settings: Settings,
    plan: Plan,
) -> None:
    """Plans the frame of one surface, axis or shoulder, unless this tool's frame is right or was edited."""
    sheet, target = room.sheet, items[0].target
    ours = [frame for frame in sheet.geometric.frames if _is_for(frame, items[0])]
    if any(frame.placement and frame.placement.is_edited for frame in ours):
        plan.say(Level.NOTE, dimension.id, Message("keeps its frame #{0}, which was edited", ours[0].id))
        return
    others = [frame.tolerance for frame in frames_on(sheet, dimension) if not frame.placement]
    rows, reasons = [], []
    for item in items:
        assert item.wanted is not None
        try:
            row, source = item.wanted.at(sizes, dimension.unit)
            _check_datums(row, defined)
        except FitsError as error:
            said = Message("gets no {0}: {1}", str(item.wanted.characteristic), error)
            # What was only proposed is no request that went unmet.
            plan.say(Level.ERROR if item.is_typed else Level.WARNING, dimension.id, said)
            continue
        if row not in others:
            rows.append(row)
            reasons.append(listed(filter(None, (item.reason, source)), ": "))
    is_same = [frame.tolerance for frame in ours] == rows
    if not rows or (is_same and is_attached(sheet, ours[0], dimension, target)):
        return
    _remove(room, ours, plan)
    decimal_mark = "." if dimension.unit == "in" else settings.decimal_mark
    edit = PutFrame(dimension.id, target, tuple(rows), dimension.text_height, Place(0j, ()), decimal_mark)
    try:
        place = _place(room, dimension, target, sizes, [row.cells(decimal_mark) for row in rows])
    except FitsError as error:
        plan.say(Level.ERROR, dimension.id, Message("gets no {0}: {1}", edit.text, error))
        return
    reason = listed(filter(None, reasons))
    plan.edits.append(replace(edit, place=place, reason=reason, as_lines=settings.frames_as == "lines"))


def _check_datums(row: Tolerance, defined: set[str]) -> None:
    """Checks that the sheet has every datum that the row names, and raises FitsError if not."""
    for letter in (letter for cell in row.datums for letter in letters_in(cell, defined)):
        if folded(letter) not in map(folded, defined):
            raise FitsError(Message("the sheet has no datum {0}", letter))
