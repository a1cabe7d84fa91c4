from decimal import Decimal as D
from itertools import combinations, pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fits_core import limits
from fits_core.drafting.figures import Symbol, roughness_figure
from fits_core.roughness import parse_roughness, roughness_for
from fits_core.sheet.lettering import SANS
from fits_core.surface_texture import LAYS, Parameter, SurfaceTexture, parse_texture


@pytest.mark.parametrize(
    ("typed", "parameter", "value", "text"),
    [
        ("Rz 1-3", "Rz", "3", "Rz 1-3"),
        ("Ra 0,8…0,4", "Ra", "0.8", "Ra 0.4-0.8"),
        ("Rmax 4", "Rmax", "4", "Rmax 4"),
        ("Rmax 4\nRz 1–3", "Rz", "3", "Rz 1-3; Rmax 4"),
        ("ground Ra0.8", "Ra", "0.8", "Ra 0.8; ground"),
        (
            "Ra 0,4; Sm 0,063; Притереть с пастой; ⟂",
            "Ra",
            "0.4",
            "Ra 0.4; Sm 0.063; Притереть с пастой; lay ⊥",
        ),
    ],
)
def test_the_first_height_is_the_roughness_and_the_rest_is_kept(typed, parameter, value, text):
    found = parse_roughness(typed)
    assert (found.parameter, found.value_um, found.text(".")) == (parameter, D(value), text)


@pytest.mark.parametrize(
    "text",
    ["smooth", "Ra", "Ra 0.8; Rz x", "All surfaces Ra 3.2", "Ra 1.6 Ra 3.2", "Ra 1; lay Q", "R5", "Ra 12345"],
)
def test_other_text_is_no_symbol(text):
    assert parse_texture(text) is None


def test_a_process_alone_is_a_symbol_without_a_roughness():
    assert (parse_texture("ground"), parse_roughness("ground")) == (SurfaceTexture(process="ground"), None)


def test_rmax_is_chosen_as_rz_is():
    assert roughness_for(limits(40, "H7"), "Rmax").text(".") == "Rmax 3.2"


heights = st.builds(
    Parameter, st.sampled_from(["Ra", "Rz", "Rmax"]), st.just(D("6.3")), st.sampled_from([None, D(1)])
)
finishes = st.builds(
    SurfaceTexture,
    st.lists(heights, max_size=3, unique_by=lambda item: item.name).map(tuple),
    st.sampled_from(["", "ground", "hard turned"]),
    st.sampled_from(["", *LAYS]),
).filter(any)


@given(finishes, st.sampled_from(["gost", "iso1302"]))
def test_a_symbol_shows_all_that_it_says_and_nothing_overlaps(finish, shape):
    assert parse_texture(finish.text(",")) == finish
    figure = roughness_figure(Symbol(finish.text(","), shape), SANS)
    said = {caption.text for caption in figure.captions}
    assert said >= {item.text(",") for item in finish.parameters} | {finish.process} - {""}
    assert not any(a.box.overlaps(b.box) for a, b in combinations(figure.captions, 2))
    lines = [pair for line in figure.lines for pair in pairwise(line)]
    assert not any(caption.box.is_crossed_by(*line) for caption in figure.captions for line in lines)
    assert figure.bounds.bottom == 0
