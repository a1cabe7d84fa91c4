"""Keeps a frame or a datum on its feature when either has moved."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from fits_core.gdt.edits import Place
from fits_core.gdt.figures import ROW
from fits_core.placement.frame_anchors import LeaderAnchor
from fits_core.placement.frames import FrameSize, find_place, is_clear, is_usable
from fits_core.placement.free_space import FreeSpace
from fits_core.sheet.geometry import UP, Point, dot, is_parallel, unit
from fits_core.sheet.surfaces import DrawnFlat, DrawnSurface

# In text heights.
_SHORTEST_LEG, _STUB = 1.4, 1.0
_MOST_TRIES = 12


def stands_on(place: Place, surfaces: Sequence[DrawnSurface], slack: float) -> bool:
    """Returns True if the leader's tip touches these surfaces or lines that go on from them.

    The other end of an empty dimension must touch them too.
    """

    def touches(point: Point, extension: Sequence[Point]) -> bool:
        return any(
            surface.holds(extension[0] if extension else point, slack)
            and (
                not extension
                or (isinstance(surface, DrawnFlat) and is_parallel(surface.along, point - extension[0]))
            )
            for surface in surfaces
        )

    if not place.empty_dimension:
        return touches(place.leader[0], place.extension)
    twin = place.lines[-1] if place.extension else ()
    return touches(place.empty_dimension[0], place.extension) and touches(place.empty_dimension[1], twin)


def resized(place: Place, old: FrameSize, new: FrameSize) -> Place:
    """Returns the place for a frame whose rows have changed, so that the leader still ends at its side."""
    end, pitch = place.leader[-1], ROW * old.height
    was = min(max(round((place.origin - end).imag / pitch), 0), len(old.widths) - 1)
    row = len(new.widths) - 1 if was else 0
    if old.is_datum or abs(place.leader[-2].real - end.real) < 1e-6:
        return replace(
            place, origin=place.origin + (old.widths[0] - new.widths[0]) * _share_of_width(place, old)
        )
    left = end - new.widths[row] if end.real > place.origin.real + pitch / 2 else end
    return replace(place, origin=left + UP * pitch * row)


def follow(
    room: FreeSpace,
    anchors: Sequence[LeaderAnchor],
    place: Place,
    frame_size: FrameSize,
    is_on_axis: bool,
    is_pinned: bool,
) -> Place | None:
    """Returns the same leader from the nearest anchor where that is clear, or else any clear place.

    A frame that the user has placed (`is_pinned`) keeps its leader, clear or not. If nothing is clear, the
    same leader is kept from the nearest anchor, and without such an anchor the result is None.
    """
    tip, away = place.leader[0], unit(place.leader[1] - place.leader[0])
    alike = [
        anchor
        for anchor in anchors
        if dot(anchor.away, away) > 0.999 and bool(anchor.empty_dimension) == bool(place.empty_dimension)
    ]

    def cost(anchor: LeaderAnchor) -> float:
        # A frame moves with its surface, rather than stay behind on a line that runs into the next step.
        added = max(_length(anchor.extension) - _length(place.extension), 0)
        return abs(anchor.tip - tip) + 2 * (frame_size.height * bool(anchor.extension) + added)

    nearest = sorted(alike, key=cost)
    shifted = [_with_lines_of(place.moved(anchor.tip - tip), anchor) for anchor in nearest[:_MOST_TRIES]]
    for anchor, candidate in zip(nearest, shifted, strict=False):
        room.keep_to(anchor.tip)
        is_free = is_pinned or is_clear(room, candidate, frame_size, is_on_axis)
        room.keep_to(None)
        if is_free and is_usable(room, anchor, frame_size, is_on_axis):
            return candidate
    # Better in somebody's way than off its surface.
    return find_place(room, anchors, frame_size, is_on_axis) or next(iter(shifted), None)


def led_to(
    room: FreeSpace, anchors: Sequence[LeaderAnchor], origin: Point, frame_size: FrameSize, is_on_axis: bool
) -> Place | None:
    """Returns the place with the shortest leader to a frame that the user has dragged to `origin`.

    Returns None if no leader reaches it.
    """
    usable = [anchor for anchor in anchors if is_usable(room, anchor, frame_size, is_on_axis)] or anchors
    routes = [(anchor, leader) for anchor in usable if (leader := _leader_to(anchor, origin, frame_size))]
    if not routes:
        return None
    anchor, leader = min(
        routes, key=lambda route: _length(route[1]) / frame_size.height + 3 * route[0].effort
    )
    return _with_lines_of(Place(origin, leader), anchor)


def _leader_to(anchor: LeaderAnchor, origin: Point, frame_size: FrameSize) -> tuple[Point, ...] | None:
    """Returns the points of a leader from the anchor to the frame, or None if none fits.

    It runs straight from the anchor, then upright if need be, then level into the frame's nearer side.
    """
    leg, stub, is_level = (
        _SHORTEST_LEG * frame_size.height,
        _STUB * frame_size.height,
        abs(anchor.away.imag) < 0.01,
    )
    reach = leg if is_level else max(leg, (origin - anchor.tip).imag / anchor.away.imag)
    bend = anchor.tip + anchor.away * reach
    knee = complex(bend.real, origin.imag)
    sides = [
        end
        for end, way in ((origin, 1), (origin + frame_size.widths[0], -1))
        if (end - knee).real * way >= stub
    ]
    turns_back = not is_level and abs(knee - bend) > 1e-6
    if turns_back:
        return None
    if not sides:
        # The frame lies across the leader's way, which then ends at its top or bottom.
        ends = (knee + UP * frame_size.height * ROW * rows for rows in (0.5, 0.5 - len(frame_size.widths)))
        end = min(ends, key=lambda point: abs(point - anchor.tip))
        is_within = (
            0 < (knee - origin).real < min(frame_size.widths) and dot(end - anchor.tip, anchor.away) > leg
        )
        return (anchor.tip, end) if is_within and abs(anchor.away.real) < 0.01 else None
    if abs(knee - bend) < 1e-6:
        is_ahead = dot(sides[0] - bend, anchor.away) > 0
        return (anchor.tip, knee, sides[0]) if not is_level else (anchor.tip, sides[0]) if is_ahead else None
    return anchor.tip, bend, knee, sides[0]


def _with_lines_of(place: Place, anchor: LeaderAnchor) -> Place:
    """Returns the place with the anchor's extension line and empty dimension."""
    return replace(place, extension=anchor.extension, empty_dimension=anchor.empty_dimension)


def _length(points: Sequence[Point]) -> float:
    return sum(abs(end - start) for start, end in pairwise(points))


def _share_of_width(place: Place, frame_size: FrameSize) -> float:
    """Returns where the stem meets a datum's box: 0 at its left side, 1 at its right."""
    return (place.leader[-1] - place.origin).real / frame_size.widths[0]
