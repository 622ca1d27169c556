"""Reading and writing, against MPFR's own."""

import math
from collections.abc import Iterator
from fractions import Fraction

import gmpy2  # type: ignore[import-untyped, unused-ignore]

from ..tally import Tally
from .library import FloatLibrary, Format, Wide, unbounded
from .reals import GROUP, is_same
from .samples import FloatSampler


def read(digits: str, exponent: int, radix: int, format_: Format) -> Wide:
    """`0.digits * radix^exponent`."""
    if format_.is_single:
        return format_.round(int(digits, radix) * Fraction(radix) ** (exponent - len(digits)))
    with format_.context():
        return gmpy2.mpfr(f"0.{digits}@{exponent}", 0, radix)


def peer_digits(x: Wide, radix: int, count: int, mode: int) -> tuple[str, int]:
    """gmpy2 gives at least two."""
    with gmpy2.context(unbounded(x.precision), round=mode):
        digits, exponent, _ = x.digits(radix, count)
    return digits, exponent


def round_trips(library: FloatLibrary, sample: FloatSampler, count: int) -> Iterator[Tally]:
    draw = sample.random
    shortest, rounded, reading = (
        Tally(GROUP, name, 0) for name in ("shortest", "digits", "reading")
    )
    for _ in range(count):
        format_ = sample.format()
        nearest, radix = (
            Format(format_.bits, format_.is_single),
            draw.choice([10, 10, 10, 2, 7, 36]),
        )
        library.use(format_)
        with unbounded(format_.bits):
            x = abs(sample.real(format_))
        if not gmpy2.is_regular(x):
            continue

        digits, first = library.digits(x, radix)
        is_right = read(digits, first + 1, radix, nearest) == x
        if len(digits) > 2:
            for mode in gmpy2.RoundDown, gmpy2.RoundUp:
                is_right &= read(*peer_digits(x, radix, len(digits) - 1, mode), radix, nearest) != x
        shortest.record(0 if is_right else math.inf, format_, x, radix, digits, first)

        # MPFR breaks a tie in an odd radix by the last digit, and knum by the whole number.
        size = draw.randint(2, format_.bits + 30)
        digits, first = library.digits(x, radix + radix % 2, size)
        expected = peer_digits(x, radix + radix % 2, size, gmpy2.RoundToNearest)
        # gmpy2 keeps 32 bits of an exponent.
        is_right = digits == expected[0] and (first + 1 - expected[1]) % 2**32 == 0
        rounded.record(0 if is_right else math.inf, format_, x, digits, first, expected)

        # A midpoint's digits in full, or cut short.
        if abs(gmpy2.get_exp(x)) > 2**31:
            text = f"0.{digits}e{first // 2}"
            is_right = radix != 10 or is_same(
                library.read(text), read(digits, first // 2, 10, format_)
            )
            reading.record(0 if is_right else math.inf, format_, text)
            continue
        with unbounded(format_.bits + 1):
            middle = gmpy2.next_above(gmpy2.mpfr(x, format_.bits + 1))
        digits, exponent = peer_digits(
            middle, 10, draw.choice([size, 4 * format_.bits + 200]), gmpy2.RoundUp
        )
        text = f"0.{digits}{'f' if format_.is_single else 'e'}{exponent}"
        is_right = is_same(library.read(text), read(digits, exponent, 10, format_))
        reading.record(0 if is_right else math.inf, format_, text)
    yield from (shortest, rounded, reading)
