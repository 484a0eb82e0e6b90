"""A timber-frame wall without openings that is held down at both ends."""

from functools import partial

from apps.checktypes.registry import check_type
from apps.checktypes.timber.bracing.shear_wall_drift import (
    WallSprings,
    verify_drift,
    verify_first_order,
)
from apps.checktypes.timber.bracing.shear_wall_frame import WIND, Frame, WallLoads, verify_hold_down
from apps.checktypes.timber.bracing.shear_wall_inputs import ShearWallInputs
from apps.checktypes.timber.bracing.sheathed_drawing import panel_section, wall_elevation
from apps.checktypes.timber.bracing.sheathing import Sheathing
from apps.checktypes.timber.codes import DIN1052, EC5_DE, TIMBER_CODES, TimberCode
from apps.checktypes.timber.material import Timber
from apps.checktypes.timber.rules.combinations import verify_combinations
from apps.engine.expressions import Operand, Quantity
from apps.engine.functions import fraction, minimum
from apps.engine.sheet import Sheet, severity
from apps.engine.units import kN_m

REDUCES_SHORT_WALLS = {EC5_DE: True, DIN1052: False}
LARGEST_STUD_RATIO_WITH_ONE_FACE = 4


@check_type(
    "timber.shear-wall",
    "Wandtafel (Wandscheibe)",
    "Aussteifende Wand im Holzrahmenbau: Beplankung, Randrippe, Schwelle, Zuganker, Verformung.",
    codes=TIMBER_CODES,
)
def shear_wall(sheet: Sheet, i: ShearWallInputs, code: TimberCode) -> None:
    _refuse_what_the_rule_does_not_cover(sheet, i)
    sheet.heading("Baustoff")
    timber = Timber(sheet, code, i.ribs.grade, i.service_class, index="R", role="Rippen")
    sheathing = Sheathing(timber, i, is_blocked=True)

    sheet.heading("Geometrie")
    k_W = _wall_factor(sheet, i, code)
    frame = Frame(timber, i)

    sheet.heading("Steifigkeiten")
    springs = WallSprings(frame, sheathing, code.combinations.by_key[WIND].duration)
    K_ser = springs.in_service()
    sheet.publish("K_ser", K_ser)

    sheet.heading("Lasten und Kombinationen")
    loads = WallLoads(sheet, code.combinations, i)
    sheet.text("Die Ausnutzung in der Tabelle der Kombinationen gilt für Randrippe und Schwelle.")
    verify_combinations(timber, loads.actions, partial(frame.verify, loads))

    sheet.heading("Tragfähigkeit, Wind als Leiteinwirkung")
    F_v_d = loads.racking_force()
    _verify_racking(sheathing, i, F_v_d, k_W, loads.wind.duration)
    F_t_d = verify_hold_down(loads, F_v_d, code.clause("shear_wall"))
    verify_first_order(springs, F_v_d)
    _verify_racking_without_wind(sheathing, loads, k_W)

    sheet.heading("Konstruktive Regeln")
    sheathing.verify_detailing()

    sheet.heading("Nachweise der Gebrauchstauglichkeit")
    verify_drift(springs, K_ser, loads.H[WIND])

    sheet.system(wall_elevation(i, loads, F_t_d), panel_section(i.ribs, i.sheathing))
    _flag(sheet, i, F_t_d)
    _state_scope(sheet)


def _refuse_what_the_rule_does_not_cover(sheet: Sheet, i: ShearWallInputs) -> None:
    message = "Die Wand muss mindestens ein Viertel ihrer Höhe lang sein."
    sheet.require(i.l >= i.h / 4, message, field=i.l)
    message = "Die Platten müssen mindestens ein Viertel der Wandhöhe breit sein."
    sheet.require(i.sheet_width >= i.h / 4, message, field=i.sheet_width)
    sheet.require(i.l / i.sheets_per_row >= i.h / 4, message, field=i.sheet_width)
    message = "Der Faktor darf höchstens 1 sein."
    sheet.require(i.capacity_factor <= 1, message, field=i.capacity_factor)


def _wall_factor(sheet: Sheet, i: ShearWallInputs, code: TimberCode) -> Operand:
    """All that reduces the capacity of the sheathing in this wall."""
    clause = code.clause("shear_wall")
    factor: Operand = i.capacity_factor if i.capacity_factor < 1 else 1
    if i.horizontal_joints > 0 and (is_narrow := i.laid_width < i.h / 2):
        label = "Horizontaler Stoß in schmalen Platten"
        factor *= sheet.step("k_H", fraction(5, 6), label, clause=clause, because=is_narrow)
    if REDUCES_SHORT_WALLS[code]:
        factor *= sheet.step("c", minimum(1, 2 * i.l / i.h), "Beiwert der Wandlänge", clause=clause)
    return factor


def _verify_racking(
    sheathing: Sheathing, i: ShearWallInputs, F_v_d: Quantity, k_W: Operand, duration: str
) -> None:
    sheet, clause = sheathing.sheet, sheathing.code.clause("shear_wall")
    f_v_0_d = sheathing.capacity(duration)
    s_v_0_d = sheet.step("s_v_0_d", F_v_d / i.l, "Schubfluss", kN_m, clause=clause)
    sheet.verify("racking", s_v_0_d, k_W * f_v_0_d, "Schubfluss", clause=clause)


def _verify_racking_without_wind(sheathing: Sheathing, loads: WallLoads, k_W: Operand) -> None:
    """Printed only where the imperfections govern, through the k_mod of a permanent load."""
    if loads.imperfection is None:
        return
    sheet = sheathing.sheet
    if not any(action.is_permanent for action in loads.actions):
        sheet.warn("Ohne ständige Last ist die Randrippe nicht für F_imp_d allein nachgewiesen.")
    with sheet.set_aside() as trial:
        sheet.heading("Tragfähigkeit, Schiefstellung ohne Wind")
        _verify_racking(sheathing, loads.i, loads.imperfection, k_W, "permanent")
    if severity(trial.checks["racking"]) > severity(sheet.checks["racking"]):
        for item in trial.items:
            sheet.put(item)


def _flag(sheet: Sheet, i: ShearWallInputs, F_t_d: Quantity) -> None:
    if i.anchor is None:
        if F_t_d > 0:
            sheet.note("Die Kopfverschiebung enthält keine Nachgiebigkeit der Verankerung.")
    elif i.anchor.K_ser is None:
        sheet.warn("Der Zuganker ist starr angesetzt; die Kopfverschiebung ist daher zu klein.")
    last_sheet = round(i.l.value, 3) % round(i.laid_width.value, 3)
    if 0 < last_sheet < i.h.value / 4:
        sheet.warn(
            "Bei dieser Plattenbreite bleibt ein Streifen unter einem Viertel der Wandhöhe. Die "
            "Platten sind so einzuteilen, dass keine schmaler ist."
        )
    if i.horizontal_joints > 0 and 0 < last_sheet < i.h.value / 2 <= i.laid_width.value:
        sheet.warn(
            "Die letzte Platte ist schmaler als die halbe Wandhöhe. Wird so verlegt, ist ihre "
            "Breite einzugeben: Der horizontale Stoß mindert dann die Tragfähigkeit um 1/6."
        )
    narrowest = min(i.ribs.b, i.ribs.end_width, key=lambda b: b.value)
    if len(i.sheathing) == 1 and i.ribs.h > LARGEST_STUD_RATIO_WITH_ONE_FACE * narrowest:
        sheet.warn(
            "Eine einseitige Beplankung hält Rippen nur bis h / b = 4 gegen Knicken in der "
            "Wandebene und gegen Kippen. Beides ist gesondert nachzuweisen."
        )


def _state_scope(sheet: Sheet) -> None:
    sheet.note(
        "Die Wand hat keine Öffnungen, und alle Plattenränder sind schubsteif verbunden. Der Wind "
        "wirkt in beiden Richtungen; beide Wandenden sind gleich ausgebildet. Die Randrippe trägt "
        "ihre Druckkraft ohne die Innenrippen."
    )
    sheet.skip(
        "Wind quer zur Wand",
        "Bei Außenwänden sind die Biegung der Rippen und das Herausziehen der Verbindungsmittel "
        "gesondert nachzuweisen.",
    )
    sheet.skip("Innenrippen", "Knicken und Schwellenpressung sind gesondert nachzuweisen.")
    sheet.skip("Schubverankerung der Schwelle", "Sie ist für F_v_d gesondert nachzuweisen.")
