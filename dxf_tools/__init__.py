"""Reads DXF files into sheets and applies edits to them. Importing the package does not load ezdxf."""
