"""The package's plain functions, against `math`, gmpy2 and MPFR."""

import inspect
import math
import pickle
from decimal import Decimal
from fractions import Fraction

import gmpy2
import pytest
from hypothesis import given
from hypothesis import strategies as st

import knum
from knum import Number
from support import identity, integers, outcome

naturals = integers.map(abs)
positives = naturals.map(lambda n: n + 1)
divisors = integers.filter(bool)
short = st.integers(0, 2**90)


def divided(rounding):
    return lambda a, b: (q := rounding(Fraction(a, b)), a - q * b)


def integer_log(n, base):
    return next(k for k in range(n.bit_length()) if base ** (k + 1) > n)


ON_INTEGERS = {
    "gcd": (math.gcd, integers, integers, integers),
    "lcm": (math.lcm, integers, integers),
    "expt_mod": (pow, integers, st.integers(-99, 99), divisors),
    "inverse_mod": (lambda a, m: pow(a, -1, m), integers, divisors),
    "extended_gcd": (gmpy2.gcdext, integers, integers),
    "jacobi": (gmpy2.jacobi, integers, naturals.map(lambda n: n | 1)),
    "is_prime": (gmpy2.is_prime, short),
    "next_prime": (gmpy2.next_prime, short),
    "isqrt": (math.isqrt, integers),
    "exact_integer_sqrt": (gmpy2.isqrt_rem, naturals),
    "exact_integer_root": (gmpy2.iroot_rem, naturals, st.integers(1, 9)),
    "integer_log": (integer_log, positives, st.integers(2, 2**70)),
    "is_perfect_square": (gmpy2.is_square, integers | integers.map(lambda n: n * n)),
    "factorial": (math.factorial, st.integers(-1, 500)),
    "binomial": (math.comb, short, st.integers(0, 40)),
    "ceiling_divide": (divided(math.ceil), integers, integers),
    "ceiling_quotient": (lambda a, b: divided(math.ceil)(a, b)[0], integers, integers),
    "ceiling_remainder": (lambda a, b: divided(math.ceil)(a, b)[1], integers, integers),
    "round_divide": (divided(round), integers, integers),
    "round_quotient": (lambda a, b: divided(round)(a, b)[0], integers, integers),
    "round_remainder": (lambda a, b: divided(round)(a, b)[1], integers, integers),
    "bitwise_eqv": (lambda a, b, c: ~(~(a ^ b) ^ c), integers, integers, integers),
    "bitwise_nand": (lambda a, b: ~(a & b), integers, integers),
    "bitwise_nor": (lambda a, b: ~(a | b), integers, integers),
    "bitwise_andc1": (lambda a, b: ~a & b, integers, integers),
    "bitwise_andc2": (lambda a, b: a & ~b, integers, integers),
    "bitwise_orc1": (lambda a, b: ~a | b, integers, integers),
    "bitwise_orc2": (lambda a, b: a | ~b, integers, integers),
    "logtest": (lambda a, b: bool(a & b), integers, integers),
}
# Arguments inside each function's real domain.
ON_REALS = {
    name: [Fraction(7, 5) if name == "acosh" else Fraction(5, 7)]
    for name in ["sqrt", "cbrt", "exp", "expm1", "log", "log1p", "log2", "log10"]
    + [f"{arc}{name}{h}" for arc in ("", "a") for name in ("sin", "cos", "tan") for h in ("", "h")]
} | {name: [Fraction(1, 3), Fraction(-2, 7)] for name in ("atan2", "hypot")}
ON_FLOATS = {"erf": [0.7], "erfc": [9.1], "gamma": [4.3], "lgamma": [4.3], "fma": [0.1, 10.0, -1.0]}


def test_importing_everything_gives_what_it_first_did():
    functions = set(knum.__all__) - {"Context", "Number", "cdef", "library_path"}
    assert functions == {*ON_INTEGERS, *ON_REALS, *ON_FLOATS}


def test_every_function_has_a_signature_and_pickles():
    for function in filter(inspect.isbuiltin, vars(knum).values()):
        assert pickle.loads(pickle.dumps(function)) is function
        assert inspect.signature(function).parameters


@pytest.mark.parametrize("name", ON_INTEGERS)
@given(data=st.data())
def test_integer_functions(name, data):
    oracle, *strategies = ON_INTEGERS[name]
    arguments = data.draw(st.tuples(*strategies))
    expected = outcome(oracle, *arguments)
    for each in arguments, map(Number, arguments):
        assert outcome(getattr(knum, name), *each) == expected


@pytest.mark.parametrize("name", [*ON_REALS, *ON_FLOATS])
def test_real_functions_are_correctly_rounded(name):
    arguments = (ON_REALS | ON_FLOATS)[name]
    with gmpy2.context(precision=300):
        precise = getattr(gmpy2, name)(*(gmpy2.mpfr(gmpy2.mpq(x)) for x in arguments))
    expected = float(
        Fraction(*map(int, (precise[0] if name == "lgamma" else precise).as_integer_ratio()))
    )
    for each in arguments, map(Number, arguments):
        result = getattr(knum, name)(*each)
        assert (result, type(result) is float) == (expected, name in ON_FLOATS)


def test_exact_arguments_stay_exact_and_may_be_huge():
    results = [knum.sqrt(Decimal("2.25")), knum.cbrt(-27), knum.log(8, 2), knum.log10(10**400)]
    assert list(map(identity, results)) == [Fraction(3, 2), -3, 3, 400]
    assert (str(knum.sqrt(-4)), knum.factorial(True), knum.gcd()) == ("+2i", 1, 0)
    assert [knum.is_prime(7), knum.logtest(1, 2)] == [True, False]
    assert type(knum.is_prime(7)) is bool


@pytest.mark.parametrize(
    ("name", "arguments", "error", "message"),
    [
        ("sqrt", ["4"], TypeError, "sqrt: argument 1: not a number"),
        ("gcd", [1, None], TypeError, "gcd: argument 2: not a"),
        ("is_prime", [7.0], TypeError, "is_prime: argument 1: not an exact integer"),
        ("atan", [1, 2], TypeError, "atan: wrong number of arguments"),
        ("extended_gcd", [1], TypeError, "extended_gcd: wrong number of arguments"),
        ("extended_gcd", [1, 0.5], TypeError, "extended_gcd: argument 2"),
        ("fma", [1.0], TypeError, "fma: wrong number of arguments"),
        ("erf", ["1"], TypeError, "real number"),
        ("log", [0], ValueError, "log: argument 1"),
        ("expt_mod", [2, 3, 0], ZeroDivisionError, "expt_mod: argument 3"),
        ("factorial", [10**12], OverflowError, "factorial: result too large"),
    ],
)
def test_errors_name_the_function(name, arguments, error, message):
    with pytest.raises(error, match=message):
        getattr(knum, name)(*arguments)
