"""Decides what the sheet as a whole gets: the general note, the corner symbol and the table of fits."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from fits_core.callouts.formatter import deviations_in
from fits_core.classes import Classes, ToleranceClass
from fits_core.drafting.edits import Level, Plan, PutFigure, PutMark, Remove
from fits_core.drafting.figures import UNKNOWN, Figure, corner_figure, table_figure
from fits_core.drafting.roughness_marks import symbol_for
from fits_core.general_note import note_lines
from fits_core.iso286 import limits
from fits_core.messages import Message
from fits_core.placement.free_space import FreeSpace
from fits_core.placement.notes import corner_spots, first_free, place_note, table_spots
from fits_core.roughness import Roughness
from fits_core.settings import Settings
from fits_core.sheet.ambiguity import corner_ambiguity, note_ambiguity
from fits_core.sheet.geometry import Point
from fits_core.sheet.marks import general_marks
from fits_core.sheet.model import Dimension, Sheet
from fits_core.sheet.notes import general_notes
from fits_core.styles.symbol_shapes import SYMBOL_SHAPES
from fits_core.support.decimals import places, plain

CORNER, TABLE = "corner", "table"


def plan_note(sheet: Sheet, room: FreeSpace, settings: Settings, plan: Plan) -> None:
    """Plans the general note, unless the sheet has one or may have one.

    `room` is the free space of the sheet or of its paper.
    """
    lines = note_lines(settings)
    if not lines or not sheet.takes_note or general_notes(sheet):
        return
    if ambiguity := note_ambiguity(sheet, settings):
        plan.say(Level.WARNING, None, Message("no general note is added: {0}", ambiguity))
    elif note := place_note(room, lines):
        plan.edits.append(replace(note, is_on_paper=room.sheet is not sheet))
    else:
        plan.say(
            Level.ERROR, None, Message("there is no clear room for the note; add it by hand: {0}", lines[0])
        )


def plan_corner(sheet: Sheet, room: FreeSpace, roughness: Roughness, settings: Settings, plan: Plan) -> None:
    """Plans the general roughness mark, unless the sheet has or may have one of the drafter's."""
    marks = [*sheet.marks, *(sheet.paper.marks if sheet.paper else ())]
    ours = {figure.id for figure in room.sheet.figures}
    if kept := next((mark for mark in general_marks(sheet) if mark.id not in ours), None):
        if kept.roughness != roughness:
            plan.say(
                Level.WARNING, kept.id, "the sheet has a general roughness symbol already, which is kept"
            )
        return
    has_ours = any(figure.purpose == CORNER for figure in room.sheet.figures)
    if not has_ours and (ambiguity := corner_ambiguity(sheet)):
        plan.say(Level.WARNING, None, Message("no corner symbol is added: {0}", ambiguity))
        return
    has_exceptions = any(not mark.is_general for mark in marks) or any(
        isinstance(edit, PutMark) for edit in plan.edits
    )
    figure = corner_figure(symbol_for(roughness, settings), sheet.lettering, has_exceptions)
    figure = figure.placed(scale=room.sheet.text_height)
    is_at_top_right = SYMBOL_SHAPES[settings.symbol_shape].is_at_top_right
    spots = corner_spots(room.sheet, figure.bounds.width, figure.bounds.height, is_at_top_right)
    _put(sheet, room, CORNER, figure, spots, plan)


def plan_table(
    sheet: Sheet,
    room: FreeSpace,
    settled: Mapping[str, Classes],
    settings: Settings,
    plan: Plan,
    may_be_empty: bool = False,
) -> None:
    """Plans the table of fits, or its removal if no dimension has a class."""
    rows = fit_rows(sheet, settled, settings)
    if not (rows or may_be_empty):
        plan.edits += [Remove(figure.id) for figure in room.sheet.figures if figure.purpose == TABLE]
        return
    figure = table_figure([list(settings.drafting_style.table_headings), *rows], sheet.lettering)
    figure = figure.placed(scale=room.sheet.text_height)
    _put(sheet, room, TABLE, figure, table_spots(room.sheet, figure.bounds.width, figure.bounds.height), plan)


def fit_rows(sheet: Sheet, settled: Mapping[str, Classes], settings: Settings) -> list[list[str]]:
    """Returns the rows of the table of fits: size, class, upper and lower deviation. A fit takes two.

    A size that is flagged keeps its row, without numbers.
    """
    decimal_mark, rows = settings.decimal_mark, {}
    for dimension in sheet.dimensions:
        classes, size, nominal = settled.get(dimension.id), dimension.nominal_mm, dimension.callout.nominal
        if classes is None or size is None or nominal is None:
            continue
        for item in filter(None, (classes.hole, classes.shaft)):
            numbers = [UNKNOWN] * 2 if dimension.trouble else _deviations(dimension, item, settings)
            sign = "⌀" if dimension.callout.is_diameter else ""
            rows[size, sign, str(item)] = [sign + plain(nominal, decimal_mark), str(item), *numbers]
    return [rows[key] for key in sorted(rows)]


def _deviations(dimension: Dimension, own: ToleranceClass, settings: Settings) -> list[str]:
    assert dimension.nominal_mm is not None
    values = deviations_in(dimension.unit, limits(dimension.nominal_mm, own, settings.js_rounding))
    decimals = max(map(places, values))
    return [
        f"{value:+.{decimals}f}".replace(".", settings.decimal_mark) if value else "0" for value in values
    ]


def _put(
    sheet: Sheet, room: FreeSpace, purpose: str, figure: Figure, spots: Iterable[Point], plan: Plan
) -> None:
    """Plans a figure at the first free spot, unless the same figure is there already.

    An outdated figure of this purpose is removed, and its place is tried first.
    """
    top_left, corner = complex(figure.bounds.left, figure.bounds.top), None
    for old in (old for old in room.sheet.figures if old.purpose == purpose):
        if old.signature == figure.signature and not old.is_astray:
            return
        plan.edits.append(Remove(old.id))
        room.free_owner(old.id)
        if not old.is_astray:
            spots, corner = [old.origin + top_left, *spots], old.origin + top_left if old.is_pinned else None
    corner = corner or first_free(room, figure.bounds.width, figure.bounds.height, spots)
    if corner is None:
        name = "corner symbol" if purpose == CORNER else "table of fits"
        plan.say(Level.ERROR, None, Message("there is no clear room for the {0}", name))
        return
    plan.edits.append(PutFigure(purpose, figure, corner - top_left, is_on_paper=room.sheet is not sheet))
