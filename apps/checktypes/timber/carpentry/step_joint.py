from dataclasses import dataclass
from typing import NamedTuple

from apps.checktypes.registry import check_type
from apps.checktypes.timber.carpentry.step_joint_drawing import elevation
from apps.checktypes.timber.carpentry.step_joint_inputs import DoubleCut, StepJointInputs
from apps.checktypes.timber.codes import TIMBER_CODES, TimberCode
from apps.checktypes.timber.material import Design, Timber
from apps.checktypes.timber.rules.angle import face_symbol, joint_face_strength, shear_increase
from apps.engine.expressions import Expression, Operand, Quantity
from apps.engine.functions import cos, interpolate, minimum, sin, tan
from apps.engine.sheet import Sheet
from apps.engine.units import deg, kN, kNm, mm, mm2

ADVISED_END_LENGTH = 200 * mm
LEAST_STEP_BETWEEN_CUTS = 10 * mm
DEPTHS_THAT_CARRY_SHEAR = 8


class Face(NamedTuple):
    area: Quantity
    share: Operand
    """The part of the strut's force that acts normal to the face."""
    strength: Quantity
    resistance: Quantity


@dataclass(frozen=True, eq=False)
class Joint:
    """The steps that every cut needs. An `index` tells the two cuts of a double joint apart."""

    design: Design
    gamma: Quantity
    b: Quantity
    use_f_v_increase: bool

    def face(self, kind: str, t_v: Quantity, index: str = "") -> Face:
        design, sheet, clause = self.design, self.design.sheet, self.clause
        is_front = kind == "front"
        angle = self.gamma / 2 if is_front else self.gamma
        alpha = sheet.step(self._name("alpha", index), angle, "Winkel Kraft zu Faser")
        f_v_d = shear_increase(design, wanted=self.use_f_v_increase) * design.f_v_d
        name = self._name("f_c_alpha", index, "d")
        strength = joint_face_strength(design, alpha, f_v_d, clause=clause, name=name)
        area = sheet.step(self._name("A", index), self.b * t_v / cos(alpha), "Druckfläche", mm2)
        share: Operand = cos(alpha) if is_front else 1
        name, label = self._name("F", index, "Rd"), "Aufnehmbare Strebenkraft"
        resistance = sheet.step(name, area * strength / share, label, kN, clause=clause)
        sheet.publish(f"F_{kind}_Rd", resistance)
        return Face(area, share, strength, resistance)

    def verify_end(
        self, key: str, title: str, F_d: Expression, t_v: Quantity, l_v: Quantity, index: str = ""
    ) -> Quantity:
        """Shear in the timber in front of a cut. Returns the length that is required."""
        design, sheet, clause = self.design, self.design.sheet, self.clause
        name = self._name("H", index, "d")
        H_d = sheet.step(name, F_d * cos(self.gamma), "Kraft längs des Gurts", kN)
        k_cr = design.timber.k_cr
        name, formula = self._name("l_v", index, "erf"), H_d / (k_cr * self.b * design.f_v_d)
        required = sheet.step(name, formula, "Erforderliche Vorholzlänge", mm, clause=clause)
        name, formula = self._name("l_v", index, "ef"), _counted_length(t_v, l_v)
        counted = sheet.step(name, formula, "Anrechenbare Vorholzlänge", mm, clause=clause)
        name, formula = self._name("tau", index, "d"), H_d / (k_cr * self.b * counted)
        tau_d = sheet.step(name, formula, "Schubspannung")
        sheet.verify(key, tau_d, design.f_v_d, title, clause=clause)
        return required

    @property
    def clause(self) -> str:
        return self.design.code.clause("step_joint")

    def _name(self, stem: str, index: str, ending: str = "") -> str:
        return face_symbol(self.design, stem, index, ending)


@check_type(
    "timber.step-joint",
    "Versatz",
    "Stirnversatz, Fersenversatz oder doppelter Versatz einer Strebe in einem Gurt.",
    codes=TIMBER_CODES,
)
def step_joint(sheet: Sheet, i: StepJointInputs, code: TimberCode) -> None:
    _refuse_what_the_rule_does_not_cover(sheet, i)
    sheet.system(elevation(i))

    sheet.heading("Baustoff")
    design = Timber(sheet, code, i.grade, i.service_class).under(i.load_duration)

    sheet.heading("Geometrie")
    b = sheet.step("b", minimum(i.chord.b, i.strut.b), "Tragende Breite", mm)

    sheet.heading("Nachweise der Tragfähigkeit")
    F_d = sheet.step("F_d", abs(i.N_d), "Druckkraft der Strebe", kN)
    joint = Joint(design, i.gamma, b, i.use_f_v_increase)
    if isinstance(i.cut, DoubleCut):
        _verify_double_cut(joint, i.cut, F_d)
    else:
        _verify_single_cut(joint, i, F_d)

    sheet.heading("Konstruktive Regeln")
    _verify_depths(sheet, i, joint.clause)
    if isinstance(i.cut, DoubleCut):
        _verify_that_the_strut_holds_both_cuts(joint, i, i.cut)
        sheet.skip("Strebe", "Sie ist gesondert nachzuweisen.")
    else:
        _state_eccentric_moment(sheet, i, F_d)
    sheet.skip("Gurt", "Er ist mit seinem Nettoquerschnitt gesondert nachzuweisen.")

    shortest = i.cut.l_v_front if isinstance(i.cut, DoubleCut) else i.cut.l_v
    if shortest < ADVISED_END_LENGTH:
        sheet.warn(f"Das Vorholz ist kürzer als die empfohlenen {ADVISED_END_LENGTH}.")
    sheet.warn("Der Versatz ist mit einem Bolzen oder mit Laschen in seiner Lage zu sichern.")


def _refuse_what_the_rule_does_not_cover(sheet: Sheet, i: StepJointInputs) -> None:
    cut = i.cut
    sheet.require(i.N_d <= 0, "Ein Versatz überträgt nur Druck; Druck ist negativ.", field=i.N_d)
    sheet.require(i.gamma > 0, "Der Winkel muss größer als null sein.", field=i.gamma)
    message = "Der Einschnitt muss flacher sein, als der Gurt hoch ist."
    sheet.require(cut.t_v < i.chord.h, message, field=cut.t_v)
    if cut.type == "front":
        message = "Der Einschnitt darf nicht tiefer sein, als die Strebe hoch ist."
        sheet.require(cut.t_v <= i.strut.h, message, field=cut.t_v)
    else:
        message = "Die Fersenfläche t_v / cos γ ist höher als die Strebe."
        sheet.require(cut.t_v <= i.strut.h * cos(i.gamma), message, field=cut.t_v)
    if isinstance(cut, DoubleCut):
        message = "Das Vorholz der Ferse muss länger sein als das der Stirn."
        sheet.require(cut.l_v > cut.l_v_front, message, field=cut.l_v)
        message = f"Die Ferse muss tiefer als {LEAST_STEP_BETWEEN_CUTS} eingeschnitten sein."
        sheet.require(cut.t_v > LEAST_STEP_BETWEEN_CUTS, message, field=cut.t_v)


def _verify_depths(sheet: Sheet, i: StepJointInputs, clause: str) -> None:
    cut = i.cut
    limits = {"Einschnitttiefe": cut.t_v <= _largest_depth(sheet, i, clause)}
    if isinstance(cut, DoubleCut):
        formula = minimum(0.8 * cut.t_v, cut.t_v - LEAST_STEP_BETWEEN_CUTS)
        front_max = sheet.step("t_v_1_max", formula, "Größte Tiefe der Stirn", mm, clause=clause)
        limits["Einschnitttiefe der Stirn"] = cut.t_v_front <= front_max
    sheet.verify_limits("geometry", "Abmessungen", limits, clause=clause)


def _largest_depth(sheet: Sheet, i: StepJointInputs, clause: str) -> Quantity:
    h, flat, steep = i.chord.h, 50 * deg, 60 * deg
    if i.both_edges:
        sheet.note("Nachgewiesen ist der Versatz an einem der beiden Ränder des Gurts.")
        return sheet.step("t_v_max", h / 6, "Größte Tiefe, beidseitig", mm, clause=clause)
    formula = interpolate(i.gamma, [(flat, h / 4), (steep, h / 6)])
    reason = (i.gamma <= flat) or (i.gamma >= steep) or None
    label = "Größte Einschnitttiefe"
    return sheet.step("t_v_max", formula, label, mm, clause=clause, because=reason)


def _counted_length(t_v: Quantity, l_v: Quantity) -> Expression:
    return minimum(l_v, DEPTHS_THAT_CARRY_SHEAR * t_v)


def _verify_single_cut(joint: Joint, i: StepJointInputs, F_d: Quantity) -> None:
    sheet, cut, clause = joint.design.sheet, i.cut, joint.clause
    sheet.subheading("Druck in der Versatzfläche")
    face = joint.face(cut.type, cut.t_v)
    sigma = sheet.step("sigma_c_alpha_d", F_d * face.share / face.area, "Druckspannung")
    sheet.verify("bearing", sigma, face.strength, "Druck im Versatz", clause=clause)

    sheet.subheading("Vorholz")
    required = joint.verify_end("shear", "Abscheren des Vorholzes", F_d, cut.t_v, cut.l_v)
    sheet.publish("l_v_req", required)


def _verify_double_cut(joint: Joint, cut: DoubleCut, F_d: Quantity) -> None:
    sheet, clause = joint.design.sheet, joint.clause
    sheet.subheading("Druck in der Stirnfläche")
    front = joint.face("front", cut.t_v_front, "1")
    sheet.subheading("Druck in der Fersenfläche")
    heel = joint.face("heel", cut.t_v, "2")
    sheet.publish("f_c_alpha_d", heel.strength)
    F_Rd = sheet.step("F_Rd", front.resistance + heel.resistance, "Beide Flächen zusammen", kN)
    sheet.verify("bearing", F_d, F_Rd, "Druck im Versatz", clause=clause)

    sheet.subheading("Vorholz der Stirn")
    F_1_d = sheet.step("F_1_d", F_d * (front.resistance / F_Rd), "Anteil der Stirnfläche", kN)
    title = "Abscheren vor der Stirn"
    required = joint.verify_end("shear_front", title, F_1_d, cut.t_v_front, cut.l_v_front, "1")
    sheet.publish("l_v_front_req", required)

    sheet.subheading("Vorholz der Ferse")
    required = joint.verify_end("shear", "Abscheren vor der Ferse", F_d, cut.t_v, cut.l_v, "2")
    sheet.publish("l_v_req", required)


def _verify_that_the_strut_holds_both_cuts(
    joint: Joint, i: StepJointInputs, cut: DoubleCut
) -> None:
    """The lengths are entered freely, but the strut's depth ties them to each other."""
    sheet, h, gamma = joint.design.sheet, i.strut.h, i.gamma
    sheet.subheading("Lage der Einschnitte")
    faces = sheet.step("h_erf", cut.t_v_front + cut.t_v / cos(gamma), "Höhe beider Flächen", mm)
    limits = {"Höhe der Strebe": h >= faces}
    if h >= faces:
        between_cuts = h / sin(gamma) - cut.t_v / tan(gamma) - cut.t_v_front * tan(gamma / 2)
        longest = sheet.step("l_v_2_max", cut.l_v_front + between_cuts, "Mögliches Vorholz", mm)
        limits["Angerechnetes Vorholz der Ferse"] = _counted_length(cut.t_v, cut.l_v) <= longest
    sheet.verify_limits("geometry_strut", "Lage der Einschnitte", limits, clause=joint.clause)


def _state_eccentric_moment(sheet: Sheet, i: StepJointInputs, F_d: Quantity) -> None:
    sheet.heading("Weiterzuleitende Kräfte")
    face_depth = i.cut.t_v if i.cut.type == "front" else i.cut.t_v / cos(i.gamma)
    e = sheet.step("e", (i.strut.h - face_depth) / 2, "Ausmitte", mm)
    M_e_d = sheet.step("M_e_d", F_d * e, "Zusatzmoment der Strebe", kNm)
    sheet.skip("Strebe", f"Sie ist mit M_e_d = {M_e_d} gesondert nachzuweisen.")
