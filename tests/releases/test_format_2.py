"""The DXF files with frames that release dd8f4b8 wrote open whole, follow a new class and strip."""

import shutil

import ezdxf
import pytest
from drawings import fits, listed
from reference import FORMAT_2

# From GOST 3325 and GOST 24643, each with its dimension and what it applies to.
FRAMES = {
    "shaft": {
        ("cylindricity 0.0035", "B0", "surface"),
        ("circular runout 0.021 АБ", "B0", "shoulder"),
        ("cylindricity 0.008", "CE", "surface"),
        ("circular runout 0.016 АБ", "92", "surface"),
        ("circular runout 0.012 АБ", "92", "shoulder"),
        ("symmetry T0.04 АБ", "A1", "axis"),
        ("parallelism 0.02 АБ", "A1", "axis"),
        ("roundness 0.02", "BF", "surface"),
    },
    "housing": {
        ("cylindricity 0.0075", "88", "surface"),
        ("circular runout 0.046 АБ", "88", "shoulder"),
        ("coaxiality ⌀0.012 АБ", "88", "axis"),
        ("cylindricity 0.008", "97", "surface"),
        ("coaxiality ⌀0.03 АБ", "97", "axis"),
    },
}
DATUMS = {"shaft": {"А": "B0", "Б": "CE"}, "housing": {"А": "88", "Б": "97"}}
# From ISO 286, in µm.
ZONES = {
    "shaft": {"92": (15, 2), "A1": (0, -36), "B0": (15, 2), "CE": (-25, -50), "10B": (15, 0)},
    "housing": {"88": (30, 0), "97": (25, 0)},
}


@pytest.fixture(autouse=True)
def in_a_copy(tmp_path, monkeypatch):
    shutil.copytree(FORMAT_2, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)


def frames(path):
    found = fits("list", path, "--json").json["frames"]
    return sorted((item["text"], item["dimension"], item["target"]) for item in found)


def drawn(path):
    """Model space's entities: their kind, their text and where they stand."""

    def described(entity):
        places = (
            entity.dxf.get(name) for name in ("insert", "text_midpoint") if entity.dxf.is_supported(name)
        )
        text = (
            entity.dxf.get("text") if entity.dxftype() != "MTEXT" and entity.dxf.is_supported("text") else ""
        )
        return entity.dxftype(), getattr(entity, "text", text), [at.round(6) for at in places if at]

    return {entity.dxf.handle: described(entity) for entity in ezdxf.readfile(path).modelspace()}


@pytest.mark.parametrize("name", FRAMES)
def test_it_reads_whole_and_is_up_to_date(name):
    path = f"{name}.dxf"
    zones = {item["id"]: (item["upper_um"], item["lower_um"]) for item in listed(path)}
    assert {key: zone for key, zone in zones.items() if zone != (None, None)} == ZONES[name]
    assert frames(path) == sorted(FRAMES[name])
    datums = fits("list", path, "--json").json["datums"]
    assert {item["letter"]: item["dimension"] for item in datums} == DATUMS[name]
    assert fits("check", path, "--format", "json").json["findings"] == []
    assert fits("annotate", path, "--dry-run", "--json").json["files"][0]["changes"] == []


def test_a_frame_by_rule_follows_a_new_class_and_the_others_stay():
    roles = "--fit", "#B0=L0/k6", "--frame", "#CE=journal", "--frame", "#92=hub", "--geometric"
    assert fits("annotate", "shaft.dxf", "--fit", "#CE=e8", "--replace", *roles, "-o", "new.dxf").status == 0
    # Level A of IT8 is degree 7.
    changed = {("cylindricity 0.008", "CE", "surface"), ("cylindricity 0.012", "CE", "surface")}
    assert frames("new.dxf") == sorted(FRAMES["shaft"] ^ changed)


@pytest.mark.parametrize("name", FRAMES)
def test_stripping_gives_the_authors_drawing_back(name):
    assert fits("strip", f"{name}.dxf", "-o", "stripped.dxf").status == 0
    assert drawn("stripped.dxf") == drawn(f"{name}-plain.dxf")
    doc = ezdxf.readfile("stripped.dxf")
    assert not [entity for entity in doc.modelspace() if entity.has_xdata("FREECAD_FITS")]
    assert not [block.name for block in doc.blocks if block.name.startswith("FITS")]
