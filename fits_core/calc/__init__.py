"""Holds the engineering calculations for choosing a fit and for measuring the parts."""
