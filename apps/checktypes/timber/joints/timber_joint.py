from dataclasses import dataclass

from apps.checktypes.fastener_series import Counts
from apps.checktypes.inputs import Inputs, choice, part, quantity
from apps.checktypes.registry import check_type
from apps.checktypes.series import Series
from apps.checktypes.timber import fields
from apps.checktypes.timber.codes import TIMBER_CODES, TimberCode
from apps.checktypes.timber.fasteners import inputs as fastener_fields
from apps.checktypes.timber.fasteners import nails, scope
from apps.checktypes.timber.fasteners.capacity import TimberPlane, design_capacity
from apps.checktypes.timber.fasteners.distances import (
    LeastDistances,
    verify_edge_distances,
    verify_end_distance,
    verify_spacings,
)
from apps.checktypes.timber.fasteners.drawing import crossing_view, stack_section
from apps.checktypes.timber.fasteners.inputs import Fastener, Layout, Piece
from apps.checktypes.timber.fasteners.net_section import (
    holds_flat,
    hole_diameter,
    net_depth,
    one_sided_factor,
    verify_compression,
    verify_tension,
)
from apps.checktypes.timber.fasteners.properties import embedment, require_valid, yield_moment
from apps.checktypes.timber.fasteners.rows import effective_number, force_on_one, reinforced_number
from apps.checktypes.timber.fasteners.series import fewest_fasteners, layout_series
from apps.checktypes.timber.fasteners.slip import state_slip_moduli
from apps.checktypes.timber.material import Design, Timber
from apps.engine.expressions import Comparison, Operand, Quantity
from apps.engine.functions import magnitude, minimum, sin
from apps.engine.sheet import Sheet
from apps.engine.units import cm2, deg, kN, mm

ARRANGEMENTS = {
    "double_shear": "drei Hölzer, zweischnittig",
    "both_sides": "drei Hölzer, beidseitig genagelt",
    "single_shear": "zwei Hölzer, einschnittig",
}
ROLES = {"side": "Seitenholz", "middle": "Mittelholz"}


class TimberJointInputs(Inputs):
    example = {
        "alpha": "45 deg",
        "N_d": "48 kN",
        "load_duration": "medium",
        "service_class": 1,
        "side": {"b": "8 cm", "h": "16 cm", "grade": "C24"},
        "middle": {"b": "10 cm", "h": "22 cm", "grade": "C24"},
        "fastener": {"type": "dowel", "d": "12 mm", "steel": "S235"},
        "method": "johansen",
        "layout": {"n_1": 3, "n_2": 3, "a_1": "70 mm", "a_2": "42 mm", "a_3": "100 mm"},
    }

    arrangement: str = choice("Aufbau", ARRANGEMENTS, default="double_shear", group="Anschluss")
    attached: str = choice(
        "Angeschlossener Stab",
        ROLES,
        default="side",
        help="Er endet hier, und seine Faser folgt der Kraft.",
    )
    alpha: Quantity = quantity(
        "Anschlusswinkel", deg, between=(0, 90), default="0 deg", help="0° bedeutet: Stoß."
    )

    side: Piece = part("Seitenholz", Piece, index="1", group="Seitenholz (Holz 1)")
    middle: Piece = part("Mittelholz", Piece, index="2", group="Mittelholz (Holz 2)")
    fastener: Fastener = part("Verbindungsmittel", Fastener, group="Verbindungsmittel")
    layout: Layout = fastener_fields.layout(Layout, group="Anordnung im angeschlossenen Stab")

    N_d: Quantity = quantity(
        "Normalkraft",
        kN,
        sign="any",
        help="Die ganze Kraft des Stabes; Zug positiv.",
        group="Beanspruchung",
    )
    load_duration: str = fields.load_duration()
    service_class: int = fields.service_class()

    method: str = fastener_fields.method(group="Berechnung")
    reinforced: bool = fastener_fields.reinforced()
    clamped: bool = fastener_fields.clamped()
    splitting_sensitive: bool = fastener_fields.splitting_sensitive()
    deduct_nail_holes: bool = fastener_fields.deduct_nail_holes()


@dataclass(frozen=True)
class JoinedMember:
    """One member, with the fasteners as it sees them: `rows` rows of `n` along its own grain."""

    role: str
    piece: Piece
    timber: Timber
    ends_here: bool
    alpha: Quantity
    n: Quantity
    rows: Quantity
    along: Quantity | None
    across: Quantity | None

    @property
    def name(self) -> str:
        return ROLES[self.role]


def _counts(i: TimberJointInputs) -> dict[str, Series]:
    fewest = fewest_fasteners(i.fastener, is_single_shear=i.arrangement == "single_shear")
    faces = 2 if i.arrangement == "both_sides" else 1
    return layout_series(i.layout, Counts("layout.", fewest, faces))


@check_type(
    "timber.timber-joint",
    "Holz-Holz-Verbindung mit Nägeln, Stabdübeln oder Bolzen",
    "Zugstoß oder Anschluss einer Diagonale, ein- oder zweischnittig, mit allen Abständen.",
    codes=TIMBER_CODES,
    sizing=_counts,
)
def timber_joint(sheet: Sheet, i: TimberJointInputs, code: TimberCode) -> None:
    _refuse_what_the_rule_does_not_cover(sheet, i)

    sheet.heading("Baustoff")
    timbers = {
        role: Timber(sheet, code, getattr(i, role).grade, i.service_class, index=index, role=name)
        for (role, name), index in zip(ROLES.items(), "12", strict=True)
    }
    require_valid(sheet, code, i.fastener, timbers.values())
    k_mod = timbers["side"].k_mod(i.load_duration)

    sheet.heading("Geometrie")
    t_1, t_2, t_pen = _bearing_lengths(sheet, i)
    members = [_joined_member(sheet, i, role, timber) for role, timber in timbers.items()]

    sheet.heading("Nachweise der Tragfähigkeit")
    sheet.subheading("Tragfähigkeit je Scherfuge")
    M_y = yield_moment(sheet, code, i.fastener)
    f_h_1, f_h_2 = (
        embedment(member.timber, i.fastener, member.alpha, f"f_h_{member.timber.index}_k")
        for member in members
    )
    is_double_shear = i.arrangement == "double_shear"
    plane = TimberPlane(i.fastener.d, M_y, f_h_1, f_h_2, t_1, t_2, is_double_shear=is_double_shear)
    F_v_Rd = design_capacity(sheet, code, i.fastener, plane, i.method, k_mod)

    sheet.subheading("Tragfähigkeit der Verbindung")
    faces = 2 if i.arrangement == "both_sides" else 1
    F_1_d = force_on_one(sheet, i.N_d, faces * i.layout.n_1 * i.layout.n_2)
    n_ef = _effective_number(sheet, i, code, members)
    planes = 1 if i.arrangement == "single_shear" else 2
    F_Rd = sheet.step("F_Rd", planes * n_ef * F_v_Rd, "Tragfähigkeit")
    clause = code.clause(i.method)
    sheet.verify("fasteners", magnitude(i.N_d), F_Rd, "Verbindungsmittel", clause=clause)
    for member in members:
        if member.ends_here:
            _verify_net_section(Design(member.timber, k_mod), i, member)

    sheet.heading("Konstruktive Regeln")
    _verify_distances(sheet, i, code, members)
    if t_pen is not None:
        sheet.subheading("Nägel")
        nails.verify_penetration(sheet, code, i.fastener, t_pen)
        pieces = {member.name: (member.timber, member.piece.b) for member in members}
        sensitive = i.splitting_sensitive
        nails.verify_thickness(sheet, code, i.fastener, pieces, splitting_sensitive=sensitive)
        if i.arrangement == "both_sides":
            nails.verify_overlap(sheet, code, i.fastener, t_pen, i.middle.b)
    state_slip_moduli(list(timbers.values()), i.fastener)
    _state_scope(sheet, i)
    _draw(sheet, i, F_1_d)


def _refuse_what_the_rule_does_not_cover(sheet: Sheet, i: TimberJointInputs) -> None:
    i.layout.require_complete(sheet)
    message = "Beidseitig einschnittig ist nur mit Nägeln möglich."
    sheet.require(i.fastener.is_nail or i.arrangement != "both_sides", message, field="arrangement")


def _bearing_lengths(
    sheet: Sheet, i: TimberJointInputs
) -> tuple[Quantity, Quantity, Quantity | None]:
    """t_1, t_2 and, for nails, whichever of them holds the point."""
    b_1, b_2 = i.side.b, i.middle.b
    if not i.fastener.is_nail:
        return (
            sheet.step("t_1", b_1, "Holzdicke", mm),
            sheet.step("t_2", b_2, "Holzdicke", mm),
            None,
        )
    l = nails.length(i.fastener)
    if i.arrangement == "double_shear":
        nails.require_to_reach(sheet, l, b_1 + b_2)
        t_1 = sheet.step("t_1", minimum(b_1, l - b_1 - b_2), "Eindringtiefe", mm)
        return t_1, sheet.step("t_2", b_2, "Holzdicke", mm), t_1
    nails.require_to_reach(sheet, l, b_1)
    t_1 = sheet.step("t_1", b_1, "Holzdicke", mm)
    t_2 = sheet.step("t_2", minimum(b_2, l - b_1), "Eindringtiefe", mm)
    return t_1, t_2, t_2


def _joined_member(sheet: Sheet, i: TimberJointInputs, role: str, timber: Timber) -> JoinedMember:
    piece, name, layout = getattr(i, role), ROLES[role], i.layout
    a_1, a_2 = layout.along, layout.across
    ends_here = role == i.attached or i.alpha == 0
    angle = 0 * deg if ends_here else i.alpha
    alpha = sheet.step(timber.symbol("alpha"), angle, f"Kraft zur Faser, {name}")
    if ends_here:
        return JoinedMember(role, piece, timber, True, alpha, layout.n_1, layout.n_2, a_1, a_2)

    # The fasteners sit where lines along both grains cross, so rows and columns change places.
    along = across = None
    if a_2 is not None:
        along = sheet.step(timber.symbol("a_1"), a_2 / sin(alpha), f"Abstand längs, {name}")
    if a_1 is not None:
        across = sheet.step(timber.symbol("a_2"), a_1 * sin(alpha), f"Abstand quer, {name}")
    return JoinedMember(role, piece, timber, False, alpha, layout.n_2, layout.n_1, along, across)


def _effective_number(
    sheet: Sheet, i: TimberJointInputs, code: TimberCode, members: list[JoinedMember]
) -> Quantity:
    if i.reinforced:
        return reinforced_number(sheet, i.layout.n_1 * i.layout.n_2)
    totals = []
    for member in members:
        per_row = effective_number(
            sheet,
            code,
            i.fastener,
            member.n,
            member.along,
            member.alpha,
            index=member.timber.index,
            staggered=i.layout.staggered,
        )
        totals.append(member.rows * per_row)
    clause = code.clause("fastener_group")
    return sheet.step("n_ef", minimum(*totals), "Wirksame Anzahl", clause=clause)


def _verify_net_section(design: Design, i: TimberJointInputs, member: JoinedMember) -> None:
    sheet, symbol = design.sheet, member.timber.symbol
    b, h = member.piece.b, member.piece.h
    sheet.subheading(f"Querschnitt, {member.name}")
    is_one_of_two = member.role == "side" and i.arrangement != "single_shear"
    pieces = 2 if is_one_of_two else 1
    if i.N_d < 0:
        sigma = sheet.step(symbol("sigma_c_0_d"), abs(i.N_d) / (pieces * b * h), "Druckspannung")
        verify_compression(design, sigma, member.name)
        return

    hole = hole_diameter(i.fastener, deduct_nail_holes=i.deduct_nail_holes)
    h_net = net_depth(sheet, h, member.rows, hole)
    A_net = sheet.step(symbol("A_net"), b * h_net, "Nettofläche", cm2)
    sigma = sheet.step(symbol("sigma_t_0_d"), i.N_d / (pieces * A_net), "Zugspannung")
    k_t: Operand = 1
    if member.role == "side" or i.arrangement == "single_shear":
        k_t = one_sided_factor(design, is_held=i.clamped or holds_flat(i.fastener))
    verify_tension(design, sigma, k_t, member.name)


def _verify_distances(
    sheet: Sheet, i: TimberJointInputs, code: TimberCode, members: list[JoinedMember]
) -> None:
    spacings: dict[str, Comparison] = {}
    edges: dict[str, Comparison] = {}
    least_ends: dict[str, Quantity] = {}
    for member in members:
        sheet.subheading(f"Mindestabstände im {member.name}")
        least = LeastDistances(member.timber, i.fastener, member.alpha)
        if member.role == i.attached:
            sheet.publish("a_1_min", least.a_1)
        if member.along is not None:
            spacings[f"{member.name}, längs"] = member.along >= least.a_1
        if member.across is not None:
            spacings[f"{member.name}, quer"] = member.across >= least.a_2
        edges[member.name] = member.piece.h >= least.depth(member.rows, member.across)
        if member.ends_here:
            least_ends[member.name] = least.end(i.N_d)

    clause = code.clause(i.fastener.rule)
    sheet.subheading("Vorhandene Abstände")
    verify_spacings(sheet, spacings, clause=clause)
    verify_edge_distances(sheet, edges, clause=clause)
    verify_end_distance(sheet, i.layout.a_3, least_ends, clause=clause)


def _state_scope(sheet: Sheet, i: TimberJointInputs) -> None:
    if i.arrangement == "single_shear":
        sheet.warn(
            "Die einschnittige Verbindung ist ausmittig. Den Beiwert k_t geben die Normen nur für "
            "symmetrische Verbindungen an."
        )
    if i.clamped:
        scope.warn_of_clamping(sheet)
    if i.alpha > 0:
        scope.skip_tension_across_grain(sheet, "Querzug im durchlaufenden Holz")


def _draw(sheet: Sheet, i: TimberJointInputs, F_1_d: Quantity) -> None:
    attached, other = (i.side, i.middle) if i.attached == "side" else (i.middle, i.side)
    view = crossing_view(attached.h, other.h, i.alpha, i.layout, i.fastener, i.N_d, F_1_d)
    thicknesses = [i.side.b, i.middle.b, i.side.b][: 2 if i.arrangement == "single_shear" else 3]
    both_faces = i.arrangement == "both_sides"
    sheet.system(view, stack_section(thicknesses, i.fastener, from_both_faces=both_faces))
