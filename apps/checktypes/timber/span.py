"""A single span under uniform loads: its loads, forces and deflection."""

from collections.abc import Mapping, Sequence
from typing import Protocol

from apps.checktypes.inputs import quantity
from apps.checktypes.loads import LoadRow, sum_by_action
from apps.checktypes.statics import UNIFORM_ON_SPAN
from apps.checktypes.timber.material import Timber
from apps.checktypes.timber.panels import Panel
from apps.checktypes.timber.rules import deflection
from apps.engine.combinations import ACTION_LABELS, ACTION_SYMBOLS, PERMANENT, Combination
from apps.engine.expressions import Expression, Quantity
from apps.engine.sheet import Sheet
from apps.engine.units import kN, kN_m, kN_m3, kNm, mm

TIMBER_WEIGHT = 5 * kN_m3
PANEL_WEIGHT = 7 * kN_m3

Loads = Mapping[str, Quantity]
"""The characteristic line load of each action."""


class DownwardLoad(LoadRow):
    example = {"action": "permanent", "q": "1 kN/m"}

    q: Quantity = quantity("Streckenlast", kN_m, sign="not_negative", help="Nach unten.")


class SpanInputs(deflection.DeflectionInputs, Protocol):
    l: Quantity
    w_c: Quantity


def unit_weight(material: Timber | Panel) -> Quantity:
    return PANEL_WEIGHT if isinstance(material, Panel) else TIMBER_WEIGHT


def uniform_loads(
    sheet: Sheet, rows: Sequence[DownwardLoad], weight: Expression | None
) -> dict[str, Quantity]:
    """Prints the sum of each action. `weight` is the formula of the member's own, if it counts."""
    loads = [(row.action, row.q) for row in rows]
    if weight is not None:
        loads.append((PERMANENT, sheet.step("g_0", weight, "Eigengewicht", kN_m)))
    return sum_by_action(sheet, "q", loads, kN_m)


def design_forces(
    sheet: Sheet, combination: Combination, loads: Loads, l: Quantity
) -> tuple[Quantity, Quantity, Quantity]:
    """q_d, M_y,d and V_d."""
    q_d = sheet.step("q_d", combination.combine(loads), "Bemessungslast", kN_m)
    M_d = sheet.step("M_y_d", q_d * l**2 / 8, "Moment in Feldmitte", kNm)
    return q_d, M_d, sheet.step("V_d", q_d * l / 2, "Querkraft am Auflager", kN)


def verify_deflections(
    timber: Timber, i: SpanInputs, loads: Loads, EI: Expression, EI_fin: Expression
) -> None:
    """From the initial and the final bending stiffness."""
    sheet = timber.sheet
    sheet.subheading("Durchbiegung")
    elastic = {
        key: sheet.step(
            f"w_{ACTION_SYMBOLS[key]}",
            UNIFORM_ON_SPAN.deflection(q, i.l, EI),
            ACTION_LABELS[key],
            mm,
        )
        for key, q in loads.items()
    }
    k_def = sheet.step("k_def_ef", EI / EI_fin - 1, "Verformungsbeiwert des ganzen Trägers")
    deflection.DeflectionCheck(timber, i, elastic, i.l, k_def).verify(i.w_c)
    sheet.note("Die Durchbiegung enthält keine Schubverformung.")
