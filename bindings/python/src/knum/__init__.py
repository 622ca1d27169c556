"""The numeric tower: `Number` for Python's operators, functions for number theory and correctly
rounded results, and `Context` for each dialect's procedures."""

import atexit
import os
import sys
from decimal import Decimal as _Decimal
from fractions import Fraction as _Fraction
from numbers import Rational as _Rational

from . import (
    _bindings,
    _denominators,
    _floats,
    _foreign,
    _formatting,
    _library,
    _native,
    _precision,
    _reading,
)
from ._native import Context, Number, isqrt
from ._native import _restore as _restore
from ._native import format_number as format_number
from ._native import read_number as read_number
from ._native import round_to_places as round_to_places
from ._precision import e as e
from ._precision import pi as pi
from ._precision import precision as precision

# isort: off
# Generated from catalogue/ by `make generated`. Do not edit.
from ._native import (
    acos as acos,
    acosh as acosh,
    asin as asin,
    asinh as asinh,
    atan as atan,
    atan2 as atan2,
    atanh as atanh,
    binomial as binomial,
    bitwise_andc1 as bitwise_andc1,
    bitwise_andc2 as bitwise_andc2,
    bitwise_eqv as bitwise_eqv,
    bitwise_nand as bitwise_nand,
    bitwise_nor as bitwise_nor,
    bitwise_orc1 as bitwise_orc1,
    bitwise_orc2 as bitwise_orc2,
    cbrt as cbrt,
    ceiling_divide as ceiling_divide,
    ceiling_quotient as ceiling_quotient,
    ceiling_remainder as ceiling_remainder,
    cos as cos,
    cosh as cosh,
    erf as erf,
    erfc as erfc,
    exact_integer_root as exact_integer_root,
    exact_integer_sqrt as exact_integer_sqrt,
    exp as exp,
    expm1 as expm1,
    expt_mod as expt_mod,
    extended_gcd as extended_gcd,
    factorial as factorial,
    fma as fma,
    gamma as gamma,
    gcd as gcd,
    hypot as hypot,
    integer_log as integer_log,
    inverse_mod as inverse_mod,
    is_perfect_square as is_perfect_square,
    is_prime as is_prime,
    jacobi as jacobi,
    lcm as lcm,
    lgamma as lgamma,
    log as log,
    log10 as log10,
    log1p as log1p,
    log2 as log2,
    logtest as logtest,
    next_prime as next_prime,
    round_divide as round_divide,
    round_quotient as round_quotient,
    round_remainder as round_remainder,
    sin as sin,
    single as single,
    sinh as sinh,
    sqrt as sqrt,
    tan as tan,
    tanh as tanh,
    wrap_signed as wrap_signed,
    wrap_unsigned as wrap_unsigned,
)
# End of what is generated.

# This list is closed: a later name could replace one of a program that imports `*`.
__all__ = [
    "Context", "Number", "acos", "acosh", "asin", "asinh", "atan", "atan2", "atanh", "binomial",
    "bitwise_andc1", "bitwise_andc2", "bitwise_eqv", "bitwise_nand", "bitwise_nor", "bitwise_orc1",
    "bitwise_orc2", "cbrt", "cdef", "ceiling_divide", "ceiling_quotient", "ceiling_remainder",
    "cos", "cosh", "erf", "erfc", "exact_integer_root", "exact_integer_sqrt", "exp", "expm1",
    "expt_mod", "extended_gcd", "factorial", "fma", "gamma", "gcd", "hypot", "integer_log",
    "inverse_mod", "is_perfect_square", "is_prime", "isqrt", "jacobi", "lcm", "lgamma",
    "library_path", "log", "log1p", "log2", "log10", "logtest", "next_prime", "round_divide",
    "round_quotient", "round_remainder", "sin", "sinh", "sqrt", "tan", "tanh",
]  # fmt: skip
__version__: str = _native.version

_native.connect(
    Decimal=_Decimal,
    Fraction=_Fraction,
    Rational=_Rational,
    binding=_bindings.Binding,
    bindings=_bindings.bindings,
    flags_in_force=_bindings.flags_in_force,
    from_decimal=_foreign.from_decimal,
    from_foreign_float=_foreign.from_foreign_float,
    from_numpy=_foreign.from_numpy,
    group_by_locale=_formatting.group_by_locale,
    group_fraction=_formatting.group_fraction,
    limit_denominator=_denominators.limit_denominator,
    ordered_alike=_floats.ordered_alike,
    read=_reading.read,
    read_at=_precision.read_at,
    read_literal=_reading.read_literal,
    repr_long=_floats.repr_long,
    repr_single=_floats.repr_single,
    restore=_restore,
    to_mpc=_foreign.to_mpc,
    to_mpf=_foreign.to_mpf,
    to_mpf_pair=_foreign.to_mpf_pair,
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
