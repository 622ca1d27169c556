"""The Bessel functions against MPFR."""

import itertools
import math
from collections.abc import Callable, Iterator

import gmpy2  # type: ignore[import-untyped, unused-ignore]

from .library import Library
from .oracle import Wide
from .samples import SPECIALS, Sampler
from .tally import Tally
from .values import distance

Function = Callable[[int, Wide], Wide]
KINDS: dict[str, Function] = {"first": gmpy2.jn, "second": gmpy2.yn}
NEWTON_STEPS = 6


def _toward_zero(function: Function, n: int, start: float) -> float:
    """Most often the double nearest a zero. Each step is short enough to stay positive."""
    with gmpy2.context(precision=80):
        x = gmpy2.mpfr(start)
        for _ in range(NEWTON_STEPS):
            value = function(n, x)
            x -= max(-0.5, min(0.5, value / (n * value / x - function(n + 1, x))))
        return float(x)


def _draw(function: Function, sample: Sampler) -> tuple[int, float]:
    """MPFR is slow where a large order has an argument under its square."""
    n = sample.randrange(sample.choice([2, 12, 60]))
    match sample.randrange(8):
        case 0:
            return n, sample.nudged(_toward_zero(function, n, n + sample.uniform(4, 100)))
        case 1:
            return sample.sign() * n, sample.double()
        case 2:
            # From order 2^62, MPFR 4.2.2 disagrees with mpmath and with Debye's expansion.
            n = sample.getrandbits(sample.randint(8, 61)) + 2
            return sample.sign() * n, n * n * 2 ** sample.uniform(1, 100)
        case 3:
            return sample.randrange(500), sample.uniform(0, 300)
        case 4:
            # The power series gives way to Hankel's expansion.
            return n, sample.uniform(20, 26)
        case 5:
            # Beside overflow and underflow, by the series' first term.
            size = sample.uniform(-750, -690) + math.lgamma(n + 2)
            return n + 1, 2 * math.exp(size / (n + 1))
        case _:
            return n, sample.uniform(0, sample.choice([20, 200]))


def against_mpfr(library: Library, sample: Sampler, count: int) -> Iterator[Tally]:
    for kind, function in KINDS.items():
        tally = Tally("raw doubles", f"{kind}_bessel", limit=0.0)
        # At an infinity, MPFR's zero has no sign.
        edges = itertools.product(range(-3, 4), (x for x in SPECIALS if not math.isinf(x)))
        for n, x in itertools.chain(edges, (_draw(function, sample) for _ in range(count))):
            # With a negative order and a large argument, MPFR can exhaust memory.
            with gmpy2.context(gmpy2.ieee(64)):
                expected = float(function(abs(n), gmpy2.mpfr(x))) * (-1 if n < 0 and n % 2 else 1)
            actual = library.bessel(kind, n, x)
            tally.record(distance(actual, expected), n, x, actual, expected)
        yield tally
