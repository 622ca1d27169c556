"""Singles and long floats: their parts, their `repr`, and their order beside a Decimal."""

from decimal import Decimal
from math import copysign, inf, isfinite, isnan
from sys import float_info

from ._native import Context, Number, _restore, single

# A number that exists already may be too long for the operators.
_unlimited = Context(max_bits=2**36).call


def is_sized(x: object) -> bool:
    """Whether it is a real single or long float."""
    return type(x).__name__ == "_SizedFloat"


def is_special(x: Number) -> bool:
    """Whether it is a zero, an infinity or a NaN, which a float holds whatever the format."""
    return not 0 < abs(x) < inf


def decode(x: Number) -> tuple[int, int]:
    """A finite float as `mantissa * 2**exponent`."""
    mantissa, exponent = _unlimited("decode-float", x)
    return int(mantissa), int(exponent)


def _word(n: int) -> bytes:
    return n.to_bytes(8, "little", signed=True)


def _encode(x: tuple[int, int] | float, bits: int) -> bytes:
    """See docs/binary.md. No other way in makes a long float of 53 bits."""
    if isinstance(x, float):
        flags = 6 if isnan(x) else (4 if x else 2) + (copysign(1, x) < 0)
        return b"l" + _word(bits) + bytes([flags])
    mantissa, exponent = x
    length = mantissa.bit_length()
    limbs = -(-length // 64)
    head = b"l" + _word(bits) + bytes([mantissa < 0]) + _word(exponent + length) + _word(limbs)
    return head + (abs(mantissa) << (64 * limbs - length)).to_bytes(8 * limbs, "little")


def from_parts(parts: list[tuple[int, int] | float], bits: int) -> Number:
    """A long float, or from two parts a complex one. Each is a special float, or a mantissa of at
    most `bits` bits and an exponent."""
    try:
        encoded = b"".join([_encode(part, bits) for part in parts])
        return _restore(b"\1" + b"p" * (len(parts) - 1) + encoded)
    except (OverflowError, ValueError):
        raise OverflowError("a long float's exponent must be within 2**52 of zero") from None


def _are_doubles(z: Number) -> bool:
    return all(
        is_special(x) or float_info.min <= abs(x) <= float_info.max for x in (z.real, z.imag)
    )


def repr_long(z: Number) -> str:
    text, bits = str(z), z.precision
    # To nearest and even, 53 bits read as a double, whose range is shorter.
    if bits == 53 and not _are_doubles(z):
        # The shortest digits may be a tie, and 17 never are.
        if str(Number(text, precision=53, rounding="half-away")) != text:
            text = f"{z:.17}"
        return f"Number('{text}', precision=53, rounding='half-away')"
    return f"Number('{text}', precision={bits})"


def _single_literal(x: Number) -> str:
    text = str(x)
    if not isfinite(x):
        return f"float('{text}')"
    # Python rounds the literal to a double first, which in rare cases changes the single.
    return text if single(float(text)) == x else repr(float(x))


def repr_single(z: Number) -> str:
    if is_sized(z):
        return f"single({_single_literal(z)})"
    return f"single(complex({_single_literal(z.real)}, {_single_literal(z.imag)}))"


def ordered_alike(z: Number, d: Decimal) -> tuple[object, object]:
    """Two numbers that compare as these do. Either of these may be too long to make exact."""
    x = z.real
    if z.imag:
        return 1j, d
    if is_special(x):
        return float(x), d
    if not d.is_finite():
        return 0, d
    below = Number(str(d), precision=x.precision, rounding="floor")
    above = Number(str(d), precision=x.precision, rounding="ceiling")
    return x, above if x <= below else below
