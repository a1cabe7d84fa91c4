"""Finds the drawings that the arguments name, and where each one's result goes."""

import glob
import os
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from fits_core.errors import InputError
from fits_core.messages import Message
from fits_core.support.files import is_dwg, result_name

SUFFIXES = (".dxf", ".dwg", ".fcstd")


class Input(NamedTuple):
    """A drawing that the command line names, by itself or through a folder or a pattern."""

    path: Path
    # The folder that was named, whose tree the output mirrors; None for a file named by itself.
    root: Path | None = None


def is_freecad(path: Path) -> bool:
    """Returns True if the file is named as an FCStd file."""
    return path.suffix.lower() == ".fcstd"


def find_inputs(arguments: Sequence[str], skipped: Path | None = None) -> list[Input]:
    """Returns each drawing that the files, folders and patterns name, once.

    `skipped` is an output folder, which may lie inside an input folder.
    """
    found: dict[Path, Input] = {}
    for argument in arguments:
        for item in _expand(argument, skipped.resolve() if skipped else None):
            found.setdefault(item.path.resolve(), item)
    return list(found.values())


def output_paths(inputs: Sequence[Input], output: Path | None, in_place: bool, tail: str) -> list[Path]:
    """Returns the path of each drawing's result.

    Without an output, `tail` is added to the name of the file or folder. Raises InputError if a result
    would overwrite an input, unless in place, or another result.
    """
    if in_place:
        if output:
            raise InputError("give either --output or --in-place")
        return [item.path for item in inputs]
    if output and output.suffix.lower() in SUFFIXES and not output.is_dir():
        if len(inputs) > 1 or is_dwg(output) or is_freecad(output) != is_freecad(inputs[0].path):
            raise InputError(
                Message("{0} cannot hold these drawings; give a folder, or a file of their kind", output)
            )
        targets = [output]
    else:
        has_many_roots = len({item.root for item in inputs if item.root}) > 1
        targets = [result_name(_target(item, output, tail, has_many_roots)) for item in inputs]
    taken = {item.path.resolve(): item.path for item in inputs}
    for item, target in zip(inputs, targets, strict=True):
        other = taken.setdefault(target.resolve(), item.path)
        if other.resolve() == target.resolve():
            raise InputError(
                Message("the output {0} is one of the inputs; --in-place changes a drawing itself", target)
            )
        if other != item.path:
            raise InputError(Message("{0} and {1} would both be written to {2}", other, item.path, target))
    return targets


def _target(item: Input, output: Path | None, tail: str, has_many_roots: bool) -> Path:
    if item.root is None:
        return output / item.path.name if output else item.path.with_stem(item.path.stem + tail)
    inner, name = item.path.relative_to(item.root), item.root.resolve().name
    if output is None:
        return item.root.resolve().parent / (name + tail) / inner
    return output / name / inner if has_many_roots else output / inner


def _expand(argument: str, skipped: Path | None) -> Iterator[Input]:
    path = Path(argument)
    if path.is_dir():
        found = list(_walk(path, skipped))
        if not found:
            raise InputError(Message("there is no DXF or FCStd drawing in {0}", path))
        yield from found
    elif not os.path.exists(path) and glob.has_magic(argument):  # noqa: PTH110 (Path raises on a bad name)
        # A Windows shell leaves patterns to the program.
        matches = sorted(glob.glob(argument, recursive=True))  # noqa: PTH207 (Path cannot glob absolute patterns)
        files = _drawings_among([Path(match) for match in matches])
        if not files:
            raise InputError(Message("no drawing matches {0}", argument))
        fixed = Path(*path.parts[: next(n for n, part in enumerate(path.parts) if glob.has_magic(part))])
        yield from (Input(file, None if file.parent == fixed else fixed) for file in files)
    else:
        yield Input(path)


def _walk(root: Path, skipped: Path | None) -> Iterator[Input]:
    for folder, folders, names in os.walk(root):
        folders[:] = sorted(
            name for name in folders if name[0] != "." and Path(folder, name).resolve() != skipped
        )
        for file in _drawings_among([Path(folder, name) for name in sorted(names)]):
            yield Input(file, root)


def _drawings_among(paths: list[Path]) -> list[Path]:
    """Returns the drawings that are not hidden files.

    A DWG file with a DXF or FCStd file of its name beside it is taken to be converted already.
    """
    drawings = [path for path in paths if path.suffix.lower() in SUFFIXES and not path.name.startswith(".")]
    converted = {path.with_suffix("") for path in drawings if not is_dwg(path)}
    return [path for path in drawings if not (is_dwg(path) and path.with_suffix("") in converted)]
