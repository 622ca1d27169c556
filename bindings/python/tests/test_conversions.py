"""Construction, text, hashes and format specifications."""

import inspect
import locale
import pickle
import shutil
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction
from itertools import product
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
        (("\N{ARABIC-INDIC DIGIT ONE}",), 1),
        (("\N{SUPERSCRIPT TWO}",), ValueError),
        (("0x1f", 10), ValueError),
        (("0x1/2",), ValueError),
        (("0x1.8",), ValueError),
        (("010",), 10),
        (("1/3", 0), Fraction(1, 3)),
        (("3 / 4",), Fraction(3, 4)),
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


@pytest.mark.parametrize("zero", ["0", "\N{ARABIC-INDIC DIGIT ZERO}", "\N{FULLWIDTH DIGIT ZERO}"])
def test_whatever_python_reads_has_pythons_value(zero):
    script = {ord("0") + digit: ord(zero) + digit for digit in range(10)}
    starts = ["", "-", "\N{EM SPACE}+", "0", "0_", "0x", "-0X", "0o", "0B", "0b_", "0x__", "0x-"]
    for start, end in product(starts, ["", "0", "1", "17", "1_0", "1_", "8", "1e1", "b1", "Ff\n"]):
        text = (start + end).translate(script)
        literal = outcome(int, text, 0)
        if literal is not ValueError:
            assert outcome(Number, text) == outcome(Number, text, 0) == literal, text
        elif outcome(float, text) is ValueError or outcome(int, text) is not ValueError:
            assert outcome(Number, text, 0) is ValueError, text
        for radix in 2, 8, 16, 36:
            assert outcome(Number, text, radix) == outcome(int, text, radix), (text, radix)
    for read, text in (float, "-1_0.2_5e-1_0"), (complex, "( 1.5-2_0J )"), (Fraction, "1_0/4"):
        assert identity(Number(text.translate(script))) == identity(read(text))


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
    assert str(nines) == f"{nines:d}" == f"{nines:n}" == "9" * digits
    assert f"{nines:,}" == ",".join(["999"] * (digits // 3))
    assert int(Number("9" * digits)) == 10**digits - 1
    assert Number(Decimal("9" * digits)) == nines


@pytest.mark.skipif(not shutil.which("localedef"), reason="needs glibc's localedef")
@pytest.mark.parametrize("grouping", ["3", "3;2", "2;4;-1", "-1"])
def test_long_integers_are_grouped_as_the_locale_says(grouping, tmp_path, monkeypatch):
    source = (
        f'LC_NUMERIC\ndecimal_point ","\nthousands_sep "."\ngrouping {grouping}\nEND LC_NUMERIC\n'
    )
    name = f"sizes{grouping.replace(';', '')}"
    # It complains of the other categories, and writes this one.
    subprocess.run(["localedef", "-c", tmp_path / name], input=source.encode(), capture_output=True)
    if not (tmp_path / name / "LC_NUMERIC").exists():
        pytest.skip("needs localedef's character maps")
    monkeypatch.setenv("LOCPATH", str(tmp_path))
    before = locale.setlocale(locale.LC_NUMERIC)
    locale.setlocale(locale.LC_NUMERIC, name)
    try:
        for case in "n", "*^900n", ",n", ".2n", *(f"+0{width}n" for width in range(900, 905)):
            for n in 7**600, -(7**601), 7**602:
                assert outcome(format, Number(n), case) == outcome(format, n, case), case
    finally:
        locale.setlocale(locale.LC_NUMERIC, before)


@pytest.mark.parametrize("style", ["", *"defgn%"])
def test_grouping_after_the_point_is_pythons(style):
    for start, end in product(["", "#", "+025,"], ["._", ".,", ".0_", ".3,", ".7_"]):
        case = start + end + style
        for n in 12345, *[7**600] * (style in "dn"):
            assert outcome(format, Number(n), case) == outcome(format, n, case), case
        if style not in "dn":
            assert outcome(format, Number(-12345, 64), case) == outcome(format, -12345 / 64, case)


@pytest.mark.skipif(sys.version_info < (3, 14), reason="needs Python 3.14")
def test_grouping_after_the_point_keeps_the_true_value():
    assert format(Number(10**23), ".4_f") == f"{10**23}.000_0"
    assert format(Number(1, 3), ".21,f") == "0." + ",".join(["333"] * 7)
    assert format(Number(10**5000), "._") == "1" + "0" * 5000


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


def test_limited_denominators_break_ties_as_fractions_do():
    for numerator, denominator, limit in product(range(-25, 26), range(1, 25), range(-1, 7)):
        q = Fraction(numerator, denominator)
        assert agrees(lambda q, limit: q.limit_denominator(limit), q, limit), (q, limit)


@given(rationals, integers.map(abs) | st.just(Fraction(15, 2)))
def test_denominators_of_any_limit(q, limit):
    assert agrees(lambda q, limit: q.limit_denominator(limit), Fraction(q), limit)


def test_a_limit_too_long_for_any_quadratic_search():
    # The convergents of the golden ratio are ratios of Fibonacci numbers.
    a = b = Number(1)
    for _ in range(21):
        c, d, a, b = a, b, a * (2 * b - a), a * a + b * b
    assert Number(b, a).limit_denominator(c + 5) == Number(d, c)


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
