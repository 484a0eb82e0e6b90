from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.utils import timezone

from apps.engine.errors import Errors, Refusal
from apps.jobs.errors import Failure
from apps.positions.network import Network
from apps.positions.project_file import ProjectFile
from apps.reports.statik import build_statik
from apps.uploads.json_input import read_json_file


class Command(BaseCommand):
    help = "Turn a project file into its Statik as PDF."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", help="a project file, or - for standard input")
        parser.add_argument("-o", "--output", type=Path, default=Path("statik.pdf"))

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            project = ProjectFile.parse(read_json_file(options["file"]))
            folder = project.folder()
        except Refusal as refusal:
            raise CommandError("\n".join(_lines(refusal.errors))) from refusal
        network, problems = Network(project.positions, folder.files), []
        for position in project.positions:
            problems += _lines(network.outcome(position.number).errors, f"Pos. {position.number}, ")
        if problems:
            raise CommandError("\n".join(problems))
        try:
            options["output"].write_bytes(build_statik(project, timezone.localdate(), folder))
        except (Failure, OSError) as error:
            raise CommandError(error) from error
        self.stdout.write(str(options["output"]))


def _lines(errors: Errors, prefix: str = "") -> list[str]:
    return [f"{prefix}{path}: {' '.join(messages)}" for path, messages in errors.items()]
