"""The numeric tower: `Number` for Python's operators, functions for number theory and correctly
rounded results, and `Context` for each dialect's procedures."""

import atexit
import os
import sys
from decimal import Decimal as _Decimal
from fractions import Fraction as _Fraction
from numbers import Rational as _Rational

from . import _bindings, _denominators, _foreign, _formatting, _library, _native, _reading
from ._native import Context, Number, format_number, isqrt, read_number, round_to_places
from ._native import _restore as _restore

# isort: off
# Generated from catalogue/ by `make generated`. Do not edit.
from ._native import (
    acos,
    acosh,
    asin,
    asinh,
    atan,
    atan2,
    atanh,
    binomial,
    bitwise_andc1,
    bitwise_andc2,
    bitwise_eqv,
    bitwise_nand,
    bitwise_nor,
    bitwise_orc1,
    bitwise_orc2,
    cbrt,
    ceiling_divide,
    ceiling_quotient,
    ceiling_remainder,
    cos,
    cosh,
    erf,
    erfc,
    exact_integer_root,
    exact_integer_sqrt,
    exp,
    expm1,
    expt_mod,
    extended_gcd,
    factorial,
    fma,
    gamma,
    gcd,
    hypot,
    integer_log,
    inverse_mod,
    is_perfect_square,
    is_prime,
    jacobi,
    lcm,
    lgamma,
    log,
    log10,
    log1p,
    log2,
    logtest,
    next_prime,
    round_divide,
    round_quotient,
    round_remainder,
    sin,
    sinh,
    sqrt,
    tan,
    tanh,
    wrap_signed,
    wrap_unsigned,
)

__all__ = [  # noqa: RUF022
    "acos",
    "acosh",
    "asin",
    "asinh",
    "atan",
    "atan2",
    "atanh",
    "binomial",
    "bitwise_andc1",
    "bitwise_andc2",
    "bitwise_eqv",
    "bitwise_nand",
    "bitwise_nor",
    "bitwise_orc1",
    "bitwise_orc2",
    "cbrt",
    "ceiling_divide",
    "ceiling_quotient",
    "ceiling_remainder",
    "cos",
    "cosh",
    "erf",
    "erfc",
    "exact_integer_root",
    "exact_integer_sqrt",
    "exp",
    "expm1",
    "expt_mod",
    "extended_gcd",
    "factorial",
    "fma",
    "gamma",
    "gcd",
    "hypot",
    "integer_log",
    "inverse_mod",
    "is_perfect_square",
    "is_prime",
    "jacobi",
    "lcm",
    "lgamma",
    "log",
    "log10",
    "log1p",
    "log2",
    "logtest",
    "next_prime",
    "round_divide",
    "round_quotient",
    "round_remainder",
    "sin",
    "sinh",
    "sqrt",
    "tan",
    "tanh",
    "wrap_signed",
    "wrap_unsigned",
]
# End of what is generated.
__all__ += ["Context", "Number", "cdef", "isqrt", "library_path"]
__all__ += ["format_number", "read_number", "round_to_places"]
__version__: str = _native.version

_native.connect(
    Decimal=_Decimal,
    Fraction=_Fraction,
    Rational=_Rational,
    binding=_bindings.Binding,
    bindings=_bindings.bindings,
    flags_in_force=_bindings.flags_in_force,
    from_decimal=_foreign.from_decimal,
    from_numpy=_foreign.from_numpy,
    group_by_locale=_formatting.group_by_locale,
    group_fraction=_formatting.group_fraction,
    limit_denominator=_denominators.limit_denominator,
    read=_reading.read,
    read_literal=_reading.read_literal,
    restore=_restore,
    to_mpc=_foreign.to_mpc,
    to_mpf=_foreign.to_mpf,
    to_mpfr=_foreign.to_mpfr,
    to_mpmath=_foreign.to_mpmath,
    to_mpq=_foreign.to_mpq,
    to_sympy=_foreign.to_sympy,
)


@atexit.register
def _outlast_finalizers() -> None:
    """At exit Python empties the modules in `sys.modules`, while finalizers are still to run.

    For the same reason, the private modules import the standard library's functions by name.
    """
    for name in list(sys.modules):
        if name.startswith(f"{__name__}._"):
            del sys.modules[name]


def _in_package(*names: str) -> str:
    return os.path.join(os.path.dirname(os.path.realpath(__file__)), *names)


def library_path() -> str:
    """The shared library inside this package, for `ffi.dlopen` or `ctypes.CDLL`."""
    return _in_package("lib", _library.NAME)


def cdef() -> str:
    """The declarations of the C API, for `ffi.cdef`."""
    with open(_in_package("knum.cdef"), encoding="utf-8") as declarations:
        return declarations.read()
