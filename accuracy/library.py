"""The few calls into libknum that the measurements need."""

import ctypes
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

Real = float | Fraction

R6RS = 1
KERNEL = 4


@dataclass(frozen=True)
class Complex:
    """Both parts are exact, or both are doubles."""

    re: Real
    im: Real


@dataclass(frozen=True)
class Interval:
    """A Kernel real whose primary value is its lower bound."""

    lower: float
    upper: float


@dataclass(frozen=True)
class Bounds:
    lower: float
    upper: float
    robust: bool


Number = Real | Complex
Argument = Number | Interval


class KnumError(Exception):
    """A call gave an error status."""


class Library:
    """One context. Handles are plain words, released after each evaluation."""

    def __init__(self, path: Path, dialect: int, *, narrow: bool = False) -> None:
        self._dll = ctypes.CDLL(str(path))
        self._owned: list[ctypes.c_void_p] = []
        self._dll.knum_ctx_new.restype = ctypes.c_void_p
        self._ctx = ctypes.c_void_p(self._dll.knum_ctx_new(dialect))
        self._dll.knum_ctx_set_narrow(self._ctx, int(narrow))

    def evaluate(self, name: str, arguments: Sequence[Argument]) -> Number:
        try:
            result = self._apply(name, arguments)
            if self._dll.knum_is_real(self._ctx, result) == 1:
                return self._real(result)
            re, im = (self._handle(part, self._ctx, result) for part in ("real_part", "imag_part"))
            return Complex(self._real(re), self._real(im))
        finally:
            self._release()

    def bounds(self, name: str, arguments: Sequence[Argument]) -> Bounds:
        try:
            result = self._apply(name, arguments)
            ends = [ctypes.c_void_p(), ctypes.c_void_p()]
            self._dll.knum_real_internal_bounds(self._ctx, result, *map(ctypes.byref, ends))
            lower, upper = (self._double(self._own(end)) for end in ends)
            return Bounds(lower, upper, self._dll.knum_is_robust(self._ctx, result) == 1)
        finally:
            self._release()

    def of_integers(self, name: str, arguments: Sequence[int]) -> object:
        """A truth value, an integer, or a tuple of those that come through pointers."""
        function = getattr(self._dll, f"knum_{name}")
        try:
            handles = [self._make(Fraction(n)) for n in arguments]
            if name.startswith("is_") or name == "logtest":
                return function(self._ctx, *handles)
            if not name.endswith(("_gcd", "_root", "_divide")):
                return self._real(self._handle(name, self._ctx, *handles))
            outs = [ctypes.c_void_p() for _ in range(3 if name.endswith("_gcd") else 2)]
            function(self._ctx, *handles, *map(ctypes.byref, outs))
            return tuple(self._real(self._own(out)) for out in outs)
        finally:
            self._release()

    def raw(self, name: str, arguments: Sequence[float]) -> float:
        function = getattr(self._dll, f"knum_fl_{name}")
        function.restype = ctypes.c_double
        return float(function(*map(ctypes.c_double, arguments)))

    def bessel(self, kind: str, order: int, x: float) -> float:
        function, out = getattr(self._dll, f"knum_fl_{kind}_bessel"), ctypes.c_double()
        arguments = ctypes.c_int64(order), ctypes.c_double(x), ctypes.byref(out)
        if status := function(self._ctx, *arguments):
            raise KnumError(f"status {status}")
        return out.value

    def _apply(self, name: str, arguments: Sequence[Argument]) -> ctypes.c_void_p:
        return self._handle(name, self._ctx, *map(self._make, arguments))

    def _handle(self, name: str, *arguments: object) -> ctypes.c_void_p:
        function = getattr(self._dll, f"knum_{name}")
        function.restype = ctypes.c_void_p
        return self._own(ctypes.c_void_p(function(*arguments)))

    def _own(self, handle: ctypes.c_void_p) -> ctypes.c_void_p:
        if status := self._dll.knum_status_of(handle):
            raise KnumError(f"status {status}")
        self._owned.append(handle)
        return handle

    def _release(self) -> None:
        while self._owned:
            self._dll.knum_release(self._owned.pop())

    def _make(self, value: Argument) -> ctypes.c_void_p:
        if isinstance(value, Complex):
            return self._apply("make_rectangular", [value.re, value.im])
        if isinstance(value, Interval):
            low, high = (self._make(Fraction(end)) for end in (value.lower, value.upper))
            return self._handle("make_inexact", self._ctx, low, low, high)
        if isinstance(value, Fraction):
            text = f"{value.numerator:x}/{value.denominator:x}".encode()
            return self._handle("from_string", self._ctx, text, ctypes.c_size_t(len(text)), 16)
        return self._handle("from_f64", ctypes.c_double(value))

    def _double(self, handle: ctypes.c_void_p) -> float:
        out = ctypes.c_double()
        self._dll.knum_to_f64(self._ctx, handle, ctypes.byref(out))
        return out.value

    def _real(self, handle: ctypes.c_void_p) -> Real:
        if self._dll.knum_is_exact(self._ctx, handle) != 1:
            return self._double(handle)
        out = ctypes.c_char_p()
        self._dll.knum_to_string(self._ctx, handle, 16, ctypes.byref(out))
        numerator, _, denominator = (out.value or b"").partition(b"/")
        self._dll.knum_string_free(out)
        return Fraction(int(numerator, 16), int(denominator or b"1", 16))
