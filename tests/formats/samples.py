"""Seeded numbers and texts, many of them at or beside a tie."""

import math
import struct
from decimal import Decimal
from fractions import Fraction
from random import Random

EDGES = [0.0, 5e-324, 2.2250738585072014e-308, 1.7976931348623157e308, 0.5, 9.5, 1e21, 1e23]
_PIECES = """0 0 1 1 7 9 00 12 . . _ _ - + e E e- e+ p P p- 0x 0X 0b 0o a f ff x n j i L / # ( )
, inf Inf infinity Infinity nan NaN nan( 1e400 9223372036854775807 ffffffffffffffff"""
PIECES = _PIECES.split()


def double(random: Random) -> float:
    """A finite one."""
    x: float = random.choice(
        [
            struct.unpack("d", random.randbytes(8))[0],
            random.random() * 10.0 ** random.randint(-25, 25),
            random.getrandbits(random.randint(1, 53)) * 2.0 ** random.randint(-30, 30),
            float(f"{random.randrange(10 ** random.randint(1, 8))}5e{random.randint(-12, 24)}"),
            float(f"{'9' * random.randint(1, 17)}e{random.randint(-30, 30)}"),
            random.getrandbits(random.randint(1, 52)) * 5e-324,
            2.0 ** random.randint(-1074, 1023),
            float(f"1e{random.randint(-323, 308)}"),
            random.choice(EDGES),
        ]
    )
    if random.random() < 0.2:
        x = math.nextafter(x, random.choice([0, math.inf]))
    return random.choice([x, -x]) if math.isfinite(x) else 1.0


def integer(random: Random) -> int:
    return random.getrandbits(random.choice([4, 10, 30, 62, 64, 130, 700])) * random.choice([1, -1])


def rational(random: Random) -> Fraction:
    n, size = integer(random), random.choice([3, 20, 400, 4000])
    tie = Fraction(2 * n + 1, 2) * Fraction(random.choice([10, 10, 3])) ** random.randint(
        -size, size
    )
    return random.choice(
        [
            Fraction(n),
            Fraction(n, abs(integer(random)) + 1),
            Fraction(n, 2 ** random.randint(0, size) * 5 ** random.randint(0, size)),
            tie,
            tie * (1 + Fraction(random.choice([1, -1]), 7 ** random.randint(1, 300))),
        ]
    )


def flags(random: Random) -> str:
    """Those of a printf conversion, with its width and its precision."""
    precision = random.choice(
        ["", ".", *(f".{random.randint(0, most)}" for most in (3, 20, 45, 800))]
    )
    width = random.choice(["", "", str(random.randint(1, 40))])
    return "%" + "".join(random.choices("-+ #0", k=random.randint(0, 3))) + width + precision


def midpoint(random: Random) -> str:
    """The text of a tie between two doubles, or of a number just beside it."""
    x = min(abs(double(random)), 1e308)
    digits, exponent = f"{(Decimal(x) + Decimal(math.nextafter(x, math.inf))) / 2:e}".split("e")
    tail = random.choice(["", "0" * random.randint(0, 2000) + random.choice("01")])
    return f"{random.choice([digits + tail, digits[: random.randint(15, 25)]])}e{exponent}"


def text(random: Random) -> str:
    """One that may be a number in some language."""
    x, n = double(random), integer(random)
    pieces = "".join(random.choices(PIECES, k=random.randint(1, 5)))
    hexadecimal = x.hex().replace("p", random.choice(["p", "8p", "8" + "0" * 30 + "1p"]))
    numbers = [repr(x), f"{x:.{random.randint(0, 20)}e}", midpoint(random), hexadecimal, f"{x:_f}"]
    numbers += [
        format(n, random.choice(["", "_", "#x", "#_X", "#o", "#_b"])),
        str(2**63 + n % 3 - 1),
    ]
    found = random.choice([pieces, random.choice(numbers)])
    if random.random() < 0.3:
        at = random.choice([0, len(found), random.randint(0, len(found))])
        found = found[:at] + random.choice([*PIECES, " ", " ", "\t\v"]) + found[at:]
    return found
