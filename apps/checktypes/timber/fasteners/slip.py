"""The slip moduli of one shear plane."""

from collections.abc import Sequence
from typing import NamedTuple

from apps.checktypes.timber.codes import DIN1052, EC5_DE
from apps.checktypes.timber.fasteners.inputs import NAILS, Fastener
from apps.checktypes.timber.fasteners.plane_inputs import SCREW, STAPLE
from apps.checktypes.timber.material import Material
from apps.engine.expressions import Quantity
from apps.engine.functions import fraction, sqrt
from apps.engine.units import N_mm, kg_m3, mm


class SlipRule(NamedTuple):
    density: str
    drilled_divisor: int
    driven_divisor: int
    staple_divisor: int
    staple_legs: int
    """How many times a staple counts; the formula is for one leg or for the whole."""
    steel_factor: int
    driven_types: tuple[str, ...]
    """These count as driven unless they are predrilled."""


SLIP_RULES = {
    EC5_DE: SlipRule(
        "rho_mean",
        drilled_divisor=23,
        driven_divisor=30,
        staple_divisor=80,
        staple_legs=1,
        steel_factor=2,
        driven_types=NAILS,
    ),
    DIN1052: SlipRule(
        "rho_k",
        drilled_divisor=20,
        driven_divisor=25,
        staple_divisor=60,
        staple_legs=2,
        steel_factor=1,
        driven_types=(*NAILS, SCREW),
    ),
}


def slip_modulus(
    timbers: Sequence[Material], type: str, diameter: Quantity, predrilled: bool, index: str = ""
) -> Quantity:
    """K_ser between two timbers, or between a single one and a steel plate."""
    sheet, code = timbers[0].sheet, timbers[0].code
    rule, clause = SLIP_RULES[code], code.clause("slip_modulus")
    suffix = f"_{index}" if index else ""
    densities = [getattr(timber, rule.density) for timber in timbers]
    density, factor, label = densities[0], 1, "Holz an Holz"
    if len(timbers) == 1:
        factor, label = rule.steel_factor, "Stahl an Holz"
    elif timbers[0] is not timbers[1]:
        mean = sqrt(densities[0] * densities[1])
        density = sheet.step(
            f"rho_m{suffix}", mean, "Rohdichte beider Hölzer", kg_m3, clause=clause
        )

    rho = density / kg_m3
    d = diameter / mm
    if type == STAPLE:
        formula = factor * rule.staple_legs * rho**1.5 * d**0.8 / rule.staple_divisor
    elif type in rule.driven_types and not predrilled:
        formula = factor * rho**1.5 * d**0.8 / rule.driven_divisor
    else:
        formula = factor * rho**1.5 * d / rule.drilled_divisor
    return sheet.step(
        f"K_ser{suffix}", formula * N_mm, f"Verschiebungsmodul, {label}", N_mm, clause=clause
    )


def ultimate_slip_modulus(timber: Material, K_ser: Quantity, name: str = "K_u") -> Quantity:
    label = "Verschiebungsmodul für die Tragfähigkeit"
    clause = timber.code.clause("ultimate_slip_modulus")
    return timber.sheet.step(name, fraction(2, 3) * K_ser, label, N_mm, clause=clause)


def state_slip_moduli(timbers: Sequence[Material], fastener: Fastener) -> None:
    sheet = timbers[0].sheet
    sheet.heading("Nachgiebigkeit")
    clearance = " Das Lochspiel der Bolzen kommt hinzu." if fastener.type == "bolt" else ""
    sheet.text(
        f"Verschiebungsmoduln zur Information, je Scherfuge und Verbindungsmittel.{clearance}"
    )
    K_ser = slip_modulus(timbers, fastener.type, fastener.d, fastener.predrilled)
    ultimate_slip_modulus(timbers[0], K_ser)
