"""`limit_denominator`."""

from math import floor
from numbers import Rational

from ._native import Context, Number

# A number that exists already may be too long for the operators.
_unlimited = Context(max_bits=2**36).call

_Terms = tuple[Number, Number]


def _terms(q: Number) -> _Terms:
    return _unlimited("numerator", q), _unlimited("denominator", q)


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
