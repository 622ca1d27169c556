"""Makes gdb show a `knum_t` as its number. docs/dist.md says how to load it.

It reads memory, as src/value/ and src/error.rs lay it out, and so works on a core dump.
"""

import decimal
import itertools
import json
import math
import struct

import gdb

# `make` puts the name and the message here of each cause in src/error.rs.
CAUSES = """
@CAUSES@
""".strip().splitlines()
CONSTANTS = ["#f", "#t", "<object>", "#e+infinity", "#e-infinity", "#real", "#undefined"]
INTEGER, FLONUM, INEXACT_COMPLEX, BOUNDED, TEXT, RATIO, EXACT_COMPLEX, FLOAT_COMPLEX, LONG = range(
    9
)
BORROWED = 2
HEADER_BYTES = 16
FLONUM_BIAS = 0x2800_0000_0000_0000
WORD = 1 << 64
SINGLE_TAG = 0x24
# The greatest order of a long float, and the orders that stand for its other values.
MOST_ORDER = 1 << 52
SPECIAL_ORDERS = {-(1 << 62): 0.0, (1 << 62) - 1: math.inf, 1 << 62: math.nan}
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
    return show_float(*struct.unpack("<d", struct.pack("<Q", bits)))


def show_float(x: float) -> str:
    if math.isfinite(x):
        return repr(x)
    return "+nan.0" if math.isnan(x) else f"{x:+}.0"


def show_complex(real: str, imaginary: str) -> str:
    return f"{real}{'' if imaginary[0] in '+-' else '+'}{imaginary}i"


def with_digits(count: int) -> decimal.Context:
    """Its powers of two take no time, however large the exponent."""
    return decimal.Context(prec=count, Emin=decimal.MIN_EMIN, Emax=decimal.MAX_EMAX)


def show_shortest(mantissa: int, twos: int, precision: int) -> str:
    """A short decimal that rounds to `mantissa * 2^twos`, where `2^twos` is the last place."""
    with decimal.localcontext(with_digits(precision + 40)):
        place = decimal.Decimal(2) ** twos
        x = mantissa * place
        # Floats lie twice as close below a power of two.
        low, high = x - place / (4 if mantissa == 1 << precision - 1 else 2), x + place / 2
        roundings = (with_digits(count).normalize(x) for count in itertools.count(1))
        near = next(
            y for y in roundings if low < y < high or (mantissa % 2 == 0 and low <= y <= high)
        )
        if not -4 <= near.adjusted() < 16:
            return f"{near:e}"
        return f"{near:f}" if near % 1 else f"{near:.1f}"


def show_single(bits: int) -> str:
    (x,) = struct.unpack("<f", struct.pack("<I", bits))
    if x == 0 or not math.isfinite(x):
        return show_float(x)
    twos = max(math.frexp(x)[1] - 24, -149)
    return "-" * (bits >> 31) + show_shortest(int(math.ldexp(abs(x), -twos)), twos, 24)


def show_long(start: int, limbs: int, order: int, precision: int) -> str:
    """The magnitude `0.limbs * 2^order`."""
    kept = min(limbs, MOST_LIMBS)
    top = int.from_bytes(memory(start + 8 * (limbs - kept), 8 * kept), "little")
    require(abs(order) <= MOST_ORDER + 1 and kept > 0 and top.bit_length() == 64 * kept)
    if precision <= 64 * MOST_LIMBS:
        return show_shortest(top << precision >> 64 * kept, order - precision, precision)
    return f"<about {approximate(top, order - 64 * kept)}>"


def approximate(top: int, twos: int) -> str:
    context = with_digits(40)
    return f"{context.multiply(top, context.power(2, twos)):.19e}"


def show_magnitude(start: int, limbs: int) -> str:
    skipped = max(limbs - MOST_LIMBS, 0)
    top = int.from_bytes(memory(start + 8 * skipped, 8 * (limbs - skipped)), "little")
    require(limbs > 0 and top >> 64 * (limbs - skipped - 1) != 0)
    if not skipped:
        return str(top)
    return f"<about {approximate(top, 64 * skipped)}, {top.bit_length() + 64 * skipped} bits>"


def show_text(start: int, size: int) -> str:
    text = memory(start, min(size, MOST_BYTES)).decode(errors="replace")
    return json.dumps(text) + (f"... <{size} bytes>" if size > MOST_BYTES else "")


def show_error(bits: int) -> str:
    cause, message = CAUSES[bits & 0x7F].split(" ", 1)
    if position := bits >> 9:
        offset = f"{message} at offset {position - 1}"
        message = offset if cause in ("Syntax", "Template") else f"argument {position}: {message}"
    return f"<error: {message}>"


def read_header(address: int) -> tuple[int, ...]:
    require(address & 7 == 0 and address < 1 << 8 * struct.calcsize(address_layout()))
    count, shape, negative, storage, unused, limbs, capacity = read(address, "IBBBBII")
    require(count > 0 and negative <= 1 and storage <= BORROWED and not unused)
    return shape, negative, storage, limbs, capacity


def read_float(word: int) -> tuple[str, str]:
    """The text of a single or a long float, and that of its format."""
    if word & 0xFFFF_FFFF == SINGLE_TAG:
        return show_single(word >> 32), "<single>"
    shape, negative, _, limbs, capacity = read_header(word)
    order, precision = read(word + HEADER_BYTES, "qQ")
    require(shape == LONG and limbs + 2 <= capacity and precision >= 2)
    if order in SPECIAL_ORDERS:
        text = show_float(-SPECIAL_ORDERS[order] if negative else SPECIAL_ORDERS[order])
    else:
        text = "-" * negative + show_long(word + HEADER_BYTES + 16, limbs, order, precision)
    return text, f"<{precision} bits>"


def show_object(address: int, below: int) -> str:
    shape, negative, storage, limbs, capacity = read_header(address)
    require(shape < below)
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
    if shape == LONG:
        return " ".join(read_float(address))
    if shape == FLOAT_COMPLEX:
        (real, form), (imaginary, _) = map(read_float, read(payload, "QQ"))
        return f"{show_complex(real, imaginary)} {form}"
    # A part's shape comes before the whole's, so garbage cannot lead round in a circle.
    parts = [show(part, below=shape) for part in read(payload, "QQ")]
    return "/".join(parts) if shape == RATIO else show_complex(*parts)


def show(word: int, below: int = LONG + 1) -> str:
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
    if word & 0xFF == SINGLE_TAG:
        return " ".join(read_float(word))
    return show_object(word, below)


class HandlePrinter:
    def __init__(self, handle: gdb.Value) -> None:
        self._handle = handle

    def to_string(self) -> str:
        word = int(self._handle) % WORD
        try:
            return show(word) if word else "KNUM_NULL"
        except (gdb.error, ArithmeticError, IndexError, ValueError):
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
