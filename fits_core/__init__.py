"""Holds the rules and decisions of fits and tolerances. Nothing here depends on a CAD program."""

from fits_core.classes import Classes, Side, ToleranceClass, parse_class, parse_classes
from fits_core.designation import Designation, parse_designation
from fits_core.errors import FitsError, InputError
from fits_core.fits import Fit, Kind, fit
from fits_core.general import angle_deviation, chamfer_deviation, general_deviations, geometric_tolerance
from fits_core.iso286 import Limits, limits, standard_tolerance
from fits_core.roughness import Roughness, roughness_for
from fits_core.settings import Settings
from fits_core.suggest import Suggestion, suggest_by_clearance, suggest_by_use
from fits_core.support import moved as _moved

_moved.install()

__all__ = [
    "Classes",
    "Designation",
    "Fit",
    "FitsError",
    "InputError",
    "Kind",
    "Limits",
    "Roughness",
    "Settings",
    "Side",
    "Suggestion",
    "ToleranceClass",
    "angle_deviation",
    "chamfer_deviation",
    "fit",
    "general_deviations",
    "geometric_tolerance",
    "limits",
    "parse_class",
    "parse_classes",
    "parse_designation",
    "roughness_for",
    "standard_tolerance",
    "suggest_by_clearance",
    "suggest_by_use",
]
