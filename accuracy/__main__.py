"""Prints a table of errors in ulps, and exits with 1 if any case misses its guarantee."""

import argparse
import itertools
import sys
from pathlib import Path

from . import bessel, floats, integers, intervals, values
from .library import KERNEL, R6RS, Library
from .samples import Sampler

DEFAULT_LIBRARY = Path(__file__).resolve().parent.parent / "target/release/libknum.so"
QUICK_CASES = 200
FULL_CASES = 4000
MISSES_SHOWN = 3


def main() -> int:
    parser = argparse.ArgumentParser(prog="python3 -m accuracy", description=__doc__)
    parser.add_argument("--library", type=Path, default=DEFAULT_LIBRARY, help="path of libknum.so")
    parser.add_argument("--quick", action="store_true", help="a twentieth of the cases")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    if not options.library.is_file():
        parser.error(f"no library at {options.library}: run make first")
    sys.set_int_max_str_digits(0)

    count = QUICK_CASES if options.quick else FULL_CASES
    sample = Sampler(options.seed)
    scheme = Library(options.library.resolve(), R6RS)
    kernel = Library(options.library.resolve(), KERNEL, narrow=True)
    tallies = itertools.chain(
        values.doubles(scheme, sample, 10 * count),
        values.raw_doubles(scheme, sample, 10 * count),
        values.exact_arguments(scheme, sample, count),
        values.exact_results(scheme, sample, count),
        values.exact_real_results(scheme, sample, count),
        values.complex_values(scheme, sample, count),
        values.special_points(scheme),
        values.powers_on_axes(scheme),
        values.logarithms_below_poles(scheme, sample, count),
        intervals.kernel_bounds(kernel, sample, count),
        integers.against_gmp(scheme, options.seed, count),
        bessel.against_mpfr(scheme, sample, 2 * count),
        floats.tallies(options.library.resolve(), options.seed, count),
    )

    cases = misses = 0
    print(f"{'group':<17}{'function':<20}{'cases':>8}{'limit':>7}{'worst':>8}{'misses':>8}")
    for tally in tallies:
        print(
            f"{tally.group:<17}{tally.name:<20}{tally.cases:>8}{tally.limit:>7.0f}"
            f"{tally.worst:>8.2f}{len(tally.misses):>8}",
            flush=True,
        )
        for miss in tally.misses[:MISSES_SHOWN]:
            print(f"    {miss}")
        cases += tally.cases
        misses += len(tally.misses)
    print(f"{misses} misses in {cases} cases")
    return 1 if misses else 0


if __name__ == "__main__":
    sys.exit(main())
