"""From an edition's snapshot to its files."""

from dataclasses import asdict, dataclass, replace
from typing import Any

import pikepdf
from django.template.loader import render_to_string

from apps.editions.models import Edition, FrozenPosition
from apps.editions.pages import Leaves, Plan, Wanted, plan
from apps.editions.states import State
from apps.jobs.errors import Failure
from apps.jobs.models import Status
from apps.positions.outcome import Outcome
from apps.positions.project_file import PositionRecord
from apps.positions.summary import Summary
from apps.reports.assembly import Part, extract, number_pages, opened
from apps.reports.statik import CONTENTS, Builder, Entry


@dataclass(frozen=True)
class Rendered:
    pdf: bytes
    consolidated: bytes
    positions: list[FrozenPosition]
    fields: dict[str, Any]
    """Of the edition."""


def render(edition: Edition, builder: Builder) -> Rendered:
    states = {state.number: state for state in edition.states}
    positions = [
        _frozen(edition, record, states[record.number], builder.network.outcome(record.number))
        for record in builder.project.positions
    ]
    entries = builder.entries()
    for part in (entry.part for entry in entries):
        part.key, part.digest = states[part.number].id, states[part.number].digest
    if edition.amendment:
        return _amendment(builder, edition, entries, positions)
    parts = builder.all_parts(entries, number_pages)
    pdf = builder.bound(parts, parts)
    leaves = [asdict(Leaves(each.key, each.label, each.digest, each.labels)) for each in parts]
    return Rendered(pdf, pdf, positions, {"leaves": leaves})


def _frozen(
    edition: Edition, record: PositionRecord, state: State, outcome: Outcome
) -> FrozenPosition:
    if Summary.of(outcome).as_printed != state.summary.as_printed:
        raise Failure("Das Programm wurde inzwischen geändert; bitte neu ausgeben.")
    html = render_to_string("parts/calculation.html", {"position": record, "outcome": outcome})
    return FrozenPosition(
        edition=edition, position_id=state.id, html=html, result=outcome.as_json()
    )


def _amendment(
    builder: Builder, edition: Edition, entries: list[Entry], positions: list[FrozenPosition]
) -> Rendered:
    previous = edition.previous
    assert previous
    first = edition.project.editions.get(
        number=edition.number, amendment=0, status=Status.DONE
    ).issue

    def planned(parts: list[Part]) -> Plan:
        # The contents are always replaced, since a kept page would lose its links.
        wanted = [
            Wanted(
                each.key,
                each.label,
                str(edition.id) if each.key == CONTENTS else each.digest,
                len(each.pdf.pages),
            )
            for each in parts
        ]
        return plan(previous.parts, wanted, previous.retired_labels)

    def label(parts: list[Part]) -> None:
        for part, leaves in zip(parts, planned(parts).parts, strict=True):
            part.labels = list(leaves.labels)

    parts = builder.all_parts(entries, label, first)
    pages = planned(parts)
    with previous.consolidated_file.open("rb") as file:
        old = _parts_in(file.read(), previous.parts, pages.kept)
    whole = [replace(part, pdf=old[part.key]) if part.key in old else part for part in parts]
    changed = [part for part in whole if part.key not in pages.kept]
    consolidated = builder.bound(whole, changed)

    cover = builder.part(
        "amendment", "Deckblatt", first=first, reason=edition.reason, changes=pages.changes
    )
    cover.labels = [f"N{edition.amendment}-{page + 1}" for page in range(len(cover.pdf.pages))]
    stamped = _parts_in(consolidated, pages.parts, {part.key for part in changed})
    pdf = builder.bound(
        [cover, *(replace(part, pdf=stamped[part.key]) for part in changed)], [cover]
    )
    removed = [label for change in pages.changes for label in change.removed]
    fields = {
        "leaves": [asdict(each) for each in pages.parts],
        "page_changes": [asdict(each) for each in pages.changes],
        "retired_labels": previous.retired_labels + removed,
    }
    return Rendered(pdf, consolidated, positions, fields)


def _parts_in(pdf: bytes, parts: list[Leaves], keys: set[str]) -> dict[str, pikepdf.Pdf]:
    """These parts of a whole Statik, exactly as they were issued."""
    whole, first, found = opened(pdf), 0, {}
    for part in parts:
        if part.key in keys:
            found[part.key] = extract(whole, first, len(part.labels))
        first += len(part.labels)
    return found
