"""A user's text in a symbol or a diagram stays text."""

from xml.etree import ElementTree

import pytest

from fits_core.drafting.figures import Symbol, roughness_figure, table_figure
from fits_core.drafting.svg import figures_svg
from fits_core.drafting.zone_diagram import svg_document, svg_text
from fits_core.sheet.lettering import SANS

TEXTS = ["Ra < 1.6", "grind & polish", "<b>lap</b>", "&lt;", "2\" 'fine' ]]>"]


def lettering_of(svg):
    return [item.text for item in ElementTree.fromstring(svg).findall(".//{*}text")]


@pytest.mark.parametrize("text", TEXTS)
def test_a_symbol_and_a_table_show_their_text_as_typed(text):
    figures = roughness_figure(Symbol(text), SANS), table_figure([["Size", text]], SANS)
    svg, _ = figures_svg([(figure, 0j, 1 + 0j) for figure in figures])
    assert lettering_of(svg) == [text, "Size", text]


@pytest.mark.parametrize("text", TEXTS)
def test_a_diagram_shows_its_text_as_typed(text):
    assert lettering_of(svg_document([svg_text(10, 10, text, "start")], 100, 100)) == [text]
