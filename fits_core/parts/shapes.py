"""Tells standard parts by their shape and size."""

from collections import defaultdict
from functools import cache
from itertools import pairwise

from fits_core.parts.catalogue import BearingSize, bearings_sized
from fits_core.parts.facts import ShapeFacts
from fits_core.tabledata import read_rows

_SLACK = 0.02  # mm
_FEWEST_ROLLING_ELEMENTS = 5
_FEWEST_TEETH = 8


def is_turned(shape: ShapeFacts) -> bool:
    """Returns True if nothing stands out past the part's largest cylinder, but for a rounded flange."""
    return bool(shape.outsides) and shape.reach <= 1.05 * shape.outsides[0].size


def is_ring(shape: ShapeFacts) -> bool:
    """Returns True for a turned part with a bore."""
    return bool(shape.bores) and is_turned(shape) and shape.bores[0].size < shape.outsides[0].size


def is_plain_ring(shape: ShapeFacts) -> bool:
    """Returns True for a ring with one bore, and one outside diameter with or without a flange."""
    sizes = [{step.size for step in steps} for steps in (shape.bores, shape.outsides)]
    return len(sizes[0]) == 1 and 1 <= len(sizes[1]) <= 2 and len(shape.drillings) <= 1 and is_ring(shape)


def listed_bearings(shape: ShapeFacts) -> list[BearingSize]:
    """Returns the listed bearings with the part's bore and outside diameter, whatever their width.

    A narrow flange may stand above the outside diameter.
    """
    if not (shape.bores and shape.outsides):
        return []
    largest = shape.outsides[0].size
    found = bearings_sized(shape.bores[0].size, largest)
    seat = next((step.size for step in shape.outsides if 0.8 * largest <= step.size < largest), None)
    if not found and seat and (listed := bearings_sized(shape.bores[0].size, seat)):
        flange = sum(step.end - step.start for step in shape.outsides if step.size == largest)
        found = listed if flange <= 0.35 * shape.length else []
    return found if found and is_turned(shape) else []


def has_face_grooves(shape: ShapeFacts) -> bool:
    """Returns True if the part has more faces than chamfers explain.

    A simple model of a bearing only hints at its rings and seals, with grooves in its end faces.
    """
    return shape.rounded_faces >= 6 and shape.face_count - shape.rounded_faces >= 8 and not shape.drillings


def holds_a_bearing(shape: ShapeFacts) -> bool:
    """Returns True if the shape's bore and one of its smaller outer steps match a catalogue bearing."""
    inner = (step for step in shape.outsides if step.size < shape.outsides[0].size)
    return bool(shape.bores) and any(
        abs(float(size.width) - (step.end - step.start)) <= 0.2 * float(size.width)
        for step in inner
        for size in bearings_sized(shape.bores[0].size, step.size)
    )


def rolls(shape: ShapeFacts) -> bool:
    """Returns True if the part has enough balls or rollers to be a rolling bearing."""
    return shape.rolling_elements >= _FEWEST_ROLLING_ELEMENTS


def shows_rings(shape: ShapeFacts) -> bool:
    """Returns True if the shape has an inner ring's outside and an outer ring's bore, with a gap between."""
    return any(
        shape.bores[0].size < inner.size < outer.size < shape.outsides[0].size
        for inner in shape.outsides
        for outer in shape.bores
    )


def may_be_a_bearing_ring(shape: ShapeFacts) -> bool:
    """Returns True if the part may be a bearing's ring or shield. It reads only the cheap measurements."""
    if not (shape.bores and shape.outsides) or shape.drillings or shape.face_count > 60:
        return False
    return 0.35 * shape.outsides[0].size <= shape.bores[0].size < shape.outsides[0].size


def may_be_an_outer_ring(shape: ShapeFacts) -> bool:
    """Returns True if the part has the sizes of a listed bearing's outer ring."""
    listed = bearings_sized(None, shape.outsides[0].size) if shape.outsides else []
    bore = shape.bores[0].size if shape.bores else None
    return any(
        0.7 * float(size.width) <= shape.length <= float(size.width) + 2
        and (bore is None or bore > float(size.bore + size.outside) / 2 - _SLACK)
        for size in listed
    )


def has_one_shell(shape: ShapeFacts) -> bool:
    """Returns True if one outside diameter runs most of the length, and only a flange stands far above it."""
    lengths: defaultdict[float, float] = defaultdict(float)
    for step in shape.outsides:
        lengths[step.size] += step.end - step.start
    return any(length >= 0.5 * shape.length and shape.reach <= 2.4 * size for size, length in lengths.items())


def is_as_flat_as_a_bearing(shape: ShapeFacts) -> bool:
    outside = shape.outsides[0].size
    return shape.length <= 0.5 * outside and (not shape.bores or shape.bores[0].size <= 0.9 * outside)


def is_sleeve(shape: ShapeFacts) -> bool:
    """Returns True for a plain ring that is as thin and as long as a plain bush."""
    if not is_plain_ring(shape):
        return False
    bore, outside = shape.bores[0].size, shape.outsides[-1].size
    return outside <= 1.3 * bore + 2 and 0.5 * bore <= shape.length <= 3 * bore


def has_a_lip(shape: ShapeFacts) -> bool:
    """Returns True for the shape of a shaft seal.

    That is a narrow ring which is open at one face and touches its shaft over a small part of its width.
    """
    if len(shape.bores) < 2 or shape.drillings or not is_ring(shape):
        return False
    lip, wall = shape.bores[0], (shape.outsides[0].size - shape.bores[0].size) / 2
    is_open = shape.bores[-1].size > shape.outsides[0].size - wall
    return is_open and 4 <= shape.length <= min(15, 2 * wall) and lip.end - lip.start <= 0.4 * shape.length


def is_gear(shape: ShapeFacts) -> bool:
    return shape.face_count >= 3 * _FEWEST_TEETH and bool(shape.bores) and shape.teeth >= _FEWEST_TEETH


def is_screw(shape: ShapeFacts) -> bool:
    """Returns True for a shank of a thread's size under a hexagon head or socket."""
    if shape.face_count < 9 or not 1 <= len(shape.outsides) <= 3 or shape.drillings:
        return False
    shank = max(shape.outsides, key=lambda step: step.end - step.start).size
    if (
        shank not in _thread_sizes()
        or not shape.hexagon
        or any(step.size < shank / 2 for step in shape.bores)
    ):
        return False
    return 0.45 * shank <= shape.hexagon <= 1.9 * shank and shape.reach <= 2.4 * shank


def has_a_head(shape: ShapeFacts) -> bool:
    """Returns True for a short shank under a wider end, with nothing else."""
    if len(shape.outsides) != 2 or shape.drillings:
        return False
    head, shank = shape.outsides
    is_short = head.end - head.start <= 1.2 * shank.size and shape.length <= 20 * shank.size
    return 1.4 * shank.size <= head.size <= 2.4 * shank.size and is_short and is_turned(shape)


def is_nut(shape: ShapeFacts) -> bool:
    if shape.face_count < 9 or not shape.bores or shape.drillings or not shape.hexagon:
        return False
    bore = shape.bores[0].size
    return (
        1.3 * bore <= shape.hexagon <= 2.6 * bore and shape.length <= 1.7 * bore and shape.reach <= 3.2 * bore
    )


def is_washer(shape: ShapeFacts) -> bool:
    if len(shape.bores) != 1 or len(shape.outsides) != 1 or shape.face_count > 10 or shape.drillings:
        return False
    bore = shape.bores[0].size
    is_thin = shape.length <= min(0.2 * bore + 0.05, 0.1 * bore + 1.5)
    return is_thin and 1.6 * bore <= shape.outsides[0].size <= 3.2 * bore and is_ring(shape)


def is_retaining_ring(shape: ShapeFacts) -> bool:
    """Returns True for a thin ring with two eyes for the pliers."""
    if len(shape.drillings) != 2 or not (shape.bores or shape.outsides) or shape.face_count > 40:
        return False
    size = (shape.bores or shape.outsides)[0].size
    return max(shape.drillings) <= 4 and shape.length <= 0.03 * size + 0.9 and shape.reach <= 1.5 * size + 6


def is_dowel(shape: ShapeFacts) -> bool:
    """Returns True for a short pin of a standard size with both ends chamfered or rounded."""
    if shape.rounded_faces < 2 or shape.face_count > 12 or shape.bores or len(shape.outsides) != 1:
        return False
    size = shape.outsides[0].size
    is_listed = size <= 20 and any(abs(float(row["d"]) - size) < _SLACK for row in read_rows("pin_sizes"))
    return is_listed and not shape.drillings and 1.5 * size <= shape.length <= 8 * size and is_turned(shape)


def has_lands(shape: ShapeFacts) -> bool:
    """Returns True for a piston's shape: short, with its largest diameter cut by grooves into lands."""
    if len(shape.outsides) < 3:
        return False
    size = shape.outsides[0].size
    lands = sorted((step for step in shape.outsides if step.size == size), key=lambda step: step.start)
    grooves = [after.start - before.end for before, after in pairwise(lands)]
    return len(grooves) >= 2 and max(grooves) <= 0.25 * size and lands[-1].end - lands[0].start <= 1.6 * size


@cache
def _thread_sizes() -> set[float]:
    return {float(row["d"]) for row in read_rows("thread_pitches") if row["coarse"]}
