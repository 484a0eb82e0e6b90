from typing import Any

from django.db import migrations

FIELDS = ("number", "title", "remarks", "check_type", "code", "inputs")


def add_first_revisions(apps: Any, schema_editor: Any) -> None:
    Position = apps.get_model("positions", "Position")
    Revision = apps.get_model("positions", "Revision")
    for position in Position.objects.iterator():
        content = {name: getattr(position, name) for name in FIELDS}
        Revision.objects.create(
            position=position, number=1, created_at=position.updated_at, content=content
        )
    Position.objects.update(revision=1)


class Migration(migrations.Migration):
    dependencies = [("positions", "0002_revisions")]

    operations = [migrations.RunPython(add_first_revisions, migrations.RunPython.noop)]
