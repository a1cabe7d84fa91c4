"""Sheets for one rule at a time, and what the rule says of them."""

from dataclasses import replace
from pathlib import Path

from dxf_tools.io.load import open_dxf
from dxf_tools.read.drawing import read_drawing
from fits_core.callouts import parse_callout
from fits_core.callouts.runs import CLOSE, OVER, STACK
from fits_core.checks.rules import rule_named
from fits_core.settings import Settings
from fits_core.sheet.geometry import Box
from fits_core.sheet.model import Dimension, DimensionKind, Sheet
from fits_core.sheet.space import Contents, Space


def size(text, id="1", **facts):
    """Returns a dimension that has no geometry. {a^b} is a stack."""
    callout = parse_callout(text.translate(str.maketrans("{^}", STACK + OVER + CLOSE)))
    return Dimension(id, DimensionKind.LINEAR, callout, Box(0j, 1, 10, 3.5), 3.5, **facts)


def sheet_with(*sizes, **facts):
    return Sheet("Sheet", sizes, Space(Contents(), 3.5), 3.5, **facts)


def drawn(sketch, **facts):
    """Returns the sheet that a sketch reads as, with these facts on each dimension."""
    (sheet,) = read_drawing(open_dxf(sketch.save(Path("a.dxf")))).sheets
    return replace(sheet, dimensions=tuple(replace(item, **facts) for item in sheet.dimensions))


def hits(rule, sheet, **settings):
    return list(rule_named(rule).test(sheet, Settings(**settings)))


def verdict(rule, sheet, **settings):
    """Returns "fails" or "unchecked" for each hit, or "passes" if there is none."""
    return (
        " ".join("unchecked" if hit.is_unchecked else "fails" for hit in hits(rule, sheet, **settings))
        or "passes"
    )
