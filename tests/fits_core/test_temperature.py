"""Expected values are by hand from l·α·Δt, with α = 12·10⁻⁶/K for steel and 23.4·10⁻⁶/K for aluminium."""

from decimal import Decimal as D

import pytest
from drawings import fits

from fits_core import InputError
from fits_core.calc.materials import material
from fits_core.calc.temperature import Heat, HeatedPart, at_reference


def steel(celsius):
    return HeatedPart(material("steel"), celsius)


def aluminium(celsius):
    return HeatedPart(material("aluminium"), celsius)


@pytest.mark.parametrize(("celsius", "size"), [(30, "100.012"), (10, "99.988")])
def test_a_warm_instrument_reads_small_and_a_cold_one_large(celsius, size):
    assert at_reference(D(100), steel(20), steel(celsius)) == D(size)


def test_a_part_and_an_instrument_that_grow_alike_need_no_correction():
    assert at_reference(D(100), steel(35), steel(35)) == 100


def test_the_correction_is_the_parts_growth_less_the_instruments():
    # The part has grown 35.1 µm, and the instrument 6 µm.
    assert at_reference(D(100), aluminium(35), steel(25)) == D("99.9709")


def test_a_shaft_that_a_warm_micrometer_passes_is_too_large():
    data = fits("accept", "100 h6", "99.995", "--instrument-temperature", "30", "--json").json
    assert (data["at_20c_mm"], data["verdict"]) == (100.007, "reworkable")


def test_growth_is_rounded_to_a_tenth_of_a_micrometre():
    # 33 mm of aluminium grow 2.3166 µm in 3 K.
    assert at_reference(D(33), aluminium(23), steel(20)) == D("32.9977")
    assert Heat(hole=aluminium(23), shaft=steel(20)).gain_um(D(33)) == D("2.3")
    assert Heat(hole=steel(20), shaft=aluminium(23)).gain_um(D(33)) == D("-2.3")


def test_working_temperatures_lie_above_absolute_zero_and_up_to_1500_degrees():
    assert (steel(-273).celsius, steel(1500).celsius) == (-273, 1500)
    for celsius in (-273.15, 1501):
        with pytest.raises(InputError, match="no working temperature"):
            steel(celsius)
