"""Writes figures as SVG that Qt's renderer can draw."""

from html import escape

from fits_core.drafting.figures import Figure
from fits_core.sheet.geometry import Bounds, Point, degrees_of

# The height of capitals, against the font-size.
SVG_CAPITAL = 0.74
_LINE_WIDTH = 0.25
# Qt sets SVG text at a whole font size, so it is written large and scaled down.
_NOMINAL_FONT = 100


def figures_svg(
    parts: list[tuple[Figure, Point, Point]], paper: str | None = None, centre: Point | None = None
) -> tuple[str, Bounds]:
    """Returns an SVG picture of the figures, in mm, and the bounds that it covers.

    Each part is a figure, its shift and its turn; the turn is applied first. `paper` is the colour of the
    background. With a centre, the picture gets a blank margin that puts its middle there.
    """
    lines = [[p * turn + at for p in line] for figure, at, turn in parts for line in figure.lines]
    arrows = [[p * turn + at for p in head] for figure, at, turn in parts for head in figure.arrows]
    captions = [(caption, at, turn) for figure, at, turn in parts for caption in figure.captions]
    corners = [
        p
        for caption, at, turn in captions
        for p in caption.box.grown(caption.height / 3).moved(at, turn).corners
    ]
    bounds = Bounds.around([*(point for line in lines + arrows for point in line), *corners], 0.5)

    if centre is not None:
        bounds = Bounds.around(
            point for corner in bounds.box.corners for point in (corner, 2 * centre - corner)
        )

    def xy(point: Point) -> str:
        return f"{point.real - bounds.left:.3f},{bounds.top - point.imag:.3f}"

    pen = f'fill="none" stroke="#000000" stroke-width="{_LINE_WIDTH}" stroke-linejoin="round"'
    body = [f'<polyline points="{" ".join(map(xy, line))}" {pen}/>' for line in lines]
    body += [f'<polygon points="{" ".join(map(xy, head))}" fill="#000000"/>' for head in arrows]
    body += [
        f'<g transform="translate({xy(caption.start * turn + at)}) rotate({-degrees_of(turn):.3f}) '
        f'scale({caption.height / SVG_CAPITAL / _NOMINAL_FONT:.5f})">'
        f'<text font-family="osifont" font-size="{_NOMINAL_FONT}">{escape(caption.text)}</text></g>'
        for caption, at, turn in captions
    ]
    width, height = f"{bounds.width:.3f}", f"{bounds.height:.3f}"
    head = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" '
        f'height="{height}mm" viewBox="0 0 {width} {height}">'
    )
    ground = [f'<rect width="{width}" height="{height}" fill="{paper}"/>'] if paper else []
    return "\n".join([head, *ground, *body, "</svg>"]), bounds
