"""Rendered parts become one PDF, with page labels, bookmarks and links."""

import io
from collections.abc import Sequence
from dataclasses import dataclass, field

import pikepdf

PAGE_LINK = "page:"
"""The contents link to `page:12`, since the target is in another part when they are rendered."""


@dataclass
class Part:
    key: str
    """What it is known by from one edition to the next."""
    title: str
    pdf: pikepdf.Pdf
    digest: str = ""
    """The same as long as it says the same."""
    number: str = ""
    """Of a position."""
    chapter: str = ""
    labels: list[str] = field(default_factory=list)
    """The number of each page, as printed."""

    @property
    def label(self) -> str:
        return f"Pos. {self.number} {self.title}" if self.number else self.title

    @property
    def short_label(self) -> str:
        return f"Pos. {self.number}" if self.number else self.title


def opened(pdf: bytes) -> pikepdf.Pdf:
    return pikepdf.open(io.BytesIO(pdf))


def number_pages(parts: Sequence[Part]) -> None:
    page = 1
    for part in parts:
        part.labels = [str(page + each) for each in range(len(part.pdf.pages))]
        page += len(part.labels)


def joined(carrier: pikepdf.Pdf, parts: Sequence[Part]) -> pikepdf.Pdf:
    """The carrier gives up its pages for theirs, and keeps what makes it PDF/A."""
    own_pages = len(carrier.pages)
    for part in parts:
        carrier.pages.extend(part.pdf.pages)
    del carrier.pages[:own_pages]
    labels = [label for part in parts for label in part.labels]
    numbers = [
        entry
        for place, label in enumerate(labels)
        for entry in (place, pikepdf.Dictionary(P=label))
    ]
    carrier.Root.PageLabels = pikepdf.Dictionary(Nums=numbers)
    _resolve_links(carrier, labels)
    _add_bookmarks(carrier, parts)
    carrier.Root.PageMode = pikepdf.Name.UseOutlines
    return carrier


def saved(pdf: pikepdf.Pdf) -> bytes:
    output = io.BytesIO()
    pdf.save(output, object_stream_mode=pikepdf.ObjectStreamMode.generate)
    return output.getvalue()


def extract(whole: pikepdf.Pdf, first: int, count: int) -> pikepdf.Pdf:
    """Without their links, which would drag the rest of the whole along."""
    pages = pikepdf.new()
    for page in whole.pages[first : first + count]:
        if "/Annots" in page.obj:
            del page.obj["/Annots"]
        pages.pages.append(page)
    return pages


def _resolve_links(whole: pikepdf.Pdf, labels: list[str]) -> None:
    pages = dict(zip(labels, whole.pages, strict=True))
    for page in pages.values():
        for link in page.obj.get("/Annots", []):
            target = pages[str(link.A.URI).removeprefix(PAGE_LINK)]
            link.Dest = pikepdf.Array([target.obj, pikepdf.Name.Fit])
            del link["/A"]


def _add_bookmarks(whole: pikepdf.Pdf, parts: Sequence[Part]) -> None:
    with whole.open_outline() as outline:
        chapters: dict[str, pikepdf.OutlineItem] = {}
        page = 0
        for part in parts:
            if part.chapter and part.chapter not in chapters:
                chapters[part.chapter] = pikepdf.OutlineItem(part.chapter, page)
                outline.root.append(chapters[part.chapter])
            siblings = chapters[part.chapter].children if part.chapter else outline.root
            siblings.append(pikepdf.OutlineItem(part.label, page))
            page += len(part.labels)
