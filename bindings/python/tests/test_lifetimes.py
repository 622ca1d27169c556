"""Numbers and contexts last as long as any code can reach them, and no longer.

Each case has a process of its own, since a failure may be a crash.
"""

import os
from fractions import Fraction

import pytest

from support import run_python

PRELUDE = """
import asyncio, atexit, copy, gc, os, pickle, sys, threading, weakref
from knum import Context, Number

def make():
    return Number(10) ** 30, Context("kernel", max_bits=999, strict=True)

def use(n, context):
    # These take the place of whatever has been freed too soon.
    others = [(Number(7) ** 35 + index, Context("t")) for index in range(20)]
    print(n, context.call("+", n, 1), context.dialect, context.max_bits,
          context.call("get-strict-arithmetic?"))

class Cycle:
    def __init__(self, value):
        self.value, self.me = value, self

class User(Cycle):
    def __del__(self):
        use(*self.value)
"""
USED = f"{10**30} {10**30 + 1} kernel 999 True\n"

USES = {
    "finalizer": "User(make()); gc.collect()",
    "finalizer older than the values": "u = User(None); u.value = make(); del u; gc.collect()",
    "oldest generation": "u = User(make()); gc.collect(); gc.collect(); del u; gc.collect()",
    "automatic collection": "User(make()); lists = [[] for _ in range(10**5)]",
    "another cycle's values": """
class Borrower(Cycle):
    def __del__(self):
        use(*self.value.value)
Borrower(Cycle(make())); gc.collect()
""",
    "resurrection": """
class Saver(Cycle):
    def __del__(self):
        saved.extend(self.value)
saved = []
Saver(make()); gc.collect(); gc.collect()
use(*saved)
""",
    "repeated resurrection": """
class Saver(Cycle):
    def __del__(self):
        saved.append(self.value)
saved = [make()]
for _ in range(5):
    Saver(saved.pop()); gc.collect()
use(*saved.pop())
""",
    "saved garbage": """
gc.collect(); gc.set_debug(gc.DEBUG_SAVEALL)
Cycle(make()); gc.collect(); gc.set_debug(0)
use(*next(each for each in gc.garbage if type(each) is Cycle).value)
gc.garbage.clear()
""",
    "generator": """
def generate(values):
    me = yield
    try:
        yield
    finally:
        use(*values)
g = generate(make()); next(g); g.send(g); del g; gc.collect()
""",
    "coroutine": """
async def run(values, box):
    try:
        await asyncio.sleep(0)
    finally:
        use(*values)
box = []; box.append(run(make(), box)); box[0].send(None); del box; gc.collect()
""",
    "asynchronous generator": """
async def generate(values, box):
    try:
        yield
    finally:
        use(*values)
async def main():
    box = []; box.append(generate(make(), box)); await anext(box[0]); del box; gc.collect()
    for _ in range(3):
        await asyncio.sleep(0)
asyncio.run(main())
""",
    "traceback": """
def fail():
    user = User(make())
    user.me = None
    error = ValueError()
    raise error
try:
    fail()
except ValueError:
    pass
gc.collect()
""",
    "context subclass with a finalizer": """
class Mine(Context):
    def __del__(self):
        use(self.n, self)
c = Mine("kernel", max_bits=999, strict=True); c.n, c.me = make()[0], c; del c; gc.collect()
""",
    "context subclass with slots, resurrected": """
class Mine(Context):
    __slots__ = ("n", "me")
    def __del__(self):
        saved.append(self)
saved = []
c = Mine("kernel", max_bits=999, strict=True); c.n, c.me = make()[0], c; del c; gc.collect()
use(saved[0].n, saved[0])
""",
    "context in a cycle of its own": "n, c = make(); c.user = User((n, c)); del n, c; gc.collect()",
    "weak reference callback": """
c = Cycle(make()); ref = weakref.ref(c, lambda _, values=c.value: use(*values))
del c; gc.collect()
""",
    "weakref.finalize": """
c = Cycle(make()); weakref.finalize(c, use, *c.value); del c; gc.collect()
""",
    "weakref.finalize from a finalizer": """
class Deferrer(Cycle):
    def __del__(self):
        weakref.finalize(Cycle, use, *self.value)
Deferrer(make()); gc.collect()
""",
    "copies and pickles": """
class Copier(Cycle):
    def __del__(self):
        n, context = self.value
        use(pickle.loads(pickle.dumps(copy.deepcopy(copy.copy(n)))), context)
Copier(make()); gc.collect()
""",
    "special methods called by hand": """
n, c = make()
for each in n, c, n, c:
    getattr(each, "__del__", int)()
n.__init__(); c.__init__("t"); c.__init__("kernel", max_bits=999, strict=True)
User((n, c)); del n, c, each; gc.collect()
""",
    "collection in another thread": """
gc.disable(); User(make())
thread = threading.Thread(target=gc.collect); thread.start(); thread.join()
""",
    "values from a thread that has ended": """
thread = threading.Thread(target=lambda: User(make())); thread.start(); thread.join(); gc.collect()
""",
    "end of a thread": """
local = threading.local()
def work():
    local.user = User(make())
    local.user.me = None
thread = threading.Thread(target=work); thread.start(); thread.join()
""",
    "atexit": "gc.disable(); User(make()); atexit.register(gc.collect)",
    "global at exit": "user = User(make())",
    "garbage at exit": "gc.disable(); User(make())",
    "builtin at exit": "import builtins; builtins.user = User(make())",
    "older module at exit": "os.user = User(make()); os.user.me = None",
}


@pytest.mark.parametrize("case", USES)
def test_values_stay_usable(case: str) -> None:
    assert run_python("-X", "dev", "-c", PRELUDE + USES[case]) == USED


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("Number(10**30)", 10**30),
        ("Number(10**30) + 1", 10**30 + 1),
        ("1 - Number(10**30)", 1 - 10**30),
        ("Number(2**62)", 2**62),
        ("Number('1' * 40)", "1" * 40),
        ("Number(10**30) / 7", Fraction(10**30, 7)),
        ("divmod(Number(10**60 - 1), 10**30)[1]", 10**30 - 1),
        ("Number(1e-300)", 1e-300),
        ("Number(1e150) * 1e-300", 1e150 * 1e-300),
        ("Number(1.5 + 2j)", 1.5 + 2j),
        ("Number('3+4i') ** 2", "-7+24i"),
        ("Context('kernel').call('real->inexact', Number(1) / 3)", 1 / 3),
        ("Context().call('exact-integer-sqrt', 10**60)[0]", 10**30),
        ("pickle.loads(pickle.dumps(Number(10**30)))", 10**30),
    ],
)
def test_a_finalizer_may_use_a_number_of_any_origin(expression: str, expected: object) -> None:
    script = f"""
class Printer(Cycle):
    def __del__(self):
        others = [(Number(7) ** 35, Number(3e300), Number(1j), Number(7**35) / 2) for _ in range(9)]
        print(Context().call("+", self.value))
Printer({expression}); gc.collect()
"""
    assert run_python("-c", PRELUDE + script) == f"{expected}\n"


def test_prefixed_text_is_read_while_python_ends() -> None:
    script = """
import knum
class Late:
    def __del__(self, number=knum.Number):
        print(number("0x1f"), number("-0b101", 2))
late = Late(); late.me = late
"""
    assert run_python("-c", script) == "31 -5\n"


def test_numbers_work_after_python_has_begun_to_empty_its_modules() -> None:
    script = """
import os, knum
class Late:
    def __init__(self):
        self.n, self.context = knum.Number(10) ** 30, knum.Context("kernel")
    def __del__(self):
        n, context = self.n, self.context
        with context.call("with-strict-arithmetic", True):
            print(context.call("get-strict-arithmetic?"), context.call("-", n, 10**29))
        print(int(n), n / 7, n * 0.5, float(n), n > 1, hash(n), round(n, -2), f"{n:,} {n:.2e}")
os.late = Late()
"""
    n = 10**30
    expected = f"True {n - 10**29}\n{n} {n}/7 {n * 0.5} 1e+30 True {hash(n)} {n} {n:,} 1.00e+30\n"
    assert run_python("-X", "dev", "-c", script) == expected


def test_a_finalizer_may_run_at_any_point_of_a_threads_first_call() -> None:
    script = """
class Adder(Cycle):
    def __del__(self):
        sums.append(str(self.value + 1))
def work(delay):
    gc.collect(0); Adder(numbers.pop()); gc.set_threshold(delay)
    Number(2) ** 70
    gc.set_threshold(700); gc.collect()
sums, numbers = [], [Number(10) ** 30 for _ in range(1, 30)]
for delay in range(1, 30):
    thread = threading.Thread(target=work, args=[delay]); thread.start(); thread.join()
print(len(sums), *set(sums))
"""
    assert run_python("-c", PRELUDE + script) == f"29 {10**30 + 1}\n"


@pytest.mark.skipif(not os.path.exists("/proc/self/statm"), reason="needs Linux")
@pytest.mark.parametrize(
    "garbage",
    [
        "Cycle(megabyte + 1)",
        "Reader(megabyte + 1)",
        "Saver(megabyte + 1); gc.collect(0); assert saved.pop().value - megabyte == 1",
        "c = Context(); c.n, c.me = megabyte + 1, c",
        "c = Context(); c.n, c.g = megabyte + 1, bound(c); next(c.g)",
    ],
)
def test_collected_cycles_return_their_memory(garbage: str) -> None:
    script = f"""
import resource
class Reader(Cycle):
    def __del__(self):
        assert self.value - megabyte == 1
class Saver(Cycle):
    def __del__(self):
        saved.append(self)
def bound(context):
    with context.call("with-strict-arithmetic", True):
        yield
in_use = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (in_use + 2**26, resource.RLIM_INFINITY))
megabyte, saved = Number(1) << 2**23, []
gc.freeze()
for _ in range(200):
    {garbage}
    gc.collect()
"""
    assert run_python("-c", PRELUDE + script) == ""
