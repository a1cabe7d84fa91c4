"""On a terminal a callout reads as on paper; pipes and JSON get the marked stack."""

import json
import os
import pty
import subprocess
import sys
from contextlib import suppress

import pytest
from drawings import Sketch, fits

from fits_cli.output.terminal import as_on_paper


def on_terminal(*arguments):
    ours, theirs = pty.openpty()
    command = [sys.executable, "-m", "fits_cli", *map(str, arguments)]
    shown = b""
    with subprocess.Popen(command, stdout=theirs, stderr=theirs, env=os.environ | {"PYTHONUTF8": "1"}):
        os.close(theirs)
        # Linux ends a closed terminal with an error.
        with suppress(OSError):
            while piece := os.read(ours, 4096):
                shown += piece
    os.close(ours)
    return shown.decode()


def test_only_text_on_a_terminal_is_rewritten():
    shown = on_terminal("show", "40 H7/g6")
    assert "⌀40H7(+0,025)" in shown and "⌀40g6(−0,009/−0,025)" in shown and "^" not in shown
    assert json.loads(on_terminal("show", "40 H7", "--json"))["hole"]["text"] == "⌀40H7({+0,025^})"
    assert "⌀40H7({+0,025^})" in fits("show", "40 H7").out


def test_findings_on_a_terminal(tmp_path):
    path = Sketch().shaft(r"%%c<>h6(\S^ -0,019;)").save(tmp_path / "a.dxf")
    assert "⌀40h6(-0,019)" in on_terminal("check", path)
    assert "{^-0,019}" in on_terminal("check", path, "--format", "json")


@pytest.mark.parametrize(
    ("marked", "written"),
    [
        ("⌀40 H7 ({+0,025^0})", "⌀40 H7 (+0,025/0)"),
        ("⌀40{−0,009^−0,025}", "⌀40 −0,009/−0,025"),
        ("⌀{1.5016^1.5000}", "⌀1.5016/1.5000"),
        ("⌀1.500 {+.0016^−.0000}", "⌀1.500 +.0016/−.0000"),
        ("⌀40{H7/g6}", "⌀40 H7/g6"),
        ("⌀40H7({^+0,025})", "⌀40H7(0/+0,025)"),
        ("⌀40h6({−0,016^})", "⌀40h6(−0,016/0)"),
        ("parts/{old^new}.dxf", "parts/{old^new}.dxf"),
    ],
)
def test_stacks_on_one_line(marked, written):
    assert as_on_paper(marked) == written
