"""Flexural and lateral-torsional buckling of a member (DIN EN 1993-1-1, 6.3.1 and 6.3.2)."""

from dataclasses import dataclass

from apps.checktypes.statics import euler_load
from apps.checktypes.steel.buckling import (
    TWISTING,
    flexural_buckling_factor,
    lateral_torsional_resistance,
    load_height,
    twisting_terms,
    verify_lateral_torsional,
)
from apps.checktypes.steel.material import THIN_PLATE, Steel
from apps.checktypes.steel.members.inputs import MemberInputs
from apps.checktypes.steel.moment_diagrams import LinearMoment, MomentDiagram, TransverseLoad
from apps.checktypes.steel.sections import BoxSection, ISection, RolledSection, SteelSection
from apps.engine.expressions import Expression, Quantity
from apps.engine.functions import magnitude, minimum, sqrt
from apps.engine.sheet import Sheet
from apps.engine.units import kN, kNm


@dataclass(frozen=True, eq=False)
class Buckling:
    slenderness: Quantity
    N_b_Rd: Quantity


@dataclass(frozen=True, eq=False)
class Twisting:
    M_b_Rd: Quantity
    diagram: MomentDiagram | None
    """Between the forks. None is a constant moment."""


def verify_buckling(i: MemberInputs, section: SteelSection, steel: Steel, axis: str) -> Buckling:
    sheet, title = steel.sheet, f"Biegeknicken, {axis}-Achse"
    sheet.subheading(title)
    N_cr = _critical_force(i, section, steel, axis)
    if N_cr is None:
        slenderness = sheet.step(f"lambda_{axis}", 0, "Durchgehend gehalten")
        chi = sheet.step(f"chi_{axis}", 1, "Abminderungsfaktor")
    else:
        formula = sqrt(section.A * steel.f_y / N_cr)
        slenderness = sheet.step(
            f"lambda_{axis}", formula, "Bezogene Schlankheit", clause="6.3.1.3"
        )
        curves, kind = _buckling_curves(section)
        curve = curves["yz".index(axis)]
        sheet.text(f"{kind}: Knicklinie {curve} nach Tab. 6.2.")
        chi = flexural_buckling_factor(sheet, slenderness, curve, axis)
    resistance = chi * section.A * steel.f_y / steel.gamma_M1
    N_b_Rd = sheet.step(f"N_b_{axis}_Rd", resistance, "Knickwiderstand", kN)
    sheet.verify(f"buckling_{axis}", magnitude(i.N_d), N_b_Rd, title, clause="6.3.1.1")
    return Buckling(slenderness, N_b_Rd)


def _critical_force(
    i: MemberInputs, section: SteelSection, steel: Steel, axis: str
) -> Quantity | None:
    """None where the member is held throughout."""
    length, given = (i.L_cr_y, i.N_cr_y) if axis == "y" else (i.L_cr_z, i.N_cr_z)
    if given is not None:
        return given
    message = f"Bei Druck ist die Knicklänge oder die ideale Knicklast N_cr_{axis} nötig."
    steel.sheet.require(length is not None, message, field=f"L_cr_{axis}")
    assert length is not None
    if length == 0:
        return None
    inertia = section.I_y if axis == "y" else section.I_z
    euler = euler_load(steel.E * inertia, length)
    return steel.sheet.step(f"N_cr_{axis}", euler, "Ideale Knicklast", kN)


def _buckling_curves(section: SteelSection) -> tuple[str, str]:
    """The curves about y and z, and the row of Table 6.2 in words."""
    if isinstance(section, BoxSection):
        is_stocky = section.b / section.t_f < 30 and section.h / section.t_w < 30
        if section.has_thick_welds and is_stocky:
            return "cc", "Kasten mit dicken Nähten, b/t_f < 30 und h/t_w < 30"
        return "bb", "Geschweißter Kasten, allgemeiner Fall"
    is_thin = section.t_f <= THIN_PLATE
    flange = f"t_f {'≤' if is_thin else '>'} {THIN_PLATE}"
    if not isinstance(section, RolledSection):
        return "bc" if is_thin else "cd", f"Geschweißtes I-Profil mit {flange}"
    if section.h / section.b > 1.2:
        return "ab" if is_thin else "bc", f"Walzprofil mit h/b > 1,2 und {flange}"
    return "bc", "Walzprofil mit h/b ≤ 1,2"


def verify_twisting(
    i: MemberInputs, section: ISection, steel: Steel, section_class: int
) -> Twisting | None:
    """None where the compression flange is held throughout."""
    sheet = steel.sheet
    message = "Bei Biegung um y ist der Abstand der Gabellager oder das Moment M_cr nötig."
    sheet.require(i.L_LT is not None or i.M_cr is not None, message, field="L_LT")
    if i.M_cr is None and i.L_LT == 0:
        sheet.note("Der Druckgurt ist durchgehend gehalten; Biegedrillknicken tritt nicht auf.")
        return None
    sheet.subheading(TWISTING)
    diagram = _diagram_between_forks(sheet, i)
    C_1 = _moment_factor(sheet, diagram)
    M_cr = i.M_cr if i.M_cr is not None else _critical_moment(i, section, steel, diagram, C_1)
    sheet.publish("M_cr", M_cr)
    M_b_Rd = lateral_torsional_resistance(section, steel, section.W("y", section_class), M_cr, C_1)
    verify_lateral_torsional(sheet, magnitude(i.M_y_d), M_b_Rd)
    return Twisting(M_b_Rd, diagram)


def _diagram_between_forks(sheet: Sheet, i: MemberInputs) -> MomentDiagram | None:
    if i.moment_LT is not None:
        return i.moment_LT
    if i.L_LT is not None and i.L_cr_y is not None and i.L_cr_y > i.L_LT:
        sheet.note(
            "Wegen L_LT < L_cr_y ist das Moment zwischen den Gabellagern konstant angesetzt."
        )
        return None
    sheet.note("Der Verlauf von M_y ist auch zwischen den Gabellagern angesetzt.")
    return i.moment_y


def _moment_factor(sheet: Sheet, diagram: MomentDiagram | None) -> Quantity:
    if diagram is None:
        return sheet.step("C_1", 1, "Beiwert, konstantes Moment")
    if isinstance(diagram, LinearMoment):
        C_1 = minimum(1.75 - 1.05 * diagram.psi + 0.3 * diagram.psi**2, 2.3)
        return sheet.step("C_1", C_1, "Beiwert, linearer Verlauf")
    return sheet.step("C_1", diagram.factors.C_1, f"Beiwert, {diagram.factors.label}")


def _critical_moment(
    i: MemberInputs, section: ISection, steel: Steel, diagram: MomentDiagram | None, C_1: Quantity
) -> Quantity:
    assert i.L_LT is not None
    sheet = steel.sheet
    N_z, c = twisting_terms(section, steel, i.L_LT)
    lever: Expression = c
    if isinstance(diagram, TransverseLoad):
        C_2 = sheet.step("C_2", diagram.factors.C_2, f"Beiwert, {diagram.factors.label}")
        z_g = _load_height(sheet, i, section)
        lever = sqrt(c**2 + (C_2 * z_g) ** 2) - C_2 * z_g
    return sheet.step("M_cr", C_1 * N_z * lever, "Verzweigungsmoment", kNm)


def _load_height(sheet: Sheet, i: MemberInputs, section: ISection) -> Quantity:
    if i.M_y_d < 0 and i.load_position == "bottom_flange":
        sheet.warn(
            "Die Last am Untergurt ist stabilisierend angesetzt. Hebt sie ab, wie das negative "
            "Moment nahelegt, so ist als Angriff der Obergurt zu wählen."
        )
    return load_height(section, i.load_position)
