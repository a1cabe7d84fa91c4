"""Parts are held against their assembly's fits. At 40 mm H7 is +25/0 µm and g6 is -9/-25 µm."""

from pathlib import Path

import pytest
from sheets import sheet_with, size

from fits_core.checks.run import check, check_together
from fits_core.classes import Side
from fits_core.settings import Settings


def checked(texts, name, is_assembly=False, **facts):
    sizes = [size(text, str(number), **facts) for number, text in enumerate(texts)]
    return check([sheet_with(*sizes, declared_assembly=is_assembly)], Settings(), path=Path(name))


def verdict(part, *others):
    check_together([part, *others])
    groups = {"fails": part.findings, "unchecked": part.unchecked}
    found = [name for name, items in groups.items() for item in items if item.rule == "assembly-mismatch"]
    return " ".join(found) or "passes"


def assembly(*texts, name="assembly", **facts):
    return checked(texts, name, is_assembly=True, **facts)


@pytest.mark.parametrize(
    ("fit", "seat", "side", "expected"),
    [
        ("⌀40H7/g6", "⌀40g6", None, "passes"),
        ("⌀40H7/g6", "⌀40H7", None, "passes"),
        ("⌀40H7/g6", "⌀40H8", None, "fails"),
        ("⌀40H7/g6", "⌀50h6", None, "passes"),
        ("⌀40H7/g6", "40h6", None, "passes"),
        ("⌀40H7/g6", "⌀40", None, "passes"),
        ("⌀40g6/H7", "⌀40h6", None, "fails"),
        ("⌀40g6", "⌀40h6", None, "fails"),
        ("⌀40H7/g6", "⌀40{-0,009^-0,025}", None, "passes"),
        ("⌀40H7/g6", "⌀40{-0,009^-0,025}", Side.SHAFT, "passes"),
        ("⌀40H7/g6", "⌀40{-0,009^-0,025}", Side.HOLE, "fails"),
        ("⌀40H7/g6", "⌀40{-0,010^-0,025}", Side.SHAFT, "fails"),
        ("⌀40H7/g6", "⌀40{-0,009^-0,026}", Side.SHAFT, "fails"),
        # IT7 is odd here, so js7 has two spellings.
        ("⌀40H8/js7", "⌀40±0,012", Side.SHAFT, "passes"),
        ("⌀40H8/js7", "⌀40±0,0125", Side.SHAFT, "passes"),
        ("12N9/h9", "12P9", None, "fails"),
        ("12N9/h9", "12±0,1", None, "passes"),
        # A bearing's ring is bought, and has no drawing to be held against.
        ("⌀40L0/k6", "⌀40H7", None, "passes"),
    ],
)
def test_a_seat_has_one_of_the_zones_of_its_size(fit, seat, side, expected):
    assert verdict(checked([seat], "part", model_side=side), assembly(fit)) == expected


@pytest.mark.parametrize(
    ("fit", "seat", "expected"),
    [
        # At 1.5 in, g6 is -.00035/-.00098, and the shaft of RC4 is -.0010/-.0020 by ANSI B4.1.
        ("⌀1.5H7/g6", "⌀1.5{-.0004^-.0010}", "passes"),
        ("⌀1.5H7/g6", "⌀1.5{-.0003^-.0009}", "passes"),
        ("⌀1.5H7/g6", "⌀1.5{-.0005^-.0010}", "fails"),
        ("⌀1.5 RC4", "⌀1.5{-.0010^-.0020}", "passes"),
        ("⌀1.5 RC4", "⌀1.5{-.0011^-.0020}", "fails"),
    ],
)
def test_inches_may_be_rounded_by_less_than_a_ten_thousandth(fit, seat, expected):
    part = checked([seat], "part", model_side=Side.SHAFT, unit="in")
    assert verdict(part, assembly(fit, unit="in")) == expected


@pytest.mark.parametrize(("upper", "expected"), [("-0,025", "passes"), ("-0,024", "fails")])
def test_an_inch_fit_on_a_metric_part_is_rounded_to_a_micrometre(upper, expected):
    part = checked([f"⌀38,1{{{upper}^-0,051}}"], "part", model_side=Side.SHAFT)
    assert verdict(part, assembly("⌀1.5 RC4", unit="in")) == expected


@pytest.mark.parametrize(
    ("drawings", "other_seats", "expected"),
    [
        ([["⌀40H7/g6"]], ["⌀40g6"], "unchecked"),
        ([["⌀40H7/g6"]], ["⌀50g6"], "fails"),
        ([["⌀40H7/g6", "40H7/g6"]], ["⌀40g6"], "unchecked"),
        ([["⌀40H7/g6", "⌀40H7/g6"]], ["⌀40g6"], "fails"),
        ([["⌀40H7/g6", "⌀40H7/k6"]], ["⌀40g6"], "fails"),
        ([["⌀40H7/g6", "⌀40H7/k6"]], ["⌀40g6", "⌀40k6"], "unchecked"),
        ([["⌀40H7/g6"], ["⌀40H7/g6"]], ["⌀40g6"], "unchecked"),
        ([["⌀40H7/g6"], ["⌀40H7/g6", "⌀40H7/g6"]], ["⌀40g6"], "fails"),
    ],
)
def test_a_seat_may_be_another_one_only_where_every_fit_has_its_part(drawings, other_seats, expected):
    assemblies = [assembly(*texts, name=str(number)) for number, texts in enumerate(drawings)]
    assert verdict(checked(["⌀40h6"], "part"), checked(other_seats, "other"), *assemblies) == expected


def test_a_view_of_an_assembly_counts_on_a_part_s_sheet():
    assert verdict(checked(["⌀40h6"], "part"), checked(["⌀40g6"], "view", is_on_assembly=True)) == "fails"


def test_without_an_assembly_only_a_drawing_with_seats_is_unchecked():
    assert [verdict(checked([text], "part")) for text in ("⌀40h6", "⌀40")] == ["unchecked", "passes"]


@pytest.mark.parametrize(
    ("fit", "said"),
    [("H7/g6", "g6 = -0,009/-0,025"), ("H7/h6", "h6 = 0/-0,016"), ("H8/js7", "js7 = +0,0125/-0,0125")],
)
def test_the_finding_gives_the_assembly_s_numbers_and_comes_before_warnings(fit, said):
    part = checked(["⌀40k6", "⌀35k6"], "part")
    check_together([part, assembly("⌀40" + fit)])
    assert part.findings[0].message.endswith(f"{fit} ({said})")
