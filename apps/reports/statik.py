"""From a project file to its Statik. Needs no database."""

import hashlib
from collections.abc import Callable, Collection, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from datetime import date
from string import ascii_lowercase
from typing import Any

import pikepdf
from django.template.loader import render_to_string

from apps.attachments import file_cache
from apps.attachments.folder import Folder
from apps.engine.errors import Refusal
from apps.jobs.dispatching import thread_count
from apps.jobs.errors import Failure
from apps.positions.network import Network
from apps.positions.outcome import Outcome, Verdict
from apps.positions.project_file import PositionRecord, ProjectFile
from apps.reports.assembly import Part, joined, number_pages, opened, saved
from apps.reports.headers import Headers
from apps.reports.pictures import with_printed_pictures
from apps.reports.renderer import Document, render_parked

DRAFT = "Entwurf"
CONTENTS = "contents"


@dataclass(frozen=True)
class Entry:
    """What the front matter says of one position."""

    part: Part
    verdict: Verdict
    check_type: str = ""
    standards: tuple[str, ...] = ()
    materials: tuple[str, ...] = ()


@dataclass(frozen=True)
class Issue:
    """What a Statik says of its own standing."""

    day: date
    name: str = DRAFT
    confirmed_by: str = ""
    """Who issued it although a position is not fulfilled."""

    @property
    def is_draft(self) -> bool:
        return self.name == DRAFT


def build_statik(project: ProjectFile, day: date, folder: Folder | None = None) -> bytes:
    """A draft, made here and now on several cores. `folder` replaces the file's attachments."""
    builder = Builder(project, Issue(day), folder or project.folder())
    with ThreadPoolExecutor(thread_count()) as pool:
        try:
            renderings = [pool.submit(render_parked, *each.parked()) for each in builder.uncached()]
            for rendering in renderings:
                rendering.result()
        finally:
            pool.shutdown(cancel_futures=True)
    return builder.draft()


class Builder:
    def __init__(self, project: ProjectFile, issue: Issue, folder: Folder) -> None:
        self.project, self._issue, self._folder = project, issue, folder
        self.network = Network(project.positions, folder.files)
        self._entries: dict[str, Entry] = {}

    def uncached(self) -> Iterator[Document]:
        """The positions that would have to be rendered, for a caller who can share that out."""
        for position in self.project.positions:
            outcome = self.network.outcome(position.number)
            document = self._document(position, outcome)
            if pdf := document.cached_pdf():
                self._entries[position.number] = _entry(position, outcome, pdf)
            else:
                yield document

    def entries(self) -> list[Entry]:
        for position in self.project.positions:
            if position.number not in self._entries:
                outcome = self.network.outcome(position.number)
                pdf = self._document(position, outcome).pdf()
                self._entries[position.number] = _entry(position, outcome, pdf)
        return [self._entries[position.number] for position in self.project.positions]

    def draft(self) -> bytes:
        parts = self.all_parts(self.entries(), number_pages)
        pdf = self.bound(parts, parts)
        file_cache.prune()
        return pdf

    def _document(self, position: PositionRecord, outcome: Outcome) -> Document:
        # Nothing of the project shows on these pages, so the cache serves them across projects.
        context = {"position": position, "title": _title(position, outcome), "outcome": outcome}
        html = render_to_string("pdf/position.html", context)
        subject = f"Pos. {position.number}"
        try:
            return Document.of(with_printed_pictures(html, self._folder), subject)
        except Refusal as refusal:
            raise Failure(f"{subject}: {refusal.text}") from None

    def all_parts(
        self, entries: list[Entry], label: Callable[[list[Part]], None], first: Issue | None = None
    ) -> list[Part]:
        """`label` gives the parts their page numbers. `first` is the edition that is amended."""
        standards = sorted({name for entry in entries for name in entry.standards})
        materials = sorted({name for entry in entries for name in entry.materials})
        not_fulfilled = sum(not entry.verdict.ok for entry in entries)
        title = self.part("title", "Titelblatt", issue=first or self._issue)
        remarks = self.part("remarks", "Vorbemerkungen", standards=standards, materials=materials)
        overview = self.part("overview", "Positionsübersicht", entries=entries)
        parts = [title, _placeholder(CONTENTS), remarks, overview]
        parts += [*(entry.part for entry in entries), _placeholder("closing")]
        # The contents and the closing page name pages, which depend on these two in turn.
        while True:
            label(parts)
            assumed = [part.labels for part in parts]
            last_page = parts[-1].labels[-1].rstrip(ascii_lowercase)
            parts[-1] = self.part(
                "closing", "Schlussblatt", last_page=last_page, not_fulfilled=not_fulfilled
            )
            label(parts)
            parts[1] = self.part(CONTENTS, "Inhalt", parts=parts[2:])
            label(parts)
            if [part.labels for part in parts] == assumed:
                return parts

    def part(self, key: str, title: str, **context: Any) -> Part:
        """From the template of that key."""
        context = {"project": self.project, "issue": self._issue} | context
        html = render_to_string(f"pdf/{key}.html", context)
        pdf = opened(Document.of(html, f"„{title}“").pdf())
        return Part(key, title, pdf, hashlib.sha256(html.encode()).hexdigest())

    def bound(self, parts: list[Part], unstamped: Collection[Part]) -> bytes:
        """As one file, with this issue's header on the parts that have none yet."""
        wanted = {id(part) for part in unstamped}
        whole = joined(self.part("title", "Titelblatt").pdf, parts)
        places = [(part, label) for part in parts for label in part.labels]
        pages = [(page, *place) for page, place in zip(whole.pages, places, strict=True)]
        headers = Headers(whole, self.part("stamp_head", "Kopfzeile").pdf)
        headers.stamp([(page, part, label) for page, part, label in pages if id(part) in wanted])
        return saved(whole)


def _title(position: PositionRecord, outcome: Outcome) -> str:
    calculation = outcome.calculation
    return position.title or (calculation.check_type.title if calculation else "")


def _entry(position: PositionRecord, outcome: Outcome, pdf: bytes) -> Entry:
    number, calculation = position.number, outcome.calculation
    part = Part(number, _title(position, outcome), opened(pdf), "", number, position.chapter or "")
    if calculation is None:
        return Entry(part, outcome.verdict)
    sheet, code = calculation.sheet, calculation.code
    standards = (*(code.standards if code else ()), *sheet.standards)
    kind = calculation.check_type.title
    return Entry(part, outcome.verdict, kind, standards, tuple(sheet.materials))


def _placeholder(key: str) -> Part:
    page = pikepdf.new()
    page.add_blank_page()
    return Part(key, "", page)
