"""Three-argument `pow`."""

from . import _abi as abi
from . import _handles as handles
from ._handles import convert
from ._native import Address

# With a shorter modulus, the calls into the library cost more than int's arithmetic.
_LEAST_MODULUS_BITS = 1280


def power(base: Address, exponent: int, modulus: Address) -> Address:
    """By fixed windows of one hexadecimal digit."""
    if handles.to_int(convert(abi.knum_integer_length, modulus)) < _LEAST_MODULUS_BITS:
        return handles.from_int(pow(handles.to_int(base), exponent, handles.to_int(modulus)))
    if exponent < 0:
        base = handles.from_int(pow(handles.to_int(base), -1, handles.to_int(modulus)))

    # Truncation keeps a short number short, whatever its sign.
    def times(a: Address, b: Address) -> Address:
        return convert(abi.knum_truncate_remainder, convert(abi.knum_mul, a, b), modulus)

    digits = [int(digit, 16) for digit in f"{abs(exponent):x}"]
    base = convert(abi.knum_truncate_remainder, base, modulus)
    powers = [handles.from_int(1)]
    for _ in range(max(digits)):
        powers.append(times(powers[-1], base))
    result = powers[digits[0]]
    for digit in digits[1:]:
        for _ in range(4):
            result = times(result, result)
        if digit:
            result = times(result, powers[digit])
    return convert(abi.knum_floor_remainder, result, modulus)
