"""A huge count of digits, shift or exponent costs nothing when the answer is short."""

import math
from decimal import Decimal
from fractions import Fraction
from typing import Any

import pytest
from hypothesis import given
from hypothesis import strategies as st

from knum import Context, Number
from support import agrees, identity, outcome, rationals, run_python

HUGE = [10**9, 10**10, 2**63, 10**30]
terminating = st.builds(
    lambda n, twos, fives: Fraction(n, 2**twos * 5**fives),
    st.integers(),
    st.integers(0, 90),
    st.integers(0, 90),
)


@pytest.mark.parametrize("digits", HUGE)
@pytest.mark.parametrize("x", [0, 12345, -(7**99), Fraction(1, 3), Fraction(-(7**99), 2)])
def test_rounding_far_left_of_the_point_gives_zero(x: Any, digits: int) -> None:
    assert identity(round(Number(x), -digits)) == identity(round(Number(x), Number(-digits))) == 0


@pytest.mark.parametrize("digits", HUGE)
@pytest.mark.parametrize(
    "x", [12345, Fraction(1, 2), Fraction(-7, 5**999), Fraction(3, 2**99 * 25)]
)
def test_rounding_beyond_the_last_digit_changes_nothing(x: Any, digits: int) -> None:
    assert identity(round(Number(x), digits)) == x


@pytest.mark.parametrize("denominator", [3, 15, 5**40 + 2, 5**40 * 3])
def test_an_endless_decimal_rounded_far_right_is_too_large(denominator: int) -> None:
    assert outcome(round, Number(1) / denominator, 10**10) is OverflowError


@pytest.mark.parametrize("digits", HUGE)
@pytest.mark.parametrize("x", [-12345.678, 5e-324, 1.7e308, math.inf, math.nan])
def test_floats_round_as_floats(x: float, digits: int) -> None:
    assert agrees(round, x, digits)
    assert agrees(round, x, -digits)


@pytest.mark.parametrize("digits", [*range(40), 300, 3000])
def test_rounding_where_the_answer_becomes_zero(digits: int) -> None:
    half = Fraction(10**digits, 2)
    for x in (half, half + Fraction(1, 7), half - Fraction(1, 7), half + 1, half * 2 - 1):
        for places in range(-digits - 2, -digits + 2):
            assert agrees(round, x, places)
            assert agrees(round, -x, places)


@pytest.mark.parametrize("digits", [49, 50, 51, 52, 300, 3000])
def test_rounding_where_a_tiny_number_becomes_zero(digits: int) -> None:
    half = Fraction(1, 2 * 10**digits)
    for x in (half, half * Fraction(1000, 999), half * Fraction(999, 1001), half / 9):
        assert agrees(round, x, digits)
        assert agrees(round, -x, digits)


@given(terminating | rationals, st.integers(-100, 100))
def test_rounding_around_the_last_digit(x: Any, digits: int) -> None:
    assert agrees(round, x, digits)


@pytest.mark.parametrize("style", ["g", "G", ""])
@pytest.mark.parametrize("precision", [10**9, 2**31 - 1])
@pytest.mark.parametrize("x", [0.0, 0.5, -12345.0, 0.1, 1e22, 1e300, 2.0**-40, 5e-324])
def test_a_general_format_stops_at_the_last_digit(x: float, precision: int, style: str) -> None:
    # No double has as many as 800 significant digits.
    expected = format(x, f".800{style}")
    if not style and x.is_integer():
        assert outcome(format, Number(int(x)), f".{precision}") is ValueError
    else:
        assert format(Number(Fraction(x)), f".{precision}{style}") == expected


@given(terminating)
def test_a_general_format_keeps_every_digit(q: Fraction) -> None:
    assert Fraction(f"{Number(q):.10000000000g}") == q


@given(st.floats(allow_nan=False, allow_infinity=False).filter(bool), st.integers(0, 900))
def test_general_formats_around_the_last_digit(x: float, precision: int) -> None:
    for case in (f".{precision}g", f"#.{precision}g"):
        assert format(Number(Fraction(x)), case) == format(x, case)


def test_counts_that_the_size_limit_would_allow_build_no_power() -> None:
    script = """
import resource
from knum import Number
in_use = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (in_use + 2**25, resource.RLIM_INFINITY))
half, digits = Number(1) / 2, 3 * 10**8
print(round(half, -digits), round(half, digits), f"{half:.{digits}g} {Number(0):.{digits}g}")
"""
    assert run_python("-c", script) == "0 1/2 0.5 0\n"


@pytest.mark.parametrize("count", HUGE)
def test_shifts_and_powers_with_short_answers(count: int) -> None:
    assert [Number(0) << count, Number(7**99) >> count, -(7**99) >> Number(count)] == [0, 0, -1]
    assert [Number(base) ** (count + 1) for base in (0, 1, -1)] == [0, 1, -1]
    assert [Number(-1) ** -count, Number("+i") ** (count + 2)] == [1, -1]
    assert Number(1) ** Fraction(count + 1, count) == 1
    for modulus in (1, 1009, 2**2203 - 1):
        assert pow(Number(3), count, modulus) == pow(3, count, modulus)
    assert (Number(1) / 3).limit_denominator(count) == Fraction(1, 3)


@pytest.mark.parametrize(("base", "exponent", "sign"), [(-3, 4, 1), (-1, 10**30, 1), (-3, 5, -1)])
def test_a_short_power_with_a_huge_modulus(base: int, exponent: int, sign: int) -> None:
    assert pow(Number(base), exponent, Number(sign) << 600_000_000) == base**exponent


@pytest.mark.parametrize("exponent", [10**10, 10**17])
def test_huge_decimal_exponents_with_short_answers(exponent: int) -> None:
    assert Number(Decimal(f"0e{exponent}")) == Number(f"#e0e-{exponent}") == 0
    assert [Number(f"1e{exponent}"), Number(f"1e-{exponent}")] == [math.inf, 0]
    assert Decimal(f"1e-{exponent}") < Number(1) / 3 < Decimal(f"1e{exponent}")


def test_numbers_beyond_the_operators_limit_round_to_zero() -> None:
    context = Context(max_bits=2**31)
    long = context.call("arithmetic-shift", 1, 2**30 + 2**24)
    assert hash(long) == pow(2, 2**30 + 2**24, 2**61 - 1)
    # It has about 328.3 million digits.
    assert round(long, -329_000_000) == round(context.call("/", long), 328_000_000) == 0
