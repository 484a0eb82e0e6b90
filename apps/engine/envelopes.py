"""Pattern loading: the worst effect of each action at each place, and of their combinations."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from apps.engine.beam import Array, Load, Loading, Mesh, Response, solve
from apps.engine.combinations import Action, Combination
from apps.engine.errors import CalculationError

SENSES = (1, -1)


@dataclass(frozen=True)
class ActionLoad:
    action: Action
    load: Load
    case: str = ""
    """Loads of one action with different labels exclude each other; unlabelled ones join all."""
    apart: str = ""
    """The name of a variable load that comes and goes whatever the others of its action do."""


@dataclass(frozen=True)
class Part:
    """Loads that act together or not at all."""

    action: Action
    case: str
    field_name: str
    loading: Loading
    response: Response
    apart: str = ""


Effect = Callable[[Part], Array]


class Envelope:
    """One effect (M, V, w or R) of one action, over all its cases and arrangements."""

    def __init__(self, action: Action, cases: Mapping[str, list[Part]], effect: Effect) -> None:
        self.action = action
        self._parts = cases
        self._effects = {
            case: np.array([effect(part) for part in parts]) for case, parts in cases.items()
        }
        self.extreme = {
            sense: sense * np.max(list(self._gains(sense).values()), axis=0) for sense in SENSES
        }
        """The largest (sense 1) and the smallest (sense -1) value at each place."""

    def _gains(self, sense: int) -> dict[str, Array]:
        floor = -np.inf if self.action.is_permanent else 0
        return {
            case: np.maximum(sense * effects, floor).sum(axis=0)
            for case, effects in self._effects.items()
        }

    def split(self, place: int) -> tuple[float, float]:
        """The sums of the positive and of the negative fields of an action without cases."""
        (effects,) = self._effects.values()
        at_place = effects[:, place]
        return float(at_place[at_place > 0].sum()), float(at_place[at_place < 0].sum())

    def arrangement(self, place: int, sense: int) -> list[Part]:
        """The parts that give the extreme value at this place."""
        gains = self._gains(sense)
        case = max(gains, key=lambda label: gains[label][place])
        effects = self._effects[case][:, place]
        parts = zip(self._parts[case], effects, strict=True)
        return [part for part, effect in parts if sense * effect > 0]


class Peak(NamedTuple):
    """Where, in which sense and under which combination something is worst."""

    combination: Combination
    place: int
    sense: int
    score: float


class Envelopes:
    """One effect of all actions."""

    def __init__(self, by_action: dict[str, Envelope]) -> None:
        self.by_action = by_action
        self._zero = np.zeros_like(next(iter(by_action.values())).extreme[1])

    def combined(self, combination: Combination, sense: int) -> Array:
        values = self._zero.copy()
        for term in combination.terms:
            values += term.factor * self.by_action[term.action.key].extreme[sense]
        return values

    def design(self, combinations: Iterable[Combination], sense: int) -> Array:
        """The extreme over all combinations at each place."""
        extreme = np.full_like(self._zero, -np.inf)
        for combination in combinations:
            extreme = np.maximum(extreme, sense * self.combined(combination, sense))
        return sense * extreme

    def size(self, combinations: Collection[Combination]) -> Array:
        """The largest absolute value over all combinations at each place."""
        return np.maximum(self.design(combinations, 1), -self.design(combinations, -1))

    def peak(
        self,
        combinations: Iterable[Combination],
        resistance: Callable[[Combination], float],
        weights: Mapping[int, Array | float],
    ) -> Peak:
        """The largest effect · weight / resistance. `weights` has the senses that count."""
        peaks = []
        for combination in combinations:
            for sense, weight in weights.items():
                scores = sense * self.combined(combination, sense) * weight
                place = first_maximum(scores)
                score = float(scores[place]) / resistance(combination)
                peaks.append(Peak(combination, place, sense, score))
        return peaks[first_maximum(np.array([peak.score for peak in peaks]))]


def first_maximum(scores: Array) -> int:
    """Of equal scores the first, so that rounding noise does not pick the place."""
    best = scores.max()
    if np.isnan(best) or best == np.inf:
        raise CalculationError("Zahl außerhalb des Rechenbereichs")
    return int(np.argmax(scores >= best - 1e-12 * abs(best)))


class LoadedBeam:
    """Solves each action's loads: imposed and permanent ones field by field, others whole."""

    def __init__(self, mesh: Mesh, loads: list[ActionLoad], EI: float) -> None:
        self.mesh = mesh
        self._EI = EI
        self.cases: dict[Action, dict[str, list[Part]]] = {}
        for action in dict.fromkeys(load.action for load in loads):
            own = [load for load in loads if load.action == action]
            labels = dict.fromkeys(load.case for load in own if load.case) or [""]
            self.cases[action] = {label: self._parts(action, label, own) for label in labels}

    def envelopes(self, effect: Effect) -> Envelopes:
        return Envelopes(
            {action.key: Envelope(action, cases, effect) for action, cases in self.cases.items()}
        )

    def _parts(self, action: Action, case: str, loads: list[ActionLoad]) -> list[Part]:
        together = [each.load for each in loads if each.case in ("", case) and not each.apart]
        parts = self._solved(action, case, together, "")
        for each in loads:
            if each.apart:
                own = self._solved(action, case, [each.load], each.apart)
                parts += [part for part in own if part.loading.q.any() or part.loading.F.any()]
        return parts

    def _solved(self, action: Action, case: str, loads: list[Load], apart: str) -> list[Part]:
        whole = self.mesh.loading(loads)
        loadings = {"": whole}
        if action.is_imposed or action.is_permanent:
            names = [field.name for field in self.mesh.beam.fields]
            loadings = dict(zip(names, self.mesh.by_field(whole), strict=True))
        return [
            Part(action, case, name, loading, solve(self.mesh, loading, self._EI), apart)
            for name, loading in loadings.items()
        ]
