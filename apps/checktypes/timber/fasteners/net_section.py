"""Axial stress in a piece that fasteners weaken and that may be loaded on one face only."""

from apps.checktypes.timber.fasteners.inputs import BOLTS, Fastener
from apps.checktypes.timber.material import Design
from apps.engine.expressions import Expression, Operand, Quantity
from apps.engine.functions import fraction
from apps.engine.sheet import Sheet
from apps.engine.units import mm

THICKEST_UNDEDUCTED_NAIL = 6 * mm


def drilled_diameter(fastener: Fastener) -> Expression:
    return fastener.d + 1 * mm if fastener.type == "bolt" else fastener.d


def hole_diameter(fastener: Fastener, *, deduct_nail_holes: bool) -> Expression | None:
    """None for thin driven nails, which push the fibres aside."""
    if fastener.is_driven and fastener.d <= THICKEST_UNDEDUCTED_NAIL and not deduct_nail_holes:
        return None
    return drilled_diameter(fastener)


def require_timber_left(sheet: Sheet, rest: Expression, *, field: Quantity) -> None:
    sheet.require(rest > 0, "Die Schwächungen lassen vom Querschnitt nichts übrig.", field=field)


def net_depth(sheet: Sheet, h: Quantity, rows: Quantity, hole: Expression | None) -> Expression:
    h_net = h if hole is None else h - rows * hole
    require_timber_left(sheet, h_net, field=rows)
    return h_net


def holds_flat(fastener: Fastener) -> bool:
    """Whether it keeps an outer piece from bending away."""
    return fastener.is_driven or fastener.type in BOLTS


def one_sided_factor(design: Design, *, is_held: bool) -> Quantity:
    """k_t on the tensile strength of a piece that the joint bends."""
    label = "Einseitig beansprucht, " + ("gehalten" if is_held else "nicht gehalten")
    k_t = fraction(2, 3) if is_held else 0.4
    return design.sheet.step("k_t", k_t, label, clause=design.code.clause("tension_joint"))


def verify_tension(
    design: Design, sigma: Quantity, k_t: Operand, piece: str, *, key: str = "net_section"
) -> None:
    title, clause = f"Zug im {piece}", design.code.clause("tension")
    design.sheet.verify(key, sigma, k_t * design.f_t_0_d, title, clause=clause)


def verify_compression(design: Design, sigma: Quantity, piece: str) -> None:
    title, clause = f"Druck im {piece}", design.code.clause("compression")
    design.sheet.verify("net_section", sigma, design.f_c_0_d, title, clause=clause)
    design.sheet.skip("Knicken", "Es ist mit dem Stab nachzuweisen.")
