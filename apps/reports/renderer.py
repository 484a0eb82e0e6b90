"""HTML to PDF, from the cache or from a child process with limits on time and memory."""

import hashlib
import unicodedata
from dataclasses import dataclass
from functools import cache, cached_property
from importlib.metadata import version
from pathlib import Path
from typing import Self

from django.conf import settings
from fontTools.ttLib import TTFont

from apps import VERSION
from apps.attachments import file_cache
from apps.jobs.errors import Failure
from apps.reports import processes, render_process
from apps.reports.render_process import STYLESHEETS


@dataclass(frozen=True)
class Document:
    html: bytes
    subject: str
    """Names it if it fails."""

    @classmethod
    def of(cls, html: str, subject: str) -> Self:
        return cls(_printable(html).encode(), subject)

    @cached_property
    def key(self) -> str:
        return hashlib.sha256(_style_digest() + self.html).hexdigest()

    def cached_pdf(self) -> bytes | None:
        return file_cache.read(f"{self.key}.pdf")

    def pdf(self) -> bytes:
        if cached := self.cached_pdf():
            return cached
        pdf = processes.render(self.html)
        if not pdf:
            raise Failure(f"{self.subject} ließ sich nicht setzen: zu groß oder zu langsam.")
        file_cache.write(f"{self.key}.pdf", pdf)
        return pdf

    def parked(self) -> tuple[str, str]:
        """The arguments with which any process can call `render_parked`."""
        file_cache.write(f"{self.key}.html", self.html)
        return self.key, self.subject


def render_parked(key: str, subject: str) -> None:
    """Into the cache. Whoever needs the PDF and does not find it there renders it then."""
    if html := file_cache.read(f"{key}.html"):
        Document(html, subject).pdf()
        file_cache.delete(f"{key}.html")


@cache
def _style_digest() -> bytes:
    """Everything beside the HTML that decides how a page looks."""
    assets = settings.ASSETS_DIR
    files = [assets / name for name in STYLESHEETS]
    files += [*assets.glob("fonts/*.ttf"), *assets.glob("img/*"), Path(render_process.__file__)]
    digest = hashlib.sha256(f"{VERSION} {version('weasyprint')}".encode())
    for file in sorted(files):
        digest.update(file.read_bytes())
    return digest.digest()


def _printable(html: str) -> str:
    """PDF/A forbids the box that stands for a missing glyph, so such characters are replaced."""
    html = unicodedata.normalize("NFC", html)
    missing = set(html) - _characters_with_glyphs()
    if not missing:
        return html
    return html.translate({ord(character): "\N{REPLACEMENT CHARACTER}" for character in missing})


@cache
def _characters_with_glyphs() -> frozenset[str]:
    fonts = [
        settings.ASSETS_DIR / "fonts" / name for name in ("SourceSans3-It.ttf", "DejaVuSans.ttf")
    ]
    codes = {code for font in fonts for code in TTFont(font, lazy=True).getBestCmap()}
    return frozenset(map(chr, codes)) | frozenset("\n\r\t")
