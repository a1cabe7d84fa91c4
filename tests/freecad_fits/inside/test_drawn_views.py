"""A drawn view's record of its centre lines: its versions, and damaged values."""

import json

import pytest
from scene import *

DAMAGED = [
    "{",
    "7",
    '{"outline": [0, 0, 1, 1]}',
    '{"outline": [0, 0, 1], "lines": []}',
    '{"outline": [0, 0, 1, "wide"], "lines": []}',
    '{"outline": [0, 0, 1, NaN], "lines": []}',
    '{"outline": [0, 0, 1, 1' + "0" * 400 + '], "lines": []}',
    '{"outline": [0, 0, 1, 1], "lines": [[0, 0, 1]]}',
    '{"outline": [0, 0, 1, 1], "lines": null}',
]


@pytest.fixture
def doc():
    """A pin of 20 by 60 on its own page."""
    doc = new_document()
    doc.addObject("Part::Cylinder", "Pin")
    doc.Pin.Radius, doc.Pin.Height = 10, 60
    doc.recompute()
    api.assign_fit(shaft=face(doc.Pin, 20), fit="h7")
    api.draw_parts(doc)
    settle()
    return doc


def resize(doc, **sizes):
    for name, value in sizes.items():
        setattr(doc.Pin, name, value)
    doc.recompute()
    settle()


def axis_length(doc):
    (axis,) = doc.View.CosmeticEdges
    return (axis.End - axis.Start).Length


def test_it_has_a_version_beside_the_keys_that_the_first_release_reads(doc):
    stored = json.loads(doc.View.FitsDrawn)
    assert stored.keys() == {"format", "outline", "lines"} and stored["format"] == 3
    assert stored["outline"] == pytest.approx([-30, -10, 30, 10], abs=0.2)
    ((x1, y1, x2, y2),) = stored["lines"]
    assert abs(complex(x2 - x1, y2 - y1)) == pytest.approx(axis_length(doc), abs=1e-3)


def test_one_without_a_version_stays_as_it_is_until_the_model_changes(doc):
    stored = json.loads(doc.View.FitsDrawn)
    doc.View.FitsDrawn = old = json.dumps({"outline": stored["outline"], "lines": stored["lines"]})
    assert not api.update(doc).remarks and doc.View.FitsDrawn == old
    resize(doc, Height=80)
    assert 80 < axis_length(doc) < 90 and json.loads(doc.View.FitsDrawn)["format"] == 3


def test_a_damaged_one_is_named_and_kept_and_the_callouts_still_follow(doc):
    later = json.dumps(json.loads(doc.View.FitsDrawn) | {"format": 4})
    for text, cause in (*((text, "is damaged") for text in DAMAGED), (later, "later release")):
        doc.View.FitsDrawn = text
        (remark,) = api.update(doc).remarks
        assert (remark.id, remark.level, doc.View.FitsDrawn) == ("View", "warning", text)
        assert cause in remark.message
    doc.View.FitsDrawn = DAMAGED[0]
    resize(doc, Radius=16)
    assert texts(doc.PinPage) == ["60", "⌀32h7(|-0,025)"]
