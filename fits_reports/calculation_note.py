"""The calculation note of a fit: nine steps from its deviations to the sketches, as printable HTML."""

from collections.abc import Callable
from decimal import Decimal

from fits_core.classes import Side
from fits_core.drafting.sketches import sketches
from fits_core.drafting.zone_diagram import zone_diagram
from fits_core.errors import FitsError
from fits_core.fits import Fit, Kind, describe_range
from fits_core.iso286 import Limits
from fits_core.messages import Message
from fits_core.roughness import process_for, roughness_for, roughness_limit_um
from fits_core.settings import Settings
from fits_core.sheet.picture import picture_of
from fits_core.support.decimals import MINUS, places, plain, signed
from fits_core.support.language import translated, with_decimal_marks
from fits_reports.diagrams import scatter_diagram
from fits_reports.markup import escaped, page, table
from fits_reports.sheet_svg import sheet_svg

_STYLE = (
    "body { max-width: 46em; } h2 { font-size: 1.05em; margin: 1.1em 0 .2em; } p "
    "{ margin: .2em 0; } @page { size: A4; margin: 15mm; } td:not(:last-child) { white-space: nowrap; }"
)
_KINDS = {
    Kind.CLEARANCE: "A clearance fit: the hole's zone lies above the shaft's.",
    Kind.TRANSITION: "A transition fit: the two zones overlap.",
    Kind.INTERFERENCE: "An interference fit: the shaft's zone lies above the hole's.",
}
_BASES = {
    "hole": "Hole basis: the hole's lower deviation EI is zero.",
    "shaft": "Shaft basis: the shaft's upper deviation es is zero.",
    "both": "Both hole and shaft basis: EI and es are zero.",
    "neither": "Neither basis: the fit has no basic hole and no basic shaft.",
}


def calculation_note(joint: Fit, settings: Settings, language: str = "en") -> str:
    """Returns the fit's calculation note as a self-contained HTML page."""
    decimal_mark = "," if language == "ru" else "."

    def word(text: str) -> str:
        return translated(text, language)

    def text(*lines: str) -> str:
        return "".join(f"<p>{escaped(with_decimal_marks(word(line), language))}</p>" for line in lines)

    def both(cells: Callable[[Limits], list[str]]) -> str:
        rows = [
            [
                f"{word(zone.tolerance_class.side)} {joint.classes.inch_fit or zone.tolerance_class}",
                *map(word, cells(zone)),
            ]
            for zone in (joint.hole, joint.shaft)
        ]
        return table((), [[with_decimal_marks(cell, language) for cell in row] for row in rows])

    steps = {
        "Limit deviations": both(_deviations),
        "Tolerances": both(_tolerance)
        + text(Message("Fit tolerance TD + Td = {0} µm", plain(joint.tolerance_um))),
        "Limits of size": both(_limits_of_size),
        "Tolerance zones": zone_diagram([joint.hole, joint.shaft], language),
        "Kind of fit": text(_KINDS[joint.kind]),
        "Extreme and probable clearances": text(*_clearances(joint)) + scatter_diagram(joint, language),
        "Basis": text(_BASES[joint.basis]),
        "Roughness": both(lambda zone: _roughness(zone, settings)),
        "Sketches of the joint and its parts": sheet_svg(picture_of(sketches(joint, settings)[0])),
    }
    body = [
        f"<section><h2>{number}. {escaped(word(title))}</h2>{content}</section>"
        for number, (title, content) in enumerate(steps.items(), 1)
    ]
    return page(
        word(Message("Calculation of the fit ⌀{0} {1}", plain(joint.hole.size_mm, decimal_mark), joint)),
        body,
        language,
        _STYLE,
    )


def _names(zone: Limits) -> tuple[str, str, str]:
    """Returns the symbols of the zone's size, upper deviation and lower deviation."""
    return ("D", "ES", "EI") if zone.tolerance_class.side is Side.HOLE else ("d", "es", "ei")


def _difference(first: Decimal, second: Decimal) -> str:
    """Returns a subtraction in µm written out with its result."""
    shown = [plain(value).replace("-", MINUS) for value in (first, second, first - second)]
    return Message("{0} − {1} = {2} µm", shown[0], f"({shown[1]})" if second < 0 else shown[1], shown[2])


def _deviations(zone: Limits) -> list[str]:
    _, upper, lower = _names(zone)
    return [
        Message("{0} = {1} µm", upper, signed(zone.upper_um)),
        Message("{0} = {1} µm", lower, signed(zone.lower_um)),
    ]


def _tolerance(zone: Limits) -> list[str]:
    size, upper, lower = _names(zone)
    return [Message("T{0} = {1} − {2} = {3}", size, upper, lower, _difference(zone.upper_um, zone.lower_um))]


def _limits_of_size(zone: Limits) -> list[str]:
    (size, upper, lower), decimals = _names(zone), max(3, places(zone.max_mm), places(zone.min_mm))
    return [
        Message("{0}max = {1} + {2} = {3} mm", size, size, upper, f"{zone.max_mm:.{decimals}f}"),
        Message("{0}min = {1} + {2} = {3} mm", size, size, lower, f"{zone.min_mm:.{decimals}f}"),
    ]


def _clearances(joint: Fit) -> list[str]:
    hole, shaft = joint.hole, joint.shaft
    lines = {
        "Smax = ES − ei": (hole.upper_um, shaft.lower_um, joint.kind is not Kind.INTERFERENCE),
        "Smin = EI − es": (hole.lower_um, shaft.upper_um, joint.kind is Kind.CLEARANCE),
        "Nmax = es − EI": (shaft.upper_um, hole.lower_um, joint.kind is not Kind.CLEARANCE),
        "Nmin = ei − ES": (shaft.lower_um, hole.upper_um, joint.kind is Kind.INTERFERENCE),
    }
    return [
        "S is a clearance, N an interference.",
        *(
            Message("{0} = {1}", name, _difference(first, second))
            for name, (first, second, is_shown) in lines.items()
            if is_shown
        ),
        Message("σ = √(TD² + Td²) / 6 = {0} µm", f"{joint.sigma_um:.1f}"),
        Message("Probable, within ±3σ: {0}", describe_range(*joint.probable_clearance_um)),
    ]


def _roughness(zone: Limits, settings: Settings) -> list[str]:
    parameter, share = ("Rz", "0.2") if settings.roughness == "Rz" else ("Ra", "0.05")
    try:
        roughness = roughness_for(zone, parameter, settings.roughness_series)
    except FitsError as error:
        return [str(error), "", ""]
    return [
        Message("{0} ≤ {1}·IT = {2} µm", parameter, share, plain(roughness_limit_um(zone, parameter))),
        roughness.text("."),
        process_for(roughness),
    ]
