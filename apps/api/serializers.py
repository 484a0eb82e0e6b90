from datetime import datetime
from typing import Any

from django.db import transaction
from django.urls import reverse
from django.utils import timezone
from rest_framework import serializers

from apps.accounts.logo import checked_logo
from apps.accounts.models import Office
from apps.api.strict import StrictSerializer
from apps.attachments.models import Attachment
from apps.checktypes.inputs.compounds import object_schema
from apps.checktypes.registry import CheckType
from apps.editions.models import Edition
from apps.editions.services import issued
from apps.engine.errors import Refusal
from apps.jobs.models import Job, Status
from apps.positions.project_file import PROJECT_FIELDS
from apps.products.models import SavedProduct
from apps.projects.chapters import set_chapters
from apps.projects.models import MAX_CHAPTERS, MAX_TITLE, Project
from apps.reports.models import Report
from apps.review.forms import IN_THE_PAST
from apps.review.models import ShareLink


class CheckTypeSerializer(serializers.Serializer):
    id = serializers.CharField()
    title = serializers.CharField()
    description = serializers.CharField()
    family = serializers.CharField()
    version = serializers.IntegerField(allow_null=True, help_text="Of an office's template.")
    codes = serializers.SerializerMethodField()
    schema = serializers.SerializerMethodField(help_text="JSON Schema of `inputs`.")
    example = serializers.SerializerMethodField(help_text="A position that `calculate/` takes.")

    def get_codes(self, check_type: CheckType) -> list[str]:
        return [code.id for code in check_type.codes]

    def get_schema(self, check_type: CheckType) -> dict[str, Any]:
        return object_schema(check_type.model)

    def get_example(self, check_type: CheckType) -> dict[str, Any]:
        inputs = check_type.model.example
        return {"check_type": check_type.id, "code": check_type.default_code, "inputs": inputs}


class ChapterTitles(serializers.ListField):
    child = serializers.CharField(max_length=MAX_TITLE)

    def to_representation(self, chapters: Any) -> list[str]:
        return [chapter.title for chapter in chapters.all()]


class ProjectSerializer(StrictSerializer):
    chapters = ChapterTitles(required=False, max_length=MAX_CHAPTERS, help_text="Titles, in order.")

    class Meta:
        model = Project
        fields = ["id", *PROJECT_FIELDS, "chapters", "created_at", "updated_at"]

    @transaction.atomic
    def save(self, **fields: Any) -> Project:
        titles = self.validated_data.pop("chapters", None)
        project = super().save(**fields)
        if titles is not None:
            set_chapters(project, titles)
        return project


class CopySerializer(StrictSerializer):
    class Meta:
        model = Project
        fields = list(PROJECT_FIELDS)


class OfficeSerializer(StrictSerializer):
    class Meta:
        model = Office
        fields = ["id", "name", "address", "contact", "logo"]
        extra_kwargs = {"logo": {"help_text": "PNG or JPEG in Base64."}}

    def validate_logo(self, logo: str) -> str:
        try:
            return checked_logo(logo)
        except Refusal as refusal:
            raise serializers.ValidationError(refusal.text) from None


class AttachmentSerializer(serializers.ModelSerializer):
    class Meta:
        model = Attachment
        fields = read_only_fields = [
            "id",
            "sha256",
            "name",
            "is_pdf",
            "pages",
            "size",
            "created_at",
        ]


class JobSerializer(serializers.ModelSerializer):
    url = serializers.SerializerMethodField()

    class Meta:
        model = Job
        fields = read_only_fields = [
            "id",
            "project",
            "kind",
            "status",
            "steps_done",
            "steps_total",
            "error",
            "result",
            "url",
        ]

    def get_url(self, job: Job) -> str:
        return absolute(self, reverse("api-job", args=[job.id]))


class ProductSerializer(StrictSerializer):
    class Meta:
        model = SavedProduct
        fields = ["id", "kind", "name", "values"]

    def create(self, validated_data: dict[str, Any]) -> SavedProduct:
        return SavedProduct(**validated_data).store()

    def update(self, instance: SavedProduct, validated_data: dict[str, Any]) -> SavedProduct:
        for name, value in validated_data.items():
            setattr(instance, name, value)
        return instance.store()


class ReportSerializer(serializers.ModelSerializer):
    url = serializers.SerializerMethodField()
    pdf_url = serializers.SerializerMethodField()

    class Meta:
        model = Report
        fields = read_only_fields = [
            "id",
            "project",
            "status",
            "positions_done",
            "positions_total",
            "error",
            "url",
            "pdf_url",
            "created_at",
        ]

    def get_url(self, report: Report) -> str:
        return absolute(self, reverse("api-report", args=[report.id]))

    def get_pdf_url(self, report: Report) -> str | None:
        path = reverse("api-report-pdf", args=[report.id])
        return absolute(self, path) if report.status == Status.DONE else None


class ShareLinkSerializer(StrictSerializer):
    url = serializers.SerializerMethodField()

    class Meta:
        model = ShareLink
        fields = ["id", "label", "url", "edition", "allows_comments", "expires_at", "created_at"]

    def get_url(self, link: ShareLink) -> str:
        return absolute(self, link.get_absolute_url())

    def validate_edition(self, edition: Edition | None) -> Edition | None:
        if edition and not issued(self.context["view"].project).filter(id=edition.id).exists():
            raise serializers.ValidationError("Diese Ausgabe hat das Projekt nicht.")
        return edition

    def validate_expires_at(self, moment: datetime | None) -> datetime | None:
        if moment is not None and moment <= timezone.now():
            raise serializers.ValidationError(IN_THE_PAST)
        return moment


def absolute(serializer: serializers.BaseSerializer, path: str) -> str:
    return str(serializer.context["request"].build_absolute_uri(path))
