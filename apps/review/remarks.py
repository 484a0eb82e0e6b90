"""Comments and marks, for the pages and the API alike."""

from collections.abc import Iterable
from datetime import timedelta
from typing import TypeVar
from uuid import UUID

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import QuerySet
from django.http import HttpResponse
from django.template.loader import render_to_string
from django.utils import timezone

from apps.accounts.models import User
from apps.accounts.rates import is_within_rate
from apps.editions.states import State
from apps.engine.errors import Refusal
from apps.jobs.tickets import schedule_quietly
from apps.reports.renderer import Document
from apps.review.mail import notify
from apps.review.models import Comment, Mark, Remark, Reply, ShareLink
from apps.uploads.downloads import as_download

REMARKS_PER_MINUTE = 20
MAX_REMARKS = 2_000
"""Comments, and as many marks, through one link."""
TRIALS_PER_MINUTE = 120
PRINTS_PER_MINUTE = 10

RemarkT = TypeVar("RemarkT", bound=Remark)


class TooMany(Exception):
    """The message is for the user."""


@transaction.atomic
def add_remark(link: ShareLink, state: State, remark: RemarkT, office_url: str) -> RemarkT:
    """`office_url` is where the mail sends the engineers."""
    if not link.allows_comments:
        raise PermissionDenied
    if isinstance(remark, Mark) and remark.digest != state.digest:
        raise Refusal.at("digest", "Die Position wurde inzwischen geändert. Bitte erneut ansehen.")
    ShareLink.objects.select_for_update().filter(id=link.id).first()
    earlier = link.marks.all() if isinstance(remark, Mark) else link.comments.all()
    if earlier.count() >= MAX_REMARKS:
        raise TooMany(f"Ein Link nimmt höchstens {MAX_REMARKS} Einträge auf.")
    last_minute = earlier.filter(created_at__gt=timezone.now() - timedelta(minutes=1))
    if last_minute.count() >= REMARKS_PER_MINUTE:
        raise TooMany("Zu viele Einträge in kurzer Zeit. Bitte eine Minute warten.")
    remark.link, remark.project = link, link.project
    remark.position_id, remark.position_label = UUID(state.id), str(state)
    remark.revision = state.revision
    remark.save()
    if isinstance(remark, Comment):
        schedule_quietly(notify, str(remark.id), office_url)
    return remark


def count_trial(link: ShareLink) -> None:
    _count(link, "Berechnungen", TRIALS_PER_MINUTE)


def count_print(link: ShareLink) -> None:
    _count(link, "Ausdrucke", PRINTS_PER_MINUTE)


def _count(link: ShareLink, what: str, per_minute: int) -> None:
    if not is_within_rate(f"{what}-{link.id}", per_minute, seconds=60):
        raise TooMany(f"Zu viele {what} in kurzer Zeit. Bitte eine Minute warten.")


def answer(comment: Comment, text: str, author: User) -> Reply:
    return comment.replies.create(text=text, author=author, name=str(author))


def set_closed(comment: Comment, is_closed: bool) -> None:
    comment.closed_at = (comment.closed_at or timezone.now()) if is_closed else None
    comment.save(update_fields=["closed_at"])


def latest_marks(marks: Iterable[Mark], states: Iterable[State]) -> list[Mark]:
    """The last word of each link on each of these positions."""
    digests = {state.id: state.digest for state in states}
    latest = {(mark.link_id, mark.position_id): mark for mark in marks}
    current = [mark for mark in latest.values() if str(mark.position_id) in digests]
    for mark in current:
        mark.is_outdated = mark.digest != digests[str(mark.position_id)]
    return current


def by_position(remarks: Iterable[RemarkT]) -> dict[str, list[RemarkT]]:
    grouped: dict[str, list[RemarkT]] = {}
    for remark in remarks:
        grouped.setdefault(str(remark.position_id), []).append(remark)
    return grouped


def comments_pdf(project_name: str, comments: QuerySet[Comment]) -> HttpResponse:
    context = {"name": project_name, "comments": comments.prefetch_related("replies")}
    html = render_to_string("pdf/comments.html", context | {"day": timezone.localdate()})
    pdf = Document.of(html, "Die Liste der Anmerkungen").pdf()
    return as_download(pdf, "application/pdf", "Anmerkungen.pdf")
