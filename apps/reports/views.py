from uuid import UUID

from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from apps.accounts.middleware import SignedInRequest
from apps.jobs.models import Status
from apps.projects.access import get_project
from apps.reports.services import pdf_response, request_report


@require_POST
def start_report(request: SignedInRequest, project_id: UUID) -> HttpResponse:
    """Also for read-only members, since it changes nothing."""
    report = request_report(get_project(request.user, project_id))
    return redirect("report", project_id, report.id)


def report_page(request: SignedInRequest, project_id: UUID, report_id: UUID) -> HttpResponse:
    project = get_project(request.user, project_id)
    context = {
        "project": project,
        "report": get_object_or_404(project.reports, id=report_id),
        "pdf_url": reverse("report-pdf", args=[project_id, report_id]),
    }
    return render(request, "reports/report.html", context)


def report_pdf(request: SignedInRequest, project_id: UUID, report_id: UUID) -> HttpResponseBase:
    reports = get_project(request.user, project_id).reports
    return pdf_response(get_object_or_404(reports, id=report_id, status=Status.DONE))
