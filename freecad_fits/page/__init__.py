"""Reads a TechDraw page as a sheet, and writes to it with native objects."""
