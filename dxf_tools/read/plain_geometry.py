"""Reads the lines, circles and arcs of model space straight from their records.

They are most of a drawing, and building ezdxf's entities for them is most of the time of a check.
"""

import cmath
import math
from typing import NamedTuple

from dxf_tools.io.tags import RawRecord
from fits_core.sheet.geometry import Point

# Anything else, such as XDATA, an extrusion or the paper-space flag, is left to ezdxf.
_PLAIN_CODES = frozenset((0, 5, 330, 100, 8, 6, 62, 420, 370, 48, 10, 20, 30, 11, 21, 31, 40, 50, 51))
_KINDS = ("LINE", "CIRCLE", "ARC")


class PlainShape(NamedTuple):
    """A line from `point` to `end`, or an arc about `point`.

    `arc` holds the radius, and the start and the sweep in radians.
    """

    handle: str
    layer: str
    linetype: str
    point: Point
    end: Point | None = None
    arc: tuple[float, float, float] | None = None


def split_plain(records: list[RawRecord]) -> tuple[list[RawRecord], list[PlainShape]]:
    """Returns the records that ezdxf has to load, and the shapes of the others."""
    owners = {None} | {
        record.handle
        for record in records
        if record.type == "BLOCK_RECORD" and (record.first(2) or "").lower() == "*model_space"
    }
    others, shapes = [], []
    for record in records:
        is_plain = (
            record.type in _KINDS and record.section == "ENTITIES" and _PLAIN_CODES.issuperset(record.codes)
        )
        if is_plain and record.first(330) in owners:
            shapes.append(_shape(record))
        else:
            others.append(record)
    return others, shapes


def sweep_between(start: float, end: float) -> tuple[float, float]:
    """Returns an arc's start and sweep in radians, from its two angles in degrees."""
    return math.radians(start), math.radians((end - start) % 360 or 360)


def _shape(record: RawRecord) -> PlainShape:
    value = dict(zip(record.codes, record.values, strict=True)).get
    common = value(5, ""), value(8, "0").lower(), value(6, "bylayer")
    point = complex(float(value(10, 0)), float(value(20, 0)))
    if record.type == "LINE":
        return PlainShape(*common, point, end=complex(float(value(11, 0)), float(value(21, 0))))
    start, sweep = sweep_between(float(value(50, 0)), float(value(51, 360)))
    start = cmath.phase(cmath.rect(1, start)) if math.isfinite(start) else start
    return PlainShape(*common, point, arc=(abs(float(value(40, 1))), start, sweep))
