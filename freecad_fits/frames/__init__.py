"""Puts tolerance frames and datums on TechDraw pages, reads them, and keeps them up to date."""
