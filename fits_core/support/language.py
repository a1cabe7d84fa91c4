"""Translates messages, from the same Qt translation file that the workbench uses."""

import re
from functools import cache
from xml.etree import ElementTree

from fits_core.messages import Message
from fits_core.resources import data_path

LANGUAGES = ("en", "ru")


def translated(text: str, language: str) -> str:
    """Returns the text in the given language. Text that the translation file lacks stays English."""
    if language == "en":
        return text
    catalogue = _catalogue(language)
    # A sentence that is listed whole wins over its template: its words may have to agree in gender.
    if text in catalogue or not isinstance(text, Message):
        return catalogue.get(text) or text
    template = catalogue.get(text.template) or text.template
    return template.format(*(translated(argument, language) for argument in text.arguments))


@cache
def _catalogue(language: str) -> dict[str, str]:
    root = ElementTree.parse(data_path("translations", f"fits_{language}.ts")).getroot()
    return {item.findtext("source", ""): item.findtext("translation", "") for item in root.iter("message")}


def with_decimal_marks(text: str, language: str) -> str:
    """Returns the text with decimal commas if the language is Russian.

    The text must hold no standard's number, such as 30893.1, whose point would turn into a comma too.
    """
    return re.sub(r"(?<=\d)\.(?=\d)", ",", text) if language == "ru" else text
