from dataclasses import dataclass

from apps.checktypes.codes import Code
from apps.checktypes.refusals import require_force
from apps.checktypes.registry import check_type
from apps.checktypes.steel.codes import JOINT_CODES
from apps.checktypes.steel.joints.common import REFERENCES
from apps.checktypes.steel.joints.weld_drawing import cross_section, elevation
from apps.checktypes.steel.joints.weld_inputs import FilletWeldInputs, WeldedPlate
from apps.checktypes.steel.material import THICKEST_PLATE, UP_TO_40_MM, Steel
from apps.engine.expressions import Expression, Quantity
from apps.engine.functions import magnitude, maximum, minimum, sqrt
from apps.engine.sheet import Sheet
from apps.engine.units import N_mm2, kN_cm, kNm, mm, one

BETA_W = {"S235": 0.8, "S275": 0.85, "S355": 0.9}
THINNEST_PART = 4 * mm
DIRECTIONAL = "1-8, 4.5.3.2"
SIMPLIFIED = "1-8, 4.5.3.3"
LENGTH = "1-8, 4.5.1"
THROAT = "1-8, 4.5.2, NA"


@dataclass(frozen=True, eq=False)
class Weld:
    """`n` and `v` are the forces per length of both welds together, across and along them."""

    a: Quantity
    f_u: Quantity
    beta_w: Quantity
    gamma_M2: Quantity
    n: Quantity
    v: Quantity


@check_type(
    "steel.fillet-weld",
    "Doppelkehlnaht",
    "Knoten- oder Fahnenblech, rechtwinklig angeschweißt, unter N, V und M in seiner Ebene.",
    codes=JOINT_CODES,
)
def fillet_weld(sheet: Sheet, i: FilletWeldInputs, code: Code) -> None:
    _refuse_what_the_rule_does_not_cover(sheet, i)
    sheet.system(elevation(i), cross_section(i))
    _state_scope(sheet, i)

    sheet.heading("Baustoff")
    steel = Steel(sheet, i.grade, i.plate.t, role="Blech")
    f_u, beta_w = _weaker_grade(sheet, i)
    gamma_M2 = steel.gamma_M2

    sheet.heading("Geometrie")
    length = i.plate.l if i.full_size_ends else i.plate.l - 2 * i.a
    sheet.require(length > 0, "Ohne die Nahtenden bleibt keine wirksame Länge.", field=i.plate.l)
    l_eff = sheet.step("l_eff", length, "Wirksame Nahtlänge", mm, clause=LENGTH)

    sheet.heading("Nachweise der Tragfähigkeit")
    sheet.subheading("Kräfte am Nahtende, beide Nähte zusammen")
    N, V = magnitude(i.N_d), magnitude(i.V_d)
    from_offset = 0 if i.e == 0 else N * magnitude(i.e)
    M = sheet.step("M_Ed", magnitude(i.M_y_d) + from_offset, "Moment um die Nahtmitte", kNm)
    n = sheet.step("n_Ed", N / l_eff + 6 * M / l_eff**2, "Quer zur Naht", kN_cm)
    v = sheet.step("v_Ed", V / l_eff, "Längs der Naht", kN_cm)
    verify_weld = _verify_directional if i.method == "directional" else _verify_simplified
    verify_weld(sheet, Weld(i.a, f_u, beta_w, gamma_M2, n, v))
    _verify_plate(sheet, i.plate, steel, N, V, M)

    sheet.heading("Konstruktive Regeln")
    _verify_dimensions(sheet, i, l_eff)


def _refuse_what_the_rule_does_not_cover(sheet: Sheet, i: FilletWeldInputs) -> None:
    for t in (i.plate.t, i.supporting_part.t):
        message = f"DIN EN 1993-1-8 gilt für geschweißte Teile ab {THINNEST_PART} Dicke."
        sheet.require(t >= THINNEST_PART, message, field=t)
    require_force(sheet, (i.N_d, i.V_d, i.M_y_d), field=i.N_d)


def _state_scope(sheet: Sheet, i: FilletWeldInputs) -> None:
    sheet.note(REFERENCES)
    sheet.note(
        "Alle Schnittgrößen wirken mit ihrem Betrag und elastisch verteilt. Auch Druck geht durch "
        "die Nähte, nicht über Kontakt."
    )
    if i.full_size_ends:
        sheet.note("Die Nähte sind bis zu den Enden in voller Dicke auszuführen.")
    sheet.note(
        "Nicht nachgewiesen sind das tragende Bauteil (Flanschbiegung, wirksame Breite nach 1-8, "
        "4.10, Terrassenbruch), Beulen des Blechs, Biegung aus seiner Ebene und Ermüdung."
    )
    if i.a > 0.7 * minimum(i.plate.t, i.supporting_part.t):
        sheet.warn("Die Naht ist dicker als 0,7 · min t, die übliche Grenze der Werkstatt.")
    if i.plate.l > 150 * i.a:
        sheet.warn(
            "Die Naht ist länger als 150 · a. Eine Abminderung für lange Anschlüsse (1-8, 4.11) "
            "ist nicht angesetzt und zu prüfen."
        )
    if i.supporting_part.t > THICKEST_PLATE:
        sheet.warn(f"Das Bauteil ist dicker als {THICKEST_PLATE}; seine Festigkeit ist zu belegen.")


def _weaker_grade(sheet: Sheet, i: FilletWeldInputs) -> tuple[Quantity, Quantity]:
    """Its f_u, which for welds does not fall with the thickness, and its β_w."""
    grades = (i.grade, i.supporting_part.grade or i.grade)
    weaker = min(grades, key=lambda grade: UP_TO_40_MM[grade].f_u)
    source = "DIN EN 1993-1-8, 4.5.3.2 mit NA und Tab. 4.1"
    facts = sheet.facts(f"Naht: schwächere Sorte {weaker}", source)
    f_u = facts.add("f_u", UP_TO_40_MM[weaker].f_u * N_mm2)
    return f_u, facts.add("beta_w", BETA_W[weaker] * one)


def _verify_dimensions(sheet: Sheet, i: FilletWeldInputs, l_eff: Quantity) -> None:
    t_max = sheet.step("t_max", maximum(i.plate.t, i.supporting_part.t), "Größte Dicke", mm)
    by_thickness = sqrt(t_max / mm) - 0.5
    formula = minimum(maximum(by_thickness, 3), 5) * mm
    a_min = sheet.step("a_min", formula, "Mindestnahtdicke", mm, clause=THROAT)
    if by_thickness > 5:
        sheet.note(
            "Die Mindestnahtdicke ist auf 5 mm begrenzt. Weniger als √(max t) − 0,5 erlaubt der "
            "Nationale Anhang nur bei geeigneten Schweißbedingungen."
        )
    sheet.verify_limits("min_throat", "Nahtdicke", {"Mindestdicke": i.a >= a_min}, clause=THROAT)
    is_long_enough = l_eff >= maximum(30 * mm, 6 * i.a)
    sheet.verify_limits("min_length", "Nahtlänge", {"Mindestlänge": is_long_enough}, clause=LENGTH)


def _verify_directional(sheet: Sheet, weld: Weld) -> None:
    sheet.subheading("Naht, richtungsbezogenes Verfahren")
    formula = weld.n / (2 * weld.a * sqrt(2))
    sigma_perp = sheet.step("sigma_perp", formula, "Normalspannung quer")
    tau_perp = sheet.step("tau_perp", sigma_perp, "Schubspannung quer")
    tau_par = sheet.step("tau_par", weld.v / (2 * weld.a), "Schubspannung längs")
    formula = sqrt(sigma_perp**2 + 3 * (tau_perp**2 + tau_par**2))
    sigma_w_Ed = sheet.step("sigma_w_Ed", formula, "Vergleichsspannung", clause=DIRECTIONAL)
    formula = weld.f_u / (weld.beta_w * weld.gamma_M2)
    sigma_w_Rd = sheet.step("sigma_w_Rd", formula, "Grenzspannung", clause=DIRECTIONAL)
    sheet.verify("weld", sigma_w_Ed, sigma_w_Rd, "Schweißnaht", clause=DIRECTIONAL)
    formula = 0.9 * weld.f_u / weld.gamma_M2
    limit = sheet.step("sigma_perp_Rd", formula, "Grenznormalspannung", clause=DIRECTIONAL)
    title = "Normalspannung der Naht"
    sheet.verify("weld_normal_stress", sigma_perp, limit, title, clause=DIRECTIONAL)


def _verify_simplified(sheet: Sheet, weld: Weld) -> None:
    sheet.subheading("Naht, vereinfachtes Verfahren")
    F_w_Ed = sheet.step("F_w_Ed", sqrt(weld.n**2 + weld.v**2), "Resultierende", kN_cm)
    formula = weld.f_u / (sqrt(3) * weld.beta_w * weld.gamma_M2)
    f_vw_d = sheet.step("f_vw_d", formula, "Scherfestigkeit der Naht", clause=SIMPLIFIED)
    F_w_Rd = sheet.step("F_w_Rd", 2 * weld.a * f_vw_d, "Tragfähigkeit beider Nähte", kN_cm)
    sheet.verify("weld", F_w_Ed, F_w_Rd, "Schweißnaht", clause=SIMPLIFIED)


def _verify_plate(
    sheet: Sheet, plate: WeldedPlate, steel: Steel, N: Expression, V: Expression, M: Expression
) -> None:
    sheet.subheading("Blech an der Naht")
    t, l = plate.t, plate.l
    sigma = sheet.step("sigma_Ed", N / (t * l) + 6 * M / (t * l**2), "Randspannung")
    tau = sheet.step("tau_Ed", V / (t * l), "Mittlere Schubspannung")
    sigma_v = sheet.step("sigma_v_Ed", sqrt(sigma**2 + 3 * tau**2), "Vergleichsspannung")
    sheet.verify("stress_plate", sigma_v, steel.f_yd, "Spannung im Blech", clause="6.2.1(5)")
