"""What the panels say in a style other than GOST."""

import runpy
from decimal import Decimal

import pytest
from reference import PROJECT

from fits_core import Settings
from fits_core.messages import Message
from fits_core.styles import STYLES
from fits_core.styles.citations import WITHOUT_GOST, standards_for, worded_for
from fits_core.suggest import find_use, suggest_by_use
from freecad_fits.gui.qt import QtWidgets
from freecad_fits.gui.widgets.controls import choose
from freecad_fits.gui.widgets.fit_form import FitDefaults, FitForm
from freecad_fits.gui.widgets.fit_offers import InitialFit


@pytest.fixture(scope="module", autouse=True)
def application():
    return QtWidgets.QApplication.instance() or QtWidgets.QApplication(["tests", "-platform", "offscreen"])


def test_each_reworded_sentence_is_still_said_somewhere():
    script = runpy.run_path(str(PROJECT / "scripts" / "translations.py"))
    script["messages"].__globals__["_SKIPPED"] += ("citations.py",)
    assert set(WITHOUT_GOST) - set(script["messages"]()) == set()


def test_a_value_from_gost_is_not_passed_off_as_iso():
    said = Message("{0}: {1}", "a seat", Message("GOST 24643, degree {0} at {1} mm", 6, 40))
    assert worded_for(STYLES["iso"], said) == "a seat: degree of accuracy 6 at 40 mm"
    assert worded_for(STYLES["gost"], said) == said
    assert not [
        old for old, new in WITHOUT_GOST.items() if "GOST" in new or new.count("ISO") > old.count("ISO")
    ]


@pytest.mark.parametrize(
    ("given", "kept"),
    [("GOST 2.307, 6.4", ""), ("GOST 25347, GOST 6636, ISO 286-1", "ISO 286-1"), ("ISO 1, GOST 2", "ISO 1")],
)
def test_a_rule_keeps_its_other_standards(given, kept):
    assert (standards_for(STYLES["asme"], given), standards_for(STYLES["gost"], given)) == (kept, given)


@pytest.mark.parametrize("style", ["iso", "asme"])
@pytest.mark.parametrize("size", [8, 40, 150])
def test_the_offers_follow_the_style_box(style, size):
    form = FitForm(FitDefaults(Decimal(size), True, {}, InitialFit("H7/g6", "sliding"), "why"), Settings())
    assert "GOST 25347" in form.offers.list.item(0).text()
    form.entry.setText("H9/d9")
    choose(form.style_box, style)
    assert form.entry.text() == "H9/d9"
    for index in range(form.offers.way.count()):
        form.offers.way.setCurrentIndex(index)
        rows = [form.offers.list.item(row).text() for row in range(form.offers.list.count())]
        assert "GOST" not in " ".join([*rows, form.error.text(), form.reason.text()])
    form.entry.setText("D-8x37x40H7/f7x7F8/f7")
    assert form.error.text() and "GOST" not in form.error.text()


def test_a_suggestion_keeps_the_shared_purpose_apart():
    usual, missed = suggest_by_use(40, "sliding")[0], suggest_by_use(2, "press")
    assert usual.reason == f"{find_use('sliding').purpose}; {usual.own_reason}"
    assert all(item.own_reason == item.reason for item in missed if not item.meets_need)
