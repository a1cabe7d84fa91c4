"""Binds a dimension to its seats or to a class of its own, takes in the user's edits, and releases it."""

from collections.abc import Sequence
from dataclasses import replace

from fits_core.callouts import Callout
from fits_core.joints.threads import Thread
from fits_core.model_sync.callout_status import at_size, spec_of
from fits_core.model_sync.records import DimensionRecord
from fits_core.model_sync.user_text import Words
from fits_core.specs import Explicit, Spec, stored_spec
from fits_core.support.decimals import exact
from freecad_fits.model.seats import Seat, save_seat
from freecad_fits.objects import DocumentObject
from freecad_fits.page.dimension_text import FLAG, TEXT_PROPERTIES, read_words, text_properties
from freecad_fits.page.dimensions import PageDimension
from freecad_fits.page.looks import set_alarm
from freecad_fits.page.symbols import mark_record
from freecad_fits.records import differs, kind_of, load, set_properties, store

_NUMBERS = ("OverTolerance", "UnderTolerance")


def bind(item: PageDimension, seats: Sequence[Seat] = (), spec: str = "") -> None:
    """Binds the dimension to the seats. Without seats, the class `spec` belongs to the dimension alone."""
    obj, present = item.obj, text_properties(item.obj)
    record = load(obj, DimensionRecord)
    if record is None:
        record = DimensionRecord(original=present, measures=not obj.Arbitrary)
        # The follower may change any of these later, outside of any undo step. Now they are all in this one.
        for name, value in present.items():
            setattr(obj, name, value)
    if _is_edited(obj, record):
        record = _with_typed_words(item, record)[0]
    if seats:
        words = record.words or Words()
        record = replace(
            record, words=words if record.spec else replace(words, members=len(seats[0].members))
        )
    store(obj, replace(record, seats=tuple(seat.id for seat in seats), spec=spec_of(seats) or spec))


def take_edits(item: PageDimension, record: DimensionRecord, seats: dict[str, Seat]) -> bool:
    """Takes the user's edits of a callout into its record, and returns True if there were any.

    A class typed over the add-on's is the designer's new choice, and goes on the `seats`.
    """
    obj = item.obj
    if not _is_edited(obj, record):
        return False
    edited, callout = _with_typed_words(item, record)
    if obj.TheoreticalExact or (callout.nominal is None and callout.joint_start is None):
        _leave_to_user(obj, edited)
        return True
    typed = _typed_spec(item, record, callout)
    if typed and not record.seats:
        edited = replace(edited, spec=str(typed))
    for seat in filter(None, map(seats.get, record.seats if typed else ())):
        assert typed is not None
        if (own := typed.only(seat.feature.side)) and not isinstance(own, Explicit):
            seats[seat.id] = _retyped(seat, own)
    store(obj, edited)
    return True


def release(obj: DocumentObject) -> None:
    """Restores a dimension's former text, or deletes it if the add-on made it.

    Its roughness symbol goes too.
    """
    record = load(obj, DimensionRecord) or DimensionRecord()
    _remove_marks(obj)
    if record.is_made:
        # A keyway depth's two vertices stay. They do not print, and FreeCAD 1.0 crashes on removing one
        # that its undo history holds.
        obj.Document.removeObject(obj.Name)
        return
    original = {name: record.original[name] for name in text_properties(obj) if name in record.original}
    first = read_words(obj, None, original.get("FormatSpec", ""))[0]
    if (
        record.words
        and (record.words.lead, record.words.suffix) != (first.lead, first.suffix)
        and record.measures
    ):
        original["FormatSpec"] = _plain_format(record.words)
    set_properties(obj, original)
    _forget(obj)


def _is_edited(obj: DocumentObject, record: DimensionRecord) -> bool:
    names = [name for name in TEXT_PROPERTIES if name in record.printed and name in obj.PropertiesList]
    return record.words is None or any(differs(obj, name, record.printed[name]) for name in names)


def _with_typed_words(item: PageDimension, record: DimensionRecord) -> tuple[DimensionRecord, Callout]:
    """Returns the record with the words that the dimension has now, and its parsed callout.

    This is the one place where the add-on's own text is parsed.
    """
    # Format 1 could garble a flagged text, so the words are taken from before it was written.
    is_garbled = record.words is None and record.flag
    earlier_text = record.original.get("FormatSpec", "%.2w") if is_garbled else None
    words, callout = read_words(item.obj, record.words, earlier_text)
    size = record.size_mm if record.measures else item.dimension.nominal_mm or record.size_mm
    return replace(record, words=words, size_mm=size, printed=text_properties(item.obj)), callout


def _typed_spec(item: PageDimension, record: DimensionRecord, callout: Callout) -> Spec | None:
    """Returns the class or the deviations that the user has typed, or None if the record has the same."""
    typed: Spec | None = callout.joint or callout.classes or None
    if typed is None and not record.depth_of and isinstance(stored_spec(record.spec), Explicit):
        values = [value / 1000 for value in item.dimension.printed_um or ()]
        if any(name in record.printed and differs(item.obj, name, record.printed[name]) for name in _NUMBERS):
            values = [exact(getattr(item.obj, name).Value) for name in _NUMBERS]
        typed = Explicit(*values) if values and values[0] > values[1] else None
    return typed if typed and str(typed) != record.spec else None


def _retyped(seat: Seat, spec: Spec) -> Seat:
    """Gives the seat a typed class where it can take it, and returns the seat as it is afterwards."""
    if seat.record.is_tapped:
        is_other = isinstance(spec, Thread) and not seat.spec.replace("-LH", "").endswith(spec.nut)
        return (
            save_seat(seat.part, replace(seat.record, nut_class=spec.nut))
            if is_other and isinstance(spec, Thread)
            else seat
        )
    is_stale = isinstance(spec, Thread) and not at_size(str(spec), seat.size_mm).is_defined
    return seat if is_stale else save_seat(seat.part, replace(seat.record, spec=str(spec)))


def _leave_to_user(obj: DocumentObject, record: DimensionRecord) -> None:
    """Gives up a dimension that has been boxed, or states no size any more. The fit stays on the model."""
    values: dict[str, object] = {"ArbitraryTolerances": False, "OverTolerance": 0.0, "UnderTolerance": 0.0}
    values |= {"FormatSpecOverTolerance": "%+.2w", "FormatSpecUnderTolerance": "%+.2w"}
    if obj.TheoreticalExact and record.words and record.measures:
        set_properties(obj, {"Arbitrary": False, "FormatSpec": _plain_format(record.words)})
    set_properties(obj, values | {"FormatSpec": obj.FormatSpec.removeprefix(FLAG)})
    _forget(obj)


def _plain_format(words: Words) -> str:
    return words.lead + words.sign + words.number_format + words.suffix


def _forget(obj: DocumentObject) -> None:
    store(obj, None)
    set_alarm(obj, False)
    obj.recompute()


def _remove_marks(dimension: DocumentObject) -> None:
    doc = dimension.Document
    for obj in doc.findObjects("TechDraw::DrawViewSymbol"):
        if kind_of(obj) == "mark" and mark_record(obj).dimension == dimension.Name:
            doc.removeObject(obj.Name)
