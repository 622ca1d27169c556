"""`Number`: a handle with Python's operators.

Exact numbers and Kernel's reals are knum's work. Where a plain float or complex takes part, the
operator is the built-in type's own, so that its zeros, infinities and exceptions are Python's.
"""

from __future__ import annotations

import operator
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from math import ceil, floor, isnan, trunc
from numbers import Complex, Integral, Rational, Real
from operator import index
from sys import hash_info
from typing import TYPE_CHECKING, Any, Literal, SupportsIndex, TypeAlias, cast

from . import _abi as abi
from . import _digits, _formatting, _pickling, _reading
from . import _handles as handles
from ._abi import KNUM_TAG_ERROR, KNUM_TAG_ERROR_MASK, KNUM_TAG_INTEGER
from ._errors import exception, from_status
from ._handles import contexts, convert, from_int
from ._native import Address, Handle, hide_from_collector

Operand: TypeAlias = "Number | int | Fraction | float | complex"
Operator: TypeAlias = "Callable[[Number, Operand], Number]"
ByteOrder: TypeAlias = Literal["little", "big"]

_new = object.__new__
# What an operator gives for a foreign operand. A type checker rules those out beforehand.
_FOREIGN: Any = NotImplemented


def _operators(
    function: Callable[..., Handle], on_plain: Callable[[Any, Any], Any] | None, closed: bool = True
) -> tuple[Operator, Operator]:
    """An operator and its reflection. If it is `closed`, integers give an integer."""

    def general(a: Number | None, b: Number | None) -> Number:
        if a is None or b is None:
            return cast(Number, _FOREIGN)
        if on_plain and (a._plain is not None or b._plain is not None):
            return _from_plain(on_plain(a._to_plain(), b._to_plain()))
        if type(b) is _Real and function is abi.knum_divide and not b:
            # R7RS would divide by a bounded zero.
            raise from_status(abi.KNUM_ERR_DIVIDE_BY_ZERO)
        return wrap(function(contexts.default, a._handle, b._handle))

    # Each Python call here would add a tenth to the time of a small operation.
    def forward(a: Number, b: Operand) -> Number:
        if closed and type(a) is _Integer:
            if type(b) is _Integer:
                handle = function(contexts.default, a._handle, b._handle)
            elif type(b) is int:
                handle = function(contexts.default, a._handle, from_int(b))
            else:
                return general(a, coerce(b))
            if not (word := handle.value) & KNUM_TAG_INTEGER:
                if word & KNUM_TAG_ERROR_MASK == KNUM_TAG_ERROR:
                    raise exception(handle)
                hide_from_collector(handle)
            result = _new(_Integer)
            result._handle = handle
            return result
        return general(a, coerce(b))

    def reflected(b: Number, a: Operand) -> Number:
        if type(a) is int and type(b) is _Integer:
            return wrap(function(contexts.default, from_int(a), b._handle))
        return general(coerce(a), b)

    return forward, reflected


def _comparison(
    function: Callable[..., int], on_builtins: Callable[[Any, Any], bool]
) -> Callable[[Number, object], bool]:
    def compare(a: Number, b: object) -> bool:
        other = b if isinstance(b, Number) else coerce(b)
        if other is None:
            if isinstance(b, Decimal) and (isinstance(a, _Real) or a._plain is not None):
                return on_builtins(
                    a._to_fraction() if isinstance(a, _Rational) else a._to_plain(), b
                )
            return cast(bool, _FOREIGN)
        answer = function(contexts.default, a._handle, other._handle)
        if answer == abi.KNUM_ERR_TYPE:
            raise TypeError("only real numbers have an order")
        if answer < 0:
            raise from_status(answer)
        return answer == 1

    return compare


def _rounding(
    function: Callable[..., Handle], on_float: Callable[[float], int]
) -> Callable[[Number], Number]:
    def to_integer(x: Number) -> Number:
        if isinstance(x, _Rational):
            return wrap(convert(function, x._handle))
        return wrap(from_int(on_float(float(x))))

    return to_integer


def _expt(context: Address, base: Address, exponent: Address) -> Handle:
    """With Python's exceptions for a zero base and for overflow."""
    power = abi.knum_expt(context, base, exponent)
    if abi.knum_status_of(power) == abi.KNUM_ERR_DOMAIN and abi.knum_is_zero(context, base):
        raise from_status(abi.KNUM_ERR_DIVIDE_BY_ZERO)
    infinite = (abi.knum_is_infinite(context, z) == 1 for z in (power, base, exponent))
    if next(infinite) and not any(infinite):
        zero = abi.knum_is_zero(context, base)
        raise from_status(abi.KNUM_ERR_DIVIDE_BY_ZERO if zero else abi.KNUM_ERR_OVERFLOW)
    return power


_power, _reflected_power = _operators(_expt, operator.pow, closed=False)


def _divmod(a: Number | None, b: Number | None) -> tuple[Number, Number]:
    if a is None or b is None:
        return cast("tuple[Number, Number]", _FOREIGN)
    if a._plain is not None or b._plain is not None:
        quotient, remainder = divmod(a._to_plain(), b._to_plain())
        return _from_plain(quotient), _from_plain(remainder)
    first, second = handles.compute_pair(abi.knum_floor_divide, a._handle, b._handle)
    return wrap(first), wrap(second)


class Number:
    """An immutable number: an integer, ratio, float or complex, or one of Kernel's reals.

    Exact numbers behave as Fraction does, so `Number(1) / 3` is exactly 1/3.
    """

    __module__ = "knum"
    __slots__ = ("_handle", "_plain")
    _handle: Address
    # The built-in that a plain float or complex is.
    _plain: float | complex | None

    def __new__(
        cls, value: Operand | Decimal | SupportsIndex | str = 0, radix: int | None = None
    ) -> Number:
        if isinstance(value, str):
            return wrap(_reading.read(value, 10 if radix is None else index(radix)))
        if radix is not None:
            raise TypeError("a radix goes only with a string")
        if (number := coerce(value)) is not None:
            return number
        if isinstance(value, Decimal):
            return Number(f"#e{value}" if value.is_finite() else float(value))
        if isinstance(value, SupportsIndex):
            return Number(index(value))
        raise TypeError(f"cannot make a Number from {type(value).__name__!r}")

    def __init_subclass__(cls) -> None:
        if cls.__module__ != __name__:
            raise TypeError("Number cannot be subclassed")

    def _to_plain(self) -> Any:
        if self._plain is not None:
            return self._plain
        return float(self) if isinstance(self, _Real) else complex(self)

    __add__, __radd__ = _operators(abi.knum_add, operator.add)
    __sub__, __rsub__ = _operators(abi.knum_sub, operator.sub)
    __mul__, __rmul__ = _operators(abi.knum_mul, operator.mul)
    __truediv__, __rtruediv__ = _operators(abi.knum_divide, operator.truediv, closed=False)
    __floordiv__, __rfloordiv__ = _operators(abi.knum_floor_quotient, operator.floordiv)
    __mod__, __rmod__ = _operators(abi.knum_floor_remainder, operator.mod)
    __and__, __rand__ = _operators(abi.knum_bitwise_and, None)
    __or__, __ror__ = _operators(abi.knum_bitwise_ior, None)
    __xor__, __rxor__ = _operators(abi.knum_bitwise_xor, None)
    __lshift__, __rlshift__ = _operators(abi.knum_arithmetic_shift_left, None)
    __rshift__, __rrshift__ = _operators(abi.knum_arithmetic_shift_right, None)

    __eq__ = _comparison(abi.knum_eq, operator.eq)
    __lt__ = _comparison(abi.knum_lt, operator.lt)
    __le__ = _comparison(abi.knum_le, operator.le)
    __gt__ = _comparison(abi.knum_gt, operator.gt)
    __ge__ = _comparison(abi.knum_ge, operator.ge)

    __floor__ = _rounding(abi.knum_floor, floor)
    __ceil__ = _rounding(abi.knum_ceiling, ceil)
    __trunc__ = _rounding(abi.knum_truncate, trunc)
    _nearest = _rounding(abi.knum_round, round)

    def __divmod__(self, other: Operand) -> tuple[Number, Number]:
        return _divmod(self, coerce(other))

    def __rdivmod__(self, other: Operand) -> tuple[Number, Number]:
        return _divmod(coerce(other), self)

    def __pow__(self, other: Operand, modulus: Number | int | None = None) -> Number:
        if modulus is None:
            return _power(self, other)
        exponent, divisor = coerce(other), coerce(modulus)
        if exponent is None or divisor is None:
            return cast(Number, _FOREIGN)
        if not all(type(n) is _Integer for n in (self, exponent, divisor)):
            raise TypeError("pow() with a modulus takes exact integers")
        if not divisor:
            raise ValueError("pow() takes no modulus of zero")
        operands = self._handle, exponent._handle, divisor._handle
        return wrap(convert(abi.knum_expt_mod, *operands))

    def __rpow__(self, other: Operand, modulus: Number | int | None = None) -> Number:
        base = coerce(other)
        return _FOREIGN if base is None else base.__pow__(self, modulus)

    def __pos__(self) -> Number:
        return self

    def __neg__(self) -> Number:
        return wrap(convert(abi.knum_negate, self._handle))

    def __abs__(self) -> Number:
        if self._plain is not None:
            return _from_plain(abs(self._plain))
        return wrap(convert(abi.knum_magnitude, self._handle))

    def __invert__(self) -> Number:
        return wrap(convert(abi.knum_bitwise_not, self._handle))

    def __round__(self, digits: SupportsIndex | None = None) -> Number:
        if digits is None:
            return self._nearest()
        places = index(digits)
        if not isinstance(self, _Rational):
            return _from_plain(round(float(self), places))
        if isinstance(self, _Integer) and places >= 0:
            return self
        return wrap(_digits.round_to_places(self._handle, places))

    @property
    def real(self) -> Number:
        return wrap(convert(abi.knum_real_part, self._handle))

    @property
    def imag(self) -> Number:
        if self._plain is not None:
            return _from_plain(self._plain.imag)
        return wrap(convert(abi.knum_imag_part, self._handle))

    def conjugate(self) -> Number:
        if isinstance(self, _Real):
            return self
        return wrap(convert(abi.knum_make_rectangular, self.real._handle, (-self.imag)._handle))

    def as_integer_ratio(self) -> tuple[int, int]:
        if isinstance(self, _Rational):
            return self.numerator, self.denominator
        return float(self).as_integer_ratio()

    def __bool__(self) -> bool:
        return not abi.knum_is_zero(None, self._handle)

    def __int__(self) -> int:
        return handles.to_int(self.__trunc__()._handle)

    def __float__(self) -> float:
        if not isinstance(self, _Real):
            raise TypeError("a complex number is not a float")
        return self._plain if isinstance(self._plain, float) else handles.to_float(self._handle)

    def __complex__(self) -> complex:
        return handles.to_complex(self._handle)

    def __hash__(self) -> int:
        if self._plain is not None:
            return hash(self._plain)
        if isinstance(self, _Rational):
            return hash(int(self) if isinstance(self, _Integer) else self._to_fraction())
        if isinstance(self, _Real):
            return object.__hash__(self) if isnan(self) else hash(float(self))
        half = 1 << hash_info.width - 1
        combined = hash(self.real) + hash_info.imag * hash(self.imag)
        return (combined + half) % (2 * half) - half

    def __str__(self) -> str:
        if self._plain is not None:
            return str(self._plain)
        if type(self) is not _Real:
            return handles.to_text(self._handle)
        return (
            str(float(self))
            if self._is_bounded()
            else handles.to_text(self._handle, contexts.kernel)
        )

    def _is_bounded(self) -> bool:
        return abi.knum_kind_of(self._handle) == abi.KNUM_KIND_BOUNDED

    def __repr__(self) -> str:
        if self._is_bounded():
            return "<Number {} from {} to {}>".format(self, *handles.bounds(self._handle))
        return f"Number('{self}')"

    def __format__(self, specification: str) -> str:
        if not specification:
            return str(self)
        if isinstance(self, _Rational):
            is_integer = isinstance(self, _Integer)
            return _formatting.format_rational(self._handle, is_integer, specification)
        if self._plain is None and not isinstance(self, _Real):
            return _formatting.format_exact_complex(self._handle, specification)
        return format(self._to_plain(), specification)

    def __copy__(self) -> Number:
        return self

    def __deepcopy__(self, memo: object) -> Number:
        return self

    def __reduce__(self) -> tuple[Callable[[bytes], Number], tuple[bytes]]:
        return _restore, (_pickling.encode(self._handle),)

    if TYPE_CHECKING:
        # Only the kinds that have them define these.
        @property
        def numerator(self) -> int: ...
        @property
        def denominator(self) -> int: ...
        def __index__(self) -> int: ...
        def is_integer(self) -> bool: ...
        def limit_denominator(self, max_denominator: int = ...) -> Number: ...
        def bit_length(self) -> int: ...
        def bit_count(self) -> int: ...
        def to_bytes(
            self, length: int = ..., byteorder: ByteOrder = ..., *, signed: bool = ...
        ) -> bytes: ...


# A class for each level of the `numbers` tower lets `isinstance` tell the truth about a value.
@Real.register
class _Real(Number):
    __slots__ = ()

    def is_integer(self) -> bool:
        return abi.knum_is_integer(None, self._handle) == 1


@Rational.register
class _Rational(_Real):
    __slots__ = ()
    _plain = None

    @property
    def numerator(self) -> int:
        return handles.to_int(convert(abi.knum_numerator, self._handle))

    @property
    def denominator(self) -> int:
        return handles.to_int(convert(abi.knum_denominator, self._handle))

    def limit_denominator(self, max_denominator: int = 1_000_000) -> Number:
        return Number(self._to_fraction().limit_denominator(max_denominator))

    def _to_fraction(self) -> Fraction:
        return Fraction(cast(Rational, self))


@Integral.register
class _Integer(_Rational):
    __slots__ = ()

    def __index__(self) -> int:
        return handles.to_int(self._handle)

    __int__ = __index__

    def bit_length(self) -> int:
        return handles.to_int(convert(abi.knum_integer_length, abs(self)._handle))

    def bit_count(self) -> int:
        return handles.to_int(convert(abi.knum_bit_count, abs(self)._handle))

    def to_bytes(
        self, length: int = 1, byteorder: ByteOrder = "big", *, signed: bool = False
    ) -> bytes:
        return int(self).to_bytes(length, byteorder, signed=signed)


Complex.register(Number)

_EXACT_RATIONALS: dict[int, type[Number]] = {
    abi.KNUM_KIND_FIXNUM: _Integer,
    abi.KNUM_KIND_BIGNUM: _Integer,
    abi.KNUM_KIND_RATIO: _Rational,
}


def wrap(handle: Address) -> Number:
    """The Number that owns a handle. An error handle raises."""
    if handle.value & KNUM_TAG_INTEGER:
        kind = abi.KNUM_KIND_FIXNUM
    else:
        kind = abi.knum_kind_of(handle)
        hide_from_collector(handle)
    if cls := _EXACT_RATIONALS.get(kind):
        number = _new(cls)
    elif kind == abi.KNUM_KIND_ERROR:
        raise exception(handle)
    elif kind in (abi.KNUM_KIND_EXACT_COMPLEX, abi.KNUM_KIND_INEXACT_COMPLEX):
        number = _new(Number)
        number._plain = None if kind == abi.KNUM_KIND_EXACT_COMPLEX else handles.to_complex(handle)
    else:
        number = _new(_Real)
        number._plain = handles.to_float(handle) if kind == abi.KNUM_KIND_FLONUM else None
    number._handle = handle
    return number


def _from_plain(value: float | complex) -> Number:
    number: Number
    if isinstance(value, float):
        number = _new(_Real)
        number._plain, number._handle = float(value), handles.from_float(value)
    else:
        number = _new(Number)
        number._plain, number._handle = complex(value), handles.from_complex(value)
    hide_from_collector(number._handle)
    return number


def coerce(value: object) -> Number | None:
    """An operand as a Number, or None if it is foreign."""
    if isinstance(value, Number):
        return value
    if isinstance(value, int):
        return wrap(from_int(value))
    if isinstance(value, float | complex):
        return _from_plain(value)
    if isinstance(value, Rational):
        terms = from_int(int(value.numerator)), from_int(int(value.denominator))
        return wrap(convert(abi.knum_divide, *terms))
    return None


def _restore(data: bytes) -> Number:
    """Every pickle calls this as `knum._restore`, so that name can never change."""
    return wrap(_pickling.decode(data))


_restore.__module__ = "knum"
