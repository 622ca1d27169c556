"""Exact rationals cut short: to decimal digits, with no power of ten that the answer lacks, or to a
denominator."""

from math import floor, log2, log10
from numbers import Rational

from ._native import Context, Number

# Up to here a power of ten costs less than finding out whether it is needed.
_FEW_DIGITS = 50

_OPERATORS_LIMIT = Context().max_bits
# A number that exists already may be too long for the operators.
_unlimited = Context(max_bits=2**36).call
_limited = Context().call

_Terms = tuple[Number, Number]


def _terms(q: Number) -> _Terms:
    return _unlimited("numerator", q), _unlimited("denominator", q)


def _binary_order(numerator: Number, denominator: Number) -> int:
    """A quotient's size is at least 2 to one less than this, unless it is 0, and at most 2 to one
    more."""
    return numerator.bit_length() - denominator.bit_length()


def _last_place(q: Number, limit: int) -> int | None:
    """How many digits `q` has after the point, if there are at most `limit`."""
    denominator = _unlimited("denominator", q)
    twos = int(_unlimited("first-bit-set", denominator))
    odd = _unlimited("arithmetic-shift", denominator, -twos)
    # Only one power of five has this length.
    fives: int = round((odd.bit_length() - 0.5) / log2(5))
    places = max(twos, fives)
    return places if places <= limit and odd == _unlimited("expt", 5, fives) else None


def round_to_many_places(q: Number, places: int) -> Number:
    """Half to even. Negative `places` lie to the left of the point."""
    # log2(10) is between 3.3219 and 3.3220, so this finds `abs(q)` under half a step.
    if max(places * 33219, places * 33220) // 10000 + _binary_order(*_terms(q)) < -3:
        return Number(0)
    if places > 0 and _last_place(q, places) is not None:
        return q
    # To the left, the step is by now about as short as `q`.
    step = (_unlimited if places < 0 else _limited)("expt", 10, -places)
    rounded: Number = _limited("*", _unlimited("round-quotient", q, step), step)
    return rounded


def scaled(q: Number, places: int) -> str:
    """The digits of the integer nearest to `q * 10**places`, for `q >= 0`."""
    numerator, denominator = _terms(q)
    if _binary_order(numerator, denominator) + places * 33219 // 10000 > _OPERATORS_LIMIT:
        raise OverflowError("result too large for the size limit")
    power = _unlimited("expt", 10, abs(places))
    if places < 0:
        denominator = _unlimited("*", denominator, power)
    else:
        numerator = _unlimited("*", numerator, power)
    # Dividing the terms spares the gcd that would reduce the product.
    return str(_unlimited("round-quotient", numerator, denominator))


def significant(q: Number, count: int, *, padded: bool) -> tuple[str, int]:
    """`count` digits of `q >= 0`, and the power of ten of the first.

    Unless they are `padded`, zeros after the point may be missing from the end.
    """
    if not q:
        return "0" * (count if padded else 1), 0
    exponent = floor((_binary_order(*_terms(q)) - 2) * log10(2))
    if not padded and count > _FEW_DIGITS:
        places = _last_place(q, count - 1 - exponent)
        if places is not None and len(digits := scaled(q, places)) <= count:
            return digits, len(digits) - 1 - places
    while len(digits := scaled(q, count - 1 - exponent)) > count:
        exponent += 1
    return digits, exponent


def _less_multiple(a: _Terms, times: Number, b: _Terms) -> _Terms:
    top, bottom = _unlimited("*", times, b[0]), _unlimited("*", times, b[1])
    return _unlimited("-", a[0], top), _unlimited("-", a[1], bottom)


def _neighbours(q: Number, limit: Number) -> tuple[_Terms, _Terms]:
    """The nearest rationals on each side of `q` whose denominators are at most `limit`, which
    `q`'s is not. It takes a step for each of `q`'s convergents beyond the limit."""
    later = numerator, denominator = _terms(q)
    inverse = _unlimited("inverse-mod", numerator, denominator)
    earlier = (
        _unlimited("floor-quotient", _unlimited("*", numerator, inverse), denominator),
        inverse,
    )
    while earlier[1] > limit:
        times = _unlimited("floor-quotient", later[1], earlier[1])
        later, earlier = earlier, _less_multiple(later, times, earlier)
    times = _unlimited("ceiling-quotient", _unlimited("-", later[1], limit), earlier[1])
    return earlier, _less_multiple(later, times, earlier)


def limit_denominator(q: Number, max_denominator: int = 1_000_000) -> Number:
    if max_denominator < 1:
        raise ValueError("max_denominator should be at least 1")
    if _unlimited("denominator", q) <= max_denominator:
        return q
    if not isinstance(max_denominator, Rational):
        raise TypeError("max_denominator should be an exact number")
    limit = floor(Number(max_denominator))
    # Candidates are over 1 / limit**2 apart, so at most one is this near. If none is, `simplest`
    # has the same neighbours as `q`, and lies only a few convergents beyond them.
    tolerance = _unlimited("expt", 2, -2 * limit.bit_length() - 1)
    simplest: Number = _unlimited("rationalize", q, tolerance)
    if _unlimited("denominator", simplest) <= limit:
        return simplest
    # As with Fraction, a tie goes to the smaller denominator, and then to the floor.
    candidates = [Number(*terms) for terms in _neighbours(simplest, limit)]
    return min(candidates, key=lambda c: (abs(_unlimited("-", c, q)), _terms(c)[1], c))
