"""Runs the commands that take drawings: finds the files, works on them in a batch, and sums up."""
