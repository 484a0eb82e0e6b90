import hashlib

from django.db import transaction

from apps.attachments.models import folder_of
from apps.editions.models import Edition, FrozenPosition
from apps.editions.rendering import render
from apps.positions.project_file import ProjectFile
from apps.reports.statik import Builder
from apps.reports.tasks import share_out, storing


def begin_edition(edition: Edition) -> None:
    builder = _builder(edition)
    if not share_out(edition, builder, then=finish_edition):
        finish_edition(edition, builder)


def finish_edition(edition: Edition, builder: Builder | None = None) -> None:
    rendered = render(edition, builder or _builder(edition))
    with storing(edition, "editions") as store:
        files = {
            "file": store(rendered.pdf),
            "sha256": hashlib.sha256(rendered.pdf).hexdigest(),
            "consolidated_file": store(rendered.consolidated),
            "consolidated_sha256": hashlib.sha256(rendered.consolidated).hexdigest(),
        }
        with transaction.atomic():
            if edition.finish(**files, **rendered.fields):
                FrozenPosition.objects.bulk_create(rendered.positions, batch_size=50)


def _builder(edition: Edition) -> Builder:
    return Builder(ProjectFile.parse(edition.snapshot), edition.issue, folder_of(edition.project))
