"""Singles and long floats as Python numbers, against float, Fraction, NumPy and MPFR."""

import copy
import locale
import math
import numbers
import operator as op
import pickle
import statistics
import sys
from decimal import Decimal
from fractions import Fraction
from itertools import product

import gmpy2
import numpy
import pytest
from hypothesis import given
from hypothesis import strategies as st

import knum
from knum import Number, single
from support import complexes, floats, fractions, outcome

SPECIALS = [0.0, -0.0, math.inf, -math.inf, math.nan]
DIVISIONS = [op.truediv, op.floordiv, op.mod, divmod]
VAST = 2**50
precisions = st.sampled_from([2, 24, 53, 54, 64, 65, 200])


def long(x):
    """A long float with a double's bits."""
    return Number(x, precision=53, rounding="truncate")


def exactly(x):
    return Fraction(*map(int, x.as_integer_ratio()))


def power_of_two(exponent):
    return Number(2, precision=70) ** exponent


@pytest.mark.parametrize("make", [single, long, lambda x: Number(x, precision=100)])
@pytest.mark.parametrize("function", [op.add, op.sub, op.mul, op.lt, op.eq, *DIVISIONS])
def test_zeros_infinities_and_errors_are_those_of_float(make, function):
    values = [*SPECIALS, 1.0, -1.0, 0.5, -4.0]
    for a, b in product(values, [*values, 0, 2, Fraction(-1, 2)]):
        for theirs in b, make(b):
            plain = b if theirs is b else float(b)
            assert outcome(function, make(a), theirs) == outcome(function, a, plain), (a, b)
            assert outcome(function, theirs, make(a)) == outcome(function, plain, a), (a, b)


@pytest.mark.parametrize("make", [single, long])
def test_special_powers_are_those_of_float(make):
    for a, b in product([*SPECIALS, 1.0, -1.0, 4.0, 0, 1], [*SPECIALS, 1.0, -1.0, 2.0, 0, -3, 3]):
        assert outcome(pow, make(a), b) == outcome(pow, float(a), b), (a, b)
        assert outcome(pow, a, make(b)) == outcome(pow, a, float(b)), (a, b)
    assert complex(make(-4) ** 0.5) == 2j
    for exponent in -1, -1.5, 1j:
        with pytest.raises(ZeroDivisionError):
            make(0j) ** exponent
    with pytest.raises(OverflowError):
        make(2) ** 2**60


@pytest.mark.parametrize("function", [op.add, op.mul, op.floordiv, op.mod, op.pow])
def test_a_result_has_the_wider_format(function):
    for other in 0, 1, 3.0, math.inf, single(3), Number(3, precision=60):
        x = Number(3, precision=100)
        assert function(other, x).precision == 100
        assert other == 0 or function(x, other).precision == 100
    assert function(single(3), 2).precision == 24
    assert function(single(3), 2.0).precision == 53


@pytest.mark.parametrize("function", [op.add, op.sub, op.mul, op.truediv, op.floordiv, op.mod])
@given(fractions, fractions.filter(bool), precisions.filter(lambda bits: bits != 53))
def test_arithmetic_rounds_the_true_result_once(function, a, b, bits):
    x = Number(a, precision=bits)
    expected = gmpy2.mpfr(gmpy2.mpq(function(exactly(x), b)), bits)
    assert exactly(function(x, b)) == exactly(expected)


@given(fractions, precisions.filter(lambda bits: bits != 53))
def test_a_long_float_acts_as_its_true_value(q, bits):
    x, q = Number(q, precision=bits), exactly(gmpy2.mpfr(gmpy2.mpq(q), bits))
    for function in (
        int,
        round,
        math.floor,
        math.ceil,
        math.trunc,
        bool,
        hash,
        Number.as_integer_ratio,
    ):
        theirs = Fraction.as_integer_ratio if function is Number.as_integer_ratio else function
        assert function(x) == theirs(q)
    assert outcome(float, x) == outcome(float, q)
    assert x.is_integer() == (q.denominator == 1)
    assert q - Fraction(1, 2**4000) < x == q == x.real == x.conjugate()
    assert (exactly(-x), exactly(abs(x)), x.imag, x.imag.precision) == (-q, abs(q), 0, bits)
    assert exactly(round(x, 3)) == exactly(gmpy2.mpfr(gmpy2.mpq(round(q, 3)), bits))


@pytest.mark.parametrize("x", SPECIALS)
@pytest.mark.parametrize("make", [single, long])
def test_special_values_convert_as_floats_do(make, x):
    functions = [int, round, math.floor, bool, float, complex, str, abs, op.neg]
    for function in *functions, lambda x: round(x, 2), op.methodcaller("as_integer_ratio"):
        assert outcome(function, make(x)) == outcome(function, x)


def test_rounding_to_places_may_overflow():
    with pytest.raises(OverflowError):
        round(single(3.4028e38), -35)


@given(floats | complexes)
def test_hashes_are_those_of_the_built_ins(z):
    assert z != z or hash(Number(z, precision=90)) == hash(z)


@pytest.mark.parametrize("exponent", [VAST, -VAST, VAST + 7])
def test_a_vast_exponent_builds_no_integer(exponent):
    x = -3 * power_of_two(exponent)
    assert hash(x) == hash(-3 * pow(2, exponent, sys.hash_info.modulus))
    assert x.is_integer() == (x < -(10**100)) == (x < Decimal(-1)) == (exponent > 0)
    assert eval(repr(x)) == x == pickle.loads(pickle.dumps(x))
    assert outcome(x.as_integer_ratio) is OverflowError
    assert outcome(math.floor, x) == (OverflowError if exponent > 0 else -1)
    assert outcome(float, x) == (OverflowError if exponent > 0 else "-0.0")
    assert outcome(format, x, ".1f") == (OverflowError if exponent > 0 else "-0.0")
    assert round(x, 2) == (x if exponent > 0 else 0)


@pytest.mark.parametrize("relation", [op.lt, op.le, op.eq, op.ne, op.gt])
def test_decimals_compare_exactly(relation):
    texts = ["0.1", "0.5", "-0.5", "0", "1e-400", "1e999", "0.5000000000000000000000000000000001"]
    for a, b in product(texts, texts):
        x, d = Number(a, precision=80), Decimal(b)
        assert relation(x, d) == relation(exactly(x), Fraction(d))
        assert relation(d, x) == relation(Fraction(d), exactly(x))
    for text in "inf", "nan", "1e999999999999999999", "1e-999999999999999999":
        assert outcome(relation, long(1), Decimal(text)) == outcome(relation, 1.0, Decimal(text))
    for z in 1 + 0j, 1 + 1j:
        assert outcome(relation, long(z), Decimal(1)) == outcome(relation, z, Decimal(1))


def joined(*choices):
    return st.tuples(*map(st.sampled_from, choices)).map("".join)


specifications = joined(
    ["", "", "<", "*^", "=", "0=", "é>"],
    ["", "+", " "],
    ["", "z"],
    ["", "", "#"],
    ["", "", "0"],
    ["", "9", "30"],
    ["", "", ",", "_"],
    ["", "", ".0", ".1", ".5", ".30"],
    ["", "", "", *"eEfFgGndx"],
)
normal = floats.filter(lambda x: not 0 < abs(x) < sys.float_info.min)
everyday = normal | st.sampled_from([1e16, 1e15, 1e-4, 1e-5, 123456.0, -0.004, 1234.5, 1e23])


@given(st.lists(specifications, min_size=20), everyday, everyday)
def test_formats_are_those_of_the_built_ins(specifications, x, y):
    for specification, z in product(["", *specifications], [x, complex(x, y)]):
        assert outcome(format, long(z), specification) == outcome(format, z, specification), (
            specification
        )


def test_formats_show_the_true_digits():
    x = Number(2, 3, precision=100)
    digits = str(round(exactly(x) * 10**40))
    assert (f"{x:.40f}", f"{x:.38%}") == (f"0.{digits}", f"{digits[:2]}.{digits[2:]}%")
    assert f"{single(0.1):.20%}" == "10.00000014901161193848%"
    assert f"{Number('1e400', precision=80):>12.2e}" == "   1.00e+400"


def test_the_locale_groups_a_long_float(monkeypatch):
    german = locale.localeconv() | {"thousands_sep": ".", "decimal_point": ",", "grouping": [3, 0]}
    monkeypatch.setattr(knum._formatting, "localeconv", lambda: german)
    assert f"{long(-1234567.25):.9n}" == "-1.234.567,25"


@given(st.floats(width=32, allow_nan=False))
def test_a_single_has_its_own_shortest_digits(x):
    assert float(str(single(x))) == float(str(numpy.float32(x)))


def sized_numbers():
    makers = precisions.map(lambda bits: lambda z: Number(z, precision=bits))
    makers |= st.sampled_from([single, long])
    return st.builds(lambda make, z: make(z), makers, fractions | floats | complexes)


@given(sized_numbers())
def test_repr_pickles_and_copies_keep_the_value_and_the_precision(z):
    text = repr(z)
    for again in eval(text), pickle.loads(pickle.dumps(z)), copy.copy(z), copy.deepcopy(z):
        assert (str(again), again.precision) == (str(z), z.precision)
        assert again == z or z != z
    if "precision" in text:
        with knum.precision(7, rounding="floor"):
            assert str(eval(text)) == str(z)


def test_reprs():
    assert repr(Number("0.1", precision=100)) == "Number('0.1', precision=100)"
    assert repr(single(0.1 - 2j)) == "single(complex(0.1, -2.0))"
    # Through a double, this single's shortest digits round to its neighbour.
    awkward = single(Fraction("7.038531e-26"))
    assert eval(repr(awkward)) == awkward
    for z in long("1e23+1e400j"), long(1e23) * 1j + long("1e400"), long("1e-320"):
        assert eval(repr(z)) == z


def test_complex_numbers():
    z = Number("1/3-2i", precision=100)
    third = exactly(gmpy2.mpfr(gmpy2.mpq(1, 3), 100))
    assert (z.real, z.imag, z.conjugate().imag, complex(z)) == (third, -2, 2, 1 / 3 - 2j)
    assert hash(z) == hash(third - 2 * Number("+i"))
    assert abs(single(3 + 4j)) == 5
    assert not single(0j)
    assert isinstance(z.real, numbers.Real)
    assert not isinstance(z, numbers.Real)
    for function in int, float, round, math.floor, lambda z: z // 1, lambda z: z < 1:
        assert outcome(function, z) is TypeError
    assert outcome(op.truediv, z, 0j) is ZeroDivisionError


def test_numpy_and_statistics_lose_no_bits():
    x = Number(1, 3, precision=100)
    for scalar in numpy.float32(2), numpy.float64(2), numpy.int8(2):
        assert exactly(scalar * x) == exactly(x * scalar) == 2 * exactly(x)
    assert numpy.array([x, x]).sum() == 2 * exactly(x)
    assert Number(numpy.float32(0.1)).precision == 53
    assert statistics.mean([x, x, Number(0.5)]) == (2 * exactly(x) + Fraction(1, 2)) / 3
