from typing import Any

from django.db import models, transaction
from django.db.models.functions import Least
from django.db.models.signals import post_delete
from django.dispatch import receiver

from apps.jobs.models import BackgroundWork, Status
from apps.projects.models import Project


class Printing(BackgroundWork):
    """Work that renders the positions of a project."""

    snapshot = models.JSONField()
    """The project file at the moment of the request."""
    positions_total = models.PositiveIntegerField()
    positions_done = models.PositiveIntegerField(default=0)

    class Meta(BackgroundWork.Meta):
        abstract = True

    def count_done(self, positions: int) -> None:
        """A task that ran twice must not count past the total."""
        done = models.F("positions_done") + positions
        self.advance(positions_done=Least(done, self.positions_total))

    def finish(self, **fields: Any) -> bool:
        """False if another attempt was first, or the work is gone."""
        return self.advance(status=Status.DONE, positions_done=self.positions_total, **fields)

    def stored_files(self) -> set[str]:
        """As the database has them now."""
        fields = [each.name for each in self._meta.fields if isinstance(each, models.FileField)]
        return set(
            type(self)._default_manager.filter(id=self.id).values_list(*fields).first() or ()
        )


class Report(Printing):
    """One job, and the PDF that it made."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="reports")
    fingerprint = models.CharField(max_length=64)
    file = models.FileField(upload_to="reports", blank=True)

    def __str__(self) -> str:
        return f"Statik {self.project}"


@receiver(post_delete, sender=Report)
def _delete_file(instance: Report, **kwargs: Any) -> None:
    transaction.on_commit(lambda: instance.file.delete(save=False))
