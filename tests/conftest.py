import os

import pytest
from hypothesis import settings
from reference import SHARED, TEST_SECONDS

from fits_cli.output.terminal import set_language

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=150, database=None)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _as_a_new_process(tmp_path_factory, monkeypatch):
    """Each test has its own cache, language and working folder, where FreeCAD 1.0 dumps broken views."""
    monkeypatch.chdir(tmp_path_factory.mktemp("work"))
    monkeypatch.setenv("FITS_CACHE_DIR", str(tmp_path_factory.mktemp("cache")))
    monkeypatch.delenv("FITS_LANGUAGE", raising=False)
    monkeypatch.setenv("FITS_FREECAD_TIMEOUT", str(TEST_SECONDS))
    set_language("en")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if item.path.parent.name == "freecad_fits":
            item.add_marker("freecad")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    """Under .ci/run a FreeCAD test may be skipped only for want of the reference folder."""
    report = yield
    if report.skipped and os.environ.get("FITS_REQUIRE_FREECAD") and item.get_closest_marker("freecad"):
        reason = report.longrepr[-1]
        if SHARED.exists() or "../shared" not in reason:
            report.outcome, report.longrepr = "failed", f"a FreeCAD test did not run. {reason}"
    return report
