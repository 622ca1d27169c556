"""The C API through cffi: the thirtieth harmonic number, and an error."""

from typing import Any

import cffi

import knum

ffi = cffi.FFI()
ffi.cdef(knum.cdef())
lib = ffi.dlopen(knum.library_path())


def own(handle: Any) -> Any:
    """Releases a result when it is collected."""
    return ffi.gc(handle, lib.knum_release)


def reciprocal(n: int) -> Any:
    return own(lib.knum_divide(ffi.NULL, own(lib.knum_from_i64(1)), own(lib.knum_from_i64(n))))


def describe(number: Any) -> str:
    out = ffi.new("char **")
    status = lib.knum_to_string(ffi.NULL, number, 10, out)
    if status != lib.KNUM_OK:
        return f"error: {ffi.string(lib.knum_status_message(status)).decode()}"
    text: str = ffi.string(out[0]).decode()
    lib.knum_string_free(out[0])
    return text


total = own(lib.knum_from_i64(0))
for n in range(1, 31):
    total = own(lib.knum_add(ffi.NULL, total, reciprocal(n)))
print(describe(total))
print(describe(own(lib.knum_add(ffi.NULL, total, reciprocal(0)))))
