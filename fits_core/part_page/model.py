"""Defines what the layout knows of a part, and the direction of a view. Sizes are in mm."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from fits_core.part_page.mesh import Mesh
from fits_core.part_page.vectors import Vec, extent
from fits_core.sheet.geometry import Bounds, Point, unit

TOUCH = 1e-3
# Extents come from a mesh, so they are true to about this.
SAME = 0.06


@dataclass(frozen=True, eq=False)
class Surface:
    """A cylinder, or two flat faces that lie opposite each other."""

    is_round: bool
    is_hole: bool
    size: float
    # A cylinder's axis, or the normal of the flat faces.
    axis: Vec
    # A cylinder's two ends, or points around the flat faces, midway between the two.
    points: tuple[Vec, ...]
    # For a keyway, the cylinder that it is cut in.
    keyway_in: "Surface | None" = None

    @cached_property
    def middle(self) -> Vec:
        return sum(self.points, Vec()) * (1 / len(self.points))

    @property
    def length(self) -> float:
        """Returns a cylinder's length, or the greatest extent of the flat faces about their middle."""
        return 2 * max(abs(point - self.middle) for point in self.points)

    def offset_from(self, cylinder: "Surface") -> Vec:
        """Returns the vector from a cylinder's axis to the middle of this surface, square to that axis."""
        return (self.middle - cylinder.middle).without(cylinder.axis)

    def is_coaxial_with(self, other: "Surface") -> bool:
        return self.is_round and self.axis.is_along(other.axis) and abs(self.offset_from(other)) < TOUCH

    def is_twin_of(self, other: "Surface") -> bool:
        """Returns True if the other surface has the same kind, side, size and direction."""
        is_alike = (self.is_round, self.is_hole) == (other.is_round, other.is_hole)
        return is_alike and abs(self.size - other.size) < TOUCH and self.axis.is_along(other.axis)


class FlatFace(NamedTuple):
    """A flat face; its normal points into the air."""

    normal: Vec
    point: Vec
    area: float


@dataclass(frozen=True, eq=False)
class Solid:
    """A part as the layout sees it: its seats, cylinders, flat faces and mesh."""

    # The surfaces that have a fit.
    seats: Sequence[Surface]
    # All cylinders, with a fit or without.
    cylinders: Sequence[Surface]
    flats: Sequence[FlatFace]
    mesh: Mesh
    # Its circular edges, as cylinders of no length.
    rims: Sequence[Surface] = ()

    @property
    def points(self) -> Sequence[Vec]:
        return self.mesh.points

    def width(self, direction: Vec) -> float:
        """Returns the part's overall size along a unit direction."""
        low, high = extent(self.points, direction)
        return high - low


class ViewDirection(NamedTuple):
    """The directions in the model that are right and up in a view.

    A section has all that is nearer to the viewer than the point `cut` taken away.
    """

    right: Vec
    up: Vec
    cut: Vec | None = None

    @property
    def towards(self) -> Vec:
        """Returns the direction to the viewer."""
        return self.right.cross(self.up)

    def flat(self, vector: Vec) -> Point:
        """Projects a point or a vector of the model onto the view's plane."""
        return complex(vector.dot(self.right), vector.dot(self.up))

    def turned_to(self, towards: Vec, cut: Vec | None = None) -> "ViewDirection":
        """Returns the view from a direction square to this one, folded out about their common line."""
        hinge = self.towards.cross(towards).unit()
        along, across = unit(self.flat(hinge)), towards.cross(hinge)
        return ViewDirection(
            hinge * along.real - across * along.imag, hinge * along.imag + across * along.real, cut
        )

    def keeps(self, solid: Solid, direction: Vec) -> bool:
        """Returns True if the part's whole extent in a direction is left in this view after its cut."""
        if self.cut is None:
            return True
        towards = self.towards
        left = [point for point in solid.points if (point - self.cut).dot(towards) < TOUCH]
        low, high = extent(left or [self.cut], direction)
        return solid.width(direction) - (high - low) < SAME

    def outline(self, solid: Solid) -> Bounds:
        """Returns the rectangle around the whole part, at full size."""
        (left, right), (bottom, top) = extent(solid.points, self.right), extent(solid.points, self.up)
        return Bounds(left, bottom, right, top)
