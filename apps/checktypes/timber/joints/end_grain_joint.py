from apps.checktypes.fastener_series import PIECES
from apps.checktypes.inputs import Inputs, count, part, quantity
from apps.checktypes.registry import check_type
from apps.checktypes.series import Series, Size
from apps.checktypes.timber import fields
from apps.checktypes.timber.beam_parts import Beam
from apps.checktypes.timber.codes import TIMBER_CODES, TimberCode
from apps.checktypes.timber.fasteners import connectors
from apps.checktypes.timber.fasteners.connector_drawing import draw_bolt, draw_cut, draw_face
from apps.checktypes.timber.fasteners.connectors import END_GRAIN, SIDE_GRAIN, Bolt, Connector
from apps.checktypes.timber.fasteners.drawing import centred_row, dimension_row
from apps.checktypes.timber.fasteners.methods import hinge_capacity
from apps.checktypes.timber.fasteners.properties import (
    density_field,
    embedment,
    require_valid,
    yield_moment,
)
from apps.checktypes.timber.material import Timber
from apps.engine.expressions import Quantity
from apps.engine.functions import magnitude
from apps.engine.sheet import Sheet
from apps.engine.sketch import OTHER_TIMBER, Sketch, plain
from apps.engine.units import N, deg, kN, mm

MOST_CONNECTORS = 5


class EndGrainConnector(Connector):
    d_c: Quantity = END_GRAIN.diameter_field()


class EndGrainJointInputs(Inputs):
    example = {
        "header": {"b": "16 cm", "h": "44 cm", "grade": "GL24h"},
        "joist": {"b": "14 cm", "h": "36 cm", "grade": "GL24h"},
        "service_class": 1,
        "connector": {"type": "A1", "d_c": "80 mm"},
        "n": 3,
        "fastener": {"type": "bolt", "d": "12 mm", "steel": "4.6"},
        "V_d": "23 kN",
        "load_duration": "medium",
    }

    header: Beam = part("Hauptträger", Beam, index="H", group="Hauptträger")
    joist: Beam = part("Nebenträger", Beam, index="N", group="Nebenträger")

    connector: EndGrainConnector = part("Dübel", EndGrainConnector, group="Dübel besonderer Bauart")
    n: Quantity = count(
        "Anzahl übereinander", between=(1, MOST_CONNECTORS), help="In einer mittigen Reihe."
    )
    plan_angle: Quantity = quantity(
        "Winkel im Grundriss",
        deg,
        symbol="phi",
        between=(45, 90),
        default="90 deg",
        help="Zwischen den Trägern. Er ändert die Tragfähigkeit nicht.",
    )
    fastener: Bolt = part("Bolzen", Bolt, group="Bolzen")

    V_d: Quantity = quantity(
        "Auflagerkraft", kN, sign="any", group="Beanspruchung", help="Des Nebenträgers."
    )
    load_duration: str = fields.load_duration()
    service_class: int = fields.service_class()


def _counts(i: EndGrainJointInputs) -> dict[str, Series]:
    sizes = [Size(f"{n} Dübel", {"n": n}, n) for n in range(1, MOST_CONNECTORS + 1)]
    return {"same_rows": Series("Anzahl übereinander", PIECES, sizes)}


@check_type(
    "timber.end-grain-joint",
    "Hirnholzanschluss mit Dübeln besonderer Bauart",
    "Nebenträger am Hauptträger, mit Ring- oder Scheibendübeln in seinem Hirnholz.",
    codes=TIMBER_CODES,
    sizing=_counts,
)
def end_grain_joint(sheet: Sheet, i: EndGrainJointInputs, code: TimberCode) -> None:
    least = END_GRAIN.row(i.connector)
    clause = code.clause("end_grain_connector")

    sheet.heading("Baustoff")
    header = Timber(sheet, code, i.header.grade, i.service_class, index="H", role="Hauptträger")
    joist = Timber(sheet, code, i.joist.grade, i.service_class, index="N", role="Nebenträger")
    _refuse_what_the_rule_does_not_cover(sheet, i, code, [header, joist])
    design = joist.under(i.load_duration)

    sheet.heading("Nachweise der Tragfähigkeit")
    if i.connector.is_ring:
        F_v_Rk = _ring_capacity(sheet, i, clause)
    else:
        lighter = min(joist, header, key=lambda timber: timber.rho_k.value)
        F_v_Rk = _toothed_capacity(lighter, i, clause)
    F_v_Rd = design.value("F_v_Rd", F_v_Rk, "Bemessungswert je Dübel")
    F_v_d = sheet.step("F_v_d", magnitude(i.V_d) / i.n, "Kraft je Dübel")
    F_Rd = sheet.step("F_Rd", i.n * F_v_Rd, "Tragfähigkeit des Anschlusses", clause=clause)
    sheet.verify("connectors", magnitude(i.V_d), F_Rd, "Dübel im Hirnholz", clause=clause)

    sheet.heading("Konstruktive Regeln")
    facts = sheet.facts("Mindestbreite, Randabstand und Dübelabstand", clause)
    b_min, a_4_min, a_2_min = (facts.add(name, size * mm) for name, size in least.items())
    h_min = sheet.step("h_min", 2 * a_4_min + (i.n - 1) * a_2_min, "Mindesthöhe", clause=clause)
    sheet.verify_limits("width", "Breite", {"Nebenträger": i.joist.b >= b_min}, clause=clause)
    depths = {"Nebenträger": i.joist.h >= h_min, "Hauptträger": i.header.h >= h_min}
    sheet.verify_limits("depth", "Höhe", depths, clause=clause)

    _state_scope(sheet, i, [header, joist])
    sheet.system(_section(i, a_2_min), _end_view(i, a_2_min, F_v_d))


def _refuse_what_the_rule_does_not_cover(
    sheet: Sheet, i: EndGrainJointInputs, code: TimberCode, timbers: list[Timber]
) -> None:
    require_valid(sheet, code, i.fastener, timbers)
    lightest = connectors.REFERENCE_DENSITY
    message = f"Hirnholzanschlüsse brauchen eine Rohdichte von mindestens {lightest}."
    for timber in timbers:
        sheet.require(timber.rho_k >= lightest, message, field=density_field(timber))
    is_deep_enough = i.header.b > SIDE_GRAIN.row(i.connector)["h_e"] * mm
    sheet.require(is_deep_enough, "Der Dübel ist tiefer als der Träger breit.", field=i.header.b)
    connectors.require_pressable(sheet, i.connector, timbers)


def _ring_capacity(sheet: Sheet, i: EndGrainJointInputs, clause: str) -> Quantity:
    d_c = i.connector.d_c
    facts = sheet.facts("Einlasstiefe", SIDE_GRAIN.source)
    h_e = facts.add("h_e", SIDE_GRAIN.row(i.connector)["h_e"] * mm)
    F_c_Rk = connectors.ring_capacity(sheet, d_c, h_e, clause=clause)
    factor, reason = (0.65, i.n <= 2) if i.n <= 2 else (0.8, i.n > 2)
    k_H = sheet.step("k_H", factor, "Beiwert für Hirnholz", clause=clause, because=reason)
    formula = k_H * F_c_Rk / (1.3 + 0.001 * (d_c / mm))
    return sheet.step("F_v_Rk", formula, "Tragfähigkeit im Hirnholz", clause=clause)


def _toothed_capacity(timber: Timber, i: EndGrainJointInputs, clause: str) -> Quantity:
    sheet, bolt = timber.sheet, i.fastener
    M_y = yield_moment(sheet, timber.code, bolt)
    alpha = sheet.step("alpha", 90 * deg, "Kraft zur Faser")
    f_h_k = embedment(timber, bolt, alpha, "f_h_k")
    formula = hinge_capacity(M_y, f_h_k, bolt.d)
    F_b_Rk = sheet.step("F_b_Rk", formula, "Tragfähigkeit des Bolzens", clause=clause)
    formula = 14 * (i.connector.d_c / mm) ** 1.5 * N
    F_c_H_Rk = sheet.step("F_c_H_Rk", formula, "Tragfähigkeit des Dübels", kN, clause=clause)
    return sheet.step("F_v_Rk", F_c_H_Rk + 0.8 * F_b_Rk, "Dübel und Bolzen zusammen", clause=clause)


def _state_scope(sheet: Sheet, i: EndGrainJointInputs, timbers: list[Timber]) -> None:
    dry = "Das Holz muss beim Herstellen der Verbindung weniger als 20 % Feuchte haben."
    if i.service_class == 3:
        sheet.warn(f"Nutzungsklasse 3: {dry}")
    elif not all(timber.is_glulam for timber in timbers):
        sheet.warn(f"Vollholz: {dry}")
    sheet.note(
        "Die Dübel sitzen in einer mittigen Reihe, mit den Mindestabständen in beiden Trägern."
    )
    sheet.note("Jeder Bolzen braucht im Nebenträger eine Verankerung, die sich nachspannen lässt.")
    connectors.state_execution(sheet, i.connector)
    if i.fastener.F_ax_Rk > 0:
        sheet.note("Im Hirnholzanschluss wird kein Seileffekt angesetzt.")
    sheet.skip("Schub im Nebenträger", "Er ist mit dem Nebenträger nachzuweisen.")
    sheet.skip("Torsion und Querzug im Hauptträger", "Sie brauchen eigene Nachweise.")


def _levels(i: EndGrainJointInputs, pitch: Quantity) -> list[float]:
    """Below the beams' flush tops, centred on the shallower one, from the bottom up."""
    middle = -min(plain(i.header.h, i.joist.h)) / 2
    return [middle + offset for offset in centred_row(i.n, pitch)]


def _section(i: EndGrainJointInputs, pitch: Quantity) -> Sketch:
    b_H, h_H, h_N, d = plain(i.header.b, i.header.h, i.joist.h, i.fastener.d)
    anchorage = 12 * d
    length = anchorage + 0.5 * h_N
    sketch = Sketch("Schnitt durch den Hauptträger", (b_H + length, max(h_H, h_N)), (65, 42))
    sketch.rectangle((-b_H, -h_H), b_H, h_H, OTHER_TIMBER)
    sketch.rectangle((0, -h_N), length, h_N)
    for y in _levels(i, pitch):
        draw_cut(sketch, (0, y), i.connector)
        draw_bolt(sketch, (-b_H, y), b_H + anchorage, i.fastener)
    sketch.force((0.4 * length, 0), -90 if i.V_d >= 0 else 90, i.V_d, pulls=bool(i.V_d < 0))
    sketch.dimension((-b_H, -h_H), (0, -h_H), i.header.b, -6)
    sketch.dimension((-b_H, -h_H), (-b_H, 0), i.header.h, 5)
    sketch.dimension((length, -h_N), (length, 0), i.joist.h, -6)
    if i.plan_angle < 90 * deg:
        sketch.label((0, -max(h_H, h_N)), f"im Grundriss unter {i.plan_angle}", (0, -11))
    return sketch


def _end_view(i: EndGrainJointInputs, pitch: Quantity, F_v_d: Quantity) -> Sketch:
    b, h = plain(i.joist.b, i.joist.h)
    levels = _levels(i, pitch)
    sketch = Sketch("Hirnholz des Nebenträgers", (b, h), (26, 38))
    sketch.rectangle((-b / 2, -h), b, h)
    for y in levels:
        draw_face(sketch, (0, y), i.connector, i.fastener)
    sketch.force((0, levels[-1]), -90 if i.V_d >= 0 else 90, pulls=True)
    sketch.load_labels((b / 2, levels[-1]), [F_v_d], (2, -3), "start")
    sketch.dimension((-b / 2, -h), (b / 2, -h), i.joist.b, -6)
    dimension_row(sketch, (-b / 2, levels[0]), (-b / 2, levels[-1]), i.n, pitch, 4)
    sketch.label((0, 0), f"{i.n} × {i.connector.type}, d_c = {i.connector.d_c}", (0, 9))
    sketch.label((0, 0), f"Bolzen d = {i.fastener.d}", (0, 5))
    return sketch
