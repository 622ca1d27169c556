"""`python3 -m tests.formats LIBRARY JAVASCRIPT [COUNT]`, with examples/javascript.c built."""

import decimal
import math
import re
import sys
from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from random import Random

from . import peers, samples
from .library import CONSTANTS, MODES, Library, Real, code

# What was asked, what knum gave, and what it should have.
Cases = Iterator[tuple[object, object, object]]

DECIMAL_MODES = {
    mode: f"ROUND_{name}"
    for mode, name in zip(
        MODES, ["HALF_EVEN", "HALF_UP", "HALF_DOWN", "FLOOR", "CEILING", "DOWN", "UP"], strict=True
    )
}


def as_decimal(x: Real) -> Decimal:
    """Cut where no sample is rounded, with a last digit that shows whether there was more."""
    if isinstance(x, float):
        return Decimal(x)
    return decimal.Context(prec=12_000, rounding=decimal.ROUND_05UP).divide(
        x.numerator, x.denominator
    )


def to_integer(q: Fraction, mode: str) -> int:
    whole, half = math.trunc(q), abs(q) % 1 - Fraction(1, 2)
    quarters = 0 if q == whole else 2 + (half > 0) - (half < 0)
    like = Decimal(whole % 2) + Decimal(quarters) / 4
    stepped = (like if q >= 0 else -like).to_integral_value(DECIMAL_MODES[mode]) not in (
        whole % 2,
        -(whole % 2),
    )
    return abs(whole) + stepped


def real(random: Random) -> Real:
    return samples.double(random) if random.random() < 0.5 else samples.rational(random)


def writes_as_printf(knum: Library, random: Random) -> Cases:
    x = random.choice([samples.double(random)] * 30 + [math.inf, -math.inf, math.nan])
    template = samples.flags(random) + random.choice("eEfFgGaA")
    expected = peers.printf(template, x)
    # glibc drops the zeros that `#` keeps, where rounding carries into the exponent form.
    if not (re.search("#.*[gG]", template) and re.search(r"1\.[eE]\+", expected)):
        yield (x, template), knum.format(x, template), expected
    if math.isfinite(x) and abs(x) > 1e-300 and "#" not in template:
        yield (x, template, "exact"), knum.format(Fraction(x), template), expected
    n, template = (
        abs(samples.integer(random)) % 2**63,
        samples.flags(random) + random.choice("dxXob"),
    )
    if template[-1] == "d":
        n = random.choice([n, -n])
    else:
        template = template.replace("+", "").replace(" ", "")
    yield (n, template), knum.format(n, template), peers.printf(template, n)


def groups_as_python(knum: Library, random: Random) -> Cases:
    x, sign = samples.double(random), random.choice(["", "+", " "])
    middle = f"{random.choice(['', '0'])}{random.randint(1, 30)}"
    end = f".{random.randint(0, 9)}{random.choice('efg')}"
    expected = format(x, f"{sign}{middle},{end}").replace(",", "\u202f")
    yield (x, middle, end), knum.format(x, f"%{sign}{middle}{end}", separator="\u202f"), expected


def rounds_as_decimal(knum: Library, random: Random) -> Cases:
    x, mode = real(random), random.choice(MODES)
    d, count = as_decimal(x), random.randint(0, random.choice([3, 25, 800]))
    # Near the last digit there may be a tie.
    places = random.choice([count, -count, -int(d.normalize().as_tuple().exponent) - 1])
    places = min(places, 4500)
    rounded = d.quantize(Decimal(1).scaleb(-places), DECIMAL_MODES[mode])
    expected = float(rounded) if isinstance(x, float) else Fraction(rounded)
    yield (x, places, mode), knum.round(x, places, mode), expected
    if places >= 0:
        yield (x, places, mode, "f"), knum.format(x, f"%.{places}f", mode, ","), f"{rounded:,f}"
    count = random.choice([count, max(len(d.normalize().as_tuple().digits) - 2, 0) % 5000])
    with decimal.localcontext(rounding=DECIMAL_MODES[mode]):
        digits, exponent = f"{d:.{count}e}".split("e")
    expected_text = f"{digits}e{int(exponent) if x else 0:+03}"
    yield (x, count, mode, "e"), knum.format(x, f"%.{count}e", mode), expected_text


def gives_digits_in_any_radix(knum: Library, random: Random) -> Cases:
    x, mode, radix = (
        real(random),
        random.choice(MODES),
        random.choice([3, 10, random.randint(2, 36)]),
    )
    q, base, count = Fraction(x), Fraction(radix), random.randint(1, random.choice([3, 25, 200]))
    if not q:
        return
    order = math.floor(math.log(abs(q.numerator), radix) - math.log(q.denominator, radix)) + 1
    while base**order > abs(q):
        order -= 1
    for wanted, asked, places in (
        ("significant", count, count - 1 - order),
        ("places", count - 3, count - 3),
    ):
        digits, exponent = knum.digits(x, radix, wanted, asked, mode)
        expected = to_integer(q * base**places, mode) / base**places
        given = int(digits, radix) * base ** (exponent + 1 - len(digits))
        length = count if wanted == "significant" else max(1, exponent + 1 + places)
        yield (
            (x, radix, wanted, asked, mode),
            (given, len(digits), digits[0] == "0"),
            (expected, length, not expected),
        )


def ends_where_it_should(knum: Library, random: Random) -> Cases:
    radix = random.choice([10, random.randint(2, 36)])
    factors = [each for each in range(1, radix + 1) if radix % each == 0]
    d = math.prod(random.choice(factors) ** random.randint(0, 40) for _ in range(3))
    q = Fraction(
        abs(samples.integer(random)) + 1,
        d * random.choice([1, 1, 3, 7]) + random.choice([0, 0, 2**64]),
    )
    digits, exponent = knum.digits(q, radix, "shortest", 0, "floor")
    if pow(radix, q.denominator.bit_length(), q.denominator):
        yield (q, radix), digits, f"status {CONSTANTS['ERR_DOMAIN']}"
    else:
        given = int(digits, radix) * Fraction(radix) ** (exponent + 1 - len(digits))
        yield (q, radix), (given, digits.strip("0")), (q, digits)


def reads_back(q: Fraction, x: float) -> bool:
    return q < 2**1024 - 2**970 and float(q) == abs(x)


def gives_the_shortest_digits(knum: Library, random: Random) -> Cases:
    x, radix = samples.double(random) or 1.0, random.randint(2, 36)
    d = Decimal(repr(abs(x))).normalize()
    expected = "".join(map(str, d.as_tuple().digits)), d.adjusted()
    yield x, knum.digits(x, 10, "shortest", 0, "floor"), expected
    digits, exponent = knum.digits(x, radix, "shortest", 0, "floor")
    q, step = Fraction(abs(x)), Fraction(radix) ** (exponent + 1 - len(digits))
    given = int(digits, radix) * step
    shorter = [(q // (step * radix) + up) * step * radix for up in (0, 1) if len(digits) > 1]
    nearer = [
        other
        for other in (given - step, given + step)
        if abs(other - q) < abs(given - q) and shorter
    ]
    yield (x, radix), [reads_back(each, x) for each in [given, *shorter, *nearer]].count(True), 1
    yield (x, radix, "itself"), reads_back(given, x), True


def reads_prefixes_and_exact_values(knum: Library, random: Random) -> Cases:
    text, exact = samples.text(random), CONSTANTS["SYNTAX_EXACT"]
    yield text, knum.read_prefix(text, code("SYNTAX", "c")), peers.strtod(text)
    if re.fullmatch(r"-?\d+(\.\d+)?(e[-+]?\d{1,3})?", text):
        yield (text, "exact"), knum.read(text, code("SYNTAX", "lua") | exact), Fraction(text)
    x = samples.double(random)
    yield (x, "exact"), knum.read(x.hex(), code("SYNTAX", "c") | exact), Fraction(x)


def reads_as_each_language(knum: Library, random: Random, count: int) -> Cases:
    texts = [samples.text(random) for _ in range(count)]
    for name, reader in peers.READERS.items():
        expected = reader(texts)
        yield (name, "a fair mix"), 0.1 < expected.count(None) / count < 0.8, True
        for text, value in zip(texts, expected, strict=True):
            yield (name, text), knum.read(text, code("SYNTAX", name)), value
            if value is not None:
                found = knum.read_prefix(f"{text};", code("SYNTAX", name))
                yield (name, text, "prefix"), found, (value, len(text.rstrip()))


def example_writes_as_node(program: str, random: Random, count: int) -> Cases:
    def call() -> str:
        x, n = samples.double(random), random.randint(0, random.choice([3, 20, 99]))
        # In other radixes, the standard leaves the last digits to each engine.
        radix = random.choice([2, 10, 10, 16]) if abs(x) > 1e-300 else 10
        calls = (
            f"toString {radix}",
            f"toFixed {n}",
            f"toExponential {n - 1}",
            f"toPrecision {n + 1}",
        )
        return f"{x!r} {random.choice(calls)}"

    calls = [call() for _ in range(count)]
    yield from zip(
        calls, peers.run([program], calls), peers.node(peers.NODE_WRITES, calls), strict=True
    )


def main(library: str, javascript: str, count_text: str = "10000") -> None:
    sys.set_int_max_str_digits(0)
    decimal.setcontext(decimal.Context(prec=20_000))
    knum, random, count, failures = Library(library), Random(25), int(count_text), 0
    one_by_one = (
        writes_as_printf,
        groups_as_python,
        rounds_as_decimal,
        gives_digits_in_any_radix,
        ends_where_it_should,
        gives_the_shortest_digits,
        reads_prefixes_and_exact_values,
    )

    def repeated(index: int) -> Cases:
        for _ in range(count):
            yield from one_by_one[index](knum, random)

    checks = {check.__name__: repeated(index) for index, check in enumerate(one_by_one)}
    checks["reads_as_each_language"] = reads_as_each_language(knum, random, 2 * count)
    checks["example_writes_as_node"] = example_writes_as_node(javascript, random, 2 * count)
    for name, cases in checks.items():
        # The text tells the zeros apart, and exact from inexact, and makes NaNs equal.
        compared = [(case if repr(case[1]) != repr(case[2]) else None) for case in cases]
        wrong = list(filter(None, compared))
        print(f"{name}: {len(wrong)} of {len(compared)} differ")
        for asked, given, expected in wrong[:5]:
            print(f"  {asked!r:.300} gave {given!r:.200}, not {expected!r:.200}")
        failures += len(wrong)
    sys.exit(failures > 0)


if __name__ == "__main__":
    main(*sys.argv[1:])
