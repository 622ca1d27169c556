"""Threads, signals, memory and exit."""

import os
import signal
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from typing import Any

import pytest

from knum import Context, Number
from support import run_python

Alarm = Callable[[Callable[..., Any], float], None]


@pytest.fixture
def alarm() -> Iterator[Alarm]:
    """Starts a timer that counts this process's own running time, and its signal's handler."""

    def start(handler: Callable[..., Any], interval: float) -> None:
        signal.signal(signal.SIGPROF, handler)
        signal.setitimer(signal.ITIMER_PROF, 0.001, interval)

    yield start
    signal.setitimer(signal.ITIMER_PROF, 0)
    signal.signal(signal.SIGPROF, signal.SIG_IGN)


@pytest.mark.parametrize(
    "power", [lambda n: Number(3) ** n, lambda n: Context().call("expt", 3, n)]
)
def test_handlers_run_during_a_call_and_may_use_knum(alarm: Alarm, power: Any) -> None:
    seen = []
    alarm(lambda *_: seen.append(Number(2**70) + 1), 0.001)
    result = power(30_000_000)
    # Signals that waited for the end of the call would have run their handler once.
    assert len(seen) > 4
    assert set(seen) == {2**70 + 1}
    assert result % 1_000_003 == pow(3, 30_000_000, 1_000_003)


@pytest.mark.parametrize(
    "call", ["n ** 9", "str(n)", "Context().call('expt', n, 9)", "isqrt(n * n)", "pow(3, n, n)"]
)
def test_ctrl_c_stops_a_long_call(call: str) -> None:
    script = f"""
import os, signal
from knum import Context, Number, isqrt
signal.signal(signal.SIGINT, signal.default_int_handler)
n = (Number(1) << 100_000_000) // 7
ticks = 0
def tick(*_):
    # Only a handler that runs inside the call is run this often.
    global ticks
    ticks += 1
    if ticks == 9:
        os.kill(os.getpid(), signal.SIGINT)
signal.signal(signal.SIGPROF, tick)
signal.setitimer(signal.ITIMER_PROF, 0.001, 0.001)
try:
    {call}
except KeyboardInterrupt:
    print("stopped", Number(2) ** 70)
signal.setitimer(signal.ITIMER_PROF, 0)
"""
    assert run_python("-c", script) == f"stopped {2**70}\n"


@pytest.mark.parametrize("call", ["knum.extended_gcd(a, b)", "str(a)", "Context().call('/', a, b)"])
@pytest.mark.parametrize("kilobytes", [256, 768])
def test_handlers_that_nest_without_end_raise_recursion_error(call, kilobytes):
    script = f"""
import os, signal, threading, knum
from knum import Context, Number
a, b = Number(3) ** 4_000_000, Number(5) ** 2_000_000 + 2
def work(*_):
    signal.setitimer(signal.ITIMER_REAL, 0.001)
    {call}
def fork():
    # The child's main thread is this one, with its small stack.
    if child := os.fork():
        return print(os.waitpid(child, 0)[1])
    signal.signal(signal.SIGALRM, work)
    try:
        work()
    except RecursionError:
        os._exit(0)
    os._exit(1)
threading.stack_size({kilobytes} * 1024)
thread = threading.Thread(target=fork); thread.start(); thread.join()
"""
    assert run_python("-W", "ignore", "-c", script) == "0\n"


def test_a_handler_may_make_a_long_call(alarm: Alarm) -> None:
    seen = []
    alarm(lambda *_: seen.append(Number(3) ** 5_000_000 % 1009), 0)
    while not seen:
        assert Number(3) ** 10_000_000 % 1009 == pow(3, 10_000_000, 1009)
    assert seen == [pow(3, 5_000_000, 1009)]


@pytest.mark.parametrize("draw", ["'random', 2**64", "'fxrandom'", "'flrandom'"])
def test_only_a_seeded_context_repeats_its_draws_after_a_fork(draw):
    script = f"""
import os
from knum import Context
contexts = Context(), Context("lispkit", seed=1), Context.__new__(Context)
for context in contexts:
    context.call({draw})
for _ in range(2):
    if child := os.fork():
        os.waitpid(child, 0)
    print(*(context.call({draw}) for context in contexts), flush=True)
"""
    unseeded, seeded, bare = zip(
        *map(str.split, run_python("-c", script).splitlines()), strict=True
    )
    assert len({*unseeded, *bare}) == 12
    twin = Context("lispkit", seed=1)
    stream = [str(twin.call(*eval(f"[{draw}]"))) for _ in range(3)]
    assert seeded == (stream[1], stream[2], stream[2]) * 2


def test_no_finalizer_swallows_an_interrupt(alarm: Alarm) -> None:
    def spin() -> None:
        alarm(signal.default_int_handler, 0)
        total = Number(2**70)
        for _ in range(1_000_000):
            total += total & 1

    for _ in range(50):
        with pytest.raises(KeyboardInterrupt):
            spin()


def test_threads_share_numbers_and_contexts() -> None:
    kernel, shared = Context("kernel"), Number(Fraction(2**200, 3))

    def work(index: int) -> Number:
        total = Number(0)
        with kernel.call("with-narrow-arithmetic", index % 2 == 0):
            for _ in range(300):
                total = kernel.call("+", total, shared * index)
                assert kernel.call("get-narrow-arithmetic?") == (index % 2 == 0)
        return total

    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(4) as pool:
            assert list(pool.map(work, range(8))) == [100 * 2**200 * index for index in range(8)]
    finally:
        sys.setswitchinterval(interval)


@pytest.mark.skipif(not os.path.exists("/proc/self/statm"), reason="needs Linux")
def test_handles_free_themselves_and_exhaustion_is_a_memory_error() -> None:
    script = """
import resource
from knum import Context, Number
in_use = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (in_use + 2**26, resource.RLIM_INFINITY))
megabyte, context = Number(1) << 2**23, Context()
for _ in range(150):
    megabyte + 1, -megabyte, divmod(megabyte, 3), context.call("floor/", megabyte, 3)
    Number(int(megabyte)), context.call("number?", "x" * 2**20)
try:
    megabyte << 2**29
except MemoryError as error:
    print(error)
"""
    assert run_python("-c", script) == "out of memory\n"


def test_numbers_outlive_the_module_at_exit() -> None:
    script = """
import builtins, sys, knum
cycle = [knum.Number(2**70), knum.Context()]
cycle.append(cycle)
sys.kept = builtins.kept = knum.Number("1/3"), knum.Context("t")
"""
    assert run_python("-X", "dev", "-c", script) == ""


USE_EVERY_HELPER = """
import numbers, pickle
from decimal import Decimal
from fractions import Fraction
import knum
third, kernel = knum.Number(1, 3), knum.Context("kernel")
assert third + Fraction(2, 3) == knum.Number(Decimal(1)) == 1
assert isinstance(third, numbers.Rational)
assert f"{third:.3f}" == "0.333" and pickle.loads(pickle.dumps(third)) == third
with kernel.call("with-narrow-arithmetic", True):
    assert kernel.call("get-narrow-arithmetic?")
"""


def test_the_package_may_be_imported_again():
    forget = "import sys; [sys.modules.pop(name) for name in [*sys.modules] if 'knum' in name]"
    assert run_python("-c", f"{USE_EVERY_HELPER}{forget}{USE_EVERY_HELPER}") == ""


@pytest.mark.parametrize("order", ["here there here", "there here there here"])
def test_interpreters_that_share_the_gil_each_have_the_package(order):
    pytest.importorskip("_testcapi")
    steps = {
        "here": "exec(code)",
        "there": "import _testcapi; assert _testcapi.run_in_subinterp(code) == 0",
    }
    # Python 3.11's decimal complains of a second interpreter.
    code = f"import sys; sys.modules['_decimal'] = None{USE_EVERY_HELPER}"
    script = "\n".join([f"code = {code!r}", *map(steps.get, order.split())])
    assert run_python("-X", "dev", "-c", script) == ""


def test_an_interpreter_takes_its_part_of_the_package_with_it():
    pytest.importorskip("_testcapi")
    script = """
import sys, _testcapi
def leak(imports):
    code = f"import sys; sys.modules['_decimal'] = None; import {imports}"
    counts = []
    for _ in range(3):
        assert _testcapi.run_in_subinterp(code) == 0
        counts.append(sys.getallocatedblocks())
    return counts[2] - counts[1]
print(leak("knum") - leak("decimal, fractions, typing"))
"""
    assert int(run_python("-c", script)) < 300
