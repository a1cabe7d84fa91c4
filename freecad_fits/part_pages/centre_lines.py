"""Finds, draws and removes a view's centre lines, which are cosmetic edges."""

import io
import re
import zipfile
from collections.abc import Sequence

from FreeCAD import Vector

from fits_core.part_page.centre_lines import centre_lines
from fits_core.sheet.geometry import Bounds, Point, Segment
from fits_core.sheet.model import Circle
from fits_core.sheet.space import LineRole
from freecad_fits.model.feature import TOUCH, Feature, FeatureKind
from freecad_fits.objects import DocumentObject
from freecad_fits.page.projection import projection_of
from freecad_fits.page.views import View

# Dash and dot: as a Qt pen, and as a line of ISO 128.
_PEN_STYLE, _LINE_NUMBER = 4, 4
_WEIGHT = 0.25  # mm


def outline_of(view: View) -> Bounds:
    """Returns the bounds of the view's visible outline, at the paper's scale and from the view's centre."""
    contour = (edge for edge in view.edges if edge.role is LineRole.CONTOUR)
    return Bounds.around([_local(view, point) for edge in contour for point in edge.points] or [0j])


def wanted_lines(view: View) -> list[Segment]:
    """Returns the centre lines that the view's cylinders call for, in the coordinates of outline_of."""
    circles, axes = [], []
    for instance in view.instances:
        for cylinder in (
            instance.place(item).world for item in instance.surfaces.of_form(FeatureKind.CYLINDER)
        ):
            projection = projection_of(view, cylinder)
            if projection and isinstance(projection.anchor, Circle):
                circles.append(Circle(_local(view, projection.anchor.centre), projection.anchor.radius))
            elif projection or _is_cut_along(view, cylinder):
                start, end = (_local(view, view.point(point)) for point in cylinder.points)
                axes.append((start, end))
    return centre_lines(outline_of(view), circles, axes)


def draw_lines(view: DocumentObject, lines: Sequence[Segment]) -> None:
    """Adds the lines to the view as dash-and-dot cosmetic edges. They are given at full size."""
    for line in lines:
        ends = (Vector(end.real, end.imag, 0) for end in line)
        view.makeCosmeticLine(*ends, _PEN_STYLE, _WEIGHT, (0.0, 0.0, 0.0, 1.0))
    if lines:
        _dash_and_dot(view, len(lines))
        view.touch()


def remove_lines(view: DocumentObject, lines: Sequence[Segment]) -> bool:
    """Removes the cosmetic edges at these lines, and returns True if there were any.

    They are known by their ends, as a file does not keep their tags.
    """
    edges = view.CosmeticEdges
    kept = [edge for edge in edges if not any(_is_at(edge, line) for line in lines)]
    if len(kept) == len(edges):
        return False
    # removeCosmeticEdge crashes FreeCAD 1.0 once Python has seen the edge.
    view.CosmeticEdges = kept
    return True


def _is_at(edge: DocumentObject, line: Segment) -> bool:
    start, end = (complex(point.x, point.y) for point in (edge.Start, edge.End))
    return abs(start - line[0]) + abs(end - line[1]) < TOUCH


def _local(view: View, point: Point) -> Point:
    """Converts a page point to coordinates about the unrotated view's centre, at the paper's scale."""
    return (point - view.origin) / view.turn


def _is_cut_along(view: View, cylinder: Feature) -> bool:
    return view.is_section and all(
        abs((end - view.obj.SectionOrigin).dot(view.towards_viewer)) < TOUCH for end in cylinder.points
    )


def _dash_and_dot(view: DocumentObject, count: int) -> None:
    """Makes the view's last `count` cosmetic edges dash-and-dot lines.

    TechDraw draws an edge by its line number, which only the stored form offers.
    """
    changed = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(view.dumpPropertyContent("CosmeticEdges"))) as stored,
        zipfile.ZipFile(changed, "w", zipfile.ZIP_DEFLATED) as archive,
    ):
        for name in stored.namelist():
            pieces = re.split(rb'(?<=<LineNumber value=")(\d+)', stored.read(name))
            for index in range(1, len(pieces), 2)[-count:]:
                pieces[index] = b"%d" % _LINE_NUMBER
            archive.writestr(name, b"".join(pieces))
    view.restorePropertyContent("CosmeticEdges", changed.getvalue())
