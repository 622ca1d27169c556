"""C contexts, and conversions between handles and built-in values."""

from collections.abc import Callable
from ctypes import byref, c_char, c_char_p, c_double, c_size_t

from . import _abi as abi
from ._errors import check, checked, from_status
from ._native import CHECK_SIGNALS, Address, ContextHandle, Handle, hide_from_collector

_SMALL = 2**62


def new_context(dialect: int, max_bits: int, *, interruptible: bool = True) -> ContextHandle:
    context = abi.knum_ctx_new(dialect)
    if not context:
        raise from_status(abi.KNUM_ERR_OUT_OF_MEMORY)
    hide_from_collector(context)
    check(abi.knum_ctx_set_max_bits(context, max_bits))
    if interruptible:
        check(abi.knum_ctx_set_interrupt(context, CHECK_SIGNALS, None))
    return context


class _Contexts:
    """Nothing changes these, and the GIL lets one thread use them at a time."""

    def __init__(self) -> None:
        self.default = new_context(abi.KNUM_DIALECT_R7RS, abi.KNUM_DEFAULT_MAX_BITS)
        # For converting a number that exists already, whatever its size.
        self.unlimited = new_context(abi.KNUM_DIALECT_R7RS, abi.KNUM_HIGHEST_MAX_BITS)
        self.kernel = new_context(abi.KNUM_DIALECT_KERNEL, abi.KNUM_DEFAULT_MAX_BITS)


contexts = _Contexts()


def compute(function: Callable[..., Handle], *operands: Address) -> Address:
    return checked(function(contexts.default, *operands))


def convert(function: Callable[..., Handle], *operands: Address) -> Address:
    return checked(function(contexts.unlimited, *operands))


def compute_pair(function: Callable[..., int], *operands: Address) -> tuple[Address, Address]:
    first, second = Handle(), Handle()
    function(contexts.default, *operands, byref(first), byref(second))
    return checked(first), second


def from_bytes(data: bytes) -> Address:
    """The integer in little-endian two's complement."""
    pointer = (c_char * len(data)).from_buffer_copy(data)
    return checked(
        abi.knum_from_bytes(contexts.unlimited, pointer, len(data), abi.KNUM_BYTES_SIGNED)
    )


def to_bytes(integer: Address) -> bytes:
    length = c_size_t()
    check(abi.knum_byte_length(integer, abi.KNUM_BYTES_SIGNED, byref(length)))
    buffer = (c_char * length.value)()
    check(abi.knum_to_bytes(integer, buffer, length.value, abi.KNUM_BYTES_SIGNED))
    return buffer.raw


def from_int(n: int) -> Address:
    if -_SMALL <= n < _SMALL:
        return Address(n << 1 | abi.KNUM_TAG_INTEGER)
    return from_bytes(n.to_bytes(n.bit_length() // 8 + 1, "little", signed=True))


def to_int(integer: Address) -> int:
    word = integer.value
    if word & abi.KNUM_TAG_INTEGER:
        return (word >> 1 ^ _SMALL) - _SMALL
    return int.from_bytes(to_bytes(integer), "little", signed=True)


def from_float(x: float) -> Address:
    return checked(abi.knum_from_f64(x))


def to_float(real: Address) -> float:
    result = c_double()
    check(abi.knum_to_f64(contexts.unlimited, real, byref(result)))
    return result.value


def from_complex(z: complex) -> Address:
    return convert(abi.knum_make_rectangular, from_float(z.real), from_float(z.imag))


def parts(z: Address) -> tuple[Address, Address]:
    return convert(abi.knum_real_part, z), convert(abi.knum_imag_part, z)


def terms(q: Address) -> tuple[Address, Address]:
    return convert(abi.knum_numerator, q), convert(abi.knum_denominator, q)


def to_complex(z: Address) -> complex:
    return complex(*map(to_float, parts(z)))


def bounds(real: Address) -> tuple[float, float]:
    lower, upper = compute_pair(abi.knum_real_internal_bounds, real)
    return to_float(lower), to_float(upper)


def to_text(z: Address, context: ContextHandle | None = None) -> str:
    text = c_char_p()
    try:
        check(abi.knum_to_string(context or contexts.unlimited, z, 10, byref(text)))
        return (text.value or b"").decode()
    finally:
        abi.knum_string_free(text)
