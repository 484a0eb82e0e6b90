"""A reference case, calculated and set beside its expected and its published figures."""

import json
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Any

from apps.engine.expressions import expect_dimension
from apps.engine.numbers import format_exact, format_fixed, format_number
from apps.engine.sheet import Sheet
from apps.engine.units import UNITS, Unit

DATA = Path(__file__).parent / "data"
TOLERANCE = 0.01
SLACK_OF_A_NUMBER = 0.005
SLACK_OF_A_QUANTITY = 1e-4

Case = dict[str, Any]


@cache
def cases() -> list[Case]:
    files = sorted((DATA / "cases").glob("*.json"))
    return [case for file in files for case in json.loads(file.read_text(encoding="utf-8"))]


@dataclass(frozen=True)
class Pair:
    """A reference figure and ours, in the reference's unit."""

    key: str
    check_title: str
    """Empty for a value."""
    reference: float
    ours: float
    unit: Unit

    @property
    def agrees(self) -> bool:
        slack = SLACK_OF_A_QUANTITY if self.unit.name else SLACK_OF_A_NUMBER
        return abs(self.ours - self.reference) <= max(TOLERANCE * abs(self.reference), slack)

    @property
    def agrees_as_printed(self) -> bool:
        """A published figure may also be off by one in its last digit."""
        digits = Decimal(f"{self.reference:.12g}").as_tuple()
        last_place = 10.0 ** min(int(digits.exponent), 0 if self.unit.name else -2)
        return self.agrees or abs(self.ours - self.reference) <= last_place

    @property
    def printed(self) -> tuple[str, str, str]:
        """The reference, ours and the deviation."""
        ours = format_number(round(self.ours, 9), digits=5)
        if not self.reference:
            return "0", ours, "–"
        percent = round(100 * (self.ours - self.reference) / abs(self.reference), 1)
        sign = "+" if percent > 0 else ""
        return format_exact(self.reference), ours, f"{sign}{format_fixed(percent, 1)}\u00a0%"


def expected_pairs(case: Case, sheet: Sheet) -> list[Pair]:
    checks = [_check(key, figure, sheet) for key, figure in case.get("checks", {}).items()]
    return checks + [_value(key, figure, sheet) for key, figure in case["values"].items()]


def printed_pairs(case: Case, sheet: Sheet) -> list[Pair]:
    return [
        (_check if key in sheet.checks else _value)(key, figure, sheet)
        for key, figure in case.get("printed", {}).items()
    ]


def _check(key: str, utilization: float, sheet: Sheet) -> Pair:
    check = sheet.checks[key]
    return Pair(key, check.title, utilization, check.utilization, UNITS[""])


def _value(key: str, figure: str | float, sheet: Sheet) -> Pair:
    number, _, unit_name = str(figure).partition(" ")
    unit, quantity = UNITS[unit_name], sheet.values[key]
    expect_dimension(quantity, unit.dimension)
    return Pair(key, "", float(number), quantity.value / unit.factor, unit)
