"""Registers the workbench when FreeCAD's GUI starts."""

from freecad.fits.init import IS_SUPPORTED

if IS_SUPPORTED:
    from freecad_fits.gui.workbench import register

    register()
