"""Expected values are by hand from Lamé's formulas, for a solid ⌀50 shaft in a ⌀100 hub, 60 mm long.

Both are of steel: E = 210 GPa, ν = 0.3, yield 300 MPa, friction 0.12. Smoothing takes 0.4·9.5 = 3.8 µm.
C1 = 0.7 and C2 = 1.9667, so each µm gives 1.575 MPa, and each MPa carries 0.12·π·50·60 = 1131 N.
The hub yields at 300/√3·(1 − 0.5²) = 129.9 MPa. 400 N·m is a force of 16 kN.
"""

from dataclasses import replace

import pytest
from pytest import approx

from fits_core import FitsError, InputError, fit
from fits_core.calc.materials import material
from fits_core.calc.pressfit import PressJoint, suggest_by_load


def joint(**changes):
    return PressJoint(**{"size_mm": 50, "length_mm": 60, "hub_mm": 100, "torque_nm": 400} | changes)


def test_torque_and_axial_force_add_as_vectors():
    assert joint(axial_n=12000).load_n == approx(20000)
    assert PressJoint(50, 60, 100, axial_n=12000).load_n == 12000


@pytest.mark.parametrize(
    ("heat_loss_um", "least_um", "most_um"), [(0, 17.273, 86.279), (5, 22.273, 86.279), (-5, 17.273, 81.279)]
)
def test_the_interference_must_hold_and_not_yield_both_cold_and_hot(heat_loss_um, least_um, most_um):
    heated = joint(heat_loss_um=heat_loss_um)
    assert (heated.least_um, heated.most_um) == approx((least_um, most_um), abs=1e-3)


def test_a_fit_slips_at_its_least_interference_and_yields_at_its_greatest():
    # H7/s6 has 18…59 µm, or 22.365…86.94 MPa. The hub must grow 59 + 50 µm, which takes 181.67 K.
    rating = joint().rate(fit(50, "H7/s6"))
    assert rating == approx((1.58089, 1.49418, 98326.8, 201.667), rel=1e-5)
    assert rating.text.arguments == ("1.58", "1.49", "98.3", "202")


@pytest.mark.parametrize(
    ("heat_loss_um", "slip", "yielding"), [(5, 1.02424, 1.49418), (-5, 1.58089, 1.37008)]
)
def test_working_temperature_lowers_one_safety_and_raises_neither(heat_loss_um, slip, yielding):
    rating = joint(heat_loss_um=heat_loss_um).rate(fit(50, "H7/s6"))
    assert rating == approx((slip, yielding, 98326.8, 201.667), rel=1e-5)


def test_a_hollow_shaft_gives_way_more_and_yields_first():
    # With a ⌀40 bore, C1 = 4100/900 − 0.3, so each µm gives 0.675 MPa. It yields at 300/√3·(1 − 0.8²).
    hollow = joint(bore_mm=40)
    assert (hollow.pressure_mpa(43.8), hollow.yield_pressure_mpa) == approx((27, 62.354), rel=1e-5)


def test_an_interference_that_smoothing_takes_away_gives_no_pressure():
    assert joint().pressure_mpa(3) == 0


@pytest.mark.parametrize("part", ["shaft", "hub"])
def test_friction_is_that_of_the_part_that_is_not_steel(part):
    assert joint(**{part: material("aluminium")}).coefficient == 0.1


def test_the_usable_interference_is_rounded_inwards():
    # Ten times the torque needs 134.73 + 3.8 µm.
    with pytest.raises(FitsError, match=r"138\.6 µm is needed to hold, and the parts yield above 86\.2 µm"):
        suggest_by_load(joint(torque_nm=4000))


def test_a_listed_fit_comes_before_one_that_fills_the_usable_range():
    # 28.8…79.4 µm is usable. H7/t7 has 29…79 µm, but GOST 25347 lists only H7/t6.
    softer = replace(material("steel"), yield_mpa=275)
    names = [str(item.fit) for item in suggest_by_load(joint(torque_nm=740, hub=softer))]
    assert names[0] == "H7/t6" and "H7/t7" in names


@pytest.mark.parametrize(
    "changes",
    [
        {"hub_mm": 50},
        {"bore_mm": 50},
        {"bore_mm": -1},
        {"length_mm": 0},
        {"friction": 0},
        {"slip_safety": 0},
        {"rz_sum_um": -1},
        {"smoothing": -0.1},
    ],
)
def test_an_impossible_joint_is_refused(changes):
    with pytest.raises(InputError):
        joint(**changes)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"torque_nm": 0}, "give a torque"),
        ({"hub": material("bronze")}, "friction of steel in bronze"),
        ({"hub": material("aluminium"), "shaft": material("aluminium")}, "friction of aluminium"),
        ({"hub": material("cast iron")}, "cast-iron has no typical yield"),
        ({"hub": replace(material("steel"), poisson=None)}, "elasticity of steel"),
    ],
)
def test_a_missing_load_or_property_is_never_guessed(changes, cause):
    with pytest.raises(FitsError, match=cause):
        suggest_by_load(joint(**changes))
