"""Numbers to and from other libraries, which would otherwise refuse one or round it to a float.

A library is imported only once it has asked.
"""

from decimal import Decimal
from importlib import import_module
from math import inf, nan
from numbers import Integral, Rational, Real
from sys import modules
from typing import Any

from ._floats import decode, from_parts, is_sized, is_special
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


def _from_mpf(raw: tuple[int, int, int, int]) -> tuple[int, int] | float:
    negative, mantissa, exponent, _ = raw
    if mantissa:
        return int(-mantissa if negative else mantissa), int(exponent)
    # The exponent of a zero mantissa tells which special value it is.
    return {0: 0.0, -456: inf, -789: -inf}.get(exponent, nan)


def _from_mpfr(x: Any) -> tuple[int, int] | float:
    if not x.is_regular():
        return float(x)
    mantissa, exponent = x.as_mantissa_exp()
    return int(mantissa), int(exponent)


def from_foreign_float(z: Any) -> Number | None:
    """Exactly, for gmpy2's floats and whatever has mpmath's protocol."""
    gmpy2 = modules.get("gmpy2")
    if gmpy2 and isinstance(z, gmpy2.mpfr):
        return from_parts([_from_mpfr(z)], max(z.precision, 2))
    if gmpy2 and isinstance(z, gmpy2.mpc):
        with _widest(gmpy2):
            return from_parts([_from_mpfr(z.real), _from_mpfr(z.imag)], max(*z.precision, 2))
    raws = [z._mpf_] if hasattr(type(z), "_mpf_") else z._mpc_ if hasattr(type(z), "_mpc_") else []
    if not raws:
        return None
    # An mpf has no precision of its own, and its mantissa may be as short as one bit.
    working = z.context.prec if hasattr(z, "context") else getattr(z, "_prec", 53)
    return from_parts([*map(_from_mpf, raws)], max(2, working, *[raw[3] for raw in raws]))


def to_sympy(z: Any) -> Any:
    sympy = import_module("sympy")
    if isinstance(z, Rational):
        return sympy.Rational(z.numerator, z.denominator)
    if is_sized(z) and not is_special(z):
        return sympy.Float(to_mpmath(z, 0, "n"), precision=z.precision)
    if isinstance(z, Real):
        return sympy.Float(float(z))
    return to_sympy(z.real) + to_sympy(z.imag) * sympy.I


def to_mpmath(z: Any, precision: int, rounding: str) -> Any:
    """mpmath takes an int or any float exactly, and a ratio is rounded once."""
    mpmath = import_module("mpmath")
    if isinstance(z, Integral):
        return int(z)
    if isinstance(z, Rational):
        raw = mpmath.libmp.from_rational(z.numerator, z.denominator, precision, rounding)
        return mpmath.mp.make_mpf(raw)
    if is_sized(z) and not is_special(z):
        return mpmath.mp.make_mpf(mpmath.libmp.from_man_exp(*decode(z)))
    if isinstance(z, Real):
        return float(z)
    parts = (mpmath.mp.convert(to_mpmath(part, precision, rounding)) for part in (z.real, z.imag))
    return mpmath.mp.make_mpc(tuple(part._mpf_ for part in parts))


def to_mpf(n: Number) -> Any:
    """mpmath's operators look for this first. They would round any other Rational before use."""
    if (mpmath := modules.get("mpmath")) is None:
        raise AttributeError("_mpf_ is for mpmath, which is not imported")
    return mpmath.libmp.from_int(int(n))


def to_mpf_pair(z: Number) -> Any:
    """`mpmath.mpc` looks for nothing else."""
    if "mpmath" not in modules:
        raise AttributeError("_mpc_ is for mpmath, which is not imported")
    return to_mpmath(z, 0, "n")._mpc_


def to_mpq(q: Number) -> Any:
    return import_module("gmpy2").mpq(*q.as_integer_ratio())


def _widest(gmpy2: Any, bits: int = 53) -> Any:
    """A context that neither traps nor narrows the range, whatever the caller's does."""
    return gmpy2.context(precision=bits, emin=gmpy2.get_emin_min(), emax=gmpy2.get_emax_max())


def to_mpfr(x: Number) -> Any:
    gmpy2, bits = import_module("gmpy2"), x.precision or 53
    if not is_sized(x) or is_special(x):
        return gmpy2.mpfr(float(x), bits)
    mantissa, exponent = decode(x)
    with _widest(gmpy2, bits) as context:
        scale = gmpy2.mul_2exp if exponent > 0 else gmpy2.div_2exp
        result = scale(gmpy2.mpfr(mantissa, bits), abs(exponent))
        if context.inexact:
            raise OverflowError("the exponent is outside gmpy2's range")
    return result


def to_mpc(z: Number) -> Any:
    gmpy2 = import_module("gmpy2")
    if not is_sized(z.real):
        return gmpy2.mpc(complex(z), 53)
    with _widest(gmpy2):
        return gmpy2.mpc(to_mpfr(z.real), to_mpfr(z.imag), z.precision)
