"""The types of the check: rules, their findings, and the fixes that findings may carry."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from fits_core.callouts import readable
from fits_core.drafting.edits import ReplaceText
from fits_core.messages import Message
from fits_core.settings import Settings
from fits_core.sheet.geometry import Point
from fits_core.sheet.model import Dimension, Sheet
from fits_core.specs import Spec


class Severity(StrEnum):
    """How serious a finding is. The most serious comes first."""

    ERROR = "error"
    WARNING = "warning"
    ADVICE = "advice"


class Topic(StrEnum):
    """What a rule or a hit is about, so that no code has to tell that from a name or a message."""

    # Things that an edit writes. Each value is the `kind` that `describe` gives to such an edit.
    TOLERANCE = "tolerance"
    ROUGHNESS = "roughness"
    CORNER_SYMBOL = "corner"
    GENERAL_NOTE = "note"
    FRAME = "frame"
    DATUM = "datum"
    # A dimension's printed deviations. The finding also names the class that they equal, if there is one.
    DEVIATIONS = "deviations"
    # A sheet without dimensions. The finding is dropped if another sheet of the drawing has some.
    EMPTY_SHEET = "empty-sheet"


class Rewrite(NamedTuple):
    """A fix that writes a dimension's tolerance again. `form` is a value of the setting `form`."""

    dimension: str
    spec: Spec
    form: str = "both"


class AddMark(NamedTuple):
    """A fix that puts a roughness symbol on a dimension's surface."""

    dimension: str


@dataclass(frozen=True)
class AddNote:
    """A fix that adds the general-tolerance note."""

    pass


Fix = Rewrite | AddMark | AddNote | ReplaceText


class Hit(NamedTuple):
    """One fault as a rule reports it. A dimension's rule may leave out the id and the place."""

    message: str
    fix: Fix | None = None
    id: str | None = None
    place: Point | None = None
    # The rule could not be evaluated here, and the message says why.
    is_unchecked: bool = False
    # What this hit is about, where that is narrower than its rule's topic.
    topic: Topic | None = None


def unchecked(message: str) -> Hit:
    """Returns a hit which says that the rule could not be evaluated. The message gives the reason."""
    return Hit(message, is_unchecked=True)


@dataclass(frozen=True)
class Finding:
    """A hit as the user sees it, with its rule, its severity and its sheet."""

    rule: str
    severity: Severity
    id: str | None
    message: str
    sheet: str = ""
    place: Point | None = None
    fix: Fix | None = None
    # The reason given in fits.toml.
    waiver: str | None = None
    # The hit's topic and then the rule's, where they have one.
    topics: tuple[Topic, ...] = field(default=(), compare=False, repr=False)


@dataclass
class Verdicts:
    """The results of a check, sorted into open, waived, unchecked and fixed findings, and notes."""

    findings: list[Finding] = field(default_factory=list)
    waived: list[Finding] = field(default_factory=list)
    unchecked: list[Finding] = field(default_factory=list)
    # Not faults: the class that bare deviations equal, and the style that a sheet was checked in.
    notes: list[Finding] = field(default_factory=list)
    fixed: list[Finding] = field(default_factory=list)

    @property
    def summary(self) -> str:
        """Returns one line that counts the open findings of each severity."""
        errors, warnings, advice = (
            sum(item.severity is grade for item in self.findings) for grade in Severity
        )
        return Message("errors: {0}, warnings: {1}, advice: {2}", errors, warnings, advice)


SheetTest = Callable[[Sheet, Settings], Iterable[Hit]]
DimensionTest = Callable[[Sheet, Dimension, Settings], Iterable[Hit]]


class Rule(NamedTuple):
    """A registered check, with its default severity and the standard that it rests on."""

    name: str
    severity: Severity
    standard: str
    explanation: str
    test: SheetTest
    topic: Topic | None = None


RULES: dict[str, Rule] = {}


def sheet_rule(
    name: str, severity: Severity, standard: str, explanation: str, topic: Topic | None = None
) -> Callable[[SheetTest], SheetTest]:
    """Returns a decorator that registers a function as a rule, to be called once for each sheet."""

    def register(test: SheetTest) -> SheetTest:
        RULES[name] = Rule(name, severity, standard, explanation, test, topic)
        return test

    return register


def dimension_rule(
    name: str, severity: Severity, standard: str, explanation: str, topic: Topic | None = None
) -> Callable[[DimensionTest], DimensionTest]:
    """Returns a decorator that registers a function as a rule, to be called once for each dimension.

    Each of the rule's messages gets the dimension's text in front.
    """

    def register(test: DimensionTest) -> DimensionTest:
        def each(sheet: Sheet, settings: Settings) -> Iterator[Hit]:
            for item in sheet.dimensions:
                for hit in test(sheet, item, settings):
                    yield about(item, hit)

        sheet_rule(name, severity, standard, explanation, topic)(each)
        return test

    return register


def about(item: Dimension, hit: Hit) -> Hit:
    """Returns the hit with the dimension's text in front, and with its id and place if the hit has none."""
    text = " ".join(readable(item.callout.text).split())
    return hit._replace(
        message=Message("{0}: {1}", text, hit.message) if text else hit.message,
        id=hit.id or item.id,
        place=hit.place or item.label.centre,
    )
