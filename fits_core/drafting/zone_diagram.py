"""Draws the tolerance-zone diagram as SVG: hole left, shaft right, in µm, or in thou for an inch fit.

It uses plain shapes and text only, because Qt's SVG renderer has no patterns or markers.
"""

import re
from collections.abc import Sequence
from decimal import Decimal
from html import escape

from fits_core.ansi_b41 import inches, thou
from fits_core.classes import Classes, Side
from fits_core.fits import Fit, describe_range, fine_unit
from fits_core.iso286 import Limits
from fits_core.messages import Message
from fits_core.support.decimals import plain, signed
from fits_core.support.language import translated, with_decimal_marks

WIDTH, HEIGHT = 420, 260
_TOP, _BOTTOM = 70, 214
_ZONE_WIDTH = 72
_LINE = 14
_COLOURS = {Side.HOLE: ("#cfe3f7", "#1c5a96"), Side.SHAFT: ("#fbdfc0", "#a85410")}
_LEFT_EDGE = {Side.HOLE: 126, Side.SHAFT: 238}


def zone_diagram(zones: Sequence[Limits], language: str = "en", sign: str = "⌀") -> str:
    """Returns the SVG diagram of one zone, or of a hole's and then a shaft's."""
    high = max(Decimal(0), *(zone.upper_um for zone in zones))
    low = min(Decimal(0), *(zone.lower_um for zone in zones))

    def y_of(deviation: Decimal) -> float:
        return _TOP + float((high - deviation) / (high - low)) * (_BOTTOM - _TOP)

    zero = y_of(Decimal(0))
    unit = "in" if zones[0].tolerance_class.is_inch else "mm"
    parts = [
        svg_text(WIDTH / 2, 20, sign + _title(zones), "middle", size=15),
        svg_text(12, 44, translated(fine_unit(unit), language), "start"),
        svg_text(24, zero + 4, "0", "end"),
        svg_text(24, zero - 10, "+", "end"),
        svg_text(24, zero + 18, "−", "end"),
        f'<path d="M30 {zero:.1f}H{WIDTH - 12}" stroke="#000000" stroke-width="1.2"/>',
    ]
    for zone in zones:
        parts += _zone(zone, y_of(zone.upper_um), y_of(zone.lower_um), zero, language)
    if len(zones) == 2:
        joint = Fit(*zones)
        caption = describe_range(joint.min_clearance_um, joint.max_clearance_um, unit)
    elif unit == "in":
        caption = Message("tolerance {0} thou", plain(thou(zones[0].tolerance_um)))
    else:
        caption = Message("tolerance {0} µm", plain(zones[0].tolerance_um))
    parts.append(svg_text(WIDTH / 2, HEIGHT - 10, translated(caption, language), "middle"))
    return svg_document(parts, WIDTH, HEIGHT, language)


def svg_document(parts: Sequence[str], width: int, height: int, language: str = "en") -> str:
    """Returns an SVG document of the elements on white, with the language's decimal mark in their text."""
    head = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" '
        f'height="{height}" viewBox="0 0 {width} {height}"'
    )
    ground = f'<rect width="{width}" height="{height}" fill="#ffffff"/>'
    parts = [re.sub(">[^<]+<", lambda text: with_decimal_marks(text[0], language), part) for part in parts]
    return "\n".join([f'{head} font-family="sans-serif">', ground, *parts, "</svg>\n"])


def _title(zones: Sequence[Limits]) -> str:
    size_mm, first = zones[0].size_mm, zones[0].tolerance_class
    if inch_fit := Classes.of(first).inch_fit:
        return f"{inches(size_mm)}″ {inch_fit}"
    return f"{plain(size_mm)} " + "/".join(str(zone.tolerance_class) for zone in zones)


def _zone(zone: Limits, top: float, bottom: float, zero: float, language: str) -> list[str]:
    """Returns the SVG elements of one zone: its rectangle, its name and its two deviations."""
    side, inch_fit = zone.tolerance_class.side, Classes.of(zone.tolerance_class).inch_fit
    upper, lower = (thou(value) if inch_fit else value for value in (zone.upper_um, zone.lower_um))
    fill, ink = _COLOURS[side]
    left = _LEFT_EDGE[side]
    x, anchor = (left - 6, "end") if side is Side.HOLE else (left + _ZONE_WIDTH + 6, "start")
    upper_y, lower_y = clear_of(zero, top - 3), clear_of(zero, bottom + _LINE - 3)
    if lower_y - upper_y < _LINE:
        upper_y, lower_y = (upper_y, upper_y + _LINE) if upper_y > zero else (lower_y - _LINE, lower_y)
    return [
        f'<rect x="{left}" y="{top:.1f}" width="{_ZONE_WIDTH}" height="{max(bottom - top, 1):.1f}" '
        f'fill="{fill}" fill-opacity="0.85" stroke="{ink}" stroke-width="1.2"/>',
        svg_text(
            left + _ZONE_WIDTH / 2,
            44,
            f"{translated(side, language)} {inch_fit or zone.tolerance_class}",
            "middle",
            ink,
        ),
        svg_text(x, upper_y, signed(upper), anchor, ink),
        svg_text(x, lower_y, signed(lower), anchor, ink),
    ]


def clear_of(zero: float, baseline: float) -> float:
    """Returns a label's baseline, moved to the nearer side if the line at `zero` would strike it through."""
    above, below = zero - 3, zero + _LINE - 1
    if not above < baseline < below:
        return baseline
    return above if baseline - above < below - baseline else below


def svg_text(x: float, y: float, text: str, anchor: str, ink: str = "#000000", size: int = 13) -> str:
    """Returns an SVG text element with the text escaped. `anchor` is start, middle or end."""
    return (
        f'<text x="{x:.1f}" y="{y:.1f}" font-size="{size}" text-anchor="{anchor}" fill="{ink}">'
        f"{escape(text)}</text>"
    )
