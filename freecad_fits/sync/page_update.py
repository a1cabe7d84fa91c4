"""Holds what one update may add, and the state of that update on one page."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial

from fits_core.drafting.annotate import Change, Report
from fits_core.drafting.edits import Level, Remark
from fits_core.drafting.requests import Request
from fits_core.model_sync.annotation import Annotation
from fits_core.model_sync.page_style import StyleChoice
from fits_core.model_sync.sighting import PageFacts
from fits_core.settings import Settings
from freecad_fits.model.seats import Seat
from freecad_fits.objects import DocumentObject
from freecad_fits.page.dimensions import PageDimension, label_size
from freecad_fits.page.numbers import frame_unit, unit_for
from freecad_fits.page.reader import Page
from freecad_fits.page.snapping import SnapTargets
from freecad_fits.preferences import page_settings
from freecad_fits.sync.required_callouts import RequiredCallout, required_in


@dataclass(frozen=True)
class Scope:
    """What an update covers and may add. By default it adds nothing, and only keeps true what was written."""

    # Seats that were just given a class. Their dimensions are overwritten, or made.
    fresh: Collection[str] = ()
    # Pages that get their symbols and note, and the dimensions of all their seats.
    pages: Collection[DocumentObject] = ()
    # Pages that a command has just written something else on.
    written: Collection[DocumentObject] = ()
    # Instead of each document's own.
    settings: Settings | None = None
    makes_dimensions: bool = True
    # Overrules what the views show.
    is_assembly: bool | None = None
    style: StyleChoice | None = None
    # The only objects that have changed since the last update, where that is known.
    changed: Collection[DocumentObject] | None = None
    # For the roles and the frames that they give.
    requests: Sequence[Request] = ()


@dataclass
class PageUpdate:
    """One page while it is brought up to date, with the seats, the settings and the report so far."""

    page: Page
    seats: dict[str, Seat]
    scope: Scope = Scope()
    report: Report = field(default_factory=Report)

    @cached_property
    def settings(self) -> Settings:
        return page_settings(self.page.obj)

    @cached_property
    def frame_unit(self) -> str:
        return frame_unit(self.page.obj.Document)

    @cached_property
    def neighbours(self) -> SnapTargets:
        return SnapTargets(self.page.obj)

    def facts(self, has_frames: bool = False) -> PageFacts:
        """Returns what the follower judges by. The letters of other datums are read only for frames."""
        letters: set[str] = set()
        if has_frames:
            geometric = self.page.sheet.geometric
            letters = {datum.letter for datum in geometric.datums if not datum.placement}
            letters |= geometric.letters_elsewhere
        units, labels = (
            partial(unit_for, self.page.obj.Document),
            partial(label_size, height=self.page.text_height),
        )
        return PageFacts(self.seats, self.settings, self.frame_unit, units, labels, letters)

    @cached_property
    def _places(self) -> list[RequiredCallout]:
        parts = {instance.part for view in self.page.views.values() for instance in view.instances}
        seats = [seat for seat in self.seats.values() if seat.part in parts]
        return [place for view in self.page.views.values() for place in required_in(view, seats)]

    @cached_property
    def required_callouts(self) -> list[RequiredCallout]:
        """Returns all the classes and fits that the page's views could state."""
        return [place for place in self._places if place.seats[0].spec]

    @cached_property
    def wanted(self) -> list[RequiredCallout]:
        """Returns the required callouts that this update may write."""
        is_whole = self.page.obj in self.scope.pages
        return [required for required in self.required_callouts if is_whole or self.is_fresh(required.ids)]

    @property
    def adds(self) -> bool:
        """Returns True if this update may add objects to the page, and remove those that are of no use."""
        return self.page.obj in self.scope.pages or bool(self.scope.fresh and self.wanted)

    @property
    def bound(self) -> list[tuple[PageDimension, Annotation]]:
        """Returns the add-on's dimensions with their annotations, in the views that are computed."""
        return [
            (item, item.annotation) for item in self.page.dimensions if item.annotation and item.view.edges
        ]

    def is_fresh(self, ids: Collection[str]) -> bool:
        """Returns True if any of these seats was just given a class."""
        return any(name in self.scope.fresh for name in ids)

    def own_callouts(self, item: PageDimension) -> list[RequiredCallout]:
        """Returns each place where the dimension's view has the seats that it is bound to."""
        seats = item.annotation.binding.seats if item.annotation else ()
        return [place for place in self._places if place.view is item.view and place.ids == seats]

    def measured_callout(self, item: PageDimension) -> RequiredCallout | None:
        """Returns the place of its own seats that the dimension measures, or None if it measures none."""
        return next((place for place in self.own_callouts(item) if place.is_among(item.features)), None)

    def read_again(self) -> None:
        """Reads the page anew, after a change that leaves its views as they are."""
        self.page = self.page.again()

    def say(self, level: Level, about: str | None, message: str) -> None:
        """Adds a remark about the named object to the report."""
        self.report.remarks.append(Remark(level, about, message))

    def remove(self, obj: DocumentObject, text: str) -> None:
        """Deletes one of the add-on's objects, and names it in the report by what it said."""
        self.report.changes.append(Change("removed", obj.Name, text))
        obj.Document.removeObject(obj.Name)
        self.read_again()
