"""Twenty engineers type while reports render, on gunicorn, Postgres, Redis and Celery."""

import random
import tempfile
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from time import perf_counter

import requests
from lxml import html

from benchmarks.engineer import Engineer, page_of
from benchmarks.figures import Figure, percentile_ms, wall_seconds
from benchmarks.installation import Api, Installation, own_services, wait_for
from benchmarks.projects import mixed_project, positions_of

ENGINEERS = 20
PAUSE_SECONDS = (0.5, 1.5)
PREVIEWS_PER_SAVE = 10


@dataclass
class Tally:
    previews: list[float] = field(default_factory=list)
    saves: list[float] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)

    def timed(self, times: list[float], send: Callable[[], requests.Response]) -> str:
        start = perf_counter()
        try:
            response = send()
            response.raise_for_status()
        except requests.RequestException as error:
            self.errors.append(repr(error))
            return ""
        times.append(perf_counter() - start)
        return response.text


def measure() -> Iterator[Figure]:
    with (
        tempfile.TemporaryDirectory() as folder,
        own_services() as services,
        Installation(Path(folder), WEB_CONCURRENCY="2", **services) as installation,
    ):
        api, tally, ended = installation.api(), Tally(), threading.Event()
        installation.start_worker(concurrency=2)
        project = api("projects/import/", mixed_project(ENGINEERS))
        desks = [(Engineer(api), page_of(project, each)) for each in positions_of(api, project)]
        with ThreadPoolExecutor(ENGINEERS) as pool:
            typing = [pool.submit(_type, *desk, tally, ended) for desk in desks]
            try:
                small, large = _render_reports(api)
            finally:
                ended.set()
            for each in typing:
                each.result()
    yield Figure("requests", len(tally.previews) + len(tally.saves) + len(tally.errors), "")
    yield Figure("errors", len(tally.errors), "", at_most=0)
    for name, times in (("preview", tally.previews), ("save", tally.saves)):
        for percent in (50, 95, 99):
            yield Figure(f"{name}, {percent} %", percentile_ms(times, percent), "ms")
    yield Figure("a report of 100 positions meanwhile", large, "s")
    yield Figure("one of 3 positions, asked for after it", small, "s", at_most=round(large / 4))


def _type(engineer: Engineer, page: str, tally: Tally, ended: threading.Event) -> None:
    typed, chance, keystrokes = engineer.form(page), random.Random(page), 0
    while not ended.wait(chance.uniform(*PAUSE_SECONDS)):
        keystrokes += 1
        typed["remarks"] = f"Eingabe {keystrokes}"
        tally.timed(tally.previews, partial(engineer.preview, page, typed))
        if keystrokes % PREVIEWS_PER_SAVE:
            continue
        if answer := tally.timed(tally.saves, partial(engineer.save, page, typed)):
            assert 'id="heading"' in answer, "not saved"
            typed["seen"] = html.fromstring(answer).xpath("//input[@name='seen']/@value")[0]


def _render_reports(api: Api) -> tuple[float, float]:
    """The seconds of a small one and of the large one that it has to get past."""
    small, large = (
        api("projects/import/", mixed_project(size, f"Bau {size}")) for size in (3, 100)
    )
    start, report = perf_counter(), api(f"projects/{large['id']}/reports/", {})
    wait_for(lambda: api(report["url"])["positions_done"] >= 5)
    small_seconds = wall_seconds(lambda: api.statik(small))
    assert api.finished(report, seconds=1800)["status"] == "done"
    return small_seconds, perf_counter() - start
