from typing import Any

from django.urls import path, re_path
from drf_spectacular.views import SpectacularAPIView, SpectacularSwaggerSplitView

from apps.api.views.attachments import AttachmentViewSet
from apps.api.views.base import unknown_route
from apps.api.views.catalogue import CalculateView, CheckTypeViewSet, TableView
from apps.api.views.editions import EditionViewSet, ProjectEditionViewSet, ResultChangeViewSet
from apps.api.views.library import TableViewSet, TemplateViewSet
from apps.api.views.office import OfficeView, ProductViewSet
from apps.api.views.positions import PositionViewSet, RevisionViewSet
from apps.api.views.projects import (
    ImportView,
    JobView,
    ProjectViewSet,
    ShareLinkViewSet,
    WholeProjectViewSet,
)
from apps.api.views.reports import ProjectReportViewSet, ReportPdfView, ReportView
from apps.api.views.review import CommentViewSet, ReviewerViewSet

_COLLECTION = {"get": "list", "post": "create"}
_FIXED_ITEM = {"get": "retrieve", "delete": "destroy"}
_ITEM = _FIXED_ITEM | {"put": "update", "patch": "partial_update"}
_ID = "<uuid:id>/"
_PROJECT = "projects/<uuid:project_id>/"
_REVISIONS = f"{_PROJECT}positions/<uuid:position_id>/revisions/"
_REVISION = f"{_REVISIONS}<int:number>/"
_EDITION = f"editions/{_ID}"
_REVIEW = "review/<slug:token>/"
_REVIEWED = f"{_REVIEW}positions/{_ID}"


def _route(name: str, pattern: str, view: Any, actions: dict[str, str] | None = None) -> Any:
    return path(pattern, view.as_view(actions) if actions else view.as_view(), name=f"api-{name}")


urlpatterns = [
    _route("schema", "schema/", SpectacularAPIView),
    path("docs/", SpectacularSwaggerSplitView.as_view(url_name="api-schema"), name="api-docs"),
    _route("check-types", "check-types/", CheckTypeViewSet, {"get": "list"}),
    _route("check-type", "check-types/<str:id>/", CheckTypeViewSet, {"get": "retrieve"}),
    _route("table", "check-types/<str:id>/tables/<str:field>/", TableView),
    _route("calculate", "calculate/", CalculateView),
    _route("office", "office/", OfficeView),
    _route("products", "products/", ProductViewSet, _COLLECTION),
    _route("product", f"products/{_ID}", ProductViewSet, _ITEM),
    _route("templates", "templates/", TemplateViewSet, _COLLECTION),
    _route("template", f"templates/{_ID}", TemplateViewSet, _FIXED_ITEM),
    _route(
        "template-file", f"templates/{_ID}versions/<int:number>/", TemplateViewSet, {"get": "file"}
    ),
    _route("office-tables", "tables/", TableViewSet, _COLLECTION),
    _route("office-table", f"tables/{_ID}", TableViewSet, _FIXED_ITEM),
    _route("projects", "projects/", ProjectViewSet, _COLLECTION),
    _route("import", "projects/import/", ImportView),
    _route("project", f"projects/{_ID}", ProjectViewSet, _ITEM),
    _route("export", f"{_PROJECT}export/", WholeProjectViewSet, {"get": "export"}),
    _route(
        "overview", f"{_PROJECT}overview/<slug:ending>/", WholeProjectViewSet, {"get": "overview"}
    ),
    _route("copy", f"{_PROJECT}copy/", WholeProjectViewSet, {"post": "copy"}),
    _route("recompute", f"{_PROJECT}recompute/", WholeProjectViewSet, {"post": "recompute"}),
    _route(
        "letterhead", f"{_PROJECT}letterhead/", WholeProjectViewSet, {"delete": "drop_letterhead"}
    ),
    _route("load-path", f"{_PROJECT}load-path/", WholeProjectViewSet, {"get": "load_path"}),
    _route("positions", f"{_PROJECT}positions/", PositionViewSet, _COLLECTION),
    _route("position", f"{_PROJECT}positions/{_ID}", PositionViewSet, _ITEM),
    _route("size", f"{_PROJECT}positions/{_ID}sizing/", PositionViewSet, {"post": "size"}),
    _route(
        "update-library",
        f"{_PROJECT}positions/{_ID}update-library/",
        PositionViewSet,
        {"post": "update_library"},
    ),
    _route("revisions", _REVISIONS, RevisionViewSet, {"get": "list"}),
    _route("revision", _REVISION, RevisionViewSet, {"get": "retrieve"}),
    _route("compare", f"{_REVISION}compare/<int:other>/", RevisionViewSet, {"get": "compare"}),
    _route("restore", f"{_REVISION}restore/", RevisionViewSet, {"post": "restore"}),
    _route("attachments", f"{_PROJECT}attachments/", AttachmentViewSet, _COLLECTION),
    _route("attachment", f"{_PROJECT}attachments/{_ID}", AttachmentViewSet, _FIXED_ITEM),
    _route(
        "content", f"{_PROJECT}attachments/{_ID}content/", AttachmentViewSet, {"get": "content"}
    ),
    _route("share-links", f"{_PROJECT}share-links/", ShareLinkViewSet, _COLLECTION),
    _route("share-link", f"{_PROJECT}share-links/{_ID}", ShareLinkViewSet, _FIXED_ITEM),
    _route("reports", f"{_PROJECT}reports/", ProjectReportViewSet, _COLLECTION),
    _route("report", f"reports/{_ID}", ReportView),
    _route("report-pdf", f"reports/{_ID}pdf/", ReportPdfView),
    _route("editions", f"{_PROJECT}editions/", ProjectEditionViewSet, _COLLECTION),
    _route("amend", f"{_PROJECT}amendments/", ProjectEditionViewSet, {"post": "amend"}),
    _route("differences", f"{_PROJECT}differences/", ProjectEditionViewSet, {"get": "differences"}),
    _route("edition", _EDITION, EditionViewSet, {"get": "retrieve"}),
    _route("edition-pdf", f"{_EDITION}pdf/", EditionViewSet, {"get": "pdf"}),
    _route(
        "consolidated-pdf",
        f"{_EDITION}consolidated-pdf/",
        EditionViewSet,
        {"get": "consolidated_pdf"},
    ),
    _route("frozen", f"{_EDITION}positions/", EditionViewSet, {"get": "positions"}),
    _route(
        "frozen-result", f"{_EDITION}results/<uuid:position_id>/", EditionViewSet, {"get": "result"}
    ),
    _route("result-changes", f"{_PROJECT}result-changes/", ResultChangeViewSet, {"get": "list"}),
    _route(
        "result-change",
        f"{_PROJECT}result-changes/{_ID}",
        ResultChangeViewSet,
        {"delete": "destroy"},
    ),
    _route("comments", f"{_PROJECT}comments/", CommentViewSet, {"get": "list"}),
    _route("comments-pdf", f"{_PROJECT}comments/pdf/", CommentViewSet, {"get": "pdf"}),
    _route(
        "comment",
        f"{_PROJECT}comments/{_ID}",
        CommentViewSet,
        {"get": "retrieve", "patch": "close"},
    ),
    _route("reply", f"{_PROJECT}comments/{_ID}replies/", CommentViewSet, {"post": "reply"}),
    _route("marks", f"{_PROJECT}marks/", CommentViewSet, {"get": "marks"}),
    *(
        _route(f"review-{action}", f"{_REVIEW}{action}/", ReviewerViewSet, {"get": action})
        for action in ("positions", "differences", "comments", "marks")
    ),
    _route("review-result", f"{_REVIEWED}result/", ReviewerViewSet, {"get": "result"}),
    _route("review-scratch", f"{_REVIEWED}scratch/", ReviewerViewSet, {"post": "scratch"}),
    _route("review-comment", f"{_REVIEWED}comments/", ReviewerViewSet, {"post": "comment"}),
    _route("review-mark", f"{_REVIEWED}marks/", ReviewerViewSet, {"post": "mark"}),
    _route("job", f"jobs/{_ID}", JobView),
    re_path("", unknown_route),
]
