"""Times single operations beside gmpy2, and prints Markdown: knum's time over gmpy2's.

An argument keeps the statements that contain it, and prints each one's nanoseconds. The two sides'
results must agree.
"""

import math
import pickle
import random
import statistics
import sys
from collections.abc import Callable
from fractions import Fraction
from timeit import Timer
from typing import Any

import gmpy2

import knum
from timing import best_times, versions

# `a` and `b` have the column's bits, as has each term of a ratio, and `wide` twice as many. `n` is
# the built-in number equal to `b`, and `text` is its text. `k` is 7, and `make` is the class.
ANY_RATIONAL = {
    "arithmetic": "a + b; a - b; a * b; wide // b; wide % b; divmod(wide, b); a ** 3; -a; abs(a)",
    "with an int": "a + k; k - a; a * k; a // k; a % k; a + n; n * a; a + 0.5",
    "comparison": "a < b; a == b; a >= k; a != 0; a == n; a < 0.5; bool(a)",
    "hash": "hash(a); hash(a + 1); a in table",
    "conversion": "make(n); int(a); float(small); a.numerator; round(a); floor(a); loads(dumps(a))",
    "text": "str(a); repr(a) != ''; f'{a}'; make(text)",
}
INTEGERS = ANY_RATIONAL | {
    "bits": "a & b; a | b; a ^ b; ~a; a << k; a >> k; a & 1; a.bit_length(); a.bit_count()",
    "formats": "f'{a:d}'; f'{a:x}'; f'{a:>30}'; make(hexadecimal, 16)",
    "functions": "gcd(a, b); lcm(a, b); isqrt(a); pow(a, 65537, odd); jacobi(a, odd); is_square(a)",
}
RATIOS = ANY_RATIONAL | {
    "arithmetic": ANY_RATIONAL["arithmetic"] + "; a / b",
    "with an int": ANY_RATIONAL["with an int"] + "; a / k; k / a",
    "conversion": ANY_RATIONAL["conversion"] + "; make(k, 12); round(a, 2)",
}
TABLES = [
    ("Integers", INTEGERS, [16, 60, 128, 512, 2048, 16384, 262144]),
    ("Ratios", RATIOS, [10, 20, 30, 64, 256, 2048, 16384]),
]


def scopes(bits: int, of_ratios: bool) -> list[dict[str, Any]]:
    """The names for knum and for gmpy2."""
    generator = random.Random(bits)

    def integer(size: int) -> int:
        return generator.getrandbits(size) | 1 << (size - 1)

    def number(size: int) -> Any:
        return Fraction(integer(size), integer(bits)) if of_ratios else integer(size)

    values = {"a": number(bits), "b": number(bits), "wide": number(2 * bits)}
    values |= {"odd": integer(bits) | 1, "small": number(bits if of_ratios else min(bits, 1000))}
    shared = {"k": 7, "n": values["b"], "text": str(values["b"]), "table": {values["b"]}}
    shared |= {"hexadecimal": f"{integer(bits):x}", "floor": math.floor}
    shared |= {"dumps": pickle.dumps, "loads": pickle.loads}

    def scope(library: Any, make: Callable[[Any], Any], is_square: object) -> dict[str, Any]:
        functions = {name: getattr(library, name) for name in ("gcd", "lcm", "isqrt", "jacobi")}
        numbers = {name: make(value) for name, value in values.items()}
        return shared | functions | numbers | {"make": make, "is_square": is_square}

    return [
        scope(knum, knum.Number, knum.is_perfect_square),
        scope(gmpy2, gmpy2.mpq if of_ratios else gmpy2.mpz, gmpy2.is_square),
    ]


def comparable(result: Any) -> Any:
    """gmpy2 adds a float with one rounding, where Python and knum round the other operand first."""
    is_float = hasattr(result, "__float__") and not hasattr(result, "denominator")
    return f"{float(result):.12e}" if is_float else result


def measure(statement: str, sides: list[dict[str, Any]]) -> list[float] | None:
    """None where a float cannot hold the operand."""
    try:
        ours, theirs = (comparable(eval(statement, scope)) for scope in sides)
    except OverflowError:
        return None
    if ours != theirs:
        sys.exit(f"the results of {statement} differ: {ours!r} and {theirs!r}")
    return best_times([Timer(statement, globals=scope) for scope in sides], 15, 0.001)


def cell(statements: str, sides: list[dict[str, Any]], wanted: str | None) -> str:
    ratios = []
    for statement in statements.split("; "):
        if (wanted or "") in statement and (times := measure(statement, sides)):
            ratios.append(times[0] / times[1])
            if wanted is not None:
                print(
                    f"{statement:24}{times[0] * 1e9:12,.1f}{times[1] * 1e9:12,.1f}{ratios[-1]:6.2f}"
                )
    return f"{statistics.geometric_mean(ratios):.2f} ({max(ratios):.2f})" if ratios else ""


def main() -> None:
    sys.set_int_max_str_digits(0)
    wanted = sys.argv[1] if sys.argv[1:] else None
    print(versions(), "Each cell is the geometric mean of its statements, and the worst.")
    for title, groups, sizes in TABLES:
        columns = []
        for bits in sizes:
            if wanted is not None:
                print(f"\n{title}, {bits} bits")
            sides = scopes(bits, groups is RATIOS)
            columns.append([cell(statements, sides, wanted) for statements in groups.values()])
        print(f"\n| {title}, bits | {' | '.join(f'{bits:,}' for bits in sizes)} |")
        print(f"| --- |{' ---: |' * len(sizes)}")
        for row in zip(groups, *columns, strict=True):
            print(f"| {' | '.join(row)} |", flush=True)


if __name__ == "__main__":
    main()
