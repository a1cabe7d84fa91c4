"""Finds where a shaft lies in a hole, or a tongue in a slot, by geometry alone."""

from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import product
from typing import Any, NamedTuple

from FreeCAD import Vector

from fits_core.classes import Side
from freecad_fits.model.bodies import Body, Measures, bodies_of, body_of
from freecad_fits.model.bounding_boxes import BoundingBox, BoxIndex, box_between, box_of, meet
from freecad_fits.model.feature import TOUCH, Feature, FeatureKind
from freecad_fits.model.features import Layer
from freecad_fits.model.instances import Instance, PlacedFeature

Progress = Callable[[int, int], None]
# A gap is a near miss up to this share of the size, but always up to the least and never over the most.
_NEAR_SHARE, _NEAR_LEAST, _NEAR_MOST = 0.05, 0.5, 2.0
# A2plus's solver leaves parts this far out of line.
IN_LINE, _PARALLEL = 0.1, 1 - 2e-6
_INSIDE_RIM = 0.3  # mm
# Along the diagonal of the box that two faces share.
_PROBES = (0.5, 0.23, 0.77, 0.36, 0.64, 0.1, 0.9)


class Touch(NamedTuple):
    """A hole and a shaft, or a slot and a tongue, that lie against each other over some length."""

    hole: PlacedFeature
    shaft: PlacedFeature
    engagement_mm: float


class Touches:
    """A search for the surfaces of a scene that lie against each other."""

    def __init__(self, scene: Sequence[Instance], progress: Progress | None = None) -> None:
        self._scene = scene
        self._holes: list[tuple[Instance, Feature]] = []
        self._shafts: BoxIndex[tuple[Instance, Feature]] = BoxIndex()
        for number, instance in enumerate(scene):
            if progress:
                progress(number, len(scene))
            for item in instance.surfaces.of_form(FeatureKind.CYLINDER):
                if item.side is Side.HOLE:
                    self._holes.append((instance, item))
                else:
                    self._shafts.add(_axis_box(instance, item, _near(item) / 2), (instance, item))

    def round(self) -> Iterator[Touch]:
        """Yields each cylindrical shaft that lies in a hole of its size, or nearly."""
        for instance, hole in self._holes:
            for other, shaft in self._shafts.meeting(_axis_box(instance, hole, IN_LINE)):
                is_near = abs(hole.size - shaft.size) <= _near(hole)
                if is_near and (touch := touch_of(instance.place(hole), other.place(shaft))):
                    yield touch

    def at_lip(self, seal: PlacedFeature) -> Iterator[Touch]:
        """Yields the shafts that a seal's lip runs on.

        A lip is seldom a cylinder of its shaft's size. `seal` is the outside, which gives the axis.
        """
        body = body_of(seal)
        lip = Measures([body]).least_diameter
        faces = body.instance.surfaces.faces
        origin, axis = seal.feature.origin, seal.feature.axis
        point, index = min(
            ((vertex.Point, index) for index in body.faces for vertex in faces[index].Vertexes),
            key=lambda item: item[0].distanceToLine(origin, axis),
        )
        middle = origin + axis * (point - origin).dot(axis)
        ends = middle - axis * IN_LINE, middle + axis * IN_LINE
        edge = replace(seal.feature, side=Side.HOLE, points=ends, faces=(f"Face{index + 1}",))
        for other, shaft in self._shafts.meeting(_axis_box(seal.instance, edge, IN_LINE)):
            touch = touch_of(seal.instance.place(replace(edge, size=shaft.size)), other.place(shaft))
            if touch and -_NEAR_LEAST <= float(shaft.size) - lip <= _NEAR_MOST:
                yield touch

    def flat(self, is_wanted: Callable[[Body, Body], bool] = lambda slot, tongue: True) -> Iterator[Touch]:
        """Yields each tongue that lies in a slot, between the bodies that `is_wanted` accepts."""
        for instance in self._scene:
            for number, slots in enumerate(instance.surfaces.slotted_layers):
                if slots:
                    body = Body(instance, number)
                    for other in (other for other in self.bodies_at(box_of(body.bounds)) if other != body):
                        yield from _tongues(body, slots, other, is_wanted)

    @cached_property
    def bodies(self) -> list[Body]:
        return [body for instance in self._scene for body in bodies_of(instance)]

    def bodies_at(self, box: BoundingBox) -> list[Body]:
        """Returns the bodies whose bounding boxes meet this box."""
        return self._body_index.meeting(box)

    @cached_property
    def _body_index(self) -> BoxIndex[Body]:
        index: BoxIndex[Body] = BoxIndex()
        for body in self.bodies:
            index.add(box_of(body.bounds), body)
        return index


def touch_of(hole: PlacedFeature, shaft: PlacedFeature) -> Touch | None:
    """Returns the touch of two surfaces of different solids that are in line, engaged and near in size.

    Returns None for any others.
    """
    if hole.instance is shaft.instance and body_of(hole) == body_of(shaft):
        return None
    gap = abs(float(hole.feature.size - shaft.feature.size))
    if gap > _near(hole.feature) or not is_in_line(hole.world, shaft.world, gap / 2):
        return None
    engagement = hole.world.overlap(shaft.world)
    return Touch(hole, shaft, round(engagement, 4)) if engagement > IN_LINE else None


def is_in_line(first: Feature, second: Feature, play: float = 0) -> bool:
    """Returns True if two features of one kind share an axis or a middle plane, within `play` mm more."""
    if first.form is not second.form or abs(first.axis.dot(second.axis)) < _PARALLEL:
        return False
    step = second.points[0] - first.points[0]
    offset = (
        step.cross(second.axis).Length if first.form is FeatureKind.CYLINDER else abs(step.dot(first.axis))
    )
    return bool(offset <= play + IN_LINE)


def _near(feature: Feature) -> float:
    return _near_at(float(feature.size))


def _near_at(size: float) -> float:
    return min(_NEAR_MOST, max(_NEAR_LEAST, _NEAR_SHARE * size))


def _axis_box(instance: Instance, cylinder: Feature, margin: float) -> BoundingBox:
    start, end = cylinder.points
    return box_between(instance.matrix.multVec(start), instance.matrix.multVec(end), margin)


class _Facing(NamedTuple):
    """A wall of a slot and a flank that looks at it, each with its level along the slot's axis."""

    wall_level: float
    wall: int
    flank_level: float
    flank: int


def _tongues(
    body: Body, slots: list[Layer], other: Body, is_wanted: Callable[[Body, Body], bool]
) -> Iterator[Touch]:
    into_slot = body.instance.matrix.inverse() * other.instance.matrix
    shift = into_slot.multVec(Vector())
    seen: set[tuple[int, int]] = set()
    for layer in (layer for layer in other.layers if layer.facing_up and layer.facing_down):
        axis = into_slot.multVec(layer.axis) - shift
        for slot in (slot for slot in slots if abs(slot.axis.dot(axis)) > _PARALLEL):
            way, offset = round(slot.axis.dot(axis)), shift.dot(slot.axis)
            ups, downs = (layer.facing_up, layer.facing_down)[::way]
            lows = _facing(slot.facing_up, [(offset + way * level, index) for level, index in downs])
            highs = lows and _facing(
                slot.facing_down, [(offset + way * level, index) for level, index in ups]
            )
            if not highs or not is_wanted(body, other):
                continue
            lows = [item for item in lows if _is_opposite(item, body, other, into_slot, slot.axis)]
            highs = [item for item in highs if lows and _is_opposite(item, body, other, into_slot, slot.axis)]
            for low, high in sorted(product(lows, highs), key=lambda two: abs(_gap(*two))):
                if (low.wall, high.wall) in seen or not _could_fit(low, high):
                    continue
                walls = body.instance.surfaces.width_between(low.wall, high.wall, Side.HOLE)
                first, second = (low.flank, high.flank)[::way]
                flanks = walls and other.instance.surfaces.width_between(first, second, Side.SHAFT)
                touch = (
                    walls and flanks and touch_of(body.instance.place(walls), other.instance.place(flanks))
                )
                if touch and all(_bears(item, body, other, into_slot, slot.axis) for item in (low, high)):
                    seen.add((low.wall, high.wall))
                    yield touch


def _facing(walls: list[tuple[float, int]], flanks: list[tuple[float, int]]) -> list[_Facing]:
    return [
        _Facing(*wall, level, index)
        for level, index in flanks
        for wall in walls[
            bisect_left(walls, (level - _NEAR_MOST,)) : bisect_left(walls, (level + _NEAR_MOST,))
        ]
    ]


def _gap(low: _Facing, high: _Facing) -> float:
    return (high.wall_level - low.wall_level) - (high.flank_level - low.flank_level)


def _could_fit(low: _Facing, high: _Facing) -> bool:
    width, gap = high.wall_level - low.wall_level, _gap(low, high)
    is_between = max(abs(item.flank_level - item.wall_level) for item in (low, high)) <= abs(gap) + IN_LINE
    return min(width, width - gap) > TOUCH and abs(gap) <= _near_at(width) + TOUCH and is_between


def _is_opposite(facing: _Facing, body: Body, other: Body, into_slot: Any, axis: Vector) -> bool:
    """Returns True if the boxes of a wall and a flank meet, with the flank moved on to the wall."""
    flank = other.instance.surfaces.face_bounds(facing.flank).transformed(into_slot)
    flank.move(axis * (facing.wall_level - facing.flank_level))
    return meet(box_of(flank, TOUCH), box_of(body.instance.surfaces.face_bounds(facing.wall)))


def _bears(facing: _Facing, body: Body, other: Body, into_slot: Any, axis: Vector) -> bool:
    """Returns True if some point lies on both the wall and the flank.

    Their outlines alone would also overlap round a bore.
    """
    walls, flanks = body.instance.surfaces, other.instance.surfaces
    wall, flank = walls.faces[facing.wall], flanks.faces[facing.flank]
    to_flank, out_of_slot = axis * (facing.flank_level - facing.wall_level), into_slot.inverse()
    first = box_of(walls.face_bounds(facing.wall))
    second = box_of(flanks.face_bounds(facing.flank).transformed(into_slot))
    low, high = Vector(*map(max, first[:3], second[:3])), Vector(*map(min, first[3:], second[3:]))
    probes = [low + (high - low) * share for share in _PROBES]
    # A narrow ring is met only near its rim.
    shared = box_between(low, high, _NEAR_MOST)
    for rim in (walls.plane(facing.wall).points, map(into_slot.multVec, flanks.plane(facing.flank).points)):
        near = [point for point in rim if meet(box_between(point, point), shared)]
        for point in near[:: len(near) // len(_PROBES) + 1]:
            inwards = probes[0] - point
            probes.append(point + inwards * min(1, _INSIDE_RIM / (inwards.Length or 1)))
    on_wall = (point + axis * (facing.wall_level - point.dot(axis)) for point in probes)
    return any(
        _is_on(flank, out_of_slot.multVec(point + to_flank)) and _is_on(wall, point) for point in on_wall
    )


def _is_on(face: Any, point: Vector) -> bool:
    return bool(face.isPartOfDomain(*face.Surface.parameter(point)))
