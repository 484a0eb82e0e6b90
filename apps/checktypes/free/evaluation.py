"""From the tree of an expression to its value."""

import difflib
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from apps.checktypes.free import operations
from apps.checktypes.free.errors import Mistake
from apps.checktypes.free.parsing import Node
from apps.checktypes.free.spelling import key_of
from apps.checktypes.free.syntax import arguments_of, function_name
from apps.checktypes.free.tables import is_same_text
from apps.checktypes.free.values import (
    Reason,
    Truth,
    Value,
    literal,
    numeric,
    signed_literal,
    truth,
    unit_in,
    within_range,
)
from apps.engine.errors import CalculationError
from apps.engine.expressions import Expression, as_expression
from apps.engine.functions import PI, sqrt
from apps.engine.units import NUMBER

LOGIC = ("WENN", "UND", "ODER", "NICHT")
MAX_REASONS = 20
_PLAIN_DIGITS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-", "^")

LookUp = Callable[["Evaluator", Node], Value]


def suggestion(word: str, known: list[str]) -> str:
    close = difflib.get_close_matches(word, known, n=1)
    return f" Meinen Sie „{close[0]}“?" if close else ""


@dataclass
class Evaluator:
    names: dict[str, Value] = field(default_factory=dict)
    look_ups: Mapping[str, LookUp] = field(default_factory=dict)
    """The functions that read tables and other positions."""
    reasons: list[Reason] = field(default_factory=list)
    """Why each WENN took its branch."""

    from_radians: set[str] = field(default_factory=set)
    """The names of pure numbers that follow from π or from an angle in radians."""

    def define(self, name: str, formula: Node, value: Value) -> None:
        self.names[name] = value
        if (
            isinstance(value, Expression)
            and value.dimension == NUMBER
            and self._has_radians(formula)
        ):
            self.from_radians.add(name)

    def _has_radians(self, formula: Node) -> bool:
        names = {key_of(node.text) for node in formula.walk() if node.kind == "name"}
        units = {node.text for node in formula.walk() if node.kind == "in_unit"}
        has_pi = "pi" in {name.casefold() for name in names}
        return has_pi or "rad" in units or bool(names & self.from_radians)

    def value(self, node: Node) -> Value:
        try:
            return within_range(self._value(node), node.column)
        except CalculationError as error:
            raise Mistake(f"{error}.", node.column) from None

    def number(self, node: Node) -> Expression:
        return numeric(self.value(node), node)

    def truth(self, node: Node) -> Truth:
        return truth(self.value(node), node)

    def _value(self, node: Node) -> Value:
        match node.kind:
            case "number":
                return self._literal(node)
            case "string":
                return node.text
            case "name":
                return self._named(node)
            case "brackets":
                return self.value(node.children[0])
            case "signed":
                if (plain := signed_literal(node)) is not None:
                    return plain
                operand = self.number(node.children[0])
                return operand if node.text == "+" else -operand
            case "root":
                return sqrt(self.number(node.children[0]))
            case "magnitude":
                return abs(self.number(node.children[0]))
            case "in_unit":
                return operations.in_unit(self.number(node.children[0]), unit_in(node), node.column)
            case "raised":
                return self._raised(self._base(node.children[0]), node.text, node.column)
            case "raised_call":
                call = Node("call", node.column, (node.text[:3],), node.children)
                return self._raised(self.number(call), node.text[3:], node.column)
            case "call":
                return self._call(node)
        return self._operation(node)

    def _literal(self, node: Node) -> Expression:
        if node.tokens[-1] in ("d", "s", "N") and node.tokens[-1] in self.names:
            message = f"Vor „{node.tokens[-1]}“ fehlt ein Malzeichen; ohne wäre es eine Einheit."
            raise Mistake(message, node.column)
        return literal(node)

    def _named(self, node: Node) -> Value:
        key = key_of(node.text)
        if key in self.names:
            return self.names[key]
        if key.casefold() == "pi":
            return PI
        hint = suggestion(key, list(self.names))
        raise Mistake(f"„{node.text}“ ist bis hierher nicht festgelegt.{hint}", node.column)

    def _base(self, node: Node) -> Expression:
        if node.kind == "number" and node.tokens[1:]:
            raise Mistake("Ein Wert mit Einheit braucht vor einer Potenz Klammern.", node.column)
        return self.number(node)

    def _raised(self, base: Expression, exponent: str, column: int) -> Expression:
        number = float(exponent.translate(_PLAIN_DIGITS)[:9])
        return operations.power(base, as_expression(number), column)

    def _operation(self, node: Node) -> Value:
        sign, (left, right) = node.text, node.children
        if sign.upper() in ("UND", "ODER"):
            return self._joined(sign.upper(), node.children)
        if sign in operations.RELATIONS:
            return self._compared(operations.RELATIONS[sign], node)
        first = self._base(left) if sign == "^" else self.number(left)
        return operations.arithmetic(sign, first, self.number(right), node.column)

    def _compared(self, sign: str, node: Node) -> Truth:
        left, right = map(self.value, node.children)
        if isinstance(left, str) and isinstance(right, str) and sign in "=≠":
            is_same = is_same_text(left, right)
            first = node.children[0]
            subject = key_of(first.text) if first.kind == "name" else f"„{left}“"
            reason = f"{subject} {'=' if is_same else '≠'} „{right}“"
            return Truth(is_same == (sign == "="), (reason,))
        first_number, second_number = map(numeric, (left, right), node.children)
        return operations.compared(sign, first_number, second_number, node.column)

    def _joined(self, word: str, conditions: tuple[Node, ...]) -> Truth:
        """Stops at the first that decides, so that it can guard the next."""
        decides = word == "ODER"
        reasons: list[Reason] = []
        for condition in conditions:
            result = self.truth(condition)
            if result.holds == decides:
                return result
            reasons.extend(each for each in result.reasons if each not in reasons)
            if len(reasons) > MAX_REASONS:
                raise Mistake(
                    f"Eine Bedingung hat höchstens {MAX_REASONS} Teile.", condition.column
                )
        return Truth(not decides, tuple(reasons))

    def _call(self, node: Node) -> Value:
        name, arguments = function_name(node), arguments_of(node)
        if name in operations.FUNCTIONS:
            values = list(map(self.number, arguments))
            is_bare = any(value.dimension == NUMBER for value in values)
            if name in ("SIN", "COS", "TAN") and is_bare and self._has_radians(node):
                message = (
                    "Eine reine Zahl zählt hier in Grad. Bitte (…)[rad] oder (…)[°] schreiben."
                )
                raise Mistake(message, node.column)
            return operations.FUNCTIONS[name](values, node.column)
        if name in self.look_ups:
            return self.look_ups[name](self, node)
        if name == "WENN":
            return self._chosen(node)
        if name in ("UND", "ODER") and arguments:
            return self._joined(name, arguments)
        if name == "NICHT" and len(arguments) == 1:
            result = self.truth(arguments[0])
            return Truth(not result.holds, result.reasons)
        if name in LOGIC:
            raise Mistake(f"Die Zahl der Bedingungen passt nicht zu {name}.", node.column)
        hint = suggestion(name, [*operations.FUNCTIONS, *LOGIC, *self.look_ups])
        raise Mistake(f"Die Funktion „{node.text}“ ist unbekannt.{hint}", node.column)

    def _chosen(self, node: Node) -> Value:
        """Only the branch that applies is calculated. Without a third, the condition must hold."""
        arguments = arguments_of(node)
        if len(arguments) not in (2, 3):
            raise Mistake("WENN nimmt Bedingung, Dann-Wert und Sonst-Wert.", node.column)
        condition = self.truth(arguments[0])
        if not condition.holds and len(arguments) == 2:
            raise Mistake("Die Bedingung gilt nicht, und WENN hat keinen Sonst-Wert.", node.column)
        self.reasons.extend(condition.reasons)
        return self.value(arguments[1 if condition.holds else 2])
