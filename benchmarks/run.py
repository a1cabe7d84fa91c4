"""Measures speed and memory as ratios to a baseline in the same run.

Usage: .venv/bin/python benchmarks/run.py [dxf] [real] [batch] [show] [freecad] [pages]
"""

import compileall
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from pathlib import Path
from statistics import median
from typing import NamedTuple

import ezdxf
from real_drawings import real

PROJECT = Path(__file__).resolve().parents[1]
FITS = [sys.executable, "-m", "fits_cli"]
Row = tuple[str, float, str]


class Cost(NamedTuple):
    """The time by the clock and the peak memory of one command."""

    seconds: float
    memory: float


def costs(*commands: Sequence[object], rounds: int = 3) -> list[Cost]:
    """Returns each command's median cost over several runs, taken in turn so that they meet the same load."""
    runs: list[list[Cost]] = [[] for _ in commands]
    for _ in range(rounds):
        for own, command in zip(runs, commands, strict=True):
            start = time.perf_counter()
            child = subprocess.Popen(
                list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
            )
            _, status, usage = os.wait4(child.pid, 0)
            child.returncode = os.waitstatus_to_exitcode(status)
            assert child.returncode in (0, 1), command
            own.append(Cost(time.perf_counter() - start, usage.ru_maxrss))
    return [Cost(*map(median, zip(*own, strict=True))) for own in runs]


def draw(path: Path, parts: int) -> Path:
    """Writes a DXF drawing of this many parts, and returns its path.

    Each part is 200 lines, 20 circles and 3 dimensions, one with a class. 34 parts make 1 MB.
    """
    doc = ezdxf.new("R2010", units=ezdxf.units.MM)
    doc.dimstyles.new("S", {"dimtxt": 3.5, "dimlfac": 1, "dimtad": 1})
    space = doc.modelspace()
    for index in range(parts):
        x, y = index % 20 * 260.0, index // 20 * 160.0
        space.add_lwpolyline([(x, y - 20), (x + 120, y - 20), (x + 120, y + 20), (x, y + 20)], close=True)
        for step in range(200):
            space.add_line((x + 10 + step / 2, y - 5 - step % 7), (x + 10.4 + step / 2, y + 5 + step % 5))
        for step in range(20):
            space.add_circle((x + 8 + 5 * step, y + 15), 1.5)
        space.add_linear_dim(
            (x - 20, y), (x, y - 20), (x, y + 20), angle=90, text="%%c<>g6", dimstyle="S"
        ).render()
        for level, length in ((-35, 60), (-48, 120)):
            space.add_linear_dim((x, y + level), (x, y - 20), (x + length, y - 20), dimstyle="S").render()
    doc.saveas(path)
    return path


def dxf(folder: Path) -> Iterator[Row]:
    """Yields the rows for checking and annotating one drawing, and one ten times as large."""
    usual, large, out = draw(folder / "usual.dxf", 34), draw(folder / "large.dxf", 340), folder / "out.dxf"
    read = f"import ezdxf; doc = ezdxf.readfile({str(usual)!r})"
    reading, check, saving, annotate = costs(
        [sys.executable, "-c", read],
        [*FITS, "check", usual, "--no-cache"],
        [sys.executable, "-c", f"{read}; doc.saveas({str(out)!r})"],
        [*FITS, "annotate", usual, "-o", out, "--force"],
        rounds=11,
    )
    yield "check, 1 MB, time", check.seconds / reading.seconds, "≤ 1.3"
    yield "annotate, 1 MB, time", annotate.seconds / saving.seconds, "≤ 1.8"
    yield "annotate, 1 MB, memory", annotate.memory / saving.memory, "≤ 1.5"
    larger = costs(
        [*FITS, "check", large, "--no-cache"], [*FITS, "annotate", large, "-o", out, "--force"], rounds=3
    )
    for name, small, big in zip(("check", "annotate"), (check, annotate), larger, strict=True):
        yield f"{name}, ten times the drawing, time", big.seconds / small.seconds, "≤ 11"
        yield f"{name}, ten times the drawing, memory", big.memory / small.memory, "≤ 11"


def batch(folder: Path) -> Iterator[Row]:
    """Yields the rows for annotating a folder of drawings."""
    first = draw(folder / "first.dxf", 2)
    for count in (20, 200):
        (folder / str(count)).mkdir()
        for number in range(count):
            shutil.copy(first, folder / str(count) / f"{number}.dxf")
    few, one, two = costs(
        *(
            [*FITS, "annotate", folder / count, "--dry-run", "-j", jobs]
            for count, jobs in (("20", 2), ("200", 1), ("200", 2))
        ),
        rounds=1,
    )
    yield "200 drawings, speed on two cores", one.seconds / two.seconds, "≥ 1.7"
    yield "200 drawings against 20, memory", two.memory / few.memory, "flat"


def show(_: Path) -> Iterator[Row]:
    """Yields the row for `fits show`, against importing ezdxf."""
    baseline, own = costs([sys.executable, "-c", "import ezdxf"], [*FITS, "show", "40 H7/g6"], rounds=21)
    yield "show, time", own.seconds / baseline.seconds, "≤ 0.4"


def freecad(folder: Path) -> Iterator[Row]:
    """Yields the rows for FreeCAD's start-up, finding pairs and an unrelated recompute. Needs $FREECAD."""
    (folder / "quit.py").write_text(
        "import os\nfrom PySide import QtCore\nQtCore.QTimer.singleShot(0, lambda: os._exit(0))\n"
    )
    bare, own = costs(
        *([*freecad_command(folder, has_addon), folder / "quit.py"] for has_addon in (False, True)), rounds=6
    )
    yield "FreeCAD start-up, time", own.seconds / bare.seconds, "≤ 1.03"
    ratios = measured_inside(folder, "in_freecad.py")
    yield "finding the pairs of 200 parts, time", ratios["pairs"], "≤ 2"
    yield "a recompute that touches no fit, time", ratios["observer"], "≤ 1.05"


def pages(folder: Path) -> Iterator[Row]:
    """Yields the rows for applying and following fits on pages. Needs $FREECAD."""
    ratios = measured_inside(folder, "on_pages.py")
    yield "applying the fits of AssemblyExample to three pages, time", ratios["applying"], "≤ 2"
    yield "following one resize, with 10 pages and 50 fits, time", ratios["following"], "≤ 1.3"
    yield "finding and applying, ten times the parts, time", ratios["growth of time"], "≤ 11"
    yield "finding and applying, ten times the parts, memory", ratios["growth of memory"], "≤ 11"


def freecad_command(folder: Path, has_addon: bool) -> list[object]:
    """Returns the command that starts FreeCAD in a profile of its own, with or without the add-on."""
    profile = folder / ("with" if has_addon else "bare")
    if not profile.exists():
        (profile / "Mod").mkdir(parents=True)
        if has_addon:
            (profile / "Mod" / "fits").symlink_to(PROJECT)
    return ["env", f"FREECAD_USER_HOME={profile}", "xvfb-run", "-a", os.environ["FREECAD"]]


def measured_inside(folder: Path, script: str) -> dict[str, float]:
    """Runs a script of this folder inside FreeCAD, and returns the ratios that it measured."""
    results = folder / "results"
    costs(
        ["env", f"FITS_RESULTS={results}", *freecad_command(folder, True), Path(__file__).with_name(script)],
        rounds=1,
    )
    return dict(json.loads(results.read_text()))


if __name__ == "__main__":
    # pip compiled the baselines' packages, and does the same for an installed copy of these.
    for package in PROJECT.glob("*/__init__.py"):
        compileall.compile_dir(package.parent, quiet=1)
    groups = {group.__name__: group for group in (dxf, real, batch, show, freecad, pages)}
    for chosen in sys.argv[1:] or groups:
        with tempfile.TemporaryDirectory() as scratch:
            for work, ratio, target in groups[chosen](Path(scratch)):
                print(f"| {work} | {ratio:.2f}× | {target} |", flush=True)
