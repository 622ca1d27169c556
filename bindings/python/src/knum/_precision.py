"""`precision`, and the constants that follow it."""

from math import ceil, log2
from operator import index
from typing import TYPE_CHECKING, SupportsIndex

from ._bindings import Binding
from ._native import Number, setting_for
from ._native import e as _e
from ._native import pi as _pi

if TYPE_CHECKING:
    from ._native import _Rounding


def precision(
    bits: SupportsIndex | None = None,
    *,
    digits: SupportsIndex | None = None,
    rounding: "_Rounding" = "half-even",
) -> Binding:
    """A context manager or decorator. In its thread or task, inexact results from exact arguments
    and from text have that many bits, or enough to keep that many decimal digits."""
    if digits is not None and bits is None:
        # The bounds only keep the product a float, and lie outside what is allowed.
        bits = ceil(max(0, min(index(digits), 2**40)) * log2(10)) + 1
    elif bits is None or digits is not None:
        raise TypeError("precision() takes either bits or digits")
    return Binding(None, 0, setting_for(bits, rounding))


def pi() -> Number:
    """Pi, at the precision in force."""
    return _pi()


def e() -> Number:
    """The base of natural logarithms, at the precision in force."""
    return _e()


def read_at(text: str, radix: int | None, bits: int, rounding: "_Rounding") -> Number:
    with precision(bits, rounding=rounding):
        return Number(text, radix)
