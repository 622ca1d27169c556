"""Calls on floats of any format. They cross as the binary form, so that no text is trusted."""

import ctypes
import struct
from collections.abc import Sequence
from ctypes import c_size_t, c_uint64, c_void_p
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Any

import gmpy2  # type: ignore[import-untyped, unused-ignore]

from ..library import R6RS, Library

# A real or complex number of gmpy2's, which has no type stubs.
Wide = Any

MOST_ORDER = 2**52
# knum's code for each of MPFR's modes.
MODES = {
    gmpy2.RoundToNearest: 0,
    gmpy2.RoundDown: 3,
    gmpy2.RoundUp: 4,
    gmpy2.RoundToZero: 5,
    gmpy2.RoundAwayZero: 6,
}


@dataclass(frozen=True)
class Format:
    bits: int
    is_single: bool = False
    mode: int = gmpy2.RoundToNearest

    def context(self) -> Wide:
        if self.is_single:
            return gmpy2.context(gmpy2.ieee(32), round=self.mode)
        return gmpy2.context(
            precision=self.bits, round=self.mode, emax=MOST_ORDER, emin=1 - MOST_ORDER
        )

    def round(self, x: Wide) -> Wide:
        with self.context():
            if isinstance(x, Fraction):
                return gmpy2.mpfr(gmpy2.mpq(x))
            return gmpy2.mul_2exp(x, 0)


def unbounded(bits: int) -> Wide:
    """A context whose range holds any product of knum's floats."""
    return gmpy2.context(precision=bits, emax=2**60, emin=-(2**60))


def with_sign(x: Wide, is_negative: bool) -> Wide:
    with unbounded(x.precision):
        return gmpy2.set_sign(x, is_negative)


def _encode(x: Wide, is_single: bool) -> bytes:
    if isinstance(x, gmpy2.mpc):
        return b"p" + _encode(x.real, is_single) + _encode(x.imag, is_single)
    if is_single:
        return b"s" + struct.pack("<f", float(x))
    kinds = [gmpy2.is_regular(x), gmpy2.is_zero(x), gmpy2.is_infinite(x), True]
    head = b"l" + struct.pack("<QB", x.precision, 2 * kinds.index(True) + gmpy2.is_signed(x))
    if not kinds[0]:
        return head
    mantissa, twos = map(int, x.as_mantissa_exp())
    size = abs(mantissa).bit_length()
    limbs = -(-size // 64)
    body = (abs(mantissa) << 64 * limbs - size).to_bytes(8 * limbs, "little")
    return head + struct.pack("<qQ", twos + size, limbs) + body


def _decode(data: bytes) -> tuple[Wide, bytes]:
    """The first number, and the bytes after it."""
    if data[:1] == b"p":
        re, rest = _decode(data[1:])
        im, rest = _decode(rest)
        with unbounded(re.precision):
            return gmpy2.mpc(re, im), rest
    if data[:1] == b"s":
        return gmpy2.mpfr(struct.unpack_from("<f", data, 1)[0], 24), data[5:]
    if data[:1] == b"f":
        return gmpy2.mpfr(struct.unpack_from("<d", data, 1)[0], 53), data[9:]
    precision, flags = struct.unpack_from("<QB", data, 1)
    with unbounded(precision):
        if flags >= 2:
            return gmpy2.mpfr("+-"[flags % 2] + ("0", "inf", "nan")[flags // 2 - 1]), data[10:]
        order, limbs = struct.unpack_from("<qQ", data, 10)
        mantissa = int.from_bytes(data[26 : 26 + 8 * limbs], "little")
        x = gmpy2.mpfr(f"{'+-'[flags]}0x{mantissa:x}p{order - 64 * limbs}", precision, 16)
        return x, data[26 + 8 * limbs :]


class FloatLibrary(Library):
    def __init__(self, path: Path) -> None:
        super().__init__(path, R6RS)
        self._format = Format(53)
        # gmpy2's contexts can only narrow MPFR's own range.
        mpfr = ctypes.CDLL(gmpy2.gmpy2.__file__)
        mpfr.mpfr_set_emin(ctypes.c_long(-(2**61)))
        mpfr.mpfr_set_emax(ctypes.c_long(2**61))

    def use(self, format_: Format) -> None:
        self._format = format_
        self._dll.knum_ctx_set_precision(self._ctx, c_uint64(format_.bits))
        self._dll.knum_ctx_set_rounding(self._ctx, MODES[format_.mode])
        self._dll.knum_ctx_set_markers(self._ctx, 1)

    def call(self, name: str, arguments: Sequence[Wide]) -> Wide:
        try:
            return self._result(self._handle(name, self._ctx, *map(self._wide, arguments)))
        finally:
            self._release()

    def compare(self, x: Wide, y: Wide) -> tuple[bool, bool, bool]:
        """Whether `x` is under `y`, whether they are equal, and whether they hash alike."""
        handles, hashes = [self._wide(x), self._wide(y)], [c_uint64(), c_uint64()]
        for handle, out in zip(handles, hashes, strict=True):
            self._dll.knum_hash_numeric(handle, ctypes.byref(out))
        less, equal = (f(self._ctx, *handles) == 1 for f in (self._dll.knum_lt, self._dll.knum_eq))
        self._release()
        return less, equal, hashes[0].value == hashes[1].value

    def read(self, text: str, radix: int = 10) -> Wide:
        try:
            data = text.encode()
            return self._result(
                self._handle("from_string", self._ctx, data, c_size_t(len(data)), radix)
            )
        finally:
            self._release()

    def digits(self, x: Wide, radix: int, count: int = 0) -> tuple[str, int]:
        """The shortest if `count` is 0, with the exponent of the first."""
        size = count + x.precision + 8
        out, exponent = ctypes.create_string_buffer(size), ctypes.c_int64()
        wanted = int(count > 0), ctypes.c_int64(count), 0
        room = out, c_size_t(size), None, ctypes.byref(exponent)
        self._dll.knum_to_digits(self._ctx, self._wide(x), radix, *wanted, *room)
        self._release()
        return out.value.decode(), exponent.value

    def _wide(self, x: Wide) -> c_void_p:
        if isinstance(x, Fraction | float):
            return self._make(x)
        data = b"\x01" + _encode(x, self._format.is_single)
        return self._handle("deserialize", self._ctx, data, c_size_t(len(data)))

    def _result(self, handle: c_void_p) -> Wide:
        if self._dll.knum_is_exact(self._ctx, handle) == 1:
            return self._real(handle)
        length = c_size_t()
        self._dll.knum_serialize(handle, None, c_size_t(0), ctypes.byref(length))
        out = ctypes.create_string_buffer(length.value)
        self._dll.knum_serialize(handle, out, length, ctypes.byref(length))
        return _decode(out.raw[1:])[0]
