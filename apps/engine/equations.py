"""A printed line: formula = values = result, such that a pocket calculator confirms it."""

from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from apps.engine.errors import CalculationError
from apps.engine.expressions import (
    Comparison,
    Expression,
    NumberIn,
    Operation,
    Quantity,
    WithUnit,
    apply,
    with_unit,
)
from apps.engine.notation import Notation
from apps.engine.numbers import DIGITS, EXACT_DIGITS, fixed, german, rounded, utilization_places
from apps.engine.printing import SymbolPrinter, ValuePrinter, shown_number
from apps.engine.units import (
    BASE_SYSTEM,
    LENGTH,
    SYSTEMS,
    Unit,
    UnitSystem,
    one,
    units_of,
)


@dataclass(frozen=True)
class Equation:
    """The parts between the equals signs. One that would repeat its neighbour is empty."""

    formula: str
    values: str
    unconverted: str
    """The result in the units of `values`, where these are not the result's own."""
    result: str
    assumed_units: str = ""
    """What an empirical formula takes its numbers in."""

    @property
    def derivation(self) -> list[str]:
        return [part for part in (self.formula, self.values, self.unconverted) if part]


def natural_unit(expression: Expression) -> Unit:
    """A single quantity keeps its unit; a formula takes the usual one of its dimension."""
    dimension = expression.dimension
    if isinstance(expression, Quantity) and expression.unit.dimension == dimension:
        return expression.unit
    known = units_of(dimension)
    return known[0] if known else Unit(str(dimension), str(dimension), 1, dimension)


def equation(expression: Expression, unit: Unit, notation: Notation) -> Equation:
    if isinstance(expression, Quantity):
        shown = Quantity(expression.value, unit, exact=expression.exact)
        formula = notation.symbol(expression.name) if expression.name else ""
        return Equation(formula, "", "", str(shown))
    result = rounded(expression.value / unit.factor)
    last_place = 10.0 ** min(result.adjusted() + 1 - DIGITS, 0)
    return _equation(expression, unit, result, last_place, notation)


def utilization_equation(ratio: Expression, notation: Notation) -> Equation:
    places = utilization_places(ratio.value)
    result = fixed(ratio.value, places)
    return _equation(ratio, one, result, 0.6 * 10.0**-places, notation)


def comparison_sides(comparison: Comparison, notation: Notation) -> tuple[Equation, Equation]:
    """Both sides in one unit."""
    left, right = comparison.left, comparison.right
    unit = natural_unit(left if isinstance(left, Quantity) else right)
    return equation(left, unit, notation), equation(right, unit, notation)


def _equation(
    expression: Expression, unit: Unit, result: Decimal, tolerance: float, notation: Notation
) -> Equation:
    nodes = list(expression.walk())
    system = _best_system(nodes, unit)
    digits = _digits_needed(expression, float(result) * unit.factor, tolerance * unit.factor)
    printer = ValuePrinter(notation, system, digits)
    formula = SymbolPrinter(notation).piece(expression).text
    values = printer.piece(expression).text
    unconverted = ""
    if not system.holds(unit) and result:
        converted = printer.converted(result, unit, pad=False).text
        unconverted = with_unit(converted, system.label(unit.dimension))
    return Equation(
        formula="" if formula == values else formula,
        values="" if values == german(result) else values,
        unconverted=unconverted,
        result=with_unit(german(result), unit.label),
        assumed_units=_assumed_units(nodes, notation),
    )


def _best_system(nodes: list[Expression], result_unit: Unit) -> UnitSystem:
    """The system that holds the result and all values but lengths, else N and mm."""
    if any(isinstance(node, NumberIn) for node in nodes):
        return BASE_SYSTEM
    units = [node.unit for node in nodes if isinstance(node, Quantity | WithUnit)]
    return _system_for(tuple(units), result_unit)


@lru_cache(4096)
def _system_for(units: tuple[Unit, ...], result_unit: Unit) -> UnitSystem:
    needed = [result_unit, *(unit for unit in units if unit.dimension != LENGTH)]
    fitting = [system for system in SYSTEMS if all(map(system.holds, needed))]
    if fitting:
        return max(fitting, key=lambda system: sum(map(system.holds, units)))
    # N and mm have no name for a mass.
    alike = units_of(result_unit.dimension)
    return next((system for system in SYSTEMS if any(map(system.holds, alike))), BASE_SYSTEM)


def _digits_needed(expression: Expression, printed_result: float, tolerance: float) -> int:
    """Differences and high powers need more digits than usual to give the printed result."""
    for digits in range(DIGITS, EXACT_DIGITS):
        try:
            if abs(_from_printed(expression, digits) - printed_result) <= tolerance:
                return digits
        except CalculationError:
            continue
    return EXACT_DIGITS


def _from_printed(expression: Expression, digits: int) -> float:
    values = [_from_printed(operand, digits) for operand in expression.operands]
    match expression:
        case Quantity():
            return float(shown_number(expression, digits)) * expression.unit.factor
        case NumberIn():
            return values[0] / expression.unit.factor
        case WithUnit():
            return values[0] * expression.unit.factor
        case Operation():
            return apply(expression.operator, values)
    raise TypeError(expression)


def _assumed_units(nodes: list[Expression], notation: Notation) -> str:
    printer = SymbolPrinter(notation)
    statements = [
        f"{printer.piece(node).text} in {node.unit.label}"
        for node in nodes
        if isinstance(node, NumberIn)
    ]
    return ", ".join(dict.fromkeys(statements))
