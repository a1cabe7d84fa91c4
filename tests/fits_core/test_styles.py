"""All that differs between drafting styles stands in one record each."""

import ast
import json
import os
import re
import shutil
import subprocess
import sys

import pytest
from drawings import Sketch, lettering, texts
from reference import PACKAGES, PROJECT

from fits_core import InputError, Settings
from fits_core.sheet.standard import template_style
from fits_core.styles import STYLES
from fits_core.support.language import translated

FOURTH = """
from dataclasses import replace
from fits_core.styles.model import Clue

STYLES["works"] = replace(
    ISO,
    name="works",
    title="Works",
    gap="",
    decimal_mark=".",
    insists_on_decimal_mark=True,
    fit_list="gost",
    fit_list_standard="WN 286",
    general_note="short",
    table_headings=("Mass", "Feld", "Oben", "Unten"),
    clues=(Clue(100, lambda sheet: "WN 100" in sheet.words),),
)
"""


@pytest.fixture(scope="module")
def fits_with_a_fourth_style(tmp_path_factory):
    """Runs the command from a copy of the core that differs in one file."""
    root = tmp_path_factory.mktemp("fourth")
    shutil.copytree(PROJECT / "fits_core", root / "fits_core")
    shutil.copytree(PROJECT / "tables", root / "fits_core" / "data" / "tables")
    with (root / "fits_core" / "styles" / "__init__.py").open("a", encoding="utf-8") as file:
        file.write(FOURTH)

    def run(*arguments):
        environment = os.environ | {"PYTHONPATH": f"{root}{os.pathsep}{PROJECT}"}
        command = [sys.executable, "-m", "fits_cli", *map(str, arguments)]
        done = subprocess.run(command, env=environment, capture_output=True, encoding="utf-8")
        assert done.returncode in (0, 1), done.stderr
        return done.stdout

    return run


def test_show_takes_a_fourth_style(fits_with_a_fourth_style):
    shown = fits_with_a_fourth_style("show", "40 H7/g6", "--style", "works")
    assert "preferred in WN 286" in shown and "⌀40H7({+0.025^0})" in shown


@pytest.mark.parametrize(("words", "options"), [("Drawn to WN 100", ()), ("Shaft", ("--style", "works"))])
def test_annotate_and_check_take_a_fourth_style(fits_with_a_fourth_style, tmp_path, words, options):
    source, result = Sketch().shaft("%%c<>h6").frame().text(words, -60, 80).save(tmp_path / "a.dxf"), "b.dxf"
    assert "Mass Feld" in fits_with_a_fourth_style("annotate", source, "-o", result, "--table", *options)
    assert texts(result) == ["⌀40h6({0^-0.016})"] and "ГОСТ 30893.1-m" in lettering(result)

    def rules(path):
        report = json.loads(fits_with_a_fourth_style("check", path, "--format", "json", *options))
        return {finding["rule"] for finding in report["findings"]}

    with_comma = Sketch().shaft(r"%%c<>h6(\S0^-0,016;)").frame().text(words, -60, 80).save(tmp_path / "c.dxf")
    assert rules(result) == set() and "deviation-format" in rules(with_comma)


def test_no_code_compares_a_style_with_a_name():
    def compares(node):
        text = ast.unparse(node) if isinstance(node, ast.Compare) else ""
        return "style" in text.lower() and any(repr(name) in text for name in STYLES)

    sources = [path for name in PACKAGES for path in (PROJECT / name).rglob("*.py")]
    assert not [path for path in sources if any(map(compares, ast.walk(ast.parse(path.read_text("utf-8")))))]


@pytest.mark.parametrize(
    ("path", "style"),
    [
        ("Templates/ISO/A4_Landscape_ISO5457_minimal.svg", "iso"),
        ("Templates/A3_Landscape_TD.svg", "iso"),
        ("Templates/ASME/ANSIB_Landscape.svg", "asme"),
        ("Templates/ASME/ANSIB_Landscape_blank.svg", None),
        ("Templates/ISO/localized/ru/Leading/Portrait_A4.svg", None),
    ],
)
def test_a_template_names_its_style_by_its_file(path, style):
    assert template_style(path) == style


def test_a_style_without_the_limits_form_names_those_that_have_it():
    with pytest.raises(InputError) as caught:
        Settings(style="gost", form="limits")
    assert re.fullmatch(
        "GOST 2.307 has no limits form; use it with the style asme.* iso.*", str(caught.value)
    )
    assert translated(caught.value.args[0], "ru").startswith("в ГОСТ 2.307 нет")
