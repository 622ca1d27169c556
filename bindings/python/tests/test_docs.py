"""The manual's examples, and the declarations that it promises."""

import ctypes
import doctest
import re
from fractions import Fraction

import cffi
import pytest

import knum
from knum import capi
from support import ROOT, run_python


def test_the_manual() -> None:
    # A blank line ends an example's output; a closing fence would not.
    text = (ROOT / "docs/python.md").read_text("utf-8").replace("```", "\n")
    examples = doctest.DocTestParser().get_doctest(text, {}, "docs/python.md", None, 0)
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert (failed, attempted) == (0, text.count("\n>>> "))


@pytest.mark.parametrize("ffi", ["cffi", "ctypes"])
def test_the_example(ffi) -> None:
    harmonic = sum(Fraction(1, n) for n in range(1, 31))
    output = run_python(ROOT / f"bindings/python/examples/with_{ffi}.py")
    assert output == f"{harmonic}\nerror: division by zero\n"


def names_in_the_header():
    header = re.sub(r"(?s)/\*.*?\*/", "", (ROOT / "include/knum.h").read_text("utf-8"))
    for_compilers = {"KNUM_H", "KNUM_API", "KNUM_DLL", "KNUM_NULL", "knum_t"}
    return set(re.findall(r"\bknum_\w+(?=\()|\bKNUM_\w+", header)) - for_compilers


def test_cffi_reaches_everything_in_the_header() -> None:
    ffi = cffi.FFI()
    ffi.cdef(knum.cdef())
    lib = ffi.dlopen(knum.library_path())
    assert {name for name in dir(lib) if getattr(lib, name) is not None} == names_in_the_header()
    assert lib.knum_version_number() == lib.KNUM_VERSION_NUMBER


def test_ctypes_declares_what_cffi_does():
    ffi = cffi.FFI()
    ffi.cdef(knum.cdef())
    lib = ffi.dlopen(knum.library_path())
    for name in names_in_the_header():
        ours, theirs = getattr(capi, name), getattr(lib, name)
        if name.isupper():
            assert ours == theirs, name
            continue
        c_types = (ffi.typeof(theirs).result, *ffi.typeof(theirs).args)
        assert [
            each and (ctypes.sizeof(each), each is ctypes.c_double)
            for each in (ours.restype, *ours.argtypes)
        ] == [
            None if each.kind == "void" else (ffi.sizeof(each), each.cname == "double")
            for each in c_types
        ], name


def test_ctypes_takes_views_and_callbacks():
    context, view = capi.knum_ctx_new(capi.KNUM_DIALECT_R7RS), capi.knum_view()
    stop = capi.knum_interrupt(lambda _: 1)
    n = capi.knum_view_i64(view, 2**63 - 1)
    for callback, status in (stop, capi.KNUM_ERR_INTERRUPTED), (None, capi.KNUM_OK):
        assert capi.knum_ctx_set_interrupt(context, callback, None) == capi.KNUM_OK
        power = capi.knum_expt(context, n, capi.knum_from_i64(100_000))
        assert capi.knum_status_of(power) == status
        capi.knum_release(power)
    capi.knum_ctx_free(context)
