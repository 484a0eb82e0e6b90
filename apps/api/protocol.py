"""What all routes share: reading JSON, paging, and the shape of a refusal."""

from collections.abc import Iterator
from typing import IO, Any

from django.http import Http404
from rest_framework.exceptions import APIException, NotFound, ValidationError
from rest_framework.metadata import SimpleMetadata
from rest_framework.pagination import PageNumberPagination
from rest_framework.parsers import BaseParser
from rest_framework.response import Response

from apps.checktypes.inputs.model import join_path
from apps.engine.errors import Refusal
from apps.positions.services import InUse
from apps.review.remarks import TooMany
from apps.uploads.json_input import DOCUMENT, MAX_BYTES, MAX_FILE_BYTES, parse_json


class LimitedJSONParser(BaseParser):
    media_type = "application/json"
    max_bytes = MAX_BYTES

    def parse(self, stream: IO[Any], media_type: Any = None, parser_context: Any = None) -> Any:
        return parse_json(stream.read(self.max_bytes + 1), self.max_bytes)


class ProjectFileParser(LimitedJSONParser):
    max_bytes = MAX_FILE_BYTES


class Metadata(SimpleMetadata):
    def determine_actions(self, request: Any, view: Any) -> dict[str, Any]:
        """OPTIONS lists the fields of a route's serializer, which some routes do not have."""
        return super().determine_actions(request, view) if view.serializer_class else {}


class PreconditionFailed(APIException):
    status_code = 412
    default_detail = "Die Position wurde inzwischen geändert."


class Pagination(PageNumberPagination):
    page_size = 100
    page_size_query_param = "page_size"
    max_page_size = 500


def handle_exception(exception: Exception, context: dict[str, Any]) -> Response | None:
    from rest_framework.views import exception_handler  # It imports this module's classes.

    if isinstance(exception, Refusal):
        return Response({"errors": exception.errors}, status=400)
    if isinstance(exception, InUse):
        return Response({"detail": str(exception)}, status=409)
    if isinstance(exception, TooMany):
        return Response({"detail": str(exception)}, status=429, headers={"Retry-After": "60"})
    if isinstance(exception, ValidationError):
        return Response({"errors": dict(_flattened(exception.detail, ""))}, status=400)
    return exception_handler(NotFound() if isinstance(exception, Http404) else exception, context)


def _flattened(detail: Any, path: str) -> Iterator[tuple[str, list[str]]]:
    if isinstance(detail, dict):
        for key, inner in detail.items():
            yield from _flattened(
                inner, path if key == "non_field_errors" else join_path(path, key)
            )
    else:
        yield path or DOCUMENT, [str(message) for message in detail]
