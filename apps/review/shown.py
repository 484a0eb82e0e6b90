"""What one link shows: the project as it stands, or an edition exactly as it was issued."""

from functools import cached_property
from typing import Any
from uuid import UUID

from django.http import Http404
from django.template.loader import render_to_string

from apps.attachments.models import folder_of
from apps.editions.models import Edition
from apps.editions.services import issued, since_last_edition
from apps.editions.states import Difference, State, states_in
from apps.positions.ledger import Ledger
from apps.positions.load_path import LoadPath, load_path
from apps.positions.network import Network, files_of
from apps.positions.outcome import Outcome
from apps.review.models import ShareLink
from apps.typeset.documents import pictures_in


class Shown:
    def __init__(self, link: ShareLink) -> None:
        self.link, self.edition = link, link.edition

    @property
    def particulars(self) -> Any:
        return self.edition.snapshot if self.edition else self.link.project

    @cached_property
    def _ledger(self) -> Ledger:
        return Ledger(self.link.project)

    @cached_property
    def positions(self) -> list[State]:
        return self.edition.states if self.edition else states_in(self._ledger)

    @property
    def not_fulfilled(self) -> int:
        return sum(not state.verdict.ok for state in self.positions)

    @property
    def has_checks(self) -> bool:
        return any(state.verdict.state != "none" for state in self.positions)

    @property
    def load_path(self) -> LoadPath | None:
        by_number = {state.number: state for state in self.positions}
        return load_path(by_number, {state.number: state.sources for state in self.positions})

    @cached_property
    def editions(self) -> list[Edition]:
        """Newest first. A link to one edition shows no other."""
        return [self.edition] if self.edition else list(issued(self.link.project))

    @property
    def since_last_edition(self) -> list[Difference]:
        _, changed = since_last_edition(self.link.project, self.positions)
        return [] if self.edition else changed

    def position(self, id: UUID) -> State:
        for state in self.positions:
            if state.id == str(id):
                return state
        raise Http404

    def surroundings(self, state: State) -> dict[str, Any]:
        padded = [None, *self.positions, None]
        place = padded.index(state)
        return {
            "previous": padded[place - 1],
            "next": padded[place + 1],
            "sources": [each for each in self.positions if each.number in state.sources],
            "takers": [each for each in self.positions if state.number in each.sources],
        }

    def html(self, state: State) -> str:
        """With placeholders for its pictures."""
        if self.edition:
            return self.edition.positions.get(position_id=state.id).html
        context = {"position": state.record, "outcome": self._ledger.outcome(state.number)}
        return render_to_string("parts/calculation.html", context)

    def result(self, state: State) -> Any:
        if self.edition:
            return self.edition.positions.get(position_id=state.id).result
        return self._ledger.outcome(state.number).as_json()

    def shows_page(self, digest: str, number: int) -> bool:
        users = [state for state in self.positions if digest in files_of(state.record)]
        return any((digest, number) in pictures_in(self.html(state)) for state in users)

    def tried(self, state: State, inputs: Any) -> Outcome:
        """The position with other inputs, by today's program. Nothing is stored."""
        draft = state.record.model_copy(update={"inputs": inputs})
        records = [draft if each is state else each.record for each in self.positions]
        used = {digest for each in self.positions for digest in files_of(each.record)}
        files = {
            key: file for key, file in folder_of(self.link.project).files.items() if key in used
        }
        return Network(records, files).outcome(state.number)
