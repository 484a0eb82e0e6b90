import os
import tempfile
from argparse import ArgumentParser
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

from django.core.management.base import BaseCommand, CommandError
from django.db import DatabaseError, connection

from apps.accounts.models import Office
from apps.operations.backups import write_backup


class Command(BaseCommand):
    help = "Write the database, attachments, reports and editions to one ZIP file."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            if Office._meta.db_table not in connection.introspection.table_names():
                raise CommandError("The database is empty. Check STATIKWERK_DATA or DATABASE_URL.")
            missing = _write_whole(options["file"])
        except (OSError, DatabaseError) as error:
            raise CommandError(f"No backup was written: {error}") from error
        if missing:
            written = _incomplete(options["file"])
            raise CommandError(f"{written} is written, but lacks: {', '.join(missing)}")
        self.stdout.write(str(options["file"]))


def _write_whole(target: Path) -> list[str]:
    """An older backup of that name stays until the new one is complete."""
    with tempfile.TemporaryDirectory(dir=target.parent) as folder:
        draft = Path(folder) / target.name
        draft.touch(mode=0o600)
        with draft.open("wb") as file:
            with ZipFile(file, "w", ZIP_DEFLATED) as archive:
                missing = write_backup(archive)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(_incomplete(target) if missing else target)
    return missing


def _incomplete(target: Path) -> Path:
    return target.with_stem(f"{target.stem}-incomplete")
