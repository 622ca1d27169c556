"""Exact rationals to a number of decimal digits, with no power of ten that the answer lacks."""

from math import floor, log2, log10

from . import _abi as abi
from . import _handles as handles
from ._errors import from_status
from ._handles import compute, convert, from_int, to_int
from ._native import Address

# Up to here a power of ten costs less than finding out whether it is needed.
_FEW_DIGITS = 50


def _length(n: Address) -> int:
    return to_int(convert(abi.knum_integer_length, n))


def _binary_order(q: Address) -> int:
    """`abs(q)` is at least 2 to one less than this, unless it is 0, and at most 2 to one more."""
    numerator, denominator = handles.terms(q)
    return _length(numerator) - _length(denominator)


def _last_place(q: Address, limit: int) -> int | None:
    """How many digits `q` has after the point, if there are at most `limit`."""
    denominator = convert(abi.knum_denominator, q)
    twos = convert(abi.knum_first_bit_set, denominator)
    odd = convert(abi.knum_arithmetic_shift_right, denominator, twos)
    # Only one power of five has this length.
    fives = round((_length(odd) - 0.5) / log2(5))
    places = max(to_int(twos), fives)
    if places > limit:
        return None
    return (
        places if abi.knum_eqv(odd, convert(abi.knum_expt, from_int(5), from_int(fives))) else None
    )


def round_to_places(q: Address, places: int) -> Address:
    """Half to even. Negative `places` lie to the left of the point."""
    if abs(places) > _FEW_DIGITS:
        # log2(10) is between 3.3219 and 3.3220, so this finds `abs(q)` under half a step.
        if max(places * 33219, places * 33220) // 10000 + _binary_order(q) < -3:
            return from_int(0)
        if places > 0 and _last_place(q, places) is not None:
            return q
    # To the left, the step is by now about as short as `q`.
    step = (convert if places < 0 else compute)(abi.knum_expt, from_int(10), from_int(-places))
    return compute(abi.knum_round_to_multiple, q, step)


def scaled(q: Address, places: int) -> str:
    """The digits of the integer nearest to `q * 10**places`, for `q >= 0`."""
    numerator, denominator = handles.terms(q)
    if _binary_order(q) + places * 33219 // 10000 > abi.KNUM_DEFAULT_MAX_BITS:
        raise from_status(abi.KNUM_ERR_TOO_LARGE)
    power = convert(abi.knum_expt, from_int(10), from_int(abs(places)))
    if places < 0:
        denominator = convert(abi.knum_mul, denominator, power)
    else:
        numerator = convert(abi.knum_mul, numerator, power)
    # Dividing the terms spares the gcd that would reduce the product.
    quotient = convert(abi.knum_floor_quotient, numerator, denominator)
    rest = convert(abi.knum_sub, numerator, convert(abi.knum_mul, quotient, denominator))
    twice = convert(abi.knum_add, rest, rest)
    is_tie = abi.knum_eqv(twice, denominator)
    if abi.knum_is_odd(None, quotient) if is_tie else abi.knum_gt(None, twice, denominator):
        quotient = convert(abi.knum_add, quotient, from_int(1))
    return handles.to_text(quotient)


def significant(q: Address, count: int, *, padded: bool) -> tuple[str, int]:
    """`count` digits of `q >= 0`, and the power of ten of the first.

    Unless they are `padded`, zeros after the point may be missing from the end.
    """
    if abi.knum_is_zero(None, q):
        return "0" * (count if padded else 1), 0
    exponent = floor((_binary_order(q) - 2) * log10(2))
    if not padded and count > _FEW_DIGITS:
        places = _last_place(q, count - 1 - exponent)
        if places is not None and len(digits := scaled(q, places)) <= count:
            return digits, len(digits) - 1 - places
    while len(digits := scaled(q, count - 1 - exponent)) > count:
        exponent += 1
    return digits, exponent
