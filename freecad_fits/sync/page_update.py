"""Holds what one update may add, and the state of that update on one page."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property

from fits_core.drafting.annotate import Report
from fits_core.drafting.edits import Level, Remark
from fits_core.drafting.requests import Request
from fits_core.model_sync.page_style import StyleChoice
from fits_core.model_sync.records import DimensionRecord
from fits_core.settings import Settings
from freecad_fits.model.seats import Seat
from freecad_fits.objects import DocumentObject
from freecad_fits.page.dimensions import PageDimension
from freecad_fits.page.reader import Page
from freecad_fits.sync.required_callouts import RequiredCallout, required_in


@dataclass(frozen=True)
class Scope:
    """What an update covers and may add. By default it adds nothing, and only keeps true what was written."""

    # Seats that were just given a class. Their dimensions are overwritten, or made.
    fresh: Collection[str] = ()
    # Pages that get their symbols and note, and the dimensions of all their seats.
    pages: Collection[DocumentObject] = ()
    # Instead of each document's own.
    settings: Settings | None = None
    makes_dimensions: bool = True
    # Overrules what the views show.
    is_assembly: bool | None = None
    style: StyleChoice | None = None
    # The only pages and parts that have changed since the last update, where that is known.
    changed: Collection[DocumentObject] | None = None
    # For the roles and the frames that they give.
    requests: Sequence[Request] = ()


@dataclass
class PageUpdate:
    """One page while it is brought up to date, with the seats, the settings and the report so far."""

    page: Page
    seats: dict[str, Seat]
    scope: Scope
    report: Report
    settings: Settings

    @cached_property
    def required_callouts(self) -> list[RequiredCallout]:
        """Returns all the callouts that the page's views could state."""
        seats = list(self.seats.values())
        return [required for view in self.page.views.values() for required in required_in(view, seats)]

    @cached_property
    def wanted(self) -> list[RequiredCallout]:
        """Returns the required callouts that this update may write."""
        is_whole = self.page.obj in self.scope.pages
        return [required for required in self.required_callouts if is_whole or self.is_fresh(required.ids)]

    @property
    def adds(self) -> bool:
        """Returns True if this update may add objects to the page."""
        return self.page.obj in self.scope.pages or bool(self.wanted)

    @property
    def bound(self) -> list[tuple[PageDimension, DimensionRecord]]:
        """Returns the add-on's dimensions with their records, in the views that are computed."""
        return [(item, item.record) for item in self.page.dimensions if item.record and item.view.edges]

    def is_fresh(self, ids: Collection[str]) -> bool:
        """Returns True if any of these seats was just given a class."""
        return any(name in self.scope.fresh for name in ids)

    def own_callouts(self, item: PageDimension) -> list[RequiredCallout]:
        """Returns each place where the dimension's view has the seats that it is bound to."""
        seats = item.record.seats if item.record else ()
        return [
            required
            for required in self.required_callouts
            if required.view is item.view and required.ids == seats
        ]

    def measured_callout(self, item: PageDimension) -> RequiredCallout | None:
        """Returns the place of its own seats that the dimension measures, or None if it measures none."""
        return next(
            (required for required in self.own_callouts(item) if required.is_among(item.features)), None
        )

    def read_again(self) -> None:
        """Reads the page anew, after a change that leaves its views as they are."""
        self.page = self.page.again()

    def say(self, level: Level, about: str | None, message: str) -> None:
        """Adds a remark about the named object to the report."""
        self.report.remarks.append(Remark(level, about, message))
