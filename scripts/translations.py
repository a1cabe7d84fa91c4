"""Lists the texts that need translating, keeps translations/*.ts in step with them, and compiles it.

Usage: .venv/bin/python scripts/translations.py
"""

import ast
import csv
import inspect
import re
import subprocess
import sys
from collections.abc import Iterator
from itertools import count
from pathlib import Path
from xml.etree import ElementTree

import click

from fits_cli.main import fits
from fits_cli.output.terminal import set_language

PROJECT = Path(__file__).resolve().parents[1]
FILE = PROJECT / "translations" / "fits_ru.ts"
_PACKAGES = ("fits_core", "fits_reports", "freecad_fits", "dxf_tools", "fits_cli")
# Drawing text, data formats and the FreeCAD child, whose words are not the interface's.
_SKIPPED = (
    "general_note.py",
    "language.py",
    "markup.py",
    "svg",
    "freecad_fits/job.py",
    "freecad_fits/fcstd/saving.py",
    "freecad_fits/fcstd/proxies.py",
)
_FROM_TABLES = {"fit_uses": ("use", "purpose"), "processes": ("process",), "materials": ("material",)}
_PROSE = re.compile(r"[a-z]{2}[,;:.]? \S*[A-Za-z{]|[}] (?:[a-z]{2}|µm)")
_WORD = re.compile("[a-z]{2}|µm")
_CODE = re.compile(
    r"[<\\\n]|\(\?|::|^User parameter|^App|^Part|font|fill=|^color|^--fit|^--frame|^C:/"
    r"|^fits check|^TechDraw Dim|^QComboBox"
)
# Too general to be patterns, or no message at all.
_NOT_MESSAGES = (
    "{0} of {1}",
    "{0} in {1}",
    "{0} label",
    "very coarse",
    "nominal mm",
    "format version",
    "this job changes nothing",
    "cannot be drawn",
    "Fits Brackets",
    "rest of name",
    "too old",
    "upper mm",
    "lower mm",
    "measured mm",
    "What the joint is for: ",
)


def messages() -> list[str]:
    """Returns the texts that need translating.

    Sentences are found by their look; single words are listed in the .ts file by hand.
    """
    paths = [path for name in _PACKAGES for path in sorted((PROJECT / name).rglob("*.py"))]
    found = [
        text
        for path in paths
        if not any(part in path.relative_to(PROJECT).as_posix() for part in _SKIPPED)
        for text in _texts(ast.parse(path.read_text("utf-8")))
    ]
    for name, columns in _FROM_TABLES.items():
        with (PROJECT / "tables" / f"{name}.csv").open(encoding="utf-8") as file:
            found += [row[column] for row in csv.DictReader(file) for column in columns]
    return list(dict.fromkeys([*found, *_help_texts()]))


def _help_texts() -> Iterator[str]:
    """Yields the paragraphs of each command's help, less its examples, and the help of its options."""
    set_language("en")
    context = click.Context(fits)
    for command in (fits, *(fits.get_command(context, name) for name in fits.list_commands(context))):
        assert command is not None
        yield from (
            text for text in inspect.cleandoc(command.help or "").split("\n\n") if text[:1] not in "\b"
        )
        yield from (item.help for item in command.params if isinstance(item, click.Option) and item.help)


def _texts(node: ast.AST) -> Iterator[str]:
    if isinstance(node, ast.Assert) or (isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)):
        return
    if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "Message":
        template = node.args[0]
        if isinstance(template, ast.Constant) and _WORD.search(str(template.value)):
            yield str(template.value)
    if isinstance(node, ast.Constant | ast.JoinedStr):
        numbers = count()
        parts = node.values if isinstance(node, ast.JoinedStr) else [node]
        text = "".join(
            str(part.value) if isinstance(part, ast.Constant) else f"{{{next(numbers)}}}" for part in parts
        )
        if _PROSE.search(text) and not _CODE.search(text) and text not in _NOT_MESSAGES:
            yield text
        return
    for child in ast.iter_child_nodes(node):
        yield from _texts(child)


def translations() -> dict[str, str]:
    """Returns the Russian of each English text in the .ts file."""
    return {
        item.findtext("source", ""): item.findtext("translation", "")
        for item in ElementTree.parse(FILE).iter("message")
    }


def write(texts: dict[str, str]) -> None:
    """Writes the .ts file, with each empty translation marked as unfinished."""
    root = ElementTree.Element("TS", version="2.1", language="ru")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "Fits"
    for source, target in sorted(texts.items()):
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = source
        ElementTree.SubElement(message, "translation", {} if target else {"type": "unfinished"}).text = target
    ElementTree.indent(root)
    FILE.write_bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True) + b"\n")


if __name__ == "__main__":
    merged = dict.fromkeys(messages(), "") | translations()
    write(merged)
    subprocess.run([Path(sys.executable).with_name("pyside6-lrelease"), FILE], check=True)
    print("\n".join(f"not translated: {source}" for source, target in merged.items() if not target))
