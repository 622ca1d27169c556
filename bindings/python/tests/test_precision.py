"""Asking for a precision, against MPFR and mpmath."""

import asyncio
import gc
import threading
from contextlib import suppress
from fractions import Fraction

import gmpy2
import mpmath
import pytest

import knum
from knum import Context, Number
from support import identity, run_python

MODES = {
    "half-even": gmpy2.RoundToNearest,
    "floor": gmpy2.RoundDown,
    "ceiling": gmpy2.RoundUp,
    "truncate": gmpy2.RoundToZero,
    "away": gmpy2.RoundAwayZero,
}


def described(x):
    return *x.as_integer_ratio(), x.precision


def bits_in_force():
    return knum.sqrt(2).precision


def test_a_thousand_digits():
    with knum.precision(digits=1010), mpmath.workdps(1100):
        assert f"{knum.pi():.1000f}" == mpmath.nstr(mpmath.pi, 1001)
        assert f"{knum.e():.1000f}" == mpmath.nstr(mpmath.e, 1001)
        assert f"{knum.log(10):.1000f}" == mpmath.nstr(mpmath.log(10), 1001)


@pytest.mark.parametrize("rounding", MODES)
@pytest.mark.parametrize("bits", [2, 24, 53, 64, 200, 5000])
def test_each_entrance_rounds_as_mpfr_does(bits, rounding):
    context = Context(precision=bits, rounding=rounding)
    assert (context.precision, context.rounding) == (bits, rounding)
    with gmpy2.context(precision=bits, round=MODES[rounding]):
        root, tenth = described(gmpy2.sqrt(2)), described(gmpy2.mpfr("-0.1"))
        pi, e = described(gmpy2.const_pi()), described(gmpy2.exp(1))
        third = described(gmpy2.mpfr(1) / 3)
    with knum.precision(bits, rounding=rounding):
        roots = [knum.sqrt(2), Number(2) ** Fraction(1, 2), abs(Number("1+i"))]
        tenths = [Number("-0.1"), Number(" -0.1_0 "), knum.read_number("-.1", "c")]
        tenths += [Number("(-0.1+2j)").real, Number("-1e-1J").imag]
        assert (described(knum.pi()), described(knum.e())) == (pi, e)
        assert described(Number("1.0") / 3) == third
    roots += [context.call("sqrt", 2)]
    tenths += [Number(x, precision=bits, rounding=rounding) for x in ("-0.1", Fraction(-1, 10))]
    assert set(map(described, roots)) == {root}
    assert set(map(described, tenths)) == {tenth}
    assert described(context.call("pi")) == pi


def test_what_a_precision_leaves_alone():
    with knum.precision(200, rounding="floor"):
        assert identity(Number(1) / 3) == Fraction(1, 3)
        assert identity(knum.sqrt(4)) == 2
        assert repr(Number(0.1) + 0.2) == "Number('0.30000000000000004')"
        assert knum.sqrt(2.0).precision == Context().call("sqrt", 2).precision == 53
        assert float(Number(1, 10)) == float(Number("0.1")) == 0.1
    assert repr(knum.pi()) == "Number('3.141592653589793')"
    assert Number(1, 3).precision is None


def test_bindings_nest_and_decorate():
    with knum.precision(100), Context("kernel").call("with-strict-arithmetic", True):
        assert knum.precision(300)(bits_in_force)() == 300
        with suppress(ZeroDivisionError), knum.precision(53):
            assert type(knum.sqrt(2)) is type(Number(0.5))
            Number(1) / 0
        assert bits_in_force() == 100
    assert bits_in_force() == 53


def test_a_decorated_coroutine_has_the_precision_while_it_runs():
    async def bits_after_a_pause():
        await asyncio.sleep(0)
        return bits_in_force()

    async def both():
        return await asyncio.gather(knum.precision(200)(bits_after_a_pause)(), bits_after_a_pause())

    assert asyncio.run(both()) == [200, 53]


def test_text_rounds_to_a_single_once_through_a_fraction():
    assert knum.single(Fraction("1.00000005960464477539062500001")) == 1 + 2**-23


def test_a_collected_generator_takes_its_binding_along():
    def suspended():
        with knum.precision(100):
            yield bits_in_force()

    assert next(suspended()) == 100
    gc.collect()
    assert bits_in_force() == 53


def test_each_task_has_its_own():
    async def at(bits):
        with knum.precision(bits):
            await asyncio.sleep(0)
            return bits_in_force()

    async def both():
        return await asyncio.gather(at(70), at(90))

    assert asyncio.run(both()) == [70, 90]


def test_long_calls_in_threads_keep_their_precisions():
    found = {}

    def work(bits):
        with knum.precision(bits):
            found[bits] = {described(knum.log(3)) for _ in range(3)}

    sizes = [60, 100_000, 100_064, 150_000]
    threads = [threading.Thread(target=work, args=[bits]) for bits in sizes]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert found == {bits: {described(gmpy2.context(precision=bits).log(3))} for bits in sizes}


@pytest.mark.parametrize("bits", [1, 0, -5, 2**30 + 1, 10**30])
def test_a_precision_out_of_range(bits):
    asks = knum.precision, lambda n: Context(precision=n), lambda n: Number(1, precision=n)
    for ask in asks:
        with pytest.raises(ValueError, match="from 2 to 1073741824 bits"):
            ask(bits)


@pytest.mark.parametrize(
    ("source", "error"),
    [
        ("knum.precision()", TypeError),
        ("knum.precision(9, digits=9)", TypeError),
        ("knum.precision(9.0)", TypeError),
        ("knum.precision(digits=0)", ValueError),
        ("knum.precision(digits=10**400)", ValueError),
        ("knum.precision(9, rounding='up')", ValueError),
        ("Context(max_bits=64, precision=65)", ValueError),
        ("Number(1, rounding='floor')", TypeError),
        ("Number('x', precision=9)", ValueError),
    ],
)
def test_other_bad_requests(source, error):
    with pytest.raises(error):
        eval(source)


def test_a_program_that_does_not_ask_meets_nothing():
    program = """
import sys, knum
from knum import *
assert not {"pi", "e", "precision", "single"} & set(dir())
try:
    Number(object())
except TypeError:
    repr(Number("0.1", precision=99))
    print({"mpmath", "gmpy2"} & set(sys.modules))
"""
    assert run_python("-c", program) == "set()\n"
