"""One command's work on one drawing, whichever its medium, and the files that it writes."""
