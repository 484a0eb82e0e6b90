"""What a benchmark finds, and the clocks that it uses."""

import gc
import statistics
import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from apps.engine.numbers import is_at_most


@dataclass(frozen=True)
class Figure:
    name: str
    value: float
    unit: str
    at_least: float | None = None
    at_most: float | None = None

    @property
    def meets_target(self) -> bool:
        if self.at_least is not None:
            return is_at_most(self.at_least, self.value)
        return self.at_most is None or is_at_most(self.value, self.at_most)

    def __str__(self) -> str:
        line = f"  {self.name:58} {self.value:9.2f} {self.unit:6}"
        verdict = "met" if self.meets_target else "MISSED"
        if self.at_least is not None:
            return f"{line} at least {self.at_least:g}: {verdict}"
        if self.at_most is not None:
            return f"{line} at most {self.at_most:g}: {verdict}"
        return line.rstrip()


def show(figures: Iterable[Figure]) -> bool:
    """Prints each as it is found. True if all meet their targets."""
    verdicts = []
    for figure in figures:
        print(figure, flush=True)
        verdicts.append(figure.meets_target)
    return all(verdicts)


def cpu_seconds(work: Callable[[], object]) -> float:
    gc.collect()
    start = time.process_time()
    work()
    return time.process_time() - start


def wall_seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def percentile_ms(seconds: Sequence[float], percent: int) -> float:
    return 1000 * statistics.quantiles(seconds, n=100, method="inclusive")[percent - 1]
