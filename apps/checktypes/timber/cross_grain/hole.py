from typing import NamedTuple

from apps.checktypes.registry import check_type
from apps.checktypes.timber.codes import TIMBER_CODES, TimberCode
from apps.checktypes.timber.cross_grain import reinforced
from apps.checktypes.timber.cross_grain.hole_inputs import HoleInputs, HolePanels, RoundHole
from apps.checktypes.timber.cross_grain.reinforced import CRACK, CrossingBars
from apps.checktypes.timber.drawing import rectangle_section
from apps.checktypes.timber.material import Design, Timber
from apps.checktypes.timber.rules.reinforcement import anchorage_length, bar_limits, verify_panels
from apps.checktypes.timber.rules.strength import shear_stress
from apps.engine.expressions import Expression, Operand, Quantity, as_expression
from apps.engine.functions import magnitude, maximum, minimum, sqrt
from apps.engine.sheet import Sheet
from apps.engine.sketch import HIDDEN, LOAD_COLOR, OTHER_TIMBER, VOID, Sketch, caption, plain
from apps.engine.units import kN, mm

SMALL_OPENING = 50 * mm
LEAST_CLEAR_DISTANCE = 300 * mm


class Chords(NamedTuple):
    """The timber above and below the hole."""

    h_ro: Quantity
    h_ru: Quantity
    e: Operand
    """How much deeper than the chords the cracks start: a plain 0 at a rectangular hole."""


@check_type(
    "timber.hole",
    "Durchbruch im Brettschichtholzträger",
    "Rechteckig oder rund, unverstärkt oder mit Platten, Schrauben oder eingeklebten Stäben.",
    codes=TIMBER_CODES,
)
def hole(sheet: Sheet, i: HoleInputs, code: TimberCode) -> None:
    sheet.heading("Baustoff")
    timber = Timber(sheet, code, i.grade, i.service_class, kinds=("glulam",))
    design = timber.under(i.load_duration)

    sheet.heading("Geometrie")
    chords = _chords(sheet, i)
    _refuse_what_the_rule_does_not_cover(sheet, i, chords)
    sheet.system(_elevation(i, chords), rectangle_section(i.b, i.h))

    sheet.heading("Nachweise der Tragfähigkeit")
    _verify_bending(design, i, chords)
    _verify_shear(design, i)

    sheet.subheading("Querzug")
    clause = code.clause("hole")
    F_t_90_d = _splitting_force(sheet, i, chords, clause)
    F_t_90_Rd = _splitting_resistance(design, i, clause)
    c_max = None
    if i.reinforcement is None:
        sheet.verify("splitting", F_t_90_d, F_t_90_Rd, "Querzug am Durchbruch", clause=clause)
    else:
        reinforced.state_unreinforced_utilization(sheet, F_t_90_d / F_t_90_Rd, clause=clause)
        sheet.subheading("Verstärkung")
        if isinstance(i.reinforcement, HolePanels):
            _verify_panels(design, i.reinforcement, chords, F_t_90_d)
        else:
            c_max = _verify_bars(design, i.reinforcement, chords, F_t_90_d)

    sheet.heading("Konstruktive Regeln")
    _verify_geometry(sheet, i, code, chords)
    _verify_size_of_reinforcement(sheet, i, code, c_max)
    _state_scope(sheet, i)


def _chords(sheet: Sheet, i: HoleInputs) -> Chords:
    h_d, h_ro = i.hole.h_d, i.hole.h_ro
    sheet.require(h_d < i.h, "Der Durchbruch muss niedriger als der Träger sein.", field=h_d)
    if h_ro is None:
        h_ro = sheet.step("h_ro", (i.h - h_d) / 2, "Resthöhe oben", i.h.unit)
    else:
        sheet.require(h_ro + h_d < i.h, "Unter dem Durchbruch bleibt kein Holz.", field=h_ro)
    h_ru = sheet.step("h_ru", i.h - h_d - h_ro, "Resthöhe unten", i.h.unit)
    if isinstance(i.hole, RoundHole):
        return Chords(h_ro, h_ru, sheet.step("e", 0.15 * h_d, "Versatz der Rissebene"))
    return Chords(h_ro, h_ru, 0)


def _refuse_what_the_rule_does_not_cover(sheet: Sheet, i: HoleInputs, chords: Chords) -> None:
    h_ro, h_ru, e = chords
    if i.reinforcement is None:
        message = "In Nutzungsklasse 3 muss ein Durchbruch verstärkt sein."
        sheet.require(i.service_class < 3, message, field="service_class")
    elif isinstance(i.reinforcement, HolePanels):
        h_1 = i.reinforcement.h_1
        message = "Die Platte darf nicht über den Trägerrand hinausragen."
        sheet.require(h_1 <= minimum(h_ro, h_ru), message, field=h_1)
    else:
        reinforced.require_bars_to_cross(sheet, i.reinforcement, maximum(h_ro, h_ru) + e, i.h)


def _verify_geometry(sheet: Sheet, i: HoleInputs, code: TimberCode, chords: Chords) -> None:
    h, h_d = i.h, i.hole.h_d
    if i.reinforcement is None:
        rule, least_chord, deepest = "hole", 0.35 * h, 0.15 * h
        longest, least_gap = 0.4 * h, 1.5 * h
    else:
        rule, least_chord = "hole_reinforcement", 0.25 * h
        deepest = (0.4 if isinstance(i.reinforcement, HolePanels) else 0.3) * h
        longest, least_gap = minimum(h, 2.5 * h_d), h
    limits = {
        "Resthöhe oben": chords.h_ro >= least_chord,
        "Resthöhe unten": chords.h_ru >= least_chord,
        "Höhe des Durchbruchs": h_d <= deepest,
        "Länge des Durchbruchs": i.hole.a <= longest,
    }
    distances = {
        "Abstand zur Auflagerachse": (i.a_support, h / 2),
        "Abstand zum Trägerende": (i.a_end, h),
        "Abstand zum nächsten Durchbruch": (i.a_next, maximum(least_gap, LEAST_CLEAR_DISTANCE)),
    }
    for label, (given, least) in distances.items():
        if given is None:
            required = Quantity(least.value, h.unit)
            sheet.skip(label, f"Er ist nicht angegeben; einzuhalten sind {required}.")
        else:
            limits[label] = given >= least
    sheet.verify_limits("geometry", "Abmessungen", limits, clause=code.clause(rule))


def _verify_bending(design: Design, i: HoleInputs, chords: Chords) -> None:
    sheet, (h_ro, h_ru, _) = design.sheet, chords
    sheet.subheading("Biegung im Restquerschnitt")
    A_o = sheet.step("A_o", i.b * h_ro, "Fläche des Obergurts")
    A_u = sheet.step("A_u", i.b * h_ru, "Fläche des Untergurts")
    centroid = (A_o * h_ro / 2 + A_u * (i.h - h_ru / 2)) / (A_o + A_u)
    z_o = sheet.step("z_o", centroid, "Schwerpunkt von oben")
    z_u = sheet.step("z_u", i.h - z_o, "Schwerpunkt von unten")
    own = i.b * (h_ro**3 + h_ru**3) / 12
    inertia = own + A_o * (z_o - h_ro / 2) ** 2 + A_u * (z_u - h_ru / 2) ** 2
    I_net = sheet.step("I_net", inertia, "Flächenmoment, netto")

    f_m_d, clause = design.f_m_d, design.code.clause("bending")
    edges = [("top", "o", "oben", h_ro, z_o), ("bottom", "u", "unten", h_ru, z_u)]
    for key, index, where, depth, z in edges:
        stress = magnitude(i.M_y_d) * z / I_net
        if not isinstance(i.hole, RoundHole):
            stress += _chord_stress(sheet, i, depth, index, where)
        sigma = sheet.step(f"sigma_m_{index}_d", stress, f"Randspannung {where}")
        sheet.verify(f"bending_{key}", sigma, f_m_d, f"Biegung, Rand {where}", clause=clause)


def _chord_stress(
    sheet: Sheet, i: HoleInputs, depth: Quantity, index: str, where: str
) -> Expression:
    """From the chord's share of the shear force, with no moment at its middle."""
    share = magnitude(i.V_d) * depth / (i.h - i.hole.h_d)
    V_d = sheet.step(f"V_{index}_d", share, f"Querkraft im Gurt {where}")
    M_d = sheet.step(f"M_{index}_d", V_d * i.hole.a / 2, f"Moment im Gurt {where}")
    return M_d / sheet.step(f"W_{index}", i.b * depth**2 / 6, f"Widerstandsmoment {where}")


def _verify_shear(design: Design, i: HoleInputs) -> None:
    sheet, code, h_d = design.sheet, design.code, i.hole.h_d
    sheet.subheading("Schub im Restquerschnitt")
    tau_d = shear_stress(design.timber, magnitude(i.V_d), i.b * (i.h - h_d))
    sheet.verify("shear", tau_d, design.f_v_d, "Schub", clause=code.clause("shear"))
    if isinstance(i.reinforcement, CrossingBars):
        peak = 1.84 * (1 + i.hole.a / i.h) * (h_d / i.h) ** 0.2
        kappa_max = sheet.step("kappa_max", peak, "Beiwert der Spannungsspitze")
        tau_max_d = sheet.step("tau_max_d", kappa_max * tau_d, "Schubspannungsspitze")
        title, clause = "Schubspitze am Durchbruch", code.clause("hole_reinforcement")
        sheet.verify("shear_corner", tau_max_d, design.f_v_d, title, clause=clause)
        sheet.note("Der Beiwert kappa_max stammt aus den Erläuterungen zu DIN 1052.")


def _splitting_force(sheet: Sheet, i: HoleInputs, chords: Chords, clause: str) -> Quantity:
    h, h_d = i.h, i.hole.h_d
    if isinstance(i.hole, RoundHole):
        h_d = sheet.step("h_d_ef", 0.7 * h_d, "Wirksame Höhe des Kreises", clause=clause)
    h_r = sheet.step("h_r", minimum(chords.h_ro, chords.h_ru) + chords.e, "Maßgebende Resthöhe")
    from_shear = magnitude(i.V_d) * h_d / (4 * h) * (3 - h_d**2 / h**2)
    F_t_V_d = sheet.step("F_t_V_d", from_shear, "Anteil der Querkraft", clause=clause)
    from_moment = 0.008 * (magnitude(i.M_y_d) / h_r)
    F_t_M_d = sheet.step("F_t_M_d", from_moment, "Anteil des Moments", kN, clause=clause)
    return sheet.step("F_t_90_d", F_t_V_d + F_t_M_d, "Querzugkraft")


def _splitting_resistance(design: Design, i: HoleInputs, clause: str) -> Quantity:
    sheet, h, h_d = design.sheet, i.h, i.hole.h_d
    length = 0.353 * h_d + 0.5 * h if isinstance(i.hole, RoundHole) else 0.5 * (h_d + h)
    l_t_90 = sheet.step("l_t_90", length, "Verteilungslänge", clause=clause)
    k_t_90 = sheet.step("k_t_90", minimum(1, sqrt(450 * mm / h)), "Höhenbeiwert", clause=clause)
    resistance = 0.5 * l_t_90 * i.b * k_t_90 * design.f_t_90_d
    return sheet.step("F_t_90_Rd", resistance, "Querzugtragfähigkeit", clause=clause)


def _verify_panels(design: Design, panels: HolePanels, chords: Chords, F_t_90_d: Quantity) -> None:
    sheet, clause = design.sheet, design.code.clause("hole_reinforcement")
    a_r = panels.l
    h_ad = sheet.step("h_ad", panels.h_1 + chords.e, "Wirksame Klebhöhe", mm)
    bond, tension = F_t_90_d / (2 * a_r * h_ad), F_t_90_d / (2 * a_r * panels.t)
    verify_panels(design, panels, bond, tension, 2.0, clause=clause)


def _verify_bars(
    design: Design, bars: CrossingBars, chords: Chords, F_t_90_d: Quantity
) -> Quantity:
    """Returns the depth of the deeper crack."""
    sheet, clause = design.sheet, design.code.clause("hole_reinforcement")
    h_ro, h_ru, e = chords
    c_min = sheet.step("c_min", minimum(h_ro, h_ru) + e, "Kleinere Risstiefe", mm)
    c_max = sheet.step("c_max", maximum(h_ro, h_ru) + e, "Größere Risstiefe", mm)
    l_ad = anchorage_length(sheet, bars, c_min, bars.l - c_max)
    share = F_t_90_d / bars.n
    reinforced.verify_bars(design, bars, share, l_ad, near="am Durchbruch", clause=clause)
    sheet.note(
        "Jeder Stab wird von dem Trägerrand aus eingebracht, der seinem Riss näher liegt. Die "
        "Skizze zeigt die Risse aus einer Querkraft, die zum linken Auflager abfließt."
    )
    return c_max


def _verify_size_of_reinforcement(
    sheet: Sheet, i: HoleInputs, code: TimberCode, c_max: Quantity | None
) -> None:
    if isinstance(panels := i.reinforcement, HolePanels):
        limits = {
            "Mindestüberstand seitlich": panels.l >= 0.25 * i.hole.a,
            "Höchstüberstand seitlich": panels.l <= 0.3 * (i.hole.h_d + i.h),
            "Überstand oben und unten": panels.h_1 >= 0.25 * i.hole.a,
        }
    elif isinstance(bars := i.reinforcement, CrossingBars) and c_max is not None:
        limits = {"Länge": bars.l >= 2 * c_max, **bar_limits(sheet, bars, i.b)}
    else:
        return
    reinforced.verify_dimensions(sheet, limits, clause=code.clause("hole_reinforcement"))


def _state_scope(sheet: Sheet, i: HoleInputs) -> None:
    if not isinstance(i.hole, RoundHole):
        sheet.warn("Die Ecken sind mit einem Radius von mindestens 15 mm auszurunden.")
    if maximum(i.hole.h_d, i.hole.a) <= SMALL_OPENING:
        sheet.warn(
            f"Öffnungen mit lichten Maßen bis {SMALL_OPENING} gelten nicht als Durchbruch, "
            "sondern nur als Querschnittsschwächung."
        )
    if i.reinforcement is None:
        sheet.warn(
            "In Bereichen mit planmäßigem Querzug ist ein unverstärkter Durchbruch nicht zulässig."
        )
    sheet.warn("Eine Normalkraft im Träger ist nicht erfasst.")
    if isinstance(i.reinforcement, CrossingBars):
        sheet.warn("Die Querschnittsschwächung durch die Stäbe ist nicht erfasst.")


def _elevation(i: HoleInputs, chords: Chords) -> Sketch:
    h, h_d, a, h_ru, e = plain(i.h, i.hole.h_d, i.hole.a, chords.h_ru, as_expression(chords.e))
    top, beside = h_ru + h_d, max(0.6 * h, reinforced.room_for(i.reinforcement) + 0.2 * h)
    left, right = -beside, a + beside
    sketch = Sketch("Durchbruch", (right - left, h), (85, 46))
    sketch.rectangle((left, 0), right - left, h)

    if isinstance(i.reinforcement, HolePanels):
        a_r, h_1 = plain(i.reinforcement.l, i.reinforcement.h_1)
        sketch.rectangle((-a_r, h_ru - h_1), a + 2 * a_r, h_d + 2 * h_1, OTHER_TIMBER)
        sketch.line([(a + a_r, h_ru - h_1), (a + a_r, 0)], HIDDEN)
        sketch.dimension((a, 0), (a + a_r, 0), i.reinforcement.l, -6)
        sketch.line([(left, top), (0, top)], HIDDEN)
        sketch.line([(left, top + h_1), (-a_r, top + h_1)], HIDDEN)
        sketch.dimension((left, top + h_1), (left, top), i.reinforcement.h_1, -3)
    elif i.reinforcement:
        reinforced.draw_bar(sketch, i.reinforcement, (0, 0), -1)
        entry = reinforced.draw_bar(sketch, i.reinforcement, (a, h), 1, downwards=True)
        sketch.leader(entry, f"je {reinforced.bars_caption(i.reinforcement)}", (2, 3))

    sketch.line([(a / 2, h_ru + e), (-0.35 * h, h_ru + e)], CRACK)
    sketch.line([(a / 2, top - e), (a + 0.35 * h, top - e)], CRACK)
    for x in (0, a):
        sketch.line([(x, 0), (x, h_ru + h_d / 2)], HIDDEN)
    if isinstance(i.hole, RoundHole):
        sketch.circle((a / 2, h_ru + h_d / 2), h_d, VOID)
    else:
        sketch.rectangle((0, h_ru), a, h_d, VOID)

    sketch.dimension((a, 0), (0, 0), i.hole.a, 6)
    sketch.dimension((left, 0), (left, h), i.h, 9)
    sketch.dimension((right, h_ru), (right, 0), chords.h_ru, 6)
    sketch.dimension((right, h_ru), (right, top), i.hole.h_d, -11)
    sketch.dimension((right, top), (right, h), chords.h_ro, -6)
    forces = f"{caption(i.V_d)};  {caption(i.M_y_d)}"
    sketch.label((a / 2, 0), forces, (0, -11), color=LOAD_COLOR)
    return sketch
