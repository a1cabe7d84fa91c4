"""Loads and saves DXF and DWG files without losing what they hold."""
