"""Which drawings the arguments name, and where their results go."""

from pathlib import Path

import pytest

from fits_cli.drawings.inputs import find_inputs, output_paths
from fits_core.errors import InputError


@pytest.fixture(autouse=True)
def tree():
    drawings = "one/a.dxf one/b.DWG one/c.FCStd one/sub/a.dxf two/a.dxf"
    others = "one/a.dwg one/a.dxf.bak one/.a.1.part.dxf one/.git/d.dxf one/notes.txt empty/notes.txt"
    for path in map(Path, f"{drawings} {others}".split()):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.touch()


def names(paths):
    return " ".join(path.resolve().relative_to(Path.cwd()).as_posix() for path in paths)


def targets(arguments, output=None, in_place=False):
    output = output and Path(output)
    return names(output_paths(find_inputs(arguments.split(), output), output, in_place, "-fits"))


@pytest.mark.parametrize(
    ("arguments", "skipped", "found"),
    [
        ("one", None, "one/a.dxf one/b.DWG one/c.FCStd one/sub/a.dxf"),
        ("one", Path("one/sub"), "one/a.dxf one/b.DWG one/c.FCStd"),
        ("two two/a.dxf one/../two/a.dxf", None, "two/a.dxf"),
        ("**/a.*", None, "one/a.dxf one/sub/a.dxf two/a.dxf"),
        ("one/a.dwg missing.dxf", None, "one/a.dwg missing.dxf"),
    ],
)
def test_each_drawing_is_found_once(arguments, skipped, found):
    assert names(item.path for item in find_inputs(arguments.split(), skipped)) == found


def test_a_name_with_brackets_is_no_pattern():
    for name in ("a[1].dxf", "a1.dxf"):
        Path(name).touch()
    assert targets("a[1].dxf", in_place=True) == "a[1].dxf"


@pytest.mark.parametrize("argument", ["empty", "empty/*"])
def test_an_argument_without_drawings_is_an_error(argument):
    with pytest.raises(InputError, match="drawing"):
        find_inputs(["one", argument])


@pytest.mark.parametrize(
    ("arguments", "output", "results"),
    [
        ("one/a.dxf one/b.DWG one/c.FCStd", None, "one/a-fits.dxf one/b-fits.dxf one/c-fits.FCStd"),
        ("one", None, "one-fits/a.dxf one-fits/b.dxf one-fits/c.FCStd one-fits/sub/a.dxf"),
        ("two/*.dxf", None, "two/a-fits.dxf"),
        ("one/**/*.dxf", "out", "out/a.dxf out/sub/a.dxf"),
        ("one/sub two", "out", "out/sub/a.dxf out/two/a.dxf"),
        ("two one/c.FCStd", "out", "out/a.dxf out/c.FCStd"),
        ("one/b.DWG", "OUT.DXF", "OUT.DXF"),
        ("one/c.FCStd", "out.FCStd", "out.FCStd"),
    ],
)
def test_each_result_has_its_own_place(arguments, output, results):
    assert targets(arguments, output) == results


def test_the_working_folder_s_result_goes_beside_it(monkeypatch):
    beside = Path.cwd() / "two-fits" / "a.dxf"
    monkeypatch.chdir("two")
    assert output_paths(find_inputs(["."]), None, False, "-fits") == [beside]


def test_a_folder_named_like_a_drawing_is_a_folder():
    Path("out.dxf").mkdir()
    assert targets("two", "out.dxf") == "out.dxf/a.dxf"


@pytest.mark.parametrize(
    ("arguments", "output", "in_place", "words"),
    [
        ("one/a.dxf", "out", True, "either"),
        ("one/a.dxf two/a.dxf", "out.dxf", False, "cannot hold"),
        ("one/a.dxf", "out.dwg", False, "cannot hold"),
        ("one/a.dxf", "out.FCStd", False, "cannot hold"),
        ("one/c.FCStd", "out.dxf", False, "cannot hold"),
        ("one/a.dxf", "two/../one/a.dxf", False, "one of the inputs"),
        ("one/a.dxf two/a.dxf", "two", False, "one of the inputs"),
        ("one/a.dxf two/a.dxf", "out", False, "both be written"),
        ("one/a.dxf one/a.dwg", "out", False, "both be written"),
    ],
)
def test_a_result_never_takes_the_place_of_an_input_or_of_another_result(arguments, output, in_place, words):
    with pytest.raises(InputError, match=words):
        targets(arguments, output, in_place)
