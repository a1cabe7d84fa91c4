"""FreeCAD as scripts/freecad starts it, with nothing loaded beforehand."""

import json

import pytest
import reference
from reference import PROJECT, freecad, run_freecad_gui

SCRIPT = """
import json, os, sys, traceback
import FreeCAD
from PySide import QtCore, QtGui

def looks(size):
    fonts = [QtGui.QFont(family, size) for family in ("osifont", "Absent Sans")]
    return [QtGui.QFontInfo(font).family() for font in fonts]

def run():
    found = {}
    try:
        labels = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/Labels")
        labels.SetString("LabelFont", "Absent Sans")
        found["before"] = looks(1000)
        FreeCAD.newDocument()
        found["after"] = looks(1001)
        import TechDrawGui
        found["substitutes"] = QtGui.QFont.substitutes("osifont")
        sys.path.append(os.environ["SCENES"])
        from scene import Unit, api
        unit = Unit()
        unit.assign()
        api.export_dxf(unit.pin_page, "page.dxf")
        api.write_inspection_sheet(unit.pin_page, "page.xlsx")
    except Exception:
        found["error"] = traceback.format_exc()
    with open("found.json", "w") as file:
        json.dump(found, file)
    os._exit(0)

QtCore.QTimer.singleShot(0, run)
"""


@pytest.fixture(scope="module")
def started(tmp_path_factory):
    folder, program = tmp_path_factory.mktemp("start"), freecad()
    (folder / "start.py").write_text(SCRIPT)
    scenes = str(PROJECT / "tests" / "freecad_fits" / "inside")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(reference, "freecad", lambda: PROJECT / "scripts" / "freecad")
        run_freecad_gui(folder / "start.py", folder, FREECAD=str(program), SCENES=scenes)
    return folder, json.loads((folder / "found.json").read_text())


def test_both_exports_find_their_packages(started):
    folder, found = started
    assert found.get("error") is None
    assert (folder / "page.dxf").stat().st_size and (folder / "page.xlsx").stat().st_size


def test_the_bracket_font_changes_no_other_text(started):
    _, found = started
    assert found["after"] == found["before"] and found["substitutes"] == ["fits brackets"]
