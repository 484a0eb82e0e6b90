import logging

from django.conf import settings
from django.core.mail import send_mass_mail

from apps.review.models import Comment

logger = logging.getLogger(__name__)


def notify(comment_id: str, url: str) -> None:
    """Tells the office's editors of a comment, where mail is set up."""
    comment = Comment.objects.select_related("project__office").filter(id=comment_id).first()
    if comment is None or not settings.SENDS_MAIL:
        return
    subject = " ".join(f"Anmerkung zu {comment.project}, {comment.position_label}".split())
    body = f"{comment.name} schreibt:\n\n{comment.text}\n\n{url}\n"
    members = comment.project.office.members.filter(is_active=True)
    try:
        send_mass_mail([(subject, body, None, [each.email]) for each in members if each.can_edit])
    except OSError:
        logger.exception("The mail about comment %s was not sent", comment_id)
