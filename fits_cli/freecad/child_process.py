"""Reaches FCStd files by running FreeCAD as a child process."""

import os
import pickle
import shutil
import signal
import subprocess
import sys
import tempfile
from dataclasses import replace
from pathlib import Path

from fits_cli.freecad.installing import PACKAGES, copy_addon, module_file
from fits_cli.freecad.locating import find_freecad, sandbox_folder
from fits_cli.freecad.screening import screen
from fits_core.drafting.edits import Level, Remark
from fits_core.errors import InputError
from fits_core.jobs.job import Action, Job, Outcome, packed
from fits_core.messages import Message
from fits_core.settings import Settings

_USUAL_TIMEOUT = 600  # s
# The packages are loaded one by one: their folder may hold another Python's numpy, too.
_START = """
import importlib.util, os, sys
import FreeCAD
if int(FreeCAD.Version()[0]) < 1 or sys.version_info < (3, 11):
    open(os.path.join({folder!a}, "too old"), "w").close()
    os._exit(0)
for name, path in {packages!a}.items():
    spec = importlib.util.spec_from_file_location(name, path)
    sys.modules[name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules[name])
from freecad_fits.job import serve
if FreeCAD.GuiUp:
    from PySide import QtCore
    QtCore.QTimer.singleShot(0, lambda: serve({folder!a}))
else:
    serve({folder!a})
"""


def run_in_freecad(job: Job, settings: Settings) -> Outcome:
    """Screens the FCStd file, does the job on it in FreeCAD, and adds a preview if the job asks for it."""
    screen(job.source)
    outcome = _run(job, settings)
    if job.wants_preview and not outcome.failure:
        _add_prints(job, settings, outcome)
    return outcome


def _add_prints(job: Job, settings: Settings, outcome: Outcome) -> None:
    """Adds a PDF of each of the result's pages to the outcome, or an error that says why there is none."""
    # Beside the original, where its links to other files lead.
    copy = job.source.with_name(f".{job.source.stem}.{os.getpid()}.FCStd") if outcome.data else job.source
    try:
        if outcome.data:
            copy.write_bytes(outcome.data)
        printed = _run(replace(job, action=Action.PRINT, source=copy), settings)
    except (InputError, OSError) as error:
        printed = Outcome(copy, failure=str(error))
    finally:
        if outcome.data:
            copy.unlink(missing_ok=True)
    outcome.pictures = printed.pictures
    if printed.failure:
        cause = printed.cause or printed.failure
        outcome.report.remarks.append(Remark(Level.ERROR, None, Message("no preview was made: {0}", cause)))


def _command(program: str, prints: bool) -> tuple[list[str], dict[str, str]]:
    """Returns the command that starts FreeCAD, and its environment variables.

    Only FreeCAD's GUI prints, on a virtual screen if need be.
    """
    if not prints:
        return [program, "--console"], {}
    # A notice that pops up on Qt's offscreen platform logs a warning under its own lock, and FreeCAD hangs.
    variables = {"QT_LOGGING_RULES": "*.warning=false"}
    if sys.platform != "linux":
        return [program], variables
    if shutil.which("xvfb-run"):
        return ["xvfb-run", "--auto-servernum", program], variables
    if not (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
        variables["QT_QPA_PLATFORM"] = "offscreen"
    return [program], variables


def _packages(folder: Path, is_sandboxed: bool) -> dict[str, str]:
    """Returns each package's __init__.py by name. A sandboxed FreeCAD gets copies, made in `folder`."""
    if not is_sandboxed:
        return {name: str(module_file(name)) for name in PACKAGES}
    copy_addon(folder / "addon")
    return {name: str(folder / "addon" / name / "__init__.py") for name in PACKAGES}


def _run(job: Job, settings: Settings) -> Outcome:
    """Runs one FreeCAD process on the job, and returns the outcome that it leaves."""
    program, typed = find_freecad(), os.environ.get("FITS_FREECAD_TIMEOUT", "")
    limit = int(typed) if typed.isdecimal() else _USUAL_TIMEOUT
    command, variables = _command(program, prints=job.action is Action.PRINT)
    if sandbox := sandbox_folder(program):
        sandbox.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix="fits-", dir=sandbox, ignore_cleanup_errors=True) as name:
        folder = Path(name)
        start = _START.format(folder=name, packages=_packages(folder, sandbox is not None))
        (folder / "job").write_bytes(packed((job, settings)))
        (folder / "fits_job.py").write_text(start, encoding="ascii")
        # A profile of its own keeps the user's add-ons and preferences out, and unchanged.
        environment = {**os.environ, **variables, "FREECAD_USER_HOME": name, "FREECAD_USER_DATA": name}
        with (folder / "log").open("wb") as log:
            has_ended = _wait_for([*command, str(folder / "fits_job.py")], environment, log.fileno(), limit)
        if not has_ended:
            cause = Message("FreeCAD did not finish in {0} s; $FITS_FREECAD_TIMEOUT sets the limit", limit)
            return Outcome.failed(job.source, cause)
        if (folder / "too old").exists():
            raise InputError(
                Message("{0} is older than FreeCAD 1.0 or Python 3.11; set $FREECAD to a later one", program)
            )
        if not (folder / "outcome").exists():
            said = (folder / "log").read_text(encoding="utf-8", errors="replace").strip().splitlines()
            # FreeCAD 0.20 crashes before it can tell its version.
            last = said[-1][:200] if said else "nothing"
            cause = Message("FreeCAD stopped without a result (1.0 or later is needed); it said {0}", last)
            return Outcome.failed(job.source, cause)
        outcome: Outcome = pickle.loads((folder / "outcome").read_bytes())
        return outcome


def _wait_for(command: list[str], environment: dict[str, str], log: int, limit: int) -> bool:
    """Runs the command and returns True if it ends within `limit` seconds. Otherwise kills it."""
    child = subprocess.Popen(
        command, env=environment, stdin=subprocess.DEVNULL, stdout=log, stderr=log, start_new_session=True
    )
    try:
        child.wait(limit)
        return True
    except subprocess.TimeoutExpired:
        return False
    finally:
        if child.poll() is None:
            # FreeCAD may be a wrapper script with children of its own.
            os.killpg(child.pid, signal.SIGKILL) if sys.platform != "win32" else child.kill()
            child.wait()
