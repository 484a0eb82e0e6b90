"""The reduction factors of the equivalent member method: k_c and k_crit."""

from apps.checktypes.timber.material import Timber
from apps.checktypes.timber.panels import Panel
from apps.engine.expressions import Comparison, Expression, Quantity
from apps.engine.functions import PI, sqrt
from apps.engine.sheet import Sheet

Creep = bool | Comparison
"""As chosen, or as found for a combination."""

LARGEST_USUAL_SLENDERNESS = 200
FORK_SUPPORTS = "Die Auflager sind als Gabellager gegen Verdrehen gesichert."


def buckling_modulus(timber: Timber, *, creep: Creep) -> Quantity:
    """The modulus for k_c. Creep counts in service classes 2 and 3 only."""
    if not creep or timber.service_class == 1:
        return timber.E_0_05
    formula = timber.E_0_05 / (1 + timber.k_def)
    reason = creep if isinstance(creep, Comparison) else None
    return timber.sheet.step(
        timber.symbol("E_0_05_fin"), formula, "E-Modul mit Kriechen", because=reason
    )


def warn_if_very_slender(sheet: Sheet, slenderness: Quantity) -> None:
    if slenderness > LARGEST_USUAL_SLENDERNESS:
        sheet.warn(
            f"Der Stab ist sehr schlank: {slenderness.name} = {slenderness} liegt über "
            f"{LARGEST_USUAL_SLENDERNESS}."
        )


def buckling_factor(
    timber: Timber | Panel, l_ef: Quantity, radius: Quantity, E: Quantity, index: str
) -> Quantity:
    """k_c for one axis. `index` names it, as in `k_c_y`."""
    sheet, clause = timber.sheet, timber.code.clause("buckling")
    if l_ef == 0:
        sheet.note(f"Der Stab ist gegen Knicken ({index}) durchgehend gehalten.")
        return sheet.step(f"k_c_{index}", 1, "Knickbeiwert, durchgehend gehalten", clause=clause)
    slenderness = sheet.step(f"lambda_{index}", l_ef / radius, "Schlankheitsgrad")
    warn_if_very_slender(sheet, slenderness)
    return buckling_factor_at(timber, slenderness, E, index)


def buckling_factor_at(
    timber: Timber | Panel, slenderness: Quantity, E: Quantity, index: str
) -> Quantity:
    sheet, clause = timber.sheet, timber.code.clause("buckling")
    relative = relative_slenderness(slenderness, timber.f_c_0_k, E)
    lambda_rel = sheet.step(f"lambda_rel_{index}", relative, "Bezogene Schlankheit", clause=clause)
    is_like_glulam = isinstance(timber, Panel) or timber.is_glulam
    return buckling_curve(sheet, lambda_rel, index, is_glulam=is_like_glulam, clause=clause)


def relative_slenderness(slenderness: Quantity, f_c_0_k: Quantity, E: Quantity) -> Expression:
    return slenderness / PI * sqrt(f_c_0_k / E)


def buckling_curve(
    sheet: Sheet, lambda_rel: Quantity, index: str, *, is_glulam: bool, clause: str
) -> Quantity:
    name = f"k_c_{index}" if index else "k_c"
    if is_stocky := lambda_rel <= 0.3:
        return sheet.step(name, 1, "Knickbeiwert", clause=clause, because=is_stocky)
    beta_c = sheet.constant(
        "beta_c", 0.1 if is_glulam else 0.2, "Imperfektionsbeiwert", clause=clause
    )
    formula = 0.5 * (1 + beta_c * (lambda_rel - 0.3) + lambda_rel**2)
    k = sheet.step(f"k_{index}" if index else "k", formula, "Hilfswert", clause=clause)
    return sheet.step(name, 1 / (k + sqrt(k**2 - lambda_rel**2)), "Knickbeiwert", clause=clause)


def tilting_length(sheet: Sheet, given: Quantity | None, l: Expression, h: Quantity) -> Quantity:
    """`l_ef_m` as entered, or on the safe side for a load on the top edge."""
    if given is None:
        return sheet.step("l_ef_m", l + 2 * h, "Kipplänge")
    if given > 0:
        sheet.note("Die Kipplänge l_ef_m muss die Höhe des Lastangriffs berücksichtigen.")
    return given


def held_against_tilting(timber: Timber) -> Quantity:
    timber.sheet.note("Der gedrückte Rand ist durchgehend seitlich gehalten.")
    return timber.sheet.step(timber.symbol("k_crit"), 1, "Kippbeiwert, durchgehend gehalten")


def tilting_factor(
    timber: Timber,
    b: Quantity,
    h: Quantity,
    l_ef: Quantity,
    *,
    use_glulam_stiffness: bool,
    suffix: str = "",
) -> Quantity:
    """k_crit of a rectangle that is bent over h. `suffix` tells it from a member's other one."""
    sheet, clause = timber.sheet, timber.code.clause("lateral_torsional_buckling")
    name, label = timber.symbol(f"k_crit{suffix}"), "Kippbeiwert"
    if l_ef == 0:
        return held_against_tilting(timber)
    if is_flat := h <= b:
        return sheet.step(name, 1, label, clause=clause, because=is_flat)

    sheet.note(FORK_SUPPORTS)
    increase = 1.0
    if use_glulam_stiffness and timber.is_glulam:
        increase = 1.4
        sheet.note("Für Brettschichtholz ist E_0_05 · G_05 im Kippnachweis 1,4-fach angesetzt.")
    stiffness = sqrt(increase * timber.E_0_05 * timber.G_05)
    formula = sqrt(timber.f_m_k * l_ef * h / (PI * b**2 * stiffness))
    slenderness = sheet.step(
        timber.symbol(f"lambda_rel_m{suffix}"), formula, "Bezogene Kippschlankheit", clause=clause
    )
    return tilting_curve(sheet, slenderness, name, clause=clause)


def tilting_curve(sheet: Sheet, slenderness: Quantity, name: str, *, clause: str) -> Quantity:
    label = "Kippbeiwert"
    if is_stocky := slenderness <= 0.75:
        return sheet.step(name, 1, label, clause=clause, because=is_stocky)
    if is_medium := slenderness <= 1.4:
        return sheet.step(name, 1.56 - 0.75 * slenderness, label, clause=clause, because=is_medium)
    return sheet.step(name, 1 / slenderness**2, label, clause=clause, because=slenderness > 1.4)
