"""How the shell scripts find, install and choose FreeCAD."""

import os
import shutil
import subprocess

import pytest
from reference import PROJECT, freecad


def in_scripts(tmp_path, commands, client=None):
    """Runs the scripts' functions with an empty cache, and with no FreeCAD and no real conda client."""
    (tmp_path / "bin").mkdir(exist_ok=True)
    for tool in ("dirname", "mkdir", "rm", "touch"):
        (tmp_path / "bin" / tool).symlink_to(shutil.which(tool))
    if client:
        (tmp_path / "bin" / "mamba").write_text(f"#!/bin/sh\n{client}\n")
        (tmp_path / "bin" / "mamba").chmod(0o755)
    script = f"source scripts/lib/setup.sh; source scripts/lib/freecad.sh; {commands}"
    variables = {"PATH": str(tmp_path / "bin"), "XDG_CACHE_HOME": str(tmp_path)}
    return subprocess.check_output(
        [shutil.which("bash"), "-c", script], cwd=PROJECT, env=variables, text=True
    )


def test_the_scripts_install_the_current_release_once(tmp_path):
    client = f'echo "$@" >>{tmp_path}/asked; mkdir -p {tmp_path}/freecad-fits/conda-1.1.3'
    found = in_scripts(tmp_path, 'ensure_freecad_1_1; ensure_freecad_1_1; echo "$FREECAD"', client)
    assert found.strip() == f"{tmp_path}/freecad-fits/conda-1.1.3/bin/freecad"
    (asked,) = (tmp_path / "asked").read_text().splitlines()
    assert "--override-channels --channel conda-forge freecad=1.1.3" in asked


@pytest.mark.parametrize(("client", "reason"), [(None, "needs micromamba"), ("exit 1", "could not install")])
def test_the_scripts_say_why_the_current_release_is_left_out(tmp_path, client, reason):
    assert reason in in_scripts(tmp_path, 'ensure_freecad_1_1 || echo "$FREECAD_MISSING"', client)


@pytest.mark.freecad
@pytest.mark.parametrize("is_on_path", [False, True])
def test_the_scripts_find_an_installed_freecad(tmp_path, is_on_path):
    program = tmp_path / "freecad"
    program.write_text(f'#!/bin/sh\nexec "{freecad()}" "$@"\n')
    program.chmod(0o755)
    where = (
        {"PATH": f"{tmp_path}:{os.environ['PATH']}", "FREECAD": ""}
        if is_on_path
        else {"FREECAD": str(program)}
    )
    script = 'source scripts/lib/setup.sh; source scripts/lib/freecad.sh; find_freecad && echo "$FREECAD"'
    found = subprocess.check_output(["bash", "-c", script], cwd=PROJECT, env=os.environ | where, text=True)
    assert found.strip() == str(program)


STUBS = """
PROJECT=$PWD VENV=$PWD
ensure_venv() { :; }
apt_install() { :; }
conda_client() { [ -n "$CLIENT" ]; }
ensure_freecad_1_1() { FREECAD_MISSING="no luck"; [ "$CLIENT" = works ] && FREECAD=new; }
ensure_freecad_1_0() { FREECAD=old; }
"""


def run_test_script(tmp_path, client, *arguments):
    scripts = {
        "scripts/test": (PROJECT / "scripts" / "test").read_text(),
        "scripts/lib/setup.sh": STUBS,
        "scripts/lib/freecad.sh": "",
        "bin/pytest": '#!/bin/sh\necho "$FREECAD" "${6:-all}"\n',
    }
    for name, text in scripts.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text)
        (tmp_path / name).chmod(0o755)
    variables = {"PATH": os.environ["PATH"], "CLIENT": client, "FITS_REQUIRE_FREECAD": "1"}
    return subprocess.run(
        ["scripts/test", *arguments], cwd=tmp_path, env=variables, capture_output=True, text=True
    )


@pytest.mark.parametrize(
    ("client", "runs", "status"),
    [("works", ["new all", "old freecad"], 0), ("", ["old all"], 0), ("fails", ["old all"], 1)],
)
def test_ci_runs_each_release_and_names_the_one_left_out(tmp_path, client, runs, status):
    done = run_test_script(tmp_path, client)
    assert (done.stdout.splitlines(), done.returncode) == (runs, status)
    assert ("!!! FREECAD 1.1 WAS LEFT OUT" in done.stderr) == (client != "works")


def test_the_quick_tests_run_once_and_without_freecad(tmp_path):
    done = run_test_script(tmp_path, "works", "--quick")
    assert (done.stdout.splitlines(), done.returncode) == ([" not freecad"], 0)
