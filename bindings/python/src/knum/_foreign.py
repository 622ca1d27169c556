"""Numbers to and from other libraries, which would otherwise refuse one or round it to a float.

A library is imported only once it has asked.
"""

from decimal import Decimal
from importlib import import_module
from numbers import Integral, Rational, Real
from sys import modules
from typing import Any

from ._native import Number, read_number


def from_decimal(x: Decimal) -> Number:
    return read_number(str(x), exact=True) if x.is_finite() else Number(float(x))


def from_numpy(z: Any) -> Number:
    """A float or a complex, but for a long double that neither can hold, which is taken exactly."""
    rounded = float(z) if isinstance(z, Real) else complex(z)
    if z == rounded:
        return Number(rounded)
    try:
        real, imag = Number(*z.real.as_integer_ratio()), Number(*z.imag.as_integer_ratio())
    except (OverflowError, ValueError):
        # No exact number has an infinity or a NaN for a part.
        return Number(rounded)
    return real + imag * Number("+i")


def to_sympy(z: Any) -> Any:
    sympy = import_module("sympy")
    if isinstance(z, Rational):
        return sympy.Rational(z.numerator, z.denominator)
    if isinstance(z, Real):
        return sympy.Float(float(z))
    return to_sympy(z.real) + to_sympy(z.imag) * sympy.I


def to_mpmath(z: Any, precision: int, rounding: str) -> Any:
    """mpmath takes an int or a float exactly, and a ratio is rounded once."""
    mpmath = import_module("mpmath")
    if isinstance(z, Integral):
        return int(z)
    if isinstance(z, Rational):
        raw = mpmath.libmp.from_rational(z.numerator, z.denominator, precision, rounding)
        return mpmath.mp.make_mpf(raw)
    if isinstance(z, Real):
        return float(z)
    parts = (mpmath.mp.convert(to_mpmath(part, precision, rounding)) for part in (z.real, z.imag))
    return mpmath.mp.make_mpc(tuple(part._mpf_ for part in parts))


def to_mpf(n: Number) -> Any:
    """mpmath's operators look for this first. They would round any other Rational before use."""
    if (mpmath := modules.get("mpmath")) is None:
        raise AttributeError("_mpf_ is for mpmath, which is not imported")
    return mpmath.libmp.from_int(int(n))


def to_mpq(q: Number) -> Any:
    return import_module("gmpy2").mpq(*q.as_integer_ratio())


def to_mpfr(x: Number) -> Any:
    return import_module("gmpy2").mpfr(float(x), 53)


def to_mpc(z: Number) -> Any:
    return import_module("gmpy2").mpc(complex(z), 53)
