"""Makes gdb show a `knum_t` as its number. docs/dist.md says how to load it.

It reads memory, as src/value/ and src/error.rs lay it out, and so works on a core dump.
"""

import decimal
import json
import math
import struct

import gdb

# `make` puts the name and the message here of each cause in src/error.rs.
CAUSES = """
@CAUSES@
""".strip().splitlines()
CONSTANTS = ["#f", "#t", "<object>", "#e+infinity", "#e-infinity", "#real", "#undefined"]
INTEGER, FLONUM, INEXACT_COMPLEX, BOUNDED, TEXT, RATIO, EXACT_COMPLEX = range(7)
BORROWED = 2
HEADER_BYTES = 16
FLONUM_BIAS = 0x2800_0000_0000_0000
WORD = 1 << 64
# More than these is abbreviated, so that no handle takes long to show.
MOST_LIMBS = 16
MOST_BYTES = 200


def read(address: int, layout: str) -> tuple[int, ...]:
    return struct.unpack("<" + layout, memory(address, struct.calcsize("<" + layout)))


def memory(address: int, size: int) -> bytes:
    return bytes(gdb.selected_inferior().read_memory(address, size)) if size else b""


def address_layout() -> str:
    return "Q" if gdb.lookup_type("char").pointer().sizeof == 8 else "I"


def require(condition: bool) -> None:
    if not condition:
        raise ValueError("not a handle")


def signed(word: int) -> int:
    return word - WORD if word >> 63 else word


def show_double(bits: int) -> str:
    (x,) = struct.unpack("<d", struct.pack("<Q", bits))
    if math.isfinite(x):
        return repr(x)
    return "+nan.0" if math.isnan(x) else f"{x:+}.0"


def show_complex(real: str, imaginary: str) -> str:
    return f"{real}{'' if imaginary[0] in '+-' else '+'}{imaginary}i"


def show_magnitude(start: int, limbs: int) -> str:
    skipped = max(limbs - MOST_LIMBS, 0)
    top = int.from_bytes(memory(start + 8 * skipped, 8 * (limbs - skipped)), "little")
    require(limbs > 0 and top >> 64 * (limbs - skipped - 1) != 0)
    if not skipped:
        return str(top)
    context = decimal.Context(prec=40, Emax=decimal.MAX_EMAX)
    about = context.multiply(top, context.power(2, 64 * skipped))
    return f"<about {about:.19e}, {top.bit_length() + 64 * skipped} bits>"


def show_text(start: int, size: int) -> str:
    text = memory(start, min(size, MOST_BYTES)).decode(errors="replace")
    return json.dumps(text) + (f"... <{size} bytes>" if size > MOST_BYTES else "")


def show_error(bits: int) -> str:
    cause, message = CAUSES[bits & 0x7F].split(" ", 1)
    if position := bits >> 9:
        offset = f"{message} at offset {position - 1}"
        message = offset if cause in ("Syntax", "Template") else f"argument {position}: {message}"
    return f"<error: {message}>"


def show_object(address: int, below: int) -> str:
    count, shape, negative, storage, unused, limbs, capacity = read(address, "IBBBBII")
    require(count > 0 and shape < below and negative <= 1 and storage <= BORROWED and not unused)
    payload, pointer = address + HEADER_BYTES, address_layout()
    if shape == INTEGER:
        require(storage == BORROWED or limbs <= capacity)
        start = read(payload, pointer)[0] if storage == BORROWED else payload
        return "-" * negative + show_magnitude(start, limbs)
    if shape == TEXT:
        if storage == BORROWED:
            size, start = read(payload, 2 * pointer)
            return show_text(start, size)
        (size,) = read(payload, pointer)
        require(size < 8 * capacity)
        return show_text(payload + struct.calcsize(pointer), size)
    if shape == FLONUM:
        return show_double(*read(payload, "Q"))
    if shape == INEXACT_COMPLEX:
        return show_complex(*map(show_double, read(payload, "QQ")))
    if shape == BOUNDED:
        *doubles, robust = read(payload, "QQQB")
        primary, lower, upper = map(show_double, doubles)
        return f"{primary} <from {lower} to {upper}{', robust' if robust else ''}>"
    # A part's shape comes before the whole's, so garbage cannot lead round in a circle.
    parts = [show(part, below=shape) for part in read(payload, "QQ")]
    return "/".join(parts) if shape == RATIO else show_complex(*parts)


def show(word: int, below: int = EXACT_COMPLEX + 1) -> str:
    if word & 1:
        return str(signed(word) >> 1)
    if word & 3 == 2:
        return show_double(((word >> 4 | word << 60) - FLONUM_BIAS) % WORD)
    if word & 0xF == 0xC:
        return f"{signed(word) >> 32}/{word >> 4 & 0xFFF_FFFF}"
    if word & 0xFF == 0x04:
        return show_error(word >> 8)
    if word & 0xFF == 0x14:
        return CONSTANTS[word >> 8]
    require(word & 7 == 0 and word < 1 << 8 * struct.calcsize(address_layout()))
    return show_object(word, below)


class HandlePrinter:
    def __init__(self, handle: gdb.Value) -> None:
        self._handle = handle

    def to_string(self) -> str:
        word = int(self._handle) % WORD
        try:
            return show(word) if word else "KNUM_NULL"
        except (gdb.error, IndexError, OverflowError, ValueError):
            return f"<invalid knum_t {word:#x}>"


def is_handle(kind: gdb.Type) -> bool:
    """With 32-bit pointers, only the name tells a handle from any other `uint64_t`."""
    while kind.code == gdb.TYPE_CODE_TYPEDEF and kind.name != "knum_t":
        kind = kind.target()
    is_pointer = kind.code == gdb.TYPE_CODE_PTR and kind.target().name == "knum_value"
    return is_pointer or kind.name == "knum_t"


def knum_printer(value: gdb.Value) -> "HandlePrinter | None":
    return HandlePrinter(value) if is_handle(value.type) and not value.is_optimized_out else None


# Not the library's own list: the handles are in the program.
gdb.pretty_printers.append(knum_printer)
