from itertools import pairwise

from apps.checktypes.beams.analysis import NEGLIGIBLE_UPLIFT, BeamAnalysis
from apps.checktypes.beams.drawing import system_sketch
from apps.checktypes.beams.loads import (
    SHORTEST_LENGTH,
    make_beam,
    place_loads,
    require_on_beam,
    with_self_weight,
)
from apps.checktypes.codes import Code
from apps.checktypes.combination_tables import action_table, combination_table
from apps.checktypes.registry import check_type
from apps.checktypes.steel.beams.deflection import verify_deflection
from apps.checktypes.steel.beams.inputs import SteelBeamInputs
from apps.checktypes.steel.beams.resistance import verify_bending, verify_shear
from apps.checktypes.steel.beams.stability import NEGLIGIBLE_MOMENT, TwistingCheck
from apps.checktypes.steel.buckling import TWISTING
from apps.checktypes.steel.classification import classify
from apps.checktypes.steel.codes import STEEL_CODES
from apps.checktypes.steel.drawing import section_sketch
from apps.checktypes.steel.material import STEEL_WEIGHT
from apps.checktypes.steel.sections import RolledSection
from apps.checktypes.steel.series import beam_profiles
from apps.engine.arrangements import Situations, count_situations
from apps.engine.beam import Beam, Mesh
from apps.engine.combinations import EN_1990, Combination
from apps.engine.envelopes import ActionLoad
from apps.engine.expressions import Quantity
from apps.engine.numbers import format_fixed
from apps.engine.sheet import Sheet
from apps.engine.sketch import OUTLINE, Sketch
from apps.engine.units import N, kN, kN_m, kNm, m

MAX_SITUATIONS = 3000
"""More than all actions together give without load cases."""
DRAWN_LENGTH = 94


@check_type(
    "steel.beam",
    "Stahlträger (Einfeld- und Durchlaufträger)",
    "Unterzug, Sturz oder Pfette als Walzprofil: Biegung, Querkraft, Biegedrillknicken und "
    "Durchbiegung.",
    codes=STEEL_CODES,
    sizing=beam_profiles,
)
def beam(sheet: Sheet, i: SteelBeamInputs, code: Code) -> None:
    system = make_beam(sheet, i.spans, i.cantilever_left, i.cantilever_right)
    forks = _forks(sheet, i, system)

    sheet.heading("Baustoff und Querschnitt")
    section = RolledSection(sheet, i.section)
    steel = section.steel(i.grade)
    section_class = classify(section, steel)
    EI = sheet.step("EI", steel.E * section.I_y, "Biegesteifigkeit")

    sheet.heading("Lasten und Kombinationen")
    loads = _loads(i, section, system)
    sheet.system(_system_sketch(system, loads, forks), section_sketch(section))
    mesh = Mesh(system, [entry.load for entry in loads], forks)
    analysis = BeamAnalysis(sheet, EN_1990, mesh, loads, EI.value)
    situations = _situations(analysis)
    action_table(sheet, EN_1990, analysis.actions, with_durations=False)
    combination_table(sheet, EN_1990, _extreme_forces(analysis), text_columns=2)

    analysis.print_forces()
    _publish_extremes(analysis)
    analysis.check_uplift()

    sheet.heading("Nachweise der Tragfähigkeit")
    V_pl_Rd = verify_shear(analysis, section, steel)
    verify_bending(analysis, situations, section, steel, section_class, V_pl_Rd)
    if forks:
        check = TwistingCheck(
            analysis, _situations(analysis, by_sense=True), section, steel, section_class
        )
        check.verify(forks, i.load_position)
    else:
        _account_for_twisting(analysis, i)

    sheet.heading("Nachweise der Gebrauchstauglichkeit")
    verify_deflection(analysis, i)
    sheet.note("Die Auflager sind als Gabellager auszubilden.")
    sheet.note(
        "Lasteinleitung in den Steg (DIN EN 1993-1-5, Abschnitt 6), Auflagerpressung, Torsion, "
        "Schwingungen und Brand sind nicht nachgewiesen."
    )


def _forks(sheet: Sheet, i: SteelBeamInputs, system: Beam) -> list[float]:
    """From support to support, or none where lateral-torsional buckling is not calculated."""
    restraints = i.restraints or []
    for x in restraints:
        require_on_beam(sheet, system, x)
    if i.lateral_restraint != "supports" or len(system.fields) > 1:
        return []
    gap, forks = SHORTEST_LENGTH.value, [0.0]
    for place in sorted(x.value for x in restraints):
        if forks[-1] + gap <= place <= system.length - gap:
            forks.append(place)
    return [*forks, system.length]


def _loads(i: SteelBeamInputs, section: RolledSection, system: Beam) -> list[ActionLoad]:
    sheet, g = section.sheet, None
    loads = place_loads(sheet, EN_1990, system, i.loads, i.spacing)
    if i.self_weight:
        g = sheet.step("g_k", section.A * STEEL_WEIGHT, "Eigengewicht", kN_m)
    return with_self_weight(sheet, EN_1990, system, loads, g)


def _situations(analysis: BeamAnalysis, *, by_sense: bool = False) -> Situations:
    count = count_situations(analysis.loaded, analysis.combinations, by_sense=by_sense)
    message = (
        f"Einwirkungen und Lastfälle ergeben {count} Kombinationen; "
        f"höchstens {MAX_SITUATIONS} sind zulässig."
    )
    analysis.sheet.require(count <= MAX_SITUATIONS, message, field="loads")
    return Situations(analysis.loaded, analysis.combinations, by_sense=by_sense)


def _extreme_forces(analysis: BeamAnalysis) -> dict[Combination, dict[str, str]]:
    """The further columns of the table of combinations."""
    return {
        combination: {
            f"max |{symbol}| in {unit.label}": format_fixed(
                effect.size([combination]).max() / unit.factor
            )
            for symbol, effect, unit in (("M_y_d", analysis.M, kNm), ("V_d", analysis.V, kN))
        }
        for combination in analysis.combinations
    }


def _publish_extremes(analysis: BeamAnalysis) -> None:
    sheet, combinations = analysis.sheet, analysis.combinations
    sheet.publish("V_d_max", Quantity(analysis.V.size(combinations).max(), kN))
    sheet.publish("R_d_max", Quantity(analysis.R.design(combinations, 1).max(), kN))
    least = Quantity(analysis.R.design(combinations, -1).min(), kN)
    if least < -NEGLIGIBLE_UPLIFT * N:
        sheet.publish("R_d_min", least)
        sheet.text(
            f"Die kleinste Auflagerkraft dieser Kombinationen ist R_d_min = {least}. Für die "
            "Verankerung gelten die Beiwerte 0,9 und 1,1 der Lagesicherheit, die sie nicht enthält."
        )


def _account_for_twisting(analysis: BeamAnalysis, i: SteelBeamInputs) -> None:
    """Where it is not calculated, it is either ruled out or listed as not verified."""
    sheet = analysis.sheet
    advice = "Der Nachweis ist abschnittsweise als „Stahlstab“ (steel.member) zu führen."
    least = Quantity(analysis.M.design(analysis.combinations, -1).min(), kNm)
    if i.lateral_restraint == "supports":
        reason = "Es wird nur für Einfeldträger ohne Kragarm berechnet."
        sheet.skip(TWISTING, f"{reason} {advice}")
    elif i.lateral_restraint == "top_and_bottom":
        sheet.note("Beide Gurte sind durchgehend seitlich gehalten; kein Biegedrillknicken.")
    elif least < -NEGLIGIBLE_MOMENT:
        reason = f"Der freie Untergurt erhält Druck aus M_y_d = {least}."
        sheet.skip(TWISTING, f"{reason} {advice}")
    else:
        sheet.note("Der gedrückte Obergurt ist durchgehend gehalten; kein Biegedrillknicken.")


def _system_sketch(system: Beam, loads: list[ActionLoad], forks: list[float]) -> Sketch:
    sketch = system_sketch(system, loads, DRAWN_LENGTH)
    if len(forks) <= 2:
        return sketch
    arm = sketch.on_paper(1.1)
    for x in forks[1:-1]:
        sketch.line([(x - arm, -arm), (x + arm, arm)], OUTLINE)
        sketch.line([(x - arm, arm), (x + arm, -arm)], OUTLINE)
    below = -sketch.on_paper(11)
    for start, end in pairwise(forks):
        sketch.dimension((start, below), (end, below), Quantity(end - start, m, exact=True), -5)
    sketch.label((0, below), "× Gabellager", (0, -9), "start")
    return sketch
