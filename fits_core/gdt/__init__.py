"""Handles geometric tolerances: their values, their frames and datums, and those that a seat should get."""
