"""`Context`: a dialect's procedures, by name."""

from ctypes import byref, c_char, c_size_t
from decimal import Decimal
from operator import index
from typing import Any, NoReturn

from . import _abi as abi
from . import _handles as handles
from ._bindings import NARROW, STRICT, Binding, flags_in_force
from ._engine import Engine
from ._errors import check, checked, exception
from ._native import Address
from ._number import Number, coerce, wrap


def _unsigned(value: int, name: str) -> int:
    """ctypes would drop the bits that do not fit."""
    if not 0 <= (value := index(value)) < 2**64:
        raise ValueError(f"{name} must be from 0 to 2**64 - 1")
    return value


def _to_handle(value: object) -> Address:
    if type(value) is int:
        return handles.from_int(value)
    if isinstance(value, bool):
        return abi.knum_from_bool(value)
    if isinstance(value, str):
        data = value.encode()
        return checked(abi.knum_make_string(data, len(data)))
    number = Number(value) if isinstance(value, Decimal) else coerce(value)
    return abi.knum_object() if number is None else number._handle


def _from_handle(handle: Address) -> object:
    match abi.knum_kind_of(handle):
        case abi.KNUM_KIND_BOOLEAN:
            return abi.knum_to_bool(handle) == 1
        case abi.KNUM_KIND_STRING:
            text, length = Address(), c_size_t()
            check(abi.knum_string_text(handle, byref(text), byref(length)))
            return (c_char * length.value).from_address(text.value).raw.decode()
        case abi.KNUM_KIND_ERROR:
            return exception(handle)
    return wrap(handle)


class Context:
    """A dialect, with a size limit, flags and a random state. Threads may share one."""

    __module__ = "knum"
    _identity: object

    def __init__(
        self,
        dialect: str = "r7rs",
        *,
        max_bits: int = abi.KNUM_DEFAULT_MAX_BITS,
        seed: int | None = None,
        strict: bool = False,
        narrow: bool = False,
    ) -> None:
        name = str.encode(dialect)
        code = abi.knum_dialect_find(name, len(name))
        if code < 0:
            raise ValueError(f"unknown dialect {dialect!r}")
        if not abi.KNUM_LOWEST_MAX_BITS <= index(max_bits) <= abi.KNUM_HIGHEST_MAX_BITS:
            raise ValueError(
                f"max_bits must be from {abi.KNUM_LOWEST_MAX_BITS} to {abi.KNUM_HIGHEST_MAX_BITS}"
            )
        if seed is not None:
            seed = _unsigned(seed, "seed")
        flags = STRICT * bool(strict) | NARROW * bool(narrow)
        # Bindings refer to this, since a reference to the context would keep it from collection.
        vars(self).setdefault("_identity", object())
        # One assignment, so that a call in progress has all of the old settings or all of the new.
        self._context = Engine(code, index(max_bits), seed, flags)

    @property
    def dialect(self) -> str:
        return abi.knum_dialect_name(self._context.dialect).decode()

    @property
    def max_bits(self) -> int:
        return self._context.max_bits

    def __repr__(self) -> str:
        return f"<Context {self.dialect}>"

    def __reduce__(self) -> NoReturn:
        raise TypeError("a Context cannot be copied or pickled")

    def names(self, *, borrowed: bool = False) -> list[str]:
        """The names in the dialect's manual, in order; with `borrowed`, all that `call` takes."""
        return self._context.names(borrowed)

    def call(self, name: str, /, *arguments: object, cycle: int = 0) -> Any:
        """Applies a procedure or reads a constant. The last `cycle` arguments repeat for ever."""
        engine = self._context
        procedure = engine.found.get(name) or engine.find(name)
        flags = flags_in_force(self._identity, engine.flags)
        values = [_to_handle(argument) for argument in arguments]
        results = engine.apply(procedure, flags, values, _unsigned(cycle, "cycle"))
        match procedure.result:
            case abi.KNUM_RESULT_NUMBER:
                return wrap(results[0])
            case abi.KNUM_RESULT_TWO_VALUES:
                return tuple(map(_from_handle, results))
            case abi.KNUM_RESULT_LIST_OF_TWO:
                return list(map(_from_handle, results))
            case abi.KNUM_RESULT_BINDING:
                return Binding(self._identity, procedure.flag, abi.knum_to_bool(values[0]) == 1)
        return _from_handle(results[0])
