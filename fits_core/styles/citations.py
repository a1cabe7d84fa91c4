"""Words a message for a style whose users do not work to GOST.

A value that only GOST tabulates is said to come from a table. It is never passed off as another standard's.
"""

import re

from fits_core.messages import Message
from fits_core.styles.model import Style

# By the template that it replaces, as in a translation file.
WITHOUT_GOST = {
    "GOST 1139 has no spline {0}; the nearest is {1}": "the table has no spline {0}; the nearest is {1}",
    "{0} is not among the fits that GOST 1139 lists for {1} with this centring": (
        "{0} is not among the fits listed for {1} with this centring"
    ),
    "GOST 6033 has no module {0}; its modules are {1}": "the table has no module {0}; its modules are {1}",
    "GOST 6033 has no spline of {0} mm with the module {1}": (
        "the table has no spline of {0} mm with the module {1}"
    ),
    "the flank tolerances of GOST 6033 are not available": "the flank tolerances are not available",
    "{0} is not a thread class of GOST 16093": "{0} is not a known thread class",
    "GOST 23360 has keys for shafts of 6 to 500 mm, not {0} mm": (
        "the table has keys for shafts of 6 to 500 mm, not {0} mm"
    ),
    "{0} is a thread fit of {1}, whose limits are not available": (
        "the limits of the thread fit {0} are not available"
    ),
    "GOST 23360 has no key of {0}×{1}": "the table has no key of {0}×{1}",
    "GOST 23360 has no key {0} mm wide": "the table has no key {0} mm wide",
    "the depth of {0} is not that of GOST 23360": "the depth of {0} is not that in the table of keys",
    "{0} departs from GOST 3325, whose table of duties gives {1}": (
        "{0} departs from the table of duties, which gives {1}"
    ),
    "GOST 24643, degree {0} at {1} mm": "degree of accuracy {0} at {1} mm",
    "GOST 24643, level {0} of IT{1}, which is degree {2}": (
        "level {0} of IT{1}, which is degree of accuracy {2}"
    ),
    "GOST 24643, level {0}: {1} % of IT{2}": "level of accuracy {0}: {1} % of IT{2}",
    "there is no degree {0}: GOST 24643 has 1 to 16": (
        "there is no degree {0}: the degrees of accuracy are 1 to 16"
    ),
    "GOST 24643 gives this tolerance up to {0} mm, not {1}": (
        "the degrees of accuracy give this tolerance up to {0} mm, not {1}"
    ),
    "GOST 24643 has levels of accuracy for IT4 to IT12, not IT{0}": (
        "there are levels of accuracy for IT4 to IT12, not IT{0}"
    ),
    "GOST 24643 has no degrees for {0}; give a value": (
        "there are no degrees of accuracy for {0}; give a value"
    ),
    "GOST 3325, table 4, class {0}": "the form of a seat for a bearing of class {0}",
    "GOST 3325, clause 2.4: a quarter of IT7": "a quarter of IT7",
    "GOST 3325, table 5, class {0}, taken as IT{1}": (
        "a shoulder for a bearing of class {0}, taken as IT{1}"
    ),
    "GOST 3325, table 6, class {0}": "a shoulder for a bearing of class {0}",
    "GOST 3325, annex 7: {0} µm for each 10 mm of {1} mm": "{0} µm for each 10 mm of {1} mm",
    "GOST 3325 gives a seat no {0}": "the table of bearing seats gives no {0}",
    "GOST 3325's value for class {0} at {1} mm is not available": (
        "the value for bearing class {0} at {1} mm is not available"
    ),
    "{0}, and has no tolerance of form; GOST 3325 gives {1}": (
        "{0}, and has no tolerance of form; the table of bearing seats gives {1}"
    ),
    "GOST 30893.2 gives no general tolerance of {0}": "there is no general tolerance of {0}",
    (
        "A part drawing has sizes without a tolerance, and no note that gives them one. GOST 30893, its "
        "older wording, ISO 2768, ISO 22081 and GB/T 1804 all count."
    ): ("A part drawing has sizes without a tolerance, and no note that gives them one, such as ISO 2768."),
    (
        "Each deviation has its sign, both have the same decimals and do not both end in zero, and equal "
        "ones are written once after ±. GOST leaves a zero out. GOST and ISO use the comma, ASME the "
        "point."
    ): (
        "Each deviation has its sign, both have the same decimals, and equal ones are written once after "
        "±. ISO uses the comma, ASME the point."
    ),
    (
        "On a size that GOST 6636 does not list, a class has to be followed by its deviations. A part's "
        "inch fit needs its limits."
    ): ("A part's inch fit needs its limits."),
}
_GOST_CITATION = re.compile(r"GOST [\d.]+(?:, [\d.]+)*(?:, |$)")


def worded_for(style: Style, text: str) -> str:
    """Returns a message as the panels say it in this style. It stays translatable."""
    if style.cites_gost:
        return text
    if not isinstance(text, Message):
        return WITHOUT_GOST.get(text, text)
    arguments = (worded_for(style, argument) for argument in text.arguments)
    return Message(WITHOUT_GOST.get(text.template, text.template), *arguments)


def standards_for(style: Style, standards: str) -> str:
    """Returns those of the listed standards, such as "GOST 2.307, ISO 129-1", that this style cites."""
    return standards if style.cites_gost else _GOST_CITATION.sub("", standards).rstrip(", ")
