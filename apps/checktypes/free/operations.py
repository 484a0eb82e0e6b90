"""Operators, and the functions that need nothing but their arguments' values."""

import operator
from collections.abc import Callable, Sequence
from itertools import pairwise

from apps.checktypes.free.errors import Mistake
from apps.checktypes.free.values import Truth, of_dimension, of_one_dimension, spoken
from apps.engine import functions
from apps.engine.expressions import OPPOSITE_SIGNS, Comparison, Expression, Operation, Quantity
from apps.engine.units import ANGLE, NUMBER, SYSTEMS, Dimension, Unit, deg

LARGEST_EXPONENT = 100

RELATIONS = {"<=": "≤", ">=": "≥", "<>": "≠", "!=": "≠", "==": "="} | {s: s for s in "<>≤≥=≠"}

Function = Callable[[list[Expression], int], Expression]
"""Of the arguments and the column."""


def arithmetic(sign: str, left: Expression, right: Expression, column: int) -> Expression:
    if sign == "^":
        return power(left, right, column)
    if sign == "/":
        return left / right
    if sign in "*·⋅×":
        return left * right
    apply = operator.add if sign == "+" else operator.sub
    return apply(*of_one_dimension([left, right], column))


def power(base: Expression, exponent: Expression, column: int) -> Expression:
    if abs(of_dimension(exponent, NUMBER, column).value) > LARGEST_EXPONENT:
        raise Mistake(f"Ein Exponent darf höchstens {LARGEST_EXPONENT} betragen.", column)
    return base**exponent


def compared(sign: str, left: Expression, right: Expression, column: int) -> Truth:
    left, right = of_one_dimension([left, right], column)
    comparison = Comparison(left, sign, right)
    reason = comparison if comparison else Comparison(left, OPPOSITE_SIGNS[sign], right)
    return Truth(bool(comparison), (reason,))


def in_unit(value: Expression, unit: Unit, column: int) -> Expression:
    """`d[mm]` is the bare number; behind a bare number the unit is put on."""
    if unit.dimension == NUMBER:
        raise Mistake("In eckigen Klammern steht eine Einheit wie mm oder N/mm2.", column)
    if value.dimension == NUMBER:
        return value * unit
    value = of_dimension(value, unit.dimension, column)
    is_printable = any(system.holds(unit) for system in SYSTEMS)
    return value / (unit if is_printable else 1 * unit)


def interpolated(
    x: Expression, points: Sequence[tuple[Expression, Expression]], column: int
) -> Expression:
    """Never beyond the points."""
    x, *places = of_one_dimension([x, *(place for place, _ in points)], column)
    values = of_one_dimension([value for _, value in points], column)
    if any(right <= left for left, right in pairwise(places)):
        raise Mistake("Die Stützstellen müssen aufsteigen und verschieden sein.", column)
    if x < places[0] or x > places[-1]:
        reach = f"{spoken(places[0])} bis {spoken(places[-1])}"
        raise Mistake(f"{spoken(x)} liegt außerhalb der Stützstellen von {reach}.", column)
    return functions.interpolate(x, list(zip(places, values, strict=True)))


def _single(arguments: list[Expression], column: int) -> Expression:
    if len(arguments) != 1:
        raise Mistake("Diese Funktion nimmt genau ein Argument.", column)
    return arguments[0]


def _of_number(name: str, gives: Dimension = NUMBER) -> Function:
    def apply(arguments: list[Expression], column: int) -> Expression:
        return Operation(name, (of_dimension(_single(arguments, column), NUMBER, column),), gives)

    return apply


def _of_angle(name: str) -> Function:
    def apply(arguments: list[Expression], column: int) -> Expression:
        angle = _single(arguments, column)
        if angle.dimension == NUMBER:
            is_plain = isinstance(angle, Quantity) and not angle.name
            angle = angle.value * deg if is_plain else angle * deg
        return Operation(name, (of_dimension(angle, ANGLE, column),), NUMBER)

    return apply


def _extreme(choose: Callable[..., Expression]) -> Function:
    def apply(arguments: list[Expression], column: int) -> Expression:
        if len(arguments) < 2:
            raise Mistake("Erwartet werden mindestens zwei Werte, mit Semikolon getrennt.", column)
        return choose(*of_one_dimension(arguments, column))

    return apply


def _root(arguments: list[Expression], column: int) -> Expression:
    if len(arguments) == 2:
        return power(arguments[0], 1 / arguments[1], column)
    return functions.sqrt(_single(arguments, column))


FUNCTIONS: dict[str, Function] = {
    "WURZEL": _root,
    "ABS": lambda arguments, column: abs(_single(arguments, column)),
    "MIN": _extreme(functions.minimum),
    "MAX": _extreme(functions.maximum),
    **{name.upper(): _of_angle(name) for name in ("sin", "cos", "tan")},
    **{name.upper(): _of_number(name, ANGLE) for name in ("arcsin", "arccos", "arctan")},
    **{name.upper(): _of_number(name) for name in ("exp", "ln", "lg", "aufrunden", "abrunden")},
}
