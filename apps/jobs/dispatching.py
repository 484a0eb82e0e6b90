"""The web process's threads that hand tickets to Celery or, without Redis, run them here."""

import logging
import os
import threading
from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.db import connection

from apps.jobs.tasks import top_up_queue
from apps.jobs.tickets import correct_stale_statuses, run_next, scheduled

logger = logging.getLogger(__name__)

SECONDS_BETWEEN_LOOKS = 2
SECONDS_BETWEEN_CORRECTIONS = 10
MOST_THREADS = 4


def thread_count() -> int:
    """One for each core, and two at least, so that one long task does not hold up all others."""
    return min(max(len(os.sched_getaffinity(0)), 2), MOST_THREADS)


def start() -> None:
    Loop(correct_stale_statuses, SECONDS_BETWEEN_CORRECTIONS).start()
    chores = [top_up_queue] if settings.REDIS_URL else [run_next] * thread_count()
    for chore in chores:
        loop = Loop(chore, SECONDS_BETWEEN_LOOKS)
        scheduled.connect(loop.wake)
        loop.start()


class Loop(threading.Thread):
    """Repeats its chore at once if that returns True, else after a pause. It outlives any error."""

    def __init__(self, chore: Callable[[], bool | None], pause: float) -> None:
        super().__init__(name=chore.__name__, daemon=True)
        self._chore, self._pause = chore, pause
        self._woken = threading.Event()
        self._is_failing = False

    def wake(self, **signal: Any) -> None:
        self._woken.set()

    def run(self) -> None:
        while True:
            self._woken.clear()
            if not self._attempt():
                self._woken.wait(self._pause)

    def _attempt(self) -> bool | None:
        try:
            has_more = self._chore()
        except Exception as error:
            if not self._is_failing:
                logger.error("%s fails, and is tried again: %r", self.name, error)
            self._is_failing = True
            connection.close()
            return False
        self._is_failing = False
        return has_more
