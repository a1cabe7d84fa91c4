from pathlib import Path

import click

from fits_cli.options.quantities import quantity
from fits_cli.output.joints import joint_options, show_joint
from fits_core.joints.pins import JOINTS, pin


@click.command("pin")
@click.argument("diameter")
@click.option("--joint", type=click.Choice(JOINTS), default="locating", show_default=True)
@click.option("--length", metavar="L", help="In mm.")
@click.option("--hole", metavar="CLASS", help="Of the part that does not hold the pin.")
@joint_options
def command(
    diameter: str, joint: str, length: str | None, hole: str | None, as_json: bool, diagram: Path | None
) -> None:
    """A cylindrical pin and its holes in two parts.

    \b
      fits pin 8 --joint locating --length 40
    """
    show_joint(
        pin(quantity(diameter, "mm"), joint, quantity(length, "mm") if length else None, hole),
        as_json,
        diagram,
    )
