"""The dynamic bindings of the arithmetic flags and the precision, for each thread or task."""

from collections.abc import Callable
from contextvars import Context, ContextVar, copy_context
from functools import wraps
from typing import Any
from weakref import ref

from ._native import Lease

# A flag's is a bool. The precision's is bytes, which native/precision.c makes and looks for.
_Setting = bool | bytes


class _Entry:
    """It counts while its lease exists, so a binding whose exit an interrupt skipped still ends."""

    def __init__(self, owner: object, flag: int, setting: _Setting, lease: Lease) -> None:
        self.owner, self.flag, self.setting = owner, flag, setting
        self.lease = ref(lease)
        self.kept_lease: Lease | None = None


# Outermost first.
bindings: ContextVar[tuple[_Entry, ...]] = ContextVar("knum bindings", default=())


def _hold_variables() -> Context:
    """CPython 3.11 reads freed memory if a finalizer sets a variable in the middle of `set` or
    `reset`, unless a copy keeps the old variables alive."""
    # Copying has the same fault if it allocates, so this leaves it an object to reuse.
    Context()
    return copy_context()


def _in_force() -> list[_Entry]:
    return [entry for entry in bindings.get() if entry.lease()]


def flags_in_force(owner: object, flags: int) -> int:
    """`flags`, as changed by this thread's or task's bindings for `owner`."""
    for entry in bindings.get():
        if entry.owner is owner and entry.lease():
            flags = flags | entry.flag if entry.setting else flags & ~entry.flag
    return flags


class Binding:
    """A context manager for one use, or a decorator."""

    def __init__(self, owner: object, flag: int, setting: _Setting) -> None:
        # The `finally` clauses of a collected generator still need its bindings.
        self._lease = Lease()
        self._entry = _Entry(owner, flag, setting, self._lease)
        self._is_used = False

    def __enter__(self) -> None:
        if self._is_used:
            raise RuntimeError("a binding can be entered only once")
        self._is_used = True
        entries = (*_in_force(), self._entry)
        _variables = _hold_variables()
        self._token = bindings.set(entries)

    def __exit__(self, kind: type[BaseException] | None, *_: object) -> None:
        lease = self._lease
        del self._lease
        # A generator may end at any moment, in any thread, and must not undo the bindings there.
        if kind is GeneratorExit or self._entry not in _in_force()[-1:]:
            return
        _variables = _hold_variables()
        try:
            bindings.reset(self._token)
        except ValueError:
            return
        # For the tasks that began inside the block.
        self._entry.kept_lease = lease

    def __call__(self, function: Callable[..., Any]) -> Callable[..., Any]:
        # It is slow to import, and few programs come here.
        from inspect import iscoroutinefunction

        entry = self._entry

        @wraps(function)
        async def awaited(*arguments: Any, **keywords: Any) -> Any:
            with Binding(entry.owner, entry.flag, entry.setting):
                return await function(*arguments, **keywords)

        @wraps(function)
        def bound(*arguments: Any, **keywords: Any) -> Any:
            with Binding(entry.owner, entry.flag, entry.setting):
                return function(*arguments, **keywords)

        return awaited if iscoroutinefunction(function) else bound
