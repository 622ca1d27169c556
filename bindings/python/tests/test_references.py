"""No operation leaks or drops a reference or a block, whether or not it fails."""

import gc
import math
import operator as op
import pickle
import sys
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from itertools import product

import pytest

import knum
from knum import Context, Number

KERNEL = Context("kernel", max_bits=10_000)
BUILT_INS = [0, -(3**25), 7**800, Fraction(3**50, 7), 1e-300, math.nan, 1.5 + 2j]
NUMBERS = [
    *map(Number, [*BUILT_INS, "1/3+2i", "#real"]),
    KERNEL.call("real->inexact", Number(1, 3)),
]
OPERANDS = [*NUMBERS, *BUILT_INS, Decimal("0.1"), "12", object()]

UNARY = [op.neg, op.pos, op.invert, op.index, abs, bool, int, float, complex, hash, str, repr]
UNARY += [round, math.floor, math.ceil, math.trunc, sys.getsizeof, knum.sqrt, knum.isqrt, knum.erf]
UNARY += [op.attrgetter(name) for name in ("real", "imag", "numerator", "denominator")]
UNARY += map(
    op.methodcaller, ["conjugate", "as_integer_ratio", "bit_count", "bit_length", "to_bytes"]
)
UNARY += [op.methodcaller("__format__", case) for case in ("x", ">9", ".2f", "?")]
UNARY += [op.methodcaller("__round__", places) for places in (2, -99, None, "")]
UNARY += [lambda x: pickle.loads(pickle.dumps(x)), lambda x: Number(value=str(x), radix=10)]
BINARY = [op.add, op.sub, op.mul, op.truediv, op.floordiv, op.mod, divmod, op.and_, op.rshift]
BINARY += [op.eq, op.lt, Number, knum.gcd, knum.extended_gcd, knum.round_divide]
BINARY += [lambda a, b: pow(a, b, Number(7**30)), lambda a, b: KERNEL.call("div-and-mod", a, b)]
BINARY += [lambda a, b: KERNEL.call("+", a, b, a, b, a, cycle=1), lambda a, _: a ** Number(1, 2)]


def run(function, cases):
    for arguments in cases:
        with suppress(ArithmeticError, AttributeError, TypeError, ValueError):
            function(*arguments)


@pytest.fixture(autouse=True, scope="module")
def quick_collections():
    """Each census would otherwise walk all that the other tests have imported."""
    gc.freeze()
    yield
    gc.unfreeze()


def census():
    gc.collect()
    # It keeps the names that were last looked up.
    getattr(sys, "_clear_internal_caches", sys._clear_type_cache)()
    return [sys.getrefcount(each) for each in OPERANDS if each != 0], sys.getallocatedblocks()


@pytest.mark.parametrize("function", [*UNARY, *BINARY])
def test_counts_stay_level(function):
    cases = list(product(OPERANDS, repeat=2) if function in BINARY else zip(NUMBERS * 40))
    run(function, cases)
    # Spare objects would hide a leak of Numbers.
    held = [Number(n) for n in range(1000)]
    references, blocks = census()
    for _ in range(30 if function in BINARY else 1):
        run(function, cases)
    after = census()
    assert (after[0], len(held)) == (references, 1000)
    assert after[1] - blocks < 25
