"""A project's positions at one moment, live or frozen, and what differs between two moments."""

import hashlib
import json
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Self

from apps.checktypes.registry import CheckType
from apps.positions.history import InputChange, input_changes
from apps.positions.ledger import Ledger
from apps.positions.outcome import Verdict, kind_of
from apps.positions.project_file import POSITION_FIELDS, PositionRecord
from apps.positions.summary import CheckPair, Summary, check_pairs
from apps.projects.models import Project

KINDS = {
    "new": "neu",
    "removed": "entfallen",
    "edited": "geändert",
    "follows": "über Lastübernahme oder Programm geändert",
}


@dataclass(frozen=True)
class State:
    id: str
    revision: int
    chapter: str
    check_type_title: str
    content: dict[str, Any]
    """As in the project file."""
    sources: list[str]
    summary: Summary

    def __str__(self) -> str:
        return f"Pos. {self.number} {self.title}"

    @property
    def number(self) -> str:
        return str(self.content["number"])

    @property
    def title(self) -> str:
        return str(self.content["title"])

    @property
    def verdict(self) -> Verdict:
        return self.summary.verdict

    @property
    def record(self) -> PositionRecord:
        return PositionRecord.model_construct(**self.content)

    @property
    def calculating_kind(self) -> CheckType | None:
        """None for a document, and for a check type that is not known."""
        kind = kind_of(self.record)
        return None if kind is None or kind.is_document else kind

    @cached_property
    def digest(self) -> str:
        """The same as long as neither the position nor any figure in it changes."""
        said = [self.content, self.summary.figures, self.verdict.state]
        return hashlib.sha256(json.dumps(said, sort_keys=True).encode()).hexdigest()

    def as_json(self) -> dict[str, Any]:
        plain = ("id", "revision", "chapter", "check_type_title", "content", "sources")
        return {name: getattr(self, name) for name in plain} | {"summary": self.summary.as_json()}

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> Self:
        fields: dict[str, Any] = {**stored, "summary": Summary.from_json(stored["summary"])}
        return cls(**fields)


def states_in(ledger: Ledger) -> list[State]:
    return [
        State(
            str(position.id),
            position.revision,
            position.chapter.title if position.chapter else "",
            position.check_type_title,
            {name: getattr(position, name) for name in POSITION_FIELDS},
            ledger.sources[number],
            ledger.summary(number),
        )
        for number, position in ledger.by_number.items()
    ]


def states_of(project: Project) -> list[State]:
    return states_in(Ledger(project))


@dataclass(frozen=True)
class Difference:
    before: State | None
    after: State | None

    @property
    def position(self) -> State:
        state = self.after or self.before
        assert state
        return state

    @property
    def kind(self) -> str:
        if not (self.before and self.after):
            return "new" if self.after else "removed"
        return "follows" if self.before.content == self.after.content else "edited"

    @property
    def label(self) -> str:
        return KINDS[self.kind]

    @property
    def inputs(self) -> list[InputChange]:
        if self.before and self.after:
            return input_changes(self.before.content, self.after.content)
        return []

    @property
    def checks(self) -> list[CheckPair]:
        if self.before and self.after:
            pairs = check_pairs(self.before.summary, self.after.summary)
            return [pair for pair in pairs if pair.differs]
        return []


def differences(old: Sequence[State], new: Sequence[State]) -> list[Difference]:
    before, after = ({state.id: state for state in states} for states in (old, new))
    pairs = [(before.get(id), after.get(id)) for id in after | before]
    return [Difference(a, b) for a, b in pairs if not (a and b and a.digest == b.digest)]
