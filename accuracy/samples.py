"""Seeded arguments: ordinary ones, and those at which implementations go wrong."""

import math
import random
import struct
import sys
from fractions import Fraction

import gmpy2  # type: ignore[import-untyped, unused-ignore]

from .library import Complex, Interval, Real

EDGES = [
    *(0.0, 0.5, 1.0, 2.0, 3.0, math.inf, 5e-324, 1.5e-323, sys.float_info.min, sys.float_info.max),
    *(709.782712893384, 745.1332191019411, 710.4758600739439, math.pi, math.pi / 2),
    # The double that is nearest a multiple of a right angle.
    6381956970095103 * 2.0**797,
]
SPECIALS = [*EDGES, *(-x for x in EDGES), math.nan]
# Each has a value, under one function or more, within 2^-40 ulp of a double or a midpoint.
HARD = [
    float.fromhex(text)
    for text in [
        "-0x1.0000000000001p-51",
        "-0x1.ed318efb627eap-27",
        "0x1.0f42e13b63c8fp-2",
        "0x1.12dea4ca39226p-2",
        "0x1.1e7b2a346b31dp-1",
        "0x1.26e9c4d32796p-232",
        "0x1.40918f3172989p-3",
        "0x1.4dcbb3f86508fp-2",
        "0x1.50486b2f87014p-5",
        "0x1.5c583b6f7ab0ap-23",
        "0x1.618b6b466caa5p-1",
        "0x1.6298b5896ed3cp+1",
        "0x1.62a88613629b6p+678",
        "0x1.6b2bd8ae0b30bp-17",
        "0x1.6b8a6273d7c21p+0",
        "0x1.714b94d918a41p-2",
        "0x1.77d61ad8d44b3p-3",
        "0x1.7cdf5a9bf377dp-1",
        "0x1.7cf62dd9f9fe5p-2",
        "0x1.7fffffffffff7p-23",
        "0x1.8000000000009p-23",
        "0x1.83d4bcdebb3f4p+2",
        "0x1.860a73586172bp+2",
        "0x1.879f7b4ece3f9p+1",
        "0x1.8b7680fd7a8e6p-1",
        "0x1.921fb54442d18p+0",
        "0x1.9476e304cd7c7p-384",
        "0x1.97ccd3d2c438fp-6",
        "0x1.9e9cbbfd6080bp-31",
        "0x1.a5ced62fc0bfdp+13",
        "0x1.c462da7de7be7p-5",
        "0x1.dbc6e4f500451p-2",
        "0x1.dda12f9fd2f88p-10",
        "0x1.dfffffffffe3ep-20",
        "0x1.dffffffffff1fp-22",
        "0x1.e0000000000e1p-22",
        "0x1.e0000000001c2p-20",
        "0x1.e1730997791d9p+1",
        "0x1.e9950730c4696p-2",
        "0x1.ea5f2f2e4b0c5p+1",
        "0x1.ea71d85cee02p-509",
        "0x1.fd4a050f6d213p+1",
        "0x1.fd737be914578p-11",
        "0x1.fe767739d0f6dp-2",
        "0x1.fffffffffffffp-53",
    ]
]
# Where a function of raw doubles has a zero or an extreme, leaves the range, or changes its method.
LANDMARKS = [
    *(1.0, 2.0, 10.0, 25.0, 2.0**-17, 2.0**-1022, 2.0**-1024, 2.0**51, 1e-100, 1e-280, 1e298),
    *(37.42994775023705, 709.782712893384, 710.4758600739439),
    *(5.921587195794507, 26.54325845425098, 27.226017111108362),
    *(1.4616321449683622, 171.6243769563027, 177.5, 2.0**997, 2.5599833278516383e305),
    *(2.4570247382208006, 2.7476826467274127, 3.14358088834998, 3.955294284858598),
]
CLASSES = [0.0, -0.0, 0.5, -0.5, 1.0, -1.0, 2.0, -2.0, math.inf, -math.inf, math.nan]


class Sampler(random.Random):
    def sign(self) -> int:
        return self.choice([-1, 1])

    def nudged(self, x: float) -> float:
        for _ in range(self.randrange(3)):
            x = math.nextafter(x, self.sign() * math.inf)
        return x

    def double(self) -> float:
        """Finite."""
        match self.randrange(9):
            case 0:
                x = float(struct.unpack("d", self.randbytes(8))[0])
            case 1:
                x = self.random()
            case 2:
                x = self.uniform(0, 750)
            case 3:
                # Few bits: the series' first terms then land on or beside a midpoint.
                x = self.nudged(math.ldexp(self.randrange(1, 256), self.randint(-64, 8)))
            case 4:
                x = 1 + math.ldexp(self.uniform(-1, 1), -self.randrange(54))
            case 5:
                x = self.nudged(self.choice(EDGES))
            case 6:
                x = self.nudged(self.getrandbits(self.randint(1, 50)) * math.pi / 2)
            case 7:
                x = math.ldexp(self.random(), self.randint(-60, 60))
            case _:
                x = self.uniform(0, 8)
        return self.sign() * x if math.isfinite(x) else self.double()

    def raw_double(self) -> float:
        """As `double`, and as often near a landmark, an integer, a power of 10 or underflow."""
        closeness = 1 + math.ldexp(self.uniform(-1, 1), -self.randint(1, 53))
        match self.randrange(10):
            case 0 | 1:
                x = self.choice(LANDMARKS) * closeness
            case 2:
                x = self.randint(1, self.choice([20, 190])) * closeness
            case 3:
                x = self.uniform(0, self.choice([28, 190]))
            case 4:
                x = self.choice([10.0 ** self.randint(-323, 308), math.ldexp(self.random(), -1022)])
            case _:
                return self.double()
        return self.sign() * x

    def fused_terms(self) -> list[float]:
        """The sum often cancels the product, or ends beside a midpoint."""
        x, y = self.double(), self.double()
        near = [-x * y, self.sign() * math.ulp(x * y) / 2, x * y * 2.0**53]
        return [x, y, self.nudged(self.choice([self.double(), *near]))]

    def beside_exact_value(self, name: str) -> Fraction:
        """Beside the pole of `log1p`, a power of the base, or a double's or a midpoint's cube."""
        match name:
            case "cbrt":
                root = self.sign() * (2**53 + self.getrandbits(53))
                q = (root * Fraction(2) ** self.randint(-1135, 975)) ** 3
            case "log1p":
                q = Fraction(-1)
            case _:
                q = Fraction(int(name.removeprefix("log"))) ** self.randint(-1200, 1200)
        return q * (1 - Fraction(1, 3 ** self.randint(10, 900))) ** self.sign()

    def ratio(self, bits: int) -> Fraction:
        return Fraction(self.getrandbits(bits) + 1, self.getrandbits(bits) + 1)

    def exact(self) -> Fraction:
        """Not zero, and seldom a double."""
        plain = self.ratio(self.choice([4, 30, 70, 300]))
        match self.randrange(7):
            case 0:
                q = plain * Fraction(2) ** self.randint(-1500, 1500)
            case 1:
                q = 1 + self.sign() * plain / 3 ** self.randint(5, 750)
            case 2:
                q = Fraction(self.getrandbits(self.randint(54, 1500)) + 1)
            case 3:
                pi = gmpy2.const_pi(self.randint(60, 600)).as_integer_ratio()
                q = Fraction(int(pi[0]), int(pi[1])) * self.randint(1, 40) / 2
            case 4:
                q = self.randint(700, 750) + plain
            case 5:
                # Halfway between two doubles, and so small that the function barely moves it.
                q = Fraction(2**53 + 2 * self.getrandbits(52) + 1, 2 ** self.randint(80, 1130))
            case _:
                q = plain
        return self.sign() * q if q else self.exact()

    def power_of_doubles(self) -> list[Real]:
        x = abs(self.double())
        match self.randrange(4):
            case 0 if x not in (0, 1):
                order = self.choice([self.uniform(-1080, 1030), self.uniform(-1076, -1020)])
                return [x, order / math.log2(x)]
            case 1:
                # Powers of about 54 bits: doubles and midpoints, subnormal ones too.
                count = self.randint(2, 34)
                root = self.randint(int(2 ** (53 / count)), int(2 ** (54 / count)) + 1)
                return [math.ldexp(root, self.choice([0, -1100 // count])), float(count)]
            case 2:
                # Near 1, a binomial series' first terms land on or beside a midpoint.
                base = 1 + self.randint(-64, 64) * 2.0 ** -self.randint(26, 53)
                return [base, self.randint(-64, 64) / 8]
            case _:
                return [x, self.double()]

    def power_of_exacts(self) -> list[Real]:
        """The result is inexact, or an exact number of modest size."""
        x = abs(self.exact())
        match self.randrange(5):
            case 0:
                return [x, self.double()]
            case 1:
                return [abs(self.double()), self.exact()]
            case 2:
                count = 10 ** self.randint(5, 200)
                return [1 + self.sign() * self.ratio(20) / count / 3, count + Fraction(1, 10007)]
            case 3:
                degree = self.choice([1, 2, 4])
                root = Fraction(self.randrange(2**17 + 1, 2**18, 2), 2 ** self.choice([0, 370]))
                return [root**degree, 3 / degree]
            case _:
                return [x, self.sign() * self.ratio(6)]

    def hard_point(self) -> Complex:
        """Its angle is within some 2^-50 ulp of a midpoint, or its magnitude may be one."""
        if self.randrange(2):
            m, n = self.randrange(2**26, 10**8), self.randrange(2**25)
            return Complex(float(m * m - n * n), float(2 * m * n))
        with gmpy2.context(precision=256):
            angle = self.uniform(0.001, 0.78)
            slope = gmpy2.tan(gmpy2.mpfr(angle) + math.ulp(angle) / 2).as_integer_ratio()
        y, x = Fraction(*map(int, slope)).limit_denominator(2**53).as_integer_ratio()
        return Complex(float(x), float(y))

    def point(self) -> Complex:
        match self.randrange(5):
            case 0:
                angle = self.uniform(-math.pi, math.pi)
                return Complex(math.cos(angle), math.sin(angle))
            case 1 | 2:
                return Complex(self.uniform(-4, 4), self.uniform(-4, 4))
            case _:
                return Complex(self.double(), self.double())

    def exact_point(self) -> Complex:
        if self.randrange(6) == 0:
            slope = self.ratio(10)
            norm = (1 + slope**2) * (1 + Fraction(self.sign(), 3 ** self.randint(30, 200)))
            return Complex((1 - slope**2) / norm, self.sign() * 2 * slope / norm)
        return Complex(self.exact(), self.exact())

    def interval(self, least: float, greatest: float) -> Interval:
        while True:
            lower = self.double()
            width = self.choice([0, 4 * math.ulp(lower), self.random(), self.uniform(0, 8)])
            if least <= lower <= lower + width <= min(greatest, sys.float_info.max):
                return Interval(lower + 0.0, lower + width)
