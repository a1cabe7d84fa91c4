"""The manual's examples run as written, and its lists and links are complete."""

import doctest
import os
import re
import subprocess
import sys
from dataclasses import fields
from pathlib import Path

import pytest
from reference import PROJECT

from fits_cli.main import fits
from fits_core.checks.rules import all_rules
from fits_core.general_note import note_lines
from fits_core.settings import CHOICES, Settings

PAGES = [PROJECT / "README.md", PROJECT / "tables" / "README.md", *sorted((PROJECT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^(?:<!-- file: (\S+) -->\n)?```(\w+)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^\$ (.*)\n((?:(?!\$ |\[exit ).*\n)*)(?:\[exit (\d)\]\n)?", re.MULTILINE)


def read(name):
    return (PROJECT / name).read_text(encoding="utf-8")


def pages_with(marker):
    return pytest.mark.parametrize(
        "page", [page.relative_to(PROJECT).as_posix() for page in PAGES if marker in read(page)]
    )


@pages_with("```console")
def test_commands_print_what_the_page_shows(page, tmp_path):
    subprocess.run([sys.executable, PROJECT / "examples" / "make_dxf.py", tmp_path / "drawings"], check=True)
    environment = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    for name, language, body in BLOCK.findall(read(page)):
        if name:
            (tmp_path / name).write_text(body, encoding="utf-8")
        for command, shown, status in COMMAND.findall(body) if language == "console" else ():
            done = subprocess.run(
                command, shell=True, cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8"
            )
            assert done.returncode == int(status or 0), f"{command}\n{done.stdout}{done.stderr}"
            pattern = ".*".join(re.escape(piece.strip("\n")) for piece in shown.split("..."))
            assert re.fullmatch(pattern, done.stdout.strip("\n"), re.DOTALL), f"{command}\n{done.stdout}"


@pages_with("```pycon")
def test_python_sessions(page):
    result = doctest.testfile(str(PROJECT / page), module_relative=False, encoding="utf-8")
    assert result.attempted and not result.failed


@pages_with("](")
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\(([^)#]+)(?:#([^)]+))?\)", read(page)):
        path = (PROJECT / page).parent / target
        assert path.is_file(), target
        headings = re.findall(r"^#+ (.*)", read(path), re.MULTILINE) if anchor else []
        assert not anchor or anchor in [heading.lower().replace(" ", "-") for heading in headings]


def test_every_rule_is_listed_with_its_severity():
    listed = re.findall(r"^\| `([a-z-]+)` \| (\w+) \|", read("docs/checks.md"), re.MULTILINE)
    assert sorted(listed) == [(rule.name, rule.severity) for rule in all_rules()]


def test_every_setting_is_listed_with_its_default_first():
    rows = dict(re.findall(r"^\| `(\w+)` \| (.*?) \|", read("docs/settings.md"), re.MULTILINE))
    assert {field.name for field in fields(Settings)} <= set(rows)
    for name, choices in CHOICES.items():
        values = re.findall("`(.*?)`", rows[name])
        assert set(values) == set(choices) and values[0] == getattr(Settings(), name)
    for wording in set(CHOICES["general_note"]) - {"none"}:
        assert f"| {note_lines(Settings(general_note=wording))[0]} |" in read("docs/settings.md")


def test_every_command_is_listed():
    assert sorted(re.findall(r"^\| `fits ([a-z-]+)` \|", read("docs/commands.md"), re.MULTILINE)) == sorted(
        fits.list_commands(None)
    )


@pytest.mark.parametrize("page", [page.relative_to(PROJECT).as_posix() for page in PAGES])
def test_the_files_and_folders_that_a_page_names_exist(page):
    tops = "|".join(path.name for path in PROJECT.iterdir() if path.is_dir() and path.name[0] != ".")
    named = re.findall(rf"`((?:{tops})/[\w./*-]+)`", read(page))
    assert [name for name in named if not any(PROJECT.glob(name))] == []


def test_every_table_has_its_confidence_marked():
    assert not [
        path
        for path in (PROJECT / "tables").glob("*.csv")
        if f"`{path.stem}`" not in read("tables/README.md")
    ]
