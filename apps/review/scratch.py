"""The reviewer's own copy of a position's form."""

from django.http import Http404, QueryDict

from apps.editions.states import State
from apps.engine.errors import Refusal
from apps.positions.form.commands import with_rows_changed
from apps.positions.form.controls import Offer
from apps.positions.form.input_form import InputForm
from apps.positions.form.reading import Reading
from apps.positions.outcome import Outcome
from apps.review.shown import Shown


class Scratch(InputForm):
    """It stores nothing, and knows nothing of the office."""

    def __init__(self, shown: Shown, state: State, posted: QueryDict | None) -> None:
        kind = state.calculating_kind
        if kind is None:
            raise Http404
        super().__init__(kind, state.content["inputs"], posted)
        self._shown, self._state = shown, state

    def perform(self, command: str, pasted: str) -> None:
        try:
            lists = Reading(self.model, self.typed).rows
            self.typed = with_rows_changed(command, self.typed, lists, pasted)
        except Refusal as refusal:
            self.errors |= refusal.errors

    def _calculate(self) -> Outcome:
        return self._shown.tried(self._state, self._reading.inputs)

    def _offer(self) -> Offer:
        others = [each for each in self._shown.positions if each is not self._state]
        return Offer(positions={each.number: str(each) for each in others})
