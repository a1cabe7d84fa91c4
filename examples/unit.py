"""Holds the example unit's sizes, in mm along x: a countershaft with a gear, a ball bearing and a bushing."""

from typing import NamedTuple


class Step(NamedTuple):
    """One cylinder of a turned part, outside or inside."""

    name: str
    diameter: float
    start: float
    end: float


CHAMFER = 1.0
SHAFT = (
    Step("Thread", 20, 0, 18),
    Step("GearSeat", 25, 18, 58),
    Step("BearingSeat", 30, 58, 82),
    Step("Collar", 46, 82, 104),
    Step("Journal", 40, 104, 150),
)
# Width, depth in the shaft, depth in the hub, start and end.
KEY_WIDTH, KEY_HEIGHT, SHAFT_SLOT_DEPTH, HUB_SLOT_DEPTH, KEY_START, KEY_END = 8.0, 7.0, 4.0, 3.3, 22.0, 54.0
# Each part is its outer steps, then its bores.
BUSHING = (Step("Seat", 50, 108, 142), Step("Flange", 62, 142, 148)), (Step("Bore", 40, 108, 148),)
BEARING = (Step("Ring", 62, 66, 82),), (Step("Bore", 30, 66, 82),)
GEAR = (Step("Hub", 44, 17, 32), Step("Rim", 96, 32, 56)), (Step("Bore", 25, 17, 56),)
HOUSING = (
    (Step("Foot", 112, 64, 76), Step("Barrel", 78, 76, 142)),
    (Step("BearingBore", 62, 64, 82), Step("Cavity", 55, 82, 108), Step("BushingBore", 50, 108, 142)),
)
# Designation, name and material, for the title blocks.
TITLES = {
    "Assembly": ("ВП.01.000 СБ", "Вал промежуточный", ""),
    "Shaft": ("ВП.01.001", "Вал", "Сталь 45"),
    "Bushing": ("ВП.01.002", "Втулка", "БрО5Ц5С5"),
    "Housing": ("ВП.01.003", "Корпус", "СЧ20"),
}
