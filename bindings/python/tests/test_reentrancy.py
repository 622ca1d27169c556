"""Signal handlers and finalizers that use a context in the middle of other work on it."""

import asyncio
import contextvars
import gc
import math
import signal
import threading
from collections.abc import Callable, Generator
from contextlib import nullcontext
from fractions import Fraction
from typing import Any

import pytest

from knum import Context, Number
from support import HANG_SECONDS, run_python

FLAGS = ["strict", "narrow"]
# A product of two of these is long enough for many signals.
LONG = (Number(1) << 20_000_000) // 7
# It has a square's residues, so only a long root shows that it is not one.
NEARLY_SQUARE = LONG * LONG + (math.factorial(1000) << 64)


def interrupted(call: Callable[[], Any], handler: Callable[[], object]) -> Any:
    """The result of `call`, with `handler` run at each tick of this process's running time."""
    busy, ticks = threading.Lock(), []

    def tick(*_: object) -> None:
        if busy.acquire(blocking=False):
            ticks.append(handler())
            busy.release()

    signal.signal(signal.SIGPROF, tick)
    signal.setitimer(signal.ITIMER_PROF, 0.001, 0.001)
    try:
        result = call()
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        signal.signal(signal.SIGPROF, signal.SIG_IGN)
    assert ticks
    return result


def is_on(context: Context, flag: str) -> Any:
    return context.call(f"get-{flag}-arithmetic?")


def bind(context: Context, flag: str, setting: bool) -> Any:
    return context.call(f"with-{flag}-arithmetic", setting)


def long_call_has(context: Context, flag: str) -> bool:
    """Whether the flag is on at the end of a long call, as its result shows."""
    if flag == "narrow":
        # Only narrow arithmetic gives an inexact result of exact arguments a finite lower bound.
        root = context.call("sqrt", NEARLY_SQUARE)
        return bool(context.call("get-real-internal-bounds", root)[0] > -math.inf)
    try:
        return bool(context.call("*", LONG, LONG, LONG, 1.5) != math.inf)
    except OverflowError:
        return True


def suspended(context: Context, flag: str, setting: bool) -> Generator[None, None, None]:
    with bind(context, flag, setting):
        yield


@pytest.mark.parametrize("flag", FLAGS)
@pytest.mark.parametrize("setting", [False, True])
@pytest.mark.parametrize("is_bound", [False, True])
def test_a_handlers_binding_is_its_own(flag: str, setting: bool, is_bound: bool) -> None:
    initial = setting != is_bound
    kernel, seen = Context("kernel", strict=initial, narrow=initial), set()

    def handler() -> None:
        before = is_on(kernel, flag)
        with bind(kernel, flag, not setting):
            seen.add((before, is_on(kernel, flag)))

    # Strict arithmetic would refuse the overflow by which narrow arithmetic shows.
    strict = bind(kernel, "strict", initial and flag == "strict")
    with strict, bind(kernel, flag, setting) if is_bound else nullcontext():
        assert interrupted(lambda: long_call_has(kernel, flag), handler) == setting
    assert seen == {(setting, not setting)}


@pytest.mark.parametrize("setting", [False, True])
def test_a_binding_that_is_never_entered_changes_nothing(setting: bool) -> None:
    kernel = Context("kernel", strict=setting)
    result = interrupted(
        lambda: long_call_has(kernel, "strict"), lambda: bind(kernel, "strict", not setting)
    )
    assert result == setting


def test_a_finalizer_inside_a_call_has_its_own_binding() -> None:
    kernel, seen = Context("kernel"), set()

    class Cycle:
        def __init__(self) -> None:
            self.me = self

        def __del__(self) -> None:
            with bind(kernel, "strict", True):
                seen.add(is_on(kernel, "strict"))

    assert not interrupted(
        lambda: long_call_has(kernel, "strict"), lambda: (id(Cycle()), gc.collect(0))
    )
    gc.collect()
    assert seen == {True}


def test_a_handler_may_wait_for_a_thread_that_uses_the_context() -> None:
    kernel, seen = Context("kernel"), set()
    stuck: list[threading.Thread] = []

    def work() -> None:
        with bind(kernel, "strict", True):
            seen.add(is_on(kernel, "strict"))

    def handler() -> None:
        if not stuck:
            thread = threading.Thread(target=work)
            thread.start()
            thread.join(HANG_SECONDS / 8)
            if thread.is_alive():
                stuck.append(thread)

    assert not interrupted(lambda: long_call_has(kernel, "strict"), handler)
    assert (stuck, seen) == ([], {True})


def test_a_handler_may_initialize_the_context_again() -> None:
    script = """
import itertools, signal
from knum import Context, Number
context, long, seen = Context("kernel"), (Number(1) << 20_000_000) // 7, set()
def handler(*_):
    # The first tick may come before the call.
    if next(ticks) == 2:
        context.__init__("t", max_bits=64, seed=1, strict=True)
        seen.add((context.dialect, context.max_bits, context.call("get-strict-arithmetic?")))
ticks = itertools.count()
signal.signal(signal.SIGPROF, handler)
signal.setitimer(signal.ITIMER_PROF, 0.001, 0.001)
result = context.call("*", long, long, long, long, 1.5)
signal.setitimer(signal.ITIMER_PROF, 0)
print(result, *seen)
"""
    assert run_python("-c", script) == "inf ('t', 64, True)\n"


def test_a_call_keeps_the_settings_that_it_began_with() -> None:
    context = Context("r7rs")

    class Meddler(Fraction):
        @property
        def numerator(self):
            Context.__init__(context, "r7rs", max_bits=64)
            return 10

    assert context.call("expt", Meddler(), 30) == 10**30
    assert context.max_bits == 64


def test_refused_settings_leave_a_context_as_it_was() -> None:
    context = Context("kernel", max_bits=999)
    with pytest.raises(ValueError, match="seed"):
        Context.__init__(context, "t", seed=-1)
    assert (context.dialect, context.max_bits) == ("kernel", 999)


@pytest.mark.parametrize("name", ["random", "fxrandom", "flrandom"])
def test_a_handlers_draw_takes_nothing_from_the_middle_of_another(name: str) -> None:
    limit = Number(1) << 200_000_000
    context, twin = Context("lispkit", seed=1), Context("lispkit", seed=1)
    drawn: list[Number] = []
    long = interrupted(
        lambda: context.call("random", limit), lambda: drawn.append(context.call(name))
    )

    def replay(before: int) -> bool:
        Context.__init__(twin, "lispkit", seed=1)
        first = [twin.call(name) for _ in range(before)]
        is_same = twin.call("random", limit) == long
        return is_same and first + [twin.call(name) for _ in drawn[before:]] == drawn

    # The same draws, one after another in some order, give the same numbers.
    assert any(map(replay, range(len(drawn) + 1)))


def test_flags_share_one_random_sequence() -> None:
    plain, bound = Context("lispkit", seed=1), Context("lispkit", seed=1)
    for flag in FLAGS * 2:
        with bind(bound, flag, True):
            assert bound.call("random", 2**100) == plain.call("random", 2**100)


def test_operators_ignore_what_a_handler_binds() -> None:
    scheme = Context()

    def handler() -> None:
        with bind(scheme, "strict", True):
            assert Number(1e300) * 1e300 == math.inf
            assert Number(2) ** 70 == 2**70

    assert interrupted(lambda: LONG * LONG * LONG, handler) % 1009 == pow(int(LONG), 3, 1009)


@pytest.mark.parametrize("flag", FLAGS)
@pytest.mark.parametrize("end", [lambda g: g.close(), list])
def test_a_generator_ends_only_its_own_binding(flag: str, end: Any) -> None:
    def check() -> None:
        kernel, other = Context("kernel"), Context("kernel")
        generator = suspended(other, flag, True)
        next(generator)
        with bind(kernel, flag, True):
            end(generator)
            assert (is_on(kernel, flag), is_on(other, flag)) == (True, False)
        assert (is_on(kernel, flag), is_on(other, flag)) == (False, False)

    contextvars.Context().run(check)


@pytest.mark.parametrize("end", [lambda g: g.close(), list])
def test_a_binding_may_end_in_another_thread_or_task(end: Any) -> None:
    kernel, home = Context("kernel"), contextvars.Context()
    generator = suspended(kernel, "strict", True)
    home.run(next, generator)
    assert home.run(is_on, kernel, "strict")
    end(generator)
    assert not home.run(is_on, kernel, "strict")


def test_a_collected_generator_keeps_its_binding_to_the_end() -> None:
    kernel, seen = Context("kernel"), []

    def generate(box: list[Any], binding: Any) -> Generator[None, None, None]:
        with binding:
            try:
                yield
            finally:
                seen.append(is_on(kernel, "strict"))

    box: list[Any] = []
    box.append(generate(box, bind(kernel, "strict", True)))
    next(box[0])
    del box
    gc.collect()
    assert (seen, is_on(kernel, "strict")) == ([True], False)


def test_a_finalizer_may_bind_at_any_point_of_a_binding() -> None:
    script = """
import gc
from knum import Context
kernel, other, seen = Context("kernel"), Context("kernel"), set()
def generate(box):
    try:
        with other.call("with-strict-arithmetic", True):
            yield
    finally:
        with kernel.call("with-narrow-arithmetic", True):
            seen.add(kernel.call("get-narrow-arithmetic?"))
for delay in range(1, 80):
    gc.collect(0)
    box = []; box.append(generate(box)); next(box[0]); del box
    gc.set_threshold(delay)
    with kernel.call("with-strict-arithmetic", True):
        seen.add(kernel.call("get-strict-arithmetic?"))
    gc.set_threshold(700); gc.collect()
    seen.add(not other.call("get-strict-arithmetic?") and not kernel.call("get-strict-arithmetic?"))
    seen.add(not kernel.call("get-narrow-arithmetic?"))
print(seen)
"""
    assert run_python("-X", "dev", "-c", script) == "{True}\n"


def test_a_binding_whose_exit_was_skipped_ends_with_its_last_reference() -> None:
    kernel = Context("kernel")
    binding = bind(kernel, "strict", True)
    binding.__enter__()
    assert is_on(kernel, "strict")
    del binding
    assert not is_on(kernel, "strict")


def test_a_task_keeps_the_binding_that_it_began_under() -> None:
    kernel = Context("kernel")

    async def ask() -> Any:
        return is_on(kernel, "strict")

    async def main() -> tuple[Any, Any]:
        with bind(kernel, "strict", True):
            task = asyncio.create_task(ask())
        return await task, await ask()

    assert asyncio.run(main()) == (True, False)


def test_a_binding_decorates_a_recursive_function() -> None:
    kernel = Context("kernel")

    def ask(depth: int) -> list[Any]:
        return [*(decorated(depth - 1) if depth else []), is_on(kernel, "strict")]

    decorated = bind(kernel, "strict", True)(ask)
    assert (decorated(2), is_on(kernel, "strict")) == ([True] * 3, False)
