"""Spells out what a dimension's annotation says."""

from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from fits_core.callouts import Run, flatten
from fits_core.callouts.formatter import prints_limits_alone, spec_runs
from fits_core.joints.model import Designated
from fits_core.model_sync.annotation import Annotation
from fits_core.model_sync.sighting import PageFacts
from fits_core.model_sync.user_text import Words, nominal_text
from fits_core.model_sync.wording import undefined
from fits_core.specs import stored_spec
from fits_core.support.decimals import MM_PER_UNIT, trimmed


class SpelledCallout(NamedTuple):
    """A dimension's text in its parts. A thread, or a pair of limits, has no number of its own."""

    # The count, the user's words and the sign.
    lead: str
    number: str
    unit_text: str
    runs: tuple[Run, ...]
    suffix: str

    @property
    def text(self) -> str:
        return self.lead + self.number + self.unit_text + flatten(self.runs) + self.suffix


def spelled(annotation: Annotation, facts: PageFacts) -> SpelledCallout:
    """Returns the text of a dimension. A class that does not exist at its size gets no numbers."""
    words, size, settings = annotation.words or Words(), annotation.size_mm or Decimal(0), facts.settings
    style, unit, unit_text = settings.drafting_style, *facts.unit_for(size)
    number = nominal_text(words.number_format, trimmed(size / MM_PER_UNIT[unit]), settings.decimal_mark)
    number = number.removeprefix("0") if not size or (unit == "in" and style.is_inch_based) else number
    lead = annotation.count + words.lead
    plain = SpelledCallout(lead + words.sign, number, unit_text, (), words.suffix)
    if not annotation.spec:
        return plain
    spec = stored_spec(annotation.spec)
    if isinstance(spec, Designated):
        return SpelledCallout(lead, "", "", (spec.text(settings.decimal_mark),), words.suffix)
    if not size or undefined(annotation.spec, size):
        return plain._replace(runs=((" " if unit_text else style.gap) + annotation.spec,))
    if unit_text and prints_limits_alone(spec, settings):
        # The unit belongs to the nominal, and bare limits would be read in the drawing's own.
        settings = replace(settings, form="numbers")
    runs = tuple(spec_runs(size, spec, settings, unit))
    if prints_limits_alone(spec, settings):
        return plain._replace(number="", runs=runs)
    return plain._replace(runs=(" ", *runs) if unit_text and not style.gap else runs)
