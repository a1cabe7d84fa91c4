"""The records in XDATA: how they are spelled, that they come back whole, and what counts as damaged."""

import io
import json
from dataclasses import fields, is_dataclass
from enum import Enum
from types import NoneType, UnionType
from typing import get_args, get_origin, get_type_hints
from urllib.parse import quote, unquote

import ezdxf
import pytest
from drawings import Sketch, fits, lettering, texts
from hypothesis import given, settings
from hypothesis import strategies as st

from dxf_tools.entities.xdata import read_xdata, write_xdata
from dxf_tools.entities.xdata_records import DamagedXData, NoteXData, XData
from fits_core.errors import InputError

APP = "FREECAD_FITS"
DAMAGED = "is kept: another program has damaged this tool's record of it"
# One of each kind, with the keys in the order in which the releases write them.
STORED = {
    "dimension": '{"kind":"dimension","written":"%%c<>g6","line":[[0.0,-20.123456789,0.0,20.0]],"original":'
    '{"text":"","dimtype":32,"midpoint":[0.1234567890123,2.0,0.0],"overrides":{"dimpost":"<>","dimdec":2},'
    '"points":[1.0,2.0],"picture":"40","centre":[0.1234567890123,-0.0],"line":[]}}',
    "callout": '{"kind":"callout","written":"%%c40g6","original":{"text":"%%c40","placing":'
    '{"insert":[1.0,2.0,0.0],"halign":0,"width":0.8,"style":"Standard"},"centre":[3.0,4.0],"pieces":'
    '[{"text":"+0,1","insert":[5.0,6.0],"height":1.8,"rotation":0.0,"layer":"0","style":"S","color":256}]}}',
    "mark": '{"kind":"mark","text":"Ra 0,8","for":"7E"}',
    "part": '{"kind":"part","of":"7E"}',
    "companion": '{"kind":"companion","shift":[1.23456789,0.0]}',
    "frame": '{"kind":"frame","text":"roundness 0.02","for":"7E","target":"surface","rule":true}',
    "datum": '{"kind":"datum","text":"Б","for":"7E","target":"axis","rule":false}',
    "note": '{"kind":"note"}',
    "style": '{"kind":"style"}',
    "requirements": '{"kind":"requirements","shift":[0.0,5.0],"appended":"\\\\P3. H14"}',
    "figure": '{"kind":"figure","purpose":"corner","signature":"0A1B2C3D"}',
}
VARIANTS = {
    "no midpoint": STORED["dimension"].replace("[0.1234567890123,2.0,0.0]", "null"),
    "an override of another type": STORED["dimension"].replace('"<>","dimdec":2', '71,"dimdec":2.0'),
    "a piece of the first release": STORED["callout"].replace(',"color":256', ""),
    "a moved callout": STORED["callout"][:-1] + ',"shift":[0.0,5.0]}',
    "an extended note": '{"kind":"note","shift":[0.0,0.0],"appended":"x"}',
}


def store(entity, text, version=2):
    text = quote(text) if version == 2 else text
    entity.set_xdata(APP, [(1070, version), *((1000, text[n : n + 240]) for n in range(0, len(text), 240))])
    return entity


def stored(entity):
    return unquote("".join(value for code, value in entity.get_xdata(APP) if code == 1000))


@pytest.fixture(scope="module")
def entity():
    return ezdxf.new().modelspace().add_text("")


def values_of(kind):
    """A strategy that fills every field, also those that have a default."""
    members = get_args(kind)
    if is_dataclass(kind):
        hints = get_type_hints(kind)
        return st.builds(kind, **{item.name: values_of(hints[item.name]) for item in fields(kind)})
    if isinstance(kind, UnionType):
        return st.one_of(*map(values_of, members))
    if get_origin(kind) is tuple and members[-1] is ...:
        return st.lists(values_of(members[0]), max_size=3).map(tuple)
    if get_origin(kind) is tuple:
        return st.tuples(*map(values_of, members))
    if issubclass(kind, Enum):
        return st.sampled_from(kind)
    signs = st.text() | st.text(' ^\\%{}"\nЖ⌀\udc80U+', max_size=100)
    plain = {str: signs, float: st.floats(allow_nan=False), int: st.integers(), bool: st.booleans()}
    return st.none() if kind is NoneType else plain[kind]


@pytest.mark.parametrize("kind", get_args(XData), ids=lambda kind: kind.KIND)
@settings(max_examples=30)
@given(data=st.data())
def test_a_record_comes_back_as_it_was(entity, kind, data):
    record = data.draw(values_of(kind))
    write_xdata(entity, record)
    assert repr(read_xdata(entity)) == repr(record)
    for code, value in entity.get_xdata(APP)[1:]:
        assert code == 1000 and len(value) <= 255 and value.isascii() and not set(value) & set(" ^\\\n")


@settings(max_examples=5)
@given(st.lists(values_of(XData), min_size=10, max_size=20))
def test_records_outlast_saving(records):
    doc, stream = ezdxf.new("R2000"), io.StringIO()
    for record in records:
        write_xdata(doc.modelspace().add_text(""), record)
    doc.write(stream)
    stream.seek(0)
    assert list(map(read_xdata, ezdxf.read(stream).modelspace())) == records


def test_every_kind_has_an_example():
    assert {kind.KIND for kind in get_args(XData)} == {*STORED, "damaged"}


@pytest.mark.parametrize("version", [1, 2])
@pytest.mark.parametrize("name", STORED | VARIANTS)
def test_a_record_is_written_again_with_the_same_keys_order_and_digits(entity, name, version):
    text = (STORED | VARIANTS)[name]
    write_xdata(entity, read_xdata(store(entity, json.dumps(json.loads(text)), version)))
    assert stored(entity) == text and entity.get_xdata(APP)[0] == (1070, 2)


def test_a_record_without_a_version_is_of_format_1(entity):
    entity.set_xdata(APP, [(1000, '{"kind":"note","appended":"%41"}')])
    assert read_xdata(entity) == NoteXData(appended="%41")


def test_a_later_format_is_refused(entity):
    with pytest.raises(InputError, match="later release"):
        read_xdata(store(entity, STORED["note"], version=3))


def spoiled(data):
    """Copies of JSON data, each with one value at any depth replaced by one of another shape."""
    yield from (7, "x") if isinstance(data, dict | list) else ({}, [None])
    if isinstance(data, dict):
        yield from ({**data, key: other} for key, value in data.items() for other in spoiled(value))
    elif isinstance(data, list):
        yield from (
            [*data[:n], other, *data[n + 1 :]] for n, item in enumerate(data) for other in spoiled(item)
        )


@pytest.mark.parametrize("kind", STORED)
def test_any_value_of_another_shape_damages_a_record(entity, kind):
    for data in spoiled(json.loads(STORED[kind])):
        assert read_xdata(store(entity, json.dumps(data))) == DamagedXData(), data


@pytest.mark.parametrize("kind", STORED)
def test_a_missing_key_damages_a_record(entity, kind):
    whole = json.loads(STORED[kind])
    for missing in whole.keys() - {"appended"}:
        data = {key: value for key, value in whole.items() if key != missing}
        assert read_xdata(store(entity, json.dumps(data))) == DamagedXData(), missing


@pytest.mark.parametrize(
    "text",
    [
        "",
        "null",
        '{"kind":"dim',
        '{"kind":"dimensi0n"}',
        '{"kind":"part","of":null}',
        '{"kind":"companion","shift":[1.0]}',
        '{"kind":"companion","shift":[1.0,2.0,3.0]}',
        '{"kind":"companion","shift":["up",2.0]}',
        pytest.param('{"kind":"companion","shift":[0,1' + "0" * 400 + "]}", id="too large"),
        pytest.param("[" * 20_000, id="too deep"),
        STORED["frame"].replace("surface", "edge"),
        STORED["dimension"].replace('"dimdec":2', '"dimdec":"two"'),
    ],
)
def test_a_garbled_record_is_damaged(entity, text):
    assert read_xdata(store(entity, text)) == DamagedXData()


def annotated(path):
    sketch = Sketch().shaft("%%c<>g6").text("%%c30h6", 0, -100).frame()
    sketch.space.add_mtext("1. 45 HRC.\\P2. Remove burrs.", {"insert": (95, -105), "char_height": 3.5})
    options = "--corner", "Ra 6.3", "--frame", "D40=datum A", "--frame", "D40=roundness 0.01"
    ran = fits("annotate", sketch.save(path), "--in-place", *options)
    assert ran.status == 0, ran.err
    return ezdxf.readfile(path)


def last_of(doc, kind):
    own = [item for item in doc.modelspace() if item.has_xdata(APP)]
    return [item for item in own if json.loads(stored(item))["kind"] == kind][-1]


@pytest.mark.parametrize(
    ("kind", "change"),
    [
        ("dimension", {"original": {}}),
        ("dimension", {"line": [[1, 2]]}),
        ("callout", {"original": {"text": "%%c30h6"}}),
        ("mark", {"for": {}}),
        ("part", {"of": {}}),
        ("frame", {"target": "edge"}),
        ("datum", {"text": None}),
        ("figure", {"purpose": 1}),
        ("requirements", {"shift": "up"}),
        ("requirements", {"kind": "companion", "shift": [1, 2, 3]}),
        ("requirements", {"kind": "note", "appended": 5}),
        # Whole records on entities that cannot have them.
        ("part", json.loads(STORED["companion"])),
        ("dimension", json.loads(STORED["callout"])),
        (
            "callout",
            {"kind": "dimension", "line": [], "original": json.loads(STORED["dimension"])["original"]},
        ),
    ],
)
def test_an_entity_with_an_ill_shaped_record_is_read_and_strip_reports_it(tmp_path, kind, change):
    path = tmp_path / "a.dxf"
    doc = annotated(path)
    damaged = last_of(doc, kind)
    store(damaged, json.dumps(json.loads(stored(damaged)) | change))
    doc.save()
    assert fits("check", path).status in (0, 1) and fits("annotate", path, "--dry-run").status in (0, 1)
    ran = fits("strip", path, "--in-place")
    (line,) = [line for line in ran.err.splitlines() if DAMAGED in line]
    assert ran.status == 1 and f"#{damaged.dxf.handle}" in line
    left = [item.dxf.handle for item in ezdxf.readfile(path).modelspace() if item.has_xdata(APP)]
    assert damaged.dxf.handle in left


def test_a_second_annotation_keeps_the_first_original(tmp_path):
    path = tmp_path / "a.dxf"
    annotated(path)
    assert fits("annotate", path, "--in-place", "--replace", "--fit", "D40=f7", "--fit", "D30=k6").status == 0
    assert fits("strip", path, "--in-place").status == 0
    assert texts(path) == ["⌀40g6", "⌀30h6"] and "1. 45 HRC.\n2. Remove burrs." in lettering(path)


def test_a_text_midpoint_at_the_origin_is_recorded_and_restored(tmp_path):
    sketch = Sketch().shaft("%%c<>g6")
    sketch.space.query("DIMENSION")[0].dxf.text_midpoint = (0, 0, 0)
    path = sketch.save(tmp_path / "a.dxf")
    assert fits("annotate", path, "--in-place").status == 0 and texts(path) == ["⌀40g6({-0,009^-0,025})"]
    assert fits("strip", path, "--in-place").status == 0
    assert ezdxf.readfile(path).modelspace().query("DIMENSION")[0].dxf.get("text_midpoint") == (0, 0, 0)
