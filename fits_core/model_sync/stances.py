"""Tells how a mark or a frame stands on its surface, in the one form that the follower asks for."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Protocol

from fits_core.classes import Side
from fits_core.drafting.edits import MarkPlace
from fits_core.drafting.figures import Figure, Symbol, roughness_figure
from fits_core.gdt import following
from fits_core.gdt.attachment import line_ends
from fits_core.gdt.edits import Place
from fits_core.gdt.features import outlines_of
from fits_core.gdt.model import Target
from fits_core.model_sync.annotation import FRAMES, Annotation, AnnotationKind
from fits_core.model_sync.sighting import Sighting
from fits_core.placement import frames, marks
from fits_core.placement.frame_anchors import (
    LeaderAnchor,
    anchors_across,
    anchors_for,
    anchors_on,
    anchors_through,
)
from fits_core.placement.free_space import FreeSpace
from fits_core.sheet.geometry import UP, Point, dot, is_parallel, unit
from fits_core.sheet.lettering import OSIFONT
from fits_core.sheet.model import Sheet
from fits_core.sheet.space import LineRole
from fits_core.sheet.surfaces import DrawnCircle, DrawnFlat, DrawnSurface

_SAME_POINT = 0.01  # mm
# A tip this near to an outline is read as touching it.
_LINE_WIDTH = 0.5  # mm
# In text heights. Nearer than this to a dimension line, a leader would seem to continue it.
_CLEAR_OF_DIMENSION = 0.8
# A mark that is dropped this near to its outline was meant to stand on it.
_SNAP = 0.6
# A mark that has a place gives it up only for a worse clash than would have kept it from going there.
_LENIENT_MARGIN = -0.1


class Stance(Protocol):
    """The ways in which one symbol can stand at its surface. Places are on the page."""

    def holds(self, place: Place) -> bool:
        """Returns True if the symbol at this place means its own surface and no other."""

    def stays(self, place: Place) -> bool:
        """Returns True if it holds there, and nothing is in its way."""

    def carried(self, place: Place) -> Place | None:
        """Returns the same place on the surface as that lies now, clear or not; None if there is none."""

    def led_to(self, origin: Point) -> Place | None:
        """Returns a place that keeps the symbol at this point; None if no leader reaches it."""

    def found(self, old: Place | None) -> Place | None:
        """Returns a clear place, like the old one if it can be; else one in the way, or None."""

    def reserve(self, place: Place) -> None: ...


def stance_of(symbol: Annotation, seen: Sighting, room: FreeSpace) -> Stance | None:
    """Returns the stance of a mark, a frame or a datum, or None if it has never had a text to draw."""
    if not symbol.cells:
        return None
    return _FrameStance(symbol, seen, room) if symbol.kind in FRAMES else _MarkStance(symbol, seen, room)


def mark_symbol(mark: Annotation) -> Symbol:
    """Returns the value, the shape and the sign of a mark."""
    return Symbol(mark.spec, *mark.cells[0])


def mark_place(place: Place) -> MarkPlace:
    """Returns a stored place as the planners and the DXF writer take that of a mark."""
    return MarkPlace(place.origin, place.direction, place.leader, place.extension)


def stored_place(place: MarkPlace) -> Place:
    return Place(place.tip, place.leader, place.extension, direction=place.direction)


def frame_size(frame: Annotation) -> frames.FrameSize:
    return frames.size_of(frame.cells, OSIFONT, frame.height)


def refitted(old: Annotation, new: Annotation) -> Annotation:
    """Returns a frame whose cells have changed with its leader still ending at its side."""
    if new.kind not in FRAMES or new.place is None or new.cells == old.cells:
        return new
    sizes = frame_size(old), frame_size(new)
    drawn, left = (place and following.resized(place, *sizes) for place in (new.drawn, new.left))
    return replace(new, place=following.resized(new.place, *sizes), drawn=drawn, left=left)


def _is_on_foreign_outline(sheet: Sheet, surfaces: Sequence[DrawnSurface], point: Point) -> bool:
    """Returns True if the point is in line with the surface, but on the outline of another."""
    flats = [item for item in surfaces if isinstance(item, DrawnFlat)]
    flats = [flat for flat in flats if abs(flat.at(flat.place_of(point)) - point) <= sheet.touch]
    places = ((flat.place_of(point), flat.body) for flat in flats)
    if not flats or any(
        low - sheet.touch <= at <= high + sheet.touch for at, body in places for low, high in body
    ):
        return False
    return any(
        stroke.role is LineRole.CONTOUR and is_parallel(stroke.end - stroke.start, flats[0].along)
        for stroke in sheet.space.touching(point, _LINE_WIDTH)
    )


class _MarkStance:
    def __init__(self, mark: Annotation, seen: Sighting, room: FreeSpace) -> None:
        assert mark.kind is AnnotationKind.MARK
        self._room, self._surfaces, self._height = room, seen.surfaces, mark.height
        self._side = Side.HOLE if seen.sizes.side is Side.HOLE else Side.SHAFT
        self._figure: Figure = roughness_figure(mark_symbol(mark), OSIFONT)

    def holds(self, place: Place) -> bool:
        sheet, tip = self._room.sheet, (*place.leader, place.origin)[0]
        contact = (*place.extension, tip)[0]
        return not _is_on_foreign_outline(sheet, self._surfaces, tip) and any(
            surface.holds(contact, sheet.touch)
            and (place.leader or self._faces_the_air(surface, place, contact))
            for surface in self._surfaces
        )

    def stays(self, place: Place) -> bool:
        self._room.ignore_views()
        return self.holds(place) and marks.is_clear(
            self._room, mark_place(place), self._figure, self._height, _LENIENT_MARGIN
        )

    def carried(self, place: Place) -> Place | None:
        contact = (*place.extension, *place.leader, place.origin)[0]
        moves = (place.moved(foot - contact) for foot in self._feet(contact, place))
        return min(
            filter(self.holds, moves), key=lambda moved: abs(moved.origin - place.origin), default=None
        )

    def led_to(self, origin: Point) -> Place | None:
        for surface in self._surfaces:
            standing = self._standing(surface, origin)
            if abs(standing.origin - origin) <= _SNAP * self._height and self.holds(standing):
                return standing
        led = marks.led_to(self._surfaces, self._side, origin, self._figure, self._height)
        return stored_place(led) if led else None

    def found(self, old: Place | None) -> Place | None:
        carried = old and self.carried(old)
        if carried and self.stays(carried):
            return carried
        place = marks.place_mark(
            self._room,
            self._surfaces,
            self._side,
            self._figure,
            self._height,
            lambda place: self.holds(stored_place(place)),
        )
        return stored_place(place) if place else carried

    def reserve(self, place: Place) -> None:
        marks.take_room(self._room, mark_place(place), self._figure, self._height)

    def _air(self, surface: DrawnSurface, point: Point) -> Point:
        outward = surface.outward if isinstance(surface, DrawnFlat) else unit(point - surface.centre)
        return -outward if self._side is Side.HOLE else outward

    def _faces_the_air(self, surface: DrawnSurface, place: Place, contact: Point) -> bool:
        return dot(place.direction * UP, self._air(surface, contact)) > 0.99

    def _standing(self, surface: DrawnSurface, point: Point) -> Place:
        """Returns the place on a surface's line or circle that is nearest to the point."""
        if isinstance(surface, DrawnFlat):
            foot = surface.at(surface.place_of(point))
        else:
            foot = surface.centre + surface.radius * unit(point - surface.centre)
        return Place(foot, (), direction=self._air(surface, foot) / UP)

    def _feet(self, contact: Point, place: Place) -> list[Point]:
        """Returns the points of the surfaces to which the contact may have moved, near where it was."""
        away = unit(place.leader[1] - contact) if place.leader else place.direction * UP
        feet = []
        for surface in self._surfaces:
            if isinstance(surface, DrawnCircle):
                feet.append(surface.centre + surface.radius * self._air(surface, surface.centre + away))
            elif dot(away, self._air(surface, contact)) > 0:
                at = surface.place_of(contact)
                insets = ((low, high, min(self._height, (high - low) / 2)) for low, high in surface.body)
                within = (min(max(at, low + inset), high - inset) for low, high, inset in insets)
                feet += map(surface.at, (at, *within))
        return feet


class _FrameStance:
    def __init__(self, frame: Annotation, seen: Sighting, room: FreeSpace) -> None:
        self._room, self._seen, self._size = room, seen, frame_size(frame)
        self._target, self._is_on_axis = frame.binding.target, frame.binding.target is Target.AXIS

    def holds(self, place: Place) -> bool:
        sheet, dimension = self._room.sheet, self._seen.dimension
        tip, away = place.leader[0], unit(place.leader[1] - place.leader[0])
        if self._is_on_axis and not place.empty_dimension:
            ends = line_ends(sheet, dimension) if dimension and dimension.id else []
            return any(abs(end.tip - tip) < _SAME_POINT and dot(end.direction, away) < -0.999 for end in ends)
        return (
            bool(place.empty_dimension) == self._is_on_axis
            and following.stands_on(place, self._seen.surfaces, _SAME_POINT)
            and self._is_unmistakable(tip)
        )

    def stays(self, place: Place) -> bool:
        self._room.ignore_views()
        return self.holds(place) and not any(map(self._room.clash, self._size.boxes(place.origin)))

    def carried(self, place: Place) -> Place | None:
        return following.follow(self._room, self._anchors, place, self._size, self._is_on_axis, True)

    def led_to(self, origin: Point) -> Place | None:
        return following.led_to(self._room, self._anchors, origin, self._size, self._is_on_axis)

    def found(self, old: Place | None) -> Place | None:
        if old is None:
            return frames.find_place(self._room, self._anchors, self._size, self._is_on_axis)
        return following.follow(self._room, self._anchors, old, self._size, self._is_on_axis, False)

    def reserve(self, place: Place) -> None:
        frames.take_room(self._room, place, self._size)

    @cached_property
    def _anchors(self) -> list[LeaderAnchor]:
        """Returns the points at which the leader may attach to the surface or the axis."""
        room, seen, height = self._room, self._seen, self._size.height
        if not self._is_on_axis:
            side = seen.sizes.side if self._target is Target.SURFACE else None
            anchors = anchors_on(seen.surfaces, side or Side.SHAFT, height)
            return [item for item in anchors if self._is_unmistakable(item.tip)]
        assert seen.dimension is not None
        if seen.dimension.id:
            return anchors_for(room, seen.dimension, Target.AXIS, seen.sizes.side)
        circles = (item for item in seen.surfaces if isinstance(item, DrawnCircle))
        rings = [anchor for circle in circles for anchor in anchors_through(circle)]
        anchors = rings or anchors_across(room, outlines_of(room.sheet, seen.dimension), height)
        return [item for item in anchors if self._is_unmistakable(item.tip)]

    def _is_unmistakable(self, tip: Point) -> bool:
        """Returns True if a leader that ends here means neither a dimension's axis nor another surface."""
        gaps = (abs(end - tip) for end in self._arrows)
        is_clear = all(gap > _CLEAR_OF_DIMENSION * self._size.height for gap in gaps)
        return is_clear and not _is_on_foreign_outline(self._room.sheet, self._seen.surfaces, tip)

    @cached_property
    def _arrows(self) -> list[Point]:
        sheet = self._room.sheet
        return [end.tip for item in sheet.dimensions for end in line_ends(sheet, item)]
