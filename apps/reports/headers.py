"""The page header, in three layers: what all pages share, the part's name, the page's label.

The last two know nothing of the project, so they stay in the cache when an edit moves the pages.
"""

import copy
from collections.abc import Sequence

import pikepdf
from django.template.loader import render_to_string

from apps.reports.assembly import Part, opened
from apps.reports.renderer import Document

TEXTS_PER_DOCUMENT = 50


class Headers:
    """It has to outlive the saving of `whole`, which reads the layers from their own files."""

    def __init__(self, whole: pikepdf.Pdf, shared: pikepdf.Pdf) -> None:
        self._whole, self._shared = whole, shared
        self._sources: list[pikepdf.Pdf] = []

    def stamp(self, pages: Sequence[tuple[pikepdf.Page, Part, str]]) -> None:
        """Each page comes with its part and its label."""
        shared = self._layer(self._shared.pages[0])
        names = self._layers("where", [part.short_label for _, part, _ in pages])
        labels = self._layers("label", [f"Seite {label}" for _, _, label in pages])
        for (page, _, _), name, label in zip(pages, names, labels, strict=True):
            _own_resources(page)
            for layer in (shared, name, label):
                page.add_overlay(layer, None)

    def _layers(self, place: str, texts: list[str]) -> list[pikepdf.Object]:
        distinct = list(dict.fromkeys(texts))
        layers: dict[str, pikepdf.Object] = {}
        for start in range(0, len(distinct), TEXTS_PER_DOCUMENT):
            some = distinct[start : start + TEXTS_PER_DOCUMENT]
            html = render_to_string("pdf/stamps.html", {"place": place, "texts": some})
            self._sources.append(opened(Document.of(html, "„Kopfzeile“").pdf()))
            layers.update(zip(some, map(self._layer, self._sources[-1].pages), strict=True))
        return [layers[text] for text in texts]

    def _layer(self, page: pikepdf.Page) -> pikepdf.Object:
        return self._whole.copy_foreign(page.as_form_xobject())


def _own_resources(page: pikepdf.Page) -> None:
    """WeasyPrint's pages share theirs, where each would list the layers of all."""
    resources = copy.copy(page.obj.Resources)
    resources.XObject = copy.copy(resources.get("/XObject", pikepdf.Dictionary()))
    page.obj.Resources = resources
