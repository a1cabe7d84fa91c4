"""What a saved file lacks is named, and another spelling or an intended change is no loss."""

from pathlib import Path

import pytest

from dxf_tools.io.load import parse_dxf
from dxf_tools.io.losses import losses

PLAIN = (
    "0=SECTION 2=HEADER 9=$ACADVER 1=AC1015 9=$HANDSEED 5=100 9=$INSUNITS 70=4 9=$LTSCALE 40=1.0 0=ENDSEC "
    "0=SECTION 2=TABLES 0=TABLE 2=LAYER 5=2 330=0 70=1 0=LAYER 5=10 2=A 70=0 0=ENDTAB 0=ENDSEC "
    "0=SECTION 2=ENTITIES 0=POINT 5=2B 100=AcDbEntity 100=AcDbPoint "
    "0=TEXT 5=2A 102={ACAD_REACTORS 330=2B 330=10 102=} 100=AcDbEntity 8=A 62=3 347=2B 348=DEAD "
    "100=AcDbText 10=0.0 20=1.5 30=0.0 1=Ж 11=2 21=3 31=0 1001=OTHER 1000=theirs 1005=2B 0=ENDSEC "
    "0=SECTION 2=OBJECTS 0=DICTIONARY 5=C 330=0 100=AcDbDictionary 3=GONE 350=DEAD 3=KEPT 350=D "
    "0=DICTIONARY 5=D 330=C 100=AcDbDictionary 0=ENDSEC 0=EOF"
)


def opened(tags):
    return parse_dxf(tags.replace("=", "\n").replace(" ", "\n").encode(), Path("a.dxf"))


def lost(old, new, change=None, before=PLAIN):
    """What is named if the saved file has `new` for `old`, after `change` to the TEXT."""
    assert before.count(old) == 1
    file = opened(before)
    if change:
        file.touch(file.doc.entitydb["2A"])
        change(file.doc.entitydb["2A"].dxf)
    return losses(file, file.records, opened(before.replace(old, new)))


@pytest.mark.parametrize(
    ("old", "new", "name"),
    [
        (" 9=$INSUNITS 70=4", "", "$INSUNITS"),
        ("$INSUNITS 70=4", "$INSUNITS 70=1", "$INSUNITS"),
        ("0=POINT 5=2B 100=AcDbEntity 100=AcDbPoint ", "", "POINT #2B"),
        ("0=POINT", "0=RAY", "POINT #2B"),
        ("20=1.5", "20=1.50001", "group 20 of TEXT #2A"),
        ("1=Ж", "1=ж", "group 1 of TEXT #2A"),
        (" 347=2B", "", "group 347 of TEXT #2A"),
        (" 330=10", "", "group ACAD_REACTORS of TEXT #2A"),
        ("1000=theirs 1005=2B", "1005=2B 1000=theirs", "the OTHER data of TEXT #2A"),
        ("2=A 70=0", "2=A 70=1", "group 70 of LAYER #10"),
        (" 3=KEPT 350=D", " 350=D", "group 3 of DICTIONARY #C"),
    ],
)
def test_a_lost_or_altered_value_is_named(old, new, name):
    assert lost(old, new) == [name]


def test_a_table_may_be_counted_anew_but_loses_no_other_tag():
    assert lost("70=1 71=7", "70=2", before=PLAIN.replace("70=1", "70=1 71=7")) == ["group 71 of TABLE #2"]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("AC1015 9=$HANDSEED 5=100", "AC1018 9=$HANDSEED 5=200"),
        ("$LTSCALE 40=1.0", "$LTSCALE 40=1"),
        ("10=0.0 20=1.5", "10=-0.0 20=15e-1"),
        ("1=Ж", "1=\\U+0416"),
        ("8=A", "8=A\t"),
        ("347=2B", "347=2b"),
        ("1005=2B", "1005=2b"),
        ("330=2B 330=10", "330=10 330=2B"),
        (" 348=DEAD", ""),
        (" 3=GONE 350=DEAD", ""),
        ("62=3", "62=3 370=25"),
    ],
)
def test_another_spelling_a_dead_pointer_or_a_new_tag_is_no_loss(old, new):
    assert lost(old, new) == []


def retyped(dxf):
    dxf.text = "new"


def test_a_changed_entity_may_have_other_values_and_lose_what_was_taken_away():
    assert lost("1=Ж", "1=new", retyped) == []
    assert lost(" 11=2 21=3 31=0", "", lambda dxf: dxf.discard("align_point")) == []


@pytest.mark.parametrize(
    ("old", "new", "name"),
    [
        (" 62=3", "", "group 62 of TEXT #2A"),
        ("theirs", "ours", "the OTHER data of TEXT #2A"),
        (" 330=10", "", "group ACAD_REACTORS of TEXT #2A"),
    ],
)
def test_a_changed_entity_keeps_its_other_tags_and_other_programs_data(old, new, name):
    assert lost(old, new, retyped) == [name]


def test_a_tag_beside_one_that_was_taken_away_is_still_missed():
    before = PLAIN.replace("62=3", "62=3 72=1")
    assert lost("62=3 72=1", "999=x", lambda dxf: dxf.discard("color"), before) == ["group 72 of TEXT #2A"]


@pytest.mark.parametrize(
    ("version", "length", "is_cut"),
    [
        ("AC1009", 255, False),
        ("AC1009", 256, True),
        ("AC1015", 2049, False),
        ("AC1015", 2050, True),
        ("AC1021", 2050, False),
    ],
)
def test_an_escaped_text_is_cut_at_the_length_that_its_format_allows(version, length, is_cut):
    long_text = "1=" + "\\U+0416".ljust(length, "x")
    before = PLAIN.replace("AC1015", version)
    found = lost("1=Ж", long_text, retyped, before)
    assert found == ["the end of a text of TEXT #2A, which is too long for this format"] * is_cut
    # A text that was as long before has lost nothing.
    assert lost("62=3", "62=3 370=25", before=before.replace("1=Ж", long_text)) == []
