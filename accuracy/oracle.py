"""True values from MPFR and MPC."""

import math
from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Any

import gmpy2  # type: ignore[import-untyped, unused-ignore]

from .library import Complex, Number, Real

# A real or complex number of gmpy2's, which has no type stubs.
Wide = Any

UNARY = [
    *("exp", "log", "sqrt", "sin", "cos", "tan", "asin", "acos", "atan"),
    *("sinh", "cosh", "tanh", "asinh", "acosh", "atanh"),
]
REAL_UNARY = ["expm1", "log1p", "log2", "log10", "cbrt"]
FORMULAS: dict[str, Callable[..., Wide]] = {
    **{name: getattr(gmpy2, name) for name in UNARY + REAL_UNARY},
    **{name: getattr(gmpy2, name) for name in ("hypot", "fma", "exp2", "erf", "erfc", "gamma")},
    "lgamma": lambda x: gmpy2.lgamma(x)[0],
    "atan2": gmpy2.atan2,
    "expt": lambda base, exponent: base**exponent,
    "log_base": lambda z, base: gmpy2.log(z) / gmpy2.log(base),
    "magnitude": abs,
    "angle": gmpy2.phase,
    "make_polar": lambda r, angle: gmpy2.mpc(r * gmpy2.cos(angle), r * gmpy2.sin(angle)),
}
# These take more than one rounding, so a double's precision is not enough for them.
COMPOSITE = {"log_base", "make_polar"}


def _size(value: Number) -> int:
    if isinstance(value, Complex):
        return _size(value.re) + _size(value.im)
    if isinstance(value, Fraction):
        return value.numerator.bit_length() + value.denominator.bit_length()
    return 0


def _widen(value: Number) -> Wide:
    if isinstance(value, Complex):
        return gmpy2.mpc(_widen(value.re), _widen(value.im))
    if isinstance(value, Fraction):
        return gmpy2.mpfr(gmpy2.mpq(value.numerator, value.denominator))
    return gmpy2.mpfr(value)


def _within_range(name: str, z: Number) -> Number:
    """MPC loses the sign of a tangent's part that underflows its own range. No double tells the
    value there from the one at 2000."""
    if not isinstance(z, Complex) or name not in ("tan", "tanh"):
        return z
    far = z.im if name == "tan" else z.re
    beyond = 2000 < far < math.inf or -math.inf < far < -2000
    near = type(far)(2000 if far > 0 else -2000) if beyond else far
    return Complex(z.re, near) if name == "tan" else Complex(near, z.im)


def wide(name: str, arguments: Sequence[Number], bits: int = 256) -> Wide:
    """The value at a precision that outlasts any cancellation among the arguments' own bits."""
    with gmpy2.context(precision=bits + 4 * sum(map(_size, arguments))):
        return FORMULAS[name](*(_widen(_within_range(name, z)) for z in arguments))


def to_double(value: Wide, rounding: int = gmpy2.RoundToNearest) -> float:
    with gmpy2.context(round=rounding):
        return float(value)


def rounded(name: str, arguments: Sequence[Number], rounding: int = gmpy2.RoundToNearest) -> float:
    """A real value, rounded once in that direction."""
    if name in COMPOSITE or any(map(_size, arguments)):
        # A leg as small as a subnormal can move a distance off a midpoint.
        return to_double(wide(name, arguments, 4400 if name == "hypot" else 256), rounding)
    with gmpy2.context(gmpy2.ieee(64), round=rounding):
        return float(FORMULAS[name](*map(_widen, arguments)))


def agrees(exact: Fraction, true: Wide) -> bool:
    """To 200 bits."""
    with gmpy2.context(precision=256):
        return bool(abs(_widen(exact) - true) * 2**200 <= abs(true))


def ulps(actual: Real, true: Wide) -> float:
    """The error in units of the true value's last place. A wrong sign of zero is infinite."""
    nearest = to_double(true)
    if isinstance(actual, float) and repr(actual) == repr(nearest) and not math.isfinite(nearest):
        return 0.0
    wrong_zero = actual == nearest == 0 and math.copysign(1, actual) != math.copysign(1, nearest)
    if wrong_zero or not math.isfinite(nearest) or not math.isfinite(actual):
        return math.inf
    with gmpy2.context(precision=128):
        return float(abs(_widen(actual) - true) / math.ulp(nearest))
