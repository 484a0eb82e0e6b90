from apps.checktypes.loads import actions_of, design_load
from apps.checktypes.reactions import state_span_reactions
from apps.checktypes.registry import check_type
from apps.checktypes.steel.material import E_STEEL
from apps.checktypes.timber import span
from apps.checktypes.timber.codes import TIMBER_CODES, TimberCode
from apps.checktypes.timber.material import Design, Timber
from apps.checktypes.timber.rules.combinations import creeps, note_creep_rule, verify_combinations
from apps.checktypes.timber.rules.deflection import skip_floor_vibration
from apps.checktypes.timber.rules.final_state import (
    INITIAL,
    SERVICE_FINAL,
    SERVICE_INITIAL,
    final_state_of,
)
from apps.checktypes.timber.rules.sections import Circle, Rectangle
from apps.checktypes.timber.rules.stability import tilting_length
from apps.checktypes.timber.series import timber_sections
from apps.checktypes.timber.strengthening.trussed_checks import EffectiveLengths, Parts
from apps.checktypes.timber.strengthening.trussed_drawing import elevation, section_at_post
from apps.checktypes.timber.strengthening.trussed_inputs import TrussedBeamInputs
from apps.checktypes.timber.strengthening.trussed_statics import Forces, Geometry, Loading, Truss
from apps.engine.combinations import Combination
from apps.engine.expressions import Expression, Quantity
from apps.engine.functions import arctan, cos, total
from apps.engine.sheet import Sheet
from apps.engine.units import kN_m, m


@check_type(
    "timber.trussed-beam",
    "Unterspannter Träger",
    "Einfeldträger mit einem Pfosten in Feldmitte und einem Zugstab aus Stahl.",
    codes=TIMBER_CODES,
    sizing=timber_sections,
)
def trussed_beam(sheet: Sheet, i: TrussedBeamInputs, code: TimberCode) -> None:
    sheet.heading("Baustoff und Querschnitt")
    timber = post_timber = Timber(sheet, code, i.grade, i.service_class)
    if i.post.grade is not None:
        post_timber = Timber(sheet, code, i.post.grade, i.service_class, index="P", role="Pfosten")
    E_rod = sheet.facts("Zugstab: Stahl").add("E_S", E_STEEL)
    beam, post = Rectangle(sheet, i.b, i.h), Rectangle(sheet, i.post.b, i.post.h, "P")
    area = beam.A
    _ = beam.W_y, beam.I_y
    EA_post, EA_rod = post_timber.E_0_mean * post.A, E_rod * Circle(sheet, i.rod.d, "S").A

    sheet.heading("Geometrie")
    alpha = sheet.step("alpha", arctan(2 * i.f / i.l), "Neigung des Zugstabs")
    _refuse_what_does_not_fit(sheet, i, alpha)
    parts = Parts(i, beam, post, post_timber, alpha, _effective_lengths(sheet, i))

    sheet.heading("Steifigkeiten")
    truss = Truss(timber, beam, Geometry(i.l, i.f, alpha), EA_post, EA_rod)

    sheet.heading("Lasten und Kombinationen")
    loads = span.uniform_loads(sheet, i.loads, span.TIMBER_WEIGHT * area if i.self_weight else None)
    actions = actions_of(sheet, code.combinations, loads)

    def verify(combination: Combination, design: Design) -> None:
        cases = _forces(truss, i, combination, loads)
        parts.verify(design, cases, creeps(timber, combination, loads))

    verify_combinations(timber, actions, verify)

    sheet.heading("Nachweise der Gebrauchstauglichkeit")
    sheet.subheading("Ersatzsteifigkeit")
    sheet.text(
        "Ein Einfeldträger mit EI_ef biegt sich unter Volllast so weit durch wie der nachgiebig "
        "gestützte Träger an seiner tiefsten Stelle. Nur das Holz kriecht."
    )
    EI, EI_fin = (truss.equivalent_stiffness(state) for state in (SERVICE_INITIAL, SERVICE_FINAL))
    span.verify_deflections(timber, i, loads, EI, EI_fin)
    caution = "Das Eigengewicht von Pfosten und Zugstab ist nicht enthalten."
    state_span_reactions(sheet, loads, i.l, caution if i.self_weight else "")
    _state_scope(sheet, i)
    note_creep_rule(timber)
    skip_floor_vibration(timber, actions)
    sheet.system(elevation(i, loads.values(), alpha), section_at_post(i))


def _refuse_what_does_not_fit(sheet: Sheet, i: TrussedBeamInputs, alpha: Quantity) -> None:
    message = "Der Stich muss größer als die halbe Trägerhöhe sein."
    sheet.require(i.f > i.h / 2, message, field=i.f)
    sheet.require(i.post.h < i.l, "Der Pfosten ist dicker als die Stützweite.", field=i.post.h)
    if plate := i.anchor_plate:
        sheet.require(plate.b <= i.b, "Die Ankerplatte ist breiter als der Träger.", field=plate.b)
        message = "Die Ankerplatte ist höher als die Stirnfläche des Trägers."
        sheet.require(plate.h * cos(alpha) <= i.h, message, field=plate.h)


def _effective_lengths(sheet: Sheet, i: TrussedBeamInputs) -> EffectiveLengths:
    l_ef_y = sheet.step("l_ef_y", i.l / 2, "Knicklänge um y", m)
    if i.lateral_restraint == "top":
        return EffectiveLengths(l_ef_y, 0 * m, 0 * m)
    length: Expression = i.l
    if i.lateral_restraint == "post":
        length = i.l / 2
        sheet.note("Der Träger ist über dem Pfosten seitlich und gegen Verdrehen gehalten.")
    l_ef_z = sheet.step("l_ef_z", length, "Knicklänge um z", m)
    return EffectiveLengths(l_ef_y, l_ef_z, tilting_length(sheet, None, l_ef_z, i.h))


def _forces(
    truss: Truss, i: TrussedBeamInputs, combination: Combination, loads: span.Loads
) -> list[Forces]:
    """In each state under each loading."""
    sheet, code = truss.sheet, truss.timber.code
    loadings = _loadings(sheet, combination, loads)
    if i.post_support == "rigid":
        stiffnesses = [truss.rigid(INITIAL)]
    else:
        final = final_state_of(sheet, code, combination, loads)
        stiffnesses = [truss.elastic(INITIAL), truss.elastic(final)]
    return [truss.forces(stiffness, loading) for stiffness in stiffnesses for loading in loadings]


def _loadings(sheet: Sheet, combination: Combination, loads: span.Loads) -> list[Loading]:
    """The full load, and the imposed loads on one half if the combination has any."""
    q_d = sheet.step("q_d", combination.combine(loads), "Bemessungslast", kN_m)
    full = Loading("Volllast", "", q_d, q_d, q_d)
    staying = tuple(term for term in combination.terms if not term.action.is_imposed)
    if staying == combination.terms:
        return [full]
    q_2 = design_load(sheet, "q_d_red", Combination(staying), loads, "Hälfte ohne Nutzlast", kN_m)
    q_mean = sheet.step("q_d_m", total([q_d, q_2]) / 2, "Mittel beider Hälften", kN_m)
    return [full, Loading("Nutzlast halbseitig", "hs", q_d, q_2, q_mean)]


def _state_scope(sheet: Sheet, i: TrussedBeamInputs) -> None:
    if i.post_support == "rigid":
        sheet.warn(
            "Die starre Stützung gilt nur, wenn der Zugstab so gespannt und nachgespannt wird, "
            "dass sich der Pfosten nicht senkt."
        )
    sheet.note(
        "Die Schnittgrößen gelten nach Theorie I. Ordnung. Der Zugstab ist über den Auflagern in "
        "der Trägerachse verankert."
    )
    sheet.note("Der Pfosten muss am Fuß seitlich gehalten oder in den Träger eingespannt sein.")
    if i.anchor_plate is None:
        sheet.skip("Verankerung des Zugstabs", "Es ist keine Ankerplatte eingegeben.")
    sheet.skip(
        "Stahlplatten, Schweißnähte und Auflagerpressung", "Sie sind gesondert nachzuweisen."
    )
    sheet.skip(
        "Bohrung für den Zugstab, halbseitiger Schnee und Schlupf der Anschlüsse",
        "Sie sind in der Berechnung nicht berücksichtigt.",
    )
