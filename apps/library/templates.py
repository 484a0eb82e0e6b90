"""Saving, exchanging and deleting templates."""

import base64
import itertools
import json
import re
from typing import Annotated, Any, Literal, Self

from django.db import transaction
from django.http import HttpResponse
from django.utils.text import slugify
from pydantic import Field

from apps.accounts.models import Office, User
from apps.attachments.folder import digest_of, inspected
from apps.checktypes.calculation import calculate
from apps.checktypes.free import library
from apps.checktypes.free.library import Line, Name, Record, TableRecord
from apps.checktypes.free.parsing import MAX_SOURCE
from apps.checktypes.free.templates import template_check_type
from apps.checktypes.inputs.references import PositionSpec
from apps.engine.context import Context, File
from apps.engine.errors import Refusal
from apps.library.models import MAX_TEMPLATES, Template, TemplateVersion
from apps.library.tables import tables_for
from apps.uploads.downloads import as_download
from apps.uploads.limits import MB

MAX_PICTURE_BYTES = 5 * MB
"""Of all pictures of a template, so that its file fits into a JSON request."""
_TRANSCRIBED = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ß": "ss"})


class TemplateFile(Record):
    """A template as offices exchange it, and as the API takes it."""

    format: Literal[1] = 1
    title: Annotated[Line, Field(min_length=1)]
    description: Line = ""
    source: Annotated[str, Field(max_length=MAX_SOURCE)]
    choices: Annotated[dict[Name, Line], Field(max_length=library.MAX_CHOICES)] = {}
    tables: Annotated[list[TableRecord], Field(max_length=library.MAX_TABLES)] = []
    """One that the source names and that is missing here is taken from the office."""
    pictures: Annotated[dict[Name, str], Field(max_length=library.MAX_PICTURES)] = {}
    """In Base64."""

    @classmethod
    def of(cls, version: TemplateVersion) -> Self:
        record = version.record
        fields = {key: record[key] for key in ("title", "description", "source", "choices")}
        pictures = {name: version.pictures[digest] for name, digest in record["pictures"].items()}
        return cls.parse(fields | {"tables": version.library["tables"], "pictures": pictures})


def _id_for(office: Office, title: str) -> str:
    """Titles that differ only in their signs, as in h < 3 m and h > 3 m, get ids of their own."""
    versions = TemplateVersion.objects.latest_of(office)
    titles = {each.record["id"]: each.record["title"].casefold().split() for each in versions}
    for id, words in titles.items():
        if words == title.casefold().split():
            return str(id)
    slug = slugify(title.casefold().translate(_TRANSCRIBED).replace("_", " "))[:55]
    if not slug:
        raise Refusal.at("title", "Der Titel braucht Buchstaben oder Ziffern.")
    endings = itertools.chain([""], (f"-{number}" for number in itertools.count(2)))
    ids = (f"{library.TEMPLATE_PREFIX}{slug}{ending}" for ending in endings)
    return next(id for id in ids if id not in titles)


def context_of(content: Any) -> Context:
    """Outside a project, where nothing is printed and a picture need only be known."""
    pictures = ((content or {}).get("template") or {}).get("pictures", {})
    files = {digest: File(name, is_pdf=False, pages=1) for name, digest in pictures.items()}
    return Context(files=files, library=content)


def _require_working_example(content: Any) -> None:
    """As far as it can be calculated without the positions that it may read."""
    kind = template_check_type(content)
    try:
        calculate(kind.id, None, kind.model.example, context_of(content))
    except Refusal as refusal:
        specs = kind.model.specs()
        for name, texts in refusal.errors.items():
            if not isinstance(specs.get(name), PositionSpec):
                place = f"{name}: " if name in specs else ""
                raise Refusal.at("source", place + " ".join(texts)) from None


@transaction.atomic
def save_template(file: TemplateFile, author: User) -> TemplateVersion:
    """Under a title that the office already has, it becomes that template's next version."""
    office = Office.objects.select_for_update().get(id=author.office_id)
    id = _id_for(office, file.title)
    template, _ = office.templates.get_or_create(check_type=id, defaults={"version": 0})
    if (
        TemplateVersion.objects.latest_of(office).exclude(template=template).count()
        >= MAX_TEMPLATES
    ):
        raise Refusal.at("title", f"Ein Büro hat höchstens {MAX_TEMPLATES} Vorlagen.")
    template.version += 1
    template.save()
    digests = _picture_digests(file)
    record = file.model_dump(include={"title", "description", "source", "choices"})
    content = {
        "template": record | {"id": id, "version": template.version, "pictures": digests},
        "tables": tables_for(office, file.source, [table.model_dump() for table in file.tables]),
    }
    _require_working_example(content)
    pictures = {digest: file.pictures[name] for name, digest in digests.items()}
    return template.versions.create(
        number=template.version, library=content, pictures=pictures, author=author
    )


def _picture_digests(file: TemplateFile) -> dict[str, str]:
    try:
        contents = {
            name: base64.b64decode(text, validate=True) for name, text in file.pictures.items()
        }
    except ValueError:
        raise Refusal.at("pictures", "Ein Bild ist kein Base64.") from None
    if sum(map(len, contents.values())) > MAX_PICTURE_BYTES:
        message = f"Die Bilder einer Vorlage haben zusammen höchstens {MAX_PICTURE_BYTES // MB} MB."
        raise Refusal.at("pictures", message)
    if any(inspected(name, content).is_pdf for name, content in contents.items()):
        raise Refusal.at("pictures", "Ein PDF ist kein Bild.")
    return {name: digest_of(content) for name, content in contents.items()}


def delete_template(template: Template) -> None:
    """Its row stays, so that no number ever stands for two versions. Positions keep their copy."""
    template.versions.all().delete()


def latest_version(office: Office, check_type: Any) -> TemplateVersion | None:
    if not isinstance(check_type, str) or not re.fullmatch(library.TEMPLATE_ID, check_type):
        return None
    return TemplateVersion.objects.latest_of(office).filter(template__check_type=check_type).first()


def file_response(version: TemplateVersion) -> HttpResponse:
    content = json.dumps(TemplateFile.of(version).model_dump(), ensure_ascii=False, indent=1)
    name = f"{version.template.check_type.removeprefix(library.TEMPLATE_PREFIX)}.vorlage.json"
    return as_download(content, "application/json", name)
