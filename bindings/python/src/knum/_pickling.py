"""The bytes in a pickle. docs/python.md defines them, and every later release must read them."""

import io
import struct

from . import _abi as abi
from . import _handles as handles
from ._handles import contexts, convert
from ._native import Address

_VERSION = b"\x01"
_SPECIALS = {
    b"+": abi.knum_exact_infinity(1),
    b"-": abi.knum_exact_infinity(-1),
    b"n": abi.knum_no_primary_value(),
    b"u": abi.knum_undefined(),
}


def _integer(n: Address) -> bytes:
    data = handles.to_bytes(n)
    return struct.pack("<Q", len(data)) + data


def _ratio(q: Address) -> bytes:
    return b"".join(map(_integer, handles.terms(q)))


def _tagged(z: Address) -> bytes:
    match abi.knum_kind_of(z):
        case abi.KNUM_KIND_FIXNUM | abi.KNUM_KIND_BIGNUM:
            return b"i" + _integer(z)
        case abi.KNUM_KIND_RATIO:
            return b"r" + _ratio(z)
        case abi.KNUM_KIND_EXACT_COMPLEX:
            return b"z" + b"".join(map(_ratio, handles.parts(z)))
        case abi.KNUM_KIND_FLONUM:
            return b"f" + struct.pack("<d", handles.to_float(z))
        case abi.KNUM_KIND_INEXACT_COMPLEX:
            return b"c" + struct.pack("<dd", *map(handles.to_float, handles.parts(z)))
        case abi.KNUM_KIND_BOUNDED:
            robust = abi.knum_is_robust(contexts.default, z)
            return b"b" + struct.pack("<ddd?", handles.to_float(z), *handles.bounds(z), robust)
    (tag,) = (tag for tag, special in _SPECIALS.items() if abi.knum_eqv(z, special))
    return tag


def encode(z: Address) -> bytes:
    return _VERSION + _tagged(z)


class _Reader:
    def __init__(self, data: bytes) -> None:
        self.stream = io.BytesIO(data)
        self.left = len(data)

    def take(self, count: int) -> bytes:
        if count > self.left:
            raise ValueError("a pickled Number is cut short")
        self.left -= count
        return self.stream.read(count)

    def integer(self) -> Address:
        return handles.from_bytes(self.take(int.from_bytes(self.take(8), "little")))

    def ratio(self) -> Address:
        numerator, denominator = self.integer(), self.integer()
        if not abi.knum_is_positive(contexts.default, denominator):
            raise ValueError("a pickled Number has a denominator that is not positive")
        return convert(abi.knum_divide, numerator, denominator)

    def double(self) -> Address:
        return handles.from_float(*struct.unpack("<d", self.take(8)))

    def bounded(self) -> Address:
        primary, lower, upper = self.double(), self.double(), self.double()
        # A plain double is not robust and has infinite bounds; this makes it a robust point.
        point = abi.knum_real_internal_primary
        if self.take(1) != b"\0":
            primary = convert(point, primary)
        return convert(abi.knum_make_inexact, convert(point, lower), primary, convert(point, upper))

    def tagged(self) -> Address:
        match self.take(1):
            case b"i":
                return self.integer()
            case b"r":
                return self.ratio()
            case b"z":
                return convert(abi.knum_make_rectangular, self.ratio(), self.ratio())
            case b"f":
                return self.double()
            case b"c":
                return convert(abi.knum_make_rectangular, self.double(), self.double())
            case b"b":
                return self.bounded()
            case tag if tag in _SPECIALS:
                return _SPECIALS[tag]
        raise ValueError("a pickled Number is of a kind that this release of knum does not know")


def decode(data: bytes) -> Address:
    reader = _Reader(data)
    if reader.take(1) != _VERSION:
        raise ValueError("a pickled Number is in a format that this release of knum does not know")
    number = reader.tagged()
    if reader.left:
        raise ValueError("a pickled Number has bytes left over")
    return number
