from dataclasses import dataclass

from apps.checktypes.codes import Code
from apps.checktypes.composite.codes import COMPOSITE_CODES
from apps.checktypes.composite.concrete import Concrete
from apps.checktypes.composite.long_term.ageing import START_OF_SHRINKAGE, Ageing
from apps.checktypes.composite.long_term.drawing import elevation, section_sketch
from apps.checktypes.composite.long_term.inputs import LongTermInputs
from apps.checktypes.composite.long_term.sections import CrossSection, Part
from apps.checktypes.loads import sum_by_action, warn_of_several_categories
from apps.checktypes.reactions import state_span_reactions
from apps.checktypes.registry import check_type
from apps.checktypes.statics import AGREED_LIMITS, UNIFORM_ON_SPAN
from apps.checktypes.steel.material import E_STEEL, STEEL_WEIGHT
from apps.engine.combinations import EN_1990, PERMANENT, characteristic, quasi_permanent
from apps.engine.expressions import Expression, Operand, Quantity
from apps.engine.functions import magnitude, maximum, total
from apps.engine.sheet import Sheet
from apps.engine.units import cm, cm2, kN, kN_m, kNm, mm

MODULAR_RATIOS = "5.4.2.2(2)"
DEFLECTIONS = "7.3.1"


@dataclass(frozen=True)
class Stiffness:
    """A carrying section's second moment, when it is loaded and after it has crept."""

    at_first: Quantity
    in_the_end: Quantity


@dataclass(frozen=True)
class Stage:
    label: str
    at_first: Quantity | None
    in_the_end: Quantity


@dataclass(frozen=True)
class Span:
    sheet: Sheet
    l: Quantity
    E_a: Quantity

    def deflection(self, name: str, q: Operand, I_i: Quantity, label: str) -> Quantity:
        return self.sheet.step(
            name, UNIFORM_ON_SPAN.deflection(q, self.l, self.E_a * I_i), label, mm
        )

    def stage(self, number: int, label: str, q: Quantity, stiffness: Stiffness) -> Stage:
        at_first = self.deflection(f"w_{number}_0", q, stiffness.at_first, label)
        if stiffness.in_the_end is stiffness.at_first:
            return Stage(label, at_first, at_first)
        crept = self.deflection(f"w_{number}_t", q, stiffness.in_the_end, "mit Kriechen")
        return Stage(label, at_first, crept)


@check_type(
    "composite.creep-shrinkage",
    "Verbundträger, Verformungen",
    "Durchbiegung eines Einfeldträgers aus Bauablauf, Kriechen und Schwinden, mit Überhöhung.",
    codes=COMPOSITE_CODES,
)
def creep_shrinkage(sheet: Sheet, i: LongTermInputs, code: Code) -> None:
    _state_limits(sheet, i)

    sheet.heading("Baustoff und Querschnitt")
    concrete = Concrete(sheet, i.concrete)
    steel = sheet.facts("Baustahl")
    E_a, gamma_a = steel.add("E_a", E_STEEL), steel.add("gamma_a", STEEL_WEIGHT)
    section = CrossSection(sheet, i)

    sheet.heading("Steifigkeiten")
    sheet.subheading("Kriechen und Schwinden nach DIN EN 1992-1-1 (EC2)")
    A_c = sheet.step(
        "A_c_ges", section.A_slab_whole + section.A_precast_whole, "Gesamter Beton", cm2
    )
    ageing = Ageing(sheet, i, concrete.f_ck, A_c)
    phi_t, phi_s, epsilon_cs = ageing.phi_t(), ageing.phi_s(), ageing.epsilon_cs()

    sheet.subheading("Reduktionszahlen")
    n_0 = sheet.step(
        "n_0", E_a / concrete.E_cm, "Reduktionszahl, kurzzeitig", clause=MODULAR_RATIOS
    )
    n_P = sheet.step("n_P", n_0 * (1 + 1.1 * phi_t), "für ständige Lasten", clause=MODULAR_RATIOS)
    n_S = sheet.step("n_S", n_0 * (1 + 0.55 * phi_s), "für Schwinden", clause=MODULAR_RATIOS)
    final = _stiffness(section, section.concrete, n_0, n_P, "i", "Verbundquerschnitt")
    sheet.subheading("Verbundquerschnitt, Schwinden")
    shrinking = section.ideal(section.concrete, n_S, "i_S")
    if i.propped:
        under_own_weight = final
    elif section.precast:
        under_own_weight = _stiffness(
            section, section.precast, n_0, n_P, "B", "Träger mit Fertigteil"
        )
    else:
        under_own_weight = Stiffness(section.steel.I_y, section.steel.I_y)

    sheet.heading("Lasten")
    g_1, g_2 = _own_weights(section, gamma_a)
    loads = sum_by_action(sheet, "q", [(load.action, load.q) for load in i.loads], kN_m)
    warn_of_several_categories(sheet, EN_1990.actions(loads))
    sheet.system(elevation(i, [g_1, g_2, *loads.values()]), section_sketch(section))

    sheet.heading("Nachweise der Gebrauchstauglichkeit")
    sheet.subheading("Durchbiegungen in Feldmitte")
    sheet.text(_sequence(i))
    span = Span(sheet, i.l, E_a)
    stages = [
        span.stage(1, "Eigengewicht der Träger", g_1, under_own_weight),
        span.stage(2, "Eigengewicht Ortbeton", g_2, under_own_weight),
    ]
    if not i.propped and stages[0].at_first is not None:
        sheet.publish("w_erection", stages[0].at_first)
    if (q_perm := _quasi_permanent_load(sheet, loads)) is not None:
        stages.append(span.stage(3, "Quasi-ständige Lasten", q_perm, final))
    stages.append(_shrinkage(span, section.concrete, shrinking, n_S, epsilon_cs))
    w_fin = sheet.step("w_fin", total(stage.in_the_end for stage in stages), "Endzustand")
    _list_stages(sheet, i, stages, w_fin)

    sheet.subheading("Grenzwerte")
    _verify_net_deflection(sheet, i, w_fin)
    _verify_variable_loads(span, i, loads, final.at_first)

    permanent = total([g_1, g_2, loads.get(PERMANENT)])
    caution = f"Die Kräfte gelten für alle {i.n} Träger zusammen." if i.n > 1 else ""
    state_span_reactions(sheet, {**loads, PERMANENT: permanent}, i.l, caution)


def _state_limits(sheet: Sheet, i: LongTermInputs) -> None:
    message = "Das Betonalter bei Belastung muss mindestens einen Tag betragen."
    sheet.require(i.t_0 >= START_OF_SHRINKAGE, message, field=i.t_0)
    message = "Das betrachtete Alter muss größer sein als das Alter bei Belastung."
    sheet.require(i.t > i.t_0, message, field=i.t)
    if i.precast and i.n * i.precast.b > i.slab.b:
        sheet.warn(
            "Die Fertigteilgurte sind zusammen breiter als die Ortbetonplatte. "
            "Deren Breite und die Lasten gelten für alle Träger zusammen."
        )
    sheet.note(
        "Vorausgesetzt sind vollständige Verdübelung und ungerissener Beton; Bewehrung ist nicht "
        "angesetzt. Der Schlupf in der Verbundfuge ist nicht erfasst; er darf nach 7.3.1(4) bei "
        "η ≥ 0,5 vernachlässigt werden."
    )
    if i.precast:
        sheet.note(
            "Fertigteil und Ortbeton haben dieselbe Betonklasse, kriechen und schwinden gleich."
        )
    sheet.note(AGREED_LIMITS)
    sheet.skip("Spannungen und Fließen des Stahls", "Der Träger ist elastisch gerechnet.")
    sheet.skip("Schwingungen", "Gesondert nachzuweisen.")


def _stiffness(
    section: CrossSection, concrete: Part, n_0: Quantity, n_P: Quantity, index: str, title: str
) -> Stiffness:
    section.sheet.subheading(f"{title}, kurzzeitig")
    at_first = section.ideal(concrete, n_0, f"{index}_0")
    section.sheet.subheading(f"{title}, ständige Lasten")
    return Stiffness(at_first.I_y, section.ideal(concrete, n_P, f"{index}_P").I_y)


def _own_weights(section: CrossSection, gamma_a: Quantity) -> tuple[Quantity, Quantity]:
    """Of the girders with their precast flanges, and of the in-situ slab."""
    sheet, i = section.sheet, section.i
    girders = section.steel.A * gamma_a
    if i.precast:
        girders += section.A_precast_whole * i.unit_weight
    g_1 = sheet.step("g_1", girders, "Eigengewicht der Träger", kN_m)
    g_2 = sheet.step("g_2", section.A_slab_whole * i.unit_weight, "Eigengewicht Ortbeton", kN_m)
    return g_1, g_2


def _sequence(i: LongTermInputs) -> str:
    if i.propped:
        return "Mit Hilfsstützen: Der Verbundquerschnitt trägt alle Lasten, auch die Eigengewichte."
    carrier = "Stahlträger mit seinem Fertigteilgurt" if i.precast else "Stahlträger allein"
    return (
        f"Ohne Hilfsstützen: Der {carrier} trägt sein Eigengewicht und den Ortbeton. "
        "Spätere Lasten wirken auf den Verbundquerschnitt."
    )


def _quasi_permanent_load(sheet: Sheet, loads: dict[str, Quantity]) -> Quantity | None:
    """A variable load that lifts the beam may be absent, and is left out."""
    acting = EN_1990.actions(key for key, q in loads.items() if key == PERMANENT or q > 0)
    q = quasi_permanent([action for action in acting if action.psi_2 > 0]).combine(loads)
    if not isinstance(q, Expression):
        return None
    return sheet.step("q_perm", q, "Quasi-ständige Last", kN_m, clause="EC0, Gl. (6.16b)")


def _shrinkage(span: Span, concrete: Part, ideal: Part, n_S: Quantity, strain: Quantity) -> Stage:
    sheet, E_a = span.sheet, span.E_a
    N_S = sheet.step("N_S", strain * concrete.A * E_a / n_S, "Schwindkraft", kN)
    lever = sheet.step("a_S", ideal.z - concrete.z, "Hebelarm", cm)
    M_S = sheet.step("M_S", N_S * lever, "Schwindmoment", kNm)
    w_S = sheet.step("w_S", M_S * span.l**2 / (8 * E_a * ideal.I_y), "Schwinden", mm)
    sheet.publish("w_shrinkage", w_S)
    return Stage("Schwinden", None, w_S)


def _list_stages(sheet: Sheet, i: LongTermInputs, stages: list[Stage], w_fin: Quantity) -> None:
    rows = [
        [stage.label, "–" if stage.at_first is None else str(stage.at_first), str(stage.in_the_end)]
        for stage in stages
    ]
    at_first = Quantity(total(stage.at_first for stage in stages).value, mm)
    rows.append(["Summe", str(at_first), str(w_fin)])
    head = ["Anteil", "bei Belastung", f"im Alter von {i.t}"]
    sheet.table("Durchbiegungen ohne Überhöhung, nach unten positiv", head, rows)


def _verify_net_deflection(sheet: Sheet, i: LongTermInputs, w_fin: Quantity) -> None:
    w_net_fin = sheet.step("w_net_fin", maximum(w_fin - i.w_c, 0), "Netto-Enddurchbiegung")
    limit = sheet.step("w_fin_lim", i.l / i.limit_net_fin, "Grenzwert", mm)
    sheet.verify(
        "deflection_net_fin", w_net_fin, limit, "Netto-Enddurchbiegung", clause=DEFLECTIONS
    )
    if i.w_c > 0 and i.w_c > w_fin:
        sheet.warn("Die Überhöhung ist größer als w_fin: Der Träger bleibt nach oben gekrümmt.")


def _verify_variable_loads(
    span: Span, i: LongTermInputs, loads: dict[str, Quantity], I_i_0: Quantity
) -> None:
    """Loads that press down and loads that lift are combined apart."""
    variable = {key: q for key, q in loads.items() if key != PERMANENT}
    downwards = EN_1990.actions(key for key, q in variable.items() if q > 0)
    upwards = EN_1990.actions(key for key, q in variable.items() if q < 0)
    combined = [each.combine(loads) for each in characteristic(downwards) + characteristic(upwards)]
    acting = [q for q in combined if isinstance(q, Expression)]
    if not acting:
        return
    sheet, worst = span.sheet, max(acting, key=lambda q: abs(q.value))
    label, clause = "Veränderliche Lasten", "EC0, Gl. (6.14b)"
    q = sheet.step("q_char", worst, f"{label}, charakteristisch", kN_m, clause=clause)
    w_Q = span.deflection("w_Q", q, I_i_0, label)
    limit = sheet.step("w_Q_lim", i.l / i.limit_variable, "Grenzwert", mm)
    title = "Durchbiegung aus veränderlichen Lasten"
    sheet.verify("deflection_variable", magnitude(w_Q), limit, title, clause=DEFLECTIONS)
