"""Derives each entrance's code from the catalogue. README.md, a folder up, has the format."""
