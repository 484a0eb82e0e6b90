from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from django.db import transaction
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from apps.api import shapes
from apps.api.serializers import JobSerializer
from apps.api.shapes import OUTCOME
from apps.api.strict import StrictSerializer
from apps.checktypes.inputs.model import join_path
from apps.positions.history import Comparison, summary_of
from apps.positions.ledger import Ledger, outcome_of
from apps.positions.models import Position, Revision
from apps.positions.network import stands_alone
from apps.positions.outcome import Outcome
from apps.positions.project_file import POSITION_FIELDS
from apps.positions.services import save_position
from apps.positions.summary import CheckPair, CheckSummary
from apps.projects.chapters import chapter_titled
from apps.projects.models import MAX_TITLE


class PositionSerializer(StrictSerializer):
    chapter = serializers.CharField(
        max_length=MAX_TITLE,
        required=False,
        allow_null=True,
        help_text="The chapter's title. A new one is made.",
    )
    result = serializers.SerializerMethodField()

    ignored_keys = ("changes", "job")
    _ledger: Ledger | None = None
    """Shared by the positions of a list."""

    class Meta:
        model = Position
        fields = ["id", *POSITION_FIELDS, "chapter", "revision", "result", "updated_at"]
        read_only_fields = ["revision", "library"]
        extra_kwargs = {"number": {"required": False}, "title": {"required": False}}

    @extend_schema_field(OUTCOME)
    def get_result(self, position: Position) -> dict[str, Any]:
        if stands_alone(position):
            return outcome_of(position).as_json()
        self._ledger = self._ledger or Ledger(position.project)
        if self._ledger.by_number.get(position.number) != position:
            return outcome_of(position).as_json()  # It was renumbered or deleted meanwhile.
        return Outcome.of(position, self._ledger.context(position.number)).as_json()

    def create(self, validated_data: dict[str, Any]) -> Position:
        return self.update(Position(project=validated_data.pop("project")), validated_data)

    @transaction.atomic
    def update(self, instance: Position, validated_data: dict[str, Any]) -> Position:
        if title := validated_data.get("chapter"):
            validated_data["chapter"] = chapter_titled(instance.project, title)
        for name, value in validated_data.items():
            setattr(instance, name, value)
        return save_position(instance, self.context["request"].user)


class SavedPositionSerializer(PositionSerializer):
    """A position just saved, and what that did to those that take loads from it."""

    changes = serializers.SerializerMethodField()
    job = serializers.SerializerMethodField(help_text="Gives the changes where they are many.")

    class Meta(PositionSerializer.Meta):
        fields = [*PositionSerializer.Meta.fields, "changes", "job"]

    @extend_schema_field(shapes.CHANGES)
    def get_changes(self, position: Position) -> list[dict[str, Any]]:
        return [asdict(change) for change in self.context["consequences"].changes]

    @extend_schema_field(JobSerializer(allow_null=True))
    def get_job(self, position: Position) -> Any:
        job = self.context["consequences"].job
        return JobSerializer(job, context=self.context).data if job else None


class RevisionSerializer(serializers.ModelSerializer):
    author = serializers.EmailField(source="author.email", allow_null=True)
    verdict = serializers.SerializerMethodField()

    class Meta:
        model = Revision
        fields = ["id", "number", "author", "created_at", "note", "content", "verdict"]

    @extend_schema_field(shapes.VERDICT)
    def get_verdict(self, revision: Revision) -> dict[str, Any]:
        return asdict(summary_of(revision).verdict)


class ComparisonSerializer(serializers.Serializer):
    inputs = serializers.SerializerMethodField()
    checks = serializers.SerializerMethodField()

    @extend_schema_field(shapes.INPUT_CHANGES)
    def get_inputs(self, comparison: Comparison) -> list[dict[str, Any]]:
        return changed_leaves(comparison.old.content, comparison.new.content)

    @extend_schema_field(shapes.CHECK_CHANGES)
    def get_checks(self, comparison: Comparison) -> dict[str, Any]:
        return changed_checks(comparison.checks)


def changed_leaves(old: Any, new: Any) -> list[dict[str, Any]]:
    before, after = dict(_leaves(old)), dict(_leaves(new))
    return [
        {"path": path, "before": before.get(path), "after": after.get(path)}
        for path in sorted(before | after)
        if before.get(path) != after.get(path)
    ]


def changed_checks(pairs: list[CheckPair]) -> dict[str, Any]:
    return {
        pair.key: {"before": _utilization(pair.before), "after": _utilization(pair.after)}
        for pair in pairs
    }


def _utilization(check: CheckSummary | None) -> float | None:
    return check.utilization if check else None


def _leaves(value: Any, path: str = "") -> Iterator[tuple[str, Any]]:
    if isinstance(value, dict | list):
        for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _leaves(inner, join_path(path, key))
    else:
        yield path, value
