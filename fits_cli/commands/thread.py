from pathlib import Path

import click

from fits_cli.output.joints import joint_options, show_joint
from fits_core.errors import InputError
from fits_core.joints.threads import parse_thread
from fits_core.messages import Message


@click.command("thread")
@click.argument("designation", nargs=-1, required=True)
@joint_options
def command(designation: tuple[str, ...], as_json: bool, diagram: Path | None) -> None:
    """The limits of a metric thread.

    \b
      fits thread "M12x1,5-6H/6g"
    """
    thread = parse_thread(" ".join(designation))
    if thread is None:
        raise InputError(
            Message("cannot read {0}; write it as M12-6g or M12x1.5-6H/6g-LH", repr(" ".join(designation)))
        )
    show_joint(thread.joint(), as_json, diagram)
