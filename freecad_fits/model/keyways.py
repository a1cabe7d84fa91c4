"""Recognises a slot as a keyway, and finds the sizes around a joint that a calculation needs."""

import math
from decimal import Decimal
from itertools import product
from typing import NamedTuple

import Part
from FreeCAD import Vector

from fits_core.classes import Side
from freecad_fits.model.feature import TOUCH, Feature, FeatureKind, snapped
from freecad_fits.model.features import Surfaces
from freecad_fits.model.instances import PlacedFeature

# A chamfer or a fillet may cut a wall short by this much.
_BROKEN_EDGE = 1.0  # mm


class Keyway(NamedTuple):
    """A keyway: in a shaft if `seat` is one, else in a hub.

    Its depth is measured from `floor` to `opposite`.
    """

    slot: Feature
    seat: Feature
    floor: Vector
    opposite: Vector
    floor_face: str

    @property
    def part(self) -> str:
        return "shaft" if self.seat.side is Side.SHAFT else "hub"

    @property
    def depth_mm(self) -> Decimal:
        return snapped((self.floor - self.opposite).Length)


def keyway_of(surfaces: Surfaces, slot: Feature) -> Keyway | None:
    """Returns the keyway that a slot is, or None unless it is cut along a shaft or a bore."""
    if slot.form is not FeatureKind.WIDTH or slot.side is not Side.HOLE:
        return None
    middle = sum(slot.points, Vector()) / len(slot.points)
    for seat in surfaces.cylinders_by_solid[surfaces.solid_of(slot)]:
        (low, high), station = seat.extent(seat.axis), middle.dot(seat.axis)
        is_along = (
            abs(seat.axis.dot(slot.axis)) < 1e-6 and abs((seat.origin - slot.origin).dot(slot.axis)) < TOUCH
        )
        if (
            is_along
            and low < station < high
            and seat.size > slot.size
            and (found := _cut_in(surfaces, slot, seat, middle))
        ):
            return found
    return None


def has_round_back(surfaces: Surfaces, keyway: Keyway) -> bool:
    """Returns True if the cylinder is there opposite the keyway, and no flat or second keyway."""
    axis, at = keyway.seat.axis, keyway.opposite
    ends = (at + axis * (level - at.dot(axis)) for level in keyway.slot.extent(axis))
    line = Part.makeLine(*ends)
    return any(surfaces.shape.getElement(face).distToShape(line)[0] < TOUCH for face in keyway.seat.faces)


def keyway_with_face(surfaces: Surfaces, face: str) -> Keyway | None:
    """Returns the keyway that has the named face as a wall or as its floor, or None."""
    keyways = filter(None, (keyway_of(surfaces, slot) for slot in surfaces.widths(Side.HOLE)))
    return next((item for item in keyways if face in (*item.slot.faces, item.floor_face)), None)


def has_keyway(surfaces: Surfaces, seat: Feature) -> bool:
    """Returns True if a keyway is cut in this cylinder.

    Only walls that stand evenly on the two sides of its axis are looked at.
    """
    for layer in surfaces.slotted_layers[surfaces.solid_of(seat)]:
        if abs(layer.axis.dot(seat.axis)) > 1e-6:
            continue
        centre = seat.origin.dot(layer.axis)
        for (left, first), (right, second) in product(layer.facing_up, layer.facing_down):
            is_even = abs(left + right - 2 * centre) < TOUCH and 0 < right - left < float(seat.size) / 2
            if is_even and (slot := surfaces.width_between(first, second, Side.HOLE)):
                middle, (low, high) = sum(slot.points, Vector()) / len(slot.points), seat.extent(seat.axis)
                if low < middle.dot(seat.axis) < high and _cut_in(surfaces, slot, seat, middle):
                    return True
    return False


def wall_behind(surface: PlacedFeature) -> Decimal | None:
    """Returns a hub's outside diameter or a hollow shaft's bore where the wall is thinnest, or None."""
    own = surface.feature
    others = [
        item.size
        for item in surface.instance.surfaces.cylinders
        if item.side is not own.side
        and item.offset_from(own) < TOUCH
        and item.overlap(own)
        and (item.size > own.size) == (own.side is Side.HOLE)
    ]
    return min(others, key=lambda size: abs(size - own.size), default=None)


def _cut_in(surfaces: Surfaces, slot: Feature, seat: Feature, middle: Vector) -> Keyway | None:
    """Returns the keyway if the slot opens at the cylinder's surface and has a flat floor, or else None."""
    centre = seat.origin + seat.axis * (middle - seat.origin).dot(seat.axis)
    up, radius = seat.axis.cross(slot.axis), float(seat.size) / 2
    up = up if (middle - centre).dot(up) > 0 else -up
    levels = [(point - centre).dot(up) for point in slot.points]
    rim, bottom = (max(levels), min(levels)) if seat.side is Side.SHAFT else (min(levels), max(levels))
    if abs(rim - math.sqrt(radius**2 - float(slot.size) ** 2 / 4)) > _BROKEN_EDGE:
        return None
    floors = (
        index
        for layer in surfaces.layers[surfaces.solid_of(slot)]
        if abs(layer.axis.dot(up)) > 1 - 1e-9
        for _, index in layer.facing_up + layer.facing_down
    )
    for plane in map(surfaces.plane, sorted(floors)):
        level, (low, high) = (plane.origin - centre).dot(up), plane.extent(seat.axis)
        if abs(level - bottom) <= _BROKEN_EDGE and low <= middle.dot(seat.axis) <= high:
            return Keyway(slot, seat, centre + up * level, centre - up * radius, plane.faces[0])
    return None
