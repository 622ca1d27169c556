"""The numeric tower: `Number` for Python's operators, `Context` for each dialect's procedures."""

import atexit
import sys

from . import _abi, _native
from ._context import Context
from ._number import Number
from ._number import _restore as _restore

__all__ = ["Context", "Number", "cdef", "library_path"]
__version__: str = _abi.knum_version().decode()


@atexit.register
def _outlast_finalizers() -> None:
    """At exit Python empties the modules in `sys.modules`, while finalizers are still to run.

    For the same reason, arithmetic and contexts import the standard library's functions by name.
    """
    for name in list(sys.modules):
        if name.startswith(f"{__name__}._"):
            del sys.modules[name]


def library_path() -> str:
    """The shared library inside this package, for `ffi.dlopen`."""
    return str(_native.LIBRARY)


def cdef() -> str:
    """The declarations of the C API, for `ffi.cdef`."""
    return _native.LIBRARY.with_name("knum.cdef").read_text("utf-8")
