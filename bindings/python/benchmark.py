"""Times knum beside int, Fraction and gmpy2, and prints a Markdown table.

Each figure is the least of several interleaved batches. The three results must agree.
"""

import operator
import random
import sys
import timeit
from collections.abc import Callable
from fractions import Fraction
from typing import Any

import gmpy2

from knum import Number

BITS = [32, 256, 1024, 4096, 16384, 65536, 262144]
ROUNDS = 7
BATCH_SECONDS = 0.002

# The statement, and the type of a and b. `wide` is twice as long as they are.
CASES = [
    ("a + b", int),
    ("a * b", int),
    ("wide // b", int),
    ("str(a)", int),
    ("a + b", Fraction),
    ("a * b", Fraction),
]


def operands(kind: type, bits: int) -> dict[str, Any]:
    generator = random.Random(bits)

    def integer(size: int) -> int:
        return generator.getrandbits(size) | 1 << (size - 1)

    if kind is Fraction:
        return {name: Fraction(integer(bits), integer(bits)) for name in "ab"}
    return {"a": integer(bits), "b": integer(bits), "wide": integer(2 * bits)}


def measure(statement: str, kind: type, bits: int) -> list[float]:
    """Seconds for knum, for the built-in type and for gmpy2."""
    values = operands(kind, bits)
    makers: list[Callable[[Any], Any]] = [Number, kind, gmpy2.mpz if kind is int else gmpy2.mpq]
    scopes = [{name: make(value) for name, value in values.items()} for make in makers]
    ours, built_in, peer = (eval(statement, scope) for scope in scopes)
    if not ours == built_in == peer:
        sys.exit(f"the results of {statement} differ at {bits} bits")
    timers = [timeit.Timer(statement, globals=scope) for scope in scopes]
    counts = [max(1, int(BATCH_SECONDS / min(timer.repeat(2, 1)))) for timer in timers]
    rounds = [list(map(timeit.Timer.timeit, timers, counts)) for _ in range(ROUNDS)]
    return list(map(operator.truediv, map(min, *rounds), counts))


def figure(x: float) -> str:
    return f"{x:,.0f}" if x >= 10 else f"{x:.2g}"


def main() -> None:
    sys.set_int_max_str_digits(0)
    print(f"Python {sys.version.split()[0]}, gmpy2 {gmpy2.version()}, {gmpy2.mp_version()}.")
    print(
        "Microseconds for knum / the built-in type / gmpy2; bold where knum beats the built-in.\n"
    )
    titles = [f"{kind.__name__} `{statement}`" for statement, kind in CASES]
    print(f"| bits | {' | '.join(titles)} |\n|{' ---: |' * (len(CASES) + 1)}")
    for bits in BITS:
        cells = []
        for statement, kind in CASES:
            times = measure(statement, kind, bits)
            ours, *others = (figure(seconds * 1e6) for seconds in times)
            cells.append(" / ".join([f"**{ours}**" if times[0] < times[1] else ours, *others]))
        print(f"| {bits:,} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
