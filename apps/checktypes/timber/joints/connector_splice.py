from typing import NamedTuple

from apps.checktypes.fastener_series import Counts
from apps.checktypes.registry import check_type
from apps.checktypes.series import Series
from apps.checktypes.timber.codes import TIMBER_CODES, TimberCode
from apps.checktypes.timber.fasteners import connectors
from apps.checktypes.timber.fasteners.capacity import TimberPlane, design_capacity
from apps.checktypes.timber.fasteners.distances import (
    LeastDistances,
    verify_edge_distances,
    verify_end_distance,
    verify_spacings,
)
from apps.checktypes.timber.fasteners.net_section import (
    drilled_diameter,
    one_sided_factor,
    require_timber_left,
    verify_tension,
)
from apps.checktypes.timber.fasteners.properties import embedment, require_valid, yield_moment
from apps.checktypes.timber.fasteners.series import layout_series
from apps.checktypes.timber.joints.connector_splice_drawing import cross_section, elevation
from apps.checktypes.timber.joints.connector_splice_inputs import Clamping, ConnectorSpliceInputs
from apps.checktypes.timber.material import Design, Timber
from apps.engine.expressions import Comparison, Expression, Quantity
from apps.engine.functions import maximum, minimum
from apps.engine.sheet import Sheet
from apps.engine.units import N, cm2, deg, kN, mm

MOST_IN_A_ROW = 10
TOOTH_FACTORS = {"C1": 18, "C10": 25}
HIGHEST_DENSITY_FACTORS = {"A1": 1.75, "C1": 1.5, "C10": 1.5}


class Distances(NamedTuple):
    """In d_c, for a force along the grain."""

    a_1: float
    a_3: float
    a_3_full: float
    """Below this end distance the capacity falls."""
    a_2: float = 1.2
    a_4: float = 0.6


DISTANCES = {
    "A1": Distances(a_1=2, a_3=1.5, a_3_full=2),
    "C1": Distances(a_1=1.5, a_3=1.1, a_3_full=1.5),
    "C10": Distances(a_1=2, a_3=1.5, a_3_full=2),
}


def _counts(i: ConnectorSpliceInputs) -> dict[str, Series]:
    return layout_series(i.layout, Counts("layout.", fewest=1))


@check_type(
    "timber.connector-splice",
    "Zugstoß mit Dübeln besonderer Bauart",
    "Stoß mit zwei Holzlaschen und Ring- oder Scheibendübeln, mit Nettoquerschnitt und Klemmung.",
    codes=TIMBER_CODES,
    sizing=_counts,
)
def connector_splice(sheet: Sheet, i: ConnectorSpliceInputs, code: TimberCode) -> None:
    _refuse_what_the_rule_does_not_cover(sheet, i)

    sheet.heading("Baustoff")
    side = Timber(sheet, code, i.side.grade, i.service_class, index="1", role="Seitenholz")
    middle = Timber(sheet, code, i.middle.grade, i.service_class, index="2", role="Mittelholz")
    require_valid(sheet, code, i.fastener, (side, middle))
    connectors.require_pressable(sheet, i.connector, (side, middle))
    size = connectors.look_up_size(sheet, i.connector)
    design = side.under(i.load_duration)

    sheet.heading("Nachweise der Tragfähigkeit")
    sheet.subheading("Tragfähigkeit eines Dübels")
    F_c_Rk = _connector_capacity(i, side, middle, size.h_e)
    if i.connector.is_ring:
        F_v_Rd = design.value("F_v_Rd", F_c_Rk, "Bemessungswert je Dübel")
    else:
        F_c_Rd = design.value("F_c_Rd", F_c_Rk, "Bemessungswert je Dübel")
        F_b_Rd = _bolt_capacity(design, i, middle)
        F_v_Rd = sheet.step("F_j_Rd", F_c_Rd + F_b_Rd, "Dübel und Bolzen zusammen")
    sheet.publish("F_v_Rd", F_v_Rd)

    sheet.subheading("Tragfähigkeit der Verbindung")
    n_ef = _effective_number(sheet, i, code)
    F_v_d = sheet.step("F_v_d", i.N_d / (2 * n_ef), "Kraft je wirksamem Dübel")
    F_Rd = sheet.step("F_Rd", 2 * n_ef * F_v_Rd, "Tragfähigkeit, zweischnittig")
    sheet.verify("connectors", i.N_d, F_Rd, "Dübel", clause=code.clause(i.connector.rule))
    _verify_straps(design, i, size.Delta_A)
    _verify_middle(Design(middle, design.k_mod), i, size.Delta_A)
    if i.clamping is not None:
        _verify_clamping(design, i, i.clamping)

    sheet.heading("Konstruktive Regeln")
    _verify_distances(side, i)
    limits = {
        "Seitenholz": i.side.b >= 2.25 * size.h_e,
        "Mittelholz": i.middle.b >= 3.75 * size.h_e,
    }
    clause = code.clause(i.connector.rule)
    sheet.verify_limits("timber_thickness", "Holzdicken", limits, clause=clause)
    connectors.state_execution(sheet, i.connector)
    sheet.system(elevation(i, F_v_d), cross_section(i))


def _refuse_what_the_rule_does_not_cover(sheet: Sheet, i: ConnectorSpliceInputs) -> None:
    sheet.require(i.N_d >= 0, "Der Nachweis gilt nur für Zug; Zug ist positiv.", field=i.N_d)
    i.layout.require_spacings(sheet)


def _connector_capacity(
    i: ConnectorSpliceInputs, side: Timber, middle: Timber, h_e: Quantity
) -> Quantity:
    sheet, clause = side.sheet, side.code.clause(i.connector.rule)
    type, d_c = i.connector.type, i.connector.d_c
    thickness = minimum(1, i.side.b / (3 * h_e), i.middle.b / (5 * h_e))
    k_1 = sheet.step("k_1", thickness, "Beiwert der Holzdicke", clause=clause)

    is_single_ring = i.connector.is_ring and i.layout.n_1 * i.layout.n_2 == 1
    end = minimum(1.25 if is_single_ring else 1, i.layout.a_3 / (DISTANCES[type].a_3_full * d_c))
    label = "Endabstand, einzelner Dübel" if is_single_ring else "Beiwert des Endabstands"
    k_2 = sheet.step("k_2", end, label, clause=clause)

    rho_k = sheet.step("rho_k", minimum(side.rho_k, middle.rho_k), "Kleinere Rohdichte")
    density = minimum(HIGHEST_DENSITY_FACTORS[type], rho_k / connectors.REFERENCE_DENSITY)
    k_3 = sheet.step("k_3", density, "Beiwert der Rohdichte", clause=clause)

    if i.connector.is_ring:
        return connectors.ring_capacity(sheet, d_c, h_e, k_1=k_1, k_2=k_2, k_3=k_3, clause=clause)
    formula = TOOTH_FACTORS[type] * k_1 * k_2 * k_3 * (d_c / mm) ** 1.5 * N
    return sheet.step("F_c_Rk", formula, "Tragfähigkeit des Dübels", kN, clause=clause)


def _bolt_capacity(design: Design, i: ConnectorSpliceInputs, middle: Timber) -> Quantity:
    sheet, code, bolt = design.sheet, design.code, i.fastener
    sheet.subheading("Tragfähigkeit des Bolzens je Scherfuge")
    M_y = yield_moment(sheet, code, bolt)
    f_h_1 = embedment(design.timber, bolt, 0 * deg, "f_h_1_k")
    f_h_2 = embedment(middle, bolt, 0 * deg, "f_h_2_k")
    plane = TimberPlane(bolt.d, M_y, f_h_1, f_h_2, i.side.b, i.middle.b, is_double_shear=True)
    return design_capacity(sheet, code, bolt, plane, i.method, design.k_mod)


def _effective_number(sheet: Sheet, i: ConnectorSpliceInputs, code: TimberCode) -> Quantity:
    n, clause = i.layout.n_1, code.clause("connector_row")
    if is_long := n > MOST_IN_A_ROW:
        sheet.warn(f"Von {n} Dübeln hintereinander sind nur {MOST_IN_A_ROW} angerechnet.")
        n = sheet.step("n", MOST_IN_A_ROW, "Anrechenbar je Reihe", clause=clause, because=is_long)
    formula = minimum(n, 2 + (1 - n / 20) * (n - 2))
    per_row = sheet.step("n_ef_1", formula, "Wirksame Anzahl je Reihe", clause=clause)
    return sheet.step("n_ef", i.layout.n_2 * per_row, "Wirksame Anzahl je Scherfuge")


def _net_area(
    sheet: Sheet, i: ConnectorSpliceInputs, role: str, name: str, lost: Expression
) -> Quantity:
    """`lost` is what the connectors of one row take from the piece."""
    piece, n_2 = getattr(i, role), i.layout.n_2
    area = piece.b * (piece.h - n_2 * drilled_diameter(i.fastener)) - n_2 * lost
    require_timber_left(sheet, area, field=piece.h)
    A_net = sheet.step(name, area, "Nettofläche", cm2)
    sheet.publish(f"A_net_{role}", A_net)
    return A_net


def _verify_straps(design: Design, i: ConnectorSpliceInputs, Delta_A: Quantity) -> None:
    sheet = design.sheet
    sheet.subheading("Querschnitt, Seitenholz")
    A_net = _net_area(sheet, i, "side", "A_net_1", Delta_A)
    sigma = sheet.step("sigma_t_0_d_1", i.N_d / (2 * A_net), "Zugspannung")
    # A connector's own bolt holds the strap no better than a dowel would.
    k_t = one_sided_factor(design, is_held=i.clamping is not None)
    verify_tension(design, sigma, k_t, "Seitenholz", key="net_section_side")


def _verify_middle(design: Design, i: ConnectorSpliceInputs, Delta_A: Quantity) -> None:
    sheet = design.sheet
    sheet.subheading("Querschnitt, Mittelholz")
    A_net = _net_area(sheet, i, "middle", "A_net_2", 2 * Delta_A)
    sigma = sheet.step("sigma_t_0_d_2", i.N_d / A_net, "Zugspannung")
    verify_tension(design, sigma, 1, "Mittelholz", key="net_section_middle")


def _verify_clamping(design: Design, i: ConnectorSpliceInputs, clamping: Clamping) -> None:
    sheet, clause = design.sheet, design.code.clause("tension_joint")
    sheet.subheading("Klemmung der Laschenenden")
    formula = (i.N_d / 2) * (i.side.b / (2 * i.layout.n_1 * clamping.a))
    F_t_d = sheet.step("F_t_d", formula, "Zugkraft je Laschenende", clause=clause)
    F_ax_Rd = design.value("F_ax_Rd_K", clamping.F_ax_Rk, "Axiale Tragfähigkeit")
    sheet.verify("clamping", F_t_d, clamping.n * F_ax_Rd, "Klemmung der Laschen", clause=clause)
    sheet.skip(
        "Abstände der klemmenden Verbindungsmittel",
        "Sie richten sich nach deren Art; ihr Endabstand kann längere Laschen erfordern.",
    )


def _verify_distances(timber: Timber, i: ConnectorSpliceInputs) -> None:
    sheet, clause = timber.sheet, timber.code.clause(i.connector.rule)
    layout, multiples = i.layout, DISTANCES[i.connector.type]
    of_bolt = LeastDistances(timber, i.fastener, 0 * deg)

    def least(name: str, name_for_bolt: str, label: str) -> Quantity:
        formula = getattr(multiples, name) * i.connector.d_c
        if not i.connector.is_ring:
            formula = maximum(formula, of_bolt.write(name_for_bolt, f"{label}, Bolzen"))
        return sheet.step(f"{name}_min", formula, label, mm, clause=clause)

    spacings: dict[str, Comparison] = {}
    group_length: Expression | int = 0
    group_height: Expression | int = 0
    if layout.along is not None:
        spacings["Längs"] = layout.along >= least("a_1", "a_1", "Mindestabstand längs")
        group_length = (layout.n_1 - 1) * layout.along
    if layout.across is not None:
        spacings["Quer"] = layout.across >= least("a_2", "a_2", "Mindestabstand quer")
        group_height = (layout.n_2 - 1) * layout.across
    a_3_min = least("a_3", "a_3_t", "Beanspruchtes Ende")
    a_4_min = least("a_4", "a_4_c", "Randabstand")
    h_req = sheet.step("h_req", group_height + 2 * a_4_min, "Erforderliche Höhe")
    overhang = layout.a_3 if i.clamping is None else maximum(layout.a_3, i.clamping.a)
    sheet.step("l_min", 2 * (layout.a_3 + group_length + overhang), "Mindestlänge der Laschen", mm)

    verify_spacings(sheet, spacings, clause=clause)
    edges = {"Seitenholz": i.side.h >= h_req, "Mittelholz": i.middle.h >= h_req}
    verify_edge_distances(sheet, edges, clause=clause)
    verify_end_distance(sheet, layout.a_3, {"Hirnholzende": a_3_min}, clause=clause)
