"""The standards' tables and other people's drawings, which live beside the checkout."""

import csv
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest

PROJECT = Path(__file__).resolve().parents[2]
PACKAGES = ("fits_core", "dxf_tools", "fits_reports", "fits_cli", "freecad_fits")
SHARED = PROJECT.parent / "shared"
# What the releases stored, by the version of their records.
FORMAT_1 = PROJECT / "tests" / "fixtures" / "release-8aa8ee2"
FORMAT_2 = PROJECT / "tests" / "fixtures" / "release-dd8f4b8"
# After this long, one test's FreeCAD counts as hung.
TEST_SECONDS = int(os.environ.get("FITS_TEST_SECONDS", 300))


def shared_file(name):
    path = SHARED / name
    if not path.exists():
        pytest.skip(f"the reference file ../shared/{name} is absent")
    return path


def shared_rows(name):
    with shared_file(name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def freecad():
    program = os.environ.get("FREECAD")
    if not program:
        pytest.skip("FreeCAD is needed: run scripts/test, or set $FREECAD")
    return program


def run_freecad_gui(script, folder, has_addon=True, seconds=TEST_SECONDS, **environment):
    """Under a virtual screen, in `folder`: a new profile whose Mod folder holds this checkout."""
    (folder / "Mod").mkdir(exist_ok=True)
    if has_addon and not (folder / "Mod" / "fits").exists():
        (folder / "Mod" / "fits").symlink_to(PROJECT)
    screen = ["xvfb-run", "-a", "-s", "-screen 0 1600x1100x24"] if shutil.which("xvfb-run") else []
    profile = dict.fromkeys(("FREECAD_USER_HOME", "FREECAD_USER_DATA"), str(folder))
    environment = {**os.environ, **profile, **environment}
    environment.pop("QT_QPA_PLATFORM", None)
    command = [*screen, freecad(), str(script)]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True, "errors": "replace"}
    with subprocess.Popen(command, cwd=folder, env=environment, start_new_session=True, **pipes) as child:
        try:
            said = child.communicate(timeout=seconds)
        finally:
            if child.poll() is None:
                # The screen and FreeCAD are children of a wrapper, and would outlive it.
                os.killpg(child.pid, signal.SIGKILL)
    return subprocess.CompletedProcess(command, child.returncode, *said)


def example_drawings(folder):
    subprocess.run([sys.executable, PROJECT / "examples" / "make_dxf.py", folder], check=True)
