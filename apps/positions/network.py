"""The positions of a project, each calculated after those that it takes loads from."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any, Generic, Protocol, TypeVar

from apps.checktypes.inputs import Inputs
from apps.checktypes.inputs.references import FILE, POSITION, VALUES
from apps.engine.context import Context, File, Source
from apps.engine.symbols import verbatim
from apps.engine.units import Unit
from apps.positions.outcome import Calculable, Outcome, Verdict, kind_of
from apps.positions.summary import Summary

MOST_NAMED = 12


class Numbered(Calculable, Protocol):
    number: Any


PositionT = TypeVar("PositionT", bound=Numbered)


def _model_of(position: Calculable) -> type[Inputs]:
    kind = kind_of(position)
    return kind.model if kind else Inputs


def _referenced(position: Calculable, kind: str) -> list[str]:
    references = _model_of(position).references(position.inputs)
    return list(dict.fromkeys(each.name for each in references if each.kind == kind))


def sources_of(position: Calculable) -> list[str]:
    """The numbers that it links to."""
    return _referenced(position, POSITION)


def files_of(position: Calculable) -> list[str]:
    return _referenced(position, FILE)


def stands_alone(position: Calculable) -> bool:
    """It needs nothing of its project."""
    return not sources_of(position) and not files_of(position)


def renumbered_inputs(position: Calculable, numbers: Mapping[str, str]) -> Any:
    return _model_of(position).renumbered(position.inputs, numbers)


def takers_by_source(sources: Mapping[str, list[str]]) -> dict[str, list[str]]:
    """The positions that link to each one directly."""
    takers: dict[str, list[str]] = {number: [] for number in sources}
    for number, own in sources.items():
        for source in own:
            takers.setdefault(source, []).append(number)
    return takers


def named(numbers: Iterable[str], separator: str = ", ") -> str:
    names = [f"Pos. {verbatim(number)}" for number in numbers]
    if len(names) > MOST_NAMED:
        names[MOST_NAMED - 2 : -1] = ["…"]
    return separator.join(names)


class Network(Generic[PositionT]):
    def __init__(self, positions: Iterable[PositionT], files: Mapping[str, File]) -> None:
        self.by_number = {position.number: position for position in positions}
        self._files = files
        self._summaries: dict[str, Summary] = {}
        self._values_read: dict[str, Mapping[str, tuple[float, Unit]]] = {}
        self._cycles: dict[str, str] = {}
        """The message for each position that lies on one."""

    def outcome(self, number: str) -> Outcome:
        self._settle_sources(number)
        outcome = Outcome.of(self.by_number[number], self._context(number))
        self._summaries.setdefault(number, Summary.of(outcome))
        return outcome

    def context(self, number: str) -> Context:
        self._settle_sources(number)
        return self._context(number)

    def summary(self, number: str) -> Summary:
        self._settle_sources(number)
        self._settle(number)
        return self._summaries[number]

    def cycle_through(self, number: str) -> str:
        """The message that names it, if there is one."""
        self._settle_sources(number)
        return self._cycles.get(number, "")

    @cached_property
    def sources(self) -> dict[str, list[str]]:
        return {number: sources_of(position) for number, position in self.by_number.items()}

    @cached_property
    def takers(self) -> dict[str, list[str]]:
        return takers_by_source(self.sources)

    def dependents(self, number: str) -> list[str]:
        """Through any number of links, in the order of the Statik."""
        reached, waiting = {number}, [number]
        while waiting:
            new = set(self.takers[waiting.pop()]) - reached
            reached |= new
            waiting += new
        return [each for each in self.by_number if each in reached and each != number]

    def _summarize(self, position: PositionT, context: Context) -> Summary:
        return Summary.of(Outcome.of(position, context))

    def _settle(self, number: str) -> None:
        if number not in self._summaries:
            position = self.by_number[number]
            self._summaries[number] = self._summarize(position, self._context(number))

    def _settle_sources(self, start: str) -> None:
        """Depth first and without recursion, since a chain may be as long as the project."""
        path = [start]
        while path:
            source = next(filter(self._is_unsettled, self.sources[path[-1]]), None)
            if source is None:
                number = path.pop()
                if path:
                    self._settle(number)
            elif source in path:
                self._mark_cycle(path[path.index(source) :])
            else:
                path.append(source)

    def _is_unsettled(self, number: str) -> bool:
        return number in self.by_number and number not in self._summaries

    def _mark_cycle(self, cycle: list[str]) -> None:
        flow = [cycle[0], *reversed(cycle)]
        for number in cycle:
            self._cycles[number] = f"Die Lasten laufen im Kreis: {named(flow, ' → ')}."
            self._summaries[number] = Summary(Verdict("invalid"))

    def _context(self, number: str) -> Context:
        position = self.by_number[number]
        known = [source for source in self.sources[number] if source in self.by_number]
        read = _referenced(position, VALUES) if known else []
        return Context(
            {source: self._source(source, number, source in read) for source in known},
            {digest: self._files[digest] for digest in files_of(position) if digest in self._files},
            position.library,
        )

    def _values(self, number: str) -> Mapping[str, tuple[float, Unit]]:
        """A summary does not hold them, since few are ever read."""
        if number not in self._values_read:
            calculation = Outcome.of(self.by_number[number], self._context(number)).calculation
            values = calculation.sheet.values.items() if calculation else ()
            self._values_read[number] = {key: (each.value, each.unit) for key, each in values}
        return self._values_read[number]

    def _source(self, source: str, taker: str, is_read: bool) -> Source:
        summary = self._summaries[source]
        if summary.verdict.state != "invalid":
            return Source(summary.transfers, values=self._values(source) if is_read else {})
        invalid = f"{named([source])} ist ungültig; aus ihr lässt sich nichts übernehmen."
        return Source(problem=self._cycles.get(taker, invalid))
