"""As a new user gets it: a wheel, a git address, and a plain clone in FreeCAD's Mod folder."""

import json
import subprocess
import sys
import sysconfig
import tomllib
from datetime import date
from pathlib import Path
from xml.etree import ElementTree

import openpyxl
import pytest
from drawings import Sketch, fits, listed
from reference import PROJECT, run_freecad_gui

from fits_cli.freecad.locating import find_freecad, sandbox_folder, user_folders
from fits_cli.main import fits as group

pytestmark = pytest.mark.xdist_group("install")
TRY_WORKBENCH = """
import json, os, sys
import FreeCAD, FreeCADGui
from PySide import QtCore

def run():
    for name in os.environ["FITS_ABSENT"].split():
        sys.modules[name] = None
    seen = {}
    try:
        FreeCADGui.activateWorkbench("FitsWorkbench")
        import freecad_fits.gui.actions
        from freecad_fits import api
        doc = FreeCAD.newDocument()
        pin, page = doc.addObject("Part::Cylinder", "Pin"), doc.addObject("TechDraw::DrawPage", "Page")
        page.Template = doc.addObject("TechDraw::DrawSVGTemplate", "Template")
        view = doc.addObject("TechDraw::DrawViewPart", "View")
        view.Source, pin.Radius = [pin], 20
        page.addView(view)
        doc.recompute()
        api.assign_fit(shaft=(pin, "Face1"), fit="g6")
        seen = {"home": api.__file__, "upper": api.list_dimensions(page)[0]["upper_um"]}
        package = FreeCAD.Metadata(os.path.join(os.path.dirname(api.__file__), "..", "package.xml"))
        seen["name"] = package.Name
        seen["optional"] = [item["package"] for item in package.Depend if item["optional"]]
        api.export_dxf(page, os.environ["FITS_SEEN"] + ".dxf")
        api.write_inspection_sheet(page, os.environ["FITS_SEEN"] + ".xlsx")
    except Exception as error:
        seen["error"] = str(error)
    with open(os.environ["FITS_SEEN"], "w") as file:
        json.dump(seen, file)
    os._exit(0)

QtCore.QTimer.singleShot(0, run)
"""


def run(*command, **options):
    return subprocess.run(
        list(map(str, command)), check=True, capture_output=True, text=True, **options
    ).stdout


def installed(folder, source):
    """An environment that has the project from this source, and borrows the dependencies."""
    run(sys.executable, "-m", "venv", "--without-pip", folder)
    run(sys.executable, "-m", "pip", "--python", folder / "bin" / "python", "install", "--no-deps", source)
    (next(folder.glob("lib/*/site-packages")) / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    return folder / "bin" / "fits"


def try_workbench(profile, absent):
    """Returns the error that stopped the exports, if any."""
    (profile / "try.py").write_text(TRY_WORKBENCH)
    variables = {"FITS_SEEN": str(profile / "seen"), "FITS_ABSENT": absent, "PYTHONPATH": ""}
    run_freecad_gui(profile / "try.py", profile, has_addon=False, **variables)
    seen = json.loads((profile / "seen").read_text())
    assert (seen["upper"], seen["name"]) == (-9, "Fits") and seen["home"].startswith(str(profile))
    assert seen["optional"] == ["ezdxf", "openpyxl"]
    return seen.get("error")


@pytest.mark.parametrize("source", [pytest.param("wheel", marks=pytest.mark.freecad), "git"])
def test_an_installed_copy_does_the_main_job_and_installs_the_workbench(tmp_path, source):
    if source == "wheel":
        run(sys.executable, "-m", "pip", "wheel", "--no-deps", "-w", tmp_path, PROJECT)
    command = installed(tmp_path / "env", next(tmp_path.glob("*.whl"), f"git+{PROJECT.as_uri()}"))
    Sketch().shaft("%%c<>g6").save(tmp_path / "a.dxf")
    assert "−0,009" in run(command, "annotate", "a.dxf", cwd=tmp_path)
    assert "Замечаний нет" in run(
        command, "check", "a-fits.dxf", "-o", "r.html", "--lang", "ru", cwd=tmp_path
    ) + (tmp_path / "r.html").read_text("utf-8")
    run(command, "install-workbench", "--user-folder", tmp_path / "profile")
    if source == "wheel":
        assert try_workbench(tmp_path / "profile", absent="pint click rich") is None
        assert listed(tmp_path / "profile" / "seen.dxf")[0]["upper_um"] == -9
        assert 39.991 in next(
            openpyxl.load_workbook(tmp_path / "profile" / "seen.xlsx").active.iter_rows(2, values_only=True)
        )
    run(command, "install-workbench", "--user-folder", tmp_path / "profile", "--uninstall")
    assert not list((tmp_path / "profile" / "Mod").iterdir())


@pytest.mark.freecad
def test_a_plain_clone_in_mod_loads(tmp_path):
    run("git", "clone", PROJECT, tmp_path / "Mod" / "freecad-fits")
    assert "needs the Python package ezdxf" in try_workbench(tmp_path, "pint click rich ezdxf openpyxl")
    assert "left alone" in fits("install-workbench", "--user-folder", tmp_path, "--uninstall").err


@pytest.mark.parametrize(
    ("platform", "folders"),
    [
        (
            "linux",
            [
                ".local/share/FreeCAD",
                ".local/share/FreeCAD/v1-1",
                ".var/app/org.freecad.FreeCAD/data/FreeCAD",
                "snap/freecad/common",
            ],
        ),
        ("win32", ["AppData/Roaming/FreeCAD"]),
        ("darwin", ["Library/Application Support/FreeCAD"]),
    ],
)
def test_the_user_folder_is_found(tmp_path, monkeypatch, platform, folders):
    monkeypatch.setattr(Path, "home", lambda: tmp_path)
    for name in ("APPDATA", "XDG_DATA_HOME", "FREECAD_USER_HOME", "FREECAD_USER_DATA"):
        monkeypatch.delenv(name, raising=False)
    for name in folders:
        (tmp_path / name).mkdir(parents=True)
    assert user_folders(platform) == [tmp_path / name for name in folders]


def test_the_variables_count_as_they_do_for_freecad(tmp_path, monkeypatch):
    monkeypatch.setenv("FREECAD_USER_HOME", str(tmp_path))
    monkeypatch.setenv("FREECAD_USER_DATA", str(tmp_path / "data"))
    assert user_folders() == [tmp_path]
    (tmp_path / "data").mkdir()
    assert user_folders() == [tmp_path / "data"]


@pytest.mark.parametrize(
    ("platform", "programs"),
    [
        ("win32", ["AppData/Local/Programs/FreeCAD 1.1/bin/freecad.exe", "All/FreeCAD 1.0/bin/FreeCAD.exe"]),
        ("win32", ["All/FreeCAD 26.10/bin/FreeCAD.exe", "All/FreeCAD 26.3/bin/FreeCAD.exe"]),
        ("darwin", ["Applications/FreeCAD.app/Contents/MacOS/FreeCAD"]),
        ("darwin", [f"Applications/FreeCAD {name}.app/Contents/MacOS/FreeCAD" for name in ("1.1.3", "0.21")]),
        ("linux", [".local/share/flatpak/exports/bin/org.freecad.FreeCAD"]),
        ("linux", ["Applications/FreeCAD_1.1.3-Linux-x86_64-py311.AppImage"]),
    ],
)
def test_the_latest_installed_program_is_found(tmp_path, monkeypatch, platform, programs):
    monkeypatch.setattr(Path, "home", lambda: tmp_path)
    for name in ("FREECAD", "LOCALAPPDATA", "XDG_DATA_HOME"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setenv("PROGRAMFILES", str(tmp_path / "All"))
    for name in programs:
        (tmp_path / name).parent.mkdir(parents=True)
        (tmp_path / name).touch()
    assert find_freecad(platform) == str(tmp_path / programs[0])


def test_a_sandboxed_program_works_in_its_own_folder():
    assert sandbox_folder("/snap/bin/freecad.cmd") == Path.home() / "snap/freecad/common"
    assert sandbox_folder("/usr/bin/freecad") is None


def test_the_manifest_has_what_the_index_asks_for():
    root = ElementTree.parse(PROJECT / "package.xml").getroot()
    fields = {item.tag.partition("}")[2]: item.text for item in root}
    assert {"name", "description", "maintainer", "license", "freecadmin", "tag", "content"} <= set(fields)
    assert date.fromisoformat(fields["date"]) and (PROJECT / fields["icon"]).is_file()
    assert fields["version"] == tomllib.loads((PROJECT / "pyproject.toml").read_text())["project"]["version"]


def test_help_version_and_completion(monkeypatch):
    assert all(f"  fits {name}" in fits(name, "--help").out for name in group.list_commands(None))
    assert "0.2.0" in fits("--version").out
    for name, value in {
        "_FITS_COMPLETE": "bash_complete",
        "COMP_WORDS": "fits ann",
        "COMP_CWORD": "1",
    }.items():
        monkeypatch.setenv(name, value)
    assert "annotate" in run(sys.executable, "-m", "fits_cli")
