"""What a type checker must accept, with the types that it must infer."""

import math
from fractions import Fraction
from typing import assert_type

import knum
from knum import Number

third = Number(1, 3)
assert_type(Fraction(third), Fraction)
assert_type(Fraction(*third.as_integer_ratio()), Fraction)
assert_type(1 + third * 2**70 - 0.5, Number)
assert_type(Fraction(1, 2) * third, Number)
assert_type(pow(Number(3), 5, 7), Number)
assert_type(third.limit_denominator(Number(2)), Number)
assert_type(divmod(7, third), tuple[Number, Number])
assert_type((round(third, 2), math.floor(third), abs(third)), tuple[Number, Number, Number])
assert_type(sorted([third, Number("ff", 16)]), list[Number])
assert_type(("abc"[Number(1)], hex(Number(255)), complex(third)), tuple[str, str, complex])
assert_type((knum.sqrt(third), knum.is_prime(7), knum.erf(third)), tuple[Number, bool, float])
with knum.precision(digits=50, rounding="floor"):
    assert_type((knum.pi(), knum.e(), knum.single(third)), tuple[Number, Number, Number])
assert_type(Number(third, precision=100).precision, int | None)
