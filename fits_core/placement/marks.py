"""Stands a roughness symbol on its surface, from outside the material, where nothing is in the way."""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from statistics import median_low

from fits_core.classes import Side
from fits_core.drafting.edits import MarkPlace
from fits_core.drafting.figures import Figure, arrow
from fits_core.placement.clearance import arrow_crowding, band, crossing_cost, hatched_share
from fits_core.placement.free_space import FreeSpace
from fits_core.placement.mark_places import ON_LEADER, leaders_to, places_on_leaders, standing_places
from fits_core.placement.search import RULED_OUT, cheapest
from fits_core.sheet.geometry import Bounds, Box, Point, Segment, dot, unit
from fits_core.sheet.model import Sheet
from fits_core.sheet.space import LineRole
from fits_core.sheet.surfaces import DrawnFlat, DrawnSurface

# In text heights.
_MARGIN = 0.15
_CLEAR_OF_SURFACE = 0.45
_ARROW = 1.0
_MOST_UNLIKE = 3
# Costs, against 1 for three text heights of leader.
_ALONG_A_LINE, _THROUGH_MATERIAL, _AT_AN_ARROW, _ON_NO_LINE = 10, 12, 12, 100
_THROUGH_ITSELF = 1000


def place_mark(
    room: FreeSpace,
    surfaces: Sequence[DrawnSurface],
    side: Side,
    figure: Figure,
    height: float,
    is_allowed: Callable[[MarkPlace], bool] = lambda _: True,
) -> MarkPlace | None:
    """Returns the best place for a mark, or None if there is no room.

    `figure` is drawn for text of height 1.
    """
    extent = figure.placed(scale=height).bounds

    def flaws(place: MarkPlace) -> Iterator[float]:
        yield from _flaws(room, surfaces, figure, height, place)
        yield 0 if is_allowed(place) else RULED_OUT

    cost, best = cheapest(standing_places(surfaces, side, extent, height), flaws)
    # Leaders are many, and most marks need none.
    if cost > ON_LEADER:
        best = cheapest(places_on_leaders(surfaces, side, extent, height), flaws, cost)[1] or best
    room.keep_to(None)
    return best


def led_to(
    surfaces: Sequence[DrawnSurface], side: Side, tip: Point, figure: Figure, height: float
) -> MarkPlace | None:
    """Returns the place of a mark that the user has dragged to `tip`: level, on the shortest good leader.

    Where no leader is good, the least bad is taken. Returns None only if there are no surfaces.
    """
    candidates = leaders_to(surfaces, side, tip, figure.placed(scale=height).bounds, height)
    return cheapest(candidates, lambda place: [_THROUGH_ITSELF * _crosses_itself(place, figure, height)])[1]


def is_clear(
    room: FreeSpace, place: MarkPlace, figure: Figure, height: float, margin: float = _MARGIN
) -> bool:
    """Returns True if the mark and its shelf are on free space, and its lines keep off texts.

    `margin` is the room that it needs around it, in text heights.
    """
    boxes = _boxes(place, figure, height)
    if place.leader:
        boxes.append(band(place.leader[-2], place.leader[-1], height / 2))
    return not (
        _crosses_itself(place, figure, height)
        or not all(room.is_free(box.grown(margin * height)) for box in boxes)
        or any(room.runs_through_text(*line) for line in _lines(place, height))
    )


def mark_height(sheet: Sheet, usual: float) -> float:
    """Returns the text height of the drafter's own marks, or `usual` where there are none."""
    ids = {mark.id for mark in sheet.marks if not mark.is_general and mark.placed_for is None}
    heights = [text.height for text in sheet.space.contents.texts if text.id in ids or text.owner in ids]
    # One far larger or smaller belongs to a view at another scale, or to a legend.
    alike = [height for height in heights if usual / _MOST_UNLIKE <= height <= usual * _MOST_UNLIKE]
    return median_low(alike) if alike else usual


def take_room(room: FreeSpace, place: MarkPlace, figure: Figure, height: float) -> None:
    """Reserves the space of a mark, and of its leader or extension line."""
    room.reserve(_boxes(place, figure, height), (place.leader, place.extension))


def support_figure(place: MarkPlace, height: float) -> Figure:
    """Returns the mark's leader with its arrow, or its added extension line, in sheet coordinates."""
    arrows = (arrow(place.leader[0], place.leader[1], _ARROW * height),) if place.leader else ()
    return Figure(tuple(line for line in (place.leader, place.extension) if line), (), arrows)


def _flaws(
    room: FreeSpace, surfaces: Sequence[DrawnSurface], figure: Figure, height: float, place: MarkPlace
) -> Iterator[float]:
    """Yields the costs of what is in the way of the mark and its lines, or may have it misread."""
    contact = _contact_of(place)
    room.keep_to(contact)
    if not is_clear(room, place, figure, height) or _is_ambiguous(room, place, surfaces, height):
        yield RULED_OUT
    yield _ON_NO_LINE * _is_on_no_line(room, contact, surfaces, height)
    yield _AT_AN_ARROW * arrow_crowding(room, _boxes(place, figure, height), height)
    for line in (*pairwise(place.leader), *pairwise(place.extension)):
        yield crossing_cost(room, *line, height)
    if place.leader:
        knee = place.leader[1]
        yield _ALONG_A_LINE * _runs_along_a_line(room, contact, knee, height)
        yield _AT_AN_ARROW / 2 * arrow_crowding(room, [band(contact, knee, 0)], height)
        yield _THROUGH_MATERIAL * hatched_share(room, contact, knee)


def _boxes(place: MarkPlace, figure: Figure, height: float) -> list[Box]:
    """Returns the boxes that the mark's tick and texts take on the sheet."""
    return [box.moved(place.tip, place.direction) for box in _own_boxes(figure, height)]


@lru_cache(maxsize=64)
def _own_boxes(figure: Figure, height: float) -> tuple[Box, ...]:
    scaled = figure.placed(scale=height)
    tick = Bounds.around(scaled.lines[0][:3])._replace(bottom=_CLEAR_OF_SURFACE * height)
    boxes = [tick.box]
    for caption in scaled.captions:
        under_shelf = caption.box.bounds._replace(right=scaled.bounds.right, top=tick.top)
        boxes.append(under_shelf._replace(bottom=under_shelf.bottom - _MARGIN * height).box)
    return tuple(boxes)


def _lines(place: MarkPlace, height: float) -> list[Segment]:
    """Returns the segments of the leader and the extension line, less the bit that touches the surface."""
    return [
        (start + (end - start) * min(0.5, _MARGIN * height / abs(end - start)), end)
        for line in (place.leader, place.extension)
        for start, end in pairwise(line)
    ]


def _crosses_itself(place: MarkPlace, figure: Figure, height: float) -> bool:
    """Returns True if the mark's leader runs through its tick or its text."""
    boxes = _boxes(place, figure, height) if place.leader else []
    return any(box.is_crossed_by(*place.leader[:2]) for box in boxes)


def _contact_of(place: MarkPlace) -> Point:
    """Returns the point where the mark, or the line that is added for it, meets the drawing."""
    return (*place.leader, *place.extension, place.tip)[0]


def _flat_at(room: FreeSpace, surfaces: Sequence[DrawnSurface], point: Point) -> DrawnFlat | None:
    flats = (item for item in surfaces if isinstance(item, DrawnFlat))
    return next(
        (item for item in flats if abs(dot(point - item.origin, item.outward)) <= room.sheet.touch), None
    )


def _is_on_no_line(room: FreeSpace, contact: Point, surfaces: Sequence[DrawnSurface], height: float) -> bool:
    """Returns True if the mark would attach to a straight surface where no line is drawn.

    A half dimension measures to a side that is not drawn, and has no extension line there.
    """
    flat = _flat_at(room, surfaces, contact)
    return flat is not None and not room.along(Box(contact, flat.along, height, height), 0.2)


def _runs_along_a_line(room: FreeSpace, contact: Point, knee: Point, height: float) -> bool:
    """Returns True if the leader runs so close along another line that the two are hard to tell apart."""
    way = unit(knee - contact)
    points = (contact + way * _ARROW * height, (contact + knee) / 2)
    return any(room.along(Box(point, way, height, height), 0.3) for point in points)


def _is_ambiguous(room: FreeSpace, place: MarkPlace, surfaces: Sequence[DrawnSurface], height: float) -> bool:
    """Returns True if the mark is on an extension line so near another outline that it may mean that one."""
    contact = place.leader[0] if place.leader else place.tip
    flat, side = _flat_at(room, surfaces, contact), 2 * _CLEAR_OF_SURFACE * height
    if flat is None or any(low <= flat.place_of(contact) <= high for low, high in flat.body):
        return False
    return any(
        stroke.role is LineRole.CONTOUR
        and abs(dot(stroke.start - flat.origin, flat.outward)) > room.sheet.touch
        for stroke in room.along(Box(contact, flat.along, side, side))
    )
