from apps.checktypes.codes import Code
from apps.checktypes.registry import check_type
from apps.checktypes.steel.codes import JOINT_CODES
from apps.checktypes.steel.joints.bolted_drawing import cross_section, plan
from apps.checktypes.steel.joints.bolted_geometry import (
    Joint,
    Part,
    Pattern,
    lay_out,
    verify_distances,
)
from apps.checktypes.steel.joints.bolted_inputs import BoltedJointInputs
from apps.checktypes.steel.joints.bolts import RESISTANCES
from apps.checktypes.steel.joints.common import REFERENCES
from apps.checktypes.steel.series import bolt_counts
from apps.engine.expressions import Expression, Quantity
from apps.engine.functions import interpolate, minimum, sqrt
from apps.engine.sheet import Sheet
from apps.engine.units import mm

TENSION = "6.2.3"
ONE_LEG = "1-8, 3.10.3"
BLOCK_TEARING = "1-8, 3.10.2"
SINGLE_LAP = "1-8, 3.6.1(10)"


@check_type(
    "steel.bolted-joint",
    "Geschraubter Zugstabanschluss",
    "Winkel oder Flachstähle an einem Knotenblech, als Scher-Lochleibungsverbindung.",
    codes=JOINT_CODES,
    sizing=bolt_counts,
)
def bolted_joint(sheet: Sheet, i: BoltedJointInputs, code: Code) -> None:
    sheet.require(i.N_d >= 0, "Der Anschluss ist nur für Zug erfasst.", field=i.N_d)
    joint = lay_out(sheet, i)
    sheet.system(plan(joint, i.N_d), cross_section(joint))
    _state_scope(sheet, joint)
    gamma_M2 = joint.member.steel.gamma_M2

    sheet.heading("Nachweise der Tragfähigkeit")
    sheet.subheading("Schrauben")
    F_Ed = sheet.step("F_Ed", i.N_d / (i.n_1 * i.n_2), "Kraft je Schraube")
    F_v_Ed = sheet.step("F_v_Ed", F_Ed / i.member.n, "Kraft je Scherfuge")
    F_v_Rd = joint.bolt.shear_resistance(joint.pattern.L_j, gamma_M2)
    sheet.verify("shear_bolts", F_v_Ed, F_v_Rd, "Abscheren", clause=RESISTANCES)

    for part, F_b_Ed in ((joint.member, F_v_Ed), (joint.plate, F_Ed)):
        sheet.subheading(f"{part.title}: Zug")
        _verify_tension(sheet, part, joint.pattern, i.N_d)
        sheet.subheading(f"{part.title}: Lochleibung")
        _verify_bearing(sheet, part, joint, F_b_Ed)
        if part.section.is_angle or i.n_2 > 1:
            sheet.subheading(f"{part.title}: Blockversagen")
            _verify_block_tearing(sheet, part, joint.pattern, i.N_d)

    sheet.heading("Konstruktive Regeln")
    verify_distances(sheet, joint)


def _is_single_lap_with_one_row(joint: Joint) -> bool:
    return joint.member.section.n == 1 and joint.pattern.n_1 == 1


def _state_scope(sheet: Sheet, joint: Joint) -> None:
    sheet.note(REFERENCES)
    sheet.note(
        "Kategorie A: Alle Schrauben tragen gleiche Anteile, und die Lochleibungstragfähigkeit "
        "der schwächsten gilt für alle."
    )
    sheet.note(
        "Nicht erfasst sind Schlupf, Ermüdung, Futterbleche, versetzte Löcher und das Moment aus "
        "dem Versatz der Schraubenreihe zur Schwerachse."
    )
    section = joint.member.section
    if section.is_angle and section.n == 2:
        sheet.note(
            f"Die Regel für einen einseitig angeschlossenen Winkel ({ONE_LEG}) gilt je Winkel."
        )
    if _is_single_lap_with_one_row(joint):
        sheet.warn(
            "Einschnittiger Anschluss mit nur einer Schraube in Kraftrichtung: Unter Kopf und "
            f"Mutter sind Scheiben nötig ({SINGLE_LAP}), bei 8.8 und 10.9 gehärtete."
        )


def _verify_tension(sheet: Sheet, part: Part, pattern: Pattern, N_d: Quantity) -> None:
    steel, section, symbol = part.steel, part.section, part.steel.symbol
    area = section.width * section.t if section.A is None else section.A
    formula = section.n * area * steel.f_y / steel.gamma_M0
    N_pl_Rd = sheet.step(symbol("N_pl_Rd"), formula, "Fließen, Bruttoquerschnitt", clause=TENSION)
    if section.is_angle:
        effective, clause = _effective_area_of_angles(sheet, part, pattern), ONE_LEG
    else:
        net = section.n * (section.width - pattern.n_2 * pattern.d_0) * section.t
        A_net = sheet.step(symbol("A_net"), net, "Nettofläche")
        effective, clause = 0.9 * A_net, TENSION
    formula = effective * steel.f_u / steel.gamma_M2
    N_u_Rd = sheet.step(symbol("N_u_Rd"), formula, "Bruch, Nettoquerschnitt", clause=clause)
    N_t_Rd = sheet.step(symbol("N_t_Rd"), minimum(N_pl_Rd, N_u_Rd), "Zugtragfähigkeit")
    sheet.verify(f"tension_{part.key}", N_d, N_t_Rd, f"Zug im {part.title}", clause=clause)


def _effective_area_of_angles(sheet: Sheet, part: Part, pattern: Pattern) -> Expression:
    angle, d_0 = part.section, pattern.d_0
    assert angle.A is not None and angle.outstanding is not None
    net = angle.A - d_0 * angle.t
    if shorter_is_bolted := angle.width < angle.outstanding:
        net -= (angle.outstanding - angle.width) * angle.t
    sheet.require(net > 0, "Die Fläche ist für diesen Winkel zu klein.", field="member.A")
    because = shorter_is_bolted or None
    A_net = sheet.step("A_net", angle.n * net, "Nettofläche", because=because)
    if pattern.p_1 is None:
        return angle.n * 2 * (part.e_2 - 0.5 * d_0) * angle.t

    name, least = ("beta_2", 0.4) if pattern.n_1 == 2 else ("beta_3", 0.5)
    pitch = sheet.step("xi", pattern.p_1 / d_0, "Bezogener Lochabstand")
    formula = interpolate(pitch, [(2.5, least), (5, 0.7)])
    beta = sheet.step(name, formula, "Anschluss eines Schenkels", clause="1-8, Tab. 3.8")
    return beta * A_net


def _verify_bearing(sheet: Sheet, part: Part, joint: Joint, F_b_Ed: Quantity) -> None:
    steel, symbol, bolt, pattern = part.steel, part.steel.symbol, joint.bolt, joint.pattern
    across = minimum(*pattern.k_1_terms(part.e_2), 2.5)
    k_1 = sheet.step(symbol("k_1"), across, "Beiwert quer zur Kraft", clause=RESISTANCES)
    terms = [part.e_1 / (3 * pattern.d_0)]
    if pattern.p_1 is not None:
        terms.append(pattern.p_1 / (3 * pattern.d_0) - 0.25)
    along = minimum(*terms, bolt.f_ub / steel.f_u, 1)
    alpha_b = sheet.step(symbol("alpha_b"), along, "Beiwert in Kraftrichtung", clause=RESISTANCES)

    factor, clause = k_1 * alpha_b, RESISTANCES
    if _is_single_lap_with_one_row(joint):
        factor, clause = minimum(factor, 1.5), SINGLE_LAP
    formula = factor * steel.f_u * bolt.d * part.section.t / steel.gamma_M2
    F_b_Rd = sheet.step(symbol("F_b_Rd"), formula, "Tragfähigkeit je Loch", clause=clause)
    sheet.publish(f"F_b_Rd_{part.key}", F_b_Rd)
    title = f"Lochleibung im {part.title}"
    sheet.verify(f"bearing_{part.key}", F_b_Ed, F_b_Rd, title, clause=clause)


def _verify_block_tearing(sheet: Sheet, part: Part, pattern: Pattern, N_d: Quantity) -> None:
    steel, section, symbol = part.steel, part.section, part.steel.symbol
    eccentricity_factor, shear_lines = (0.5, 1) if section.is_angle else (1, 2)

    gross = part.e_1 if pattern.L_j is None else part.e_1 + pattern.L_j
    formula = gross - (pattern.n_1 - 0.5) * pattern.d_0
    l_v = sheet.step(symbol("l_v"), formula, "Nettolänge einer Scherlinie", mm)
    l_t = sheet.step(symbol("l_t"), _torn_length(part, pattern), "Nettolänge der Zuglinie", mm)
    A_nv = sheet.step(symbol("A_nv"), shear_lines * section.n * l_v * section.t, "Schubfläche")
    A_nt = sheet.step(symbol("A_nt"), section.n * l_t * section.t, "Zugfläche")

    in_tension = eccentricity_factor * steel.f_u * A_nt / steel.gamma_M2
    in_shear = steel.f_y * A_nv / (sqrt(3) * steel.gamma_M0)
    label = f"Widerstand, {'ausmittig' if section.is_angle else 'mittig'}"
    V_eff_Rd = sheet.step(symbol("V_eff_Rd"), in_tension + in_shear, label, clause=BLOCK_TEARING)
    title = f"Blockversagen im {part.title}"
    sheet.verify(f"block_shear_{part.key}", N_d, V_eff_Rd, title, clause=BLOCK_TEARING)


def _torn_length(part: Part, pattern: Pattern) -> Expression:
    """Across the force: to an angle's toe, between the lines, or through both edge strips.

    Where the edge strips tear, the strip between two neighbouring lines stays whole.
    """
    if pattern.p_2 is None:
        return part.e_2 - 0.5 * pattern.d_0
    between_holes = pattern.p_2 - pattern.d_0
    weaker = minimum(between_holes, 2 * part.e_2 - pattern.d_0)
    return weaker if pattern.n_2 == 2 else (pattern.n_2 - 2) * between_holes + weaker
