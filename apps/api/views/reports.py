from typing import Any
from uuid import UUID

from django.db.models import QuerySet
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import generics, mixins
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request
from rest_framework.response import Response

from apps.api import serializers, shapes
from apps.api.views.base import AnyAccept, InProjectViewSet, user_of
from apps.jobs.models import Status
from apps.projects.models import Project
from apps.reports.models import Report
from apps.reports.services import pdf_response, request_report


class ProjectReportViewSet(InProjectViewSet, mixins.ListModelMixin):
    """The reports of a project, newest first."""

    serializer_class = serializers.ReportSerializer
    queryset = Report.objects.none()
    open_to_readers = (*SAFE_METHODS, "POST")

    def get_queryset(self) -> QuerySet[Report]:
        return self.project.reports.defer("snapshot")

    @extend_schema(request=None, responses={202: serializers.ReportSerializer})
    def create(self, request: Request, project_id: UUID) -> Response:
        """Ask for the Statik, then poll `url` until `status` is `done` or `failed`."""
        report = self.get_serializer(request_report(self.project)).data
        return Response(report, status=202, headers={"Location": report["url"]})


class ReportView(generics.RetrieveAPIView):
    """The state of one report."""

    serializer_class = serializers.ReportSerializer
    queryset = Report.objects.none()
    lookup_url_kwarg = "id"

    def get_queryset(self) -> QuerySet[Report]:
        projects = Project.objects.visible_to(user_of(self.request))
        return Report.objects.filter(project__in=projects)


class ReportPdfView(ReportView):
    content_negotiation_class = AnyAccept

    @extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY, 409: shapes.DETAIL})
    def get(self, request: Request, *args: Any, **kwargs: Any) -> Any:
        """The PDF of a report that is done."""
        report = self.get_object()
        if report.status != Status.DONE:
            return Response({"detail": "Diese Statik liegt nicht als PDF vor."}, status=409)
        return pdf_response(report)
