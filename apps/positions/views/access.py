from uuid import UUID

from django.shortcuts import get_object_or_404

from apps.accounts.middleware import SignedInRequest
from apps.jobs.models import Job
from apps.positions.models import Position
from apps.projects.access import get_project
from apps.projects.models import Project


def get_position(
    request: SignedInRequest, project_id: UUID, position_id: UUID, *, to_edit: bool = True
) -> Position:
    project = get_project(request.user, project_id, to_edit=to_edit)
    return get_object_or_404(project.positions.current(), id=position_id)


def get_job(project: Project, job_id: UUID, kind: Job.Kind) -> Job:
    return get_object_or_404(project.jobs, id=job_id, kind=kind)
