"""The manual's examples, and the declarations that it promises."""

import doctest
import re
from fractions import Fraction

import cffi

import knum
from support import ROOT, run_python


def test_the_manual() -> None:
    # A blank line ends an example's output; a closing fence would not.
    text = (ROOT / "docs/python.md").read_text("utf-8").replace("```", "\n")
    examples = doctest.DocTestParser().get_doctest(text, {}, "docs/python.md", None, 0)
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert (failed, attempted) == (0, text.count("\n>>> "))


def test_the_cffi_example() -> None:
    harmonic = sum(Fraction(1, n) for n in range(1, 31))
    output = run_python(ROOT / "bindings/python/examples/with_cffi.py")
    assert output == f"{harmonic}\nerror: division by zero\n"


def test_cffi_reaches_everything_in_the_header() -> None:
    header = re.sub(r"(?s)/\*.*?\*/", "", (ROOT / "include/knum.h").read_text("utf-8"))
    for_compilers = {"KNUM_H", "KNUM_API", "KNUM_DLL", "KNUM_NULL", "knum_t"}
    names = set(re.findall(r"\bknum_\w+(?=\()|\bKNUM_\w+", header)) - for_compilers
    ffi = cffi.FFI()
    ffi.cdef(knum.cdef())
    lib = ffi.dlopen(knum.library_path())
    assert {name for name in dir(lib) if getattr(lib, name) is not None} == names
    assert lib.knum_version_number() == lib.KNUM_VERSION_NUMBER
