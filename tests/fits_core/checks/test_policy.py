"""A waiver covers what it names and no more, and a mistyped fits.toml is refused."""

from pathlib import Path

import pytest

from fits_core.checks.model import Finding, Severity
from fits_core.checks.policy import Policy, Waiver, find_policy
from fits_core.errors import InputError


@pytest.mark.parametrize(
    ("facts", "is_covered"),
    [
        ({}, True),
        ({"rule": "non-preferred"}, False),
        ({"id": "2f"}, True),
        ({"id": "2F"}, True),
        ({"id": "30"}, False),
        ({"file": "SHAFT*.dxf"}, True),
        ({"file": r"parts\shaft[1].dxf"}, True),
        ({"file": "haft[1].dxf"}, False),
        ({"file": "cover.dxf"}, False),
    ],
)
def test_a_waiver_covers_only_its_rule_its_id_and_its_file(facts, is_covered):
    waiver = Waiver("wrong-side", "agreed")._replace(**facts)
    assert (
        waiver.covers(Finding("wrong-side", Severity.ERROR, "2F", ""), Path("parts/shaft[1].dxf"))
        == is_covered
    )


def test_a_waiver_with_an_id_does_not_cover_the_whole_sheet():
    assert not Waiver("nothing-read", "agreed", "2F").covers(
        Finding("nothing-read", Severity.ERROR, None, ""), Path("a.dxf")
    )


def policy_of(text, folder):
    (folder / "fits.toml").write_text(text)
    return find_policy(folder)


def test_false_turns_a_rule_off_and_one_waiver_needs_no_double_brackets(tmp_path):
    text = '[rules]\nwrong_side = false\n[waive]\nrule = "non-preferred"\nreason = "agreed"\nid = "#2F"'
    assert policy_of(text, tmp_path) == Policy(
        {"wrong-side": "off"}, (Waiver("non-preferred", "agreed", "2F"),)
    )


@pytest.mark.parametrize(
    "text",
    [
        'rules = "off"',
        '[rules]\nwrong-side = "fatal"',
        "waive = 1",
        'waive = ["wrong-side"]',
        '[[waive]]\nreason = "agreed"',
        '[[waive]]\nrule = "wrong-side"\nreason = "agreed"\nids = "2F"',
    ],
)
def test_a_mistyped_policy_is_refused(tmp_path, text):
    with pytest.raises(InputError, match=r"fits\.toml"):
        policy_of(text, tmp_path)
