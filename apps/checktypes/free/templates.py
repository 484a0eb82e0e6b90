"""An office's template as a check type: its input lines and choices become the input model."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, ClassVar

from pydantic import create_model

from apps.checktypes.free.errors import Mistake
from apps.checktypes.free.evaluation import Evaluator
from apps.checktypes.free.interpreter import Given, run
from apps.checktypes.free.library import Library, TemplateRecord, library_in
from apps.checktypes.free.look_ups import LookUps, tables_with
from apps.checktypes.free.parsing import MAX_LINES, Node, lines_of, parse_line
from apps.checktypes.free.spelling import key_of
from apps.checktypes.free.syntax import (
    CHOOSING,
    is_call,
    names_a_position,
    position_numbers,
    words_in,
)
from apps.checktypes.free.tables import is_same_text
from apps.checktypes.free.values import PositionName, Value, signed_literal
from apps.checktypes.inputs import Inputs
from apps.checktypes.inputs.fields import field_of
from apps.checktypes.inputs.model import Reference, Spec
from apps.checktypes.inputs.references import FILE, POSITION, VALUES, PositionSpec
from apps.checktypes.inputs.scalars import ChoiceSpec, QuantitySpec, Sign
from apps.checktypes.registry import OFFICE_FAMILY, CheckType
from apps.engine.errors import WHOLE_INPUT, Refusal
from apps.engine.expressions import Quantity
from apps.engine.sheet import Sheet
from apps.engine.units import UNITS

MAX_INPUTS = 200


@dataclass(frozen=True, kw_only=True)
class _OptionSpec(ChoiceSpec):
    def parse(self, raw: Any) -> Any:
        matching = [option for option in self.options if is_same_text(option, str(raw)[:200])]
        return super().parse(matching[0] if matching else raw)


class _TemplateInputs(Inputs):
    picture_files: ClassVar[tuple[str, ...]] = ()

    @classmethod
    def references(cls, raw: Any) -> Iterator[Reference]:
        yield from (Reference(FILE, digest) for digest in cls.picture_files)
        for reference in super().references(raw):
            yield reference
            if reference.kind == POSITION:
                yield Reference(VALUES, reference.name)


def template_check_type(raw_library: Any) -> CheckType:
    """Raises `Refusal` at `source` for one that makes no form."""
    return _check_type(json.dumps(raw_library, sort_keys=True))


@lru_cache(maxsize=200)
def _check_type(library_json: str) -> CheckType:
    library = library_in(json.loads(library_json))
    template = library.template
    assert template is not None
    fields = _Form(library, template).fields
    definitions: dict[str, Any] = {
        name: (Any, field_of(spec)) for name, (spec, _) in fields.items()
    }
    model = create_model("TemplateInputs", __base__=_TemplateInputs, **definitions)
    model.example = {name: example for name, (_, example) in fields.items()}
    model.picture_files = tuple(template.pictures.values())

    def calculate(sheet: Sheet, i: Inputs, code: None) -> None:
        run(sheet, template.source, _given(template, i), field=WHOLE_INPUT)
        sheet.note("Die Formeln dieser Position stammen vom Büro, nicht vom Programm.")

    return CheckType(
        template.id,
        template.title,
        template.description,
        OFFICE_FAMILY,
        (),
        model,
        calculate,
        version=template.version,
    )


def _given(template: TemplateRecord, i: Inputs) -> Given:
    choices = dict(template.choices)
    inputs: dict[str, Value] = {}
    for name, spec in i.specs().items():
        value = getattr(i, name)
        if isinstance(spec, ChoiceSpec):
            choices[name] = value
        else:
            inputs[name] = value.named("") if isinstance(value, Quantity) else PositionName(value)
    return Given(choices, template.pictures, inputs, is_form=True)


class _Form:
    """Reads the fields off the source, each with its example. Headings become groups."""

    def __init__(self, library: Library, template: TemplateRecord) -> None:
        self.fields: dict[str, tuple[Spec, Any]] = {}
        self._template, self._look_ups = template, LookUps(Sheet(), tables_with(library))
        self._example = Evaluator()
        self._group, self._depth = "Eingaben", 0
        for number, line in lines_of(template.source):
            try:
                if number <= MAX_LINES and (node := parse_line(line)):
                    self._read(node)
            except Mistake as mistake:
                raise Refusal.at("source", mistake.located(number)) from None

    def _read(self, node: Node) -> None:
        self._depth += {"branch": 1, "end": -1}.get(node.kind, 0)
        if node.kind in ("heading", "subheading"):
            self._group = node.text
        field = self._field(node) if node.kind == "assignment" else None
        if field:
            self._add(node, *field)
        if not (field and isinstance(field[0], PositionSpec)) and position_numbers(node):
            message = 'Eine Vorlage nennt eine Position in eigener Zeile: Träger = POS("1.1").'
            raise Mistake(message, position_numbers(node)[0].column)

    def _field(self, node: Node) -> tuple[Spec, Any] | None:
        name, formula = key_of(node.text), node.children[0]
        label = words_in(node)[0] or name
        if is_call(formula, *CHOOSING):
            options = self._look_ups.options(self._example, formula, widest=True)
            spec = _OptionSpec(label=label, options={each: each for each in options})
            example = spec.spelling(self._template.choices.get(name) or self._first(formula))
            self._example.names[name] = options.get(example, example)
            return spec, example
        if self._depth:
            return None
        if names_a_position(formula):
            return PositionSpec(label=label, gives_values=True), ""
        if (value := signed_literal(formula)) is None:
            return None
        unit, number = value.unit, float(f"{value.number:.12g}")
        if unit.name not in UNITS:
            message = f"Für {unit.label} gibt es kein Eingabefeld; bitte erst in der Formel teilen."
            raise Mistake(message, formula.column)
        self._example.names[name] = value
        has_either_sign = formula.kind == "signed" or not number
        sign: Sign = "any" if has_either_sign else "not_negative"
        written = f"{number:.12g} {unit.name}" if unit.name else number
        return QuantitySpec(label=label, unit=unit, sign=sign), written

    def _first(self, call: Node) -> str:
        """Of what the example's earlier inputs leave to choose, where they suffice to tell."""
        try:
            return next(iter(self._look_ups.options(self._example, call)))
        except Mistake:
            return next(iter(self._look_ups.options(self._example, call, widest=True)))

    def _add(self, node: Node, spec: Spec, example: Any) -> None:
        name = key_of(node.text)
        if name in self.fields:
            raise Mistake(f"Die Eingabe „{node.text}“ steht doppelt.", node.column)
        if hasattr(_TemplateInputs, name) or name.startswith("model_") or name == "Config":
            raise Mistake(f"„{node.text}“ ist als Name einer Eingabe nicht möglich.", node.column)
        if len(self.fields) == MAX_INPUTS:
            raise Mistake(f"Eine Vorlage hat höchstens {MAX_INPUTS} Eingaben.", node.column)
        self.fields[name] = replace(spec, group=self._group), example
        self._group = ""
