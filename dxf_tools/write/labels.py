"""Puts flat text into a block or a layout: as one MTEXT, or as TEXT pieces where MTEXT cannot be used."""

from collections.abc import Mapping

from ezdxf.entities import MText, Text
from ezdxf.layouts import BaseLayout

from dxf_tools.entities.mtext import mtext_of, text_of
from dxf_tools.entities.transform import xy
from fits_core.callouts import split_runs
from fits_core.sheet.geometry import Box, degrees_of
from fits_core.sheet.picture import pieces_of

R12 = "AC1009"
_MIDDLE_CENTRE = 5
_CENTRED_STACKS = "\\A1;"


def add_label(
    space: BaseLayout,
    flat: str,
    box: Box,
    height: float,
    stack_height: float,
    attributes: Mapping[str, str | int],
    raw: str = "",
) -> list[Text | MText]:
    """Adds the flat text in the box, and returns the new entities: an MTEXT, or TEXT pieces in R12.

    `raw` is the same text with the drafter's own formatting codes.
    """
    if space.doc.dxfversion == R12:
        return add_pieces(space, flat, box, height, stack_height, attributes)
    mtext = space.add_mtext("", dxfattribs=dict(attributes))
    set_label(mtext, raw or mtext_of(split_runs(flat), stack_height), box, height)
    return [mtext]


def set_label(mtext: MText, raw: str, box: Box, height: float) -> None:
    """Gives an MTEXT this raw text and height, and centres it in the box."""
    mtext.text = raw if raw.startswith("\\A") else _CENTRED_STACKS + raw
    for name in ("rotation", "rect_width", "rect_height", "defined_height"):
        mtext.dxf.discard(name)
    mtext.dxf.update(
        {
            "insert": xy(box.centre),
            "attachment_point": _MIDDLE_CENTRE,
            "text_direction": (*xy(box.direction), 0),
            "char_height": height,
            "width": 0,
        }
    )


def add_pieces(
    space: BaseLayout,
    flat: str,
    box: Box,
    height: float,
    stack_height: float,
    attributes: Mapping[str, str | int],
) -> list[Text | MText]:
    """Adds the flat text as one TEXT for each plain run and each row of a stack, and returns them."""
    turned = {**attributes, "rotation": degrees_of(box.direction)}
    return [
        space.add_text(text_of(text), dxfattribs={**turned, "insert": xy(start), "height": size})
        for text, start, size in pieces_of(flat, box, height, stack_height)
    ]
