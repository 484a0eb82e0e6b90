"""1,000 positions against 100, on Postgres, Redis and a worker with two processes."""

import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from benchmarks.engineer import Engineer, page_of
from benchmarks.figures import Figure, wall_seconds
from benchmarks.installation import Api, Installation, own_services
from benchmarks.projects import mixed_project

FEW, MANY = 100, 1000
ROUNDS = 5


def measure() -> Iterator[Figure]:
    with (
        tempfile.TemporaryDirectory() as folder,
        own_services() as services,
        Installation(Path(folder), **services) as installation,
    ):
        api = installation.api()
        installation.start_worker(concurrency=2)
        few, queries_of_few = _times(installation, api, FEW)
        many, queries_of_many = _times(installation, api, MANY)
    for work in few:
        yield Figure(f"{work}, {FEW} positions", few[work], "s")
        yield Figure(f"{work}, {MANY} positions", many[work], "s")
        yield Figure("  as long", many[work] / few[work], "times", at_most=12)
    yield Figure(f"project page, {FEW} positions", queries_of_few, "queries")
    yield Figure(
        f"project page, {MANY} positions", queries_of_many, "queries", at_most=queries_of_few
    )


def _times(installation: Installation, api: Api, size: int) -> tuple[dict[str, float], int]:
    document, engineer = mixed_project(size, f"Halle {size}"), Engineer(api)
    project = api("projects/import/", document)

    def recompute() -> None:
        job = api.finished(api(f"projects/{project['id']}/recompute/", {}), pause=0.05)
        assert job["status"] == "done"

    times = {
        "import": _least(lambda: api("projects/import/", document)),
        "recomputing": _least(recompute),
        "project page": _least(lambda: engineer.get(page_of(project)).raise_for_status()),
        "report": wall_seconds(lambda: api.statik(project, seconds=7200)),
    }
    command = (sys.executable, "-m", "benchmarks.queries", page_of(project))
    printed, _ = installation.start(*command, stdout=subprocess.PIPE).communicate()
    return times, int(printed)


def _least(work: Callable[[], object]) -> float:
    return min(wall_seconds(work) for _ in range(ROUNDS))
