"""A joint's diagram puts the diameter sign on diameters, and on no other size."""

from xml.etree import ElementTree

import pytest

from fits_core.joints.families import parse_joint
from fits_core.joints.keys import key
from fits_core.joints.pins import pin
from fits_reports.diagrams import joint_diagram


@pytest.mark.parametrize(
    ("joint", "sizes"),
    [
        (key(40, "normal", 56), ["12", "12", "8", "56"]),
        (parse_joint("D-8x36x40H7/f7x7F8/f7"), ["⌀36", "⌀40", "7"]),
        (parse_joint("b-8x36x40x7f8"), ["⌀40", "7"]),
        (parse_joint("50xH7/g6x2"), ["⌀50"]),
        (pin(8, "locating"), ["⌀8", "⌀8"]),
    ],
)
def test_only_a_diameter_has_the_sign(joint, sizes):
    titles = ElementTree.fromstring(joint_diagram(joint)).findall(".//{*}text[@font-size='15']")
    assert [title.text.split()[0] for title in titles] == sizes
