"""Every operator against int, Fraction, float and complex."""

import math
import numbers
import operator as op
import statistics
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from itertools import product
from typing import Any, SupportsIndex

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from knum import Context, Number
from support import agrees, builtins, complexes, floats, integers, outcome, rationals, reals

Function = Callable[..., Any]
ARITHMETIC = [op.add, op.sub, op.mul, op.truediv, op.floordiv, op.mod, divmod]
ORDERS = [op.lt, op.le, op.gt, op.ge]


def on_either_side(function: Function, a: Any, b: Any) -> set[object]:
    pairs = [(Number(a), Number(b)), (Number(a), b), (a, Number(b))]
    return {outcome(function, *pair) for pair in pairs}


@pytest.mark.parametrize("function", [*ARITHMETIC, *ORDERS, op.eq, op.ne])
@given(a=rationals, b=rationals)
def test_exact_numbers_behave_as_fractions(function: Function, a: Any, b: Any) -> None:
    assert on_either_side(function, a, b) == {outcome(function, Fraction(a), Fraction(b))}


@pytest.mark.parametrize("function", [*ARITHMETIC, *ORDERS, op.eq, op.ne])
@given(a=floats, b=integers | floats)
@example(a=1.0, b=-0.0)
@example(a=1.0, b=0.1)
@example(a=2.0**53, b=2**53 + 1)
def test_floats_behave_as_floats(function: Function, a: float, b: Any) -> None:
    assert on_either_side(function, a, b) == {outcome(function, a, b)}
    assert on_either_side(function, b, a) == {outcome(function, b, a)}


@pytest.mark.parametrize("function", [op.add, op.sub, op.mul, op.truediv, op.eq])
@given(a=complexes, b=builtins)
def test_complex_numbers_behave_as_complex(function: Function, a: complex, b: Any) -> None:
    assert agrees(function, a, b)


@pytest.mark.parametrize("function", [*ORDERS, op.floordiv, op.mod, divmod])
@pytest.mark.parametrize("text", ["1+2i", "1.0+0.0i"])
def test_complex_numbers_have_no_order(function: Function, text: str) -> None:
    assert outcome(function, Number(text), 1) is TypeError


@pytest.mark.parametrize("function", [op.floordiv, op.mod, divmod])
def test_a_complex_operand_is_refused_before_any_overflow(function):
    for a, b in (10**400, 1j), (Number(10**400, 3), 0j), (Number("+i") * 10**400, 1.5):
        assert on_either_side(function, a, b) | on_either_side(function, b, a) == {TypeError}


def test_exact_complex_numbers_stay_exact() -> None:
    z = Number("3+4i")
    results = [z * z, 1 / z, z**-1, abs(z), z.conjugate(), -z, z.real, z.imag]
    assert " ".join(map(str, results)) == "-7+24i 3/25-4/25i 3/25-4/25i 5 3-4i -3-4i 3 4"


@pytest.mark.parametrize("function", [op.and_, op.or_, op.xor])
@given(a=integers, b=integers)
def test_bit_operators(function: Function, a: int, b: int) -> None:
    assert on_either_side(function, a, b) == {function(a, b)}


@pytest.mark.parametrize("function", [op.lshift, op.rshift])
@given(a=integers, count=st.integers(-2, 4000))
def test_shifts(function: Function, a: int, count: int) -> None:
    assert on_either_side(function, a, count) == {outcome(function, a, count)}


def test_shifts_by_huge_counts() -> None:
    assert Number(-5) >> 2**70 == -1
    assert Number(0) << 2**70 == 0
    assert outcome(op.lshift, Number(1), 2**70) is OverflowError


@pytest.mark.parametrize("function", [op.and_, op.or_, op.xor, op.lshift, op.rshift])
@pytest.mark.parametrize("other", [2.0, Fraction(1, 2), 1j])
def test_bit_operators_take_only_integers(function: Function, other: Any) -> None:
    assert on_either_side(function, 1, other) | on_either_side(function, other, 1) == {TypeError}


@given(base=rationals, exponent=st.integers(-9, 9))
def test_integer_powers_are_exact(base: Any, exponent: int) -> None:
    assert on_either_side(pow, base, exponent) == {outcome(pow, Fraction(base), exponent)}


@given(a=floats | complexes, b=floats | complexes | st.integers(-200, 200))
def test_inexact_powers(a: Any, b: Any) -> None:
    assert agrees(pow, a, b)
    assert agrees(pow, b, a)


def test_fractional_powers() -> None:
    half = Fraction(1, 2)
    assert repr(Number("4/9") ** half) == "Number('2/3')"
    assert Number(2) ** half == math.sqrt(2)
    assert Number(-4) ** half == 2j
    assert outcome(pow, Number(0), -half) is ZeroDivisionError
    assert outcome(pow, Number(0), Number("+i")) is ZeroDivisionError
    assert outcome(pow, Number(10**401), Fraction(3, 2)) is OverflowError


@given(base=integers, exponent=st.integers(-(2**70), 2**70), modulus=integers)
@example(base=3, exponent=0, modulus=-(2**1400))
@example(base=-3, exponent=-17, modulus=2**1400)
@example(base=2, exponent=-1, modulus=2**1400)
@example(base=2, exponent=5, modulus=0)
def test_modular_powers(base: int, exponent: int, modulus: int) -> None:
    expected = outcome(pow, base, exponent, modulus)
    for operands in product(*((n, Number(n)) for n in (base, exponent, modulus))):
        assert outcome(pow, *operands) == expected


def test_modular_powers_take_only_integers() -> None:
    for arguments in ["2.0 3 5", "2 1/2 5", "2 3 5.0"]:
        assert outcome(pow, *map(Number, arguments.split())) is TypeError


@pytest.mark.parametrize(
    "function",
    [op.neg, op.pos, abs, bool, round, math.floor, math.ceil, math.trunc, int, float, complex],
)
@given(x=builtins)
def test_unary_operators(function: Function, x: Any) -> None:
    assert agrees(function, x)


@given(x=builtins)
def test_parts(x: Any) -> None:
    assert agrees(lambda z: (z.real, z.imag, z.conjugate()), x)


@given(x=reals)
def test_integer_ratios(x: Any) -> None:
    assert agrees(lambda x: x.as_integer_ratio(), x)


@given(x=integers | floats | complexes)
def test_only_integers_are_indices_or_invert(x: Any) -> None:
    assert agrees(op.index, x)
    assert agrees(op.invert, x)


@given(x=reals, digits=st.integers(-30, 30))
@example(x=Fraction(5, 2), digits=0)
@example(x=-250, digits=-2)
@example(x=2.675, digits=2)
def test_rounding_to_digits(x: Any, digits: int) -> None:
    assert agrees(round, x, digits)


@pytest.mark.parametrize("function", [op.truediv, op.floordiv, op.mod, divmod])
def test_every_zero_divisor_raises(function: Function) -> None:
    bounded = Context("kernel").call("real->inexact", 0)
    for zero in (0, 0.0, -0.0, bounded):
        for dividend in (1, 1.5, bounded):
            assert outcome(function, Number(dividend), zero) is ZeroDivisionError


@pytest.mark.parametrize("function", [*ARITHMETIC, *ORDERS, pow, op.and_, op.lshift])
def test_foreign_types_get_their_turn(function: Function) -> None:
    names = ["radd", "rsub", "rmul", "rtruediv", "rfloordiv", "rmod", "rdivmod", "rpow", "rand"]
    names += ["rlshift", "lt", "le", "gt", "ge"]
    foreign = type("Foreign", (), {f"__{name}__": lambda *_: "foreign" for name in names})
    assert function(Number(1), foreign()) == "foreign"
    assert outcome(function, Number(1), None) is outcome(function, None, Number(1)) is TypeError
    assert Number(1) != "1"


@pytest.mark.parametrize("function", [*ORDERS, op.eq])
@given(a=rationals | st.floats(allow_nan=False), b=st.decimals(allow_nan=False))
def test_comparison_with_decimals(function: Function, a: Any, b: Decimal) -> None:
    assert function(Number(a), b) == function(a, b)
    assert function(b, Number(a)) == function(b, a)


@pytest.mark.parametrize(
    ("text", "levels"), [("1", 4), ("1/2", 3), ("1.0", 2), ("#e+infinity", 2), ("1+i", 1)]
)
def test_place_in_the_numbers_tower(text: str, levels: int) -> None:
    tower = [numbers.Complex, numbers.Real, numbers.Rational, numbers.Integral]
    assert [level for level in tower if isinstance(Number(text), level)] == tower[:levels]
    assert isinstance(Number(text), SupportsIndex) == (levels == 4)
    for level in tower[:levels]:
        assert all(hasattr(Number(text), name) for name in level.__abstractmethods__)


def test_the_standard_library_takes_numbers() -> None:
    values: list[Any] = [Number(1), Number("1/2"), Number(2)]
    assert statistics.mean(values) == Fraction(7, 6)
    assert (math.gcd(Number(12), 18), "abc"[Number(1)], hex(Number(255))) == (6, "b", "0xff")
    assert values[2] * "ab" == "abab"
