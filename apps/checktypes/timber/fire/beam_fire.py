from collections.abc import Callable

from apps.checktypes.combination_tables import action_table
from apps.checktypes.inputs import Inputs, OneOf, Option, quantity
from apps.checktypes.links.rows import PointOrLineLink
from apps.checktypes.loads import Load, LoadRow, actions_of, design_load, load_rows, sum_by_action
from apps.checktypes.reactions import state_equal_reactions
from apps.checktypes.registry import check_type
from apps.checktypes.series import Series
from apps.checktypes.timber import fields
from apps.checktypes.timber.codes import TIMBER_CODES, TimberCode
from apps.checktypes.timber.fire.charring import BurntTimber
from apps.checktypes.timber.fire.checks import verify_fire_combinations, verify_in_fire
from apps.checktypes.timber.fire.drawing import burnt_section
from apps.checktypes.timber.fire.inputs import duration_field, exposed_field, method_field
from apps.checktypes.timber.grades import Grade
from apps.checktypes.timber.rules.sections import Rectangle
from apps.checktypes.timber.rules.stability import tilting_factor, tilting_length
from apps.checktypes.timber.series import timber_sections
from apps.engine.combinations import PERMANENT, Combination
from apps.engine.expressions import Expression, Quantity
from apps.engine.functions import magnitude, total
from apps.engine.sheet import Sheet
from apps.engine.sketch import BOLD, Sketch
from apps.engine.units import cm, kN, kN_m, kNm, m

WITH_WEIGHT = "Das Eigengewicht muss enthalten sein; es wird nicht hinzugerechnet."


class SpanLoad(LoadRow):
    example = {"action": "permanent", "q": "1 kN/m"}

    q: Quantity | None = quantity("Streckenlast", kN_m, sign="any", default=None)
    F: Quantity | None = quantity("Einzellast in Feldmitte", kN, sign="any", default=None)


class BeamFireInputs(Inputs):
    one_of = OneOf(
        "Beanspruchung",
        Option("Charakteristische Lasten", ("loads",), ("self_weight", "unit_weight")),
        Option("Bemessungslast", ("q_d_fi",)),
        Option("Bemessungsmoment", ("M_y_d_fi",)),
    )
    example = {
        "l": "5.5 m",
        "b": "16 cm",
        "h": "36 cm",
        "grade": "GL24h",
        "t_fi": "30 min",
        "exposed": ["bottom", "left", "right"],
        "loads": [
            {"action": "permanent", "q": "5.5 kN/m"},
            {"action": "imposed_A", "q": "5 kN/m"},
        ],
    }

    l: Quantity = quantity("Stützweite", m, group="Träger")
    l_ef_m: Quantity | None = fields.l_ef_m()
    b: Quantity = quantity("Breite", cm)
    h: Quantity = quantity("Höhe", cm)
    grade: Grade = fields.grade()

    t_fi: Quantity = duration_field()
    exposed: list[str] = exposed_field()
    method: str | None = method_field()

    loads: list[SpanLoad] | None = load_rows(
        SpanLoad, fewest=0, link=PointOrLineLink, default=None, group="Beanspruchung"
    )
    self_weight: bool = fields.self_weight()
    unit_weight: Quantity = fields.unit_weight()
    q_d_fi: Quantity | None = quantity(
        "Streckenlast im Brandfall", kN_m, sign="any", default=None, help=WITH_WEIGHT
    )
    M_y_d_fi: Quantity | None = quantity(
        "Moment im Brandfall",
        kNm,
        sign="any",
        default=None,
        help=f"Aus einem beliebigen System. {WITH_WEIGHT}",
    )


def _sizes(i: BeamFireInputs) -> dict[str, Series]:
    """A design load or moment holds the weight of the present section."""
    return timber_sections(i) if i.q_d_fi is None and i.M_y_d_fi is None else {}


@check_type(
    "timber.beam-fire",
    "Holzträger im Brandfall",
    "Biegung und Kippen des Restquerschnitts eines ungeschützten Trägers im Normbrand.",
    codes=TIMBER_CODES,
    sizing=_sizes,
)
def beam_fire(sheet: Sheet, i: BeamFireInputs, code: TimberCode) -> None:
    sheet.heading("Restquerschnitt und Baustoff im Brandfall")
    timber = BurntTimber(sheet, code, i, Rectangle(sheet, i.b, i.h))
    section = timber.residual
    assert isinstance(section, Rectangle)
    W_y, f_m_d = section.W_y, timber.f_m_k
    l_ef = tilting_length(sheet, i.l_ef_m, i.l, i.h)
    k_crit = tilting_factor(timber, section.b, section.h, l_ef, use_glulam_stiffness=False)

    def verify(M_d: Quantity) -> None:
        sigma = sheet.step("sigma_m_y_d_fi", magnitude(M_d) / W_y, "Biegespannung")
        verify_in_fire(timber, "bending_y", sigma / f_m_d, "Biegung", "bending")
        if l_ef > 0:
            key = "lateral_torsional_buckling"
            verify_in_fire(timber, key, sigma / (k_crit * f_m_d), "Kippen", key)
        if M_d < 0:
            sheet.warn("Auch der untere Rand wird gedrückt. Die Kipplänge muss für ihn gelten.")

    if i.loads is None:
        sheet.system(_system(i, [] if i.q_d_fi is None else [i.q_d_fi], []))
        sheet.heading("Nachweise der Tragfähigkeit")
        sheet.note(f"Eingegeben ist der Bemessungswert im Brandfall. {WITH_WEIGHT}")
        if i.M_y_d_fi is None:
            _support_force(sheet, i.l, i.q_d_fi)
            verify(_largest_moment(sheet, i.l, i.q_d_fi))
        else:
            sheet.publish("M_y_d_fi", i.M_y_d_fi)
            verify(i.M_y_d_fi)
    else:
        sheet.heading("Lasten und Kombinationen")
        _verify_loads(timber, i, i.loads, verify)
    sheet.system(burnt_section(timber))
    _state_scope(sheet, i)


def _verify_loads(
    timber: BurntTimber,
    i: BeamFireInputs,
    rows: list[SpanLoad],
    verify: Callable[[Quantity], None],
) -> None:
    sheet, rules = timber.sheet, timber.code.combinations
    line_loads = [(row.action, row.q) for row in rows]
    if i.self_weight:
        line_loads.append((PERMANENT, timber.weight(i.unit_weight, i.b * i.h)))
    q_k = sum_by_action(sheet, "q", line_loads, kN_m)
    F_k = sum_by_action(sheet, "F", [(row.action, row.F) for row in rows], kN)
    sheet.system(_system(i, list(q_k.values()), list(F_k.values())))
    actions = actions_of(sheet, rules, q_k, F_k)
    action_table(sheet, rules, actions)
    reactions = {each.key: _reaction(i.l, q_k.get(each.key), F_k.get(each.key)) for each in actions}
    state_equal_reactions(sheet, reactions)

    def verify_combination(combination: Combination) -> None:
        q = design_load(sheet, "q_d_fi", combination, q_k, "Streckenlast", kN_m)
        F = design_load(sheet, "F_d_fi", combination, F_k, "Einzellast", kN)
        _support_force(sheet, i.l, q, F)
        verify(_largest_moment(sheet, i.l, q, F))

    verify_fire_combinations(timber, actions, verify_combination, ["V_d_fi", "M_y_d_fi"])


def _reaction(l: Quantity, q: Load, F: Load) -> Expression:
    return total([None if q is None else q * l / 2, None if F is None else F / 2])


def _support_force(sheet: Sheet, l: Quantity, q: Load, F: Load = None) -> None:
    sheet.step("V_d_fi", _reaction(l, q, F), "Auflagerkraft", kN)


def _largest_moment(sheet: Sheet, l: Quantity, q: Load, F: Load = None) -> Quantity:
    at_midspan = total([None if q is None else q * l**2 / 8, None if F is None else F * l / 4])
    # Against the line load, a point load moves its peak out of the middle.
    if q is not None and F is not None and q * F < 0 and abs(F) < abs(q) * l:
        beside = (q * l + F) ** 2 / (8 * q)
        if abs(beside) > abs(at_midspan):
            return sheet.step("M_y_d_fi", beside, "Moment neben der Feldmitte", kNm)
    return sheet.step("M_y_d_fi", at_midspan, "Moment in Feldmitte", kNm)


def _state_scope(sheet: Sheet, i: BeamFireInputs) -> None:
    if i.l_ef_m is not None and i.l_ef_m < i.l:
        sheet.note(f"Die seitlichen Halterungen müssen dem Brand ebenfalls {i.t_fi} standhalten.")
    sheet.note("Die Bemessung bei Normaltemperatur ist eine eigene Position.")
    sheet.skip("Auflager und Anschlüsse im Brandfall", "Sie sind gesondert nachzuweisen.")


def _system(i: BeamFireInputs, line_loads: list[Quantity], point_loads: list[Quantity]) -> Sketch:
    l = i.l.value
    sketch = Sketch("Statisches System", (l, 0), (95, 0))
    paper = sketch.on_paper
    sketch.line([(0, 0), (l, 0)], BOLD)
    sketch.dimension((0, paper(-5)), (l, paper(-5)), i.l, -5)
    if i.M_y_d_fi is not None:
        is_sagging = bool(i.M_y_d_fi >= 0)
        sketch.moment((0, 0), clockwise=is_sagging)
        sketch.moment((l, 0), i.M_y_d_fi, clockwise=not is_sagging)
        return sketch
    sketch.support((0, 0))
    sketch.support((l, 0), "roller")
    height = paper(1.5)
    if line_loads:
        sketch.line_load((0, height), (l, height))
        height += paper(5)
        sketch.load_labels((0, height), line_loads, (0, 2.5), "start")
    if point_loads:
        sketch.force((l / 2, height), -90)
        sketch.load_labels((l / 2, height), point_loads, (2, 6), "start")
    return sketch
