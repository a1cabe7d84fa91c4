"""Applies the core's edits to a drawing, and strips them again."""
