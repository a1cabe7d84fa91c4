"""The `fits` command on FCStd files, through FreeCAD as its child."""

import json
import shutil
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest
from drawings import fits, listed
from reference import FORMAT_1, PROJECT, SHARED, freecad, run_freecad_gui, shared_file

REOPEN = """
import json, os
import FreeCAD
from PySide import QtCore

def look():
    doc = FreeCAD.openDocument(os.environ["FITS_FILE"])
    seen = {obj.Name: obj.ViewObject for obj in doc.Objects}
    names = ("Fontsize", "StackOrder", "Visibility")
    seen = {key: [float(getattr(view, name, 0)) for name in names] for key, view in seen.items()}
    with open(os.environ["FITS_FILE"] + ".json", "w") as file:
        json.dump(seen, file)
    os._exit(0)

QtCore.QTimer.singleShot(0, look)
"""


@pytest.fixture(autouse=True)
def needs_freecad():
    freecad()


# Without the reference folder, one name lets the test skip for that reason, the only one CI accepts.
REAL_FILES = sorted(path.name for path in SHARED.glob("drawings/fcstd/*")) or ["*.FCStd"]


@pytest.mark.parametrize("name", REAL_FILES)
def test_real_files_are_annotated_and_keep_their_other_dimensions(tmp_path, name):
    source, result = tmp_path / name, tmp_path / "result.FCStd"
    shutil.copyfile(shared_file(f"drawings/fcstd/{name}"), source)
    before = {item["id"]: item for item in listed(source)}
    chosen = next(
        item for item in before.values() if item["subject"] == "size" and item["side"] in ("hole", "shaft")
    )
    spec = "H11" if chosen["side"] == "hole" else "h11"
    ran = fits("annotate", source, "-o", result, "--fit", f"#{chosen['id']}={spec}", "--replace")
    assert ran.status == 0, ran.err
    after = {item["id"]: item for item in listed(result)}
    assert spec in after[chosen["id"]]["text"]
    assert all(after[key]["text"] == item["text"] for key, item in before.items() if key != chosen["id"])
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(result) as new:
        if "GuiDocument.xml" in old.namelist():
            looks = [
                {
                    item.get("name")
                    for item in ElementTree.fromstring(file.read("GuiDocument.xml")).iter("ViewProvider")
                }
                for file in (old, new)
            ]
            # Objects of a later FreeCAD are lost, and that is said.
            assert all(f"the object {name}" in ran.err for name in looks[0] - looks[1])


def test_the_result_opens_without_the_addon_settles_and_strips(tmp_path):
    source, result = tmp_path / "part.FCStd", tmp_path / "part-fits.FCStd"
    shutil.copyfile(shared_file("drawings/fcstd/freecad018-exercise65.FCStd"), source)
    assert fits("annotate", source, "--fit", "D45=H7/g6", "--preview").status == 0
    assert (tmp_path / "part-fits.Page.pdf").read_bytes().startswith(b"%PDF")
    bore = next(item for item in listed(result) if item["nominal_mm"] == 45)
    assert (bore["hole_class"], bore["upper_um"], bore["roughness"]) == ("H7", 25, ["Ra 0.8"])
    assert "nothing to change" in fits("annotate", result, "--fit", "D45=H7/g6", "--dry-run").out
    (tmp_path / "reopen.py").write_text(REOPEN)
    run_freecad_gui(tmp_path / "reopen.py", tmp_path, has_addon=False, FITS_FILE=str(result))
    seen = json.loads((tmp_path / "part-fits.FCStd.json").read_text())
    assert (seen["Dimension"][0], seen["Roughness"][1:], seen["GeneralTolerances"][2]) == (
        3.5,
        [100, True],
        True,
    )
    fits("strip", result, "-o", tmp_path / "plain.FCStd")
    assert [item["text"] for item in listed(tmp_path / "plain.FCStd")] == [
        item["text"] for item in listed(source)
    ]
    assert not list(tmp_path.glob(".*"))


@pytest.mark.parametrize("has_virtual_screen", [True, False])
def test_a_preview_is_printed_on_the_offscreen_platform(tmp_path, monkeypatch, has_virtual_screen):
    if has_virtual_screen:
        monkeypatch.setenv("QT_QPA_PLATFORM", "offscreen")
    else:
        for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
            monkeypatch.delenv(name, raising=False)
        monkeypatch.setattr(shutil, "which", lambda name: None if name == "xvfb-run" else name)
    source = tmp_path / "part.FCStd"
    shutil.copyfile(shared_file("drawings/fcstd/freecad018-exercise65.FCStd"), source)
    assert fits("annotate", source, "--fit", "D45=H7/g6", "--preview").status == 0
    assert (tmp_path / "part-fits.Page.pdf").read_bytes().startswith(b"%PDF")


ADDON = """
import pathlib
pathlib.Path(__file__).with_name("was imported").touch()
class Screw:
    pass
"""
WITH_PROXIES = """
import os, sys
import Draft, FreeCAD, Part
from PySide import QtCore

def make():
    from freecad_fits.page.waiting import wait_for_views
    import some_addon
    doc = FreeCAD.newDocument()
    screw = doc.addObject("Part::FeaturePython", "Screw")
    screw.Proxy, screw.Shape = some_addon.Screw(), Part.makeCylinder(20, 5)
    screw.Proxy.thread = ["M40", 1.5]
    array = Draft.make_ortho_array(screw, FreeCAD.Vector(60, 0, 0), n_x=2, n_y=1, use_link=True)
    page = doc.addObject("TechDraw::DrawPage", "Page")
    page.Template = doc.addObject("TechDraw::DrawSVGTemplate", "Template")
    view = doc.addObject("TechDraw::DrawViewPart", "View")
    view.Source, view.Direction = [array], (0, 0, 1)
    page.addView(view)
    doc.recompute()
    wait_for_views()
    dimension = doc.addObject("TechDraw::DrawViewDimension", "Dimension")
    dimension.Type, dimension.References2D = "Diameter", [(view, "Edge0")]
    page.addView(dimension)
    doc.recompute()
    doc.saveAs(os.environ["FITS_FILE"])
    os._exit(0)

QtCore.QTimer.singleShot(0, make)
"""


def stored_proxies(path):
    with zipfile.ZipFile(path) as archive:
        found = ElementTree.fromstring(archive.read("Document.xml")).iter("Python")
        return [item.attrib for item in found if item.get("module")]


def test_an_untouched_file_of_the_first_release_gets_no_finding():
    ran = fits("check", FORMAT_1 / "unit.FCStd")
    assert "errors: 0, warnings: 0" in ran.out and "not checked: Ra 2,5 is not yet bound" in ran.out


def test_python_named_in_a_file_is_kept_and_not_run(tmp_path, monkeypatch):
    source, result, sign = tmp_path / "a.FCStd", tmp_path / "a-fits.FCStd", tmp_path / "was imported"
    (tmp_path / "some_addon.py").write_text(ADDON)
    (tmp_path / "make.py").write_text(WITH_PROXIES)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    run_freecad_gui(tmp_path / "make.py", tmp_path, FITS_FILE=str(source))
    sign.unlink()
    ran = fits("annotate", source, "--fit", "D40=h6", "--preview")
    assert ran.status == 0 and not sign.exists(), ran.err
    assert [item["lower_um"] for item in listed(result)] == [-16]
    screw, array = stored_proxies(result)
    assert screw == stored_proxies(source)[0] and (screw["class"], array["class"]) == ("Screw", "Array")


def test_a_file_of_the_first_release_strips_to_what_its_author_drew(tmp_path):
    assert fits("strip", FORMAT_1 / "unit.FCStd", "-o", tmp_path / "plain.FCStd").status == 0
    assert [item["text"] for item in listed(tmp_path / "plain.FCStd")] == ["⌀40", "⌀50 h9"]
    with zipfile.ZipFile(tmp_path / "plain.FCStd") as archive:
        stored = archive.read("Document.xml").decode()
    assert "260...285 HB" in stored
    assert not [word for word in ("DrawViewSymbol", "30893", "&quot;format&quot;") if word in stored]


COLOURS = """
import json, os
import FreeCAD
from PySide import QtCore

def plain(value):
    if isinstance(value, (tuple, list)):
        return [plain(item) for item in value]
    if hasattr(value, "DiffuseColor"):
        names = [name for name in dir(value) if name.endswith(("Color", "Transparency"))]
        return plain([getattr(value, name) for name in names])
    return round(value, 2)

def colours(path):
    doc = FreeCAD.openDocument(path)
    return {
        f"{obj.Name}.{name}": plain(getattr(owner, name))
        for obj in doc.Objects
        for owner in (obj, obj.ViewObject)
        for name in owner.PropertiesList
        if name == "Transparency" or owner.getTypeIdOfProperty(name).startswith(
            ("App::PropertyColor", "App::PropertyMaterial")
        )
    }

def look():
    with open("colours.json", "w") as file:
        json.dump([colours("old.FCStd"), colours("new.FCStd")], file)
    os._exit(0)

QtCore.QTimer.singleShot(0, look)
"""


@pytest.mark.parametrize("name", ["of the first release", "freecad021-knot-front.FCStd"])
def test_an_older_file_keeps_its_colours(tmp_path, monkeypatch, name):
    monkeypatch.chdir(tmp_path)
    is_own = name == "of the first release"
    shutil.copyfile(FORMAT_1 / "unit.FCStd" if is_own else shared_file(f"drawings/fcstd/{name}"), "old.FCStd")
    change = ("--fit", "D40=H9/d9", "--replace") if is_own else ("--corner", "Ra 12.5")
    ran = fits("annotate", "old.FCStd", "-o", "new.FCStd", *change, "--json")
    assert ran.json["files"][0]["changes"]
    assert is_own or "upgrades it from FreeCAD 0.21 to" in ran.err
    (tmp_path / "look.py").write_text(COLOURS)
    run_freecad_gui(tmp_path / "look.py", tmp_path, has_addon=False)
    old, new = json.loads((tmp_path / "colours.json").read_text())
    kept = old.keys() & new.keys()
    assert len(kept) > 50 and not {key: (old[key], new[key]) for key in kept if old[key] != new[key]}


def test_an_upgrade_in_place_needs_force(tmp_path):
    path = tmp_path / "old.FCStd"
    with zipfile.ZipFile(FORMAT_1 / "unit.FCStd") as source, zipfile.ZipFile(path, "w") as old:
        for name in source.namelist():
            old.writestr(name, source.read(name).replace(b'ProgramVersion="1.0', b'ProgramVersion="0.21'))
    before = path.read_bytes()
    ran = fits("strip", path, "--in-place")
    assert ran.status == 1 and "upgrade it from FreeCAD 0.21" in ran.err and "--force" in ran.err
    assert path.read_bytes() == before and list(tmp_path.iterdir()) == [path]
    ran = fits("strip", path, "--in-place", "--force")
    assert ran.status == 0 and "upgrades it from FreeCAD 0.21" in ran.err
    assert path.read_bytes() != before == (tmp_path / "old.FCStd.bak").read_bytes()


def test_a_flatpak_gets_the_job_and_the_packages_in_its_own_folder(tmp_path, monkeypatch):
    program = tmp_path / "org.freecad.FreeCAD"
    program.write_text(
        f'#!/bin/sh\ncp "$2" "{tmp_path}/start"\nHOME="{Path.home()}" exec "{freecad()}" "$@"\n'
    )
    program.chmod(0o755)
    monkeypatch.setenv("FREECAD", str(program))
    monkeypatch.setenv("HOME", str(tmp_path))
    assert "⌀40H7/g6" in [item["text"] for item in listed(FORMAT_1 / "unit.FCStd")]
    start, own = (tmp_path / "start").read_text(), tmp_path / ".var/app/org.freecad.FreeCAD/cache"
    assert str(own) in start and str(PROJECT) not in start and not list(own.iterdir())
