"""The C API through ctypes: the thirtieth harmonic number, and an error."""

import ctypes
from contextlib import ExitStack

from knum import capi
from knum.capi import knum_t

results = ExitStack()


def own(handle: knum_t) -> knum_t:
    """Releases a result at the end of the `with` block."""
    results.callback(capi.knum_release, handle)
    return handle


def reciprocal(n: int) -> knum_t:
    return own(capi.knum_divide(None, own(capi.knum_from_i64(1)), own(capi.knum_from_i64(n))))


def describe(number: knum_t) -> str:
    out = ctypes.c_char_p()
    status = capi.knum_to_string(None, number, 10, ctypes.byref(out))
    if status != capi.KNUM_OK:
        return f"error: {capi.knum_status_message(status).decode()}"
    text = (out.value or b"").decode()
    # `out` itself, since its `value` is Python's copy.
    capi.knum_string_free(out)
    return text


with results:
    total = own(capi.knum_from_i64(0))
    for n in range(1, 31):
        total = own(capi.knum_add(None, total, reciprocal(n)))
    print(describe(total))
    print(describe(own(capi.knum_add(None, total, reciprocal(0)))))
