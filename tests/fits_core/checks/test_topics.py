"""A finding is known by its rule and its topics, whatever the words of its message are."""

import json
import pickle
from dataclasses import replace

import pytest
from drawings import Sketch, fits

from dxf_tools.io.load import open_dxf
from dxf_tools.read.drawing import read_drawing
from fits_cli.drawings.cache_encoding import from_plain, to_plain
from fits_core.checks import verify_edits as verifying
from fits_core.checks.model import RULES, Hit, Rule, Severity, Topic
from fits_core.checks.run import check
from fits_core.checks.verify_edits import Edited, verify_edits
from fits_core.drafting.edits import MarkPlace, PutFigure, PutMark, PutNote
from fits_core.drafting.figures import Figure, Symbol
from fits_core.gdt.edits import Place, PutDatum, PutFrame
from fits_core.gdt.model import Target
from fits_core.settings import Settings

MISLEADING = "the corner symbol, the table, the note, a frame, a datum, its roughness and its tolerance"


def sheet_of(sketch, tmp_path):
    (sheet,) = read_drawing(open_dxf(sketch.save(tmp_path / "a.dxf"))).sheets
    return sheet


def reword(monkeypatch, name, words):
    rule = RULES[name]

    def test(sheet, settings):
        return [hit._replace(message=words) for hit in rule.test(sheet, settings)]

    monkeypatch.setitem(RULES, name, rule._replace(test=test))


def blamed(monkeypatch, tmp_path, rule, hit):
    """Returns the kinds of edit that are refused where only the edited sheet has this hit."""
    before = sheet_of(Sketch().shaft(), tmp_path)
    after, size = replace(before), before.dimensions[0].id
    edits = [
        PutNote(("ISO 2768-m",), 0j, 3.5),
        PutFigure("corner", Figure(), 0j),
        PutMark(size, Symbol("Ra 0.8"), 3.5, MarkPlace(0j, 1)),
        PutFrame(size, Target.SURFACE, (), 3.5, Place(0j, ())),
        PutDatum(size, Target.AXIS, "A", 3.5, Place(0j, ())),
        PutFigure("table", Figure(), 0j),
    ]
    monkeypatch.setitem(RULES, rule.name, rule._replace(test=lambda sheet, _: [hit] * (sheet is after)))
    monkeypatch.setattr(verifying, "_misreading", lambda *_: None)
    return [name.kind for name in verify_edits([Edited(before, edits)], [after], Settings()).faults]


@pytest.mark.parametrize("words", ["it is wrong", MISLEADING])
@pytest.mark.parametrize(
    ("name", "topic", "kind"),
    [
        ("general-note-invalid", None, "note"),
        ("roughness-value", None, "roughness"),
        ("roughness-too-coarse", None, "roughness"),
        ("roughness-too-coarse", Topic.CORNER_SYMBOL, "corner"),
        ("frame-broken", None, "frame"),
        ("datum-duplicate", None, "datum"),
    ],
)
def test_the_edit_that_wrote_a_finding_s_topic_is_blamed(monkeypatch, tmp_path, words, name, topic, kind):
    assert blamed(monkeypatch, tmp_path, RULES[name], Hit(words, topic=topic)) == [kind]


def test_a_rule_s_name_blames_nothing(monkeypatch, tmp_path):
    rule = Rule("note-on-roughness", Severity.ERROR, "", "", None, Topic.FRAME)
    assert blamed(monkeypatch, tmp_path, rule, Hit("it is wrong")) == ["frame"]


def test_a_reworded_finding_still_leaves_out_the_corner_symbol_alone(monkeypatch, tmp_path):
    reword(monkeypatch, "roughness-too-coarse", "too rough; see the table")
    sketch = Sketch().shaft("%%c<>g6").shaft(r"%%c<>{\H0.5x;\S+0,01^ ;}", size=30, y=70).frame()
    source = sketch.save(tmp_path / "a.dxf")
    ran = fits("annotate", source, "-o", tmp_path / "b.dxf", "--corner", "Ra 6.3", "--table")
    assert ran.err.count("is left out") == 1 and "Ra 6,3 is left out" in ran.err and "too rough" in ran.err


def test_an_empty_sheet_is_a_fault_only_where_no_sheet_has_sizes(monkeypatch, tmp_path):
    reword(monkeypatch, "nothing-read", "other words")
    empty, sized = (sheet_of(sketch, tmp_path) for sketch in (Sketch().box(0, 0, 50, 20), Sketch().shaft()))
    unreadable = sheet_of(Sketch().shaft("see list"), tmp_path)

    def count(*sheets):
        return sum(finding.rule == "nothing-read" for finding in check(sheets, Settings()).findings)

    assert (count(), count(empty), count(empty, sized), count(sized, empty)) == (1, 1, 0, 0)
    assert count(unreadable, sized) == 1


@pytest.mark.parametrize(
    ("topic", "message"), [(Topic.DEVIATIONS, "odd; the deviations equal g6"), (None, "odd")]
)
def test_only_a_rule_on_deviations_names_the_class_that_they_equal(monkeypatch, tmp_path, topic, message):
    sheet = sheet_of(Sketch().shaft(r"%%c<>{\H0.5x;\S-0,009^ -0,025;}"), tmp_path)
    hits = [Hit("odd", id=sheet.dimensions[0].id)]
    rule = Rule("deviation-odd", Severity.ERROR, "", "", lambda *_: hits, topic)
    monkeypatch.setitem(RULES, rule.name, rule)
    assert [item.message for item in check([sheet], Settings()).findings if item.rule == rule.name] == [
        message
    ]


@pytest.mark.parametrize(
    "copied",
    [
        lambda value: pickle.loads(pickle.dumps(value)),
        lambda value: from_plain(json.loads(json.dumps(to_plain(value)))),
    ],
)
def test_topics_pass_through_the_cache_and_between_processes(tmp_path, copied):
    sheet = sheet_of(Sketch().shaft("%%c<>g6").frame().mark("Ra 6,3", 245, 103), tmp_path)
    checked = check([sheet], Settings())
    topics = {finding.rule: finding.topics for finding in copied(checked).findings}
    assert copied(checked) == checked
    assert topics["roughness-too-coarse"] == (Topic.CORNER_SYMBOL, Topic.ROUGHNESS)
