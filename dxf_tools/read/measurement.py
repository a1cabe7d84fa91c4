"""Tells what kind a DIMENSION is, what it is attached to, and what it measures."""

import math
from collections.abc import Sequence
from decimal import Decimal

from ezdxf.entities import DXFEntity

from dxf_tools.entities.dimstyle import DimensionStyle
from dxf_tools.entities.transform import Transform
from fits_core.sheet.geometry import dot, heading, unit
from fits_core.sheet.model import Circle, DimensionKind, Span
from fits_core.support.decimals import exact, places

_KINDS = {
    0: DimensionKind.LINEAR,
    1: DimensionKind.LINEAR,
    3: DimensionKind.DIAMETER,
    4: DimensionKind.RADIUS,
    6: DimensionKind.ORDINATE,
}
_LARGEST = 1e9
_ALONG_X = 64


def kind_of(entity: DXFEntity) -> DimensionKind:
    return _KINDS.get(entity.dxf.dimtype & 15, DimensionKind.ANGULAR)


def anchor_of(entity: DXFEntity, transform: Transform) -> Span | Circle | None:
    """Returns the span or the circle that a dimension measures; None for other kinds or unusable points."""
    kind, dxf = kind_of(entity), entity.dxf
    first, second, line, rim = (
        transform.point(dxf.get(name) or (0, 0))
        for name in ("defpoint2", "defpoint3", "defpoint", "defpoint4")
    )
    if not abs(first) + abs(second) + abs(line) + abs(rim) < 1e15:
        return None
    if kind is DimensionKind.DIAMETER:
        return Circle((line + rim) / 2, abs(line - rim) / 2)
    if kind is DimensionKind.RADIUS:
        return Circle(line, abs(line - rim))
    if kind is not DimensionKind.LINEAR or not math.isfinite(angle := dxf.get("angle", 0)):
        return None
    is_aligned = dxf.dimtype & 15 == 1
    along = second - first if is_aligned else transform.in_plane_of(entity).vector(heading(angle))
    return Span(first, second, line, unit(along))


def measurement(
    entity: DXFEntity, style: DimensionStyle, is_on_paper: bool, scales: Sequence[float], shown: str | None
) -> Decimal | None:
    """Returns the size that a dimension measures, with DIMLFAC applied, or None if it has no usable length.

    Where the entity leaves a choice, the number in its picture, `shown`, settles it.
    """
    # A negative factor is for dimensions in paper space only.
    factor = style["dimlfac"] or 1
    factor = abs(factor) if factor > 0 or is_on_paper else 1
    lengths = [length * factor / scale for scale in (1, *scales) for length in _lengths(entity)]
    if not lengths or not all(0 <= length < _LARGEST for length in lengths):
        return None
    sizes = [exact(float(length)) for length in lengths]
    return next((size for size in sizes if shown and rounds_to(size, shown)), sizes[0])


def rounds_to(size: Decimal, shown: str, step: Decimal = Decimal(0)) -> bool:
    """Returns True if the size rounds to the number shown, at its decimals or at a coarser `step`."""
    printed = exact(shown)
    return abs(printed - size) <= max(step, Decimal(1).scaleb(-places(printed))) * Decimal("0.5001")


def _lengths(entity: DXFEntity) -> list[float]:
    """Returns the lengths that the dimension may measure, the likeliest first."""
    anchor, kind, dxf = anchor_of(entity, Transform()), kind_of(entity), entity.dxf
    if isinstance(anchor, Span):
        return [abs(dot(anchor.second - anchor.first, anchor.along))]
    if anchor:
        return [anchor.radius * (2 if kind is DimensionKind.DIAMETER else 1)]
    if kind is not DimensionKind.ORDINATE or not dxf.hasattr("defpoint2"):
        return []
    origin, feature, end = (
        complex(*dxf.get(name, dxf.defpoint2).vec2) for name in ("defpoint", "defpoint2", "defpoint3")
    )
    turn = heading(dxf.get("horizontal_direction", 0))
    offset, leader = (feature - origin) * turn, (end - feature) * turn
    x, y = abs(offset.real), abs(offset.imag)
    if dxf.dimtype & _ALONG_X:
        return [x]
    # LibreDWG drops the flag. The leader of an X ordinate runs along Y.
    return [x, y] if abs(leader.imag) > abs(leader.real) else [y, x]
