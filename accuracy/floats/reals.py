"""Real results, which must be MPFR's in every mode, bit for bit."""

import math
from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction

import gmpy2  # type: ignore[import-untyped, unused-ignore]

from ..library import KnumError
from ..oracle import FORMULAS, REAL_UNARY, UNARY
from ..tally import Tally
from .library import MOST_ORDER, FloatLibrary, Format, Wide, unbounded, with_sign
from .samples import LONGEST, THRESHOLDS, FloatSampler

GROUP = "long and single"
ARITHMETIC: dict[str, Callable[..., Wide]] = {
    "add": gmpy2.add,
    "sub": gmpy2.sub,
    "mul": gmpy2.mul,
    "divide": gmpy2.div,
}
ROUNDINGS: dict[str, Callable[[Fraction], int]] = {
    "floor": math.floor,
    "ceiling": math.ceil,
    "truncate": math.trunc,
    "round": round,
}
BINARY = ["expt", "atan2", "hypot", "log_base"]


def is_same(actual: Wide, expected: Wide) -> bool:
    if not isinstance(actual, gmpy2.mpfr) or actual.precision != expected.precision:
        return False
    if gmpy2.is_nan(expected):
        return bool(gmpy2.is_nan(actual))
    return bool(actual == expected and gmpy2.is_signed(actual) == gmpy2.is_signed(expected))


def check(
    tally: Tally, library: FloatLibrary, format_: Format, arguments: Sequence[Wide], expected: Wide
) -> None:
    library.use(format_)
    try:
        actual = library.call(tally.name, arguments)
    except KnumError as error:
        actual = error
    tally.record(
        0 if is_same(actual, expected) else math.inf, format_, *arguments, actual, expected
    )


def exactly(x: Wide) -> Fraction:
    return x if isinstance(x, Fraction) else Fraction(*map(int, x.as_integer_ratio()))


def arithmetic(library: FloatLibrary, sample: FloatSampler, count: int) -> Iterator[Tally]:
    draw = sample.random
    for name, operation in ARITHMETIC.items():
        tally = Tally(GROUP, name, 0)
        for index in range(count):
            format_ = sample.format(draw.choice(THRESHOLDS) if index % 50 == 0 else 0)
            x, kind = sample.real(format_), draw.randrange(6)
            if kind == 0 and gmpy2.is_regular(x) and abs(gmpy2.get_exp(x)) < 10**5:
                pair = draw.sample([x, sample.exact(format_)], 2)
                true = exactly(operation(*(gmpy2.mpq(exactly(each)) for each in pair)))
                if true:
                    check(tally, library, format_, pair, format_.round(true))
                continue
            narrower = Format(draw.randint(2, format_.bits)) if not format_.is_single else format_
            y = (
                sample.near(format_, x)
                if kind == 1
                else sample.real(narrower if kind == 2 else format_)
            )
            if kind == 3 and name == "divide":
                with unbounded(format_.bits):
                    x = format_.round(y * sample.at_order(Format(draw.randint(2, 40)), 0))
            pair = [x, y] if kind == 3 else draw.sample([x, y], 2)
            with format_.context():
                expected = operation(*pair)
            check(tally, library, format_, pair, expected)
        yield tally

    tally = Tally(GROUP, "comparison, hashes", 0)
    for _ in range(count // 4):
        format_ = sample.format()
        x = sample.real(format_, far=False)
        if gmpy2.is_finite(x):
            library.use(format_)
            if not format_.is_single and x and draw.random() < 0.05:
                with unbounded(format_.bits):
                    x = gmpy2.mul_2exp(x, 65_400 + draw.randrange(300)) ** draw.choice([1, -1])
            for y in exactly(x), sample.exact(format_), float(x), sample.near(format_, x):
                if gmpy2.is_finite(x) and (isinstance(y, Fraction) or gmpy2.is_finite(y)):
                    own, other = exactly(x), Fraction(y) if isinstance(y, float) else exactly(y)
                    expected = own < other, own == other, own == other
                    tally.record(0 if library.compare(x, y) == expected else math.inf, x, y)
    yield tally


def divisions(library: FloatLibrary, sample: FloatSampler, count: int) -> Iterator[Tally]:
    for prefix, rounding in ROUNDINGS.items():
        names = prefix, f"{prefix}_quotient", f"{prefix}_remainder"
        whole, quotients, remainders = (Tally(GROUP, name, 0) for name in names)
        for _ in range(count):
            format_ = sample.format()
            x, y = sample.real(format_, far=False), sample.real(format_, far=False)
            if sample.random.random() < 0.3:
                x = sample.at_order(format_, sample.random.randint(-3, 6) * (format_.bits + 9))
            if not gmpy2.is_regular(x) or not gmpy2.is_regular(y):
                continue
            check(
                whole,
                library,
                format_,
                [x],
                with_sign(format_.round(Fraction(rounding(exactly(x)))), x < 0),
            )
            pair = sample.random.choice(
                [[x, y], [x, sample.exact(format_)], [sample.exact(format_), x]]
            )
            n, d = map(exactly, pair)
            quotient = Fraction(rounding(n / d))
            signed = with_sign(format_.round(quotient), n / d < 0)
            check(quotients, library, format_, pair, signed)
            check(remainders, library, format_, pair, format_.round(n - quotient * d))
        yield from (whole, quotients, remainders)


def true_value(name: str, format_: Format, arguments: Sequence[Wide]) -> Wide | None:
    """None where the value is not real, or where knum's dialect has a rule of its own."""
    sizes = [
        x.numerator.bit_length() + x.denominator.bit_length()
        for x in arguments
        if isinstance(x, Fraction)
    ]
    is_direct = not sizes and name != "log_base"
    is_angle = name in ("sin", "cos", "tan") and not sizes and gmpy2.is_regular(arguments[0])
    if is_angle and gmpy2.get_exp(arguments[0]) > 10**5:
        return None
    with format_.context() if is_direct else unbounded(4 * (format_.bits + sum(sizes)) + 500):
        wide = [gmpy2.mpfr(gmpy2.mpq(x)) if isinstance(x, Fraction) else x for x in arguments]
        value = FORMULAS[name](*wide)
        is_minus_zero = any(gmpy2.is_zero(x) and gmpy2.is_signed(x) for x in wide)
        if name in ("log", "log2", "log10", "log_base") and is_minus_zero:
            return None
        if gmpy2.is_nan(value) and (len(wide) > 1 or not gmpy2.is_nan(wide[0])):
            return None
        if name == "expt" and (wide[0] == 0 or (wide[0] < 0 and not gmpy2.is_integer(wide[1]))):
            return None
        flags = gmpy2.get_context()
        if not is_direct and (flags.overflow or flags.underflow):
            far = gmpy2.exp2(2 * MOST_ORDER if flags.overflow else -2 * MOST_ORDER)
            value = gmpy2.copy_sign(far, value) if not gmpy2.is_regular(value) else value
        if not is_direct and gmpy2.is_regular(value) and abs(gmpy2.get_exp(value)) <= MOST_ORDER:
            # These roundings could pass a float so near: exact_cases has such values.
            short = gmpy2.mpfr(value, format_.bits + 1)
            if abs(value / short - 1) < gmpy2.exp2(20 - value.precision):
                return None
    return format_.round(value)


def try_function(
    tally: Tally, library: FloatLibrary, format_: Format, arguments: list[Wide]
) -> None:
    if (expected := true_value(tally.name, format_, arguments)) is None:
        return
    if all(isinstance(x, Fraction) for x in arguments):
        library.use(format_)
        if (
            format_.is_single
            or abs(arguments[-1]) == 1
            or isinstance(library.call(tally.name, arguments), Fraction)
        ):
            return
    check(tally, library, format_, arguments, expected)


def functions(library: FloatLibrary, sample: FloatSampler, count: int) -> Iterator[Tally]:
    for name in UNARY + REAL_UNARY + BINARY:
        tally = Tally(GROUP, name, 0)
        for _ in range(count):
            format_ = sample.format()
            arguments = [sample.real(format_) for _ in range(2 if name in BINARY else 1)]
            if sample.random.random() < 0.2:
                arguments[sample.random.randrange(len(arguments))] = sample.exact(format_)
            if name in ("log", "log2", "log10", "log_base", "sqrt", "acosh"):
                with unbounded(format_.bits):
                    arguments = [abs(x) for x in arguments]
            try_function(tally, library, format_, arguments)
        yield tally


def long_functions(library: FloatLibrary, sample: FloatSampler, count: int) -> Iterator[Tally]:
    """Each of the kernels, on both sides of each threshold."""
    for name in "exp", "expm1", "sinh", "log", "sin", "cos", "atan", "sqrt":
        tally = Tally("long thresholds", name, 0)
        for bits in THRESHOLDS * (count // 100) + LONGEST * (count // 200 if count < 1000 else 3):
            format_ = sample.format(bits)
            x = sample.at_order(
                format_, sample.random.choice([0, 0, 1, 4, 20, -3, -40, -bits // 30])
            )
            with unbounded(bits):
                x = abs(x) if name in ("log", "sqrt") else x
            try_function(tally, library, format_, [x])
        yield tally


def exact_cases(library: FloatLibrary, sample: FloatSampler, count: int) -> Iterator[Tally]:
    """Values that are floats or lie halfway between two, which no precision could settle."""
    draw = sample.random
    tallies = {
        name: Tally("long, exact", name, 0)
        for name in ("expt", "log_base", "log10", "cbrt", "hypot")
    }
    for _ in range(count):
        format_ = sample.format()
        root = Fraction(draw.randint(1, 12)) * Fraction(2) ** draw.randint(-3, 3)
        degree, power = draw.choice([1, 2, 3, 4, 8]), draw.randint(-9, 40)
        m, n = (
            draw.getrandbits(format_.bits // 2 + 1) + 2,
            draw.randint(1, 2 ** (format_.bits // 2)),
        )
        cases = [
            ("expt", [root**degree, Fraction(power, degree)], root**power),
            ("log_base", [root**power, root**degree], Fraction(power, degree) if root != 1 else 0),
            ("log10", [Fraction(10) ** power], Fraction(power)),
            ("cbrt", [-(root**3)], -root),
            ("hypot", [Fraction(m * m - n * n), Fraction(2 * m * n)], Fraction(m * m + n * n)),
        ]
        for name, exact, value in cases:
            rounded = [format_.round(x) for x in exact]
            arguments = [
                near if gmpy2.is_finite(near) and exactly(near) == x else x
                for x, near in zip(exact, rounded, strict=True)
            ]
            if value and not all(isinstance(x, Fraction) for x in arguments):
                check(tallies[name], library, format_, arguments, format_.round(Fraction(value)))
    yield from tallies.values()
