"""Expected values are from GOST 520, GOST 3325 and bearing makers' tables of seats."""

from decimal import Decimal as D

import pytest

from fits_core import FitsError, fit
from fits_core.joints.bearings import Service, bearing, seat_fit


@pytest.mark.parametrize(("bore", "name"), [(18, "js6"), (19, "k6"), (100, "k6"), (101, "m6")])
def test_a_bore_on_a_boundary_takes_the_row_below(bore, name):
    assert str(seat_fit(D(bore), "shaft", Service()).shaft) == name


def test_a_row_does_not_hold_at_its_lower_bound():
    service = Service(duty="shock", rolling="roller")
    assert str(seat_fit(D(51), "shaft", service).shaft) == "n6"
    with pytest.raises(FitsError, match="name the class"):
        seat_fit(D(50), "shaft", service)


def test_each_parts_callout_has_its_own_class():
    facts = bearing(50, 90, Service()).facts
    assert (facts["shaft_callout"], facts["housing_callout"]) == ("⌀50k6", "⌀90H7")


@pytest.mark.parametrize(("bearing_class", "source"), [("0", "follows ISO"), ("5", "follows GOST 3325")])
def test_the_note_names_the_source_of_the_choice(bearing_class, source):
    assert source in bearing(50, 90, Service(bearing_class=bearing_class)).notes[0]


@pytest.mark.parametrize(("name", "smallest"), [("L0/k6", D("0.6")), ("H7/l0", D("2.5"))])
def test_a_rings_table_includes_its_smallest_size_and_nothing_below(name, smallest):
    joint = fit(smallest, name)
    assert (joint.hole if name[0] == "L" else joint.shaft).lower_um == -8
    with pytest.raises(FitsError, match="not available"):
        fit(smallest - D("0.1"), name)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((50, 50, Service()), "bore first"),
        ((50, 90, Service(), "H7"), "H7 is no class for the shaft"),
        ((50, 90, Service(), None, "k6"), "k6 is no class for the housing"),
        ((50, 90, Service(bearing_class="2")), "seat classes for bearing class 2"),
    ],
)
def test_refusals(arguments, cause):
    with pytest.raises(FitsError, match=cause):
        bearing(*arguments)
