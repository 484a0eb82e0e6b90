"""Formulas that know their value, their dimension and how they were written.

Arithmetic on quantities builds a tree and evaluates it at once. The plain numbers 0 and 1 drop
out of sums and products, so that a factor which a code does not have leaves no trace in print.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import cast

from apps.engine.errors import CalculationError, DimensionError
from apps.engine.numbers import DIGITS, EXACT_DIGITS, format_number, is_at_most
from apps.engine.units import NUMBER, Dimension, Unit, one


def _add(first: float, second: float) -> float:
    """What cancels is exactly 0, and not noise with a sign that a branch would follow."""
    return 0.0 if math.isclose(first, -second, rel_tol=1e-13) else first + second


ARITHMETIC: dict[str, Callable[..., float]] = {
    "+": _add,
    "-": lambda first, second: _add(first, -second),
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "neg": operator.neg,
    "abs": abs,
    "sqrt": math.sqrt,
    "exp": math.exp,
    "min": min,
    "max": max,
    "sin": lambda angle: math.sin(math.radians(angle)),
    "cos": lambda angle: math.sin(math.radians(90 - angle)),  # exactly 0 at 90°
    "tan": lambda angle: ARITHMETIC["sin"](angle) / ARITHMETIC["cos"](angle),
    "ln": math.log,
    "lg": math.log10,
    "aufrunden": lambda number: math.ceil(round(number, 9)),
    "abrunden": lambda number: math.floor(round(number, 9)),
    "arcsin": lambda ratio: math.degrees(math.asin(ratio)),
    "arccos": lambda ratio: math.degrees(math.acos(ratio)),
    "arctan": lambda ratio: math.degrees(math.atan(ratio)),
}


def apply(name: str, values: Sequence[float]) -> float:
    try:
        return ARITHMETIC[name](*values)
    except ZeroDivisionError:
        raise CalculationError("Division durch null") from None
    except (ValueError, OverflowError):
        raise CalculationError("Wurzel, Potenz oder Funktion ohne reellen Wert") from None


class Expression:
    __slots__ = ("dimension", "operands", "value")

    def __init__(
        self, value: float, dimension: Dimension, operands: tuple[Expression, ...] = ()
    ) -> None:
        if not math.isfinite(value):
            raise CalculationError("Zahl außerhalb des Rechenbereichs")
        self.value = float(value)
        """In N, mm, s and degrees."""
        self.dimension = dimension
        self.operands = operands

    def walk(self) -> Iterator[Expression]:
        waiting = [self]
        while waiting:
            node = waiting.pop()
            yield node
            waiting += node.operands[::-1]

    def __add__(self, other: Operand) -> Expression:
        return self if _is_plain(other, 0) else alike("+", self, other)

    def __radd__(self, other: float) -> Expression:
        return self if _is_plain(other, 0) else alike("+", other, self)

    def __sub__(self, other: Operand) -> Expression:
        return self if _is_plain(other, 0) else alike("-", self, other)

    def __rsub__(self, other: float) -> Expression:
        return alike("-", other, self)

    def __mul__(self, other: Operand | Unit) -> Expression:
        if isinstance(other, Expression):
            return Operation("*", (self, other), self.dimension.times(other.dimension))
        if isinstance(other, Unit):
            return WithUnit(self, other)
        return self if other == 1 else self * as_expression(other)

    def __rmul__(self, other: float) -> Expression:
        return self if _is_plain(other, 1) else as_expression(other) * self

    def __truediv__(self, other: Operand | Unit) -> Expression:
        if isinstance(other, Unit):
            return NumberIn(self, other)
        if _is_plain(other, 1):
            return self
        divisor = as_expression(other)
        if isinstance(self, Operation) and self.operator == "/":
            # One fraction bar reads better than two.
            numerator, denominator = self.operands
            return numerator / (divisor * denominator)
        return Operation("/", (self, divisor), self.dimension.over(divisor.dimension))

    def __rtruediv__(self, other: float) -> Expression:
        return as_expression(other) / self

    def __pow__(self, other: Operand) -> Expression:
        if _is_plain(other, 1):
            return self
        exponent = as_expression(other)
        expect_dimension(exponent, NUMBER)
        return Operation("^", (self, exponent), self.dimension.power(exponent.value))

    def __neg__(self) -> Expression:
        return Operation("neg", (self,), self.dimension)

    def __abs__(self) -> Expression:
        return Operation("abs", (self,), self.dimension)

    def __le__(self, other: Operand) -> Comparison:
        return Comparison.of(self, "≤", other)

    def __lt__(self, other: Operand) -> Comparison:
        return Comparison.of(self, "<", other)

    def __ge__(self, other: Operand) -> Comparison:
        return Comparison.of(self, "≥", other)

    def __gt__(self, other: Operand) -> Comparison:
        return Comparison.of(self, ">", other)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Expression | int | float):
            return NotImplemented
        return bool(self <= other) and bool(self >= other)

    def __bool__(self) -> bool:
        raise TypeError("A quantity has no truth value: compare it with 0 or with None.")


Operand = Expression | float


class Quantity(Expression):
    """A leaf of a formula: an input, a table value, a step's result or a constant."""

    __slots__ = ("exact", "name", "path", "unit")

    def __init__(
        self, value: float, unit: Unit, name: str = "", *, exact: bool = False, path: str = ""
    ) -> None:
        super().__init__(value, unit.dimension)
        self.unit = unit
        self.name = name
        self.exact = exact
        """Typed or tabulated, and therefore printed with all its digits."""
        self.path = path
        """The input field that it came from, if any."""

    @property
    def number(self) -> float:
        """The value in its own unit."""
        return self.value / self.unit.factor

    def named(self, name: str, path: str = "") -> Quantity:
        return Quantity(self.value, self.unit, name, exact=self.exact, path=path)

    def __int__(self) -> int:
        return round(self.number)

    def __str__(self) -> str:
        digits = EXACT_DIGITS if self.exact else DIGITS
        return with_unit(format_number(self.number, digits), self.unit.label)

    def __repr__(self) -> str:
        return f"<{self.name} = {self}>"


def with_unit(number: str, unit_label: str) -> str:
    return number + unit_label if unit_label in ("", "°") else f"{number}\u00a0{unit_label}"


class Operation(Expression):
    __slots__ = ("operator",)

    def __init__(self, name: str, operands: tuple[Expression, ...], dimension: Dimension) -> None:
        super().__init__(apply(name, [operand.value for operand in operands]), dimension, operands)
        self.operator = name


class NumberIn(Expression):
    """`d / mm`: the bare number that an empirical formula takes."""

    __slots__ = ("unit",)

    def __init__(self, operand: Expression, unit: Unit) -> None:
        expect_dimension(operand, unit.dimension)
        super().__init__(operand.value / unit.factor, NUMBER, (operand,))
        self.unit = unit


class WithUnit(Expression):
    """`formula * N_mm2`: the unit in which an empirical formula answers."""

    __slots__ = ("unit",)

    def __init__(self, operand: Expression, unit: Unit) -> None:
        expect_dimension(operand, NUMBER)
        super().__init__(operand.value * unit.factor, unit.dimension, (operand,))
        self.unit = unit


OPPOSITE_SIGNS = {"<": "≥", "≤": ">", ">": "≤", "≥": "<", "=": "≠", "≠": "="}


@dataclass(frozen=True, eq=False)
class Comparison:
    """Works in an `if`, and can be printed as the reason for a branch or as a limit."""

    left: Expression
    sign: str
    right: Expression

    @classmethod
    def of(cls, left: Operand, sign: str, right: Operand) -> Comparison:
        first, second = same_dimension(left, right)
        return cls(first, sign, second)

    @property
    def ascending(self) -> tuple[Expression, Expression]:
        """The side that should be the smaller one, then the other."""
        return (self.left, self.right) if self.sign in "≤<" else (self.right, self.left)

    def __bool__(self) -> bool:
        smaller, larger = self.ascending
        if self.sign in "=≠":
            return (smaller == larger) == (self.sign == "=")
        if self.sign in "≤≥":
            return is_at_most(smaller.value, larger.value)
        return not is_at_most(larger.value, smaller.value)


def as_expression(operand: Operand) -> Expression:
    return operand if isinstance(operand, Expression) else Quantity(operand, one, exact=True)


def expect_dimension(expression: Expression, dimension: Dimension) -> None:
    if expression.dimension != dimension:
        raise DimensionError(f"{expression.dimension} passt nicht zu {dimension}")


def same_dimension(*operands: Operand) -> tuple[Expression, ...]:
    """The operands as expressions of one dimension, which a plain 0 adopts."""
    known = [operand.dimension for operand in operands if isinstance(operand, Expression)]
    if known and known.count(known[0]) == len(operands):  # The usual case, and a hot one.
        return cast(tuple[Expression, ...], operands)
    dimension = known[0] if known else NUMBER
    expressions = []
    for operand in operands:
        expression = as_expression(operand)
        if _is_plain(operand, 0):
            expression.dimension = dimension
        expect_dimension(expression, dimension)
        expressions.append(expression)
    return tuple(expressions)


def alike(name: str, *operands: Operand) -> Expression:
    """An operation whose operands and result share one dimension."""
    expressions = same_dimension(*operands)
    return Operation(name, expressions, expressions[0].dimension)


def _is_plain(operand: Operand, number: int) -> bool:
    return not isinstance(operand, Expression) and operand == number
