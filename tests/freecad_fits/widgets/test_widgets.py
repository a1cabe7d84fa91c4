"""The panels' widgets under PySide6, the Qt of FreeCAD 1.1."""

from decimal import Decimal

import pytest

from fits_core import Settings, Side
from fits_core.calc.chains import Link
from fits_core.checks.model import AddNote, Finding, Severity, Verdicts
from fits_core.drafting.figures import Symbol
from freecad_fits.gui.qt import QtCore, QtGui, QtWidgets
from freecad_fits.gui.widgets.chain_form import ChainForm
from freecad_fits.gui.widgets.findings_list import FindingsList
from freecad_fits.gui.widgets.fit_form import FitDefaults, FitForm
from freecad_fits.gui.widgets.fit_offers import InitialFit
from freecad_fits.gui.widgets.load_form import Walls
from freecad_fits.gui.widgets.pairs_table import FIT, PairRow, PairsTable
from freecad_fits.gui.widgets.roughness_form import RoughnessForm
from freecad_fits.gui.widgets.settings_form import FIELDS, SettingsForm


@pytest.fixture(scope="module", autouse=True)
def application():
    return QtWidgets.QApplication.instance() or QtWidgets.QApplication(["tests", "-platform", "offscreen"])


def fit_form():
    faces = {Side.HOLE: "<b>Bush</b>", Side.SHAFT: "Pin"}
    return FitForm(
        FitDefaults(Decimal(40), True, faces, InitialFit("H7/g6", "sliding", Walls(50, 80)), "why"),
        Settings(),
    )


def test_every_way_of_choosing_gives_a_fit_or_says_why_not():
    form = fit_form()
    chosen = {}
    for index in range(1, form.offers.way.count()):
        form.offers.way.setCurrentIndex(index)
        chosen[form.offers.way.currentData()] = form.entry.text() or form.error.text()
        assert not form.grab().isNull()
    assert (chosen["bearing"], chosen["thread"]) == ("L0/k6", "M40×3-6H/6g") and "give a torque" in chosen[
        "load"
    ]


@pytest.mark.parametrize("window", ["#f0f0f0", "#202020"])
def test_the_diagram_is_drawn_on_white_in_any_theme(window):
    form = fit_form()
    form.setPalette(QtGui.QPalette(QtGui.QColor(window)))
    form.resize(400, 800)
    form.grab()
    image = form.diagram.grab().toImage()
    assert image.pixelColor(image.width() // 2, 2).name() == "#ffffff"


def test_the_table_of_pairs_checks_what_is_typed():
    table = PairsTable(
        [PairRow("A", "B", "⌀8", "5", "H7/g6", ""), PairRow("A", "C", "⌀8", "5", "", "gap", True)],
        lambda _: {},
    )
    table.table.item(0, FIT).setText("H7/G6")
    assert table.check() is None and "two holes" in table.error.text()
    table.table.item(0, 0).setCheckState(QtCore.Qt.Unchecked)
    assert table.check() == {}


def test_the_preferences_hold_every_setting():
    form, settings = (
        SettingsForm(),
        Settings("asme", "limits", stack_height=0.7, corner_roughness="Rz 40", fits_table=True),
    )
    form.load(settings)
    assert form.settings() == settings and set(FIELDS) == set(vars(settings))


def test_roughness_findings_and_chain_forms():
    symbol = Symbol("Ra 1,6", "iso1302", "machined")
    assert RoughnessForm("Face1", symbol, Settings()).symbol() == symbol
    findings = FindingsList()
    findings.load(Verdicts([Finding("general-note-missing", Severity.ERROR, None, "no note", fix=AddNote())]))
    findings.list.setCurrentRow(0)
    assert findings.fix.isEnabled() and "GOST 30893" in findings.explanation.text()
    chain = ChainForm(
        [Link("A", Decimal(47)), Link("B", Decimal(21), -1, (Decimal(0), Decimal("-0.1")))], True
    )
    assert "25.8 to 26.2" in chain.result.text() and chain.solved()[0].tolerance == Decimal("0.3")
