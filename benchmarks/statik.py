"""A Statik of 100 mixed positions against one WeasyPrint document, uncached and after an edit."""

import json
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from benchmarks.figures import Figure, wall_seconds
from benchmarks.installation import Installation, own_services
from benchmarks.memory import watching_memory
from benchmarks.projects import mixed_project, positions_of

POSITIONS = 100
EDIT = {"remarks": "Ein Absatz.\n\n" * 60}
"""It adds a page to the first position, so every later page number changes."""


class Run(NamedTuple):
    uncached: float
    edited: float
    megabytes: float


def measure() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        peer, megabytes = _one_document(folder / "peer")
        yield Figure("one WeasyPrint document", peer, "s")
        yield Figure("its memory", megabytes, "MB")
        yield from _compared("workers", _on_workers(folder / "workers"), peer)
        yield from _compared("report command", _by_command(folder / "command"), peer)


def _compared(way: str, run: Run, peer: float) -> Iterator[Figure]:
    yield Figure(f"{way}, uncached", run.uncached, "s")
    yield Figure("  as fast as one document", peer / run.uncached, "times", at_least=1.7)
    yield Figure(f"{way}, after an edit", run.edited, "s")
    yield Figure("  as fast as one document", peer / run.edited, "times", at_least=15)
    yield Figure(f"{way}, largest process", run.megabytes, "MB", at_most=300)


def _one_document(folder: Path) -> tuple[float, float]:
    file = folder.with_suffix(".json")
    file.write_text(json.dumps(mixed_project(POSITIONS)))
    with Installation(folder) as installation, watching_memory(installation) as peaks:
        command = (sys.executable, "-m", "benchmarks.one_document", file)
        printed, _ = installation.start(*command, stdout=subprocess.PIPE).communicate()
    return float(printed), max(peaks.values())


def _on_workers(folder: Path) -> Run:
    with own_services() as services, Installation(folder, **services) as installation:
        api = installation.api()
        installation.start_worker(concurrency=2)
        project = api("projects/import/", mixed_project(POSITIONS))
        api.finished(api(f"projects/{project['id']}/recompute/", {}))  # The worker is up.
        first = positions_of(api, project)[0]
        with watching_memory(installation) as peaks:
            uncached = wall_seconds(lambda: api.statik(project, seconds=1800))
            api(f"projects/{project['id']}/positions/{first['id']}/", EDIT, "PATCH")
            edited = wall_seconds(lambda: api.statik(project))
    return Run(uncached, edited, max(peaks.values()))


def _by_command(folder: Path) -> Run:
    document, file = mixed_project(POSITIONS), folder.with_suffix(".json")

    def report() -> None:
        file.write_text(json.dumps(document))
        assert installation.start_managed("report", file, "-o", folder / "statik.pdf").wait() == 0

    with Installation(folder) as installation, watching_memory(installation) as peaks:
        uncached = wall_seconds(report)
        document["positions"][0] |= EDIT
        edited = wall_seconds(report)
    return Run(uncached, edited, max(peaks.values()))
