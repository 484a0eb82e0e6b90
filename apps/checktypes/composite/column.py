from typing import NamedTuple

from apps.checktypes.codes import Code
from apps.checktypes.composite.codes import COMPOSITE_CODES
from apps.checktypes.composite.columns.bending import Bending
from apps.checktypes.composite.columns.drawing import column_sketch, section_sketch
from apps.checktypes.composite.columns.inputs import ColumnInputs
from apps.checktypes.composite.columns.section import FilledSection, Stiffness
from apps.checktypes.composite.series import tubes
from apps.checktypes.refusals import require_compression
from apps.checktypes.registry import check_type
from apps.checktypes.statics import euler_load
from apps.checktypes.steel.buckling import flexural_buckling_factor
from apps.engine.expressions import Quantity
from apps.engine.functions import magnitude, sqrt
from apps.engine.sheet import Sheet
from apps.engine.units import kNm2

GREATEST_SLENDERNESS = 2


class Buckling(NamedTuple):
    """Named as the published values."""

    lambda_rel: Quantity
    N_cr: Quantity
    chi: Quantity


@check_type(
    "composite.column",
    "Verbundstütze",
    "Ausbetoniertes Hohlprofil unter Druck und Biegung, nach dem vereinfachten Verfahren.",
    codes=COMPOSITE_CODES,
    sizing=tubes,
)
def column(sheet: Sheet, i: ColumnInputs, code: Code) -> None:
    _refuse_impossible_forces(sheet, i)
    sheet.heading("Baustoff und Querschnitt")
    section = FilledSection(sheet, i)
    message = "Beim Rundrohr ist das resultierende Moment als Moment um y einzugeben."
    sheet.require("z" in section.axes or i.M_z_d == 0, message, field=i.M_z_d)
    sheet.system(column_sketch(i), section_sketch(section))

    sheet.heading("Nachweise der Tragfähigkeit")
    _verify_local_buckling(section)
    N = sheet.step("N_Ed", magnitude(i.N_d), "Druckkraft")
    N_pl_Rd = _plastic_resistance(section)
    stiffnesses = _verify_buckling(section, i, N)
    if i.M_y_d != 0 or i.M_z_d != 0:
        Bending(section, i, N, N_pl_Rd).verify(stiffnesses)
        _note_bending_assumptions(sheet, i)

    if section.tube.is_round:
        sheet.note("Die Umschnürung des Betons durch das Rundrohr ist nicht angesetzt.")
    sheet.skip("Querkraft", "Ihr Einfluss auf die Tragfähigkeit ist nicht erfasst (6.7.3.2).")
    sheet.skip("Lasteinleitung und Verbundsicherung", "Gesondert nach 6.7.4 nachzuweisen.")
    sheet.note("Der Brandfall ist nicht nachgewiesen.")


def _refuse_impossible_forces(sheet: Sheet, i: ColumnInputs) -> None:
    require_compression(sheet, i.N_d)
    if i.N_G_d is not None:
        message = "Der ständige Anteil muss zwischen der Normalkraft und 0 liegen."
        sheet.require(i.N_d <= i.N_G_d <= 0, message, field=i.N_G_d)


def _verify_local_buckling(section: FilledSection) -> None:
    tube, epsilon = section.tube, section.steel.epsilon
    widest = max(tube.outside.h, tube.outside.b)
    limit = 90 * epsilon**2 if tube.is_round else 52 * epsilon
    title = "Örtliches Beulen"
    section.sheet.verify("local_buckling", widest / tube.t, limit, title, clause="Tab. 6.3")


def _plastic_resistance(section: FilledSection) -> Quantity:
    sheet = section.sheet
    N_pl = section.squash_load(section.f_yd, section.f_cd, section.f_sd)
    N_pl = sheet.step("N_pl_Rd", N_pl, "Vollplastische Normalkraft", clause="6.7.3.2")
    delta = section.A_a * section.f_yd / N_pl
    delta = sheet.step("delta", delta, "Stahlanteil, 0,2 bis 0,9", clause="6.7.1(4)")
    message = f"Eine Verbundstütze hat einen Stahlanteil δ von 0,2 bis 0,9; hier ist er {delta}."
    sheet.require(0.2 <= delta <= 0.9, message, field=section.tube.field)
    return N_pl


def _verify_buckling(section: FilledSection, i: ColumnInputs, N: Quantity) -> dict[str, Stiffness]:
    """Under the axial force alone. Returns the stiffness about each axis."""
    sheet, steel = section.sheet, section.steel
    f_sk = None if section.rebar is None else section.rebar.f_sk
    N_Rk = section.squash_load(steel.f_y, section.concrete.f_ck, f_sk)
    N_Rk = sheet.step("N_pl_Rk", N_Rk, "Charakteristischer Wert")
    N_Rd = section.squash_load(steel.f_y / steel.gamma_M1, section.f_cd, section.f_sd)
    N_Rd = sheet.step("N_pl_1_Rd", N_Rd, "Für Knicken, mit gamma_M1", clause="6.7.3.5(2)")

    stiffnesses: dict[str, Stiffness] = {}
    results = []
    is_z_like_y = section.tube.is_round and i.buckling_length("z") <= i.buckling_length("y")
    for axis in "y" if is_z_like_y else "yz":
        title = f"Biegeknicken, {axis}-Achse"
        sheet.subheading(title)
        stiffnesses[axis] = section.stiffness(axis) if axis in section.axes else stiffnesses["y"]
        result = _buckling(section, axis, stiffnesses[axis], i.buckling_length(axis), N_Rk)
        N_b = sheet.step(f"N_b_{axis}_Rd", result.chi * N_Rd, "Knickwiderstand")
        sheet.verify(f"buckling_{axis}", N, N_b, title, clause="6.7.3.5(2)")
        results.append(result)
    for key, value in max(results, key=lambda each: each.lambda_rel.value)._asdict().items():
        sheet.publish(key, value)
    return stiffnesses


def _buckling(
    section: FilledSection, axis: str, stiffness: Stiffness, length: Quantity, N_Rk: Quantity
) -> Buckling:
    sheet = section.sheet
    EI = stiffness.steel + 0.6 * stiffness.concrete
    EI = sheet.step(f"EI_eff_{axis}", EI, "Wirksame Steifigkeit", kNm2, clause="6.7.3.3(3)")
    N_cr = sheet.step(f"N_cr_{axis}", euler_load(EI, length), "Ideale Knicklast")
    label = "Bezogene Schlankheit"
    slenderness = sheet.step(f"lambda_{axis}", sqrt(N_Rk / N_cr), label, clause="6.7.3.3(2)")
    message = (
        f"Das vereinfachte Verfahren gilt bis zur bezogenen Schlankheit {GREATEST_SLENDERNESS}; "
        f"um {axis} beträgt sie {slenderness}."
    )
    sheet.require(slenderness <= GREATEST_SLENDERNESS, message, field=length)
    curve = section.imperfections.curve
    chi = flexural_buckling_factor(sheet, slenderness, curve, axis, standard="EC3")
    return Buckling(slenderness, N_cr, chi)


def _note_bending_assumptions(sheet: Sheet, i: ColumnInputs) -> None:
    sheet.note(
        "Das Interaktionspolygon setzt das Rohr mit gamma_M0 = 1,0 an, der Knicknachweis mit "
        "gamma_M1 = 1,1."
    )
    if i.second_order_included:
        sheet.note("Die eingegebenen Momente enthalten Imperfektionen und Theorie II. Ordnung.")
    else:
        sheet.note(
            "In einem verschieblichen Rahmen müssen die Endmomente die Schiefstellung und die "
            "Verschiebung nach Theorie II. Ordnung schon enthalten."
        )
    if i.moment_from_eccentricity:
        sheet.note("Die Momente entstehen nur aus der Ausmitte der Normalkraft.")
