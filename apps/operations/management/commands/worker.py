from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError

from apps.jobs.dispatching import thread_count
from apps.operations.launching import become


class Command(BaseCommand):
    help = "Run a Celery worker for reports, sizing and recomputing."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--concurrency", type=int, default=thread_count(), help="processes")

    def handle(self, *args: Any, **options: Any) -> None:
        if not settings.REDIS_URL:
            raise CommandError("Set REDIS_URL. Without it, `serve` does this work itself.")
        become("celery", "--app", "config", "worker", "--concurrency", str(options["concurrency"]))
