"""Diagrams beyond one fit's zones: a whole joint, a gauge, and the scatter of a clearance."""

import math
from collections.abc import Sequence
from decimal import Decimal

from fits_core.calc.gauges import Gauge
from fits_core.drafting.zone_diagram import HEIGHT, WIDTH, clear_of, svg_document, svg_text, zone_diagram
from fits_core.errors import FitsError
from fits_core.fits import Fit
from fits_core.joints.model import Joint
from fits_core.messages import Message
from fits_core.support.decimals import plain, signed
from fits_core.support.language import translated

_HEADING = 26


def joint_diagram(joint: Joint, language: str = "en") -> str:
    """Returns an SVG with the tolerance zones of each of the joint's sizes, two to a row."""
    elements = [item for item in joint.elements if item.zones]
    if not elements:
        raise FitsError(Message("{0} has no zones to draw", joint.designation))
    parts = []
    for index, item in enumerate(elements):
        x, y = index % 2 * WIDTH, index // 2 * (HEIGHT + _HEADING)
        parts.append(svg_text(x + WIDTH / 2, y + 20, translated(item.name, language), "middle"))
        inner = zone_diagram(item.zones, language, sign="⌀" if item.is_diameter else "")
        parts.append(_moved(inner, x, y + _HEADING))
    return svg_document(
        parts, WIDTH * min(2, len(elements)), (HEIGHT + _HEADING) * math.ceil(len(elements) / 2)
    )


def gauge_diagram(gauges: Sequence[Gauge], language: str = "en") -> str:
    """Returns an SVG of each gauge's GO, NO-GO and worn limits beside the part's tolerance zone."""
    parts = [_moved(_one_gauge(gauge, language), 0, 300 * index) for index, gauge in enumerate(gauges)]
    return svg_document(parts, 560, 300 * len(gauges))


def _moved(svg: str, x: int, y: int) -> str:
    """Returns the SVG's contents as a group shifted to (x, y): Qt cannot draw one svg element in another."""
    return f'<g transform="translate({x},{y})">{svg[svg.index(">") + 1 : svg.rindex("<")]}</g>'


def _one_gauge(gauge: Gauge, language: str) -> str:
    zone = gauge.zone
    bands = [
        (str(zone.tolerance_class), zone.upper_um, zone.lower_um, "#cfe3f7"),
        ("GO", *gauge.go, "#cde8cd"),
    ]
    bands += [("NO-GO", *gauge.no_go, "#f6cfca")] if gauge.no_go else []
    levels = [gauge.worn_um, *(level for band in bands for level in band[1:3])]

    def y_of(level: Decimal) -> float:
        return 80 + float((max(levels) - level) / (max(levels) - min(levels))) * 190

    def off_lines(baseline: float) -> float:
        return clear_of(y_of(zone.upper_um), clear_of(y_of(zone.lower_um), baseline))

    title = Message(
        "⌀{0} {1}: {2}, {3}",
        plain(zone.size_mm),
        zone.tolerance_class,
        translated(gauge.kind, language),
        translated("µm", language),
    )
    parts = [svg_text(280, 22, title, "middle", size=15)]
    for level in (zone.upper_um, zone.lower_um):
        parts.append(f'<path d="M30 {y_of(level):.1f}H480" stroke="#888888" stroke-width="0.6"/>')
    for (name, upper, lower, fill), x in zip(bands, (30, 250, 400), strict=False):
        top, bottom = y_of(upper), y_of(lower)
        parts += [
            f'<rect x="{x}" y="{top:.1f}" width="70" height="{bottom - top:.1f}" '
            f'fill="{fill}" stroke="#333333"/>',
            svg_text(x + 35, 50, translated(name, language), "middle"),
            svg_text(x + 74, off_lines(top - 3), signed(upper), "start"),
            svg_text(x + 74, off_lines(bottom + 13), signed(lower), "start"),
        ]
    worn = y_of(gauge.worn_um)
    parts.append(f'<path d="M250 {worn:.1f}H320" stroke="#2e7d32" stroke-dasharray="5 3"/>')
    parts.append(
        svg_text(
            245,
            off_lines(worn + 4),
            f"{translated('worn', language)} {signed(gauge.worn_um)}",
            "end",
            "#2e7d32",
        )
    )
    return svg_document(parts, 560, 300, language)


def scatter_diagram(joint: Fit, language: str = "en") -> str:
    """Returns an SVG of the clearance's normal curve. Where it is negative, the joint has interference."""
    mean, sigma = float(joint.mean_clearance_um), float(joint.sigma_um)

    def x_of(value: float) -> float:
        return WIDTH / 2 + 50 * ((value - mean) / sigma)

    def y_of(value: float) -> float:
        return 160 - 115 * math.exp(-(((value - mean) / sigma) ** 2) / 2)

    def area(low: float, high: float, fill: str) -> str:
        values = [low + (high - low) * step / 60 for step in range(61)]
        curve = [f"{x_of(value):.1f},{y_of(value):.1f}" for value in values]
        base = [f"{x_of(value):.1f},160" for value in (values[-1], values[0])]
        polygon = f'<polygon points="{" ".join(curve + base)}" fill="{fill}" stroke="#333333"/>'
        return polygon if high > low else ""

    low, high = mean - 3.6 * sigma, mean + 3.6 * sigma
    parts = [area(low, min(0, high), "#fbdfc0"), area(max(0, low), high, "#cfe3f7")]
    least, most = joint.probable_clearance_um
    for x, value in ((WIDTH / 2 - 150, least), (WIDTH / 2, joint.mean_clearance_um), (WIDTH / 2 + 150, most)):
        parts += [f'<path d="M{x} 156v9" stroke="#000000"/>', svg_text(x, 179, signed(value), "middle")]
    chance = Message("interference in {0} of joints", f"{joint.interference_probability:.1%}")
    parts += [
        svg_text(WIDTH / 2, 24, translated(chance, language), "middle"),
        svg_text(WIDTH / 2, 200, translated("clearance, µm: the mean and ±3σ", language), "middle"),
    ]
    return svg_document(parts, WIDTH, 210, language)
