"""A sheet with numbered balloons as PNG, for a workbook."""

import io
import warnings
from collections.abc import Sequence

from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.patches import Circle, PathPatch
from matplotlib.path import Path
from matplotlib.textpath import TextPath
from matplotlib.transforms import Affine2D

from fits_core.sheet.geometry import degrees_of
from fits_core.sheet.picture import Picture, Word
from fits_core.sheet.space import LineRole
from fits_reports.markup import legal
from fits_reports.sheet_svg import Pin, spread

_INCHES, _CAPITAL, _RED = 16, 0.73, "#c62828"
_STYLES = {
    LineRole.CONTOUR: (0.9, "-"),
    LineRole.HIDDEN: (0.5, "--"),
    LineRole.AXIS: (0.5, "-."),
    LineRole.ANNOTATION: (0.5, "-"),
}


def sheet_png(picture: Picture, pins: Sequence[Pin]) -> bytes:
    """Returns the sheet as PNG, with a numbered balloon for each pin."""
    bounds = picture.bounds
    longest = max(bounds.width, bounds.height)
    figure = Figure(
        (max(1, _INCHES * bounds.width / longest), max(1, _INCHES * bounds.height / longest)), dpi=100
    )
    axes = figure.add_axes((0, 0, 1, 1), xlim=(bounds.left, bounds.right), ylim=(bounds.bottom, bounds.top))
    axes.set_axis_off()
    for loops in picture.hatches:
        outline = Path.make_compound_path(*(Path([(p.real, p.imag) for p in loop]) for loop in loops))
        axes.add_artist(PathPatch(outline, facecolor="#e4e4e4", linewidth=0))
    for role, lines in picture.lines.items():
        segments = [[(point.real, point.imag) for point in line] for line in lines]
        axes.add_collection(
            LineCollection(segments, colors="k", linewidths=_STYLES[role][0], linestyles=_STYLES[role][1])
        )
    with warnings.catch_warnings():
        # A letter that the font lacks is drawn as a box.
        warnings.simplefilter("ignore")
        for word in (word for word in picture.words if word.text.strip()):
            axes.add_artist(PathPatch(_outline(word), facecolor="k", linewidth=0))
    for pin, head in spread(pins, longest / 110, bounds, picture.words):
        axes.plot([pin.place.real, head.real], [pin.place.imag, head.imag], color=_RED, linewidth=0.8)
        axes.add_artist(
            Circle((head.real, head.imag), longest / 110, facecolor="white", edgecolor=_RED, zorder=3)
        )
        axes.text(
            head.real, head.imag, str(pin.number), color=_RED, ha="center", va="center_baseline", zorder=4
        )
    stream = io.BytesIO()
    figure.savefig(stream, format="png", facecolor="white")
    return stream.getvalue()


def _outline(word: Word) -> Path:
    """Returns the outlines of the word's letters, placed on the sheet and no wider than the word."""
    path = TextPath((0, 0), legal(word.text).replace("$", r"\$"), size=100)
    width = max((float(x) for x, _ in path.vertices), default=1.0) or 1.0
    height = word.height / _CAPITAL / 100
    placing = Affine2D().scale(min(height, word.width / width), height).rotate_deg(degrees_of(word.direction))
    return path.transformed(placing.translate(word.start.real, word.start.imag))
