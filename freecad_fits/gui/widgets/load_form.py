"""Holds the form for the load on a press fit, and the sizes around it."""

from collections.abc import Callable
from typing import Any, NamedTuple

from fits_core.calc.materials import material, material_names
from fits_core.calc.pressfit import PressJoint
from freecad_fits.gui.qt import QtWidgets
from freecad_fits.gui.widgets.controls import combo, form_layout, spin_box
from freecad_fits.language import tr


class Walls(NamedTuple):
    """A joint's length, hub diameter and shaft bore from the model, in mm; 0 where it does not say."""

    length: float = 0
    hub: float = 0
    bore: float = 0


class LoadForm(QtWidgets.QWidget):  # type: ignore[misc]
    """A form for a press fit's load, sizes and materials."""

    def __init__(self, walls: Walls, on_change: Callable[..., None]) -> None:
        super().__init__()
        self.torque, self.axial = spin_box(0, "N·m"), spin_box(0, "N")
        self.length, self.hub, self.bore = (spin_box(value, "mm") for value in walls)
        names = {
            name: name
            for name in material_names()
            if material(name).yield_mpa and material(name).friction_on_steel
        }
        self.shaft_material, self.hub_material = combo(names), combo(names)
        rows: dict[str, Any] = {
            "Torque": self.torque,
            "Axial force": self.axial,
            "Length": self.length,
            "Hub outside": self.hub,
            "Shaft bore": self.bore,
            "Shaft material": self.shaft_material,
            "Hub material": self.hub_material,
        }
        form = form_layout(self)
        form.setContentsMargins(0, 0, 0, 0)
        for caption, widget in rows.items():
            form.addRow(tr(caption), widget)
            (widget.valueChanged if hasattr(widget, "valueChanged") else widget.currentIndexChanged).connect(
                on_change
            )

    def joint(self, size_mm: float) -> PressJoint:
        """Returns the press joint that the form describes, at this nominal size."""
        sizes = (box.value() for box in (self.length, self.hub, self.torque, self.axial, self.bore))
        return PressJoint(
            size_mm,
            *sizes,
            *(material(box.currentData()) for box in (self.shaft_material, self.hub_material)),
        )
