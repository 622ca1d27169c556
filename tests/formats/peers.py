"""What each language itself writes and reads."""

import ctypes
import json
import re
import subprocess
from contextlib import suppress
from fractions import Fraction

from .library import Real

LIBC = ctypes.CDLL(None)
LIBC.strtod.restype = ctypes.c_double

NODE_WRITES = """
const call = ([x, name, n]) => Number(x)[name](n < 0 ? undefined : +n);
for (const line of lines) console.log(call(line.split(" ")));
"""
# What Number reads, or else a literal after a sign, if it is decimal. To Number, blank text is 0.
NODE_READS = r"""
function literal(text) {
  if (!/^[-+]?(?!0[box\d])[\d.][\d_.]*(e[-+]?[\d_]+)?$/i.test(text)) return NaN;
  if (/\._|_\.|\..*\./.test(text)) return NaN;
  try { return eval(`"use strict"; ${text}`); } catch { return NaN; }
}
function prefixed(text) {
  try { return /^0[box][\da-f_]+$/i.test(text) ? eval(text) : NaN; } catch { return NaN; }
}
for (const line of lines) {
  const text = line.trim();
  const x = [text ? Number(line) : NaN, literal(text), prefixed(text)].find((x) => x === x);
  console.log(/^[-+]?NaN$/.test(text) ? "nan" : Object.is(x, -0) ? "-0" : `${x ?? ""}`);
}
"""
LUA_READS = """
for line in io.lines() do
  local x = tonumber(line)
  print(x and (math.type(x) == "float" and "%a" or "%d"):format(x) or "")
end
"""


def run(command: list[str], lines: list[str]) -> list[str]:
    given = "".join(f"{line}\n" for line in lines)
    return subprocess.check_output(command, input=given, text=True).split("\n")[:-1]


def node(script: str, lines: list[str]) -> list[str]:
    reading = 'const lines = require("fs").readFileSync(0, "utf8").split("\\n").slice(0, -1);'
    return run(["node", "-e", reading + script], lines)


def printf(template: str, x: float | int) -> str:
    buffer = ctypes.create_string_buffer(2000)
    if isinstance(x, int):
        LIBC.snprintf(buffer, 2000, f"{template[:-1]}ll{template[-1]}".encode(), ctypes.c_int64(x))
    else:
        LIBC.snprintf(buffer, 2000, template.encode(), ctypes.c_double(x))
    return buffer.value.decode()


def strtod(text: str) -> tuple[float | None, int]:
    start, end = ctypes.create_string_buffer(text.encode()), ctypes.c_void_p()
    x = LIBC.strtod(start, ctypes.byref(end))
    consumed = (end.value or 0) - ctypes.addressof(start)
    return x if consumed else None, consumed


def read_c(texts: list[str]) -> list[Real | None]:
    return [
        x if consumed == len(text) else None for text in texts for x, consumed in [strtod(text)]
    ]


def read_json(texts: list[str]) -> list[Real | None]:
    def read(text: str) -> Real | None:
        with suppress(ValueError):
            x: Real = json.loads(text, parse_constant=int)
            return -0.0 if text == "-0" else x if isinstance(x, float) else Fraction(x)
        return None

    return [read(text) if text == text.strip() else None for text in texts]


def read_javascript(texts: list[str]) -> list[Real | None]:
    return [float(line) if line else None for line in node(NODE_READS, texts)]


def read_python(texts: list[str]) -> list[Real | None]:
    def read(text: str) -> Real | None:
        for radix in 0, 10:
            with suppress(ValueError):
                return Fraction(int(text, radix))
        with suppress(ValueError):
            return float(text)
        return None

    return list(map(read, texts))


def read_lua(texts: list[str]) -> list[Real | None]:
    return [
        Fraction(line) if re.fullmatch(r"-?\d+", line) else float.fromhex(line) if line else None
        for line in run(["lua5.4", "-e", LUA_READS], texts)
    ]


READERS = {
    "c": read_c,
    "json": read_json,
    "javascript": read_javascript,
    "python": read_python,
    "lua": read_lua,
}
