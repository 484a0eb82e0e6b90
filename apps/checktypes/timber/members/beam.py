from functools import cached_property

import numpy as np

from apps.checktypes.beams.analysis import BOTH_SENSES, BeamAnalysis
from apps.checktypes.beams.drawing import system_sketch
from apps.checktypes.beams.loads import (
    MAX_SPANS,
    BeamLoad,
    BeamSystem,
    beam_loads,
    make_beam,
    place_loads,
    with_self_weight,
)
from apps.checktypes.beams.shear_reduction import Zone, reduced_shear, zones_near_supports
from apps.checktypes.combination_tables import action_table, combination_table
from apps.checktypes.inputs import choice, flag, part, quantities, quantity
from apps.checktypes.refusals import require_separate_bearings
from apps.checktypes.registry import check_type
from apps.checktypes.timber import fields
from apps.checktypes.timber.codes import TIMBER_CODES, TimberCode
from apps.checktypes.timber.drawing import rectangle_section
from apps.checktypes.timber.grades import KINDS, Grade
from apps.checktypes.timber.material import Timber, k_mod_value
from apps.checktypes.timber.rules import deflection
from apps.checktypes.timber.rules.bearing import (
    Contact,
    bearing_factor,
    contact_length,
    verify_contact,
)
from apps.checktypes.timber.rules.combinations import duration_columns
from apps.checktypes.timber.rules.sections import Rectangle
from apps.checktypes.timber.rules.stability import tilting_factor, tilting_length
from apps.checktypes.timber.rules.strength import (
    REDUCED_SHEAR,
    bending_strength,
    depth_factor,
    direct_load_reach,
    verify_shear,
)
from apps.checktypes.timber.rules.vibration import Vibration, verify_vibration
from apps.checktypes.timber.series import timber_sections
from apps.engine.beam import Array, Beam, Field, Mesh, PointLoad
from apps.engine.combinations import Combination, Term
from apps.engine.envelopes import ActionLoad, Peak, first_maximum
from apps.engine.expressions import Operand, Quantity
from apps.engine.functions import magnitude
from apps.engine.sheet import Sheet
from apps.engine.units import cm, kN, kNm, mm, one

RESTRAINTS = {
    "supports": "nur an den Auflagern",
    "top": "oberer Rand durchgehend",
    "top_and_bottom": "beide Ränder durchgehend",
}


class BeamInputs(BeamSystem):
    example = {
        "spans": ["4.2 m", "3.6 m"],
        "spacing": "62.5 cm",
        "l_a": "12 cm",
        "lateral_restraint": "top",
        "b": "10 cm",
        "h": "24 cm",
        "grade": "C24",
        "service_class": 1,
        "loads": [
            {"action": "permanent", "p": "1.75 kN/m2"},
            {"action": "imposed_A", "p": "2.8 kN/m2"},
        ],
        "vibration": Vibration.example,
    }

    l_a: list[Quantity] | None = quantities(
        "Auflagerlängen",
        cm,
        symbol="l_A",
        max_items=MAX_SPANS + 1,
        default=None,
        help="Eine für alle Auflager oder eine je Auflager.",
    )
    lateral_restraint: str = choice("Seitliche Halterung", RESTRAINTS, default="supports")
    l_ef_m: Quantity | None = fields.l_ef_m("je Feld l + 2 · h", advanced=True)

    b: Quantity = quantity("Breite", cm, group="Querschnitt und Baustoff")
    h: Quantity = quantity("Höhe", cm)
    grade: Grade = fields.grade()
    service_class: int = fields.service_class()
    use_k_h: bool = fields.use_k_h()
    use_glulam_stiffness: bool = fields.use_glulam_stiffness()

    loads: list[BeamLoad] = beam_loads()
    self_weight: bool = fields.self_weight()
    unit_weight: Quantity = fields.unit_weight()
    shear_reduction: bool = fields.shear_reduction()

    limit_inst: Quantity | None = fields.deflection_limit("inst", group="Durchbiegung")
    limit_fin: Quantity | None = fields.deflection_limit("fin")
    limit_net_fin: Quantity | None = fields.deflection_limit("net_fin")
    w_c: Quantity = fields.camber(help="In jedem Feld, nicht an Kragarmen.", advanced=True)
    check_upward_deflection: bool = flag("Auch Verformung nach oben begrenzen", advanced=True)

    vibration: Vibration | None = part(
        "Schwingungen nachweisen", Vibration, default=None, blank="nein", group="Schwingungen"
    )


@check_type(
    "timber.beam",
    "Holzträger (Einfeld- und Durchlaufträger)",
    "Deckenbalken, Pfette oder Unterzug: Biegung, Kippen, Schub, Auflager und Durchbiegung.",
    codes=TIMBER_CODES,
    sizing=timber_sections,
)
def beam(sheet: Sheet, i: BeamInputs, code: TimberCode) -> None:
    system = make_beam(sheet, i.spans, i.cantilever_left, i.cantilever_right)
    bearing_lengths = _bearing_lengths(sheet, i, system)

    sheet.heading("Baustoff und Querschnitt")
    timber = Timber(sheet, code, i.grade, i.service_class, kinds=KINDS)
    section = Rectangle(sheet, i.b, i.h)
    EI = sheet.step("EI", timber.E_0_mean * section.I_y, "Biegesteifigkeit")

    sheet.heading("Lasten und Kombinationen")
    loads = _loads(timber, i, system)
    sheet.system(system_sketch(system, loads), rectangle_section(i.b, i.h))
    zones = _shear_zones(i, system, bearing_lengths)
    mesh = Mesh(system, [entry.load for entry in loads], [zone.end for zone in zones])
    analysis = BeamAnalysis(sheet, code.combinations, mesh, loads, EI.value)
    checks = BeamChecks(i, timber, section, analysis)
    action_table(sheet, code.combinations, analysis.actions)
    durations = {each: duration_columns(i.service_class, each) for each in analysis.combinations}
    combination_table(sheet, code.combinations, durations)

    analysis.print_forces()
    analysis.check_uplift()

    sheet.heading("Nachweise der Tragfähigkeit")
    checks.verify_bending()
    checks.verify_shear(zones)
    if bearing_lengths:
        checks.verify_bearing(bearing_lengths)
    else:
        sheet.skip("Auflagerpressung", "Die Auflagerlänge ist nicht angegeben.")

    sheet.heading("Nachweise der Gebrauchstauglichkeit")
    checks.verify_deflections()
    if i.vibration:
        verify_vibration(analysis, code, i.vibration, EI, checks.length_of)
    else:
        deflection.skip_floor_vibration(timber, analysis.actions)
    _state_scope(sheet, i)


def _bearing_lengths(sheet: Sheet, i: BeamInputs, system: Beam) -> list[Quantity]:
    if i.l_a is None:
        return []
    supports = len(system.supports)
    message = f"Erwartet wird eine Länge für alle Auflager oder je eine für {supports} Auflager."
    sheet.require(len(i.l_a) in (1, supports), message, field="l_a")
    lengths = i.l_a * supports if len(i.l_a) == 1 else i.l_a
    for span, left, right in zip(i.spans, lengths, lengths[1:], strict=False):
        require_separate_bearings(sheet, left + right <= 2 * span)
    return lengths


def _loads(timber: Timber, i: BeamInputs, system: Beam) -> list[ActionLoad]:
    sheet, code = timber.sheet, timber.code
    loads = place_loads(sheet, code.combinations, system, i.loads, i.spacing)
    g = timber.weight(i.unit_weight, i.b * i.h) if i.self_weight else None
    return with_self_weight(sheet, code.combinations, system, loads, g)


def _shear_zones(i: BeamInputs, system: Beam, bearing_lengths: list[Quantity]) -> list[Zone]:
    if not i.shear_reduction:
        return []
    lengths = bearing_lengths or [0 * mm] * len(system.supports)
    return zones_near_supports(system, [direct_load_reach(i.h, l_a).value for l_a in lengths])


def _state_scope(sheet: Sheet, i: BeamInputs) -> None:
    if any(span < 10 * i.h for span in i.spans):
        sheet.warn("Ein Feld ist kürzer als 10 · h. Die Schubverformung ist nicht berücksichtigt.")
    sheet.note("Ausklinkungen, Durchbrüche, Brand und Schneeverwehung sind nicht erfasst.")


class BeamChecks:
    """Each check finds its governing place and combination on arrays, then writes its steps."""

    def __init__(
        self, i: BeamInputs, timber: Timber, section: Rectangle, analysis: BeamAnalysis
    ) -> None:
        self.i, self.timber, self.section, self.analysis = i, timber, section, analysis
        self.sheet, self.code = timber.sheet, timber.code
        self.mesh, self.beam = analysis.mesh, analysis.beam

    def k_mod(self, combination: Combination) -> float:
        return k_mod_value(self.i.service_class, combination.duration)

    def verify_bending(self) -> None:
        sheet, analysis = self.sheet, self.analysis
        sheet.subheading("Biegung")
        peak = analysis.M.peak(analysis.combinations, self.k_mod, BOTH_SENSES)
        sigma, f_m_d = self._bending_stress(peak)
        sheet.verify("bending_y", sigma, f_m_d, "Biegung", clause=self.code.clause("bending"))
        if self.i.lateral_restraint == "top_and_bottom":
            sheet.note("Beide Ränder sind durchgehend seitlich gehalten; der Träger kippt nicht.")
            return

        sheet.subheading("Kippen")
        trial = self.timber.on(Sheet())
        free = self.mesh.spread(
            [1 / self._k_crit(trial, field).value for field in self.beam.fields]
        )
        is_top_held = self.i.lateral_restraint == "top"
        if is_top_held:
            sheet.note("Der obere Rand ist durchgehend seitlich gehalten.")
        weights: dict[int, Array | float] = {1: 1.0 if is_top_held else free, -1: free}
        tilting = analysis.M.peak(analysis.combinations, self.k_mod, weights)
        if tilting[:3] == peak[:3]:
            sheet.text("Maßgebend sind Stelle und Kombination des Biegenachweises.")
        else:
            sigma, f_m_d = self._bending_stress(tilting)
        if is_top_held and tilting.sense == 1:
            k_crit = sheet.step("k_crit", 1, "Kippbeiwert, Druckrand gehalten")
        else:
            k_crit = self._k_crit(self.timber, self.mesh.field_at(tilting.place))
        key = "lateral_torsional_buckling"
        sheet.verify(key, sigma, k_crit * f_m_d, "Kippen", clause=self.code.clause(key))

    def _bending_stress(self, peak: Peak) -> tuple[Quantity, Quantity]:
        analysis = self.analysis
        analysis.state_place(peak, analysis.M)
        M_d = analysis.design_value(peak, analysis.M, "M", "M_y_d", kNm, "Bemessungsmoment")
        sigma = self.sheet.step("sigma_m_y_d", magnitude(M_d) / self.section.W_y, "Biegespannung")
        return sigma, bending_strength(self.timber.under(peak.combination.duration), self._k_h)

    @cached_property
    def _k_h(self) -> Operand:
        return depth_factor(self.timber, self.i.h, wanted=self.i.use_k_h)

    def _k_crit(self, timber: Timber, field: Field) -> Quantity:
        i = self.i
        l_ef = tilting_length(timber.sheet, i.l_ef_m, self.length_of(field), i.h)
        return tilting_factor(timber, i.b, i.h, l_ef, use_glulam_stiffness=i.use_glulam_stiffness)

    def verify_shear(self, zones: list[Zone]) -> None:
        sheet, analysis, V = self.sheet, self.analysis, self.analysis.V
        sheet.subheading("Schub")
        if zones:
            V = analysis.loaded.envelopes(lambda part: reduced_shear(self.mesh, zones, part))
            sheet.text("Streckenlasten bis h + l_A / 2 von der Auflagerachse sind abgezogen.")
            sheet.note(REDUCED_SHEAR)
        sheet.publish("V_d_max", Quantity(V.size(analysis.combinations).max(), kN))
        peak = V.peak(analysis.combinations, self.k_mod, BOTH_SENSES)
        analysis.state_place(peak, V)
        V_d = analysis.design_value(peak, V, "V", "V_d", kN, "Bemessungsquerkraft")
        verify_shear(self.timber.under(peak.combination.duration), self.section, magnitude(V_d))

    def verify_bearing(self, lengths: list[Quantity]) -> None:
        sheet, analysis = self.sheet, self.analysis
        sheet.subheading("Auflagerpressung")
        trial = self.timber.on(Sheet())
        contacts = [self._contact(trial, support, lengths) for support in range(len(lengths))]
        weights = np.array([1 / (k_c_90 * l_ef).value for k_c_90, l_ef in contacts])
        peak = analysis.R.peak(analysis.combinations, self.k_mod, {1: weights})
        clause = self.code.clause("bearing")
        if peak.score <= 0:
            sheet.text("Kein Auflager erhält Druck.")
            sheet.verify("bearing", 0 * one, 1, "Auflagerpressung", clause=clause)
            return
        analysis.state_place(peak, analysis.R, at_support=True)
        R_d = analysis.design_value(peak, analysis.R, "R", "R_d", kN, "Auflagerkraft")
        k_c_90, l_ef = self._contact(self.timber, peak.place, lengths)
        design = self.timber.under(peak.combination.duration)
        verify_contact(design, "bearing", "Auflagerpressung", Contact(R_d, self.i.b, l_ef, k_c_90))

    def _contact(
        self, timber: Timber, support: int, lengths: list[Quantity]
    ) -> tuple[Quantity, Quantity]:
        """k_c,90 and l_ef at one support."""
        supports, l_a = self.beam.supports, lengths[support]
        others = [(x, length.value) for x, length in zip(supports, lengths, strict=True)]
        del others[support]
        for entry in self.analysis.loads:
            if isinstance(entry.load, PointLoad) and entry.load.F > 0:
                others.append((entry.load.x, 0))
        clear = min(abs(x - supports[support]) - (l_a.value + width) / 2 for x, width in others)
        label = "Lichter Abstand zu Auflager oder Einzellast"
        l_1 = timber.sheet.step("l_licht", Quantity(max(clear, 0), mm), label)
        left = self.i.cantilever_left - l_a / 2 if support == 0 else None
        right = self.i.cantilever_right - l_a / 2 if support == len(supports) - 1 else None
        l_ef = contact_length(timber, l_a, "discrete", [left, right], l_1)
        return bearing_factor(timber, "discrete", self.i.h, l_1), l_ef

    def verify_deflections(self) -> None:
        sheet, analysis, i = self.sheet, self.analysis, self.i
        elastic = analysis.characteristic_combinations
        analysis.diagram("Anfangsdurchbiegung w_inst", analysis.w, elastic, mm)
        k_def = self.timber.k_def.value
        for key, title in deflection.TITLES.items():
            sheet.subheading(title)
            peak = self._deflection_peak(key, k_def)
            field = self.mesh.field_at(peak.place)
            analysis.state_place(peak, analysis.w)
            label = "Elastische Anteile" + (", nach oben" if peak.sense < 0 else "")
            effects = analysis.effects(peak, analysis.w, "w_{}", mm, label, peak.sense)
            check = deflection.DeflectionCheck(
                self.timber, i, effects, self.i.reference_length(self.beam, field)
            )
            w = check.verify_one(key, None if field.is_cantilever or peak.sense < 0 else i.w_c)
            if key == "inst":
                sheet.publish(deflection.RULES[self.code].inst_key, w)
        if not i.check_upward_deflection:
            sheet.note("Begrenzt ist nur die Durchbiegung nach unten.")

    def _deflection_peak(self, key: str, k_def: float) -> Peak:
        analysis, fields = self.analysis, self.beam.fields
        combinations = deflection.combinations_for(key, self.code, analysis.actions, k_def)
        lengths = self.mesh.spread(
            [self.i.reference_length(self.beam, field).value for field in fields]
        )
        camber = self.mesh.spread(
            [0 if field.is_cantilever else self.i.w_c.value for field in fields]
        )
        # The check picks its own leading action, so it needs those of all combinations.
        counted = dict.fromkeys(term.action for each in combinations for term in each.terms)
        every_action = Combination(tuple(Term(action) for action in counted))
        peaks = []
        for sense in (1, -1) if self.i.check_upward_deflection else (1,):
            relief = camber if key == "net_fin" and sense == 1 else 0
            scores = (sense * analysis.w.design(combinations, sense) - relief) / lengths
            place = first_maximum(scores)
            peaks.append(Peak(every_action, place, sense, scores[place]))
        return max(peaks, key=lambda peak: peak.score)

    def length_of(self, field: Field) -> Quantity:
        return self.i.length_of(self.beam, field)
