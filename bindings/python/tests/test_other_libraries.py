"""SymPy, mpmath, gmpy2, NumPy and `statistics` take a Number at its true value."""

import numbers
import operator as op
import statistics
from fractions import Fraction
from itertools import permutations

import gmpy2
import mpmath
import numpy
import pytest
import sympy
from hypothesis import given

import knum
from knum import Context, Number
from support import identity, integers, outcome, rationals

BIG = 10**30


@given(rationals)
def test_sympy_takes_a_rational_exactly(q):
    converted = sympy.sympify(Number(q), strict=True)
    assert (converted.is_Rational, converted.p, converted.q) == (True, q.numerator, q.denominator)
    assert identity(Number(converted)) == q


def test_sympy_arithmetic_stays_exact_on_either_side():
    x, third = sympy.Symbol("x"), Number(1) / 3
    assert sympy.Integer(BIG + 1) - Number(BIG) == 1 == Number(BIG + 1) - sympy.Integer(BIG)
    assert x * third == third * x == x / 3
    assert x ** Number(2) + Number("1/2+3i") == x**2 + sympy.Rational(1, 2) + 3 * sympy.I
    assert sympy.sqrt(Number(8)) == 2 * sympy.sqrt(2)
    assert sympy.Matrix([[third, 1], [0, third]]).det() == sympy.Rational(1, 9)
    assert sympy.Integer(BIG + 1) > Number(BIG)


@pytest.mark.parametrize("x", [0.1, 1e-300, float("inf"), 1.5 - 2j])
def test_sympy_takes_an_inexact_number_as_the_built_in(x):
    assert sympy.sympify(Number(x)) == sympy.sympify(x)


@pytest.mark.parametrize("precision", [20, 53, 400])
@given(q=rationals)
def test_mpmath_rounds_once_at_its_own_precision(precision, q):
    expected = gmpy2.mpq(gmpy2.mpfr(gmpy2.mpq(q), precision))
    with mpmath.workprec(precision):
        assert gmpy2.mpq(*mpmath.libmp.to_rational(mpmath.mpf(Number(q))._mpf_)) == expected


def test_mpmath_arithmetic_and_functions():
    with mpmath.workdps(60):
        assert mpmath.mpf(BIG + 1) - Number(BIG) == 1 == Number(BIG + 1) - mpmath.mpf(BIG)
        assert mpmath.sqrt(Number(2)) == mpmath.sqrt(2)
        assert mpmath.mpf(Number(0.1)) == mpmath.mpf(0.1)
        assert mpmath.mpmathify(Number("1/3+2i")) == mpmath.mpc(mpmath.mpf(1) / 3, 2)
        assert mpmath.mpf(1) * Number(1.5 + 2j) == mpmath.mpc(1.5, 2)
    # An integer operand is not rounded first, as an int is not.
    assert mpmath.mpf(2**200) - Number(2**200 + 1) == -1


@given(rationals, integers)
def test_gmpy2_converts_both_ways(q, n):
    assert (gmpy2.mpq(Number(q)), gmpy2.mpz(Number(n))) == (q, n)
    assert gmpy2.mpfr(Number(q), 200) == gmpy2.mpfr(gmpy2.mpq(q), 200)
    assert (identity(Number(gmpy2.mpq(q))), identity(Number(gmpy2.mpz(n)))) == (q, n)


@pytest.mark.parametrize("symbol", ["+", "-", "*", "/", "//", "%", "<", "=="])
@pytest.mark.parametrize("a", [BIG + 1, Fraction(BIG, 7)])
@pytest.mark.parametrize("b", [BIG, Fraction(-1, 3)])
def test_gmpy2_arithmetic_stays_exact_on_either_side(symbol, a, b):
    function = eval(f"lambda a, b: a {symbol} b")
    theirs = gmpy2.mpz(a) if isinstance(a, int) else gmpy2.mpq(a)
    assert identity(function(theirs, Number(b))) == function(Fraction(a), b)
    assert identity(function(Number(b), theirs)) == function(b, Fraction(a))


def test_an_operator_with_gmpy2_on_the_left_gives_a_number():
    three = gmpy2.mpz(3)
    # Often enough for Python to specialize the instructions.
    for _ in range(200):
        results = [three + Number(1), three ** Number(100), three * Number(4), three % Number(7)]
        results += [gmpy2.mpq(1, 2) ** Number(3), gmpy2.mpz(8) ** Number(1, 3)]
        assert all(isinstance(each, Number) for each in results)
        assert list(map(identity, results)) == [4, 3**100, 12, 3, Fraction(1, 8), 2]
        assert gmpy2.mpq(Number(3)) == 3


@pytest.mark.parametrize("function", [gmpy2.bit_test, gmpy2.unpack, gmpy2.f_div_2exp])
def test_gmpy2_refuses_a_count_of_bits_that_it_would_misread(function):
    with pytest.raises(TypeError):
        function(100, Number(3))


def test_gmpy2_takes_floats_whole():
    with gmpy2.context(precision=10):
        assert gmpy2.mpfr(Number(0.1), 53) == 0.1
        assert gmpy2.mpc(Number(0.1 + 2j), 53) == 0.1 + 2j


@pytest.mark.parametrize("scalar", [numpy.int8, numpy.int64, numpy.uint64])
def test_numpy_integers_stay_exact_on_either_side(scalar):
    three = scalar(3)
    results = [three + Number(BIG), Number(BIG) * three, three / Number(BIG), Number(1) / three]
    assert list(map(identity, results)) == [BIG + 3, 3 * BIG, Fraction(3, BIG), Fraction(1, 3)]
    assert three ** Number(100) == 3**100


@pytest.mark.parametrize(
    "scalar",
    [numpy.float16, numpy.float32, numpy.longdouble, numpy.complex64, numpy.clongdouble],
)
@pytest.mark.parametrize("x", [1.5, -4.0, -0.0, float("inf"), float("nan")])
def test_numpy_floats_are_the_built_ins_that_they_equal(scalar, x):
    theirs = scalar(x)
    plain = complex(x) if numpy.iscomplexobj(theirs) else x
    for function in Number, knum.sqrt, lambda z: Context().call("+", z):
        assert outcome(function, theirs) == outcome(function, plain)
    assert x != x or hash(Number(theirs)) == hash(theirs)
    for function in op.add, op.truediv, op.pow, divmod, op.eq, op.ne, op.lt, op.ge:
        for n in Number(-4), Number(1, 3), Number(10**5000), Number(1.5):
            assert outcome(function, n, theirs) == outcome(function, n, plain)
            assert outcome(function, theirs, n) == outcome(function, plain, n)


@pytest.mark.filterwarnings("error")
def test_a_long_double_keeps_every_bit():
    limits = numpy.finfo(numpy.longdouble)
    for x in 1 + limits.eps, numpy.longdouble(-1) / 3, limits.max, limits.smallest_subnormal:
        q = Number(*x.as_integer_ratio())
        above = q + abs(q) / 2**200
        assert Number(x) == q == x == q
        assert x < above > x != above
        assert q - x == x - q == 0
        assert Number(x * numpy.clongdouble(1j)) == q * Number("+i") == x * numpy.clongdouble(1j)
    assert knum.log(1 + limits.eps) == knum.log1p(float(limits.eps))


def test_numpy_arrays_hold_numbers_as_objects():
    thirds = numpy.arange(1, 4) / Number(3)
    assert identity(thirds @ thirds) == Fraction(14, 9)
    assert identity(numpy.array([Number(BIG), Number(1)]).sum()) == BIG + 1
    assert identity(numpy.mean([Number(1), Number(BIG)])) == Fraction(BIG + 1, 2)
    assert thirds.astype(float).tolist() == [1 / 3, 2 / 3, 1.0]
    assert identity(numpy.float64(0.5) + Number(1)) == identity(1.5)


@pytest.mark.parametrize("function", [statistics.mean, statistics.variance, statistics.pstdev])
@pytest.mark.parametrize("other", [0.25, Fraction(1, 4), 4, Number(0.25)])
def test_statistics_mixes_numbers_with_the_built_ins(function, other):
    built_in = other if type(other) in (float, Fraction, int) else Fraction(1, 4)
    expected = function([Fraction(1), Fraction(2, 3), built_in])
    for values in permutations([Number(1), Number(2, 3), other]):
        assert function(values) == expected


AVERAGES = ["mean", "fmean", "harmonic_mean", "geometric_mean", "median"]
SPREADS = ["variance", "pvariance", "stdev", "pstdev"]


@pytest.mark.parametrize("name", AVERAGES + SPREADS)
@pytest.mark.parametrize("data", [(0.1, 0.2), (0.1, 1, 0.7), (1.0, 3.0)])
def test_statistics_of_floats_are_floats(name, data):
    function = getattr(statistics, name)
    for values in permutations(data):
        assert identity(function([*map(Number, values)])) == identity(function(values))
        assert identity(function([*map(Number, values), 0.5])) == identity(function([*values, 0.5]))


def test_the_mean_of_bounded_reals_is_a_float():
    tenth = Context("kernel").call("real->inexact", Number(1, 10))
    assert identity(statistics.mean([tenth, Number(1)])) == identity(statistics.mean([0.1, 1]))


def test_the_built_ins_keep_their_places_in_the_tower():
    class Float(float):
        """The abstract classes have no answer for this in their caches."""

    assert not isinstance(Float(), (numbers.Rational, Number, type(Number(1))))
    assert not isinstance(Number(1, 2), numbers.Integral)
