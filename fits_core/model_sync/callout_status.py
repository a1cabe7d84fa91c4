"""Judges what a callout that is tied to the model may say now."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import reduce
from typing import Protocol

from fits_core.callouts.formatter import spec_runs
from fits_core.errors import FitsError
from fits_core.messages import Message
from fits_core.model_sync.records import DimensionRecord
from fits_core.settings import Settings
from fits_core.specs import Spec, joined, stored_spec
from fits_core.support.decimals import plain

MEASURES_NOTHING = "it measures nothing: its view is not computed or its edges are gone"


class SeatFacts(Protocol):
    """What a callout needs to know of a seat in the model."""

    @property
    def spec(self) -> str: ...
    @property
    def label(self) -> str: ...
    @property
    def size_mm(self) -> Decimal: ...
    @property
    def mates(self) -> tuple[str, ...]: ...
    @property
    def trouble(self) -> str | None:
        """Returns why the seat cannot be judged now, such as that its faces are gone, or None."""


@dataclass(frozen=True)
class CalloutStatus:
    """The tolerance and the size that a callout should show. `flag` is a warning for the user."""

    spec: str
    size_mm: Decimal | None
    flag: str | None = None
    # False where the size is only the last one that was true.
    is_current: bool = True
    # False where the class does not exist at this size, so that it has no numbers.
    is_defined: bool = True

    @property
    def wanted(self) -> Spec:
        """Returns the stored tolerance, parsed."""
        return stored_spec(self.spec)

    @property
    def stands(self) -> bool:
        """Returns True if the callout's numbers are those of the surface as it is now."""
        return self.is_current and self.is_defined


def spec_of(seats: Sequence[SeatFacts]) -> str:
    """Returns one seat's class or two seats' fit. Raises FitsError for two that make no joint."""
    return str(reduce(joined, (stored_spec(seat.spec) for seat in seats))) if seats else ""


def judge_seats(record: DimensionRecord, seats: Mapping[str, SeatFacts], is_shown: bool) -> CalloutStatus:
    """Returns the status of a callout that takes its classes from seats of the model.

    `is_shown` says that the dimension lies across the surfaces of its seats.
    """
    own = [seat for name in record.seats if (seat := seats.get(name)) and seat.spec]
    if len(own) < len(record.seats):
        return last_true(record, "its part no longer carries this fit; assign or remove it")
    if trouble := next((seat.trouble for seat in own if seat.trouble), None):
        return last_true(record, trouble)
    if own[0].size_mm != own[-1].size_mm:
        return last_true(record, _mismatch(own[0], own[-1]))
    if not is_shown:
        template = "this view no longer shows {0} in place; update the page or remove the fit"
        return last_true(record, Message(template, own[0].label))
    try:
        spec = spec_of(own)
    except FitsError as error:
        return last_true(record, str(error))
    mates = [mate for seat in own for name in seat.mates if (mate := seats.get(name)) and not mate.trouble]
    other = next((mate for mate in mates if mate.size_mm != own[0].size_mm), None)
    return at_size(spec, own[0].size_mm, _mismatch(own[0], other) if other else None)


def judge_alone(record: DimensionRecord, size_mm: Decimal | None, trouble: str | None) -> CalloutStatus:
    """Returns the status of a callout whose class belongs to the dimension alone."""
    if trouble or size_mm is None:
        return last_true(record, trouble or MEASURES_NOTHING)
    return at_size(record.spec, size_mm)


def at_size(spec: str, size_mm: Decimal, flag: str | None = None) -> CalloutStatus:
    """Returns the status of a tolerance at this size, flagged if the tolerance does not exist there."""
    try:
        spec_runs(size_mm, stored_spec(spec), Settings())
    except FitsError as error:
        return CalloutStatus(spec, size_mm, str(error), is_defined=False)
    return CalloutStatus(spec, size_mm, flag)


def last_true(record: DimensionRecord, flag: str) -> CalloutStatus:
    """Returns a flagged status that keeps the last tolerance and size which were true."""
    is_defined = record.size_mm is not None and at_size(record.spec, record.size_mm).is_defined
    return CalloutStatus(record.spec, record.size_mm, flag, is_current=False, is_defined=is_defined)


def _mismatch(first: SeatFacts, second: SeatFacts) -> str:
    return Message(
        "{0} is {1} mm, but its mate {2} is {3} mm",
        first.label,
        plain(first.size_mm),
        second.label,
        plain(second.size_mm),
    )
