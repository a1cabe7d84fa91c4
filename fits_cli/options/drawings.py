"""Options of the commands that read and write drawings, and their records."""

from dataclasses import dataclass
from pathlib import Path

import click

from fits_cli.options.common import combined
from fits_core.support.decimals import MM_PER_UNIT


@dataclass(frozen=True)
class ReadingOptions:
    """How to read the drawings. None leaves the choice to the program."""

    units: str | None = None
    read_as: str | None = None
    # How many files are worked on at a time.
    jobs: int | None = None

    @property
    def is_assembly(self) -> bool | None:
        return None if self.read_as is None else self.read_as == "assembly"


@dataclass(frozen=True)
class WritingOptions:
    """Where and whether `annotate` and `strip` write their results."""

    output: Path | None
    in_place: bool
    force: bool
    dry_run: bool
    preview: bool


@dataclass(frozen=True)
class FixOptions:
    """Where and whether `check` writes the fixed drawings."""

    fix: bool
    fix_to: Path | None
    force: bool

    @property
    def is_fixing(self) -> bool:
        return self.fix or self.fix_to is not None


drawings_argument = click.argument("drawings", nargs=-1, required=True, metavar="DRAWING|FOLDER...")
reading_options = combined(
    click.option(
        "--units", type=click.Choice(list(MM_PER_UNIT)), help="The unit of a DXF drawing's numbers."
    ),
    click.option(
        "--as",
        "read_as",
        type=click.Choice(["part", "assembly"]),
        help="Overrule what the drawing seems to be.",
    ),
    click.option(
        "-j", "--jobs", type=click.IntRange(1), help="Files at a time; one for each core by default."
    ),
)
writing_options = combined(
    click.option("-o", "--output", type=click.Path(path_type=Path), help="A file, or a folder for several."),
    click.option("--in-place", is_flag=True, help="Change the drawings themselves and keep a .bak of each."),
    click.option(
        "--force",
        is_flag=True,
        help="Overwrite an output that exists, or let --in-place upgrade an older FCStd.",
    ),
    click.option("--dry-run", is_flag=True, help="Say what would change and write no drawing."),
    click.option("--preview", is_flag=True, help="Draw the result beside it: PNG for DXF, PDF for FCStd."),
)
