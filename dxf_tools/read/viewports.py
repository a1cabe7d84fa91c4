"""Works out what a paper-space layout shows of the model."""

from collections.abc import Iterator
from typing import NamedTuple

from ezdxf.layouts import Layout

from fits_core.sheet.geometry import Bounds, Box, Point, heading
from fits_core.sheet.space import Contents, LineRole, Text

_PAPER_ITSELF = 1


class _View(NamedTuple):
    """A viewport: its window on the paper, and the turn, scale and offset that take the model there."""

    handle: str
    window: Bounds
    turn: Point
    scale: float
    offset: Point

    def on_paper(self, point: Point) -> Point:
        return point * self.turn * self.scale + self.offset


def add_views(paper: Contents, layout: Layout, model: Contents) -> None:
    """Adds the model's lines and text boxes that the viewports show to the paper, where they take up room."""
    for view in _views(layout):
        for stroke in model.strokes:
            ends = [view.on_paper(point) for point in stroke[:2]]
            if any(map(view.window.contains, ends)):
                paper.add_path(ends, LineRole.ANNOTATION, view.handle)
        for text in model.texts:
            old, scale = text.box, view.scale
            box = Box(
                view.on_paper(old.centre), old.direction * view.turn, old.width * scale, old.height * scale
            )
            if view.window.contains(box.centre):
                paper.texts.append(Text(view.handle, "", box, text.height * scale, view.handle))


def view_scales(layout: Layout) -> list[float]:
    """Returns the scale of each viewport, as paper length over model length."""
    return [view.scale for view in _views(layout)]


def model_windows(layout: Layout) -> tuple[Bounds, ...]:
    """Returns the part of model space that each viewport shows."""
    return tuple(
        Bounds.around((corner - view.offset) / view.turn / view.scale for corner in view.window.box.corners)
        for view in _views(layout)
    )


def _views(layout: Layout) -> Iterator[_View]:
    for number, viewport in enumerate(layout.query("VIEWPORT"), 1):
        dxf = viewport.dxf
        if _PAPER_ITSELF in (dxf.get("id", number), number) or not (dxf.view_height > 0 and dxf.height > 0):
            continue
        centre, turn = complex(dxf.center[0], dxf.center[1]), heading(dxf.view_twist_angle)
        target = complex(dxf.view_target_point[0], dxf.view_target_point[1]) * turn
        middle = target + complex(dxf.view_center_point[0], dxf.view_center_point[1])
        scale = dxf.height / dxf.view_height
        yield _View(
            dxf.handle, Box(centre, 1, dxf.width, dxf.height).bounds, turn, scale, centre - middle * scale
        )
