"""A stored project as a network. A stored result serves only while nothing behind it differs."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from django.db import transaction
from django.db.models import QuerySet

from apps import VERSION
from apps.attachments.models import folder_of
from apps.engine.context import Context
from apps.engine.numbers import format_utilization
from apps.positions.models import Position, ResultChange
from apps.positions.network import Network, stands_alone
from apps.positions.outcome import Outcome, Verdict
from apps.positions.summary import Summary, basis_of, program_digest
from apps.projects.models import Project


def stored_result(position: Position, context: Context, summary: Summary) -> dict[str, Any]:
    return summary.as_json() | _stamp(position, context)


def _stamp(position: Position, context: Context) -> dict[str, str]:
    return {"basis": basis_of(position, context), "program": program_digest(), "version": VERSION}


class Ledger(Network[Position]):
    def __init__(self, project: Project, positions: Iterable[Position] | None = None) -> None:
        positions = project.positions.current() if positions is None else positions
        super().__init__(positions, folder_of(project).files)
        self.trusts_stored_results = True

    def _summarize(self, position: Position, context: Context) -> Summary:
        stored = position.result or {}
        if self.trusts_stored_results and _stamp(position, context).items() <= stored.items():
            return Summary.from_json(stored)
        summary = super()._summarize(position, context)
        position.result = stored_result(position, context, summary)
        _store(position, stored, summary)
        return summary


@transaction.atomic
def _store(position: Position, stored: dict[str, Any], summary: Summary) -> None:
    row = Position.objects.filter(id=position.id, revision=position.revision)
    if stored and stored["program"] != program_digest():
        # Of two requests that both find the old result, one notes the change.
        is_first = row.filter(result__program=stored["program"]).update(result=position.result)
        if is_first and Summary.from_json(stored).as_printed != summary.as_printed:
            position.result_changes.create(before=stored, after=position.result)
        return
    row.update(result=position.result)
    if not stored:
        first = position.revisions.filter(number=position.revision, result__isnull=True)
        first.update(result=position.result)


def open_result_changes(project: Project) -> QuerySet[ResultChange]:
    changes = ResultChange.objects.filter(position__project=project, position__deleted_at=None)
    return changes.filter(noted_at=None).select_related("position")


def note_results_before_change(stored: Position) -> None:
    """Else an import would have no "before", and an upgrade's effect would pass for the edit's."""
    positions = stored.project.positions.current()
    if positions.filter(result__program=program_digest()).count() < positions.count():
        ledger = Ledger(stored.project)
        for number in (stored.number, *ledger.dependents(stored.number)):
            ledger.summary(number)


def context_for(draft: Position) -> Context:
    """Of a position that may be new or changed. Others still know it by its stored number."""
    if stands_alone(draft):
        return Context({}, library=draft.library)
    ledger = Ledger(draft.project)
    stored = [number for number, each in ledger.by_number.items() if each.id == draft.id]
    # No link can spell this, so nothing reaches a position that is not stored yet.
    number = stored[0] if stored else "\0"
    ledger.by_number[number] = draft
    return ledger.context(number)


def outcome_of(position: Position) -> Outcome:
    return Outcome.of(position, context_for(position))


@dataclass(frozen=True)
class Change:
    """What became of a position that was not edited itself."""

    id: str
    number: str
    title: str
    before: Verdict
    after: Verdict

    @property
    def has_new_state(self) -> bool:
        return self.before.state != self.after.state

    @property
    def shows(self) -> bool:
        printed = {format_utilization(each.utilization or 0) for each in (self.before, self.after)}
        return self.has_new_state or len(printed) > 1

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> "Change":
        before, after = Verdict(**stored["before"]), Verdict(**stored["after"])
        return cls(stored["id"], stored["number"], stored["title"], before, after)
