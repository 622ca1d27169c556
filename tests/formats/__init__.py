"""Holds the chapter `formats` to glibc, Node, CPython, Lua and Python's decimal."""
