import re
from decimal import Decimal

import pytest
from reference import shared_rows

from fits_core import FitsError, fit, limits, standard_tolerance, suggest_by_clearance
from fits_core.fits import describe_range, kind_of


def examples(pattern):
    rows = shared_rows("standards/iso286/worked_examples.csv")
    return [row for row in rows if re.fullmatch(pattern, row["given"])]


def test_worked_classes_and_grades():
    classes, grades = examples(r"[A-Za-z]+\d+"), examples(r"tolerance \d+")
    assert (len(classes), len(grades)) == (20, 20)
    for row in classes:
        zone, side = limits(row["size_mm"], row["given"]), "hole" if row["given"].isupper() else "shaft"
        assert (zone.upper_um, zone.lower_um) == (int(row[f"{side}_upper_um"]), int(row[f"{side}_lower_um"]))
    for row in grades:
        assert standard_tolerance(row["size_mm"], row["answer"][2:]) == int(row["tolerance_um"])


def test_worked_fits():
    rows = [row for row in examples(r"\w+/\w+") if row["size_mm"]]
    assert len(rows) == 14
    for row in rows:
        joint = fit(row["size_mm"], row["given"])
        assert joint.min_clearance_um == int(row["min_clearance_um"])
        assert joint.max_clearance_um == int(row["max_clearance_um"])
        assert joint.tolerance_um == int(row["tolerance_um"])
        assert (joint.kind, joint.basis) == (row["character"], row["basis"])
        if match := re.fullmatch(r"mean clearance (\S+);.* (\S+)\.\.(\S+)", row["answer"]):
            assert (joint.mean_clearance_um, *joint.probable_clearance_um) == tuple(
                map(Decimal, match.groups())
            )


def test_worked_kinds_hold_at_every_size():
    rows = [row for row in examples(r"\w+/\w+") if not row["size_mm"] and row["given"] != "H7/p6"]
    assert len(rows) == 29
    for row in rows:
        assert {fit(size, row["given"]).kind for size in (2, 8, 40, 200, 500)} == {row["character"]}


def test_worked_choices_by_clearance_come_first():
    rows = examples(r"clearance \S+")
    assert len(rows) == 10
    for row in rows:
        best = suggest_by_clearance(row["size_mm"], *row["given"].split()[1].split(".."))[0]
        assert (str(best.fit), best.meets_need) == (row["answer"], True)


def test_kind_depends_on_size():
    assert (fit(3, "H7/p6").kind, fit(4, "H7/p6").kind) == ("transition", "interference")


def test_limits_of_size():
    joint = fit(40, "H7/g6")
    assert (joint.hole.min_mm, joint.hole.max_mm) == (40, Decimal("40.025"))
    assert (joint.shaft.min_mm, joint.shaft.max_mm) == (Decimal("39.975"), Decimal("39.991"))


@pytest.mark.parametrize(
    ("name", "least", "most"),
    [("H7/g6", 0, 0), ("H7/js6", 0, 0.05), ("H7/k6", 0.24, 0.34), ("H7/m6", 0.8, 0.98), ("H7/s6", 1, 1)],
)
def test_chance_of_interference_is_in_the_textbook_range(name, least, most):
    assert least <= fit(40, name).interference_probability <= most


def test_standing_follows_the_style_and_the_lists_range():
    assert fit(40, "H7/f7").standing("gost") == "preferred"
    assert fit(40, "H8/f7").standing("gost") == "recommended"
    assert fit(40, "H8/f7").standing("iso") == "preferred"
    assert fit(450, "F8/m6").standing() is None
    assert fit(600, "H7/g6").standing() is None


def test_the_lists_hold_from_1_to_500_mm_inclusive():
    standings = [fit(size, "H7/g6").standing() for size in ("0.9", 1, 500, "500.1")]
    assert standings == [None, "preferred", "preferred", None]


@pytest.mark.parametrize(
    ("least", "most", "kind", "words"),
    [
        ("0", "41", "clearance", "clearance 0…41 µm"),
        ("-18", "23", "transition", "interference up to 18 µm, clearance up to 23 µm"),
        ("-9", "0.5", "transition", "interference up to 9 µm, clearance up to 0.5 µm"),
        ("-20", "0", "interference", "interference 0…20 µm"),
        ("-59", "-18", "interference", "interference 18…59 µm"),
    ],
)
def test_a_range_that_only_touches_zero_is_no_transition(least, most, kind, words):
    ends = Decimal(least), Decimal(most)
    assert (kind_of(*ends), describe_range(*ends)) == (kind, words)


@pytest.mark.parametrize("name", ["H7", "g6"])
def test_one_class_is_no_fit(name):
    with pytest.raises(FitsError, match="is one class"):
        fit(40, name)
