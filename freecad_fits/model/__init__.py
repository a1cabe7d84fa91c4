"""Reads the 3D model: its parts, their surfaces, which of them mate, and the classes that they carry."""
