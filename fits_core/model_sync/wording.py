"""Decides what each annotation may say now, or why it is flagged."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache, reduce

from fits_core.callouts.formatter import spec_runs
from fits_core.classes import Side
from fits_core.errors import FitsError
from fits_core.gdt.datum_letters import checked_letter, folded, letters_in, renamed
from fits_core.gdt.notation import parse_rows
from fits_core.gdt.tolerance_spec import ToleranceSpec
from fits_core.iso286 import limits
from fits_core.messages import Message
from fits_core.model_sync.annotation import Annotation, AnnotationKind, Cells, Fault, Flag
from fits_core.model_sync.records import SeatRecord
from fits_core.model_sync.sighting import PageFacts, SeatFacts, Sighting
from fits_core.model_sync.user_text import Words, count_text, recounted, with_envelope
from fits_core.parts import SeatRole
from fits_core.parts.seat_roughness import coarsest_ra_um, no_coarser_than
from fits_core.roughness import Roughness, parse_roughness, roughness_for
from fits_core.settings import Settings
from fits_core.specs import Explicit, joined, stored_spec
from fits_core.support.decimals import places, plain, trimmed

MEASURES_NOTHING = "it measures nothing: its view is not computed or its edges are gone"
NO_SOURCE = "the fit that this value came from is gone; give it a value or delete it"
# A size with more decimals was worked out and not chosen, as that across a hexagon's corners is.
_MOST_CHOSEN_PLACES, _USUAL_PLACES = 3, 2


class _Flagged(Exception):
    """Ends the wording of an annotation, which keeps what it last said."""

    def __init__(self, fault: Fault, message: str) -> None:
        self.flag = Flag(fault, message)


def reworded(sightings: Mapping[str, Sighting], facts: PageFacts) -> dict[str, Annotation]:
    """Returns the annotations by name, each with what it must say now and with its flag."""
    said: dict[str, Annotation] = {}
    letters, new_letters = set(facts.letters), dict[str, str]()
    # Frames come last, since they name datums.
    for name, seen in sorted(
        sightings.items(), key=lambda item: item[1].annotation.kind is AnnotationKind.FRAME
    ):
        old = seen.annotation
        try:
            if old.kind is AnnotationKind.MARK:
                new = _mark(seen, facts)
            elif old.kind is AnnotationKind.DATUM:
                new = _datum(seen, facts)
                letters.add(new.spec)
                new_letters |= {cell: new.spec for row in old.cells for cell in row if cell != new.spec}
            elif old.kind is AnnotationKind.FRAME:
                old = _with_letters(old, new_letters)
                new = _frame(replace(seen, annotation=old), facts, letters)
            else:
                new = _dimension(seen, facts)
        except _Flagged as flagged:
            new = replace(old, flag=flagged.flag)
        except FitsError as error:
            new = replace(old, flag=Flag(Fault.SURFACE if old.words else Fault.VALUE, str(error)))
        said[name] = _in_page_unit(new, facts)
    return {name: said[name] for name in sightings}


def spec_of(seats: Sequence[SeatFacts]) -> str:
    """Returns one seat's class or two seats' fit. Raises FitsError for two that make no joint."""
    return str(reduce(joined, (stored_spec(seat.record.spec) for seat in seats))) if seats else ""


@lru_cache(maxsize=1024)
def undefined(spec: str, size_mm: Decimal) -> str | None:
    """Returns why a tolerance does not exist at this size, or None if it does."""
    try:
        spec_runs(size_mm, stored_spec(spec), Settings())
    except FitsError as error:
        return str(error)
    return None


def is_proposed(annotation: Annotation) -> bool:
    """Returns True if a symbol says what the add-on gave it, and not something of the user's."""
    if annotation.kind is AnnotationKind.MARK and (value := parse_roughness(annotation.proposed)):
        return parse_roughness(annotation.spec) == value
    return bool(annotation.proposed) and annotation.spec == annotation.proposed


def derived_roughness(
    spec: str, size_mm: Decimal, settings: Settings, seat: SeatRecord | None = None, is_end_face: bool = False
) -> Roughness | None:
    """Returns the roughness that a class allows its surface or an end face, or None for no single class.

    A bearing, a bush or a seal on the `seat` may ask for a finer one.
    """
    own = stored_spec(spec).single if spec else None
    if own is None:
        return None
    zone, parameter = limits(size_mm, own), "Rz" if settings.roughness == "Rz" else "Ra"
    usual = roughness_for(zone, parameter, settings.roughness_series, end_face=is_end_face)
    if is_end_face or seat is None or not (seat.role or seat.bearing_class):
        return usual
    role = next((role for role in SeatRole if role == seat.role), SeatRole.UNKNOWN)
    return no_coarser_than(usual, coarsest_ra_um(zone, role, seat.bearing_class or None))


def missing_datums(cells: Cells, letters: Collection[str]) -> list[str]:
    """Returns the datums that a frame's cells name and that are not among `letters`."""
    defined = set(map(folded, letters))
    named = (letter for row in cells for cell in row[2:] for letter in letters_in(cell, defined))
    return [letter for letter in named if folded(letter) not in defined]


def frame_rows(annotation: Annotation) -> list[ToleranceSpec]:
    """Returns a frame's rows with their numbers in the unit that it prints."""
    return [row.converted(annotation.spec_unit, annotation.unit) for row in parse_rows(annotation.spec)]


def _sound_seats(seen: Sighting, facts: PageFacts, needs_class: bool) -> list[SeatFacts]:
    """Returns the seats that an annotation stands on, if all are there and the view shows them."""
    names = seen.annotation.binding.seats
    own = [
        seat for name in names if (seat := facts.seats.get(name)) and (seat.record.spec or not needs_class)
    ]
    if needs_class and len(own) < len(names):
        raise _Flagged(Fault.SURFACE, "its part no longer carries this fit; assign or remove it")
    if trouble := next((seat.trouble for seat in own if seat.trouble), None):
        raise _Flagged(Fault.SEAT, trouble)
    if own and own[0].size_mm != own[-1].size_mm:
        raise _Flagged(Fault.SURFACE, _mismatch(own[0], own[-1]))
    if seen.absence:
        raise _Flagged(Fault.SURFACE, seen.absence)
    return own


def _dimension(seen: Sighting, facts: PageFacts) -> Annotation:
    old, words = seen.annotation, seen.annotation.words or Words()
    own = _sound_seats(seen, facts, old.kind is AnnotationKind.CALLOUT)
    size, spec = own[0].size_mm if own else seen.sizes.size_mm, seen.spec or old.spec
    if size is None:
        raise _Flagged(Fault.SURFACE, MEASURES_NOTHING)
    if own and own[0].record.spec:
        spec = spec_of(own)
    elif own and spec and not isinstance(stored_spec(spec), Explicit):
        spec = ""
    if not spec and places(size) > _MOST_CHOSEN_PLACES:
        size = trimmed(round(size, _USUAL_PLACES))
    words = recounted(words, seen.members) if seen.members else words
    words = replace(words, sign=words.sign or "⌀") if seen.sizes.is_round else words
    if len(own) == 1 and own[0].record.has_envelope is not None:
        words = with_envelope(words, own[0].record.has_envelope)
    is_counted = seen.states_count and not words.has_count
    side, is_round = seen.sizes.side or Side.HOLE, bool(seen.sizes.is_round)
    count = count_text(words.members, side, is_round, facts.settings.style) if is_counted else ""
    mates = (facts.seats.get(name) for seat in own for name in seat.record.mates)
    other = next((mate for mate in mates if mate and not mate.trouble and mate.size_mm != size), None)
    flag = Flag(Fault.MATE, _mismatch(own[0], other)) if other else None
    flag = Flag(Fault.VALUE, why) if spec and (why := undefined(spec, size)) else flag
    return replace(old, spec=spec, size_mm=size, words=words, count=count, flag=flag)


def _mark(seen: Sighting, facts: PageFacts) -> Annotation:
    old, binding = seen.annotation, seen.annotation.binding
    _sound_seats(seen, facts, needs_class=False)
    if not is_proposed(old):
        return replace(old, flag=None)
    source, value = facts.seats.get(binding.source), None
    if source and not source.trouble:
        is_end_face = binding.source not in binding.seats
        value = derived_roughness(
            source.record.spec, source.size_mm, facts.settings, source.record, is_end_face
        )
    elif not binding.source and seen.sizes.size_mm:
        value = derived_roughness(seen.spec, seen.sizes.size_mm, facts.settings)
    if value is None:
        raise _Flagged(Fault.VALUE, NO_SOURCE)
    text = value.text(facts.settings.decimal_mark)
    return replace(old, spec=text, proposed=text, flag=None)


def _datum(seen: Sighting, facts: PageFacts) -> Annotation:
    _sound_seats(seen, facts, needs_class=False)
    letter = checked_letter(seen.annotation.spec)
    return replace(seen.annotation, spec=letter, cells=((letter,),), flag=None)


def _frame(seen: Sighting, facts: PageFacts, letters: Collection[str]) -> Annotation:
    _sound_seats(seen, facts, needs_class=False)
    new = replace(seen.annotation, unit=facts.frame_unit)
    decimal_mark = "." if new.unit == "in" else facts.settings.decimal_mark
    cells = tuple(row.at(seen.sizes, new.unit)[0].cells(decimal_mark) for row in frame_rows(new))
    missing = missing_datums(cells, letters)
    flag = (
        Flag(Fault.DATUM, Message("the datum {0} is gone or was never placed", missing[0]))
        if missing
        else None
    )
    return replace(new, cells=cells, flag=flag)


def _with_letters(frame: Annotation, new_letters: dict[str, str]) -> Annotation:
    """Returns the frame with the new letters of the datums that were renamed."""
    rows = parse_rows(frame.spec) if new_letters else []
    changed = [replace(row, datums=tuple(renamed(cell, new_letters) for cell in row.datums)) for row in rows]
    if changed == rows:
        return frame
    text = "; ".join(map(str, changed))
    return replace(frame, spec=text, proposed=text if is_proposed(frame) else frame.proposed)


def _in_page_unit(annotation: Annotation, facts: PageFacts) -> Annotation:
    """Returns a dimension in the unit that its size is printed in. A flagged one changes its unit too."""
    size = annotation.size_mm
    return replace(annotation, unit=facts.unit_for(size)[0]) if size else annotation


def _mismatch(first: SeatFacts, second: SeatFacts) -> str:
    sizes = first.label, plain(first.size_mm), second.label, plain(second.size_mm)
    return Message("{0} is {1} mm, but its mate {2} is {3} mm", *sizes)
