import uuid
from typing import Any

from django.apps import apps
from django.db import models
from django.db.models.functions import Now
from django.utils import timezone

from apps.projects.models import Project


class Status(models.TextChoices):
    PENDING = "pending"
    RUNNING = "running"
    DONE = "done"
    FAILED = "failed"


UNFINISHED = (Status.PENDING, Status.RUNNING)


class BackgroundWork(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    status = models.CharField(max_length=10, choices=Status, default=Status.PENDING)
    error = models.TextField(blank=True)
    created_at = models.DateTimeField(auto_now_add=True)
    updated_at = models.DateTimeField(auto_now=True)

    class Meta:
        abstract = True
        ordering = ["-created_at"]

    @property
    def is_finished(self) -> bool:
        return self.status not in UNFINISHED

    def advance(self, **fields: Any) -> bool:
        """Writes nothing once the work is finished or deleted, so it can end only once."""
        unfinished = type(self)._default_manager.filter(id=self.id, status__in=UNFINISHED)
        return bool(unfinished.update(updated_at=timezone.now(), **fields))

    def fail(self, error: str) -> None:
        self.advance(status=Status.FAILED, error=error)


class Job(BackgroundWork):
    """A search for sizes, or the recomputing of positions."""

    class Kind(models.TextChoices):
        SIZING = "sizing"
        RECOMPUTING = "recomputing"

    project = models.ForeignKey(Project, models.CASCADE, related_name="jobs")
    kind = models.CharField(max_length=20, choices=Kind)
    subject = models.CharField(max_length=40, blank=True)
    """A new job stops those of its kind that have the same subject."""
    request = models.JSONField()
    result = models.JSONField(null=True)
    steps_done = models.PositiveIntegerField(default=0)
    steps_total = models.PositiveIntegerField()

    def __str__(self) -> str:
        return f"{self.kind} {self.project}"


class TicketQuerySet(models.QuerySet["Ticket"]):
    def held(self) -> "TicketQuerySet":
        return self.filter(held_until__gte=Now())

    def available(self) -> "TicketQuerySet":
        """In the order in which they should run."""
        is_free = models.Q(held_until=None) | models.Q(held_until__lt=Now())
        earlier = Ticket.objects.filter(work_id=models.OuterRef("work_id"), comes_last=False)
        has_its_turn = models.Q(comes_last=False) | ~models.Exists(earlier)
        return self.filter(is_free, has_its_turn).order_by("rank", "id")


class Ticket(models.Model):
    """A task that has to run. It is deleted when it has, so a lost process loses no work."""

    task = models.CharField(max_length=200)
    """The dotted path of a function."""
    arguments = models.JSONField()
    work_model = models.CharField(max_length=100, blank=True)
    work_id = models.UUIDField(null=True, db_index=True)
    rank = models.PositiveIntegerField(default=0)
    comes_last = models.BooleanField(default=False)
    """It waits for the other tickets of its work."""
    attempts = models.PositiveIntegerField(default=0)
    held_until = models.DateTimeField(null=True)
    """By the database's clock, on which all machines agree."""

    objects = TicketQuerySet.as_manager()

    def __str__(self) -> str:
        return f"{self.task} for {self.work_id}"

    def work(self) -> BackgroundWork | None:
        if not self.work_model:
            return None
        return apps.get_model(self.work_model).objects.filter(id=self.work_id).first()
