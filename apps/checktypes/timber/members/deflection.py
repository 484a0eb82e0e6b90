from dataclasses import dataclass

from apps.checktypes.combination_tables import action_table
from apps.checktypes.inputs import Inputs, choice, flag, quantity
from apps.checktypes.links.rows import PointOrLineLink
from apps.checktypes.loads import LoadRow, load_rows, sum_by_action, warn_of_several_categories
from apps.checktypes.reactions import reaction_steps, state_equal_reactions
from apps.checktypes.refusals import require_load
from apps.checktypes.registry import check_type
from apps.checktypes.statics import (
    POINT_AT_MIDSPAN,
    POINT_AT_TIP,
    RECTANGLE_SHEAR_FACTOR,
    UNIFORM_ON_CANTILEVER,
    UNIFORM_ON_SPAN,
    Effects,
    reference_length,
)
from apps.checktypes.timber import fields
from apps.checktypes.timber.codes import TIMBER_CODES, TimberCode
from apps.checktypes.timber.drawing import rectangle_section
from apps.checktypes.timber.grades import KINDS, Grade
from apps.checktypes.timber.material import Timber
from apps.checktypes.timber.rules.deflection import (
    DeflectionCheck,
    skip_floor_vibration,
    without_lifting_actions,
)
from apps.checktypes.timber.rules.sections import Rectangle
from apps.checktypes.timber.series import timber_sections
from apps.checktypes.transfers import pass_on_reactions
from apps.engine.combinations import PERMANENT, Action
from apps.engine.expressions import Expression, Quantity
from apps.engine.functions import total
from apps.engine.numbers import is_at_most
from apps.engine.sheet import Sheet
from apps.engine.sketch import BOLD, HIDDEN, Sketch, caption
from apps.engine.units import cm, kN, kN_m, kNm, m, mm

LEAST_SLENDERNESS_WITHOUT_SHEAR = 15


EFFECTS = {
    "single_span": {
        "q": UNIFORM_ON_SPAN,
        "F": POINT_AT_MIDSPAN,
        "M": Effects(0, 1, (5, 48)),
    },
    "cantilever": {
        "q": UNIFORM_ON_CANTILEVER,
        "F": POINT_AT_TIP,
        "M": Effects(0, 1, (1, 4)),
    },
}
UNITS = {"q": kN_m, "F": kN, "M": kNm}


class DeflectionLoad(LoadRow):
    example = {"action": "permanent", "q": "2.2 kN/m"}

    q: Quantity | None = quantity("Gleichlast", kN_m, sign="any", default=None)
    F: Quantity | None = quantity(
        "Einzellast", kN, sign="any", default=None, help="In Feldmitte oder am freien Ende."
    )
    M: Quantity | None = quantity(
        "Moment",
        kNm,
        sign="any",
        default=None,
        help="Größtwert aus einer Gleichlast; Last nach unten positiv.",
    )


class SpanInputs(Inputs):
    example = {
        "l": "5.6 m",
        "b": "14 cm",
        "h": "32 cm",
        "grade": "GL24h",
        "service_class": 1,
        "loads": [DeflectionLoad.example, {"action": "imposed_A", "q": "2.8 kN/m"}],
    }

    system: str = choice("System", fields.SPAN_SYSTEMS, default="single_span", group="System")
    l: Quantity = quantity("Stützweite oder Kraglänge", m)

    b: Quantity = quantity("Breite", cm, group="Querschnitt und Baustoff")
    h: Quantity = quantity("Höhe", cm)
    grade: Grade = fields.grade()
    service_class: int = fields.service_class()

    loads: list[DeflectionLoad] = load_rows(DeflectionLoad, fewest=0, link=PointOrLineLink)
    self_weight: bool = fields.self_weight()
    unit_weight: Quantity = fields.unit_weight()

    limit_inst: Quantity | None = fields.deflection_limit(
        "inst", group="Durchbiegung", help="Beim Kragträger gelten alle Grenzwerte für 2 · l."
    )
    limit_fin: Quantity | None = fields.deflection_limit("fin")
    limit_net_fin: Quantity | None = fields.deflection_limit("net_fin")
    w_c: Quantity = fields.camber()

    shear_deformation: bool = flag("Schubverformung ansetzen", group="Berechnung")


@dataclass(frozen=True)
class Loading:
    """The sums of the loads, by their letter and then by their action."""

    system: str
    l: Quantity
    sums: dict[str, dict[str, Quantity]]

    def moment(self, action: str) -> Expression:
        return total(effects.moment(load, self.l) for load, effects in self._of(action))

    def bending_deflection(self, action: str, EI: Quantity) -> Expression:
        return total(effects.deflection(load, self.l, EI) for load, effects in self._of(action))

    def reaction(self, action: str) -> Expression:
        """On one support. A moment stands for the uniform load that causes it."""
        q, F, M = (self.sums[letter].get(action) for letter in ("q", "F", "M"))
        supports = 1 if self.system == "cantilever" else 2
        return total(
            [
                None if q is None else q * self.l / supports,
                None if F is None else F / supports,
                None if M is None else 2 * supports * M / self.l,
            ]
        )

    def _of(self, action: str) -> list[tuple[Quantity, Effects]]:
        acting = [letter for letter, by_action in self.sums.items() if action in by_action]
        return [(self.sums[letter][action], EFFECTS[self.system][letter]) for letter in acting]


@check_type(
    "timber.deflection",
    "Durchbiegungsnachweis",
    "Einfeld- oder Kragträger mit Kriechen, Überhöhung und Schubverformung.",
    codes=TIMBER_CODES,
    sizing=timber_sections,
)
def deflection(sheet: Sheet, i: SpanInputs, code: TimberCode) -> None:
    sheet.heading("Baustoff und Querschnitt")
    timber = Timber(sheet, code, i.grade, i.service_class, kinds=KINDS)
    section = Rectangle(sheet, i.b, i.h)
    EI = sheet.step("EI", timber.E_0_mean * section.I_y, "Biegesteifigkeit")
    GA = None
    if i.shear_deformation:
        GA = sheet.step(
            "GA_v", timber.G_mean * section.A / RECTANGLE_SHEAR_FACTOR, "Schubsteifigkeit"
        )

    sheet.heading("Lasten")
    loading = _loading(timber, i)
    actions = code.combinations.actions(key for each in loading.sums.values() for key in each)
    require_load(sheet, bool(actions))
    warn_of_several_categories(sheet, actions)
    action_table(sheet, code.combinations, actions)
    sheet.system(_elevation(i, loading), rectangle_section(i.b, i.h))

    sheet.heading("Nachweise der Gebrauchstauglichkeit")
    is_cantilever = i.system == "cantilever"
    sheet.subheading(f"Elastische Durchbiegung {'am Ende' if is_cantilever else 'in Feldmitte'}")
    elastic = {action.key: _elastic(sheet, loading, action, EI, GA) for action in actions}
    sheet.publish("w_G_inst", elastic.get(PERMANENT, 0 * mm))
    sheet.subheading("Anfangs- und Enddurchbiegung")
    counted = without_lifting_actions(sheet, elastic)
    length = reference_length(i.l, is_cantilever=is_cantilever)
    DeflectionCheck(timber, i, counted, length).verify(i.w_c)
    _state_reactions(sheet, loading, actions)

    _warn_of_doubtful_inputs(timber, i, loading)
    skip_floor_vibration(timber, actions)
    _state_scope(timber, i)


def _loading(timber: Timber, i: SpanInputs) -> Loading:
    sums = {}
    for letter, unit in UNITS.items():
        loads = [(load.action, getattr(load, letter)) for load in i.loads]
        if letter == "q" and i.self_weight:
            loads.append((PERMANENT, timber.weight(i.unit_weight, i.b * i.h)))
        sums[letter] = sum_by_action(timber.sheet, letter, loads, unit)
    return Loading(i.system, i.l, sums)


def _elastic(
    sheet: Sheet, loading: Loading, action: Action, EI: Quantity, GA: Quantity | None
) -> Quantity:
    symbol = action.symbol
    w = loading.bending_deflection(action.key, EI)
    if GA is not None:
        bending = sheet.step(f"w_{symbol}_M", w, "Anteil aus Biegung", mm)
        M_max = sheet.step(f"M_{symbol}_max", loading.moment(action.key), "Größtes Moment")
        w = bending + sheet.step(f"w_{symbol}_V", M_max / GA, "Anteil aus Schub", mm)
    return sheet.step(f"w_{symbol}_inst", w, action.label, mm)


def _state_reactions(sheet: Sheet, loading: Loading, actions: list[Action]) -> None:
    formulas = {action.key: loading.reaction(action.key) for action in actions}
    if loading.system != "cantilever":
        state_equal_reactions(sheet, formulas)
        return
    sheet.heading("Auflagerkräfte")
    sheet.text("Charakteristisch je Einwirkung, lotrecht an der Einspannung.")
    caution = "Das Einspannmoment ist nicht übernommen."
    pass_on_reactions(sheet, reaction_steps(sheet, formulas), caution=caution)


def _warn_of_doubtful_inputs(timber: Timber, i: SpanInputs, loading: Loading) -> None:
    sheet = timber.sheet
    if not i.shear_deformation and i.l / i.h < LEAST_SLENDERNESS_WITHOUT_SHEAR:
        sheet.warn(
            f"Bei l / h < {LEAST_SLENDERNESS_WITHOUT_SHEAR} ist die Schubverformung merklich; "
            "sie ist nicht angesetzt."
        )
    if i.w_c > 0 and not timber.is_glulam:
        sheet.warn("Vollholz lässt sich in der Regel nicht mit Überhöhung herstellen.")
    own_moment = EFFECTS[i.system]["q"].moment(i.unit_weight * i.b * i.h, i.l)
    if not i.self_weight and not is_at_most(own_moment.value, loading.moment(PERMANENT).value):
        sheet.warn(
            "Das Eigengewicht ist nicht angesetzt, und die ständige Last ist kleiner als das "
            "Gewicht des Trägers allein."
        )


def _state_scope(timber: Timber, i: SpanInputs) -> None:
    sheet = timber.sheet
    if i.system == "cantilever":
        sheet.note("Die Einspannung ist starr; eine Verdrehung vergrößert die Durchbiegung.")
    if not timber.is_glulam:
        sheet.note("Das Holz wird trocken eingebaut; sonst wäre k_def um 1,0 zu erhöhen.")
    sheet.note("Die Tragfähigkeit ist gesondert nachzuweisen.")


def _elevation(i: SpanInputs, loading: Loading) -> Sketch:
    l, is_cantilever = i.l.value, i.system == "cantilever"
    sketch = Sketch("Statisches System", (l, 0), (90, 0))
    sketch.line([(0, 0), (l, 0)], BOLD)
    if is_cantilever:
        sketch.support((0, 0), "fixed", -90)
    else:
        sketch.support((0, 0))
        sketch.support((l, 0), "roller")
    sag, below = sketch.on_paper(4), -sketch.on_paper(6)
    places = [step / 20 for step in range(21)]
    shape = [xi**2 if is_cantilever else 4 * xi * (1 - xi) for xi in places]
    sketch.line([(xi * l, -sag * w) for xi, w in zip(places, shape, strict=True)], HIDDEN)
    peak = l if is_cantilever else l / 2
    sketch.label((peak, -sag / 2), "w", (2, 0))
    sketch.dimension((0, below), (l, below), i.l, -5)
    if i.w_c > 0:
        sketch.label((l / 2, below), f"Überhöhung {caption(i.w_c)}", (0, -9))

    top = sketch.on_paper(1)
    if spread := [*loading.sums["q"].values(), *loading.sums["M"].values()]:
        sketch.line_load((0, top), (l, top), heights=(4, 4))
        top += sketch.on_paper(4.5)
        sketch.load_labels((0, top), spread, (0, 2), "start")
    if forces := loading.sums["F"].values():
        sketch.force((peak, top), -90)
        sketch.load_labels((peak, top), forces, (2, 5), "start")
    return sketch
