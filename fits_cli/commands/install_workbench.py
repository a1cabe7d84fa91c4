from pathlib import Path

import click

from fits_cli.freecad import installing
from fits_cli.freecad.locating import user_folders
from fits_cli.output.terminal import show
from fits_core.messages import Message


@click.command("install-workbench")
@click.option(
    "--user-folder",
    type=click.Path(path_type=Path, file_okay=False),
    help="The folder that holds FreeCAD's Mod, if it is not found.",
)
@click.option("--uninstall", "--undo", is_flag=True, help="Take the workbench out again.")
def command(user_folder: Path | None, uninstall: bool) -> None:
    """Put the Fits workbench into FreeCAD's user folder.

    \b
      fits install-workbench
      fits install-workbench --uninstall
    """
    for folder in [user_folder] if user_folder else user_folders():
        if not uninstall:
            show(
                Message(
                    "installed {0}; restart FreeCAD and choose the Fits workbench", installing.install(folder)
                )
            )
        elif removed := installing.uninstall(folder):
            show(Message("removed {0}", removed))
        else:
            show(Message("it is not installed in {0}", folder))
