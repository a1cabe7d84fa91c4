"""Each test under inside/ runs in real FreeCAD, one process for each file, and is reported here."""

import ast
import json
import sysconfig
from functools import cache
from pathlib import Path

import pytest
from reference import PROJECT, TEST_SECONDS, run_freecad_gui

INSIDE = Path(__file__).parent / "inside"
TESTS = [
    f"{path.name}::{node.name}"
    for path in sorted(INSIDE.glob("test_*.py"))
    for node in ast.parse(path.read_text(encoding="utf-8")).body
    if isinstance(node, ast.FunctionDef) and node.name.startswith("test_")
]


def run_inside(source, names, folder, seconds=TEST_SECONDS):
    """Returns the outcomes and the log. After a hang or a crash, a new FreeCAD runs the rest."""
    stored, log = folder / "results.json", folder / "log"
    order = {
        "folder": str(source),
        "tests": [str(source / name) for name in names],
        "paths": [
            str(PROJECT / "tests" / "support"),
            str(PROJECT / "examples"),
            sysconfig.get_path("purelib"),
        ],
        "results": str(stored),
        "log": str(log),
        "seconds": seconds,
    }
    limit = TEST_SECONDS * (len(names) + 1)
    while True:
        ran = run_freecad_gui(INSIDE / "runner.py", folder, seconds=limit, FITS_TEST_ORDER=json.dumps(order))
        results = json.loads(stored.read_text()) if stored.exists() else {}
        said = log.read_text(errors="replace") if log.exists() else ran.stderr
        stopped = next((case for case, (outcome, _) in results.items() if outcome == "stopped"), None)
        if stopped is None:
            return results, said
        results[stopped] = ["failed", f"FreeCAD crashed, or hung for {seconds} s:\n{said[:3000]}"]
        stored.write_text(json.dumps(results))


@pytest.fixture(scope="session")
def results_of(request, tmp_path_factory):
    chosen = [
        item.callspec.params["name"]
        for item in request.session.items
        if getattr(item, "originalname", "") == "test_in_freecad"
    ]

    @cache
    def run(file):
        names = [name for name in chosen if name.startswith(file)]
        return run_inside(INSIDE, names, tmp_path_factory.mktemp("freecad"))

    return run


@pytest.mark.parametrize(
    "name", [pytest.param(name, marks=pytest.mark.xdist_group(name.partition(".")[0])) for name in TESTS]
)
def test_in_freecad(name, results_of):
    results, log = results_of(name.partition("::")[0])
    own = {case: result for case, result in results.items() if case.partition("[")[0] == name}
    if not own:
        pytest.fail(f"it did not run:\n{log[:1500]}", pytrace=False)
    if failures := [f"{case}\n{text}" for case, (outcome, text) in own.items() if outcome == "failed"]:
        pytest.fail("\n".join(failures), pytrace=False)
    for outcome, text in own.values():
        if outcome == "skipped":
            pytest.skip(text)


STOPPING = """
import os, time
def test_hangs(): time.sleep(600)
def test_crashes(): os.abort()
def test_after_them(): assert "FreeCAD" in __import__("sys").modules
"""


def test_a_hang_or_a_crash_fails_that_test_alone(tmp_path):
    (tmp_path / "test_stopping.py").write_text(STOPPING)
    results, _ = run_inside(tmp_path, ["test_stopping.py"], tmp_path, seconds=2)
    assert [outcome for outcome, _ in results.values()] == ["failed", "failed", "passed"]
    assert "in test_hangs" in results["test_stopping.py::test_hangs"][1]
