"""Makes a mark's candidate places out of the anchors: standing at one, or on a leader from one.

Each place comes after its effort. `extent` is the bounds of the mark, with its tip at the origin.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from fits_core.classes import Side
from fits_core.drafting.edits import MarkPlace
from fits_core.placement.anchors import Spacing, surface_anchors
from fits_core.sheet.geometry import UP, Bounds, Point, degrees_of, dot, heading, unit
from fits_core.sheet.space import Arc, LineRole
from fits_core.sheet.surfaces import DrawnCircle, DrawnFlat, DrawnSurface

# In text heights. Farther off, the line may be a construction line or that of another surface.
_STANDING = Spacing(step=0.5, inset=0.6, most=40, farthest=25)
_POINTED_AT = _STANDING._replace(most=5)
_DRAGGED = Spacing(step=0.5, inset=0.6, most=200)
_LEADER_LENGTHS = (3, 5, 8, 12, 17, 24)
_SMALL_HOLE = 1.5
_SHORTEST_LEADER = 1.5
# A leader that leaves its surface, or its shelf, at an angle of a smaller sine runs into it.
_GRAZING, _FLATTEST = 0.4, 0.2
# Costs, against 1 for three text heights of leader. A mark minds a poor anchor more than a frame does.
_ANCHOR_WEIGHT = 2
ON_LEADER, _FROM_OUTSIDE = 12, 4
_POOR_BEND, _THROUGH_PART, _UNREADABLE = 2, 100, 200


def is_readable(up: Point) -> bool:
    """Returns True if a mark that opens in this direction reads from the bottom or the right.

    In other directions, a mark with a shelf needs a leader.
    """
    return -45.1 <= degrees_of(up / UP) <= 90.1


def standing_places(
    surfaces: Sequence[DrawnSurface], side: Side, extent: Bounds, height: float
) -> Iterator[tuple[float, MarkPlace]]:
    """Yields the places where the mark stands on an outline or an extension line."""
    for surface in surfaces:
        for anchor in surface_anchors(surface, side, height, _STANDING):
            if anchor.is_from_behind or not is_readable(anchor.away):
                continue
            effort, direction = _ANCHOR_WEIGHT * anchor.effort, anchor.away / UP
            if isinstance(surface, DrawnCircle):
                # The more upright, the better it reads.
                effort = abs(degrees_of(direction)) / 45
            elif anchor.outline:
                middle = anchor.tip + direction * extent.box.centre.real
                effort += min(2.0, abs(middle - sum(anchor.outline) / 2) / height / 10)
            elif abs(anchor.tip - surface.origin) <= height and not anchor.extension:
                # An extension line may start a little way from the measured point.
                continue
            yield effort, MarkPlace(anchor.tip, direction, extension=anchor.extension)


def places_on_leaders(
    surfaces: Sequence[DrawnSurface], side: Side, extent: Bounds, height: float
) -> Iterator[tuple[float, MarkPlace]]:
    """Yields the places on the shelves of leaders of several slants and lengths."""
    for surface in surfaces:
        for effort, contact, away, head_start in _leader_starts(surface, side, height):
            bend = _POOR_BEND / 2 * (abs(away.imag) < _GRAZING)
            for length in _LEADER_LENGTHS if abs(away.imag) >= _FLATTEST else ():
                knee = contact + away * (head_start + length * height)
                to_tip, to_end = _shelf(away.real >= 0, extent, height)
                place = MarkPlace(knee + to_tip, 1, (contact, knee, knee + to_end))
                yield ON_LEADER + bend + effort + (head_start / height + length) / 3, place


def leaders_to(
    surfaces: Sequence[DrawnSurface], side: Side, tip: Point, extent: Bounds, height: float
) -> Iterator[tuple[float, MarkPlace]]:
    """Yields the places with this tip, one for each leader from an outline to either end of the shelf."""
    anchors = (item for one in _outlined(surfaces) for item in surface_anchors(one, side, height, _DRAGGED))
    for anchor in (item for item in anchors if not (item.is_from_behind or item.extension)):
        for is_rightwards in (True, False):
            to_tip, to_end = _shelf(is_rightwards, extent, height)
            knee = tip - to_tip
            way, length = unit(knee - anchor.tip), abs(knee - anchor.tip) / height
            rise = dot(way, anchor.away)
            effort = length / 3 + anchor.off_centre + _POOR_BEND * (abs(way.imag) < _FLATTEST)
            # A leader that doubles back under its shelf is less plain.
            effort += _POOR_BEND * (way.real * to_end < 0)
            if length < _SHORTEST_LEADER or abs(rise) < _GRAZING:
                effort += _UNREADABLE
            elif rise < 0:
                effort += _THROUGH_PART
            yield effort, MarkPlace(tip, 1, (anchor.tip, knee, knee + to_end))


def _outlined(surfaces: Sequence[DrawnSurface]) -> list[DrawnSurface]:
    """Returns the drawn outlines without their extension lines, or if none is drawn, where they would be."""
    drawn = [item for item in surfaces if (item.body if isinstance(item, DrawnFlat) else item.arcs)]
    outlines: list[DrawnSurface] = []
    for item in drawn or surfaces:
        if isinstance(item, DrawnFlat):
            outlines += [
                DrawnFlat(item.origin, item.outward, (run,), run) for run in item.body or [item.reach]
            ]
        else:
            whole = Arc(item.centre, item.radius, 0, math.tau, LineRole.CONTOUR)
            outlines.append(item if item.arcs else replace(item, arcs=(whole,)))
    return outlines


def _leader_starts(
    surface: DrawnSurface, side: Side, height: float
) -> Iterator[tuple[float, Point, Point, float]]:
    """Yields how a leader may start: its effort, its tip, its direction, and a length that it adds."""
    # A leader may point at a hidden outline too.
    shown = replace(surface, is_hidden=False) if isinstance(surface, DrawnFlat) else surface
    for anchor in surface_anchors(shown, side, height, _POINTED_AT):
        effort = _ANCHOR_WEIGHT * anchor.effort + _FROM_OUTSIDE * anchor.is_from_behind
        if isinstance(surface, DrawnFlat):
            for turn in () if anchor.extension else (30, -30, 55, -55, 72, -72):
                yield effort + abs(turn) / 60, anchor.tip, anchor.away * heading(turn), 0
        # A level or an upright leader would run along a centre line.
        elif abs(anchor.away.real) < _FLATTEST:
            continue
        elif side is not Side.HOLE or anchor.is_from_behind:
            yield effort, anchor.tip, anchor.away, 0
        # An arrow would fill a small hole.
        elif surface.radius >= _SMALL_HOLE * height:
            yield effort, anchor.tip, anchor.away, 0
            # The leader may run across the hole and out over the far wall.
            yield effort, anchor.tip, anchor.away, 2 * surface.radius


def _shelf(is_rightwards: bool, extent: Bounds, height: float) -> tuple[float, float]:
    """Returns how far to the right of the knee the mark's tip and the end of the shelf are."""
    if is_rightwards:
        return height / 2 - extent.left, 2 * height - extent.left
    return -height / 2 - extent.right, -height / 2 - extent.width
