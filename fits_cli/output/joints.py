"""A standard joint as JSON, as lines of text and as a diagram."""

from pathlib import Path
from typing import Any

import click

from fits_cli.options.common import FILE, combined, json_option
from fits_cli.output.fits import zones_json
from fits_cli.output.terminal import language, say, show, show_json, show_table
from fits_core.fits import describe_range
from fits_core.joints.model import Joint
from fits_core.messages import Message
from fits_core.settings import Settings
from fits_core.support.decimals import plain, signed
from fits_core.support.files import write_whole

joint_options = combined(
    json_option, click.option("--diagram", type=FILE, help="Write the tolerance zones as SVG.")
)


def show_joint(joint: Joint, as_json: bool, diagram: Path | None) -> None:
    """Prints the joint as JSON or as tables, and writes its diagram if a path is given."""
    if diagram:
        from fits_reports.diagrams import joint_diagram

        write_whole(diagram, joint_diagram(joint, language()))
    if as_json:
        elements = [
            {"name": item.name, **zones_json(item.zones, Settings(), is_plain=False)}
            for item in joint.elements
            if item.zones
        ]
        show_json(
            {
                "joint": joint.family,
                "designation": joint.designation,
                **joint.facts,
                "elements": elements,
                "notes": joint.notes,
            }
        )
        return
    show(joint.designation + "\n")
    rows = [["", "size mm", "class", "upper µm", "lower µm", "largest mm", "smallest mm", ""]]
    for item in joint.elements:
        result = describe_range(item.fit.min_clearance_um, item.fit.max_clearance_um) if item.fit else ""
        for index, zone in enumerate(item.zones):
            numbers = signed(zone.upper_um), signed(zone.lower_um), plain(zone.max_mm), plain(zone.min_mm)
            first = index == 0
            rows.append(
                [
                    item.name if first else "",
                    plain(item.size_mm) if first else "",
                    str(zone.tolerance_class),
                    *numbers,
                    result if first else "",
                ]
            )
    if joint.elements:
        show_table(rows)
        show()
    show_table([row for name, value in joint.facts.items() for row in _fact_rows(name, value)])
    for note in joint.notes:
        say(Message("note: {0}", note))


def _fact_rows(name: str, value: Any) -> list[tuple[str, str]]:
    """Returns the table rows for one of a joint's facts. `name` is the fact's JSON key."""
    if isinstance(value, dict):
        return [(Message("depth {0} mm", key), _depth_text(**depth)) for key, depth in value.items()]
    if isinstance(value, list):
        text = ", ".join(map(str, value))
    elif isinstance(value, bool):
        text = "yes" if value else "no"
    else:
        text = str(value)
    return [(name.removeprefix("is_").replace("_", " "), text)]


def _depth_text(size_mm: float, upper_mm: float, lower_mm: float) -> str:
    """Returns a key slot's depth with its deviations, of which a zero has no sign."""
    upper, lower = (f"{deviation:+}" if deviation else "0" for deviation in (upper_mm, lower_mm))
    return f"{size_mm} ({upper}/{lower})"
