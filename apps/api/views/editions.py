from uuid import UUID

from django.db.models import QuerySet
from django.http import HttpResponseBase
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, viewsets
from rest_framework.request import Request
from rest_framework.response import Response

from apps.api import shapes
from apps.api.review_serializers import (
    DifferenceSerializer,
    EditionSerializer,
    IssueSerializer,
    ResultChangeSerializer,
    StateSerializer,
)
from apps.api.views.base import PDF, AnyAccept, InProjectViewSet, paginated, user_of
from apps.editions import services
from apps.editions.models import Edition
from apps.editions.states import states_of
from apps.jobs.models import Status
from apps.positions.ledger import open_result_changes
from apps.positions.models import ResultChange
from apps.positions.services import note_result_changes
from apps.projects.models import Project


class ProjectEditionViewSet(InProjectViewSet, mixins.ListModelMixin):
    """A project's editions and amendments, newest first."""

    serializer_class = EditionSerializer
    queryset = Edition.objects.none()

    def get_queryset(self) -> QuerySet[Edition]:
        return services.editions_of(self.project)

    @extend_schema(request=IssueSerializer, responses={202: EditionSerializer})
    def create(self, request: Request, project_id: UUID) -> Response:
        """Freeze the Statik, then poll `url` until `status` is `done` or `failed`."""
        return self._issue(is_amendment=False)

    @extend_schema(request=IssueSerializer, responses={202: EditionSerializer})
    def amend(self, request: Request, project_id: UUID) -> Response:
        """Issue what has changed since the last edition or amendment. It needs a `reason`."""
        return self._issue(is_amendment=True)

    def _issue(self, *, is_amendment: bool) -> Response:
        asked = IssueSerializer(data=self.request.data or {})
        asked.is_valid(raise_exception=True)
        edition = services.issue(
            self.project,
            user_of(self.request),
            is_amendment=is_amendment,
            reason=asked.validated_data.get("reason", ""),
            confirmed=asked.validated_data[services.CONFIRM],
        )
        data = self.get_serializer(edition).data
        return Response(data, status=202, headers={"Location": data["url"]})

    @extend_schema(responses=DifferenceSerializer(many=True))
    def differences(self, request: Request, project_id: UUID) -> Response:
        """The positions that differ from the last edition or amendment."""
        _, changed = services.since_last_edition(self.project, states_of(self.project))
        return paginated(self, DifferenceSerializer, changed)


class EditionViewSet(viewsets.GenericViewSet, mixins.RetrieveModelMixin):
    """One edition or amendment. It can be neither changed nor deleted."""

    serializer_class = EditionSerializer
    queryset = Edition.objects.none()
    lookup_url_kwarg = "id"
    content_negotiation_class = AnyAccept

    def get_queryset(self) -> QuerySet[Edition]:
        projects = Project.objects.visible_to(user_of(self.request))
        return services.editions_of(get_object_or_404(projects, editions__id=self.kwargs["id"]))

    @extend_schema(responses={**PDF, 409: shapes.DETAIL})
    def pdf(self, request: Request, id: UUID) -> HttpResponseBase:
        return self._file(consolidated=False)

    @extend_schema(responses={**PDF, 409: shapes.DETAIL})
    def consolidated_pdf(self, request: Request, id: UUID) -> HttpResponseBase:
        """The whole Statik with all amendments up to this one."""
        return self._file(consolidated=True)

    def _file(self, *, consolidated: bool) -> HttpResponseBase:
        edition = self.get_object()
        if edition.status != Status.DONE:
            return Response({"detail": "Diese Ausgabe liegt nicht als PDF vor."}, status=409)
        return services.pdf_response(edition, consolidated=consolidated)

    @extend_schema(responses=StateSerializer(many=True))
    def positions(self, request: Request, id: UUID) -> Response:
        """With their inputs and verdicts as they were frozen."""
        return paginated(self, StateSerializer, self.get_object().states)

    @extend_schema(responses={200: shapes.OUTCOME})
    def result(self, request: Request, id: UUID, position_id: UUID) -> Response:
        """A position's whole result as it was frozen."""
        return Response(
            get_object_or_404(self.get_object().positions, position_id=position_id).result
        )


class ResultChangeViewSet(InProjectViewSet, mixins.ListModelMixin, mixins.DestroyModelMixin):
    """Results that changed with the program. Deleting one takes note of it."""

    serializer_class = ResultChangeSerializer
    queryset = ResultChange.objects.none()

    def get_queryset(self) -> QuerySet[ResultChange]:
        states_of(self.project)  # Calculating is what finds them.
        return open_result_changes(self.project)

    def perform_destroy(self, instance: ResultChange) -> None:
        note_result_changes(self.project, user_of(self.request), [instance.id])
