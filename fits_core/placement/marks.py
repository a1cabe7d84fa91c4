"""Stands a roughness symbol on its surface, from outside the material, where nothing is in the way."""

from collections.abc import Sequence
from itertools import pairwise
from statistics import median_low

from fits_core.classes import Side
from fits_core.drafting.edits import MarkPlace
from fits_core.drafting.figures import Figure, arrow
from fits_core.placement.free_space import FreeSpace
from fits_core.placement.mark_anchors import Candidate, mark_anchors
from fits_core.sheet.geometry import (
    Bounds,
    Box,
    Point,
    distance_to_segment,
    dot,
    is_parallel,
    unit,
)
from fits_core.sheet.model import Sheet
from fits_core.sheet.space import LineRole
from fits_core.sheet.surfaces import DrawnFlat, DrawnSurface

# In text heights.
_MARGIN = 0.15
_CLEAR_OF_SURFACE = 0.45
_ARROW = 1.0
_MOST_UNLIKE = 3
# Costs, on top of a candidate's own.
_PER_CROSSING, _ALONG_A_LINE, _THROUGH_MATERIAL, _ON_NO_LINE = 2, 10, 12, 100


def place_mark(
    room: FreeSpace, surfaces: Sequence[DrawnSurface], side: Side, figure: Figure, height: float
) -> MarkPlace | None:
    """Returns the best place for a mark and reserves its space, or returns None if there is no room.

    `figure` is drawn for text of height 1.
    """
    candidates = mark_anchors(surfaces, side, figure.placed(scale=height).bounds, height)
    best: Candidate | None = None
    for effort, place in sorted(candidates, key=lambda candidate: candidate[0]):
        if best and effort >= best[0]:
            break
        room.keep_to(_contact_of(place))
        if _is_free(room, place, figure, height) and not _is_ambiguous(room, place, surfaces, height):
            cost = effort + _PER_CROSSING * sum(room.crossings(*line) for line in _lines(place, height))
            cost += _ALONG_A_LINE if place.leader and _runs_along_a_line(room, place, height) else 0
            cost += _ON_NO_LINE if _is_on_no_line(room, place, surfaces, height) else 0
            cost += _THROUGH_MATERIAL * _hatched_share(room, place)
            best = min(best, (cost, place), key=lambda item: item[0]) if best else (cost, place)
    room.keep_to(None)
    if best is None:
        return None
    take_room(room, best[1], figure, height)
    return best[1]


def mark_height(sheet: Sheet, usual: float) -> float:
    """Returns the text height of the drafter's own marks, or `usual` where there are none."""
    ids = {mark.id for mark in sheet.marks if not mark.is_general and mark.placed_for is None}
    heights = [text.height for text in sheet.space.contents.texts if text.id in ids or text.owner in ids]
    # One far larger or smaller belongs to a view at another scale, or to a legend.
    alike = [height for height in heights if usual / _MOST_UNLIKE <= height <= usual * _MOST_UNLIKE]
    return median_low(alike) if alike else usual


def take_room(room: FreeSpace, place: MarkPlace, figure: Figure, height: float) -> None:
    """Reserves the space of a mark, and of its leader or extension line."""
    for box in _boxes(place, figure, height):
        room.take(box)
    room.draw(place.leader)
    room.draw(place.extension)


def support_figure(place: MarkPlace, height: float) -> Figure:
    """Returns the mark's leader with its arrow, or its added extension line, in sheet coordinates."""
    arrows = (arrow(place.leader[0], place.leader[1], _ARROW * height),) if place.leader else ()
    return Figure(tuple(line for line in (place.leader, place.extension) if line), (), arrows)


def _boxes(place: MarkPlace, figure: Figure, height: float) -> list[Box]:
    """Returns the boxes that the mark's tick and texts take on the sheet."""
    scaled = figure.placed(scale=height)
    tick = Bounds.around(scaled.lines[0][:3])._replace(bottom=_CLEAR_OF_SURFACE * height)
    boxes = [tick.box]
    for caption in scaled.captions:
        under_shelf = caption.box.bounds._replace(right=scaled.bounds.right, top=tick.top)
        boxes.append(under_shelf._replace(bottom=under_shelf.bottom - _MARGIN * height).box)
    return [box.moved(place.tip, place.direction) for box in boxes]


def _lines(place: MarkPlace, height: float) -> list[tuple[Point, Point]]:
    """Returns the segments of the leader and the extension line, less the bit that touches the surface."""
    return [
        (start + (end - start) * min(0.5, _MARGIN * height / abs(end - start)), end)
        for line in (place.leader, place.extension)
        for start, end in pairwise(line)
    ]


def _is_free(room: FreeSpace, place: MarkPlace, figure: Figure, height: float) -> bool:
    boxes = _boxes(place, figure, height)
    if place.leader:
        knee, end = place.leader[1:]
        boxes.append(Box((knee + end) / 2, 1, abs(end - knee), height / 2))
        if any(box.is_crossed_by(*place.leader[:2]) for box in boxes[:-1]):
            return False
    if any(room.clash(box.grown(_MARGIN * height)) for box in boxes):
        return False
    return not any(room.runs_through_text(*line) for line in _lines(place, height))


def _contact_of(place: MarkPlace) -> Point:
    """Returns the point where the mark, or the line that is added for it, meets the drawing."""
    return (*place.leader, *place.extension, place.tip)[0]


def _flat_at(room: FreeSpace, surfaces: Sequence[DrawnSurface], point: Point) -> DrawnFlat | None:
    flats = (item for item in surfaces if isinstance(item, DrawnFlat))
    return next(
        (item for item in flats if abs(dot(point - item.origin, item.outward)) <= room.sheet.touch), None
    )


def _is_on_no_line(
    room: FreeSpace, place: MarkPlace, surfaces: Sequence[DrawnSurface], height: float
) -> bool:
    """Returns True if the mark would attach to a straight surface where no line is drawn.

    A half dimension measures to a side that is not drawn, and has no extension line there.
    """
    contact, reach = _contact_of(place), height / 2
    flat = _flat_at(room, surfaces, contact)
    return flat is not None and not any(
        is_parallel(stroke.end - stroke.start, flat.along, 0.2)
        and distance_to_segment(contact, stroke.start, stroke.end) < reach
        for stroke in room.strokes(Bounds.around([contact], reach))
    )


def _hatched_share(room: FreeSpace, place: MarkPlace) -> float:
    """Returns the share of the leader that runs through hatching."""
    if not place.leader:
        return 0
    contact, knee = place.leader[:2]
    points = [contact + (knee - contact) * step / 10 for step in range(1, 10)]
    return sum(room.sheet.space.hatch_at(point) is not None for point in points) / len(points)


def _runs_along_a_line(room: FreeSpace, place: MarkPlace, height: float) -> bool:
    """Returns True if the leader runs so close along another line that the two are hard to tell apart."""
    contact, knee = place.leader[:2]
    reach = height / 2
    return any(
        is_parallel(stroke.end - stroke.start, knee - contact, 0.3)
        and distance_to_segment(point, stroke.start, stroke.end) < reach
        for point in (contact + unit(knee - contact) * _ARROW * height, (contact + knee) / 2)
        for stroke in room.strokes(Bounds.around([point], reach))
    )


def _is_ambiguous(room: FreeSpace, place: MarkPlace, surfaces: Sequence[DrawnSurface], height: float) -> bool:
    """Returns True if the mark is on an extension line so near another outline that it may mean that one."""
    contact = place.leader[0] if place.leader else place.tip
    slack, reach = room.sheet.touch, _CLEAR_OF_SURFACE * height
    flat = _flat_at(room, surfaces, contact)
    if flat is None or any(low <= flat.place_of(contact) <= high for low, high in flat.body):
        return False
    return any(
        stroke.role is LineRole.CONTOUR
        and is_parallel(stroke.end - stroke.start, flat.along)
        and abs(dot(stroke.start - flat.origin, flat.outward)) > slack
        and distance_to_segment(contact, stroke.start, stroke.end) < reach
        for stroke in room.strokes(Bounds.around([contact], reach))
    )
