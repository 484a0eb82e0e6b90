"""Concrete and reinforcing steel on a sheet. A value is printed when it is first used."""

from functools import cached_property
from typing import Any, NamedTuple, Unpack

from apps.checktypes.inputs import choice
from apps.checktypes.inputs.fields import Options
from apps.engine.expressions import Expression, Quantity
from apps.engine.sheet import Sheet
from apps.engine.svg import Pen
from apps.engine.units import N_mm2, kN_m3


class ConcreteValues(NamedTuple):
    """In N/mm²."""

    f_ck: float
    f_ctm: float
    E_cm: float


CLASSES = {
    "C20/25": ConcreteValues(20, 2.2, 30_000),
    "C25/30": ConcreteValues(25, 2.6, 31_000),
    "C30/37": ConcreteValues(30, 2.9, 33_000),
    "C35/45": ConcreteValues(35, 3.2, 34_000),
    "C40/50": ConcreteValues(40, 3.5, 35_000),
    "C45/55": ConcreteValues(45, 3.8, 36_000),
    "C50/60": ConcreteValues(50, 4.1, 37_000),
}
SOURCE = "DIN EN 1992-1-1, Tab. 3.1"
CONCRETE_WEIGHT = 25 * kN_m3
CONCRETE = Pen(fill="#e3e6df")


def concrete_class(**options: Unpack[Options]) -> Any:
    return choice("Betonfestigkeitsklasse", {name: name for name in CLASSES}, **options)


def widest_flange(L_e: Expression) -> Expression:
    """What a slab gives one girder at most, L_e/8 on either side (5.4.1.2)."""
    return L_e / 4


class Concrete:
    def __init__(self, sheet: Sheet, name: str) -> None:
        self.sheet, self._values = sheet, CLASSES[name]
        sheet.material(f"Beton {name} ({SOURCE})")
        self._facts = sheet.facts(f"Beton {name}", SOURCE)

    @cached_property
    def f_ck(self) -> Quantity:
        return self._facts.add("f_ck", self._values.f_ck * N_mm2)

    @cached_property
    def f_ctm(self) -> Quantity:
        return self._facts.add("f_ctm", self._values.f_ctm * N_mm2)

    @cached_property
    def E_cm(self) -> Quantity:
        return self._facts.add("E_cm", self._values.E_cm * N_mm2)

    @cached_property
    def f_cd(self) -> Quantity:
        """Without the factor 0.85, which DIN EN 1994-1-1 writes into its formulas."""
        gamma_C = self.sheet.constant("gamma_C", 1.5, "Teilsicherheit, Beton")
        return self.sheet.step(
            "f_cd", self.f_ck / gamma_C, "Betondruckfestigkeit", clause="2.4.1.2"
        )


class ReinforcingSteel:
    def __init__(self, sheet: Sheet, name: str = "B500B") -> None:
        self.sheet = sheet
        sheet.material(f"Betonstahl {name} (DIN 488-1)")
        self._facts = sheet.facts(f"Betonstahl {name}", "DIN 488-1")

    @cached_property
    def f_sk(self) -> Quantity:
        return self._facts.add("f_sk", 500 * N_mm2)

    @cached_property
    def f_sd(self) -> Quantity:
        gamma_S = self.sheet.constant("gamma_S", 1.15, "Teilsicherheit, Betonstahl")
        return self.sheet.step("f_sd", self.f_sk / gamma_S, "Streckgrenze, Betonstahl")
