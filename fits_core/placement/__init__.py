"""Finds free space on a sheet for dimensions, labels, roughness marks, frames and notes."""
