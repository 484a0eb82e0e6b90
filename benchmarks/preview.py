"""The live preview of each check type's example, over HTTP, on the default installation."""

import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from benchmarks.engineer import Engineer, page_of
from benchmarks.figures import Figure, percentile_ms, wall_seconds
from benchmarks.installation import Installation
from benchmarks.projects import CALCULATING, mixed_project, positions_of

ROUNDS = 40


def measure() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as folder, Installation(Path(folder)) as installation:
        api = installation.api()
        project, engineer = api("projects/import/", mixed_project(len(CALCULATING))), Engineer(api)
        pages = {each["check_type"]: page_of(project, each) for each in positions_of(api, project)}
        forms = {id: engineer.form(page) for id, page in pages.items()}
        times: dict[str, list[float]] = {id: [] for id in pages}
        for _ in range(ROUNDS):
            for id, page in pages.items():
                times[id].append(wall_seconds(partial(_preview, engineer, page, forms[id])))
    together = [each for own in times.values() for each in own]
    slowest = max(times, key=lambda id: percentile_ms(times[id], 95))
    yield Figure("all examples, median", percentile_ms(together, 50), "ms")
    yield Figure("all examples, 95 %", percentile_ms(together, 95), "ms", at_most=100)
    yield Figure(f"slowest, {slowest}, 95 %", percentile_ms(times[slowest], 95), "ms", at_most=100)


def _preview(engineer: Engineer, page: str, typed: dict[str, str]) -> None:
    assert 'id="result"' in engineer.preview(page, typed).text
