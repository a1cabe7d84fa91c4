"""`fits annotate --geometric` on an FCStd file."""

from drawings import fits
from reference import PROJECT, freecad, run_freecad_gui

BUILD = """
import os, sys
from PySide import QtCore

def build():
    sys.path.append(os.environ["FITS_EXAMPLES"])
    import make_fcstd
    from freecad_fits import api

    doc = make_fcstd.build()
    api.assign_fit(shaft=make_fcstd.face(doc.Shaft, 30), fit="k6")
    doc.saveAs(os.environ["FITS_FILE"])
    os._exit(0)

QtCore.QTimer.singleShot(0, build)
"""


def test_a_joint_s_fit_and_a_typed_frame_reach_the_page_and_are_stripped(tmp_path):
    freecad()
    source, result, bare = (tmp_path / f"{name}.FCStd" for name in ("unit", "result", "bare"))
    (script := tmp_path / "build.py").write_text(BUILD, encoding="utf-8")
    run_freecad_gui(script, tmp_path, FITS_FILE=str(source), FITS_EXAMPLES=str(PROJECT / "examples"))
    asked = ("--fit", "D30=L0/k6", "--frame", "D46=runout 0.05 Б", "--geometric")
    ran = fits("annotate", source, "-o", result, *asked)
    assert ran.status == 0, ran.err
    found = fits("list", result, "--json").json
    assert {"cylindricity 0.0035", "circular runout 0.05 Б"} <= {item["text"] for item in found["frames"]}
    assert [item["letter"] for item in found["datums"]] == ["Б"]
    fits("strip", result, "-o", bare)
    assert fits("list", bare, "--json").json["frames"] == []
