"""The library's five calls, on Python's own numbers."""

import ctypes
import re
from ctypes import byref, c_char_p, c_double, c_int64, c_size_t, c_uint32, c_void_p
from fractions import Fraction
from pathlib import Path

Real = int | Fraction | float

HEADER = (Path(__file__).resolve().parents[2] / "include" / "knum.h").read_text()
CONSTANTS = {name: int(n) for name, n in re.findall(r"KNUM_(\w+) (?:= )?(-?\d+)\b", HEADER)}
MODES = ["half-even", "half-away", "half-toward-zero", "floor", "ceiling", "truncate", "away"]
ROOM = 20_000


class Handle(c_void_p):
    """As a subclass, it does not turn into an int when it is returned."""


def code(prefix: str, name: str) -> int:
    return CONSTANTS[f"{prefix}_{name.upper().replace('-', '_')}"]


class Library:
    def __init__(self, path: str) -> None:
        self.c = c = ctypes.CDLL(path)
        for maker in (c.knum_from_f64, c.knum_from_string, c.knum_round_to_places):
            maker.restype = Handle
        c.knum_read_number.restype = Handle
        self.buffer = ctypes.create_string_buffer(ROOM)
        self.room = self.buffer, c_size_t(ROOM), None

    def handle(self, x: Real) -> Handle:
        if isinstance(x, float):
            return Handle(self.c.knum_from_f64(c_double(x)).value)
        text = f"{x.numerator:x}/{x.denominator:x}"
        return Handle(self.c.knum_from_string(None, *counted(text), 16).value)

    def take(self, x: Handle) -> Real | None:
        """Releases it. A syntax error is None."""
        double = c_double()
        if self.c.knum_status_of(x) == CONSTANTS["ERR_SYNTAX"]:
            return None
        if self.c.knum_take_f64(x, byref(double)):
            return double.value
        text = self.written(x, self.c.knum_format(None, x, 16, *self.room))
        return Fraction(*(int(term, 16) for term in text.split("/")))

    def written(self, x: Handle, status: int) -> str:
        self.c.knum_release(x)
        return f"status {status}" if status else self.buffer.value.decode()

    def digits(self, x: Real, radix: int, wanted: str, count: int, mode: str) -> tuple[str, int]:
        handle, exponent = self.handle(x), c_int64()
        how = radix, code("DIGITS", wanted), c_int64(count), code("ROUNDING", mode)
        status = self.c.knum_to_digits(None, handle, *how, *self.room, byref(exponent))
        return self.written(handle, status), exponent.value

    def format(self, x: Real, template: str, mode: str = "half-even", separator: str = "\0") -> str:
        handle, style = self.handle(x), (c_uint32 * 5)(code("ROUNDING", mode), 0, ord(separator))
        text = template.encode(), c_size_t(len(template))
        return self.written(
            handle, self.c.knum_format_number(None, handle, *text, style, *self.room)
        )

    def round(self, x: Real, places: int, mode: str) -> Real | None:
        handle = self.handle(x)
        rounded = self.c.knum_round_to_places(None, handle, c_int64(places), code("ROUNDING", mode))
        self.c.knum_release(handle)
        return self.take(rounded)

    def read(self, text: str, syntax: int) -> Real | None:
        return self.take(self.c.knum_read_number(None, *counted(text), syntax, None))

    def read_prefix(self, text: str, syntax: int) -> tuple[Real | None, int]:
        consumed = c_size_t()
        found = self.c.knum_read_number(None, *counted(text), syntax, byref(consumed))
        return self.take(found), consumed.value


def counted(text: str) -> tuple[c_char_p, c_size_t]:
    return c_char_p(text.encode()), c_size_t(len(text))
