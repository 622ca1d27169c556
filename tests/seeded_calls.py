"""`seeded_calls.py KNUM_CALC DIALECT` prints calls of each of the dialect's procedures.

Integers are tiny or huge, so that no shift or power has a result that is merely very long.
"""

import itertools
import random
import re
import struct
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

MIXED_SHAPES = 16
CALLS = 40
# Those that print more than one line, end the run, or depend on the system or on addresses.
LEFT_OUT = ("random", "help", "names", "quit", "exit", "define", "eq?", "set")
# These take a product for each bit, which under an emulator adds up.
SLOW_ON_LONG = ("expt-mod", "modulo-expt", "prime?", "next-prime")
COMPLEX_FUNCTIONS = "/ exp log sqrt sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh"
DOUBLES = Path(__file__).parent.parent / "src" / "elementary" / "double"
# The flonum procedures that are not named `fl` and the function's name in `hard_cases.txt`.
FLONUM_NAMES = {
    "expm1": "flexp-1",
    "log1p": "fllog1+",
    "log_base": "fllog",
    "pow": "flexpt",
    "atan2": "flatan",
}

chance = random.Random(11)


def small() -> str:
    return str(chance.randint(-9, 70))


def big() -> str:
    bits = chance.choice([62, 63, 64, 65, 128, 200, 1100, 5000])
    return str(chance.choice([1, -1]) * (chance.getrandbits(bits) | 1 << (bits - 1)))


def modest() -> str:
    return str(int(big()) % 2**300)


def ratio() -> str:
    return f"{chance.choice([small, big])()}/{abs(int(chance.choice([small, big])())) + 1}"


def double() -> str:
    (anywhere,) = struct.unpack("d", struct.pack("Q", chance.getrandbits(64) & ~(1 << 52)))
    near_one = 1 + chance.uniform(-1, 1) * 2.0 ** -chance.randrange(50)
    special = chance.choice(["0.0", "-0.0", "+inf.0", "-inf.0", "+nan.0", "5e-324", "2.0", "-2.5"])
    return str(chance.choice([anywhere, near_one, special, *(chance.gauss(0, 4) for _ in "ab")]))


def complex_number() -> str:
    part = chance.choice([small, ratio, double, double])
    imaginary = part()
    return f"{part()}{'' if imaginary[0] in '+-' else '+'}{imaginary}i"


def text() -> str:
    return f'"{chance.choice([big, ratio, double, complex_number])()}"'


KINDS: list[Callable[[], str]] = [small, small, big, ratio, double, double, complex_number, text]


def call(name: str, kinds: list[Callable[[], str]]) -> str:
    if name in SLOW_ON_LONG:
        kinds = [modest if kind is big else kind for kind in kinds]
    return f"({' '.join([name, *(kind() for kind in kinds)])})"


def hard_cases() -> list[str]:
    """Arguments whose results lie so near a midpoint that an untested error would show."""
    text = "".join(path.read_text() for path in sorted(DOUBLES.glob("*/hard_cases.txt")))
    cases = [line.split()[:-1] for line in text.splitlines() if not line.startswith("#")]
    if not cases:
        sys.exit(f"no hard cases under {DOUBLES}")
    return [f"({FLONUM_NAMES.get(name, 'fl' + name)} {' '.join(rest)})" for name, *rest in cases]


def grids(dialect: str) -> list[str]:
    """Every mix of the values where processors differ: zeros, and NaNs that they made."""
    if dialect == "r7rs":
        parts = ["+inf.0", "-inf.0", "0.0", "-0.0", "-2.0", "(/ 0.0 0.0)"]
        points = [f"(make-rectangular {re} {im})" for re in parts for im in parts]
        return [*applied(COMPLEX_FUNCTIONS, points, 1), *applied("* / expt log", points, 2)]
    if dialect == "kernel":
        triples = itertools.combinations_with_replacement(["-1", "0", "2"], 3)
        bounded = [f"(make-inexact {' '.join(triple)})" for triple in triples]
        reals = ["0", "-1", "-0.0", *bounded, *(f"(* -1 {each})" for each in bounded)]
        calls = applied("abs sqrt sin cos asin atan floor round", reals, 1)
        calls += applied("+ - * / div mod mod0 modulo remainder min max expt atan", reals, 2)
        return [f"(get-real-internal-bounds {each})" for each in calls] + calls
    return []


def applied(names: str, operands: list[str], count: int) -> list[str]:
    tuples = list(itertools.product(operands, repeat=count))
    return [f"({name} {' '.join(each)})" for name in names.split() for each in tuples]


def main(calc: str, dialect: str) -> None:
    def run(*arguments: str, given: str = "") -> str:
        command = [calc, "--dialect", dialect, *arguments]
        return subprocess.run(
            command, input=given, text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT
        ).stdout

    names = run("--names").split()
    for name in names:
        if any(word in name for word in LEFT_OUT):
            continue
        shapes = [[kind] * count for kind in KINDS for count in (1, 2, 3, 4)]
        shapes += [chance.choices(KINDS, k=2) for _ in range(MIXED_SHAPES)]
        lines = run(given="".join(call(name, shape) + "\n" for shape in shapes)).splitlines()
        # Most calls then take a shape that was not refused.
        taken = [
            shape
            for shape, line in zip(shapes, lines, strict=False)
            if not line.startswith("error")
        ]
        for shape in chance.choices(shapes, k=4) + chance.choices(taken or shapes, k=CALLS):
            print(call(name, shape))
    for each in grids(dialect) + (hard_cases() if dialect == "r6rs" else []):
        # A build with CHAPTERS lacks some.
        if all(name in names for name in re.findall(r"\((\S+)", each)):
            print(each)


if __name__ == "__main__":
    main(*sys.argv[1:])
