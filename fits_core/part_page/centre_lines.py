"""Works out the centre lines of a view. All sizes are on the paper, in mm."""

from collections.abc import Iterable, Iterator, Sequence

from fits_core.sheet.geometry import UP, Bounds, Interval, Point, Segment, dot, merged, reading_direction
from fits_core.sheet.model import Circle

# How far a line runs past its outline, and the smallest radius that gets a cross.
_OVERRUN, _SMALLEST = 3.0, 0.75
# A line this near to the middle of a view, as a share of its size, is the axis of the whole.
_CENTRAL = 0.015
# How far a line may be off its place, and its ends off theirs, before it is drawn again.
_OFF_LINE, _OFF_END = 0.1, 2.0


def centre_lines(outline: Bounds, circles: Iterable[Circle], axes: Iterable[Segment]) -> list[Segment]:
    """Returns the centre lines of a view, with those that meet joined.

    `circles` are the cylinders that are seen from the end, and `axes` those that are seen from the side.
    """
    lines: dict[tuple[float, ...], tuple[Point, Point, list[Interval]]] = {}
    for start, end in (*axes, *_crosses(circles)):
        along = reading_direction(end - start)
        level = dot(start, along * UP)
        low, high = _run(outline, along, level, sorted((dot(start, along), dot(end, along))))
        key = round(along.real, 3), round(along.imag, 3), round(level, 1)
        lines.setdefault(key, (along * UP * level, along, []))[2].append((low - _OVERRUN, high + _OVERRUN))
    return [
        (origin + low * along, origin + high * along)
        for _, (origin, along, runs) in sorted(lines.items())
        for low, high in merged(runs, _OVERRUN)
    ]


def are_alike(drawn: Sequence[Segment], required: Sequence[Segment]) -> bool:
    """Returns True if the drawn lines are near enough to the required ones to be kept."""
    if len(drawn) != len(required):
        return False
    misses = (
        (point - goal) / reading_direction(line[1] - line[0])
        for old, line in zip(drawn, required, strict=True)
        for point, goal in zip(old, line, strict=True)
    )
    return all(abs(miss.real) < _OFF_END and abs(miss.imag) < _OFF_LINE for miss in misses)


def _crosses(circles: Iterable[Circle]) -> Iterator[Segment]:
    for centre, radius in circles:
        if radius >= _SMALLEST:
            yield from ((centre - way * radius, centre + way * radius) for way in (1, UP))


def _run(outline: Bounds, along: Point, level: float, own: Sequence[float]) -> Interval:
    """Returns where a centre line starts and ends: across the view if central, else along its cylinder."""
    places = [dot(corner, along) for corner in outline.box.corners]
    levels = [dot(corner, along * UP) for corner in outline.box.corners]
    is_central = abs(level - sum(levels) / 4) < _CENTRAL * (max(levels) - min(levels))
    if is_central and abs(along.real * along.imag) < 1e-6:
        return min(places), max(places)
    # Half a bore has its centre on the outline.
    return max(own[0], min(places)), min(own[1], max(places))
