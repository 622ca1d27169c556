"""Times `format` of a ratio beside that of the equal Decimal, and prints Markdown."""

import sys
from decimal import Decimal
from timeit import Timer

from knum import Number
from timing import best_times, versions

AMOUNTS = ["59.97", "-1234567.895", "12345678901234567890123.456"]
SPECIFICATIONS = [",.2f", ".2f", ">+40,.2f", "040,.2f", ".1%", ".30f", ".3E"]


def cell(amount: str, specification: str) -> str:
    sides = Number(Decimal(amount)), Decimal(amount)
    # A Decimal's exponent has no leading zero.
    if len({format(x, specification).replace("E+0", "E+") for x in sides}) > 1:
        sys.exit(f"{amount} differs with {specification}")
    timers = [Timer("format(x, s)", globals={"x": x, "s": specification}) for x in sides]
    ours, theirs = best_times(timers, 25, 0.002)
    return f"{ours / theirs:.2f} ({ours * 1e9:.0f})"


def main() -> None:
    print(versions())
    print(
        f"\n| Over Decimal's time (ns) | {' | '.join(AMOUNTS)} |\n| --- |{' ---: |' * len(AMOUNTS)}"
    )
    for specification in SPECIFICATIONS:
        cells = " | ".join(cell(amount, specification) for amount in AMOUNTS)
        print(f"| `{specification}` | {cells} |")


if __name__ == "__main__":
    main()
