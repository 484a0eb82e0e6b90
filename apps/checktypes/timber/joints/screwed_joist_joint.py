from dataclasses import dataclass

from apps.checktypes.registry import check_type
from apps.checktypes.timber.codes import DIN1052, EC5_DE, TIMBER_CODES, TimberCode
from apps.checktypes.timber.fasteners.axial_screw import (
    AxialScrew,
    least_mode,
    row_width,
    warn_of_single_screw,
    with_friction,
)
from apps.checktypes.timber.fasteners.axial_screw_drawing import draw_screw, screws_caption
from apps.checktypes.timber.fasteners.drawing import centred_row, dimension_row
from apps.checktypes.timber.joints.header_torsion import state_header_torsion
from apps.checktypes.timber.joints.screwed_joist_inputs import ScrewedJoistInputs
from apps.checktypes.timber.material import Design, Timber
from apps.checktypes.timber.rules.splitting import UNSPLIT_DEPTH_SHARE
from apps.engine.expressions import Quantity
from apps.engine.functions import arctan, cos, maximum, sin, tan
from apps.engine.sheet import Sheet
from apps.engine.sketch import AXIS, OTHER_TIMBER, Sketch, moved, plain
from apps.engine.units import deg, kg_m3, mm

PAIR_GAP = 1.5
"""Between the two screws of a pair, in diameters."""
GAMMA_BUCKLING = 1.1
HAS_BUCKLING_LENGTH = {EC5_DE: False, DIN1052: True}
"""Whether a limit on the thread's length may stand in for the approval's buckling capacity."""


@dataclass(frozen=True)
class ScrewPath:
    """The tension screw's way. A compression screw mirrors it about the joist's axis."""

    z: Quantity
    """From the joint to the hinge in the header."""
    y: Quantity
    l_ef_joist: Quantity
    l_ef_header: Quantity


@check_type(
    "timber.screwed-joist-joint",
    "Haupt-Nebenträger-Anschluss mit Vollgewindeschrauben",
    "Oben bündiger Nebenträger an geneigten Schrauben oder gekreuzten Paaren, mit allen Abständen.",
    codes=TIMBER_CODES,
)
def screwed_joist_joint(sheet: Sheet, i: ScrewedJoistInputs, code: TimberCode) -> None:
    screw = AxialScrew(sheet, code, i.fastener)
    _refuse_what_the_rule_does_not_cover(sheet, i, code)

    sheet.heading("Baustoff")
    joist = Timber(sheet, code, i.joist.grade, i.service_class, index="N", role="Nebenträger")
    header = Timber(sheet, code, i.header.grade, i.service_class, index="H", role="Hauptträger")
    k_mod = joist.k_mod(i.load_duration)

    sheet.heading("Geometrie")
    path = _screw_path(screw, i)

    sheet.heading("Nachweise der Tragfähigkeit")
    sheet.subheading("Gewinde im Nebenträger")
    in_joist = screw.thread(Design(joist, k_mod), path.l_ef_joist, i.alpha)
    sheet.subheading("Gewinde im Hauptträger")
    in_header = screw.thread(Design(header, k_mod), path.l_ef_header, i.alpha_header)
    sheet.subheading("Stahl der Schraube")
    modes = {
        "Herausziehen im Nebenträger": in_joist,
        "Herausziehen im Hauptträger": in_header,
        "Zugbruch der Schraube": screw.steel(),
    }
    if i.is_crossed and i.fastener.F_ki_Rk is not None:
        gamma = sheet.step("gamma_M_1", GAMMA_BUCKLING, "Teilsicherheitsbeiwert")
        F_ki_Rd = sheet.step("F_ki_Rd", i.fastener.F_ki_Rk / gamma, "Knicktragfähigkeit")
        modes["Knicken der Druckschraube"] = F_ki_Rd
    elif i.is_crossed:
        _verify_buckling_length(i, path, joist, header)

    sheet.subheading("Tragfähigkeit der Verbindung")
    F_ax_Ed = _verify_screws(screw, i, least_mode(sheet, modes))

    sheet.heading("Konstruktive Regeln")
    pitch = screw.crossing_pitch if i.n > 1 else None
    _verify_joist(screw, i, path, pitch)
    _verify_header(screw, i, path)
    _state_scope(sheet, i, path)
    sheet.system(_side_view(i, path, F_ax_Ed), _joist_section(i, path, pitch))


def _refuse_what_the_rule_does_not_cover(
    sheet: Sheet, i: ScrewedJoistInputs, code: TimberCode
) -> None:
    message = "Der Nebenträger darf nicht höher sein als der Hauptträger."
    sheet.require(i.joist.h <= i.header.h, message, field=i.joist.h)
    if i.is_crossed:
        is_known = i.fastener.F_ki_Rk is not None or HAS_BUCKLING_LENGTH[code]
        message = "Gekreuzte Paare brauchen die Knicktragfähigkeit aus der Zulassung."
        sheet.require(is_known, message, field=i.fastener.path_of("F_ki_Rk"))
    elif i.y is not None:
        message = "Die Schraube muss die Fuge innerhalb des Nebenträgers kreuzen."
        sheet.require(i.y < i.joist.h, message, field=i.y)


def _screw_path(screw: AxialScrew, i: ScrewedJoistInputs) -> ScrewPath:
    sheet, l = screw.sheet, i.fastener.l
    z = sheet.step("z", 0 * mm if i.header_restrained else i.header.b / 2, "Fuge bis Gelenk", mm)
    if i.is_crossed:
        y = sheet.step("y", i.joist.h / 2 - z * tan(i.alpha), "Höhe in der Fuge", mm)
        message = "So steil treffen die Schrauben den Nebenträger nicht; bitte flacher wählen."
        sheet.require(y > 0, message, field=i.alpha)
    else:
        y = sheet.step("y", i.joist.h / 2, "Höhe in der Fuge", mm) if i.y is None else i.y

    l_N = sheet.step("l_N", y / sin(i.alpha), "Weg durch den Nebenträger", mm)
    in_joist = sheet.step("l_ef_N", l_N - i.fastener.shank, "Gewinde im Nebenträger", mm)
    in_header = sheet.step("l_ef_H", l - l_N, "Gewinde im Hauptträger", mm)
    screw.require_thread(in_header, "im Hauptträger", field=l)
    screw.require_thread(in_joist, "im Nebenträger", field=i.alpha if i.is_crossed else "y")
    sheet.publish("l_ef_joist", in_joist)
    sheet.publish("l_ef_header", in_header)
    return ScrewPath(z, y, in_joist, in_header)


def _verify_buckling_length(
    i: ScrewedJoistInputs, path: ScrewPath, joist: Timber, header: Timber
) -> None:
    sheet, limits = joist.sheet, {}
    for name, timber, l_ef in (
        ("Nebenträger", joist, path.l_ef_joist),
        ("Hauptträger", header, path.l_ef_header),
    ):
        longest = 11500 * ((i.fastener.d / mm) / (timber.rho_k / kg_m3)) ** 1.1 * mm
        limits[name] = l_ef <= sheet.step(timber.symbol("l_ki"), longest, "Grenzlänge, Knicken")
    sheet.verify_limits("buckling_length", "Knicken der Druckschraube", limits, clause="Zulassung")
    sheet.note("Die Grenzlänge gegen Knicken ist ein Erfahrungswert; die Zulassung geht vor.")


def _verify_screws(screw: AxialScrew, i: ScrewedJoistInputs, F_ax_Rd: Quantity) -> Quantity:
    """Returns the force in one screw."""
    sheet = screw.sheet
    if i.is_crossed:
        share = 2 * sin(i.alpha)
    else:
        share = with_friction(sheet, sin(i.alpha), cos(i.alpha), i.mu)
    n_ef = screw.effective_number(i.n)
    F_ax_Ed = sheet.step("F_ax_Ed", i.V_d / (n_ef * share), "Kraft je wirksamer Schraube")
    V_Rd = sheet.step("V_Rd", n_ef * F_ax_Rd * share, "Tragfähigkeit")
    clause = screw.code.clause("axial_screw_joint")
    sheet.verify("fasteners", i.V_d, V_Rd, "Schrauben", clause=clause)
    return F_ax_Ed


def _verify_joist(
    screw: AxialScrew, i: ScrewedJoistInputs, path: ScrewPath, pitch: Quantity | None
) -> None:
    sheet, alpha, l_ef = screw.sheet, i.alpha, path.l_ef_joist
    clause = screw.code.clause("axial_screw_distances")
    a_1_CG, a_2_CG = screw.a_1_CG, screw.a_2_CG
    sheet.subheading("Nebenträger")
    to_end = sheet.step("a_1_N", l_ef * cos(alpha) / 2, "Gewindemitte bis Hirnholz", mm)
    to_edge = sheet.step("a_2_N", path.y - l_ef * sin(alpha) / 2, "Gewindemitte bis Rand", mm)
    width = row_width(i.n, pitch, a_2_CG)
    if i.is_crossed:
        width = width + PAIR_GAP * i.fastener.d
    b_req = sheet.step("b_req", width, "Erforderliche Breite", mm)

    for key, title, label, limit in (
        ("end_distance", "Endabstand", "Hirnholz", to_end >= a_1_CG),
        ("edge_distance_joist", "Randabstand im Nebenträger", "Unterkante", to_edge >= a_2_CG),
        ("width", "Abstände über die Breite", "Breite", i.joist.b >= b_req),
    ):
        sheet.verify_limits(key, title, {label: limit}, clause=clause)
    if not i.is_crossed and path.z > 0:
        steepest = arctan((i.joist.h - path.y) / path.z)
        alpha_max = sheet.step("alpha_max", steepest, "Größter Einschraubwinkel", deg)
        limits = {"Winkel": alpha <= alpha_max}
        clause = screw.code.clause("axial_screw_joint")
        sheet.verify_limits("screw_angle", "Einschraubwinkel", limits, clause=clause)


def _verify_header(screw: AxialScrew, i: ScrewedJoistInputs, path: ScrewPath) -> None:
    sheet, code, h, l_ef = screw.sheet, screw.code, i.header.h, path.l_ef_header
    sheet.subheading("Hauptträger")
    e = sheet.step("e", h - i.joist.h + path.y, "Eintritt über der Unterkante", mm)
    reach = sheet.step("Delta_x", l_ef * cos(i.alpha), "Gewinde, waagerecht", mm)
    rise = sheet.step("Delta_y", l_ef * sin(i.alpha), "Gewinde, lotrecht", mm)
    c = sheet.step("c", e + rise / 2, "Höhe der Gewindemitte", mm)
    message = "Die Schraube ist viel zu lang: Sie tritt oben aus dem Hauptträger aus."
    sheet.require(c < h, message, field=i.fastener.l)

    to_side = sheet.step("a_2_H", reach / 2, "Gewindemitte bis Fuge", mm)
    to_top = sheet.step("c_o", h - c, "Gewindemitte bis Oberkante", mm)
    a_2_CG = screw.a_2_CG
    edges = {
        "Seitenfläche": to_side >= a_2_CG,
        "Unterkante": c >= a_2_CG,
        "Oberkante": to_top >= a_2_CG,
    }
    title, clause = "Randabstand im Hauptträger", code.clause("axial_screw_distances")
    sheet.verify_limits("edge_distance_header", title, edges, clause=clause)
    inside = {"Waagerecht": reach <= i.header.b, "Lotrecht": rise <= h - e}
    title, clause = "Spitze im Hauptträger", code.clause("axial_screw_joint")
    sheet.verify_limits("screw_fit", title, inside, clause=clause)
    highest = maximum(e + rise, h - path.y) if i.is_crossed else e + rise
    h_e = sheet.step("h_e", highest, "Höchster Gewindepunkt", mm)
    screw.verify_anchorage_depth({"Hauptträger": h_e >= UNSPLIT_DEPTH_SHARE * h})


def _state_scope(sheet: Sheet, i: ScrewedJoistInputs, path: ScrewPath) -> None:
    if i.header_restrained:
        state_header_torsion(sheet, "T_d", i.V_d, i.header.b)
    else:
        sheet.warn(f"Die Stützweite des Nebenträgers reicht z = {path.z} in den Hauptträger.")
    if not i.is_crossed:
        sheet.warn("Geneigte Schrauben ziehen die Träger zusammen und halten kein Abheben.")
        if i.n == 1:
            warn_of_single_screw(sheet)
    sheet.skip("Haupt- und Nebenträger", "Sie sind gesondert nachzuweisen.")


def _side_view(i: ScrewedJoistInputs, path: ScrewPath, F_ax_Ed: Quantity) -> Sketch:
    """The origin lies in the joint, at the joist's underside."""
    b_H, h_H, h_N, y, z = plain(i.header.b, i.header.h, i.joist.h, path.y, path.z)
    alpha, d, l, threaded = plain(i.alpha, i.fastener.d, i.fastener.l, i.fastener.threaded)
    entry = y / tan(i.alpha).value
    point = moved((entry, 0), l, 180 - alpha)
    length, bottom = entry + 0.7 * h_N, h_N - h_H
    extent = (length + max(b_H, -point[0]), max(h_N, point[1]) - bottom)
    sketch = Sketch("Ansicht", extent, (80, 46))

    sketch.rectangle((-b_H, bottom), b_H, h_H, OTHER_TIMBER)
    sketch.rectangle((0, 0), length, h_N)
    sketch.line([(-z, bottom), (-z, h_N)], AXIS)
    draw_screw(sketch, (entry, 0), 180 - alpha, d, l, l - threaded)
    if i.is_crossed:
        draw_screw(sketch, (entry, h_N), 180 + alpha, d, l, l - threaded)

    sketch.dimension((-b_H, bottom), (0, bottom), i.header.b, -6)
    sketch.dimension((-z, h_N), (0, h_N), path.z, 3)
    sketch.dimension((-b_H, bottom), (-b_H, h_N), i.header.h, 4)
    sketch.line([(0, y), (length, y)], AXIS)
    sketch.dimension((length, 0), (length, y), path.y, -6)
    sketch.angle((entry, 0), 180 - alpha, 180, "", radius=5)
    sketch.label((entry, 0), i.alpha, (1.5, 2.5), "start")
    sketch.force((entry, 0), -alpha, pulls=True)
    sketch.load_labels((entry, 0), [F_ax_Ed], (9, -6), "start")
    sketch.force((entry + 0.4 * h_N, h_N), -90, i.V_d)
    return sketch


def _joist_section(i: ScrewedJoistInputs, path: ScrewPath, pitch: Quantity | None) -> Sketch:
    """The joist's end grain, with the places where the screws pass through it."""
    b, h, y, d = plain(i.joist.b, i.joist.h, path.y, i.fastener.d)
    xs = centred_row(i.n, pitch)
    shift = PAIR_GAP * d / 2 if i.is_crossed else 0
    sketch = Sketch("Nebenträger in der Fuge", (max(b, 2 * (xs[-1] + shift)), h), (26, 40))

    sketch.rectangle((-b / 2, 0), b, h)
    for x in xs:
        sketch.fastener((x - shift, y), d)
        if i.is_crossed:
            sketch.fastener((x + shift, h - y), d)
    dimension_row(sketch, (xs[0] + shift, h), (xs[-1] + shift, h), i.n, pitch, 3)
    sketch.dimension((-b / 2, 0), (b / 2, 0), i.joist.b, -6)
    sketch.dimension((b / 2, 0), (b / 2, h), i.joist.h, -6)
    number = len(xs) * (2 if i.is_crossed else 1)
    sketch.label((0, 0), screws_caption(number, i.fastener), (0, -11))
    return sketch
