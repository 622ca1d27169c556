"""Seeded formats and floats: ordinary ones, and those that roundings and reductions find hard."""

import random
from fractions import Fraction

import gmpy2  # type: ignore[import-untyped, unused-ignore]

from .library import MODES, MOST_ORDER, Format, Wide, unbounded

# Each side of a limb, both as it is stored and with the guard bits of a function.
EDGES = [
    limbs * 64 - guard + side
    for limbs in (1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 16, 32)
    for guard in (0, 2, 24)
    for side in (-1, 0, 1)
]
# Where an algorithm takes over: a guess, a table, a high half, a division or the bit-burst.
THRESHOLDS = [1960, 1970, 3070, 4260, 4330, 4400, 7200, 11_900, 12_000, 16_700, 29_000, 66_000]
LONGEST = [399_000, 400_100]


class FloatSampler:
    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)

    def format(self, bits: int = 0) -> Format:
        draw = self.random
        mode = draw.choice(list(MODES)) if draw.random() < 0.5 else gmpy2.RoundToNearest
        if not bits and draw.random() < 0.15:
            return Format(24, True, mode)
        bits = bits or draw.choice([draw.randint(2, 12), draw.randint(2, 300), draw.choice(EDGES)])
        return Format(54 if bits == 53 and mode == gmpy2.RoundToNearest else bits, False, mode)

    def mantissa(self, bits: int) -> int:
        """Random bits, a few, or long runs of ones and zeros."""
        draw, top = self.random, 1 << bits - 1
        match draw.randrange(5):
            case 0:
                kept = draw.randint(0, min(bits - 1, 8))
                return top | draw.getrandbits(kept) << bits - 1 - kept
            case 1:
                runs = 0
                for _ in range(draw.randint(1, 4)):
                    runs ^= (
                        1 << draw.choice([draw.randrange(bits), bits - 1, min(bits - 1, 1)])
                    ) - 1
                return top | runs
            case _:
                return top | draw.getrandbits(bits - 1)

    def order(self, format_: Format, *, far: bool) -> int:
        draw, bits = self.random, format_.bits
        near = [
            0,
            0,
            0,
            0,
            draw.randint(-60, 12),
            draw.choice([-bits // 2, -bits, -2 * bits, bits]),
        ]
        if format_.is_single:
            near += [draw.randint(-150, 128), -147, -126, 126]
        elif far:
            end = draw.choice([10**4, 10**9, MOST_ORDER // 2, MOST_ORDER - 4])
            near += [draw.choice([end, -end]), draw.choice([31, 48, 52, 58, 64])]
        return draw.choice(near) + draw.randint(-3, 3)

    def at_order(self, format_: Format, order: int) -> Wide:
        with unbounded(format_.bits):
            sign, mantissa = self.random.choice("+-"), self.mantissa(format_.bits)
            text = f"{sign}0x{mantissa:x}p{order - format_.bits}"
            return format_.round(gmpy2.mpfr(text, format_.bits, 16))

    def real(self, format_: Format, *, far: bool = True) -> Wide:
        draw = self.random
        match draw.randrange(20):
            case 0:
                return format_.round(
                    gmpy2.mpfr(draw.choice(["0", "-0", "inf", "-inf", "nan", "1", "-1"]))
                )
            case 1 | 2:
                return self.near(format_, gmpy2.mpfr(draw.choice([1, -1])))
            case 3:
                with unbounded(format_.bits + 9):
                    return format_.round(gmpy2.const_pi() * draw.randint(-40, 40) / 2)
            case _:
                return self.at_order(format_, self.order(format_, far=far))

    def near(self, format_: Format, x: Wide) -> Wide:
        """`x` with only its later bits changed, so that a difference cancels."""
        step = self.at_order(Format(format_.bits), -self.random.randint(1, format_.bits + 2))
        with unbounded(2 * format_.bits):
            return format_.round(x + x * step)

    def exact(self, format_: Format) -> Fraction:
        """Not zero, and often a midpoint between two floats."""
        draw, bits = self.random, format_.bits
        n = draw.choice(
            [draw.randint(1, 9), self.mantissa(bits) * 2 + 1, self.mantissa(draw.randint(2, 200))]
        )
        d = draw.choice(
            [1, 3, 1 << n.bit_length(), 1 << 3 * bits, self.mantissa(n.bit_length() + 1)]
        )
        return Fraction(draw.choice([n, -n]), d)
