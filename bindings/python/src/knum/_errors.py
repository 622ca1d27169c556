"""knum's errors as Python's exceptions."""

from ctypes import c_char

from . import _abi as abi
from ._native import Address

_TYPES: dict[int, type[Exception]] = {
    abi.KNUM_ERR_TYPE: TypeError,
    abi.KNUM_ERR_ARITY: TypeError,
    abi.KNUM_ERR_INVALID: ValueError,
    abi.KNUM_ERR_DOMAIN: ValueError,
    abi.KNUM_ERR_SYNTAX: ValueError,
    abi.KNUM_ERR_RADIX: ValueError,
    abi.KNUM_ERR_ENCODING: ValueError,
    abi.KNUM_ERR_DIVIDE_BY_ZERO: ZeroDivisionError,
    abi.KNUM_ERR_RANGE: OverflowError,
    abi.KNUM_ERR_TOO_LARGE: OverflowError,
    abi.KNUM_ERR_FIXNUM_OVERFLOW: OverflowError,
    abi.KNUM_ERR_OVERFLOW: OverflowError,
    abi.KNUM_ERR_UNDERFLOW: ArithmeticError,
    abi.KNUM_ERR_NO_PRIMARY_VALUE: ArithmeticError,
    abi.KNUM_ERR_NO_INFINITIES: ArithmeticError,
    abi.KNUM_ERR_NO_NANS: ArithmeticError,
    abi.KNUM_ERR_OUT_OF_MEMORY: MemoryError,
    abi.KNUM_ERR_NO_ENTROPY: OSError,
}


def exception(error: Address, procedure: Address | None = None) -> Exception:
    """The exception for an error handle."""
    message = (c_char * 256)()
    abi.knum_error_message(error, procedure, message, len(message), None)
    return _TYPES.get(abi.knum_status_of(error), RuntimeError)(message.value.decode())


def from_status(status: int) -> Exception:
    return exception(abi.knum_make_error(status))


def check(status: int) -> int:
    """A status or an answer, unless it is an error."""
    if status < 0:
        raise from_status(status)
    return status


def checked(handle: Address) -> Address:
    if handle.value & abi.KNUM_TAG_ERROR_MASK == abi.KNUM_TAG_ERROR:
        raise exception(handle)
    return handle
