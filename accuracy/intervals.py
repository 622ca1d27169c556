"""Kernel's bounds against MPFR's directed rounding."""

import itertools
import math
from collections.abc import Iterator, Sequence

import gmpy2  # type: ignore[import-untyped, unused-ignore]

from . import oracle
from .library import Bounds, Interval, Library, Real
from .samples import Sampler
from .tally import Tally
from .values import DOMAINS, in_domain

EVERYTHING = Bounds(-math.inf, math.inf, robust=False)
# The values at each multiple of a right angle, modulo a turn, where those are extremes.
EXTREMES = {"sin": {1: 1.0, 3: -1.0}, "cos": {0: 1.0, 2: -1.0}}
POLES = {
    **{name: {0} for name in ("log", "log2", "log10", "expt")},
    "log1p": {-1},
    "atanh": {-1, 1},
    "log_base": {0, 1},
}
GROWING = ("exp", "expm1", "sinh", "cosh", "tanh")


def _hull(name: str, points: Sequence[Sequence[Real]], others: Sequence[float] = ()) -> Bounds:
    lower = [oracle.rounded(name, point, gmpy2.RoundDown) for point in points]
    upper = [oracle.rounded(name, point, gmpy2.RoundUp) for point in points]
    return Bounds(min([*lower, *others]), max([*upper, *others]), robust=True)


def _axes(x: Interval) -> set[int]:
    with gmpy2.context(precision=1300):
        right_angle = gmpy2.const_pi() / 2
        first = int(gmpy2.ceil(x.lower / right_angle))
        last = int(gmpy2.floor(x.upper / right_angle))
    return {k % 4 for k in range(first, min(last + 1, first + 4))}


def _tightest(name: str, box: Sequence[Interval]) -> Bounds:
    corners = list(itertools.product(*((x.lower, x.upper) for x in box)))
    x, last = box[0], box[-1]
    if name == "hypot":
        legs = ([x.lower, x.upper, min(max(x.lower, 0.0), x.upper)] for x in box)
        return _hull(name, list(itertools.product(*legs)))
    if name == "tan" and _axes(x) & {1, 3}:
        return EVERYTHING
    if name == "log_base" and last.lower < 1 < last.upper:
        return EVERYTHING
    others = [value for axis, value in EXTREMES.get(name, {}).items() if axis in _axes(x)]
    if name == "cosh" and x.lower < 0 < x.upper:
        others = [1.0]
    if name == "atan2" and x.lower < 0 <= x.upper and last.lower < 0:
        others = [sign * math.nextafter(math.pi, 4) for sign in (-1, 1)]
    return _hull(name, corners, others)


def _excess(actual: Bounds, tightest: Bounds) -> float:
    """How many doubles wider the bounds are on their worse side, if that is 0 or 1."""
    if actual.robust != tightest.robust:
        return math.inf
    sides = ((actual.lower, tightest.lower, -math.inf), (actual.upper, tightest.upper, math.inf))
    return max(
        0.0 if end == best else 1.0 if end == math.nextafter(best, outward) else math.inf
        for end, best, outward in sides
    )


def _meets_singularity(name: str, box: Sequence[Interval]) -> bool:
    """Boxes that touch a pole or the origin have no corner values to compare with."""
    if name == "atan2":
        return all(x.lower <= 0 <= x.upper for x in box)
    return any(POLES.get(name, set()) & {x.lower, x.upper} for x in box)


def kernel_bounds(library: Library, sample: Sampler, count: int) -> Iterator[Tally]:
    anywhere, positive = (-math.inf, math.inf), (0.0, math.inf)
    domains = {
        **{name: [domain] for name, domain in DOMAINS.items()},
        "atan2": [anywhere, anywhere],
        "hypot": [anywhere, anywhere],
        "expt": [positive, anywhere],
        "log_base": [positive, positive],
    }
    for name, ranges in domains.items():
        tally = Tally("Kernel bounds", name, limit=0.0 if name == "sqrt" else 1.0)
        for _ in range(count):
            box = [sample.interval(*domain) for domain in ranges]
            if not _meets_singularity(name, box):
                actual, tightest = library.bounds(name, box), _tightest(name, box)
                tally.record(_excess(actual, tightest), box, actual, tightest)
        for point in in_domain(name, count // 4, sample.exact) if name in DOMAINS else []:
            # MPFR cannot tell on which side a value lies once it leaves its own range.
            in_range = -1000 < point[0] < 1000 or name not in GROWING
            if in_range and isinstance(library.evaluate(name, point), float):
                actual, tightest = library.bounds(name, point), _hull(name, [point])
                tally.record(_excess(actual, tightest), point, actual, tightest)
        yield tally
