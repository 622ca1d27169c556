"""The functions of exact integers, against GMP. Any difference is a miss."""

import itertools
import math
import random
from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction

import gmpy2  # type: ignore[import-untyped, unused-ignore]

from .library import KnumError, Library
from .tally import Tally

Case = tuple[int, ...]
Oracle = Callable[..., object]

# Each passes a strong test to every prime base up to 2, 3, 5 and so on to 41 (OEIS A014233), and
# the last to 2, 7 and 61.
STRONG_PSEUDOPRIMES = [
    2047, 1373653, 25326001, 3215031751, 2152302898747, 3474749660383, 341550071728321,
    3825123056546413051, 318665857834031151167461, 3317044064679887385961981, 4759123141,
]  # fmt: skip
# The first to pass the strong Lucas test (OEIS A217255).
LUCAS_PSEUDOPRIMES = [5459, 5777, 10877, 16109, 18971, 22499, 24569, 25199, 40309, 58519, 75077]


class Integers:
    """Seeded operands, of every length from a few bits to `most_bits`."""

    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)

    def natural(self, most_bits: int) -> int:
        bits = int(most_bits ** self.random.random()) + 1
        if self.random.random() < 0.3:
            bits = min(64 * (bits // 64 + 1) + self.random.randint(-5, 1), most_bits)
        shape = self.random.randrange(8)
        if shape == 0:
            return abs((1 << bits) + self.random.randint(-3, 3))
        if shape == 1:
            state = gmpy2.random_state(self.random.getrandbits(32))
            return int(gmpy2.mpz_rrandomb(state, bits))
        zeros = self.random.randrange(bits) if shape == 2 else 0
        return self.random.getrandbits(bits) >> zeros << zeros

    def signed(self, most_bits: int) -> int:
        return self.natural(most_bits) * self.random.choice([1, 1, -1])

    def pair(self, most_bits: int) -> tuple[int, int]:
        """Unrelated, of one length, close together, or with a common factor."""
        a, b, factor = (self.signed(most_bits) for _ in range(3))
        alike = self.random.getrandbits(a.bit_length() + 1)
        return self.random.choice(
            [(a, b), (a, alike), (alike, a), (a, a + b), (a * factor, b * factor), (a * b, b)]
        )

    def prime(self, most_bits: int) -> int:
        return int(gmpy2.next_prime(self.natural(most_bits)))

    def near_power(self, most_bits: int) -> tuple[int, int, int]:
        """A number at or beside a power, with the base and the exponent."""
        base = self.natural(most_bits // 2) + 2
        exponent = int((most_bits / base.bit_length()) ** self.random.random()) + 1
        offset = self.random.choice([0, 0, 1, -1, self.natural(base.bit_length() * exponent)])
        return base**exponent + offset, base, exponent

    def with_prime_factors(self, bits: int, *factors: Callable[[int], int]) -> int:
        """The product of the factors at the first `k` from a random start where all are prime."""
        for k in itertools.count(self.random.getrandbits(bits) + 1):
            if all(gmpy2.is_prime(factor(k)) for factor in factors):
                break
        return math.prod(factor(k) for factor in factors)

    def pseudoprimes(self, count: int) -> Iterator[int]:
        """Composites that fool one test or another, most with no small factor."""
        yield from STRONG_PSEUDOPRIMES
        yield from LUCAS_PSEUDOPRIMES
        yield from (1093**2, 3511**2)
        # Every composite Mersenne number of prime index, and Fermat number, passes to base 2.
        yield from (2**p - 1 for p in range(2, 1300) if gmpy2.is_prime(p))
        yield from (2**2**k + 1 for k in range(12))
        for _ in range(count):
            bits = self.random.randint(8, 48)
            # Chernick's Carmichael numbers, and the usual shapes of strong and Lucas pseudoprimes.
            yield self.with_prime_factors(
                bits // 2, lambda k: 6 * k + 1, lambda k: 12 * k + 1, lambda k: 18 * k + 1
            )
            yield self.with_prime_factors(bits, lambda k: k + 1, lambda k: 2 * k + 1)
            yield self.with_prime_factors(bits, lambda k: k - 1, lambda k: k + 1)
            yield self.prime(600) ** 2


def expt_mod(base: int, exponent: int, m: int) -> object:
    return gmpy2.powmod(base, exponent, abs(m)) % m if abs(m) > 1 else 0 % m


def root(n: int, degree: int) -> object:
    sign = -1 if n < 0 and degree % 2 else 1
    return tuple(sign * part for part in gmpy2.iroot_rem(sign * n, degree))


def integer_log(n: int, base: int) -> int:
    near = round(math.log(n, base))
    return near if gmpy2.mpz(base) ** near <= n else near - 1


def round_divide(a: int, b: int) -> object:
    quotient = round(Fraction(a, b))
    return quotient, a - quotient * b


def compare(library: Library, name: str, oracle: Oracle, cases: Iterable[Case]) -> Tally:
    """Where the oracle raises an error, knum must give one."""
    tally = Tally("integers", name, 0)
    for case in cases:
        try:
            expected = oracle(*case)
        except (ValueError, ZeroDivisionError):
            expected = None
        try:
            got = library.of_integers(name, case)
        except KnumError:
            got = None
        tally.record(0 if got == expected else math.inf, *map(hex, case))
    return tally


def against_gmp(library: Library, seed: int, count: int) -> Iterator[Tally]:
    draw = Integers(seed)

    def run(name: str, oracle: Oracle, make: Callable[[], Case], share: int = 1) -> Tally:
        return compare(library, name, oracle, (make() for _ in range(count // share)))

    def power_case() -> Case:
        m = draw.signed(40_000)
        base = draw.random.choice([draw.signed(50_000), draw.signed(64), m - 1, m * 3])
        return base, draw.signed(2000 if m.bit_length() < 2000 else 100), m

    def root_case() -> Case:
        n, _, degree = draw.near_power(100_000)
        return (-n if degree % 4 == 1 else n), degree

    def odd_denominator() -> Case:
        a, n = draw.pair(100_000)
        return a, abs(n) | 1

    def choice_case() -> Case:
        n = draw.signed(draw.random.choice([9, 18, 200]))
        return n, draw.random.randint(0, min(2 * abs(n), draw.natural(14 if n >> 18 == 0 else 9)))

    yield run("expt_mod", expt_mod, power_case)
    yield run("inverse_mod", lambda a, m: expt_mod(a, -1, m), lambda: draw.pair(100_000))
    yield run("extended_gcd", gmpy2.gcdext, lambda: draw.pair(100_000))
    yield run("jacobi", gmpy2.jacobi, odd_denominator)
    yield run("exact_integer_root", root, root_case)
    yield run("integer_log", integer_log, lambda: draw.near_power(50_000)[:2])
    yield run("is_perfect_square", gmpy2.is_square, lambda: draw.near_power(5000)[:1])
    candidates = itertools.chain(
        draw.pseudoprimes(count // 10),
        range(-2, 10 * count),
        (draw.prime(1200) for _ in range(count // 10)),
        (draw.natural(1200) | 1 for _ in range(count)),
    )
    yield compare(library, "is_prime", lambda n: n > 0 and gmpy2.is_prime(n), zip(candidates))
    yield run("next_prime", lambda n: gmpy2.next_prime(max(n, 0)), lambda: (draw.signed(900),), 4)
    yield run("factorial", gmpy2.fac, lambda: (draw.natural(16),), 4)
    yield run("binomial", gmpy2.comb, choice_case)
    yield run("ceiling_divide", gmpy2.c_divmod, lambda: draw.pair(5000))
    yield run("round_divide", round_divide, lambda: draw.pair(5000))
    gates: dict[str, Oracle] = {
        "bitwise_eqv": lambda a, b: ~(a ^ b),
        "bitwise_nand": lambda a, b: ~(a & b),
        "bitwise_nor": lambda a, b: ~(a | b),
        "bitwise_andc1": lambda a, b: ~a & b,
        "bitwise_andc2": lambda a, b: a & ~b,
        "bitwise_orc1": lambda a, b: ~a | b,
        "bitwise_orc2": lambda a, b: a | ~b,
        "logtest": lambda a, b: a & b != 0,
    }
    for name, gate in gates.items():
        yield run(name, gate, lambda: draw.pair(3000))
