from decimal import Decimal

import pytest

from fits_core.classes import Side
from fits_core.drafting.figures import Symbol
from fits_core.errors import InputError
from fits_core.gdt.model import Target
from fits_core.gdt.notation import parse_rows, parse_tolerance_spec
from fits_core.gdt.proposals import Offer, Proposal
from fits_core.gdt.tolerance_spec import Sizes
from fits_core.settings import Settings
from freecad_fits.gui.qt import QtCore, QtWidgets
from freecad_fits.gui.widgets.controls import choose
from freecad_fits.gui.widgets.frame_form import DatumForm, FrameForm, FrameSubject
from freecad_fits.gui.widgets.proposal_list import ProposalList
from freecad_fits.gui.widgets.roughness_form import RoughnessForm

SIZES = Sizes(Decimal(40), Side.SHAFT, 6)
SUBJECT = FrameSubject("Pin", {Target.SURFACE: SIZES, Target.AXIS: SIZES}, Target.SURFACE, ["АБ", "А", "Б"])


@pytest.fixture(scope="module", autouse=True)
def application():
    return QtWidgets.QApplication.instance() or QtWidgets.QApplication(["tests", "-platform", "offscreen"])


def test_the_frame_form_previews_a_rule_s_value_and_says_what_is_wrong():
    form = FrameForm(SUBJECT, parse_rows("cylindricity degree 6"))
    assert ">0,008<" in form.picture.svg and "GOST 24643" in form.source.text()
    choose(form.characteristic, "coaxiality")
    assert (form.text(), form.chosen_target()) == ("coaxiality ⌀ degree 6 АБ", Target.AXIS)
    form.value.setEditText("degree 99")
    assert "1 to 16" in form.error.text() and not form.picture.svg


def test_each_box_of_the_frame_form_has_a_visible_label():
    form = FrameForm(SUBJECT, parse_rows("cylindricity degree 6"))
    labelled = {item.buddy() for item in form.findChildren(QtWidgets.QLabel) if item.text()}
    assert set(form.findChildren(QtWidgets.QComboBox)) <= labelled


def test_rows_are_stacked_and_taken_away():
    form = FrameForm(SUBJECT, parse_rows("flatness 0.05/100"))
    form.add.click()
    choose(form.characteristic, "position")
    choose(form.modifier, "Ⓜ")
    assert form.text() == "flatness 0,05 /100; position 0,05 Ⓜ"
    form.tabs.setCurrentIndex(0)
    form.remove.click()
    assert form.text() == "position 0,05 Ⓜ" and not form.remove.isEnabled()


def test_the_datum_form_refuses_what_is_no_letter():
    form = DatumForm(SUBJECT, "В")
    assert ">В<" in form.picture.svg
    form.letter.setText("<7>")
    assert "no datum letter" in form.error.text()


def test_proposals_are_edited_and_unticked():
    proposals = [
        Proposal("D", Target.AXIS, letter="А", reason="why"),
        Proposal("D", Target.SURFACE, parse_tolerance_spec("cylindricity bearing 0"), reason="a thin ring"),
    ]
    form = ProposalList([Offer(item, "Page", "⌀40k6", SIZES) for item in proposals])
    form.list.item(0).setCheckState(QtCore.Qt.Unchecked)
    form.list.setCurrentRow(1)
    assert "a thin ring: GOST 3325" in form.reason.text()
    assert form.list.item(1).text() == "⌀40k6: cylindricity 0,004"
    form.text.setText("roundness 0,003")
    assert [offer.words for offer in form.chosen()] == ["roundness 0,003"]
    form.text.setText("roundness")
    with pytest.raises(InputError):
        form.chosen()


def test_the_roughness_form_keeps_all_that_a_symbol_says():
    symbol = Symbol("Rz 1-3; Rmax 4; hard turned; lay X", "iso1302", "machined")
    form = RoughnessForm("Face1", symbol, Settings())
    assert (form.symbol(), form.value.currentText(), form.error.text()) == (symbol, "Rz 1-3", "")
    form.second.setText("Rmax")
    assert "cannot read" in form.error.text()


def test_the_forms_fit_freecad_s_narrow_task_panel():
    offer = Offer(Proposal("D", Target.AXIS, letter="А", reason="why " * 40), "Page", "x" * 80, SIZES)
    rows = parse_rows("; ".join(["profile of a longitudinal section degree 6"] * 3))
    for form in (FrameForm(SUBJECT, rows), DatumForm(SUBJECT, "А"), ProposalList([offer])):
        assert form.minimumSizeHint().width() <= 270
