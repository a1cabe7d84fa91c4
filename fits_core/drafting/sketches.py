"""Draws sketches of a joint and of its two parts, with their callouts, as one sheet."""

from decimal import Decimal

from fits_core.callouts import callout_text, parse_callout
from fits_core.classes import Side
from fits_core.drafting.edits import MarkPlace, PutMark
from fits_core.drafting.figures import arrow, roughness_figure
from fits_core.drafting.roughness_marks import symbol_for
from fits_core.fits import Fit
from fits_core.iso286 import Limits
from fits_core.roughness import roughness_for
from fits_core.settings import Settings
from fits_core.sheet.geometry import UP, Bounds, Box
from fits_core.sheet.lettering import SANS
from fits_core.sheet.model import Dimension, DimensionKind, Sheet, Span
from fits_core.sheet.space import Contents, Hatch, LineRole, Space, Text

# In mm on the paper; the sketches are not to scale.
_TEXT, _RADIUS, _WALL, _LENGTH, _PITCH = 3.5, 22, 9, 34, 68
MARKS = "marks"


def sketches(joint: Fit, settings: Settings) -> tuple[Sheet, list[PutMark]]:
    """Returns a sheet with sketches of the joint, the hole and the shaft, and the edits for their marks.

    The marks are drawn on the sheet too, under the owner MARKS.
    """
    contents, dimensions, marks = Contents(), [], []
    for index, side in enumerate((Side.JOINT, Side.HOLE, Side.SHAFT)):
        left = index * _PITCH
        _draw_parts(contents, left, side)
        text = callout_text(joint.hole.size_mm, joint.classes.only(side), settings)
        dimensions.append(_dimension(contents, str(side), left, text, joint.hole.size_mm))
        zone = joint.hole if side is Side.HOLE else joint.shaft
        if side is not Side.JOINT and not zone.tolerance_class.is_ring:
            marks.append(_mark(contents, str(side), left, zone, settings))
    return Sheet("sketches", tuple(dimensions), Space(contents, _TEXT), _TEXT), marks


def _draw_parts(contents: Contents, left: float, side: Side) -> None:
    def outline(bounds: Bounds) -> tuple[complex, ...]:
        corners = bounds.box.corners
        contents.add_path((*corners, corners[0]), LineRole.CONTOUR, "part")
        return tuple(corners)

    overhang = 0 if side is Side.HOLE else 5
    outline(Bounds(left, -_RADIUS, left + _LENGTH + overhang, _RADIUS))
    contents.add_path((complex(left - 3), complex(left + _LENGTH + overhang + 3)), LineRole.AXIS, "part")
    for low in () if side is Side.SHAFT else (_RADIUS, -_RADIUS - _WALL):
        contents.hatches.append(Hatch((outline(Bounds(left, low, left + _LENGTH, low + _WALL)),), "0"))


def _dimension(contents: Contents, name: str, left: float, text: str, size: Decimal) -> Dimension:
    """Draws the diameter of one sketch into the contents, and returns it."""
    x, (width, height) = left - 9, SANS.size(text, 0.6)
    label = Box(complex(x - (height / 2 + 0.4) * _TEXT), UP, width * _TEXT, height * _TEXT)
    low, high = complex(x, -_RADIUS), complex(x, _RADIUS)
    contents.add_path((low, high), LineRole.ANNOTATION, name)
    for tip, other in ((low, high), (high, low)):
        contents.add_path((tip - 2, tip + 9), LineRole.ANNOTATION, name)
        contents.add_path((*arrow(tip, other, 3), tip), LineRole.ANNOTATION, name)
    contents.texts.append(Text(name, text, label, _TEXT, name))
    return Dimension(
        name,
        DimensionKind.LINEAR,
        parse_callout(text, size),
        label,
        _TEXT,
        Span(low + 9, high + 9, low, UP),
        measured=size,
    )


def _mark(contents: Contents, name: str, left: float, zone: Limits, settings: Settings) -> PutMark:
    """Draws the mark of one sketch into the contents, and returns it as an edit."""
    roughness = roughness_for(zone, "Rz" if settings.roughness == "Rz" else "Ra", settings.roughness_series)
    symbol = symbol_for(roughness, settings)
    tip = complex(left + 6, _RADIUS if zone.tolerance_class.side is Side.SHAFT else -_RADIUS)
    figure = roughness_figure(symbol, SANS).placed(tip, _TEXT)
    for line in figure.lines:
        contents.add_path(line, LineRole.ANNOTATION, MARKS)
    contents.texts += [Text(MARKS, caption.text, caption.box, _TEXT, MARKS) for caption in figure.captions]
    return PutMark(name, symbol, _TEXT, MarkPlace(tip, 1))
