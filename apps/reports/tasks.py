"""A report in the background: a first look, a task for each position to render, the binding."""

import uuid
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import chain, islice

from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.utils import timezone

from apps.attachments.models import folder_of
from apps.jobs.tickets import Task, schedule
from apps.positions.project_file import ProjectFile
from apps.reports.models import Printing, Report
from apps.reports.renderer import render_parked
from apps.reports.statik import Builder, Issue


def begin_report(report: Report) -> None:
    builder = _builder(report)
    if not share_out(report, builder, then=finish_report):
        finish_report(report, builder)


def finish_report(report: Report, builder: Builder | None = None) -> None:
    pdf = (builder or _builder(report)).draft()
    with storing(report, "reports") as store:
        report.finish(file=store(pdf))


def _builder(report: Report) -> Builder:
    issue = Issue(timezone.localdate(report.created_at))
    return Builder(ProjectFile.parse(report.snapshot), issue, folder_of(report.project))


def share_out(work: Printing, builder: Builder, then: Task) -> bool:
    """Schedules the positions that are not cached, if there are several, and `then` after them.

    A smaller project ranks first, so it never waits for more than the tasks that have begun.
    """
    uncached, rank = builder.uncached(), work.positions_total
    first = list(islice(uncached, 2))
    if len(first) < 2:
        return False
    cached = work.positions_total
    for document in chain(first, uncached):
        schedule(render_position, work, *document.parked(), rank=rank)
        cached -= 1
    work.count_done(cached)
    schedule(then, work, rank=rank, comes_last=True)
    return True


def render_position(work: Printing, key: str, subject: str) -> None:
    render_parked(key, subject)
    work.count_done(1)


@contextmanager
def storing(work: Printing, folder: str) -> Iterator[Callable[[bytes], str]]:
    """Gives a function that stores a PDF. What the work does not hold in the end is deleted.

    Each gets a new name, so that a second attempt cannot overwrite the file of the first.
    """
    names: dict[bytes, str] = {}

    def store(pdf: bytes) -> str:
        if pdf not in names:
            name = f"{folder}/{work.id}-{uuid.uuid4().hex[:8]}.pdf"
            names[pdf] = default_storage.save(name, ContentFile(pdf))
        return names[pdf]

    try:
        yield store
    finally:
        for name in set(names.values()) - work.stored_files():
            default_storage.delete(name)
