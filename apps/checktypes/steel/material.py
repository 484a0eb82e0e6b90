"""Structural steel on a sheet. A value is printed when it is first used, and only then."""

from functools import cached_property
from typing import Any, NamedTuple, Unpack

from apps.checktypes.inputs import choice
from apps.checktypes.inputs.fields import Options
from apps.engine.expressions import Quantity
from apps.engine.functions import sqrt
from apps.engine.sheet import Sheet
from apps.engine.units import N_mm2, kN_m3, mm


class Strengths(NamedTuple):
    """In N/mm²."""

    f_y: float
    f_u: float


THIN_PLATE = 40 * mm
THICKEST_PLATE = 80 * mm
UP_TO_40_MM = {
    "S235": Strengths(235, 360),
    "S275": Strengths(275, 430),
    "S355": Strengths(355, 490),
}
UP_TO_80_MM = {
    "S235": Strengths(215, 360),
    "S275": Strengths(255, 410),
    "S355": Strengths(335, 470),
}
REFERENCE_STRENGTH = 235 * N_mm2
E_STEEL = 210_000 * N_mm2
G_STEEL = 81_000 * N_mm2
STEEL_WEIGHT = 78.5 * kN_m3
SOURCE = "DIN EN 1993-1-1, Tab. 3.1"


def steel_grade(**options: Unpack[Options]) -> Any:
    return choice("Stahlsorte", {grade: grade for grade in UP_TO_40_MM}, **options)


class Steel:
    """One part, whose thickest plate is `t`. `index` tells its symbols from another part's.

    A plate that is too thick is refused at `field`, or else at the input `t`.
    """

    def __init__(
        self,
        sheet: Sheet,
        grade: str,
        t: Quantity,
        *,
        index: str = "",
        role: str = "",
        field: str = "",
    ) -> None:
        self.sheet, self.grade, self.index = sheet, grade, index
        message = f"{SOURCE} nennt Festigkeiten nur für Dicken bis {THICKEST_PLATE}."
        sheet.require(t <= THICKEST_PLATE, message, field=field or t)
        is_thin = t <= THIN_PLATE
        self._strengths = (UP_TO_40_MM if is_thin else UP_TO_80_MM)[grade]
        sheet.material(f"Baustahl {grade} ({SOURCE})")
        name = f"Baustahl {grade}, t ≤ {THIN_PLATE if is_thin else THICKEST_PLATE}"
        self._facts = sheet.facts(f"{role}: {name}" if role else name, "DIN EN 1993-1-1, 3.2")

    def symbol(self, name: str) -> str:
        return f"{name}_{self.index}" if self.index else name

    @cached_property
    def f_y(self) -> Quantity:
        return self._facts.add(self.symbol("f_y"), self._strengths.f_y * N_mm2)

    @cached_property
    def f_u(self) -> Quantity:
        return self._facts.add(self.symbol("f_u"), self._strengths.f_u * N_mm2)

    @cached_property
    def E(self) -> Quantity:
        return self._facts.add(self.symbol("E"), E_STEEL)

    @cached_property
    def G(self) -> Quantity:
        return self._facts.add(self.symbol("G"), G_STEEL)

    @cached_property
    def epsilon(self) -> Quantity:
        epsilon = sqrt(REFERENCE_STRENGTH / self.f_y)
        return self.sheet.step(self.symbol("epsilon"), epsilon, "Materialbeiwert")

    @cached_property
    def gamma_M0(self) -> Quantity:
        return self.sheet.constant("gamma_M0", 1.0, "Teilsicherheit, Querschnitt")

    @cached_property
    def gamma_M1(self) -> Quantity:
        return self.sheet.constant("gamma_M1", 1.1, "Teilsicherheit, Stabilität")

    @cached_property
    def gamma_M2(self) -> Quantity:
        return self.sheet.constant("gamma_M2", 1.25, "Teilsicherheit, Bruch")

    @cached_property
    def f_yd(self) -> Quantity:
        """For the resistance of cross-sections."""
        f_yd = self.f_y / self.gamma_M0
        return self.sheet.step(self.symbol("f_yd"), f_yd, "Bemessungsstreckgrenze")
