"""Reads the lines and texts of a template's or a symbol's SVG. Curves come out as short straight pieces."""

import cmath
import math
import re
from collections.abc import Callable, Iterator, Mapping
from xml.etree import ElementTree

from fits_core.callouts.runs import unfenced
from fits_core.drafting.svg import SVG_CAPITAL
from fits_core.sheet.geometry import Box, Point, arc_points, heading, unit
from fits_core.sheet.lettering import OSIFONT, SANS
from fits_core.sheet.space import Contents, LineRole, Text

Mapper = Callable[[Point], Point]
_NUMBER = re.compile(r"[-+]?(?:[0-9]*\.[0-9]+|[0-9]+\.?)(?:[eE][-+]?[0-9]+)?")
_ARGUMENTS = {"m": 2, "l": 2, "h": 1, "v": 1, "c": 6, "s": 4, "q": 4, "t": 2, "a": 7}
_MM_PER_UNIT = {"mm": 1.0, "cm": 10.0, "in": 25.4, "pt": 25.4 / 72}
_MM_PER_PIXEL = 25.4 / 96
_INHERITED = ("font-size", "font-family", "text-anchor", "display")
_UNDRAWN = ("defs", "metadata", "title", "desc", "clipPath", "marker", "pattern", "style", "namedview")


def read_svg(
    svg: str | bytes,
    place: Box,
    owner: str,
    role: LineRole,
    into: Contents,
    fields: Mapping[str, str] | None = None,
) -> None:
    """Adds the SVG's lines and texts to `into`, scaled to fill `place`.

    `fields` replace its editable texts. A broken SVG draws nothing.
    """
    try:
        root = ElementTree.fromstring(svg)
        left, top, width, height = _numbers(root.get("viewBox")) or (0, 0, *_numbers(_size_text(root)))

        def on_page(point: Point) -> Point:
            return place.at((point.real - left) / width - 0.5, 0.5 - (point.imag - top) / height)

        _SvgReader(owner, role, into, fields or {}).read(root, on_page, {})
    except (ElementTree.ParseError, ValueError, IndexError, ArithmeticError, RecursionError):
        return


def svg_size(svg: str) -> tuple[float, float]:
    """Returns the SVG's width and height in mm, or zeros if it is broken."""
    try:
        root = ElementTree.fromstring(svg)
        unit_name = re.search(r"[a-z]+$", root.get("width", ""))
        factor = _MM_PER_UNIT.get(unit_name[0] if unit_name else "", _MM_PER_PIXEL)
        width, height = _numbers(_size_text(root)) or _numbers(root.get("viewBox"))[2:]
    except (ElementTree.ParseError, ValueError):
        return 0.0, 0.0
    return width * factor, height * factor


class _SvgReader:
    def __init__(self, owner: str, role: LineRole, into: Contents, fields: Mapping[str, str]) -> None:
        self.owner, self.role, self.into, self.fields = owner, role, into, fields

    def read(self, element: ElementTree.Element, outer: Mapper, inherited: dict[str, str]) -> None:
        tag, style = element.tag.rpartition("}")[2], _style(element, inherited)
        if tag in _UNDRAWN or style.get("display") == "none":
            return
        mapper = _transformed(element.get("transform", ""), outer)
        if tag == "text":
            self._text(element, mapper, style)
            return
        for points in _outlines(tag, element.attrib):
            self.into.add_path(map(mapper, points), self.role, self.owner)
        for child in element:
            self.read(child, mapper, style)

    def _text(self, element: ElementTree.Element, mapper: Mapper, outer: dict[str, str]) -> None:
        field = next((value for key, value in element.attrib.items() if key.endswith("editable")), "")
        for number, span in enumerate(list(element) or [element]):
            text = unfenced(
                self.fields.get(field, "")
                if field in self.fields and not number
                else "".join(span.itertext())
            )
            style = _style(span, outer)
            x, y = ((_numbers(span.get(name) or element.get(name)) or [0])[0] for name in "xy")
            start, size = mapper(complex(x, y)), (_numbers(style.get("font-size")) or [12])[0]
            along, height = (
                mapper(complex(x + 1, y)) - start,
                abs(mapper(complex(x, y - SVG_CAPITAL * size)) - start),
            )
            width = (OSIFONT if "osifont" in style.get("font-family", "") else SANS).width(
                text.strip()
            ) * height
            shift = {"middle": 0.0, "end": -0.5}.get(style.get("text-anchor", ""), 0.5)
            if text.strip() and height:
                box = Box(
                    start + complex(shift * width, height / 2) * unit(along), unit(along), width, height
                )
                name = f"{self.owner}:{len(self.into.texts)}"
                self.into.texts.append(Text(name, text.strip(), box, height, self.owner))


def _size_text(root: ElementTree.Element) -> str:
    return f"{root.get('width', '')} {root.get('height', '')}"


def _numbers(text: str | None) -> list[float]:
    return [float(number) for number in _NUMBER.findall(text or "")]


def _points(numbers: list[float]) -> list[Point]:
    return [complex(x, y) for x, y in zip(numbers[::2], numbers[1::2], strict=False)]


def _style(element: ElementTree.Element, inherited: dict[str, str]) -> dict[str, str]:
    declared = dict(re.findall(r"([\w-]+)\s*:\s*([^;]*)", element.get("style", "")))
    return inherited | {
        name: value for name in _INHERITED if (value := declared.get(name) or element.get(name))
    }


def _transformed(text: str, outer: Mapper) -> Mapper:
    for name, arguments in re.findall(r"(\w+)\s*\(([^)]*)\)", text):
        values = _numbers(arguments)
        x, y, origin = 1 + 0j, 1j, 0j
        if name == "matrix":
            x, y, origin = _points(values)
        elif name == "translate":
            origin = complex(*values)
        elif name == "scale":
            x, y = complex(values[0]), 1j * values[-1]
        elif name == "rotate":
            x, pivot = heading(values[0]), complex(*values[1:])
            y, origin = 1j * x, pivot - pivot * x
        outer = _affine(outer, x, y, origin)
    return outer


def _affine(outer: Mapper, x: Point, y: Point, origin: Point) -> Mapper:
    return lambda point: outer(origin + point.real * x + point.imag * y)


def _outlines(tag: str, attributes: Mapping[str, str]) -> Iterator[list[Point]]:
    def point(first: str, second: str) -> Point:
        return complex(*((_numbers(attributes.get(name)) or [0])[0] for name in (first, second)))

    if tag == "path":
        yield from _path(attributes.get("d", ""))
    elif tag == "line":
        yield [point("x1", "y1"), point("x2", "y2")]
    elif tag in ("polyline", "polygon"):
        points = _points(_numbers(attributes.get("points")))
        yield points + points[:1] * (tag == "polygon")
    elif tag == "rect":
        corner, size = point("x", "y"), point("width", "height")
        yield [corner, corner + size.real, corner + size, corner + 1j * size.imag, corner]
    elif tag in ("circle", "ellipse"):
        radii = point("r", "r") if tag == "circle" else point("rx", "ry")
        yield [
            point("cx", "cy") + complex(p.real * radii.real, p.imag * radii.imag)
            for p in arc_points(0, 1, 0, math.tau)
        ]


def _path(data: str) -> Iterator[list[Point]]:
    points = [0j]
    for letter, arguments in re.findall(r"([MLHVCSQTAZmlhvcsqtaz])([^MLHVCSQTAZmlhvcsqtaz]*)", data):
        kind, numbers = letter.lower(), _numbers(arguments)
        if kind == "z":
            points.append(points[0])
            continue
        for index in range(0, len(numbers) - _ARGUMENTS[kind] + 1, _ARGUMENTS[kind]):
            values, here = numbers[index : index + _ARGUMENTS[kind]], points[-1]
            base = here if letter.islower() else 0j
            if kind == "h":
                points.append(complex(base.real + values[0], here.imag))
            elif kind == "v":
                points.append(complex(here.real, base.imag + values[0]))
            elif kind == "a":
                points += _arc(here, base + complex(*values[5:]), values[0], bool(values[3]), bool(values[4]))
            elif kind == "m" and not index:
                yield points
                points = [base + complex(*values)]
            else:
                points += _bezier([here, *(base + point for point in _points(values))])
    yield points


def _bezier(controls: list[Point]) -> list[Point]:
    degree = len(controls) - 1
    shares = [step / 6 for step in range(1, 7)] if degree > 1 else [1.0]
    return [
        sum(math.comb(degree, n) * t**n * (1 - t) ** (degree - n) * point for n, point in enumerate(controls))
        for t in shares
    ]


def _arc(start: Point, end: Point, radius: float, is_large: bool, is_positive: bool) -> list[Point]:
    """Returns points along a path's arc, without its start. An elliptical arc is taken as circular."""
    half = (end - start) / 2
    rise = math.sqrt(max(radius**2 - abs(half) ** 2, 0))
    centre = start + half + unit(half) * 1j * rise * (1 if is_large != is_positive else -1)
    sweep = (cmath.phase(end - centre) - cmath.phase(start - centre)) % math.tau
    return arc_points(
        centre, abs(start - centre), cmath.phase(start - centre), sweep - math.tau * (not is_positive)
    )[1:]
