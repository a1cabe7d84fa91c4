"""Renders a drawing as a picture."""
