"""A sheet as SVG, with numbered pins on it."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from fits_core.sheet.geometry import Bounds, Point, degrees_of, heading
from fits_core.sheet.picture import Picture, Word
from fits_core.sheet.space import LineRole
from fits_reports.markup import escaped

_WIDTH = 1000
_CAPITAL = 0.73
_PENS = {LineRole.CONTOUR: "", LineRole.HIDDEN: "5 2", LineRole.AXIS: "12 2 2 2", LineRole.ANNOTATION: ""}


class Pin(NamedTuple):
    """A numbered pointer to a place on a sheet. In SVG, `kind` is its CSS class and `tip` its tooltip."""

    number: int
    place: Point
    kind: str = ""
    tip: str = ""


def spread(
    pins: Sequence[Pin], radius: float, bounds: Bounds, words: Sequence[Word]
) -> Iterator[tuple[Pin, Point]]:
    """Yields each pin and the centre of its head, beside its place and clear of other heads and lettering.

    The pin's place is moved to where its stem ends.
    """
    taken: list[Point] = []
    for pin in pins:
        near = [word for word in words if abs(word.start - pin.place) < word.width + 20 * radius]
        spots = (pin.place + heading(45 + 50 * step) * radius * (3 + step / 4) for step in range(60))
        free = (
            spot
            for spot in spots
            if bounds.grown(-radius).contains(spot)
            and all(abs(spot - other) > 2.1 * radius for other in taken)
            and not any(_covers(spot, radius, word) for word in near)
        )
        taken.append(next(free, pin.place))
        # The stem stops short of the lettering that it points at.
        stem = (taken[-1] + (pin.place - taken[-1]) * step / 20 for step in range(21))
        for point in stem:
            if any(_covers(point, radius / 4, word) for word in near):
                break
        yield pin._replace(place=point), taken[-1]


def _covers(spot: Point, radius: float, word: Word) -> bool:
    """Returns True if the spot is within `radius` of the word's box."""
    local = (spot - word.start) / word.direction
    return -radius < local.real < word.width + radius and -radius < local.imag < word.height + radius


def sheet_svg(picture: Picture, pins: Sequence[Pin] = (), name: str = "sheet") -> str:
    """Returns the sheet as SVG. `name` keeps its hatch pattern's id apart from other sheets' on a page.

    Pin N links to the element with the id `finding-N`, and has the id `mark-N` itself.
    """
    bounds = Bounds.around([*picture.bounds.box.corners, *(pin.place for pin in pins)])
    scale = _WIDTH / (max(bounds.width, bounds.height) or 1)

    def xy(point: Point) -> str:
        return f"{(point.real - bounds.left) * scale:.1f},{(bounds.top - point.imag) * scale:.1f}"

    parts = [
        f'<pattern id="{name}-hatch" width="6" height="6" '
        'patternUnits="userSpaceOnUse" patternTransform="rotate(45)">'
        '<path d="M3 0v6" stroke="#555" stroke-width=".6"/></pattern>'
    ]
    for loops in picture.hatches:
        outline = "".join("M" + " ".join(map(xy, loop)) + "Z" for loop in loops)
        parts.append(f'<path d="{outline}" fill="url(#{name}-hatch)" fill-rule="evenodd"/>')
    for role, lines in picture.lines.items():
        dashes, weight = (
            f' stroke-dasharray="{_PENS[role]}"' * bool(_PENS[role]),
            1 if role is LineRole.CONTOUR else 0.5,
        )
        path = "".join(f"M{xy(start)} {xy(end)}" for start, end in lines)
        parts.append(f'<path d="{path}" fill="none" stroke="#000" stroke-width="{weight}"{dashes}/>')
    parts += [
        f'<text transform="translate({xy(word.start)}) rotate({-degrees_of(word.direction):.1f})" '
        f'font-size="{word.height * scale / _CAPITAL:.2f}" textLength="{word.width * scale:.1f}" '
        f'lengthAdjust="spacingAndGlyphs">{escaped(word.text)}</text>'
        for word in picture.words
    ]
    for pin, head in spread(pins, 9 / scale, bounds, picture.words):
        parts.append(
            f'<a href="#finding-{pin.number}" id="mark-{pin.number}" class="pin '
            f'{pin.kind}"><title>{escaped(pin.tip)}</title>'
            f'<path d="M{xy(pin.place)} {xy(head)}"/><g transform="translate({xy(head)})"><circle r="9"/>'
            f'<text y="3.6" font-size="10" text-anchor="middle">{pin.number}</text></g></a>'
        )
    size = f"{bounds.width * scale:.0f} {bounds.height * scale:.0f}"
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {size}" '
        f'font-family="sans-serif">{"".join(parts)}</svg>'
    )
