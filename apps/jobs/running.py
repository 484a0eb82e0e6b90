"""Jobs that count their steps, and that a newer one of their kind replaces."""

import time
from collections.abc import Callable
from datetime import timedelta
from typing import Any

from django.db import transaction
from django.utils import timezone

from apps.jobs.errors import CANCELLED, Failure
from apps.jobs.models import UNFINISHED, Job, Status
from apps.jobs.tickets import schedule

KEPT_FOR = timedelta(days=1)
SECONDS_BETWEEN_REPORTS = 0.3

Progress = Callable[[int], None]


@transaction.atomic
def submit(task: Callable[[Job], None], job: Job) -> Job:
    jobs = job.project.jobs
    jobs.filter(created_at__lt=timezone.now() - KEPT_FOR).delete()
    superseded = jobs.filter(kind=job.kind, subject=job.subject, status__in=UNFINISHED)
    superseded.update(status=Status.FAILED, error="Ein neuerer Auftrag hat diesen abgelöst.")
    job.save()
    schedule(task, job)
    return job


def progress_of(job: Job) -> Progress:
    """It also stops a job that was replaced."""
    reported_at = time.monotonic()

    def progress(done: int) -> None:
        nonlocal reported_at
        if time.monotonic() - reported_at >= SECONDS_BETWEEN_REPORTS:
            reported_at = time.monotonic()
            if not job.advance(steps_done=done):
                raise Failure(CANCELLED)

    return progress


def finish(job: Job, result: dict[str, Any]) -> None:
    job.advance(status=Status.DONE, result=result, steps_done=job.steps_total)
