from apps.checktypes.inputs import Inputs, count, part, quantity
from apps.checktypes.registry import check_type
from apps.checktypes.series import Series
from apps.checktypes.timber import fields
from apps.checktypes.timber.codes import TIMBER_CODES, TimberCode
from apps.checktypes.timber.fasteners import inputs as fastener_fields
from apps.checktypes.timber.fasteners import net_section, scope
from apps.checktypes.timber.fasteners.block_shear import verify_block_shear
from apps.checktypes.timber.fasteners.distances import (
    LeastDistances,
    spacings_in_plate,
    verify_edge_distances,
    verify_end_distance,
    verify_spacings,
)
from apps.checktypes.timber.fasteners.drawing import (
    dimension_row,
    draw_force_on_one,
    drawn_places,
    plate_section,
)
from apps.checktypes.timber.fasteners.inputs import Fastener, Layout, PlatedMember
from apps.checktypes.timber.fasteners.methods import method_clause
from apps.checktypes.timber.fasteners.plate_capacity import plate_capacity
from apps.checktypes.timber.fasteners.plates import Plate, Stack, stack_up
from apps.checktypes.timber.fasteners.properties import yield_moment
from apps.checktypes.timber.fasteners.rows import effective_total, force_on_one
from apps.checktypes.timber.fasteners.series import counts_in_plate, layout_series
from apps.checktypes.timber.fasteners.slip import state_slip_moduli
from apps.checktypes.timber.material import Design, Timber
from apps.engine.expressions import Expression, Operand, Quantity
from apps.engine.functions import cos, magnitude, sin
from apps.engine.sheet import Sheet
from apps.engine.sketch import AXIS, HIDDEN, STEEL, Sketch, moved, plain, sketch_around
from apps.engine.svg import Point
from apps.engine.units import cm2, deg, kN


class PlateLayout(Layout):
    n_1: Quantity = count("Anzahl hintereinander", help="In Faserrichtung.")
    n_2: Quantity = count("Anzahl nebeneinander", help="Bei beidseitigen Nägeln je Seite.")
    a_3: Quantity | None = fastener_fields.end_distance(default=None, blank="Stab läuft durch")


class SteelPlateJointInputs(Inputs):
    example = {
        "F_d": "75 kN",
        "load_duration": "medium",
        "service_class": 1,
        "member": {"b": "16 cm", "h": "20 cm", "grade": "GL24h"},
        "plate": {"type": "slotted", "t": "10 mm", "slot": "12 mm"},
        "fastener": {"type": "dowel", "d": "12 mm", "steel": "S235"},
        "layout": {"n_1": 3, "n_2": 3, "a_1": "84 mm", "a_2": "55 mm", "a_3": "100 mm"},
        "method": "johansen",
    }

    member: PlatedMember = part("Holz", PlatedMember, group="Holz")
    plate: Plate = part("Stahlblech", Plate, group="Stahlblech")
    fastener: Fastener = part("Verbindungsmittel", Fastener, group="Verbindungsmittel")
    layout: PlateLayout = fastener_fields.layout(PlateLayout, group="Anordnung")

    F_d: Quantity = quantity(
        "Anschlusskraft",
        kN,
        sign="any",
        help="Die ganze Kraft, im Schwerpunkt der Gruppe; positiv zum Stabende hin (Zug).",
        group="Beanspruchung",
    )
    alpha: Quantity = quantity("Winkel Kraft zu Faser", deg, between=(0, 90), default="0 deg")
    load_duration: str = fields.load_duration()
    service_class: int = fields.service_class()

    method: str = fastener_fields.method(group="Berechnung")
    reinforced: bool = fastener_fields.reinforced()
    clamped: bool = fastener_fields.clamped()
    splitting_sensitive: bool = fastener_fields.splitting_sensitive()
    deduct_nail_holes: bool = fastener_fields.deduct_nail_holes()


def _counts(i: SteelPlateJointInputs) -> dict[str, Series]:
    return layout_series(i.layout, counts_in_plate("layout.", i.fastener, i.plate))


@check_type(
    "timber.steel-plate-joint",
    "Stahlblech-Holz-Verbindung",
    "Außenliegende oder eingeschlitzte Bleche mit Nägeln, Stabdübeln oder Bolzen.",
    codes=TIMBER_CODES,
    sizing=_counts,
)
def steel_plate_joint(sheet: Sheet, i: SteelPlateJointInputs, code: TimberCode) -> None:
    i.layout.require_complete(sheet)

    sheet.heading("Baustoff")
    timber = Timber(sheet, code, i.member.grade, i.service_class)
    design = timber.under(i.load_duration)

    sheet.heading("Geometrie")
    stack = stack_up(timber, i.member.b, i.plate, i.fastener)

    sheet.heading("Nachweise der Tragfähigkeit")
    sheet.subheading("Tragfähigkeit je Scherfuge")
    plane = stack.plane(timber, yield_moment(sheet, code, i.fastener), i.alpha)
    F_v_Rd = plate_capacity(sheet, code, i.fastener, plane, i.method, design.k_mod)

    sheet.subheading("Tragfähigkeit der Verbindung")
    faces = 2 if stack.is_nailed_from_both_faces else 1
    F_1_d = force_on_one(sheet, i.F_d, faces * i.layout.n_1 * i.layout.n_2)
    n_ef = effective_total(
        timber,
        i.fastener,
        i.layout.n_2,
        i.layout.n_1,
        i.layout.along,
        i.alpha,
        reinforced=i.reinforced,
        staggered=i.layout.staggered,
    )
    F_Rd = sheet.step("F_Rd", stack.planes * n_ef * F_v_Rd, "Tragfähigkeit")
    clause = method_clause(code, i.method, has_plate=True)
    sheet.verify("fasteners", magnitude(i.F_d), F_Rd, "Verbindungsmittel", clause=clause)

    sheet.subheading("Querschnitt")
    N_d = sheet.step("N_d", magnitude(i.F_d) * cos(i.alpha), "Kraft in Faserrichtung")
    _verify_net_section(design, i, stack, N_d)
    if i.F_d > 0:
        verify_block_shear(design, stack, plane, i.layout, N_d, i.method)

    sheet.heading("Konstruktive Regeln")
    _verify_distances(timber, i)
    stack.verify_nails(timber, splitting_sensitive=i.splitting_sensitive)
    state_slip_moduli([timber], i.fastener)
    _state_scope(sheet, i)
    sheet.system(_elevation(i, F_1_d), plate_section(stack))


def _verify_net_section(
    design: Design, i: SteelPlateJointInputs, stack: Stack, N_d: Quantity
) -> None:
    """Each piece takes the force of the shear planes beside it."""
    if not i.plate.is_slotted:
        is_one_sided = i.plate.type == "outer_one"
        _verify_piece(design, i, "Holz", "", N_d, i.member.b, is_one_sided=is_one_sided)
        return
    per_plane = N_d / stack.planes
    _verify_piece(design, i, "äußeren Holz", "_1", per_plane, stack.t_1, is_one_sided=True)
    if stack.t_2 is not None:
        per_plate = N_d / i.plate.n
        _verify_piece(design, i, "inneren Holz", "_2", per_plate, stack.t_2, is_one_sided=False)


def _verify_piece(
    design: Design,
    i: SteelPlateJointInputs,
    name: str,
    suffix: str,
    force: Expression,
    width: Quantity,
    *,
    is_one_sided: bool,
) -> None:
    sheet, h = design.sheet, i.member.h
    if i.F_d < 0:
        sigma = sheet.step(f"sigma_c_0_d{suffix}", force / (width * h), "Druckspannung")
        net_section.verify_compression(design, sigma, name)
        return
    hole = net_section.hole_diameter(i.fastener, deduct_nail_holes=i.deduct_nail_holes)
    h_net = net_section.net_depth(sheet, h, i.layout.n_2, hole)
    A_net = sheet.step(f"A_net{suffix}", width * h_net, "Nettofläche", cm2)
    sigma = sheet.step(f"sigma_t_0_d{suffix}", force / A_net, "Zugspannung")
    k_t: Operand = 1
    if is_one_sided:
        is_held = i.clamped or net_section.holds_flat(i.fastener)
        k_t = net_section.one_sided_factor(design, is_held=is_held)
    net_section.verify_tension(design, sigma, k_t, name)


def _verify_distances(timber: Timber, i: SteelPlateJointInputs) -> None:
    sheet, code, layout = timber.sheet, timber.code, i.layout
    sheet.subheading("Mindestabstände")
    least = LeastDistances(timber, i.fastener, i.alpha)
    spacings = spacings_in_plate(code, i.fastener, layout, least)
    edges = {"Holz": i.member.h >= least.depth(layout.n_2, layout.across)}
    ends = {"Holz": least.end(i.F_d)}
    if least.a_4_t > least.a_4_c:
        sheet.note(f"Zum beanspruchten Rand sind mindestens {least.a_4_t} einzuhalten.")

    sheet.subheading("Vorhandene Abstände")
    clause = code.clause(i.fastener.rule)
    spacing_clause = code.clause("nail_in_plate") if i.fastener.is_nail else clause
    verify_spacings(sheet, spacings, clause=spacing_clause)
    verify_edge_distances(sheet, edges, clause=clause)
    verify_end_distance(sheet, layout.a_3, ends, clause=clause)


def _state_scope(sheet: Sheet, i: SteelPlateJointInputs) -> None:
    if i.plate.type == "outer_one":
        scope.warn_of_single_plate(sheet)
    if i.clamped:
        scope.warn_of_clamping(sheet)
    scope.skip_plates(sheet)
    if i.alpha > 0:
        scope.skip_tension_across_grain(sheet)


def _elevation(i: SteelPlateJointInputs, F_1_d: Quantity) -> Sketch:
    """The member ends on the left. The plate's outline only shows where it lies."""
    layout = i.layout
    h, d, alpha = plain(i.member.h, i.fastener.d, i.alpha)
    a_1, a_2 = (0 if a is None else a.value for a in (layout.along, layout.across))
    x, y = (layout.n_1.value - 1) * a_1 / 2, (layout.n_2.value - 1) * a_2 / 2
    end = -x - (0.7 * h if layout.a_3 is None else layout.a_3.value)
    far = x + 0.7 * h
    plate, tip = _plate_outline((x + 2 * d, y + 2 * d), (-end, h / 2), i.alpha)
    sketch = sketch_around("Ansicht", [(end, -h / 2), (far, h / 2), *plate], (70, 44))

    if i.plate.is_slotted:
        sketch.outline(plate, STEEL)
    sketch.rectangle((end, -h / 2), far - end, h)
    beyond = sketch.on_paper(2)
    for cut in [far, end] if layout.a_3 is None else [far]:
        sketch.line([(cut, -h / 2 - beyond), (cut, h / 2 + beyond)], AXIS)
    sketch.outline(plate, HIDDEN if i.plate.is_slotted else STEEL)
    for column, row, stagger in drawn_places(layout, i.fastener):
        sketch.fastener((column * a_1 - x, row * a_2 - y + stagger), d)

    if layout.a_3 is not None:
        sketch.dimension((-x, h / 2), (end, h / 2), layout.a_3, -4)
    dimension_row(sketch, (-x, h / 2), (x, h / 2), layout.n_1, layout.a_1, 4)
    dimension_row(sketch, (far, -y), (far, y), layout.n_2, layout.a_2, -6)
    outside = far + sketch.on_paper(7)
    sketch.dimension((outside, -h / 2), (outside, h / 2), i.member.h, -5)
    pulls = bool(i.F_d >= 0)
    direction = alpha + 180 if pulls else alpha
    start = moved(tip, sketch.on_paper(1), alpha + 180)
    sketch.force(start, direction, pulls=pulls)
    captions = [i.F_d, i.alpha]
    sketch.load_labels(moved(tip, sketch.on_paper(10), alpha + 180), captions, (-1.5, -2), "end")
    label_at = (x + sketch.on_paper(6), -h / 2 - sketch.on_paper(6))
    draw_force_on_one(sketch, (x, -y), direction, F_1_d, label_at=label_at)
    return sketch


def _plate_outline(group: Point, timber: Point, alpha: Quantity) -> tuple[list[Point], Point]:
    """Around the group and out of the timber along the force, and where the force acts on it.

    `group` and `timber` are how far each reaches from the centroid, towards the end and downwards.
    """
    (x, y), (to_end, to_edge) = group, timber
    angle, s, c = plain(alpha, sin(alpha), cos(alpha))
    way_out = to_end / c if to_end * s < to_edge * c else to_edge / s
    tip = moved((0, 0), max(way_out, x * c + y * s) + 0.6 * to_edge, angle + 180)
    upper, lower = (moved(tip, x * s + y * c, angle + side) for side in (90, -90))
    return [(x, -y), (x, y), (-x, y), upper, lower], tip
