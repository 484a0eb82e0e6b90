from typing import Any
from uuid import UUID

from django.db.models import QuerySet
from django.http import HttpResponseBase
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import generics, mixins, viewsets
from rest_framework.exceptions import NotFound
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from apps.api import serializers, shapes
from apps.api.protocol import ProjectFileParser
from apps.api.views.base import AnyAccept, InOfficeViewSet, InProjectViewSet, accepted, user_of
from apps.exchange.projects import copy_project, export_response, import_project
from apps.exchange.tables import MEDIA_TYPES, overview_response
from apps.jobs.models import Job
from apps.positions.ledger import Ledger
from apps.positions.recomputing import recompute_project
from apps.positions.services import InUse
from apps.projects.access import require_editor
from apps.projects.models import Project
from apps.review.models import ShareLink
from apps.uploads.json_input import MAX_FILE_BYTES, parse_json
from apps.uploads.limits import FILE, content_of


class ProjectViewSet(InOfficeViewSet):
    """The projects of your office."""

    serializer_class = serializers.ProjectSerializer
    queryset = Project.objects.none()

    def get_queryset(self) -> QuerySet[Project]:
        return Project.objects.visible_to(user_of(self.request)).prefetch_related("chapters")

    @extend_schema(
        parameters=[OpenApiParameter("with_editions", bool, description="Needed if it has any.")],
        responses={204: None, 409: shapes.DETAIL},
    )
    def destroy(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        project = self.get_object()
        if project.has_editions and request.query_params.get("with_editions") != "true":
            raise InUse("Das Projekt hat Ausgaben; sie gehen nur mit with_editions=true verloren.")
        project.delete_with_editions()
        return Response(status=204)


class ShareLinkViewSet(
    InProjectViewSet,
    mixins.CreateModelMixin,
    mixins.DestroyModelMixin,
    viewsets.ReadOnlyModelViewSet,
):
    """Links for reviewers. Deleting one revokes it."""

    serializer_class = serializers.ShareLinkSerializer
    queryset = ShareLink.objects.none()
    open_to_readers = ()

    def get_queryset(self) -> QuerySet[ShareLink]:
        return self.project.share_links.all()


class ImportView(APIView):
    parser_classes = [ProjectFileParser, MultiPartParser]

    @extend_schema(
        request={"application/json": shapes.PROJECT_FILE, "multipart/form-data": shapes.UPLOAD},
        responses={201: serializers.ProjectSerializer},
    )
    def post(self, request: Request) -> Response:
        """Make a new project from a project file, sent as the body or as `file`.

        It prints with the letterhead in the file, unless that has no `office`.
        """
        require_editor(user_of(request))
        document = request.data
        if request.content_type.startswith(MultiPartParser.media_type):
            content = content_of(request.FILES.get(FILE), MAX_FILE_BYTES)
            document = parse_json(content, MAX_FILE_BYTES)
        project = import_project(document, user_of(request))
        return Response(serializers.ProjectSerializer(project).data, status=201)


class WholeProjectViewSet(InProjectViewSet):
    content_negotiation_class = AnyAccept
    pagination_class = None

    @extend_schema(responses={200: shapes.PROJECT_FILE})
    def export(self, request: Request, project_id: UUID) -> HttpResponseBase:
        """The project file, with its attachments."""
        return export_response(self.project)

    @extend_schema(
        parameters=[OpenApiParameter("ending", str, "path", enum=list(MEDIA_TYPES))],
        responses={(200, media): OpenApiTypes.BINARY for media in MEDIA_TYPES.values()},
    )
    def overview(self, request: Request, project_id: UUID, ending: str) -> HttpResponseBase:
        """Positions and reactions as a spreadsheet."""
        if ending not in MEDIA_TYPES:
            raise NotFound
        return overview_response(self.project, ending)

    @extend_schema(
        request=serializers.CopySerializer, responses={201: serializers.ProjectSerializer}
    )
    def copy(self, request: Request, project_id: UUID) -> Response:
        """Make a new project with this one as its template."""
        particulars = serializers.CopySerializer(data=request.data)
        particulars.is_valid(raise_exception=True)
        project = copy_project(self.project, user_of(request), **particulars.validated_data)
        return Response(serializers.ProjectSerializer(project).data, status=201)

    @extend_schema(request=None, responses={202: serializers.JobSerializer})
    def recompute(self, request: Request, project_id: UUID) -> Response:
        """Calculate every position anew. The job's result lists those whose result changed."""
        return accepted(request, recompute_project(self.project))

    @extend_schema(responses={204: None})
    def drop_letterhead(self, request: Request, project_id: UUID) -> Response:
        """Print with your office's letterhead, not with that of the imported file."""
        self.project.use_own_letterhead()
        return Response(status=204)

    @extend_schema(responses={200: shapes.LOAD_PATH})
    def load_path(self, request: Request, project_id: UUID) -> Response:
        """Each pair of positions that a link joins."""
        sources = Ledger(self.project).sources
        links = [{"from": source, "to": taker} for taker in sources for source in sources[taker]]
        return Response({"links": links})


class JobView(generics.RetrieveAPIView):
    """A search for sizes or a recomputation. It is kept for a day."""

    serializer_class = serializers.JobSerializer
    queryset = Job.objects.none()
    lookup_url_kwarg = "id"

    def get_queryset(self) -> QuerySet[Job]:
        projects = Project.objects.visible_to(user_of(self.request))
        return Job.objects.filter(project__in=projects)
