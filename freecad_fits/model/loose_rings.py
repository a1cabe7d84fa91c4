"""Finds the bodies that may be one bearing, where its rings and balls stand loose among other parts."""

from collections import defaultdict
from collections.abc import Callable, Iterator

from fits_core.parts import shapes
from freecad_fits.model.bodies import Body, Measures
from freecad_fits.model.bounding_boxes import BoundingBox, box_of

_SLACK = 0.05  # mm
# A tapered bearing's cone stands out of its cup, by up to this share of the cup's width.
_OVERHANG = 0.4


def groups_around(
    body: Body, bodies_at: Callable[[BoundingBox], list[Body]], measures_of: Callable[[Body], Measures]
) -> Iterator[list[Body]]:
    """Yields each group that may be a bearing with `body` in it: an outer ring and all that is within it."""
    if not shapes.may_be_a_bearing_ring(measures_of(body)):
        return
    near = bodies_at(box_of(body.bounds))
    outers = [item for item in near if shapes.may_be_an_outer_ring(measures_of(item))]
    # A size that is not listed shows by two rings of one width, among many other bodies.
    if not outers and len(near) > 5:
        widths = defaultdict(list)
        for ring in (item for item in near if shapes.may_be_a_bearing_ring(measures_of(item))):
            if _is_level(body, ring, measures_of(ring)):
                widths[round(measures_of(ring).length, 1)].append(ring)
        twins = [widths[width] for width in sorted(widths, reverse=True) if len(widths[width]) == 2]
        outers = [max(two, key=lambda item: measures_of(item).outsides[0]) for two in twins]
    for ring in outers:
        bounds, measures = ring.bounds, measures_of(ring)
        bounds.enlarge(_SLACK + _OVERHANG * measures.length)
        inside = [
            other
            for other in bodies_at(box_of(ring.bounds))
            if other != ring
            and bounds.isInside(other.bounds)
            and _is_level(other, ring, measures)
            and _is_narrower(other, ring, measures_of)
        ]
        if inside and body in (ring, *inside):
            yield [ring, *inside]


def _is_level(body: Body, ring: Body, measures: Measures) -> bool:
    """Returns True if the body's middle is within the ring's width, unlike a spacer's or a circlip's."""
    middle = ring.instance.matrix.inverse().multVec(body.bounds.Center)
    centre = ring.instance.surfaces.bounds(ring.number).Center
    return bool(abs((middle - centre).dot(measures.axis[1])) < measures.length / 2)


def _is_narrower(body: Body, ring: Body, measures_of: Callable[[Body], Measures]) -> bool:
    """Returns True if the body's diameters are all below the ring's, unlike a thin sleeve's round it."""
    return all(step.size < measures_of(ring).outsides[0].size for step in measures_of(body).outsides)
