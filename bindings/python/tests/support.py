"""Strategies, and comparison with the built-in numbers."""

import math
import numbers
import subprocess
import sys
from collections.abc import Callable
from fractions import Fraction
from pathlib import Path
from typing import Any

from hypothesis import strategies as st

from knum import Number

ROOT = Path(__file__).resolve().parents[3]
HANG_SECONDS = 120

# Around the limits of an immediate, a word, the hash modulus and a double.
edges = st.builds(
    lambda sign, bits, offset: sign * 2**bits + offset,
    st.sampled_from([1, -1]),
    st.sampled_from([0, 53, 61, 62, 63, 64, 128, 1024]),
    st.integers(-2, 2),
)
integers = st.one_of(st.integers(-9, 9), edges, st.integers(), st.integers(-(2**3000), 2**3000))
fractions = st.builds(Fraction, integers, integers.filter(bool))
rationals = integers | fractions
floats = st.floats() | st.sampled_from([0.0, -0.0, 0.5, -2.0, math.inf, -math.inf, math.nan])
complexes = st.builds(complex, floats, floats)
reals = rationals | floats
builtins = reals | complexes


def identity(value: Any) -> object:
    """Equal for two results only if they agree in value, exactness and the signs of zeros."""
    if isinstance(value, tuple):
        return tuple(map(identity, value))
    if isinstance(value, numbers.Rational):
        return Fraction(value)
    if isinstance(value, numbers.Real):
        return repr(float(value))
    return repr(complex(value)) if isinstance(value, numbers.Complex) else value


def outcome(function: Callable[..., Any], *arguments: Any) -> object:
    try:
        return identity(function(*arguments))
    except (ArithmeticError, TypeError, ValueError) as error:
        return type(error)


def agrees(function: Callable[..., Any], *arguments: Any) -> bool:
    return outcome(function, *map(Number, arguments)) == outcome(function, *arguments)


def run_python(*arguments: str | Path) -> str:
    """The output of a Python process, which must succeed without a word on standard error."""
    command = [sys.executable, *arguments]
    done = subprocess.run(command, capture_output=True, text=True, timeout=HANG_SECONDS)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout
