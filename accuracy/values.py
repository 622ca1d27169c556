"""Real results against MPFR, complex ones against MPC, and exact ones against fractions."""

import itertools
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from fractions import Fraction
from functools import partial

from . import oracle
from .library import Complex, Library, Number, Real
from .samples import CLASSES, HARD, LANDMARKS, SPECIALS, Sampler
from .tally import Tally

COMPLEX_LIMIT = 4.0
DOMAINS = {
    **dict.fromkeys(oracle.UNARY + oracle.REAL_UNARY, (-math.inf, math.inf)),
    **dict.fromkeys(["log", "log2", "log10", "sqrt"], (0.0, math.inf)),
    **dict.fromkeys(["asin", "acos", "atanh"], (-1.0, 1.0)),
    "acosh": (1.0, math.inf),
    "log1p": (-1.0, math.inf),
}
RAW_UNARY = [
    *oracle.REAL_UNARY,
    *("sinh", "cosh", "tanh", "asinh", "acosh", "atanh", "erf", "erfc", "gamma", "lgamma"),
    "exp2",
]

Cases = Iterable[Sequence[Number]]


def _unsigned(x: Real) -> Real:
    return math.fabs(x) if isinstance(x, float) else abs(x)


def draws(count: int, draw: Callable[[], Sequence[Number]]) -> Iterator[Sequence[Number]]:
    return (draw() for _ in range(count))


def in_domain(name: str, count: int, draw: Callable[[], Real]) -> list[list[Real]]:
    least, greatest = DOMAINS[name]
    points = (x for x in iter(draw, None) if least <= x <= greatest)
    usable = (x for x in points if not (isinstance(x, Fraction) and abs(x) == 1))
    return [[x] for x in itertools.islice(usable, count)]


def distance(actual: Number, expected: float) -> float:
    """In ulps from the nearest double, so anything but zero is a miss."""
    if repr(actual) == repr(expected):
        return 0.0
    if isinstance(actual, float) and math.isfinite(actual - expected) and actual != expected:
        return abs(actual - expected) / math.ulp(expected)
    return math.inf


def check_nearest(library: Library, group: str, name: str, cases: Cases) -> Tally:
    tally = Tally(group, name, limit=0.0)
    for arguments in cases:
        actual, expected = library.evaluate(name, arguments), oracle.rounded(name, arguments)
        if isinstance(actual, Fraction):
            # It may be a midpoint, which MPFR misses when it has rounded an argument.
            error = 0.0 if oracle.agrees(actual, oracle.wide(name, arguments)) else math.inf
        else:
            error = distance(actual, expected)
        tally.record(error, arguments, actual, expected)
    return tally


def check_parts(library: Library, group: str, name: str, cases: Cases) -> Tally:
    tally = Tally(group, name, COMPLEX_LIMIT)
    for arguments in cases:
        actual = library.evaluate(name, arguments)
        parts = (actual.re, actual.im) if isinstance(actual, Complex) else (actual, Fraction(0))
        true = oracle.wide(name, arguments, bits=2400 if name == "log_base" else 80)
        error = max(oracle.ulps(parts[0], true.real), oracle.ulps(parts[1], true.imag))
        tally.record(error, arguments, actual, complex(true))
    return tally


def with_real_logarithms(cases: Sequence[Sequence[Real]]) -> Cases:
    """R7RS makes the logarithm of -0.0 complex, where MPFR's is real."""
    return [case for case in cases if not any(x < 0 or repr(x) == "-0.0" for x in case)]


def doubles(library: Library, sample: Sampler, count: int) -> Iterator[Tally]:
    def check(name: str, *cases: Cases) -> Tally:
        return check_nearest(library, "doubles", name, itertools.chain(*cases))

    for name, (least, greatest) in DOMAINS.items():
        edges = [[x] for x in SPECIALS + HARD if not (x < least or x > greatest)]
        cases: list[Sequence[Real]] = [*edges, *in_domain(name, count, sample.double)]
        yield check(
            name, with_real_logarithms(cases) if name in ("log", "log2", "log10") else cases
        )
    pairs = list(itertools.product(SPECIALS, repeat=2))
    sizes = [(x, y) for x, y in pairs if not x < 0]
    yield check("atan2", pairs, draws(count, lambda: [sample.double(), sample.double()]))
    legs = (sample.choice([sample.point, sample.hard_point])() for _ in range(count))
    yield check("hypot", pairs, ([z.re, z.im] for z in legs))
    yield check("expt", sizes, draws(4 * count, sample.power_of_doubles))
    positive = draws(4 * count, lambda: [abs(sample.double()), abs(sample.double())])
    yield check("log_base", with_real_logarithms(pairs), positive)
    for name in ("magnitude", "angle"):
        points = draws(count, lambda: [sample.choice([sample.point, sample.hard_point])()])
        yield check(name, [[Complex(*z)] for z in pairs], points)


def raw_doubles(library: Library, sample: Sampler, count: int) -> Iterator[Tally]:
    """Outside the domain too, where MPFR has IEEE 754's NaNs and infinities."""

    def check(name: str, arity: int, draw: Callable[[], Sequence[float]]) -> Tally:
        tally = Tally("raw doubles", name, limit=0.0)
        edges = itertools.product(
            SPECIALS + LANDMARKS + HARD if arity == 1 else SPECIALS, repeat=arity
        )
        for arguments in itertools.chain(edges, (draw() for _ in range(count))):
            actual, expected = library.raw(name, arguments), oracle.rounded(name, arguments)
            tally.record(distance(actual, expected), arguments, actual, expected)
        return tally

    for name in RAW_UNARY:
        yield check(name, 1, lambda: [sample.raw_double()])
    yield check("hypot", 2, lambda: [sample.raw_double(), sample.raw_double()])
    yield check("fma", 3, sample.fused_terms)


def exact_arguments(library: Library, sample: Sampler, count: int) -> Iterator[Tally]:
    def check(name: str, cases: Cases) -> Tally:
        return check_nearest(library, "exact arguments", name, cases)

    def mixed() -> list[Real]:
        pair: list[Real] = [
            sample.exact(),
            sample.exact() if sample.randrange(2) else sample.double(),
        ]
        return pair[:: sample.sign()]

    for name in oracle.UNARY:
        yield check(name, in_domain(name, count, sample.exact))
    for name in oracle.REAL_UNARY:
        beside = partial(sample.beside_exact_value, name)
        hard = [] if name == "expm1" else in_domain(name, count, beside)
        yield check(name, in_domain(name, count, sample.exact) + hard)
    yield check("hypot", draws(2 * count, mixed))
    yield check("atan2", draws(count, mixed))
    powers = draws(3 * count, sample.power_of_exacts)
    yield check("expt", (case for case in powers if case[0] != 0))
    logarithms = ([_unsigned(x) for x in mixed()] for _ in range(count))
    yield check("log_base", (case for case in logarithms if case[1] != 1))
    for name in ("magnitude", "angle"):
        yield check(name, draws(count, lambda: [sample.exact_point()]))


def complex_values(library: Library, sample: Sampler, count: int) -> Iterator[Tally]:
    def exponent() -> Number:
        whole, scale = sample.randint(-40, 40) or 1, 10.0 ** sample.randint(-20, 2)
        oblique = Complex(sample.gauss(0, scale), sample.gauss(0, 1))
        choices: list[Number] = [float(whole), whole / 4, sample.gauss(0, scale), oblique]
        return sample.choice(choices)

    def off_axes(draw: Callable[[], Complex]) -> Complex:
        """Where no part is zero but by underflow: the manuals give such zeros no sign."""
        return next(z for z in iter(draw, None) if z.re and z.im and abs(z.re) != abs(z.im))

    def check_all(group: str, draw: Callable[[], Complex], size: int) -> Iterator[Tally]:
        for name in oracle.UNARY:
            yield check_parts(library, group, name, draws(size, lambda: [draw()]))
        powers = draws(size, lambda: [off_axes(draw), exponent()])
        yield check_parts(library, group, "expt", powers)
        pairs = draws(size // 4, lambda: [off_axes(draw), off_axes(sample.point)])
        yield check_parts(library, group, "log_base", pairs)
        polar = ([z.re, z.im] for z in (draw() for _ in range(size)))
        yield check_parts(library, group, "make_polar", polar)

    yield from check_all("complex doubles", sample.point, count)
    yield from check_all("complex exact", sample.exact_point, count // 8)


def _revised_in_c23(name: str, z: Complex) -> bool:
    """MPC follows C99 at these points. The C tests hold their present values."""
    zero, other = (z.im, z.re) if name == "tan" else (z.re, z.im)
    revised = name in ("tan", "tanh") or (name == "acosh" and math.isnan(other))
    return revised and zero == 0 and not math.isfinite(other)


def special_points(library: Library) -> Iterator[Tally]:
    """Zeros, cuts, poles and infinities. Beside a NaN, C's Annex G leaves some signs open."""
    for name in oracle.UNARY:
        tally = Tally("complex edges", name, COMPLEX_LIMIT)
        for z in itertools.starmap(Complex, itertools.product(CLASSES, repeat=2)):
            actual, true = library.evaluate(name, [z]), oracle.wide(name, [z], bits=80)
            assert isinstance(actual, Complex)
            if _revised_in_c23(name, z):
                continue
            signless = not (math.isfinite(z.re) and math.isfinite(z.im)) and (
                math.isnan(z.re + z.im) or (name not in ("log", "sqrt") and name[0] != "a")
            )
            for part, value in ((actual.re, true.real), (actual.im, true.imag)):
                error = oracle.ulps(*((_unsigned(part), abs(value)) if signless else (part, value)))
                tally.record(error, z, actual, complex(true))
        yield tally


def powers_on_axes(library: Library) -> Iterator[Tally]:
    """A zero part's sign says on which side of its axis the power lies."""
    tally = Tally("complex edges", "expt", COMPLEX_LIMIT)
    for size, zero, exponent in itertools.product([2.0, -2.0], [0.0, -0.0], range(-10, 11)):
        for z in (Complex(size, zero), Complex(zero, size)) if exponent else ():
            actual = library.evaluate("expt", [z, exponent / 2])
            assert isinstance(actual, Complex)
            beside = Complex(*(part or math.copysign(1e-30, part) for part in (z.re, z.im)))
            true = oracle.wide("expt", [beside, exponent / 2], bits=80)
            for part, value in ((actual.re, true.real), (actual.im, true.imag)):
                limit = value * 0 if abs(value) < 1e-20 else value
                tally.record(oracle.ulps(part, limit), [z, exponent / 2], actual, complex(true))
    yield tally


def _power(z: Complex, count: int) -> Number:
    re, im = Fraction(1), Fraction(0)
    a, b = Fraction(z.re), Fraction(z.im)
    if count < 0:
        a, b = a / (a * a + b * b), -b / (a * a + b * b)
    for _ in range(abs(count)):
        re, im = re * a - im * b, re * b + im * a
    return Complex(re, im) if im else re


def exact_results(library: Library, sample: Sampler, count: int) -> Iterator[Tally]:
    """Powers of one root are exact powers, and have exact logarithms, of each other."""
    powers, logarithms = (Tally("exact results", name, limit=0.0) for name in ("expt", "log_base"))
    for _ in range(count):
        p, q = sample.randint(-9, 9), sample.randint(1, 9)
        re = 1 + sample.ratio(sample.choice([2, 20, 90, 700]))
        # An angle under a ninth of a half turn keeps every power on the principal branch.
        slope = sample.choice([Fraction(0), sample.sign() / (3 + sample.ratio(3))])
        root = Complex(re, re * slope)
        base, power = _power(root, q), _power(root, p)
        for tally, arguments, expected in (
            (powers, [base, Fraction(p, q)], power),
            (logarithms, [power, base], Fraction(p, q)),
        ):
            actual = library.evaluate(tally.name, arguments)
            same = repr(actual) == repr(expected)
            tally.record(0.0 if same else math.inf, arguments, actual, expected)
    yield from (powers, logarithms)


def exact_real_results(library: Library, sample: Sampler, count: int) -> Iterator[Tally]:
    """Each rational value is exact, and the value at a number just beside its argument is not."""

    def draw(name: str) -> tuple[list[Fraction], Fraction]:
        q = sample.ratio(sample.choice([2, 8, 20, 90, 700]))
        q = sample.choice([q, Fraction(q.numerator)])
        if name == "cbrt":
            q *= sample.sign()
            return [q**3], q
        if name == "hypot":
            m, n = sample.randint(51, 2 ** sample.randint(6, 30)), sample.randint(1, 50)
            legs = [sample.sign() * q * leg for leg in (m * m - n * n, 2 * m * n)]
            return legs[:: sample.sign()], q * (m * m + n * n)
        power = sample.sign() * sample.randint(0, sample.choice([25, 70, 3000]))
        return [Fraction(int(name.removeprefix("log"))) ** power], Fraction(power)

    for name in ("log2", "log10", "cbrt", "hypot"):
        tally = Tally("exact results", name, limit=0.0)
        for arguments, expected in (draw(name) for _ in range(count)):
            beside = [arguments[0] * (1 + Fraction(1, 2**127 - 1)), *arguments[1:]]
            actual, other = (library.evaluate(name, case) for case in (arguments, beside))
            right = repr(actual) == repr(expected) and isinstance(other, float)
            tally.record(0.0 if right else math.inf, arguments, actual, expected, other)
        yield tally


def logarithms_below_poles(library: Library, sample: Sampler, count: int) -> Iterator[Tally]:
    for name in ("log1p", "log2", "log10"):
        tally = Tally("complex edges", name, limit=0.5)
        points = (sample.double() if index % 2 else sample.exact() for index in itertools.count())
        for x in itertools.islice((x for x in points if x < DOMAINS[name][0]), count // 8):
            actual = library.evaluate(name, [x])
            assert isinstance(actual, Complex)
            z = Complex(Fraction(x) + (name == "log1p"), Fraction(0))
            base = [] if name == "log1p" else [Fraction(int(name.removeprefix("log")))]
            true = oracle.wide("log_base" if base else "log", [z, *base])
            error = max(oracle.ulps(actual.re, true.real), oracle.ulps(actual.im, true.imag))
            tally.record(error, x, actual, complex(true))
        yield tally
