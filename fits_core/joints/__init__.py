"""Holds the standard joints, one module for each family."""
