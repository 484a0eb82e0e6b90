"""Runs a source line by line, and writes each on the sheet."""

import time
from collections.abc import Mapping
from dataclasses import dataclass, field

from apps.checktypes.free.errors import Mistake, Unfinished
from apps.checktypes.free.evaluation import Evaluator
from apps.checktypes.free.library import library_in
from apps.checktypes.free.look_ups import LookUps, tables_with
from apps.checktypes.free.operations import RELATIONS
from apps.checktypes.free.parsing import MAX_LINES, Node, lines_of, parse_line
from apps.checktypes.free.spelling import key_of
from apps.checktypes.free.syntax import CHOOSING, arguments_of, is_call, names_a_position, words_in
from apps.checktypes.free.tables import Cell, is_same_text
from apps.checktypes.free.values import (
    PositionName,
    Reason,
    Truth,
    Value,
    of_dimension,
    of_one_dimension,
    unit_in,
)
from apps.checktypes.inputs.references import attached
from apps.engine.equations import natural_unit
from apps.engine.errors import Refusal
from apps.engine.expressions import Comparison, Expression, Quantity
from apps.engine.items import Check, Picture, Premise, Setting
from apps.engine.sheet import Sheet
from apps.engine.symbols import verbatim
from apps.engine.units import NUMBER

MAX_SECONDS = 3
"""Of this thread's processor time, so that a busy machine changes no verdict."""
MAX_BLOCK_DEPTH = 10
MOST_LISTED_OPTIONS = 12


@dataclass(frozen=True)
class Given:
    """What comes from beside the source."""

    choices: Mapping[str, str] = field(default_factory=dict)
    pictures: Mapping[str, str] = field(default_factory=dict)
    inputs: Mapping[str, Value] = field(default_factory=dict)
    """A template's form, in place of what its input lines say."""
    is_form: bool = False


@dataclass
class _Block:
    line: int
    condition: Truth | None
    """None within a block that does not apply."""
    is_in_else: bool = False

    @property
    def applies(self) -> bool:
        return self.condition is not None and self.condition.holds != self.is_in_else


def run(sheet: Sheet, source: str, given: Given, *, field: str) -> None:
    """Raises `Unfinished` at `field`, or at the template's input that is to blame."""
    interpreter, number = _Interpreter(sheet, given), 0
    deadline = time.thread_time() + MAX_SECONDS
    try:
        for number, line in lines_of(source):
            if number > MAX_LINES and line.strip():
                raise Mistake(f"Eine Berechnung hat höchstens {MAX_LINES} Zeilen.", 1)
            if time.thread_time() > deadline:
                raise Mistake(f"Die Berechnung dauert länger als {MAX_SECONDS} Sekunden.", 1)
            if node := parse_line(line):
                interpreter.execute(node, number)
        if interpreter.blocks:
            number = interpreter.blocks[-1].line
            raise Mistake("Zu diesem „Falls“ fehlt das „Ende“.", 1)
    except Mistake as mistake:
        if given.is_form and mistake.field in {*given.inputs, *given.choices}:
            raise Unfinished(mistake.field, str(mistake), sheet) from None
        raise Unfinished(field, mistake.located(number), sheet) from None


class _Interpreter:
    def __init__(self, sheet: Sheet, given: Given) -> None:
        self.sheet, self.given = sheet, given
        self.look_ups = LookUps(sheet, tables_with(library_in(sheet.context.library)))
        self.evaluator = Evaluator(look_ups=self.look_ups.functions())
        self.blocks: list[_Block] = []
        self._check_keys: set[str] = set()

    def execute(self, node: Node, line: int) -> None:
        self.evaluator.reasons = []
        applies = all(block.applies for block in self.blocks)
        if node.kind == "branch":
            self._open(node, line, applies)
        elif node.kind in ("otherwise", "end"):
            self._continue(node)
        elif applies:
            self._statement(node)

    def _statement(self, node: Node) -> None:
        sheet = self.sheet
        texts = [child.text for child in node.children if child.kind == "string"]
        match node.kind:
            case "assignment" | "constant":
                self._assign(node)
            case "check" | "limit":
                self._verify(node)
            case "requirement":
                self._require(*node.children)
            case "picture":
                self._picture(node)
            case "heading":
                sheet.heading(node.text)
            case "subheading":
                sheet.subheading(node.text)
            case "text":
                sheet.text(*texts)
            case "note":
                sheet.note(*texts)
            case "warning":
                sheet.warn(*texts)
            case "skip":
                sheet.skip(*texts)

    def _open(self, node: Node, line: int, applies: bool) -> None:
        if len(self.blocks) == MAX_BLOCK_DEPTH:
            raise Mistake(f"Höchstens {MAX_BLOCK_DEPTH} „Falls“ passen ineinander.", node.column)
        condition = self.evaluator.truth(node.children[0]) if applies else None
        self.blocks.append(_Block(line, condition))
        if condition is not None:
            # Also where it fails, so that a reviewer sees why a part is missing.
            self._state([*self.evaluator.reasons, *condition.reasons], "Fallunterscheidung")

    def _continue(self, node: Node) -> None:
        if not self.blocks or (node.kind == "otherwise" and self.blocks[-1].is_in_else):
            raise Mistake("Davor fehlt ein „Falls“.", node.column)
        if node.kind == "end":
            self.blocks.pop()
        else:
            self.blocks[-1].is_in_else = True

    def _state(self, reasons: list[Reason], label: str = "Es gilt") -> None:
        if reasons:
            self.sheet.put(Premise(label, tuple(reasons)))

    def _assign(self, node: Node) -> None:
        name, (formula, shown_in, _) = key_of(node.text), node.children
        if name in self.evaluator.names:
            raise Mistake(f"„{node.text}“ ist schon festgelegt.", node.column)
        label, clause = words_in(node)
        value: Value
        if name in self.given.inputs:
            value = self.given.inputs[name]
        elif is_call(formula, *CHOOSING):
            value = self._choose(name, label, formula)
        elif names_a_position(formula):
            value = PositionName(arguments_of(formula)[0].text.strip())
        elif is_call(formula, "TAB", "POS"):
            found = self.look_ups.found(self.evaluator, formula)
            value, label = found.value, f"{label} ({found.origin})" if label else found.origin
        else:
            value = self.evaluator.value(formula)

        if isinstance(value, Expression):
            value = self._step(name, value, shown_in, label, clause)
        elif shown_in.tokens:
            raise Mistake("Nur eine Zahl hat eine Einheit.", shown_in.column)
        elif not isinstance(value, Truth):
            self._state(self.evaluator.reasons)
            text = value if isinstance(value, str) else f"Pos. {verbatim(value.number)}"
            self.sheet.put(Setting(name, text, label, clause))
        self.evaluator.define(name, formula, value)

    def _step(
        self, name: str, formula: Expression, shown_in: Node, label: str, clause: str
    ) -> Quantity:
        unit = unit_in(shown_in) if shown_in.tokens else natural_unit(formula)
        formula = of_dimension(formula, unit.dimension, shown_in.column)
        because = None
        match self.evaluator.reasons:
            case [Comparison() as only]:
                because = only
            case reasons:
                self._state(reasons)
        result = self.sheet.step(name, formula, label, unit, clause=clause, because=because)
        self.sheet.publish(name, result)
        return result

    def _choose(self, name: str, label: str, call: Node) -> Cell:
        options = self.look_ups.options(self.evaluator, call)
        self.sheet.offers[name] = label, list(options)
        chosen = self.given.choices.get(name, next(iter(options)))
        for text, cell in options.items():
            if is_same_text(text, chosen):
                return cell
        listed = ", ".join([*options][:MOST_LISTED_OPTIONS])
        more = " …" if len(options) > MOST_LISTED_OPTIONS else "."
        message = f"„{chosen}“ steht hier nicht zur Wahl, sondern: {listed}{more}"
        raise Mistake(message, call.column, field=name)

    def _verify(self, node: Node) -> None:
        key, condition = key_of(node.text), node.children[1]
        title, clause = words_in(node)
        sign = RELATIONS.get(condition.text, "") if condition.kind == "operation" else ""
        if not sign or sign in "=≠":
            raise Mistake("Ein Nachweis vergleicht zwei Werte, etwa E_d <= R_d.", condition.column)
        if key in self._check_keys:
            raise Mistake(f"Den Nachweis „{node.text}“ gibt es schon.", node.column)
        self._check_keys.add(key)
        sides = [self.evaluator.number(side) for side in condition.children]
        left, right = of_one_dimension(sides, condition.column)
        comparison = Comparison(left, sign, right)
        demand, resistance = comparison.ascending
        if resistance.value <= 0:
            raise Mistake("Die größere Seite muss größer als null sein.", condition.column)
        if demand.value < 0:
            message = "Die Beanspruchung ist negativ; ihren Betrag gibt ABS(…)."
            raise Mistake(message, condition.column)
        self._state(self.evaluator.reasons)
        title = title or node.text
        if node.kind == "limit":
            self.sheet.verify_limits(key, title, {title: comparison}, clause=clause)
        else:
            ratio = demand if _is_plain_one(resistance) else demand / resistance
            self.sheet.put(Check(key, title, clause, ratio, bool(comparison)))

    def _require(self, condition: Node, message: Node) -> None:
        result = self.evaluator.truth(condition)
        if not result.holds:
            names = [key_of(each.text) for each in condition.walk() if each.kind == "name"]
            blamed = next((name for name in names if name in self.given.inputs), "")
            raise Mistake(message.text, condition.column, field=blamed)
        self._state([*self.evaluator.reasons, *result.reasons], "Voraussetzung")

    def _picture(self, node: Node) -> None:
        name, caption = words_in(node)
        if name not in self.given.pictures:
            raise Mistake(f"Unter „Bilder“ fehlt ein Bild mit dem Namen „{name}“.", node.column)
        try:
            attached(self.sheet.context, self.given.pictures[name], is_pdf=False, field="")
        except Refusal as refusal:
            raise Mistake(refusal.text, node.column) from None
        self.sheet.put(Picture(self.given.pictures[name], caption))


def _is_plain_one(value: Expression) -> bool:
    is_plain = isinstance(value, Quantity) and not value.name
    return is_plain and value.dimension == NUMBER and value.value == 1
