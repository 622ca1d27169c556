"""Long calls let other threads run, and short ones do not."""

import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

import knum
from knum import Context, Number
from support import run_python

LONG = (Number(1) << 4_000_000) // 7
DIGITS = "7" * 1_000_000


def lets_another_thread_run(call):
    """Whether a thread that waits for the GIL gets it before `call` has run a few times."""
    gate, ran = threading.Lock(), []
    gate.acquire()
    other = threading.Thread(target=lambda: ran.append(gate.acquire()))
    other.start()
    interval = sys.getswitchinterval()
    # Python itself would hand over the GIL only after this long.
    sys.setswitchinterval(1000)
    try:
        # The other thread must begin its wait under the new interval.
        other.join(0.02)
        gate.release()
        for _ in range(50):
            if not ran:
                call()
        return bool(ran)
    finally:
        sys.setswitchinterval(interval)
        other.join()


@pytest.mark.parametrize(
    "call",
    [
        lambda: LONG * LONG,
        lambda: divmod(LONG, LONG >> 2_000_000),
        lambda: pow(3, LONG >> 3_996_000, LONG >> 3_996_000),
        lambda: str(LONG),
        lambda: Number(DIGITS),
        lambda: Number(LONG, (LONG >> 3_000_000) // 5**9),
        lambda: knum.isqrt(LONG),
        lambda: knum.factorial(200_000),
        lambda: Context("kernel").call("*", LONG, LONG),
    ],
)
def test_a_long_call_releases_the_gil(call):
    assert lets_another_thread_run(call)


def test_many_short_calls_keep_the_gil():
    """Beside a busy thread, each release would cost milliseconds."""
    n = Number(3) ** 6000
    assert not lets_another_thread_run(lambda: [n * n for _ in range(200)])


def test_long_calls_in_many_threads_keep_their_own_settings():
    n = LONG >> 3_000_000
    square = int(n * n)
    assert square % 1_000_003 == pow(int(n), 2, 1_000_003)

    def work(index):
        context = Context("kernel", max_bits=[2_100_000, 64][index % 2])
        try:
            return n * n == square == context.call("*", n, n)
        except OverflowError:
            return "refused"

    with ThreadPoolExecutor(6) as pool:
        assert list(pool.map(work, range(60))) == [True, "refused"] * 30


def test_python_may_exit_while_daemon_threads_are_in_calls():
    script = """
import threading, time
from knum import Number
def work(bits):
    n = (Number(1) << bits) // 7
    while True:
        n * n
for bits in 300_000, 3_000_000, 100_000_000:
    threading.Thread(target=work, args=[bits], daemon=True).start()
class Slow:
    def __del__(self, sleep=time.sleep):
        sleep(0.1)
slow = Slow()
time.sleep(0.1)
print("done")
"""
    assert run_python("-c", script) == "done\n"


def test_a_child_forked_from_any_thread_works_and_stops_on_ctrl_c():
    script = """
import os, signal, threading, time
from knum import Number
n = (Number(1) << 100_000) // 7
def fork():
    if child := os.fork():
        print(os.waitpid(child, 0)[1])
        return
    signal.signal(signal.SIGALRM, signal.default_int_handler)
    try:
        signal.setitimer(signal.ITIMER_REAL, 0.05)
        pow(3, n << 10**7 | 1, n | 1)
    except KeyboardInterrupt:
        os._exit(0 if n * n // n == n else 1)
threading.Thread(target=pow, args=[3, n << 10**7 | 1, n | 1], daemon=True).start()
time.sleep(0.05)
thread = threading.Thread(target=fork); thread.start(); thread.join()
"""
    assert run_python("-W", "ignore", "-c", script) == "0\n"
