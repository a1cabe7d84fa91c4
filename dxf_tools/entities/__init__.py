"""Holds what reading and writing both know about DXF entities: their text, styles, blocks and XDATA."""
