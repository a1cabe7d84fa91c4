"""What each family of joints offers at one size. Expected values are from the standards' tables."""

from decimal import Decimal

from fits_core.joints.offers import joint_offers


def offers(family, size, part=""):
    return [(str(spec), reason) for spec, reason in joint_offers(family, Decimal(size), part)]


def test_threads_of_this_diameter_are_offered_with_the_coarse_pitch_first():
    fine = [(f"M10×{pitch}-6H/6g", "fine pitch") for pitch in ("1.25", "1", "0.75", "0.5")]
    assert offers("thread", 10) == [("M10-6H/6g", "coarse pitch"), *fine]


def test_splines_with_this_inner_or_outer_diameter_are_offered():
    found = [spec for spec, _ in joint_offers("spline", Decimal(36))]
    assert {spec.sizes[:2] for spec in found} == {(32, 36), (36, 40), (36, 42), (36, 45)}


def test_a_keys_slot_is_offered_the_normal_joint_first():
    found = offers("key", 12, "hub")
    assert [name for name, _ in found] == ["JS9/h9", "D10/h9", "P9/h9"]
    assert found[0][1] == "width in the hub; normal joint"
