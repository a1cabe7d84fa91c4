"""Turns a sheet and the classes asked for into edits."""

from collections.abc import Mapping

from fits_core.classes import Classes
from fits_core.drafting.edits import Plan
from fits_core.drafting.roughness_marks import plan_marks
from fits_core.drafting.sheet_items import plan_corner, plan_note, plan_table
from fits_core.drafting.tolerances import plan_tolerances
from fits_core.gdt.planning import plan_geometric
from fits_core.gdt.requests import FrameRequests
from fits_core.placement.free_space import FreeSpace
from fits_core.settings import Settings
from fits_core.sheet.model import Sheet
from fits_core.sheet.sides import is_assembly
from fits_core.specs import Spec


def plan(
    sheet: Sheet,
    assigned: Mapping[str, Spec],
    settings: Settings,
    replaces: bool = False,
    frame_requests: FrameRequests | None = None,
) -> Plan:
    """Returns the edits that give a sheet its tolerances, marks, frames and notes, and the remarks.

    `assigned` is by dimension id. `replaces` allows overwriting what somebody else wrote.
    """
    result, room = Plan(), FreeSpace(sheet)
    specs = plan_tolerances(room, assigned, settings, replaces, result)
    settled = {name: spec for name, spec in specs.items() if isinstance(spec, Classes)}
    plan_sheet_items(room, settled, settings, result, frame_requests)
    return result


def plan_sheet_items(
    room: FreeSpace,
    settled: Mapping[str, Classes],
    settings: Settings,
    result: Plan,
    frame_requests: FrameRequests | None = None,
) -> None:
    """Plans all but the dimensions' own text: marks, frames, the note, the corner symbol and the table.

    What has the least choice of place comes first.
    """
    sheet = room.sheet
    paper = FreeSpace(sheet.paper) if sheet.paper else room
    is_part = any(item.is_size or item.is_joint for item in sheet.dimensions) and not is_assembly(sheet)
    if is_part and settings.roughness != "none":
        plan_marks(room, settled, settings, result)
    if frame_requests is not None:
        plan_geometric(room, settled, frame_requests, settings, result)
    if is_part:
        plan_note(sheet, paper, settings, result)
    if is_part and settings.corner:
        plan_corner(sheet, paper, settings.corner, settings, result)
    if settings.fits_table:
        plan_table(sheet, paper, settled, settings, result)
