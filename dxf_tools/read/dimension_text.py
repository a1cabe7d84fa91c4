"""Works out what a DIMENSION measures and prints from the entity, as a CAD program would."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import ROUND_HALF_UP, Decimal

from ezdxf.entities import DXFEntity

from dxf_tools.entities.dimstyle import DimensionStyle
from dxf_tools.entities.mtext import LIVE_CODE, Content, read_content
from dxf_tools.read.block_text import other_size, other_tolerance, pictured_number, rounded_as_pictured
from dxf_tools.read.measurement import kind_of, measurement, rounds_to
from fits_core.callouts import Callout, Stack, flatten, live, parse_callout
from fits_core.designation import DIAMETER_SIGNS
from fits_core.messages import Message
from fits_core.sheet.model import DimensionKind
from fits_core.support.decimals import exact

_OWN_SIGN = {DimensionKind.DIAMETER: ("⌀", (*DIAMETER_SIGNS, "M")), DimensionKind.RADIUS: ("R", ("R",))}
_LARGEST = 1e9
_SECOND_UNIT_CODE = "[]"
NO_LEADING_ZERO, NO_TRAILING_ZEROS = 4, 8


@dataclass(frozen=True)
class Wording:
    """A dimension's text: `content` keeps the codes, `callout` includes the style's tolerance."""

    content: Content
    callout: Callout
    # What <> prints before the number.
    own_sign: str
    measured: Decimal | None
    stored_deviations: tuple[Decimal, Decimal] | None = None
    trouble: str | None = None
    obstacle: str | None = None


def read_wording(
    entity: DXFEntity, pictured: str | None = None, is_on_paper: bool = False, scales: Sequence[float] = ()
) -> Wording:
    """Returns what a dimension says and measures, and any way in which its picture disagrees.

    `pictured` is the flat text of the dimension's picture, which is what a reader sees. `scales` are those of
    the viewports, through which a dimension on paper may measure the model.
    """
    style, kind = DimensionStyle(entity), kind_of(entity)
    raw = _with_affixes(entity.dxf.get("text", "") or LIVE_CODE, style["dimpost"], kind)
    before = read_content(raw.partition(LIVE_CODE)[0], font=style.font).flat.rstrip()
    if picture_only := _partly_typed(raw, pictured):
        measured = measurement(entity, style, is_on_paper, scales, None)
        obstacle = "its size is partly measured and partly typed"
        return Wording(read_content(raw), picture_only, "", measured, obstacle=obstacle)
    shown = pictured_number(pictured, before) if pictured and LIVE_CODE in raw else None
    measured = measurement(entity, style, is_on_paper, scales, shown)
    picture = parse_callout(pictured, measured) if pictured else None
    number, trouble = _number(measured, style, shown, bool(picture and picture.is_reference))
    sign, typed_signs = _OWN_SIGN.get(kind, ("", ()))
    if before.endswith(typed_signs) or style["dimpost"].find(LIVE_CODE) > 0:
        sign = ""
    elif picture and picture.is_diameter and not sign and not before and LIVE_CODE in raw:
        raw = raw.replace(LIVE_CODE, "%%c" + LIVE_CODE, 1) if picture.prefix.strip() else raw
    content = read_content(
        raw, live=sign + live(number or "?"), height=style.length("dimtxt") or 1, font=style.font
    )
    flat = _with_second_unit(content.flat, style, measured, picture) if LIVE_CODE in raw else content.flat
    callout = picture if picture and not number and LIVE_CODE in raw else parse_callout(flat, measured)
    if not callout.is_live:
        trouble = other_size(callout, picture)
        # A diameter with one arrow ends anywhere.
        measured = None if callout.is_diameter and style["dimsd1"] != style["dimsd2"] else measured
    wording = Wording(content, callout, sign, measured, trouble=trouble)
    if callout.is_live and (style["dimtol"] or style["dimlim"]) and callout.nominal is not None:
        wording = _with_style_tolerance(wording, style, picture)
    elif (
        picture and picture.is_toleranced and not callout.is_toleranced and picture.nominal == callout.nominal
    ):
        return replace(wording, callout=replace(picture, is_live=callout.is_live))
    return replace(wording, trouble=wording.trouble or other_tolerance(wording.callout, picture))


def _partly_typed(raw: str, pictured: str | None) -> Callout | None:
    """Returns the picture's callout if digits are typed straight after the measurement, else None.

    Such digits, as in <>,5, make another number of the measurement.
    """
    after = read_content(raw.partition(LIVE_CODE)[2]).flat
    return parse_callout(pictured) if pictured and re.match(r"[.,]?[0-9]", after) else None


def _with_second_unit(
    flat: str, style: DimensionStyle, measured: Decimal | None, picture: Callout | None
) -> str:
    """Returns the flat text with the size in alternate units in brackets, if the style prints it."""
    if not style["dimalt"] or measured is None or not 0 < style["dimaltf"] < _LARGEST:
        return flat
    bracket = f"[{_decimal(measured * exact(style['dimaltf']), style['dimaltd'], style)}]"
    bracket = picture.second_unit.strip() if picture and picture.second_unit else bracket
    return flat.replace(_SECOND_UNIT_CODE, bracket) if _SECOND_UNIT_CODE in flat else f"{flat} {bracket}"


def _with_affixes(raw: str, affixes: str, kind: DimensionKind) -> str:
    """Returns the raw text with the prefix and the suffix of DIMPOST around the measurement."""
    if kind is DimensionKind.ANGULAR or not affixes:
        return raw
    return raw.replace(LIVE_CODE, affixes if LIVE_CODE in affixes else LIVE_CODE + affixes, 1)


def _number(
    measured: Decimal | None, style: DimensionStyle, shown: str | None, is_reference: bool
) -> tuple[str, str | None]:
    """Returns the measurement as it is printed, and why that cannot be trusted, or None if it can."""
    if measured is None:
        return "", None
    step = exact(style["dimrnd"]) if 0 < style["dimrnd"] < _LARGEST else Decimal(0)
    if shown and style["dimlunit"] in (2, 6):
        # An overall size for reference may be rounded to tens or hundreds.
        is_rounded = is_reference and abs(exact(shown) - measured) < measured / 200
        if is_rounded or rounds_to(measured, shown, step):
            return shown, None
        return shown, Message("its picture says {0}, but it measures {1}", shown, measured)
    rounded = (measured / step).quantize(1, ROUND_HALF_UP) * step if step else measured
    # Fractions of an inch are exact, whatever DIMDEC says.
    return _decimal(
        rounded, style["dimdec"] if style["dimlunit"] in (2, 6) else 6, style, style["dimzin"]
    ), None


def _decimal(value: Decimal, decimals: int, style: DimensionStyle, zeros: int = 0) -> str:
    """Formats a number with the style's decimal separator. `zeros` holds the flags of DIMZIN."""
    text = f"{value.quantize(Decimal(1).scaleb(-min(max(decimals, 0), 8)), ROUND_HALF_UP):f}"
    if zeros & NO_TRAILING_ZEROS and "." in text:
        text = text.rstrip("0").rstrip(".")
    if zeros & NO_LEADING_ZERO and text.startswith("0."):
        text = text[1:]
    return text.replace(".", "," if style["dimdsep"] == ord(",") else ".")


def _with_style_tolerance(wording: Wording, style: DimensionStyle, picture: Callout | None) -> Wording:
    """Returns the wording with the deviations or the limits that the dimension's style prints.

    DIMTOL and DIMLIM print DIMTP and DIMTM, the second with its sign turned.
    """
    callout = wording.callout
    if not abs(style["dimtp"]) + abs(style["dimtm"]) < _LARGEST:
        return replace(wording, trouble="its tolerance is not a number")
    upper, lower = exact(style["dimtp"]), exact(-style["dimtm"])
    if callout.deviations:
        if (callout.deviations.upper, callout.deviations.lower) == (upper, lower):
            return wording
        return replace(wording, callout=replace(callout, unclear="it has two different tolerances"))
    assert callout.nominal is not None

    stored = upper, lower
    upper, lower, decimals = rounded_as_pictured(upper, lower, picture) or (*stored, style["dimtdec"])

    def row(value: Decimal) -> str:
        digits = _decimal(abs(value), decimals, style)
        return "0" if not value else ("+" if value > 0 else "-") + digits

    if style["dimlim"] and not style["dimtol"]:
        printed = flatten([Stack(*(_decimal(callout.nominal + v, decimals, style) for v in (upper, lower)))])
    else:
        printed = "±" + row(upper)[1:] if upper == -lower > 0 else flatten([Stack(row(upper), row(lower))])
    text = callout.text[: callout.tolerance_end] + printed + callout.suffix
    return replace(wording, callout=parse_callout(text), stored_deviations=stored)
