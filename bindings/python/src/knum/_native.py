"""The shared library, and the pointers that free themselves."""

import ctypes
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any, NoReturn, TypeAlias

from ._library import NAME

if ctypes.sizeof(ctypes.c_void_p) < 8:
    raise ImportError("knum needs a 64-bit Python, since it holds a 64-bit handle as a pointer")

LIBRARY = Path(__file__).resolve().with_name(NAME)

# PyDLL keeps the GIL. That makes calls cheaper, lets `PyErr_CheckSignals` be the interrupt
# callback, and raises whatever a signal handler raised when the call returns.
_library = ctypes.PyDLL(str(LIBRARY))
CHECK_SIGNALS = ctypes.cast(ctypes.pythonapi.PyErr_CheckSignals, ctypes.c_void_p)

Pointer: TypeAlias = (
    "ctypes.c_void_p | ctypes.c_char_p | ctypes.Array[Any] | ctypes._CArgObject | None"
)


def declare(name: str, restype: Any, argtypes: list[Any]) -> Any:
    function = _library[name]
    function.restype = restype
    # Pointers always come as ctypes objects, which pass faster with no conversion declared.
    if any(argtype is not ctypes.c_void_p for argtype in argtypes):
        function.argtypes = argtypes
    return function


def _finalizer(name: str) -> Any:
    """A C function as a method. A `__del__` written in Python would be slower, would need this
    module to outlive it, and would swallow a KeyboardInterrupt that arrived while it ran."""
    prototype = ctypes.PYFUNCTYPE(ctypes.py_object, ctypes.py_object)
    as_method = prototype(("PyInstanceMethod_New", ctypes.pythonapi))
    return as_method(declare(name, None, [ctypes.c_void_p]))


# The collector runs the finalizers of a cycle in no useful order, and any of them may still use an
# owner or resurrect it. One that is hidden from the collector is finalized only when its last
# reference goes. It refers to nothing, so hiding it leaks nothing. Hide each owner that is stored.
hide_from_collector: Callable[[object], None] = ctypes.PYFUNCTYPE(None, ctypes.py_object)(
    ("PyObject_GC_UnTrack", ctypes.pythonapi)
)


class Address(ctypes.c_void_p):
    """A pointer that owns nothing. As a subclass, it is not turned into an int when returned."""

    __slots__ = ()
    if TYPE_CHECKING:
        value: int

    def __reduce__(self) -> NoReturn:
        """ctypes would copy the pointer, and a copy of an owner would free it."""
        raise TypeError("a pointer into knum cannot be copied or pickled")


class Handle(Address):
    """An owned `knum_t`."""

    __slots__ = ()
    __del__ = _finalizer("knum_release")


class ContextHandle(Address):
    """An owned `knum_ctx *`."""

    __slots__ = ()
    __del__ = _finalizer("knum_ctx_free")
