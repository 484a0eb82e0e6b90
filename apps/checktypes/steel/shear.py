"""The shear resistance of a web, and what high shear costs (DIN EN 1993-1-1, 6.2.6 and 6.2.8)."""

from typing import TypeVar

from apps.checktypes.steel.material import Steel
from apps.checktypes.steel.sections import SteelSection
from apps.engine.beam import Array
from apps.engine.expressions import Expression, Quantity
from apps.engine.functions import minimum, sqrt
from apps.engine.sheet import Sheet
from apps.engine.units import cm3, kN

STOCKY_WEB = 60
"""72/η with η = 1.2: the largest h_w/(t_w·ε) that needs no check of shear buckling."""
HIGH_SHEAR = 0.5
"""The share of V_pl_Rd above which shear lowers the other resistances."""

Ratio = TypeVar("Ratio", Expression, Array)


def verify_web_shear(
    section: SteelSection,
    steel: Steel,
    V: Expression,
    name: str = "V_pl_Rd",
    *,
    clause: str = "6.2.6",
    buckling_clause: str = "6.2.6(6)",
) -> Quantity:
    """Check the magnitude `V`. Returns the resistance, which is printed as `name`."""
    _require_stocky_web(section, steel, buckling_clause)
    resistance = shear_resistance(steel, section.A_v, name, clause=clause)
    steel.sheet.verify("shear", V, resistance, "Querkraft", clause=clause)
    return resistance


def _require_stocky_web(section: SteelSection, steel: Steel, clause: str) -> None:
    slenderness = section.h_w / section.t_w
    is_stocky = slenderness <= STOCKY_WEB * steel.epsilon
    message = f"Der Steg ist schlanker als {STOCKY_WEB} ε; Schubbeulen ist nicht erfasst."
    steel.sheet.require(is_stocky, message, field=section.field_of(section.t_w))
    steel.sheet.step("lambda_w", slenderness, "Kein Schubbeulen", clause=clause, because=is_stocky)


def shear_resistance(
    steel: Steel, A_v: Expression, name: str, *, clause: str = "6.2.6"
) -> Quantity:
    resistance = A_v * steel.f_yd / sqrt(3)
    return steel.sheet.step(name, resistance, "Querkrafttragfähigkeit", kN, clause=clause)


def lost_share(utilization: Ratio) -> Ratio:
    """ρ from HIGH_SHEAR on, not yet capped at 1. Serves the printed step and the search."""
    return (2 * utilization - 1) ** 2


def shear_reduction(
    sheet: Sheet, V: Expression, V_pl_Rd: Quantity, *, clause: str = "6.2.8"
) -> Quantity | None:
    """ρ for the magnitude `V`, or None up to half the resistance."""
    is_high = V / V_pl_Rd > HIGH_SHEAR
    if not is_high:
        return None
    rho = minimum(lost_share(V / V_pl_Rd), 1)
    return sheet.step("rho", rho, "Abminderung für Querkraft", clause=clause, because=is_high)


def modulus_with_shear(
    section: SteelSection, axis: str, section_class: int, rho: Quantity
) -> Quantity:
    W: Expression = section.W(axis, 1) - rho * getattr(section, f"W_w_{axis}")
    if section_class == 3:
        W = minimum(W, section.W(axis, 3))
    return section.sheet.step(f"W_V_{axis}", W, "Widerstandsmoment mit V", cm3, clause="6.2.8")
