from pathlib import Path

import click

from fits_cli.options.quantities import quantity
from fits_cli.output.joints import joint_options, show_joint
from fits_core.joints.keys import JOINTS, key, parse_key


@click.command("key")
@click.argument("shaft", metavar="SHAFT|DESIGNATION")
@click.option("--joint", type=click.Choice(JOINTS), default="normal", show_default=True)
@click.option("--length", metavar="L", help="Of the key, in mm.")
@click.option(
    "--form", type=click.IntRange(1, 3), default=1, help="1 has round ends, 2 square ones, 3 one of each."
)
@joint_options
def command(
    shaft: str, joint: str, length: str | None, form: int, as_json: bool, diagram: Path | None
) -> None:
    """A parallel key and its two slots.

    \b
      fits key 40 --joint normal --length 56
      fits key "Key 8x7x63" --joint tight
    """
    found = parse_key(shaft, joint) or key(
        quantity(shaft, "mm"), joint, quantity(length, "mm") if length else None, form
    )
    show_joint(found, as_json, diagram)
