import math

from apps.checktypes.fastener_series import ALONG, PIECES
from apps.checktypes.inputs import Inputs, OneOf, Option, count, part, quantity
from apps.checktypes.registry import check_type
from apps.checktypes.series import Series, Size
from apps.checktypes.timber import fields
from apps.checktypes.timber.codes import TIMBER_CODES, TimberCode
from apps.checktypes.timber.fasteners import inputs as fastener_fields
from apps.checktypes.timber.fasteners import net_section, scope
from apps.checktypes.timber.fasteners.block_shear import CODES_WITH_BLOCK_SHEAR
from apps.checktypes.timber.fasteners.distances import (
    LeastDistances,
    verify_edge_distances,
    verify_end_distance,
    verify_spacings,
)
from apps.checktypes.timber.fasteners.drawing import dimension_row, draw_force_on_one
from apps.checktypes.timber.fasteners.inputs import Dowel, require_spacing
from apps.checktypes.timber.fasteners.methods import method_clause
from apps.checktypes.timber.fasteners.plate_capacity import PlatePlane, plate_capacity
from apps.checktypes.timber.fasteners.plates import slot_field, slot_width
from apps.checktypes.timber.fasteners.properties import embedment, require_valid, yield_moment
from apps.checktypes.timber.fasteners.rows import effective_total, force_on_one
from apps.checktypes.timber.fasteners.slip import state_slip_moduli
from apps.checktypes.timber.grades import Grade
from apps.checktypes.timber.material import Design, Timber
from apps.checktypes.timber.rules.sections import Circle, Rectangle
from apps.engine.expressions import Quantity
from apps.engine.functions import magnitude, sqrt
from apps.engine.sheet import Sheet
from apps.engine.sketch import HIDDEN, STEEL, VOID, Sketch, plain
from apps.engine.units import cm, cm2, deg, kN, mm

ROWS = 4
PLANES = 2
ALONG_GRAIN = 0 * deg


class CrossPlate(Inputs):
    t: Quantity = quantity("Blechdicke", mm)
    slot: Quantity | None = slot_field()


class RowLayout(Inputs):
    n_1: Quantity = count("Anzahl hintereinander", help="Jedes Blech hält zwei Reihen.")
    a_1: Quantity | None = quantity("Abstand hintereinander", mm, default=None)
    a_4: Quantity = quantity("Randabstand", mm, help="Von der Reihe zum Rand, im Blech gemessen.")
    a_3: Quantity | None = fastener_fields.end_distance(
        default=None, blank="nicht geprüft", help="Bis zum untersten Verbindungsmittel."
    )

    @property
    def along(self) -> Quantity | None:
        return self.a_1 if self.n_1 > 1 else None


class ColumnBaseInputs(Inputs):
    one_of = OneOf("Form", Option("Quadrat", ("b",)), Option("Kreis", ("d",)))
    example = {
        "b": "24 cm",
        "grade": "GL24h",
        "service_class": 2,
        "N_d": "-190 kN",
        "load_duration": "medium",
        "plate": {"t": "10 mm", "slot": "12 mm"},
        "fastener": {"type": "dowel", "d": "16 mm", "steel": "S235"},
        "layout": {"n_1": 3, "a_1": "120 mm", "a_4": "55 mm", "a_3": "120 mm"},
    }

    b: Quantity | None = quantity("Seitenlänge", cm, default=None, group="Stütze")
    d: Quantity | None = quantity("Durchmesser", cm, symbol="D", default=None)
    grade: Grade = fields.grade()
    service_class: int = fields.service_class()

    plate: CrossPlate = part("Kreuzblech", CrossPlate, group="Kreuzblech")
    fastener: Dowel = part("Verbindungsmittel", Dowel, group="Verbindungsmittel")
    layout: RowLayout = part("Anordnung", RowLayout, group="Anordnung")

    N_d: Quantity = quantity(
        "Normalkraft", kN, sign="any", help="Zug positiv.", group="Beanspruchung"
    )
    load_duration: str = fields.load_duration()

    method: str = fastener_fields.method(group="Berechnung")
    reinforced: bool = fastener_fields.reinforced()
    clamped: bool = fastener_fields.clamped()

    @property
    def width(self) -> Quantity:
        """The side or the diameter."""
        width = self.b if self.d is None else self.d
        assert width is not None
        return width


def _counts(i: ColumnBaseInputs) -> dict[str, Series]:
    if i.layout.a_1 is None:
        return {}
    sizes = [Size(f"{n_1} × {ROWS}", {"layout.n_1": n_1}, n_1 * ROWS) for n_1 in ALONG]
    return {"same_rows": Series("Anzahl hintereinander", PIECES, sizes)}


@check_type(
    "timber.column-base",
    "Stützenfuß mit eingeschlitztem Kreuzblech",
    "Runde oder quadratische Stütze unter Normalkraft, mit Stabdübeln oder Passbolzen.",
    codes=TIMBER_CODES,
    sizing=_counts,
)
def column_base(sheet: Sheet, i: ColumnBaseInputs, code: TimberCode) -> None:
    require_spacing(sheet, i.layout.n_1, i.layout.a_1, field=i.layout.path_of("a_1"))
    slot = slot_width(sheet, i.plate.t, i.plate.slot)

    sheet.heading("Baustoff")
    timber = Timber(sheet, code, i.grade, i.service_class)
    require_valid(sheet, code, i.fastener, [timber])
    design = timber.under(i.load_duration)

    sheet.heading("Geometrie")
    e, t_1 = _place_rows(sheet, i, slot)

    sheet.heading("Nachweise der Tragfähigkeit")
    sheet.subheading("Tragfähigkeit je Scherfuge")
    M_y = yield_moment(sheet, code, i.fastener)
    f_h = embedment(timber, i.fastener, ALONG_GRAIN, "f_h_k")
    plane = PlatePlane(i.fastener.d, M_y, f_h, t_1)
    F_v_Rd = plate_capacity(sheet, code, i.fastener, plane, i.method, design.k_mod)

    sheet.subheading("Tragfähigkeit der Verbindung")
    F_1_d = force_on_one(sheet, i.N_d, ROWS * i.layout.n_1)
    sheet.step("n_req", magnitude(i.N_d) / (PLANES * F_v_Rd), "Erforderliche Anzahl")
    n_1, a_1 = i.layout.n_1, i.layout.along
    n_ef = effective_total(timber, i.fastener, ROWS, n_1, a_1, ALONG_GRAIN, reinforced=i.reinforced)
    F_Rd = sheet.step("F_Rd", PLANES * n_ef * F_v_Rd, "Tragfähigkeit")
    clause = method_clause(code, i.method, has_plate=True)
    sheet.verify("fasteners", magnitude(i.N_d), F_Rd, "Verbindungsmittel", clause=clause)
    _verify_net_section(design, i, slot, t_1)

    sheet.heading("Konstruktive Regeln")
    _verify_distances(timber, i, e, slot)
    state_slip_moduli([timber], i.fastener)
    _state_scope(sheet, i, code)
    sheet.system(_elevation(i, e, F_1_d), _section(i, e, slot, t_1))


def _place_rows(sheet: Sheet, i: ColumnBaseInputs, slot: Quantity) -> tuple[Quantity, Quantity]:
    """A row's distance from the axis, and the timber on either side of the plate there."""
    D, a_4 = i.width, i.layout.a_4
    sheet.require(slot < D / 2, "Die Schlitze sind für diese Stütze zu breit.", field=slot)
    message = "Die Reihe muss zwischen dem Rand und dem anderen Schlitz liegen."
    sheet.require(a_4 < (D - slot) / 2, message, field=a_4)
    e = sheet.step("e", D / 2 - a_4, "Abstand von der Achse", mm)
    thickness = (D - slot) / 2 if i.d is None else sqrt(D**2 / 4 - e**2) - slot / 2
    sheet.require(thickness > 0, "So nah am Rand bleibt neben dem Blech kein Holz.", field=a_4)
    return e, sheet.step("t_1", thickness, "Holzdicke neben dem Blech", mm)


def _verify_net_section(design: Design, i: ColumnBaseInputs, slot: Quantity, t_1: Quantity) -> None:
    sheet, D, name = design.sheet, i.width, "geschlitzten Querschnitt"
    sheet.subheading("Querschnitt")
    section = Rectangle(sheet, D, D, "ges") if i.d is None else Circle(sheet, D, "ges")
    slotted = section.A - 2 * slot * D + slot**2
    if i.N_d < 0:
        A_net = sheet.step("A_net", slotted, "Ohne Schlitze", cm2)
        sigma = sheet.step("sigma_c_0_d", abs(i.N_d) / A_net, "Druckspannung")
        net_section.verify_compression(design, sigma, name)
        return
    drilled = slotted - 4 * t_1 * net_section.drilled_diameter(i.fastener)
    net_section.require_timber_left(sheet, drilled, field=D)
    A_net = sheet.step("A_net", drilled, "Ohne Schlitze und Löcher", cm2)
    sigma = sheet.step("sigma_t_0_d", i.N_d / A_net, "Zugspannung")
    is_held = i.clamped or net_section.holds_flat(i.fastener)
    k_t = net_section.one_sided_factor(design, is_held=is_held)
    net_section.verify_tension(design, sigma, k_t, name)


def _verify_distances(timber: Timber, i: ColumnBaseInputs, e: Quantity, slot: Quantity) -> None:
    sheet, layout, clause = timber.sheet, i.layout, timber.code.clause(i.fastener.rule)
    least = LeastDistances(timber, i.fastener, ALONG_GRAIN)
    spacings = {} if layout.along is None else {"Längs": layout.along >= least.a_1}
    edges = {
        "Zum Rand": layout.a_4 >= least.a_4_c,
        "Zum anderen Schlitz": e - slot / 2 >= least.a_4_c,
    }
    ends = {"Stütze": least.end(i.N_d)}
    verify_spacings(sheet, spacings, clause=clause)
    verify_edge_distances(sheet, edges, clause=clause)
    verify_end_distance(sheet, layout.a_3, ends, clause=clause)


def _state_scope(sheet: Sheet, i: ColumnBaseInputs, code: TimberCode) -> None:
    sheet.note(
        "Die Verbindungsmittel übertragen die ganze Kraft; Kontakt am Hirnholz ist nicht "
        "angesetzt. Die Reihen der beiden Bleche sind um a_1 / 2 gegeneinander versetzt."
    )
    if i.clamped:
        scope.warn_of_clamping(sheet)
    if i.N_d > 0 and code in CODES_WITH_BLOCK_SHEAR:
        sheet.skip("Blockscheren", "Bei Zug ist es gesondert nachzuweisen.")
    scope.skip_plates(sheet)
    sheet.skip("Querkraft, Moment und Verankerung", "Nachgewiesen ist nur die Normalkraft am Fuß.")


def _elevation(i: ColumnBaseInputs, e: Quantity, F_1_d: Quantity) -> Sketch:
    """The dowels of one plate are seen end on, those of the other as dashed lines."""
    layout = i.layout
    D, d, t, offset = plain(i.width, i.fastener.d, i.plate.t, e)
    a_1 = 5 * d if layout.a_1 is None else layout.a_1.value
    a_3 = 7 * d if layout.a_3 is None else layout.a_3.value
    levels = [a_3 + a_1 * place for place in range(int(layout.n_1))]
    plate_top, gap = levels[-1] + a_1 / 2 + 2 * d, 0.2 * D
    top = plate_top + 0.4 * D
    sketch = Sketch("Ansicht", (1.4 * D, top + gap), (44, 58))

    sketch.rectangle((-0.7 * D, -gap - 1.5 * t), 1.4 * D, 1.5 * t, STEEL)
    sketch.rectangle((-D / 2, -gap), D, gap, STEEL)
    sketch.rectangle((-D / 2, 0), D, top)
    sketch.line([(-D / 2, plate_top), (D / 2, plate_top)], HIDDEN)
    sketch.rectangle((-t / 2, -gap), t, gap + plate_top, STEEL)
    half = D / 2 if i.d is None else math.sqrt(D**2 / 4 - offset**2)
    for level in levels:
        sketch.rectangle((-half, level + (a_1 - d) / 2), 2 * half, d, HIDDEN)
        for x in (-offset, offset):
            sketch.fastener((x, level), d)

    if layout.a_3 is not None:
        sketch.dimension((-D / 2, 0), (-D / 2, a_3), layout.a_3, 13)
    dimension_row(sketch, (-D / 2, a_3), (-D / 2, levels[-1]), layout.n_1, layout.a_1, 7)
    pulls = bool(i.N_d >= 0)
    direction = 90 if pulls else -90
    sketch.force((0, top), direction, i.N_d, pulls=pulls)
    label_at = (D / 2 + sketch.on_paper(4), levels[-1] + sketch.on_paper(3))
    draw_force_on_one(sketch, (offset, levels[-1]), direction, F_1_d, label_at=label_at)
    return sketch


def _section(i: ColumnBaseInputs, e: Quantity, slot: Quantity, t_1: Quantity) -> Sketch:
    D, d, t, offset, slit = plain(i.width, i.fastener.d, i.plate.t, e, slot)
    radius, half = D / 2, t_1.value + slit / 2
    sketch = Sketch("Schnitt", (D, D), (38, 38))
    if i.d is None:
        sketch.rectangle((-radius, -radius), D, D)
    else:
        sketch.circle((0, 0), D)
    for width, pen in ((slit, VOID), (t, STEEL)):
        sketch.rectangle((-radius, -width / 2), D, width, pen)
        sketch.rectangle((-width / 2, -radius), width, D, pen)
    for axis in (-offset, offset):
        sketch.rectangle((-half, axis - d / 2), 2 * half, d, HIDDEN)
    for axis in (-offset, offset):
        sketch.rectangle((axis - d / 2, -half), d, 2 * half, STEEL)

    sketch.dimension((offset, -radius), (radius, -radius), i.layout.a_4, -5.5)
    sketch.dimension((offset, -radius), (0, -radius), e, 5.5)
    sketch.dimension((-radius, -radius), (radius, -radius), i.width, -11)
    sketch.dimension((radius, slit / 2), (radius, half), t_1, -6)
    sketch.leader((0, radius), i.plate.t, (2, 4))
    sketch.leader((-offset, half), i.fastener.d, (-2, 4 + (radius - half) * sketch.scale))
    return sketch
