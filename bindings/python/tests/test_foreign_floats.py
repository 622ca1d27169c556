"""mpmath's and gmpy2's floats, in both directions."""

import math

import gmpy2
import mpmath
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

import knum
from knum import Context, Number
from support import fractions, identity, integers

SPECIALS = [0.0, -0.0, math.inf, -math.inf, math.nan]
precisions = st.sampled_from([2, 24, 53, 64, 65, 1000])


def mpf(mantissa, exponent):
    return mpmath.mp.make_mpf(mpmath.libmp.from_man_exp(mantissa, exponent))


@given(integers, st.integers(-2000, 2000) | st.sampled_from([2**51, -(2**51)]))
def test_an_mpf_goes_both_ways(mantissa, exponent):
    theirs = mpf(mantissa, exponent)
    x = Number(theirs)
    assert x == Number(2, precision=4000) ** exponent * mantissa == theirs
    assert x.precision == max(53, theirs.bc)
    assert mpmath.mpmathify(x)._mpf_ == theirs._mpf_
    assert mpmath.mpf(x) == +theirs


def test_an_mpc_goes_both_ways():
    with mpmath.workprec(300):
        theirs = mpmath.mpc(mpmath.pi, mpf(-3, 2**40))
        assert Number(mpmath.mpf(1)).precision == 300
        assert Number(mpmath.pi) == theirs.real
    z = Number(theirs)
    assert (z.real, z.imag) == (theirs.real, theirs.imag)
    assert mpmath.mpc(z)._mpc_ == mpmath.mpmathify(z)._mpc_ == theirs._mpc_


@given(fractions, precisions, st.sampled_from([0, 10**9, -(10**9)]))
def test_an_mpfr_goes_both_ways(q, bits, twos):
    with gmpy2.context(precision=bits):
        theirs = gmpy2.mpfr(gmpy2.mpq(q)) * gmpy2.exp2(twos)
    with gmpy2.context(precision=10):
        x = Number(theirs)
        assert x.precision == bits
        assert twos or x.as_integer_ratio() == theirs.as_integer_ratio()
        assert gmpy2.mpfr(x, bits) == gmpy2.mpfr(x, 1) == theirs
        assert gmpy2.mpfr(x).precision == bits


def test_a_gmpy2_complex_goes_both_ways():
    theirs = gmpy2.mpc("0.1-0.3j", (200, 80))
    z = Number(theirs)
    assert z.precision == 200
    assert z.imag.as_integer_ratio() == gmpy2.mpfr("-0.3", 80).as_integer_ratio()
    assert z.real.as_integer_ratio() == gmpy2.mpfr("0.1", 200).as_integer_ratio()
    assert gmpy2.mpc(z) == gmpy2.mpc(z, 200) == theirs


@pytest.mark.parametrize("x", SPECIALS)
def test_special_values(x):
    ours = Number(gmpy2.mpfr(x, 90))
    assert (identity(ours), ours.precision, repr(float(gmpy2.mpfr(ours)))) == (repr(x), 90, repr(x))
    z = complex(x, -0.0)
    assert identity(Number(gmpy2.mpc(z))) == identity(gmpy2.mpc(Number(z, precision=90))) == repr(z)
    # mpmath has one zero.
    assert identity(Number(mpmath.mpf(x))) == repr(float(mpmath.mpf(ours))) == repr(x + 0.0)


@pytest.mark.parametrize("exponent", [2**52 + 5, -(2**52) - 5, 2**63 - 2, -(2**63), 10**30])
def test_an_exponent_beyond_knum(exponent):
    with pytest.raises(OverflowError, match="exponent"):
        Number(mpf(1, exponent))


@pytest.mark.parametrize("exponent", [2**40, -(2**40)])
def test_an_exponent_beyond_gmpy2(exponent):
    with pytest.raises(OverflowError, match="exponent"):
        gmpy2.mpfr(Number(mpf(1, exponent)))


def test_functions_take_them_but_dialects_do_not():
    with gmpy2.context(precision=200):
        assert gmpy2.mpfr(knum.log(gmpy2.mpfr(3))) == gmpy2.log(3)
    assert Context().call("number?", mpmath.mpf(1)) is False
    assert isinstance(Number(1, precision=99) + mpmath.mpf(1), mpmath.mpf)


def test_sympy_keeps_the_precision():
    theirs = sympy.Float("0.1", precision=200)
    assert sympy.sympify(Number("0.1", precision=200)) == theirs
    assert repr(Number(theirs)) == "Number('0.1', precision=200)"
