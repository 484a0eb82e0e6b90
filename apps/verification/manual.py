"""The entries of the verification manual. Each process calculates the cases once."""

from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache
from typing import Any

from apps.checktypes.calculation import Calculation, calculate
from apps.checktypes.registry import CheckType, check_types
from apps.engine.datafiles import read_toml
from apps.verification.cases import DATA, Case, Pair, cases, expected_pairs, printed_pairs


@dataclass(frozen=True)
class Source:
    title: str
    credit: str
    example: str


@dataclass(frozen=True)
class Trial:
    id: str
    calculation: Calculation
    source: Source | None
    published: list[Pair]
    model_computed: list[Pair]
    departures: list[dict[str, Any]]

    @property
    def departing_keys(self) -> set[str]:
        return {key for each in self.departures for key in each["figures"]}

    @property
    def agrees(self) -> bool:
        """With every figure, or else with a reason."""
        unexplained = [each for each in self.published if each.key not in self.departing_keys]
        pairs_agree = all(each.agrees for each in self.model_computed)
        return pairs_agree and all(each.agrees_as_printed for each in unexplained)


@dataclass(frozen=True)
class Entry:
    check_type: CheckType
    scope: str
    limits: str
    unconfirmed: list[dict[str, Any]]
    trials: list[Trial]

    @property
    def published(self) -> list[Trial]:
        return [each for each in self.trials if each.source]

    @property
    def departing(self) -> list[Trial]:
        return [each for each in self.trials if each.departures]


@cache
def data(name: str) -> dict[str, Any]:
    return read_toml(DATA / f"{name}.toml")


@cache
def entry_of(id: str) -> Entry:
    texts = data("check_types")[id]
    unconfirmed = [
        rule
        for rule in data("unconfirmed")["rule"]
        if any(fnmatchcase(id, pattern) for pattern in rule["check_types"])
    ]
    trials = [_trial(case) for case in cases() if case["check_type"] == id]
    trials.sort(key=lambda trial: trial.source is None)
    return Entry(check_types()[id], texts["scope"], texts["limits"], unconfirmed, trials)


def _trial(case: Case) -> Trial:
    calculation = calculate(case["check_type"], case["code"], case["inputs"])
    source, sheet = _source(case), calculation.sheet
    published, model_computed = printed_pairs(case, sheet), expected_pairs(case, sheet)
    if source and "printed" not in case:  # Then it expects the published figures themselves.
        published, model_computed = model_computed, []
    departures = [
        each
        for each in data("departures")["departure"]
        if (each["check_type"], each["case"]) == (case["check_type"], case["id"])
    ]
    return Trial(case["id"], calculation, source, published, model_computed, departures)


def _source(case: Case) -> Source | None:
    name = f"{case['check_type']}/{case['id']}"
    for key, sheet in data("sheets").items():
        examples = sheet.get("examples", {})
        if key == case.get("sheet") or name in examples:
            return Source(sheet["title"], sheet.get("credit", ""), examples.get(name, ""))
    return None
