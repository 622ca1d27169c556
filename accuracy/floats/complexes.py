"""Complex results, each of whose parts must be within an ulp of MPC's."""

import math
from collections.abc import Iterator
from dataclasses import replace

import gmpy2  # type: ignore[import-untyped, unused-ignore]

from ..oracle import FORMULAS, UNARY
from ..tally import Tally
from .library import FloatLibrary, Format, Wide, unbounded
from .reals import ARITHMETIC, is_same
from .samples import FloatSampler


def ulps(actual: Wide, true: Wide, format_: Format) -> float:
    nearest = replace(format_, mode=gmpy2.RoundToNearest).round(true)
    if is_same(actual, nearest) or is_same(actual, format_.round(true)):
        return 0.0
    if not gmpy2.is_regular(nearest) or not gmpy2.is_finite(actual):
        return math.inf
    unit = max(gmpy2.get_exp(nearest) - format_.bits, -149 if format_.is_single else -(2**60))
    with unbounded(64):
        return float(abs(actual - true) / gmpy2.exp2(unit))


def point(sample: FloatSampler, format_: Format, *, on_axes: bool) -> Wide:
    """Sometimes beside the unit circle. MPC takes minutes on parts that are very far apart."""
    while True:
        x, y = (sample.real(format_, far=False) for _ in range(2))
        if sample.random.random() < 0.1 and abs(x) < 1:
            with format_.context():
                y = gmpy2.sqrt(1 - x * x)
        if all(
            (gmpy2.is_regular(part) and gmpy2.get_exp(part) < 20) or (on_axes and part == 0)
            for part in (x, y)
        ):
            with unbounded(format_.bits):
                return gmpy2.mpc(x, y)


def values(library: FloatLibrary, sample: FloatSampler, count: int) -> Iterator[Tally]:
    binary = ["mul", "divide", "expt", "log_base", "make_polar"]
    for name in [*UNARY, "magnitude", "angle", *binary]:
        tally = Tally("complex, long", name, 1)
        for _ in range(count // 2):
            format_ = sample.format()
            library.use(format_)
            arguments = [
                point(sample, format_, on_axes=name not in binary)
                for _ in range(1 + (name in binary))
            ]
            if name == "make_polar":
                arguments = [z.real for z in arguments]
            with unbounded(8 * format_.bits + 700 if name == "log_base" else format_.bits + 40):
                true = (ARITHMETIC.get(name) or FORMULAS[name])(*arguments)
            actual = library.call(name, arguments)
            is_real = isinstance(true, gmpy2.mpfr)
            pairs = (
                [(actual, true)]
                if is_real
                else [(actual.real, true.real), (actual.imag, true.imag)]
            )
            # A zero part takes the sign of doubles' formula, where MPC has its own rule.
            errors = [
                0 if name in binary and got == part == 0 else ulps(got, part, format_)
                for got, part in pairs
            ]
            tally.record(max(errors), format_, *arguments, actual, true)
        yield tally
