"""Finds where a frame's leader may start: on a surface, its extension, or the end of a dimension line."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from fits_core.classes import Side
from fits_core.gdt.attachment import line_ends
from fits_core.gdt.features import outlines_of, shoulder_of
from fits_core.gdt.model import Target
from fits_core.placement.anchors import Spacing, surface_anchors
from fits_core.placement.clearance import band, runs_beside_a_line
from fits_core.placement.free_space import FreeSpace
from fits_core.sheet.geometry import Point, dot, heading, unit
from fits_core.sheet.model import Dimension, Sheet, remembered
from fits_core.sheet.sides import all_surfaces
from fits_core.sheet.space import Space
from fits_core.sheet.surfaces import DrawnCircle, DrawnFlat, DrawnSurface

# In text heights.
_SPACING = Spacing(step=0.7, inset=1.0, most=16)
_DIMENSION_STRIP = 2.7
# Costs, against 1 for three text heights of leader.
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
    anchors = (item for surface in surfaces for item in surface_anchors(surface, side, height, _SPACING))
    return [
        LeaderAnchor(item.effort + item.off_centre, item.tip, item.away, item.extension) for item in anchors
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


def _on_empty_dimensions(
    room: FreeSpace, first: DrawnFlat, second: DrawnFlat, height: float
) -> Iterator[LeaderAnchor]:
    """Yields anchors at both ends of each free dimension line that could join the two outlines."""
    across = first.outward * dot(first.origin - second.origin, first.outward)
    # The line may join hidden outlines too.
    for anchor in surface_anchors(replace(first, is_hidden=False), Side.SHAFT, height, _SPACING):
        if anchor.is_from_behind:
            continue
        start, end, line = anchor.tip, anchor.tip - across, anchor.extension
        extensions = (line, tuple(point - across for point in line))
        is_free = not (
            room.is_on_text(band(start, end, height))
            or runs_beside_a_line(room, band(start, end, _DIMENSION_STRIP * height))
            or (line and any(room.runs_through_text(*extension) for extension in extensions))
        )
        is_across = second.holds(line[0] - across if line else end, height)
        if is_across and abs(across) > 2.5 * height and is_free:
            # Within another step's outline, it would seem to be that step's.
            effort = (
                anchor.effort + _ON_EMPTY_DIMENSION + _PER_OUTLINE * (room.crossings(*line) if line else 0)
            )
            yield LeaderAnchor(effort, start, first.outward, extensions[0], (start, end))
            yield LeaderAnchor(effort, end, second.outward, extensions[1], (end, start))
