"""What the project page shows of editions and review. Its own app lies below both."""

from typing import Any

from django.template import Library

from apps.editions.services import since_last_edition
from apps.editions.states import states_in
from apps.positions.overview import Overview
from apps.projects.models import Project
from apps.review.remarks import by_position, latest_marks

register = Library()


@register.simple_tag
def standing(project: Project, overview: Overview) -> dict[str, Any]:
    states = states_in(overview.ledger)
    last, changed = since_last_edition(project, states)
    open_comments = list(project.comments.filter(closed_at=None))
    return {
        "last": last,
        "changed": {each.position.id: each for each in changed},
        "open_comments": len(open_comments),
        "comments": by_position(open_comments),
        "marks": by_position(latest_marks(project.marks.all(), states)),
    }


@register.filter
def of_position(entries: dict[str, Any], position: Any) -> Any:
    return entries.get(str(position.id))
