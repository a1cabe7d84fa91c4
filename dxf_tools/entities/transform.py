"""Holds the plane transforms between a block, an entity's own coordinates and the sheet."""

from typing import NamedTuple

from ezdxf.entities import DXFEntity
from ezdxf.math import OCS, UVec

from fits_core.sheet.geometry import Point, cross, dot


class Transform(NamedTuple):
    """An affine map of the plane, given by where it takes the origin and the two unit vectors."""

    origin: Point = 0j
    x: Point = 1 + 0j
    y: Point = 1j

    def point(self, vertex: UVec) -> Point:
        """Returns the transformed point of an ezdxf vector or a tuple."""
        return complex(self.origin + vertex[0] * self.x + vertex[1] * self.y)

    def vector(self, offset: Point) -> Point:
        """Returns the offset turned and scaled, but not moved."""
        return offset.real * self.x + offset.imag * self.y

    def after(self, inner: "Transform") -> "Transform":
        """Returns the transform that applies `inner` first and then this transform."""
        return Transform(self.origin + self.vector(inner.origin), self.vector(inner.x), self.vector(inner.y))

    def back(self, point: Point) -> tuple[float, float]:
        """Returns the x and y that this transform takes to the point."""
        offset, area = point - self.origin, cross(self.x, self.y)
        return cross(offset, self.y) / area, cross(self.x, offset) / area

    def vector_back(self, offset: Point) -> Point:
        """Returns the offset that this transform takes to the given offset."""
        return complex(*self.back(self.origin + offset))

    def in_plane_of(self, entity: DXFEntity) -> "Transform":
        """Returns the transform for an entity whose points are in its object coordinate system."""
        extrusion = entity.dxf.get("extrusion")
        if (
            extrusion is None
            or (extrusion.z > 0 and not extrusion.x and not extrusion.y)
            or extrusion.is_null
        ):
            return self
        ocs = OCS(extrusion)
        return self.after(Transform(0j, complex(ocs.ux.x, ocs.ux.y), complex(ocs.uy.x, ocs.uy.y)))

    @property
    def scale(self) -> float:
        """Returns the scale along y, by which a text's height grows."""
        return abs(self.y)

    @property
    def is_flat(self) -> bool:
        """Returns True if the plane is seen edge-on, or scaled to nothing."""
        return not abs(cross(self.x, self.y)) > 1e-18

    @property
    def keeps_circles(self) -> bool:
        """Returns True if a circle stays a circle and does not become an ellipse."""
        return abs(abs(self.x) - abs(self.y)) + abs(dot(self.x, self.y)) / abs(self.x) < 1e-6 * abs(self.x)

    @property
    def is_mirrored(self) -> bool:
        return cross(self.x, self.y) < 0


def xy(point: Point) -> tuple[float, float]:
    return point.real, point.imag
