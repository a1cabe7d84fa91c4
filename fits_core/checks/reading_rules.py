"""Rules on whether the sizes can be read and trusted."""

from collections.abc import Iterator

from fits_core.checks.model import Hit, Severity, Topic, about, dimension_rule, sheet_rule, unchecked
from fits_core.messages import Message
from fits_core.settings import Settings
from fits_core.sheet.breaks import spans_break
from fits_core.sheet.model import Dimension, DimensionKind, Sheet
from fits_core.sheet.scales import drawn_size
from fits_core.support.decimals import plain

NOTHING_READ = "nothing-read"
NO_DIMENSION = Hit("no dimension was found, so nothing was checked", topic=Topic.EMPTY_SHEET)
_BROKEN = "its view is drawn with a break, so its length cannot be measured"


@sheet_rule(
    NOTHING_READ,
    Severity.WARNING,
    "GOST 2.307, ISO 129-1",
    "The drawing has no dimension whose size can be read, so a clean result would mean nothing.",
)
def _nothing_read(sheet: Sheet, settings: Settings) -> Iterator[Hit]:
    sized = [item for item in sheet.dimensions if item.kind is not DimensionKind.ANGULAR]
    blank = [item for item in sized if item.callout.nominal is None and not item.trouble]
    if not sheet.dimensions:
        yield NO_DIMENSION
    elif len(blank) == len(sheet.dimensions):
        yield Hit("no dimension shows a size that can be read, so nothing was checked")
    else:
        for item in blank:
            if item.callout.text.strip():
                yield about(item, unchecked("no size can be read in its text"))
    if sheet.unread:
        message = Message("objects of another program cannot be read: {0}", len(sheet.unread))
        yield Hit(message, id=sheet.unread[0], is_unchecked=True)


@dimension_rule(
    "overridden-value",
    Severity.WARNING,
    "GOST 2.307, ISO 129-1",
    "The typed size is not the drawn one. A scale that several sizes share, a break in the view "
    "and a half section are allowed for.",
)
def _overridden(sheet: Sheet, item: Dimension, settings: Settings) -> Iterator[Hit]:
    drawn = None if item.callout.is_live or not item.is_size else drawn_size(sheet, item)
    if drawn is None:
        return
    if spans_break(sheet, item):
        yield unchecked(_BROKEN)
    else:
        yield Hit(Message("it is drawn as {0}", plain(drawn)))


@dimension_rule(
    "unreliable-size",
    Severity.ERROR,
    "GOST 2.307, ISO 129-1",
    "The dimension has lost its geometry, its picture is out of date, or the workbench has flagged it.",
)
def _unreliable(sheet: Sheet, item: Dimension, settings: Settings) -> Iterator[Hit]:
    if item.trouble:
        yield unchecked(_BROKEN) if spans_break(sheet, item) else Hit(item.trouble)


@dimension_rule(
    "unclear-tolerance",
    Severity.WARNING,
    "GOST 2.307, ISO 129-1",
    "What follows the size looks like a tolerance, but cannot be read in one way.",
    Topic.TOLERANCE,
)
def _unclear(sheet: Sheet, item: Dimension, settings: Settings) -> Iterator[Hit]:
    if item.callout.unclear:
        yield Hit(item.callout.unclear)
