import re
from decimal import Decimal

import click

from fits_cli.options.common import json_option
from fits_cli.options.quantities import mm_per_unit
from fits_cli.output.terminal import show, show_json, show_table
from fits_core.classes import Side, ToleranceClass
from fits_core.designation import parse_designation, parse_size
from fits_core.errors import InputError
from fits_core.gdt.characteristics import characteristic_named, is_axial_name
from fits_core.gdt.tolerance_spec import Basis, Sizes, ToleranceSpec
from fits_core.gdt.values import DEGREES, LEVELS, Value, rolling_kinds
from fits_core.joints.bearings import CLASSES
from fits_core.messages import Message
from fits_core.support.decimals import json_number, plain


@click.command("geometric")
@click.argument("name", metavar="CHARACTERISTIC")
@click.argument("size", nargs=-1, required=True)
@click.option("--degree", type=int, help="The degree of accuracy of GOST 24643, 1 to 16.")
@click.option(
    "--level",
    type=click.Choice(list(LEVELS), case_sensitive=False),
    help="The relative accuracy; the size needs a class, or --grade.",
)
@click.option("--grade", type=int, help="The size's IT grade, for --level.")
@click.option(
    "--bearing", type=click.Choice(CLASSES), help="A seat of a bearing of this class, by GOST 3325."
)
@click.option("--it", "share", metavar="GRADE", help="A standard tolerance or a part of it: 6, or 5/2.")
@click.option("--housing", is_flag=True, help="The bearing's seat is a bore; a hole's class says so too.")
@click.option("--length", help="The seat's length, for its coaxiality.")
@click.option("--rolling", type=click.Choice(rolling_kinds()), default="ball", help="For coaxiality.")
@click.option("--axial", is_flag=True, help="The runout of an end face or a shoulder.")
@click.option("--radial", is_flag=True, help="Coaxiality or symmetry as a radius, R or T/2.")
@json_option
def command(
    name: str,
    size: tuple[str, ...],
    degree: int | None,
    level: str | None,
    grade: int | None,
    bearing: str | None,
    share: str | None,
    housing: bool,
    length: str | None,
    rolling: str,
    axial: bool,
    radial: bool,
    as_json: bool,
) -> None:
    """The value of a geometric tolerance, and the table that it comes from.

    SIZE is the diameter or the width; for flatness, straightness and orientation it is the length.
    With no rule given, every degree is listed.

    \b
      fits geometric cylindricity 40 --degree 6
      fits geometric cylindricity 40k6 --level A
      fits geometric cylindricity 35 --bearing 0
      fits geometric axial-runout 62H7 --bearing 0
    """
    characteristic, (size_mm, own) = characteristic_named(name), _size_and_class(" ".join(size))
    is_axial = axial or is_axial_name(name)
    if is_axial and not characteristic.is_runout:
        raise InputError("--axial is for runout")
    if radial and (bearing or share or not characteristic.is_of_axis):
        raise InputError("--radial is for the degrees of coaxiality, symmetry and intersection")
    takes_length = bearing is not None and not (characteristic.is_form or is_axial)
    rules = {
        Basis.DEGREE: None if degree is None else str(degree),
        Basis.LEVEL: level and level.upper(),
        Basis.GRADE: share,
        Basis.BEARING: rolling if takes_length else bearing,
    }
    asked = [(basis, argument) for basis, argument in rules.items() if argument]
    if len(asked) > 1:
        raise InputError("give one of --degree, --level, --bearing and --it")
    if takes_length and length is None and characteristic.table == "runout":
        raise InputError("a seat's coaxiality and radial runout go by its length; give --length, or --axial")
    sizes = Sizes(
        size_mm,
        Side.HOLE if housing else own.side if own else Side.SHAFT,
        own.grade_number if own else grade,
        parse_size(length, mm_per_unit) if length else size_mm,
        size_mm if is_axial else None,
    )
    found = [
        ToleranceSpec(characteristic, basis, argument, zone="R" if radial else "").value(sizes)
        for basis, argument in asked or [(Basis.DEGREE, str(number)) for number in DEGREES]
    ]
    if as_json:
        entries = [_as_json(value) for value in found]
        answer = entries[0] if asked else {"degrees": dict(zip(DEGREES, entries, strict=True))}
        show_json({"characteristic": str(characteristic), "size_mm": json_number(size_mm), **answer})
    elif asked:
        micrometres, millimetres = plain(found[0].value_um), plain(found[0].value_um / 1000)
        show(Message("{0}: {1} mm ({2} µm)", str(characteristic), millimetres, micrometres))
        show(Message("from {0} (tables/{1}.csv)", found[0].source, found[0].table))
    else:
        show_table([("mm", "from"), *((plain(value.value_um / 1000), value.source) for value in found)])


def _size_and_class(text: str) -> tuple[Decimal, ToleranceClass | None]:
    """Returns the size in mm, and its class if the text has one, as in 40k6."""
    if not re.search(r"[0-9].*[^\W\d][0-9]+\s*$", text):
        return parse_size(text, mm_per_unit), None
    found = parse_designation(text, mm_per_unit)
    if found.classes.single is None:
        raise InputError(Message("give the class of one part, not the fit {0}", found.classes))
    return found.size_mm, found.classes.single


def _as_json(value: Value) -> dict[str, object]:
    return {
        "value_um": json_number(value.value_um),
        "value_mm": json_number(value.value_um / 1000),
        "table": value.table,
        "source": value.source,
    }
