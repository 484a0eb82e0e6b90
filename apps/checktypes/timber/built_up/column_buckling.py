"""Buckling of a column of several parts, and the shear force that it puts on their joints."""

from apps.checktypes.inputs import Inputs, quantity
from apps.checktypes.timber.built_up.column_loads import Compression
from apps.checktypes.timber.material import Design
from apps.checktypes.timber.rules.stability import (
    Creep,
    buckling_factor_at,
    buckling_modulus,
    warn_if_very_slender,
)
from apps.engine.expressions import Expression, Quantity
from apps.engine.functions import sqrt
from apps.engine.sheet import Sheet
from apps.engine.units import kN, m

FEWEST_BAYS = 3


class BucklingLengths(Inputs):
    """The fields that the form of such a column opens with."""

    l_ef_y: Quantity = quantity(
        "Knicklänge um y",
        m,
        help="Für das Ausknicken, das die Verbindung der Teile beansprucht.",
        group="System",
    )
    l_ef_z: Quantity | None = quantity("Knicklänge um z", m, default=None, blank="wie um y")

    def length_about_z(self, sheet: Sheet) -> Quantity:
        if self.l_ef_z is None:
            return sheet.step("l_ef_z", self.l_ef_y, "Knicklänge um z", m)
        return self.l_ef_z


def require_bays(sheet: Sheet, l_ef_y: Quantity, l_1: Quantity) -> None:
    message = "Der Stab braucht mindestens drei Felder: höchstens ein Drittel der Knicklänge um y."
    sheet.require(l_ef_y >= FEWEST_BAYS * l_1, message, field=l_1)


def rectangle_slenderness(length: Expression, side: Expression) -> Expression:
    return sqrt(12) * length / side


def slenderness(
    sheet: Sheet, name: str, formula: Expression, label: str, clause: str = ""
) -> Quantity:
    result = sheet.step(name, formula, label, clause=clause)
    warn_if_very_slender(sheet, result)
    return result


class PressedPart:
    """One part under its share of the load."""

    def __init__(self, design: Design, creep: Creep, stress: Expression) -> None:
        timber = design.timber
        self.design = design
        self.sigma = design.sheet.step(timber.symbol("sigma_c_0_d"), stress, "Druckspannung")
        self.f_c_0_d = design.f_c_0_d
        self._E = buckling_modulus(timber, creep=creep)

    def verify_buckling(self, key: str, title: str, slenderness: Quantity, index: str) -> Quantity:
        """Returns k_c, whose symbol ends in `index`."""
        sheet, code = self.design.sheet, self.design.code
        k_c = buckling_factor_at(self.design.timber, slenderness, self._E, index)
        sheet.verify(key, self.sigma, k_c * self.f_c_0_d, title, clause=code.clause("buckling"))
        return k_c

    def verify_axes(
        self, lambda_ef: Quantity, lambda_z: Quantity, *, key: str = "", title: str = ""
    ) -> tuple[Quantity, Quantity]:
        """Returns k_c about y and z. `key` and `title` end those of the checks."""
        symbol = self.design.timber.symbol
        k_c_y, k_c_z = (
            self.verify_buckling(
                f"buckling_{axis}{key}", f"Knicken, {axis}-Achse{title}", value, symbol(axis)
            )
            for axis, value in (("y", lambda_ef), ("z", lambda_z))
        )
        return k_c_y, k_c_z


def shear_force(load: Compression, lambda_ef: Quantity, k_c_y: Quantity) -> Quantity:
    """V_d of the bowed column, which is taken as constant over its length."""
    sheet, code, F_d = load.design.sheet, load.design.code, load.F_d
    if reason := lambda_ef <= 30:
        formula = F_d / (120 * k_c_y)
    elif reason := lambda_ef < 60:
        formula = F_d * lambda_ef / (3600 * k_c_y)
    else:
        formula, reason = F_d / (60 * k_c_y), lambda_ef >= 60
    clause = code.clause("column_shear_force")
    label = "Querkraft beim Ausknicken"
    return sheet.step("V_d", formula, label, kN, clause=clause, because=reason)
