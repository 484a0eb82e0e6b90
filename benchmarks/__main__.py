"""`python -m benchmarks [NAME ...]` runs all or some, and exits with 1 if a target is missed."""

import os
import sys

from benchmarks import calculation, frames, office, preview, scaling, statik
from benchmarks.figures import show

CORES = 2
BENCHMARKS = {
    module.__name__.removeprefix("benchmarks."): module
    for module in (calculation, frames, preview, statik, scaling, office)
}


def main(names: list[str]) -> int:
    if unknown := set(names) - set(BENCHMARKS):
        sys.exit(f"Unknown: {', '.join(unknown)}. Choose from {', '.join(BENCHMARKS)}.")
    os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:CORES])
    verdicts = []
    for name in names or BENCHMARKS:
        print(f"{name}: {BENCHMARKS[name].__doc__}", flush=True)
        verdicts.append(show(BENCHMARKS[name].measure()))
    return 0 if all(verdicts) else 1


sys.exit(main(sys.argv[1:]))
