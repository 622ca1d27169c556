"""`Context`: a dialect's procedures, by name."""

import contextlib
import threading
from collections.abc import Iterator
from contextvars import ContextVar
from ctypes import byref, c_char, c_size_t, c_void_p
from decimal import Decimal
from operator import index
from typing import Any, NoReturn

from . import _abi as abi
from . import _handles as handles
from ._errors import check, checked, exception, from_status
from ._native import Address, Handle
from ._number import Number, coerce, wrap

# The binding entries in force in this thread or task, outermost first.
_bindings: ContextVar[tuple[tuple["Context", Address, Address], ...]] = ContextVar(
    "knum bindings", default=()
)


def _unsigned(value: int, name: str) -> int:
    """ctypes would drop the bits that do not fit."""
    if not 0 <= index(value) < 2**64:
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
        self._context = handles.new_context(code, max_bits)
        if seed is not None:
            check(abi.knum_ctx_seed(self._context, _unsigned(seed, "seed")))
        self._strict, self._narrow = bool(strict), bool(narrow)
        # A signal handler runs inside a call, and may let another thread in or call again itself.
        self._lock = threading.RLock()
        self._flags_are_stale = True
        self._found: dict[str, tuple[Address, int]] = {}

    @property
    def dialect(self) -> str:
        return abi.knum_dialect_name(abi.knum_ctx_dialect(self._context)).decode()

    @property
    def max_bits(self) -> int:
        return abi.knum_ctx_max_bits(self._context)

    def __repr__(self) -> str:
        return f"<Context {self.dialect}>"

    def __reduce__(self) -> NoReturn:
        raise TypeError("a Context cannot be copied or pickled")

    def names(self, *, borrowed: bool = False) -> list[str]:
        """The names in the dialect's manual, in order; with `borrowed`, all that `call` takes."""
        count = abi.knum_procedure_count(self._context)
        return [
            abi.knum_procedure_name(procedure).decode()
            for procedure in (abi.knum_procedure_at(self._context, place) for place in range(count))
            if borrowed or abi.knum_procedure_is_own(self._context, procedure)
        ]

    def call(self, name: str, /, *arguments: object, cycle: int = 0) -> Any:
        """Applies a procedure or reads a constant. The last `cycle` arguments repeat for ever."""
        procedure, result = self._found.get(name) or self._find(name)
        values = [_to_handle(argument) for argument in arguments]
        with self._lock:
            if self._flags_are_stale or _bindings.get():
                self._set_flags()
            self._flags_are_stale |= result == abi.KNUM_RESULT_BINDING
            results = self._apply(procedure, values, _unsigned(cycle, "cycle"))
        match result:
            case abi.KNUM_RESULT_NUMBER:
                return wrap(results[0])
            case abi.KNUM_RESULT_TWO_VALUES:
                return tuple(map(_from_handle, results))
            case abi.KNUM_RESULT_LIST_OF_TWO:
                return list(map(_from_handle, results))
            case abi.KNUM_RESULT_BINDING:
                return self._binding(procedure, values[0])
        return _from_handle(results[0])

    def _find(self, name: str) -> tuple[Address, int]:
        key = str.encode(name)
        procedure = abi.knum_procedure_find(self._context, key, len(key))
        if not procedure:
            raise LookupError(f"unknown procedure {name!r}")
        return self._found.setdefault(name, (procedure, abi.knum_procedure_result(procedure)))

    def _set_flags(self) -> None:
        """Starts afresh, so that no thread sees what another has bound."""
        self._flags_are_stale = True
        abi.knum_ctx_set_strict(self._context, self._strict)
        abi.knum_ctx_set_narrow(self._context, self._narrow)
        for context, procedure, setting in _bindings.get():
            if context is self:
                self._apply(procedure, [setting], 0)
        self._flags_are_stale = bool(_bindings.get())

    def _apply(self, procedure: Address, values: list[Address], cycle: int) -> list[Handle]:
        arguments = (c_void_p * len(values))(*values)
        words = (c_void_p * abi.KNUM_MAX_RESULTS)()
        status = abi.knum_apply_cyclic(
            self._context, procedure, arguments, len(values), cycle, words
        )
        results = [Handle(word) for word in words[:] if word]
        if status < 0:
            raise exception(results[0], procedure) if results else from_status(status)
        return results

    @contextlib.contextmanager
    def _binding(self, procedure: Address, setting: Address) -> Iterator[None]:
        token = _bindings.set((*_bindings.get(), (self, procedure, setting)))
        try:
            yield
        finally:
            _bindings.reset(token)
