"""Issuing an edition or an amendment, and handing it out."""

from django.db import transaction
from django.db.models import QuerySet
from django.http import FileResponse
from django.utils.text import slugify

from apps import VERSION
from apps.accounts.models import User
from apps.editions.models import Edition, FrozenAttachment
from apps.editions.states import Difference, State, differences, states_of
from apps.editions.tasks import begin_edition
from apps.engine.errors import Refusal
from apps.jobs.models import UNFINISHED, Status
from apps.jobs.tickets import schedule
from apps.positions.network import files_of, named
from apps.positions.project_file import ProjectFile
from apps.projects.models import Project, file_name

CONFIRM = "confirm_not_fulfilled"


def editions_of(project: Project) -> QuerySet[Edition]:
    """Newest first."""
    return project.editions.defer("snapshot", "frozen_states", "leaves")


def issued(project: Project) -> QuerySet[Edition]:
    return editions_of(project).filter(status=Status.DONE)


def since_last_edition(
    project: Project, states: list[State]
) -> tuple[Edition | None, list[Difference]]:
    last = issued(project).first()
    return last, differences(last.states, states) if last else []


@transaction.atomic
def issue(
    project: Project, user: User, *, is_amendment: bool, reason: str = "", confirmed: bool = False
) -> Edition:
    project.lock_and_touch()
    project.refresh_from_db()
    if editions_of(project).filter(status__in=UNFINISHED).exists():
        raise Refusal.at("project", "Eine Ausgabe dieses Projekts wird gerade erstellt.")
    document, states, last = ProjectFile.of(project), states_of(project), issued(project).first()
    if is_amendment:
        _require_amendable(last, document, states, reason)
    failed = [state.number for state in states if not state.verdict.ok]
    if failed and not confirmed:
        message = f"Nicht erfüllt oder ungültig: {named(failed)}. Bitte ausdrücklich bestätigen."
        raise Refusal.at(CONFIRM, message)
    number, amendment = (last.number, last.amendment) if last else (0, 0)
    edition = project.editions.create(
        previous=last,
        number=number if is_amendment else number + 1,
        amendment=amendment + 1 if is_amendment else 0,
        reason=reason,
        issued_by=str(user),
        version=VERSION,
        not_fulfilled=len(failed),
        snapshot=document.model_dump(),
        frozen_states=[state.as_json() for state in states],
        positions_total=len(states),
    )
    used = {digest for position in document.positions for digest in files_of(position)}
    FrozenAttachment.objects.bulk_create(
        FrozenAttachment(edition=edition, attachment=each)
        for each in project.attachments.filter(sha256__in=used)
    )
    schedule(begin_edition, edition)
    return edition


def _require_amendable(
    last: Edition | None, document: ProjectFile, states: list[State], reason: str
) -> None:
    if last is None:
        raise Refusal.at("project", "Ein Nachtrag setzt eine Ausgabe voraus.")
    if not reason.strip():
        raise Refusal.at("reason", "Ein Nachtrag braucht seinen Anlass.")
    if not differences(last.states, states) and document.model_dump() == last.snapshot:
        raise Refusal.at("project", f"Seit „{last}“ hat sich nichts geändert.")


def pdf_response(edition: Edition, *, consolidated: bool = False) -> FileResponse:
    project = file_name(edition.snapshot["number"], edition.snapshot["name"])
    ending = "-gesamt" if consolidated and edition.amendment else ""
    file = edition.consolidated_file if consolidated else edition.file
    name = f"Statik-{project}-{slugify(str(edition))}{ending}.pdf"
    return FileResponse(file.open("rb"), as_attachment=True, filename=name)
