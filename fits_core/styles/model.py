"""Holds the record of a drafting style."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from fits_core.part_page.papers import Paper

# The weight of a FreeCAD template among the clues.
TEMPLATE_WEIGHT = 30


class SheetTraits(NamedTuple):
    """The evidence of a sheet's style: the drafter's own words on it, and whether it is in inches."""

    words: str
    is_in_inches: bool


class Clue(NamedTuple):
    """A sign of a style on a sheet. Of all the clues that hold, the heaviest decides.

    Its patterns are left uncompiled, since every command imports the styles and few read a sheet.
    """

    weight: int
    holds: Callable[[SheetTraits], object]


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Style:
    """A drafting style: all that differs between standards. No other code asks for a style by its name."""

    # As fits.toml and --style spell it, and as messages and panels do.
    name: str
    title: str
    dimensioning_standard: str

    # What stands between the nominal, the class and the bracket.
    gap: str
    prints_zero_deviation: bool
    allows_trailing_zeros: bool
    has_limits_form: bool
    decimal_mark: str
    # Where the style was not chosen but only shown: whether the other mark is a fault,
    # and whether new text takes the point on a sheet that has it.
    insists_on_decimal_mark: bool
    adopts_decimal_point: bool
    # Inch fits come first and print as limits; inch values have signed zeros and no leading 0.
    is_inch_based: bool
    # Takes the count, whether they are holes and whether they are round, and returns "4× " or the like.
    count_text: Callable[[int, bool, bool], str]

    # The column of tables/listed_fits.csv, and the standard that it is from.
    fit_list: str
    fit_list_standard: str
    # Whether a seat should have a size of GOST 6636, and a class on any other size its numbers.
    has_normal_sizes: bool

    # What `auto` means for the settings of these names.
    roughness_shape: str
    general_note: str
    # The headings of the table of fits: size, class, upper and lower deviation.
    table_headings: tuple[str, str, str, str]

    # What a page prints when its part was changed without the add-on.
    out_of_date: str = "TOLERANCES OUT OF DATE: THE PART HAS CHANGED"

    has_cyrillic_datums: bool
    # What joins the letters of a common datum, and what stands before a symmetry's value.
    common_datum_sign: str
    symmetry_zone: str
    # Whether proposed frames take their values from GOST 24643 and GOST 3325, or from IT grades.
    has_accuracy_degrees: bool

    papers: tuple[Paper, ...]
    scales: tuple[Fraction, ...]
    section_letters: str
    is_first_angle: bool

    # Whether the panels name GOST as the source of a value or a rule.
    cites_gost: bool = False
    clues: tuple[Clue, ...] = ()
    # A regular expression for the paths of TechDraw's templates that name it.
    templates: str | None = None
    # The languages of the interface in which the panels offer it first.
    languages: tuple[str, ...] = ()
