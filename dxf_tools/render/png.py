"""Renders a recorded drawing as a PNG picture."""

import io
from collections.abc import Iterable

from ezdxf.addons.drawing.matplotlib import MatplotlibBackend
from ezdxf.addons.drawing.properties import BackendProperties
from ezdxf.addons.drawing.recorder import Player
from ezdxf.npshapes import NumpyPath2d, to_matplotlib_path
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch

from dxf_tools.render.preview import extents, without_strays
from fits_core.sheet.geometry import Bounds

_LONG_SIDE = 2400  # pixels
_DPI = 100


class _Backend(MatplotlibBackend):
    def draw_filled_paths(self, paths: Iterable[NumpyPath2d], properties: BackendProperties) -> None:
        """Fills letters with the holes that their own outlines give; ezdxf's guess fills half of Ø."""
        listed = list(paths)
        if not any(path.has_sub_paths for path in listed):
            super().draw_filled_paths(listed, properties)
        else:
            self.ax.add_artist(PathPatch(to_matplotlib_path(listed), color=properties.color, linewidth=0))


def png(player: Player, window: Bounds | None = None, long_side: int = _LONG_SIDE) -> bytes:
    """Returns a PNG picture of the window, by default the drawing's extents. `long_side` is in pixels."""
    window = window or extents(player)
    inches = long_side / _DPI / max(window.width, window.height)
    figure = Figure(figsize=(max(window.width * inches, 1), max(window.height * inches, 1)), dpi=_DPI)
    axes = figure.add_axes((0, 0, 1, 1))
    without_strays(player, window).replay(_Backend(axes, adjust_figure=False))
    axes.set_adjustable("box")
    axes.set(xlim=(window.left, window.right), ylim=(window.bottom, window.top))
    stream = io.BytesIO()
    figure.savefig(stream, format="png", facecolor="white")
    return stream.getvalue()
