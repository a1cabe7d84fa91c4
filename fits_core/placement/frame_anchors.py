"""Finds where a frame's leader may start: on a surface, its extension, or the end of a dimension line."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from fits_core.classes import Side
from fits_core.gdt.attachment import line_ends
from fits_core.gdt.features import outlines_of, shoulder_of
from fits_core.gdt.model import Target
from fits_core.placement.free_space import FreeSpace
from fits_core.sheet.geometry import Box, Point, dot, heading, is_parallel, unit
from fits_core.sheet.model import Dimension, Sheet, remembered
from fits_core.sheet.sides import all_surfaces
from fits_core.sheet.space import Space
from fits_core.sheet.surfaces import DrawnCircle, DrawnFlat, DrawnSurface

# In text heights.
CLEAR_OF_LINES = 0.9
_LONGEST_EXTENSION = 16
# Costs, against 1 for three text heights of leader.
_ON_EXTENSION, _ON_ADDED_EXTENSION, _FROM_BEHIND = 1.0, 1.5, 2.0
_ON_EMPTY_DIMENSION, _PER_OUTLINE = 7.0, 1.5


class LeaderAnchor(NamedTuple):
    """A point where a leader may start, with its cost and the direction in which the leader leaves.

    `extension` and `empty_dimension` are the lines that must be added for it, as in `gdt.edits.Place`.
    """

    effort: float
    tip: Point
    away: Point
    extension: tuple[Point, ...] = ()
    empty_dimension: tuple[Point, ...] = ()


@remembered
def without_own(sheet: Sheet) -> Sheet:
    """Returns the sheet without this tool's frames and datums, whose extension lines go when they do."""
    geometric, contents = sheet.geometric, sheet.space.contents
    own = {frame.owner for frame in geometric.frames if frame.placement}
    own |= {datum.id for datum in geometric.datums if datum.placement}
    if not own:
        return sheet
    strokes = [stroke for stroke in contents.strokes if stroke.owner not in own]
    texts = [text for text in contents.texts if text.owner not in own]
    return replace(sheet, space=Space(replace(contents, strokes=strokes, texts=texts), sheet.text_height))


def anchors_for(
    room: FreeSpace, dimension: Dimension, target: Target, side: Side | None
) -> list[LeaderAnchor]:
    """Returns the anchors for a leader to the dimension's surface, axis or shoulder."""
    sheet, height = without_own(room.sheet), dimension.text_height
    if target is Target.AXIS:
        ends = [LeaderAnchor(0, end.tip, -end.direction) for end in line_ends(sheet, dimension)]
        return ends + anchors_across(room, outlines_of(sheet, dimension), height)
    if target is Target.SHOULDER:
        shoulder = shoulder_of(sheet, dimension, side) if side else None
        return anchors_on(shoulder.faces, Side.SHAFT, height) if shoulder else []
    return anchors_on(all_surfaces(sheet, dimension), side or Side.SHAFT, height)


def anchors_on(surfaces: Iterable[DrawnSurface], side: Side, height: float) -> list[LeaderAnchor]:
    """Returns the anchors on the surfaces and their extension lines. `side` tells where the air is."""
    into_air = -1 if side is Side.HOLE else 1
    return [
        anchor
        for item in surfaces
        for anchor in (
            _on_flat(item, into_air, height) if isinstance(item, DrawnFlat) else _on_circle(item, into_air)
        )
    ]


def anchors_across(
    room: FreeSpace, outlines: tuple[DrawnFlat, DrawnFlat] | None, height: float
) -> list[LeaderAnchor]:
    """Returns anchors at the ends of dimension lines without a number, across a feature's two outlines."""
    return list(_on_empty_dimensions(room, *outlines, height)) if outlines else []


def anchors_through(circle: DrawnCircle) -> list[LeaderAnchor]:
    """Returns anchors at the ends of dimension lines without a number, through a circle's centre."""
    ways = (heading(angle) * circle.radius for angle in range(30, 360, 30) if angle % 90)
    return [
        LeaderAnchor(
            _ON_EMPTY_DIMENSION,
            circle.centre + way,
            unit(way),
            (),
            (circle.centre + way, circle.centre - way),
        )
        for way in ways
    ]


def band(start: Point, end: Point, width: float) -> Box:
    """Returns the box of this width that has the segment as its centre line."""
    return Box((start + end) / 2, unit(end - start), abs(end - start), width)


def runs_beside_a_line(room: FreeSpace, start: Point, end: Point, height: float) -> bool:
    """Returns True if a straight line runs parallel to the segment and close to it."""
    strip = band(start, end, 2 * CLEAR_OF_LINES * height * 0.75)
    return any(
        is_parallel(stroke.end - stroke.start, end - start, 0.05) and strip.is_crossed_by(*stroke[:2])
        for stroke in room.strokes(strip.bounds)
        if not stroke.is_curved
    )


def _spots(low: float, high: float, height: float, most: int) -> list[float]:
    """Returns evenly spread places within a stretch, clear of its ends and at most `most` steps apart."""
    inset = min(height, (high - low) / 2)
    count = min(most, int((high - low - 2 * inset) / (0.7 * height)))
    return [low + inset + (high - low - 2 * inset) * step / max(count, 1) for step in range(count + 1)]


def _on_flat(flat: DrawnFlat, into_air: int, height: float) -> Iterator[LeaderAnchor]:
    air = flat.outward * into_air
    for low, high in () if flat.is_hidden else flat.body:
        for place in _spots(low, high, height, 16):
            yield LeaderAnchor(abs(place - (low + high) / 2) / (high - low), flat.at(place), air)
    low, high = flat.reach
    beyond: list[tuple[float, float, tuple[Point, ...]]] = [
        (_ON_EXTENSION, place, ())
        for place in _spots(low, high, height, 24)
        if not any(a - height / 2 <= place <= b + height / 2 for a, b in flat.body)
    ]
    for effort, place, line in (*beyond, *_on_added_extensions(flat, height)):
        # Far from the outline, the line could be that of any surface in line with it.
        effort += min((max(a - place, place - b, 0) for a, b in flat.body), default=0) / height / 8
        yield LeaderAnchor(effort, flat.at(place), air, line)
        yield LeaderAnchor(effort + _FROM_BEHIND, flat.at(place), -air, line)


def _on_added_extensions(flat: DrawnFlat, height: float) -> Iterator[tuple[float, float, tuple[Point, ...]]]:
    """Yields places beyond both ends of a surface: the cost, the place, and the line to be added."""
    for end, way in zip(flat.reach, (-1, 1), strict=True):
        for steps in range(2, _LONGEST_EXTENSION):
            place = end + way * steps * height
            yield _ON_ADDED_EXTENSION + steps / 4, place, (flat.at(end), flat.at(place + way * 0.8 * height))


def _on_circle(circle: DrawnCircle, into_air: int) -> Iterator[LeaderAnchor]:
    for angle in range(0, 360, 15):
        way = heading(angle)
        if circle.is_drawn_towards(way):
            effort = 0.5 if angle % 45 == 0 else 1.0
            yield LeaderAnchor(effort, circle.centre + circle.radius * way, way * into_air)
            if into_air < 0:
                yield LeaderAnchor(effort + _FROM_BEHIND, circle.centre + circle.radius * way, way)


def _on_empty_dimensions(
    room: FreeSpace, first: DrawnFlat, second: DrawnFlat, height: float
) -> Iterator[LeaderAnchor]:
    """Yields anchors at both ends of each free dimension line that could join the two outlines."""
    across = first.outward * dot(first.origin - second.origin, first.outward)
    spots: list[tuple[float, float, tuple[Point, ...]]] = [
        (0, at, ()) for at in _spots(*first.reach, height, 24)
    ]
    for effort, place, line in (*spots, *_on_added_extensions(first, height)):
        start, end = first.at(place), first.at(place) - across
        extensions = (line, tuple(point - across for point in line))
        is_free = not (
            room.is_on_text(band(start, end, height))
            or runs_beside_a_line(room, start, end, 2 * height)
            or (line and any(room.runs_through_text(*extension) for extension in extensions))
        )
        is_across = second.holds(line[0] - across if line else end, height)
        if is_across and abs(across) > 2.5 * height and is_free:
            # Within another step's outline, it would seem to be that step's.
            effort += _ON_EMPTY_DIMENSION + _PER_OUTLINE * (room.crossings(*line) if line else 0)
            yield LeaderAnchor(effort, start, first.outward, extensions[0], (start, end))
            yield LeaderAnchor(effort, end, second.outward, extensions[1], (end, start))
