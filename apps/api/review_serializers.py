from dataclasses import asdict
from typing import Any

from django.urls import reverse
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from apps.api import shapes
from apps.api.position_serializers import changed_checks, changed_leaves
from apps.api.serializers import absolute
from apps.api.strict import StrictSerializer
from apps.editions.models import Edition
from apps.editions.states import KINDS, Difference, State
from apps.jobs.models import Status
from apps.positions.models import ResultChange
from apps.review.models import Comment, Mark, Reply


class IssueSerializer(StrictSerializer):
    confirm_not_fulfilled = serializers.BooleanField(
        default=False, help_text="Needed if a position fails or is invalid."
    )

    class Meta:
        model = Edition
        fields = ["reason", "confirm_not_fulfilled"]


class EditionSerializer(serializers.ModelSerializer):
    url = serializers.SerializerMethodField()
    pdf_url = serializers.SerializerMethodField()
    consolidated_pdf_url = serializers.SerializerMethodField()

    class Meta:
        model = Edition
        fields = read_only_fields = [
            *("id", "project", "number", "amendment", "reason", "issued_by", "version"),
            *("not_fulfilled", "status", "positions_done", "positions_total", "error"),
            *("sha256", "consolidated_sha256", "page_changes"),
            *("url", "pdf_url", "consolidated_pdf_url", "created_at"),
        ]

    def _address(self, route: str, edition: Edition) -> str:
        return absolute(self, reverse(route, args=[edition.id]))

    def get_url(self, edition: Edition) -> str:
        return self._address("api-edition", edition)

    def get_pdf_url(self, edition: Edition) -> str | None:
        return self._address("api-edition-pdf", edition) if edition.status == Status.DONE else None

    def get_consolidated_pdf_url(self, edition: Edition) -> str | None:
        is_done = edition.status == Status.DONE
        return self._address("api-consolidated-pdf", edition) if is_done else None


class StateSerializer(serializers.Serializer):
    id = serializers.UUIDField()
    number = serializers.CharField()
    title = serializers.CharField()
    revision = serializers.IntegerField()
    digest = serializers.CharField(help_text="A mark names the state that it is for by this.")
    sources = serializers.ListField(child=serializers.CharField())
    content = serializers.JSONField(help_text="As in the project file.")
    verdict = serializers.SerializerMethodField()

    @extend_schema_field(shapes.VERDICT)
    def get_verdict(self, state: State) -> dict[str, Any]:
        return asdict(state.verdict)


class DifferenceSerializer(serializers.Serializer):
    id = serializers.UUIDField(source="position.id")
    number = serializers.CharField(source="position.number")
    change = serializers.ChoiceField(list(KINDS), source="kind")
    inputs = serializers.SerializerMethodField()
    checks = serializers.SerializerMethodField()

    @extend_schema_field(shapes.INPUT_CHANGES)
    def get_inputs(self, difference: Difference) -> list[dict[str, Any]]:
        before, after = difference.before, difference.after
        return changed_leaves(before.content, after.content) if before and after else []

    @extend_schema_field(shapes.CHECK_CHANGES)
    def get_checks(self, difference: Difference) -> dict[str, Any]:
        return changed_checks(difference.checks)


class ResultChangeSerializer(serializers.ModelSerializer):
    version_before = serializers.CharField(source="before.version")
    version_after = serializers.CharField(source="after.version")
    before = serializers.JSONField(source="before.verdict")
    after = serializers.JSONField(source="after.verdict")
    checks = serializers.SerializerMethodField()

    class Meta:
        model = ResultChange
        fields = ["id", "position", "version_before", "version_after", "before", "after", "checks"]

    @extend_schema_field(shapes.CHECK_CHANGES)
    def get_checks(self, change: ResultChange) -> dict[str, Any]:
        return changed_checks(change.changed_checks)


class ReplySerializer(StrictSerializer):
    class Meta:
        model = Reply
        fields = ["id", "name", "text", "created_at"]
        read_only_fields = ["name"]


_SET_BY_US = ["id", "position_id", "position_label", "revision", "created_at"]


class CommentSerializer(StrictSerializer):
    replies = ReplySerializer(many=True, read_only=True)

    class Meta:
        model = Comment
        fields = [*_SET_BY_US, "name", "line", "text", "closed_at", "replies"]
        read_only_fields = [*_SET_BY_US, "closed_at"]


class ClosingSerializer(StrictSerializer):
    is_closed = serializers.BooleanField()

    class Meta:
        model = Comment
        fields = ["is_closed"]


class MarkSerializer(StrictSerializer):
    is_outdated = serializers.BooleanField(read_only=True)

    class Meta:
        model = Mark
        fields = [*_SET_BY_US, "name", "verdict", "digest", "is_outdated"]
        read_only_fields = _SET_BY_US
