"""Calculating positions anew, and telling which verdicts changed."""

from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from typing import Any

from apps.jobs import running
from apps.jobs.models import Job
from apps.positions.ledger import Change, Ledger
from apps.positions.models import Position
from apps.positions.outcome import Verdict
from apps.projects.models import Project

MOST_AT_ONCE = 20
"""More dependents than this are left to a job."""

Before = dict[str, dict[str, Any] | None]
"""The last known verdict of each position, by its id."""


@dataclass(frozen=True)
class Consequences:
    dependents: int = 0
    changes: list[Change] = field(default_factory=list)
    job: Job | None = None
    """Its result will hold the changes."""


def recompute_dependents(position: Position) -> Consequences:
    """After it was saved."""
    ledger = Ledger(position.project)
    if position.number not in ledger.by_number:
        return Consequences()
    before = _before([ledger.by_number[each] for each in ledger.dependents(position.number)])
    if len(before) > MOST_AT_ONCE:
        return Consequences(len(before), job=_submit(position.project, before, str(position.id)))
    return Consequences(len(before), _changes(ledger, before))


def recompute_project(project: Project) -> Job:
    return _submit(project, _before(list(project.positions.current())), "")


def changes_of(job: Job) -> list[Change]:
    return [Change.from_json(each) for each in (job.result or {}).get("changes", [])]


def _before(positions: list[Position]) -> Before:
    return {str(each.id): (each.result or {}).get("verdict") for each in positions}


def _submit(project: Project, before: Before, subject: str) -> Job:
    kind, total = Job.Kind.RECOMPUTING, len(before)
    job = Job(project=project, kind=kind, subject=subject, request=before, steps_total=total)
    return running.submit(recompute, job)


def recompute(job: Job) -> None:
    ledger = Ledger(job.project)
    ledger.trusts_stored_results = bool(job.subject)
    changes = _changes(ledger, job.request, running.progress_of(job))
    running.finish(job, {"changes": [asdict(each) for each in changes]})


def _changes(
    ledger: Ledger, before: Before, progress: Callable[[int], object] = lambda done: None
) -> list[Change]:
    positions = [each for each in ledger.by_number.values() if str(each.id) in before]
    changes = []
    for done, position in enumerate(positions):
        progress(done)
        after = ledger.summary(position.number).verdict
        if known := before[str(position.id)]:
            verdict = Verdict(**known)
            changes.append(
                Change(str(position.id), position.number, position.title, verdict, after)
            )
    return [change for change in changes if change.shows]
