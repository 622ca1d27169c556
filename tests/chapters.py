"""`python3 -m tests.chapters WHOLE PARTIAL WORD...` checks a shared library of those CHAPTERS.

It exports the functions of its chapters and no others, and its table is a part of the whole one's.
"""

import ctypes
import itertools
import re
import subprocess
import sys
from typing import NamedTuple

from catalogue.generator import declarations

# The exports that the catalogue does not declare, but for those of every build.
BY_HAND = {
    "binary": "serialize deserialize from_bytes byte_length to_bytes",
    "blocks": "into room_for",
    "bounds": r"exact_infinity no_primary_value undefined ctx_(set_)?narrow \w+(?<!apply)_cyclic",
    "flonums": r"to_string_\w+ ctx_(set_)?strict ctx_set_bounds (view|from|take)_f64(_in)?",
    "formats": "to_digits format_number format_to_text round_to_places read_number",
    "long-floats singles": "ctx_set_markers",
    "long-floats": r"ctx_(set_)?precision ctx_set_rounding to_precision (pi|e)_in",
    "random": "ctx_seed",
    "singles": "(from|to)_f32",
    "table": r"procedure_\w+ apply(_cyclic|_from)? make_string(_in)? view_string",
}
OPERATIONS = declarations.read(declarations.ROOT / "catalogue").operations


def chapters_with(function: str) -> list[str]:
    if function in OPERATIONS:
        return [OPERATIONS[function].kept_by]
    for chapter, patterns in BY_HAND.items():
        if re.fullmatch(f"knum_({patterns.replace(' ', '|')})", function):
            return chapter.split()
    return ["integers"]


def chapters_of(words: list[str]) -> set[str]:
    rows = (declarations.ROOT / "packaging" / "chapters.mk").read_text()
    brought = dict(re.findall(r"(?m)^\w+\.(\S+) = (.*)", rows))
    return {chapter for word in words for chapter in brought[word].split()}


def exports(library: str) -> set[str]:
    command = ["nm", "--dynamic", "--defined-only", "--just-symbols", library]
    return set(subprocess.check_output(command, text=True).split())


class Entry(NamedTuple):
    function: str
    is_own: bool
    least: int
    most: int
    result: int


class Table:
    """The entries that one dialect finds in one library."""

    def __init__(self, library: str, dialect: str) -> None:
        knum = self.knum = ctypes.CDLL(library)
        for function in (knum.knum_ctx_new, knum.knum_procedure_at, knum.knum_procedure_find):
            function.restype = ctypes.POINTER(ctypes.c_char)
        for function in (knum.knum_procedure_name, knum.knum_procedure_function):
            function.restype = ctypes.c_char_p
        code = knum.knum_dialect_find(dialect.encode(), ctypes.c_size_t(len(dialect)))
        self.ctx = knum.knum_ctx_new(code)

    def names(self) -> list[bytes]:
        at = (self.knum.knum_procedure_at(self.ctx, ctypes.c_size_t(i)) for i in itertools.count())
        return [self.knum.knum_procedure_name(entry) for entry in itertools.takewhile(bool, at)]

    def find(self, name: bytes) -> Entry | None:
        knum = self.knum
        if not (entry := knum.knum_procedure_find(self.ctx, name, ctypes.c_size_t(len(name)))):
            return None
        return Entry(
            knum.knum_procedure_function(entry).decode(),
            knum.knum_procedure_is_own(self.ctx, entry) == 1,
            knum.knum_procedure_min_args(entry),
            knum.knum_procedure_max_args(entry),
            knum.knum_procedure_result(entry),
        )


def table_faults(whole: str, partial: str, words: list[str]) -> list[str]:
    names, exported, faults = Table(whole, "r7rs-large").names(), exports(partial), []
    for dialect in declarations.DIALECTS:
        full, part = Table(whole, dialect), Table(partial, dialect)
        listed = part.names()
        for name in names:
            expected, found = full.find(name), part.find(name)
            if dialect in words and expected and expected.is_own and name not in listed:
                faults.append(f"{dialect} does not list its own {name.decode()}")
            elif found and found != expected:
                faults.append(f"{dialect}'s {name.decode()} is {found}, not {expected}")
            elif found and found.function not in exported:
                faults.append(f"{dialect}'s {name.decode()} names {found.function}: no export")
    return faults if names else ["the whole table is empty"]


def main(whole: str, partial: str, *words: str) -> None:
    chapters, exported = chapters_of(list(words)), exports(partial)
    expected = {name for name in exports(whole) if chapters.intersection(chapters_with(name))}
    faults = [f"{function} is missing" for function in sorted(expected - exported)]
    faults += [f"{function} should be left out" for function in sorted(exported - expected)]
    if "table" in chapters:
        faults += table_faults(whole, partial, list(words))
    if faults:
        sys.exit("\n".join(faults))
    print(f"{' '.join(words)}: {len(exported)} exports, as its chapters have")


if __name__ == "__main__":
    main(*sys.argv[1:])
