"""Reads and writes a dimension's text, with one parser and one formatter for every medium."""

from fits_core.callouts.formatter import callout_text, tolerance_runs
from fits_core.callouts.model import Callout, Deviations, Subject
from fits_core.callouts.parser import parse_callout
from fits_core.callouts.runs import Fraction, Run, Stack, flatten, live, readable, split_runs

__all__ = [
    "Callout",
    "Deviations",
    "Fraction",
    "Run",
    "Stack",
    "Subject",
    "callout_text",
    "flatten",
    "live",
    "parse_callout",
    "readable",
    "split_runs",
    "tolerance_runs",
]
