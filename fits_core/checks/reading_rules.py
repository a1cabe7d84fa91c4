"""Rules on whether the sizes can be read and trusted."""

import math
from collections.abc import Iterator

from fits_core.checks.model import Hit, Severity, Topic, about, dimension_rule, sheet_rule, unchecked
from fits_core.messages import Message
from fits_core.settings import Settings
from fits_core.sheet.breaks import spans_break
from fits_core.sheet.geometry import Point
from fits_core.sheet.model import Dimension, DimensionKind, Sheet
from fits_core.sheet.scales import drawn_size
from fits_core.support.decimals import plain

NOTHING_READ, UNRELIABLE_SIZE = "nothing-read", "unreliable-size"
NO_DIMENSION = Hit("no dimension was found, so nothing was checked", topic=Topic.EMPTY_SHEET)
# A text's box is a little larger than its ink.
_BLEED = 0.5  # mm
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
    UNRELIABLE_SIZE,
    Severity.ERROR,
    "GOST 2.307, ISO 129-1",
    "The dimension has lost its geometry, its picture is out of date, the workbench has flagged it, or it no "
    "longer says what the model has.",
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


@sheet_rule(
    "off-sheet",
    Severity.WARNING,
    "GOST 2.301, ISO 5457",
    "A view, a size, a symbol or a note of a FreeCAD page runs off the paper, and would be cut off in print.",
)
def _off_sheet(sheet: Sheet, settings: Settings) -> Iterator[Hit]:
    if sheet.blank is None:
        return
    (paper, template), contents = sheet.blank, sheet.space.contents
    points = [(stroke.owner, point) for stroke in contents.strokes for point in stroke[:2]]
    points += [
        (text.owner, point) for text in contents.texts if text.text.strip() for point in text.box.corners
    ]
    inside, reaches = paper.grown(_BLEED), dict[str, tuple[float, Point]]()
    for owner, point in (
        (owner, point) for owner, point in points if owner != template and not inside.contains(point)
    ):
        reach = max(
            paper.left - point.real,
            point.real - paper.right,
            paper.bottom - point.imag,
            point.imag - paper.top,
        )
        # A section's arrows and a caption belong to their view.
        name = owner.partition(" ")[0]
        reaches[name] = max(reaches.get(name, (0.0, 0j)), (reach, point), key=lambda found: found[0])
    for name, (reach, point) in reaches.items():
        yield Hit(Message("{0} runs {1} mm off the paper", name, math.ceil(reach)), id=name, place=point)
