"""The C contexts behind a `Context`.

A signal handler runs inside a long call. It may call again, or let another thread do so. So no
call changes a C context that another may be in the middle of using, and none needs a lock.
"""

from ctypes import c_void_p
from typing import NamedTuple, NoReturn

from . import _abi as abi
from ._bindings import NARROW, STRICT
from ._errors import check, exception, from_status
from ._handles import new_context
from ._native import Address, ContextHandle, Handle

_BOUND_FLAGS = {b"knum_ctx_set_strict": STRICT, b"knum_ctx_set_narrow": NARROW}


class Procedure(NamedTuple):
    address: Address
    result: int
    # The flag that it binds, or 0.
    flag: int
    is_random: bool


class Engine:
    def __init__(self, dialect: int, max_bits: int, seed: int | None, flags: int) -> None:
        self.dialect, self.max_bits, self.flags = dialect, max_bits, flags
        self.found: dict[str, Procedure] = {}
        self._by_flags: dict[int, ContextHandle] = {}
        # A handler that ran inside a draw could take words from the middle of it. A draw takes
        # linear time, as a sum does, and ignores the flags.
        self._random = new_context(dialect, max_bits, interruptible=False)
        if seed is not None:
            check(abi.knum_ctx_seed(self._random, seed))

    def __reduce__(self) -> NoReturn:
        raise TypeError("a random state cannot be copied or pickled")

    def names(self, borrowed: bool) -> list[str]:
        context = self._with_flags(self.flags)
        count = abi.knum_procedure_count(context)
        return [
            abi.knum_procedure_name(address).decode()
            for address in (abi.knum_procedure_at(context, index) for index in range(count))
            if borrowed or abi.knum_procedure_is_own(context, address)
        ]

    def find(self, name: str) -> Procedure:
        key = str.encode(name)
        address = abi.knum_procedure_find(self._with_flags(self.flags), key, len(key))
        if not address:
            raise LookupError(f"unknown procedure {name!r}")
        function = abi.knum_procedure_function(address) or b""
        result, flag = abi.knum_procedure_result(address), _BOUND_FLAGS.get(function, 0)
        return self.found.setdefault(name, Procedure(address, result, flag, b"random" in function))

    def apply(
        self, procedure: Procedure, flags: int, values: list[Address], cycle: int
    ) -> list[Handle]:
        address, _, flag, is_random = procedure
        if flag:
            # This only checks the arguments: the context whose flag it sets is thrown away.
            context = new_context(self.dialect, self.max_bits)
        else:
            context = self._random if is_random else self._with_flags(flags)
        arguments = (c_void_p * len(values))(*values)
        words = (c_void_p * abi.KNUM_MAX_RESULTS)()
        status = abi.knum_apply_cyclic(context, address, arguments, len(values), cycle, words)
        results = [Handle(word) for word in words[:] if word]
        if status < 0:
            raise exception(results[0], address) if results else from_status(status)
        return results

    def _with_flags(self, flags: int) -> ContextHandle:
        if (context := self._by_flags.get(flags)) is None:
            context = new_context(self.dialect, self.max_bits)
            check(abi.knum_ctx_set_strict(context, flags & STRICT))
            check(abi.knum_ctx_set_narrow(context, flags & NARROW))
            self._by_flags[flags] = context
        return context
