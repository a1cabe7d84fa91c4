"""Reads a loaded drawing as the core's sheets."""
