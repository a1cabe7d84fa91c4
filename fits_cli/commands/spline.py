import re
from dataclasses import dataclass, replace
from pathlib import Path

import click

from fits_cli.options.common import with_records
from fits_cli.options.quantities import quantity
from fits_cli.output.joints import joint_options, show_joint
from fits_core.errors import InputError
from fits_core.joints.involute import parse_involute
from fits_core.joints.splines import CENTRINGS, SERIES, build_spline, parse_spline
from fits_core.messages import Message


@dataclass(frozen=True)
class SplineOptions:
    """How to build a straight-sided spline from its inner diameter, and the teeth of an involute spline."""

    series: str
    centring: str
    fit: str | None
    width_fit: str | None
    teeth: int | None


@click.command("spline")
@click.argument("designation", nargs=-1, required=True, metavar="DESIGNATION|INNER_DIAMETER")
@click.option("--series", type=click.Choice(SERIES), default="light", show_default=True)
@click.option("--centring", type=click.Choice(CENTRINGS), default="D", show_default=True)
@click.option("--fit", metavar="FIT", help="On the centring size.")
@click.option("--width-fit", metavar="FIT")
@click.option("--teeth", type=click.IntRange(6, 99), help="Of an involute spline, for its diameters.")
@joint_options
@with_records
def command(
    designation: tuple[str, ...], as_json: bool, diagram: Path | None, options: SplineOptions
) -> None:
    """A straight-sided or an involute spline, read or built.

    \b
      fits spline "D-8x36x40H7/f7x7F8/f7"
      fits spline 36 --series medium --centring d
      fits spline "50x2x9H/9g" --teeth 24
    """
    text = " ".join(designation)
    if (involute := parse_involute(text)) is not None:
        joint = replace(involute, teeth=options.teeth).joint()
    elif (straight := parse_spline(text)) is not None:
        joint = straight.joint()
    elif re.search("[x×х]", text):
        raise InputError(
            Message("cannot read {0}; write it as D-8x36x40H7/f7x7F8/f7 or as 50x2x9H/9g", repr(text))
        )
    else:
        joint = build_spline(
            quantity(text, "mm"), options.series, options.centring, options.fit, options.width_fit
        ).joint()
    show_joint(joint, as_json, diagram)
