"""Construction, text, hashes and format specifications."""

import inspect
import pickle
import sys
from decimal import Decimal
from fractions import Fraction
from typing import Any, SupportsComplex

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from knum import Context, Number
from support import agrees, builtins, complexes, floats, identity, integers, outcome, rationals

MODULUS = sys.hash_info.modulus


@given(builtins)
def test_values_come_back_unchanged(x: Any) -> None:
    assert identity(Number(x)) == identity(x)


@given(builtins)
def test_text_is_pythons_and_reads_back(x: Any) -> None:
    assert str(Number(x)) == f"{Number(x)}" == str(x)
    assert identity(eval(repr(Number(x)))) == identity(x)


@given(st.decimals(allow_nan=False, allow_infinity=False))
@example(Decimal("-1.5E+400"))
@example(Decimal("0E-7"))
def test_decimals_are_exact(x: Decimal) -> None:
    assert identity(Number(x)) == Fraction(x)


def test_decimals_that_are_not_finite_become_floats() -> None:
    assert [str(Number(Decimal(text))) for text in ("-Infinity", "NaN")] == ["-inf", "nan"]


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ((), 0),
        ((True,), 1),
        ((" -6/4\n",), Fraction(-3, 2)),
        (("1_000_000",), 10**6),
        (("#e1.1",), Fraction(11, 10)),
        (("1e3",), 1000.0),
        (("#xff",), 255),
        (("dead_beef", 16), 0xDEADBEEF),
        (("-Infinity",), float("-inf")),
        (("+inf.0",), float("inf")),
        (("1.5+2i",), 1.5 + 2j),
        (("2j",), 2j),
        (("",), ValueError),
        (("1__0",), ValueError),
        (("1\0",), ValueError),
        (("\N{ARABIC-INDIC DIGIT ONE}",), ValueError),
        (("12", 2), ValueError),
        (("1", 2**32 + 10), ValueError),
        ((6, 8), Fraction(3, 4)),
        ((Number(3**99), -(3**100)), Fraction(-1, 3)),
        ((Fraction(1, 2), Number("3/4")), Fraction(2, 3)),
        ((5, None), 5),
        (("6", 8), 6),
        (("11", Number(2)), 3),
        ((1, 0), ZeroDivisionError),
        ((1.5, 10), TypeError),
        ((1, 2.0), TypeError),
        ((1, "2"), TypeError),
        (("1", 2.0), TypeError),
        ((1, 2, 3), TypeError),
        (("\ud800",), UnicodeEncodeError),
        ((None,), TypeError),
        ((b"1",), TypeError),
        ((Decimal("1e999999999999"),), OverflowError),
    ],
)
def test_construction(arguments: tuple[Any, ...], expected: object) -> None:
    assert outcome(Number, *arguments) == identity(expected)


def test_a_radix_by_name_is_never_a_denominator():
    assert Number(value="11", radix=2) == 3
    with pytest.raises(TypeError, match="only with a string"):
        Number(6, radix=8)


def test_there_are_no_subclasses() -> None:
    for base in Number, *type(Number(1)).__mro__[:-1]:
        with pytest.raises(TypeError):
            type("Mine", (base,), {})


@pytest.mark.parametrize("sign", [1, -1])
def test_ints_of_every_length_come_back(sign):
    for bits in range(2300):
        for n in sign * 2**bits, sign * (2**bits - 1), sign * (2**bits // 7):
            number = Number(n)
            assert (int(number), f"{number:x}", hash(number)) == (n, f"{n:x}", hash(n))
            assert (number - n, number == n, number < n + 1) == (0, True, True)


@given(integers | floats, floats)
@example(0.0, -0.0)
@example(-1, -0.0)
def test_a_complex_from_two_reals_keeps_their_zeros(real, imag):
    assert agrees(complex, real, imag)


@pytest.mark.parametrize("x", [-3, 2**70, Fraction(1, 4), -0.0, 1.5 - 2j])
def test_every_kind_supports_complex(x):
    assert repr(Number(x).__complex__()) == repr(complex(x))
    assert isinstance(Number(x), SupportsComplex)


def test_bound_methods_keep_their_numbers_and_describe_themselves():
    methods = [Number(2**n).bit_length for n in range(100)]
    assert [method() for method in methods] == list(range(1, 101))
    method = methods[3]
    assert (method.__name__, method.__self__) == ("bit_length", 8)
    assert not inspect.signature(method).parameters
    assert pickle.loads(pickle.dumps(method))() == 4
    for misuse in (lambda: method(1), lambda: method(n=1)):
        with pytest.raises(TypeError, match="takes no"):
            misuse()
    assert not hasattr(Number(0.5), "bit_length")


def test_bound_methods_compare_as_pythons_do():
    x, y = Number(5), Number(6)
    assert x.conjugate == x.conjugate
    assert len({x.conjugate, x.conjugate, x.bit_length, y.conjugate}) == 3
    assert x.conjugate != x.bit_length
    assert x.conjugate != y.conjugate
    assert x.conjugate != 5
    assert "method conjugate" in repr(x.conjugate)


@pytest.mark.parametrize(
    "x", [2**80_000, Fraction(1, 2**80_000), Number("+i") * 2**80_000], ids=type
)
def test_size_counts_the_limbs(x):
    assert 10_000 < sys.getsizeof(Number(x)) - sys.getsizeof(Number(1)) < 11_000


@pytest.mark.parametrize("text", ["#e+infinity", "#e-infinity", "#real", "#undefined", "1/2-3i"])
def test_values_that_python_lacks_keep_knums_spelling(text: str) -> None:
    assert repr(Number(text)) == f"Number('{text}')"


def test_the_digit_limit_does_not_apply() -> None:
    digits = 3 * sys.get_int_max_str_digits()
    nines = Number(10**digits - 1)
    assert str(nines) == f"{nines:d}" == "9" * digits
    assert f"{nines:,}" == ",".join(["999"] * (digits // 3))
    assert int(Number("9" * digits)) == 10**digits - 1
    assert Number(Decimal("9" * digits)) == nines


def test_integers_too_long_for_any_quadratic_conversion() -> None:
    n = -(1 << 80_000_000) // 7
    assert int(Number(n) + 1) == n + 1


@given(builtins.filter(lambda x: x == x))
@example(-1)
@example(-(2**61))
@example(-(7**4000))
@example(Fraction(7**4000, 3**2000))
@example(Fraction(-1, MODULUS))
@example(Fraction(3, 5 * MODULUS**2))
@example(float("-inf"))
def test_hashes_are_those_of_the_built_ins(x: Any) -> None:
    assert hash(Number(x)) == hash(x)
    assert {x: "found"}[Number(x)] == "found"


@given(st.complex_numbers(allow_nan=False, allow_infinity=False))
@example(complex(-1 - sys.hash_info.imag, 1))
def test_exact_complex_numbers_hash_as_complex(z: complex) -> None:
    exact = Context().call("exact", z)
    assert (exact, hash(exact)) == (z, hash(z))


def test_kernels_reals_hash_as_the_floats_they_equal() -> None:
    third, infinity = Context("kernel").call("real->inexact", Fraction(1, 3)), Number("#e-infinity")
    assert {third, infinity} == {1 / 3, float("-inf")}


@pytest.mark.parametrize("text", ["nan", "nan+1j", "#real", "#undefined"])
def test_a_nan_is_unequal_to_itself_but_keeps_its_hash(text: str) -> None:
    nan = Number(text)
    holder = {nan}
    others = [float(index) for index in range(9)]
    assert (nan != nan, nan in holder, nan in others, bool(nan)) == (True, True, False, True)


def specifications(*types: str) -> st.SearchStrategy[str]:
    fields = [
        ["", "", "<", "^", "=", "*>", "0=", "0<", "{^"],
        ["", "+", "-", " "],
        ["", "", "z"],
        ["", "#"],
        ["", "0"],
        ["", "1", "8", "12", "13", "31"],
        ["", ",", "_"],
        ["", "", ".0", ".1", ".3", ".25"],
        list(types),
    ]
    return st.tuples(*map(st.sampled_from, fields)).map("".join)


@given(integers, st.lists(specifications("", *"ddbxXons"), min_size=20, max_size=20))
def test_integers_format_as_int(n: int, cases: list[str]) -> None:
    for case in cases:
        assert outcome(format, Number(n), case) == outcome(format, n, case), case


@given(
    st.floats(allow_nan=False, allow_infinity=False).map(lambda x: x + 0.0),
    st.lists(specifications(*"eEfFgG"), min_size=1, max_size=20),
)
@example(9.9996, [".3e", ".4g", ".3f"])
@example(0.125, [".2f", ".2g", ".1%", "08.0%"])
@example(-0.0001, ["z.2f", ".2f", "g", "z.0e"])
@example(999999.5, ["g", "012,.0f"])
def test_rationals_format_as_the_floats_they_equal(x: float, cases: list[str]) -> None:
    for case in cases:
        assert format(Number(Fraction(x)), case) == format(x, case), case


@given(st.floats(allow_nan=False, allow_infinity=False).filter(lambda x: x % 1), st.integers(0, 20))
@example(3.001, 2)
@example(99.5, 3)
@example(9.996, 2)
def test_a_precision_alone_formats_a_ratio_as_a_float(x: float, precision: int) -> None:
    for case in (f".{precision}", f"#.{precision}"):
        assert format(Number(Fraction(x)), case) == format(x, case)


@given(integers)
def test_integers_have_ints_methods_and_prefixes(n: int) -> None:
    ours, length = Number(n), n.bit_length() // 8 + 1
    assert (ours.bit_length(), ours.bit_count()) == (n.bit_length(), n.bit_count())
    assert ours.to_bytes(length, signed=True) == n.to_bytes(length, signed=True)
    assert Number(hex(n), 16) == Number(oct(n).upper(), 8) == Number(bin(n), 2) == n


@given(rationals, floats, st.integers(1, 10**6))
def test_reals_have_the_built_ins_methods(q: Any, x: float, limit: int) -> None:
    assert Number(q).limit_denominator(limit) == Fraction(q).limit_denominator(limit)
    assert (Number(q).is_integer(), Number(x).is_integer()) == (q.denominator == 1, x.is_integer())


def test_a_prefix_must_match_the_radix_and_precede_a_digit() -> None:
    for text, radix in [("0b1", 16), ("0x_f", 16), ("0x1", 8), ("0x-1", 16), ("0x", 16)]:
        assert outcome(Number, text, radix) == outcome(int, text, radix)


def test_a_huge_complex_number_equals_no_decimal() -> None:
    assert Number("1+2i") * 10**400 != Decimal(1)


@given(rationals, st.integers(0, 40))
def test_fixed_point_is_rounded_once(q: Any, places: int) -> None:
    assert Fraction(f"{Number(q):.{places}f}") == round(Fraction(q), places)


@given(floats | complexes, specifications("", *"efg%d"))
def test_inexact_numbers_format_as_the_built_ins(x: Any, case: str) -> None:
    assert outcome(format, Number(x), case) == outcome(format, x, case)


@pytest.mark.parametrize(
    ("text", "case", "expected"),
    [
        ("-1000/3001", "*^15,", "*-1,000/3,001**"),
        ("1/3", "+6", "  +1/3"),
        ("1/3", ".3", "0.333"),
        ("#e1e400", ".2e", "1.00e+400"),
        ("1/3", "d", ValueError),
        ("1/3", "x", ValueError),
        ("1/2+i", "7", "  1/2+i"),
        ("1/2+i", ".2f", "0.50+1.00j"),
    ],
)
def test_formats_that_python_lacks(text: str, case: str, expected: object) -> None:
    assert outcome(format, Number(text), case) == expected
