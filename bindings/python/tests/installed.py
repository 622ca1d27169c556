"""A first use of a freshly installed package. It needs nothing but the package."""

import sys
from fractions import Fraction
from importlib.metadata import distribution
from pathlib import Path

import knum
from knum import capi

assert knum.Number("1/3") + 2**70 == Fraction(1, 3) + 2**70
assert knum.Context("r6rs").call("div0-and-mod0", 7, 2) == (4, -1)
# An editable installation stays in the folder that is given.
assert Path(knum.library_path()).is_relative_to(Path([sys.prefix, *sys.argv[1:]][-1]).resolve())
assert capi.knum_version().decode() == knum.__version__
assert "knum_add(" in knum.cdef()

package = distribution("knum")
assert (package.version, package.requires) == (knum.__version__, None)
assert {"LICENSE-MIT", "LICENSE-APACHE"} <= {file.name for file in package.files or ()}
assert all(Path(knum.__file__).with_name(name).is_file() for name in ("py.typed", "_native.pyi"))
