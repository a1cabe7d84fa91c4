"""Runs the tests beside it in FreeCAD's own Python and GUI, and writes how each went."""

import faulthandler
import json
import os
import sys
from pathlib import Path

from PySide import QtCore


class Recorder:
    """A test counts as failed from its start, since a hang or a crash ends the process without a report."""

    def __init__(self, path, log, seconds):
        self.path, self.log, self.seconds = path, log, seconds
        self.results = json.loads(path.read_text()) if path.exists() else {}

    def pytest_collectreport(self, report):
        if report.failed:
            self._note("collection", report.outcome, report.longrepr)

    def pytest_collection_modifyitems(self, items):
        items[:] = [item for item in items if item.nodeid not in self.results]

    def pytest_runtest_logstart(self, nodeid):
        self.reports = []
        self._note(nodeid, "stopped", "")
        faulthandler.dump_traceback_later(self.seconds, exit=True, file=self.log)

    def pytest_runtest_logreport(self, report):
        self.reports.append(report)

    def pytest_runtest_logfinish(self, nodeid):
        worst = max(self.reports, key=lambda report: (report.failed, report.skipped))
        self._note(nodeid, worst.outcome, worst.longrepr)

    def _note(self, name, outcome, text):
        self.results[name] = [outcome, str(text or "")]
        self.path.write_text(json.dumps(self.results))


def run():
    order = json.loads(os.environ["FITS_TEST_ORDER"])
    sys.stdout = sys.stderr = Path(order["log"]).open("w", buffering=1)  # noqa: SIM115
    faulthandler.enable(sys.stderr)
    # Last, so that FreeCAD's own packages win; pytest is pure Python and may come from here.
    sys.path += order["paths"]
    try:
        import pytest

        os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
        options = ["-q", "--tb=short", "-p", "no:cacheprovider", "-p", "no:faulthandler", "--capture=sys"]
        options += ["-c", os.devnull, "--rootdir", order["folder"], "--confcutdir", order["folder"]]
        recorder = Recorder(Path(order["results"]), sys.stderr, order["seconds"])
        pytest.main([*options, *order["tests"]], plugins=[recorder])
    finally:
        os._exit(0)


QtCore.QTimer.singleShot(0, run)
