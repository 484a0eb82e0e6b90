"""A whole installation as one ZIP file: a manifest, a file of JSON lines per table, the files.

Rows are written and read with the models of the migrations that were applied at the time. So a
backup does not depend on the kind of database, and a later version migrates it like any other.
"""

import json
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from typing import Any
from zipfile import ZipFile

from django.apps import apps
from django.core.files import File
from django.core.files.storage import default_storage
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import connection, models, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader

from apps import VERSION
from apps.accounts.models import Office

FORMAT = 1
MANIFEST = "manifest.json"
FILES = "files/"
ROWS_AT_ONCE = 50

Migration = tuple[str, str]


class Unrestorable(Exception):
    pass


def write_backup(archive: ZipFile) -> list[str]:
    """Returns the names of the files that the storage did not have."""
    names: set[str] = set()
    with _one_moment():
        applied = MigrationLoader(connection).applied_migrations
        migrations = sorted(_known(list(applied)))
        for model in _models_after(migrations):
            names |= _write_table(archive, model)
    missing = [name for name in sorted(names) if not _write_file(archive, name)]
    manifest = {"format": FORMAT, "version": VERSION, "migrations": migrations, "missing": missing}
    archive.writestr(MANIFEST, json.dumps(manifest))
    return missing


def restore_backup(archive: ZipFile) -> list[str]:
    """All rows or none, and only where there are none yet. Returns the files that it lacks."""
    migrations = _migrations_of(archive)
    if Office._meta.db_table in connection.introspection.table_names() and Office.objects.count():
        raise Unrestorable("This database is in use. Restore into an empty one.")
    if damaged := archive.testzip():
        raise Unrestorable(f"The backup is damaged at {damaged}.")
    MigrationExecutor(connection).migrate([(label, None) for label in _own_apps()])
    MigrationExecutor(connection).migrate(list(dict(migrations).items()))  # The last of each app
    for member in archive.namelist():
        if member.startswith(FILES):
            _read_file(archive, member)
    tables = _models_after(migrations)
    with transaction.atomic(), connection.cursor() as cursor:
        for model in tables:
            _read_table(archive, model)
        for statement in connection.ops.sequence_reset_sql(no_style(), tables):
            cursor.execute(statement)
    call_command("migrate", verbosity=0)
    return list(json.loads(archive.read(MANIFEST))["missing"])


@contextmanager
def _one_moment() -> Iterator[None]:
    """All tables as they stood at one time, without holding up those who write."""
    connection.ensure_connection()
    if connection.vendor == "sqlite":
        connection.transaction_mode = "DEFERRED"  # type: ignore[attr-defined]
    with transaction.atomic(), connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
        yield


def _own_apps() -> list[str]:
    """Sessions and failed sign-ins are not worth keeping."""
    own = [each for each in apps.get_app_configs() if each.name.startswith("apps.")]
    return [each.label for each in own if each.models_module]


def _known(migrations: list[Migration]) -> list[Migration]:
    nodes = MigrationLoader(None).graph.nodes
    return [each for each in migrations if each in nodes and each[0] in _own_apps()]


def _migrations_of(archive: ZipFile) -> list[Migration]:
    if MANIFEST not in archive.namelist():
        raise Unrestorable("This is no backup of Statikwerk.")
    manifest = json.loads(archive.read(MANIFEST))
    migrations = [(label, name) for label, name in manifest["migrations"]]
    if manifest["format"] != FORMAT or _known(migrations) != migrations:
        raise Unrestorable(f"This backup needs Statikwerk {manifest['version']} or later.")
    return migrations


def _models_after(migrations: list[Migration]) -> list[Any]:
    state = MigrationLoader(None).graph.make_state(migrations)
    tables = state.apps.get_models(include_auto_created=True)
    return [model for model in tables if model._meta.app_label in _own_apps()]


def _member_of(model: Any) -> str:
    return f"tables/{model._meta.label_lower}.jsonl"


def _write_table(archive: ZipFile, model: Any) -> set[str]:
    """Returns the names of the files that its rows point to."""
    file_fields = [each.name for each in model._meta.fields if isinstance(each, models.FileField)]
    names = set()
    with archive.open(_member_of(model), "w", force_zip64=True) as member:
        for row in model._base_manager.order_by("pk").values().iterator(ROWS_AT_ONCE):
            member.write(json.dumps(row, default=str).encode() + b"\n")
            names |= {row[field] for field in file_fields if row[field]}
    return names


def _read_table(archive: ZipFile, model: Any) -> None:
    fields = {field.attname: field for field in model._meta.fields}
    for field in fields.values():
        if isinstance(field, models.DateField):
            field.auto_now = field.auto_now_add = False  # These models are throwaway copies.

    def instance(line: bytes) -> Any:
        row = json.loads(line)
        return model(**{name: fields[name].to_python(value) for name, value in row.items()})

    with archive.open(_member_of(model)) as member:
        while lines := list(islice(member, ROWS_AT_ONCE)):
            model._base_manager.bulk_create(map(instance, lines))


def _write_file(archive: ZipFile, name: str) -> bool:
    try:
        file = default_storage.open(name)
    except FileNotFoundError:
        return False
    with file, archive.open(FILES + name, "w", force_zip64=True) as member:
        shutil.copyfileobj(file, member)
    return True


def _read_file(archive: ZipFile, member: str) -> None:
    name = member.removeprefix(FILES)
    if not default_storage.exists(name):  # A name never stands for two contents.
        with archive.open(member) as content:
            default_storage.save(name, File(content))
