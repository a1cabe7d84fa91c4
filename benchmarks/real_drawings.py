"""Measures the speed of `fits check` and `fits annotate` on other people's drawings, and of a second check.

They are the DXF files under $FITS_DRAWINGS, or else under ../shared/drawings.
"""

import os
import shutil
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from pathlib import Path
from statistics import median

FITS = [sys.executable, "-m", "fits_cli"]
_DRAWINGS = Path(
    os.environ.get("FITS_DRAWINGS") or Path(__file__).resolve().parents[2] / "shared" / "drawings"
)
_ROUNDS = 3


def real(folder: Path) -> Iterator[tuple[str, float, str]]:
    """Yields the rows for real drawings: the work, its ratio and its target.

    `folder` is for scratch files.
    """
    drawings = folder / "drawings"
    drawings.mkdir()
    for number, path in enumerate(sorted(_DRAWINGS.rglob("*.dxf"))):
        shutil.copyfile(path, drawings / f"{number}.dxf")
    if not any(drawings.iterdir()):
        sys.exit(f"there is no DXF file under {_DRAWINGS}; set $FITS_DRAWINGS")
    checks, annotations = [], []
    for path in sorted(drawings.iterdir()):
        read, out = f"import ezdxf; doc = ezdxf.readfile({str(path)!r})", folder / "out.dxf"
        checks.append(_ratio([*FITS, "check", path, "--no-cache"], read))
        # With the corner symbol, more drawings change and are read back. One that does not is left out.
        annotate = [*FITS, "annotate", path, "-o", out, "--force", "--corner", "Ra 6.3"]
        _run(annotate)
        if out.read_bytes() != path.read_bytes():
            annotations.append(_ratio(annotate, f"{read}; doc.saveas({str(out)!r})"))
    for name, ratios, target in (("check", checks, "≤ 1.3"), ("annotate", annotations, "≤ 1.8")):
        measured = [ratio for ratio in ratios if ratio]
        yield f"{name}, median of {len(measured)} real drawings, time", median(measured), target
    yield "a second check of their folder, time", _second_check(drawings, folder / "cache"), "≤ 0.1"


def _ratio(command: Sequence[object], baseline: str) -> float | None:
    """Returns the command's least processor time against the baseline's.

    Returns None where ezdxf alone cannot read or save the drawing.
    """
    own, bare = [], []
    for _ in range(_ROUNDS):
        status, seconds = _run([sys.executable, "-c", baseline])
        if status:
            return None
        bare.append(seconds)
        status, seconds = _run(command)
        assert status in (0, 1), command
        own.append(seconds)
    return min(own) / min(bare)


def _second_check(drawings: Path, cache: Path) -> float:
    """Returns the time of a cached check against the first; by the clock, as the first uses all cores."""
    ratios = []
    for _ in range(_ROUNDS):
        shutil.rmtree(cache, ignore_errors=True)
        times = [time.perf_counter()]
        for _ in range(2):
            _run([*FITS, "check", drawings], FITS_CACHE_DIR=str(cache))
            times.append(time.perf_counter())
        ratios.append((times[2] - times[1]) / (times[1] - times[0]))
    return median(ratios)


def _run(command: Sequence[object], **variables: str) -> tuple[int, float]:
    """Runs a command, and returns its exit status and its processor time."""
    child = subprocess.Popen(
        list(map(str, command)),
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        env=os.environ | variables,
    )
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    return child.returncode, usage.ru_utime + usage.ru_stime
