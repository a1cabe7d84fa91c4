"""Plans the whole layout of a part's page."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from fits_core.part_page.arrangement import arrange
from fits_core.part_page.model import Solid
from fits_core.part_page.orientation import orientation_of
from fits_core.part_page.overall_sizes import Measure, Overall, overall_sizes
from fits_core.part_page.papers import Paper
from fits_core.part_page.view_space import ViewSpace
from fits_core.part_page.views import PartView, choose_views
from fits_core.sheet.geometry import UP, Point, unit
from fits_core.styles import STYLES

# In mm: from an arc to the middle of its text, and from the top of a view's room to its heading.
_LEADER, _HEADING = 16, 5


class PlacedSize(NamedTuple):
    """An overall size with its place on the paper."""

    overall: Overall
    # On its line, under the middle of its text.
    at: Point
    # How near to the outline it may move.
    nearest: float


class PlacedView(NamedTuple):
    """A view with its place, its section letter and its overall sizes.

    Its points are on the paper, in mm. Sizes and heading stand far out, to leave the callouts room.
    """

    view: PartView
    # Where the part's origin falls.
    origin: Point
    # Of a section whose plane is marked.
    letter: str = ""
    heading_at: Point = 0j
    sizes: Sequence[PlacedSize] = ()


class PagePlan(NamedTuple):
    """The layout of a part's page: its paper, its scale and its views."""

    paper: Paper
    scale: Fraction
    # The main view comes first.
    views: Sequence[PlacedView]


def plan_page(solid: Solid, style_name: str) -> PagePlan:
    """Returns the layout of a part's page in this drafting style. The part must have a seat."""
    style, orientation = STYLES[style_name], orientation_of(solid)
    views = choose_views(solid, orientation)
    overalls = overall_sizes(solid, views, orientation.spindle if orientation.is_round else None)
    space = ViewSpace(solid, views, overalls)
    paper, scale, origins = arrange(space, min(seat.size for seat in solid.seats), style)
    marked = sorted((view for view in views if view.is_marked), key=lambda view: _order(view, views[0]))
    letters, factor = dict(zip(marked, style.section_letters, strict=False)), float(scale)

    def placed(view: PartView) -> PlacedView:
        if not view.is_shown:
            return PlacedView(view, origins[views[0]])
        origin, middle = origins[view], space.outlines[view].box.centre.real * factor
        return PlacedView(
            view,
            origin,
            letters.get(view, ""),
            origin + complex(middle, space.cell(view, factor).top - _HEADING),
            [
                PlacedSize(item, origin + _place(item, space, factor), space.nearest(view, item.side))
                for item in overalls
                if item.view is view
            ],
        )

    return PagePlan(paper, scale, list(map(placed, views)))


def _order(view: PartView, front: PartView) -> tuple[bool, float]:
    """Returns the key for lettering sections: those in line first, then the others from left to right."""
    return view is not front and not view.side, front.look.flat(view.look.cut).real if view.look.cut else 0


def _place(item: Overall, space: ViewSpace, scale: float) -> Point:
    """Returns where an overall size stands on the paper, from the origin of its view."""
    outline = space.outlines[item.view]
    if item.at is None:
        half = (outline.width if item.side.real else outline.height) / 2 * scale
        distance = half + space.line_distance(item.view, item.side, scale)
        return outline.box.centre * scale + item.side * distance
    if item.measure is Measure.ARC:
        return item.at * scale + unit(item.side) * (item.size / 2 * scale + _LEADER)
    # Across the part, the text keeps off the centre line.
    half = item.size / 2 * scale
    return item.at * scale + UP * (half / 2 if half > _LEADER else half + _LEADER * 0.7)
