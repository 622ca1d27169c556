"""A first use of a freshly installed package. It needs nothing but the package."""

import sys
from fractions import Fraction
from importlib.metadata import distribution
from pathlib import Path

import knum

assert knum.Number("1/3") + 2**70 == Fraction(1, 3) + 2**70
assert knum.Context("r6rs").call("div0-and-mod0", 7, 2) == (4, -1)
assert Path(knum.library_path()).is_relative_to(Path(sys.prefix).resolve())
assert "knum_add(" in knum.cdef()

package = distribution("knum")
assert (package.version, package.requires) == (knum.__version__, None)
assert {"py.typed", "LICENSE-MIT", "LICENSE-APACHE"} <= {file.name for file in package.files or ()}
