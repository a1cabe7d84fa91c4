import re
from dataclasses import dataclass
from pathlib import Path

import click

from fits_cli.options.common import with_records
from fits_cli.options.quantities import quantity
from fits_cli.output.joints import joint_options, show_joint
from fits_core.joints.bearings import CLASSES, DUTIES, LOADS, Service, bearing
from fits_core.parts.named_bearing import named_bearing

# A designation typed without quotes: GOST 205, NU 205, 6205 2RS.
_TWO_WORDS = re.compile(r"(?:ISO|GOST|ГОСТ|N[A-Z]{0,2}) .+|\S+ 2?(?:RS\w*|ZZ?|C\d|P\d)", re.IGNORECASE)


@dataclass(frozen=True)
class BearingOptions:
    """How the bearing is loaded, what kind it is, and the classes typed for its seats."""

    rotating: str
    inner_load: str | None
    outer_load: str | None
    duty: str
    rolling: str | None
    bearing_class: str | None
    shaft: str | None
    housing: str | None


@click.command("bearing")
@click.argument("bore", metavar="DESIGNATION | BORE")
@click.argument("outside", required=False)
@click.option(
    "--rotating",
    type=click.Choice(["inner", "outer"]),
    default="inner",
    show_default=True,
    help="The ring that turns against the load.",
)
@click.option("--inner-load", type=click.Choice(LOADS), help="In place of what --rotating implies.")
@click.option("--outer-load", type=click.Choice(LOADS), help="In place of what --rotating implies.")
@click.option(
    "--duty",
    type=click.Choice(DUTIES),
    default="normal",
    show_default=True,
    help="Light is C/P over 15, heavy under 7.",
)
@click.option("--rolling", type=click.Choice(["ball", "roller"]), help="As the designation says, or ball.")
@click.option(
    "--class",
    "bearing_class",
    type=click.Choice(CLASSES),
    help="Of GOST 520. As the designation says, or 0.",
)
@click.option("--shaft", metavar="CLASS", help="In place of the table's.")
@click.option("--housing", metavar="CLASS", help="In place of the table's.")
@joint_options
@with_records
def command(
    bore: str, outside: str | None, as_json: bool, diagram: Path | None, options: BearingOptions
) -> None:
    """The seats of a radial rolling bearing, by its ISO or GOST designation or by its sizes.

    \b
      fits bearing 6205
      fits bearing 50 90 --rotating inner
    """
    service = Service(
        inner_load=options.inner_load or ("circulating" if options.rotating == "inner" else "local"),
        outer_load=options.outer_load or ("circulating" if options.rotating == "outer" else "local"),
        duty=options.duty,
        rolling=options.rolling or "ball",
        bearing_class=options.bearing_class or "0",
    )
    seats = options.shaft, options.housing
    if outside and not _TWO_WORDS.fullmatch(f"{bore} {outside}"):
        joint = bearing(quantity(bore, "mm"), quantity(outside, "mm"), service, *seats)
    else:
        designation = f"{bore} {outside or ''}".strip()
        joint = named_bearing(designation, service, *seats, options.rolling, options.bearing_class)
    show_joint(joint, as_json, diagram)
