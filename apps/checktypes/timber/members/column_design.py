"""The design of a column at normal temperature."""

from dataclasses import replace

from apps.checktypes.combination_tables import MOST_LISTED_COMBINATIONS
from apps.checktypes.statics import reference_length
from apps.checktypes.timber.codes import TimberCode
from apps.checktypes.timber.grades import KINDS
from apps.checktypes.timber.material import Design, Timber
from apps.checktypes.timber.members.column_system import ColumnInputs, LoadedColumn
from apps.checktypes.timber.rules.combinations import creeps, note_creep_rule, verify_combinations
from apps.checktypes.timber.rules.deflection import DeflectionCheck
from apps.checktypes.timber.rules.member import Member, MemberCheck, raise_for_natural_round
from apps.checktypes.timber.rules.sections import Circle, Rectangle, Section
from apps.checktypes.timber.rules.stability import tilting_length
from apps.checktypes.transfers import pass_on_reactions
from apps.engine.combinations import Combination, Term
from apps.engine.expressions import Quantity
from apps.engine.numbers import format_fixed
from apps.engine.sheet import Sheet
from apps.engine.units import m


def design_column(sheet: Sheet, i: ColumnInputs, code: TimberCode) -> tuple[Member, LoadedColumn]:
    sheet.heading("Baustoff und Querschnitt")
    timber = Timber(sheet, code, i.grade, i.service_class, kinds=KINDS)
    section = _section(sheet, i)
    if i.natural_round:
        raise_for_natural_round(timber, section)
    member = _member(sheet, i, section)

    sheet.heading("Lasten und Kombinationen")
    column = LoadedColumn(sheet, code.combinations, i)

    def verify(combination: Combination, design: Design) -> None:
        forces = column.forces(sheet, combination)
        creep = creeps(timber, combination, column.F)
        MemberCheck(design, replace(member, creep=creep), forces).verify()

    verify_combinations(timber, column.actions, verify)
    if column.is_bent:
        sheet.heading("Nachweise der Gebrauchstauglichkeit")
        _verify_deflections(timber, section, column)
    sheet.heading("Weiterzuleitende Kräfte")
    _list_forces(sheet, code, column)
    _pass_on(sheet, column)
    note_creep_rule(timber)
    _state_scope(sheet, i)
    return member, column


def _section(sheet: Sheet, i: ColumnInputs) -> Section:
    if i.d is not None:
        return Circle(sheet, i.d)
    assert i.b is not None and i.h is not None
    return Rectangle(sheet, i.b, i.h)


def _member(sheet: Sheet, i: ColumnInputs, section: Section) -> Member:
    def buckling_length(axis: str, given: Quantity | None) -> Quantity:
        if given is not None:
            return given
        formula = 2 * i.l if i.is_cantilever else i.l
        return sheet.step(f"l_ef_{axis}", formula, f"Knicklänge um {axis}", m)

    l_ef_y, l_ef_z = buckling_length("y", i.l_ef_y), buckling_length("z", i.l_ef_z)
    l_ef_m = i.l_ef_m
    if l_ef_m is None and isinstance(section, Rectangle):
        length = 2 * i.l if i.is_cantilever and i.e > 0 else i.l
        l_ef_m = tilting_length(sheet, None, length, section.h)
    return Member(
        section,
        i.l,
        l_ef_y,
        l_ef_z,
        l_ef_m,
        use_k_h=i.use_k_h,
        use_glulam_stiffness=i.use_glulam_stiffness,
    )


def _verify_deflections(timber: Timber, section: Section, column: LoadedColumn) -> None:
    sheet, i = timber.sheet, column.i
    place = "am Stützenkopf" if i.is_cantilever else "in halber Höhe"
    sheet.text(f"Horizontale Verformung {place}, aus Biegung nach Theorie I. Ordnung.")
    EI = sheet.step("EI", timber.E_0_mean * section.I_y, "Biegesteifigkeit")
    length = reference_length(i.l, is_cantilever=i.is_cantilever)
    DeflectionCheck(timber, i, column.deflections(sheet, EI), length).verify()


def _list_forces(sheet: Sheet, code: TimberCode, column: LoadedColumn) -> None:
    if column.i.is_cantilever:
        sheet.text("Die Einspannung nimmt N, V und M_y auf. Zug ist positiv.")
    else:
        sheet.text(
            "Der Fuß nimmt N auf; Zug ist positiv. V ist die größere der Horizontalkräfte an Kopf "
            "und Fuß, M_y das größte Moment im Stab."
        )
    cases = {
        f"{action.symbol}, charakteristisch": Combination((Term(action),))
        for action in column.actions
    }
    ultimate = code.combinations.ultimate(column.actions)
    if len(ultimate) <= MOST_LISTED_COMBINATIONS:
        cases |= {f"{each.name}: {each}": each for each in ultimate}
    rows = []
    for name, combination in cases.items():
        forces = column.forces(Sheet(), combination)
        numbers = [format_fixed(force.number) for force in (forces.N, forces.V_z, forces.M_y)]
        rows.append([name, *numbers])
    head = ["Einwirkung oder Kombination", "N in kN", "V in kN", "M_y in kNm"]
    sheet.table("Kräfte für die Anschlüsse", head, rows)


def _pass_on(sheet: Sheet, column: LoadedColumn) -> None:
    is_clamped = column.i.is_cantilever and column.is_bent
    caution = ""
    if is_clamped or column.q or column.H:
        caution = "Horizontalkräfte und Momente am Stützenfuß sind nicht übernommen."
    pass_on_reactions(sheet, column.F, caution=caution)


def _state_scope(sheet: Sheet, i: ColumnInputs) -> None:
    sheet.note(
        "Die Schnittgrößen gelten nach Theorie I. Ordnung; Horizontallasten und Ausmitte biegen im "
        "selben Sinn. Das Eigengewicht der Stütze ist nicht hinzugerechnet."
    )
    if i.is_cantilever and (i.l_ef_y is None or i.l_ef_z is None):
        sheet.warn(
            "Die Knicklänge 2 · l setzt eine starre Einspannung voraus. Ein wirklicher Stützenfuß "
            "verdreht sich; das vergrößert Knicklänge und Kopfverschiebung. Auch angehängte "
            "Pendelstützen vergrößern die Knicklänge."
        )
    sheet.skip(
        "Stützenfuß, Stützenkopf und Schwellenpressung",
        "Sie sind mit den ausgewiesenen Auflagerkräften gesondert nachzuweisen.",
    )
