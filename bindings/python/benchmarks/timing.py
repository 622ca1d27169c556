"""Taking turns, so that a busy machine slows every side alike."""

import operator
import sys
from timeit import Timer

import gmpy2


def best_times(timers: list[Timer], rounds: int, batch_seconds: float) -> list[float]:
    """Each side's seconds for one run, from its best batch."""

    def batch_size(timer: Timer) -> int:
        count = 1
        while (seconds := timer.timeit(count)) < batch_seconds / 8:
            count *= 8
        return max(1, int(count * batch_seconds / seconds))

    counts = list(map(batch_size, timers))
    batches = [list(map(Timer.timeit, timers, counts)) for _ in range(rounds)]
    return list(map(operator.truediv, map(min, *batches), counts))


def versions() -> str:
    return f"Python {sys.version.split()[0]}, gmpy2 {gmpy2.version()}, {gmpy2.mp_version()}."
