import zlib
from argparse import ArgumentParser
from pathlib import Path
from typing import Any
from zipfile import BadZipFile, ZipFile

from django.core.management.base import BaseCommand, CommandError
from django.db import DatabaseError

from apps.operations.backups import Unrestorable, restore_backup


class Command(BaseCommand):
    help = "Fill an empty installation from a backup of this or an earlier version."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            with ZipFile(options["file"]) as archive:
                missing = restore_backup(archive)
        except (Unrestorable, BadZipFile, zlib.error, OSError, DatabaseError) as error:
            raise CommandError(f"Not restored: {error}") from error
        if missing:
            raise CommandError(f"Restored, but the backup lacks: {', '.join(missing)}")
        self.stdout.write("Restored.")
