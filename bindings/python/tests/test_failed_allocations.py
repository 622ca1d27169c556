"""Whichever of Python's allocations fails, a call raises MemoryError or gives its usual answer."""

import math
import pickle
import sys
from decimal import Decimal
from fractions import Fraction

import pytest

import knum
from knum import Context, Number

testcapi = pytest.importorskip("_testcapi")

KERNEL = Context("kernel")
NUMBERS = [*map(Number, [7**900, Fraction(3**50, 7), 1.5e-300, 1.5 + 2j, "1/3+2i", "#e+infinity"])]
NUMBERS += [KERNEL.call("real->inexact", Number(1, 3))]
NUMBERS += [Number(1, 3, precision=200), Number("1/3+2i", precision=70), knum.single(0.1)]
CALLS = """
round(x); round(x, 2); round(x, 60); round(x, -60); round(x, 10**30); round(x, -10**30)
math.floor(x); int(x); float(x); complex(x)
str(x); repr(x); hash(-x); abs(x); x.real; x.imag; x.conjugate(); x.numerator; x.as_integer_ratio()
x.limit_denominator(5); x.to_bytes(400); x.bit_count(); x.__sizeof__(); x.__reduce__()
format(x, ".3f"); format(x, ">9"); format(x, ",.60g"); format(x, "n"); format(x, "#x")
x + Fraction(1, 3); x * 7**900; x / 1.5; divmod(x, 1.5); divmod(x, 7); x**2; x < Decimal(1)
Number(f" {x} "); Number(value="0x_f", radix=0); Number(Decimal(1)); type(x)(Fraction(1, 3))
knum.sqrt(x); knum.extended_gcd(x, 10**30); knum.gcd(x, 1, 2, 3, 10**30); knum.erf(x)
KERNEL.call("div-and-mod", x, 7); KERNEL.call("number->string", x); KERNEL.call("+", x, cycle=1)
Number(x, precision=99); Context("t", seed=2**63); pickle.loads(pickle.dumps(x))
"""
NAMES = {"math": math, "pickle": pickle, "Decimal": Decimal, "Fraction": Fraction}
NAMES |= {"knum": knum, "Context": Context, "Number": Number, "KERNEL": KERNEL}


def attempt(call, x, failing):
    # Or else CPython 3.11 needs memory for this frame to pass an exception on.
    sys._getframe()
    try:
        testcapi.set_nomemory(failing, failing + 1)
        try:
            result = call(x)
        finally:
            testcapi.remove_mem_hooks()
    except Exception as error:
        return type(error)
    return repr(result)


@pytest.mark.parametrize("source", CALLS.strip().replace("\n", "; ").split("; "))
def test_each_allocation_may_fail(source):
    call = eval(f"lambda x: {source}", NAMES)
    for x in NUMBERS:
        usual = attempt(call, x, 10**9)
        # Spare objects would hide the allocation of a Number.
        held = [Number(n) for n in range(300)]
        for failing in range(120):
            assert attempt(call, x, failing) in (usual, MemoryError), (x, failing)
            held += Number(1), Number(2)
