"""Scheduling tasks, and running them one at a time. The database alone knows what is to do."""

import logging
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from datetime import timedelta
from typing import Any

from django.apps import apps
from django.conf import settings
from django.db import DatabaseError, connection, transaction
from django.db.models.functions import Now
from django.dispatch import Signal
from django.utils import timezone
from django.utils.module_loading import import_string

from apps.engine.errors import Refusal
from apps.jobs.errors import (
    CANCELLED,
    DISK_FULL,
    INTERNAL_ERROR,
    Failure,
    is_database_away,
    is_disk_full,
)
from apps.jobs.models import UNFINISHED, BackgroundWork, Status, Ticket

logger = logging.getLogger(__name__)

LEASE = timedelta(seconds=30)
"""A ticket whose process gives no sign of life for this long goes to another."""
SECONDS_BETWEEN_RENEWALS = 5
MAX_ATTEMPTS = 4

Task = Callable[..., object]

scheduled = Signal()


def schedule(
    task: Task, work: BackgroundWork, *arguments: Any, rank: int = 0, comes_last: bool = False
) -> None:
    """`task(work, *arguments)` runs at least once. Lower ranks go first."""
    fields = {"work_model": work._meta.label, "work_id": work.id}
    _issue(task, arguments, rank=rank, comes_last=comes_last, **fields)


def schedule_quietly(task: Task, *arguments: Any) -> None:
    """For a task that nobody waits for."""
    _issue(task, arguments)


def _issue(task: Task, arguments: tuple[Any, ...], **fields: Any) -> None:
    Ticket.objects.create(task=f"{task.__module__}.{task.__name__}", arguments=arguments, **fields)
    transaction.on_commit(lambda: scheduled.send(Ticket))


def run_next() -> bool:
    """False if there is nothing to do."""
    ticket = _claim()
    if ticket is None:
        return False
    with _holding(ticket):
        _run(ticket)
    ticket.delete()
    return True


def _claim() -> Ticket | None:
    while ticket := Ticket.objects.available().first():
        unclaimed = Ticket.objects.available().filter(id=ticket.id, attempts=ticket.attempts)
        ticket.attempts += 1
        if unclaimed.update(attempts=ticket.attempts, held_until=Now() + LEASE):
            return ticket
    return None


@contextmanager
def _holding(ticket: Ticket) -> Iterator[None]:
    """Not beyond the time limit, since a thread that hangs cannot be killed."""
    own = Ticket.objects.filter(id=ticket.id, attempts=ticket.attempts)
    ended, deadline = threading.Event(), time.monotonic() + settings.CELERY_TASK_TIME_LIMIT

    def renew() -> None:
        while not ended.wait(SECONDS_BETWEEN_RENEWALS) and time.monotonic() < deadline:
            with suppress(DatabaseError):
                own.update(held_until=Now() + LEASE)
            connection.close()

    threading.Thread(target=renew, daemon=True).start()
    try:
        yield
    finally:
        ended.set()


def _run(ticket: Ticket) -> None:
    work = ticket.work()
    if ticket.work_model and not (work and work.advance(status=Status.RUNNING)):
        return
    try:
        if ticket.attempts > MAX_ATTEMPTS:
            raise Failure(CANCELLED)
        arguments = [work, *ticket.arguments] if work else ticket.arguments
        import_string(ticket.task)(*arguments)
    except Exception as error:
        if is_database_away(error):
            raise  # The ticket stays, for when it is back.
        if not isinstance(error, Failure | Refusal):
            logger.exception("%s failed", ticket)
        if work:
            work.fail(_explanation(error))


def _explanation(error: Exception) -> str:
    if isinstance(error, Refusal):
        return error.text
    if isinstance(error, Failure):
        return str(error)
    return DISK_FULL if is_disk_full(error) else INTERNAL_ERROR


def correct_stale_statuses() -> None:
    """Work that nobody holds is waiting, not running. Work without a ticket will never end."""
    tickets = Ticket.objects.exclude(work_id=None).values("work_id")
    held = Ticket.objects.held().exclude(work_id=None).values("work_id")
    for model in apps.get_models():
        if not issubclass(model, BackgroundWork):
            continue
        quiet = model._default_manager.filter(updated_at__lt=timezone.now() - LEASE)
        waiting = quiet.filter(status=Status.RUNNING).exclude(id__in=held)
        lost = quiet.filter(status__in=UNFINISHED).exclude(id__in=tickets)
        # Even an update of no row would take SQLite's write lock.
        if waiting.exists():
            waiting.update(status=Status.PENDING)
        if lost.exists():
            lost.update(status=Status.FAILED, error=CANCELLED)
