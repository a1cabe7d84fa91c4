"""Finds the line that a dimension's text stands on, and how that line changes when the text does."""

from dataclasses import dataclass

from fits_core.placement.free_space import FreeSpace
from fits_core.sheet.geometry import Bounds, Box, Interval, Segment, is_parallel, merged
from fits_core.sheet.model import Dimension, DimensionKind
from fits_core.sheet.space import LineRole, Stroke

# Between a label and the ends of the line that it interrupts, in text heights.
_GAP = 0.4
# How far from a text the pieces of its line are sought.
_REACH = 30


@dataclass(frozen=True)
class LabelLine:
    """The line that a label stands on or interrupts, in the label's own coordinates."""

    strokes: tuple[Stroke, ...]
    level: float
    extent: Interval
    # The end where a leader joins a shelf: -1 at the start, 1 at the end, 0 for a line that is no shelf.
    knee: int = 0
    # It is a line of the drafter's under loose text, which can be made longer but not cut.
    is_loose: bool = False


def label_line_of(room: FreeSpace, dimension: Dimension) -> LabelLine | None:
    """Returns the dimension line or the shelf that the label stands on or interrupts, or None."""
    is_loose = dimension.kind is DimensionKind.TEXT
    strokes = (_loose_line if is_loose else _own_line)(room, dimension)
    if not strokes:
        return None
    label = dimension.label
    level = label.local(strokes[0].start).imag
    places = [label.local(end).real for stroke in strokes for end in stroke[:2]]
    low, high = min(places), max(places)
    knees = [way for way, x in ((-1, low), (1, high)) if _is_knee(room, dimension, complex(x, level))]
    return LabelLine(tuple(strokes), level, (low, high), sum(knees), is_loose)


def _own_line(room: FreeSpace, dimension: Dimension) -> list[Stroke]:
    """Returns the dimension's own strokes on the nearest line that is parallel to its label."""
    label, size = dimension.label, dimension.text_height
    reach = Box(label.centre, label.direction, 4000 * size, label.height + 3 * size)
    own = [
        stroke
        for stroke in room.sheet.space.strokes.along(reach.at(-0.5, 0), reach.at(0.5, 0))
        if stroke.owner == dimension.id
    ]
    own += [stroke for stroke in room.strokes(label.grown(3 * size).bounds) if stroke.owner == dimension.id]
    levels = [
        label.local(stroke.start).imag
        for stroke in own
        if not stroke.is_curved and is_parallel(stroke.end - stroke.start, label.direction)
    ]
    level = min(levels, key=abs, default=None)
    if level is None or abs(level) > reach.height / 2:
        return []
    ends = [label.centre + complex(x * reach.width, level) * label.direction for x in (-0.5, 0.5)]
    strokes = {
        stroke: None
        for stroke in (*own, *room.sheet.space.strokes.along(*ends))
        if stroke.owner == dimension.id
        and not stroke.is_curved
        and all(abs(label.local(end).imag - level) < size / 20 for end in stroke[:2])
    }
    return list(strokes)


def _loose_line(room: FreeSpace, dimension: Dimension) -> list[Stroke]:
    """Returns the shelf or the exploded dimension line just under a loose text.

    Pieces that were added to that line earlier are included.
    """
    label, size = dimension.label, dimension.text_height
    under = Box(label.at(0, -0.5) - 0.4j * size * label.direction, label.direction, label.width / 2, size)
    lines = [
        stroke
        for stroke in room.strokes(label.grown(_REACH * size).bounds)
        if stroke.role is not LineRole.AXIS and is_parallel(stroke.end - stroke.start, label.direction)
    ]
    first = next((stroke for stroke in lines if under.is_crossed_by(*stroke[:2])), None)
    if first is None or dimension.anchor is None:
        return []
    level = label.local(first.start).imag
    in_line = [stroke for stroke in lines if abs(label.local(stroke.start).imag - level) < size / 20]
    runs = {stroke: _run_of(label, stroke) for stroke in in_line}
    start = runs[first][0]
    low, high = next(run for run in merged(runs.values(), size / 20) if run[0] <= start <= run[1])
    return [stroke for stroke, run in runs.items() if low <= run[0] <= high]


def _is_knee(room: FreeSpace, dimension: Dimension, end: complex) -> bool:
    """Returns True if a slanting leader joins the line at this end, given in the label's coordinates."""
    label, size = dimension.label, dimension.text_height
    point = label.centre + end * label.direction
    for stroke in room.strokes(Bounds.around([point], size / 10)):
        along = (stroke.end - stroke.start) / label.direction
        is_slanting = min(abs(along.real), abs(along.imag)) > abs(along) / 4
        if is_slanting and abs(along) > size and any(abs(point - tip) < size / 10 for tip in stroke[:2]):
            return True
    return False


def _run_of(label: Box, stroke: Stroke) -> Interval:
    first, second = (label.local(end).real for end in stroke[:2])
    return min(first, second), max(first, second)


def _segment(old: Box, label_line: LabelLine, run: Interval) -> Segment:
    start, end = (old.centre + complex(x, label_line.level) * old.direction for x in run)
    return start, end


def added_line(old: Box, label_line: LabelLine, box: Box) -> list[Segment]:
    """Returns the pieces that lengthen the line to reach under the new box. `old` is the old label."""
    x, (low, high) = old.local(box.centre).real, label_line.extent
    runs = [(x - box.width / 2, low), (high, x + box.width / 2)]
    return [_segment(old, label_line, run) for run in runs if run[1] > run[0]]


def line_for(old: Box, label_line: LabelLine, box: Box, size: float) -> tuple[Segment, ...]:
    """Returns the pieces of the line once the label has gone from `old` to `box`.

    The old gap is closed, the line is run out to the label, and it is cut again if the label stands in it.
    `size` is the text height.
    """
    centre = old.local(box.centre)
    left, right = centre.real - box.width / 2, centre.real + box.width / 2
    low, high = label_line.extent
    if label_line.is_loose:
        return (*(stroke[:2] for stroke in label_line.strokes), *added_line(old, label_line, box))
    runs = [_run_of(old, stroke) for stroke in label_line.strokes]
    if abs(label_line.level) < old.height / 2:
        runs.append((max(low, -old.width / 2 - 3 * size), min(high, old.width / 2 + 3 * size)))
    runs += [(min(left, high), max(right, low))]
    runs = merged((run for run in runs if run[1] > run[0]), size / 20)
    if abs(centre.imag - label_line.level) < box.height / 2:
        gap = _GAP * size
        halves = [part for a, b in runs for part in ((a, min(b, left - gap)), (max(a, right + gap), b))]
        runs = [(a, b) for a, b in halves if b > a]
    return tuple(_segment(old, label_line, run) for run in runs)
