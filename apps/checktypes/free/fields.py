"""The source and its choices as inputs."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from apps.checktypes.free.library import MAX_CHOICES, MAX_NAME
from apps.checktypes.free.parsing import Node, lines_of, readable_lines
from apps.checktypes.free.spelling import key_of
from apps.checktypes.free.syntax import (
    CHOOSING,
    arguments_of,
    is_call,
    names_a_position,
    position_numbers,
)
from apps.checktypes.inputs.model import Reference, Spec
from apps.checktypes.inputs.references import POSITION, VALUES
from apps.checktypes.inputs.scalars import LongTextSpec, TextSpec


def _formulas(source: str) -> list[tuple[str, Node]]:
    lines = [line for _, line in readable_lines(source) if line.kind in ("assignment", "constant")]
    return [(key_of(line.text), line.children[0]) for line in lines]


def choice_names(source: str) -> set[str]:
    return {name for name, formula in _formulas(source) if is_call(formula, *CHOOSING)}


def positions_named(source: str) -> dict[str, str]:
    """The number in each line like `Träger = POS("1.1")`."""
    formulas = [(name, formula) for name, formula in _formulas(source) if names_a_position(formula)]
    return {name: arguments_of(formula)[0].text.strip() for name, formula in formulas}


@dataclass(frozen=True, kw_only=True)
class SourceSpec(LongTextSpec):
    def references(self, raw: Any) -> Iterator[Reference]:
        if isinstance(raw, str) and "pos" in raw[: self.max_length].casefold():
            for _, line in readable_lines(raw):
                for number in position_numbers(line):
                    yield Reference(POSITION, number.text.strip())
                    yield Reference(VALUES, number.text.strip())

    def renumbered(self, raw: Any, numbers: Mapping[str, str]) -> Any:
        if not isinstance(raw, str):
            return raw
        lines = dict(lines_of(raw))
        for place, line in readable_lines(raw):
            for old in sorted(position_numbers(line), key=lambda node: -node.column):
                new, start = numbers.get(old.text.strip(), old.text), old.column
                lines[place] = lines[place][:start] + new + lines[place][start + len(old.text) :]
        return "\n".join(lines.values())


@dataclass(frozen=True, kw_only=True)
class ChoicesByNameSpec(Spec):
    """What is chosen in each line with GEW or AUSWAHL."""

    def parse(self, raw: Any) -> dict[str, str]:
        if not isinstance(raw, dict) or len(raw) > MAX_CHOICES:
            raise ValueError(f"Erwartet wird ein Objekt mit höchstens {MAX_CHOICES} Einträgen.")
        option = TextSpec(label="", max_length=200)
        return {
            key_of(name[:MAX_NAME]): option.validate(
                str(each) if type(each) in (int, float) else each
            )
            for name, each in raw.items()
        }

    def schema(self) -> dict[str, Any]:
        return {"type": "object", "additionalProperties": {"type": ["string", "number"]}}
