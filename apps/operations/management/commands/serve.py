from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management import call_command
from django.core.management.base import BaseCommand

from apps.operations.launching import become


class Command(BaseCommand):
    help = "Migrate the database and serve the application."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--bind", default="127.0.0.1:8000", help="default: %(default)s")

    def handle(self, *args: Any, **options: Any) -> None:
        call_command("migrate", verbosity=0)
        self.stdout.write(f"Statikwerk: http://{options['bind']}/ (data in {settings.DATA_DIR})")
        become("gunicorn", "--config", "config/gunicorn.py", "--bind", options["bind"])
