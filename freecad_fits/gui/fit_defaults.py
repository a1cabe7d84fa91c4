"""Gathers what the Fit panel opens with."""

from fits_core.classes import Classes
from fits_core.settings import Settings
from fits_core.specs import stored_spec
from fits_core.suggest import use_of
from freecad_fits.actions.selection import Choice
from freecad_fits.actions.suggesting import suggested_fit
from freecad_fits.gui.widgets.fit_form import FitDefaults
from freecad_fits.gui.widgets.fit_offers import InitialFit
from freecad_fits.gui.widgets.load_form import Walls
from freecad_fits.model.keyways import keyway_of, wall_behind
from freecad_fits.page.numbers import unit_for


def defaults_for(choice: Choice, settings: Settings) -> FitDefaults:
    """Returns the fit that is there or the suggested one, with the model's sizes and the faces' names."""
    suggestion = suggested_fit(choice, settings)
    keyway = keyway_of(choice.hole.instance.surfaces, choice.hole.feature) if choice.hole else None
    spec = stored_spec(suggestion.fit) if suggestion.fit else None
    use = (use_of(spec) if isinstance(spec, Classes) else None) or suggestion.use
    unit = unit_for(choice.objects[0].Document, choice.size_mm)[0]
    start = InitialFit(
        suggestion.fit, use, _walls(choice), keyway.part if keyway else "", suggestion.role, unit
    )
    members = [member[0].label for member in choice.members]
    faces = {placed.feature.side: placed.label for placed in choice.surfaces}
    return FitDefaults(choice.size_mm, choice.is_round, faces, start, suggestion.reason, members)


def _walls(choice: Choice) -> Walls:
    if not (choice.hole and choice.shaft and choice.is_round):
        return Walls()
    hub, bore = (float(wall_behind(placed) or 0) for placed in (choice.hole, choice.shaft))
    return Walls(choice.hole.world.overlap(choice.shaft.world), hub, bore)
