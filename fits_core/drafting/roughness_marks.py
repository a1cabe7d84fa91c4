"""Decides which surfaces get a roughness symbol, and of what value."""

from collections.abc import Mapping

from fits_core.classes import Classes, ToleranceClass
from fits_core.drafting.edits import Level, Plan, PutMark, Remove
from fits_core.drafting.figures import Symbol, roughness_figure
from fits_core.errors import FitsError
from fits_core.iso286 import Limits, limits
from fits_core.messages import Message
from fits_core.placement.free_space import FreeSpace
from fits_core.placement.marks import mark_height, place_mark, take_room
from fits_core.roughness import Roughness, roughness_for, roughness_limit_um
from fits_core.settings import Settings
from fits_core.sheet.ambiguity import mark_ambiguity
from fits_core.sheet.marks import marks_on, stands_on
from fits_core.sheet.model import Dimension, Mark
from fits_core.sheet.sides import all_surfaces
from fits_core.sheet.surfaces import DrawnCircle, DrawnSurface, surfaces_of
from fits_core.support.decimals import plain


def symbol_for(roughness: Roughness, settings: Settings) -> Symbol:
    """Returns the contents of a mark for this roughness, in the shape and the sign of the settings."""
    return Symbol(roughness.text(settings.decimal_mark), settings.symbol_shape, settings.roughness_sign)


def plan_marks(room: FreeSpace, settled: Mapping[str, Classes], settings: Settings, plan: Plan) -> None:
    """Plans one mark for each seat that has none. `settled` are the classes by dimension id."""
    sheet = room.sheet
    features: dict[object, list[Dimension]] = {}
    for dimension in sheet.dimensions:
        if dimension.id in settled and settled[dimension.id].single:
            features.setdefault(dimension.feature or _drawn_feature(room, dimension), []).append(dimension)
    for dimensions in features.values():
        tolerance_class = settled[dimensions[0].id].single
        assert tolerance_class is not None
        try:
            _plan_mark(room, dimensions, tolerance_class, settings, plan)
        except FitsError as error:
            plan.say(Level.ERROR, dimensions[0].id, Message("gets no roughness symbol: {0}", error))


def is_too_coarse(roughness: Roughness, zone: Limits) -> bool:
    """Returns True if the roughness is coarser than the tolerance zone allows."""
    return roughness.value_um > roughness_limit_um(zone, roughness.parameter)


def _drawn_feature(room: FreeSpace, dimension: Dimension) -> object:
    """Returns a key for the dimension's surface, which is the same for two dimensions of one circle."""
    first = next(iter(surfaces_of(room.sheet, dimension)), None)
    return first.arcs if isinstance(first, DrawnCircle) and first.arcs else dimension.id


def _plan_mark(
    room: FreeSpace,
    dimensions: list[Dimension],
    tolerance_class: ToleranceClass,
    settings: Settings,
    plan: Plan,
) -> None:
    """Plans the mark of the one seat that the dimensions measure, unless it has a mark that is kept.

    Raises FitsError if there is no room.
    """
    sheet, first = room.sheet, dimensions[0]
    assert first.nominal_mm is not None
    zone = limits(first.nominal_mm, tolerance_class)
    by_id = {dimension.id: dimension for dimension in dimensions}
    ours = [mark for mark in sheet.marks if mark.placed_for in by_id]
    others = [mark for item in dimensions for mark in marks_on(sheet, item) if mark not in ours]
    if others:
        _report_coarse(others, zone, first, plan)
        if not any(mark.roughness for mark in others):
            message = Message("keeps its roughness symbol #{0}, whose value cannot be read", others[0].id)
            plan.say(Level.WARNING, first.id, message)
        return
    roughness = roughness_for(zone, settings.roughness, settings.roughness_series)
    edited = [mark for mark in ours if mark.is_edited]
    _report_coarse(edited, zone, first, plan)
    kept = edited[0].roughness if edited else roughness
    if any(mark.roughness == kept and stands_on(sheet, mark, by_id[mark.placed_for or ""]) for mark in ours):
        return
    if not ours and (
        ambiguity := next(filter(None, (mark_ambiguity(sheet, item) for item in dimensions)), None)
    ):
        plan.say(Level.WARNING, first.id, Message("gets no roughness symbol: {0}", ambiguity))
        return
    for mark in ours:
        plan.edits.append(Remove(mark.id))
        room.free_owner(mark.id)
    symbol = symbol_for(kept or roughness, settings)
    figure = roughness_figure(symbol, sheet.lettering)
    drawn: list[tuple[Dimension, tuple[DrawnSurface, ...]]] = [
        (item, all_surfaces(sheet, item)) for item in dimensions
    ]
    if not any(surfaces for _, surfaces in drawn):
        plan.say(Level.WARNING, first.id, Message("points at no surface; add {0} by hand", symbol.text))
        return
    for dimension, surfaces in drawn:
        height = mark_height(sheet, dimension.text_height)
        if place := place_mark(room, surfaces, tolerance_class.side, figure, height):
            take_room(room, place, figure, height)
            plan.edits.append(PutMark(dimension.id, symbol, height, place, bool(edited)))
            return
    raise FitsError(Message("there is no clear room for {0}; add it by hand", symbol.text))


def _report_coarse(marks: list[Mark], zone: Limits, dimension: Dimension, plan: Plan) -> None:
    """Adds a warning for each value among the marks that is too coarse for the zone."""
    for roughness in dict.fromkeys(mark.roughness for mark in marks if mark.roughness):
        if is_too_coarse(roughness, zone):
            limit = plain(roughness_limit_um(zone, roughness.parameter))
            message = Message(
                "keeps its {0}, though {1} allows at most {2} µm",
                roughness.text("."),
                zone.tolerance_class,
                limit,
            )
            plan.say(Level.WARNING, dimension.id, message)
