"""A project's files by their SHA-256, and their pages as pictures. Needs no database."""

import hashlib
import json
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from apps.attachments import file_cache
from apps.engine.context import File
from apps.engine.errors import Refusal
from apps.uploads import pdfs, pictures
from apps.uploads.limits import FILE, MB, require_size

MAX_FILE_BYTES = 20 * MB
MAX_PROJECT_BYTES = 80 * MB
"""So that the project file, which holds them in Base64, can be imported again."""
MAX_FILES = 200
MAX_NAME = 120


class Page(NamedTuple):
    picture: bytes
    text: str


def digest_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def inspected(name: str, content: bytes) -> File:
    """Raises `Refusal` unless the content is a picture or a PDF that we can print."""
    require_size(len(content), MAX_FILE_BYTES)
    name = "".join(filter(str.isprintable, re.split(r"[/\\]", name)[-1]))[-MAX_NAME:] or "Anhang"
    if pdfs.looks_like_pdf(content):
        return File(name, is_pdf=True, pages=pdfs.count_pages(content))
    try:
        pictures.read_picture(content)
    except Refusal as refusal:
        if refusal.errors == {FILE: [pictures.NO_PICTURE]}:
            raise Refusal.at(FILE, "Die Datei ist kein lesbares PDF, PNG oder JPEG.") from None
        raise
    return File(name, is_pdf=False, pages=1)


def require_room(count: int, size: int) -> None:
    if count > MAX_FILES or size > MAX_PROJECT_BYTES:
        limit = f"{MAX_FILES} Anhänge mit zusammen {MAX_PROJECT_BYTES // MB} MB"
        raise Refusal.at(FILE, f"Ein Projekt fasst höchstens {limit}.")


@dataclass(frozen=True)
class Folder:
    files: Mapping[str, File] = field(default_factory=dict)
    read: Callable[[str], bytes] = lambda digest: b""

    def page(self, digest: str, number: int) -> Page:
        name = f"{digest}-{number}.page"
        if cached := file_cache.read(name):
            text, _, picture = cached.partition(b"\n")
            return Page(picture, json.loads(text))
        content = self.read(digest)
        if self.files[digest].is_pdf:
            page = Page(*pdfs.render_page(content, number))
        else:
            page = Page(pictures.encoded(pictures.read_picture(content)), "")
        file_cache.write(name, f"{json.dumps(page.text)}\n".encode() + page.picture)
        return page
