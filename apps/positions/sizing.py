"""The search for sizes as a job."""

from typing import Any
from uuid import UUID

from apps.checktypes.calculation import calculate
from apps.checktypes.series import Series, Size
from apps.checktypes.sizing import Proposal, lightest_passing, series_on_offer
from apps.engine.errors import Refusal
from apps.jobs import running
from apps.jobs.models import Job
from apps.positions.ledger import context_for
from apps.positions.models import Position


def start_sizing(draft: Position, series: Any = None) -> Job:
    """`draft` may hold inputs that are not saved. Without `series` the first is searched."""
    position = [draft.check_type, draft.code, draft.inputs]
    calculate(draft.check_type, draft.code, draft.inputs, context_for(draft))
    offer = series_on_offer(draft.check_type, draft.code, draft.inputs)
    key = series or next(iter(offer))
    if not isinstance(key, str) or key not in offer:
        raise Refusal.at("series", f"Zulässig sind: {', '.join(offer)}.")
    labels = [[each, offer[each].label] for each in offer]
    job = Job(
        project=draft.project,
        kind=Job.Kind.SIZING,
        subject=str(draft.id),
        request={"position": position, "series": key, "offer": labels},
        steps_total=len(offer[key].sizes),
    )
    return running.submit(size, job)


def size(job: Job) -> None:
    position = tuple(job.request["position"])
    draft = Position(id=UUID(job.subject), project=job.project)
    draft.check_type, draft.code, draft.inputs = position
    series = series_on_offer(*position)[job.request["series"]]
    proposals = lightest_passing(position, context_for(draft), series, running.progress_of(job))
    result = {
        "series": job.request["series"],
        "series_on_offer": [key for key, _ in job.request["offer"]],
        "proposals": [_as_json(each, series, draft.inputs) for each in proposals],
    }
    running.finish(job, result)


def _as_json(proposal: Proposal, series: Series, inputs: Any) -> dict[str, Any]:
    sheet, size = proposal.sheet, proposal.size
    return {
        "label": size.label,
        "weight": size.weight,
        "weight_unit": series.unit,
        "utilization": sheet.utilization,
        "governing": sheet.governing.title if sheet.governing else "",
        "warnings": sheet.warnings,
        "not_checked": [check.title for check in sheet.skipped],
        "changes": dict(size.changes),
        "inputs": size.applied_to(inputs),
    }


def proposed_size(position: Position, job_id: str, place: int) -> Size:
    jobs = position.project.jobs.filter(kind=Job.Kind.SIZING, subject=str(position.id))
    for job in jobs:
        proposals = (job.result or {}).get("proposals", [])
        if str(job.id) == job_id and place < len(proposals):
            return Size(*(proposals[place][key] for key in ("label", "changes", "weight")))
    raise Refusal.at("series", "Dieser Vorschlag liegt nicht mehr vor; bitte neu dimensionieren.")
