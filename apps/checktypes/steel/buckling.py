"""Reduction factors for flexural and lateral-torsional buckling (DIN EN 1993-1-1, 6.3)."""

from apps.checktypes.statics import euler_load
from apps.checktypes.steel.material import Steel
from apps.checktypes.steel.sections import ISection, RolledSection, SteelSection
from apps.engine.expressions import Expression, Operand, Quantity
from apps.engine.functions import minimum, sqrt
from apps.engine.sheet import Sheet
from apps.engine.units import cm, kN, kNm

TWISTING = "Biegedrillknicken"
IMPERFECTION_FACTORS = {"a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}
LOAD_POSITIONS = {
    "top_flange": "Obergurt",
    "shear_centre": "Schubmittelpunkt",
    "bottom_flange": "Untergurt",
}


def flexural_buckling_factor(
    sheet: Sheet, slenderness: Quantity, curve: str, axis: str, *, standard: str = ""
) -> Quantity:
    """Print α, φ and `chi_<axis>`. `standard` precedes the clauses under another title."""
    source = f"{standard}, " if standard else ""
    alpha = sheet.step(
        f"alpha_{axis}",
        IMPERFECTION_FACTORS[curve],
        f"Knicklinie {curve}",
        clause=f"{source}Tab. 6.1",
    )
    chi = minimum(_buckling_curve(sheet, axis, slenderness, alpha, plateau=0.2, beta=1), 1)
    return sheet.step(f"chi_{axis}", chi, "Abminderungsfaktor", clause=f"{source}6.3.1.2")


def _buckling_curve(
    sheet: Sheet, index: str, slenderness: Quantity, alpha: Quantity, *, plateau: float, beta: float
) -> Expression:
    """Print φ. Returns χ without its upper limits."""
    phi = 0.5 * (1 + alpha * (slenderness - plateau) + beta * slenderness**2)
    phi = sheet.step(f"phi_{index}", phi, "Hilfswert")
    return 1 / (phi + sqrt(phi**2 - beta * slenderness**2))


def twisting_terms(section: ISection, steel: Steel, L_LT: Quantity) -> tuple[Quantity, Quantity]:
    """Print N_z and c, whose product is M_cr between forks under a constant moment."""
    sheet = steel.sheet
    euler = euler_load(steel.E * section.I_z, L_LT)
    N_z = sheet.step("N_z", euler, "Knicklast über L_LT", kN)
    stiffness = section.I_w / section.I_z + steel.G * section.I_t / N_z
    c = sheet.step("c", sqrt(stiffness), "Drehradius", cm)
    return N_z, c


def load_height(section: ISection, position: str) -> Quantity:
    """Print z_g, which is positive above the shear centre."""
    heights = {"top_flange": section.h / 2, "shear_centre": 0 * cm, "bottom_flange": -section.h / 2}
    label = f"Lastangriff: {LOAD_POSITIONS[position]}"
    return section.sheet.step("z_g", heights[position], label, cm)


def lateral_torsional_resistance(
    section: SteelSection, steel: Steel, W_y: Quantity, M_cr: Quantity, C_1: Quantity
) -> Quantity:
    """Print the way to `chi_LT_mod`, and return M_b_Rd."""
    sheet = steel.sheet
    slenderness = sqrt(W_y * steel.f_y / M_cr)
    slenderness = sheet.step("lambda_LT", slenderness, "Bezogene Schlankheit", clause="6.3.2.2")
    alpha = _lateral_torsional_imperfection(section)
    on_curve = _buckling_curve(sheet, "LT", slenderness, alpha, plateau=0.4, beta=0.75)
    chi = minimum(on_curve, 1, 1 / slenderness**2)
    chi = sheet.step("chi_LT", chi, "Abminderungsfaktor", clause="6.3.2.3")

    k_c = sheet.step("k_c", minimum(1 / sqrt(C_1), 1), "Korrekturbeiwert", clause="NA")
    f = minimum(1 - 0.5 * (1 - k_c) * (1 - 2 * (slenderness - 0.8) ** 2), 1)
    f = sheet.step("f", f, "Beiwert des Verlaufs", clause="6.3.2.3(2)")
    modified = minimum(chi / f, 1, 1 / slenderness**2)
    modified = sheet.step("chi_LT_mod", modified, "Modifizierter Faktor", clause="6.3.2.3(2)")
    resistance = modified * W_y * steel.f_y / steel.gamma_M1
    return sheet.step("M_b_Rd", resistance, "Biegedrillknickwiderstand", kNm, clause="6.3.2.1")


def verify_lateral_torsional(sheet: Sheet, M_d: Expression, M_b_Rd: Operand) -> None:
    sheet.verify("lateral_torsional_buckling", M_d, M_b_Rd, TWISTING, clause="6.3.2.1")


def _lateral_torsional_imperfection(section: SteelSection) -> Quantity:
    squat_curve, deep_curve = "bc" if isinstance(section, RolledSection) else "cd"
    ratio = section.h / section.b
    curve, reason = (squat_curve, ratio <= 2) if ratio <= 2 else (deep_curve, ratio > 2)
    alpha, label = IMPERFECTION_FACTORS[curve], f"Biegedrillknicklinie {curve}"
    return section.sheet.step("alpha_LT", alpha, label, clause="Tab. 6.3, 6.5", because=reason)
