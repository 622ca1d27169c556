"""Times whole programs on knum, gmpy2 and the built-in types, and prints a Markdown table.

Each side runs the same source, and the results must agree.
"""

import math
import sys
from collections.abc import Callable
from fractions import Fraction
from functools import partial
from timeit import Timer
from typing import Any, NamedTuple

import gmpy2

import knum
from timing import best_times, versions


class Library(NamedTuple):
    integer: Callable[..., Any]
    ratio: Callable[..., Any]
    isqrt: Callable[..., Any]


def harmonic_sum(library: Library, terms: int) -> Any:
    total, ratio = library.ratio(0), library.ratio
    for k in range(1, terms + 1):
        total += ratio(1, k)
    return total


def collatz(library: Library, first: int, count: int) -> int:
    steps = 0
    for start in range(first, first + count):
        n = library.integer(start)
        while n != 1:
            n = 3 * n + 1 if n % 2 else n // 2
            steps += 1
    return steps


def hilbert_determinant(library: Library, size: int) -> Any:
    rows = [[library.ratio(1, i + j + 1) for j in range(size)] for i in range(size)]
    determinant = library.ratio(1)
    for i, pivot in enumerate(rows):
        determinant *= pivot[i]
        for row in rows[i + 1 :]:
            factor = row[i] / pivot[i]
            row[i:] = [x - factor * y for x, y in zip(row[i:], pivot[i:], strict=True)]
    return determinant


def lucas_lehmer(library: Library, p: int) -> Any:
    mersenne, s = library.integer(2) ** p - 1, library.integer(4)
    for _ in range(p - 2):
        s = (s * s - 2) % mersenne
    return s == 0


def spigot_pi(library: Library, count: int) -> list[int]:
    """Gibbons's unbounded spigot."""
    q, r, t = map(library.integer, (1, 0, 1))
    k, digits = 0, list[int]()
    while len(digits) < count:
        k += 1
        q, r, t = q * k, (r + 2 * q) * (2 * k + 1), t * (2 * k + 1)
        if q <= r and (digit := (3 * q + r) // t) == (4 * q + r) // t:
            digits.append(int(digit))
            q, r = q * 10, (r - t * digit) * 10
    return digits


def chudnovsky_pi(library: Library, digits: int) -> str:
    def split(a: int, b: int) -> tuple[Any, Any, Any]:
        if b - a == 1:
            p = library.integer(-(6 * a - 5) * (2 * a - 1) * (6 * a - 1))
            return p, library.integer(a) ** 3 * 10939058860032000, p * (13591409 + 545140134 * a)
        (p, q, t), (p2, q2, t2) = split(a, (a + b) // 2), split((a + b) // 2, b)
        return p * p2, q * q2, t * q2 + p * t2

    _, q, t = split(1, digits // 14 + 2)
    root = library.isqrt(10005 * library.integer(10) ** (2 * digits))
    return str(426880 * root * q // (13591409 * q + t))


def modular_powers(library: Library, bits: int, count: int) -> Any:
    modulus = library.integer((1 << bits) * 5 // 7 | 1)
    x = modulus // 3
    for _ in range(count):
        x = pow(x + 2, modulus - 2, modulus)
    return x


PROGRAMS: dict[str, Callable[[Library], Any]] = {
    "harmonic sum to 100": partial(harmonic_sum, terms=100),
    "harmonic sum to 10,000": partial(harmonic_sum, terms=10_000),
    "Collatz, 2,000 starts from 1": partial(collatz, first=1, count=2000),
    "Collatz, 200 starts from 3^127": partial(collatz, first=3**127, count=200),
    "elimination on Hilbert's matrix of 12": partial(hilbert_determinant, size=12),
    "elimination on Hilbert's matrix of 60": partial(hilbert_determinant, size=60),
    "Lucas-Lehmer, 2^521 - 1": partial(lucas_lehmer, p=521),
    "Lucas-Lehmer, 2^4423 - 1": partial(lucas_lehmer, p=4423),
    "spigot pi, 300 digits": partial(spigot_pi, count=300),
    "spigot pi, 3,000 digits": partial(spigot_pi, count=3000),
    "Chudnovsky pi, 3,000 digits": partial(chudnovsky_pi, digits=3000),
    "Chudnovsky pi, 100,000 digits": partial(chudnovsky_pi, digits=100_000),
    "2,000 modular powers of 64 bits": partial(modular_powers, bits=64, count=2000),
    "200 modular powers of 512 bits": partial(modular_powers, bits=512, count=200),
    "10 modular powers of 2,048 bits": partial(modular_powers, bits=2048, count=10),
}
LIBRARIES = [
    Library(knum.Number, knum.Number, knum.isqrt),
    Library(gmpy2.mpz, gmpy2.mpq, gmpy2.isqrt),
    Library(int, Fraction, math.isqrt),
]


def main() -> None:
    sys.set_int_max_str_digits(0)
    print(versions(), end="\n\n")
    print(
        "| Program | knum, ms | Over gmpy2 | Over int or Fraction |\n| --- | ---: | ---: | ---: |"
    )
    for name, program in PROGRAMS.items():
        ours, *others = map(program, LIBRARIES)
        if others != [ours, ours]:
            sys.exit(f"the results of {name} differ")
        time, peer, built_in = best_times(
            [Timer(partial(program, each)) for each in LIBRARIES], 7, 0.02
        )
        print(
            f"| {name} | {time * 1e3:.3g} | {time / peer:.2f} | {time / built_in:.2f} |", flush=True
        )


if __name__ == "__main__":
    main()
