from functools import cached_property, partial
from typing import Any

from django.db import models, transaction
from django.db.models.signals import post_delete
from django.dispatch import receiver
from django.utils import timezone

from apps.attachments.models import Attachment
from apps.editions.pages import Leaves
from apps.editions.states import Difference, State, differences
from apps.jobs.models import Status
from apps.projects.models import Project
from apps.reports.models import Printing
from apps.reports.statik import Issue

MAX_REASON = 4_000


class Edition(Printing):
    """An issued Statik, or an amendment to one. Once it is done, nothing writes to it."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="editions")
    previous = models.ForeignKey("self", models.CASCADE, null=True, related_name="+")
    number = models.PositiveIntegerField()
    amendment = models.PositiveIntegerField(default=0)
    """0 for the edition itself."""
    reason = models.TextField(max_length=MAX_REASON, blank=True)
    issued_by = models.CharField(max_length=254)
    version = models.CharField(max_length=20)
    not_fulfilled = models.PositiveIntegerField()
    """So many positions were confirmed although they failed or were invalid."""
    frozen_states = models.JSONField()
    leaves = models.JSONField(default=list)
    """The page labels of each part of the whole Statik."""
    page_changes = models.JSONField(default=list)
    retired_labels = models.JSONField(default=list)
    file = models.FileField(upload_to="editions", blank=True)
    sha256 = models.CharField(max_length=64, blank=True)
    consolidated_file = models.FileField(upload_to="editions", blank=True)
    consolidated_sha256 = models.CharField(max_length=64, blank=True)
    """Of the whole Statik with all amendments so far. An edition's is its own file."""

    class Meta(Printing.Meta):
        constraints = [
            models.UniqueConstraint(
                "project",
                "number",
                "amendment",
                condition=~models.Q(status=Status.FAILED),
                name="edition_once",
            )
        ]

    def __str__(self) -> str:
        edition = f"Ausgabe {self.number}"
        return f"Nachtrag {self.amendment} zu {edition}" if self.amendment else edition

    def save(self, *args: Any, **kwargs: Any) -> None:
        if Edition.objects.filter(id=self.id, status=Status.DONE).exists():
            raise RuntimeError("An edition never changes.")
        super().save(*args, **kwargs)

    @cached_property
    def states(self) -> list[State]:
        return [State.from_json(each) for each in self.frozen_states]

    @property
    def parts(self) -> list[Leaves]:
        return [Leaves(**each) for each in self.leaves]

    @property
    def differences(self) -> list[Difference]:
        """From the one before it."""
        return differences(self.previous.states, self.states) if self.previous else []

    @property
    def issue(self) -> Issue:
        name = f"Nachtrag {self.amendment}" if self.amendment else str(self)
        confirmed_by = self.issued_by if self.not_fulfilled else ""
        return Issue(timezone.localdate(self.created_at), name, confirmed_by)


class FrozenPosition(models.Model):
    """What the program made of a position then, so that no later one has to calculate it."""

    edition = models.ForeignKey(Edition, models.CASCADE, related_name="positions")
    position_id = models.UUIDField()
    html = models.TextField()
    result = models.JSONField()

    def __str__(self) -> str:
        return f"{self.edition}: {self.position_id}"


class FrozenAttachment(models.Model):
    edition = models.ForeignKey(Edition, models.CASCADE, related_name="+")
    attachment = models.ForeignKey(Attachment, models.PROTECT, related_name="+")

    def __str__(self) -> str:
        return f"{self.edition}: {self.attachment}"


@receiver(post_delete, sender=Edition)
def _delete_files(instance: Edition, **kwargs: Any) -> None:
    for file in (instance.file, instance.consolidated_file):
        transaction.on_commit(partial(file.delete, save=False))
