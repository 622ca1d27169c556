"""The bytes in a pickle, which are the library's binary form."""

from ctypes import byref, c_char, c_size_t

from . import _abi as abi
from ._errors import check, checked, exception
from ._handles import contexts
from ._native import Address


def encode(z: Address) -> bytes:
    length = c_size_t()
    abi.knum_serialize(z, None, 0, byref(length))
    buffer = (c_char * length.value)()
    check(abi.knum_serialize(z, buffer, length.value, None))
    return buffer.raw


def decode(data: bytes) -> Address:
    pointer = (c_char * len(data)).from_buffer_copy(data)
    number = abi.knum_deserialize(contexts.unlimited, pointer, len(data))
    if abi.knum_status_of(number) == abi.KNUM_ERR_SYNTAX:
        reason = str(exception(number)).removeprefix("argument 1: ")
        raise ValueError(f"a pickled Number cannot be read: {reason}")
    return checked(number)
