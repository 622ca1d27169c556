"""`format_number`, `round_to_places` and `read_number`, against `decimal` and the built-ins."""

import decimal
from decimal import Decimal
from fractions import Fraction
from typing import Any

import pytest
from hypothesis import given
from hypothesis import strategies as st

from knum import Context, Number, format_number, read_number, round_to_places

MODES = {
    "half-even": decimal.ROUND_HALF_EVEN,
    "half-away": decimal.ROUND_HALF_UP,
    "half-toward-zero": decimal.ROUND_HALF_DOWN,
    "floor": decimal.ROUND_FLOOR,
    "ceiling": decimal.ROUND_CEILING,
    "truncate": decimal.ROUND_DOWN,
    "away": decimal.ROUND_UP,
}
amounts = st.integers(-(10**12), 10**12).map(lambda n: Decimal(5 * n).scaleb(-3))


@given(amounts, st.integers(-3, 4), st.sampled_from(list(MODES)))
def test_money_is_read_rounded_and_grouped_as_decimal_does(
    d: Decimal, places: int, mode: Any
) -> None:
    x, expected = (
        read_number(str(d), exact=True),
        d.quantize(Decimal(1).scaleb(-places), MODES[mode]),
    )
    assert x == d
    assert format_number(x, separator=",") == f"{d.normalize():,f}"
    assert round_to_places(x, places, mode) == round_to_places(d, places, rounding=mode) == expected
    if places >= 0:
        assert format_number(
            x, f"%.{places}f", rounding=mode, separator="_"
        ) == f"{expected:,f}".replace(",", "_")


@given(st.floats(allow_nan=False), st.sampled_from(["%.2f", "%-+12.3e", "%g", "%#.17G"]))
def test_a_float_is_formatted_as_the_operator_does(x: float, template: str) -> None:
    assert format_number(x, template) == template % x


def test_other_separators_and_marks() -> None:
    assert (
        format_number(Fraction(123457, 10), "%8.1f", separator="\u202f", group=4, mark=",")
        == "1\u202f2345,7"
    )


@pytest.mark.parametrize("syntax", ["c", "json", "javascript", "python", "lua"])
def test_each_syntax_is_the_tables(syntax: Any) -> None:
    for text in "-0", "+1", "0x1p1", "0b1", "0_1", "inf", "0x8000000000000000":
        if (expected := Context().call("read-number", text, syntax)) is False:
            with pytest.raises(ValueError, match="at offset"):
                read_number(text, syntax)
        else:
            assert repr(read_number(text.encode(), syntax)) == repr(expected)


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda: format_number(1, "%5s"), ValueError, "template at offset 2"),
        (lambda: format_number(Number(1, 3)), ValueError, "digits never end"),
        (lambda: format_number("1", "%d"), TypeError, "not a number"),
        (lambda: format_number(1j, "%f"), TypeError, "not a real"),
        (lambda: format_number(1, separator=", "), TypeError, "one character"),
        (lambda: format_number(1, group=0), ValueError, "at least one digit"),
        (lambda: format_number(1, "%.999999999f"), OverflowError, "size limit"),
        (lambda: round_to_places(1, 2, "up"), ValueError, "no rounding mode is called 'up'"),
        (lambda: round_to_places(1, 2.0), TypeError, "integer"),
        (lambda: read_number("1", "cobol"), ValueError, "no syntax is called 'cobol'"),
    ],
)
def test_bad_arguments_are_named(call: Any, error: type[Exception], message: str) -> None:
    with pytest.raises(error, match=message):
        call()
