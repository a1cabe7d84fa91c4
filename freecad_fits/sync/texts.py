"""Renders each callout from its record: the core plans the tolerance, and it is applied in one pass."""

from dataclasses import replace
from decimal import Decimal
from typing import Any, NamedTuple

from fits_core.callouts import Run, flatten, readable
from fits_core.callouts.formatter import zone_of
from fits_core.classes import Side
from fits_core.drafting.annotate import Change
from fits_core.drafting.edits import Plan, SetTolerance
from fits_core.drafting.tolerances import plan_tolerances
from fits_core.joints.model import Designated
from fits_core.model_sync.callout_status import CalloutStatus, judge_alone, judge_seats
from fits_core.model_sync.records import DimensionRecord
from fits_core.model_sync.user_text import (
    Words,
    bare_callout,
    count_text,
    exact_format,
    nominal_text,
    recounted,
)
from fits_core.placement.free_space import FreeSpace
from fits_core.settings import Settings
from fits_core.sheet.model import Dimension, Sheet
from fits_core.sheet.space import Contents, Space
from fits_core.support.decimals import MM_PER_UNIT, trimmed
from freecad_fits.model.feature import FeatureKind
from freecad_fits.page.dimension_text import FLAG, TEXT_PROPERTIES, UNCLIP
from freecad_fits.page.dimensions import PageDimension, raw_value, stack_height
from freecad_fits.page.looks import set_alarm
from freecad_fits.page.numbers import SPECIFIER, printed_length, shows_units, unit_for
from freecad_fits.page.typesetting import printable, typeset
from freecad_fits.records import set_properties, store, without_recompute
from freecad_fits.sync.keyway_depths import judge_depth
from freecad_fits.sync.page_update import PageUpdate


class _Draft(NamedTuple):
    """A callout without its tolerance."""

    item: PageDimension
    # As it is to be stored, but for what is printed.
    record: DimensionRecord
    status: CalloutStatus
    lead: str
    sign: str
    nominal: Decimal
    number: str
    unit_text: str

    @property
    def words(self) -> Words:
        return self.record.words or Words()


def write_texts(update: PageUpdate) -> tuple[dict[str, CalloutStatus], bool]:
    """Writes the text of each bound dimension.

    Returns their statuses by name, and whether any text has changed.
    """
    drafts = [_draft(update, item, record) for item, record in update.bound]
    if not drafts:
        return {}, False
    sheet = replace(
        _sheet_for_texts(update),
        dimensions=tuple(_bare(draft) for draft in drafts if draft.status.is_defined),
    )
    specs = {draft.item.obj.Name: draft.status.wanted for draft in drafts}
    plan = Plan()
    plan_tolerances(
        FreeSpace(sheet),
        specs,
        replace(update.settings, stack_height=min(max(stack_height(), 0.3), 1)),
        True,
        plan,
    )
    edits = {edit.dimension: edit for edit in plan.edits if isinstance(edit, SetTolerance)}
    changed = set()
    for draft in drafts:
        name = draft.item.obj.Name
        if text := _apply(draft, edits.get(name), update.settings):
            changed.add(name)
            update.report.changes.append(Change("tolerance", name, text))
    update.report.remarks += [remark for remark in plan.remarks if update.adds and remark.id in changed]
    return {draft.item.obj.Name: draft.status for draft in drafts}, bool(changed)


def _sheet_for_texts(update: PageUpdate) -> Sheet:
    """Returns the sheet to plan the texts on, which is empty unless the update may add.

    Labels do not move, so the room round them matters only for the remarks of a command.
    """
    if update.adds:
        return update.page.sheet
    height = update.page.text_height
    return Sheet(update.page.obj.Label, (), Space(Contents(), height), height)


def _status(update: PageUpdate, item: PageDimension, record: DimensionRecord) -> CalloutStatus:
    if record.depth_of:
        return judge_depth(item, record, update.seats)
    if record.seats:
        # A record of format 1 has no size of its own.
        seat = update.seats.get(record.seats[0])
        known = replace(record, size_mm=record.size_mm or (seat.size_mm if seat else None))
        return judge_seats(known, update.seats, update.measured_callout(item) is not None)
    if not record.measures:
        return judge_alone(record, record.size_mm, None)
    return judge_alone(record, item.size_mm, item.fault)


def _draft(update: PageUpdate, item: PageDimension, record: DimensionRecord) -> _Draft:
    status, words, settings = _status(update, item, record), record.words or Words(), update.settings
    seat = update.seats.get(record.seats[0]) if record.seats else None
    surface = seat.feature if seat else item.features[0].feature if item.features else None
    is_round = surface is not None and surface.form is FeatureKind.CYLINDER
    if seat and status.is_current:
        words = recounted(words, _members(update, item, record))
    count = count_text(words.members, surface.side if surface else Side.HOLE, is_round, settings.style)
    lead = ("" if words.has_count or not _states_count(update, item, words) else count) + words.lead
    size = status.size_mm or Decimal(0)
    unit, unit_text = unit_for(item.obj.Document, size)
    nominal = trimmed(size / MM_PER_UNIT[unit])
    number = nominal_text(words.number_format, nominal, settings.decimal_mark) if size else ""
    if unit == "in" and settings.drafting_style.is_inch_based:
        number = number.removeprefix("0")
    words = replace(words, sign=words.sign or "⌀") if is_round else words
    record = replace(
        record, spec=status.spec, words=words, size_mm=status.size_mm, unit=unit, flag=status.flag
    )
    return _Draft(item, record, status, lead, words.sign, nominal, number, unit_text)


def _members(update: PageUpdate, item: PageDimension, record: DimensionRecord) -> int:
    """Returns how many surfaces the callout stands for.

    For a fit, only the holes with this shaft in them count.
    """
    seat = update.seats[record.seats[0]]
    engaged = {required.placed[0].feature.faces for required in update.own_callouts(item)}
    return sum(any(feature.faces in engaged for feature in member) for member in seat.members) or 1


def _states_count(update: PageUpdate, item: PageDimension, words: Words) -> bool:
    """Returns True if this callout is to state how many surfaces it stands for.

    The first callout of a seat has the count, unless every member has a callout of its own.
    """
    if words.members < 2 or item.record is None:
        return False
    fellows = [other for other, record in update.bound if record.seats == item.record.seats]
    measured = {other.features[0].key for other in fellows if other.features}
    return fellows[0] is item and len(measured) < words.members


def _bare(draft: _Draft) -> Dimension:
    callout = bare_callout(
        draft.lead + draft.sign, draft.number, draft.nominal, draft.unit_text, draft.words.suffix
    )
    return replace(draft.item.dimension, callout=callout, unit=draft.record.unit, measured=None, trouble=None)


def _apply(draft: _Draft, edit: SetTolerance | None, settings: Settings) -> str:
    """Writes a callout to its dimension, and returns the text if it is new, or else "".

    Without an edit the class has no numbers here.
    """
    obj, status, spec = draft.item.obj, draft.status, draft.status.wanted
    gap = " " if draft.unit_text else settings.drafting_style.gap
    runs: tuple[Run, ...] = edit.runs if edit else (gap + status.spec,)
    lead = FLAG + draft.lead if status.flag else draft.lead
    if isinstance(spec, Designated):
        head, live_format, runs = lead, None, (spec.text(settings.decimal_mark),)
    elif edit and not edit.nominal:
        # The two limits stand for the size.
        head, live_format = lead + draft.sign, None
    else:
        live_format = _live_format(draft)
        head = lead + draft.sign + draft.number + draft.unit_text
    rows = typeset(runs, draft.words.suffix, draft.number)
    main = lead + draft.sign + live_format + draft.unit_text if live_format else head
    zone = zone_of(status.size_mm, spec, settings) if edit and status.size_mm and status.stands else None
    values: dict[str, Any] = {
        "TheoreticalExact": False,
        "EqualTolerance": False,
        "ArbitraryTolerances": True,
        "OverTolerance": float(zone.upper_um / 1000) if zone else 0.0,
        "UnderTolerance": float(zone.lower_um / 1000) if zone else 0.0,
        "Arbitrary": live_format is None,
        "FormatSpec": printable(main) + rows.tail + UNCLIP,
        "FormatSpecOverTolerance": rows.upper,
        "FormatSpecUnderTolerance": rows.lower,
        # The unit would come between the number and its class.
        "ShowUnits": False,
    }
    printed = {name: values[name] for name in TEXT_PROPERTIES if name in obj.PropertiesList}
    with without_recompute(obj):
        is_new = set_properties(obj, printed)
    store(obj, replace(draft.record, printed=printed))
    if not is_new:
        return ""
    set_alarm(obj, bool(status.flag))
    return readable(head + flatten(runs) + draft.words.suffix)


def _live_format(draft: _Draft) -> str | None:
    """Returns the format under which TechDraw prints this very number by itself, or None if there is none."""
    obj, value = draft.item.obj, raw_value(draft.item.obj)
    is_unit_forced = shows_units(obj) and "ShowUnits" not in obj.PropertiesList
    if (
        value is None
        or is_unit_forced
        or obj.Inverted
        or not (draft.status.is_current and draft.record.measures)
    ):
        return None
    specifier = SPECIFIER.fullmatch(exact_format(draft.words.number_format, draft.nominal))
    assert specifier is not None
    printed = printed_length(obj, value, specifier)
    is_right = printed.is_literal and not printed.true_unit
    return (
        specifier[0]
        if is_right and (printed.number, printed.unit) == (draft.number, draft.record.unit)
        else None
    )
