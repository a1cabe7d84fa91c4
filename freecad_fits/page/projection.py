"""Works out how a surface of the model shows in a view, and which surface a dimension measures."""

from collections.abc import Collection, Iterator
from decimal import Decimal
from itertools import product
from typing import NamedTuple

from fits_core.classes import Side
from fits_core.sheet.geometry import UP, Interval, Point, dot, is_parallel, unit
from fits_core.sheet.model import Circle, Span
from fits_core.sheet.space import LineRole
from freecad_fits.model.feature import Feature, FeatureKind
from freecad_fits.model.instances import PlacedFeature
from freecad_fits.page.views import NEAR, View

_EDGE_ON, _END_ON = 0.999999, 0.001
_SAME_SIZE, _EXACT = 0.002, 0.0002  # mm


class Profile(NamedTuple):
    """A feature seen from the side: two lines, `half` to either side of the middle, over `run`."""

    middle: Point
    outward: Point
    half: float
    run: Interval

    def place_of(self, point: Point) -> float:
        """Returns how far along the profile a point lies, from the middle."""
        return dot(point - self.middle, self.outward * UP)

    def at(self, place: float, way: int) -> Point:
        """Returns the point at this place along one of the two lines; `way` is 1 or -1."""
        return self.middle + (place * UP + way * self.half) * self.outward


class ProjectedFeature(NamedTuple):
    """A surface as a view shows it, with the edges or vertices that a dimension can attach to.

    `body` runs from a span's points along its two lines.
    """

    anchor: Span | Circle
    body: Interval
    references: tuple[str, ...]


def profile_of(view: View, feature: Feature) -> Profile | None:
    """Returns the feature's two lines on the page, or None unless the view sees it from the side."""
    axis = view.direction(feature.axis)
    if abs(axis) < _EDGE_ON:
        return None
    outward = unit(axis) * UP if feature.form is FeatureKind.CYLINDER else unit(axis)
    # Each side is mapped by itself, since a break in the view may lie between them.
    across = feature.axis.cross(view.towards_viewer) if feature.form is FeatureKind.CYLINDER else feature.axis
    sides = [view.point(feature.origin + across * (way * float(feature.size) / 2)) for way in (1, -1)]
    middle = sum(sides) / 2
    places = [dot(view.point(point) - middle, outward * UP) for point in feature.points]
    return Profile(middle, outward, abs(sides[0] - sides[1]) / 2, (min(places), max(places)))


def circle_of(view: View, feature: Feature) -> Circle | None:
    """Returns a cylinder's circle on the page, or None unless the view looks along its axis."""
    if feature.form is not FeatureKind.CYLINDER or not feature.is_parallel_to(view.towards_viewer):
        return None
    return Circle(view.point(feature.origin), float(feature.size) / 2 * view.scale)


def is_foreshortened(view: View, anchor: Span | Circle, references: Collection[str], size: float) -> bool:
    """Returns True if the view looks at the parts from a slant that shortens what a dimension measures."""
    ways = [(is_flat, view.direction(axis)) for is_flat, axis in view.model_axes]
    slants = [abs(way) for _, way in ways]
    if any(slant < _END_ON for slant in slants) or all(slant > _EDGE_ON for slant in slants):
        return False
    if isinstance(anchor, Circle):
        return not any(edge.arc for edge in view.edges if edge.name in references)
    diameters = (item.size for instance in view.instances for item in instance.surfaces.cylinders)
    return not any(abs(float(diameter) - size) <= _SAME_SIZE for diameter in diameters) and not any(
        is_flat and abs(way) > _EDGE_ON and is_parallel(way, anchor.along, 1e-4) for is_flat, way in ways
    )


def lines_on(view: View, profile: Profile, way: int) -> list[tuple[Interval, str]]:
    """Returns the visible edges on one of a profile's lines, each as the stretch it covers and its name."""
    found = []
    for edge in view.edges:
        levels = (dot(point - profile.middle, profile.outward) - way * profile.half for point in edge.points)
        if edge.is_straight and edge.role is LineRole.CONTOUR and all(abs(level) < NEAR for level in levels):
            low, high = sorted(map(profile.place_of, edge.points))
            run = max(low, profile.run[0]), min(high, profile.run[1])
            if run[1] - run[0] > 2 * NEAR:
                found.append((run, edge.name))
    return found


def projection_of(view: View, feature: Feature) -> ProjectedFeature | None:
    """Returns how the view shows the surface, or None where it hides it or shows it at a slant."""
    if view.depth(feature) is None:
        return None
    if circle := circle_of(view, feature):
        arcs = [
            (edge.arc.sweep, edge.name)
            for edge in view.edges
            if edge.arc and edge.role is LineRole.CONTOUR and _is_same_circle(circle, Circle(*edge.arc[:2]))
        ]
        return ProjectedFeature(circle, (0, 0), (max(arcs)[1],)) if arcs else None
    profile = profile_of(view, feature)
    # Lines that lie where a closed bore's walls would be are those of something in front of it.
    is_closed = feature.form is FeatureKind.CYLINDER and feature.side is Side.HOLE and not feature.is_partial
    if profile is None or (is_closed and not view.is_cut):
        return None
    levels = {edge.name: dot(edge.points[0], profile.outward) / view.scale for edge in view.edges}
    options = [
        (min(a[1], b[1]) - max(a[0], b[0]), max(a[0], b[0]), first, second)
        for (a, first), (b, second) in product(lines_on(view, profile, -1), lines_on(view, profile, 1))
        if abs(levels[second] - levels[first] - 2 * profile.half / view.scale) <= _SAME_SIZE
    ]
    length, start, *references = max(options, default=(0, 0, "", ""))
    if length <= NEAR:
        return None
    ends = profile.at(start, -1), profile.at(start, 1)
    corners = _corners(view, profile, (start, start + length))
    return ProjectedFeature(Span(*ends, ends[0], profile.outward), (0, length), corners or tuple(references))


def _corners(view: View, profile: Profile, run: Interval) -> tuple[str, ...]:
    """Returns two vertices to measure between, where the view has circles that are seen edge-on.

    Those are splines, and TechDraw takes up to half a minute to measure between two of them. An edit of the
    model renumbers the edges, so any dimension between edges may come down on such a pair.
    """
    if not any(edge.is_spline and edge.is_straight for edge in view.edges):
        return ()
    on_lines = [
        [
            (name, profile.place_of(point))
            for name, point in view.vertices.items()
            if abs(dot(point - profile.middle, profile.outward) - way * profile.half) < NEAR
            and profile.run[0] - NEAR <= profile.place_of(point) <= profile.run[1] + NEAR
        ]
        for way in (-1, 1)
    ]
    # A slanting dimension measures straight from one vertex to the other.
    is_square = min(abs(profile.outward.real), abs(profile.outward.imag)) < 1e-6
    options = [
        (round(abs(first_at - second_at), 2), abs(first_at - sum(run) / 2), first, second)
        for (first, first_at), (second, second_at) in product(*on_lines)
        if abs(dot(view.vertices[second] - view.vertices[first], profile.outward) - 2 * profile.half)
        <= _EXACT * view.scale
        and (is_square or abs(first_at - second_at) < NEAR / 10)
    ]
    return min(options)[2:] if options else ()


def miss_of(view: View, anchor: Span | Circle, station: Point, feature: Feature) -> float | None:
    """Returns how far beyond the feature's ends a dimension of its size lies, 0 if within them.

    Returns None unless the dimension lies across the feature.
    """
    if view.depth(feature) is None:
        return None
    circle = circle_of(view, feature)
    if isinstance(anchor, Circle):
        return 0.0 if circle and _is_same_circle(circle, anchor) else None
    middle = (anchor.first + anchor.second) / 2
    if circle:
        return 0.0 if abs(middle - circle.centre) < NEAR else None
    profile = profile_of(view, feature)
    if not profile or not is_parallel(profile.outward, anchor.along, 1e-4):
        return None
    if abs(dot(middle - profile.middle, profile.outward)) > NEAR:
        return None
    place = profile.place_of(station)
    return max(profile.run[0] - place, place - profile.run[1], 0)


def crossed_features(view: View, anchor: Span | Circle, station: Point, size: float) -> list[PlacedFeature]:
    """Returns the surfaces that a dimension has the size of and lies across, the likeliest first."""
    ranked = []
    for placed in _of_size(view, size, isinstance(anchor, Span)):
        miss = miss_of(view, anchor, station, placed.world)
        if miss is not None and miss <= _reach(view, placed.world):
            ranked.append(
                (
                    (
                        placed.feature.form is FeatureKind.WIDTH,
                        round(miss, 2),
                        -(view.depth(placed.world) or 0),
                    ),
                    placed,
                )
            )
    return [placed for _, placed in sorted(ranked, key=lambda item: item[0])]


def meant_features(view: View, crossed: list[PlacedFeature]) -> list[PlacedFeature]:
    """Returns the surfaces that a dimension means: at most one hole and one shaft.

    Of several behind each other, it is the one in front.
    """
    found = [
        *crossed[:1],
        *[item for item in crossed if item.feature.side is not crossed[0].feature.side][:1],
    ]
    is_joint = len(found) == 2 and view.is_assembly and found[0].world.overlap(found[1].world)
    return found if is_joint and found[0].feature.form is found[1].feature.form else found[:1]


def _reach(view: View, feature: Feature) -> float:
    """Returns how far beyond a feature's ends its dimension may lie.

    A flat face's dimension may be taken from the end of its chamfer; a cylinder's is on it.
    """
    return NEAR if feature.form is FeatureKind.CYLINDER else float(feature.size) * view.scale / 10


def _of_size(view: View, size: float, has_widths: bool) -> Iterator[PlacedFeature]:
    for instance in view.instances:
        features = [
            item
            for item in instance.surfaces.of_form(FeatureKind.CYLINDER)
            if abs(float(item.size) - size) <= _SAME_SIZE
        ]
        features += instance.surfaces.widths(size=Decimal(size), slack=_SAME_SIZE) if has_widths else ()
        yield from map(instance.place, features)


def _is_same_circle(first: Circle, second: Circle) -> bool:
    return abs(first.centre - second.centre) < NEAR and abs(first.radius - second.radius) < NEAR / 10
