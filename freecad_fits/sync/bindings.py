"""Binds a dimension to its seats or to a class of its own, takes in the user's edits, and releases it."""

from collections.abc import Sequence
from dataclasses import replace

from fits_core.callouts import Callout
from fits_core.drafting.annotate import Change
from fits_core.drafting.edits import Level
from fits_core.joints.threads import Thread
from fits_core.messages import Message
from fits_core.model_sync.annotation import Annotation, AnnotationKind, Binding, Gauging
from fits_core.model_sync.user_text import ENVELOPE, Words
from fits_core.model_sync.wording import spec_of, undefined
from fits_core.specs import Explicit, Spec, stored_spec
from fits_core.support.decimals import exact
from freecad_fits.model.seats import Seat, save_seat
from freecad_fits.objects import DocumentObject
from freecad_fits.page.dimension_text import (
    FLAG,
    NO_TOLERANCE,
    TEXT_PROPERTIES,
    UNCLIP,
    read_words,
    set_text_properties,
    stored_deviations,
    text_properties,
)
from freecad_fits.page.dimensions import PageDimension
from freecad_fits.page.looks import set_alarm
from freecad_fits.records import annotation_of, differs, store
from freecad_fits.sync.page_update import PageUpdate

_NUMBERS = ("OverTolerance", "UnderTolerance")
_TOLERANCE = (*_NUMBERS, "FormatSpecOverTolerance", "FormatSpecUnderTolerance")


def bind(item: PageDimension, seats: Sequence[Seat] = (), spec: str = "") -> None:
    """Binds the dimension to the seats. Without seats, `spec` belongs to the dimension alone."""
    obj, present = item.obj, text_properties(item.obj)
    own = annotation_of(obj)
    if own is None:
        own = Annotation(AnnotationKind.CALLOUT, original=present, measures=not obj.Arbitrary, is_made=False)
        # The follower may change any of these later, outside of any undo step. Now they are all in this one.
        for name, value in present.items():
            setattr(obj, name, value)
    if _is_edited(obj, own):
        own = _with_typed_words(item, own)[0]
    if seats and not own.spec:
        own = replace(own, words=replace(own.words or Words(), members=len(seats[0].members)))
    # A size without a class stays the size of what it was made for.
    keeps_binding = own.kind is AnnotationKind.SIZE and not (seats or _has_class(own))
    binding = own.binding if keeps_binding else Binding(tuple(seat.id for seat in seats))
    store(obj, replace(own, binding=binding, spec=spec_of(seats) or spec))


def take_edits(update: PageUpdate, item: PageDimension, own: Annotation) -> bool:
    """Takes the user's edits of a dimension's text into its annotation, and returns True if there were any.

    A class or an Ⓔ that is typed over the add-on's is the designer's new choice, and goes on the seats.
    """
    obj, seats = item.obj, update.seats
    if not _is_edited(obj, own):
        return False
    edited, callout = _with_typed_words(item, own)
    is_retyped = not own.spec and obj.Arbitrary and item.dimension.nominal_mm != own.size_mm
    if obj.TheoreticalExact or is_retyped or (callout.nominal is None and callout.joint_start is None):
        _leave_to_user(obj, edited)
        return True
    typed, bound = _typed_spec(item, own, callout), list(filter(None, map(seats.get, own.binding.seats)))
    if typed and (isinstance(typed, Explicit) or not own.binding.seats):
        edited = replace(edited, spec=str(typed))
    elif typed:
        seats |= {
            seat.id: _retyped(seat, share) for seat in bound if (share := typed.only(seat.feature.side))
        }
    if bound and bound[0].spec and _is_overruled(obj, own, typed, bound):
        template = "keeps {0} of the model; to give it another tolerance, use Fit… or remove the fit"
        update.say(Level.WARNING, obj.Name, Message(template, own.spec))
    if len(bound) == 1 and own.words and _has_envelope(edited) != _has_envelope(own):
        seat = seats[bound[0].id]
        seats[seat.id] = save_seat(seat.part, replace(seat.record, has_envelope=_has_envelope(edited)))
    # Its text is no longer the one that was written, so the follower writes it again.
    store(obj, replace(edited, printed={}))
    return True


def release(obj: DocumentObject, keeps_size: bool = False) -> list[Change]:
    """Restores a dimension's former text, or deletes it if the add-on made it for a tolerance.

    Returns the changes; its marks go too. With `keeps_size`, an overall size loses only its tolerance.
    """
    own, name, doc = annotation_of(obj), obj.Name, obj.Document
    assert own is not None
    changes = []
    for symbol in doc.findObjects("TechDraw::DrawViewSymbol"):
        mark = annotation_of(symbol)
        if mark and mark.kind is AnnotationKind.MARK and mark.binding.dimension == name:
            changes.append(Change("removed", symbol.Name, mark.spec))
            doc.removeObject(symbol.Name)
    if own.kind is AnnotationKind.SIZE and keeps_size:
        store(obj, replace(own, spec=""))
    elif own.kind is AnnotationKind.SIZE:
        text = {"Arbitrary": False, "FormatSpec": _plain_format(own.words or Words()) + UNCLIP}
        set_text_properties(obj, (NO_TOLERANCE if own.spec else {}) | text)
        _forget(obj)
    elif own.is_made:
        # Its cosmetic vertices stay. They do not print, and FreeCAD 1.0 crashes on removing one that its undo
        # history holds.
        doc.removeObject(name)
    else:
        _restore(obj, own)
    return [Change("restored" if doc.getObject(name) else "removed", name, own.spec), *changes]


def _restore(obj: DocumentObject, own: Annotation) -> None:
    original = {name: own.original[name] for name in text_properties(obj) if name in own.original}
    first = read_words(obj, None, original.get("FormatSpec", ""))[0]
    if own.words and own.measures and (own.words.lead, own.words.suffix) != (first.lead, first.suffix):
        original["FormatSpec"] = _plain_format(own.words)
    set_text_properties(obj, original)
    _forget(obj)


def _has_class(own: Annotation) -> bool:
    return bool(own.spec) and not isinstance(stored_spec(own.spec), Explicit)


def _has_envelope(own: Annotation) -> bool:
    return own.words is not None and ENVELOPE in own.words.suffix


def _is_edited(obj: DocumentObject, own: Annotation) -> bool:
    return own.words is None or _has_changed(obj, own, TEXT_PROPERTIES)


def _has_changed(obj: DocumentObject, own: Annotation, names: Sequence[str]) -> bool:
    """Returns True if any of these properties is not as the add-on last wrote it."""
    return any(
        differs(obj, name, own.printed[name]) for name in names if name in own.printed and hasattr(obj, name)
    )


def _with_typed_words(item: PageDimension, own: Annotation) -> tuple[Annotation, Callout]:
    """Returns the annotation with the words that the dimension has now, and its parsed callout.

    This is the one place where the add-on's own text is parsed.
    """
    # Format 1 could garble a flagged text, so the words are taken from before it was written.
    is_garbled = own.words is None and own.flag
    earlier_text = own.original.get("FormatSpec", "%.2w") if is_garbled else None
    words, callout = read_words(item.obj, own.words, earlier_text)
    size = own.size_mm if own.measures else item.dimension.nominal_mm or own.size_mm
    return replace(own, words=words, size_mm=size, printed=text_properties(item.obj)), callout


def _typed_spec(item: PageDimension, own: Annotation, callout: Callout) -> Spec | None:
    """Returns the class or the deviations that the user has typed, or None if it has the same already."""
    typed: Spec | None = callout.joint or callout.classes or None
    has_new_numbers = bool(own.spec) and _has_changed(item.obj, own, _NUMBERS)
    is_free = not _has_class(own) or (has_new_numbers and not own.binding.seats)
    if typed is None and own.binding.gauge is not Gauging.DEPTH and is_free:
        values = stored_deviations(item.obj) or [value / 1000 for value in item.dimension.printed_um or ()]
        if has_new_numbers:
            values = [exact(getattr(item.obj, name).Value) for name in _NUMBERS]
        typed = Explicit(*values) if values and values[0] > values[1] else None
    return typed if typed and str(typed) != own.spec else None


def _is_overruled(obj: DocumentObject, own: Annotation, typed: Spec | None, seats: Sequence[Seat]) -> bool:
    """Returns True if the user has typed deviations, or a class that none of the seats can take."""
    if typed and not isinstance(typed, Explicit):
        return not any(typed.only(seat.feature.side) for seat in seats)
    return _has_changed(obj, own, _TOLERANCE)


def _retyped(seat: Seat, spec: Spec) -> Seat:
    """Gives the seat a typed class where it can take it, and returns the seat as it is afterwards."""
    if seat.record.is_tapped:
        if isinstance(spec, Thread) and not seat.spec.replace("-LH", "").endswith(spec.nut):
            return save_seat(seat.part, replace(seat.record, nut_class=spec.nut))
        return seat
    is_stale = isinstance(spec, Thread) and undefined(str(spec), seat.size_mm)
    return seat if is_stale else save_seat(seat.part, replace(seat.record, spec=str(spec)))


def _leave_to_user(obj: DocumentObject, own: Annotation) -> None:
    """Gives up a dimension that has been boxed, or states no size any more. The fit stays on the model."""
    if obj.TheoreticalExact and own.words and own.measures:
        set_text_properties(obj, {"Arbitrary": False, "FormatSpec": _plain_format(own.words)})
    set_text_properties(
        obj, (NO_TOLERANCE if own.spec else {}) | {"FormatSpec": obj.FormatSpec.removeprefix(FLAG)}
    )
    _forget(obj)


def _plain_format(words: Words) -> str:
    return words.lead + words.sign + words.number_format + words.suffix


def _forget(obj: DocumentObject) -> None:
    store(obj, None)
    set_alarm(obj, False)
    obj.recompute()
