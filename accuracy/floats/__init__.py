"""Singles and long floats, against MPFR and MPC."""

from collections.abc import Iterator
from pathlib import Path

from ..tally import Tally
from . import complexes, reals, texts
from .library import FloatLibrary
from .samples import FloatSampler


def tallies(path: Path, seed: int, count: int) -> Iterator[Tally]:
    library, sample = FloatLibrary(path), FloatSampler(seed)
    yield from reals.arithmetic(library, sample, 10 * count)
    yield from reals.divisions(library, sample, count)
    yield from reals.functions(library, sample, 2 * count)
    yield from reals.long_functions(library, sample, count)
    yield from reals.exact_cases(library, sample, count)
    yield from complexes.values(library, sample, count)
    yield from texts.round_trips(library, sample, 2 * count)
