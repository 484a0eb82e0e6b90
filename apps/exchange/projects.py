"""Export, import and copy of a whole project."""

import base64
import json
from typing import Any

from django.http import HttpResponse

from apps.accounts.models import User
from apps.attachments.folder import Folder
from apps.attachments.models import folder_of
from apps.positions.importing import require_storable, store_project
from apps.positions.network import files_of
from apps.positions.project_file import AttachmentRecord, OfficeRecord, ProjectFile
from apps.projects.models import Project, file_name
from apps.uploads.downloads import as_download


def download(project: Project, content: bytes, media_type: str, ending: str) -> HttpResponse:
    return as_download(content, media_type, f"{file_name(project.number, project.name)}{ending}")


def export_response(project: Project) -> HttpResponse:
    document = ProjectFile.of(project)
    folder = _used_files(project, document)
    document.attachments = [
        AttachmentRecord(name=file.name, content=base64.b64encode(folder.read(digest)).decode())
        for digest, file in folder.files.items()
    ]
    content = json.dumps(document.model_dump(), ensure_ascii=False, indent=1).encode()
    return download(project, content, "application/json", ".statikwerk.json")


def import_project(raw: Any, user: User) -> Project:
    document = ProjectFile.parse(raw)
    require_storable(document)
    return store_project(document, document.folder(), user, "Aus einer Projektdatei.")


def copy_project(original: Project, user: User, **particulars: str) -> Project:
    """As a template: positions, links, attachments and remarks, but not whose building it is."""
    blank = {"number": "", "client": "", "site": "", "author": user.name, "office": OfficeRecord()}
    document = ProjectFile.of(original).model_copy(update=blank | particulars)
    return store_project(document, _used_files(original, document), user, "Aus einer Vorlage.")


def _used_files(project: Project, document: ProjectFile) -> Folder:
    folder = folder_of(project)
    used = {digest for position in document.positions for digest in files_of(position)}
    return Folder({key: file for key, file in folder.files.items() if key in used}, folder.read)
