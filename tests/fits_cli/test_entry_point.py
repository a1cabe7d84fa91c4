"""What every command has: a language, a switch for tracebacks, and patterns that are its own to expand."""

import os
import re
import sys

import click
import pytest
from drawings import Sketch, fits, texts

from dxf_tools import job
from fits_cli import main

COMMANDS = main.fits.list_commands(click.Context(main.fits))


@pytest.fixture(autouse=True)
def own_environment(monkeypatch):
    """The entry point sets variables, and turns the collector off."""
    monkeypatch.setattr(os, "environ", {**os.environ, "FITS_TRACEBACK": ""})
    monkeypatch.setattr(main.gc, "disable", lambda: None)
    monkeypatch.setattr(main.atexit, "register", lambda _: None)
    monkeypatch.setattr(main, "prepare_streams", lambda: None)


def run_main(monkeypatch, *arguments):
    monkeypatch.setattr(sys, "argv", ["fits", *map(str, arguments)])
    with pytest.raises(SystemExit) as ended:
        main.main()
    return ended.value.code


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_has_its_help_in_russian(command):
    russian, english = fits(command, "--lang", "ru", "--help").out, fits(command, "--help").out
    assert russian.startswith("Вызов:") and not re.search(r"\b(the|of|and|for|with)\b(?!-| [A-Z])", russian)
    assert english.startswith("Usage:") and "Параметры" not in english


@pytest.mark.parametrize("before", [(), ("--lang", "ru")])
@pytest.mark.parametrize("command", ["list", "annotate", "strip", "check"])
def test_the_drawing_commands_speak_russian(tmp_path, monkeypatch, before, command):
    monkeypatch.chdir(tmp_path)
    Sketch(units=0).shaft("%%c<>g6").save(tmp_path / "1.dxf")
    fits("annotate", "1.dxf", "-o", "2.dxf")
    ran = fits(*before, command, "1.dxf", "2.dxf", "3.dxf", *(() if before else ("--lang=ru",)))
    said = re.sub(r"\[[a-z-]+\]|--[a-z]+|[-.][a-z]+", "", ran.out + ran.err)
    assert ran.status == 2 and "ошибка" in ran.err and not re.findall("[a-z]{3,}", said)


def test_a_usage_error_is_in_the_language_of_the_environment():
    os.environ["FITS_LANGUAGE"] = "ru"
    assert "Не указан аргумент" in fits("list").err and "Missing argument" in fits("list", "--lang", "en").err


@pytest.mark.parametrize("switch", [(), ("--traceback",)])
def test_a_surprise_gets_one_line_or_its_traceback(tmp_path, monkeypatch, capsys, switch):
    monkeypatch.setattr(job, "read_drawing", lambda *_: 1 / 0)
    assert run_main(monkeypatch, "list", Sketch().save(tmp_path / "a.dxf"), *switch) == 2
    monkeypatch.setattr("fits_cli.commands.list.find_inputs", lambda *_: 1 / 0)
    assert run_main(monkeypatch, *switch, "list", "a.dxf") == 2
    said = capsys.readouterr().err
    assert said.count("--traceback shows where") == 2 and said.count("Traceback (most") == 2 * len(switch)


def test_on_windows_a_pattern_still_mirrors_its_folders(tmp_path, monkeypatch):
    """Expanded by click, both files would go to one name."""

    class Windows:
        name = "nt"

        def __getattr__(self, name):
            return getattr(os, name)

    for folder, text in (("a", "%%c<>g6"), ("b", "%%c<>h6")):
        Sketch().shaft(text).save(tmp_path / "in" / folder / "shaft.dxf")
    for module in (click.core, main):
        monkeypatch.setattr(module, "os", Windows())
    assert (
        run_main(monkeypatch, "annotate", tmp_path / "in" / "*" / "*.dxf", "-o", tmp_path / "out", "-j1") == 0
    )
    assert [texts(tmp_path / "out" / name / "shaft.dxf")[0][:5] for name in "ab"] == ["⌀40g6", "⌀40h6"]
