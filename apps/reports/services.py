"""Asking for a report, and handing it out."""

import hashlib

from django.db import transaction
from django.http import FileResponse
from django.utils import timezone

from apps.jobs.models import Status
from apps.jobs.tickets import schedule
from apps.positions.project_file import ProjectFile
from apps.positions.summary import program_digest
from apps.projects.models import Project, file_name
from apps.reports.models import Report
from apps.reports.tasks import begin_report


def request_report(project: Project) -> Report:
    """Today's report of the project as it stands: a finished one, one under way, or a new one."""
    document = ProjectFile.of(project)
    state = f"{program_digest()} {timezone.localdate()} {document.model_dump_json()}"
    fingerprint = hashlib.sha256(state.encode()).hexdigest()
    usable = project.reports.filter(fingerprint=fingerprint).exclude(status=Status.FAILED)
    if report := usable.first():
        return report
    with transaction.atomic():
        report = project.reports.create(
            snapshot=document.model_dump(),
            fingerprint=fingerprint,
            positions_total=len(document.positions),
        )
        schedule(begin_report, report)
    return report


def pdf_response(report: Report) -> FileResponse:
    name = file_name(report.snapshot["number"], report.snapshot["name"])
    return FileResponse(report.file.open("rb"), as_attachment=True, filename=f"Statik-{name}.pdf")
