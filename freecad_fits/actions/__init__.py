"""Holds the actions that the user can ask for. The commands and `freecad_fits.api` both call these."""
