"""Casts rays on a part's triangles. FreeCAD's meshes, in single precision, miss on long parts."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from fits_core.part_page.vectors import Vec

Triangle = tuple[Vec, Vec, Vec]
_Corners = tuple[float, float, float, float, float, float]
_LEAF_SIZE = 8
_SLACK = 1e-7


class _Node(NamedTuple):
    """A node of the search tree: a box with two halves, or else with its triangles.

    The box is given as its least and then its greatest x, y and z.
    """

    box: _Corners
    halves: Sequence["_Node"] = ()
    triangles: Sequence[Triangle] = ()


class Mesh:
    """The triangles of a part, indexed for casting rays."""

    def __init__(self, points: Sequence[Vec], triangles: Sequence[tuple[int, int, int]]) -> None:
        self.points = points
        self._root = _tree([_leaf((points[a], points[b], points[c])) for a, b, c in triangles])

    def distance(self, start: Vec, way: Vec) -> float:
        """Returns how far along a unit direction the first surface is; infinity if there is none."""
        nearest, nodes = math.inf, [self._root]
        origin = start.x, start.y, start.z
        steps = [1 / (share or 1e-30) for share in (way.x, way.y, way.z)]
        while nodes:
            node = nodes.pop()
            if _enters(node.box, origin, steps, nearest):
                nodes += node.halves
                for triangle in node.triangles:
                    nearest = min(nearest, _hit(triangle, start, way))
        return nearest


def _leaf(triangle: Triangle) -> _Node:
    a, b, c = triangle
    xs, ys, zs = (a.x, b.x, c.x), (a.y, b.y, c.y), (a.z, b.z, c.z)
    return _Node((min(xs), min(ys), min(zs), max(xs), max(ys), max(zs)), (), (triangle,))


def _tree(leaves: list[_Node]) -> _Node:
    left, front, bottom, right, back, top = zip(*(leaf.box for leaf in leaves), strict=True)
    box = min(left), min(front), min(bottom), max(right), max(back), max(top)
    if len(leaves) <= _LEAF_SIZE:
        return _Node(box, (), [leaf.triangles[0] for leaf in leaves])
    # Split where the triangles are spread widest; those of a long shaft all have the box's own length.
    spreads = [max(lows) - min(lows) for lows in (left, front, bottom)]
    axis = spreads.index(max(spreads))
    leaves.sort(key=lambda leaf: leaf.box[axis])
    middle = len(leaves) // 2
    return _Node(box, (_tree(leaves[:middle]), _tree(leaves[middle:])))


def _enters(box: _Corners, origin: Sequence[float], steps: Sequence[float], reach: float) -> bool:
    """Returns True if the ray enters the box within `reach`. `steps` are 1 over its direction's x, y, z."""
    near, far = 0.0, reach
    for axis in range(3):
        first = (box[axis] - _SLACK - origin[axis]) * steps[axis]
        second = (box[axis + 3] + _SLACK - origin[axis]) * steps[axis]
        near, far = max(near, min(first, second)), min(far, max(first, second))
        if near > far:
            return False
    return True


def _hit(triangle: Triangle, start: Vec, way: Vec) -> float:
    """Returns the distance along the ray to the triangle, or infinity, by Möller and Trumbore's test."""
    corner, second, third = triangle
    edge, other = second - corner, third - corner
    square = way.cross(other)
    volume = edge.dot(square)
    if abs(volume) < _SLACK:
        return math.inf
    offset = start - corner
    along_edge = offset.dot(square) / volume
    if not -_SLACK <= along_edge <= 1 + _SLACK:
        return math.inf
    normal = offset.cross(edge)
    along_other, distance = way.dot(normal) / volume, other.dot(normal) / volume
    is_inside = along_other >= -_SLACK and along_edge + along_other <= 1 + _SLACK
    return distance if is_inside and distance > 0 else math.inf
